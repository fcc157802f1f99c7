~ Messages, and recovery from syntax errors.

~ Prints the pieces where errors go.  If &SHOW is PLACE, "file:line: " comes first,
~ and if it is LINE, the line itself follows as well.
(DE &SAY (&PIECES &SHOW)
 (PROG (&OLD &WIDTH BASE *NOPOINT)
	(SETQ BASE 10.)
	(SETQ *NOPOINT T)
	(SETQ &OLD (OUTC @*LOG NIL))
	(SETQ &WIDTH (LINELENGTH NIL))
	(LINELENGTH 1000.)
	(*FRESHLINE)
	(COND (&SHOW (*PLACE)))
	(&SAY-ALL &PIECES)
	(COND ((EQ &SHOW @LINE) (*SHOWLINE)) (T (TERPRI)))
	(LINELENGTH &WIDTH)
	(OUTC &OLD NIL)))

(DE &SAY-ALL (&PIECES) (COND ((ATOM &PIECES) (PRINC &PIECES)) (T (MAPC @&SAY-ALL &PIECES))))

(DE &SUMMARY NIL (&TALLY &ERRORS " ERROR" " DETECTED") (&TALLY &REDEFINED " FUNCTION" " REDEFINED"))

(DE &TALLY (&N &WHAT &HOW)
 (COND ((NOT (ZEROP &N)) (&SAY (LIST &N &WHAT (COND ((EQ &N 1) "") (T "S")) &HOW) NIL))))

(DE &REDEFINING NIL
 (SETQ &REDEFINED (ADD1 &REDEFINED))
 (&SAY (LIST "WARNING: " &SCANVAL " IS REDEFINED") @PLACE))

~ Reports an error, after which the parser can go straight on.
(DE &COMPLAIN (&PIECES) (SETQ &ERRORS (ADD1 &ERRORS)) (&SAY &PIECES @LINE))

~ Reports one, and leaves the statement.
(DE &FAIL (&PIECES) (&COMPLAIN &PIECES) (ERR @&SYNTAX))

(DE &EXPECTED (&WANTED)
 (&FAIL (COND (&OPENED
	       (LIST "THE STRING OR COMMENT THAT STARTS ON LINE " (CDR &OPENED) " HAS NO END"))
	      (T (LIST "EXPECTED "
		       &WANTED
		       ", FOUND "
		       (COND ((EQ &SCANVAL *EOF) "THE END OF THE FILE")
			     ((EQ &SCANTYPE (&STRING)) "A STRING")
			     ((EQ &SCANTYPE (&OPERATOR)) &WRITTEN)
			     (T &SCANVAL)))))))

~ Passes over the rest of a statement.  Any other error, or the end of the
~ file, ends all the blocks.
(DE &RECOVER (&WHY)
 (PROG (&DEPTH)
	(COND ((NOT (EQ &WHY @&SYNTAX)) (ERR &WHY)))
	(SETQ &DEPTH 0)
   NEXT	(COND ((OR (EQ &KEY *EOF) (*GREAT &ERRORS 99.)) (ERR @&ENDED))
	      ((AND (ZEROP &DEPTH) (MEMQ &KEY @(; END))) (RETURN NIL))
	      ((EQ &KEY @BEGIN) (SETQ &DEPTH (ADD1 &DEPTH)))
	      ((EQ &KEY @END) (SETQ &DEPTH (SUB1 &DEPTH))))
	(&NEXT)
	(GO NEXT)))
