~ The tasks for a file of MLISP, on the genuine images.

~ TASK exec IN mlisp
(PROG (%%PROGRAM)
	(INC (EVAL (CONS @INPUT (CONS @%%SOURCE SOURCE))) NIL)
	(%%SHOW 1.)
	(COND ((ATOM (SETQ %%PROGRAM (ERRSET (MTRANS)))) (%%COMPLAIN @"THE TRANSLATION STOPS HERE"))
	      ((NOT (ZEROP &ERRORCNT)) (%%FAIL)))
	(INC NIL T)
	(PUTPROP @RESTART (LIST @LAMBDA NIL (CAR %%PROGRAM)) @EXPR)
	(%%RUN @(RESTART)))

~ MLISP reads and writes DSK:, so that atom is given the name of the job's own device.
~ TASK translate IN mlisp
(PUTPROP @DSK: (GET @OUT: @PNAME) @PNAME)
(PROG NIL (%%SHOW 1.) (MLISP TEXT NIL) (%%DONE))

~ TASK compile IN mlispc
(PUTPROP @DSK: (GET @OUT: @PNAME) @PNAME)
(PROG NIL (%%SHOW 1.) (MLISP TEXT T) (%%DONE))

~ The image has little room for code.  It gets 20K more of core, whose first 4K are
~ left for LISP's buffers; but DEPOSIT reaches only the first 64K.
~ TASK load IN mlisp 44K
(COND ((*LESS (EXAMINE 36.) 45056.)
       (%%CORE (NUMVAL (*PLUS (EXAMINE 36.) 20480.)))
       (SETQ BPORG (*DIF (SETQ LAPORG (SETQ BPEND (EXAMINE 36.))) 16383.))))
(%%RUN @(PROG2 (%%EVALUATE SOURCE) (RESTART)))

~ What our own translator wrote needs our run-time functions.
~ TASK load-ours IN lisp
(%%RUN @(PROG NIL (%%EVALUATE @(KIT: UTILS)) (%%EVALUATE SOURCE) (RESTART)))

~ TASK converse IN mlisp
(DE %%TRANSLATION NIL
 (PROG (%%FORM)
	(SETQ %%FORM (ERRSET (MTRANS)))
	(SCANRESET)
	(RETURN (COND ((OR (ATOM %%FORM) (NOT (ZEROP &ERRORCNT))) (ERR NIL)) (T (CAR %%FORM))))))
(PROG NIL (SETQ %%READING @%%TRANSLATION) (%%HAND-OVER) (%%AGAIN))

~ The two changes of the lights tell "bench" where to start and stop its clock.
~ TASK read IN mlisp
(PROG NIL
	(%%SHOW 1.)
	(INC (EVAL (CONS @INPUT (CONS @%%SOURCE SOURCE))) NIL)
	(MTRANS)
	(%%SHOW 1.)
	(COND ((ZEROP &ERRORCNT) (%UNREAD) (%%DONE)) (T (%%FAIL))))
