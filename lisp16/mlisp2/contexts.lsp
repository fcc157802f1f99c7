~ Contexts and SELECT, on the decision points of BACK.MAC.

~ A point starts with three lists of notes, each note being (place . contents): the
~ values and the properties to put back, and the changes that are to outlast it.
(DECLARE (*PARTS (&OLD-VALUES CAR) (&OLD-PROPERTIES CADR) (&KEPT CADDR)))

(DE CONTEXT NIL (LENGTH &POINTS))

(DE FLUSH NIL (SETQ &POINTS NIL))

(DE &UNDECIDE NIL (COND (&POINTS (&CUT (CDR &POINTS)))) T)

~ Gives NIL.  If a failure comes back, it gives T, and its decision point is gone.
(DE &CHOICE NIL (AND (&DECIDE T) (&UNDECIDE)))

~ The point of a REP's cycle, which is cut off before the pattern's function returns.
~ Compiled code need not copy P for that, and init.lsp tells the compiler so.
(DE &CYCLE-POINT NIL (&DECIDE T))

~ Makes a decision point of no more use, though later ones may stay.
(DE &RETIRE (POINTS) (COND ((EQ POINTS &POINTS) (&UNDECIDE)) (POINTS (RPLACA (CDDDAR POINTS) NIL))))

~ A running program that has looked at the input is parsing too.
(DE &NO-DECISION NIL
 (COND ((OR &PARSING (CDR &INPUT)) (ERROR (&EXPLAINED "SYNTAX ERROR")))
       (T (*ERROR @FAILURE "HAS NO DECISION POINT TO GO BACK TO"))))

(DE &CONTEXTS-FULL NIL
 (FLUSH)
 (*ERROR @CONTEXT "STACK IS FULL: THERE ARE TOO MANY DECISION POINTS"))

~ SELECT.  The last four arguments are functions of what is left of the domain.
(DE &SLCT (DOMAIN VALUE SUCCESSOR UNLESS FINALLY)
 (PROG NIL
   NEXT	(COND ((&CHOICE) (SETQ DOMAIN (APPLY SUCCESSOR (LIST DOMAIN))) (GO NEXT))
	      ((NULL (APPLY UNLESS (LIST DOMAIN))) (RETURN (APPLY VALUE (LIST DOMAIN)))))
	(&UNDECIDE)
	(RETURN (APPLY FINALLY (LIST DOMAIN)))))

~ Each decision point after context N is told to set the new value again after
~ a failure, and context N itself is left to undo the change.  An N of NIL is 0.
(DE SET_CONTEXT (ATOM VALUE INDICATOR N)
 (PROG (POINTS POINT NEW OLD)
	(COND ((EQ INDICATOR @VALUE)
	       (SETQ NEW (CONS (*CELL ATOM) VALUE))
	       (SETQ OLD (CONS (CAR NEW) (CDAR NEW))))
	      (T (SETQ NEW (LIST (CONS ATOM INDICATOR) VALUE))
		 (SETQ OLD (CONS (CAR NEW)
				 (COND ((GETL ATOM (LIST INDICATOR))
					(LIST (GET ATOM INDICATOR))))))))
	(SETQ POINTS &POINTS)
	(SETQ N (*DIF (CONTEXT) (COND (N) (T 0))))
   NEXT	(COND ((AND POINTS (*GREAT N 0))
	       (SETQ POINT (CAR POINTS))
	       (RPLACA (CDDR POINT) (CONS NEW (&ALL-BUT (CAR NEW) (&KEPT POINT))))
	       (SETQ OLD (&OLDEST (&OLDEST OLD (&OLD-VALUES POINT)) (&OLD-PROPERTIES POINT)))
	       (SETQ POINTS (CDR POINTS))
	       (SETQ N (SUB1 N))
	       (GO NEXT))
	      ((AND POINTS (NOT (AND (EQ INDICATOR @VALUE) (*BOUND ATOM))))
	       (SETQ POINT (COND ((EQ INDICATOR @VALUE) (CAR POINTS)) (T (CDAR POINTS))))
	       (RPLACA POINT
		       (CONS (&OLDEST OLD (CAR POINT)) (&ALL-BUT (CAR OLD) (CAR POINT))))))
	(RETURN
	 (COND ((EQ INDICATOR @VALUE) (SET ATOM VALUE)) (T (PUTPROP ATOM VALUE INDICATOR))))))

~ A place is a value cell, or (atom . indicator).
(DE &SAME-PLACE (X Y) (OR (EQ X Y) (AND (CAR X) (EQ (CAR X) (CAR Y)) (EQ (CDR X) (CDR Y)))))

(DE &ALL-BUT (PLACE NOTES)
 (COND ((NULL NOTES) NIL)
       ((&SAME-PLACE PLACE (CAAR NOTES)) (&ALL-BUT PLACE (CDR NOTES)))
       (T (CONS (CAR NOTES) (&ALL-BUT PLACE (CDR NOTES))))))

~ The last of the notes that is of the same place as NOTE, or else NOTE.
(DE &OLDEST (NOTE NOTES)
 (COND ((NULL NOTES) NOTE)
       (T (&OLDEST (COND ((&SAME-PLACE (CAR NOTE) (CAAR NOTES)) (CAR NOTES)) (T NOTE))
		   (CDR NOTES)))))

~ For LAP: a store into a special variable becomes the UUO that a failure can undo.
(DE &UNDOABLE (WORD)
 (COND ((AND (EQ (CAR WORD) @MOVEM) (NOT (ATOM (CADDR WORD))) (EQ (CAADDR WORD) @SPECIAL))
	(CONS 5000 (CDR WORD)))
       (T WORD)))
