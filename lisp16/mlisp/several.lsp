~ A program in several files, which are compiled or checked as one source.
~ This is loaded into an image that has both a translator and the compiler.

~ A PART is (file . name).  The name is that of the function which the file's program
~ becomes, or NIL for a file of LISP.  This gives ACTION the source and the target.
(DE &GATHER-PARTS (&PARTS &TARGET &ACTION)
 (PROG (&SPOOL &SPOOL-LIMIT &DECLARED &FAILED)
	(SETQ &SPOOL (LIST NIL))
	(SETQ &SPOOL-LIMIT (*PLUS (SPEAK) (*TIMES 2 *HELD-PAIRS)))
	(MAPC @(LAMBDA (&PART) (OR (&SPOOL-PART (CAR &PART) (CDR &PART)) (SETQ &FAILED T))) &PARTS)
	(COND ((CAR &SPOOL) (OUTC (OUTC @&SPOOL NIL) T))
	      (T (RPLACD &SPOOL (*NREVERSE (CDR &SPOOL)))))
	(COND (&FAILED (*EXIT T)))
	(*APPLY2 &SPOOL &TARGET &ACTION)))

~ Gives NIL if the file has errors.
(DE &SPOOL-PART (&SOURCE &MAIN)
 (COND ((NULL &MAIN) (*EACH-LISP-FORM &SOURCE @&SPOOL-FORM) T)
       ((&TRANSLATE &SOURCE) (&SPOOL-FORM (LIST &MAIN)) T)))

~ *EACH-FORM, for a file of the user's: it is read in octal, and in capitals if it has none.
(DE *EACH-LISP-FORM (&SOURCE &EACH)
 (PROG (IBASE *FOLD)
	(SETQ IBASE 8.)
	(INC (EVAL (CONS @INPUT &SOURCE)) NIL)
	(SETQ *FOLD (*ALL-SMALL 26. 10.))
	(INC NIL T)
	(*NOTE-LISTS T)
	(*EACH-FORM &SOURCE &EACH)
	(*NOTE-LISTS NIL)))
