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
 (SPECIAL &ROW &KEY &WRITTEN &PLAIN &STOPPER &ERRORS &REDEFINED &DECLARED &SPOOL)
 (DM &KEY-OF (X) (CONS @CAR (CDR X)))
 (DM &LEFT-OF (X) (CONS @CADR (CDR X)))
 (DM &RIGHT-OF (X) (CONS @CADDR (CDR X)))
 (DM &PREFIX-OF (X) (CONS @CADDDR (CDR X)))
 (DM &FORM-OF (X) (CONS @CDDDDR (CDR X)))
 (DM &OPERATOR (X) 4)		~ the type of a sign that stands for a function
 (DM &AT (X) (LIST @EQ @&KEY (LIST @QUOTE (CADR X)))))

~ Sets &ROW for the token, given its type.  An atom's first property usually
~ settles it: if that is the print name, there is no other.
(DECLARE
 (DM &ROW-FOR (X)
  (SUBST (CADR X) @TYPE
	 @(SETQ &ROW (COND ((EQ TYPE (&DELIMITER))
			    (COND ((EQ (CADR &SCANVAL) @&SIGN) (CADDR &SCANVAL)) ((GET &SCANVAL @&SIGN)) (T &STOPPER)))
			   ((EQ &SCANTYPE (&IDENTIFIER))
			    (COND ((EQ (CADR &SCANVAL) @PNAME) &PLAIN) ((GET &SCANVAL @&WORD)) (T &PLAIN)))
			   (T (&RARE-ROW)))))))

~ Reads the next token, and sets &ROW and &KEY.
(DE &NEXT NIL
 (COND ((EQ (SETQ &KEY (&KEY-OF (&ROW-FOR (SETQ &SCANTYPE (&READ-TOKEN))))) @&FOR-SHORT) (&RESOLVE))))

~ Puts in place of an abbreviation what it stands for.  If that has since
~ become an abbreviation itself, it has its first meaning.  &WRITTEN keeps the
~ sign of an operator.
(DE &RESOLVE NIL
 (COND ((EQ (SETQ &KEY (&KEY-OF &ROW)) @&FOR-SHORT)
	(SETQ &WRITTEN &SCANVAL)
	(SETQ &SCANTYPE (CADR &ROW))
	(SETQ &SCANVAL (CDDR &ROW))
	(COND ((AND (EQ (&KEY-OF (&CLASSIFY)) @&FOR-SHORT) (NOT (EQ (CADR &ROW) (&OPERATOR))))
	       (SETQ &ROW (COND ((GET &SCANVAL @&FIRST)) (T &PLAIN)))))
	(&RESOLVE))))

(DE &CLASSIFY NIL (&ROW-FOR &SCANTYPE))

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
