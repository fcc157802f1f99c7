~ What the two surviving translators write, so that their .LSP files run here:
~ that of the Tymshare tape, which is earlier than AIM-135, and that of TENEX,
~ which is later.  Both quote the parts of a loop.  Each function here gives the
~ parts of our own loop, as runfn1.lsp describes them.

(DE &QUOTEDP (FORM) (AND (NOT (ATOM FORM)) (EQ (CAR FORM) @QUOTE)))

(DE &UNQUOTE (FORM) (COND ((&QUOTEDP FORM) (CADR FORM)) (T FORM)))

~ TENEX:	(&FOR '((NEW I ← (&RANGE 1 N 1))) 'PROG2 'body 'until)
~ Tymshare:	(&FOR '(X) '(in . do) list 'body 'until)
(DE &OUR-FOR (PARTS)
 (COND ((NOT (&QUOTEDP (CAR PARTS))) PARTS)
       ((CDDDDR PARTS)
	((LAMBDA (FLAGS)
	  (&EARLY-FOR PARTS (LIST (COND ((CAR FLAGS) @IN) (T @ON)) (CADDR PARTS)) (CDR FLAGS)))
	 (&UNQUOTE (CADR PARTS))))
       (T (CONS (MAPCAR @&OUR-CLAUSE (&UNQUOTE (CAR PARTS))) (MAPCAR @&UNQUOTE (CDR PARTS))))))

(DE &OUR-CLAUSE (CLAUSE)
 (COND ((MEMQ (CADDR CLAUSE) @(IN ON)) CLAUSE)
       (T (CONS (CAR CLAUSE) (CONS (CADR CLAUSE) (CONS @TO (CDR (CADDDR CLAUSE))))))))

~ The first part is the variable, in a list if it is NEW.  The last two are the body and the test.
(DE &EARLY-FOR (PARTS RANGE DO)
 (PROG (VARIABLE)
	(SETQ VARIABLE (&UNQUOTE (CAR PARTS)))
	(RETURN (CONS (LIST (COND ((ATOM VARIABLE) (CONS @OLD (CONS VARIABLE RANGE)))
				  (T (CONS @NEW (CONS (CAR VARIABLE) RANGE)))))
		      (CONS (COND (DO @PROG2) (T @APPEND)) (MAPCAR @&UNQUOTE (CDDDR PARTS)))))))

~ TENEX:	(&WHILE 'PROG2 'test 'body)   and   (&DO 'PROG2 'body 'until)
(DE &OUR-WHILE (PARTS)
 (COND ((ATOM (CADR PARTS)) PARTS)
       (T (MAPCAR @&UNQUOTE (CONS (CADR PARTS) (CONS (CAR PARTS) (CDDR PARTS)))))))

(DE &OUR-DO (PARTS) (COND ((ATOM (CAR PARTS)) PARTS) (T (MAPCAR @&UNQUOTE PARTS))))

~ Tymshare:	(&FORLOOP '(I) '(first last step) do 'body 'until)
~		(&WHILEDO 'test 'body), (&DOUNTIL 'body 'test), and the same two with COLLECT
(DE &OUR-LOOP (FORM)
 (PROG (NAME)
	(SETQ NAME (CAR FORM))
	(SETQ FORM (CDR FORM))
	(RETURN
	 (COND ((EQ NAME @&FORLOOP)
		(CONS @&FOR (&EARLY-FOR FORM (CONS @TO (&UNQUOTE (CADR FORM))) (CADDR FORM))))
	       (T (APPEND (GET NAME @&EARLY) FORM))))))

(MAPC (FUNCTION
       (LAMBDA (&X) (PUTPROP (CAR &X) (CDR &X) @&EARLY) (PUTPROP (CAR &X) @&OUR-LOOP @MACRO)))
      @((&FORLOOP) (&WHILEDO &WHILE @PROG2) (&WHILELIST &WHILE @APPEND) (&DOUNTIL &DO @PROG2)
	(&LISTUNTIL &DO @APPEND)))

~ Their functions that AIM-135 lacks.  As defaults, they leave the names free for a program's own use.
(MAPC (FUNCTION
       (LAMBDA (&X)
	(PUTPROP (CAR &X) (LIST @LAMBDA @(&L) (LIST @*ELEMENT @&L (CDR &X))) @*DEFAULT)))
      @((F1 . 1) (F2 . 2) (F3 . 3) (F4 . 4) (F5 . 5) (F6 . 6) (F7 . 7) (F8 . 8.) (F9 . 9.)))

(DEFPROP PRINTTY &PRINTTY *DEFAULT)

~ Prints an object and a space on the terminal, whatever output is selected.
(DE &PRINTTY (X) ((LAMBDA (OLD) (PRINC X) (TYO 32.) (OUTC OLD NIL) X) (OUTC NIL NIL)))
