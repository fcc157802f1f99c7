~ Operands.  A "simple" tree calls nothing and changes nothing, and so can be
~ loaded into any accumulator at any time.  A "leaf" needs no second one.

(DE %LEAFP (TREE)
 (COND ((OR (ATOM TREE) (EQ (%HEAD TREE) @QUOTE)))
       ((EQ (%HEAD TREE) @CXR) (%LEAFP (%LEFT-OF TREE)))))

(DE %SIMPLEP (TREE)
 (COND ((OR (ATOM TREE) (EQ (%HEAD TREE) @QUOTE)))
       ((EQ (%HEAD TREE) @CXR) (%SIMPLEP (%LEFT-OF TREE)))
       ((EQ (%HEAD TREE) @ARITH) (%PAIRP (%OPERANDS-OF TREE)))))

~ Are two operands a simple tree and a leaf?
(DE %PAIRP (OPERANDS) (AND (%LEAFP (CADR OPERANDS)) (%SIMPLEP (CAR OPERANDS))))

~ Loads a simple tree into an accumulator.
(DE %LOAD (TREE AC)
 (COND ((ATOM TREE)
	(COND ((NOT (%HOLDSP AC TREE %ACS))
	       (%DO @MOVE AC (%PLACE TREE))
	       (%FORGET AC)
	       (%HOLD TREE AC))))
       ((EQ (%HEAD TREE) @QUOTE) (%DO @MOVEI AC (LIST TREE)) (%FORGET AC))
       ((EQ (%HEAD TREE) @CXR) (%LOAD-HALF (%OPCODE-OF TREE) (%LEFT-OF TREE) AC) (%FORGET AC))
       (T (%ARITH (%OPCODE-OF TREE) AC (%LEFT-OF TREE) (%RIGHT-OF TREE)) (%FORGET AC))))

(DE %HOLDSP (AC NAME ACS)
 (COND ((NULL ACS) NIL)
       ((AND (EQ (%HELD-NAME ACS) NAME) (EQ (%HELD-IN ACS) AC)))
       (T (%HOLDSP AC NAME (CDR ACS)))))

~	(CAR X), with X on the stack	gives	(HLRZ@ 1 -2 P)
~	(CAR X), with X in 2		gives	(HLRZ 1 0 2)
~	(CXR VALUE X)			gives	(MOVE 1 (SPECIAL X)) (CAIN 1 *UNBOUND) (*UNSET 0 (E X))
~ checked.lsp gives an opcode the property %HALF, which is a function that does this work.
(DE %LOAD-HALF (OPCODE TREE AC)
 (COND ((GET OPCODE @%HALF) (*APPLY3 OPCODE TREE AC (GET OPCODE @%HALF)))
       ((EQ OPCODE @VALUE)
	(%DO @MOVE AC (%HOME TREE))
	(%DO @CAIN AC @(*UNBOUND))
	(%EMIT (LIST @*UNSET 0 (LIST @E TREE))))
       ((AND (ATOM TREE) (NOT (%AC TREE)))
	(%DO (COND ((EQ OPCODE @HLRZ) @HLRZ@) (T @HRRZ@)) AC (%HOME TREE)))
       (T (%DO OPCODE AC (LIST 0 (%IN TREE AC))))))

~ An accumulator that has the value of a simple tree: AC, unless another has.
(DE %IN (TREE AC) (COND ((AND (ATOM TREE) (%AC TREE)) (%AC TREE)) (T (%LOAD TREE AC) AC)))

~ Adds or subtracts.  An inum is an address, so that takes one or two instructions.
~ The UUOs are reached only by other numbers; see kernel/inline.mac.
(DE %ARITH (OPCODE AC LEFT RIGHT)
 (PROG (N)
	(COND ((SETQ N (%SMALL RIGHT))
	       (%LOAD LEFT AC)
	       (RETURN (%ADD-CONSTANT AC (COND ((EQ OPCODE @*SUB) (MINUS N)) (T N))))))
	(SETQ RIGHT (%OPERANDS LEFT AC RIGHT))
	(%DO OPCODE AC (LIST RIGHT))
	(%DO (COND ((EQ OPCODE @*ADD) @ADDI) (T @SUBI)) AC (LIST 0 RIGHT))
	(%DO (COND ((EQ OPCODE @*ADD) @SUBI) (T @ADDI)) AC @(577777))	~ the inum 0
	(%DO @CAIL AC @(400000))
	(%DO @CAIL AC @(777777))
	(%DO @*BOX AC NIL)))

~	X - 2   gives   (CAIGE 1 400002) (*ADD 1 (QUOTE -2)) (SUBI 1 2)
(DE %ADD-CONSTANT (AC N)
 (COND ((MINUSP N) (%EMIT (LIST @CAIGE AC (*DIF (%INUM-BIT) N))))
       (T (%DO @CAIL AC @(400000)) (%EMIT (LIST @CAIL AC (*DIF 777777 N)))))
 (%EMIT (LIST @*ADD AC (LIST @QUOTE N)))
 (%EMIT (LIST (COND ((MINUSP N) @SUBI) (T @ADDI)) AC (ABS N))))

~ Loads LEFT into AC, and gives another accumulator, which has RIGHT.  If AC is
~ what RIGHT is got from, that is moved out of the way first.
(DE %OPERANDS (LEFT AC RIGHT)
 (COND ((%LEAFP LEFT)
	(COND ((EQ (SETQ RIGHT (%IN RIGHT (%RIGHT-SCRATCH))) AC)
	       (%DO @MOVE (SETQ RIGHT (%RIGHT-SCRATCH)) (LIST AC))))
	(%LOAD LEFT AC))
       (T (%LOAD LEFT (%LEFT-SCRATCH))
	  (%LOAD RIGHT (%RIGHT-SCRATCH))
	  (SETQ RIGHT (%RIGHT-SCRATCH))
	  (COND ((NOT (EQ AC (%LEFT-SCRATCH))) (%DO @MOVE AC (LIST (%LEFT-SCRATCH)))))))
 (%SKIP-IF-INUMS AC RIGHT)
 RIGHT)

(DE %SKIP-IF-INUMS (LEFT RIGHT)
 (%DO @TRNE LEFT @(400000))
 (%DO @TRNN RIGHT @(400000)))

~ Two trees, evaluated so far that they are a simple tree and a leaf.
(DE %TWO (TREES LATER)
 (COND ((%PAIRP TREES) TREES)
       ((%IS (CADR TREES) @QUOTE) (LIST (%ONE (CAR TREES) LATER) (CADR TREES)))
       (T (%ARGUMENTS TREES LATER) (LIST (%NAME-AC 1) (%NAME-AC 2)))))

~ One tree, evaluated so far that it is simple.
(DE %ONE (TREE LATER) (COND ((%SIMPLEP TREE) TREE) (T (%VALUE TREE LATER) (%NAME-AC 1))))

~ A temporary for what an accumulator has now.
(DE %NAME-AC (AC) (%HELD-NAME (SETQ %ACS (CONS (CONS (%TEMPORARY) AC) %ACS))))
