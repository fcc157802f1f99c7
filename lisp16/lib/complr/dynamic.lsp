~ What the compiler must know of a program that evaluates data.  It loads this file,
~ as SYS:DYNAM.LSP, when it meets such a program.
~
~ The interpreter finds variables, PROGs and functions by name, as the program runs.
~ So a name that the file quotes anywhere is kept within its reach:
~
~	a variable	becomes special
~	RETURN or GO	makes every PROG known to the kernel
~	a function	has its arguments counted; it stays interpreted if the file
~			also handles definitions as data
~
~ A name that is made or read as the program runs cannot be foreseen, and gets a warning.
~
~ The work is done by surveying the source again, with a function in %HOOK that is told of
~
~	DATA x			a constant, or the call of an FEXPR
~	CALL name		an ordinary call
~	EVALUATE (f . forms)	a call of EVAL, SET, APPLY or the like
~	VARIABLE name		a variable that is bound or set
~	FREE name		one that is free

~ Macros and functions whose meaning changes as the program runs.  They stay
~ interpreted, and each call of one is left to the interpreter, as if it were an FEXPR.

(DE %DEFER-CHANGING (%IGNORED)
 (MAPC @%DEFER %CHANGED)
 (MAPC @(LAMBDA (%F) (COND ((%IMPUREP %F) (%DEFER %F)))) (REVERSE %MACROS)))

(DE %DEFER (%F) (%OWN %F T) (%MARK %F T @*FEXPR) (%MARK %F T @%INTERPRETED))

~ The code of a very long function would not fit in storage, so it stays interpreted.
(DE %TOO-LARGE (%FORM) (COND ((%COMPILABLE %FORM) (SETQ %REFLECTS (%MARK %NAME @LONG @%INTERPRETED)))))

~ Does a macro, or a function that it calls, use or change anything but its argument?
(DE %IMPUREP (%F)
 (PROG (%SEEN %IMPURE %HOOK %QUIET %REFLECTS)
	(SETQ %QUIET T)
	(SETQ %HOOK @%NOTE-EFFECT)
	(ERRSET (%VISIT %F (GET %F @MACRO)) NIL)
	(RETURN %IMPURE)))

(DE %VISIT (%NAME %FUNCTION)
 (COND ((NULL %FUNCTION) (SETQ %IMPURE T))
       ((NOT (MEMQ %NAME %SEEN))
	(SETQ %SEEN (CONS %NAME %SEEN))
	(%SURVEY (LIST @DEFPROP %NAME %FUNCTION @EXPR)))))

(DE %NOTE-EFFECT (%KIND %X)
 (COND ((EQ %KIND @FREE) (OR (%IN-SCOPEP %X) (ERRSET (EVAL %X) NIL) (SETQ %IMPURE T)))
       ((EQ %KIND @EVALUATE) (AND (MEMQ (CAR %X) @(EVAL *EVAL SET)) (SETQ %IMPURE T)))
       ((NOT (EQ %KIND @CALL)))
       ((GET %X @%OWN) (%VISIT %X (GET %X @EXPR)))
       ((MEMQ %X @(GET GETL PUTPROP REMPROP READ READCH TYI PRINT PRIN1 PRINC PRINTSTR TERPRI TYO TIME))
	(SETQ %IMPURE T))))

~ Names that are quoted.  %QUOTED has the functions among them, and %KEYWORDS
~ the words that show what the program may do with names.

(DE %FOLLOW-NAMES (%SOURCE)
 (PROG (%HOOK %QUIET %QUOTED %KEYWORDS)
	(SETQ %QUIET T)
	(SETQ %HOOK @%NOTE-USE)
	(*EACH-FORM %SOURCE @%EXPOSE-FORM)
	(%SETTLE-FUNCTIONS)
	(SETQ %HOOK @%WARN-OF-USE)
	(COND ((%ANY-OCCURS @(IBASE EVAL) %KEYWORDS)
	       (COND ((%ANY-UNCALLEDP %OWNED) (%KEYWORD @READ)))
	       (*EACH-FORM %SOURCE @%SURVEY)))))

(DE %KEYWORD (%WORD) (OR (MEMQ %WORD %KEYWORDS) (SETQ %KEYWORDS (CONS %WORD %KEYWORDS))))

~ A definition that is not compiled is data too.
(DE %EXPOSE-FORM (%FORM)
 (COND ((OR (%COMPILABLE %FORM) (NOT (%DEFINITION %FORM))) (%SURVEY %FORM))
       (T (SETQ %FORM (%DEFINITION %FORM))
	  (COND ((EQ (GET (SETQ %NAME (CAR %FORM)) @%INTERPRETED) @LONG)
		 (%SAY "THIS" @(" IS TOO LONG TO BE COMPILED OR CHECKED, AND STAYS INTERPRETED"))))
	  (%EACH-NAME (CADR %FORM) @%EXPOSE-NAME))))

(DE %EACH-NAME (%X %DOING)
 (PROG NIL
   NEXT	(COND ((NOT (ATOM %X)) (%EACH-NAME (CAR %X) %DOING) (SETQ %X (CDR %X)) (GO NEXT))
	      ((AND (%NAMEP %X) (NOT (*STRINGP %X))) (*APPLY1 %X %DOING)))))

(DE %EXPOSE-NAME (%X)
 (%MARK %X T @SPECIAL)
 (COND ((NUMBERP (GET %X @%OWN)) (%MARK %X (GET %X @%OWN) @%COUNTED))
       ((MEMQ %X @(RETURN GO)) (SETQ %EXITS T))
       (T (%NOTE-READER %X))))

(DE %NOTE-READER (%F)
 (COND ((MEMQ %F @(READ READCH READLIST INTERN AT MTRANS)) (%KEYWORD @READ))
       ((MEMQ %F @(DECIMAL OCTAL)) (%KEYWORD @IBASE))))

(DE %NOTE-QUOTED (%X)
 (%EXPOSE-NAME %X)
 (COND ((MEMQ %X @(EXPR FEXPR DE DF DM TRACE GRINDEF)) (%KEYWORD @EXPR))
       ((EQ %X @ARRAY) (%KEYWORD %X))
       ((AND (OR (GET %X @%OWN) (GET %X @%CALLED)) (%MARK %X T @%QUOTED))
	(SETQ %QUOTED (CONS %X %QUOTED)))))

~ A function's %CALLERS and %BINDS tell which variables are bound while it runs.
(DE %NOTE-USE (%KIND %X)
 (COND ((EQ %KIND @DATA)
	(COND ((AND (NOT (ATOM %X)) (GET (CAR %X) @*FEXPR)) (%ADD (CAR %X) %NAME @%CALLERS)))
	(%EACH-NAME %X @%NOTE-QUOTED))
       ((EQ %KIND @CALL)
	(COND ((GET %X @%OWN) (%ADD %X %NAME @%CALLERS))
	      ((%UNDEFINEDP %X) (%MARK %X T @SPECIAL))		~ it may be a caller's variable
	      (T (%NOTE-READER %X))))
       ((EQ %KIND @VARIABLE) (COND (%NAME (%MARK %X T @%VARIABLE) (%ADD %NAME %X @%BINDS))))
       ((EQ %KIND @FREE) (COND ((EQ %X @IBASE) (%KEYWORD %X))))
       ((%TAKES-NAMESP %X) (%KEYWORD @EVAL))))

(DE %ADD (%F %X %INDICATOR)
 (COND ((%MARK %F (LIST %X) %INDICATOR))
       ((NOT (MEMQ %X (GET %F %INDICATOR))) (PUTPROP %F (CONS %X (GET %F %INDICATOR)) %INDICATOR))))

~ A quoted name that is called may be defined as the program runs, or be an array.
(DE %SETTLE-FUNCTIONS NIL
 (MAPC @(LAMBDA (%F)
	 (COND ((%UNDEFINEDP %F) (AND (%ANY-OCCURS @(EXPR ARRAY) %KEYWORDS) (%OWN %F T)))
	       ((AND (GET %F @%OWN) (MEMQ @EXPR %KEYWORDS)) (%MARK %F T @%INTERPRETED) (SETQ %UNITS NIL))))
       %QUOTED))

~ Makes a PROG known to the kernel's RETURN and GO, and gives its tags.  %WAY is (use stack exit).
~	(MOVEI 1 (QUOTE (A (*JUMP 1)))) (JSP 6 *PROG) (JRST 0 START) (JRST 0 EXIT) (JRST 0 A) START
(DE %SHOW-PROG (%STATEMENTS %WAY)
 (PROG (%START %PLACED %TABLE)
	(SETQ %ACS NIL)
	(%EMIT (LIST @MOVEI 1 (SETQ %TABLE (LIST @QUOTE NIL))))
	(%EMIT @(JSP 6 *PROG))
	(SETQ %STACK (APPEND @((BOUND) %PROG %PROG %PROG %PROG) %STACK))
	(%BRANCH @JRST 0 (SETQ %START (%LABEL)))
	((LAMBDA (%STACK) (%BRANCH @JRST 0 (CADDR %WAY))) (CADR %WAY))
	(SETQ %PLACED (%TAGS-OF %STATEMENTS))
	(RPLACA (CDR %TABLE) (%JUMPS-TO %PLACED 1))
	(%HERE %START)
	(RETURN %PLACED)))

(DE %JUMPS-TO (%PLACED %N)
 (COND (%PLACED
	(%BRANCH @JRST 0 (CDAR %PLACED))
	(CONS (CAAR %PLACED) (CONS (LIST @*JUMP %N) (%JUMPS-TO (CDR %PLACED) (ADD1 %N)))))))

~ Warnings.

~ Is a function there for other files to call?  Then they may give it any name.
(DE %ANY-UNCALLEDP (%FUNCTIONS)
 (PROG NIL
   NEXT	(COND ((NULL %FUNCTIONS) (RETURN NIL))
	      ((OR (EQ (CAR %FUNCTIONS) @RESTART)
		   (GETL (CAR %FUNCTIONS) @(%QUOTED %COUNTED))
		   (%WITHOUT (CAR %FUNCTIONS) (GET (CAR %FUNCTIONS) @%CALLERS)))
	       (SETQ %FUNCTIONS (CDR %FUNCTIONS))
	       (GO NEXT)))
	(RETURN T)))

~ Is it a call that may be given the name of any variable?  One that opens a file or makes an array is not.
(DE %TAKES-NAMESP (%CALL)
 (AND (MEMQ (CAR %CALL) @(EVAL *EVAL SET &DECOMPOSE))
      (CDR %CALL)
      (NOT (%IS (SETQ %CALL (CADR %CALL)) @QUOTE))
      (NOT (AND (OR (%IS %CALL @LIST) (%IS %CALL @CONS))
		(MEMBER (CADR %CALL) @(@INPUT @OUTPUT @ARRAY))))))

(DE %WARN-OF-USE (%KIND %X)
 (COND ((EQ %KIND @EVALUATE)
	(COND ((AND %NAME (MEMQ @READ %KEYWORDS) (%TAKES-NAMESP %X) (NOT (%OWN-ARGUMENTSP %X)))
	       (%WARN-OF-HIDDEN (CAR %X) (%HIDDEN-VARIABLES %NAME)))))
       ((AND (COND ((EQ %KIND @FREE) (EQ %X @IBASE)) ((EQ %KIND @CALL) (MEMQ %X @(DECIMAL OCTAL))))
	     (NOT (%IN-SCOPEP @IBASE))
	     (OR %RAN (NULL %NAME)))
	(%SAY %X @(" MAY CHANGE HOW THE REST OF THE FILE IS READ, WHICH THE COMPILER CANNOT FOLLOW;"
		   " SET IBASE BY A TOP-LEVEL FORM OF ITS OWN")))))

~ An FEXPR is taken to evaluate its own arguments, which the compiler has seen at each call.
(DE %OWN-ARGUMENTSP (%CALL)
 (AND (GET %NAME @*FEXPR) (NOT (%ANY-OCCURS @(READ READLIST INTERN AT) %CALL))))

(DE %SAY (%SUBJECT %PIECES) ((LAMBDA (%QUIET) (%WARN (CONS %SUBJECT %PIECES))) NIL))

(DE %WARN-OF-HIDDEN (%F %VARIABLES)
 (COND (%VARIABLES
	(%SAY (COND ((EQ %F @&DECOMPOSE) "←⊗") (T %F))
	      (LIST " MAY BE GIVEN A NAME FROM OUTSIDE THE FILE, BUT CANNOT SEE THE COMPILED VARIABLES "
		    %VARIABLES
		    "; DECLARE THEM SPECIAL")))))

~ The variables that are not special, of the function or else of its nearest caller that has any.
(DE %HIDDEN-VARIABLES (%F)
 (PROG (%WAITING %SEEN %HIDDEN)
	(SETQ %WAITING (LIST %F))
   NEXT	(COND ((OR %HIDDEN (NULL %WAITING)) (RETURN %HIDDEN)))
	(SETQ %F (CAR %WAITING))
	(SETQ %WAITING (CDR %WAITING))
	(COND ((OR (NULL %F) (MEMQ %F %SEEN)) (GO NEXT)))
	(SETQ %SEEN (CONS %F %SEEN))
	(SETQ %WAITING (APPEND %WAITING (GET %F @%CALLERS)))
	(MAPC @(LAMBDA (%X)
		(OR (GET %X @SPECIAL) (MEMQ (CAR (EXPLODEC %X)) @(& %)) (SETQ %HIDDEN (CONS %X %HIDDEN))))
	      (GET %F @%BINDS))
	(GO NEXT)))
