~ COMPLR, the compiler.  (COMPL FOO (BAR.LSP)) compiles files to FOO.LAP and
~ BAR.LAP.
~
~ A FILE is gone through three times, so the order of its definitions and
~ declarations does not matter (readings.lsp; files.lsp reads and writes):
~
~	1  note what it defines, and obey its declarations
~	2  prepare each form, which finds the variables that must be special
~	3  write each function as LAP, and copy the other forms
~
~ A FUNCTION goes through two passes:
~
~	prepare.lsp, open.lsp	LISP to a tree, in the small language of trees.lsp
~	generate.lsp		the tree to LAP.  It leaves scopes and jumps to
~				scopes.lsp, calls to calls.lsp, tests to tests.lsp
~				and arithmetic to operands.lsp.  machine.lsp knows
~				what the accumulators and the stack hold
~
~	(DE NEXT (L) (COND (L (CDR L))))	is the source
~	(IF L (CXR HRRZ L) (QUOTE NIL))		is its tree
~	(JUMPE 1 L1) (HRRZ 1 0 1) (POPJ P)	is its LAP
~	L1 (MOVEI 1 (QUOTE NIL)) (POPJ P)
~
~ Compiled code must do what interpreted code does.  A program that evaluates
~ data can reach any variable or PROG by name, so the second reading watches for
~ that, and then loads dynamic.lsp to work out what must stay reachable.  While
~ *CLASSIC is T the compiler takes no such care, like those of the period.
~
~ portable.lsp is loaded over the rest, to make LAP for a genuine LISP 1.6;
~ checked.lsp, for code that stops at CAR of an atom; and check.lsp with
~ slips.lsp, to give more warnings and make nothing.  incore.lsp and
~ running.lsp compile into core, for MLISP2.  records.lsp is for a debugger.
~
~ A name that starts with % is the compiler's own.  One that starts with * is
~ for other programs to call, or is the kernel's.  Numbers are octal.
~
~ The compiler keeps these properties:
~	SPECIAL		the variable is bound as the interpreter would bind it
~	*FEXPR		the function takes its arguments unevaluated
~	%OWN		the file defines this function, so it is not built in.
~			It is the number of its arguments, or else T
~	%CALLED		the first function that calls this one
~	%COUNTED	the number of its arguments, if the kernel is to check calls of it
~	%INTERPRETED	its definition is copied, and not compiled
~	%UNSET		the LAP has said that this variable starts with no value
~	%OPEN, %CODE, %TEST	rows of the tables in open.lsp, generate.lsp and tests.lsp

(DECLARE
 (SETQ *CLASSIC T)
 (SPECIAL
  *CLASSIC	~ see above
  %GENUINE	~ T if the LAP may use nothing that a genuine LISP 1.6 lacks
  ~ For a file:
  %OWNED	~ the functions that have %OWN
  %CALLED	~ and those that have %CALLED, the latest first
  %MARKED	~ (name . indicator) for each other property that ends with the file
  %MACROS	~ the macros that it defines
  %RAN		~ T after a top-level form that calls one of its functions
  %CHANGED	~ the names that it defines anew after that
  %REFLECTS	~ T if it may evaluate data, or look at definitions
  %EXITS	~ T if a RETURN or a GO may leave a PROG that it is not written in
  %HOOK		~ NIL, or the function of dynamic.lsp that %TELL calls
  %IN-CORE	~ T if the code is loaded at once, and not written
  %UNITS	~ what the second reading has prepared, if that is kept for the third
  %QUIET	~ not NIL if no warning is to be given
  ~ For the first pass:
  %NAME		~ the function being compiled, or NIL in a top-level form
  %NESTED	~ T inside a functional argument
  %BOUND	~ the variables in scope
  %OUTER	~ those of the functions around a functional argument
  %TAGS		~ the tags in scope, with a T for each PROG
  %CAPTURED	~ variables that the interpreter or an inner function sees
  %ASSIGNED	~ variables that a SETQ changes
  %INNER	~ the functional arguments, each as a function of its own
  *COMPILING	~ T, so that a macro can tell compiling from printing
  ~ For the second; see machine.lsp:
  %CODE %DEAD %STACK %ACS %PROGS %LABELS %LABEL-NAMES %LABEL-STEM %TEMPORARIES
  ~ The kernel's:
  BASE IBASE *NOPOINT *DIGITS *EOF *GROWING))

~ For an image that was saved in the first format.
(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))

(SETQ *COMPILING (SETQ *CLASSIC (SETQ %GENUINE (SETQ %HOOK (SETQ %NESTED NIL)))))

~ The kernel reads these variables, so a binding of one is always special.
(MAPC @(LAMBDA (%X) (PUTPROP %X T @SPECIAL))
      @(BASE IBASE *NOPOINT *DIGITS *EOF *FOLD *PROMPT BPORG BPEND))

~ (DECLARE (*PARTS (NAME CADR) ...)) names the parts of a list.  Each name
~ becomes a macro, so it costs nothing: (NAME X) is (CADR X).
(DF *PARTS (ROWS)
 (MAPC (FUNCTION
	(LAMBDA (ROW)
	 (PUTPROP (CAR ROW)
		  (SUBST (CADR ROW) @PATH @(LAMBDA (FORM) (CONS @PATH (CDR FORM))))
		  @MACRO)))
       ROWS))

~ (%IS FORM HEAD): is the form a list that starts with HEAD?
(DE %IS (FORM HEAD) (AND (NOT (ATOM FORM)) (EQ (CAR FORM) HEAD)))

~ Gives a name a property until the end of the file, unless it has one.
(DE %MARK (NAME VALUE INDICATOR)
 (COND ((NOT (GET NAME INDICATOR))
	(PUTPROP NAME VALUE INDICATOR)
	(SETQ %MARKED (CONS (CONS NAME INDICATOR) %MARKED)))))

~ May the code use our kernel's checks, and its PROGs for compiled code?
(DE %CHECKEDP NIL (NOT (OR *CLASSIC %GENUINE)))

~ A copy of the list that lacks ITEM.
(DE %WITHOUT (ITEM LIST)
 (COND ((NULL LIST) NIL)
       ((EQ ITEM (CAR LIST)) (%WITHOUT ITEM (CDR LIST)))
       (T (CONS (CAR LIST) (%WITHOUT ITEM (CDR LIST))))))

~ Gives each row's first atom the rest of the row, under the indicator.
(DE %TABLE (INDICATOR ROWS)
 (COND (ROWS (PUTPROP (CAAR ROWS) (CDAR ROWS) INDICATOR)
	     (%TABLE INDICATOR (CDR ROWS)))))

~ The atom whose name is the letters and then the number:  (F %), 2  gives  F%2.
(DE %NUMBERED (LETTERS N)
 ((LAMBDA (BASE) (INTERN (*NAME (APPEND LETTERS (EXPLODE N))))) 8.))
