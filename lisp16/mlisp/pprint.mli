BEGIN

% (PPRINT x) prints an S-expression so that its layout shows its structure.
  What fits on the line is printed as it is.  Otherwise the arguments of a call
  stand one under another: beside its name while there is room, else below. %

EXPR PPRINT (X); PROG2(?&LAY_OUT(X, 0, 0), TERPRI NIL);

% Prints X, which starts at COLUMN and is followed by CLOSERS parentheses. %
EXPR ?&LAY_OUT (X, COLUMN, CLOSERS);
   IF ATOM X ∨ ¬MINUSP ?&ROOM_AFTER(X, 68 - COLUMN - CLOSERS) ∨ COLUMN GREATERP 200 THEN PRIN1 X
   ELSE
      BEGIN NEW UNDER;
      PRINC "(";
      ?&LAY_OUT(CAR X, COLUMN + 1, 0);
      UNDER ← COLUMN + 1;
      IF ATOM CAR X ∧ ¬ATOM CDR X THEN
         IF CAR X MEMQ '(DEFPROP LAMBDA) THEN PRINC " " ALSO PRIN1 CAR(X ← CDR X)
         ELSE IF COLUMN + FLATSIZE CAR X LESSP 36 ∨ CAR X EQ 'PROG THEN
            RETURN ?&BESIDE(X, COLUMN + FLATSIZE CAR X + 2, CLOSERS);
      ?&ONE_A_LINE(CDR X, UNDER, CLOSERS, NIL)
      END;

EXPR ?&BESIDE (X, COLUMN, CLOSERS);
   BEGIN
   PRINC " ";
   ?&LAY_OUT(CADR X, COLUMN, IF CDDR X THEN 0 ELSE CLOSERS + 1);
   ?&ONE_A_LINE(CDDR X, COLUMN, CLOSERS, CAR X EQ 'PROG)
   END;

% Prints the rest of a list.  The tags of a PROG stand out to the left. %
EXPR ?&ONE_A_LINE (L, COLUMN, CLOSERS, TAGS);
   IF NULL L THEN PRINC ")"
   ELSE IF ATOM L THEN PRINC " . " ALSO PRIN1 L ALSO PRINC ")"
   ELSE ?&NEW_LINE(IF TAGS ∧ ATOM CAR L THEN COLUMN - 5 ELSE COLUMN)
      ALSO ?&LAY_OUT(CAR L, COLUMN, IF CDR L THEN 0 ELSE CLOSERS + 1)
      ALSO ?&ONE_A_LINE(CDR L, COLUMN, CLOSERS, TAGS);

EXPR ?&NEW_LINE (COLUMN); IF COLUMN GREATERP 0 THEN ?&NEW_LINE(COLUMN - 1) ALSO PRINC " " ELSE TERPRI NIL;

% What is left of ROOM after X.  It stops counting when that is negative. %
EXPR ?&ROOM_AFTER (X, ROOM);
   IF ATOM X THEN ROOM - FLATSIZE X ELSE ?&ROOM_AFTER_REST(X, ROOM - 1);

EXPR ?&ROOM_AFTER_REST (L, ROOM);
   IF NULL L ∨ MINUSP ROOM THEN ROOM
   ELSE IF ATOM L THEN ROOM - FLATSIZE L - 3
   ELSE ?&ROOM_AFTER_REST(CDR L, ?&ROOM_AFTER(CAR L, ROOM) - 1);

END.
