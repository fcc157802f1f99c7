~ What the host's commands have an image do with a file of LISP 1.6.

~ TASK exec IN lisp
(*LOAD SYS: (EXEC . LSP)) (BAKGAG T) (*EXEC SOURCE)

~ TASK load IN lisp
(*LOAD SYS: (EXEC . LSP)) (BAKGAG T) (*EXEC SOURCE)

~ TASK compile IN mlispc
(SETQ IBASE 8.) (*COMPILE SOURCE RESULT)

~ TASK portable IN mlispc
(*LOAD SYS: (PORTAB . LSP)) (SETQ IBASE 8.) (*COMPILE SOURCE RESULT)

~ TASK to-mlisp IN mlisp
(SETQ *BPS-GROWS T) (*LOAD SYS: (MEXPR . LAP)) (SETQ IBASE 8.) (&MEXPR SOURCE RESULT)

~ TASK converse IN lisp
(*LOAD SYS: (REPL . LSP)) (*CONVERSE @READ)
