~ Printing, and the listing of a run.
(DE $TERPRI NIL (MAPC @PRINC (*NREVERSE &BUFFER)) (SETQ &BUFFER NIL) (SETQ &WIDTH 0) (TERPRI NIL))

(DE &PUT (CHARACTERS)
 (COND ((*GREAT (*PLUS &WIDTH (LENGTH CHARACTERS)) 120.) ($TERPRI)))
 (SETQ &WIDTH (*PLUS &WIDTH (LENGTH CHARACTERS)))
 (SETQ &BUFFER (NCONC (REVERSE CHARACTERS) &BUFFER)))

(DE $PRIN1 (X)
 (COND ((ATOM X) (&PUT ($UNPACK X))) (T (&PUT @(/()) (&PRINT-REST X)))
 X)

(DE &PRINT-REST (L)
 ($PRIN1 (CAR L))
 (COND ((NOT (ATOM (CDR L))) (&PUT @(/ )) (&PRINT-REST (CDR L)))
       (T (COND ((CDR L) (&PUT @(/  /. / )) ($PRIN1 (CDR L)))) (&PUT @(/))))))

~ PRINT clears the line first, so what PRIN1 has put there is lost.
(DE $PRINT (X) (SETQ &BUFFER NIL) (SETQ &WIDTH 0) ($PRIN1 X) ($TERPRI) X)

(DE &LINE-OF (WORDS) (COND (&BUFFER ($TERPRI))) (MAPC @$PRIN1 WORDS) ($TERPRI))

~ Runs the doublets of a file, or of the terminal for NIL.  Gives NIL if any failed.
(DE &RUN (SOURCE)
 (SETQ &DECK (COND (SOURCE (EVAL (CONS @INPUT (CONS @&DECK SOURCE))))))
 (SETQ &FAILED (SETQ &CARD (SETQ &CUT NIL)))
 (&DOUBLETS)
 (NOT &FAILED))

~ The doublet DECK (FOO) goes on with the cards of the file FOO.
(DE $DECK (FILE) (SETQ &DECK (EVAL (LIST @INPUT @&DECK @DSK: FILE))) (SETQ &CARD NIL) FILE)

~ TEST, STOP and FIN are cards of other LISPs' decks, unless they are defined.
(DE &DOUBLETS NIL
 (PROG (F)
   NEXT	(SETQ &FAULTY NIL)
	(COND ((EQ (&FIRST-OF-DOUBLET) @$EOF$) (SETQ &DECK (SETQ &CARD NIL)) (RETURN NIL))
	      ((AND (MEMQ (SETQ F ($READ)) @(TEST STOP FIN))
		    (NOT ($GET F @EXPR))
		    (NOT ($GET F @FEXPR)))
	       (SETQ &CARD NIL))
	      (T (&DOUBLET F (COND ((NOT (EQ F @ERRA)) ($READ))))))
	(GO NEXT)))

~ A control card has a digit or an asterisk in column 1.
(DE &FIRST-OF-DOUBLET NIL
 (COND ((NULL &CARD)
	(COND ((OR (NUMBERP (CAR (&NEXT-CARD))) (EQ (CAR &CARD) @*)) (SETQ &CARD NIL)))
	(&FIRST-OF-DOUBLET))
       ((MEMQ (CAR &CARD) @(/  /,)) (&TAKE) (&FIRST-OF-DOUBLET))
       (T (CAR &CARD))))

(DE &DOUBLET (F ARGUMENTS)
 (PROG (START VALUE)
	(&LINE-OF NIL)
	(&LINE-OF @("ARGUMENTS FOR EVALQUOTE ..."))
	($PRINT F)
	($PRINT ARGUMENTS)
	(COND (&FAULTY
	       (&LINE-OF @("THE DOUBLET HAS A SYNTACTICAL ERROR, AND IS NOT RUN"))
	       (RETURN (&NOTE-FAILURE (LIST "SYNTACTICAL ERROR " &FAULTY)))))
	(SETQ START (TIME))
	(SETQ &PDL (SETQ *TROUBLE NIL))
	(SETQ &RUNNING T)
	(SETQ VALUE (ERRSET (EVALQUOTE F (&AS-MEANT F ARGUMENTS)) NIL))
	(COND ((ATOM VALUE) (RETURN (&REPORT (&DIAGNOSIS VALUE)))))
	(COND (&BUFFER ($TERPRI)))
	(&LINE-OF (LIST "TIME SPENT IN EVALQUOTE "
			(*NAME (CDR (WTEXT (WPLUS (*DIF (TIME) START) (WPOWER 10. 8.)))))
			" MS, VALUE IS ..."))
	(COND ((ATOM (ERRSET ($PRINT (CAR VALUE)) NIL)) (&REPORT @("STACK EXCEEDED"))))
	(SETQ &RUNNING NIL)))

~ The manual's first examples are forms with EVAL in front, and no list round them.
~ A name that the second argument binds is a variable, as it is to Appendix IV.
(DE &AS-MEANT (F L)
 (COND ((AND (EQ F @EVAL) (NOT (ATOM L)) (ATOM (CAR L)) (NOT ($GET (CAR L) @APVAL))
	     (NOT (AND (NOT (ATOM (CDR L))) (NULL (CDDR L)) (&ASSOC (CAR L) (CADR L))))
	     (OR ($GET (CAR L) @SUBR) ($GET (CAR L) @FSUBR) ($GET (CAR L) @EXPR)))
	(LIST L NIL))
       (T L)))

~ (diagnostic . culprits), for what has ended a doublet.
(DE &DIAGNOSIS (WHY)
 (COND (WHY
	(COND ((EQ (CAR &THROWN) @ERROR) (CDR &THROWN))
	      (T (LIST "A6 GO IN PROG" (CDR &THROWN)))))
       ((EQ *TROUBLE @STORAGE)
	(SETQ &PDL (&LATEST &PDL 2))
	(SETQ &PDL (LIST (CADR &PDL)))
	@("STORE IS FULL"))
       (*TROUBLE @("STACK EXCEEDED"))
       (T @("A9 EVAL SASSOC" "A FORM IS NOT WELL MADE"))))

(DE &LATEST (L N) (COND ((AND L (*GREAT N 0)) (CONS (CAR L) (&LATEST (CDR L) (SUB1 N))))))

(DE &REPORT (DIAGNOSIS)
 (SETQ &RUNNING (SETQ &ALIST (SETQ &THROWN NIL)))
 (COND ((EQUAL (EXPLODEC (CAR DIAGNOSIS)) (EXPLODEC "STACK EXCEEDED")) (SETQ &PDL NIL)))
 (&LINE-OF (LIST "*** ERROR "
		 (CAR DIAGNOSIS)
		 (COND (&PDL " LISTING OF LISTS BOUND ON PUSHDOWNLIST FOLLOWS") (T ""))))
 (MAPC @$PRINT (CDR DIAGNOSIS))
 (MAPC (FUNCTION (LAMBDA (X) (ERRSET ($PRINT (&ABRIDGED X 12.)) NIL)))
       (REVERSE (&LATEST &PDL 40.)))
 (SETQ &PDL NIL)
 (&NOTE-FAILURE (LIST (CAR DIAGNOSIS))))

~ An association list may lead back to itself, so the listing stops at a depth.
(DE &ABRIDGED (X DEPTH)
 (COND ((ATOM X) X) ((ZEROP DEPTH) @/././.) (T (&ABRIDGED-REST X (SUB1 DEPTH) 60.))))

(DE &ABRIDGED-REST (L DEPTH N)
 (COND ((ATOM L) L)
       ((OR (ZEROP N) (EQ (CAR L) @FUNARG)) (LIST (COND ((ZEROP N) @/././.) (T @FUNARG))))
       (T (CONS (&ABRIDGED (CAR L) DEPTH) (&ABRIDGED-REST (CDR L) DEPTH (SUB1 N))))))

~ A batch job also names the card, where errors go.
(DE &NOTE-FAILURE (WORDS)
 (SETQ &FAILED T)
 (COND ((NULL *PROMPT)
	(OUTC @*LOG NIL)
	(INC &DECK NIL)
	(*PLACE)
	(MAPC @PRINC WORDS)
	(TERPRI)
	(INC NIL NIL)))
 (COND (&CUT
	(MAPC @PRINC
	      (APPEND (CONS "LINE " (WTEXT &CUT)) @(" GOES PAST COLUMN 72, WHERE A CARD ENDS")))
	(TERPRI)))
 (SETQ &CUT NIL)
 (OUTC NIL NIL))

~ This is LISP 1.6's top level.  To come to it in the middle of a doublet, by
~ control-C and REENTER, is to press jump key 3.
(DE &TOP NIL
 (PROG NIL
	(LINELENGTH 1000.)
	(COND (&RUNNING (SETQ &BUFFER NIL) (SETQ &WIDTH 0) (&REPORT @("DUMP ON JK3"))))
   NEXT	(&DOUBLETS)
	(GO NEXT)))
