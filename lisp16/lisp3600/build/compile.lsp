~ Compiles the interpreter, and the wide numbers that LISP 2 uses too.

(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T) (*LOAD (COMPLR . LAP))
(SETQ *CLASSIC T) (COMPL WIDE L3600)
