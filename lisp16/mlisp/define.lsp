~ DEFINE, which changes the tables of tokens.

~ define = "DEFINE" clause {"," clause}
~ clause = symbol ["PREFIX"] [abbreviation] [integer integer]
~ Symbols are taken as they are written.  The token after a clause is read
~ before the clause takes effect.
(DE &DEFINES NIL
 (PROG (&SYMBOL &TYPE &PREFIX &SHORT &ROW0)
   NEXT	(&SCAN)
	(COND ((OR (MEMQ &SCANTYPE @(1 2)) (EQ &SCANVAL *EOF)) (&BAD-DATUM "A SYMBOL TO DEFINE")))
	(SETQ &SYMBOL &SCANVAL)
	(SETQ &TYPE &SCANTYPE)
	(&SCAN)
	(COND ((SETQ &PREFIX (AND (EQ &SCANVAL @PREFIX) (EQ &SCANTYPE 0))) (&MAKE-PREFIX &SYMBOL) (&SCAN)))
	(SETQ &SHORT NIL)
	(COND ((&ABBREVIATIONP) (SETQ &SHORT (CONS &SCANTYPE &SCANVAL)) (&SCAN)))
	(COND ((OR (EQ &SCANTYPE 2) (&MARKP @-)) (&SET-POWERS (&POWER) (&POWER)))
	      ((NOT (OR &PREFIX &SHORT)) (&BAD-DATUM "PREFIX, AN ABBREVIATION OR BINDING POWERS")))
	(SETQ &WRITTEN &SCANVAL)
	(SETQ &ROW0 (&CLASSIFY))
	(COND (&SHORT (&ABBREVIATE (CAR &SHORT) (CDR &SHORT))))
	(COND ((&MARKP @/,) (GO NEXT)))
	(SETQ &ROW &ROW0)
	(&RESOLVE)))

~ A comma or a semicolon is an abbreviation only if nothing else could be.
(DE &ABBREVIATIONP NIL
 (COND ((MEMQ &SCANTYPE @(1 2)) NIL)
       ((EQ &SCANTYPE 0) (NOT (AND &PREFIX (EQ &SCANVAL @END))))
       ((MEMQ &SCANVAL @(/, ;)) (NOT &PREFIX))
       ((EQ &SCANVAL @-) (NOT (NUMBERP (&PEEK))))
       (T (NOT (EQ &SCANVAL *EOF)))))

(DE &POWER NIL
 (COND ((&MARKP @-) (&SCAN) (MINUS (&POWER)))
       ((AND (EQ &SCANTYPE 2) &SCANVAL) (PROG2 NIL &SCANVAL (&SCAN)))
       (T (&BAD-DATUM "A BINDING POWER"))))

(DE &SET-POWERS (&LEFT &RIGHT)
 (PROG (&OLD)
	(COND ((AND (EQ &TYPE 3) (SETQ &OLD (GET &SYMBOL @&SIGN)) (EQ (CAR &OLD) @&FOR-SHORT))
	       (SETQ &SYMBOL (CDDR &OLD))
	       (SETQ &TYPE 0)))
	(SETQ &OLD (GET &SYMBOL @&WORD))
	(COND ((OR (EQ &TYPE 3) (AND &OLD (CAR &OLD))) (&COMPLAIN "ONLY A FUNCTION CAN HAVE BINDING POWERS"))
	      (T (PUTPROP &SYMBOL (LIST NIL &LEFT &RIGHT (COND ((AND &OLD (CADDDR &OLD)) &RIGHT))) @&WORD)))))

(DE &ABBREVIATE (&KIND &NAME)
 (SETQ &KIND (COND ((EQ &KIND 3) @&SIGN) (T @&WORD)))
 (COND ((NOT (GET &NAME @&FIRST)) (PUTPROP &NAME (GET &NAME &KIND) @&FIRST)))
 (PUTPROP &NAME (CONS @&FOR-SHORT (CONS &TYPE &SYMBOL)) &KIND))
