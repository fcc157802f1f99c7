~ For each image: the keys that start a job, and the forms that mend what it was
~ saved with.  docs/provenance.md describes the three defects.

~ LISP is given 4K of full words, 16K for programs, and stacks of 4K and 8K.
~ TASK keys IN lisp
Y10000 40000 10000 20000  (INC (INPUT %%BATCH CMD: BATCH) NIL) (%%FAIL)

~ TASK keys IN mlisp
(INC (INPUT %%BATCH CMD: BATCH) NIL) (%%FAIL)

~ TASK keys IN mlispc
(INC (INPUT %%BATCH CMD: BATCH) NIL) (%%FAIL)

~ TASK keys IN complr
(INC (INPUT %%BATCH CMD: BATCH) NIL) (%%FAIL)

~ A constant that should be NIL, and the opcode whose name is overwritten.
~ TASK mend IN mlisp
(DEPOSIT 5754. 0.)
(DEFPROP MOVE 65536. SYM)

~ The compiler calls a twin of %CSPLD2#1, whose name ends in a continuation mark.
~ TASK mend IN mlispc
(PUTPROP (READLIST (APPEND (EXPLODE @%CSPLD2#1) (LIST @// (ASCII 126.))))
	 (GET @%CSPLD2#1 @SUBR)
	 @SUBR)

~ What follows a source; see %%EVALUATE.
~ TASK end IN any
%%END

~ This is typed after control-C and REENTER, to go on with a conversation.
~ TASK again IN any
(%%AGAIN)
