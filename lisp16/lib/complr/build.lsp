~ The compiler compiles itself, interpreted.

(*LOAD COMPLR) (COMPL COMPLR)
