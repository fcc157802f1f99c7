~ The input is a list of tokens that grows as it is looked at, so a failure has
~ only to go back along it.  &INPUT is its next cell: (token type . next cell),
~ or (NIL) while that token has not been read.

(DECLARE
 (*PARTS (&TOKEN-OF CAR) (&TYPE-OF CADR) (&AFTER CDDR))
 (DM &HERE (X) @(COND ((CDR &INPUT) &INPUT) (T (&READ-CELL))))
 (DM &NEXT-IS (X) (LIST @EQ @(&TOKEN-OF (&HERE)) (CADR X)))
 (DM &SIGNP (X) (LIST @AND (CONS @&NEXT-IS (CDR X)) @(EQ (&TYPE-OF &INPUT) (&DELIMITER))))
 (DM &IDENTIFIER (X) 0)
 (DM &STRING (X) 1)
 (DM &NUMBER (X) 2)
 (DM &DELIMITER (X) 3))

~ Fills the next cell from the source, and gives it.
(DE &READ-CELL NIL
 (PROG (TYPE)
	(COND ((NOT &PARSING) (RETURN (&READ-FOR-PROGRAM))))
	(SETQ TYPE (COND (&WATCHER (&WATCHED-TOKEN)) (T (SCANATOM))))
	(SETQ &WANTED NIL)
	(COND ((AND &EARLY (EQ SCNVAL *EOF) (EQ TYPE (&DELIMITER)) (NOT &OPENED))
	       (SETQ SCNVAL @_EOF_)
	       (SETQ TYPE (&IDENTIFIER)))
	      ((EQ SCNVAL @←)
	       (COND ((&SPELLS @(69. 79. 70. 95.))
		      (SETQ SCNVAL @_EOF_)
		      (SETQ TYPE (&IDENTIFIER)))))
	      ((AND (EQ TYPE (&NUMBER)) (NULL SCNVAL)) (ERROR "THE NUMBER IS TOO LARGE")))
	(RETURN (RPLACD (RPLACA &INPUT SCNVAL) (CONS TYPE (LIST NIL))))))

~ After (SCANFNSET f), each SCAN gives its type and its value to f, and has f's value for the type.
(DE SCANFNSET (F)
 (COND ((NOT (GET @&PLAIN-SCAN @SUBR))
	(PUTPROP @&PLAIN-SCAN (GET @SCAN @SUBR) @SUBR)
	(PUTPROP @SCAN (GET @&WATCHED-SCAN @SUBR) @SUBR)))
 (SETQ &WATCHER F))

(DE &WATCHED-SCAN NIL
 (COND (&WATCHER (APPLY &WATCHER (LIST (&PLAIN-SCAN) SCNVAL))) (T (&PLAIN-SCAN))))

~ SCAN gives a delimiter as its code, and does not intern an identifier.  A program that has selected a file while
~ PARSE reads the terminal is told of that file's end, as it would be by READ.
(DE &WATCHED-TOKEN NIL
 (PROG (TYPE)
	(SETQ TYPE ((LAMBDA (*EOF) (&WATCHED-SCAN)) (COND (&CHANNEL *EOF))))
	(COND ((AND (EQ TYPE (&DELIMITER)) (NUMBERP SCNVAL)) (SETQ SCNVAL (INTERN (ASCII SCNVAL))))
	      ((EQ TYPE (&IDENTIFIER)) (SETQ SCNVAL (INTERN SCNVAL))))
	(RETURN TYPE)))

~ A program that calls a production reads on from where PARSE is.
(DE &READ-FOR-PROGRAM NIL
 ((LAMBDA (OLD &PARSING *EOF *FOLD) (PROG2 NIL (&READ-CELL) (INC OLD NIL)))
  (INC &CHANNEL NIL)
  T
  @$EOF$
  &SMALL))

~ In a file of plain ASCII, _EOF_ is ←EOF←.  This reads some codes, if they come next.
(DE &SPELLS (CODES)
 (COND ((NULL CODES))
       ((AND (MEMQ (TYI) (LIST (CAR CODES) (COND (*FOLD (*PLUS (CAR CODES) 32.)))))
	     (&SPELLS (CDR CODES))))
       (T (*UNREAD))))

(DE &PASS-TOKEN NIL (PROG2 NIL (&TOKEN-OF (&HERE)) (SETQ &INPUT (&AFTER &INPUT))))

(DE PEEK NIL (CONS (&TOKEN-OF (&HERE)) (&TYPE-OF &INPUT)))
(DE TOKEN NIL (COND ((&AT-END) (FAILURE)) (T (PROG2 NIL (PEEK) (&PASS-TOKEN)))))
(DE NEXT (X) (COND ((CDR &INPUT) (EQ X (&TOKEN-OF &INPUT))) (T (EQ X (&TOKEN-OF (&READ-CELL))))))
(DE PROPERTY (INDICATOR) (GET (&TOKEN-OF (&HERE)) INDICATOR))

(DE ISIDENTIFIER NIL (EQ (&TYPE-OF (&HERE)) (&IDENTIFIER)))
(DE ISID NIL (AND (EQ (&TYPE-OF (&HERE)) (&IDENTIFIER)) (NOT (GET (&TOKEN-OF &INPUT) @LITERAL))))
(DE ISSTRING NIL (EQ (&TYPE-OF (&HERE)) (&STRING)))
(DE ISNUMBER NIL (EQ (&TYPE-OF (&HERE)) (&NUMBER)))
(DE ISDELIMITER NIL (AND (EQ (&TYPE-OF (&HERE)) (&DELIMITER)) (NOT (&AT-END))))
(DE ISSEXPRESSION NIL (OR (NEXT @') (NEXT @/() (NOT (EQ (&TYPE-OF &INPUT) (&DELIMITER)))))

(DE IDENTIFIER NIL (COND ((ISIDENTIFIER) (&PASS-TOKEN)) (T (&REFUSE @((ISIDENTIFIER))))))
(DE ID NIL (COND ((ISID) (&PASS-TOKEN)) (T (&REFUSE @((ISID))))))
(DE STRING NIL (COND ((ISSTRING) (&PASS-TOKEN)) (T (&REFUSE @((ISSTRING))))))
(DE NUMBER NIL (COND ((ISNUMBER) (&PASS-TOKEN)) (T (&REFUSE @((ISNUMBER))))))
(DE DELIMITER NIL (COND ((ISDELIMITER) (&PASS-TOKEN)) (T (&REFUSE @((ISDELIMITER))))))

~ Passes over X if it is next, and says whether it was.
(DE &SKIP (X)
 (COND ((NULL (CDR &INPUT)) (&READ-CELL) (&SKIP X))
       ((EQ X (&TOKEN-OF &INPUT)) (SETQ &INPUT (&AFTER &INPUT)) T)))

~ Is X next?  Numbers and strings are compared by their values.
(DE &LITERALP (X)
 (OR (&NEXT-IS X)
     (COND ((ISNUMBER) (EQUAL X (&TOKEN-OF &INPUT)))
	   ((ISSTRING) (AND (*STRINGP X) (EQUAL (EXPLODE X) (EXPLODE (&TOKEN-OF &INPUT))))))))

~ An S-expression, after a quote if there is one.
(DE SEXPRESSION NIL (COND ((ISSEXPRESSION) (&SKIP @') (&READ-DATUM)) (T (FAILURE))))

(DE &AT-END NIL (&SIGNP @$EOF$))

(DE &END-MARK NIL @_EOF_)
(DE &ENDED NIL (OR (NEXT (&END-MARK)) (&AT-END)))

(DE &READ-DATUM NIL
 (COND ((NOT (EQ (&TYPE-OF (&HERE)) (&DELIMITER))) (&PASS-TOKEN))
       ((&SIGNP @/() (&PASS-TOKEN) (&READ-DATA NIL))
       ((&SIGNP @') (&PASS-TOKEN) (LIST @QUOTE (&READ-DATUM)))
       ((OR (&SIGNP @/)) (&SIGNP @/.) (&SIGNP @;) (&AT-END)) (ERROR "MISSING S-EXPRESSION"))
       ((AND (&SIGNP @-) (NULL (CDR (&AFTER &INPUT))) (NUMBERP (&PEEK)))
	(SCANATOM)
	(RPLACA (CDR (RPLACA &INPUT (MINUS SCNVAL))) (&NUMBER))
	(&PASS-TOKEN))
       (T (&PASS-TOKEN))))

(DE &READ-DATA (DONE)
 (COND ((NOT (EQ (&TYPE-OF (&HERE)) (&DELIMITER))) (&READ-DATA (CONS (&PASS-TOKEN) DONE)))
       ((&SIGNP @/)) (&PASS-TOKEN) (*NREVERSE DONE))
       ((&SIGNP @/,) (&PASS-TOKEN) (&READ-DATA DONE))
       ((OR (&SIGNP @;) (&AT-END)) (ERROR "MISSING )"))
       ((AND DONE (&SIGNP @/.))
	(&PASS-TOKEN)
	(SETQ DONE (NCONC (*NREVERSE DONE) (&READ-DATUM)))
	(COND ((&SKIP @/)) DONE) (T (ERROR "MISSING )"))))
       (T (&READ-DATA (CONS (&READ-DATUM) DONE)))))

(DE &OCTAL-NUMBER NIL ((LAMBDA (IBASE) (&HERE)) 8.) (NUMBER))

~ Passes over all up to the next semicolon.
(DE SKIP_TO_SEMI (IGNORED)
 (COND ((NOT (OR (&SIGNP @;) (&AT-END))) (&PASS-TOKEN) (SKIP_TO_SEMI NIL))))

~ LAP, up to its NIL, which LISP reads in octal.  To LISP a semicolon is a letter.
(DE &LAP-TEXT NIL
 (PROG (ITEMS IBASE *EOF)
	(SETQ IBASE 8.)
	(SETQ *EOF @$EOF$)
   NEXT	(COND ((EQ (CAR (SETQ ITEMS (CONS (READ) ITEMS))) *EOF) (ERROR "MISSING NIL AFTER INLINE"))
	      ((EQ (CAR ITEMS) @NIL;) (RPLACA ITEMS NIL) (SETQ &INPUT (LIST @; (&DELIMITER) NIL)))
	      ((CAR ITEMS) (GO NEXT)))
	(RETURN (*NREVERSE ITEMS))))
