~ What the second pass knows of the machine at each point.
~
~	%CODE	the LAP so far, last item first
~	%DEAD	is T where control cannot be
~	%STACK	what is on P, top first: a variable, or a temporary, which is an
~		uninterned atom.  The list (BOUND) stands for a frame on SP
~	%ACS	(variable . accumulator) for the values that accumulators hold
~
~ An argument stays in its accumulator, and is pushed only when something is
~ about to overwrite it while it is still wanted.  What is still wanted is
~ passed along as LATER: a tree of all the code that is yet to run.

(DECLARE
 (DM %INUM-BIT (X) 400000)
 (DM %LEFT-SCRATCH (X) 10)
 (DM %RIGHT-SCRATCH (X) 11))

(DE %EMIT (ITEM) (COND ((NOT %DEAD) (SETQ %CODE (CONS ITEM %CODE)))))

~ Emits an instruction whose address and index are the list PLACE.
(DE %DO (OPCODE AC PLACE) (%EMIT (CONS OPCODE (CONS AC PLACE))))

~ Emits the items of a pattern, in which R and X stand for two operands.
(DE %PATTERN (ITEMS R X)
 (COND (ITEMS (%EMIT (%FILL (CAR ITEMS) R X)) (%PATTERN (CDR ITEMS) R X))))

(DE %FILL (ITEM R X)
 (COND (ITEM (CONS (COND ((EQ (CAR ITEM) @R) R) ((EQ (CAR ITEM) @X) X) (T (CAR ITEM)))
		   (%FILL (CDR ITEM) R X)))))

(DE %SPECIALP (NAME) (OR (GET NAME @SPECIAL) (MEMQ NAME %CAPTURED)))

(DE %OCCURS (NAME TREE)
 (COND ((ATOM TREE) (EQ NAME TREE))
       ((EQ (CAR TREE) NAME))
       ((AND (NOT (ATOM (CAR TREE))) (%OCCURS NAME (CAR TREE))))
       (T (%OCCURS NAME (CDR TREE)))))

(DE %AC (NAME) (COND ((SETQ NAME (ASSOC NAME %ACS)) (CDR NAME))))

~ Where a variable is in memory, as an address and an index.
(DE %HOME (NAME)
 (PROG (N STACK)
	(SETQ N 0)
	(SETQ STACK %STACK)
   NEXT	(COND ((NULL STACK) (RETURN (LIST (LIST @SPECIAL NAME))))
	      ((EQ (CAR STACK) NAME) (RETURN (LIST N @P)))
	      ((ATOM (CAR STACK)) (SETQ N (SUB1 N))))
	(SETQ STACK (CDR STACK))
	(GO NEXT)))

(DE %PLACE (NAME) (COND ((%AC NAME) (LIST (%AC NAME))) (T (%HOME NAME))))

~ Forgets what is known of an accumulator, or of a variable.
(DE %FORGET (X) (SETQ %ACS (%APART X %ACS)))

(DE %APART (X ACS)
 (COND ((NULL ACS) NIL)
       ((OR (EQ X (CAAR ACS)) (EQ X (CDAR ACS))) (%APART X (CDR ACS)))
       (T (CONS (CAR ACS) (%APART X (CDR ACS))))))

(DE %HOLD (NAME AC)
 (COND ((AND (*LESS AC 6) (NOT (%SPECIALP NAME))) (SETQ %ACS (CONS (CONS NAME AC) %ACS)))))

(DE %PUSH (NAME PLACE) (%DO @PUSH @P PLACE) (SETQ %STACK (CONS NAME %STACK)) NAME)

(DE %TEMPORARY NIL ((LAMBDA (X) (PUTPROP X T @%TEMPORARY) X) (ASCII 45)))

~ Pushes the variables that are only in accumulators and occur in LATER.
(DE %SAVE (LATER)
 (PROG (ACS)
	(SETQ ACS %ACS)
   NEXT	(COND ((NULL ACS) (RETURN NIL))
	      ((AND (NOT (MEMQ (CAAR ACS) %STACK)) (%OCCURS (CAAR ACS) LATER))
	       (%PUSH (CAAR ACS) (LIST (CDAR ACS)))))
	(SETQ ACS (CDR ACS))
	(GO NEXT)))

~ Binds special variables, from a list of (variable . accumulator).
(DE %BIND (PAIRS)
 (COND (PAIRS
	(%EMIT @(JSP 6 SPECBIND))
	(MAPC (FUNCTION (LAMBDA (X) (%EMIT (LIST 0 (CDR X) (LIST @SPECIAL (CAR X)))))) PAIRS)
	(SETQ %STACK (CONS @(BOUND) %STACK)))))

~ Takes both stacks back to an earlier %STACK.  Keeps accumulator 1.
(DE %UNWIND (STACK)
 (PROG (N FRAMES)
	(SETQ N 0)
   NEXT	(COND ((EQ %STACK STACK) (GO DONE))
	      ((ATOM (CAR %STACK)) (SETQ N (ADD1 N)) (%FORGET (CAR %STACK)))
	      (T (SETQ FRAMES (CONS @(PUSHJ P SPECSTR) FRAMES))))
	(SETQ %STACK (CDR %STACK))
	(GO NEXT)
   DONE	(COND ((AND (EQ N 1) (NOT %DEAD) (EQUAL (CAR %CODE) @(MOVE 1 0 P))) (RPLACA %CODE @(POP P 1)))
	      ((*GREAT N 0) (%EMIT (LIST @SUB @P (LIST @C 0 0 N N)))))
	(MAPC @%EMIT FRAMES)))

~ Returns from the function.
(DE %EXIT NIL
 (%UNWIND NIL)
 (COND (%DEAD)
       ((AND %CODE (EQUAL (CAR %CODE) @(PUSHJ P SPECSTR)) (NOT (ATOM (CAR %CODE))))
	(RPLACA %CODE @(JRST 0 SPECSTR)))
       (T (%EMIT @(POPJ P))))
 (SETQ %DEAD T))

~ A label is (name . state).  The state is NIL until something jumps there, and
~ then (stack . accumulators), with only what all the jumps agree on.
(DE %LABEL NIL (LIST (%NUMBERED @(L) (SETQ %LABELS (ADD1 %LABELS)))))

(DE %ARRIVE (LABEL)
 (COND ((NOT %DEAD)
	(RPLACD LABEL (CONS %STACK (COND ((CDR LABEL) (%COMMON %ACS (CDDR LABEL))) (T %ACS)))))))

(DE %COMMON (ACS OTHERS)
 (COND ((NULL ACS) NIL)
       ((MEMBER (CAR ACS) OTHERS) (CONS (CAR ACS) (%COMMON (CDR ACS) OTHERS)))
       (T (%COMMON (CDR ACS) OTHERS))))

(DE %BRANCH (OPCODE AC LABEL) (%ARRIVE LABEL) (%EMIT (LIST OPCODE AC (CAR LABEL))))

(DE %JUMP (LABEL) (%BRANCH @JRST 0 LABEL) (SETQ %DEAD T))

(DE %HERE (LABEL)
 (COND ((CDR LABEL)
	(COND ((AND %DEAD (EQUAL (CAR %CODE) (LIST @JRST 0 (CAR LABEL)))) (SETQ %CODE (CDR %CODE))))
	(%ARRIVE LABEL)
	(SETQ %DEAD NIL)
	(SETQ %STACK (CADR LABEL))
	(SETQ %ACS (CDDR LABEL))
	(%EMIT (CAR LABEL)))))
