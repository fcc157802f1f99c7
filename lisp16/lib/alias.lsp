~ LAP and *EXEC are interpreted, so they would call a program's own CADR or EVAL once
~ they had loaded that.  Before they replace a built-in function they call (*ALIAS name),
~ after which they reach the built-in definition through an atom of their own.

(SETQ %LOADER
      @(LAP *LAP %LAP-GROW %LAP-READ %LAP-RESERVE %LAP-DEPOSIT %LAP-WORD %LAP-NEXT %LAP-FIELD %LAP-SYMBOL
	%LAP-CELL %LAP-OBJECT %LAP-CONSTANT %EXEC-CHANNEL %EXEC-FORM %EXEC-LAP *ALIAS %RENAME))

(DE *ALIAS (%NAME)
 (PROG (%OLD %ALIAS %REST %BODY)
	(COND ((NULL (SETQ %OLD (GETL %NAME @(SUBR FSUBR LSUBR MACRO)))) (RETURN NIL)))
	(SETQ %REST %LOADER)
   NEXT	(COND ((AND (SETQ %BODY (GETL (CAR %REST) @(EXPR FEXPR))) (*OCCURS %NAME (CADR %BODY)))
	       (COND ((NULL %ALIAS) (PUTPROP (SETQ %ALIAS (MAKNAM (EXPLODE %NAME))) (CADR %OLD) (CAR %OLD))))
	       (%RENAME (CADR %BODY))))
	(COND ((SETQ %REST (CDR %REST)) (GO NEXT)))))

~ Changes the list itself, since the function may be running.
(DE %RENAME (%LIST)
 (COND ((NOT (ATOM %LIST))
	(COND ((EQ (CAR %LIST) %NAME) (RPLACA %LIST %ALIAS)) (T (%RENAME (CAR %LIST))))
	(%RENAME (CDR %LIST)))))
