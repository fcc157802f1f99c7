% Two new statements, which take effect as soon as they have been read. %

LET REPEAT (*, COUNT, *, BODY) PRIMARY = { REPEAT <EXPRESSION> !': <EXPRESSION> }
   MEAN <'?&FOR, <<'NEW, '?&TIMES, 'TO, 1, COUNT, 1>>, 'PROG2, BODY, NIL>;

LET SWAP (*, X, *, Y) PRIMARY = { SWAP [ID] !', [ID] }
   MEAN <'SETQ, X, <'PROG2, NIL, Y, <'SETQ, Y, X>>>;

A ← 0;
B ← 1;

REPEAT 10:
   BEGIN
   PRINC B CAT " ";
   A ← A + B;
   SWAP A, B
   END;

_EOF_
