~ Reading and writing files.  A file is a list of a device and a name.  A SOURCE
~ is a file, or (NIL . forms) for forms that are in core.

~ So many pairs of source are held in core, which spares reading them again.
(SETQ *HELD-PAIRS 24000.)
(DECLARE (SPECIAL *HELD-PAIRS %HELD))

(DF COMPL (FILES)
 (PROG (DEVICE FILE)
	(SETQ DEVICE @DSK:)
   NEXT	(COND ((NULL FILES) (RETURN NIL)))
	(SETQ FILE (CAR FILES))
	(SETQ FILES (CDR FILES))
	(COND ((*DEVICEP FILE) (SETQ DEVICE FILE))
	      (T (*COMPILE (LIST DEVICE FILE)
			   (LIST @DSK: (CONS (COND ((ATOM FILE) FILE) (T (CAR FILE))) @LAP)))))
	(GO NEXT)))

(DE %IN-COREP (SOURCE) (NULL (CAR SOURCE)))

~ The source's forms in core, or the source itself if they are too many.
(DE %HOLD-SOURCE (SOURCE)
 (PROG (%HELD LIMIT)
	(COND ((%IN-COREP SOURCE) (RETURN SOURCE)))
	(SETQ LIMIT (*PLUS (SPEAK) *HELD-PAIRS))
	(*EACH-FORM SOURCE
		    (FUNCTION
		     (LAMBDA (FORM)
		      (SETQ %HELD (COND ((*LESS (SPEAK) LIMIT) (CONS FORM %HELD)))))))
	(RETURN (COND (%HELD (CONS NIL (*NREVERSE %HELD))) (T SOURCE)))))

~ Applies ACTION to each form of a source.
(DE *EACH-FORM (SOURCE ACTION)
 (PROG (OLD FORM)
	(COND ((%IN-COREP SOURCE) (RETURN (MAPC ACTION (CDR SOURCE)))))
	(SETQ OLD (INC (EVAL (CONS @INPUT (CONS @%SOURCE SOURCE))) NIL))
   NEXT	(SETQ FORM ((LAMBDA (*EOF) (READ)) @$EOF$))
	(COND ((EQ FORM @$EOF$) (RETURN (INC OLD T))))
	(*APPLY1 FORM ACTION)
	(GO NEXT)))

~ The same, while the output goes to a new file, with numbers that read back.
~ After an error there is no new file.
(DE *WRITE-FORMS (SOURCE TARGET BASE ACTION)
 (PROG (*NOPOINT *DIGITS OLD WIDTH DONE)
	(SETQ *DIGITS 10.)
	(SETQ WIDTH (LINELENGTH NIL))
	(SETQ OLD (OUTC (EVAL (CONS @OUTPUT (CONS @%TARGET TARGET))) NIL))
	(LINELENGTH 60000000.)
	(SETQ DONE (ERRSET (*EACH-FORM SOURCE ACTION)))
	(LINELENGTH WIDTH)
	(COND ((NULL DONE) (*DISCARD @%TARGET) (OUTC OLD NIL) (ERR NIL)))
	(OUTC OLD T)))

~ HEAD is (name kind), and ITEMS the labels and instructions, ending in NIL.
(DE %WRITE-LAP (HEAD ITEMS)
 (TERPRI (PRIN1 (CONS @LAP HEAD)))
 (*PRINT-ITEMS ITEMS)
 (TERPRI))

~ Prints "WARNING: IN function, " and the pieces, where errors go.
(DE %WARN (PIECES)
 (PROG (OLD BASE *NOPOINT)
	(COND (%QUIET (RETURN NIL)))
	(SETQ BASE 10.)
	(SETQ *NOPOINT T)
	(SETQ OLD (OUTC @*LOG NIL))
	(*FRESHLINE)
	(MAPC @PRINC (APPEND (LIST "WARNING: IN " %NAME ", ") PIECES))
	(TERPRI)
	(OUTC OLD NIL)))

(DE %FAIL (WHAT WHY) (*ERROR (LIST WHAT @IN %NAME) WHY))
