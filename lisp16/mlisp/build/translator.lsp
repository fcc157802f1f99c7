~ Compiles the translator and the run-time functions.

(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T) (*LOAD (COMPLR . LAP))
(COMPL MLISP RUNFN1 RUNFN2)
