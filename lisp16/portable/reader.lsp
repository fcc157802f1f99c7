~ Characters, places and messages, for the translator.

(DECLARE
 (SPECIAL *SEEN		~ the characters of this line so far, the latest first
	  *AHEAD	~ those that have been given back
	  *LINE		~ the number of the line
	  *ENDED	~ T once the file has ended
	  *EOF *TOPDIGIT))

(SETQ *LINE 1)

~ Selecting a channel starts on its first line.
(DE *INC (NAME CLOSE)
 (SETQ *SEEN (SETQ *AHEAD (SETQ *ENDED NIL)))
 (SETQ *LINE 1)
 (INC NAME CLOSE))

(DE *OUTC (NAME CLOSE) (OUTC (COND ((NOT (EQ NAME @*LOG)) NAME)) CLOSE))

(DE *LINE-FEEDP (C) (AND (NOT (NUMBERP C)) (EQ (CHRVAL C) 12)))

(DE *READCH NIL
 (PROG (C)
	(COND (*AHEAD (SETQ C *AHEAD) (SETQ *AHEAD (CDR C)))
	      ((OR *ENDED (ATOM (SETQ C (ERRSET (READCH)))))
	       (COND ((NULL *EOF) (ERR @$EOF$)))
	       (SETQ *ENDED T)
	       (SETQ C (LIST *EOF)))
	      ((AND *SEEN (*LINE-FEEDP (CAR *SEEN))) (SETQ *SEEN NIL) (SETQ *LINE (ADD1 *LINE))))
	(SETQ *SEEN (CONS (CAR C) *SEEN))
	(RETURN (CAR C))))

(DE *UNREAD NIL
 (SETQ *AHEAD (CONS (CAR *SEEN) *AHEAD))
 (SETQ *SEEN (CDR *SEEN))
 NIL)

(DE *PGLINE NIL (CONS 1 *LINE))

~ The characters are those of a number.
(DE *READ-NUMBER (CHARACTERS)
 (SETQ *TOPDIGIT 0)
 (MAPC (FUNCTION
	(LAMBDA (C) (COND ((AND (NUMBERP C) (*GREAT C *TOPDIGIT)) (SETQ *TOPDIGIT C)))))
       CHARACTERS)
 (READLIST CHARACTERS))

(DE *ALL-SMALL (START END)
 (PROG (C UNTIL *EOF)
	(SETQ *EOF @$EOF$)
   NEXT	(COND ((EQ (SETQ C (*READCH)) *EOF) (RETURN T))
	      ((NUMBERP C))
	      (UNTIL (COND ((EQ (CHRVAL C) UNTIL) (SETQ UNTIL NIL))))
	      ((EQ (SETQ C (CHRVAL C)) START) (SETQ UNTIL END))
	      ((EQ C 42) (SETQ UNTIL C))
	      ((LESSP 100 C 133) (RETURN NIL)))
	(GO NEXT)))

(DE *FRESHLINE NIL (COND ((NOT (EQ (CHRCT) (LINELENGTH NIL))) (TERPRI))))

(DE *PLACE NIL (MAPC @PRINC (LIST "LINE " *LINE ": ")))

~ The line is shown as far as it has been read.
(DE *SHOWLINE NIL
 (TERPRI)
 (MAPC (FUNCTION (LAMBDA (C) (COND ((NOT (EQ C @$EOF$)) (PRINC C))))) (REVERSE *SEEN))
 (TERPRI))

(DE *DEVICEP (X) (COND ((ATOM X) (EQ (CAR (LAST (EXPLODEC X))) @:)) (T (NOT (ATOM (CDR X))))))

~ The genuine GET must not be given a number.
(DE *GET (X INDICATOR) (COND ((NOT (NUMBERP X)) (GET X INDICATOR))))
(DE *GETL (X INDICATORS) (COND ((NOT (NUMBERP X)) (GETL X INDICATORS))))

(DE *CALL (F) (APPLY F NIL))
(DE *CODE (C) (CHRVAL C))

~ The genuine kernel links a call when it is first made, and no sooner.
(DE *LINK (FROM TO) NIL)
