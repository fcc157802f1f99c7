~ Which tokens can start a pattern, and whether it is left recursive.

~ What can start PATTERN followed by something that AFTER can start.  With
~ CALLS, it is only the productions that may be called first, and never T.
(DE &START (PATTERN AFTER CALLS)
 (PROG (ITEM X)
	(COND ((NULL PATTERN) (RETURN AFTER)))
	(SETQ ITEM (CAR PATTERN))
	(COND ((AND (&MUST ITEM) (NOT CALLS)) (RETURN T)))
	(SETQ X (COND ((&PARTS ITEM) (&PART ITEM))))
	(RETURN
	 (COND ((MEMQ (&KIND ITEM) @(WORD TOKEN))
		(COND (CALLS NIL) ((OR (NUMBERP X) (*STRINGP X))) (T (LIST X))))
	       ((AND (EQ (&KIND ITEM) @CALL) (NOT (&PRIMITIVEP X))) (LIST (CONS NIL X)))
	       ((MEMQ (&KIND ITEM) @(CALL INLINE))
		(COND ((NULL (SETQ X (GET X @&STARTS))) (NOT CALLS))
		      ((CDR X)
		       (&EITHER (LIST (LIST (CAR X))) (&START (CDR PATTERN) AFTER CALLS)))
		      (T (LIST X))))
	       ((EQ (&KIND ITEM) @ALT)
		(COND ((AND (EQ ITEM &EXTENSIBLE) (NOT CALLS)) (LIST (CONS @ALT &NAME)))
		      (T (&START-OF-ANY (&PARTS ITEM)
					(&START (CDR PATTERN) AFTER CALLS)
					CALLS))))
	       (T (SETQ AFTER (&START (CDR PATTERN) AFTER CALLS))
		  (COND ((EQ (&KIND ITEM) @OPT) (&EITHER (&START X AFTER CALLS) AFTER))
			(T (&EITHER (&START (&REPEATED (&PARTS ITEM)) AFTER CALLS)
				    (COND ((ZEROP X) AFTER))))))))))

(DE &START-OF-ANY (PATTERNS AFTER CALLS)
 (COND (PATTERNS
	(&EITHER (&START (CAR PATTERNS) AFTER CALLS)
		 (&START-OF-ANY (CDR PATTERNS) AFTER CALLS)))))

(DE &EITHER (X Y) (COND ((OR (EQ X T) (EQ Y T))) (T (APPEND X Y))))

~ The functions that match a token can be written as productions are.  The
~ &STARTS of a function is a predicate that holds when it can match, and a flag
~ that it may match nothing.
(DE &PRIMITIVEP (NAME) (AND (GET NAME @&STARTS) (NOT (GET NAME @&START))))

~ Can START call the production NAME before it has read anything?
(DE &REACHES (START NAME SEEN)
 (COND ((ATOM START) NIL)
       ((&REACHES (CDR START) NAME SEEN))
       ((OR (ATOM (SETQ START (CAR START))) (NULL (CDR START)) (MEMBER START SEEN)) NIL)
       ((NULL (CAR START))
	(OR (EQ (CDR START) NAME)
	    (AND (GET (CDR START) @&START)
		 (&REACHES (CAR (GET (CDR START) @&START)) NAME (CONS START SEEN)))))
       (T (&ANY-REACHES (&ALTERNATIVES (CDR START)) NAME (CONS START SEEN)))))

(DE &ANY-REACHES (ALTERNATIVES NAME SEEN)
 (AND ALTERNATIVES
      (OR (&REACHES (CAAR ALTERNATIVES) NAME SEEN)
	  (&ANY-REACHES (CDR ALTERNATIVES) NAME SEEN))))
