~ Tests, which are compiled to jumps and give no value.

~ Jumps to LABEL if the truth of X is SENSE.
(DE %TEST (X SENSE LABEL LATER)
 (COND ((ATOM X)
	(COND ((%AC X) (%BRANCH (COND (SENSE @JUMPN) (T @JUMPE)) (%AC X) LABEL))
	      (T (%DO (COND (SENSE @SKIPE) (T @SKIPN)) 0 (%HOME X)) (%BRANCH @JRST 0 LABEL))))
       ((EQ (CAR X) @QUOTE) (COND ((EQ (NULL (CADR X)) (NULL SENSE)) (%JUMP LABEL))))
       ((GET (CAR X) @%TEST) (APPLY (GET (CAR X) @%TEST) (LIST X SENSE LABEL LATER)))
       (T (%BRANCH (COND (SENSE @JUMPN) (T @JUMPE)) (%IN (%ONE X LATER) (%LEFT-SCRATCH)) LABEL))))

(MAPC (FUNCTION (LAMBDA (ROW) (PUTPROP (CAR ROW) (CDR ROW) @%TEST)))
 @((NOT . %TEST-NOT) (AND . %TEST-ALL) (OR . %TEST-ALL)
   (ATOM . %TEST-ATOM) (EQ . %TEST-EQ) (COMPARE . %TEST-COMPARE)))

~ Can a test be made without disturbing accumulators 1 to 5?
(DE %QUIETP (X)
 (COND ((%SIMPLEP X))
       ((MEMQ (CAR X) @(AND OR NOT)) (NOT (MEMQ NIL (MAPCAR @%QUIETP (CDR X)))))
       ((EQ (CAR X) @ATOM) (%SIMPLEP (CADR X)))
       ((EQ (CAR X) @EQ) (%PAIRP (CDR X)))
       ((EQ (CAR X) @COMPARE) (%PAIRP (CDDR X)))))

(DE %TEST-NOT (X SENSE LABEL LATER) (%TEST (CADR X) (NOT SENSE) LABEL LATER))

~ All the jumps to a label must find the same words on P, so whatever would be
~ pushed on the way is pushed first.
(DE %TEST-ALL (X SENSE LABEL LATER)
 (PROG (DECIDES PAST)
	(COND ((NOT (%QUIETP X)) (%SAVE (CONS X LATER))))
	(SETQ DECIDES (EQ (CAR X) @OR))
	(SETQ PAST (%LABEL))
	(COND ((NULL (CDR X)) (SETQ X (LIST NIL (LIST @QUOTE (NOT DECIDES))))))
   NEXT	(COND ((CDR (SETQ X (CDR X)))
	       (%TEST (CAR X) DECIDES (COND ((EQ SENSE DECIDES) LABEL) (T PAST)) (CONS (CDR X) LATER))
	       (GO NEXT)))
	(%TEST (CAR X) SENSE LABEL LATER)
	(%HERE PAST)))

(DE %TEST-ATOM (X SENSE LABEL LATER)
 (%PATTERN @((SETO 7) (TRNN R 400000) (HLRE 7 0 R)) (%IN (%ONE (CADR X) LATER) (%LEFT-SCRATCH)) NIL)
 (%BRANCH (COND (SENSE @AOJE) (T @AOJN)) 7 LABEL))

(DE %TEST-EQ (X SENSE LABEL LATER)
 (PROG (AC)
	(SETQ X (%TWO (CDR X) LATER))
	(SETQ AC (%IN (CAR X) (%LEFT-SCRATCH)))
	(SETQ X (CADR X))
	(COND ((%IS X @QUOTE) (%DO (%SKIP @E SENSE T) AC (LIST X)))
	      (T (%DO (%SKIP @E SENSE NIL) AC
		      (COND ((ATOM X) (%PLACE X)) (T (LIST (%IN X (%RIGHT-SCRATCH))))))))
	(%BRANCH @JRST 0 LABEL)))

~ Inums are in the same order as the addresses that stand for them.
(DE %TEST-COMPARE (X SENSE LABEL LATER)
 (PROG (HOW AC)
	(SETQ HOW (%OPCODE-OF X))
	(SETQ X (%TWO (CDDR X) LATER))
	(SETQ AC (%IN (CAR X) (%LEFT-SCRATCH)))
	(COND ((%SMALL (SETQ X (CADR X)))
	       (%PATTERN @((TRNN R 400000) (*CMP R X)) AC (COND ((EQ HOW @EQUAL) 20) (T X))))
	      (T (%PATTERN @((TRNE R 400000) (TRNN X 400000) (*CMP R X)) AC (SETQ X (%IN X (%RIGHT-SCRATCH))))))
	(%DO (%SKIP HOW SENSE (NOT (ATOM X))) AC (LIST X))
	(%BRANCH @JRST 0 LABEL)))

~ The instruction that skips a jump which is to be taken if HOW is SENSE.
(DE %SKIP (HOW SENSE IMMEDIATE)
 (SETQ HOW (CDR (ASSOC HOW @((E (CAIE . CAME) CAIN . CAMN) (EQUAL (CAIE . CAME) CAIN . CAMN)
			     (L (CAIL . CAML) CAIGE . CAMGE) (G (CAIG . CAMG) CAILE . CAMLE)))))
 (SETQ HOW (COND (SENSE (CDR HOW)) (T (CAR HOW))))
 (COND (IMMEDIATE (CAR HOW)) (T (CDR HOW))))
