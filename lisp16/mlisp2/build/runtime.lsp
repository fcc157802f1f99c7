~ Compiles LAP and the run-time functions.

(SETQ IBASE 8.) (SETQ *CLASSIC T) (COMPL LAPS M2RUN)
