BEGIN

% Conway's game of Life, which was published in the same month as MLISP's manual.
  The vector operators add whole rows at once. %

EXPR TURN (L); CDR L @ <CAR L>;

EXPR TURN_BACK (L); LAST L @ L↑(LENGTH L - 1);

EXPR AROUND (ROW); TURN ROW +⊗ ROW +⊗ TURN_BACK ROW;

EXPR ADD_ROWS (A, B); A +⊗ B;

% A cell lives if its square of nine holds three, or four with itself. %
EXPR FATE (CELL, COUNT); IF COUNT = 3 ∨ COUNT = 4 ∧ CELL = 1 THEN 1 ELSE 0;

EXPR FATES (ROW, COUNTS); ROW FATE⊗ COUNTS;

EXPR STEP (BOARD);
   LAMBDA (SUMS); BOARD FATES⊗ (TURN SUMS ADD_ROWS⊗ SUMS ADD_ROWS⊗ TURN_BACK SUMS); (AROUND⊗ BOARD);

EXPR PICTURE (ROW); FOR NEW CELL IN ROW; CAT IF CELL = 1 THEN " ⊗" ELSE " .";

BEGIN NEW BOARDS;
BOARDS ← <'((0 1 0 0 0 0) (0 0 1 0 0 0) (1 1 1 0 0 0) (0 0 0 0 0 0) (0 0 0 0 0 0) (0 0 0 0 0 0))>;
FOR NEW N ← 1 TO 4 DO BOARDS ← BOARDS @ <STEP CAR LAST BOARDS>;
FOR NEW ROW ← 1 TO 6 DO PRINTSTR FOR NEW BOARD IN BOARDS; CAT PICTURE BOARD[ROW] CAT "  "
END

END.
