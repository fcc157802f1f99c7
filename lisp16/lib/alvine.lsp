~ ALVINE edits an S-expression as a string of tokens, so that its parentheses
~ need not balance on the way.  (ED) starts it; docs/reference/library.md has its commands.
~
~ %LEFT has the tokens before the pointer, the nearest first, and %RIGHT those
~ after it.  A token is an atom; %OPEN, %CLOSE and %DOT stand for the marks.

(SETQ %LEFT NIL)
(SETQ %RIGHT NIL)
(SETQ %KIND NIL)		~ the indicator of the definition that G has got
(SETQ %OPEN (MAKNAM @(// /()))
(SETQ %CLOSE (MAKNAM @(// /))))
(SETQ %DOT (MAKNAM @(// /.)))

~ (EDFUN name) starts the editor on that function.
(DF EDFUN (%NAMES)
 (COND ((GETL (CAR %NAMES) @(EXPR FEXPR MACRO)) (%ED-GET (CAR %NAMES)) (ED))
       (T @UNEDITABLE)))

(DE ED NIL
 (PROG (%COUNT %COMMAND)
   NEXT	(TERPRI)
	(SETQ %COUNT 1)
	(COND ((NUMBERP (%ED-PEEK)) (SETQ %COUNT (%ED-NUMBER 0))))
	(SETQ %COMMAND (READCH))
	(COND ((EQ %COMMAND @↑) (RETURN NIL))
	      ((GET %COMMAND @%ED) (ERRSET (EVAL (GET %COMMAND @%ED))))
	      (T (*SKIPLINE) (PRINC "? THE COMMANDS ARE A B C D E F G I M P R S V W > < AND ↑")))
	(GO NEXT)))

(MAPC (FUNCTION (LAMBDA (%ROW) (PUTPROP (CAR %ROW) (CADR %ROW) @%ED)))
      @((A (%ED-SHOW (%ED-ALL) -1))
	(B (%ED-BALANCE (%ED-ALL) 0))
	(C (PRIN1 (%ED-SPAN %COUNT)))
	(D (%ED-DELETE %COUNT))
	(E (%ED-DELETE (%ED-SPAN %COUNT)))
	(F (%ED-FILE (READ) (READ)))
	(G (%ED-GET (READ)))
	(I (SETQ %LEFT (APPEND (REVERSE (%ED-STRING)) %LEFT)))
	(M (%ED-MOVE (%ED-SPAN %COUNT)))
	(P (%ED-PUT (READ)))
	(R (%ED-REPLACE (%ED-STRING) (%ED-STRING)))
	(S (%ED-SEARCH (%ED-STRING) %COUNT))
	(V (%ED-SHOW %RIGHT (%ED-SPAN 1)))
	(W (%ED-SHOW %RIGHT 3))
	(> (%ED-MOVE %COUNT))
	(< (%ED-MOVE (MINUS %COUNT)))))

~ Reading commands.

~ The next character that is not blank; an altmode is left for %ED-STRING.
(DE %ED-PEEK NIL
 (COND ((MEMQ (TYI) @(9. 10. 13. 32. 44.)) (%ED-PEEK))
       (T (*UNREAD) (PROG2 NIL (READCH) (*UNREAD)))))

(DE %ED-NUMBER (%N)
 (COND ((NUMBERP (%ED-PEEK)) (%ED-NUMBER (*PLUS (*TIMES %N 10.) (READCH)))) (T %N)))

~ The tokens up to an altmode, or a dollar sign that stands alone.
(DE %ED-STRING NIL
 ((LAMBDA (%C)
   (COND ((MEMQ (CHRVAL %C) @(36. 125.)) (READCH) NIL)
	 ((MEMQ %C @(/( /) /.))
	  (READCH)
	  (CONS (COND ((EQ %C @/() %OPEN) ((EQ %C @/)) %CLOSE) (T %DOT)) (%ED-STRING)))
	 (T (NCONC (%ED-TOKENS (READ) NIL) (%ED-STRING)))))
  (%ED-PEEK)))

~ Between S-expressions and tokens.

(DE %ED-TOKENS (%X %AFTER)
 (COND ((ATOM %X) (CONS %X %AFTER)) (T (CONS %OPEN (%ED-TAIL %X (CONS %CLOSE %AFTER))))))

(DE %ED-TAIL (%L %AFTER)
 (COND ((NULL %L) %AFTER)
       ((ATOM %L) (CONS %DOT (CONS %L %AFTER)))
       (T (%ED-TOKENS (CAR %L) (%ED-TAIL (CDR %L) %AFTER)))))

~ These two take their tokens from %REST.
(DE %ED-OBJECT NIL
 (PROG (%TOKEN)
	(COND ((NULL %REST) (%ED-FAIL "THE PARENTHESES DO NOT BALANCE")))
	(SETQ %TOKEN (CAR %REST))
	(SETQ %REST (CDR %REST))
	(COND ((OR (EQ %TOKEN %CLOSE) (EQ %TOKEN %DOT)) (%ED-FAIL "A ) OR A DOT IS OUT OF PLACE")))
	(RETURN (COND ((EQ %TOKEN %OPEN) (%ED-LIST)) (T %TOKEN)))))

(DE %ED-LIST NIL
 (COND ((AND %REST (EQ (CAR %REST) %CLOSE)) (SETQ %REST (CDR %REST)) NIL)
       ((AND %REST (EQ (CAR %REST) %DOT))
	(SETQ %REST (CDR %REST))
	(PROG2 NIL (%ED-OBJECT) (COND ((%ED-LIST) (%ED-FAIL "A ) OR A DOT IS OUT OF PLACE")))))
       (T (CONS (%ED-OBJECT) (%ED-LIST)))))

(DE %ED-FAIL (%WHY) (PRINC "? ") (PRINC %WHY) (ERR NIL))

~ The commands.

(DE %ED-ALL NIL (APPEND (REVERSE %LEFT) %RIGHT))

~ Prints so many tokens, or with a negative count, all.
(DE %ED-SHOW (%TOKENS %N)
 (PROG (%LAST)
	(SETQ %LAST %OPEN)
   NEXT	(COND ((OR (NULL %TOKENS) (ZEROP %N)) (RETURN NIL))
	      ((*LESS (CHRCT) 16.) (TERPRI))
	      ((NOT (OR (EQ %LAST %OPEN) (EQ (CAR %TOKENS) %CLOSE))) (PRINC " ")))
	(SETQ %LAST (CAR %TOKENS))
	(COND ((MEMQ %LAST (LIST %OPEN %CLOSE %DOT)) (PRINC %LAST)) (T (PRIN1 %LAST)))
	(SETQ %TOKENS (CDR %TOKENS))
	(SETQ %N (SUB1 %N))
	(GO NEXT)))

~ How a token changes the depth.
(DE %ED-STEP (%TOKEN) (COND ((EQ %TOKEN %OPEN) 1) ((EQ %TOKEN %CLOSE) -1) (T 0)))

(DE %ED-BALANCE (%TOKENS %DEPTH)
 (MAPC (FUNCTION (LAMBDA (%TOKEN) (SETQ %DEPTH (*PLUS %DEPTH (%ED-STEP %TOKEN))))) %TOKENS)
 (COND ((ZEROP %DEPTH) (PRINC "BAL"))
       (T (PRIN1 (ABS %DEPTH)) (PRINC (COND ((MINUSP %DEPTH) " RPS") (T " LPS"))))))

~ How many tokens the next N S-expressions have.
(DE %ED-SPAN (%N)
 (PROG (%REST)
	(SETQ %REST %RIGHT)
   NEXT	(COND ((*GREAT %N 0) (%ED-OBJECT) (SETQ %N (SUB1 %N)) (GO NEXT)))
	(RETURN (*DIF (LENGTH %RIGHT) (LENGTH %REST)))))

(DE %ED-MOVE (%N)
 (PROG NIL
   NEXT	(COND ((AND (*GREAT %N 0) %RIGHT)
	       (SETQ %LEFT (CONS (CAR %RIGHT) %LEFT))
	       (SETQ %RIGHT (CDR %RIGHT))
	       (SETQ %N (SUB1 %N))
	       (GO NEXT))
	      ((AND (MINUSP %N) %LEFT)
	       (SETQ %RIGHT (CONS (CAR %LEFT) %RIGHT))
	       (SETQ %LEFT (CDR %LEFT))
	       (SETQ %N (ADD1 %N))
	       (GO NEXT)))))

(DE %ED-DELETE (%N) ((LAMBDA (%LEFT) (%ED-MOVE %N)) NIL))

(DE %ED-STARTS (%STRING %TOKENS)
 (OR (NULL %STRING)
     (AND %TOKENS (EQUAL (CAR %STRING) (CAR %TOKENS)) (%ED-STARTS (CDR %STRING) (CDR %TOKENS)))))

~ Moves the pointer past the next occurrence, and says whether there was one.
(DE %ED-FIND (%STRING)
 (PROG (%REST %N)
	(SETQ %REST %RIGHT)
	(SETQ %N (LENGTH %STRING))
   NEXT	(COND ((OR (NULL %REST) (NULL %STRING)) (RETURN NIL))
	      ((%ED-STARTS %STRING %REST) (%ED-MOVE %N) (RETURN T)))
	(SETQ %REST (CDR %REST))
	(SETQ %N (ADD1 %N))
	(GO NEXT)))

(DE %ED-SEARCH (%STRING %N)
 (COND ((ZEROP %N))
       ((%ED-FIND %STRING) (%ED-SEARCH %STRING (SUB1 %N)))
       (T (%ED-FAIL "NOT FOUND"))))

~ Replaces all occurrences after the pointer, which stays where it is.
(DE %ED-REPLACE (%OLD %NEW)
 (PROG (%LEFT)
   NEXT	(COND ((%ED-FIND %OLD)
	       (%ED-MOVE (MINUS (LENGTH %OLD)))
	       (%ED-DELETE (LENGTH %OLD))
	       (SETQ %LEFT (APPEND (REVERSE %NEW) %LEFT))
	       (GO NEXT)))
	(SETQ %RIGHT (%ED-ALL))))

(DE %ED-GET (%NAME)
 (COND ((NULL (SETQ %NAME (GETL %NAME @(EXPR FEXPR MACRO)))) (%ED-FAIL "IT HAS NO DEFINITION")))
 (SETQ %KIND (CAR %NAME))
 (SETQ %LEFT NIL)
 (SETQ %RIGHT (%ED-TOKENS (CADR %NAME) NIL)))

(DE %ED-PUT (%NAME)
 (PROG (%REST %DEFINITION)
	(SETQ %REST (%ED-ALL))
	(SETQ %DEFINITION (%ED-OBJECT))
	(COND (%REST (%ED-FAIL "THE PARENTHESES DO NOT BALANCE")))
	(PRIN1 (EVAL (LIST @DEFPROP %NAME %DEFINITION (COND (%KIND) (T @EXPR)))))))

~ Writes the definitions of a list of names to a file.
(DE %ED-FILE (%NAMES %FILE)
 ((LAMBDA (%BEFORE)
   (EVAL (CONS @GRINDEF (COND ((ATOM %NAMES) (LIST %NAMES)) (T %NAMES))))
   (OUTC %BEFORE T))
  (OUTC (EVAL (LIST @OUTPUT @%ALVINE @DSK: %FILE)) NIL)))
