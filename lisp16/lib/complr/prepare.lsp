~ The first pass expands macros, finds the variables that must be special, and
~ gives a tree.

(DE %PREPARE (FORM)
 (COND ((NOT (ATOM FORM)) (%PREPARE-CALL (CAR FORM) (CDR FORM) FORM))
       ((MEMQ FORM %BOUND) FORM)
       ((OR (NOT (%NAMEP FORM)) (*STRINGP FORM)) (LIST @QUOTE FORM))
       ((%CHECKEDP) (LIST @CXR @VALUE (%FREE-VARIABLE FORM)))
       (T (%FREE-VARIABLE FORM))))

(DE %PREPARE-ALL (FORMS)
 (COND ((NOT (ATOM FORMS)) (CONS (%PREPARE (CAR FORMS)) (%PREPARE-ALL (CDR FORMS))))))

~ One tree for forms that are evaluated in turn.
(DE %PREPARE-BODY (FORMS)
 (COND ((NULL FORMS) @@NIL)
       ((CDR FORMS) (CONS @PROGN (%PREPARE-ALL FORMS)))
       (T (%PREPARE (CAR FORMS)))))

~ Could it name a variable or a function?
(DE %NAMEP (X) (AND X (ATOM X) (NOT (EQ X T)) (NOT (NUMBERP X))))

~ A free variable becomes special in all functions, for any of them may bind it.
~ One of an enclosing function is special only in this definition, and one of a
~ top-level form is global.
(DE %FREE-VARIABLE (NAME)
 (%TELL @FREE NAME)
 (COND ((EQ NAME @IBASE) (SETQ %REFLECTS T))
       ((GET NAME @SPECIAL))
       ((MEMQ NAME %OUTER) (%CAPTURE NAME))
       ((NOT (OR %NAME %NESTED)))
       (T (COND ((NULL (ERRSET (EVAL NAME) NIL))
		 (%WARN (LIST NAME " IS AN UNDECLARED FREE VARIABLE"))))
	  (PUTPROP NAME T @SPECIAL)))
 NAME)

~ Tells dynamic.lsp what has been found, if that is listening.  It lists the KINDs.
(DE %TELL (KIND X) (COND (%HOOK (*APPLY2 KIND X %HOOK))))

~ Notes a constant, or the call of an FEXPR.  Gives it.
(DE %DATA (X)
 (COND ((OR (*OCCURS @EXPR X) (*OCCURS @FEXPR X)) (SETQ %REFLECTS T)))
 (%TELL @DATA X)
 X)

(DE %CAPTURE (NAME)
 (COND ((NOT (MEMQ NAME %CAPTURED)) (SETQ %CAPTURED (CONS NAME %CAPTURED)))))

(DE %IN-SCOPEP (NAME) (OR (MEMQ NAME %BOUND) (MEMQ NAME %OUTER)))

~ The interpreter may be given this form, so it must see the variables in it.
(DE %EXPOSE (FORM)
 (COND ((NOT (ATOM FORM)) (%EXPOSE (CAR FORM)) (%EXPOSE (CDR FORM)))
       ((%IN-SCOPEP FORM) (%CAPTURE FORM))))

(DE %CHECK-VARIABLES (NAMES)
 (COND ((NULL NAMES))
       ((OR (ATOM NAMES) (NOT (%NAMEP (CAR NAMES))))
	(%FAIL NAMES "IS NOT A LIST OF VARIABLES - COMPL"))
       (T (%TELL @VARIABLE (CAR NAMES)) (%CHECK-VARIABLES (CDR NAMES)))))

~ A routine, less its name.  There are five accumulators for arguments, so a
~ function of more becomes an LEXPR:
~	(LAMBDA (A ... F) x)   is   (LAMBDA %COUNT ((LAMBDA (A ... F) x) (ARG 1) ... (ARG 6)))
(DE %PREPARE-ROUTINE (KIND FUNCTION)
 (PROG (%TAGS VARIABLES)
	(SETQ VARIABLES (%PARAMETERS FUNCTION))
	(COND ((*GREAT (LENGTH VARIABLES) 5)
	       (RETURN
		(%PREPARE-ROUTINE KIND
				  (LIST @LAMBDA @%COUNT (CONS FUNCTION (%ARGS 1 VARIABLES)))))))
	(RETURN
	 (CONS (COND ((EQ KIND @FEXPR) @FSUBR) ((%LEXPRP VARIABLES) @LSUBR) (T @SUBR))
	       (CONS VARIABLES
		     (%SCOPE (COND ((%LEXPRP VARIABLES) (LIST VARIABLES)) (T VARIABLES))
			     (%LAMBDA-BODY FUNCTION)))))))

(DE %ARGS (N VARIABLES)
 (COND (VARIABLES (CONS (LIST @ARG N) (%ARGS (ADD1 N) (CDR VARIABLES))))))

~ The tree of a body in which the variables are bound.
(DE %SCOPE (VARIABLES BODY)
 (%CHECK-VARIABLES VARIABLES)
 ((LAMBDA (%BOUND) (%PREPARE-BODY BODY)) (APPEND VARIABLES %BOUND)))

~ A row of the table in open.lsp is (count handler . data).
(DECLARE (*PARTS (%ROW-COUNT CAR) (%ROW-HANDLER CADR) (%ROW-DATA CDDR)))

~ FORM is (F . ARGS).
(DE %PREPARE-CALL (F ARGS FORM)
 (PROG (FOUND)
	(RETURN
	 (COND ((NOT (%NAMEP F)) (%PREPARE-COMPUTED F ARGS))
	       ((SETQ FOUND (GET F @%OWN)) (%PREPARE-OWN F FOUND ARGS))
	       ((SETQ FOUND (GET F @MACRO)) (%PREPARE (*APPLY1 FORM FOUND)))
	       ((AND (SETQ FOUND (GET F @%OPEN))
		     (OR (NULL (%ROW-COUNT FOUND)) (EQ (%ROW-COUNT FOUND) (LENGTH ARGS)))
		     (SETQ FOUND (*APPLY2 ARGS (%ROW-DATA FOUND) (%ROW-HANDLER FOUND))))
		FOUND)
	       (T (%PREPARE-PLAIN F ARGS))))))

~ A call with the wrong number of arguments goes through APPLY, which reports that.
(DE %PREPARE-OWN (F ARITY ARGS)
 (COND ((OR (%CHECK-COUNT F ARITY ARGS) (NOT (%CHECKEDP))) (%PREPARE-PLAIN F ARGS))
       (T (%MARK F ARITY @%COUNTED) (LIST @CALL @APPLY (LIST @QUOTE F) (%OPEN-LIST ARGS NIL)))))

~ The function is not a name.  A LAMBDA that gets the right number of arguments is a LET.
(DE %PREPARE-COMPUTED (F ARGS)
 (COND ((AND (%IS F @LAMBDA) (EQ (%ARITY F) (LENGTH ARGS)))
	(LIST @LET (%PARAMETERS F) (%PREPARE-ALL ARGS) (%SCOPE (%PARAMETERS F) (%LAMBDA-BODY F))))
       (T (%PREPARE (LIST @APPLY
			  (COND ((OR (%IS F @LAMBDA) (%IS F @LABEL)) (LIST @QUOTE F)) (T F))
			  (CONS @LIST ARGS))))))

~ portable.lsp and checked.lsp define %SPECIAL-CALL, which gives a tree or NIL.
(DE %PREPARE-PLAIN (F ARGS)
 (COND ((%FEXPRP F)
	(COND ((EQ F @ARRAY) (%OWN (CAR ARGS) T))
	      ((OR (MEMQ F @(DE DF DM TRACE GRINDEF)) (GET F @*FEXPR)) (SETQ %REFLECTS T)))
	(%EXPOSE (CDR (%DATA (CONS F ARGS))))
	(LIST @FCALL F ARGS))
       ((COND ((GET @%SPECIAL-CALL @EXPR) (*APPLY2 F ARGS @%SPECIAL-CALL))))
       (T (%NOTE-CALL F) (CONS @CALL (CONS F (%PREPARE-ALL ARGS))))))

~ Is the number of arguments right?  If not, it warns.
(DE %CHECK-COUNT (F ARITY ARGS)
 (COND ((OR (EQ ARITY T) (EQ ARITY (LENGTH ARGS))))
       (T (%WARN (LIST F " TAKES " ARITY (COND ((EQ ARITY 1) " ARGUMENT") (T " ARGUMENTS"))
		       ", BUT IS GIVEN " (LENGTH ARGS)))
	  NIL)))

~ A variable that is called as a function is looked up when it is called.
(DE %NOTE-CALL (F)
 (%TELL @CALL F)
 (COND ((AND (OR (%IN-SCOPEP F) (GET F @SPECIAL)) (%UNDEFINEDP F)) (%CAPTURE F) (SETQ %REFLECTS T))
       ((MEMQ F @(DECIMAL OCTAL)) (SETQ %REFLECTS T))
       ((AND %NAME (NOT (GET F @%CALLED)))
	(PUTPROP F %NAME @%CALLED)
	(SETQ %CALLED (CONS F %CALLED)))))
