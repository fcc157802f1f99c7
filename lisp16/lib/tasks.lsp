~ This folder is LISP 1.6's library, in LISP.  A name that starts with % is
~ private to it, and one that starts with * is for other programs to call.
~
~	lap.lsp, trace.lsp, grindef.lsp	loaded from SYS: on first use
~	dskin.lsp, break.lsp, alvine.lsp	likewise
~	smile.lsp, uci.lsp		loaded by those who want them
~	complr/				the compiler; see its overview.lsp
~	exec.lsp, failed.lsp, repl.lsp	top levels for the host's commands
~	longs.lsp, wide.lsp		the numbers of LISP 3600 and LISP 2
~	upgrade.lsp			for images that were saved in the first format
~
~ This file says what the host's commands have an image do with a file of LISP 1.6.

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
