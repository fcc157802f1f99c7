~ The second pass.  A tree is compiled for one of three USEs:
~	VALUE	which it leaves in accumulator 1
~	EFFECT	only
~	TAIL	it is the last thing that the function does, so it returns too
~ LATER is the code that is still to run after it; see machine.lsp.

~ The LAP of a routine, as a list that ends in NIL.
(DE %GENERATE (ROUTINE)
 (PROG (%CODE %STACK %ACS %DEAD %PROGS %LABELS %TEMPORARIES VARIABLES)
	(SETQ %LABELS %LABEL-NAMES)
	(SETQ %TEMPORARIES (%FIRST-TEMPORARY))
	(SETQ VARIABLES (%ROUTINE-VARIABLES ROUTINE))
	(COND ((%LEXPRP VARIABLES)
	       (%EMIT @(JSP 3 *LCALL))			~ gives the number of arguments
	       (SETQ VARIABLES (LIST VARIABLES)))
	      ((AND (EQ (%ROUTINE-KIND ROUTINE) @FSUBR) (EQ (LENGTH VARIABLES) 2))
	       (%EMIT @(PUSHJ P *AMAKE))))		~ gives the context
	(%BIND (%RECEIVE VARIABLES 1 NIL))
	(%COMPILE (%ROUTINE-TREE ROUTINE) @TAIL NIL)
	(RETURN (*NREVERSE (CONS NIL %CODE)))))

~ Notes that the variables arrive in accumulators from AC up.  Gives the pairs
~ of those that are special, for %BIND.
(DE %RECEIVE (VARIABLES AC SPECIALS)
 (COND ((NULL VARIABLES) SPECIALS)
       (T (COND ((MEMQ (CAR VARIABLES) (CDR VARIABLES)))	~ a later one of that name hides it
		((%SPECIALP (CAR VARIABLES))
		 (SETQ SPECIALS (CONS (CONS (CAR VARIABLES) AC) SPECIALS)))
		(T (%HOLD (CAR VARIABLES) AC)))
	  (%RECEIVE (CDR VARIABLES) (ADD1 AC) SPECIALS))))

(DE %VALUE (TREE LATER) (%COMPILE TREE @VALUE LATER))

(DE %COMPILE (TREE USE LATER)
 (COND ((NOT (%SIMPLEP TREE)) (*APPLY3 TREE USE LATER (GET (%HEAD TREE) @%CODE)))
       ((NOT (EQ USE @EFFECT)) (%SAVE LATER) (%LOAD TREE 1))
       ((NOT (%HARMLESSP TREE)) (%LOAD TREE (%LEFT-SCRATCH))))
 (COND ((EQ USE @TAIL) (%EXIT))))

~ Is it a tree that cannot fail, and so needs no code if its value is not wanted?
(DE %HARMLESSP (TREE) (OR (ATOM TREE) (EQ (%HEAD TREE) @QUOTE)))

(%TABLE @%CODE
 @((CXR . %CODE-CXR) (ARITH . %CODE-ARITH) (SETQ . %CODE-SETQ) (PROGN . %CODE-PROGN)
   (IF . %CODE-IF) (ELSE . %CODE-ELSE) (CALL . %CODE-CALL) (FCALL . %CODE-FCALL)
   (LET . %CODE-LET) (PROG . %CODE-PROG) (BODY . %CODE-BODY) (GO . %CODE-GO) (RETURN . %CODE-RETURN)
   (ERRSET . %CODE-ERRSET) (AND . %CODE-TEST) (OR . %CODE-TEST) (NOT . %CODE-TEST)
   (ATOM . %CODE-TEST) (EQ . %CODE-TEST) (COMPARE . %CODE-TEST)))

~ A test whose value is wanted:  (IF test T NIL).
(DE %CODE-TEST (TREE USE LATER) (%CODE-IF (LIST @IF TREE @@T @@NIL) USE LATER))

(DE %CODE-CXR (TREE USE LATER)
 (%LOAD (LIST @CXR (%OPCODE-OF TREE) (%ONE (%LEFT-OF TREE) LATER)) 1))

(DE %CODE-ARITH (TREE USE LATER)
 (%LOAD (CONS @ARITH (CONS (%OPCODE-OF TREE) (%TWO (%OPERANDS-OF TREE) LATER))) 1))

~ A variable that is wanted later has been pushed by now, so any other needs no store.
(DE %CODE-SETQ (TREE USE LATER)
 (PROG (NAME)
	(SETQ NAME (%VARIABLE-OF TREE))
	(%VALUE (%VALUE-OF TREE) LATER)
	(%FORGET NAME)
	(COND ((MEMQ NAME %STACK) (%DO @MOVEM 1 (%HOME NAME)) (%HOLD NAME 1))
	      ((%SPECIALP NAME) (%DO @MOVEM 1 (%HOME NAME))))))

(DE %CODE-PROGN (TREE USE LATER)
 (COND ((CDDR TREE)
	(%COMPILE (CADR TREE) @EFFECT (CONS (CDDR TREE) LATER))
	(%CODE-PROGN (CDR TREE) USE LATER))
       (T (%COMPILE (CADR TREE) USE LATER))))

~ Branches that meet again must leave the same words on P, so it saves first.
~	(IF P X Y)   gives   P jumps to OTHER if false; X; (JRST 0 END) OTHER Y; END
(DE %CODE-IF (TREE USE LATER)
 (PROG (OTHER END)
	(SETQ END (%LABEL))
	(COND ((NOT (EQ USE @TAIL)) (%SAVE (CONS TREE LATER))))
	(COND ((SETQ OTHER (%DIRECT (%THEN TREE)))
	       (%TEST (%CONDITION TREE) T OTHER (CONS (CDDR TREE) LATER)))
	      (T (%TEST (%CONDITION TREE) NIL (SETQ OTHER (%LABEL)) (CONS (CDDR TREE) LATER))
		 (%COMPILE (%THEN TREE) USE LATER)
		 (COND ((NOT (OR %DEAD (AND (EQ USE @EFFECT) (%HARMLESSP (%OTHERWISE TREE)))))
			(%JUMP END)))
		 (%HERE OTHER)))
	(%COMPILE (%OTHERWISE TREE) USE LATER)
	(%HERE END)))

~	(ELSE X Y)   gives   X; (JUMPN 1 END) Y; END
(DE %CODE-ELSE (TREE USE LATER)
 (PROG (END)
	(SETQ END (%LABEL))
	(%SAVE (CONS (COND ((EQ USE @TAIL) (CDDR TREE)) (T TREE)) LATER))
	(COND ((EQ USE @EFFECT) (%TEST (%FIRST-CHOICE TREE) T END LATER))
	      (T (%VALUE (%FIRST-CHOICE TREE) (CONS (CDDR TREE) LATER))
		 (%BRANCH @JUMPN 1 END)))
	(%COMPILE (%SECOND-CHOICE TREE) USE LATER)
	(%HERE END)))
