~ The loops, compiled.  They are put in line, with tags but no PROG of their own,
~ so that a RETURN or a GO in one belongs to the block around it.

(DECLARE
 (*EXPR %IS %PREPARE %OPEN-EVAL)
 (DM &UNQUOTED (X) (LIST @COND (LIST (CADR X) (LIST @CADR (CADR X))))))

~ The compiler calls this for a loop whose function is F.  F's &IN-LINE is the
~ function that rewrites it, and its first argument.  A call that the translator
~ has not written, with its parts unquoted, stays a call.
(DE &OPEN-LOOP (PARTS F)
 (COND ((AND PARTS (CDR PARTS) (%IS (CAR PARTS) @QUOTE))
	(%PREPARE (APPLY (CAR (GET F @&IN-LINE)) (APPEND (CDR (GET F @&IN-LINE)) (&PACKED PARTS)))))
       (T (%OPEN-EVAL PARTS F))))

~ A compiled function has at most five arguments, so any after the second go as a list.
(DE &PACKED (PARTS) (LIST (CAR PARTS) (CADR PARTS) (CDDR PARTS)))

~ FOR K IN L DO BODY UNTIL TEST.  REST is (l body test).
(DE &LIST-LOOP (DOING NAME IN REST)
 (SETQ NAME (&UNQUOTED NAME))
 (&LOOP @(&L) (LIST (CAR REST))
	(LIST (&ENDING @(ATOM &L) NAME)
	      (LIST @SETQ NAME (COND (IN @(CAR &L)) (T @&L))))
	(&TURN DOING (CADR REST) (CADDR REST))
	@(SETQ &L (CDR &L))))

~ FOR K := FIRST TO LAST BY STEP.  REST is (doing body test).
(DE &COUNTING-LOOP (NAME RANGE REST)
 (SETQ NAME (&UNQUOTED NAME))
 (SETQ RANGE (&UNQUOTED RANGE))
 (&LOOP @(&FIRST &LAST &STEP) (CONS (LIST @SETQ NAME (CAR RANGE)) (CDR RANGE))
	(LIST (&ENDING (LIST @*GREAT NAME @&LAST) NAME))
	(&TURN (CAR REST) (CADR REST) (CADDR REST))
	(LIST @SETQ NAME (LIST @*PLUS NAME @&STEP))))

(DE &WHILE-IN-LINE (DOING TEST BODY REST)
 (&LOOP NIL NIL
	(LIST (LIST @COND (LIST (LIST @NOT (&UNQUOTED TEST)) @(GO &DONE))))
	(&TURN DOING BODY NIL)
	NIL))

(DE &UNTIL-IN-LINE (DOING BODY TEST REST) (&LOOP NIL NIL NIL (&TURN DOING BODY TEST) NIL))

(DE &ENDING (TEST NAME) (LIST @COND (LIST TEST (LIST @SETQ NAME NIL) @(GO &DONE))))

~ The body and the test after it, and last the form that gives the loop's value.
(DE &TURN (DOING BODY TEST)
 (SETQ BODY (&UNQUOTED BODY))
 (LIST (LIST @SETQ @&VALUES (COND (DOING BODY) (T (LIST @&COLLECT BODY @&VALUES))))
       (LIST @COND (LIST (&UNQUOTED TEST) @(GO &DONE)))
       (COND (DOING @&VALUES) (T @(&COLLECTED &VALUES)))))

~ ((LAMBDA (&VALUES . variables)
~	(*BODY &NEXT before... body test after (GO &NEXT) &DONE)
~	value)
~  NIL . values)
(DE &LOOP (VARIABLES VALUES BEFORE TURN AFTER)
 (CONS (LIST @LAMBDA
	     (CONS @&VALUES VARIABLES)
	     (APPEND @(*BODY &NEXT) BEFORE (LIST (CAR TURN) (CADR TURN))
		     (COND (AFTER (LIST AFTER))) @((GO &NEXT) &DONE))
	     (CADDR TURN))
       (CONS NIL VALUES)))
