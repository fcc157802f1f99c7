~ The items of a pattern, as LISP.  patterns.lsp has their shapes.

~ The form that matches an item and gives its value.
(DE &ITEM (ITEM)
 (COND ((OR (NOT (EQ (&KIND ITEM) @WORD)) (GET (&PART ITEM) @LITERAL)))
       ((NOT &RESERVING) (PUTPROP (&MENTION (&PART ITEM)) T @&NO-INFIX))
       (T
	(PUTPROP (&MENTION (&PART ITEM)) T @LITERAL)
	(COND (&USUAL (PUTPROP (&PART ITEM) &NAME @&RESERVED-BY)))))
 (COND ((MEMQ (&KIND ITEM) @(WORD TOKEN))
	(LIST (COND ((&MUST ITEM) @&INSIST) (T @&MATCH))
	      (&QUOTE (&NAME-TOKEN (&PART ITEM)))
	      (&STAY ITEM)))
       ((&MUST ITEM)
	(LIST @&FOUND
	      (LIST @&MUST-FIND (&QUOTE (LIST (&DESCRIPTION ITEM))))
	      (&PLAIN-ITEM ITEM)))
       (T (&PLAIN-ITEM ITEM))))

~ What "MISSING" calls an item, as pieces to print.
(DE &DESCRIPTION (ITEM)
 (COND ((EQ (&KIND ITEM) @ALT) (CDR (APPLY @APPEND (MAPCAR @&DESCRIBE-FIRST (&PARTS ITEM)))))
       ((EQ (&KIND ITEM) @OPT) (CDR (&DESCRIBE-FIRST (&PART ITEM))))
       ((EQ (&KIND ITEM) @REP) (CDR (&DESCRIBE-FIRST (&REPEATED (&PARTS ITEM)))))
       ((ATOM (&PART ITEM)) (COND ((GET (&PART ITEM) @&CALLED)) (T (&PART ITEM))))
       (T (CAR (&PART ITEM)))))

(DE &DESCRIBE-FIRST (PATTERN) (COND (PATTERN (LIST " OR " (&DESCRIPTION (CAR PATTERN))))))

~	<FOO>		gives   (*CALL (QUOTE FOO#))
~	{OPT A}		gives   (COND ((AND test (NOT (&CHOICE))) (LIST form)))
(DE &PLAIN-ITEM (ITEM)
 (PROG (X)
	(COND ((EQ (&KIND ITEM) @ALT) (RETURN (&ALT ITEM))))
	(SETQ X (&PART ITEM))
	(RETURN
	 (COND ((EQ (&KIND ITEM) @REP) (APPLY @&REP (&PARTS ITEM)))
	       ((EQ (&KIND ITEM) @OPT)
		(LIST @COND (LIST (LIST @AND (&TEST X) @(NOT (&CHOICE))) (&SEQUENCE X))))
	       ((AND (EQ (&KIND ITEM) @CALL) (NOT (&PRIMITIVEP X)))
		(LIST @*CALL (&QUOTE (&SYNTAX-NAME X))))
	       ((AND X (ATOM X) (NOT (EQ X T)) (NOT (NUMBERP X))) (LIST X))
	       (T (&EXPANDED @*MACROEXPAND X))))))

(DE &SEQUENCE (PATTERN) (CONS @LIST (MAPCAR @&ITEM PATTERN)))

~ The form that asks whether the next token can start a pattern.
(DE &TEST (PATTERN)
 (COND ((EQ (SETQ PATTERN (&START PATTERN T NIL)) T)) (T (LIST @&TRY (&QUOTE PATTERN)))))

~ &ALTERNATIVE chooses &N: the number of one of the ALT's own patterns, or else
~ (number . function) of one that has been added.
(DE &ALT (ITEM)
 (PROG (N CLAUSES PATTERNS)
	(SETQ N 0)
	(SETQ PATTERNS (&PARTS ITEM))
   NEXT	(COND (PATTERNS
	       (SETQ CLAUSES (CONS (LIST (LIST @EQ @&N (SETQ N (ADD1 N)))
					 (&SEQUENCE (CAR PATTERNS)))
				   CLAUSES))
	       (SETQ PATTERNS (CDR PATTERNS))
	       (GO NEXT)))
	(RETURN
	 (LIST (LIST @LAMBDA
		     @(&N)
		     (LIST @COND
			   @((NOT (ATOM &N)) (LIST (CAR &N) (*CALL (CDR &N))))
			   (LIST T (LIST @CONS @&N (CONS @COND (REVERSE CLAUSES))))))
	       (LIST @&ALTERNATIVE
		     (COND ((EQ ITEM &EXTENSIBLE) (LIST @GET (&QUOTE &NAME) @@&ALT))
			   (T (&QUOTE (&NEW-ALT ITEM)))))))))

~ &CYCLES has the values so far, last first.  A cycle that must be there needs no
~ decision point.  With ALL, each other cycle's point is cut off at its end, and
~ one before the first gives them all back.  A cycle that reads nothing is the last.
(DE &REP (LEAST MOST ALL PATTERN SEPARATORS)
 (LIST @PROG
       @(&CYCLES &N &BEFORE &FROM)
       @(SETQ &N 0)
       (COND ((AND ALL (ZEROP LEAST))
	      (LIST @COND
		    (LIST (LIST @OR (LIST @NOT (&TEST PATTERN)) @(&CHOICE)) @(RETURN NIL)))))
       @&CYCLE
       @(SETQ &BEFORE &POINTS)
       (LIST @COND
	     (LIST (COND (MOST (LIST @EQ @&N MOST))) @(GO &DONE))
	     (LIST (LIST @*LESS @&N (COND ((AND ALL (ZEROP LEAST)) 1) (T LEAST))))
	     (LIST (LIST @NOT
			 (COND (SEPARATORS
				(LIST @COND
				      (LIST @(EQ &N 0) (&TEST PATTERN))
				      (LIST T (&TEST SEPARATORS))))
			       (T (&TEST PATTERN))))
		   @(GO &DONE))
	     (COND (ALL @((&CYCLE-POINT) (&UNDECIDE) (GO &DONE))) (T @((&CHOICE) (GO &DONE)))))
       @(SETQ &FROM &INPUT)
       (COND (SEPARATORS (LIST @COND (CONS @(NOT (EQ &N 0)) (MAPCAR @&ITEM SEPARATORS)))))
       (LIST @SETQ @&CYCLES (LIST @CONS (&SEQUENCE PATTERN) @&CYCLES))
       (COND (ALL @(&CUT &BEFORE)))
       @(SETQ &N (ADD1 &N))
       (LIST @COND
	     (LIST (LIST @OR
			 @(NOT (EQ &FROM &INPUT))
			 (LIST @*LESS @&N (COND (SEPARATORS (ADD1 (ADD1 LEAST))) (T LEAST))))
		   @(GO &CYCLE)))
       @&DONE
       @(RETURN (&REVERSE &CYCLES))))
