BEGIN

% Two hundred digits of π, four at a time, by a spigot that needs only small
  integers.  Try it with and without --compile, and --stats. %

NEW SIZE, CARRY, SUM;

SIZE ← 700;
EVAL <'ARRAY, 'TERM, 36, SIZE + 1>;
FOR NEW I ← 1 TO SIZE DO TERM(I) ← 2000;
CARRY ← 0;

FOR NEW TOP ← SIZE TO 14 BY -14 FOR NEW GROUP ← 1 TO 50 DO
   BEGIN
   SUM ← 0;
   FOR NEW I ← TOP TO 1 BY -1 DO
      BEGIN
      SUM ← SUM * I + TERM(I) * 10000;
      TERM(I) ← SUM REMAINDER (2 * I - 1);
      SUM ← SUM / (2 * I - 1)
      END;
   PRINC SUBSTR(STR(10000 + CARRY + SUM / 10000), 2, 4);
   CARRY ← SUM REMAINDER 10000;
   IF GROUP REMAINDER 10 = 0 THEN TERPRI NIL
   END

END.
