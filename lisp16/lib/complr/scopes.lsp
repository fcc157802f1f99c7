~ The trees that put things on the stacks, and the jumps that take them off.
~ Each first saves all that is wanted later, so inside it LATER can be NIL.

~ Ends a scope that began when the stack was OUTER.
(DE %LEAVE (OUTER) (COND (%DEAD (SETQ %STACK OUTER)) (T (%UNWIND OUTER))))

~ The values are pushed, and then given their names.
(DE %CODE-LET (TREE USE LATER)
 (PROG (OUTER)
	(%SAVE (CONS TREE LATER))
	(SETQ OUTER %STACK)
	(MAPC (FUNCTION (LAMBDA (VALUE) (%PUSH-VALUE VALUE (%TEMPORARY) NIL))) (%VALUES-OF TREE))
	(SETQ %STACK (APPEND (REVERSE (%VARIABLES-OF TREE)) OUTER))
	(SETQ %ACS NIL)
	(MAPC @%BIND-IF-SPECIAL (%VARIABLES-OF TREE))
	(%COMPILE (%BODY-OF TREE) USE NIL)
	(%LEAVE OUTER)))

~ A special variable moves from P to its cell, and its word on P loses the name.
(DE %BIND-IF-SPECIAL (NAME)
 (COND ((%SPECIALP NAME)
	(%DO @MOVE 1 (%HOME NAME))
	(RPLACA (%TAIL NAME %STACK) (%TEMPORARY))
	(%BIND (LIST (CONS NAME 1))))))

(DE %TAIL (ITEM LIST) (COND ((EQ ITEM (CAR LIST)) LIST) (T (%TAIL ITEM (CDR LIST)))))

~ %PROGS has a SCOPE for each PROG and BODY around this point, the innermost first:
~ ((use stack exit) . tags).  The first part tells how a RETURN leaves.  A tag is (name . label).
(DECLARE (*PARTS (%WAY-OUT CAR) (%SCOPE-TAGS CDR) (%WAY-USE CAR) (%WAY-STACK CADR) (%WAY-EXIT CADDR)))

~ If a function that it calls may leave it, the kernel must know of the PROG; see dynamic.lsp.
(DE %CODE-PROG (TREE USE LATER)
 (PROG (OUTER STATEMENTS WAY SHOWN)
	(%SAVE (CONS TREE LATER))
	(SETQ OUTER %STACK)
	(SETQ STATEMENTS (%STATEMENTS-OF TREE))
	(COND ((SETQ SHOWN (AND %EXITS (%CHECKEDP) (%ANY-OCCURS @(CALL FCALL) STATEMENTS)))
	       (%PROG-VARIABLES (%VARIABLES-OF TREE) NIL))
	      (T (SETQ STATEMENTS (%PROG-VARIABLES (%VARIABLES-OF TREE) STATEMENTS))))
	(SETQ WAY (LIST USE %STACK (%LABEL)))
	(%STATEMENTS STATEMENTS (COND (SHOWN (*APPLY2 STATEMENTS WAY @%SHOW-PROG)) (T (%TAGS-OF STATEMENTS))) WAY USE)
	(%LEAVE (%WAY-STACK WAY))
	(%HERE (%WAY-EXIT WAY))
	(%LEAVE OUTER)))

(DE %CODE-BODY (TREE USE LATER)
 (%SAVE (CONS TREE LATER))
 (%STATEMENTS (CDR TREE) (%TAGS-OF (CDR TREE)) (COND (%PROGS (%WAY-OUT (CAR %PROGS)))) USE))

~ Compiles statements and places their tags.  Falling off the end gives NIL.
(DE %STATEMENTS (STATEMENTS TAGS WAY-OUT USE)
 (PROG NIL
	(SETQ %PROGS (CONS (CONS WAY-OUT TAGS) %PROGS))
   NEXT	(COND ((NULL STATEMENTS) (SETQ %PROGS (CDR %PROGS)) (RETURN (%COMPILE @@NIL USE NIL)))
	      ((ATOM (CAR STATEMENTS)) (%HERE (CDAR TAGS)) (SETQ TAGS (CDR TAGS)))
	      (T (%COMPILE (CAR STATEMENTS) @EFFECT NIL)))
	(SETQ STATEMENTS (CDR STATEMENTS))
	(GO NEXT)))

~ A tag may be reached from anywhere, so its label knows nothing of the accumulators.
(DE %TAGS-OF (STATEMENTS)
 (COND ((NULL STATEMENTS) NIL)
       ((ATOM (CAR STATEMENTS))
	(CONS (CONS (CAR STATEMENTS) (RPLACD (%LABEL) (LIST %STACK))) (%TAGS-OF (CDR STATEMENTS))))
       (T (%TAGS-OF (CDR STATEMENTS)))))

~ Makes the variables of a PROG, and gives its statements, less any at the
~ start that have served as the variables' first values.
~	(PROG (N) (SETQ N 1) ...)   gives   (PUSH P (C 0 0 (QUOTE 1))) ...
(DE %PROG-VARIABLES (NAMES STATEMENTS)
 (PROG (LOCALS SPECIALS FIRST)
   SORT	(COND (NAMES
	       (COND ((%SPECIALP (CAR NAMES)) (SETQ SPECIALS (CONS (CONS (CAR NAMES) 0) SPECIALS)))
		     (T (SETQ LOCALS (CONS (CAR NAMES) LOCALS))))
	       (SETQ NAMES (CDR NAMES))
	       (GO SORT)))
	(%BIND SPECIALS)
   NEXT	(COND ((AND STATEMENTS (%INITIALIZESP (SETQ FIRST (CAR STATEMENTS)) LOCALS))
	       (%FORGET (%PUSH-VALUE (%VALUE-OF FIRST) (%VARIABLE-OF FIRST) NIL))
	       (SETQ LOCALS (%WITHOUT (%VARIABLE-OF FIRST) LOCALS))
	       (SETQ STATEMENTS (CDR STATEMENTS))
	       (GO NEXT)))
	(MAPC (FUNCTION (LAMBDA (NAME) (%FORGET (%PUSH NAME @((C 0)))))) LOCALS)
	(RETURN STATEMENTS)))

~ Does the statement set one of the variables, by code that needs none of them and does not jump?
(DE %INITIALIZESP (STATEMENT LOCALS)
 (AND (%IS STATEMENT @SETQ)
      (MEMQ (%VARIABLE-OF STATEMENT) LOCALS)
      (NOT (%ANY-OCCURS (CONS @GO (CONS @RETURN LOCALS)) (%VALUE-OF STATEMENT)))))

(DE %ANY-OCCURS (NAMES TREE)
 (COND ((NULL NAMES) NIL) ((*OCCURS (CAR NAMES) TREE)) (T (%ANY-OCCURS (CDR NAMES) TREE))))

~ The label of a tag, in the innermost of SCOPES that has it.
(DE %TAG (NAME SCOPES)
 ((LAMBDA (TAG) (COND (TAG (CDR TAG)) (T (%TAG NAME (CDR SCOPES)))))
  (ASSOC NAME (%SCOPE-TAGS (CAR SCOPES)))))

~ The label, if the tree is a GO that needs only a jump.
(DE %DIRECT (TREE)
 (COND ((AND (%IS TREE @GO) (EQ (%LABEL-STACK (SETQ TREE (%TAG (%OPERAND TREE) %PROGS))) %STACK))
	TREE)))

(DE %CODE-GO (TREE USE LATER)
 ((LAMBDA (LABEL) (%ESCAPE LABEL (%LABEL-STACK LABEL))) (%TAG (%OPERAND TREE) %PROGS)))

~ The value has the use that its PROG has.
(DE %CODE-RETURN (TREE USE LATER)
 (PROG (STACK WAY)
	(SETQ STACK %STACK)
	(SETQ WAY (%WAY-OUT (CAR %PROGS)))
	(%COMPILE (%OPERAND TREE) (%WAY-USE WAY) NIL)
	(COND (%DEAD (SETQ %STACK STACK))
	      (T (%ESCAPE (%WAY-EXIT WAY) (%WAY-STACK WAY))))))

~ Unwinds to STACK and jumps.  The dead code that follows still expects the old stack.
(DE %ESCAPE (LABEL STACK)
 ((LAMBDA (%STACK) (%UNWIND STACK) (%JUMP LABEL)) %STACK))

~ *CATCH puts two words on P and a frame on SP, and skips.  After an ERR it returns again, and does not.
(DE %CODE-ERRSET (TREE USE LATER)
 (PROG (END OUTER)
	(%SAVE (CONS TREE LATER))
	(SETQ END (%LABEL))
	(SETQ OUTER %STACK)
	(SETQ %ACS NIL)
	(%EMIT (LIST @MOVEI 1 (LIST @QUOTE (%FLAG-OF TREE))))
	(%EMIT @(JSP 6 *CATCH))
	(%BRANCH @JRST 0 END)
	(SETQ %STACK (APPEND @((BOUND) %CATCH %CATCH) OUTER))
	(%VALUE (LIST @CALL @NCONS (%GUARDED TREE)) NIL)
	(%LEAVE OUTER)
	(%HERE END)))
