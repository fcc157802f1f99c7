~ Translates the parts that are written in MLISP.  The macros and the printer first
~ run interpreted, since it takes them to compile MLISP.  The system's own code is
~ compiled with *CLASSIC, so that no program can see its variables.

(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T)
(*LOAD (COMPLR . LAP) (MLISP . LAP) (RUNFN1 . LAP) (RUNFN2 . LAP) MINIT SETQS)
(SETQ IBASE 10.) (SETQ *CLASSIC T)
(DE CONVERT (FILE EXTENSION HOW)
 (OR (&CONVERT (LIST @DSK: FILE) (LIST @DSK: (CONS FILE EXTENSION)) HOW) (*EXIT T)))
(MAPC (FUNCTION (LAMBDA (FILE) (OR (&TRANSLATE (LIST @DSK: FILE)) (*EXIT T))))
      @(MACRO1 MACROS PPRINT))
(MAPC (FUNCTION (LAMBDA (FILE) (CONVERT FILE @LSP @EXPAND))) @(MACROS PPRINT))
(MAPC (FUNCTION (LAMBDA (FILE) (CONVERT FILE @LAP @COMPILE))) @(MACRO1 PPRINT MEXPR))
