~ What the translator tells a debugger, once the host has called (*RECORD &RECORDS).
~ kernel/debug.mac has the mechanism.  A translator's kinds of record are:
~
~	(f LINE)		f gives a form that starts on the line at which f was called
~	(f LINE COPY)		f gives a form that stands for its first argument
~	(f DEFINITION)		f takes a name and a LAMBDA, and defines a function of the user's
~	(NIL PROGRAM name)	the function of this name is the program itself.  So is
~				one whose name goes on with # and a number
~	(NIL BACKTRACK f v)	if the variable v is not NIL, f restores earlier stacks

(SETQ &RECORDS @((&EXPRESSION LINE) (&DEFINE DEFINITION) (NIL PROGRAM RESTART)))
