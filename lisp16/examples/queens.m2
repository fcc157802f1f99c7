% Eight queens.  SELECT chooses a column for each row, and FAILURE goes back to
  the latest choice that has another to offer. %

EXPR CHOICE (N); SELECT I FROM I:1 SUCCESSOR I+1 UNLESS I GREATERP N FINALLY FAILURE();

EXPR ATTACKED (COLUMN, QUEENS, DISTANCE);
   QUEENS ∧ (ABS(COLUMN - CAR QUEENS) ε <0, DISTANCE> ∨ ATTACKED(COLUMN, CDR QUEENS, DISTANCE + 1));

EXPR PLACE (N);
   BEGIN NEW QUEENS, COLUMN;
   FOR NEW ROW ← 1 TO N DO
      IF ATTACKED(COLUMN ← CHOICE(N), QUEENS, 1) THEN FAILURE() ELSE QUEENS ← COLUMN CONS QUEENS;
   RETURN REVERSE QUEENS
   END;

% To find all the solutions, fail after each.  The count is set in context 0,
  where no failure undoes it.  The first SELECT catches the last failure. %
COUNT ← 0;

IF SELECT FROM '(T NIL) THEN
   BEGIN NEW QUEENS;
   QUEENS ← PLACE(8);
   IF COUNT = 0 THEN
      FOR NEW Q IN QUEENS DO PRINTSTR FOR NEW C ← 1 TO 8; CAT IF C = Q THEN " Q" ELSE " .";
   COUNT{0} ← COUNT + 1;
   FAILURE()
   END
ELSE PRINTSTR COUNT CAT " SOLUTIONS";

_EOF_
