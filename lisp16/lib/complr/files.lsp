~ COMPLR, the compiler.  (COMPL FOO (BAR.LSP)) compiles files to FOO.LAP and
~ BAR.LAP.  Each function goes through two passes: PREPARE gives a tree in a
~ small language, and the rest turns that into LAP.
~
~ A file is read three times.  The first reading notes what it defines, the
~ second finds its free variables, and the third compiles.  So the order of
~ definitions and declarations does not matter.  Forms that define no function
~ are copied, except that (DECLARE ...) is evaluated now and not later.
~
~ The compiler keeps these properties:
~	SPECIAL		the variable is bound as the interpreter would
~	*FEXPR		the function takes its arguments unevaluated
~	%OWN		the file defines this function, so it is not built in

(DECLARE
 (SPECIAL %NAME %OWNED %CALLED %MACROS %HELPERS %BOUND %OUTER %TAGS %CAPTURED
	  %ASSIGNED %INNER %QUIET %CODE %STACK %ACS %DEAD %LABELS %PROGS
	  BASE IBASE *NOPOINT *DIGITS *EOF *PROMPT))

(DF SPECIAL (NAMES) (%FLAG NAMES @SPECIAL))
(DF *FEXPR (NAMES) (%FLAG NAMES @*FEXPR))
(DF *EXPR (NAMES) (MAPC @%OWN NAMES))	~ functions that another file defines
(DF UNSPECIAL (NAMES) (MAPC (FUNCTION (LAMBDA (X) (REMPROP X @SPECIAL))) NAMES))

(DE %FLAG (NAMES FLAG)
 (COND (NAMES (PUTPROP (CAR NAMES) T FLAG) (%FLAG (CDR NAMES) FLAG))))

(DF COMPL (FILES)
 (PROG (DEVICE FILE)
	(SETQ DEVICE @DSK:)
   NEXT	(COND ((NULL FILES) (RETURN NIL)))
	(SETQ FILE (CAR FILES))
	(SETQ FILES (CDR FILES))
	(COND ((*DEVICEP FILE) (SETQ DEVICE FILE))
	      (T (*COMPILE (LIST DEVICE FILE)
			   (LIST @DSK: (CONS (COND ((ATOM FILE) FILE) (T (CAR FILE))) @LAP)))))
	(GO NEXT)))

~ Compiles one file to another; each is a list of a device and a name.
~ After an error there is no new file.
(DE *COMPILE (SOURCE TARGET) (*KNOWING SOURCE TARGET @%COMPILE-FILE))

(DE %COMPILE-FILE (SOURCE TARGET)
 (*EACH-FORM SOURCE @%SURVEY)
 (%WARN-UNDEFINED (REVERSE %CALLED))
 (*WRITE-FORMS SOURCE TARGET 8. @%TRANSLATE))

~ Applies ACTION to the two files, while the first one's functions and macros are known.
(DE *KNOWING (SOURCE TARGET ACTION)
 (PROG (%OWNED %CALLED %MACROS %HELPERS %NAME %QUIET DONE)
	(SETQ DONE
	      (ERRSET (PROGN (*EACH-FORM SOURCE @%NOTE)
			     (COND (%MACROS (*EACH-FORM SOURCE @%DEFINE-HELPER)))
			     (APPLY ACTION (LIST SOURCE TARGET)))))
	(MAPC (FUNCTION (LAMBDA (X) (REMPROP X @%OWN))) %OWNED)
	(MAPC (FUNCTION (LAMBDA (X) (REMPROP X @%CALLED))) %CALLED)
	(MAPC (FUNCTION (LAMBDA (X) (REMPROP X @EXPR))) %HELPERS)
	(COND ((NULL DONE) (ERR NIL)))))

~ Applies a function to each form of a file.
(DE *EACH-FORM (SOURCE ACTION)
 (PROG (OLD FORM)
	(SETQ OLD (INC (EVAL (CONS @INPUT (CONS @%SOURCE SOURCE))) NIL))
   NEXT	(SETQ FORM ((LAMBDA (*EOF) (READ)) @$EOF$))
	(COND ((EQ FORM @$EOF$) (RETURN (INC OLD T))))
	(APPLY ACTION (LIST FORM))
	(GO NEXT)))

~ The same, while the output goes to a new file, with numbers that read back.
(DE *WRITE-FORMS (SOURCE TARGET BASE ACTION)
 (PROG (*NOPOINT *DIGITS OLD WIDTH DONE)
	(SETQ *DIGITS 10.)
	(SETQ WIDTH (LINELENGTH NIL))
	(SETQ OLD (OUTC (EVAL (CONS @OUTPUT (CONS @%TARGET TARGET))) NIL))
	(LINELENGTH 60000000.)
	(SETQ DONE (ERRSET (*EACH-FORM SOURCE ACTION)))
	(LINELENGTH WIDTH)
	(COND ((NULL DONE) (*DISCARD @%TARGET) (OUTC OLD NIL) (ERR NIL)))
	(OUTC OLD T)))

~ A definition as (name property indicator), or NIL for any other form.
(DE %DEFINITION (FORM)
 (COND ((ATOM FORM) NIL)
       ((EQ (CAR FORM) @DEFPROP) (CDR FORM))
       ((MEMQ (CAR FORM) @(DE DF DM))
	(LIST (CADR FORM)
	      (CONS @LAMBDA (CDDR FORM))
	      (CDR (ASSOC (CAR FORM) @((DE . EXPR) (DF . FEXPR) (DM . MACRO))))))))

(DECLARE
 (DM %DEFINED-NAME (X) (CONS @CAR (CDR X)))
 (DM %DEFINED-AS (X) (CONS @CADR (CDR X)))
 (DM %DEFINED-KIND (X) (CONS @CADDR (CDR X))))

~ The definition, if it is one to compile.
(DE %COMPILABLE (FORM)
 (COND ((AND (SETQ FORM (%DEFINITION FORM))
	     (MEMQ (%DEFINED-KIND FORM) @(EXPR FEXPR))
	     (%IS (%DEFINED-AS FORM) @LAMBDA))
	(SETQ %NAME (%DEFINED-NAME FORM))
	FORM)))

(DE %IS (FORM HEAD) (AND (NOT (ATOM FORM)) (EQ (CAR FORM) HEAD)))

(DE %DECLARATIONP (FORM)
 (OR (%IS FORM @DECLARE)
     (%IS FORM @SPECIAL)
     (AND (%IS FORM @DEFPROP) (MEMQ (%DEFINED-KIND (CDR FORM)) @(SPECIAL *FEXPR)))))

~ The first reading.
(DE %NOTE (FORM)
 (PROG (D)
	(SETQ D (%DEFINITION FORM))
	(COND ((%DECLARATIONP FORM) (EVAL FORM))
	      ((NULL D) (COND ((%IS FORM @ARRAY) (%OWN (CADR FORM)))))
	      ((EQ (%DEFINED-KIND D) @MACRO) (SETQ %MACROS (EVAL FORM)))
	      ((EQ (%DEFINED-KIND D) @EXPR) (REMPROP (%OWN (%DEFINED-NAME D)) @*FEXPR))
	      ((EQ (%DEFINED-KIND D) @FEXPR) (PUTPROP (%OWN (%DEFINED-NAME D)) T @*FEXPR)))))

(DE %OWN (NAME) (PUTPROP NAME T @%OWN) (CAR (SETQ %OWNED (CONS NAME %OWNED))))

(DE %KIND (NAME) (COND ((SETQ NAME (GETL NAME @(SUBR EXPR FSUBR FEXPR LSUBR MACRO))) (CAR NAME))))

~ A macro may call the file's own functions, so those are defined for a while.
(DE %DEFINE-HELPER (FORM)
 (COND ((AND (SETQ FORM (%COMPILABLE FORM)) (EQ (%DEFINED-KIND FORM) @EXPR) (NULL (%KIND %NAME)))
	(PUTPROP %NAME (%DEFINED-AS FORM) @EXPR)
	(SETQ %HELPERS (CONS %NAME %HELPERS)))))

~ The second reading.
(DE %SURVEY (FORM)
 (PROG (%CAPTURED %ASSIGNED %INNER %OUTER %BOUND %QUIET)
	(COND ((SETQ FORM (%COMPILABLE FORM)) (%PREPARE-LAMBDA (%DEFINED-AS FORM))))))

(DE %WARN-UNDEFINED (NAMES)
 (COND (NAMES
	(SETQ %NAME (GET (CAR NAMES) @%CALLED))
	(COND ((NOT (OR (GET (CAR NAMES) @%OWN) (%KIND (CAR NAMES))))
	       (%WARN (CAR NAMES) " IS AN UNDEFINED FUNCTION")))
	(%WARN-UNDEFINED (CDR NAMES)))))

(DE %WARN (WHAT WHY)
 (PROG (OLD)
	(COND (%QUIET (RETURN NIL)))
	(SETQ OLD (OUTC @*LOG NIL))
	(*FRESHLINE)
	(MAPC @PRINC (LIST "WARNING: IN " %NAME ", " WHAT WHY))
	(TERPRI)
	(OUTC OLD NIL)))

~ The third reading.
(DE %TRANSLATE (FORM)
 (PROG (D %CAPTURED %ASSIGNED %INNER %OUTER %BOUND %QUIET)
	(SETQ %QUIET T)
	(COND ((SETQ D (%COMPILABLE FORM))
	       (%WRITE-FUNCTION %NAME (%DEFINED-KIND D) (%PREPARE-LAMBDA (%DEFINED-AS D)))
	       (MAPC (FUNCTION (LAMBDA (F) (%WRITE-FUNCTION (CAR F) @EXPR (CDR F)))) %INNER))
	      ((NOT (%DECLARATIONP FORM)) (TERPRI (TERPRI (PRIN1 (*MACROEXPAND-DEFINITION FORM))))))))

(DE %WRITE-FUNCTION (NAME KIND TREE)
 (MAPC (FUNCTION (LAMBDA (ITEM) (COND ((NOT (ATOM ITEM)) (TYO 9.))) (TERPRI (PRIN1 ITEM))))
       (PROGN (PRIN1 (LIST @LAP NAME (COND ((EQ KIND @FEXPR) @FSUBR)
					   ((%LEXPRP (CAR TREE)) @LSUBR)
					   (T @SUBR))))
	      (TERPRI)
	      (%FUNCTION KIND (CAR TREE) (CDR TREE))))
 (TERPRI))
