~ Reading.  Only columns 1 to 72 of a card count, and a token may go on from
~ column 72 to the next card.

(DE &NEXT-CARD NIL (SETQ &CARD (&READ-CARD)))

~ The characters of a card.  One that is not full gets a blank at its end.
(DE &READ-CARD NIL
 (PROG (C N CARD *EOF)
	(SETQ *EOF @$EOF$)
	(SETQ N 0)
	(INC &DECK NIL)
   NEXT	(COND ((EQ (SETQ C (TYI)) *EOF) (SETQ CARD (LIST C)))
	      ((EQ C 10.) (COND ((*LESS N 72.) (SETQ CARD (CONS @/  CARD)))))
	      ((MEMQ C @(12. 13.)) (GO NEXT))
	      ((*GREAT (SETQ N (ADD1 N)) 72.)
	       (COND ((AND (MEMQ C @(40. 41.)) (NULL &CUT)) (SETQ &CUT (CDR (PGLINE)))))
	       (GO NEXT))
	      (T (SETQ CARD (CONS (&CHARACTER C) CARD)) (GO NEXT)))
	(INC NIL NIL)
	(RETURN (*NREVERSE CARD))))

~ A digit is a number, and a small letter a capital.
(DE &CHARACTER (CODE)
 (COND ((LESSP 47. CODE 58.) (*DIF CODE 48.))
       ((LESSP 96. CODE 123.) (&CHARACTER (*DIF CODE 32.)))
       ((EQ CODE 9.) @/ )
       (T (INTERN (ASCII CODE)))))

(DE &LOOK NIL (CAR (COND (&CARD) (T (&NEXT-CARD)))))

~ The character N places after the next one.
(DE &AHEAD (N)
 (PROG (L)
	(&LOOK)
	(SETQ L &CARD)
   NEXT	(COND ((OR (ZEROP N) (MEMQ (CAR L) @(/  $EOF$))) (RETURN (CAR L)))
	      ((NULL (CDR L)) (RPLACD L (&READ-CARD))))
	(SETQ L (CDR L))
	(SETQ N (SUB1 N))
	(GO NEXT)))

(DE &TAKE NIL
 (COND ((EQ (&LOOK) @$EOF$) @$EOF$) (T (PROG2 NIL (CAR &CARD) (SETQ &CARD (CDR &CARD))))))

(DE &SKIP (C) (COND ((EQ (&LOOK) C) (&TAKE) T)))

(DE &NONBLANK NIL (COND ((MEMQ (&LOOK) @(/  /,)) (&TAKE) (&NONBLANK)) (T (&LOOK))))

~ Notes a syntax error, whose atom stands in the text.
(DE &WRONG (ATOM) (COND ((NULL &FAULTY) (SETQ &FAULTY ATOM))) ATOM)

(DE $READ NIL
 (COND ((EQ (&NONBLANK) @$EOF$) (&WRONG @EOF))
       ((&SKIP @/() (COND ((&DOTP) (&REST (LIST (&WRONG @ERRB)))) (T (&REST NIL))))
       ((OR (&SKIP @/)) (&DOTP)) (&WRONG @ERRA))
       (T (&ATOM))))

(DE &DOTP NIL (&NONBLANK) (&SKIP @/.))

~ The rest of a list.  DONE has its elements so far, last first.
(DE &REST (DONE)
 (COND ((EQ (&NONBLANK) @$EOF$) (&WRONG @EOF) (*NREVERSE DONE))
       ((&SKIP @/)) (*NREVERSE DONE))
       ((NOT (&DOTP)) (&REST (CONS ($READ) DONE)))
       ((MEMQ (&NONBLANK) @(/) /.)) (&SKIP @/.) (&REST (CONS (&WRONG @DOTERR2) DONE)))
       (T (&AFTER-DOT DONE ($READ)))))

(DE &AFTER-DOT (DONE X)
 (&NONBLANK)
 (COND ((&SKIP @/)) (NCONC (*NREVERSE DONE) X)) (T (&REST (CONS (&WRONG @DOTERR1) (CONS X DONE))))))

~ $$ and a character bracket any name:  $$$A B$  is the atom "A B".
(DE &ATOM NIL
 (COND ((OR (NUMBERP (&LOOK)) (AND (MEMQ (&LOOK) @(+ -)) (NUMBERP (&AHEAD 1)))) (&NUMBER))
       ((AND (EQ (&LOOK) @$) (EQ (&AHEAD 1) @$)) (&TAKE) (&TAKE) (&SYMBOL (&BRACKETED (&TAKE) NIL)))
       (T (&SYMBOL (&LETTERS NIL)))))

~ Blanks after the first are only the padding of a card.
(DE &BRACKETED (END DONE)
 (COND ((&SKIP END) (*NREVERSE DONE))
       ((OR (EQ (&LOOK) @$EOF$) (*GREAT (LENGTH DONE) 82.)) (&WRONG @?) DONE)
       ((AND (EQ (&LOOK) @/ ) DONE (EQ (CAR DONE) @/ )) (&TAKE) (&BRACKETED END DONE))
       (T (&BRACKETED END (CONS (&TAKE) DONE)))))

(DE &LETTERS (DONE)
 (COND ((MEMQ (&LOOK) @(/  /, /( /) /. $EOF$)) (*NREVERSE DONE))
       ((OR (NUMBERP (&LOOK)) ($LITER (&LOOK)) (MEMQ (&LOOK) @(+ - * // = $)))
	(&LETTERS (CONS (&TAKE) DONE)))
       (T (&TAKE) (&LETTERS (CONS (&WRONG @?) DONE)))))

(DE &SYMBOL (LETTERS)
 (COND ((*GREAT (LENGTH LETTERS) 82.) (&WRONG @?))
       (T (&ENLIST (INTERN (*NAME (COND (LETTERS) (T @(/ )))))))))

~ Puts an atom on the user's object list, once.
(DE &ENLIST (X)
 (COND ((NOT (GET X @&LISTED)) (PUTPROP X T @&LISTED) (NCONC &OBLIST (LIST X))))
 X)

(DE &DIGIT-LIST NIL (COND ((NUMBERP (&LOOK)) (CONS (&TAKE) (&DIGIT-LIST)))))

(DE &SCALE NIL
 (COND ((&SKIP @-) (MINUS (&SCALE)))
       (T (&SKIP @+)
	  ((LAMBDA (DIGITS) (COND ((*GREAT (LENGTH DIGITS) 4) 9999.) (T (WINTEGER DIGITS 10.))))
	   (&DIGIT-LIST)))))

~ 12  1.5  1.5E3  7.E2  17Q  17Q3, which is shifted three bits.  A number out of
~ range is a syntax error.
(DE &NUMBER NIL
 (PROG (NEGATIVE DIGITS LOGICAL X)
	(SETQ NEGATIVE (&SKIP @-))
	(&SKIP @+)
	(SETQ DIGITS (&DIGIT-LIST))
	(SETQ LOGICAL (EQ (&LOOK) @Q))
	(RETURN (COND ((ATOM (SETQ X (ERRSET (&UNSIGNED DIGITS)))) (&WRONG @?))
		      ((NOT NEGATIVE) (CAR X))
		      (LOGICAL (&WHOLE (&COMPLEMENT (&HALVES (CAR X)))))
		      (T (WMINUS (CAR X)))))))

~ Is the next character a decimal point, rather than the dot of a pair?
(DE &POINTP NIL
 (AND (EQ (&LOOK) @/.)
      (OR (NUMBERP (&AHEAD 1))
	  (MEMQ (&AHEAD 1) @(/  /) /,))
	  (AND (EQ (&AHEAD 1) @E) (NUMBERP (&AHEAD (COND ((MEMQ (&AHEAD 2) @(+ -)) 3) (T 2))))))))

(DE &UNSIGNED (DIGITS)
 (PROG (FRACTION)
	(COND ((&SKIP @Q)
	       (COND ((OR (MEMQ 8. DIGITS) (MEMQ 9. DIGITS)) (ERR NIL)))
	       (RETURN (&WHOLE (&SHIFTED (&HALVES-OF (&LONG-OF DIGITS 8.)) (&SCALE)))))
	      ((&POINTP) (&TAKE) (SETQ FRACTION (&DIGIT-LIST)))
	      ((NOT (EQ (&LOOK) @E)) (RETURN (WINTEGER DIGITS 10.))))
	(RETURN
	 (WREAL (APPEND DIGITS FRACTION)
		(*DIF (COND ((&SKIP @E) (&SCALE)) (T 0)) (LENGTH FRACTION))))))

~ The functions on characters.

(DE $LITER (C)
 (AND (ATOM C) (NOT (WNUMBERP C)) (NULL (CDR (EXPLODEC C))) (LESSP 64. (*CODE C) 91.)))

(DE $DIGIT (C) (MEMQ C @(0 1 2 3 4 5 6 7 8. 9.)))
(DE $OPCHAR (C) (MEMQ C @(+ - * // =)))
(DE $DASH (C) (EQ C @-))
(DE $UNPACK (X) (COND ((WNUMBERP X) (WTEXT X)) ((ATOM X) (EXPLODEC X))))
(DE $PACK (C) (SETQ &PACKED (APPEND &PACKED ($UNPACK C))) NIL)
(DE &UNPACKED NIL (PROG2 NIL &PACKED (SETQ &PACKED NIL)))
(DE $MKATOM NIL (&SYMBOL (&UNPACKED)))
(DE $NUMOB NIL ((LAMBDA (&CARD) (&NUMBER)) (APPEND (&UNPACKED) @(/ ))))
(DE $ADVANCE NIL (CAR ($CSET @CURCHAR (COND (&CARD (&TAKE)) (T (&NEXT-CARD) @$EOR$)))))
(DE $STARTREAD NIL (&NEXT-CARD) ($ADVANCE))
(DE $ENDREAD NIL (SETQ &CARD NIL) (CAR ($CSET @CURCHAR @$EOR$)))
