~ What a message says of a parse that has failed.  Tokens are read only when they are
~ looked at, so the last one read is the furthest that any alternative has reached.
~ &WANTED lists what would have been accepted there, as starts; see patterns.lsp.

(DECLARE (SPECIAL &PIECES &SEEN))

~ Notes that START was wanted, if this is the furthest token.  Gives NIL.
(DE &WANT (START)
 (COND ((AND &OWN-GRAMMAR (NULL (CDR (&AFTER &INPUT)))) (SETQ &WANTED (CONS START &WANTED)) NIL)))

(DE &REFUSE (START) (&WANT START) (FAILURE))

~ The pieces of a message, with the cause added.
(DE &EXPLAINED (PIECES)
 (PROG (&PIECES &SEEN OWNER)
	(SETQ OWNER (GET SCNVAL @&RESERVED-BY))
	(COND ((AND OWNER &FORGIVING) (ERR @&RESERVED)))
	(MAPC @&DESCRIBE-START (REVERSE &WANTED))
	(RETURN
	 (LIST PIECES
	       (COND (&PIECES
		      (LIST ": EXPECTED "
			    (CDR (*NREVERSE &PIECES))
			    ", FOUND "
			    (COND ((EQ SCNVAL @$EOF$) "THE END OF THE FILE") (T SCNVAL))))
		     (T ""))
	       (COND (OWNER (LIST "; " SCNVAL " IS RESERVED BY THE PATTERN OF " OWNER)) (T ""))))))

(DE &DESCRIBE-START (START) (COND ((NOT (ATOM START)) (MAPC @&DESCRIBE-ELEMENT START))))

~ A production of the user's is described by what can start it, and one of MLISP2's by its name.
(DE &DESCRIBE-ELEMENT (X)
 (COND ((MEMBER X &SEEN))
       (T (SETQ &SEEN (CONS X &SEEN))
	  (COND ((ATOM X) (&DESCRIBED X))
		((NULL (CDR X)) (&DESCRIBED (GET (CAR X) @&CALLED)))
		((GET (CDR X) @&BUILT-IN)
		 (&DESCRIBED (COND ((MEMQ (CDR X) @(EXPRESSION $OPERAND PRIMARY SIMPEX BASIC)) @"AN EXPRESSION")
				   (T (CDR X)))))
		((CAR X) (MAPC @&DESCRIBE-START (MAPCAR @CAR (&ALTERNATIVES (CDR X)))))
		((GET (CDR X) @&START) (&DESCRIBE-START (CAR (GET (CDR X) @&START))))))))

(DE &DESCRIBED (WHAT)
 (COND ((AND WHAT (NOT (MEMQ WHAT &PIECES))) (SETQ &PIECES (CONS WHAT (CONS " OR " &PIECES))))))

~ Notes that a pattern names a production.  If that is not defined by the time that it is
~ called, the property *DEFAULT is called in its place.  &UNKNOWN has (name . line) for each.
(DE &USES (NAME)
 (COND ((NOT (OR (GET NAME @&START) (GET NAME @&STARTS) (ASSOC NAME &UNKNOWN)))
	(SETQ &UNKNOWN (CONS (CONS NAME (CDR (PGLINE))) &UNKNOWN))
	(PUTPROP (&SYNTAX-NAME NAME)
		 (LIST @LAMBDA NIL (LIST @&SAY-UNKNOWN (&QUOTE (CAR &UNKNOWN)) "") @(ERR NIL))
		 @*DEFAULT)))
 NAME)

(DE &SAY-UNKNOWN (USE PREFACE)
 (PROG (OLD)
	(SETQ &ERRORS (ADD1 &ERRORS))
	(INC &CHANNEL NIL)
	(SETQ OLD (OUTC @*LOG NIL))
	(*FRESHLINE)
	(*PLACE-AT (CDR USE))
	(&SAY-ALL (LIST PREFACE (CAR USE) " IS NOT A PRODUCTION"))
	(TERPRI)
	(OUTC OLD NIL)))

~ The last named variable takes the list of all the values that are left, which is seldom meant if a word comes first.
(DE &CHECK-VARIABLES (NAME VARIABLES PATTERN)
 (PROG (N)
	(SETQ N (LENGTH VARIABLES))
	(COND ((*GREAT N (LENGTH PATTERN)) (&SAY-COUNTS NAME N PATTERN "THE LAST IS ALWAYS NIL"))
	      ((AND (*GREAT N 1)
		    (*LESS N (LENGTH PATTERN))
		    (NOT (EQ (CAR (LAST VARIABLES)) @*))
		    (MEMQ (&KIND (*ELEMENT PATTERN N)) @(WORD TOKEN)))
	       (&SAY-COUNTS NAME N PATTERN "THE LAST GETS A LIST OF THE REST; WRITE * FOR EACH ITEM THAT IS NOT WANTED")))))

(DE &SAY-COUNTS (NAME N PATTERN RESULT)
 (&SAY (LIST "WARNING: " NAME " HAS " N " VARIABLES FOR " (LENGTH PATTERN) " ITEMS, SO " RESULT) @PLACE))
