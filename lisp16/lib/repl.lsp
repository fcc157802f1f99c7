~ (*CONVERSE reader) reads expressions from the terminal with that function,
~ and prints the value of each.  An error ends only its own expression.

(DE *CONVERSE (%READER)
 (PROG (%VALUE)
   NEXT	(SETQ *PROMPT (COND ((*INTERACTIVE) 42.)))
	(COND ((ATOM (SETQ %VALUE (ERRSET (APPLY %READER NIL)))) (*SKIPLINE) (GO NEXT)))
	(SETQ *PROMPT NIL)
	(COND ((NOT (ATOM (SETQ %VALUE (ERRSET (EVAL (CAR %VALUE))))))
	       (*FRESHLINE)
	       (TERPRI (PRIN1 (CAR %VALUE)))))
	(GO NEXT)))
