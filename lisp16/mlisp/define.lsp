~ DEFINE, which changes the tables of tokens.

(DECLARE
 (SPECIAL &SYMBOL &TYPE	~ what the clause defines, and its type
	  &PREFIX)	~ not NIL if the clause has that word
 (DM &CONSTANTP (X) @(OR (EQ &SCANTYPE (&STRING)) (EQ &SCANTYPE (&NUMBER)))))

~ define = "DEFINE" clause {"," clause}
~ clause = symbol ["PREFIX"] [abbreviation] [integer integer]
~ Symbols are taken as they are written.  The token after a clause is read
~ before the clause takes effect.
(DE &DEFINES NIL
 (PROG (&SYMBOL &TYPE &PREFIX &SHORT &ROW0)
   NEXT	(&SCAN)
	(COND ((OR (&CONSTANTP) (EQ &SCANVAL *EOF)) (&BAD-DATUM "A SYMBOL TO DEFINE")))
	(SETQ &SYMBOL &SCANVAL)
	(SETQ &TYPE &SCANTYPE)
	(&SCAN)
	(COND ((SETQ &PREFIX (AND (EQ &SCANVAL @PREFIX) (EQ &SCANTYPE (&IDENTIFIER))))
	       (&MAKE-PREFIX &SYMBOL)
	       (&SCAN)))
	(SETQ &SHORT NIL)
	(COND ((&ABBREVIATIONP) (SETQ &SHORT (CONS &SCANTYPE &SCANVAL)) (&SCAN)))
	(COND ((OR (EQ &SCANTYPE (&NUMBER)) (&MARKP @-)) (&SET-POWERS (&POWER) (&POWER)))
	      ((NOT (OR &PREFIX &SHORT))
	       (&BAD-DATUM "PREFIX, AN ABBREVIATION OR BINDING POWERS")))
	(SETQ &ROW0 (&CLASSIFY))
	(COND (&SHORT (&ABBREVIATE (CAR &SHORT) (CDR &SHORT))))
	(COND ((&MARKP @/,) (GO NEXT)))
	(SETQ &ROW &ROW0)
	(&RESOLVE)))

~ A comma or a semicolon is an abbreviation only if nothing else could be.
(DE &ABBREVIATIONP NIL
 (COND ((&CONSTANTP) NIL)
       ((EQ &SCANTYPE (&IDENTIFIER)) (NOT (AND &PREFIX (EQ &SCANVAL @END))))
       ((MEMQ &SCANVAL @(/, ;)) (NOT &PREFIX))
       ((EQ &SCANVAL @-) (NOT (NUMBERP (&PEEK))))
       (T (NOT (EQ &SCANVAL *EOF)))))

(DE &POWER NIL
 (COND ((&MARKP @-) (&SCAN) (MINUS (&POWER)))
       ((AND (EQ &SCANTYPE (&NUMBER)) &SCANVAL) (PROG2 NIL &SCANVAL (&SCAN)))
       (T (&BAD-DATUM "A BINDING POWER"))))

~ A sign passes the powers on to the function that it stands for.  The arrow
~ may be given those that it has.
(DE &SET-POWERS (&LEFT &RIGHT)
 (PROG (&OLD)
	(COND ((AND (EQ &TYPE (&DELIMITER))
		    (SETQ &OLD (GET &SYMBOL @&SIGN))
		    (EQ (&KEY-OF &OLD) @&FOR-SHORT))
	       (SETQ &SYMBOL (&TOKEN-MEANT &OLD))
	       (SETQ &TYPE (&IDENTIFIER))))
	(SETQ &OLD (GET &SYMBOL @&WORD))
	(COND ((AND (EQ &SYMBOL @←) (EQ &LEFT 1001.) (EQ &RIGHT 0)))
	      ((OR (EQ &TYPE (&DELIMITER)) (AND &OLD (&KEY-OF &OLD)))
	       (&COMPLAIN "ONLY A FUNCTION CAN HAVE BINDING POWERS"))
	      (T (PUTPROP &SYMBOL
			  (LIST NIL &LEFT &RIGHT (COND ((AND &OLD (&PREFIX-OF &OLD)) &RIGHT)))
			  @&WORD)))))

~ Makes the token &NAME, of the type &KIND, stand for &SYMBOL.
(DE &ABBREVIATE (&KIND &NAME)
 (SETQ &KIND (COND ((EQ &KIND (&DELIMITER)) @&SIGN) (T @&WORD)))
 (COND ((NOT (GET &NAME @&FIRST)) (PUTPROP &NAME (GET &NAME &KIND) @&FIRST)))
 (PUTPROP &NAME (CONS @&FOR-SHORT (CONS &TYPE &SYMBOL)) &KIND))
