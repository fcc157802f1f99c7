~ The MLISP translator of AIM-135.  It makes one pass, and keeps no tree but the
~ LISP that it gives:
~
~	scanner.lsp, or SCAN.MAC	characters to tokens
~	tokens.lsp			what is known of a token, as a row
~	expressions.lsp, statements.lsp	tokens to LISP, by binding powers
~	define.lsp			DEFINE, which changes the rows
~	errors.lsp			messages, and going on after them
~	driver.lsp			(MLISP FOO), and what becomes of the LISP
~
~	FOR NEW X IN L DO PRINT X + 1		is the source
~	(&FOR ((NEW X IN L)) PROG2 (ADD1 (PRINT X)) NIL)	is its translation
~
~ Those files make MLISP of the kit.  The rest of this folder:
~
~	tables.lsp	the rows that it starts with (MINIT)
~	setqs.lsp	the variables that stand for characters
~	runfn1.lsp, repeat.lsp	&FOR and its kin, for the interpreter
~	macros.mli, macro1.mli	the same as macros, for the compiler
~	runfn2.lsp	strings, vectors and the other functions that programs call
~	editions.lsp	the forms that the genuine translators write
~	pprint.mli, mexpr.mli	LISP printed as LISP, and as MLISP
~
~ A name that starts with & is the translator's; MLISP can only spell that as ?&.
~ One that starts with * is the kernel's or the compiler's.  In the .lsp files,
~ numbers without a point are octal.

(DECLARE
 (SETQ *CLASSIC T)
 (SPECIAL
  ~ The present token:
  &SCANVAL	~ itself
  &SCANTYPE	~ its type; see below
  &ROW		~ its row; see tokens.lsp
  &KEY		~ the key of that row
  &WRITTEN	~ the sign, if it is an operator
  ~ The scanner:
  &MACHINE	~ T once SCAN.REL is loaded
  &OPENED	~ (page . line) of a string or a comment that has not ended
  &BLANKS	~ the characters that are passed over
  ~ The parser:
  &PLAIN	~ the row of an identifier that has none of its own
  &STOPPER	~ and of such a delimiter
  &BLOCK	~ the innermost block: (variables . statements, last first)
  &ERRORS &REDEFINED	~ counts
  ~ The driver:
  &SPOOL	~ not NIL while definitions are kept for a file, and do not take effect
  &SPOOL-LIMIT	~ the count of CONSes at which they go to a scratch file
  &DECLARED	~ the names that have been flagged for the compiler
  &HOW		~ COMPILE, PRINT or EXPAND
  &MAIN		~ the name of the function that the program becomes
  &EXTENSION	~ that of a source file
  &START	~ where the translator's code begins
  &ARGUMENTS &DOING
  ~ The kernel's and the compiler's:
  OBLIST BASE IBASE *NOPOINT *DIGITS *EOF *FOLD *TOPDIGIT *GROWING *HELD-PAIRS)
 (*EXPR SCANATOM SCANINIT PPRINT *COMPILE *KNOWING *WRITE-FORMS *MACROEXPAND-DEFINITION)

 ~ The types of tokens.
 (DM &IDENTIFIER (X) 0)
 (DM &STRING (X) 1)
 (DM &NUMBER (X) 2)
 (DM &DELIMITER (X) 3)
 (DM &OPERATOR (X) 4))		~ a sign that stands for a function
