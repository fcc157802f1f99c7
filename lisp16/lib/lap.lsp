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
~
~ lapvars.lsp describes its variables.

(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))

(SETQ %LAP-SHARED NIL)		~ (word . address) for the constants so far

(SETQ %LAP-PIECE 1250)		~ how much to take beyond what is needed, when space grows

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
	(COND ((OR (ATOM %HEAD) (ATOM (CDR %HEAD)) (NOT (ATOM (CAR %HEAD))))
	       (*ERROR %HEAD "IS NOT A NAME AND A KIND OF FUNCTION - LAP")))
	(COND ((AND *BPS-GROWS (*GREAT (*PLUS BPORG (*PLUS %SIZE %SIZE)) BPEND))
	       (%LAP-GROW (*PLUS (*PLUS %SIZE (LSH %SIZE -2)) 40))))
	(SETQ %HERE (SETQ %START BPORG))
	(SETQ %END %START)
	(%LAP-RESERVE %SIZE)
	(SETQ %ITEMS (*NREVERSE %ITEMS))
	(SETQ %ITEM %LAP-SHARED)
	(COND ((NULL (ERRSET (MAPC @%LAP-DEPOSIT %ITEMS)))
	       (SETQ %LAP-SHARED %ITEM)
	       (ERR NIL)))
	(SETQ BPORG %END)
	(COND ((*LESS (MAKNUM (CAR %HEAD) @FIXNUM) (GET @NUMVAL @SYM))	~ it is one of the kernel's atoms
	       (OR (GET @*ALIAS @EXPR) (*LOAD SYS: (ALIAS . LSP)))
	       (*ALIAS (CAR %HEAD))))
	(REMPROP (CAR %HEAD) (CADR %HEAD))
	(REMPROP (CAR %HEAD) @*ARGS)
	(PUTPROP (CAR %HEAD) (NUMVAL %START) (CADR %HEAD))
	(RETURN %HEAD)))

~ Takes new space for at least N words.  Each piece is larger than the last, since
~ free storage is soon in pieces too small for code.
(DE %LAP-GROW (%N)
 (SETQ %LAP-PIECE (*PLUS %LAP-PIECE (LSH %LAP-PIECE -1)))
 (SETQ BPORG (COND ((SETQ %HERE (ERRSET (*CORE (*PLUS %N %LAP-PIECE)) NIL)) (CAR %HERE))
		   (T (SETQ %LAP-PIECE 0) (*CORE %N))))
 (SETQ BPEND (*PLUS BPORG (*PLUS %N %LAP-PIECE))))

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

~ The kernels of earlier releases, which lack *CHECKED, look for OPS and DEFSYM in this file.
(OR (GET @*CHECKED @SUBR) (*LOAD SYS: (OPS . LSP)))
