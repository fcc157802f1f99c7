~ More warnings, for "pdp10 check".  This is loaded over the compiler, whose
~ first two readings then go through a program with no code made.

~ Checks the forms of a source.  Those that define nothing are taken as the bodies of functions.
(DE *CHECK (%SOURCE %TARGET)
 (*KNOWING %SOURCE NIL @(LAMBDA (%FROM %TO)
			 (*EACH-FORM %FROM @%NOTE-GLOBAL)
			 (SETQ %UNMENTIONED NIL)
			 (%SURVEY-ALL %FROM @%CHECK-FORM)
			 (MAPC @%WARN-IF-UNUSED (*NREVERSE %UNMENTIONED)))))

~ A translator may hand over the forms one at a time, and then call *CHECK-KEPT.
~ Those that define nothing need not wait, if they would take too much storage.
(SETQ %KEPT (SETQ %DEFINED NIL))
(SETQ %KEPT-LIMIT (*PLUS (SPEAK) 200000.))

(DE *CHECK-LATER (%FORM)
 (COND ((%DEFINITION %FORM) (SETQ %DEFINED (CONS %FORM %DEFINED)))
       (T (SETQ %KEPT (CONS %FORM %KEPT))))
 (COND ((*GREAT (SPEAK) %KEPT-LIMIT)
	(*CHECK (CONS NIL (*NREVERSE %KEPT)) (SETQ %KEPT NIL))
	(SETQ %KEPT-LIMIT (*PLUS (SPEAK) 200000.)))))

(DE *CHECK-KEPT NIL (*CHECK (CONS NIL (NCONC (*NREVERSE %DEFINED) (*NREVERSE %KEPT))) NIL))

~ A variable that is set at the top level is meant to be global.
(DE %NOTE-GLOBAL (%FORM) (COND ((%IS %FORM @SETQ) (PUTPROP (CADR %FORM) T @SPECIAL))))

(DE %CHECK-FORM (%FORM)
 (COND ((OR (%DECLARATIONP %FORM) (%DEFINITION %FORM) (%IS %FORM @%LAP)) (%SURVEY %FORM))
       ((NOT (%IS %FORM @&PRODUCTION))
	(%SURVEY (LIST @DEFPROP @RESTART (LIST @LAMBDA NIL %FORM) @EXPR))))
 (%FIND-SLIPS %FORM))

~ These rows of open.lsp's table give way to ones that check first.
(%TABLE @%OPEN @((PROG NIL %CHECK-PROG) (RETURN NIL %CHECK-RETURN)))

(DE %CHECK-PROG (%ARGS %DATA)
 (MAPC @(LAMBDA (%TAG)
	 (COND ((AND %TAG (ATOM %TAG) (NOT (%GOES-TO %TAG (CDR %ARGS))))
		(%WARN (LIST %TAG " IS A LABEL THAT IS NEVER USED")))))
       (CDR %ARGS))
 (%OPEN-PROG %ARGS %DATA))

~ Is there a GO in the forms that names the tag, or that computes one?
(DE %GOES-TO (%TAG %FORMS)
 (PROG NIL
   NEXT	(COND ((ATOM %FORMS) (RETURN NIL))
	      ((AND (%IS %FORMS @GO) (NOT (ATOM (CDR %FORMS))))
	       (RETURN (OR (EQ (CADR %FORMS) %TAG) (NOT (ATOM (CADR %FORMS))))))
	      ((%GOES-TO %TAG (CAR %FORMS)) (RETURN T)))
	(SETQ %FORMS (CDR %FORMS))
	(GO NEXT)))

(DE %CHECK-RETURN (%ARGS %DATA)
 (COND ((NOT (OR %NESTED (MEMQ T %TAGS))) (%WARN (LIST @RETURN " IS OUTSIDE ANY BLOCK"))))
 (COND (%ARGS (%CHECK-COUNT @RETURN 1 %ARGS)))
 (%OPEN-RETURN %ARGS %DATA))

~ Counts the arguments of a built-in function.  Any call that is not compiled in line comes here.
(*LOAD SYS: (ARITY . LSP))

(DE %SPECIAL-CALL (%F %ARGS)
 (COND ((AND (*TAKEN %F) (NOT (GET %F @%OWN))) (%CHECK-COUNT %F (*TAKEN %F) %ARGS) NIL)))
