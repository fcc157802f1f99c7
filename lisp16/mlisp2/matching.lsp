~ What compiled patterns call.

(DE &MATCH (X STAY) (COND ((NOT (&LITERALP X)) (&REFUSE (LIST X))) (STAY X) (T (&PASS-TOKEN))))

~ An item with ! has the value of the first alternative of an ALT.
(DE &INSIST (X STAY)
 (COND ((&LITERALP X) (LIST 1 (COND (STAY X) (T (&PASS-TOKEN))))) (T (AND &WANTED (&WANT (LIST X))) (&MISSING X))))

~ Before any other item with ! comes a decision point that holds only its name:
~ to fail there is an error, so nothing need be restored.
(DE &MUST-FIND (WHAT)
 (SETQ &POINTS (CONS (CONS NIL
			   (CONS NIL
				 (CONS NIL
				       (CONS WHAT
					     (COND (&POINTS (CDDDDR (CAR &POINTS)))
						   (T @(NIL -65535.)))))))
		     &POINTS)))

(DE &FOUND (POINTS VALUE) (&RETIRE POINTS) (LIST 1 VALUE))

~ At the monitor the message stands alone, as it did in 1973.
(DE &MISSING (WHAT)
 (SETQ WHAT (LIST "MISSING " WHAT))
 (ERROR (COND (&QUIET (&EXPLAINED WHAT)) (T WHAT))))

~ Can the next token start an optional part of a pattern?
(DE &TRY (START) (OR (&AMONG START (&TOKEN-OF (&HERE))) (&WANT START)))

~ Patterns call this by name, so it must not be one that a program is likely to define.
(DE &REVERSE (L) (REVERSE L))

(DE &MAY-START (START) (OR (EQ START T) (&AMONG START (&TOKEN-OF (&HERE)))))

~ Does any element of START, which patterns.lsp describes, allow the token?
(DE &AMONG (START TOKEN)
 (PROG (X)
   NEXT	(COND ((NULL START) (RETURN NIL))
	      ((EQ (SETQ X (CAR START)) TOKEN) (RETURN T))
	      ((ATOM X))
	      ((COND ((NULL (CDR X)) (*CALL (CAR X)))
		     ((CAR X) (&CANDIDATES (GET (CDR X) @&ALT)))
		     (T (&MAY-BEGIN (CDR X))))
	       (RETURN T)))
	(SETQ START (CDR START))
	(GO NEXT)))

~ Can the production NAME start here?  One that is not defined can.
(DE &MAY-BEGIN (NAME)
 (COND ((NULL (SETQ NAME (GET NAME @&START))))
       ((CDR NAME) (&CANDIDATES (CDR NAME)))
       (T (&MAY-START (CAR NAME)))))

~ The alternatives of an ALT that the next token can start: each as its number,
~ with its function if another production has added it.  The ALT remembers the
~ answer until the grammar changes.  All the identifiers that the grammar does not
~ mention have the same answer, and so have all numbers and all strings.
(DE &CANDIDATES (ALT)
 (PROG (KEY KNOWN)
	(SETQ KEY (COND ((EQ (&TYPE-OF (&HERE)) (&DELIMITER)) (&TOKEN-OF &INPUT))
			((GET (&TOKEN-OF &INPUT) @&MENTIONED))
			(T (&TYPE-OF &INPUT))))
	(COND ((NOT (EQ (&EDITION-OF ALT) &EDITION)) (RPLACA (CDR (RPLACA ALT &EDITION)) NIL))
	      ((SETQ KNOWN (ASSOC KEY (&ANSWERS-OF ALT))) (RETURN (CDR KNOWN))))
	(SETQ KNOWN (&SIFT (&ALTERNATIVES-OF ALT) 1))
	(RPLACA (CDR ALT) (NCONC (&ANSWERS-OF ALT) (LIST (CONS KEY KNOWN))))
	(RETURN KNOWN)))

(DE &SIFT (ALTERNATIVES N)
 (COND ((NULL ALTERNATIVES) NIL)
       ((&MAY-START (CAAR ALTERNATIVES))
	(CONS (COND ((CDAR ALTERNATIVES) (CONS N (CDAR ALTERNATIVES))) (T N))
	      (&SIFT (CDR ALTERNATIVES) (ADD1 N))))
       (T (&SIFT (CDR ALTERNATIVES) (ADD1 N)))))

~ Notes a change in the grammar that concerns the token X.
(DE &MENTION (X) (SETQ &EDITION (LIST NIL)) (&NAME-TOKEN X))

~ A new production that extends nothing spoils no answer: an ALT that could call
~ it has taken it that any token may start it.
~ The property is the key of the identifier X, as ?{ is, which must differ from that of the sign.
(DE &NAME-TOKEN (X)
 (COND ((NOT (OR (NUMBERP X) (GET X @&MENTIONED))) (PUTPROP X (LIST X) @&MENTIONED)))
 X)

(DE &ALTERNATIVE (ALT)
 (&CHOOSE (COND ((&CANDIDATES ALT))
		((AND &OWN-GRAMMAR (NOT (MEMQ ALT &OWN-GRAMMAR)))
		 (MAPC @&WANT (MAPCAR @CAR (&ALTERNATIVES-OF ALT))))
		(&OWN-GRAMMAR (&WANT @((NIL . EXPRESSION)))))))

~ Gives the first candidate, and after each failure the next.
(DE &CHOOSE (CANDIDATES)
 (COND ((NULL CANDIDATES) (FAILURE))
       ((AND (CDR CANDIDATES) (&CHOICE)) (&CHOOSE (CDR CANDIDATES)))
       (T (CAR CANDIDATES))))
