~ Operands.  A "simple" tree calls nothing and changes nothing, and so can be
~ loaded into any accumulator at any time.  A "leaf" needs no second one.

(DECLARE
 (DM %OPCODE-OF (X) (CONS @CADR (CDR X)))
 (DM %LEFT-OF (X) (CONS @CADDR (CDR X)))
 (DM %RIGHT-OF (X) (CONS @CADDDR (CDR X))))

(DE %LEAFP (X)
 (COND ((OR (ATOM X) (EQ (CAR X) @QUOTE))) ((EQ (CAR X) @CXR) (%LEAFP (%LEFT-OF X)))))

(DE %SIMPLEP (X)
 (COND ((OR (ATOM X) (EQ (CAR X) @QUOTE)))
       ((EQ (CAR X) @CXR) (%SIMPLEP (%LEFT-OF X)))
       ((EQ (CAR X) @ARITH) (%PAIRP (CDDR X)))))

(DE %PAIRP (OPERANDS) (AND (%LEAFP (CADR OPERANDS)) (%SIMPLEP (CAR OPERANDS))))

~ Loads a simple tree.
(DE %LOAD (X AC)
 (COND ((ATOM X)
	(COND ((NOT (MEMBER (CONS X AC) %ACS))
	       (%DO @MOVE AC (%PLACE X))
	       (%FORGET AC)
	       (%HOLD X AC))))
       ((EQ (CAR X) @ARITH) (%ARITH (%OPCODE-OF X) AC (%LEFT-OF X) (%RIGHT-OF X)))
       (T (COND ((EQ (CAR X) @QUOTE) (%DO @MOVEI AC (LIST X)))
		((AND (ATOM (%LEFT-OF X)) (NOT (%AC (%LEFT-OF X))))
		 (%DO (COND ((EQ (%OPCODE-OF X) @HLRZ) @HLRZ@) (T @HRRZ@)) AC (%HOME (%LEFT-OF X))))
		(T (%DO (%OPCODE-OF X) AC (LIST 0 (%IN (%LEFT-OF X) AC)))))
	  (%FORGET AC))))

~ An accumulator that has the value of a simple tree: AC, unless another has.
(DE %IN (X AC) (COND ((AND (ATOM X) (%AC X)) (%AC X)) (T (%LOAD X AC) AC)))

~ Adds or subtracts.  The UUO is reached only by numbers that are not inums.
(DE %ARITH (OPCODE AC LEFT RIGHT)
 (PROG (N)
	(COND ((SETQ N (%SMALL RIGHT))
	       (%LOAD LEFT AC)
	       (COND ((EQ OPCODE @*SUB) (SETQ N (MINUS N))))
	       (COND ((MINUSP N) (%EMIT (LIST @CAIGE AC (*DIF (%INUM-BIT) N))))
		     (T (%PATTERN @((CAIL R 400000) (CAIL R X)) AC (*DIF 777777 N))))
	       (%EMIT (LIST @*ADD AC (LIST @QUOTE N)))
	       (%EMIT (LIST (COND ((MINUSP N) @SUBI) (T @ADDI)) AC (ABS N))))
	      (T (SETQ N (%OPERANDS LEFT AC RIGHT))
		 (%PATTERN (COND ((EQ OPCODE @*ADD) @((*ADD R X) (ADDI R 0 X) (SUBI R 577777)))
				 (T @((*SUB R X) (SUBI R 0 X) (ADDI R 577777))))
			   AC N)
		 (%PATTERN @((CAIL R 400000) (CAIL R 777777) (*BOX R)) AC NIL)))
	(%FORGET AC)))

~ Loads LEFT into AC, and gives another accumulator, which has RIGHT.  Emits
~ the test that skips if both are inums.  If AC is what RIGHT is got from, the
~ sum is made elsewhere first.
(DE %OPERANDS (LEFT AC RIGHT)
 (COND ((%LEAFP LEFT)
	(COND ((EQ (SETQ RIGHT (%IN RIGHT (%RIGHT-SCRATCH))) AC)
	       (%DO @MOVE (SETQ RIGHT (%RIGHT-SCRATCH)) (LIST AC))))
	(%LOAD LEFT AC))
       (T (%LOAD LEFT (%LEFT-SCRATCH))
	  (%LOAD RIGHT (%RIGHT-SCRATCH))
	  (SETQ RIGHT (%RIGHT-SCRATCH))
	  (COND ((NOT (EQ AC (%LEFT-SCRATCH))) (%DO @MOVE AC (LIST (%LEFT-SCRATCH)))))))
 (%PATTERN @((TRNE R 400000) (TRNN X 400000)) AC RIGHT)
 RIGHT)

~ Evaluates, in order, those of some trees that are not simple, and those before
~ them that they might change.  Gives simple trees that stand for them all.
(DE %SIMPLIFY (ARGS LATER)
 (PROG (DONE X HARD)
	(SETQ HARD (%LAST-HARD ARGS NIL))
   NEXT	(COND ((NULL HARD) (RETURN (NCONC (*NREVERSE DONE) ARGS))))
	(SETQ X (CAR ARGS))
	(COND ((EQ ARGS HARD) (SETQ HARD NIL)))
	(SETQ ARGS (CDR ARGS))
	(COND ((NULL HARD)
	       (%VALUE X (CONS DONE (CONS ARGS LATER)))
	       (%HOLD (SETQ X (%TEMPORARY)) 1))
	      ((NOT (%STEADYP X ARGS))
	       (SETQ X (%PUSH-VALUE X (%TEMPORARY) (CONS DONE (CONS ARGS LATER))))))
	(SETQ DONE (CONS X DONE))
	(GO NEXT)))

(DE %LAST-HARD (ARGS HARD)
 (COND ((NULL ARGS) HARD) (T (%LAST-HARD (CDR ARGS) (COND ((%SIMPLEP (CAR ARGS)) HARD) (T ARGS))))))

~ Will X have the same value after the trees OTHERS have been evaluated?
(DE %STEADYP (X OTHERS)
 (COND ((NOT (ATOM X)) (EQ (CAR X) @QUOTE))
       (T (NOT (OR (%SPECIALP X) (AND (MEMQ X %ASSIGNED) (%OCCURS X OTHERS)))))))

(DE %PUSH-VALUE (X NAME LATER)
 (%PUSH NAME (COND ((ATOM X) (%PLACE X))
		   ((EQ (CAR X) @QUOTE) (LIST (LIST @C 0 0 X)))
		   ((%SIMPLEP X) (LIST (%IN X (%LEFT-SCRATCH))))
		   (T (%VALUE X LATER) @(1)))))

~ Loads simple trees into accumulators 1, 2 and on, each when no other needs
~ what is there.  Then takes off P the temporaries that came after MARK.
(DE %LOAD-ALL (ARGS MARK LATER)
 (PROG (JOBS N JOB)
	(%SAVE LATER)
	(SETQ N 0)
   LIST	(COND (ARGS (SETQ JOBS (CONS (CONS (CAR ARGS) (SETQ N (ADD1 N))) JOBS))
		    (SETQ ARGS (CDR ARGS))
		    (GO LIST)))
   NEXT	(COND ((NULL JOBS) (RETURN (%UNWIND (%UNDER-TEMPORARIES %STACK MARK))))
	      ((NULL (SETQ JOB (%READY JOBS JOBS))) (%SAVE JOBS) (GO NEXT)))
	(SETQ JOBS (%WITHOUT JOB JOBS))
	(COND ((AND (NOT (EQ %STACK MARK)) (EQ (CAR JOB) (CAR %STACK)) (%TEMPORARYP (CAR JOB)))
	       (%DO @POP @P (LIST (CDR JOB)))
	       (%FORGET (CDR JOB))
	       (SETQ %STACK (CDR %STACK)))
	      (T (%LOAD (CAR JOB) (CDR JOB))))
	(GO NEXT)))

~ The first job whose accumulator has nothing that the others can get only there.
(DE %READY (JOBS ALL)
 (COND ((NULL JOBS) NIL)
       ((%NEEDEDP (CDAR JOBS) %ACS (%WITHOUT (CAR JOBS) ALL)) (%READY (CDR JOBS) ALL))
       (T (CAR JOBS))))

(DE %NEEDEDP (AC ACS JOBS)
 (AND ACS
      (OR (AND (EQ (CDAR ACS) AC) (NOT (MEMQ (CAAR ACS) %STACK)) (%OCCURS (CAAR ACS) JOBS))
	  (%NEEDEDP AC (CDR ACS) JOBS))))

(DE %TEMPORARYP (X) (AND (ATOM X) (GET X @%TEMPORARY)))

(DE %UNDER-TEMPORARIES (STACK MARK)
 (COND ((AND (NOT (EQ STACK MARK)) (%TEMPORARYP (CAR STACK))) (%UNDER-TEMPORARIES (CDR STACK) MARK))
       (T STACK)))

~ Evaluates any trees into accumulators 1, 2 and on.
(DE %ARGUMENTS (ARGS LATER)
 ((LAMBDA (MARK) (%LOAD-ALL (%SIMPLIFY ARGS LATER) MARK LATER)) %STACK))

~ Two operands, as a simple tree and a leaf.
(DE %TWO (ARGS LATER)
 (COND ((%PAIRP ARGS) ARGS)
       ((%IS (CADR ARGS) @QUOTE) (LIST (%ONE (CAR ARGS) LATER) (CADR ARGS)))
       (T (%ARGUMENTS ARGS LATER) (LIST (%NAME-AC 1) (%NAME-AC 2)))))

(DE %ONE (X LATER) (COND ((%SIMPLEP X) X) (T (%VALUE X LATER) (%NAME-AC 1))))

(DE %NAME-AC (AC) (%HOLD (%TEMPORARY) AC) (CAAR %ACS))
