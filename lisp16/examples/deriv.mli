BEGIN

% Symbolic differentiation.  The formulas are written in MLISP's own notation,
  as LISP would see them, and are printed back with the fewest parentheses. %

EXPR D (E, X);
   IF ATOM E THEN (IF E EQ X THEN 1 ELSE 0)
   ELSE IF CAR E EQ 'PLUS THEN SUM(D(E[2], X), D(E[3], X))
   ELSE IF CAR E EQ 'TIMES THEN SUM(PRODUCT(D(E[2], X), E[3]), PRODUCT(E[2], D(E[3], X)))
   ELSE PRODUCT(OUTER(E), D(E[2], X));

% The derivative of a function of one argument, by that argument. %
EXPR OUTER (E);
   IF CAR E EQ 'POWER THEN PRODUCT(E[3], IF E[3] = 2 THEN E[2] ELSE <'POWER, E[2], E[3] - 1>)
   ELSE IF CAR E EQ 'SIN THEN <'COS, E[2]>
   ELSE IF CAR E EQ 'COS THEN PRODUCT(-1, <'SIN, E[2]>)
   ELSE IF CAR E EQ 'LOG THEN <'POWER, E[2], -1>
   ELSE E;

EXPR SUM (A, B);
   IF A = 0 THEN B ELSE IF B = 0 THEN A
   ELSE IF NUMBERP A ∧ NUMBERP B THEN A + B
   ELSE <'PLUS, A, B>;

EXPR PRODUCT (A, B);
   IF A = 0 ∨ B = 0 THEN 0 ELSE IF A = 1 THEN B ELSE IF B = 1 THEN A
   ELSE IF NUMBERP B THEN (IF NUMBERP A THEN A * B ELSE PRODUCT(B, A))
   ELSE IF NUMBERP A ∧ ¬ATOM B ∧ CAR B EQ 'TIMES ∧ NUMBERP B[2] THEN PRODUCT(A * B[2], B[3])
   ELSE <'TIMES, A, B>;

% E as a string, in parentheses if it binds less tightly than POWER. %
EXPR TEXT (E, POWER);
   IF ATOM E THEN STR E
   ELSE LAMBDA (SIGN);
           IF NULL SIGN THEN CAR E CAT "(" CAT TEXT(E[2], 0) CAT ")"
           ELSE IF SIGN[2] LESSP POWER THEN "(" CAT TEXT(E, 0) CAT ")"
           ELSE TEXT(E[2], SIGN[2]) CAT SIGN[3] CAT TEXT(E[3], SIGN[2]);
        (ASSOC(CAR E, '((PLUS 1 " + ") (TIMES 2 "*") (POWER 3 "↑"))));

FOR NEW E IN '((PLUS (TIMES 3 (POWER X 2)) (TIMES A X))
               (TIMES X (SIN X))
               (EXP (COS (POWER X 3)))
               (LOG (PLUS X 1))) DO
   PRINTSTR("d/dX " CAT TEXT(E, 0) CAT "  =  " CAT TEXT(D(E, 'X), 0))

END.
