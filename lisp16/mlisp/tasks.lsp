~ What the host's commands have an image do.  docs/architecture.md tells the format.

~ TASK exec IN mlisp
(OR (&TRANSLATE SOURCE) (*EXIT T)) (RESTART)

~ TASK translate IN mlispc
(OR (&CONVERT SOURCE RESULT @PRINT) (*EXIT T))

~ TASK expand IN mlispc
(OR (&CONVERT SOURCE RESULT @EXPAND) (*EXIT T))

~ TASK compile IN mlispc
(OR (&CONVERT SOURCE RESULT @COMPILE) (*EXIT T))

~ TASK portable IN mlispc
(*LOAD SYS: (PORTAB . LSP)) (OR (&CONVERT SOURCE RESULT @COMPILE) (*EXIT T))

~ TASK load IN mlisp
(SETQ *BPS-GROWS T) (EVAL (CONS @*LOAD SOURCE)) (RESTART)

~ TASK converse IN mlisp
(*LOAD SYS: (REPL . LSP)) (*CONVERSE @*READ-MLISP)

~ The two calls of TIME tell "bench" where to start and stop its clock.
~ TASK read IN mlisp
(TIME) (&OPEN SOURCE) (SETQ *FOLD (*ALL-SMALL 37. 37.)) (&OPEN SOURCE) (OR (&PROGRAM) (*EXIT T)) (TIME)
(*LOAD SYS: (UNREAD . LSP)) (%UNREAD)

~ TASK read-with-lisp-scanner IN mlisp
(SETQ &MACHINE NIL)
(TIME) (&OPEN SOURCE) (SETQ *FOLD (*ALL-SMALL 37. 37.)) (&OPEN SOURCE) (OR (&PROGRAM) (*EXIT T)) (TIME)

~ TASK read-interpreted IN mlispc
(SETQ IBASE 8.)
(*EACH-FORM @(KIT: MLISP) @(LAMBDA (F) (EVAL (*MACROEXPAND-DEFINITION F))))
(SETQ &MACHINE T) (DE &REDEFINING NIL NIL) (GC)
(TIME) (&OPEN SOURCE) (SETQ *FOLD (*ALL-SMALL 37. 37.)) (&OPEN SOURCE) (OR (&PROGRAM) (*EXIT T)) (TIME)

~ TASK read-in IN mlisp
!LOAD();

~ TASK check IN mlispc
(*LOAD SYS: (CHECK . LSP)) (OR (&CONVERT SOURCE NIL @*CHECK) (*EXIT T))

~ TASK watch IN any
(*WATCH-VALUE @&EXPRESSION) (*WATCH @&DEFINE)
