~ This folder is LISP 1.6's library, in LISP.  A name that starts with % is
~ private to it, and one that starts with * is for other programs to call.
~
~	lap.lsp, trace.lsp, grindef.lsp	loaded from SYS: on first use
~	dskin.lsp, break.lsp, alvine.lsp	likewise
~	smile.lsp, uci.lsp		loaded by those who want them
~	complr/				the compiler; see its overview.lsp
~	exec.lsp, failed.lsp, repl.lsp	top levels for the host's commands
~	help.txt			what the prompt's :help says
~	longs.lsp, wide.lsp		the numbers of LISP 3600 and LISP 2
~	upgrade.lsp			for images that were saved in the first format
~
~ This file says what the host's commands have an image do with a file of LISP 1.6.

~ TASK exec IN lisp
(*LOAD SYS: (EXEC . LSP)) (*EXEC SOURCE)

~ TASK load IN lisp
(*LOAD SYS: (EXEC . LSP)) (*EXEC SOURCE)

~ TASK compile IN mlispc
(SETQ IBASE 8.)
(INC (EVAL (CONS @INPUT SOURCE)) NIL) (SETQ *FOLD (*ALL-SMALL 32 12)) (INC NIL T)
(*COMPILE SOURCE RESULT)

~ TASK portable IN mlispc
(*LOAD SYS: (PORTAB . LSP)) (SETQ IBASE 8.)
(INC (EVAL (CONS @INPUT SOURCE)) NIL) (SETQ *FOLD (*ALL-SMALL 32 12)) (INC NIL T)
(*COMPILE SOURCE RESULT)

~ TASK to-mlisp IN mlisp
(SETQ *BPS-GROWS T) (*LOAD SYS: (MEXPR . LAP)) (SETQ IBASE 8.) (&MEXPR SOURCE RESULT)

~ TASK converse IN lisp
(*LOAD SYS: (REPL . LSP)) (*CONVERSE @*READ-NOTED)

~ TASK read-in IN lisp
(*LOAD-LISP @(SRC: LOADED))

~ TASK check IN mlispc
(*LOAD SYS: (CHECK . LSP)) (SETQ IBASE 8.)
(INC (EVAL (CONS @INPUT SOURCE)) NIL) (SETQ *FOLD (*ALL-SMALL 32 12)) (INC NIL T)
(*CHECK SOURCE NIL)

~ TASK watch IN mlispc
(*NOTE-LISTS T)

~ This one is for any image that is to compile a program, and then run or check it.
~ TASK watch-compiler IN any
(MAPC @*WATCH @(%SURVEY %PREPARE-CALL %WARN %GENERATE %COMPILE %TEST %CALL))

~ This one comes before a conversation, whose FORMS then start again after control-C.
~ TASK again IN any
(DEFPROP %AGAIN (LAMBDA NIL FORMS (*EXIT NIL)) EXPR) (INITFN @%AGAIN)

~ This one comes before a program.  Each of the ARGUMENTS is a number, or the codes of a string.
~ TASK arguments IN any
(SETQ !ARGS (MAPCAR @(LAMBDA (%X) (COND ((ATOM %X) %X) (T (*NAME (MAPCAR @ASCII %X))))) @ARGUMENTS))
