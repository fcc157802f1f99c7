~ Numbers wider than the machine's: integers of 48 bits, and reals of 11 decimal
~ digits from 10^-307 to 10^307.  The language that uses them defines (WERROR why).
~
~ An integer below 10^8 is LISP's own.  Any other number is a new atom whose
~ WIDE property is (exponent . long), with an exponent of NIL for an integer.
~ longs.lsp says what a long is.

(DE WNUMBERP (X) (OR (NUMBERP X) (AND (ATOM X) (GET X @WIDE))))
(DE WREALP (X) (AND (GET X @WIDE) (CAR (GET X @WIDE))))

(DE &PARTS (X)
 (COND ((NUMBERP X) (CONS NIL (&LONG X)))
       ((AND (ATOM X) (GET X @WIDE)) (GET X @WIDE))
       (T (WERROR "NOT A NUMBER"))))

(DE &DIGITS (X) (CDR (&PARTS X)))
(DE &EXPONENT (X) (COND ((CAR (&PARTS X))) (T 0)))

(DE &WIDE (EXPONENT L) ((LAMBDA (X) (PUTPROP X (CONS EXPONENT L) @WIDE) X) (ASCII 43)))

(DE &INTEGER (L)
 (COND ((*LESS (LENGTH L) 3) (&SHORT L))
       ((MINUSP (&SIGN (&SUBTRACT (&SIZE L) @(5328. 8835. 7374. 140.)))) (&WIDE NIL L))	~ 2^47
       (T (WERROR "THE INTEGER NEEDS MORE THAN 48 BITS"))))

~ The real L times ten to the N, rounded to DIGITS.
(DE &ROUNDED (L N DIGITS)
 (PROG (EXTRA)
	(SETQ EXTRA (*DIF (LENGTH (&DECIMALS L)) DIGITS))
	(COND ((*GREAT (*PLUS (*PLUS N EXTRA) DIGITS) 308.)
	       (COND (L (WERROR "THE REAL IS TOO LARGE"))))
	      ((*LESS (*PLUS (*PLUS N EXTRA) DIGITS) -306.) (SETQ L NIL)))
	(RETURN
	 (COND ((NULL L) (&WIDE 0 NIL))
	       ((*GREAT EXTRA 0)
		(&WIDE (*PLUS N EXTRA)
		       (&SHIFT (&ADD (&SHIFT L (*DIF 1 EXTRA)) (LIST (*TIMES 5 (&SIGN L))))
			       -1)))
	       (T (&WIDE N L))))))

(DE &REAL (L N) (&ROUNDED L N 11.))

(DE &LONG-OF (DIGITS RADIX)
 (PROG (L)
   NEXT	(COND (DIGITS
	       (SETQ L (&ADD (&SCALED L RADIX) (LIST (CAR DIGITS))))
	       (SETQ DIGITS (CDR DIGITS))
	       (GO NEXT)))
	(RETURN L)))

~ The integer that a list of digits spells, and the real that it does times ten to the N.
(DE WINTEGER (DIGITS RADIX) (&INTEGER (&LONG-OF DIGITS RADIX)))
(DE WREAL (DIGITS N) (&REAL (&LONG-OF DIGITS 10.) N))

(DE WFLOAT (X) (&REAL (&DIGITS X) (&EXPONENT X)))
(DE WFIX (X) (&INTEGER (&SHIFT (&DIGITS X) (&EXPONENT X))))
(DE WSIGN (X) (&SIGN (&DIGITS X)))
(DE WMINUS (X) (COND ((NUMBERP X) (MINUS X)) (T (&WIDE (CAR (&PARTS X)) (&NEGATE (&DIGITS X))))))

(DE &SMALLP (X Y LIMIT) (AND (NUMBERP X) (NUMBERP Y) (*LESS (ABS X) LIMIT) (*LESS (ABS Y) LIMIT)))

~ L times ten to the N, as a real if either operand is one.
(DE &RESULT (X Y L N) (COND ((OR (WREALP X) (WREALP Y)) (&REAL L N)) (T (&INTEGER L))))

(DE WPLUS (X Y)
 (COND ((&SMALLP X Y 50000000.) (*PLUS X Y))
       ((*LESS (&EXPONENT X) (&EXPONENT Y)) (WPLUS Y X))
       (T (&RESULT X Y (&ADD (&SCALED-TO X (&EXPONENT Y)) (&DIGITS Y)) (&EXPONENT Y)))))

(DE WDIFFERENCE (X Y) (WPLUS X (WMINUS Y)))

(DE WTIMES (X Y)
 (COND ((&SMALLP X Y 10000.) (*TIMES X Y))
       (T (&RESULT X Y (&MULTIPLY (&DIGITS X) (&DIGITS Y)) (*PLUS (&EXPONENT X) (&EXPONENT Y))))))

~ Of two integers, the quotient is an integer.
(DE WQUOTIENT (X Y)
 (PROG (N)
	(COND ((AND (NUMBERP X) (NUMBERP Y) (NOT (ZEROP Y))) (RETURN (*QUO X Y))))
	(SETQ N (COND ((OR (WREALP X) (WREALP Y))
		       (*DIF (*PLUS 13. (LENGTH (&DECIMALS (&DIGITS Y))))
			     (LENGTH (&DECIMALS (&DIGITS X)))))
		      (T 0)))
	(RETURN
	 (&RESULT X
		  Y
		  (CAR (&DIVIDE (&SHIFT (&DIGITS X) N) (&DIGITS Y)))
		  (*DIF (*DIF (&EXPONENT X) (&EXPONENT Y)) N)))))

~ It is exact: both numbers are scaled to the smaller exponent, and divided as integers.
(DE WREMAINDER (X Y)
 (PROG (N)
	(COND ((AND (NUMBERP X) (NUMBERP Y) (NOT (ZEROP Y))) (RETURN (REMAINDER X Y))))
	(SETQ N (COND ((*LESS (&EXPONENT X) (&EXPONENT Y)) (&EXPONENT X)) (T (&EXPONENT Y))))
	(RETURN (&RESULT X Y (CDR (&DIVIDE (&SCALED-TO X N) (&SCALED-TO Y N))) N))))

~ The long that, times ten to the N, is X.
(DE &SCALED-TO (X N) (&SHIFT (&DIGITS X) (*DIF (&EXPONENT X) N)))

~ -1, 0 or 1 as X is less than, equal to or greater than Y.
(DE WCOMPARE (X Y)
 (COND ((AND (NUMBERP X) (NUMBERP Y)) (COND ((*LESS X Y) -1) ((*GREAT X Y) 1) (T 0)))
       ((*LESS (&EXPONENT X) (&EXPONENT Y)) (MINUS (WCOMPARE Y X)))
       (T (&SIGN (&SUBTRACT (&SCALED-TO X (&EXPONENT Y)) (&DIGITS Y))))))

(DE WPOWER (X N)
 (COND ((WREALP N)
	(COND ((ZEROP (WCOMPARE N (WFIX N))) (WPOWER (WFLOAT X) (WFIX N)))
	      (T (&EXP (WTIMES N (&LOG X))))))
       ((MINUSP (WSIGN N)) (WQUOTIENT (WFLOAT 1) (WPOWER (WFLOAT X) (WMINUS N))))
       ((EQ N 0) (COND ((WREALP X) (WFLOAT 1)) (T (WSIGN X) 1)))
       ((EQ (WREMAINDER N 2) 1) (WTIMES X (WPOWER X (WPLUS N -1))))
       (T (SETQ X (WPOWER X (WQUOTIENT N 2))) (WTIMES X X))))

~ The series for e to the X, after halving X until it is small.
(DE &EXP (X)
 (PROG (SUM N)
	(COND ((NOT (EQ (WFIX X) 0)) (RETURN (WPOWER (&EXP (WQUOTIENT X 2)) 2))))
	(SETQ SUM 1)
	(SETQ N 15.)
   NEXT	(SETQ SUM (WPLUS 1 (WQUOTIENT (WTIMES X SUM) N)))
	(COND ((*GREAT (SETQ N (SUB1 N)) 0) (GO NEXT)))
	(RETURN SUM)))

~ Newton's method, from a guess by the number of digits.
(DE &LOG (X)
 (PROG (Y N)
	(COND ((NOT (EQ (WSIGN X) 1)) (WERROR "A FRACTIONAL POWER NEEDS A POSITIVE BASE")))
	(SETQ Y (WTIMES (*PLUS (&EXPONENT X) (LENGTH (&DECIMALS (&DIGITS X))))
			(WREAL @(2 3 0 2 6) -4)))
	(SETQ N 9.)
   NEXT	(SETQ Y (WPLUS Y (WPLUS (WQUOTIENT X (&EXP Y)) -1)))
	(COND ((*GREAT (SETQ N (SUB1 N)) 0) (GO NEXT)))
	(RETURN Y)))

~ The characters of a number.  A real shows at most ten digits.
(DE WTEXT (X)
 (PROG (DIGITS POINT)
	(COND ((MINUSP (WSIGN X)) (RETURN (CONS @- (WTEXT (WMINUS X)))))
	      ((ZEROP (WSIGN X)) (RETURN (COND ((WREALP X) @(0 /. 0)) (T @(0)))))
	      ((NOT (WREALP X)) (RETURN (&DECIMALS (&DIGITS X)))))
	(SETQ X (&ROUNDED (&DIGITS X) (&EXPONENT X) 10.))
	(SETQ DIGITS (&DECIMALS (&DIGITS X)))
	(SETQ POINT (*PLUS (LENGTH DIGITS) (&EXPONENT X)))
	(SETQ DIGITS (REVERSE DIGITS))
   TRIM	(COND ((ZEROP (CAR DIGITS)) (SETQ DIGITS (CDR DIGITS)) (GO TRIM)))
	(SETQ DIGITS (REVERSE DIGITS))
	(RETURN
	 (COND ((OR (*LESS POINT -3) (*GREAT POINT 10.))
		(APPEND (&POINTED DIGITS 1) (CONS @E (WTEXT (SUB1 POINT)))))
	       (T (&POINTED DIGITS POINT))))))

~ Puts a point after N digits, with zeros where they are needed.
(DE &POINTED (DIGITS N)
 (COND ((*LESS N 1) (&POINTED (CONS 0 DIGITS) (ADD1 N)))
       ((NULL DIGITS) (&POINTED @(0) N))
       ((EQ N 1) (CONS (CAR DIGITS) (CONS @/. (COND ((CDR DIGITS)) (T @(0))))))
       (T (CONS (CAR DIGITS) (&POINTED (CDR DIGITS) (SUB1 N))))))
