~ The run-time functions of AIM-135, section 5, and those that translations call.

(DECLARE (SETQ *CLASSIC T))

~ Lists.

(DE PRELIST (L N) (&PRELIST L N NIL))

(DE &PRELIST (L N DONE)
 (COND ((OR (ATOM L) (*LESS N 1)) (*NREVERSE DONE))
       (T (&PRELIST (CDR L) (SUB1 N) (CONS (CAR L) DONE)))))

(DE SUFLIST (L N) (COND ((*LESS N 1) L) ((ATOM L) NIL) (T (SUFLIST (CDR L) (SUB1 N)))))

(DE NEQ (X Y) (NOT (EQ X Y)))
(DE NEQUAL (X Y) (NOT (EQUAL X Y)))
(DE LEQUAL (X Y) (NOT (*GREAT X Y)))
(DE GEQUAL (X Y) (NOT (*LESS X Y)))

~ Strings.

(DE &STRING-OF (CHARACTERS) (*NAME (CONS @/" (NCONC CHARACTERS (LIST @/")))))

(DE STR (X) (COND ((*STRINGP X) X) (T (&STRING-OF (EXPLODEC X)))))
(DE STRP (X) (*STRINGP X))
(DE STRLEN (S) (LENGTH (EXPLODEC S)))
(DE CAT (X Y) (&STRING-OF (NCONC (EXPLODEC X) (EXPLODEC Y))))
(DE SEQ (X Y) (EQUAL (EXPLODEC X) (EXPLODEC Y)))
(DE PRINTSTR (S) (TERPRI (PRINC S)))

(DE AT (S)
 (COND ((EXPLODEC S) (INTERN (*NAME (EXPLODEC S))))
       (T (*ERROR S "THE EMPTY STRING NAMES NO ATOM - AT"))))

(DE SUBSTR (S START SIZE)
 (SETQ S (SUFLIST (EXPLODEC S) (SUB1 START)))
 (&STRING-OF (COND ((NUMBERP SIZE) (PRELIST S SIZE)) (T S))))

~ Loops.

(DE &STEP (N) (COND ((ZEROP N) (*ERROR N "THE INCREMENT OF A FOR LOOP CANNOT BE ZERO")) (T N)))

(DE &BEYOND (N LAST STEP) (COND ((MINUSP STEP) (*LESS N LAST)) (T (*GREAT N LAST))))

~ COLLECT keeps the values of its body, last first, and appends them at the end.
(DE &GATHER (VALUES NEW) (COND (NEW (CONS NEW VALUES)) (T VALUES)))

(DE &GATHERED (VALUES) (&GATHER-ONTO VALUES NIL))

(DE &GATHER-ONTO (VALUES L)
 (COND (VALUES (&GATHER-ONTO (CDR VALUES) (APPEND (CAR VALUES) L))) (T L)))

~ Index expressions.

~ A copy of L, with X at the place that the indexes name.
(DE &REPLACE (L INDEXES X)
 (PROG (N BEFORE)
	(COND ((NULL INDEXES) (RETURN X)))
	(SETQ N (CAR INDEXES))
   NEXT	(COND ((ATOM L) (SETQ L @(NIL))))
	(COND ((*GREAT N 1)
	       (SETQ BEFORE (CONS (CAR L) BEFORE))
	       (SETQ L (CDR L))
	       (SETQ N (SUB1 N))
	       (GO NEXT)))
	(RETURN (NCONC (*NREVERSE BEFORE) (CONS (&REPLACE (CAR L) (CDR INDEXES) X) (CDR L))))))

~ Vectors.  NIL is the empty vector, and any other atom a scalar.

(DE &SCALARP (X) (AND X (ATOM X)))

(DE &VECTOR1 (F V)
 (COND ((&SCALARP V) (*APPLY1 V F)) (T (&EACH-ELEMENT F V NIL))))

(DE &EACH-ELEMENT (F V DONE)
 (COND ((ATOM V) (*NREVERSE DONE)) (T (&EACH-ELEMENT F (CDR V) (CONS (*APPLY1 (CAR V) F) DONE)))))

~ Ours is (&VECTOR f v w).  The translator of TENEX writes (&VECTOR prefix f v w),
~ where the first is T or NIL.
(DE &VECTOR (F V W X)
 (COND ((EQ F T) (&VECTOR1 V W)) (F (&VECTOR2 F V W)) (T (&VECTOR2 V W X))))

(DE &VECTOR2 (F V W)
 (PROG (DONE)
	(COND ((AND (&SCALARP V) (&SCALARP W)) (RETURN (*APPLY2 V W F))))
   NEXT	(COND ((OR (NULL V) (NULL W) (AND (ATOM V) (ATOM W))) (RETURN (REVERSE DONE))))
	(SETQ DONE (CONS (*APPLY2 (COND ((ATOM V) V) (T (CAR V)))
				  (COND ((ATOM W) W) (T (CAR W)))
				  F)
			 DONE))
	(COND ((NOT (ATOM V)) (SETQ V (CDR V))))
	(COND ((NOT (ATOM W)) (SETQ W (CDR W))))
	(GO NEXT)))

~ Decomposition.  An underbar takes the fewest elements that let the rest of
~ the template fit exactly.  Variables that get no part are set to NIL.

(DE &DECOMPOSE (TEMPLATE X) (&TAKE-APART TEMPLATE X) X)

(DE &TAKE-APART (TEMPLATE X)
 (COND ((ATOM TEMPLATE) (COND ((NOT (MEMQ TEMPLATE @(NIL _))) (SET TEMPLATE X))))
       ((EQ (CAR TEMPLATE) @_)
	(&TAKE-APART (CDR TEMPLATE) (COND ((SETQ X (&FITTING-TAIL (CDR TEMPLATE) X)) (CAR X)))))
       ((ATOM X) (&TAKE-APART (CAR TEMPLATE) NIL) (&TAKE-APART (CDR TEMPLATE) NIL))
       (T (&TAKE-APART (CAR TEMPLATE) (CAR X)) (&TAKE-APART (CDR TEMPLATE) (CDR X)))))

~ The list of the longest tail of X that fits, or NIL.
(DE &FITTING-TAIL (TEMPLATE X)
 (COND ((&FITS TEMPLATE X) (LIST X)) ((NOT (ATOM X)) (&FITTING-TAIL TEMPLATE (CDR X)))))

(DE &FITS (TEMPLATE X)
 (COND ((ATOM TEMPLATE) (OR TEMPLATE (NULL X)))
       ((EQ (CAR TEMPLATE) @_) (&FITTING-TAIL (CDR TEMPLATE) X))
       (T (AND (NOT (ATOM X)) (&FITS (CAR TEMPLATE) (CAR X)) (&FITS (CDR TEMPLATE) (CDR X))))))

~ The sign ← makes this a file in which "_" is the underbar.
