~ Patterns are made into LISP, which the compiler and LAP make into the function
~ NAME#.  A pattern is a list of items, and an item is (must stay kind . parts),
~ where "must" says that it has a ! and "stay" that it has a #:
~
~	WORD identifier		TOKEN token	CALL production		INLINE form
~	OPT pattern		ALT . patterns	REP least most all pattern separators
~
~ A decision point costs a copy of the stack, so none is made for a choice that
~ the next token rules out.  What can start a pattern is T, for anything, or a
~ list of tokens and of (NIL . production), (ALT . production) for the extensible
~ ALT of one, and (predicate).

(DECLARE
 (SPECIAL &NAME		~ the production being defined
	  &EXTENSIBLE)	~ the ALT of its pattern that others may add to
 (*PARTS (&EDITION-OF CAR) (&ANSWERS-OF CADR) (&ALTERNATIVES-OF CDDR)		~ of an ALT
	 (&MUST CAR) (&STAY CADR) (&KIND CADDR) (&PARTS CDDDR) (&PART CADDDR)	~ of an item
	 (&REPEATED CADDDR)))							~ of a REP's parts

(DE &QUOTE (X) (LIST @QUOTE X))

(DE &SYNTAX-NAME (NAME) (INTERN (*NAME (APPEND (EXPLODEC NAME) @(#)))))

~ (&PRODUCTION name variables parent pattern) defines the syntax of a LET.
~ A production's &START is what can start it, and its ALT if it starts with that.
~ At run time an ALT is (edition answers . alternatives), and a production's &ALT
~ is its extensible one.  An alternative is (start . function), with no function
~ if it is in the pattern.  Those that others have added outlast a redefinition.
(DF &PRODUCTION (FORM)
 (PROG (&NAME &EXTENSIBLE PARENT PATTERN)
	(SETQ &NAME (CAR FORM))
	(SETQ PARENT (CADDR FORM))
	(SETQ PATTERN (CADDDR FORM))
	(COND ((AND PARENT (NOT (GET PARENT @&ALT)))
	       (ERROR (LIST PARENT " IS NOT A PRODUCTION WITH AN ALT TO EXTEND"))))
	(SETQ &EXTENSIBLE (&OUTERMOST-ALT (LIST PATTERN)))
	(COND ((OR (&REACHES (&START PATTERN NIL T) &NAME NIL) (AND PARENT (&REACHES (&START PATTERN NIL T) PARENT NIL)))
	       (ERROR (LIST "LEFT RECURSION IN " &NAME))))
	(&MENTION 0)
	(COND (&EXTENSIBLE (PUTPROP &NAME (NCONC (&NEW-ALT &EXTENSIBLE) (&ADDED (&ALTERNATIVES &NAME))) @&ALT))
	      (T (REMPROP &NAME @&ALT)))
	(PUTPROP &NAME (CONS (&START PATTERN T NIL) (COND ((AND PATTERN (EQ (CAR PATTERN) &EXTENSIBLE) (NOT (&MUST &EXTENSIBLE))) (GET &NAME @&ALT)))) @&START)
	(*COMPILE-IN-CORE
	 (LIST (LIST @DEFPROP (&SYNTAX-NAME &NAME)
		     (LIST @LAMBDA NIL (&SEMANTICS (CADR FORM) (MAPCAR @&ITEM PATTERN) NIL NIL))
		     @EXPR)))
	(COND ((OR PARENT (SETQ PARENT (GET &NAME @&PARENT)))
	       (&EXTEND (PUTPROP &NAME PARENT @&PARENT) (CAR (GET &NAME @&START)) (&SYNTAX-NAME &NAME))))))

(DE &NEW-ALT (ITEM) (CONS NIL (CONS NIL (MAPCAR (FUNCTION (LAMBDA (P) (LIST (&START P T NIL)))) (&PARTS ITEM)))))

(DE &ALTERNATIVES (NAME) (COND ((SETQ NAME (GET NAME @&ALT)) (&ALTERNATIVES-OF NAME))))

(DE &ADDED (ALTERNATIVES) (COND ((AND ALTERNATIVES (NULL (CDAR ALTERNATIVES))) (&ADDED (CDR ALTERNATIVES))) (T ALTERNATIVES)))

~ Adds the function F to PARENT's ALT, or notes its new START.
(DE &EXTEND (PARENT START F)
 (PROG (L)
	(SETQ L (&ALTERNATIVES PARENT))
   NEXT	(COND ((NULL L) (NCONC (GET PARENT @&ALT) (LIST (CONS START F))))
	      ((EQ (CDAR L) F) (RPLACA (CAR L) START))
	      (T (SETQ L (CDR L)) (GO NEXT)))))

~ The last ALT in some patterns, or else in those one level further in.
(DE &OUTERMOST-ALT (PATTERNS)
 (PROG (ITEMS FOUND)
	(SETQ ITEMS (APPLY @APPEND PATTERNS))
	(SETQ PATTERNS NIL)
   NEXT	(COND ((NULL ITEMS) (RETURN (COND (FOUND) (PATTERNS (&OUTERMOST-ALT PATTERNS)))))
	      ((EQ (&KIND (CAR ITEMS)) @ALT) (SETQ FOUND (CAR ITEMS)))
	      ((EQ (&KIND (CAR ITEMS)) @OPT) (SETQ PATTERNS (APPEND PATTERNS (&PARTS (CAR ITEMS)))))
	      ((EQ (&KIND (CAR ITEMS)) @REP) (SETQ PATTERNS (APPEND PATTERNS (CDDDR (&PARTS (CAR ITEMS)))))))
	(SETQ ITEMS (CDR ITEMS))
	(GO NEXT)))

~ What can start PATTERN followed by something that AFTER can start.  With
~ CALLS, it is only the productions that may be called first, and never T.
(DE &START (PATTERN AFTER CALLS)
 (PROG (ITEM X)
	(COND ((NULL PATTERN) (RETURN AFTER)))
	(SETQ ITEM (CAR PATTERN))
	(COND ((AND (&MUST ITEM) (NOT CALLS)) (RETURN T)))
	(SETQ X (COND ((&PARTS ITEM) (&PART ITEM))))
	(RETURN
	 (COND ((MEMQ (&KIND ITEM) @(WORD TOKEN)) (COND (CALLS NIL) ((OR (NUMBERP X) (*STRINGP X))) (T (LIST X))))
	       ((AND (EQ (&KIND ITEM) @CALL) (NOT (&PRIMITIVEP X))) (LIST (CONS NIL X)))
	       ((MEMQ (&KIND ITEM) @(CALL INLINE))
		(COND ((NULL (SETQ X (GET X @&STARTS))) (NOT CALLS))
		      ((CDR X) (&EITHER (LIST (LIST (CAR X))) (&START (CDR PATTERN) AFTER CALLS)))
		      (T (LIST X))))
	       ((EQ (&KIND ITEM) @ALT)
		(COND ((AND (EQ ITEM &EXTENSIBLE) (NOT CALLS)) (LIST (CONS @ALT &NAME)))
		      (T (&START-OF-ANY (&PARTS ITEM) (&START (CDR PATTERN) AFTER CALLS) CALLS))))
	       (T (SETQ AFTER (&START (CDR PATTERN) AFTER CALLS))
		  (COND ((EQ (&KIND ITEM) @OPT) (&EITHER (&START X AFTER CALLS) AFTER))
			(T (&EITHER (&START (&REPEATED (&PARTS ITEM)) AFTER CALLS) (COND ((ZEROP X) AFTER))))))))))

(DE &START-OF-ANY (PATTERNS AFTER CALLS)
 (COND (PATTERNS (&EITHER (&START (CAR PATTERNS) AFTER CALLS) (&START-OF-ANY (CDR PATTERNS) AFTER CALLS)))))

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
	    (AND (GET (CDR START) @&START) (&REACHES (CAR (GET (CDR START) @&START)) NAME (CONS START SEEN)))))
       (T (&ANY-REACHES (&ALTERNATIVES (CDR START)) NAME (CONS START SEEN)))))

(DE &ANY-REACHES (ALTERNATIVES NAME SEEN)
 (AND ALTERNATIVES (OR (&REACHES (CAAR ALTERNATIVES) NAME SEEN) (&ANY-REACHES (CDR ALTERNATIVES) NAME SEEN))))

~ The call of the semantic function.  DROPPED has the forms whose values no
~ variable takes, last first, and ARGUMENTS likewise the arguments so far.
(DE &SEMANTICS (VARIABLES FORMS DROPPED ARGUMENTS)
 (COND ((NULL VARIABLES)
	(SETQ DROPPED (CONS @PROGN (APPEND (REVERSE DROPPED) FORMS)))
	(COND ((NULL (CDR DROPPED)) (CONS &NAME (REVERSE ARGUMENTS)))
	      ((NULL ARGUMENTS) (LIST @PROGN DROPPED (LIST &NAME)))
	      (T (CONS &NAME (REVERSE (CONS (LIST @PROG2 NIL (CAR ARGUMENTS) DROPPED) (CDR ARGUMENTS)))))))
       ((NULL FORMS) (&SEMANTICS VARIABLES @(NIL) DROPPED ARGUMENTS))
       ((EQ (CAR VARIABLES) @*) (&SEMANTICS (CDR VARIABLES) (CDR FORMS) (CONS (CAR FORMS) DROPPED) ARGUMENTS))
       ((AND (*GREAT (LENGTH FORMS) (LENGTH VARIABLES)) (NULL (&NAMED (CDR VARIABLES))))
	(&SEMANTICS (LIST (CAR VARIABLES)) (LIST (CONS @LIST FORMS)) DROPPED ARGUMENTS))
       (T (&SEMANTICS (CDR VARIABLES) (CDR FORMS) NIL
		      (CONS (CONS @PROGN (REVERSE (CONS (CAR FORMS) DROPPED))) ARGUMENTS)))))

(DE &NAMED (VARIABLES)
 (COND ((NULL VARIABLES) NIL)
       ((EQ (CAR VARIABLES) @*) (&NAMED (CDR VARIABLES)))
       (T (CONS (CAR VARIABLES) (&NAMED (CDR VARIABLES))))))

~ The form that matches an item and gives its value.
(DE &ITEM (ITEM)
 (COND ((EQ (&KIND ITEM) @WORD) (PUTPROP (&PART ITEM) T @LITERAL)))
 (COND ((MEMQ (&KIND ITEM) @(WORD TOKEN))
	(LIST (COND ((&MUST ITEM) @&INSIST) (T @&MATCH)) (&QUOTE (&MENTION (&PART ITEM))) (&STAY ITEM)))
       ((&MUST ITEM)
	(LIST @&FOUND (LIST @&MUST-FIND (&QUOTE (LIST (&DESCRIPTION ITEM)))) (&PLAIN-ITEM ITEM)))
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
	(RETURN (COND ((EQ (&KIND ITEM) @REP) (APPLY @&REP (&PARTS ITEM)))
		      ((EQ (&KIND ITEM) @OPT)
		       (LIST @COND (LIST (LIST @AND (&TEST X) @(NOT (&CHOICE))) (&SEQUENCE X))))
		      ((AND (EQ (&KIND ITEM) @CALL) (NOT (&PRIMITIVEP X))) (LIST @*CALL (&QUOTE (&SYNTAX-NAME X))))
		      ((AND X (ATOM X) (NOT (EQ X T)) (NOT (NUMBERP X))) (LIST X))
		      (T X)))))

(DE &SEQUENCE (PATTERN) (CONS @LIST (MAPCAR @&ITEM PATTERN)))

~ The form that asks whether the next token can start a pattern.
(DE &TEST (PATTERN)
 (COND ((EQ (SETQ PATTERN (&START PATTERN T NIL)) T)) (T (LIST @&MAY-START (&QUOTE PATTERN)))))

~ &ALTERNATIVE chooses &N: the number of one of the ALT's own patterns, or else
~ (number . function) of one that has been added.
(DE &ALT (ITEM)
 (PROG (N CLAUSES PATTERNS)
	(SETQ N 0)
	(SETQ PATTERNS (&PARTS ITEM))
   NEXT	(COND (PATTERNS
	       (SETQ CLAUSES (CONS (LIST (LIST @EQ @&N (SETQ N (ADD1 N))) (&SEQUENCE (CAR PATTERNS))) CLAUSES))
	       (SETQ PATTERNS (CDR PATTERNS))
	       (GO NEXT)))
	(RETURN
	 (LIST (LIST @LAMBDA @(&N)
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
 (LIST @PROG @(&CYCLES &N &BEFORE &FROM)
       @(SETQ &N 0)
       (COND ((AND ALL (ZEROP LEAST))
	      (LIST @COND (LIST (LIST @OR (LIST @NOT (&TEST PATTERN)) @(&CHOICE)) @(RETURN NIL)))))
       @&CYCLE
       @(SETQ &BEFORE &POINTS)
       (LIST @COND
	     (LIST (COND (MOST (LIST @EQ @&N MOST))) @(GO &DONE))
	     (LIST (LIST @*LESS @&N (COND ((AND ALL (ZEROP LEAST)) 1) (T LEAST))))
	     (LIST (LIST @NOT (COND (SEPARATORS (LIST @COND (LIST @(EQ &N 0) (&TEST PATTERN)) (LIST T (&TEST SEPARATORS))))
				    (T (&TEST PATTERN))))
		   @(GO &DONE))
	     (COND (ALL @((DECIDE NIL) (&UNDECIDE) (GO &DONE))) (T @((&CHOICE) (GO &DONE)))))
       @(SETQ &FROM &INPUT)
       (COND (SEPARATORS (LIST @COND (CONS @(NOT (EQ &N 0)) (MAPCAR @&ITEM SEPARATORS)))))
       (LIST @SETQ @&CYCLES (LIST @CONS (&SEQUENCE PATTERN) @&CYCLES))
       (COND (ALL @(CUT &BEFORE)))
       @(SETQ &N (ADD1 &N))
       (LIST @COND (LIST (LIST @OR @(NOT (EQ &FROM &INPUT)) (LIST @*LESS @&N (COND (SEPARATORS (ADD1 (ADD1 LEAST))) (T LEAST)))) @(GO &CYCLE)))
       @&DONE
       @(RETURN (REVERSE &CYCLES))))
