~ What the translator tells a debugger, once the host has called (*RECORD &RECORDS).
~ kernel/debug.mac has the mechanism.  A translator's kinds of record are:
~
~	(f LINE)		f gives a form that starts on the line at which f was called
~	(f LINE COPY)		f gives a form that stands for its first argument
~	(f DEFINITION)		f takes a name and a LAMBDA, and defines a function of the user's
~	(NIL PROGRAM name)	the function of this name is the program itself.  So is
~				one whose name goes on with # and a number
~	(NIL BACKTRACK f v)	if the variable v is not NIL, f restores earlier stacks
~
~ To link a listing to its source, the host puts each token on its own line, and adds rows of these kinds:
~
~	(f LINE INFIX)		f gives a form that starts with its first argument
~	(f TOKEN)		f reads a token, and gives its cell in a list of tokens
~	(f PHRASE v)		f gives a form for the tokens that it passes.  The variable v is the
~				next cell, whose CDR is NIL until its token has been read

(SETQ &RECORDS @((&EXPRESSION LINE) (&DEFINE DEFINITION) (NIL PROGRAM RESTART)))
