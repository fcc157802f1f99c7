~ LAP assembles a function into binary program space.  After (LAP name kind)
~ it reads items up to a NIL.  An atom is a label.  A list is a word:
~
~	(opcode accumulator address index)
~
~ Its numbers are octal, whatever IBASE is.  An opcode that ends in @ is indirect.
~ Any field may be a number, a label, a symbol with a SYM property or of the
~ loader's, * for this word, an atom that has a value, for its address, or one of
~
~	(QUOTE x) or (E x)	the object x
~	(SPECIAL x)		the cell that has the value of x
~	(C . word)		a constant word
~	(field ...)		the sum

(DECLARE
 (SPECIAL
  ~ (name kind), the items that are not yet read, the latest one, and the word in hand:
  %HEAD %SOURCE %ITEM %WORD
  ~ (label . offset) for each label; the addresses of the first word, this one, and the next free:
  %LABELS %START %HERE %END
  %LAP-SHARED *BPS-GROWS *LAP-FILTER *EOF IBASE))

(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))

(SETQ %LAP-SHARED NIL)		~ (word . address) for the constants so far

~ If this is not NIL, it names a function that may rewrite each word.
(SETQ *LAP-FILTER NIL)

(DF LAP (%HEAD) (*LAP %HEAD NIL))

~ Assembles the list %SOURCE, which ends in NIL, or with no list, what READ gives.
(DE *LAP (%HEAD %SOURCE)
 (PROG (%ITEMS %ITEM %LABELS %SIZE %HERE %END %START)
	(SETQ %SIZE 0)
   NEXT	(COND ((NULL (SETQ %ITEM (%LAP-READ))) (GO PLACE))
	      ((ATOM %ITEM) (SETQ %LABELS (CONS (CONS %ITEM %SIZE) %LABELS)))
	      (T (SETQ %ITEMS (CONS %ITEM %ITEMS)) (SETQ %SIZE (ADD1 %SIZE))))
	(GO NEXT)
   PLACE
	(COND ((NOT (MEMQ (CADR %HEAD) @(SUBR FSUBR LSUBR)))
	       (*ERROR %HEAD "IS NOT A NAME AND A KIND OF FUNCTION - LAP")))
	(COND ((AND *BPS-GROWS (*GREAT (*PLUS BPORG (*PLUS %SIZE %SIZE)) BPEND))
	       (SETQ BPEND (*PLUS (*PLUS %SIZE (LSH %SIZE -2)) 2000))
	       (SETQ BPORG (*CORE BPEND))
	       (SETQ BPEND (*PLUS BPORG BPEND))))
	(SETQ %HERE (SETQ %START BPORG))
	(SETQ %END %START)
	(%LAP-RESERVE %SIZE)
	(SETQ %ITEMS (*NREVERSE %ITEMS))
	(SETQ %ITEM %LAP-SHARED)
	(COND ((NULL (ERRSET (MAPC @%LAP-DEPOSIT %ITEMS)))
	       (SETQ %LAP-SHARED %ITEM)
	       (ERR NIL)))
	(SETQ BPORG %END)
	(REMPROP (CAR %HEAD) (CADR %HEAD))
	(PUTPROP (CAR %HEAD) (NUMVAL %START) (CADR %HEAD))
	(RETURN %HEAD)))

(DE %LAP-READ NIL
 ((LAMBDA (*EOF IBASE)
   (COND (%SOURCE (PROG2 NIL (CAR %SOURCE) (SETQ %SOURCE (CDR %SOURCE))))
	 ((EQ (SETQ %ITEM (READ)) *EOF)
	  (*ERROR (CAR %HEAD) "IS CUT SHORT BY THE END OF THE FILE - LAP"))
	 (T %ITEM)))
  @$EOF$ 8.))

~ Takes N more words for this function.
(DE %LAP-RESERVE (N)
 (COND ((*GREAT (SETQ %END (*PLUS %END N)) BPEND)
	(*ERROR (CAR %HEAD) "BINARY PROGRAM SPACE EXCEEDED"))))

(DE %LAP-DEPOSIT (%WORD)
 (DEPOSIT %HERE (%LAP-WORD (COND (*LAP-FILTER (APPLY *LAP-FILTER (LIST %WORD))) (T %WORD))))
 (SETQ %HERE (ADD1 %HERE)))

(DE %LAP-WORD (%WORD)
 (*WORD (COND ((*OPCODE (CAR %WORD))) (T (%LAP-FIELD (CAR %WORD))))
	(%LAP-NEXT)
	(%LAP-NEXT)
	(%LAP-NEXT)))

~ The value of the next field of %WORD, or 0 if it has no more.
(DE %LAP-NEXT NIL
 (COND ((ATOM (CDR %WORD)) 0)
       ((NUMBERP (CAR (SETQ %WORD (CDR %WORD)))) (CAR %WORD))
       (T (%LAP-FIELD (CAR %WORD)))))

(DE %LAP-FIELD (%FIELD)
 (COND ((NUMBERP %FIELD) %FIELD)
       ((NULL %FIELD) 0)
       ((ATOM %FIELD) (%LAP-SYMBOL %FIELD (ASSOC %FIELD %LABELS)))
       ((MEMQ (CAR %FIELD) @(QUOTE E)) (%LAP-OBJECT (CADR %FIELD)))
       ((EQ (CAR %FIELD) @SPECIAL) (%LAP-CELL (CADR %FIELD)))
       ((EQ (CAR %FIELD) @C) (%LAP-CONSTANT (%LAP-WORD (CDR %FIELD)) %LAP-SHARED))
       (T (*PLUS (%LAP-FIELD (CAR %FIELD)) (%LAP-FIELD (CDR %FIELD))))))

(DE %LAP-SYMBOL (%NAME %LABEL)
 (COND (%LABEL (*PLUS %START (CDR %LABEL)))
       ((EQ %NAME @*) %HERE)
       ((GET %NAME @SYM))
       ((*GETSYM %NAME))
       ((GET %NAME @VALUE) (MAKNUM %NAME @FIXNUM))
       (T (*ERROR (LIST %NAME @IN (CAR %HEAD)) "UNDEFINED OPCODE, SYMBOL OR LABEL - LAP"))))

~ The address of a variable's cell.  A variable that had none starts as NIL.
(DE %LAP-CELL (%NAME)
 (COND ((NULL (GET %NAME @VALUE)) (SET %NAME NIL)))
 (MAKNUM (GET %NAME @VALUE) @FIXNUM))

~ The address of an object, which QLIST keeps from the collector if the oblist does not.
(DE %LAP-OBJECT (%OBJECT)
 (COND ((COND ((NUMBERP %OBJECT) (NOT (EQ %OBJECT (*PLUS %OBJECT 0))))
	      ((ATOM %OBJECT) (*STRINGP %OBJECT))
	      (T))
	(SETQ QLIST (CONS %OBJECT QLIST))))
 (MAKNUM %OBJECT @FIXNUM))

(DE %LAP-CONSTANT (%WORD %KNOWN)
 (COND ((NULL %KNOWN)
	(%LAP-RESERVE 1)
	(DEPOSIT (SUB1 %END) %WORD)
	(COND ((*LESS (LENGTH %LAP-SHARED) 40)
	       (SETQ %LAP-SHARED (CONS (CONS %WORD (SUB1 %END)) %LAP-SHARED))))
	(SUB1 %END))
       ((EQUAL %WORD (CAAR %KNOWN)) (CDAR %KNOWN))
       (T (%LAP-CONSTANT %WORD (CDR %KNOWN)))))

~ (OPS NAME number ...) defines opcodes, and (DEFSYM name number) any other symbol.
(DF OPS (%PAIRS)
 (COND (%PAIRS (DEFSYM (CAR %PAIRS) (CADR %PAIRS)) (EVAL (CONS @OPS (CDDR %PAIRS)))) (T T)))

(DE DEFSYM (%NAME %NUMBER) (PUTPROP %NAME %NUMBER @SYM))
