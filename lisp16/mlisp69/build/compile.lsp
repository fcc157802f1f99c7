~ Compiles the translator and the run-time functions.

(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T) (*LOAD (COMPLR . LAP))
(SETQ *CLASSIC T) (COMPL M69 M69RUN)
