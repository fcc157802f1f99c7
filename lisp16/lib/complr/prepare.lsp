~ The first pass expands macros, finds the variables that must be special, and
~ gives a tree of these forms:
~
~	variable		(QUOTE x)		(SETQ variable x)
~	(IF test x y)		(ELSE x y): x, but y if x is NIL
~	(PROGN x ...)		(LET variables (x ...) y)
~	(PROG variables . statements)	(GO tag)	(RETURN x)
~	(ERRSET flag x)		(CALL f x ...)		(FCALL f arguments)
~	(CXR opcode x)		(ARITH opcode x y)
~ and the tests
~	(AND x ...)  (OR x ...)  (NOT x)  (ATOM x)  (EQ x y)  (COMPARE how x y)
~
~ %BOUND has the variables in scope, and %OUTER those of the functions around a
~ functional argument.  %TAGS has the tags in scope, after a T if there is a PROG.

(DE %PREPARE (FORM)
 (COND ((NOT (ATOM FORM)) (%PREPARE-CALL (CAR FORM) (CDR FORM) FORM))
       ((OR (NULL FORM) (EQ FORM T) (NUMBERP FORM) (*STRINGP FORM)) (LIST @QUOTE FORM))
       (T (%VARIABLE FORM))))

(DE %PREPARE-ALL (FORMS) (MAPCAR @%PREPARE FORMS))

(DE %PREPARE-BODY (FORMS)
 (COND ((NULL FORMS) @@NIL)
       ((CDR FORMS) (CONS @PROGN (%PREPARE-ALL FORMS)))
       (T (%PREPARE (CAR FORMS)))))

~ A free variable becomes special in all functions, for any of them may bind it.
(DE %VARIABLE (NAME)
 (COND ((OR (MEMQ NAME %BOUND) (GET NAME @SPECIAL)))
       ((MEMQ NAME %OUTER) (%CAPTURE NAME))
       (T (COND ((NULL (ERRSET (EVAL NAME) NIL)) (%WARN NAME " IS AN UNDECLARED FREE VARIABLE")))
	  (PUTPROP NAME T @SPECIAL)))
 NAME)

(DE %CAPTURE (NAME) (COND ((NOT (MEMQ NAME %CAPTURED)) (SETQ %CAPTURED (CONS NAME %CAPTURED)))))

~ The interpreter may be given this tree, so it must see the variables in it.
(DE %EXPOSE (TREE)
 (COND ((NOT (ATOM TREE)) (%EXPOSE (CAR TREE)) (%EXPOSE (CDR TREE)))
       ((OR (MEMQ TREE %BOUND) (MEMQ TREE %OUTER)) (%CAPTURE TREE))))

(DE %CHECK-VARIABLES (NAMES)
 (COND ((NULL NAMES))
       ((OR (ATOM NAMES) (NOT (EQ (%PREPARE-NAME (CAR NAMES)) @NAME)))
	(%FAIL NAMES "IS NOT A LIST OF VARIABLES - COMPL"))
       (T (%CHECK-VARIABLES (CDR NAMES)))))

(DE %PREPARE-NAME (X) (COND ((AND X (ATOM X) (NOT (EQ X T)) (NOT (NUMBERP X))) @NAME)))

(DE %FAIL (WHAT WHY) (*ERROR (LIST WHAT @IN %NAME) WHY))

(DE %LEXPRP (VARIABLES) (AND VARIABLES (ATOM VARIABLES)))

~ Gives (variables . tree).  A function of more than five becomes an LEXPR.
(DE %PREPARE-LAMBDA (F)
 (PROG (%TAGS VARIABLES)
	(SETQ VARIABLES (CADR F))
	(COND ((*GREAT (LENGTH VARIABLES) 5)
	       (RETURN (%PREPARE-LAMBDA (LIST @LAMBDA @%COUNT (CONS F (%ARGS 1 VARIABLES)))))))
	(RETURN (CONS VARIABLES
		      (%SCOPE (COND ((%LEXPRP VARIABLES) (LIST VARIABLES)) (T VARIABLES)) (CDDR F))))))

(DE %ARGS (N VARIABLES) (COND (VARIABLES (CONS (LIST @ARG N) (%ARGS (ADD1 N) (CDR VARIABLES))))))

(DE %SCOPE (VARIABLES BODY)
 (%CHECK-VARIABLES VARIABLES)
 ((LAMBDA (%BOUND) (%PREPARE-BODY BODY)) (APPEND VARIABLES %BOUND)))

(DE %PREPARE-CALL (F ARGS FORM)
 (PROG (HOW)
	(RETURN
	 (COND ((%IS F @LAMBDA)
		(COND ((AND (NOT (%LEXPRP (CADR F))) (EQ (LENGTH (CADR F)) (LENGTH ARGS)))
		       (LIST @LET (CADR F) (%PREPARE-ALL ARGS) (%SCOPE (CADR F) (CDDR F))))
		      (T (%PREPARE (LIST @APPLY (LIST @QUOTE F) (CONS @LIST ARGS))))))
	       ((%IS F @LABEL) (%PREPARE (LIST @APPLY (LIST @QUOTE F) (CONS @LIST ARGS))))
	       ((NOT (%PREPARE-NAME F)) (%PREPARE (LIST @APPLY F (CONS @LIST ARGS))))
	       ((SETQ HOW (%EXPANSION FORM)) (%PREPARE (CAR HOW)))
	       ((AND (NOT (GET F @%OWN))
		     (SETQ HOW (GET F @%OPEN))
		     (OR (NULL (CAR HOW)) (EQ (CAR HOW) (LENGTH ARGS)))
		     (SETQ HOW (APPLY (CADR HOW) (LIST ARGS (CDDR HOW)))))
		HOW)
	       ((%FEXPRP F)
		(COND ((EQ F @ARRAY) (%OWN (CAR ARGS))))
		(%EXPOSE ARGS)
		(LIST @FCALL F ARGS))
	       (T (%NOTE-CALL F) (CONS @CALL (CONS F (%PREPARE-ALL ARGS))))))))

~ A variable that is called as a function is looked up when it is called.
(DE %NOTE-CALL (F)
 (COND ((OR (MEMQ F %BOUND) (MEMQ F %OUTER))
	(COND ((NOT (OR (GET F @%OWN) (%KIND F))) (%CAPTURE F))))
       ((NOT (OR (GET F @%CALLED) (GET F @SPECIAL)))
	(PUTPROP F %NAME @%CALLED)
	(SETQ %CALLED (CONS F %CALLED)))))
