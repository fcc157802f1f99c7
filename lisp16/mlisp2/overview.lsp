~ MLISP2 is defined in itself, in grammar.m2.  This folder has what that stands on:
~
~	back.mac	decision points: copies of the stacks, and notes of changes
~	contexts.lsp	CONTEXT, SELECT and SET_CONTEXT
~	input.lsp	the tokens, as a list that a failure can go back along
~	patterns.lsp	a LET's pattern made into LISP, and so into machine code;
~			starts.lsp and items.lsp do parts of that
~	matching.lsp	what that code calls
~	operators.lsp	prefixes and infixes, by binding powers
~	parse.lsp	PARSE, and what becomes of a translation
~	editor.lsp	errors, and the editor that mends the input
~	expected.lsp	what an error says was expected, and other faults of a grammar
~	early.lsp	is loaded for programs in the edition before the manual
~	check.lsp, trace.lsp	are loaded only for "check" and "translate", and for "--trace grammar"
~
~ To make the image, init.lsp sets these up in MLISPC; boot.mli reads the grammar
~ once with MLISP's parser; and the grammar then reads itself.
~
~	LET PAIR (A, *, B) = { [ID] ': [ID] } MEAN A CONS B
~
~ defines (PAIR A B) from the meaning, and PAIR#, which reads the input, as
~
~	(PAIR (ID) (PROGN (&MATCH (QUOTE :) NIL) (ID)))
~
~ A name that starts with & is ours, and one with * the kernel's or the compiler's.
~
~ A token's properties:
~	LITERAL		a pattern has it as a word, so it is no ID
~	&RESERVED-BY	the user's production that has made it so
~	&NO-INFIX	a pattern has it as a word, but has not reserved it
~	&MENTIONED	the grammar names it
~	&PREFIX, &INFIX	the function that it stands for
~	&STANDS-FOR	the form that a variable of the earlier edition means
~ A production's:
~	&START, &ALT, &PARENT	see patterns.lsp
~	&SYNTAX		the name of its function, NAME#
~	&BUILT-IN	it is still the one of grammar.m2

(DECLARE
 (SPECIAL
  &POINTS	~ the decision points, the latest first
  &LATEST	~ back.mac's own
  &INPUT	~ the next cell of the input
  &MARK		~ the first cell of the expression being read, for the editor
  &PARSING	~ NIL while the program itself runs
  &DEFINING	~ what is evaluated: T for all, DEFINITIONS, or NIL
  &PRINTING	~ the channel to which translations are written; (NIL . function) if they
		~ are given to that function; or NIL
  &QUIET	~ NAMES if names are not printed as they are defined; T if values are not either
  &COMPILING	~ not NIL if functions are compiled before they run
  &UNCOMPILED	~ those that wait for it
  &CHANNEL	~ of the source, or NIL for the terminal
  &SMALL	~ not NIL if the source has no capitals
  &EDITION	~ is a new pair whenever the grammar changes
  &USUAL	~ the code of MLISP2's own EXPRESSION#, once the image is made
  &WANTED &UNKNOWN	~ see expected.lsp
  &OWN-GRAMMAR	~ once the user has defined a production, the ALTs that start an expression
  &WATCHER	~ the function that SCANFNSET has named
  &EARLY	~ not NIL once early.lsp has been loaded
  &LAST-RESORT	~ see patterns.lsp
  &FORGIVING	~ see check.lsp
  &TRACER	~ see trace.lsp
  &ERRORS	~ how many have been reported
  &OPENED SCNVAL	~ the scanner's
  *EOF *FOLD *PROMPT IBASE BASE *NOPOINT *DIGITS)
 (*EXPR &DECIDE FAILURE &CUT &SAY-ALL SCANATOM SCAN &PLAIN-SCAN PPRINT *MACROEXPAND *MACROEXPAND-DEFINITION
	*COMPILE-MORE *LAP &SAY &COMBINE &PEEK))
