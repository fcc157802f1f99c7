~ What MLISP2 tells a debugger.  mlisp/records.lsp describes the kinds of record.

(SETQ &RECORDS
      @((PRIMARY# LINE) (&WHOLE-FROM LINE) (*MACROEXPAND LINE COPY)
	(&DEFINE-FUNCTION DEFINITION) (NIL BACKTRACK FAILURE &POINTS)))
