~ The checked mode, for compiled code.  This is loaded over the compiler.
~ kernel/checked.mac has the checks that are made outside the compiled code itself.

(*LOAD SYS: (ARITY . LSP))

~ CAR and CDR first look at the left half of their word, which is 777777 in an atom.
~	(CDR X), with X in 2,   gives   (HLRZ 12 0 2) (CAIN 12 777777) (*ATOM 0 0 2) (HRRZ 1 0 2)
(DE %CHECKED-HALF (%OPCODE %TREE %AC)
 (PROG (%PLACE %OPCODES)
	(COND ((AND (ATOM %TREE) (NOT (%AC %TREE)))
	       (SETQ %PLACE (%HOME %TREE))
	       (SETQ %OPCODES @(HLRZ@ *ATOM@ HRRZ@)))
	      (T (SETQ %PLACE (LIST 0 (%IN %TREE %AC)))
		 (SETQ %OPCODES @(HLRZ *ATOM HRRZ))))
	(COND ((AND (EQ %OPCODE @HLRZ) (NOT (EQUAL %PLACE (LIST 0 %AC))))
	       (RETURN (%CHECKED-CAR %AC))))
	(%CHECKED-CAR 10.)	~ an accumulator that compiled code never uses
	(%DO (COND ((EQ %OPCODE @HLRZ) (CAR %OPCODES)) (T (CADDR %OPCODES))) %AC %PLACE)))

(DE %CHECKED-CAR (%TARGET)
 (%DO (CAR %OPCODES) %TARGET %PLACE)
 (%DO @CAIN %TARGET @(262143.))
 (%DO (CADR %OPCODES) 0 %PLACE))

(DEFPROP HLRZ %CHECKED-HALF %HALF)
(DEFPROP HRRZ %CHECKED-HALF %HALF)

~ A built-in function that is given the wrong number of arguments is left to the interpreter, which reports that.
(DE %SPECIAL-CALL (%F %ARGS)
 (COND ((AND (*TAKEN %F) (NOT (GET %F @%OWN)) (NOT (%CHECK-COUNT %F (*TAKEN %F) %ARGS)))
	(LIST @CALL @*EVAL (LIST @QUOTE (CONS %F (MAPCAR @NULL %ARGS)))))))
