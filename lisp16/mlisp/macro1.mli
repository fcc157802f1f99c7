BEGIN

% The expansions of AIM-135, section 6.2.  A loop becomes a PROG, whose value
  is kept in &V.  These functions have no loops or index expressions of their
  own, since they are needed to compile those. %

% The tag of a loop is LOOP, unless the program has a use for that name. %
EXPR ?&TAG_FOR (PARTS); IF ?*OCCURS('LOOP, PARTS) THEN '?&LOOP ELSE 'LOOP;

% The statement that joins the value of the body to &V. %
EXPR ?&JOINING (JOIN, BODY);
   IF JOIN EQ 'PROG2 THEN <'SETQ, '?&V, BODY>
   ELSE IF JOIN EQ 'APPEND THEN <'SETQ, '?&V, <'?&GATHER, '?&V, BODY>>
   ELSE <<'LAMBDA, '(?&NEW),
          <'SETQ, '?&V, <'COND, <'?&MORE, <JOIN, '?&V, '?&NEW>>, '(T ?&NEW)>>,
          '(SETQ ?&MORE T)>,
         BODY>;

EXPR ?&LEAVING (JOIN); <'RETURN, IF JOIN EQ 'APPEND THEN '(?&GATHERED ?&V) ELSE '?&V>;

EXPR ?&LOOP_VARIABLES (JOIN); IF JOIN MEMQ '(PROG2 APPEND) THEN '(?&V) ELSE '(?&V ?&MORE);

EXPR ?&EXPAND_WHILE (TEST, JOIN, BODY);
   LAMBDA (TAG);
      <'PROG, ?&LOOP_VARIABLES(JOIN),
       TAG, <'COND, <TEST, ?&JOINING(JOIN, BODY)>, <T, ?&LEAVING(JOIN)>>,
       <'GO, TAG>>;
   (?&TAG_FOR(<TEST, BODY>));

EXPR ?&EXPAND_DO (JOIN, BODY, TEST);
   LAMBDA (TAG);
      <'PROG, ?&LOOP_VARIABLES(JOIN),
       TAG, ?&JOINING(JOIN, BODY),
       <'COND, <TEST, ?&LEAVING(JOIN)>, <T, <'GO, TAG>>>>;
   (?&TAG_FOR(<TEST, BODY>));

% What a FOR clause adds to each part of the loop. %
SPECIAL ?&STATE, ?&NEWS, ?&STARTS, ?&TESTS, ?&RESETS, ?&SETS, ?&STEPS, BASE, ?*NOPOINT, ?*COMPILING;

EXPR ?&EXPAND_FOR (CLAUSES, JOIN, BODY, TEST);
   BEGIN
   NEW ?&STATE, ?&NEWS, ?&STARTS, ?&TESTS, ?&RESETS, ?&SETS, ?&STEPS, TAG, LOOP;
   ?&STATE ← ?&LOOP_VARIABLES(JOIN);
   TAG ← ?&TAG_FOR(<BODY, TEST>);
   ?&ADD_CLAUSES(CLAUSES, 1);
   LOOP ← <TAG, <'COND, (IF CDR ?&TESTS THEN 'OR CONS ?&TESTS ELSE CAR ?&TESTS)
      CONS ?&RESETS @ <?&LEAVING(JOIN)>,
                        '(T NIL)>>
          @ ?&SETS
          @ <?&JOINING(JOIN, BODY)>
          @ (IF TEST THEN <<'COND, <TEST, ?&LEAVING(JOIN)>, '(T NIL)>>)
          @ ?&STEPS
          @ <<'GO, TAG>>;
   % In FOR NEW X IN X, the list is the X outside. %
   RETURN IF ?&MENTIONS_ANY(?&STARTS, ?&NEWS)
      THEN 'PROG CONS ?&STATE CONS ?&STARTS @ <<'RETURN, 'PROG CONS ?&NEWS CONS LOOP>>
      ELSE 'PROG CONS (?&STATE @ ?&NEWS) CONS ?&STARTS @ LOOP
   END;

EXPR ?&MENTIONS_ANY (TREE, NAMES); NAMES ∧ (?*OCCURS(CAR NAMES, TREE) ∨ ?&MENTIONS_ANY(TREE, CDR NAMES));

EXPR ?&ADD_CLAUSES (CLAUSES, N);
   IF CLAUSES THEN
      ?&ADD_CLAUSE(CAAR CLAUSES, CADAR CLAUSES, CADDAR CLAUSES, CDDDAR CLAUSES, N)
      ALSO ?&ADD_CLAUSES(CDR CLAUSES, N + 1);

% The atom whose name is a stem and a number: &LST1.  The stem remembers it. %
EXPR ?&NUMBERED (STEM, N);
   IF GET(STEM, N) THEN GET(STEM, N)
   ELSE LAMBDA (BASE, ?*NOPOINT); PUTPROP(STEM, READLIST(EXPLODE STEM @ EXPLODE N), N); (10, T);

% A variable of the loop for clause number N, with its first value. %
EXPR ?&KEEP (STEM, N, VALUE);
   BEGIN
   STEM ← ?&NUMBERED(STEM, N);
   ?&STATE ← ?&STATE @ <STEM>;
   ?&STARTS ← ?&STARTS @ <<'SETQ, STEM, VALUE>>;
   RETURN STEM
   END;

EXPR ?&ADD_CLAUSE (SCOPE, NAME, KIND, RANGE, N);
   BEGIN NEW PLACE, LIMIT, STEP, TEST, NEXT;
   PLACE ← ?&KEEP('?&LST, N, CAR RANGE);
   IF KIND EQ 'TO THEN
      BEGIN
      LIMIT ← ?&KEEP('?&UPPER, N, CADR RANGE);
      STEP ← CADDR RANGE;
      IF ¬ATOM STEP ∧ CAR STEP EQ 'MINUS ∧ NUMBERP CADR STEP THEN STEP ← MINUS CADR STEP;
      IF NUMBERP STEP ∧ ¬ZEROP STEP THEN TEST ← <IF MINUSP STEP THEN '?*LESS ELSE '?*GREAT, PLACE, LIMIT>
      ELSE TEST ← <'?&BEYOND, PLACE, LIMIT, STEP ← ?&KEEP('?&BY, N, <'?&STEP, STEP>)>;
      NEXT ← IF STEP EQ 1 THEN <'ADD1, PLACE> ELSE <'?*PLUS, PLACE, STEP>
      END
   ELSE TEST ← <'ATOM, PLACE> ALSO NEXT ← <'CDR, PLACE>;
   ?&TESTS ← ?&TESTS @ <TEST>;
   ?&SETS ← ?&SETS @ <<'SETQ, NAME, IF KIND EQ 'IN THEN <'CAR, PLACE> ELSE PLACE>>;
   ?&STEPS ← ?&STEPS @ <<'SETQ, PLACE, NEXT>>;
   IF SCOPE EQ 'NEW THEN ?&NEWS ← ?&NEWS @ <NAME>
   ELSE ?&RESETS ← ?&RESETS @ <<'COND, <TEST, <'SETQ, NAME, NIL>>>>
   END;

% L[5,3] is printed as the manual has it: (CADDAR (CDDDDR L)), and L[I] as
  (CAR (SUFLIST L (SUB1 I))).  It is compiled as (*ELEMENT (*ELEMENT L 5) 3),
  which stops at the end of a list, unless &INDEX has the flag UNCHECKED. %
EXPR ?&EXPAND_INDEX (L, INDEXES);
   IF ¬?*COMPILING ∨ GET('?&INDEX, 'UNCHECKED) THEN ?&FOLLOW(L, NIL, INDEXES)
   ELSE IF INDEXES THEN ?&EXPAND_INDEX(<'?*ELEMENT, L, CAR INDEXES>, CDR INDEXES)
   ELSE L;

% PATH has the letters that are yet to be applied to L, last first. %
EXPR ?&FOLLOW (L, PATH, INDEXES);
   IF LENGTH PATH = 4 ∨ PATH ∧ (NULL INDEXES ∨ ¬?&NEAR(CAR INDEXES)) THEN
      ?&FOLLOW(<READLIST('C CONS PATH @ '(R)), L>, NIL, INDEXES)
   ELSE IF NULL INDEXES THEN L
   ELSE IF ¬?&NEAR(CAR INDEXES) THEN ?&FOLLOW(<'SUFLIST, L, ?&ONE_LESS(CAR INDEXES)>, '(A), CDR INDEXES)
   ELSE IF CAR INDEXES EQ 1 THEN ?&FOLLOW(L, 'A CONS PATH, CDR INDEXES)
   ELSE ?&FOLLOW(L, 'D CONS PATH, CAR INDEXES - 1 CONS CDR INDEXES);

EXPR ?&NEAR (INDEX); INDEX MEMQ '(1 2 3 4 5 6 7 8 9 10 11 12);

EXPR ?&ONE_LESS (X); IF ¬ATOM X ∧ CAR X EQ 'ADD1 THEN CADR X ELSE <'SUB1, X>;

END.
