% A translator for a little ALGOL.  Its last expression reads and runs
  the rest of this file as a program in the new language. %

LET SUM (FIRST, REST) = { <TERM> {REP 0 M * {{ALT '+ | '-} !<TERM>}} }
   MEAN FOLD(FIRST, REST, '(PLUS DIFFERENCE));

LET TERM (FIRST, REST) = { <FACTOR> {REP 0 M * {{ALT '* | '/ | 'MOD} !<FACTOR>}} }
   MEAN FOLD(FIRST, REST, '(TIMES QUOTIENT REMAINDER));

EXPR FOLD (X, REST, FUNCTIONS);
   IF NULL REST THEN X ELSE FOLD(<FUNCTIONS[REST[1,1,1]], X, REST[1,2,2]>, CDR REST, FUNCTIONS);

LET FACTOR (X) = { {ALT [NUMBER] | [ID] '( {REP 1 M * {<SUM>} ',} !') | [ID] | '( <SUM> !')} }
   MEAN CASE X[1] OF BEGIN X[2]; X[2] CONS CAR⊗ X[4]; X[2]; X[3] END;

LET CONDITION (A, HOW, B) = { <SUM> !{ALT '< | '> | '= | '≠} <SUM> }
   MEAN <'(LESSP GREATERP EQUAL NEQUAL)[HOW[2,1]], A, B>;

LET COMMAND (X) = { {ALT} } MEAN X[2];

LET ASSIGNMENT (NAME, *, *, X) COMMAND = { [ID] ': !'= <SUM> } MEAN <'SETQ, NAME, X>;

LET OUTPUT_COMMAND (*, X) COMMAND = { WRITE <SUM> } MEAN <'PRINTSTR, X>;

LET CONDITIONAL (*, TEST, *, YES, NO) COMMAND = { IF <CONDITION> !THEN <COMMAND> {OPT ELSE <COMMAND>} }
   MEAN <'COND, <TEST, YES>, <T, IF NO THEN NO[2]>>;

LET LOOP (*, TEST, *, BODY) COMMAND = { WHILE <CONDITION> !DO <COMMAND> } MEAN <'?&WHILE, TEST, 'PROG2, BODY>;

LET COMPOUND (*, NAMES, BODY, *) COMMAND =
   { BEGIN {OPT INTEGER <IDLIST> !';} {REP 1 M * {!<COMMAND>} ';} !END }
   MEAN 'PROG CONS (IF NAMES THEN NAMES[2]) CONS CADR⊗ CAR⊗ BODY;

% As in ALGOL, a procedure gives its value by assigning to its own name. %
LET DEFINITION (*, NAME, *, VARIABLES, *, *, BODY) COMMAND =
   { PROCEDURE [ID] !'( <IDLIST> !') !'; <COMMAND> }
   MEAN <'DE, NAME, VARIABLES, <'PROG, <NAME>, BODY, <'RETURN, NAME>>>;

LET ALGOL (X, *) = { !<COMMAND> !'. } MEAN EVAL X[2];

ALGOL?#();

BEGIN INTEGER N;
   PROCEDURE EUCLID (A, B);
      IF B = 0 THEN EUCLID := A ELSE EUCLID := EUCLID(B, A MOD B);
   WRITE EUCLID(1071, 462);
   N := 6;
   WHILE N ≠ 1 DO
      BEGIN
      IF N MOD 2 = 0 THEN N := N / 2 ELSE N := 3 * N + 1;
      WRITE N
      END
END.

_EOF_
