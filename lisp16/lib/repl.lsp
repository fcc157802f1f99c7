~ (*CONVERSE reader) reads expressions from the terminal with that function,
~ and prints the value of each.  An error ends only its own expression.
(DE *CONVERSE (%READER)
 (PROG (%VALUE)
   NEXT	(SETQ *PROMPT (COND ((*INTERACTIVE) 42.)))
	(COND ((ATOM (SETQ %VALUE (ERRSET (APPLY %READER NIL)))) (*SKIPLINE) (GO NEXT)))
	(SETQ *PROMPT NIL)
	(COND ((ATOM (SETQ %VALUE (ERRSET (*EVAL-TOP (CAR %VALUE))))) (*NOTE-FAILURE %VALUE NIL))
	      (T (*FRESHLINE) (TERPRI (PRIN1 (CAR %VALUE)))))
	(GO NEXT)))

~ The reader for LISP, which tells the host on which line each list starts.
(DE *READ-NOTED NIL (PROG2 (*NOTE-LISTS T) (READ) (*NOTE-LISTS NIL)))

~ Evaluates the forms of a file of LISP.
(DE *LOAD-LISP (%SOURCE)
 (PROG (%FORM %SMALL)
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
	(SETQ %SMALL (*ALL-SMALL 32 12))
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
   NEXT	(SETQ %FORM ((LAMBDA (*EOF *FOLD) (*READ-NOTED)) @$EOF$ %SMALL))
	(COND ((EQ %FORM @$EOF$) (INC NIL T) (RETURN @LOADED))
	      ((OR (ATOM %FORM) (NOT (EQ (CAR %FORM) @LAP))) (INC NIL NIL)))
	(*EVAL-TOP %FORM)
	(INC @%SOURCE NIL)
	(GO NEXT)))

~ Translates a file of MLISP, and runs it.
(DE *LOAD-MLISP (%SOURCE) (COND ((&TRANSLATE %SOURCE) (RESTART) @LOADED) (T (ERR NIL))))

~ The reader for MLISP.  MTRANS alone would take "1 < 2;" for two expressions.
(DE *READ-MLISP NIL (PROG2 NIL (MTRANS) (OR (MEMQ &KEY @(; /. $EOF$)) (&EXPECTED ";"))))
