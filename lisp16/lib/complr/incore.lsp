~ Compiling straight into core.  Only MLISP2 does that, for its patterns, so only its image has this file.

(DECLARE
 (SPECIAL %OWNED %CALLED %MARKED %REFLECTS %EXITS %UNITS %NAME %QUIET %HOOK *CLASSIC)
 (*EXPR %DELIVER %UNFLAG))

~ Compiles and assembles a list of DEFPROP forms, as *CLASSIC would, with no warnings.
(DE *COMPILE-IN-CORE (FORMS)
 (PROG (%OWNED %CALLED %MARKED %REFLECTS %EXITS %UNITS %NAME %QUIET %HOOK *CLASSIC)
	(SETQ %QUIET (SETQ *CLASSIC T))
	(MAPC @%SURVEY-AND-KEEP FORMS)
	(MAPC (FUNCTION (LAMBDA (UNIT) (%DELIVER UNIT @*LAP))) (*NREVERSE %UNITS))
	(%UNFLAG %CALLED @%CALLED)))
