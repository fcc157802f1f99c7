~ Translating a file.

(SETQ &MACHINE NIL)
(SETQ &SPOOL NIL)
(SETQ &BLOCK NIL)
(SETQ &EXTENSION @MLI)
(SETQ &MAIN @RESTART)
(SETQ &ERRORS 0)
(SETQ &REDEFINED 0)

~ (MLISP device file) translates and runs; with T after the file it compiles,
~ with NIL it prints the LISP, and with NIL NIL it does so without expanding macros.
(DF MLISP (&ARGUMENTS)
 (PROG (&SOURCE &NAME)
	(COND ((NULL &ARGUMENTS) (*ERROR @(MLISP) "NEEDS THE NAME OF A FILE")))
	(SETQ &SOURCE (COND ((*DEVICEP (CAR &ARGUMENTS)) (&SHIFT)) (T @DSK:)))
	(SETQ &NAME (&SHIFT))
	(SETQ &SOURCE (LIST &SOURCE (&FIND-FILE &SOURCE &NAME)))
	(COND ((NOT (ATOM &NAME)) (SETQ &NAME (CAR &NAME))))
	(COND ((NULL &ARGUMENTS) (COND ((&TRANSLATE &SOURCE) (APPLY @RESTART NIL))))
	      (T (&CONVERT &SOURCE
			   (LIST @DSK: (CONS &NAME (COND ((CAR &ARGUMENTS) @LAP) (T @LSP))))
			   (COND ((CAR &ARGUMENTS) @COMPILE)
				 ((CDR &ARGUMENTS) @PRINT)
				 (T @EXPAND)))))
	(RETURN @***END-OF-RUN***)))

(DE &SHIFT NIL (COND (&ARGUMENTS (PROG2 NIL (CAR &ARGUMENTS) (SETQ &ARGUMENTS (CDR &ARGUMENTS))))))

~ FOO stands for FOO.MLI if there is no file FOO.
(DE &FIND-FILE (&DEVICE &NAME)
 (COND ((&EXISTS &DEVICE &NAME) &NAME)
       ((AND (ATOM &NAME) (&EXISTS &DEVICE (CONS &NAME &EXTENSION))) (CONS &NAME &EXTENSION))
       (T (*ERROR (LIST &DEVICE &NAME) "CAN'T FIND FILE - MLISP"))))

(DE &EXISTS (&DEVICE &FILE)
 (COND ((ERRSET (EVAL (LIST @INPUT @&SOURCE &DEVICE &FILE)) NIL) (INC (INC @&SOURCE NIL) T) T)))

(DE &OPEN (&SOURCE) (INC (EVAL (CONS @INPUT (CONS @&SOURCE &SOURCE))) NIL))

~ Translates a file.  One that has no capitals is read as capitals.
(DE &TRANSLATE (&SOURCE)
 (PROG (&OLD *FOLD)
	(SETQ &OLD (&OPEN &SOURCE))
	(SETQ *FOLD (*ALL-SMALL 45 45))
	(&OPEN &SOURCE)
	(RETURN (PROG2 NIL (AND (&PROGRAM) (&AFTER-PERIOD)) (INC &OLD T)))))

(DE &AFTER-PERIOD NIL
 ((LAMBDA (*EOF) (&SCAN)) @$EOF$)
 (COND ((NOT (&MARKP @$EOF$)) (&SAY "WARNING: THE TEXT AFTER THE PERIOD IS NOT READ" @PLACE)))
 T)

~ program = expression "."
~ Defines RESTART as the program of the selected input.  Gives NIL if it has errors.
(DE &PROGRAM NIL
 (PROG (&PROGRAM *EOF IBASE *GROWING)
	(COND ((SETQ *GROWING &MACHINE) (*WHOLE-GROUPS)))
	(SETQ IBASE 10.)
	(SETQ *EOF @$EOF$)
	(SETQ &ERRORS (SETQ &REDEFINED 0))
	(SETQ &OPENED NIL)
	(SETQ &PROGRAM (ERRSET (PROG2 (&NEXT)
				      (&EXPRESSION)
				      (OR (&AT /.) (&EXPECTED "THE . THAT ENDS A PROGRAM")))))
	(COND ((NULL &PROGRAM) (&COMPLAIN "THE TRANSLATION STOPS HERE")))
	(COND ((ZEROP &ERRORS) (&DEFINE &MAIN (LIST @LAMBDA NIL (CAR &PROGRAM)) @EXPR)))
	(&SUMMARY)
	(RETURN (ZEROP &ERRORS))))

~ Translates a file, and writes it to the target as &HOW says: COMPILE, PRINT or
~ EXPAND; with no target, &HOW is a function to give it to.  The definitions wait in
~ &SPOOL, which is a source as the compiler takes it: first (NIL . forms), and if they become too many, a scratch file.
(DE &CONVERT (&SOURCE &TARGET &HOW)
 (PROG (&SPOOL &SPOOL-LIMIT &DECLARED &DONE *GROWING)
	(COND ((NOT (GETL @*COMPILE @(SUBR EXPR)))
	       (*ERROR @MLISPC "IS THE PROGRAM THAT COMPILES AND PRINTS")))
	(SETQ *GROWING &MACHINE)
	(SETQ &SPOOL (LIST NIL))
	(SETQ &SPOOL-LIMIT (*PLUS (SPEAK) *HELD-PAIRS))
	(SETQ &DONE (&TRANSLATE &SOURCE))
	(COND ((CAR &SPOOL) (OUTC (OUTC @&SPOOL NIL) T))
	      (T (RPLACD &SPOOL (*NREVERSE (CDR &SPOOL)))))
	(COND ((NULL &DONE) (RETURN NIL))
	      ((EQ &HOW @COMPILE) (*COMPILE &SPOOL &TARGET))
	      ((NULL &TARGET) (*APPLY2 &SPOOL NIL &HOW))
	      (T (SETQ &DECLARED (REVERSE &DECLARED))
		 (*KNOWING &SPOOL
			   &TARGET
			   (FUNCTION
			    (LAMBDA (&FROM &TO) (*WRITE-FORMS &FROM &TO 10. @&PRINT-FORM))))))
	(RETURN T)))

(DE &SPOOL-FORM (&FORM)
 (COND ((CAR &SPOOL) (&SPILL &FORM))
       ((*LESS (SPEAK) &SPOOL-LIMIT) (RPLACD &SPOOL (CONS &FORM (CDR &SPOOL))))
       (T (OUTPUT &SPOOL TMP: MLISP)
	  (MAPC @&SPILL (REVERSE (CONS &FORM (CDR &SPOOL))))
	  (RPLACD (RPLACA &SPOOL @TMP:) @(MLISP)))))

~ Writes a form to the scratch file.  A point after each integer keeps it decimal.
(DE &SPILL (&FORM)
 ((LAMBDA (&OLD BASE *NOPOINT *DIGITS) (PRINT &FORM) (OUTC &OLD NIL))
  (OUTC @&SPOOL NIL) 10. NIL 10.))

~ The declarations come before the first form.
(DE &PRINT-FORM (&FORM)
 (MAPC (FUNCTION (LAMBDA (&NAME) (&PRINT-FLAG &NAME @SPECIAL) (&PRINT-FLAG &NAME @*FEXPR)))
       &DECLARED)
 (SETQ &DECLARED NIL)
 (TERPRI (PPRINT (COND ((EQ &HOW @EXPAND) (*MACROEXPAND-DEFINITION &FORM)) (T &FORM)))))

(DE &PRINT-FLAG (&NAME &FLAG)
 (COND ((GET &NAME &FLAG) (TERPRI (PPRINT (LIST @DEFPROP &NAME T &FLAG))))))

~ Reads one expression from the selected input, and the token that stops it.
(DE MTRANS NIL
 (PROG (&ERRORS &FORM *EOF IBASE)
	(SETQ &ERRORS 0)
	(SETQ IBASE 10.)
	(SETQ *EOF @$EOF$)
	(SETQ &OPENED NIL)
	(&NEXT)
	(COND ((AND (EQ &KEY *EOF) (NULL &OPENED)) (SETQ *EOF NIL) (READCH)))
	(SETQ &FORM (ERRSET (&EXPRESSION)))
	(RETURN (COND ((AND (NOT (ATOM &FORM)) (ZEROP &ERRORS)) (CAR &FORM)) (T (ERR NIL))))))

~ These two bring in the machine-language scanner.  The first reads "SCAN" and
~ an altmode, for the loader.
(DE SCANNER1INIT NIL
 (PUTPROP @SCNVAL (*CELL @&SCANVAL) @VALUE)
 (PUTPROP @SCNOPEN (*CELL @&OPENED) @VALUE)
 (LOAD))

(DE SCANNER2INIT NIL
 (GETSYM SUBR SCANINIT LETTER IGNORE SCAN SCANATOM SCANSET SCANRESET)
 (SCANINIT @% @% @/" @/" @?)
 (MAPC @LETTER @(_ : !))
 (MAPC @IGNORE &BLANKS)
 (SETQ &MACHINE T)
 (&SEAL)
 NIL)

~ Ties the compiled functions to one another, so that a program cannot upset
~ them by defining a function of the same name.
(DE &SEAL NIL (*LINK &START BPORG) (&EACH-ATOM @&FUNCTION-FIRST))

(DE &EACH-ATOM (&DOING)
 (MAPC (FUNCTION (LAMBDA (BUCKET) (MAPC &DOING (APPEND BUCKET NIL)))) OBLIST))

~ Moves a definition ahead of the translator's properties, where EVAL finds it soonest.
(DE &FUNCTION-FIRST (NAME)
 ((LAMBDA (L) (COND (L (REMPROP NAME (CAR L)) (PUTPROP NAME (CADR L) (CAR L)))))
  (GETL NAME @(EXPR FEXPR MACRO SUBR FSUBR LSUBR))))
