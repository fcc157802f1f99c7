~ What the compiler tells a debugger, once the host has called (*RECORD %RECORDS).
~ kernel/debug.mac has the mechanism.  From these records the host learns the line
~ of each word of code, and where the variables are at each call.  The kinds are:
~
~	(f SURVEY)		f takes a top-level form of the source
~	(f FORM)		f takes a form as its third argument, and gives its tree
~	(f ROUTINE)		f takes (name kind variables . tree), and gives its LAP
~	(f TREE code)		f takes a tree, and adds its items to the front of the list code
~	(f CALL code stack)	f adds a call.  The atoms in stack name the words on P, top first
~	(f WARNING quiet name)	f takes (subject . text) and, unless quiet is set, prints one
~				line about the function name
~	(f UNDEFINED)		a warning that f gives is about each call of its argument
~	(f UNDECLARED)		a warning that f gives is about a free variable

(SETQ %RECORDS
      @((%SURVEY SURVEY) (%PREPARE-CALL FORM) (%GENERATE ROUTINE)
	(%COMPILE TREE %CODE) (%TEST TREE %CODE) (%LOAD TREE %CODE) (%CALL CALL %CODE %STACK)
	(%WARN WARNING %QUIET %NAME) (%WARN-IF-UNDEFINED UNDEFINED) (%FREE-VARIABLE UNDECLARED)))
