~ (DSKIN FOO (BAR . LAP) SYS: BAZ) evaluates the forms of those files, in the
~ present radix, and prints their values.  SYSIN starts on SYS:, and prints none.

~ A definition that the program has made already stays.
(DF %OFFER (%DEFINITION)
 (OR (GETL (CADAR %DEFINITION) @(EXPR FEXPR MACRO SUBR LSUBR)) (EVAL (CAR %DEFINITION))))

(%OFFER (DF DSKIN (%FILES) (%READ-FILES @DSK: %FILES T)))
(%OFFER (DF FILEIN (%FILES) (%READ-FILES @DSK: %FILES T)))
(%OFFER (DF SYSIN (%FILES) (%READ-FILES @SYS: %FILES NIL)))
(%OFFER (DE READIN (%DEVICE %FILES %SHOW) (%READ-FILES %DEVICE %FILES %SHOW)))

(DE %READ-FILES (%DEVICE %FILES %SHOW)
 (%EACH-FORM %DEVICE %FILES @(LAMBDA (%FORM) (COND (%SHOW (PRINT (EVAL %FORM))) (T (EVAL %FORM)))))
 @FINISHED-LOADING)

~ Applies %ACTION to each form of the files.  A device among them holds for those after it.
(DE %EACH-FORM (%DEVICE %FILES %ACTION)
 (MAPC (FUNCTION
	(LAMBDA (%FILE)
	 (COND ((*DEVICEP %FILE) (SETQ %DEVICE %FILE))
	       (T (%EACH-OF-CHANNEL (EVAL (LIST @INPUT (MAKNAM @(F I L E)) %DEVICE %FILE)))))))
       %FILES))

~ The channel that was selected is selected again, even after an error.
(DE %EACH-OF-CHANNEL (%CHANNEL)
 (PROG (%BEFORE %RESULT)
	(SETQ %BEFORE (INC %CHANNEL NIL))
	(SETQ %RESULT (ERRSET (%TO-THE-END NIL)))
	(COND ((ERRSET (INC %CHANNEL NIL) NIL) (INC NIL T)))
	(ERRSET (INC %BEFORE NIL) NIL)
	(COND ((AND (ATOM %RESULT) (NOT (EQ %RESULT @$EOF$))) (ERR %RESULT)))))

(DE %TO-THE-END (%NEXT)
 (PROG NIL
   MORE	(SETQ %NEXT ((LAMBDA (*EOF) (%READ-NOTED)) %CHANNEL))
	(COND ((NOT (EQ %NEXT %CHANNEL)) (APPLY %ACTION (LIST %NEXT)) (GO MORE)))))

~ READ, which tells a debugger the line of each list.  The first kernel could not.
(DE %READ-NOTED NIL
 (COND ((GET @*NOTE-LISTS @SUBR) (PROG2 (*NOTE-LISTS T) (READ) (*NOTE-LISTS NIL))) (T (READ))))
