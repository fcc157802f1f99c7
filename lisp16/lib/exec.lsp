~ (*EXEC source) evaluates the forms of a file for a batch job.  While a form
~ runs, READ reads the terminal; only LAP goes on reading the file.  A file with
~ no capitals outside its strings and comments is read as capitals.

(DE *EXEC (%SOURCE)
 (PROG (%SMALL)
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
	(SETQ %SMALL (*ALL-SMALL 32 12))
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
	(%EXEC-CHANNEL @%SOURCE)))

~ A form that selects another file has that read next, as LISP's top level would.
(DE %EXEC-CHANNEL (%CHANNEL)
 (PROG (%FORM %VALUE)
   NEXT	(SETQ %FORM ((LAMBDA (*EOF *FOLD) (PROG2 (*NOTE-LISTS T) (READ) (*NOTE-LISTS NIL)))
		     @$EOF$
		     %SMALL))
	(COND ((EQ %FORM @$EOF$) (RETURN (INC NIL T)))
	      ((ATOM (SETQ %VALUE (ERRSET (%EXEC-FORM %FORM))))
	       (INC %CHANNEL NIL)
	       (*NOTE-FAILURE %VALUE %FORM)
	       (*EXIT T))
	      ((AND (SETQ %FORM (INC %CHANNEL NIL)) (NOT (EQ %FORM %CHANNEL)))
	       (INC %FORM NIL)
	       (%EXEC-CHANNEL %FORM)
	       (INC %CHANNEL NIL)))
	(GO NEXT)))

(DE %EXEC-FORM (%FORM)
 (COND ((AND (NOT (ATOM %FORM)) (EQ (CAR %FORM) @LAP))
	(%EXEC-LAP)
	((LAMBDA (*FOLD) (EVAL %FORM)) %SMALL))
       (T (COND ((AND (NOT (ATOM %FORM))
		      (MEMQ (CAR %FORM) @(DE DF DM DEFPROP))
		      (GETL (CADR %FORM) @(SUBR FSUBR LSUBR)))
		 (OR (GET @*ALIAS @EXPR) (*LOAD SYS: (ALIAS . LSP)))
		 (*ALIAS (CADR %FORM))))
	  (INC NIL NIL)
	  (*EVAL-TOP %FORM))))

(DE %EXEC-LAP NIL
 (COND ((NOT (GET @LAP @FEXPR)) (*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T))))
