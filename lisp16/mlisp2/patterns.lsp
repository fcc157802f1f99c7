~ Patterns are made into LISP, as the function NAME#, and that into machine code
~ when it is much used.  A pattern is a list of items, and an item is (must stay kind . parts),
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
	  &RESERVING	~ its words may no longer be variables
	  &EXTENSIBLE)	~ the ALT of its pattern that others may add to
 (*PARTS (&EDITION-OF CAR) (&ANSWERS-OF CADR) (&ALTERNATIVES-OF CDDR)		~ of an ALT
	 (&MUST CAR) (&STAY CADR) (&KIND CADDR) (&PARTS CDDDR) (&PART CADDDR)	~ of an item
	 (&REPEATED CADDDR)))							~ of a REP's parts

(DE &QUOTE (X) (LIST @QUOTE X))

(DE &SYNTAX-NAME (NAME)
 (COND ((GET NAME @&SYNTAX))
       (T (PUTPROP NAME (INTERN (*NAME (NCONC (EXPLODEC NAME) @(#)))) @&SYNTAX))))

~ (&PRODUCTION name variables parent pattern) defines the syntax of a LET.
~ A production's &START is what can start it, and its ALT if it starts with that.
~ At run time an ALT is (edition answers . alternatives), and a production's &ALT
~ is its extensible one.  An alternative is (start . function), with no function
~ if it is in the pattern.  Those that others have added outlast a redefinition.
(DF &PRODUCTION (FORM)
 (PROG (&NAME &RESERVING &EXTENSIBLE PARENT PATTERN)
	(SETQ &NAME (CAR FORM))
	(SETQ PARENT (CADDR FORM))
	(SETQ PATTERN (CADDDR FORM))
	(COND ((AND (MEMQ PARENT @(EXPRESSION IDEXP)) (NOT (GET PARENT @&ALT)))
	       (SETQ PARENT (&IN-PLACE-OF-EXPRESSION PATTERN))))
	(COND ((AND PARENT (NOT (GET PARENT @&ALT)))
	       (ERROR (LIST PARENT " IS NOT A PRODUCTION WITH AN ALT TO EXTEND"))))
	(SETQ &RESERVING (OR (NOT &EARLY) (MEMQ PARENT @(PRIMARY BASIC))))
	(SETQ &EXTENSIBLE (&OUTERMOST-ALT (LIST PATTERN)))
	(COND ((OR (&REACHES (&START PATTERN NIL T) &NAME NIL)
		   (AND PARENT (&REACHES (&START PATTERN NIL T) PARENT NIL)))
	       (ERROR (LIST "LEFT RECURSION IN " &NAME))))
	(COND ((OR PARENT (GETL &NAME @(&START &STARTS))) (&MENTION 0)))
	(COND (&EXTENSIBLE
	       (PUTPROP &NAME
			(NCONC (&NEW-ALT &EXTENSIBLE) (&ADDED (&ALTERNATIVES &NAME)))
			@&ALT))
	      (T (REMPROP &NAME @&ALT)))
	(PUTPROP &NAME
		 (CONS (&START PATTERN T NIL)
		       (COND ((AND PATTERN
				   (EQ (CAR PATTERN) &EXTENSIBLE)
				   (NOT (&MUST &EXTENSIBLE)))
			      (GET &NAME @&ALT))))
		 @&START)
	(&DEFINE-SYNTAX (&SYNTAX-NAME &NAME)
			(&SEMANTICS (CADR FORM) (MAPCAR @&ITEM PATTERN) NIL NIL))
	(COND ((OR PARENT (SETQ PARENT (GET &NAME @&PARENT)))
	       (&EXTEND (PUTPROP &NAME PARENT @&PARENT)
			(CAR (GET &NAME @&START))
			(&SYNTAX-NAME &NAME))))))

~ In the earlier edition, a new kind of expression extended EXPRESSION or IDEXP.  Here it
~ extends PRIMARY.  One that any token may start is tried only where no other can start.
(DE &IN-PLACE-OF-EXPRESSION (PATTERN)
 (COND ((NOT (EQ (&START PATTERN T NIL) T)) @PRIMARY)
       (T (SETQ &LAST-RESORT (&SYNTAX-NAME &NAME)) NIL)))

~ To compile a pattern costs as much as to interpret it some fifty times, so that
~ is when it is done.  MLISP2's own are compiled at once: &USUAL is not yet set.
(DE &DEFINE-SYNTAX (F BODY)
 (COND (&USUAL (SETQ &OWN-GRAMMAR (LIST (GET @PRIMARY @&ALT) (GET @BASIC @&ALT)))))
 (COND (&TRACER (REMPROP F @SUBR) (PUTPROP F (LIST @LAMBDA NIL (*APPLY1 BODY &TRACER)) @EXPR))
       ((OR &COMPILING (NULL &USUAL)) (&COMPILE-SYNTAX F BODY))
       (T (REMPROP F @SUBR)
	  (PUTPROP F
		   (LIST @LAMBDA
			 NIL
			 (LIST @COND
			       (LIST (LIST @&MUCH-USED (&QUOTE (LIST 50. F BODY))) (LIST F))
			       (LIST T BODY)))
		   @EXPR))))

~ Counts a use in (uses-left function body), and at the last compiles the function.
(DE &MUCH-USED (RECORD)
 (COND ((ZEROP (CAR RECORD)) (&COMPILE-SYNTAX (CADR RECORD) (CADDR RECORD)) T)
       (T (RPLACA RECORD (SUB1 (CAR RECORD))) NIL)))

(DE &COMPILE-SYNTAX (F BODY)
 (*COMPILE-IN-CORE (LIST (LIST @DEFPROP F (LIST @LAMBDA NIL BODY) @EXPR)))
 (REMPROP F @EXPR))

(DE &NEW-ALT (ITEM)
 (CONS NIL (CONS NIL (MAPCAR (FUNCTION (LAMBDA (P) (LIST (&START P T NIL)))) (&PARTS ITEM)))))

(DE &ALTERNATIVES (NAME) (COND ((SETQ NAME (GET NAME @&ALT)) (&ALTERNATIVES-OF NAME))))

(DE &ADDED (ALTERNATIVES)
 (COND ((AND ALTERNATIVES (NULL (CDAR ALTERNATIVES))) (&ADDED (CDR ALTERNATIVES)))
       (T ALTERNATIVES)))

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
	      ((EQ (&KIND (CAR ITEMS)) @OPT)
	       (SETQ PATTERNS (APPEND PATTERNS (&PARTS (CAR ITEMS)))))
	      ((EQ (&KIND (CAR ITEMS)) @REP)
	       (SETQ PATTERNS (APPEND PATTERNS (CDDDR (&PARTS (CAR ITEMS)))))))
	(SETQ ITEMS (CDR ITEMS))
	(GO NEXT)))

~ The call of the semantic function.  DROPPED has the forms whose values no
~ variable takes, last first, and ARGUMENTS likewise the arguments so far.
(DE &SEMANTICS (VARIABLES FORMS DROPPED ARGUMENTS)
 (COND ((NULL VARIABLES)
	(SETQ DROPPED (CONS @PROGN (APPEND (REVERSE DROPPED) FORMS)))
	(COND ((NULL (CDR DROPPED)) (CONS &NAME (REVERSE ARGUMENTS)))
	      ((NULL ARGUMENTS) (LIST @PROGN DROPPED (LIST &NAME)))
	      (T (CONS &NAME
		       (REVERSE (CONS (LIST @PROG2 NIL (CAR ARGUMENTS) DROPPED)
				      (CDR ARGUMENTS)))))))
       ((NULL FORMS) (&SEMANTICS VARIABLES @(NIL) DROPPED ARGUMENTS))
       ((EQ (CAR VARIABLES) @*)
	(&SEMANTICS (CDR VARIABLES) (CDR FORMS) (CONS (CAR FORMS) DROPPED) ARGUMENTS))
       ((AND (*GREAT (LENGTH FORMS) (LENGTH VARIABLES)) (NULL (&NAMED (CDR VARIABLES))))
	(&SEMANTICS (LIST (CAR VARIABLES)) (LIST (CONS @LIST FORMS)) DROPPED ARGUMENTS))
       (T (&SEMANTICS (CDR VARIABLES)
		      (CDR FORMS)
		      NIL
		      (CONS (CONS @PROGN (REVERSE (CONS (CAR FORMS) DROPPED))) ARGUMENTS)))))

(DE &NAMED (VARIABLES)
 (COND ((NULL VARIABLES) NIL)
       ((EQ (CAR VARIABLES) @*) (&NAMED (CDR VARIABLES)))
       (T (CONS (CAR VARIABLES) (&NAMED (CDR VARIABLES))))))
