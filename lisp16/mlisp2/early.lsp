~ The edition of MLISP2 before its manual, where the two conflict.  What only that
~ edition had, such as X{NIL} and SELECT ... NEXT, is always accepted.

~ Every prefix binds tightly, as in MLISP.
(MAPC (FUNCTION (LAMBDA (&X) (PUTPROP &X 1000. @&RIGHT)))
      @(GO RETURN PRINT PRINTSTR PRINTTY PRIN1 PRINC TYO))

~ These words were not reserved.
(MAPC (FUNCTION (LAMBDA (&X) (REMPROP (&MENTION &X) @LITERAL)))
      @(SUCCESSOR RECOMPILE DEFINE))

~ SELECT may have IN WHICH CASE for FINALLY.
(DEFPROP IN T &NO-INFIX)

~ A failure undoes PUT, but not PUTPROP.
(PUTPROP @PUTPROP (GET @&LASTING-PUTPROP @SUBR) @SUBR)

~ Programs replaced the system's own functions and productions freely, and could use
~ as variables the words of their own patterns.  A file need not end in _EOF_.
(SETQ &EARLY T)

~ The job's disk area, as the name of a file.
(DE GETPPN NIL @USR)

~ `17 is an octal number, ≡ comes before a form of LISP, and <EXPR> is <EXPRESSION>.
(DE &ITSELF (&X) &X)
(MAPC (FUNCTION (LAMBDA (&X) (PUTPROP (CAR &X) (GET @&ITSELF @EXPR) @EXPR) (EVAL (CONS @&PRODUCTION &X))))
      @(($OCTAL (* X) PRIMARY ((NIL NIL TOKEN `) (NIL NIL INLINE &OCTAL-NUMBER)))
	($LISP (* X) PRIMARY ((NIL NIL TOKEN ≡) (NIL NIL INLINE SEXPRESSION)))
	(EXPR (X) NIL ((NIL NIL CALL EXPRESSION)))))
(SETQ &OWN-GRAMMAR NIL)

~ PARSE prints a row of stars as it starts and as it ends a file, and then the time.
(COND ((NOT (GET @&PLAIN-PARSE @FSUBR)) (PUTPROP @&PLAIN-PARSE (GET @PARSE @FSUBR) @FSUBR)))

(DF PARSE (&FILES)
 (PROG (&BEGAN &VALUE)
	(COND (&QUIET (RETURN (EVAL (CONS @&PLAIN-PARSE &FILES)))))
	(SETQ &BEGAN (TIME))
	(TERPRI (PRINT @*****))
	(SETQ &VALUE (EVAL (CONS @&PLAIN-PARSE &FILES)))
	(COND (&FILES
	       (TERPRI (TERPRI (PRINT @*****)))
	       (PRINTSTR (CAT "TRANSLATION TIME:  " (CAT (*QUO (*DIF (TIME) &BEGAN) 1000.) " MACHINE SECONDS")))))
	(RETURN &VALUE)))
