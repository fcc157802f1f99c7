% MLISP2, defined in MLISP2.  boot.mli reads this text for the first time, so its
  semantics keep to what MLISP has too.

  The language is unambiguous, so where a token settles the matter this grammar
  asks in line, and makes no decision point.  &WHOLE is <EXPRESSION>, read so.

  A production whose name starts with $ is our own.  The others are the manual's,
  which a program may use in its patterns, or replace. %

LET PROGRAM (*) = { [?&STATEMENTS] !#_EOF_ } MEAN NIL;

% One at a time, so that nothing of a finished expression is kept. %
EXPR ?&STATEMENTS ();
   WHILE ¬NEXT('_EOF_) ∧ ¬?&AT?-END() DO IF ¬?&SKIP('?;) THEN ?*CALL('EXECUTED_EXPRESSION?#);

LET EXECUTED_EXPRESSION (X, *) = { ![?&WHOLE] !'; } MEAN ?&EXECUTE(X[2]);

% Expressions. %

LET EXPRESSION (FIRST, REST) = { <?$OPERAND> {REP 0 M * {[?&INFIX?-OPERATOR] <?$OPERAND>}} }
   MEAN IF CAR FIRST ∨ REST THEN ?&HIERARCHY(FIRST, REST) ELSE CDR FIRST;

LET ?$OPERAND (PREFIXES, X) = { [?&PREFIXES] <PRIMARY> } MEAN PREFIXES CONS X;

LET PRIMARY (X) = { {ALT} } MEAN X[2];

LET SIMPEX (X) PRIMARY = { <BASIC> } MEAN ?&QUALIFIED(X);

% The arguments of the command, under the name that they have in MLISP. %
LET ?$ARGUMENTS (*) PRIMARY = { '! 'ARGS } MEAN ?&QUALIFIED('?!ARGS);

LET BASIC (X) =
   { {ALT [ID]
        | [NUMBER]
        | [STRING]
        | #'' [SEXPRESSION]
        | '< [?&ARGUMENT_LIST] !'>
        | '( ![?&WHOLE] !')
        | OCTAL ![?&OCTAL?-NUMBER]} }
   MEAN IF X[1] EQ 3 THEN <'QUOTE, X[2]>
      ELSE IF X[1] EQ 4 THEN <'QUOTE, X[3]>
      ELSE IF X[1] EQ 5 THEN 'LIST CONS X[3]
      ELSE IF X[1] EQ 6 ∨ X[1] EQ 7 THEN X[3,2]
      ELSE IF X[1] EQ 1 ∧ GET(X[2], '?&STANDS?-FOR) ∧ ¬NEXT('?←) ∧ ¬NEXT('?{) THEN GET(X[2], '?&STANDS?-FOR)
      ELSE X[2];

LET QUALIFIER (Q) =
   { {ALT '( [?&ARGUMENT_LIST] !')
        | '[ [?&ARGUMENT_LIST] !']
        | '. [IF ISIDENTIFIER() THEN <'QUOTE, IDENTIFIER()> ELSE ?*CALL('BASIC?#)]
        | '← ![?&WHOLE]
        | '{ <EXPRESSION> '} '← ![?&WHOLE]} }
   MEAN Q;

% X with all the qualifiers that follow.  A point or a brace may belong to
  something else, so only those two leave a way back. %
EXPR ?&QUALIFIED (X);
   IF ¬?&MAY?-BEGIN('QUALIFIER) ∨ (NEXT('?.) ∨ NEXT('?{)) ∧ ?&CHOICE() THEN X
   ELSE ?&QUALIFIED(?&QUALIFY(X, ?*CALL('QUALIFIER?#)));

EXPR ?&QUALIFY (X, Q);
   IF Q[1] EQ 1 THEN X CONS Q[3]
   ELSE IF Q[1] EQ 2 THEN <'?&INDEX, X, 'LIST CONS Q[3]>
   ELSE IF Q[1] EQ 3 THEN <'GET, X, Q[3]>
   ELSE IF Q[1] EQ 4 THEN ?&ASSIGN(X, Q[3,2])
   ELSE IF Q[1] NEQ 5 THEN <Q[2], X>
   ELSE IF ATOM X THEN <'SET_CONTEXT, <'QUOTE, X>, Q[6,2], '(QUOTE VALUE), Q[3]>
   ELSE IF X[1] EQ 'GET THEN <'SET_CONTEXT, X[2], Q[6,2], X[3], Q[3]>
   ELSE <'SET_CONTEXT, X, Q[6,2], '(QUOTE VALUE), Q[3]>;

EXPR ?&ASSIGN (X, VALUE);
   IF ?&VARIABLEP(X) THEN <'SETQ, X, VALUE>
   ELSE IF ATOM X ∨ X[1] MEMQ '(QUOTE LIST) THEN ERROR("A CONSTANT CANNOT STAND BEFORE ←")
   ELSE IF X[1] EQ 'GET THEN <'PUTPROP, X[2], VALUE, X[3]>
   ELSE IF X[1] NEQ '?&INDEX THEN <'STORE, X, VALUE>
   ELSE <<'LAMBDA, '(?&NEW), ?&ASSIGN(X[2], <'?&REPLACE, X[2], X[3], '?&NEW>), '?&NEW>, VALUE>;

% The manual's lists give back what they have read, if what follows them fails.
  Ours need not, so unless a program has replaced one, a function reads it. %

LET ARGUMENTS (L) = { {REP 0 M * {<EXPRESSION>} ',} } MEAN MAPCAR('CAR, L);

LET EXPRESSIONS (L, *) = { {REP 0 M * {<EXPRESSION>} ';} {OPT ';} } MEAN MAPCAR('CAR, L);

LET IDLIST (L) = { {REP 0 M * {[ID]} ',} } MEAN MAPCAR('CAR, L);

LET VARIABLES (L) = { {REP 0 M * {{OPT SPECIAL} [ID]} ',} }
   MEAN FOR NEW V IN L COLLECT <IF V[1] THEN ?&SPECIAL?-DECLARATION(V[2]) ELSE V[2]>;

LET PARAMETERS (L) = { {REP 1 M * {{ALT {OPT SPECIAL} [ID] | '*}} ',} } MEAN L;

LET PREFIXES (L) = { {REP 0 M {[?&ONE?-PREFIX] {OPT '⊗}}} } MEAN REVERSE L;

LET INFIX (L) = { [?&ONE?-INFIX] {OPT '⊗} } MEAN L;

EXPR ?&ARGUMENT_LIST ();
   IF ¬GET('ARGUMENTS, '?&BUILT?-IN) THEN ?*CALL('ARGUMENTS?#)
   ELSE IF ¬(NEXT('?)) ∨ NEXT('?>) ∨ NEXT('?])) THEN ?&LIST_OF('?,);

% One expression or more, with a token between them. %
EXPR ?&LIST_OF (SEPARATOR);
   ?&WHOLE() CONS (IF ?&SKIP(SEPARATOR) THEN ?&LIST_OF(SEPARATOR));

% Blocks. %

LET BEGIN (*, VARIABLES, BODY, *) PRIMARY = { BEGIN <DECLARATIONS> [?&BLOCK_BODY] !END }
   MEAN 'PROG CONS VARIABLES CONS FOR NEW X IN BODY COLLECT IF X THEN <X>;

LET DECLARATIONS (L) = { [WHILE NEXT('NEW) ∨ NEXT('SPECIAL) COLLECT ?*CALL('?$DECLARATION?#)] }
   MEAN L;

LET ?$DECLARATION (KIND, NAMES, *) =
   { {ALT NEW | SPECIAL} [?&NAME_LIST] [NEXT('END) ∨ ?&INSIST('?;, NIL)] }
   MEAN IF KIND[1] EQ 1 THEN NAMES ELSE MAPC('?&SPECIAL?-DECLARATION, NAMES);

EXPR ?&BLOCK_BODY ();
   BEGIN NEW L;
   IF ¬GET('EXPRESSIONS, '?&BUILT?-IN) THEN RETURN ?*CALL('EXPRESSIONS?#);
   DO (IF ¬NEXT('END) ∧ ¬NEXT('?;) THEN L ← ?*CALL('?$STATEMENT?#) CONS L) UNTIL ¬?&SKIP('?;);
   RETURN(REVERSE L)
   END;

% No failure goes back into a statement once it has been read. %
LET ?$STATEMENT (X) = { {REP 1 1 * {![?&WHOLE]}} } MEAN X[1,1,2];

EXPR ?&NAME_LIST ();
   IF ¬GET('IDLIST, '?&BUILT?-IN) THEN ?*CALL('IDLIST?#)
   ELSE IF ISID() THEN COLLECT <?&NAME_NEXT()> UNTIL ¬?&SKIP('?,);

EXPR ?&NAME_NEXT (); IF ISID() THEN ID() ELSE ?&MISSING('IDENTIFIER);

LET SPECIALS (*, NAMES) PRIMARY = { SPECIAL [?&NAME_LIST] } MEAN MAPC('?&SPECIAL?-DECLARATION, NAMES);

LET COMMENT (*) PRIMARY = { COMMENT [SKIP_TO_SEMI(T)] } MEAN NIL;

% Conditionals. %

LET IF (*, TEST, *, YES, NO) PRIMARY =
   { IF ![?&WHOLE] !THEN <?$BRANCH> [IF ?&SKIP('ELSE) THEN ?*CALL('?$BRANCH?#)] }
   MEAN 'COND CONS (TEST[2] CONS YES) CONS
      (IF NULL NO THEN NIL
       ELSE IF NULL CDR NO ∧ ¬ATOM NO[1] ∧ NO[1,1] EQ 'COND THEN CDAR NO
       ELSE <T CONS NO>);

LET ?$BRANCH (FIRST, REST) = { ![?&WHOLE] [IF ?&SKIP('ALSO) THEN ?*CALL('?$BRANCH?#)] }
   MEAN FIRST[2] CONS REST;

LET CASE (*, INDEX, *, *, CASES, *) PRIMARY = { CASE ![?&WHOLE] !OF !BEGIN [?&BLOCK_BODY] !END }
   MEAN <<'LAMBDA, '(?&CASE),
          'COND CONS (FOR NEW X IN CASES FOR NEW N ← 1 TO LENGTH CASES COLLECT
             <<<'?*LESS, '?&CASE, N + 1>, X>>)
                @ '((T (?*ERROR ?&CASE "THE INDEX IS TOO LARGE - CASE")))>,
         INDEX[2]>;

% Loops. %

LET FOR (CLAUSES, JOIN, BODY, TEST) PRIMARY =
   { {REP 1 M * {<?$FOR_CLAUSE>}} !{ALT DO | COLLECT | '; [?&INFIX?-OPERATOR]} ![?&WHOLE]
     [IF NEXT('WHILE) ∨ NEXT('UNTIL) THEN ?*CALL('?$LOOP_END?#)] }
   MEAN <'?&FOR, MAPCAR('CAR, CLAUSES),
         IF JOIN[2,1] EQ 3 THEN JOIN[2,3,1] ELSE ?&JOINER(JOIN[2]), BODY[2], TEST>;

LET ?$FOR_CLAUSE (*, LOCAL, NAME, RANGE) =
   { FOR [?&SKIP('NEW)] ![ID]
     !{ALT 'IN ![?&WHOLE] | 'ON ![?&WHOLE]
         | '← ![?&WHOLE] !TO ![?&WHOLE] [IF ?&SKIP('BY) THEN ?*CALL('?$STATEMENT?#) ELSE 1]} }
   MEAN (IF LOCAL THEN 'NEW ELSE 'OLD) CONS NAME[2] CONS
      (IF RANGE[2,1] EQ 3 THEN <'TO, RANGE[2,3,2], RANGE[2,5,2], RANGE[2,6]>
         ELSE <RANGE[2,2], RANGE[2,3,2]>);

EXPR ?&JOINER (ACTION); IF ACTION[1] EQ 1 THEN 'PROG2 ELSE 'APPEND;

% The test that ends a loop. %
LET ?$LOOP_END (WORD, TEST) = { {ALT WHILE | UNTIL} ![?&WHOLE] }
   MEAN IF WORD[1] EQ 1 THEN <'NOT, TEST[2]> ELSE TEST[2];

LET WHILE (WORD, TEST, JOIN, BODY) PRIMARY =
   { {ALT WHILE | UNTIL} ![?&WHOLE] !{ALT DO | COLLECT} ![?&WHOLE] }
   MEAN <'?&WHILE, IF WORD[1] EQ 1 THEN TEST[2] ELSE <'NOT, TEST[2]>, ?&JOINER(JOIN[2]), BODY[2]>;

LET DO (JOIN, BODY, TEST) PRIMARY = { {ALT DO | COLLECT} ![?&WHOLE] !{ALT #WHILE | #UNTIL} }
   MEAN <'?&DO, ?&JOINER(JOIN), BODY[2], ?*CALL('?$LOOP_END?#)>;

% Functions. %

LET FNDEF (KIND, NAME, F) PRIMARY = { {ALT EXPR | FEXPR | LEXPR | MACRO} ![ID] <LAMBDA_BODY> }
   MEAN IF KIND[2] NEQ 'LEXPR THEN ?&DEFINE?-FUNCTION(NAME[2], F, KIND[2])
      ELSE IF LENGTH F[2] EQ 1 THEN ?&DEFINE?-FUNCTION(NAME[2], <'LAMBDA, F[2,1], F[3]>, 'EXPR)
      ELSE ERROR("AN LEXPR HAS ONE VARIABLE");

LET ?$LAMBDA_EXPRESSION (*, F, CALL) PRIMARY =
   { LAMBDA <LAMBDA_BODY> {OPT '; '( [?&ARGUMENT_LIST] !')} }
   MEAN IF CALL THEN F CONS CALL[3] ELSE F;

% The variables after a colon are local ones. %
LET LAMBDA_BODY (*, VARIABLES, LOCALS, *, *, BODY) =
   { !'( [?&VARIABLE_LIST] [IF ?&SKIP('?:) THEN ?&VARIABLE_LIST()] !') !'; ![?&WHOLE] }
   MEAN <'LAMBDA, VARIABLES, IF LOCALS THEN <'PROG, LOCALS, <'RETURN, BODY[2]>> ELSE BODY[2]>;

EXPR ?&VARIABLE_LIST ();
   IF ¬GET('VARIABLES, '?&BUILT?-IN) THEN ?*CALL('VARIABLES?#)
   ELSE IF ISIDENTIFIER() THEN COLLECT <?&VARIABLE_NEXT()> UNTIL ¬?&SKIP('?,);

EXPR ?&VARIABLE_NEXT ();
   IF ?&SKIP('SPECIAL) THEN ?&SPECIAL?-DECLARATION(?&NAME_NEXT()) ELSE ?&NAME_NEXT();

LET INLINE (*, L) PRIMARY = { INLINE [?&LAP?-TEXT] }
   MEAN IF ATOM L[1] ∨ L[1,1] NEQ 'LAP THEN ?&MISSING("(LAP NAME KIND)")
      ELSE ?&EFFECT(<'?*LAP, <'QUOTE, CDAR L>, <'QUOTE, CDR L>>);

LET SELECT (*, VALUE, *, NAME, DOMAIN, NEXT, TEST, FINAL) PRIMARY =
   { SELECT {OPT <EXPRESSION>} !FROM {OPT [ID] ':} ![?&WHOLE]
     {OPT {ALT SUCCESSOR | 'NEXT} ![?&WHOLE]} {OPT UNLESS ![?&WHOLE]}
     {OPT {ALT FINALLY | 'IN 'WHICH CASE} ![?&WHOLE]} }
   MEAN <'?&SLCT, DOMAIN[2],
         IF VALUE THEN ?&OVER(NAME, VALUE[1]) ELSE '(QUOTE CAR),
         IF NEXT THEN ?&OVER(NAME, NEXT[2,2]) ELSE '(QUOTE CDR),
         IF TEST THEN ?&OVER(NAME, TEST[2,2]) ELSE '(QUOTE NULL),
         IF FINAL THEN ?&OVER(NAME, FINAL[2,2]) ELSE '(QUOTE FAILURE)>;

EXPR ?&OVER (NAME, X); <'FUNCTION, <'LAMBDA, <IF NAME THEN NAME[1] ELSE '?&DOMAIN>, X>>;

% Operators. %

LET DEFINE (*, CLAUSES) PRIMARY =
   { DEFINE {REP 0 M * {[ID] !{ALT 'PREFIX {OPT <?$ABBREVIATION>} {OPT [NUMBER]}
                                 | [NUMBER] ![NUMBER]
                                 | <?$ABBREVIATION> {OPT [NUMBER] ![NUMBER]}}} ',} }
   MEAN FOR NEW C IN CLAUSES DO ?&DEFINE_CLAUSE(C[1], C[2,2]);

LET ?$ABBREVIATION (X) =
   { [IF NEXT('?,) ∨ NEXT('?;) THEN FAILURE() ELSE IF ISID() THEN ID() ELSE DELIMITER()] }
   MEAN X;

EXPR ?&DEFINE_CLAUSE (F, C);
   IF C[1] EQ 1 THEN
      ?&NOTE(F, F, '?&PREFIX)
      ALSO (IF C[3] THEN ?&NOTE(C[3,1], F, '?&PREFIX))
      ALSO ?&NOTE(F, IF C[4] THEN C[4,1] ELSE 1000, '?&RIGHT)
   ELSE IF C[1] EQ 2 THEN ?&NOTE(F, C[2], '?&LEFT) ALSO ?&NOTE(F, C[3,2], '?&RIGHT)
   ELSE ?&NOTE(C[2], F, '?&INFIX) ALSO (IF C[3] THEN ?&DEFINE_CLAUSE(F, 2 CONS C[3]));

EXPR ?&NOTE (NAME, VALUE, INDICATOR); ?&EFFECT(<'DEFPROP, ?&MENTION(NAME), VALUE, INDICATOR>);

LET RECOMPILE (*, NAMES, *, SOURCE, AREA, TARGET) PRIMARY =
   { RECOMPILE !{REP 1 M * {[IDENTIFIER]} ',} !'IN !<FILE> {OPT '[ [TOKEN] !', [TOKEN] !']}
      {OPT TO !<FILE>} }
   MEAN <'?&RECOMPILE, <'QUOTE, MAPCAR('CAR, NAMES[2])>,
         <'QUOTE, <IF AREA THEN <AREA[2,1], AREA[4,1]> ELSE 'DSK?:, SOURCE[2]>>,
         IF TARGET THEN <'QUOTE, <'DSK?:, TARGET[2,2]>>>;

LET FILE (NAME, EXTENSION) = { {ALT [IDENTIFIER] | [NUMBER]} {OPT '. [TOKEN]} }
   MEAN IF EXTENSION THEN NAME[2] CONS EXTENSION[2,1] ELSE NAME[2];

% Productions.  patterns.lsp says what a pattern is made into. %

LET LET (*, NAME, *, VARIABLES, *, PARENT, *, *, PATTERN, *, *, MEANING) PRIMARY =
   { LET ![IDENTIFIER] !'( {REP 1 M * {<?$PARAMETER>} ',} !') {OPT [IDENTIFIER]} !'=
     !<LBR> <PATTERN> <RBR> !'MEAN ![?&WHOLE] }
   MEAN ?&LET(NAME[2], MAPCAR('CAR, VARIABLES), IF PARENT THEN PARENT[1], PATTERN, MEANING[2]);

LET ?$PARAMETER (X) = { [IF ?&SKIP('?*) THEN '?* ELSE ?&VARIABLE_NEXT()] } MEAN X;

LET PATTERN (L) = { [?&PATTERN_ITEMS()] } MEAN L;

% A REP would do, but the next token tells whether an item comes, so no decision point is needed. %
EXPR ?&PATTERN_ITEMS ();
   LAMBDA (MUST, STAY);
      IF ?&MAY?-BEGIN('?$ITEM) THEN CONS(CONS(MUST, CONS(STAY, ?*CALL('?$ITEM?#))), ?&PATTERN_ITEMS())
      ELSE IF MUST ∨ STAY THEN ?&MISSING("ITEM OF A PATTERN");
   (?&SKIP('?!), ?&SKIP('?#));

LET ?$ITEM (X) =
   { {ALT [IDENTIFIER] | '' ![TOKEN] | '< [?&PRODUCTION_NAME] !'> | '[ ![?&WHOLE] !']
      | <LBR> !<META> <RBR>} }
   MEAN IF X[1] EQ 1 THEN <'WORD, X[2]>
      ELSE IF X[1] EQ 2 THEN <'TOKEN, X[3,2,1]>
      ELSE IF X[1] EQ 3 THEN <'CALL, ?&USES(X[3])>
      ELSE IF X[1] EQ 4 THEN <'INLINE, X[3,2]>
      ELSE X[3,2];

% The earlier edition could have a star before the name. %
EXPR ?&PRODUCTION_NAME ();
   PROG2(?&SKIP('?*), IF ISIDENTIFIER() THEN IDENTIFIER() ELSE ?&MISSING('IDENTIFIER));

LET META (X) =
   { {ALT 'REP ![NUMBER] !{ALT [NUMBER] | 'M} [?&SKIP('?*)] !<LBR> <PATTERN> <RBR> <PATTERN>
        | 'OPT <PATTERN>
        | 'ALT {REP 1 M * {<PATTERN>} '|}} }
   MEAN IF X[1] EQ 1 THEN <'REP, X[3,2], IF X[4,2,1] EQ 1 THEN X[4,2,2], X[5], X[7], X[9]>
      ELSE IF X[1] EQ 2 THEN <'OPT, X[3]>
      ELSE 'ALT CONS (IF X[3] ≠ '((NIL)) THEN MAPCAR('CAR, X[3]));

LET LBR (*) = { {ALT '{ | '(} } MEAN NIL;

LET RBR (*) = { !{ALT '} | ')} } MEAN NIL;

% These words end an expression, so they must not be taken for infixes. %
LET ?$WORDS (*) = { ELSE ALSO BY } MEAN NIL;

_EOF_
