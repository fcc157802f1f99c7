~ The data that pass between the parts of the compiler.

~ A TREE is a variable, or one of these, in which x and y are trees:
~
~	(QUOTE object)			(SETQ variable x)
~	(IF test x y)			(ELSE x y): x, but y if x is NIL
~	(PROGN x ...)			(LET variables (x ...) y)
~	(PROG variables . statements)	(BODY . statements): tags, but no RETURN of its own
~	(GO tag)			(RETURN x)
~	(ERRSET flag x)			(CXR opcode x): a CAR or a CDR
~	(CALL f x ...)			(FCALL f arguments): a call of an FEXPR
~	(ARITH opcode x y)		a sum or a difference
~	(CXR VALUE variable)		a free variable, which may have no value
~
~ or one of the tests, which give T or NIL:
~
~	(AND x ...)  (OR x ...)  (NOT x)  (ATOM x)  (EQ x y)  (COMPARE how x y)

(DECLARE
 (*PARTS (%HEAD CAR) (%OPERAND CADR) (%CONSTANT CADR)
	 (%VARIABLE-OF CADR) (%VALUE-OF CADDR)			~ SETQ
	 (%CONDITION CADR) (%THEN CADDR) (%OTHERWISE CADDDR)	~ IF
	 (%FIRST-CHOICE CADR) (%SECOND-CHOICE CADDR)		~ ELSE
	 (%VARIABLES-OF CADR) (%VALUES-OF CADDR) (%BODY-OF CADDDR)	~ LET
	 (%STATEMENTS-OF CDDR)					~ PROG
	 (%FLAG-OF CADR) (%GUARDED CADDR)			~ ERRSET
	 (%CALLEE CADR) (%ARGUMENTS-OF CDDR) (%FORMS-OF CADDR)	~ CALL, FCALL
	 (%OPCODE-OF CADR) (%OPERANDS-OF CDDR) (%LEFT-OF CADDR) (%RIGHT-OF CADDDR)))

~ A DEFINITION is what follows DEFPROP:  (name property indicator).
(DECLARE (*PARTS (%DEFINED-NAME CAR) (%DEFINED-AS CADR) (%DEFINED-KIND CADDR)))

~ Of the LISP form (LAMBDA variables . body):
(DECLARE (*PARTS (%PARAMETERS CADR) (%LAMBDA-BODY CDDR)))

~ A ROUTINE is a function that has been prepared:  (name kind variables . tree).
(DECLARE (*PARTS (%ROUTINE-NAME CAR) (%ROUTINE-KIND CADR)
		 (%ROUTINE-VARIABLES CADDR) (%ROUTINE-TREE CDDDR)))

~ A UNIT is all that one definition becomes:  (captured assigned . routines).
~ The first two are the values for %CAPTURED and %ASSIGNED.
(DECLARE (*PARTS (%UNIT-CAPTURED CAR) (%UNIT-ASSIGNED CADR) (%UNIT-ROUTINES CDDR)))

~ The definition that a form makes, or NIL.
~	(DE F (X) X)   gives   (F (LAMBDA (X) X) EXPR)
(DE %DEFINITION (FORM)
 (COND ((ATOM FORM) NIL)
       ((EQ (CAR FORM) @DEFPROP) (CDR FORM))
       ((MEMQ (CAR FORM) @(DE DF DM))
	(LIST (CADR FORM)
	      (CONS @LAMBDA (CDDR FORM))
	      (CDR (ASSOC (CAR FORM) @((DE . EXPR) (DF . FEXPR) (DM . MACRO))))))))

~ The definition, if it is one to compile.  Sets %NAME.
(DE %COMPILABLE (FORM)
 (COND ((AND (SETQ FORM (%DEFINITION FORM))
	     (MEMQ (%DEFINED-KIND FORM) @(EXPR FEXPR))
	     (%IS (%DEFINED-AS FORM) @LAMBDA)
	     (NOT (GET (%DEFINED-NAME FORM) @%INTERPRETED)))
	(SETQ %NAME (%DEFINED-NAME FORM))
	FORM)))

~ An LEXPR has one atom in place of its list of variables.
(DE %LEXPRP (VARIABLES) (AND VARIABLES (ATOM VARIABLES)))

~ What kind of function the atom is now, in this LISP; NIL if it is none.
(DE %KIND (NAME)
 (COND ((SETQ NAME (GETL NAME @(SUBR EXPR FSUBR FEXPR LSUBR MACRO))) (CAR NAME))))
