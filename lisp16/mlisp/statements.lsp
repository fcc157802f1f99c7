~ The expressions that start with a reserved word.

~ block = "BEGIN" {(declaration | expression) ";"} [expression] "END"
~ After a syntax error, the block goes on at its next statement.
(DE &BLOCK NIL
 (PROG (&BLOCK WHY)
	(SETQ &BLOCK (LIST NIL))
	(&NEXT)
   NEXT	(COND ((&AT END)
	       (&NEXT)
	       (RETURN (CONS @PROG (CONS (CAR &BLOCK) (*NREVERSE (CDR &BLOCK))))))
	      ((&AT ;) (&NEXT))
	      ((ATOM (SETQ WHY (ERRSET (&STATEMENT &BLOCK)))) (&RECOVER WHY)))
	(GO NEXT)))

~ Adds a declaration or a statement to the block.
(DE &STATEMENT (BLOCK)
 (PROG (X)
	(COND ((&TAKE @NEW) (RPLACA BLOCK (NCONC (CAR BLOCK) (&VARIABLES))))
	      ((&TAKE @SPECIAL) (MAPC @&SPECIAL (&VARIABLES)))
	      ((SETQ X (&EXPRESSION)) (RPLACD BLOCK (CONS X (CDR BLOCK)))))
	(COND ((NOT (OR (&AT ;) (&AT END))) (&EXPECTED "; OR END")))))

~ variables = [["SPECIAL"] identifier {"," ["SPECIAL"] identifier}]
(DE &VARIABLES NIL (COND ((NOT (OR (&AT ;) (&AT /)) (&AT END))) (&MORE-VARIABLES))))

(DE &MORE-VARIABLES NIL
 (CONS (COND ((&TAKE @SPECIAL) (&SPECIAL (&VARIABLE))) (T (&VARIABLE)))
       (COND ((&TAKE @/,) (&MORE-VARIABLES)))))

(DE &VARIABLE NIL
 (COND ((NOT (&VARIABLEP &SCANVAL)) (&EXPECTED "A VARIABLE"))
       ((EQ &ROW &PLAIN) (&NAME))
       (T (&NOTE-VARIABLE (&NAME)))))

(DE &SPECIAL (NAME) (&DECLARE NAME @SPECIAL))

~ Flags a name for the compiler, and notes that for a .LSP file.
(DE &DECLARE (NAME FLAG)
 (PUTPROP NAME T FLAG)
 (COND ((AND &SPOOL (NOT (EQ (GET NAME @&DECLARED) &SPOOL)))
	(PUTPROP NAME &SPOOL @&DECLARED)
	(SETQ &DECLARED (CONS NAME &DECLARED))))
 NAME)

~ definition = ("EXPR" | "FEXPR" | "LEXPR" | "MACRO") identifier lambda
~ It takes effect at once, and its translation is NIL.
(DE &DEFINITION NIL
 (PROG (KIND NAME VARIABLES)
	(SETQ KIND (&PASS))
	(COND ((OR (GETL &SCANVAL @(EXPR FEXPR MACRO SUBR FSUBR LSUBR))
		   (AND &SPOOL (EQ (GET &SCANVAL @&SPOOLED) &SPOOL)))
	       (&REDEFINING)))
	(SETQ NAME (&NAME))
	(SETQ VARIABLES (&HEADING))
	(COND ((EQ KIND @FEXPR) (&DECLARE NAME @*FEXPR))
	      ((EQ KIND @MACRO))
	      ((EQ KIND @LEXPR)
	       (COND ((NOT (EQ (LENGTH VARIABLES) 1)) (&COMPLAIN "AN LEXPR HAS ONE VARIABLE")))
	       (SETQ VARIABLES (CAR VARIABLES))
	       (SETQ KIND @EXPR))
	      ((AND VARIABLES (NULL (CDR VARIABLES))) (&MAKE-PREFIX NAME)))
	(&NEED @;)
	(&DEFINE NAME (LIST @LAMBDA VARIABLES (&EXPRESSION)) KIND)))

(DE &HEADING NIL (&NEED @/() (PROG2 NIL (&VARIABLES) (&NEED @/))))

~ Defines a function, or writes it for the compiler or the printer.
(DE &DEFINE (NAME F KIND)
 (COND (&SPOOL (PUTPROP NAME &SPOOL @&SPOOLED) (&SPOOL-FORM (LIST @DEFPROP NAME F KIND)))
       ((ZEROP &ERRORS) (REMPROP NAME KIND) (PUTPROP NAME F KIND))))

~ All the prefixes that have the usual powers share one row.
(DE &MAKE-PREFIX (NAME)
 (PROG (ROW)
	(SETQ ROW (GET NAME @&WORD))
	(COND ((NULL ROW) (PUTPROP NAME @(NIL 500. 550. 1000.) @&WORD))
	      ((NOT (OR (&KEY-OF ROW) (&PREFIX-OF ROW)))
	       (PUTPROP NAME (LIST NIL (&LEFT-OF ROW) (&RIGHT-OF ROW) 1000.) @&WORD)))))

~ lambda = "LAMBDA" "(" variables ")" ";" expression [";" "(" arguments ")"]
(DE &LAMBDA NIL
 (PROG (F)
	(&NEXT)
	(SETQ F (LIST @LAMBDA (&HEADING) (PROG2 (&NEED @;) (&EXPRESSION))))
	(COND ((NOT (AND (&AT ;) (&CALLEDP))) (RETURN F)))
	(&NEXT)
	(&NEED @/()
	(RETURN (CONS F (&ARGUMENTS @/))))))

~ Does a parenthesis come next?  Looks past blanks and comments.
(DE &CALLEDP NIL
 (PROG (C)
   NEXT	(COND ((EQ (GET (SETQ C (READCH)) @&CLASS) @IGNORE) (GO NEXT))
	      ((EQ C @%) (&SCAN-UNTIL C) (GO NEXT)))
	(*UNREAD)
	(RETURN (EQ C @/())))

~ if = "IF" expression "THEN" also ["ELSE" also]
(DE &IF NIL
 (PROG (CLAUSE ELSE)
	(&NEXT)
	(SETQ CLAUSE (CONS (&EXPRESSION) (PROG2 (&NEED @THEN) (&ALSO))))
	(COND ((NOT (&TAKE @ELSE)) (RETURN (LIST @COND CLAUSE (LIST T NIL))))
	      ((NOT (&AT IF)) (RETURN (LIST @COND CLAUSE (CONS T (&ALSO))))))
	(SETQ ELSE (&ALSO))
	(RETURN
	 (COND ((AND (NULL (CDR ELSE)) (EQ (CAAR ELSE) @COND))
		(CONS @COND (CONS CLAUSE (CDAR ELSE))))
	       (T (LIST @COND CLAUSE (CONS T ELSE)))))))

~ also = expression {"ALSO" expression}
(DE &ALSO NIL (CONS (&EXPRESSION) (COND ((&TAKE @ALSO) (&ALSO)))))

~ for = clause {clause} (action | ";" identifier) expression ["UNTIL" expression]
(DE &FOR-LOOP NIL
 (LIST @&FOR
       (&CLAUSES)
       (COND ((&TAKE @;) (COND ((EQ &SCANTYPE (&OPERATOR)) (&PASS)) (T (&NAME)))) (T (&ACTION)))
       (&EXPRESSION)
       (COND ((&TAKE @UNTIL) (&EXPRESSION)))))

~ clause = "FOR" ["NEW"] identifier
~	   (("IN" | "ON") expression | "←" expression "TO" expression ["BY" expression])
(DE &CLAUSES NIL
 (COND ((&TAKE @FOR)
	(CONS (CONS (COND ((&TAKE @NEW) @NEW) (T @OLD))
		    (CONS (&VARIABLE)
			  (COND ((OR (&AT IN) (&AT ON)) (LIST (&PASS) (&EXPRESSION)))
				((&TAKE @←)
				 (LIST @TO
				       (&EXPRESSION)
				       (PROG2 (&NEED @TO) (&EXPRESSION))
				       (COND ((&TAKE @BY) (&EXPRESSION)) (T 1))))
				(T (&EXPECTED "IN, ON OR ←")))))
	      (&CLAUSES)))))

~ action = "DO" | "COLLECT", as the function that joins the values.
(DE &ACTION NIL
 (COND ((&TAKE @DO) @PROG2) ((&TAKE @COLLECT) @APPEND) (T (&EXPECTED "DO OR COLLECT"))))

~ while = "WHILE" expression action expression
(DE &WHILE-LOOP NIL (&NEXT) (LIST @&WHILE (&EXPRESSION) (&ACTION) (&EXPRESSION)))

~ until = action expression "UNTIL" expression
(DE &UNTIL-LOOP NIL (LIST @&DO (&ACTION) (&EXPRESSION) (PROG2 (&NEED @UNTIL) (&EXPRESSION))))
