~ Compiling a program that is already running, as MLISP2 does: each expression
~ runs as soon as it has been read.  This file follows dynamic.lsp in SYS:DYNAM.LSP.
~
~ A later part may show that earlier code is wrong, for instance by using one of
~ its variables freely.  That code is then compiled again.  The variables that the
~ compiler keeps for a file keep their values from one part to the next.

(DE *START-COMPILING NIL
 (MAPC @(LAMBDA (%X) (SET %X NIL))
       @(%OWNED %CALLED %MARKED %MACROS %RAN %CHANGED %REFLECTS %EXITS %UNITS %QUOTED %KEYWORDS
	 %COMPILED))		~ the definitions so far, the latest first
 (SETQ %IN-CORE (SETQ %QUIET T)))

~ Compiles some DEFPROPs, which have been evaluated, before the form %NEXT runs.
(DE *COMPILE-MORE (%DEFINITIONS %NEXT)
 (PROG (%HOOK %EXITED %STALE %NAME)
	(SETQ %EXITED %EXITS)
	(SETQ %MARKED NIL)
	(MAPC @%NOTE-AGAIN %DEFINITIONS)
	(SETQ %HOOK @%NOTE-LATE-USE)
	(MAPC @%EXPOSE-FORM (CONS %NEXT %DEFINITIONS))
	(%SETTLE-FUNCTIONS)
	(MAPC @%NOTE-STALE %MARKED)
	(SETQ %HOOK @%WARN-OF-USE)
	(MAPC @%SURVEY %DEFINITIONS)
	(SETQ %HOOK NIL)
	(COND ((OR %STALE (NOT (EQ %EXITED %EXITS))) (MAPC @%RENEW-IF-STALE %COMPILED)))
	(MAPC @%COMPILE-NOW %DEFINITIONS)))

(DE %NOTE-LATE-USE (%KIND %X)
 (COND ((EQ %KIND @FREE) (AND (OR %NAME %NESTED) (NOT (%IN-SCOPEP %X)) (%MARK %X T @%FREE)))
       ((AND (EQ %KIND @VARIABLE) (GET %X @SPECIAL)))
       (T (%NOTE-USE %KIND %X))))

~ Earlier code has taken a name that is defined anew, or as an FEXPR, for something else.
(DE %NOTE-AGAIN (%FORM)
 (COND ((OR (GET (CADR %FORM) @%COMPILED) (GET (CADR %FORM) @%CALLED) (GET (CADR %FORM) @%OPEN))
	(%FORWARD (CADR %FORM))
	(REMPROP (CADR %FORM) @%COUNTED)
	(SETQ %STALE (CONS (CADR %FORM) %STALE))))
 (PUTPROP (CADR %FORM) %FORM @%LATEST)
 (%NOTE %FORM))

(DE %NOTE-STALE (%MARK)
 (COND ((COND ((MEMQ (CDR %MARK) @(SPECIAL %FREE)) (GET (CAR %MARK) @%VARIABLE))
	      ((MEMQ (CDR %MARK) @(%COUNTED %INTERPRETED)) (GET (CAR %MARK) @%COMPILED)))
	(SETQ %STALE (CONS (CAR %MARK) %STALE)))))

(DE %RENEW-IF-STALE (%FORM)
 (COND ((AND (EQ %FORM (GET (CADR %FORM) @%COMPILED))
	     (OR (NOT (EQ %EXITED %EXITS)) (%ANY-OCCURS %STALE %FORM)))
	(%FORWARD (CADR %FORM))
	(EVAL %FORM)
	(%COMPILE-NOW %FORM))))

(DE %COMPILE-NOW (%FORM)
 (COND ((AND (%COMPILABLE %FORM) (EQ %FORM (GET (CADR %FORM) @%LATEST)))
	(%DELIVER (%SURVEY %FORM) @*LAP)
	(PUTPROP (CADR %FORM) %FORM @%COMPILED)
	(OR (MEMQ %FORM %COMPILED) (SETQ %COMPILED (CONS %FORM %COMPILED))))))

~ Other code may jump straight to a function's code.  So when that is out of date, its
~ first word becomes a JCALLF of the name, which finds the present definition.
(DE %FORWARD (%F)
 (PROG (%FORM %CODE)
	(COND ((NULL (SETQ %FORM (GET %F @%COMPILED))) (RETURN NIL)))
	(SETQ %CODE (GETL %F @(SUBR FSUBR LSUBR)))
	(DEPOSIT (MAKNUM (CADR %CODE) @FIXNUM)
		 (*WORD (*OPCODE @JCALLF)
			(COND ((EQ (CAR %CODE) @SUBR) (%ARITY (CADDR %FORM))) ((EQ (CAR %CODE) @LSUBR) 16) (T 17))
			(MAKNUM %F @FIXNUM)
			0))
	(MAPC @(LAMBDA (%X) (REMPROP %F %X)) (LIST (CAR %CODE) @*ARGS @%COMPILED))))
