~ The tokens of 1969, as rows of the kind that mlisp/tokens.lsp describes.

(SETQ &PLAIN @(NIL 0 0 NIL))
(SETQ &STOPPER @(&OTHER -1 -1 NIL))
(SETQ &QUIET NIL)
(SETQ &EXTENSION @M69)

(DE &RESERVE (&KIND &TOKENS)
 (MAPC (FUNCTION
	(LAMBDA (&X) (PUTPROP (CAR &X) (APPEND (LIST (CAR &X) -1 -1 NIL) (CDR &X)) &KIND)))
       &TOKENS))

(&RESERVE @&WORD
	  @((BEGIN . &BLOCK) (IF . &IF) (FOR . &FOR-LOOP) (WHILE . &WHILE-LOOP)
	    (DO . &UNTIL-LOOP) (COLLECT . &UNTIL-LOOP) (NEW) (SPECIAL) (END) (THEN) (ELSE) (IN)
	    (ON) (TO) (BY) (UNTIL)))

(&RESERVE @&SIGN
	  @((/( . &PARENTHESES) (< . &LIST) (' . &QUOTED) (# . &LAMBDA) (/)) (>) (/,) (;) (:)
	    (/.) (←) ($EOF$)))

(MAPC (FUNCTION (LAMBDA (&X) (PUTPROP (CAR &X) (CONS @&FOR-SHORT (CONS 4 (CADR &X))) @&SIGN)))
      @((* TIMES) (// QUOTIENT) (+ PLUS) (- DIFFERENCE) (/@ APPEND) (= EQUAL) (& AND)))

~ How the compiler puts each loop in line.  T is for DO, and NIL for COLLECT.
(MAPC (FUNCTION
       (LAMBDA (&X)
	(PUTPROP (CAR &X) (CDR &X) @&IN-LINE)
	(PUTPROP (CAR &X) (CONS NIL (CONS @&OPEN-LOOP (CAR &X))) @%OPEN)))
      @((:FORDO &LIST-LOOP T) (:FORLIST &LIST-LOOP NIL) (:FORLOOP &COUNTING-LOOP)
	(:WHILEDO &WHILE-IN-LINE T) (:WHILELIST &WHILE-IN-LINE NIL)
	(:DUNTIL &UNTIL-IN-LINE T) (:LUNTIL &UNTIL-IN-LINE NIL)))

~ LOAD reads "SCAN" and an altmode from the terminal.  Only ! is added to the letters.
(SCANNER1INIT)
(GETSYM SUBR SCANINIT LETTER IGNORE SCANATOM)
(SCANINIT @% @% @/" @/" 0)
(LETTER @!)
(MAPC @IGNORE @(40 11 12 13 14 15 175))
(SETQ &MACHINE T)
(&SEAL)
