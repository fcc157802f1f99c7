~ "--trace grammar" shows each production that a pattern of the user's calls, each token
~ that it reads, and each failure.  This is loaded into MLISP2, whose &DEFINE-SYNTAX
~ then gives each pattern to &TRACER, and leaves it interpreted.

(SETQ &TRACE-DEPTH 0)
(SETQ &TRACER @(LAMBDA (&BODY) (LIST @&TRACE-CALL &NAME (&WITH-TRACING &BODY))))

(DE &WITH-TRACING (&FORM)
 (COND ((OR (ATOM &FORM) (EQ (CAR &FORM) @QUOTE)) &FORM)
       ((MEMQ (CAR &FORM) @(&MATCH &INSIST ID IDENTIFIER NUMBER STRING DELIMITER TOKEN SEXPRESSION))
	(LIST @&TRACE-TOKENS &FORM))
       ((MEMQ (CAR &FORM) @(&CHOICE &CYCLE-POINT &ALTERNATIVE)) (LIST @&TRACE-RETRY @(LIST NIL) &FORM))
       ((AND (EQ (CAR &FORM) @*CALL) (&BUILT-IN-NAME (CADR &FORM)))
	(LIST @&TRACE-CALL (&BUILT-IN-NAME (CADR &FORM)) &FORM))
       (T (CONS (&WITH-TRACING (CAR &FORM)) (MAPCAR @&WITH-TRACING (CDR &FORM))))))

~ The production of MLISP2 that (QUOTE NAME#) stands for, or NIL.
(DE &BUILT-IN-NAME (&FORM)
 (COND ((AND (NOT (ATOM &FORM))
	     (EQ (CAR &FORM) @QUOTE)
	     (GET (SETQ &FORM (INTERN (*NAME (REVERSE (CDR (REVERSE (EXPLODEC (CADR &FORM)))))))) @&BUILT-IN))
	&FORM)))

(DE &TRACE-SAY (&PIECES)
 (PROG (&N)
	(SETQ &N &TRACE-DEPTH)
   NEXT	(COND ((ZEROP &N) (RETURN (&SAY &PIECES NIL))))
	(SETQ &PIECES (LIST "  " &PIECES))
	(SETQ &N (SUB1 &N))
	(GO NEXT)))

(DE &NEXT-TOKEN NIL (*NAME (EXPLODE (CAR (PEEK)))))

~ (&TRACE-CALL name form).  Its own decision point tells when the production has no way left.
(DF &TRACE-CALL (&ARGUMENTS)
 (&TRACE-SAY (LIST (CAR &ARGUMENTS) " AT " (&NEXT-TOKEN)))
 (COND ((&CHOICE) (&TRACE-SAY (LIST (CAR &ARGUMENTS) " FAILS")) (FAILURE)))
 (&TRACE-VALUE (CAR &ARGUMENTS) ((LAMBDA (&TRACE-DEPTH) (EVAL (CADR &ARGUMENTS))) (ADD1 &TRACE-DEPTH))))

(DE &TRACE-VALUE (&NAME &VALUE)
 (&TRACE-SAY (LIST &NAME " GIVES " (*NAME (PRELIST (EXPLODE &VALUE) 200.))))
 &VALUE)

(DF &TRACE-TOKENS (&ARGUMENTS)
 ((LAMBDA (&FROM) (PROG2 NIL (EVAL (CAR &ARGUMENTS)) (&TRACE-READ &FROM))) &INPUT))

(DE &TRACE-READ (&CELL)
 (COND ((NOT (EQ &CELL &INPUT))
	(&TRACE-SAY (LIST "READS " (*NAME (EXPLODE (CAR &CELL)))))
	(&TRACE-READ (CDDR &CELL)))))

~ A failure makes the form give a value again.  It does not undo the RPLACA that marks the first time.
(DE &TRACE-RETRY (&SEEN &VALUE)
 (COND ((CAR &SEEN) (&TRACE-SAY (LIST "BACKS UP TO " (&NEXT-TOKEN)))))
 (RPLACA &SEEN T)
 &VALUE)
