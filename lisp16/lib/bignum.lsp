~ Integers of any size.  (BIGINIT) loads this file, and the kernel then comes here
~ whenever it meets an integer of more than 36 bits: see kernel/big.mac.
~
~ The "digits" of a big integer are a magnitude: a list of numbers below 65536, the least significant
~ first, with no zero last.  An integer that fits in a word is never kept so.

(DECLARE (SPECIAL BASE *NOPOINT *BIG) (DM %RADIX (X) 65536.))

~ Magnitudes.  The inner loops keep their results last first, and need no stack.

(DE %BIG-TRIM (REVERSED)
 (COND ((AND REVERSED (EQ (CAR REVERSED) 0)) (%BIG-TRIM (CDR REVERSED))) (T (*NREVERSE REVERSED))))

~ X plus Y times the small number M, which may be negative if the result is not.
(DE %BIG-ADD (X Y M)
 (PROG (DONE CARRY DIGIT)
	(SETQ CARRY 0)
   NEXT	(COND ((AND (NULL X) (NULL Y) (EQ CARRY 0)) (RETURN (%BIG-TRIM DONE))))
	(COND (X (SETQ CARRY (*PLUS CARRY (CAR X))) (SETQ X (CDR X))))
	(COND (Y (SETQ CARRY (*PLUS CARRY (*TIMES M (CAR Y)))) (SETQ Y (CDR Y))))
	(SETQ DIGIT (REMAINDER CARRY (%RADIX)))
	(COND ((*LESS DIGIT 0) (SETQ DIGIT (*PLUS DIGIT (%RADIX)))))
	(SETQ DONE (CONS DIGIT DONE))
	(SETQ CARRY (*QUO (*DIF CARRY DIGIT) (%RADIX)))
	(GO NEXT)))

~ Gives -1, 0 or 1, as X is less than, equal to or greater than Y.
(DE %BIG-COMPARE (X Y)
 (PROG (ORDER)
	(SETQ ORDER 0)
   NEXT	(COND ((NULL X) (RETURN (COND (Y -1) (T ORDER))))
	      ((NULL Y) (RETURN 1))
	      ((*LESS (CAR X) (CAR Y)) (SETQ ORDER -1))
	      ((*LESS (CAR Y) (CAR X)) (SETQ ORDER 1)))
	(SETQ X (CDR X))
	(SETQ Y (CDR Y))
	(GO NEXT)))

(DE %BIG-TIMES (X Y)
 (PROG (PRODUCT)
	(SETQ Y (REVERSE Y))
   NEXT	(COND ((NULL Y) (RETURN PRODUCT)))
	(SETQ PRODUCT (%BIG-ADD (CONS 0 PRODUCT) X (CAR Y)))
	(SETQ Y (CDR Y))
	(GO NEXT)))

~ Gives (quotient . remainder), for a small N.  The remainder is a small number too.
(DE %BIG-SHORT-DIVIDE (X N)
 (PROG (QUOTIENT REST)
	(SETQ REST 0)
	(SETQ X (REVERSE X))
   NEXT	(COND ((NULL X) (RETURN (CONS QUOTIENT REST))))
	(SETQ REST (*PLUS (*TIMES REST (%RADIX)) (CAR X)))
	(COND ((OR QUOTIENT (NOT (*LESS REST N))) (SETQ QUOTIENT (CONS (*QUO REST N) QUOTIENT))))
	(SETQ REST (REMAINDER REST N))
	(SETQ X (CDR X))
	(GO NEXT)))

~ Gives (quotient . remainder), by long division.  Both are first scaled so that Y's top digit
~ is large.  The guess at each digit of the quotient is then never too large, and is short by at most 3.
(DE %BIG-DIVIDE (X Y)
 (PROG (SCALE TOP SIZE QUOTIENT REST DIGIT)
	(SETQ SCALE (*QUO (%RADIX) (ADD1 (CAR (LAST Y)))))
	(SETQ Y (%BIG-ADD NIL Y SCALE))
	(SETQ X (REVERSE (%BIG-ADD NIL X SCALE)))
	(SETQ TOP (ADD1 (CAR (LAST Y))))
	(SETQ SIZE (LENGTH Y))
   NEXT	(COND ((NULL X) (RETURN (CONS (%BIG-TRIM (*NREVERSE QUOTIENT)) (CAR (%BIG-SHORT-DIVIDE REST SCALE))))))
	(SETQ REST (CONS (CAR X) REST))
	(SETQ X (CDR X))
	(SETQ DIGIT (*QUO (*PLUS (*TIMES (%BIG-DIGIT REST (ADD1 SIZE)) (%RADIX)) (%BIG-DIGIT REST SIZE)) TOP))
	(SETQ REST (%BIG-ADD REST Y (MINUS DIGIT)))
   MORE	(COND ((NOT (EQ (%BIG-COMPARE REST Y) -1))
	       (SETQ REST (%BIG-ADD REST Y -1))
	       (SETQ DIGIT (ADD1 DIGIT))
	       (GO MORE)))
	(SETQ QUOTIENT (CONS DIGIT QUOTIENT))
	(GO NEXT)))

(DE %BIG-DIGIT (X N) (COND ((*ELEMENT X N)) (T 0)))

~ Integers with signs.

(DE %BIG-FLOATP (N)
 (COND ((NOT (NUMBERP N)) (*ERROR N "NON-NUMERIC ARGUMENT"))
       ((*LESS (MAKNUM N @FIXNUM) 131072.) (EQ (CADR N) @FLONUM))))

(DE %BIG-SIGN (N) (COND ((COND ((*BIGP N) (EQ (CADDR N) -1)) (T (MINUSP N))) -1) (T 1)))

(DE %BIG-DIGITS (N)
 (COND ((*BIGP N) (CDDDR N))
       ((%BIG-FLOATP N) (*ERROR N "NON-INTEGRAL OPERAND"))
       ((EQ N 0) NIL)
       (T (CONS (ABS (REMAINDER N (%RADIX))) (%BIG-DIGITS (*QUO N (%RADIX)))))))

~ The integer of a sign and a magnitude.  Those from minus 2 to the 35th up to one less than its opposite fit in a word.
(DE %BIG-INTEGER (SIGN DIGITS)
 (COND ((*LESS (%BIG-COMPARE DIGITS @(0 0 8.)) (COND ((EQ SIGN 1) 0) (T 1))) (%BIG-VALUE SIGN DIGITS (%RADIX)))
       (T (%BIG-ATOM (CONS @FIXNUM (CONS (COND ((EQ SIGN 1)) (T -1)) DIGITS))))))

~ An atom is a pair whose CAR is the same as every atom's.
(DE %BIG-ATOM (CONTENTS) (CONS (CAR @*BIG) CONTENTS))

(DE %BIG-VALUE (SIGN DIGITS RADIX)
 (COND ((NULL DIGITS) 0)
       (T (*PLUS (*TIMES SIGN (CAR DIGITS)) (*TIMES RADIX (%BIG-VALUE SIGN (CDR DIGITS) RADIX))))))

(DE %BIG-FLOAT (N) (COND ((*BIGP N) (%BIG-VALUE (%BIG-SIGN N) (CDDDR N) 65536.0)) (T N)))

~ X plus Y times the sign S.
(DE %BIG-SUM (X Y S)
 (PROG (SIGN)
	(SETQ SIGN (%BIG-SIGN X))
	(SETQ S (*TIMES S (%BIG-SIGN Y)))
	(SETQ X (%BIG-DIGITS X))
	(SETQ Y (%BIG-DIGITS Y))
	(RETURN (COND ((EQ (%BIG-COMPARE X Y) -1) (%BIG-INTEGER S (%BIG-ADD Y X (*TIMES S SIGN))))
		      (T (%BIG-INTEGER SIGN (%BIG-ADD X Y (*TIMES S SIGN))))))))

(DE %BIG-QUOTIENT (X Y)
 (COND ((EQ Y 0) (*QUO 1 0)))
 ((LAMBDA (BOTH)
   (CONS (%BIG-INTEGER (*TIMES (%BIG-SIGN X) (%BIG-SIGN Y)) (CAR BOTH)) (%BIG-INTEGER (%BIG-SIGN X) (CDR BOTH))))
  (%BIG-DIVIDE (%BIG-DIGITS X) (%BIG-DIGITS Y))))

~ What the kernel calls.  OPERATION is one of the numbers that kernel/big.mac lists.
(DE *BIG (X Y OPERATION)
 (COND ((EQ OPERATION 11) (%BIG-CHARACTERS X))
       ((EQ OPERATION 12) (%BIG-READ X))
       ((AND (*LESS OPERATION 6) (OR (%BIG-FLOATP X) (%BIG-FLOATP Y)))
	(%BIG-MIXED (%BIG-FLOAT X) (%BIG-FLOAT Y) OPERATION))
       ((EQ OPERATION 1) (%BIG-SUM X Y 1))
       ((EQ OPERATION 2) (%BIG-SUM X Y -1))
       ((EQ OPERATION 3)
	(%BIG-INTEGER (*TIMES (%BIG-SIGN X) (%BIG-SIGN Y)) (%BIG-TIMES (%BIG-DIGITS X) (%BIG-DIGITS Y))))
       ((EQ OPERATION 4) (CAR (%BIG-QUOTIENT X Y)))
       ((EQ OPERATION 5) (COND ((EQ (SETQ X (%BIG-SUM X Y -1)) 0) 0) (T (%BIG-SIGN X))))
       ((EQ OPERATION 6) (CDR (%BIG-QUOTIENT X Y)))
       ((EQ OPERATION 7) (%BIG-QUOTIENT X Y))
       ((EQ Y 0) (ABS X))
       (T (GCD Y (REMAINDER X Y)))))

(DE %BIG-MIXED (X Y OPERATION)
 (COND ((*LESS OPERATION 5) (APPLY (*ELEMENT @(*PLUS *DIF *TIMES *QUO) OPERATION) (LIST X Y)))
       ((*LESS X Y) -1)
       ((*LESS Y X) 1)
       (T 0)))

~ The codes of the characters that print N, in the radix BASE.
(DE %BIG-CHARACTERS (N)
 (PROG (CODES REST)
	(COND ((AND (EQ BASE 10.) (NOT *NOPOINT)) (SETQ CODES (LIST 46.))))
	(SETQ REST (LIST (CDDDR N)))
   NEXT	(SETQ REST (%BIG-SHORT-DIVIDE (CAR REST) BASE))
	(SETQ CODES (CONS (*PLUS (CDR REST) (COND ((*LESS (CDR REST) 10.) 48.) (T 55.))) CODES))
	(COND ((CAR REST) (GO NEXT)))
	(RETURN (COND ((EQ (%BIG-SIGN N) -1) (CONS 45. CODES)) (T CODES)))))

~ The integer that is spelled by a radix and then some digits, the last first.
(DE %BIG-READ (SPELLING)
 (PROG (RADIX DIGITS)
	(SETQ RADIX (CAR SPELLING))
	(SETQ SPELLING (REVERSE (CDR SPELLING)))
   NEXT	(COND ((NULL SPELLING) (RETURN (%BIG-INTEGER 1 DIGITS))))
	(SETQ DIGITS (%BIG-ADD (LIST (CAR SPELLING)) DIGITS RADIX))
	(SETQ SPELLING (CDR SPELLING))
	(GO NEXT)))

(DE BIGINIT NIL (SETQ *BIG T))

~ The genuine package was started by this, once it had been loaded.
(DE APNINIT NIL (BIGINIT))
