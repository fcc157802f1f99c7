~ The steps of "make images" that are not typed dialogues, in the format of a
~ language's tasks.lsp.  tools/internal/build has their order, and
~ tools/internal/system/sources.go says which sources make each file named here.
~ The system's own code is compiled with *CLASSIC, so that no program can see its variables.

~ The compiler compiles itself, interpreted.
~ TASK compiler IN lisp
(*LOAD COMPLR) (COMPL COMPLR)

~ TASK translator IN lisp
(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T) (*LOAD (COMPLR . LAP))
(COMPL MLISP RUNFN1 RUNFN2)

~ The macros and the printer first run interpreted, since it takes them to compile MLISP.
~ TASK in-mlisp IN lisp
(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T)
(*LOAD (COMPLR . LAP) (MLISP . LAP) (RUNFN1 . LAP) (RUNFN2 . LAP) MINIT SETQS)
(SETQ IBASE 10.) (SETQ *CLASSIC T)
(DE CONVERT (FILE EXTENSION HOW)
 (OR (&CONVERT (LIST @DSK: FILE) (LIST @DSK: (CONS FILE EXTENSION)) HOW) (*EXIT T)))
(MAPC (FUNCTION (LAMBDA (FILE) (OR (&TRANSLATE (LIST @DSK: FILE)) (*EXIT T))))
      @(MACRO1 MACROS PPRINT))
(MAPC (FUNCTION (LAMBDA (FILE) (CONVERT FILE @LSP @EXPAND))) @(MACROS PPRINT))
(MAPC (FUNCTION (LAMBDA (FILE) (CONVERT FILE @LAP @COMPILE))) @(MACRO1 PPRINT MEXPR))

~ TASK portable IN mlispc
(*LOAD SYS: (PORTAB . LSP)) (SETQ IBASE 8.)
(SETQ *CLASSIC T) (COMPL PREAD PRUN1 PRUN2 MINIT SETQS PMLISP)

~ TASK mlisp2-runtime IN mlispc
(SETQ IBASE 8.) (SETQ *CLASSIC T) (COMPL LAPS M2RUN)

~ TASK mlisp2-by-mlisp IN mlispc
(OR (&TRANSLATE @(DSK: M2BOOT)) (*EXIT T))
(SETQ *BPS-GROWS T) (*LOAD (M2RUN . LAP) M2INIT) (SETQ &QUIET T)
(BOOT DSK: (MLISP2 . M2))
(PARSE (MLISP2 . M2) FIRST NIL)

~ The grammar knows the shape of what it indexes, so that is compiled with no checks.
~ TASK mlisp2-by-itself IN mlispc
(SETQ *BPS-GROWS T) (*LOAD (M2RUN . LAP) M2INIT) (SETQ &QUIET T)
(INC (INPUT DSK: (FIRST . LSP)) NIL)
(PROG (*EOF)
 NEXT	(SETQ *EOF @$EOF$)
	(COND ((NOT (EQ (SETQ &FORM (READ)) *EOF)) (EVAL &FORM) (GO NEXT))))
(PARSE (MLISP2 . M2) MLISP2 NIL)
(DEFPROP &INDEX T UNCHECKED)
(SETQ *CLASSIC T) (COMPL (MLISP2 . LSP))

~ TASK mlisp69-and-lisp3600 IN lisp
(*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T) (*LOAD (COMPLR . LAP))
(SETQ *CLASSIC T) (COMPL M69 M69RUN WIDE L3600)

~ Each file is read once first, so that the others know its prefixes.
~ TASK lisp2 IN mlispc
(SETQ *BPS-GROWS T) (*LOAD (WIDE . LAP)) (SETQ *CLASSIC T)
(SETQ FILES @(L2TOK L2TRAN L2EVAL))
(MAPC (FUNCTION (LAMBDA (FILE) (OR (&TRANSLATE (LIST @DSK: FILE)) (*EXIT T)))) FILES)
(MAPC (FUNCTION
       (LAMBDA (FILE)
	(OR (&CONVERT (LIST @DSK: FILE) (LIST @DSK: (CONS FILE @LAP)) @COMPILE) (*EXIT T))))
      FILES)
