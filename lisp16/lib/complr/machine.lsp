~ What the second pass knows of the machine at each point.
~
~	%CODE	the LAP so far, last item first
~	%DEAD	is T where control cannot be, as after a jump.  Nothing is emitted there
~	%STACK	what is on P, top first: a variable, or a temporary, which is a
~		number.  The list (BOUND) stands for a frame on SP
~	%ACS	(variable . accumulator) for the values that accumulators 1 to 5 hold
~
~ An argument stays in its accumulator, and is pushed only when something is
~ about to overwrite it while it is still wanted.  What is still wanted is
~ passed along as LATER: any list structure that holds the trees yet to run.
~ A variable that is nowhere in LATER may be dropped.

(DECLARE
 (DM %INUM-BIT (X) 400000)
 (DM %LEFT-SCRATCH (X) 10)		~ accumulators for operands, which %ACS never has
 (DM %RIGHT-SCRATCH (X) 11)
 (DM %FIRST-TEMPORARY (X) -60000.)	~ far from the accumulators' numbers
 (*PARTS (%HELD-NAME CAAR) (%HELD-IN CDAR)))	~ of the first pair of %ACS

(DE %EMIT (ITEM) (COND ((NOT %DEAD) (SETQ %CODE (CONS ITEM %CODE)))))

~ Emits an instruction whose address and index are the list PLACE.
(DE %DO (OPCODE AC PLACE) (%EMIT (CONS OPCODE (CONS AC PLACE))))

(DE %SPECIALP (NAME) (OR (GET NAME @SPECIAL) (MEMQ NAME %CAPTURED)))

~ The accumulator that has a variable's value, or NIL.
(DE %AC (NAME) (COND ((SETQ NAME (ASSOC NAME %ACS)) (CDR NAME))))

~ Where a variable is in memory:  (-2 P)  or  ((SPECIAL X)).
(DE %HOME (NAME)
 (PROG (DEPTH STACK)
	(SETQ DEPTH 0)
	(SETQ STACK %STACK)
   NEXT	(COND ((NULL STACK) (RETURN (LIST (%CELL NAME))))
	      ((EQ (CAR STACK) NAME) (RETURN (CONS DEPTH @(P))))
	      ((ATOM (CAR STACK)) (SETQ DEPTH (SUB1 DEPTH))))
	(SETQ STACK (CDR STACK))
	(GO NEXT)))

~ The address of a special variable.  LAP would start it as NIL, so before its
~ first use comes a form that leaves it with no value, as the interpreter does.
(DE %CELL (NAME)
 (COND ((AND (%CHECKEDP) (%MARK NAME T @%UNSET)) (%COPY (LIST @*UNSET NAME))))
 (LIST @SPECIAL NAME))

~ The nearest place that has a variable's value.
(DE %PLACE (NAME) (COND ((%AC NAME) (LIST (%AC NAME))) (T (%HOME NAME))))

~ Forgets what is known of an accumulator, or of a variable.
(DE %FORGET (X) (SETQ %ACS (%APART X %ACS)))

(DE %APART (X ACS)
 (COND ((NULL ACS) NIL)
       ((OR (EQ X (%HELD-NAME ACS)) (EQ X (%HELD-IN ACS))) (%APART X (CDR ACS)))
       ((EQ (SETQ X (%APART X (CDR ACS))) (CDR ACS)) ACS)
       (T (CONS (CAR ACS) X))))

~ Notes that an accumulator has a variable.  A special one may change unseen.
(DE %HOLD (NAME AC)
 (COND ((AND (*LESS AC 6) (NOT (%SPECIALP NAME))) (SETQ %ACS (CONS (CONS NAME AC) %ACS)))))

~ Pushes what is at PLACE, to be known by NAME.  Gives NAME.
(DE %PUSH (NAME PLACE)
 (%DO @PUSH @P PLACE)
 (SETQ %STACK (CONS NAME %STACK))
 NAME)

~ A new name for a value.
(DE %TEMPORARY NIL (SETQ %TEMPORARIES (ADD1 %TEMPORARIES)))

~ Pushes the variables that are only in accumulators and occur in LATER.
(DE %SAVE (LATER)
 (PROG (ACS)
	(SETQ ACS %ACS)
   NEXT	(COND ((NULL ACS) (RETURN NIL))
	      ((%ONLY-HEREP (%HELD-NAME ACS) LATER) (%PUSH (%HELD-NAME ACS) (LIST (%HELD-IN ACS)))))
	(SETQ ACS (CDR ACS))
	(GO NEXT)))

~ Is a variable that an accumulator holds still wanted, with no copy on P?
(DE %ONLY-HEREP (NAME LATER) (AND (NOT (MEMQ NAME %STACK)) (*OCCURS NAME LATER)))

~ Binds special variables, from a list of (variable . accumulator).
(DE %BIND (PAIRS)
 (COND (PAIRS
	(%EMIT @(JSP 6 SPECBIND))
	(MAPC (FUNCTION (LAMBDA (PAIR) (%EMIT (LIST 0 (CDR PAIR) (%CELL (CAR PAIR))))))
	      PAIRS)
	(SETQ %STACK (CONS @(BOUND) %STACK)))))

~ Takes both stacks back to an earlier %STACK.  Keeps accumulator 1.
(DE %UNWIND (STACK)
 (PROG (WORDS FRAMES)
	(COND ((EQ %STACK STACK) (RETURN NIL)))
	(SETQ WORDS 0)
   NEXT	(COND ((ATOM (CAR %STACK)) (SETQ WORDS (ADD1 WORDS)) (%FORGET (CAR %STACK)))
	      (T (SETQ FRAMES (CONS @(PUSHJ P SPECSTR) FRAMES))))
	(COND ((NOT (EQ (SETQ %STACK (CDR %STACK)) STACK)) (GO NEXT)))
	(COND ((AND (EQ WORDS 1) (NOT %DEAD) (EQUAL (CAR %CODE) @(MOVE 1 0 P)))
	       (RPLACA %CODE @(POP P 1)))
	      ((*GREAT WORDS 0) (%EMIT (LIST @SUB @P (LIST @C 0 0 WORDS WORDS)))))
	(COND (FRAMES (MAPC @%EMIT FRAMES)))))

~ Returns from the function.
(DE %EXIT NIL
 (%UNWIND NIL)
 (COND (%DEAD)
       ((AND %CODE (EQUAL (CAR %CODE) @(PUSHJ P SPECSTR))) (RPLACA %CODE @(JRST 0 SPECSTR)))
       (T (%EMIT @(POPJ P))))
 (SETQ %DEAD T))

~ A LABEL is (name . state).  The state is NIL until something jumps there, and
~ then (stack . accumulators), with only what all the jumps agree on.
(DECLARE (*PARTS (%LABEL-NAME CAR) (%LABEL-STATE CDR) (%LABEL-STACK CADR) (%LABEL-ACS CDDR)))

~ Every function uses the same names, so they are made once: (0 L1 L2 ...).
~ %LABELS is the tail of that list which starts with the latest one used.
(SETQ %LABEL-NAMES (LIST 0))
(SETQ %LABEL-STEM @(L))

(DE %LABEL NIL
 (COND ((NULL (CDR %LABELS))
	(RPLACA %LABEL-NAMES (ADD1 (CAR %LABEL-NAMES)))
	(RPLACD %LABELS (LIST (%NUMBERED %LABEL-STEM (CAR %LABEL-NAMES))))))
 (LIST (CAR (SETQ %LABELS (CDR %LABELS)))))

~ Notes that control goes from here to the label.
(DE %ARRIVE (LABEL)
 (COND (%DEAD)
       ((%LABEL-STATE LABEL) (RPLACD LABEL (CONS %STACK (%COMMON %ACS (%LABEL-ACS LABEL)))))
       (T (RPLACD LABEL (CONS %STACK %ACS)))))

(DE %COMMON (ACS OTHERS)
 (COND ((OR (NULL ACS) (EQ ACS OTHERS)) ACS)
       ((MEMBER (CAR ACS) OTHERS) (CONS (CAR ACS) (%COMMON (CDR ACS) OTHERS)))
       (T (%COMMON (CDR ACS) OTHERS))))

(DE %BRANCH (OPCODE AC LABEL)
 (%ARRIVE LABEL)
 (%EMIT (LIST OPCODE AC (%LABEL-NAME LABEL))))

(DE %JUMP (LABEL)
 (%BRANCH @JRST 0 LABEL)
 (SETQ %DEAD T))

~ Places a label, if anything jumps to it.  A jump to it just before is taken out.
(DE %HERE (LABEL)
 (COND ((%LABEL-STATE LABEL)
	(COND ((AND %DEAD (%IS (CAR %CODE) @JRST) (EQ (CADDAR %CODE) (%LABEL-NAME LABEL)))
	       (SETQ %CODE (CDR %CODE))))
	(%ARRIVE LABEL)
	(SETQ %DEAD NIL)
	(SETQ %STACK (%LABEL-STACK LABEL))
	(SETQ %ACS (%LABEL-ACS LABEL))
	(%EMIT (%LABEL-NAME LABEL)))))
