~ (GRINDEF F G) prints the definitions and the values of those atoms, as forms
~ that can be read back.

(DF GRINDEF (%NAMES) (MAPC @%GRIND %NAMES))

(DE %GRIND (%NAME)
 (MAPC (FUNCTION
	(LAMBDA (%KIND)
	 (COND ((GET %NAME %KIND)
		(TERPRI)
		(PPRINT (LIST @DEFPROP %NAME (GET %NAME %KIND) %KIND))))))
       @(EXPR FEXPR MACRO))
 (COND ((AND (GET %NAME @VALUE) (ERRSET (EVAL %NAME) NIL))
	(TERPRI)
	(PPRINT (LIST @SETQ %NAME (LIST @QUOTE (EVAL %NAME)))))))
