~ This folder drives the genuine images of the Tymshare tape for the host's
~ commands.  They have no batch entry, so a job is typed:
~
~	driver.lsp		is read first
~	mend-mlisp.lsp, mend-mlispc.lsp	correct what those two images were saved with
~
~ The forms of the task come last; tools/internal/language/original.go has them.
~
~ All is for the genuine interpreter: a function has one form for its body, and
~ numbers have points, since the radix depends on the image.  Names start with
~ %%, which the genuine compiler's do not.
~
~ The console lights tell the host what the terminal is showing:
~	0	the chatter of starting, which is dropped
~	1	the translator's or the compiler's, which is shown if the job fails
~	2	the program's own output

~ Makes a function of one monitor call, which has the argument in accumulator 1.
(DE %%MONITOR-CALL (%%NAME %%WORD)
 (PROG NIL
	(DEPOSIT BPORG %%WORD)
	(DEPOSIT (ADD1 BPORG) 24125636608.)		~ POPJ P,
	(DEPOSIT (*PLUS BPORG 2.) 24125636608.)		~ again, for a call that skips
	(PUTPROP %%NAME (NUMVAL BPORG) @SUBR)
	(SETQ BPORG (*PLUS BPORG 3.))))

(%%MONITOR-CALL @%%LIGHTS 5243142143.)			~ LIGHTS 1,
(%%MONITOR-CALL @%%CORE 5242880009.)			~ CORE 1,
(%%MONITOR-CALL @%%EXIT 5234491402.)			~ EXIT

(DE %%SHOW (%%WHAT) (%%LIGHTS (NUMVAL %%WHAT)))

(DE %%DONE NIL (%%EXIT NIL))

(DE %%FAIL NIL (PROG2 (DEPOSIT 34. 1.) (%%EXIT NIL)))	~ JOBERR

~ After the line that starts this file, (%%FAIL) has been typed.  So an error
~ that goes to the top level ends the job.  %%HAND-OVER takes it back, before the
~ program has the terminal; from then on INITFN does the same.
(DE %%HAND-OVER NIL
 (PROG NIL (INC NIL NIL) (READ) (INITFN @%%FAIL) (%%SHOW 2.)))

~ Evaluates a form as the program, and ends the job.
(DE %%RUN (%%FORM)
 (PROG NIL
	(%%HAND-OVER)
	(COND ((ATOM (ERRSET (EVAL %%FORM))) (%%FAIL)))
	(%%DONE)))

~ Evaluates the forms of a file.  Only LAP reads on in it; READ has the terminal.
~ READ cannot tell a file that ends from one that is cut short, so CMD:END follows it.
(DE %%EVALUATE (%%FILE)
 (PROG (%%FORM)
	(EVAL (APPEND @(INPUT %%SOURCE) %%FILE @(CMD: END)))
   NEXT	(INC @%%SOURCE NIL)
	(COND ((ATOM (SETQ %%FORM (ERRSET (READ))))
	       (%%COMPLAIN @"THE FILE CANNOT BE READ TO ITS END"))
	      ((EQ (SETQ %%FORM (CAR %%FORM)) @%%END) (INC NIL T) (RETURN NIL))
	      ((OR (ATOM %%FORM) (NOT (EQ (CAR %%FORM) @LAP))) (INC NIL NIL) (EVAL %%FORM))
	      (T (%%ASSEMBLE %%FORM IBASE BASE)))
	(GO NEXT)))

~ LAP is in octal, and its first use sets both radixes.
(DE %%ASSEMBLE (%%FORM IBASE BASE) (PROG2 (SETQ IBASE 8.) (EVAL %%FORM)))

(DE %%COMPLAIN (%%TEXT) (PROG NIL (%%SHOW 1.) (TERPRI (PRINC %%TEXT)) (%%FAIL)))

~ Reads expressions with a function, and prints their values.  An error ends only its own.
(DE %%CONVERSE (%%READER)
 (PROG (%%VALUE)
	(INITFN @%%AGAIN)
	(SETQ %%VALUE (ERRSET (EVAL (APPLY %%READER NIL))))
	(COND ((NOT (ATOM %%VALUE))
	       (COND ((NOT (EQUAL (CHRCT) (LINELENGTH NIL))) (TERPRI)))
	       (TERPRI (PRIN1 (CAR %%VALUE)))))
	(INITFN @%%AGAIN)))

(DE %%AGAIN NIL (PROG NIL NEXT (%%SHOW 2.) (%%CONVERSE %%READING) (GO NEXT)))
