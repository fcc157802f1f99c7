~ The tokens of 1969, as rows of the kind that mlisp/tokens.lsp describes.

(SETQ &PLAIN @(NIL 0 0 NIL))
(SETQ &STOPPER @(&OTHER -1 -1 NIL))
(SETQ &QUIET NIL)
(SETQ &EXTENSION @M69)

(DE &RESERVE (&KIND &TOKENS)
 (MAPC (FUNCTION (LAMBDA (&X) (PUTPROP (CAR &X) (APPEND (LIST (CAR &X) -1 -1 NIL) (CDR &X)) &KIND))) &TOKENS))

(&RESERVE @&WORD
 @((BEGIN . &BLOCK) (IF . &IF) (FOR . &FOR-LOOP) (WHILE . &WHILE-LOOP) (DO . &UNTIL-LOOP) (COLLECT . &UNTIL-LOOP)
   (NEW) (SPECIAL) (END) (THEN) (ELSE) (IN) (ON) (TO) (BY) (UNTIL)))

(&RESERVE @&SIGN @((/( . &PARENTHESES) (< . &LIST) (' . &QUOTED) (# . &LAMBDA) (/)) (>) (/,) (;) (:) (/.) (←) ($EOF$)))

(MAPC (FUNCTION (LAMBDA (&X) (PUTPROP (CAR &X) (CONS @&FOR-SHORT (CONS 4 (CADR &X))) @&SIGN)))
      @((* TIMES) (// QUOTIENT) (+ PLUS) (- DIFFERENCE) (/@ APPEND) (= EQUAL) (& AND)))

~ The compiler must let the interpreter see the variables of a loop.
(MAPC (FUNCTION (LAMBDA (&X) (PUTPROP &X (CONS NIL (CONS @%OPEN-EVAL &X)) @%OPEN)))
      @(:FORDO :FORLIST :FORLOOP :WHILEDO :WHILELIST :DUNTIL :LUNTIL))

~ LOAD reads "SCAN" and an altmode from the terminal.  Only ! is added to the letters.
(SCANNER1INIT)
(GETSYM SUBR SCANINIT LETTER IGNORE SCANATOM)
(SCANINIT @% @% @/" @/" 0)
(LETTER @!)
(MAPC @IGNORE @(40 11 12 13 14 15 175))
(SETQ &MACHINE T)
(&SEAL)
