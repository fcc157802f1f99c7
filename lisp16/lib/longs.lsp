~ A "long" is an integer of any size: a list of digits in the base 10000, the
~ lowest first, which all have its sign.  wide.lsp is built on them.

(DECLARE (SPECIAL BASE *NOPOINT) (*EXPR WERROR))

(DE &LONG (N) (COND ((NOT (ZEROP N)) (CONS (REMAINDER N 10000.) (&LONG (*QUO N 10000.))))))

(DE &SHORT (L) (COND (L (*PLUS (CAR L) (*TIMES 10000. (&SHORT (CDR L))))) (T 0)))

(DE &SIGN (L) (COND ((NULL L) 0) ((MINUSP (CAR (LAST L))) -1) (T 1)))

~ Digits of any size and sign, as a long.
(DE &TIDY (L)
 (SETQ L (&CARRY L 0))
 (COND ((MINUSP (&SIGN L)) (&NEGATE (&CARRY (&NEGATE L) 0))) (T L)))

(DE &NEGATE (L) (MAPCAR @MINUS L))

~ Makes each digit from 0 to 9999, except that the highest may be negative.
(DE &CARRY (L N)
 (PROG (DIGIT)
	(COND ((NULL L) (RETURN (&LONG N))))
	(SETQ N (*PLUS N (CAR L)))
	(SETQ DIGIT (REMAINDER (*PLUS (REMAINDER N 10000.) 10000.) 10000.))
	(SETQ L (&CARRY (CDR L) (*QUO (*DIF N DIGIT) 10000.)))
	(RETURN (COND ((OR L (NOT (ZEROP DIGIT))) (CONS DIGIT L))))))

~ These two leave the carries to &TIDY.
(DE &SUM (X Y)
 (COND ((NULL X) Y) ((NULL Y) X) (T (CONS (*PLUS (CAR X) (CAR Y)) (&SUM (CDR X) (CDR Y))))))

(DE &SCALED (L N) (COND (L (CONS (*TIMES (CAR L) N) (&SCALED (CDR L) N)))))

(DE &ADD (X Y) (&TIDY (&SUM X Y)))
(DE &SUBTRACT (X Y) (&ADD X (&NEGATE Y)))
(DE &MULTIPLY (X Y) (COND (X (&ADD (&SCALED Y (CAR X)) (CONS 0 (&MULTIPLY (CDR X) Y))))))
(DE &SIZE (L) (MAPCAR @ABS L))

~ (quotient . remainder); the remainder has the sign of X.
(DE &DIVIDE (X Y)
 (PROG (PAIR)
	(COND ((NULL Y) (WERROR "DIVISION BY ZERO")))
	(SETQ PAIR (COND ((CDR Y) (&HALVING (&SIZE X) (&SIZE Y)))
			 (T (&BY-DIGIT (&SIZE X) (ABS (CAR Y))))))
	(RETURN
	 (CONS (&SCALED (CAR PAIR) (*TIMES (&SIGN X) (&SIGN Y)))
	       (&SCALED (CDR PAIR) (&SIGN X))))))

~ Division by one digit, from the highest down.
(DE &BY-DIGIT (X N)
 (PROG (HIGH)
	(COND ((NULL X) (RETURN (LIST NIL))))
	(SETQ HIGH (&BY-DIGIT (CDR X) N))
	(SETQ X (*PLUS (CAR X) (*TIMES (&SHORT (CDR HIGH)) 10000.)))
	(RETURN (CONS (&TIDY (CONS (*QUO X N) (CAR HIGH))) (&LONG (REMAINDER X N))))))

~ Division by a long: divide by twice Y, and see whether one more Y fits.
(DE &HALVING (X Y)
 (COND ((MINUSP (&SIGN (&SUBTRACT X Y))) (CONS NIL X))
       (T (SETQ X (&HALVING X (&ADD Y Y)))
	  (SETQ Y (&SUBTRACT (CDR X) Y))
	  (COND ((MINUSP (&SIGN Y)) (CONS (&ADD (CAR X) (CAR X)) (CDR X)))
		(T (CONS (&ADD (&SUM (CAR X) @(1)) (CAR X)) Y))))))

~ L times ten to the N, with any fraction dropped.
(DE &SHIFT (L N)
 (COND ((OR (NULL L) (ZEROP N)) L)
       ((*GREAT N 3) (CONS 0 (&SHIFT L (*DIF N 4))))
       ((*LESS N -3) (&SHIFT (CDR L) (*PLUS N 4)))
       ((MINUSP N) (&SHIFT (CAR (&DIVIDE L @(10.))) (ADD1 N)))
       (T (&SHIFT (&TIDY (&SCALED L 10.)) (SUB1 N)))))

~ Its decimal digits, the highest first.
(DE &DECIMALS (L)
 (COND ((NULL L) NIL)
       (T ((LAMBDA (BASE *NOPOINT)
	    (COND ((CDR L) (NCONC (&DECIMALS (CDR L)) (CDR (EXPLODE (*PLUS (ABS (CAR L)) 10000.)))))
		  (T (EXPLODE (ABS (CAR L))))))
	   10. T))))
