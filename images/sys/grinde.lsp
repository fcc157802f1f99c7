(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))
(DEFPROP PPRINT
 (LAMBDA (X) (PROG2 (&LAY_OUT X 0. 0.) (TERPRI NIL)))
 EXPR)

(DEFPROP &LAY_OUT
 (LAMBDA (X COLUMN CLOSERS)
  (COND ((OR (ATOM X)
             (NOT (MINUSP (&ROOM_AFTER
                           X
                           (*DIF (*DIF 68. COLUMN) CLOSERS))))
             (*GREAT COLUMN 200.))
         (PRIN1 X))
        (T (PROG (UNDER)
                 (PRINC (QUOTE "("))
                 (&LAY_OUT (CAR X) (ADD1 COLUMN) 0.)
                 (SETQ UNDER (ADD1 COLUMN))
                 (COND ((AND (ATOM (CAR X)) (NOT (ATOM (CDR X))))
                        (COND ((MEMQ (CAR X)
                                     (QUOTE (DEFPROP LAMBDA)))
                               (PRINC (QUOTE " "))
                               (PRIN1 (CAR (SETQ X (CDR X)))))
                              ((OR (*LESS
                                    (*PLUS
                                     COLUMN
                                     (FLATSIZE (CAR X)))
                                    36.)
                                   (EQ (CAR X) (QUOTE PROG)))
                               (RETURN
                                (&BESIDE
                                 X
                                 (*PLUS
                                  (*PLUS COLUMN (FLATSIZE (CAR X)))
                                  2.)
                                 CLOSERS)))
                              (T NIL)))
                       (T NIL))
                 (&ONE_A_LINE (CDR X) UNDER CLOSERS NIL)))))
 EXPR)

(DEFPROP &BESIDE
 (LAMBDA (X COLUMN CLOSERS)
  (PROG NIL
        (PRINC (QUOTE " "))
        (&LAY_OUT (CADR X)
                  COLUMN
                  (COND ((CDDR X) 0.) (T (ADD1 CLOSERS))))
        (&ONE_A_LINE (CDDR X)
                     COLUMN
                     CLOSERS
                     (EQ (CAR X) (QUOTE PROG)))))
 EXPR)

(DEFPROP &ONE_A_LINE
 (LAMBDA (L COLUMN CLOSERS TAGS)
  (COND ((NULL L) (PRINC (QUOTE ")")))
        ((ATOM L)
         (PRINC (QUOTE " . "))
         (PRIN1 L)
         (PRINC (QUOTE ")")))
        (T (&NEW_LINE (COND ((AND TAGS (ATOM (CAR L)))
                             (*DIF COLUMN 5.))
                            (T COLUMN)))
           (&LAY_OUT (CAR L)
                     COLUMN
                     (COND ((CDR L) 0.) (T (ADD1 CLOSERS))))
           (&ONE_A_LINE (CDR L) COLUMN CLOSERS TAGS))))
 EXPR)

(DEFPROP &NEW_LINE
 (LAMBDA (COLUMN)
  (COND ((*GREAT COLUMN 0.)
         (&NEW_LINE (SUB1 COLUMN))
         (PRINC (QUOTE " ")))
        (T (TERPRI NIL))))
 EXPR)

(DEFPROP &ROOM_AFTER
 (LAMBDA (X ROOM)
  (COND ((ATOM X) (*DIF ROOM (FLATSIZE X)))
        (T (&ROOM_AFTER_REST X (SUB1 ROOM)))))
 EXPR)

(DEFPROP &ROOM_AFTER_REST
 (LAMBDA (L ROOM)
  (COND ((OR (NULL L) (MINUSP ROOM)) ROOM)
        ((ATOM L) (*DIF (*DIF ROOM (FLATSIZE L)) 3.))
        (T (&ROOM_AFTER_REST (CDR L)
                             (SUB1 (&ROOM_AFTER (CAR L) ROOM))))))
 EXPR)

(DEFPROP RESTART (LAMBDA NIL (PROG NIL)) EXPR)

⁠~ (GRINDEF F G) prints the definitions and the values of those atoms, as forms
~ that can be read back.

(DF GRINDEF (%NAMES) (MAPC @%GRIND %NAMES))

(DE %GRIND (%NAME)
 (MAPC (FUNCTION
	(LAMBDA (%KIND)
	 (COND ((GET %NAME %KIND)
		(TERPRI)
		(PPRINT (LIST @DEFPROP %NAME (GET %NAME %KIND) %KIND))))))
       @(EXPR FEXPR MACRO))
 (COND ((AND (GET %NAME @VALUE) (ERRSET (EVAL %NAME) NIL))
	(TERPRI)
	(PPRINT (LIST @SETQ %NAME (LIST @QUOTE (EVAL %NAME)))))))
