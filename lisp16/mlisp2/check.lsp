~ Reading a file for "pdp10 check" and "pdp10 translate".  This is loaded into MLISP2.
~
~ At first only the definitions take effect.  But a file's own productions may need what
~ its expressions compute, and an expression may itself read on from the file.  So if that
~ reading fails, the host starts again with &DEFINING as T, and discards the program's output.

~ Reads a file, going on after each error.  TARGET is as &PRINTING, and UNRESERVE is explained below.
(DE &READ-ALL (&SOURCE &TARGET &HOW &UNRESERVE)
 (&PARSE &SOURCE &TARGET &HOW @&READ-STATEMENTS))

(DE &READ-STATEMENTS NIL
 (PROG (&COUNT &FAILED)
	(SETQ &COUNT 0)
   NEXT	(SETQ &MARK &INPUT)
	(FLUSH)
	(COND ((AND &FAILED (OR (&AT-END) (*GREAT &COUNT 99.))))
	      ((&ENDED)
	       (&INSIST (&END-MARK) T)
	       (MAPC @&WARN-IF-UNKNOWN (REVERSE &UNKNOWN)))
	      ((OR (&SKIP @;) (&READ-STATEMENT)) (GO NEXT))
	      (T (SETQ &FAILED T)
		 (SETQ &COUNT (ADD1 &COUNT))
		 (INC &CHANNEL NIL)
		 (&SKIP-STATEMENT)
		 (GO NEXT)))
	(COND (&FAILED (ERR NIL)))))

(DE &WARN-IF-UNKNOWN (&USE)
 (OR (GETL (&SYNTAX-NAME (CAR &USE)) @(EXPR SUBR)) (&SAY-UNKNOWN &USE "WARNING: ")))

~ Gives NIL after an error.  (PARSE F G NIL) reserves no words, since it obeys no LET.
~ So for a translation, a word that stops the parse is freed, and the statement is read again.
(DE &READ-STATEMENT NIL
 (PROG (&FORM &STOPPED)
   AGAIN
	(SETQ &INPUT &MARK)
	(SETQ &FORM ((LAMBDA (&FORGIVING) (ERRSET (PROG2 NIL (&WHOLE-STATEMENT) (&INSIST @; NIL)))) &UNRESERVE))
	(COND ((EQ &FORM @&RESERVED)
	       (&SAY (LIST "WARNING: " SCNVAL " IS TAKEN AS A NAME, THOUGH A PATTERN HAS RESERVED IT") @PLACE)
	       (FLUSH)
	       (REMPROP (&MENTION SCNVAL) @LITERAL)
	       (REMPROP SCNVAL @&RESERVED-BY)
	       (GO AGAIN))
	      ((ATOM &FORM) (RETURN NIL)))
	(RETURN (COND ((EQ &DEFINING T) (&REHEARSE (CAR &FORM))) (T (&EXECUTE (CAR &FORM)) T)))))

(DE &WHOLE-STATEMENT NIL (CADR (&FOUND (&MUST-FIND @(EXPRESSION)) (&WHOLE))))

~ Runs an expression, in which only a syntax error counts.  If it has read tokens, the translation gets them first.
(DE &REHEARSE (&FORM)
 (PROG (&FROM &SAID)
	(SETQ &FROM (SETQ &MARK &INPUT))
	(SETQ &SAID &ERRORS)
	((LAMBDA (&PRINTING) (ERRSET (&EXECUTE &FORM) NIL)) (COND ((ATOM &PRINTING) NIL) (T @(NIL . NULL))))
	(INC &CHANNEL NIL)
	(COND ((AND (CDR &FROM) (ATOM &PRINTING)) (&PUT-OUT (LIST @SETQ @&INPUT (&QUOTE &FROM)))))
	(COND (&FORM (&PUT-OUT &FORM)))
	(OR (EQ &SAID &ERRORS) (ERR NIL))
	(RETURN T)))

~ Passes over the statement that has failed, up to a semicolon outside any block or pattern.
(DE &SKIP-STATEMENT NIL
 (PROG (&DEPTH &TOKEN)
	(SETQ &DEPTH 0)
	(SETQ &INPUT &MARK)
   NEXT	(COND ((&ENDED) (RETURN NIL)))
	(SETQ &TOKEN (&PASS-TOKEN))
	(COND ((MEMQ &TOKEN @(BEGIN {)) (SETQ &DEPTH (ADD1 &DEPTH)))
	      ((MEMQ &TOKEN @(END })) (SETQ &DEPTH (SUB1 &DEPTH)))
	      ((AND (EQ &TOKEN @;) (*LESS &DEPTH 1) (NULL (CDR &INPUT))) (RETURN NIL)))
	(GO NEXT)))
