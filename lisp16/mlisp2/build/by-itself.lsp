~ Has FIRST.LSP translate the grammar, and compiles the result.  The grammar knows
~ the shape of what it indexes, so that is compiled with no checks.

(SETQ *BPS-GROWS T) (*LOAD (M2RUN . LAP) M2INIT) (SETQ &QUIET T)
(INC (INPUT DSK: (FIRST . LSP)) NIL)
(PROG (*EOF)
 NEXT	(SETQ *EOF @$EOF$)
	(COND ((NOT (EQ (SETQ &FORM (READ)) *EOF)) (EVAL &FORM) (GO NEXT))))
(PARSE (MLISP2 . M2) MLISP2 NIL)
(DEFPROP &INDEX T UNCHECKED)
(SETQ *CLASSIC T) (COMPL (MLISP2 . LSP))
