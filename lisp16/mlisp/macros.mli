BEGIN

% The macros that put loops, index expressions and the negated tests in line.
  MACRO1 has the functions that do the work. %

MACRO ?&FOR (?&X); APPLY('?&EXPAND_FOR, ?&OUR?-FOR(CDR ?&X));

MACRO ?&WHILE (?&X); APPLY('?&EXPAND_WHILE, ?&OUR?-WHILE(CDR ?&X));

MACRO ?&DO (?&X); APPLY('?&EXPAND_DO, ?&OUR?-DO(CDR ?&X));

MACRO ?&INDEX (?&X); ?&EXPAND_INDEX(CADR ?&X, CDR CADDR ?&X);

MACRO NEQ (?&X); <'NOT, 'EQ CONS CDR ?&X>;		% ¬(X EQ Y) %

MACRO NEQUAL (?&X); <'NOT, 'EQUAL CONS CDR ?&X>;

MACRO LEQUAL (?&X); <'NOT, 'GREATERP CONS CDR ?&X>;

MACRO GEQUAL (?&X); <'NOT, 'LESSP CONS CDR ?&X>;

END.
