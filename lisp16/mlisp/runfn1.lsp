~ Loops and index expressions, for programs that are interpreted.  The compiler
~ has macros for them.
~
~	(&FOR clauses join body until)	a clause is (NEW-or-OLD variable IN-or-ON list)
~	(&WHILE test join body)		  or (NEW-or-OLD variable TO first last step)
~	(&DO join body until)
~
~ The function "join" gives the loop's value from those of its body.  Each loop
~ runs inside a PROG, as its expansion does, so RETURN leaves the loop.
~
~ While a loop runs, each clause has become a RANGE, whose first part moves on:
~	(list IN-or-ON variable)   or   (number TO variable last step)
~ and the rest of the loop is its PLAN:  (join body until).

(DECLARE
 (SETQ *CLASSIC T)
 (*EXPR &STEP &BEYOND &GATHER &GATHERED &OUR-FOR &OUR-WHILE &OUR-DO)
 (*PARTS (&SCOPE-OF CAR) (&VARIABLE-OF CADR) (&KIND-OF CADDR) (&FORMS-OF CDDDR)
	 (&PLACE CAR) (&WAY CADR) (&CONTROL CADDR) (&LIMITS CDDDR) (&LAST CAR) (&BY CADR)
	 (&JOIN-OF CAR) (&BODY-OF CADR) (&UNTIL-OF CADDR)))

(DF &FOR (PARTS)
 (SETQ PARTS (&OUR-FOR PARTS))
 (&ENTER (&NEW-VARIABLES (CAR PARTS)) (MAPCAR @&RANGE-FOR (CAR PARTS)) T (CDR PARTS)))

(DF &WHILE (PARTS)
 (SETQ PARTS (&OUR-WHILE PARTS))
 (&ENTER NIL NIL (CAR PARTS) (APPEND (CDR PARTS) @(NIL))))

(DF &DO (PARTS) (&ENTER NIL NIL T (&OUR-DO PARTS)))

(DE &NEW-VARIABLES (CLAUSES)
 (COND ((NULL CLAUSES) NIL)
       ((EQ (&SCOPE-OF (CAR CLAUSES)) @NEW)
	(CONS (&VARIABLE-OF (CAR CLAUSES)) (&NEW-VARIABLES (CDR CLAUSES))))
       (T (&NEW-VARIABLES (CDR CLAUSES)))))

~	(NEW I TO 1 N 2)   gives   (1 TO I 10 2)
(DE &RANGE-FOR (CLAUSE)
 (PROG (VALUES)
	(SETQ VALUES (MAPCAR @*EVAL (&FORMS-OF CLAUSE)))
	(COND ((EQ (&KIND-OF CLAUSE) @TO) (&STEP (&BY (CDR VALUES)))))
	(RETURN
	 (RPLACD VALUES (CONS (&KIND-OF CLAUSE) (CONS (&VARIABLE-OF CLAUSE) (CDR VALUES)))))))

~ The value so far is kept in a list, which is empty at first.
(DE &JOIN (JOIN VALUES NEW)
 (COND ((EQ JOIN @APPEND) (&GATHER VALUES NEW))
       ((NULL VALUES) (LIST NEW))
       ((EQ JOIN @PROG2) (RPLACA VALUES NEW))
       (T (RPLACA VALUES (*APPLY2 (CAR VALUES) NEW JOIN)))))

(DE &LOOP-VALUE (JOIN VALUES) (COND ((EQ JOIN @APPEND) (&GATHERED VALUES)) (VALUES (CAR VALUES))))

~ Is any range used up?  The variable of each that is, is set to NIL.  With MOVE, each
~ first moves on.  That comes after the body, which may have added to a list.
(DE &EXHAUSTED (RANGES MOVE)
 (PROG (RANGE ANY)
   NEXT	(COND ((NULL RANGES) (RETURN ANY)))
	(SETQ RANGE (CAR RANGES))
	(SETQ RANGES (CDR RANGES))
	(COND ((COND ((EQ (&WAY RANGE) @TO)
		      (COND (MOVE (RPLACA RANGE (*PLUS (&PLACE RANGE) (&BY (&LIMITS RANGE))))))
		      (&BEYOND (&PLACE RANGE) (&LAST (&LIMITS RANGE)) (&BY (&LIMITS RANGE))))
		     (T (COND (MOVE (RPLACA RANGE (CDR (&PLACE RANGE))))) (ATOM (&PLACE RANGE))))
	       (SET (&CONTROL RANGE) NIL)
	       (SETQ ANY T)))
	(GO NEXT)))

~ Gives each variable the value that its range has come to.
(DE &SET-VARIABLES (RANGES)
 (COND (RANGES
	(SET (&CONTROL (CAR RANGES))
	     (COND ((EQ (&WAY (CAR RANGES)) @IN) (CAR (&PLACE (CAR RANGES)))) (T (&PLACE (CAR RANGES)))))
	(&SET-VARIABLES (CDR RANGES)))))

~	L[2, 1]   is   (&INDEX L (LIST 2 1))
(DE &INDEX (L INDEXES) (COND (INDEXES (&INDEX (*ELEMENT L (CAR INDEXES)) (CDR INDEXES))) (T L)))
