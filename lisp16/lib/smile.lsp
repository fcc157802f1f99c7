~ SMILE keeps what one has typed.  DE, DF and DM put each name on the list
~ ALLFNS, and DV on ALLVALUES, so that all of it is saved by
~
~	(DSKOUT FOO (GRINL ALLFNS) (GRINL ALLVALUES))
~
~ and read again by (DSKIN FOO), or in part by (GETDEF FOO F G).

(*LOAD SYS: (DSKIN . LSP))

(SETQ ALLFNS NIL)
(SETQ ALLVALUES NIL)
(SETQ LPTLENGTH 112.)		~ the width of files and of the printer

(DE ENTER (%X %SET) (COND ((MEMBER %X %SET) %SET) (T (CONS %X %SET))))

(DE %REPLACING (%NAME)
 (COND ((GETL %NAME @(EXPR FEXPR MACRO SUBR FSUBR LSUBR)) (LIST %NAME @REDEFINED)) (T %NAME)))

(DF DV (%PARTS) (SETQ ALLVALUES (ENTER (CAR %PARTS) ALLVALUES)) (SET (CAR %PARTS) (CADR %PARTS)))

~ (GRINL NAMES) prints the list NAMES and all that it names, after a form that sets the radix.
(DF GRINL (%PARTS)
 (TERPRI (PRINT (LIST @SETQ @IBASE (LIST @ADD1 (SUB1 BASE)))))
 (EVAL (CONS @GRINDEF (CONS (CAR %PARTS) (EVAL (CAR %PARTS))))))

~ (DSKOUT device file form ...) and (LPTOUT form ...) send there what the forms print.
(DF DSKOUT (%PARTS)
 (COND ((*DEVICEP (CAR %PARTS)) (%PRINTING-TO (LIST (CAR %PARTS) (CADR %PARTS)) (CDDR %PARTS)))
       (T (%PRINTING-TO (LIST @DSK: (CAR %PARTS)) (CDR %PARTS)))))

(DF LPTOUT (%FORMS) (%PRINTING-TO @(LPT:) %FORMS))

~ After an error no file is made, so the old one stays.
(DE %PRINTING-TO (%FILE %FORMS)
 (PROG (%WIDTH %BEFORE %DONE)
	(SETQ %WIDTH (LINELENGTH NIL))
	(SETQ %BEFORE (OUTC (EVAL (APPEND @(OUTPUT %SMILE) %FILE)) NIL))
	(LINELENGTH LPTLENGTH)
	(SETQ %DONE (ERRSET (MAPC @*EVAL %FORMS)))
	(LINELENGTH %WIDTH)
	(COND ((ATOM %DONE) (*DISCARD @%SMILE) (ERR %DONE)))
	(OUTC %BEFORE T)
	(RETURN T)))

~ (LPT) sends all output to the printer, until (OFF).
(DE LPT NIL (OUTC (OUTPUT LPT:) T) NIL)
(DE OFF NIL (OUTC NIL T))

~ This DSKIN prints only the names that a file defines again.
(DF DSKIN (%FILES)
 (%EACH-FORM @DSK: %FILES
	     @(LAMBDA (%FORM)
	       (COND ((AND (%DEFINESP %FORM) (NOT (ATOM (%REPLACING (CADR %FORM)))))
		      (PRINT (%REPLACING (CADR %FORM)))))
	       (EVAL %FORM)))
 @***)

(DE %DEFINESP (%FORM)
 (AND (NOT (ATOM %FORM)) (EQ (CAR %FORM) @DEFPROP) (MEMQ (CADDDR %FORM) @(EXPR FEXPR MACRO))))

(DF GETDEF (%PARTS)
 (PROG (%DEVICE)
	(SETQ %DEVICE @DSK:)
	(COND ((*DEVICEP (CAR %PARTS)) (SETQ %DEVICE (CAR %PARTS)) (SETQ %PARTS (CDR %PARTS))))
	(%EACH-FORM %DEVICE (LIST (CAR %PARTS))
		    @(LAMBDA (%FORM)
		      (AND (%DEFINESP %FORM) (MEMQ (CADR %FORM) (CDR %PARTS)) (PRINT (EVAL %FORM)))))
	(RETURN @***)))

~ (EDIT F old new) substitutes in F's definition, and says whether that has changed it.
(DF EDIT (%PARTS)
 (PROG (%TAIL %WAS)
	(COND ((NULL (SETQ %TAIL (GETL (CAR %PARTS) @(EXPR FEXPR MACRO))))
	       (*ERROR (CAR %PARTS) "HAS NO DEFINITION - EDIT")))
	(SETQ %WAS (CADR %TAIL))
	(RPLACA (CDR %TAIL) (SUBST (CADDR %PARTS) (CADR %PARTS) %WAS))
	(RETURN (NOT (EQUAL %WAS (CADR %TAIL))))))

~ (TIMER form ...) prints what the forms cost.
(DF TIMER (%FORMS)
 (GC)
 ((LAMBDA (%CLOCK %PAIRS %COLLECTING)
   (MAPC @*EVAL %FORMS)
   (DPRINT (LIST (*DIF (TIME) %CLOCK) @MSEC
		 (*DIF (SPEAK) %PAIRS) @CONSES
		 (*DIF (GCTIME) %COLLECTING) @GCTIME)))
  (TIME) (SPEAK) (GCTIME)))

(DE DPRINT (%X) ((LAMBDA (BASE) (PRINT %X)) 10.))

~ The kernel gives this each DE, DF and DM from now on.
(DE %DEFIN (%NAME %VARIABLES %BODY %KIND)
 (SETQ ALLFNS (ENTER %NAME ALLFNS))
 (PROG2 NIL
	(%REPLACING %NAME)
	(EVAL (LIST @DEFPROP %NAME (LIST @LAMBDA %VARIABLES %BODY) %KIND))))
