~ The scanner, in LISP (AIM-135, section 7.2).  SCAN.MAC gives the same tokens,
~ faster.  Each reads one to &SCANVAL, and gives its type.

(SETQ &START BPORG)		~ where the translator's code begins

(DECLARE (DM &READ-TOKEN (X) @(COND (&MACHINE (SCANATOM)) (T (&SCAN-IN-LISP)))))

(DE &SCAN NIL (SETQ &SCANTYPE (&READ-TOKEN)))

~ A character's &CLASS is LETTER, IGNORE, or NIL.  A digit is read as a number.
(DE &SCAN-IN-LISP NIL
 (PROG (C)
   NEXT	(COND ((NUMBERP (SETQ C (READCH))) (*UNREAD) (RETURN (&SCAN-NUMBER)))
	      ((EQ (GET C @&CLASS) @IGNORE) (GO NEXT))
	      ((EQ C @%) (&SCAN-UNTIL C) (GO NEXT))
	      ((OR (GET C @&CLASS) (EQ C @?)) (RETURN (&SCAN-NAME C NIL)))
	      ((EQ C @/") (RETURN (&SCAN-STRING (&SCAN-UNTIL C))))
	      ((AND (EQ C @/.) (NUMBERP (&PEEK))) (*UNREAD) (RETURN (&SCAN-NUMBER))))
	(RETURN (&TOKEN C (&DELIMITER)))))

(DE &TOKEN (VALUE TYPE) (SETQ &SCANVAL VALUE) TYPE)

(DE &PEEK NIL (PROG2 NIL (READCH) (*UNREAD)))

~ The characters up to END, last first, with END at both ends.
(DE &SCAN-UNTIL (END)
 (PROG (TEXT)
	(SETQ TEXT (LIST END))
	(SETQ &OPENED (PGLINE))
   NEXT	(COND ((EQ (CAR (SETQ TEXT (CONS (READCH) TEXT))) *EOF) (RETURN (*UNREAD)))
	      ((NOT (EQ (CAR TEXT) END)) (GO NEXT)))
	(SETQ &OPENED NIL)
	(RETURN TEXT)))

(DE &SCAN-STRING (TEXT)
 (COND (TEXT (&TOKEN (*NAME (REVERSE TEXT)) (&STRING))) (T (&SCAN-IN-LISP))))

~ NAME has the letters so far, last first.  A comment may stand among them, and
~ ? makes a letter of any character.
(DE &SCAN-NAME (C NAME)
 (COND ((OR (NUMBERP C) (EQ (GET C @&CLASS) @LETTER)) (&SCAN-LETTER C NAME))
       ((EQ C @%) (&SCAN-UNTIL C) (&SCAN-NAME (READCH) NAME))
       ((NOT (EQ C @?)) (*UNREAD) (&TOKEN (INTERN (*NAME (REVERSE NAME))) (&IDENTIFIER)))
       ((EQ (SETQ C (READCH)) *EOF) (&TOKEN C (&DELIMITER)))
       (T (&SCAN-LETTER C NAME))))

(DE &SCAN-LETTER (C NAME)
 (&SCAN-NAME (READCH) (CONS (COND ((AND *FOLD (GET C @&CAPITAL)) (GET C @&CAPITAL)) (T C)) NAME)))

~ number = digits ["." digits] ["E" ["+" | "-"] digits].  Its value is NIL if it
~ is too large.
(DE &SCAN-NUMBER NIL
 (PROG (TEXT)
	(SETQ TEXT (&SCAN-MORE @(/.) (&SCAN-DIGITS NIL)))
	(SETQ TEXT (&SCAN-MORE (COND (*FOLD @(E /e)) (T @(E))) TEXT))
	(SETQ TEXT (ERRSET (READLIST (REVERSE TEXT)) NIL))
	(RETURN (&TOKEN (COND (TEXT (CAR TEXT))) (&NUMBER)))))

(DE &SCAN-DIGITS (TEXT)
 (COND ((NUMBERP (&PEEK)) (&SCAN-DIGITS (CONS (READCH) TEXT))) (T TEXT)))

~ Adds one of the MARKS, a sign after an E, and digits, if they are all there.
(DE &SCAN-MORE (MARKS TEXT)
 (PROG (MORE)
	(COND ((NOT (MEMQ (READCH) MARKS)) (GO NONE)))
	(SETQ MORE (CONS (CAR MARKS) TEXT))
	(COND ((AND (EQ (CAR MARKS) @E) (MEMQ (&PEEK) @(+ -)))
	       (SETQ MORE (CONS (READCH) MORE))
	       (COND ((NOT (NUMBERP (&PEEK))) (*UNREAD) (GO NONE)))))
	(COND ((NUMBERP (&PEEK)) (RETURN (&SCAN-DIGITS MORE))))
   NONE	(*UNREAD)
	(RETURN TEXT)))
