~ Runs a loop, in place of mlisp/repeat.lsp.  The genuine RETURN only tells its
~ PROG to stop after the statement, so the body must be a statement of its own.

(DE &ENTER (VARIABLES RANGES TEST PLAN)
 (PROG (JOIN LEAVE)
	(SETQ RANGES (LIST @QUOTE RANGES))
	(SETQ JOIN (LIST @QUOTE (&JOIN-OF PLAN)))
	(SETQ LEAVE (LIST @RETURN (LIST @&LOOP-VALUE JOIN @&V)))
	(RETURN
	 (EVAL (LIST @PROG
		     (APPEND @(&V &NEW &MOVE) VARIABLES)
		     @&LOOP
		     (LIST @COND
			   (LIST (LIST @&EXHAUSTED RANGES @&MOVE) LEAVE)
			   (LIST TEST NIL)
			   (LIST T LEAVE))
		     (LIST @&SET-VARIABLES RANGES)
		     (LIST @SETQ @&NEW (&BODY-OF PLAN))
		     (LIST @SETQ @&V (LIST @&JOIN JOIN @&V @&NEW))
		     (LIST @COND (LIST (&UNTIL-OF PLAN) LEAVE))
		     @(SETQ &MOVE T)
		     @(GO &LOOP))))))
