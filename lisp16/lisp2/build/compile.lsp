~ Compiles LISP 2.  Each file is read once first, so that the others know its prefixes.

(SETQ *BPS-GROWS T) (*LOAD (WIDE . LAP)) (SETQ *CLASSIC T)
(SETQ FILES @(L2TOK L2TRAN L2EVAL))
(MAPC (FUNCTION (LAMBDA (FILE) (OR (&TRANSLATE (LIST @DSK: FILE)) (*EXIT T)))) FILES)
(MAPC (FUNCTION
       (LAMBDA (FILE)
	(OR (&CONVERT (LIST @DSK: FILE) (LIST @DSK: (CONS FILE @LAP)) @COMPILE) (*EXIT T))))
      FILES)
