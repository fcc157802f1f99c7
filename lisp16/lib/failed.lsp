~ exec.lsp loads this after a form has failed.  It says where, and ends the job.

(DE %EXEC-FAILED (%WHY)
 (OUTC @*LOG NIL)
 (INC %CHANNEL NIL)
 (*PLACE)
 (COND (%WHY (PRIN1 %WHY) (PRINC " WAS GIVEN TO ERR ")))
 (TERPRI (PRINC "IN THE FORM THAT ENDS ON THIS LINE"))
 (*EXIT T))
