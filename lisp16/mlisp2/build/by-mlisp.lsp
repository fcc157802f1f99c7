~ Reads the grammar with MLISP's parser, and has the result translate it to FIRST.LSP.

(OR (&TRANSLATE @(DSK: M2BOOT)) (*EXIT T))
(SETQ *BPS-GROWS T) (*LOAD (M2RUN . LAP) M2INIT) (SETQ &QUIET T)
(BOOT DSK: (MLISP2 . M2))
(PARSE (MLISP2 . M2) FIRST NIL)
