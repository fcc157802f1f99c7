~ Tokens, as the parser sees them.  What is known of an identifier is in its
~ &WORD property, and of a delimiter in its &SIGN property.  That is a row:
~
~	(key left right prefix . form)
~
~ The key is the token itself for a reserved word or a mark of punctuation, and
~ NIL for all others.  Left and right are the binding powers as an infix; prefix
~ is the right power as a prefix, or NIL.  The form is the function that parses
~ an expression which starts with this token.  For an abbreviation the row is
~ (&FOR-SHORT type . token).

(DECLARE
 (*PARTS (&KEY-OF CAR) (&LEFT-OF CADR) (&RIGHT-OF CADDR) (&PREFIX-OF CADDDR) (&FORM-OF CDDDDR)
	 (&TYPE-MEANT CADR) (&TOKEN-MEANT CDDR)
	 (&FIRST-INDICATOR CADR) (&FIRST-PROPERTY CADDR))	~ of an atom
 (DM &AT (X) (LIST @EQ @&KEY (LIST @QUOTE (CADR X)))))

~ Sets &ROW for the token, given its type.  An atom's first property usually
~ settles it: if that is the print name, there is no other.
(DECLARE
 (DM &ROW-FOR (X)
  (SUBST (CADR X) @TYPE
	 @(SETQ &ROW (COND ((EQ TYPE (&DELIMITER))
			    (COND ((EQ (&FIRST-INDICATOR &SCANVAL) @&SIGN) (&FIRST-PROPERTY &SCANVAL))
				  ((GET &SCANVAL @&SIGN))
				  (T &STOPPER)))
			   ((EQ &SCANTYPE (&IDENTIFIER))
			    (COND ((EQ (&FIRST-INDICATOR &SCANVAL) @PNAME) &PLAIN)
				  ((GET &SCANVAL @&WORD))
				  (T &PLAIN)))
			   (T (&RARE-ROW)))))))

~ Reads the next token, and sets &ROW and &KEY.
(DE &NEXT NIL
 (COND ((EQ (SETQ &KEY (&KEY-OF (&ROW-FOR (SETQ &SCANTYPE (&READ-TOKEN))))) @&FOR-SHORT)
	(&RESOLVE))))

~ Puts in place of an abbreviation what it stands for.  If that has since
~ become an abbreviation itself, it has its first meaning.
(DE &RESOLVE NIL
 (COND ((EQ (SETQ &KEY (&KEY-OF &ROW)) @&FOR-SHORT)
	(SETQ &WRITTEN &SCANVAL)
	(SETQ &SCANTYPE (&TYPE-MEANT &ROW))
	(SETQ &SCANVAL (&TOKEN-MEANT &ROW))
	(COND ((AND (EQ (&KEY-OF (&CLASSIFY)) @&FOR-SHORT)
		    (NOT (EQ (&TYPE-MEANT &ROW) (&OPERATOR))))
	       (SETQ &ROW (COND ((GET &SCANVAL @&FIRST)) (T &PLAIN)))))
	(&RESOLVE))))

(DE &CLASSIFY NIL (&ROW-FOR &SCANTYPE))

~ The row of an operator, a string or a number.
(DE &RARE-ROW NIL
 (COND ((EQ &SCANTYPE (&OPERATOR)) (COND ((GET &SCANVAL @&WORD)) (T &PLAIN)))
       (T (COND ((NULL &SCANVAL) (&COMPLAIN "THE NUMBER IS TOO LARGE")))
	  @(NIL -1 -1 NIL . &CONSTANT))))

~ Passes over KEY if it is next, and says whether it was.
(DE &TAKE (KEY) (COND ((EQ &KEY KEY) (&NEXT) T)))

(DE &NEED (KEY) (COND ((EQ &KEY KEY) (&NEXT)) (T (&EXPECTED KEY))))

~ Gives the token, and reads the next.
(DE &PASS NIL ((LAMBDA (TOKEN) (&NEXT) TOKEN) &SCANVAL))

(DE &NAME NIL
 (COND ((AND (EQ &SCANTYPE (&IDENTIFIER)) (NULL &KEY)) (&PASS)) (T (&EXPECTED "AN IDENTIFIER"))))
