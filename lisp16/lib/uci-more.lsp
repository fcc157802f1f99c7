~ More of UCI LISP's library: lists, names, and the terminal.  uci.lsp comes first.

~ Lists.

(DE TAILP (%TAIL %L) (COND ((ATOM %L) NIL) ((EQ %TAIL %L) %L) (T (TAILP %TAIL (CDR %L)))))

(DE LDIFF (%L %TAIL)
 (COND ((EQ %L %TAIL) NIL)
       ((ATOM %L) (*ERROR %TAIL "IS NOT A TAIL - LDIFF"))
       (T (CONS (CAR %L) (LDIFF (CDR %L) %TAIL)))))

(DE DREMOVE (%X %L)
 (COND ((ATOM %L) %L)
       ((EQ %X (CAR %L)) (DREMOVE %X (CDR %L)))
       (T (RPLACD %L (DREMOVE %X (CDR %L))))))

~ A pointer is (list . its last pair), so that adding to the end is quick.
(DE TCONC (%POINTER %X) (LCONC %POINTER (LIST %X)))

(DE LCONC (%POINTER %L)
 (COND ((NULL %L) %POINTER)
       ((NULL %POINTER) (CONS %L (LAST %L)))
       ((NULL (CAR %POINTER)) (RPLACD (RPLACA %POINTER %L) (LAST %L)))
       (T (RPLACD (CDR %POINTER) %L) (RPLACD %POINTER (LAST %L)))))

~ Substitution.  These two copy only what changes.
(DE SUBLIS (%PAIRS %TREE)
 (COND ((ATOM %TREE) (COND ((SETQ %PAIRS (ASSOC %TREE %PAIRS)) (CDR %PAIRS)) (T %TREE)))
       (T (%SHARING (SUBLIS %PAIRS (CAR %TREE)) (SUBLIS %PAIRS (CDR %TREE)) %TREE))))

(DE %SHARING (%X %Y %OLD) (COND ((AND (EQ %X (CAR %OLD)) (EQ %Y (CDR %OLD))) %OLD) (T (CONS %X %Y))))

(DE SUBPAIR (%OLD %NEW %TREE) (SUBLIS (MAPCAR @CONS %OLD %NEW) %TREE))

(DE DSUBST (%NEW %OLD %TREE)
 (COND ((EQUAL %OLD %TREE) (COPY %NEW))
       ((ATOM %TREE) %TREE)
       (T (RPLACD (RPLACA %TREE (DSUBST %NEW %OLD (CAR %TREE))) (DSUBST %NEW %OLD (CDR %TREE))))))

~ Puts the elements of the list %NEW in place of each element that is %OLD.
(DE LSUBST (%NEW %OLD %TREE)
 (COND ((ATOM %TREE) %TREE)
       ((EQUAL %OLD (CAR %TREE)) (APPEND %NEW (LSUBST %NEW %OLD (CDR %TREE))))
       (T (CONS (LSUBST %NEW %OLD (CAR %TREE)) (LSUBST %NEW %OLD (CDR %TREE))))))

(%MAPC (FUNCTION (LAMBDA (%PAIR) (PUTPROP (CDR %PAIR) (GET (CAR %PAIR) @SUBR) @SUBR)))
       @((MAP . %MAP) (MAPLIST . %MAPLIST)))

(DE MAP %COUNT (COND ((EQ %COUNT 2) (%MAP (ARG 1) (ARG 2))) (T (%MAP-ALL @%ITSELF) NIL)))
(DE MAPLIST %COUNT (COND ((EQ %COUNT 2) (%MAPLIST (ARG 1) (ARG 2))) (T (%MAP-ALL @%ITSELF))))
(DE MAPCONC %COUNT (APPLY @NCONC (%MAP-ALL @CAR)))

~ Atoms and their names.

(DE PATOM (%X) (ATOM %X))
(DE UNBOUND NIL (CDR (*CELL (GENSYM))))
(DE FLATSIZEC (%X) (LENGTH (EXPLODEC %X)))
(DE EQSTR (%X %Y) (EQUAL (EXPLODEC %X) (EXPLODEC %Y)))

~ Character N, or with a negative N that many from the end.
(DE NTHCHAR (%X %N)
 (COND ((ZEROP %N) NIL)
       ((MINUSP %N) (*ELEMENT (REVERSE (EXPLODEC %X)) (MINUS %N)))
       (T (*ELEMENT (EXPLODEC %X) %N))))

~ Is X no later than Y?  Numbers come first, then names by their characters, and then lists.
(DE LEXORDER (%X %Y)
 (COND ((NUMBERP %X) (OR (NOT (NUMBERP %Y)) (NOT (*LESS %Y %X))))
       ((NOT (ATOM %Y)))
       ((OR (NUMBERP %Y) (NOT (ATOM %X))) NIL)
       (T (%IN-ORDER (%MAPCAR @CHRVAL (EXPLODEC %X)) (%MAPCAR @CHRVAL (EXPLODEC %Y))))))

(DE %IN-ORDER (%X %Y)
 (COND ((NULL %X))
       ((NULL %Y) NIL)
       ((EQ (CAR %X) (CAR %Y)) (%IN-ORDER (CDR %X) (CDR %Y)))
       (T (*LESS (CAR %X) (CAR %Y)))))

~ Reading and printing.

(DE TAB (%COLUMN)
 (COND ((*LESS %COLUMN (%COLUMN)) (TERPRI)))
 (PROG NIL
   MORE	(COND ((*LESS (%COLUMN) %COLUMN) (TYO 40) (GO MORE)))))

(DE %COLUMN NIL (ADD1 (*DIF (LINELENGTH NIL) (CHRCT))))

~ Prints with & for each list below a depth.
(DE PRINLEV (%X %DEPTH) (PRIN1 (%TO-DEPTH %X %DEPTH)) %X)
(DE PRINTLEV (%X %DEPTH) (PRINT (%TO-DEPTH %X %DEPTH)) %X)

(DE %TO-DEPTH (%X %DEPTH)
 (COND ((ATOM %X) %X)
       ((*LESS %DEPTH 1) @&)
       (T (CONS (%TO-DEPTH (CAR %X) (SUB1 %DEPTH)) (%TO-DEPTH (CDR %X) %DEPTH)))))

~ The list of the objects on the next line that has any.
(DE LINEREAD NIL
 (PROG (%OBJECTS %CODE)
   NEXT	(SETQ %OBJECTS (CONS (READ) %OBJECTS))
   SKIP	(COND ((MEMQ (SETQ %CODE (TYI)) @(11 15 40)) (GO SKIP))
	      ((EQ %CODE 12) (RETURN (*NREVERSE %OBJECTS))))
	(UNTYI %CODE)
	(GO NEXT)))

(DE PROMPT (%CODE) (PROG2 NIL *PROMPT (COND (*PROMPT (SETQ *PROMPT %CODE)))))
(DE INITPROMPT (%CODE) (PROMPT %CODE))
(DE SETCHR (%CODE %WORD) (MODCHR %CODE %WORD))

~ The system.

(DE ERROR (%X) (*ERROR %X ""))
(DE EXIT %COUNT (*EXIT NIL))

~ These concern a terminal's buffers, free storage or a second segment, which need no care here.
(%MAPC (FUNCTION (LAMBDA (%F) (PUTPROP %F @(LAMBDA (%IGNORED) NIL) @FEXPR)))
       @(TALK CLRBFI TTYECHO FREE FREELIST HGHCOR HGHORG HGHEND SYSCLR NOCALL))
