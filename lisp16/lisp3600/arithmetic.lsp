~ Arithmetic and logic, on the numbers of lib/wide.lsp.

(DE WERROR (WHY) (&FAULT "I3 BAD ARIT ARG" (LIST WHY)))

(DE &FOLD (F X L) (COND ((NULL L) X) (T (&FOLD F (APPLY F (LIST X (CAR L))) (CDR L)))))

~ Are two numbers equal, to within 10^-8 if either is real?
(DE &CLOSE (X Y)
 (COND ((ZEROP (WCOMPARE X Y)))
       ((AND (OR (WREALP X) (WREALP Y)) (NOT (MINUSP (*TIMES (WSIGN X) (WSIGN Y)))))
	(MINUSP (WCOMPARE (&ABS (WDIFFERENCE X Y)) (WREAL @(1) -8.))))
       ((OR (WREALP X) (WREALP Y)) (AND (&CLOSE X 0) (&CLOSE Y 0) (&CLOSE (WDIFFERENCE X Y) 0)))))

(DE &ABS (X) (COND ((MINUSP (WSIGN X)) (WMINUS X)) (T X)))

(DE $PLUS (FORMS A) (&FOLD @WPLUS 0 ($EVLIS FORMS A)))
(DE $TIMES (FORMS A) (&FOLD @WTIMES 1 ($EVLIS FORMS A)))
(DE $MAX (FORMS A) (&EXTREME 1 ($EVLIS FORMS A)))
(DE $MIN (FORMS A) (&EXTREME -1 ($EVLIS FORMS A)))

~ The greatest of the numbers if SIGN is 1, or the least.  One real makes it real.
(DE &EXTREME (SIGN L)
 (PROG (BEST REAL)
	(SETQ BEST (&FIRST L))
   NEXT	(COND ((NULL L) (RETURN (COND (REAL (WFLOAT BEST)) (T BEST))))
	      ((EQ (WCOMPARE (CAR L) BEST) SIGN) (SETQ BEST (CAR L))))
	(COND ((WREALP (CAR L)) (SETQ REAL T)))
	(SETQ L (CDR L))
	(GO NEXT)))

(DE $ADD1 (X) (WPLUS X 1))
(DE $SUB1 (X) (WPLUS X -1))
(DE $RECIP (X) (COND ((WREALP X) (WQUOTIENT 1 X)) (T (WSIGN X) 0)))
(DE $DIVIDE (X Y) (LIST (WQUOTIENT X Y) (WREMAINDER X Y)))
(DE $LESSP (X Y) (MINUSP (WCOMPARE X Y)))
(DE $GREATERP (X Y) ($LESSP Y X))
(DE $ZEROP (X) (&CLOSE X 0))
(DE $ONEP (X) (&CLOSE X 1))
(DE $MINUSP (X) (MINUSP (WSIGN X)))
(DE $FIXP (X) (AND (WNUMBERP X) (NOT (WREALP X))))

(DE $EXPT (X N)
 (COND (($MINUSP X) (&FAULT "I2 IN EXPT" (LIST X)))
       (($LESSP 709. (&ABS N)) (&FAULT "BIG ARG2. EXPT" (LIST N)))
       (T (WPOWER X N))))

~ A word has 48 bits, and a negative number is the complement of the positive
~ one.  For logic, it is taken apart into (high . low), each of 24 bits.
(DE &HALVES (X)
 (COND ((WREALP X) (WERROR "NOT AN INTEGER"))
       ((EQ X &ALL-ONES) (&COMPLEMENT @(0 . 0)))
       (($MINUSP X) (&COMPLEMENT (&HALVES (WMINUS X))))
       (T (&HALVES-OF (&DIGITS X)))))

(DE &HALVES-OF (L)
 (SETQ L (&DIVIDE L (&LONG 100000000)))
 (CONS (&SHORT (CDR (&DIVIDE (CAR L) (&LONG 100000000)))) (&SHORT (CDR L))))

(DE &COMPLEMENT (W) (CONS (*DIF 77777777 (CAR W)) (*DIF 77777777 (CDR W))))

~ The number that the halves stand for.
(DE &WHOLE (W)
 (COND ((EQUAL (&COMPLEMENT W) @(0 . 0)) &ALL-ONES)
       ((*GREAT (CAR W) 37777777) (WMINUS (&WHOLE (&COMPLEMENT W))))
       (T (&INTEGER (&ADD (&MULTIPLY (&LONG (CAR W)) (&LONG 100000000)) (&LONG (CDR W)))))))

~ Combines the halves W with each number of L.  HOW is as for BOOLE.
(DE &LOGIC (HOW W L)
 (COND ((NULL L) (&WHOLE W))
       (T (&LOGIC HOW
		  (CONS (BOOLE HOW (CAR W) (CAR (&HALVES (CAR L))))
			(BOOLE HOW (CDR W) (CDR (&HALVES (CAR L)))))
		  (CDR L)))))

(DE $LOGAND (FORMS A) (&LOGIC 1 (&COMPLEMENT @(0 . 0)) ($EVLIS FORMS A)))
(DE $LOGOR (FORMS A) (&LOGIC 7 @(0 . 0) ($EVLIS FORMS A)))
(DE $LOGXOR (FORMS A) (&LOGIC 6 @(0 . 0) ($EVLIS FORMS A)))

(DE &SHIFTED (W N)
 (CONS (BOOLE 1 (BOOLE 7 (LSH (CAR W) N) (LSH (CDR W) (*DIF N 24.))) 77777777)
       (BOOLE 1 (BOOLE 7 (LSH (CDR W) N) (LSH (CAR W) (*PLUS N 24.))) 77777777)))

(DE $LEFTSHIFT (X N)
 (COND ((NOT (NUMBERP N)) (WERROR "NOT A COUNT"))
       (($MINUSP X) (WMINUS ($LEFTSHIFT (WMINUS X) N)))
       (T (&WHOLE (&SHIFTED (&HALVES X) N)))))
