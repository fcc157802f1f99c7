BEGIN

% The shortest way between two of the ARPA network's hosts, by a search that
  goes one hop further each time.  Each host keeps its neighbours as a property. %

SPECIAL FROM, DEST;

EXPR JOIN (A, B); PUTPROP(A, GET(A, 'NEIGHBOURS) @ <B>, 'NEIGHBOURS);

% PATHS all have the same length, and each has its latest host first. %
EXPR SEARCH (PATHS, GOAL);
   IF NULL PATHS THEN NIL
   ELSE IF ASSOC(GOAL, PATHS) THEN REVERSE ASSOC(GOAL, PATHS)
   ELSE SEARCH(FOR NEW PATH IN PATHS COLLECT
                  FOR NEW HOST IN GET(CAR PATH, 'NEIGHBOURS) COLLECT
                     IF ¬(HOST ε PATH) THEN <HOST CONS PATH>,
               GOAL);

FOR NEW LINK IN '((UCLA SRI) (UCLA UCSB) (UCSB SRI) (SRI UTAH) (SRI STANFORD) (STANFORD UCLA) (UCLA RAND)
                  (RAND SDC) (SDC UTAH) (RAND BBN) (UTAH MIT) (MIT BBN) (BBN HARVARD) (MIT LINCOLN)) DO
   PROG2(JOIN(LINK[1], LINK[2]), JOIN(LINK[2], LINK[1]));

FOR NEW TRIP IN '((STANFORD MIT) (UCSB HARVARD) (LINCOLN SDC)) DO
   BEGIN
   '(FROM DEST) ←⊗ TRIP;
   PRINTSTR FOR NEW HOST IN SEARCH(<<FROM>>, DEST); CAT IF HOST EQ FROM THEN HOST ELSE " → " CAT HOST
   END

END.
