BEGIN
% Counts the knight's tours from a corner of a board of five squares by four. %
SPECIAL MOVES, COUNTED;

EXPR FREE (PLACE);
   PLACE[1] ≥ 0 ∧ PLACE[1] ≤ 4 ∧ PLACE[2] ≥ 0 ∧ PLACE[2] ≤ 3 ∧ NULL(BOARD(PLACE[1], PLACE[2]));

EXPR TOUR (PLACE, STEP);
   BEGIN
   BOARD(PLACE[1], PLACE[2]) ← STEP;
   IF STEP = 20 THEN COUNTED ← COUNTED + 1
   ELSE FOR NEW MOVE IN MOVES DO
      IF FREE(PLACE +⊗ MOVE) THEN TOUR(PLACE +⊗ MOVE, STEP + 1);
   BOARD(PLACE[1], PLACE[2]) ← NIL
   END;

ARRAY(BOARD, T, 5, 4);
MOVES ← '((1 2) (1 -2) (2 1) (2 -1) (-1 2) (-1 -2) (-2 1) (-2 -1));
COUNTED ← 0;
TOUR(<0, 0>, 1);
PRINTSTR(COUNTED CAT " TOURS")
END.
