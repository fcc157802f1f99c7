~ This folder lets MLISP run on a genuine LISP 1.6.  Its files stand in for what
~ our kernel has and that one lacks, and are compiled into the portable kit:
~
~	runtime.lsp	what the run-time functions call		goes into RUNFN2
~	repeat.lsp	interpreted loops			goes into RUNFN1
~	reader.lsp	what the translator calls		goes into MLISP
~	renames.lsp	turns the translator's calls to reader.lsp, as it is compiled
~
~ Each function does what the kernel's of the same name does.  A * marks them.

(DE *STRINGP (X) (AND (ATOM X) (NOT (NUMBERP X)) (EQ (CAR (EXPLODE X)) @/")))

~ MAKNAM reads its characters, so each needs a slash.
(DE *NAME (CHARACTERS) (MAKNAM (*SLASHED CHARACTERS)))

(DE *SLASHED (CHARACTERS)
 (PROG (DONE)
   NEXT	(COND ((NULL CHARACTERS) (RETURN (REVERSE DONE))))
	(SETQ DONE (CONS (CAR CHARACTERS) (CONS @// DONE)))
	(SETQ CHARACTERS (CDR CHARACTERS))
	(GO NEXT)))

(DE *NREVERSE (L) (REVERSE L))

(DE *ELEMENT (L N) (COND ((ATOM L) NIL) ((*LESS N 2) (CAR L)) (T (*ELEMENT (CDR L) (SUB1 N)))))

~ The genuine APPLY takes no macro, such as PLUS, and no FSUBR.
(DE *APPLY1 (X F) (EVAL (LIST F (LIST @QUOTE X))))
(DE *APPLY2 (X Y F) (EVAL (LIST F (LIST @QUOTE X) (LIST @QUOTE Y))))
