~ (*EXEC source) evaluates the forms of a file for a batch job.  While a form
~ runs, READ reads the terminal; only LAP goes on reading the file.  A file with
~ no capitals outside its strings and comments is read as capitals.

(DE *EXEC (%SOURCE)
 (PROG (%SMALL %FORM)
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
	(SETQ %SMALL (*ALL-SMALL 32 12))
	(INC (EVAL (CONS @INPUT (CONS @%SOURCE %SOURCE))) NIL)
   NEXT	(SETQ %FORM ((LAMBDA (*EOF *FOLD) (READ)) @$EOF$ %SMALL))
	(COND ((EQ %FORM @$EOF$) (RETURN (INC NIL T)))
	      ((ATOM (SETQ %FORM (ERRSET (%EXEC-FORM %FORM)))) (%EXEC-FAILED %FORM)))
	(INC @%SOURCE NIL)
	(GO NEXT)))

(DE %EXEC-FORM (%FORM)
 (COND ((AND (NOT (ATOM %FORM)) (EQ (CAR %FORM) @LAP))
	(%EXEC-LAP)
	((LAMBDA (*FOLD) (EVAL %FORM)) %SMALL))
       (T (INC NIL NIL) (EVAL %FORM))))

(DE %EXEC-LAP NIL
 (COND ((NOT (GET @LAP @FEXPR)) (*LOAD SYS: (LAP . LSP)) (SETQ *BPS-GROWS T))))

(DE %EXEC-FAILED (%WHY)
 (OUTC @*LOG NIL)
 (INC @%SOURCE NIL)
 (*PLACE)
 (COND (%WHY (PRIN1 %WHY) (PRINC " WAS GIVEN TO ERR ")))
 (TERPRI (PRINC "IN THE FORM THAT ENDS ON THIS LINE"))
 (*EXIT T))
