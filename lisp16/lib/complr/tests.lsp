~ Tests, which are compiled to jumps and give no value.

~ Makes code that jumps to LABEL if the truth of TEST is SENSE, and else falls
~ through.  LATER is as machine.lsp says.
~	(NOT X), T, L1   gives   (JUMPE 1 L1)
(DE %TEST (TEST SENSE LABEL LATER)
 (COND ((ATOM TEST) (%TEST-VARIABLE TEST SENSE LABEL))
       ((EQ (%HEAD TEST) @QUOTE) (COND ((EQ (NULL (%CONSTANT TEST)) (NULL SENSE)) (%JUMP LABEL))))
       ((GET (%HEAD TEST) @%TEST) (*APPLY4 TEST SENSE LABEL LATER (GET (%HEAD TEST) @%TEST)))
       (T (%TEST-AC (%OPERAND-AC TEST LATER) SENSE LABEL))))

(%TABLE @%TEST
 @((NOT . %TEST-NOT) (AND . %TEST-ALL) (OR . %TEST-ALL)
   (ATOM . %TEST-ATOM) (EQ . %TEST-EQ) (COMPARE . %TEST-COMPARE)))

~ An accumulator that has the value of any tree.
(DE %OPERAND-AC (TREE LATER) (%IN (%ONE TREE LATER) (%LEFT-SCRATCH)))

(DE %TEST-AC (AC SENSE LABEL) (%BRANCH (COND (SENSE @JUMPN) (T @JUMPE)) AC LABEL))

(DE %TEST-VARIABLE (NAME SENSE LABEL)
 (COND ((%AC NAME) (%TEST-AC (%AC NAME) SENSE LABEL))
       (T (%DO (COND (SENSE @SKIPE) (T @SKIPN)) 0 (%HOME NAME))
	  (%BRANCH @JRST 0 LABEL))))

(DE %TEST-NOT (TEST SENSE LABEL LATER) (%TEST (%OPERAND TEST) (NOT SENSE) LABEL LATER))

~ Can a test be made without disturbing accumulators 1 to 5?
(DE %QUIETP (TEST)
 (COND ((%SIMPLEP TEST))
       ((MEMQ (%HEAD TEST) @(AND OR NOT)) (NOT (MEMQ NIL (MAPCAR @%QUIETP (CDR TEST)))))
       ((EQ (%HEAD TEST) @ATOM) (%SIMPLEP (%OPERAND TEST)))
       ((EQ (%HEAD TEST) @EQ) (%PAIRP (CDR TEST)))
       ((EQ (%HEAD TEST) @COMPARE) (%PAIRP (%OPERANDS-OF TEST)))))

~ AND and OR.  DECIDES is the truth of a part that settles the whole.  All the
~ jumps to a label must find the same words on P, so whatever would be pushed on
~ the way is pushed first.
~	(AND X Y), T, L1   gives   (JUMPE 1 L2) (JUMPN 2 L1) L2
(DE %TEST-ALL (TEST SENSE LABEL LATER)
 (PROG (DECIDES PARTS PAST)
	(COND ((NOT (%QUIETP TEST)) (%SAVE (CONS TEST LATER))))
	(SETQ DECIDES (EQ (%HEAD TEST) @OR))
	(SETQ PARTS (COND ((CDR TEST)) (T (LIST (LIST @QUOTE (NOT DECIDES))))))
	(SETQ PAST (%LABEL))
   NEXT	(COND ((CDR PARTS)
	       (%TEST (CAR PARTS)
		      DECIDES
		      (COND ((EQ SENSE DECIDES) LABEL) (T PAST))
		      (CONS (CDR PARTS) LATER))
	       (SETQ PARTS (CDR PARTS))
	       (GO NEXT)))
	(%TEST (CAR PARTS) SENSE LABEL LATER)
	(%HERE PAST)))

~ Accumulator 7 gets -1 for an inum, and else the CAR, which is -1 for an atom.
(DE %TEST-ATOM (TEST SENSE LABEL LATER)
 (PROG (AC)
	(SETQ AC (%OPERAND-AC (%OPERAND TEST) LATER))
	(%EMIT @(SETO 7))
	(%DO @TRNN AC @(400000))
	(%DO @HLRE 7 (LIST 0 AC))
	(%BRANCH (COND (SENSE @AOJE) (T @AOJN)) 7 LABEL)))

~	(EQ X @A), T, L1   gives   (CAIN 1 (QUOTE A)) (JRST 0 L1)
(DE %TEST-EQ (TEST SENSE LABEL LATER)
 (PROG (OPERANDS AC RIGHT)
	(SETQ OPERANDS (%TWO (CDR TEST) LATER))
	(SETQ AC (%IN (CAR OPERANDS) (%LEFT-SCRATCH)))
	(SETQ RIGHT (CADR OPERANDS))
	(%DO (%SKIP @E SENSE (%IS RIGHT @QUOTE))
	     AC
	     (COND ((ATOM RIGHT) (%PLACE RIGHT))
		   ((%IS RIGHT @QUOTE) (LIST RIGHT))
		   (T (LIST (%IN RIGHT (%RIGHT-SCRATCH))))))
	(%BRANCH @JRST 0 LABEL)))

~ Inums are in the same order as the addresses that stand for them.  *CMP serves
~ other numbers; with the address 20 it is for EQUAL.
~	(*LESS X 5), T, L1   gives   (TRNN 1 400000) (*CMP 1 (QUOTE 5)) (CAIGE 1 (QUOTE 5)) (JRST 0 L1)
(DE %TEST-COMPARE (TEST SENSE LABEL LATER)
 (PROG (HOW OPERANDS AC RIGHT)
	(SETQ HOW (%OPCODE-OF TEST))
	(SETQ OPERANDS (%TWO (%OPERANDS-OF TEST) LATER))
	(SETQ AC (%IN (CAR OPERANDS) (%LEFT-SCRATCH)))
	(COND ((%SMALL (SETQ RIGHT (CADR OPERANDS)))
	       (%DO @TRNN AC @(400000))
	       (%DO @*CMP AC (LIST (COND ((EQ HOW @EQUAL) 20) (T RIGHT)))))
	      (T (%SKIP-IF-INUMS AC (SETQ RIGHT (%IN RIGHT (%RIGHT-SCRATCH))))
		 (%DO @*CMP AC (LIST RIGHT))))
	(%DO (%SKIP HOW SENSE (NOT (ATOM RIGHT))) AC (LIST RIGHT))
	(%BRANCH @JRST 0 LABEL)))

~ The instruction that skips a jump which is to be taken if the relation HOW is
~ SENSE.  A row is (how (immediate . memory) . the same two for a SENSE of T).
(DE %SKIP (HOW SENSE IMMEDIATE)
 (SETQ HOW (CDR (ASSOC HOW @((E (CAIE . CAME) CAIN . CAMN) (EQUAL (CAIE . CAME) CAIN . CAMN)
			     (L (CAIL . CAML) CAIGE . CAMGE) (G (CAIG . CAMG) CAILE . CAMLE)))))
 (SETQ HOW (COND (SENSE (CDR HOW)) (T (CAR HOW))))
 (COND (IMMEDIATE (CAR HOW)) (T (CDR HOW))))
