~ Expressions.  Each function of the parser starts at the first token of its
~ part, stops at the first token after it, and gives the translation.

(DE &EXPRESSION NIL
 ((LAMBDA (LEFT) (COND ((*GREAT (&LEFT-OF &ROW) 0) (&CHAIN LEFT 0)) (T LEFT))) (&SIMPLE)))

(DE &INFIXES (LEFT POWER) (COND ((*GREAT (&LEFT-OF &ROW) POWER) (&CHAIN LEFT POWER)) (T LEFT)))

~ expression = simple {infix ["⊗"] simple}
~ Takes the infixes that pull on LEFT with more than POWER.
(DE &CHAIN (LEFT POWER)
 (PROG (F RIGHT PREVIOUS)
   NEXT	(SETQ F &SCANVAL)
	(SETQ RIGHT (&RIGHT-OF &ROW))
	(&NEXT)
	(COND ((&AT ⊗)
	       (&NEXT)
	       (SETQ LEFT (LIST @&VECTOR (LIST @QUOTE F) LEFT (&INFIXES (&SIMPLE) RIGHT)))
	       (SETQ PREVIOUS NIL))
	      (T (SETQ LEFT (&COMBINE F LEFT (&INFIXES (&SIMPLE) RIGHT) PREVIOUS))
		 (SETQ PREVIOUS (CAR LEFT))))
	(COND ((*GREAT (&LEFT-OF &ROW) POWER) (GO NEXT)))
	(RETURN LEFT)))

~ A chain of one associative function becomes one call.
(DE &COMBINE (F LEFT RIGHT PREVIOUS)
 (COND ((AND (EQ RIGHT 1) (EQ F @PLUS)) (LIST @ADD1 LEFT))
       ((AND (EQ RIGHT 1) (EQ F @DIFFERENCE)) (LIST @SUB1 LEFT))
       ((AND (EQ F PREVIOUS) (MEMQ F @(AND OR PLUS TIMES))) (NCONC LEFT (LIST RIGHT)))
       ((AND (OR (EQ F @APPEND) (EQ F @NCONC)) (NOT (ATOM RIGHT)) (EQ (CAR RIGHT) F))
	(CONS F (CONS LEFT (CDR RIGHT))))
       (T (LIST F LEFT RIGHT))))

~ simple = primary {"[" arguments "]"} ["←" ["⊗"] expression]
(DE &SIMPLE NIL
 (&SUFFIXES (COND ((AND (EQ &ROW &PLAIN) (EQ &SCANTYPE (&IDENTIFIER))) (&NAME-OR-CALL &SCANVAL))
		  ((&FORM-OF &ROW) (*CALL (&FORM-OF &ROW)))
		  ((EQ &SCANTYPE (&IDENTIFIER)) (&IDENTIFIED))
		  (T (&SIGNED)))))

(DE &SUFFIXES (X)
 (COND ((&AT /[) (&NEXT) (&SUFFIXES (LIST @&INDEX X (CONS @LIST (&ARGUMENTS @/])))))
       ((&AT ←) (&NEXT) (&ASSIGNMENT X))
       (T X)))

(DE &ASSIGNMENT (X)
 (COND ((&TAKE @⊗) (LIST @&DECOMPOSE X (&EXPRESSION)))
       ((&VARIABLEP X) (LIST @SETQ X (&EXPRESSION)))
       ((AND (NOT (ATOM X)) (EQ (CAR X) @&INDEX) (&VARIABLEP (CADR X)))
	(&SPECIAL @&M001)
	(LIST @PROG2
	      (LIST @SETQ
		    (CADR X)
		    (LIST @&REPLACE (CADR X) (CADDR X) (LIST @SETQ @&M001 (&EXPRESSION))))
	      @&M001))
       ((OR (ATOM X) (MEMQ (CAR X) @(QUOTE LIST &INDEX)))
	(&FAIL "ONLY A VARIABLE, AN ELEMENT OF ONE OR OF AN ARRAY CAN STAND BEFORE ←"))
       (T (LIST @STORE X (&EXPRESSION)))))

(DE &VARIABLEP (X) (AND X (ATOM X) (NOT (EQ X T)) (NOT (NUMBERP X))))

~ primary = identifier ["(" arguments ")"]
(DE &NAME-OR-CALL (F) (&NEXT) (COND ((&AT /() (&NEXT) (CONS F (&ARGUMENTS @/)))) (T F)))

~ primary = prefix ["⊗"] simple, or as above for an identifier with a row of its own.
(DE &IDENTIFIED NIL
 (PROG (F POWER)
	(SETQ F (COND (&KEY (&EXPECTED "AN EXPRESSION")) (T &SCANVAL)))
	(SETQ POWER (&PREFIX-OF &ROW))
	(&NEXT)
	(RETURN
	 (COND ((&AT /()
		(&NEXT)
		(SETQ F (CONS F (&ARGUMENTS @/))))
		(COND ((AND POWER (*LESS POWER 1000.) (CDR F) (NULL (CDDR F)))
		       (LIST (CAR F) (&INFIXES (&SUFFIXES (CADR F)) POWER)))
		      (T F)))
	       ((AND POWER (&OPERANDP))
		(COND ((GET F @&VARIABLE) (&DOUBT F)))
		(&PREFIXED F POWER))
	       (T (&NOTE-VARIABLE F))))))

~ Remembers that a prefix is in use as a variable too.
(DE &NOTE-VARIABLE (NAME)
 (COND ((GET NAME @&WORD) (PUTPROP NAME NAME @&VARIABLE)) (T NAME)))

~ LAST + 1 is LAST(+1), even where LAST is a variable; and so with any infix.
(DE &DOUBT (F)
 (COND ((AND (NOT (&PREFIX-OF &ROW)) (NOT (EQ &ROW &PLAIN)) (NULL &KEY) (NOT (&FORM-OF &ROW)))
	(&SAY (LIST "WARNING: " F " IS TAKEN AS A PREFIX; FOR THE VARIABLE, WRITE (" F ")")
	      @PLACE))))

~ Can this token start the operand of a prefix?
(DE &OPERANDP NIL
 (COND ((EQ &SCANTYPE (&OPERATOR)) (OR (&PREFIX-OF &ROW) (MEMQ &WRITTEN @(+ -))))
       (T (OR (NULL &KEY) (&FORM-OF &ROW) (&AT ⊗)))))

(DE &PREFIXED (F POWER)
 (COND ((&TAKE @⊗) (LIST @&VECTOR1 (LIST @QUOTE F) (&INFIXES (&SIMPLE) POWER)))
       (T (LIST F (&INFIXES (&SIMPLE) POWER)))))

~ primary = ("+" | "-" | "¬") ["⊗"] simple
(DE &SIGNED NIL
 (PROG (POWER)
	(SETQ POWER (&PREFIX-OF &ROW))
	(RETURN (COND ((OR &KEY (NOT (&OPERANDP))) (&EXPECTED "AN EXPRESSION"))
		      (POWER (&PREFIXED (&PASS) POWER))
		      ((EQ (&PASS) @DIFFERENCE) (&PREFIXED @MINUS 1000.))
		      (T (&TAKE @⊗) (&SIMPLE))))))

~ arguments = [expression {"," expression}], and then the bracket END.
(DE &ARGUMENTS (END)
 (COND ((EQ &KEY END) (&NEXT) NIL) (T (CONS (&EXPRESSION) (&MORE-ARGUMENTS END)))))

(DE &MORE-ARGUMENTS (END)
 (COND ((EQ &KEY END) (&NEXT) NIL)
       ((&AT /,) (&NEXT) (CONS (&EXPRESSION) (&MORE-ARGUMENTS END)))
       (T (&EXPECTED (LIST ", OR " END)))))

~ primary = "(" expression ")" ["(" arguments ")"]
(DE &PARENTHESES NIL (&NEXT) (&CLOSE-PARENTHESIS (&EXPRESSION)))

(DE &CLOSE-PARENTHESIS (X) (&NEED @/)) (COND ((&AT /() (&NEXT) (CONS X (&ARGUMENTS @/)))) (T X)))

~ primary = "<" arguments ">"
(DE &LIST NIL (&NEXT) (CONS @LIST (&ARGUMENTS @>)))

~ primary = number ["."] | string
(DE &CONSTANT NIL
 (COND ((EQ &SCANTYPE (&STRING)) (LIST @QUOTE (&PASS)))
       (T ((LAMBDA (N) (&NEXT) (COND ((AND (&AT /.) (&GOES-ON)) (&NEXT))) N) &SCANVAL))))

~ After a number's point: does the program go on?  It does in a block, or if the line does.
(DE &GOES-ON NIL
 (COND (&BLOCK)
       ((EQ (&PEEK) @/ ) (READCH) (&GOES-ON))
       (T (NOT (OR (MEMQ (&PEEK) &BLANKS) (MEMQ (&PEEK) @(% $EOF$)))))))

~ primary = "OCTAL" digits
(DE &OCTAL NIL
 ((LAMBDA (IBASE) (&NEXT)) 8.)
 (COND ((AND (EQ &SCANTYPE (&NUMBER)) (*LESS *TOPDIGIT 8.)) (&PASS))
       (T (&EXPECTED "AN OCTAL NUMBER"))))

~ primary = "'" s-expression.  Abbreviations and reserved words mean nothing in it.
(DE &QUOTED NIL (&SCAN) (PROG2 NIL (LIST @QUOTE (&DATUM)) (&NEXT)))

(DE &MARKP (MARK) (AND (EQ &SCANVAL MARK) (EQ &SCANTYPE (&DELIMITER))))

~ This and &DATA stop at the last token of their part.
(DE &DATUM NIL
 (COND ((NOT (EQ &SCANTYPE (&DELIMITER))) (OR &SCANVAL (&CLASSIFY)) &SCANVAL)
       ((EQ &SCANVAL @/() (&DATA NIL))
       ((EQ &SCANVAL @') (&SCAN) (LIST @QUOTE (&DATUM)))
       ((AND (EQ &SCANVAL @-) (NUMBERP (&PEEK))) (&SCAN) (MINUS (COND ((&DATUM)) (T 0))))
       ((OR (MEMQ &SCANVAL @(/) /. ;)) (EQ &SCANVAL *EOF)) (&BAD-DATUM "AN S-EXPRESSION"))
       (T &SCANVAL)))

(DE &DATA (DONE)
 (&SCAN)
 (COND ((EQ &SCANTYPE (&IDENTIFIER)) (&DATA (CONS &SCANVAL DONE)))
       ((&MARKP @/)) (*NREVERSE DONE))
       ((&MARKP @/,) (&DATA DONE))
       ((OR (&MARKP @;) (&MARKP *EOF)) (&BAD-DATUM @/)))
       ((AND DONE (&MARKP @/.))
	(&SCAN)
	(SETQ DONE (NCONC (*NREVERSE DONE) (&DATUM)))
	(&SCAN)
	(COND ((&MARKP @/)) DONE) (T (&BAD-DATUM @/)))))
       (T (&DATA (CONS (&DATUM) DONE)))))

(DE &BAD-DATUM (WANTED)
 (SETQ &KEY (&KEY-OF (&CLASSIFY)))
 (&EXPECTED WANTED))
