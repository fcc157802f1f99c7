~ The run-time functions of AIM-84.  A string is a list of characters.

(DE &CHARACTERS (X) (COND ((AND X (ATOM X)) (EXPLODEC X)) (T X)))

(DE CAT (X Y) (APPEND (&CHARACTERS X) (&CHARACTERS Y)))
(DE STR (X) (EXPLODEC X))
(DE STRING (X) (EXPLODEC X))
(DE SUBSTR (S START SIZE) (PRELIST (SUFLIST S (SUB1 START)) SIZE))
(DE PRINTSTR (S) (MAPC @PRINC (&CHARACTERS S)) (TERPRI NIL))

~ These count down to zero, so a negative count goes to the end of the list.
(DE PRELIST (L N)
 (COND ((OR (ATOM L) (ZEROP N)) NIL) (T (CONS (CAR L) (PRELIST (CDR L) (SUB1 N))))))

(DE SUFLIST (L N) (COND ((OR (ATOM L) (ZEROP N)) L) (T (SUFLIST (CDR L) (SUB1 N)))))

(DE &FIELD (L N)
 (COND ((ATOM (SUFLIST L (SUB1 N))) (*ERROR L "HAS NO SUCH FIELD"))
       (T (CAR (SUFLIST L (SUB1 N))))))

(DE F1 (L) (&FIELD L 1))
(DE F2 (L) (&FIELD L 2))
(DE F3 (L) (&FIELD L 3))
(DE F4 (L) (&FIELD L 4))
(DE F5 (L) (&FIELD L 5))
(DE F6 (L) (&FIELD L 6))
(DE F7 (L) (&FIELD L 7))
(DE F8 (L) (&FIELD L 8.))
(DE F9 (L) (&FIELD L 9.))

(DE NEQ (X Y) (NOT (EQ X Y)))
(DE NEQUAL (X Y) (NOT (EQUAL X Y)))

(DE EXPT (X N)
 (COND ((MINUSP N) (*QUO 1.0 (EXPT X (MINUS N))))
       ((ZEROP (REMAINDER N 2)) (COND ((ZEROP N) 1) (T (SETQ X (EXPT X (*QUO N 2))) (*TIMES X X))))
       (T (*TIMES X (EXPT X (SUB1 N))))))

~ A functional argument stands for itself.
(DF LAMBDA (PARTS) (CONS @LAMBDA PARTS))

(SETQ PLUS @+)
