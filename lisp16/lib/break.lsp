~ (BREAK name value) stops a program, and evaluates what is typed, with the
~ program's variables in force.  The value of *BPROCEED*, which is P, goes on.

(OR (GET @*BPROCEED* @VALUE) (SETQ *BPROCEED* @P))

(DF BREAK (%ARGUMENTS)
 ((LAMBDA (%INPUT %OUTPUT)
   (PRINT (CONS @*BREAK* (COND (%ARGUMENTS (CAR %ARGUMENTS)))))
   (%BREAK-LOOP NIL)
   (INC %INPUT NIL)
   (OUTC %OUTPUT NIL))
  (INC NIL NIL)
  (OUTC NIL NIL))
 (COND ((AND %ARGUMENTS (CDR %ARGUMENTS)) (EVAL (CADR %ARGUMENTS)))))

(DE %BREAK-LOOP (%TYPED)
 (PROG NIL
   MORE	(TERPRI)
	(COND ((ATOM (SETQ %TYPED (ERRSET (READ)))))
	      ((EQ (CAR %TYPED) *BPROCEED*) (RETURN NIL))
	      (T (ERRSET (PRIN1 (EVAL (CAR %TYPED))))))
	(GO MORE)))
