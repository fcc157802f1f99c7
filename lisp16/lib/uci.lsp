~ The common functions and the read macros of UCI LISP, the successor of LISP 1.6.
~ (SYSIN (UCI . LSP)) loads them.

~ UCI's LAP has the index S for a segment that may move; ours never does.  17Q is an octal number.
(DEFPROP S 0 SYM)
(SETQ *Q T)

~ A name with # gives the last value that it looked at, and not just T.
(DF AND# (%FORMS)
 (PROG (%VALUE)
	(SETQ %VALUE T)
   MORE	(COND ((AND %FORMS (SETQ %VALUE (EVAL (CAR %FORMS)))) (SETQ %FORMS (CDR %FORMS)) (GO MORE)))
	(RETURN %VALUE)))

(DM OR# (%FORM) (CONS @COND (MAPCAR @NCONS (CDR %FORM))))

(DE MEMQ# (%X %L) (COND ((ATOM %L) NIL) ((EQ %X (CAR %L)) %L) (T (MEMQ# %X (CDR %L)))))
(DE MEMB (%X %L) (MEMQ# %X %L))
(DE MEMBER# (%X %L) (COND ((ATOM %L) NIL) ((EQUAL %X (CAR %L)) %L) (T (MEMBER# %X (CDR %L)))))

(DE ASSOC# (%X %L) (COND ((ATOM %L) NIL) ((EQUAL %X (CAAR %L)) (CAR %L)) (T (ASSOC# %X (CDR %L)))))

(DE APPLY# (%F %ARGUMENTS)
 (COND ((AND (ATOM %F) (GETL %F @(FEXPR FSUBR MACRO))) (EVAL (CONS %F %ARGUMENTS)))
       (T (APPLY %F %ARGUMENTS))))

(DM PROG1 (%FORM) (CONS @PROG2 (CONS NIL (CDR %FORM))))

~ (SELECTQ key (case form ...) ... default).  A case is an atom or a list of them.
(DF SELECTQ (%PARTS) (%SELECT (EVAL (CAR %PARTS)) (CDR %PARTS)))

(DE %SELECT (%KEY %CASES)
 (COND ((NULL (CDR %CASES)) (EVAL (CAR %CASES)))
       ((MEMQ %KEY (COND ((ATOM (CAAR %CASES)) (LIST (CAAR %CASES))) (T (CAAR %CASES))))
	(EVAL (CONS @PROGN (CDAR %CASES))))
       (T (%SELECT %KEY (CDR %CASES)))))

(DE CONSP (%X) (COND ((NOT (ATOM %X)) %X)))
(DE LITATOM (%X) (AND (ATOM %X) (NOT (NUMBERP %X)) (NOT (*STRINGP %X))))
(DE STRINGP (%X) (*STRINGP %X))
(DE NEQ (%X %Y) (NOT (EQ %X %Y)))
(DE ONEP (%N) (EQUAL %N 1))
(DE NILL %COUNT NIL)
(DE COPY (%X) (COND ((ATOM %X) %X) (T (CONS (COPY (CAR %X)) (COPY (CDR %X))))))
(DE DREVERSE (%L) (*NREVERSE %L))
(DE NTH (%L %N) (COND ((OR (ATOM %L) (*LESS %N 2)) %L) (T (NTH (CDR %L) (SUB1 %N)))))
(DE *MAX (%X %Y) (COND ((*LESS %X %Y) %Y) (T %X)))
(DE *MIN (%X %Y) (COND ((*LESS %Y %X) %Y) (T %X)))
(DM MAX (%FORM) (*EXPAND %FORM @*MAX))
(DM MIN (%FORM) (*EXPAND %FORM @*MIN))

(DE REMOVE (%X %L)
 (COND ((ATOM %L) %L)
       ((EQUAL %X (CAR %L)) (REMOVE %X (CDR %L)))
       (T (CONS (CAR %L) (REMOVE %X (CDR %L))))))

~ The mapping functions take any number of lists, and stop at the end of the shortest.
(MAPC (FUNCTION (LAMBDA (%PAIR) (PUTPROP (CDR %PAIR) (GET (CAR %PAIR) @SUBR) @SUBR)))
      @((MAPC . %MAPC) (MAPCAR . %MAPCAR)))

(DE MAPC %COUNT (COND ((EQ %COUNT 2) (%MAPC (ARG 1) (ARG 2))) (T (%MAP-ALL @CAR) NIL)))
(DE MAPCAR %COUNT (COND ((EQ %COUNT 2) (%MAPCAR (ARG 1) (ARG 2))) (T (%MAP-ALL @CAR))))
(DE MAPCAN %COUNT (APPLY @NCONC (%MAP-ALL @CAR)))
(DE MAPCON %COUNT (APPLY @NCONC (%MAP-ALL @%ITSELF)))

(DE %ITSELF (%X) %X)

~ The values of (ARG 1), for the %PART of each tail of the other arguments.
(DE %MAP-ALL (%PART)
 (PROG (%FUNCTION %LISTS %VALUES %N)
	(SETQ %FUNCTION (ARG 1))
	(SETQ %N %COUNT)
   MORE	(SETQ %LISTS (CONS (ARG %N) %LISTS))
	(COND ((*GREAT (SETQ %N (SUB1 %N)) 1) (GO MORE)))
   NEXT	(COND ((MEMQ T (%MAPCAR @ATOM %LISTS)) (RETURN (*NREVERSE %VALUES))))
	(SETQ %VALUES (CONS (APPLY %FUNCTION (%MAPCAR %PART %LISTS)) %VALUES))
	(SETQ %LISTS (%MAPCAR @CDR %LISTS))
	(GO NEXT)))

(SETQ GRINPROPS (LIST NIL @EXPR @FEXPR @MACRO @VALUE @SPECIAL))

(DE SPRINT (%X %COLUMN) (GRINDEF) (PPRINT %X))

~ (MODCHR code word) gives what READ does with a character, and unless the word is
~ NIL, changes that.  (MODCHR (CHRVAL @') (MODCHR (CHRVAL @/@) NIL)) makes ' quote.
(DE MODCHR (%CODE %WORD)
 (COND ((AND (EQ %CODE 176) (NOT %WORD)) (SETQ %CODE 32)))	~ ASCII's tilde, which starts a comment
 (SETQ %CODE (*PLUS %CODE (GET @*SYNTAX @SYM)))
 (COND ((AND %WORD (NOT (ASSOC %CODE %SYNTAX)))
	(SETQ %SYNTAX (CONS (CONS %CODE (EXAMINE %CODE)) %SYNTAX))))
 (PROG2 NIL (EXAMINE %CODE) (COND (%WORD (DEPOSIT %CODE %WORD)))))

~ The files of SYS: must be read with the usual syntax.  %SYNTAX has (address . usual word)
~ for each character that MODCHR has changed.
(COND ((NOT (GET @%LOAD @FSUBR)) (PUTPROP @%LOAD (GET @*LOAD @FSUBR) @FSUBR) (SETQ %SYNTAX NIL)))

(DF *LOAD (%FILES)
 (PROG (%CHANGES %DONE)
	(COND ((EQ (CAR %FILES) @SYS:) (%MAPC @%EXCHANGE (SETQ %CHANGES %SYNTAX))))
	(COND (%CHANGES (SETQ %SYNTAX NIL)))
	(SETQ %DONE (ERRSET (EVAL (CONS @%LOAD %FILES))))
	(COND (%CHANGES (%MAPC @%EXCHANGE (SETQ %SYNTAX %CHANGES))))
	(COND ((ATOM %DONE) (ERR %DONE)))))

(DE %EXCHANGE (%PAIR) (RPLACD %PAIR (PROG2 NIL (EXAMINE (CAR %PAIR)) (DEPOSIT (CAR %PAIR) (CDR %PAIR)))))

~ (DRM character function): an object that starts with the character is the
~ function's value.  With DSM the value is a list of no objects, or of one.
(DF DRM (%PARTS) (%READ-MACRO (CAR %PARTS) (LIST @LIST (CDR %PARTS))))
(DF DSM (%PARTS) (%READ-MACRO (CAR %PARTS) (CDR %PARTS)))

(SETQ %READ-MACROS NIL)

(DE %READ-MACRO (%CHARACTER %FORM)
 (SETQ %READ-MACROS (CONS (CONS (CHRVAL %CHARACTER) %FORM) %READ-MACROS))
 (MODCHR (CHRVAL %CHARACTER) (GET @*READ-MACRO @SYM))
 %CHARACTER)

(DE *READ-MACRO (%CODE) (EVAL (CDR (ASSOC %CODE %READ-MACROS))))
