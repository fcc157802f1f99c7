~ The tasks for a file of LISP, on the genuine images.

~ TASK exec IN lisp
(%%RUN @(%%EVALUATE SOURCE))

~ TASK load IN lisp
(%%RUN @(%%EVALUATE SOURCE))

~ COMPL reads and writes DSK:, so that atom is given the name of the job's own device.
~ TASK compile IN complr
(PUTPROP @DSK: (GET @OUT: @PNAME) @PNAME)
(PROG NIL (%%SHOW 1.) (COMPL TEXT) (%%DONE))

~ TASK converse IN lisp
(PROG NIL (SETQ %%READING @READ) (%%HAND-OVER) (%%AGAIN))
