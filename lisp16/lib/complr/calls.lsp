~ Calls, and getting their arguments into accumulators.

~	(F X (G Y))   gives   ... (CALL 1 (E G)) (MOVE 2 1) (MOVE 1 0 P) (CALL 2 (E F))
(DE %CODE-CALL (TREE USE LATER)
 (PROG (F ARGS MARK)
	(SETQ F (%CALLEE TREE))
	(SETQ ARGS (%ARGUMENTS-OF TREE))
	(SETQ MARK %STACK)
	(COND ((OR (*GREAT (LENGTH ARGS) 5) (AND (MEMQ F @(APPLY EVAL BOOLE)) (EQ (%KIND F) @LSUBR)))
	       (RETURN (%CODE-LCALL F ARGS LATER))))
	(SETQ ARGS (%SIMPLIFY ARGS LATER))
	(COND ((AND (EQ F @CONS) (EQ (LENGTH ARGS) 2) (NOT (EQ (%AC (CAR ARGS)) 1))
		    (NOT (GET F @%OWN)) (NOT (GET @XCONS @%OWN)))
	       (SETQ F @XCONS)			~ which spares a move
	       (SETQ ARGS (REVERSE ARGS))))
	(%LOAD-ALL (COND ((AND (NULL ARGS) (%NIL-BY-DEFAULTP F)) @(@NIL)) (T ARGS)) MARK LATER)
	(%CALL (LENGTH ARGS) F USE)))

~ The interpreter gives a built-in function NIL if it is called with no argument.
(DE %NIL-BY-DEFAULTP (F)
 (COND (*CLASSIC (EQ F @TERPRI)) (T (AND (GET F @SUBR) (NOT (GET F @%OWN))))))

~ An FEXPR gets the list of its arguments; a count of 17 says so.
(DE %CODE-FCALL (TREE USE LATER)
 (%VALUE (LIST @QUOTE (%FORMS-OF TREE)) LATER)
 (%CALL 17 (%CALLEE TREE) USE))

~ The last call of a function is a jump, unless bindings must be undone after it.
(DE %CALL (COUNT F USE)
 (COND ((AND (EQ USE @TAIL) (NOT (MEMBER @(BOUND) %STACK)))
	(%UNWIND NIL)
	(%EMIT (LIST @JCALL COUNT (LIST @E F)))
	(SETQ %DEAD T))
       (T (%EMIT (LIST @CALL COUNT (LIST @E F)))))
 (SETQ %ACS NIL))

~ An LSUBR finds its arguments on P, above the return address, and minus their number in 6.
(DE %CODE-LCALL (F ARGS LATER)
 (PROG (BACK OUTER)
	(%SAVE (CONS ARGS LATER))
	(SETQ BACK (%LABEL))
	(SETQ OUTER %STACK)
	(COND ((NOT %DEAD) (RPLACD BACK (LIST OUTER))))
	(%PUSH @%RETURN (LIST (LIST @C 0 0 (%LABEL-NAME BACK))))
	(MAPC (FUNCTION (LAMBDA (TREE) (%PUSH-VALUE TREE @%ARGUMENT NIL))) ARGS)
	(%EMIT (LIST @MOVNI 6 (LENGTH ARGS)))
	(%EMIT (LIST @JCALL 16 (LIST @E F)))
	(SETQ %DEAD T)
	(SETQ %STACK OUTER)
	(%HERE BACK)))

~ Evaluates any trees into accumulators 1, 2 and on.
(DE %ARGUMENTS (TREES LATER)
 ((LAMBDA (MARK) (%LOAD-ALL (%SIMPLIFY TREES LATER) MARK LATER)) %STACK))

~ Evaluates, in order, those of some trees that are not simple, and those before
~ them that they might change.  Gives simple trees that stand for them all.
(DE %SIMPLIFY (TREES LATER)
 (PROG (DONE TREE HARD)
	(SETQ HARD (%LAST-HARD TREES NIL))
   NEXT	(COND ((NULL HARD) (RETURN (NCONC (*NREVERSE DONE) TREES))))
	(SETQ TREE (CAR TREES))
	(COND ((EQ TREES HARD) (SETQ HARD NIL)))
	(SETQ TREES (CDR TREES))
	(COND ((NULL HARD)
	       (%VALUE TREE (CONS DONE (CONS TREES LATER)))
	       (SETQ TREE (%NAME-AC 1)))
	      ((NOT (%STEADYP TREE TREES))
	       (SETQ TREE (%PUSH-VALUE TREE (%TEMPORARY) (CONS DONE (CONS TREES LATER))))))
	(SETQ DONE (CONS TREE DONE))
	(GO NEXT)))

~ The last tail of TREES that starts with a tree which is not simple, or else HARD.
(DE %LAST-HARD (TREES HARD)
 (COND ((NULL TREES) HARD)
       (T (%LAST-HARD (CDR TREES) (COND ((%SIMPLEP (CAR TREES)) HARD) (T TREES))))))

~ Will the tree have the same value after the trees OTHERS have been evaluated?
(DE %STEADYP (TREE OTHERS)
 (COND ((NOT (ATOM TREE)) (EQ (%HEAD TREE) @QUOTE))
       (T (NOT (OR (%SPECIALP TREE) (AND (MEMQ TREE %ASSIGNED) (*OCCURS TREE OTHERS)))))))

~ Evaluates a tree onto P, to be known by NAME.
(DE %PUSH-VALUE (TREE NAME LATER)
 (%PUSH NAME (COND ((ATOM TREE) (%PLACE TREE))
		   ((EQ (%HEAD TREE) @QUOTE) (LIST (LIST @C 0 0 TREE)))
		   ((%SIMPLEP TREE) (LIST (%IN TREE (%LEFT-SCRATCH))))
		   (T (%VALUE TREE LATER) @(1)))))

~ A JOB is (tree . accumulator): a load that is still to be done.
(DECLARE (*PARTS (%JOB-TREE CAR) (%JOB-AC CDR)))

~ Loads simple trees into accumulators 1, 2 and on, each when no other needs
~ what is there.  Then takes off P the temporaries that came after MARK.
(DE %LOAD-ALL (TREES MARK LATER)
 (PROG (JOBS JOB)
	(%SAVE LATER)
	(SETQ JOBS (%JOBS TREES 1 NIL))
   NEXT	(COND ((NULL JOBS) (RETURN (%UNWIND (%UNDER-TEMPORARIES %STACK MARK))))
	      ((NULL (SETQ JOB (%READY JOBS JOBS))) (%SAVE JOBS) (GO NEXT)))
	(SETQ JOBS (COND ((EQ JOB (CAR JOBS)) (CDR JOBS)) (T (%WITHOUT JOB JOBS))))
	(COND ((AND (NOT (EQ %STACK MARK)) (EQ (%JOB-TREE JOB) (CAR %STACK)) (NUMBERP (CAR %STACK)))
	       (%DO @POP @P (LIST (%JOB-AC JOB)))
	       (%FORGET (%JOB-AC JOB))
	       (SETQ %STACK (CDR %STACK)))
	      (T (%LOAD (%JOB-TREE JOB) (%JOB-AC JOB))))
	(GO NEXT)))

~ The jobs for the trees, from accumulator AC up, in front of JOBS; the last first.
(DE %JOBS (TREES AC JOBS)
 (COND (TREES (%JOBS (CDR TREES) (ADD1 AC) (CONS (CONS (CAR TREES) AC) JOBS))) (T JOBS)))

~ The first of JOBS whose accumulator has nothing that the others can get only there.
(DE %READY (JOBS ALL)
 (COND ((NULL JOBS) NIL)
       ((AND (CDR ALL) (%NEEDEDP (CAR JOBS) %ACS ALL)) (%READY (CDR JOBS) ALL))
       (T (CAR JOBS))))

(DE %NEEDEDP (JOB ACS ALL)
 (COND ((NULL ACS) NIL)
       ((AND (EQ (%HELD-IN ACS) (%JOB-AC JOB)) (%ONLY-HEREP (%HELD-NAME ACS) (%WITHOUT JOB ALL))))
       (T (%NEEDEDP JOB (CDR ACS) ALL))))

(DE %UNDER-TEMPORARIES (STACK MARK)
 (COND ((AND (NOT (EQ STACK MARK)) (NUMBERP (CAR STACK))) (%UNDER-TEMPORARIES (CDR STACK) MARK))
       (T STACK)))
