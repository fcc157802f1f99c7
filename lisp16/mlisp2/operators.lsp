~ Prefixes and infixes.  A token's &PREFIX or &INFIX is the function that it
~ stands for, and a function's &LEFT and &RIGHT are its binding powers.  An
~ operator is (function . vector), where "vector" says that it has a ⊗.

(DECLARE (SPECIAL &REST &USUAL))

(DE &RIGHT-POWER (F DEFAULT) (COND ((GET F @&RIGHT)) (T DEFAULT)))

(DE &PREFIX-NEXT NIL (GET (&TOKEN-OF (&HERE)) @&PREFIX))

~ The prefixes that come next.  An identifier is not taken for one if no operand
~ follows, or if it binds tightly and a parenthesis does: that is an ordinary call.
(DE &PREFIXES NIL
 (PROG (F FROM)
	(COND ((NULL (SETQ F (&PREFIX-NEXT))) (RETURN NIL)))
	(SETQ FROM &INPUT)
	(SETQ &INPUT (&AFTER &INPUT))
	(COND ((&SKIP @⊗) (RETURN (CONS (CONS F T) (&PREFIXES))))
	      ((OR (EQ (&TYPE-OF FROM) (&DELIMITER))
		   (COND ((NEXT @/()
			  (OR (NOT (EQ F (&TOKEN-OF FROM)))
			      (*LESS (&RIGHT-POWER F 1000.) 1000.)))
			 (T (OR (ISID) (&PREFIX-NEXT) (&MAY-BEGIN @PRIMARY)))))
	       (RETURN (CONS (LIST F) (&PREFIXES)))))
	(SETQ &INPUT FROM)))

~ A word of a pattern that is not reserved is no infix either.  NEXT is such a word of SELECT.
(DE &INFIX-NEXT NIL
 (OR (GET (&TOKEN-OF (&HERE)) @&INFIX)
     (AND (ISID) (OR (NOT (GET (&TOKEN-OF &INPUT) @&NO-INFIX)) (GET (&TOKEN-OF &INPUT) @EXPR)))))

(DE &INFIX-OPERATOR NIL (CONS (&ONE-INFIX) (&SKIP @⊗)))

~ These two read an operator's token, and give its function.
(DE &ONE-INFIX NIL (COND ((GET (&TOKEN-OF (&HERE)) @&INFIX) (GET (&PASS-TOKEN) @&INFIX)) (T (ID))))

(DE &ONE-PREFIX NIL (COND ((&PREFIX-NEXT) (GET (&PASS-TOKEN) @&PREFIX)) (T (FAILURE))))

~ The translation of an operand, which is (prefixes . primary), and the list of
~ (infix operand) that follows it.
(DE &HIERARCHY (OPERAND &REST) (&CLIMB (CAR OPERAND) (CDR OPERAND) -1))

~ Takes from &REST the infixes that pull harder than POWER.
(DE &CLIMB (PREFIXES X POWER)
 (PROG (F PREVIOUS RIGHT)
	(COND (PREFIXES
	       (SETQ F (CAAR PREFIXES))
	       (SETQ X (&CLIMB (CDR PREFIXES)
			       X
			       (COND ((EQ F @PLUS) 1000.) (T (&RIGHT-POWER F 1000.)))))
	       (SETQ X (COND ((EQ F @PLUS) X)
			     ((CDAR PREFIXES) (LIST @&VECTOR1 (&QUOTE F) X))
			     (T (LIST F X))))))
   NEXT	(COND ((NULL &REST) (RETURN X)))
	(SETQ F (CAAR &REST))
	(COND ((NOT (*GREAT (COND ((GET (CAR F) @&LEFT)) (T (GET @DEFAULT @&LEFT))) POWER))
	       (RETURN X)))
	(SETQ RIGHT (CADAR &REST))
	(SETQ &REST (CDR &REST))
	(SETQ RIGHT (&CLIMB (CAR RIGHT)
			    (CDR RIGHT)
			    (&RIGHT-POWER (CAR F) (GET @DEFAULT @&RIGHT))))
	(SETQ X (COND ((CDR F) (LIST @&VECTOR (&QUOTE (CAR F)) X RIGHT))
		      (T (&COMBINE (CAR F) X RIGHT PREVIOUS))))
	(SETQ PREVIOUS (CAR X))
	(GO NEXT)))

~ An expression that none of the language's own productions can ever want to be
~ shorter.  Unless EXPRESSION has been replaced, it is read with no decision point.
(DE &WHOLE NIL
 (COND ((AND &LAST-RESORT (NOT (&PREFIX-NEXT)) (NOT (&MAY-BEGIN @PRIMARY))) (*CALL &LAST-RESORT))
       ((EQ (GET @EXPRESSION# @SUBR) &USUAL) (&WHOLE-FROM (*CALL @$OPERAND#)))
       (T (*CALL @EXPRESSION#))))

(DE &WHOLE-FROM (OPERAND)
 (COND ((&INFIX-NEXT) (&HIERARCHY OPERAND (&OPERATIONS &INPUT (&INFIX-OPERATOR))))
       ((CAR OPERAND) (&HIERARCHY OPERAND NIL))
       (T (CDR OPERAND))))

~ An identifier, at FROM, is not an infix if no operand follows it.
(DE &OPERATIONS (FROM INFIX)
 (COND ((OR (EQ (&TYPE-OF FROM) (&DELIMITER)) (&PREFIX-NEXT) (&MAY-BEGIN @PRIMARY))
	(CONS (LIST INFIX (*CALL @$OPERAND#))
	      (COND ((&INFIX-NEXT) (&OPERATIONS &INPUT (&INFIX-OPERATOR))))))
       (T (SETQ &INPUT FROM) NIL)))
