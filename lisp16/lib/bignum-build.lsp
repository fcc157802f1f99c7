~ Compiles the big integers.

(SETQ IBASE 8.) (SETQ *CLASSIC T) (COMPL BIGSRC)
