~ Loops and index expressions, for programs that are interpreted.  The compiler
~ has macros for them.
~
~	(&FOR clauses join body until)	a clause is (NEW-or-OLD variable IN-or-ON list)
~	(&WHILE test join body)		  or (NEW-or-OLD variable TO first last step)
~	(&DO join body until)
~
~ The function "join" gives the loop's value from those of its body.  Each loop
~ runs inside a PROG, as its expansion does, so RETURN leaves the loop.

(DECLARE
 (*EXPR &STEP &BEYOND &GATHER &GATHERED &ELEMENT)
 (DM &JOIN-OF (X) (CONS @CAR (CDR X)))
 (DM &BODY-OF (X) (CONS @CADR (CDR X)))
 (DM &UNTIL-OF (X) (CONS @CADDR (CDR X)))
 (DM &VARIABLE-OF (X) (CONS @CADR (CDR X)))
 (DM &KIND-OF (X) (CONS @CADDR (CDR X)))
 (DM &RANGE-OF (X) (CONS @CDDDR (CDR X))))

(DF &FOR (FORM) (&ENTER (&NEW-VARIABLES (CAR FORM)) (&RANGES (CAR FORM)) T (CDR FORM)))
(DF &WHILE (FORM) (&ENTER NIL NIL (CAR FORM) (APPEND (CDR FORM) @(NIL))))
(DF &DO (FORM) (&ENTER NIL NIL T FORM))

(DE &ENTER (VARIABLES RANGES TEST LOOP)
 (EVAL (LIST @PROG VARIABLES (LIST @RETURN (LIST @&REPEAT RANGES TEST LOOP)))))

(DE &NEW-VARIABLES (CLAUSES)
 (COND ((NULL CLAUSES) NIL)
       ((EQ (CAAR CLAUSES) @NEW) (CONS (&VARIABLE-OF (CAR CLAUSES)) (&NEW-VARIABLES (CDR CLAUSES))))
       (T (&NEW-VARIABLES (CDR CLAUSES)))))

~ The clauses, with values in place of their expressions.
(DE &RANGES (CLAUSES)
 (MAPCAR (FUNCTION
	  (LAMBDA (C)
	   (SETQ C (CONS (CAR C) (CONS (&VARIABLE-OF C) (CONS (&KIND-OF C) (MAPCAR @*EVAL (&RANGE-OF C))))))
	   (COND ((EQ (&KIND-OF C) @TO) (&STEP (CADDR (&RANGE-OF C)))))
	   C))
	 CLAUSES))

(DF &REPEAT (FORM)
 (PROG (RANGES LOOP VALUES)
	(SETQ RANGES (CAR FORM))
	(SETQ LOOP (CADDR FORM))
   NEXT	(COND ((OR (MEMQ T (MAPCAR @&EXHAUSTED RANGES)) (NULL (EVAL (CADR FORM)))) (GO DONE)))
	(MAPC @&ADVANCE RANGES)
	(SETQ VALUES (&JOIN (&JOIN-OF LOOP) VALUES (EVAL (&BODY-OF LOOP))))
	(COND ((NULL (EVAL (&UNTIL-OF LOOP))) (GO NEXT)))
   DONE	(RETURN (COND ((EQ (&JOIN-OF LOOP) @APPEND) (&GATHERED VALUES)) (VALUES (CAR VALUES))))))

~ The value so far is kept in a list, which is empty at first.
(DE &JOIN (JOIN VALUES NEW)
 (COND ((EQ JOIN @APPEND) (&GATHER VALUES NEW))
       ((NULL VALUES) (LIST NEW))
       (T (RPLACA VALUES (COND ((EQ JOIN @PROG2) NEW) (T (APPLY JOIN (LIST (CAR VALUES) NEW))))))))

~ Is a range used up?  Its variable is then set to NIL.
(DE &EXHAUSTED (C)
 (PROG (R)
	(SETQ R (&RANGE-OF C))
	(COND ((COND ((EQ (&KIND-OF C) @TO) (&BEYOND (CAR R) (CADR R) (CADDR R))) (T (ATOM (CAR R))))
	       (SET (&VARIABLE-OF C) NIL)
	       (RETURN T)))))

(DE &ADVANCE (C)
 (PROG (R)
	(SETQ R (&RANGE-OF C))
	(SET (&VARIABLE-OF C) (COND ((EQ (&KIND-OF C) @IN) (CAAR R)) (T (CAR R))))
	(RPLACA R (COND ((EQ (&KIND-OF C) @TO) (*PLUS (CAR R) (CADDR R))) (T (CDAR R))))))

(DE &INDEX (L INDEXES) (COND (INDEXES (&INDEX (&ELEMENT L (CAR INDEXES)) (CDR INDEXES))) (T L)))
