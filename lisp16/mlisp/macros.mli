BEGIN

% The macros that put loops, index expressions and the negated tests in line.
  MACRO1 has the functions that do the work. %

MACRO ?&FOR (?&X); ?&EXPAND_FOR(CADR ?&X, CADDR ?&X, CADDDR ?&X, CAR CDDDDR ?&X);

MACRO ?&WHILE (?&X); ?&EXPAND_WHILE(CADR ?&X, CADDR ?&X, CADDDR ?&X);

MACRO ?&DO (?&X); ?&EXPAND_DO(CADR ?&X, CADDR ?&X, CADDDR ?&X);

MACRO ?&INDEX (?&X); ?&EXPAND_INDEX(CADR ?&X, CDR CADDR ?&X);

MACRO NEQ (?&X); <'NOT, 'EQ CONS CDR ?&X>;		% ¬(X EQ Y) %

MACRO NEQUAL (?&X); <'NOT, 'EQUAL CONS CDR ?&X>;

MACRO LEQUAL (?&X); <'NOT, 'GREATERP CONS CDR ?&X>;

MACRO GEQUAL (?&X); <'NOT, 'LESSP CONS CDR ?&X>;

END.
