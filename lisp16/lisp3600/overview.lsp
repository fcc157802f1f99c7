~ LISP 3600: the LISP 1.5 of Kent's manual, as a program in LISP 1.6.
~
~	cards.lsp	reads a deck, a doublet at a time
~	eval.lsp	evaluates it, as the manual's Appendix IV does
~	functions.lsp	the built-in functions
~	arithmetic.lsp	and those on numbers, which are lib/wide.lsp's
~	listing.lsp	prints the run, and has the top level
~	objects.lsp	the initial object list; it is read once, to make the image
~
~ $NAME is the function that stands behind the user's NAME.  Other names of ours
~ start with &, those of wide.lsp with W, and the kernel's with *.
~
~ The user's pairs and atoms are LISP 1.6's.  An atom's properties are kept under
~ its &PLIST, apart from those that LISP 1.6 gives it.  A variable's value is on
~ an association list, which is passed as A.
~
~ A SUBR is (count . function of LISP 1.6).  An FSUBR is a function of the forms
~ and of A.

(DECLARE
 (SPECIAL
  &PDL		~ the "lists bound on the pushdown list", latest first, for a report
  &ALIST	~ A, for a SUBR that needs it
  &BITS		~ the bits of the D register that are set
  &THROWN	~ (kind . data): the error, GO or RETURN that is on its way out
  &OBLIST
  &ALL-ONES	~ the number -0
  &CARD		~ the characters that are left of the present card
  &DECK		~ the channel of the cards, or NIL for the terminal
  &CUT		~ a line that has lost a parenthesis past column 72
  &FAULTY	~ the first syntax error of the doublet
  &FAILED	~ not NIL once any doublet has failed
  &RUNNING	~ not NIL in the middle of a doublet
  &BUFFER	~ the line being printed, last character first
  &WIDTH	~ and its length
  &PACKED	~ the characters that PACK has gathered
  *EOF *PROMPT *TROUBLE)
 (*EXPR WNUMBERP WREALP WINTEGER WREAL WFLOAT WFIX WSIGN WMINUS WPLUS WDIFFERENCE WTIMES
	WQUOTIENT WREMAINDER WCOMPARE WPOWER WTEXT
	&LONG-OF &LONG &SHORT &DIVIDE &MULTIPLY &ADD &SUBTRACT &INTEGER &DIGITS &SIGN)
 (DM &PLIST-OF (X) (LIST @GET (CADR X) @@&PLIST)))

~ The parts of a user's form.  It may be too short, since a parenthesis is easily
~ misplaced; that ends the doublet, and nothing more.
(DE &FIRST (L) (COND ((ATOM L) (&ILL-MADE)) (T (CAR L))))
(DE &SECOND (L) (COND ((ATOM L) (&ILL-MADE)) (T (&FIRST (CDR L)))))
(DE &THIRD (L) (COND ((ATOM L) (&ILL-MADE)) (T (&SECOND (CDR L)))))

(DE &ILL-MADE NIL (&FAULT "A9 EVAL SASSOC" @("A FORM IS NOT WELL MADE")))

~ ASSOC and MEMQ, for lists of any shape.
(DE &ASSOC (X PAIRS)
 (COND ((ATOM PAIRS) NIL)
       ((AND (NOT (ATOM (CAR PAIRS))) (EQ (CAAR PAIRS) X)) (CAR PAIRS))
       (T (&ASSOC X (CDR PAIRS)))))

(DE &MEMQ (X L) (COND ((ATOM L) NIL) ((EQ (CAR L) X) L) (T (&MEMQ X (CDR L)))))
