~ The MLISP of January 1969 (AIM-84).  It is loaded after the translator of 1970,
~ whose scanner, blocks, argument lists and messages it keeps; mlisp/overview.lsp
~ explains those, and the variables.  What is here is what differs:
~
~	parser.lsp	expressions, with no precedence
~	tables.lsp	the tokens
~	driver.lsp	MLISP and MTRANS, and the listing of a run
~	runtime.lsp	the functions that programs call
~	loops.lsp	the loops, for the interpreter
~	inline.lsp	and for the compiler

(DECLARE
 (SPECIAL &SCANTYPE &SCANVAL &KEY &ROW &ERRORS &REDEFINED &SPOOL &LINES &QUIET *EOF IBASE)
 (*EXPR &NEXT &PASS &PEEK &TAKE &NEED &NAME &EXPECTED &ARGUMENTS &VARIABLES &VARIABLEP &DATUM &SCAN &ACTION
	&REDEFINING &DECLARE &SPECIAL &PROGRAM &TRANSLATE &CONVERT &FIND-FILE &FAIL &SPOOL-FORM)
 (*PARTS (&FORM-OF CDDDDR))
 (DM &IDENTIFIER (X) 0)
 (DM &STRING (X) 1)
 (DM &OPERATOR (X) 4)
 (DM &AT (X) (LIST @EQ @&KEY (LIST @QUOTE (CADR X)))))

~ expression = simple [infix expression].  There is no precedence.
(DE &EXPRESSION NIL (&INFIX (&SIMPLE)))

(DE &INFIX (LEFT)
 (COND ((AND (NULL &KEY) (MEMQ &SCANTYPE @(0 4)))
	(LIST (COND ((&POWERP) (TYI) (&NEXT) @EXPT) (T (&PASS))) LEFT (&EXPRESSION)))
       (T LEFT)))

~ Is this the first sign of ** ?
(DE &POWERP NIL (AND (EQ &SCANTYPE (&OPERATOR)) (EQ &SCANVAL @TIMES) (EQ (&PEEK) @*)))

~ simple = prefix simple | identifier ... | a form with its own first token | nothing
(DE &SIMPLE NIL
 (COND ((&FORM-OF &ROW) (*CALL (&FORM-OF &ROW)))
       (&KEY NIL)
       ((EQ &SCANTYPE (&IDENTIFIER))
	(COND ((MEMQ &SCANVAL @(NOT NULL ATOM)) (&PREFIXED-BY (&PASS))) (T (&NAMED (&PASS)))))
       ((EQ &SCANVAL @PLUS) (&NEXT) (&SIMPLE))
       ((EQ &SCANVAL @DIFFERENCE)
	(&NEXT)
	(LIST @MINUS ((LAMBDA (X) (COND ((&POWERP) (&INFIX X)) (T X))) (&SIMPLE))))
       (T (&EXPECTED "AN EXPRESSION"))))

~ A prefix with no operand is a name, as in FUNCTION(ATOM).
(DE &PREFIXED-BY (F) (COND ((MEMQ &KEY @(/) /, >)) F) (T (LIST F (&SIMPLE)))))

~ identifier ["(" arguments ")" | assign expression | assign ("#" | "*") lambda]
(DE &NAMED (NAME)
 (COND ((&TAKE @/() (CONS NAME (&ARGUMENTS @/))))
       ((NOT (&ASSIGNS)) NAME)
       ((&AT #) (&FUNCTION NAME @EXPR))
       ((AND (EQ &SCANTYPE (&OPERATOR)) (EQ &SCANVAL @TIMES))
	(&FUNCTION (&DECLARE NAME @*FEXPR) @FEXPR))
       ((&VARIABLEP NAME) (LIST @SETQ NAME (&EXPRESSION)))
       (T (&FAIL "A CONSTANT CANNOT BE ASSIGNED"))))

~ assign = "←" | ":="
(DE &ASSIGNS NIL (COND ((AND (&AT :) (EQ (&PEEK) @=)) (TYI) (&NEXT) T) (T (&TAKE @←))))

(DE &FUNCTION (NAME KIND)
 (COND ((GETL NAME @(EXPR FEXPR MACRO SUBR FSUBR LSUBR)) ((LAMBDA (&SCANVAL) (&REDEFINING)) NAME)))
 (&DEFINE NAME (&LAMBDA) KIND)
 NIL)

~ lambda = ("#" | "*") variables ":" expression
(DE &LAMBDA NIL
 (&NEXT)
 (LIST @LAMBDA (COND ((NOT (&AT :)) (&VARIABLES))) (PROG2 (&NEED @:) (&EXPRESSION))))

~ A string is the list of its characters.  A number may end in its point, unless
~ that is the point that ends the program.
(DE &CONSTANT NIL
 (PROG (X)
	(SETQ X &SCANVAL)
	(COND ((EQ &SCANTYPE (&STRING)) (&NEXT) (RETURN (LIST @QUOTE (EXPLODEC X))))
	      ((NOT (AND X (EQ (&PEEK) @/.))) (RETURN (&PASS))))
	(TYI)
	(&NEXT)
	(RETURN (COND ((EQ &KEY *EOF) (SETQ &KEY @/.) X) (T (*PLUS X 0.0))))))

(DE &QUOTED NIL (&SCAN) (PROG2 NIL (LIST @QUOTE (&SPELT (&DATUM))) (&NEXT)))

(DE &SPELT (X)
 (COND ((*STRINGP X) (EXPLODEC X)) ((ATOM X) X) (T (CONS (&SPELT (CAR X)) (&SPELT (CDR X))))))

~ if = "IF" expression "THEN" expression ["ELSE" expression]
(DE &IF NIL (CONS @COND (&BRANCHES)))

(DE &BRANCHES NIL
 (&NEXT)
 (CONS (LIST (&EXPRESSION) (PROG2 (&NEED @THEN) (&EXPRESSION)))
       (COND ((&TAKE @ELSE) (COND ((&AT IF) (&BRANCHES)) (T (LIST (LIST T (&EXPRESSION)))))))))

~ The loops are calls of functions that are given their parts quoted.
(DE &PART NIL (LIST @QUOTE (&EXPRESSION)))

(DE &DOING NIL (EQ (&ACTION) @PROG2))

(DE &UNTIL NIL (COND ((&TAKE @UNTIL) (&PART))))

~ for = "FOR" identifier (("IN" | "ON") expression | assign expression "TO" expression ["BY" expression])
~	action expression ["UNTIL" expression]
(DE &FOR-LOOP NIL
 (PROG (NAME IN RANGE)
	(&NEXT)
	(SETQ NAME (LIST @QUOTE (&NAME)))
	(COND ((&ASSIGNS)
	       (SETQ RANGE (LIST (&EXPRESSION)
				 (PROG2 (&NEED @TO) (&EXPRESSION))
				 (COND ((&TAKE @BY) (&EXPRESSION)) (T 1))))
	       (RETURN (LIST @:FORLOOP NAME (LIST @QUOTE RANGE) (&DOING) (&PART) (&UNTIL))))
	      ((NOT (OR (SETQ IN (&TAKE @IN)) (&TAKE @ON))) (&EXPECTED "IN, ON OR :=")))
	(SETQ RANGE (&EXPRESSION))
	(RETURN (LIST (COND ((&DOING) @:FORDO) (T @:FORLIST)) NAME IN RANGE (&PART) (&UNTIL)))))

(DE &WHILE-LOOP NIL
 (&NEXT)
 ((LAMBDA (TEST) (LIST (COND ((&DOING) @:WHILEDO) (T @:WHILELIST)) TEST (&PART))) (&PART)))

(DE &UNTIL-LOOP NIL
 (LIST (COND ((&DOING) @:DUNTIL) (T @:LUNTIL)) (&PART) (PROG2 (&NEED @UNTIL) (&PART))))
