package language

import "pdp10/lisp16/syntax"

// All has the languages, in the order in which their images are built.
var All = []*Language{MLISP, LISP, mlisp2, MLISP69, lisp3600, lisp2, earlyMLISP2}

// MLISP is the language of AIM-135, and the default.
var MLISP = &Language{
	Name: "mlisp", Title: "MLISP", Folder: "mlisp", Extensions: []string{".mli"}, Syntax: syntax.MLISP, Assignment: "←",
	Reference:    []string{"mlisp", "lisp", "library"},
	Introduction: introduceMLISP,
	Samples:      []string{"mlisp/macro1.mli", "mlisp/pprint.mli", "mlisp/mexpr.mli"},
	Tasks: map[Task]Command{
		Exec:            in("mlisp", execMLISP),
		Load:            in("mlisp", loadMLISP),
		Translate:       in("mlispc", convert("@PRINT")),
		Expand:          in("mlispc", convert("@EXPAND")),
		Compile:         in("mlispc", convert("@COMPILE")),
		Portable:        in("mlispc", convert("@COMPILE")).after(library("PORTAB")),
		Check:           in("mlispc", checkMLISP),
		Converse:        always("mlisp", library("REPL")+"(*CONVERSE @*READ-MLISP)"),
		Time:            in("mlisp", func(source, _ File) Forms { return timeMLISP(source, "") + countUnread }),
		TimeLISPScanner: in("mlisp", timeMLISP).after("(SETQ &MACHINE NIL)"),
		TimeInterpreted: in("mlispc", timeMLISP).after(
			"(SETQ IBASE 8.) (*EACH-FORM @(KIT: MLISP) @(LAMBDA (F) (EVAL (*MACROEXPAND-DEFINITION F))))" +
				"(SETQ &MACHINE T) (DE &REDEFINING NIL NIL) (GC)"),
	},
	Original:     genuineMLISP,
	Record:       recordTranslator,
	RecordParts:  recordTranslator + recordParts("(&SIMPLE LINE) (&CHAIN LINE INFIX)"),
	Checked:      checkedMLISP,
	Evaluate:     evaluateMLISP,
	joinCompiled: joinMLISP("mlispc", "", "@*COMPILE"),
	joinChecked:  joinMLISP("mlispc", startCheck, "@*CHECK"),
	ReadIn:       readInMLISP,
}

// LISP is LISP 1.6.
var LISP = &Language{
	Name: "lisp", Title: "LISP 1.6", Folder: "lib", Extensions: []string{".lsp", ".lisp", ".lap"}, Syntax: syntax.LISP,
	Reference:    []string{"lisp", "library"},
	Introduction: "Type a form, such as (CONS @A @(B C)), to see its value. Numbers are octal, unless they end in a point.",
	Tasks: map[Task]Command{
		Exec:     in("lisp", execLISP),
		Load:     in("lisp", execLISP),
		Compile:  in("mlispc", compileLISP),
		Portable: in("mlispc", compileLISP).after(library("PORTAB")),
		Check:    in("mlispc", checkLISP),
		ToMLISP: in("mlisp", func(source, result File) Forms {
			return "(SETQ *BPS-GROWS T) (*LOAD SYS: (MEXPR . LAP)) (SETQ IBASE 8.)" + call("&MEXPR", source, result)
		}),
		Converse: always("lisp", library("REPL")+"(*CONVERSE @*READ-NOTED)"),
	},
	Original:     genuineLISP,
	Record:       "(*RECORD NIL)",
	Checked:      checkedLISP,
	Evaluate:     evaluateLISP,
	joinCompiled: joinLISP(compileLISP),
	joinChecked:  joinLISP(checkLISP),
	ReadIn:       func(source File) string { return string(call("*LOAD-LISP", source)) },
	Sources:      map[string][]string{"bigsrc": {"bignum.lsp"}, "bighed": {"bignum-head.lsp"}},
	Build: []BuildStep{
		{Does: "compiling the big integers", Image: "mlispc", Script: "lib/bignum-build.lsp"},
		{Does: "gathering them", Join: []string{"bigini.lsp", "bighed", "bigsrc.lap"}},
	},
}

var mlisp2 = &Language{
	Name: "mlisp2", Title: "MLISP2", Folder: "mlisp2", Extensions: []string{".m2"}, Syntax: syntax.MLISP, Assignment: "←",
	Reference:    []string{"mlisp2", "mlisp", "lisp", "library"},
	Introduction: introduceMLISP,
	Samples:      []string{"examples/queens.m2", "examples/money.m2"},
	Tasks: map[Task]Command{
		Exec:         in("mlisp2", execMLISP2),
		ExecCompiled: in("mlisp2", execMLISP2).after(startCompiling),
		Load:         in("mlisp2", func(source, _ File) Forms { return quiet + call("&RUN-TRANSLATION", source) }),
		Translate:    {Image: "mlisp2", Forms: translateMLISP2("@DEFINITIONS"), Retry: translateMLISP2("T")},
		Check:        {Image: "mlisp2", Forms: checkMLISP2("@DEFINITIONS"), Retry: checkMLISP2("T")},
		Converse:     always("mlisp2", "(SETQ &QUIET @NAMES)"+starPrompt+"(PARSE)"),
		Time: in("mlisp2", func(source, _ File) Forms {
			return "(TIME)" + quiet + call("&PARSE", source, "NIL @DEFINITIONS @(LAMBDA NIL (PROGRAM#) (TIME) "+countUnread+")")
		}),
	},
	Record: recordTranslator,
	RecordParts: recordParts("(&READ-CELL TOKEN) (PRIMARY# PHRASE &INPUT) (&WHOLE PHRASE &INPUT) (EXPRESSION# PHRASE &INPUT)" +
		"(*MACROEXPAND LINE COPY) (&DEFINE-FUNCTION DEFINITION)"),
	Checked:      checkedMLISP,
	TraceGrammar: library("GTRACE"),
	Evaluate:     evaluateMLISP2,
	joinChecked:  joinMLISP2,
	ReadIn: func(source File) string {
		return "BEGIN ?&PARSE(" + asMLISP(source) + ", NIL, T, 'PROGRAM?#); RETURN 'LOADED END;"
	},
	Sources: map[string][]string{
		"m2run": {"overview.lsp", "contexts.lsp", "input.lsp", "patterns.lsp", "starts.lsp", "items.lsp", "matching.lsp",
			"operators.lsp", "parse.lsp", "editor.lsp", "expected.lsp", "records.lsp", "../lib/complr/incore.lsp"},
		"laps":   {"../lib/lapvars.lsp", "../lib/lap.lsp"},
		"m2init": {"init.lsp"}, "m2boot": {"boot.mli"}, "mlisp2.m2": {"grammar.m2"}, "back.mac": {"back.mac"},
	},
	Build: []BuildStep{
		{Does: "compiling LAP and the run-time functions, for MLISP2", Image: "mlispc", Script: "mlisp2/build/runtime.lsp"},
		{Does: "translating MLISP2 by way of MLISP", Image: "mlispc", Script: "mlisp2/build/by-mlisp.lsp", Keys: "BACK\x1b"},
		{Does: "translating MLISP2 by itself", Image: "mlispc", Script: "mlisp2/build/by-itself.lsp", Keys: "BACK\x1b"},
		{Does: "checking that the two translations are the same", Same: []string{"first.lsp", "mlisp2.lsp"}},
		{Does: "building MLISP2", Save: "mlisp2"},
	},
}

// earlyMLISP2 is the edition before the manual. It runs in the same image.
var earlyMLISP2 = mlisp2.edition("mlisp2-early", "early MLISP2", library("EARLY"))

// MLISP69 is the language of AIM-84.
var MLISP69 = &Language{
	Name: "mlisp69", Title: "MLISP of 1969", Folder: "mlisp69", Extensions: []string{".m69"}, Syntax: syntax.MLISP, Assignment: ":=",
	Reference:    []string{"mlisp69", "lisp", "library"},
	Introduction: "Type an expression and a semicolon, such as 2 * 3 + 4; Operators have no precedence, and group to the right.",
	Samples:      []string{"examples/anagram.m69"},
	Tasks: map[Task]Command{
		Exec:      in("mlis69", execMLISP).after(quiet),
		Load:      in("mlis69", loadMLISP),
		Translate: in("mlis69", convert("@PRINT")).after(quiet),
		Compile:   in("mlis69", convert("@COMPILE")).after(quiet),
		Check:     in("mlis69", checkMLISP).after(quiet),
		Converse:  always("mlis69", quiet+library("REPL")+"(*CONVERSE @MTRANS)"),
		Time:      in("mlis69", func(source, _ File) Forms { return quiet + timeMLISP(source, "") + countUnread }),
	},
	Record:       recordTranslator,
	RecordParts:  recordTranslator + recordParts("(&SIMPLE LINE)"),
	Checked:      checked1969,
	Evaluate:     evaluateMLISP,
	joinCompiled: joinMLISP("mlis69", quiet, "@*COMPILE"),
	joinChecked:  joinMLISP("mlis69", quiet+startCheck, "@*CHECK"),
	ReadIn:       readInMLISP,
	Sources: map[string][]string{
		"m69": {"parser.lsp", "driver.lsp", "inline.lsp"}, "m69run": {"runtime.lsp", "loops.lsp"}, "m69tab": {"tables.lsp"},
	},
	Build: []BuildStep{
		{Does: "compiling the MLISP of 1969", Image: "lisp", Script: "mlisp69/build/compile.lsp"},
		{Does: "gathering its run-time functions", Join: []string{"util69", "m69run.lap", "setqs"}},
		{Does: "building MLIS69", Save: "mlis69"},
	},
}

var lisp3600 = &Language{
	Name: "lisp3600", Title: "LISP 3600", Folder: "lisp3600", Extensions: []string{".l36", ".deck"}, Syntax: syntax.Cards,
	Reference:    []string{"lisp3600"},
	Introduction: "Type a function and the list of its arguments, such as CONS (A (B C)). The arguments are not evaluated.",
	Tasks: map[Task]Command{
		Exec:     in("ls3600", func(source, _ File) Forms { return exitWith(call("&RUN", source)) }),
		Converse: always("ls3600", "(&RUN NIL)"),
	},
	Sources: map[string][]string{
		"l3600":  {"overview.lsp", "eval.lsp", "functions.lsp", "arithmetic.lsp", "cards.lsp", "listing.lsp"},
		"l36obj": {"objects.lsp"}, "wide": {"../lib/longs.lsp", "../lib/wide.lsp"},
	},
	Build: []BuildStep{
		{Does: "compiling LISP 3600", Image: "lisp", Script: "lisp3600/build/compile.lsp"},
		{Does: "building LS3600", Save: "ls3600"},
	},
}

var lisp2 = &Language{
	Name: "lisp2", Title: "LISP 2", Folder: "lisp2", Extensions: []string{".l2"}, Syntax: syntax.LISP2,
	Reference:    []string{"lisp2"},
	Introduction: "Type an expression and a semicolon, such as 2 + 3; The language is that of the LISP 2 Primer of 1965.",
	Tasks: map[Task]Command{
		Exec:      in("lisp2", func(source, _ File) Forms { return exitWith(call("LISP2", source, "NIL")) }),
		Load:      in("lisp2", func(source, _ File) Forms { return exitWith(call("RUNSTORED", source)) }),
		Translate: in("lisp2", translateLISP2),
		Check:     in("lisp2", translateLISP2),
		Converse:  always("lisp2", starPrompt+"(TOP)"),
	},
	Sources: map[string][]string{"l2tok": {"tokens.mli"}, "l2tran": {"translator.mli"}, "l2eval": {"evaluator.mli"}},
	Build: []BuildStep{
		{Does: "compiling LISP 2", Image: "mlispc", Script: "lisp2/build/compile.lsp"},
		{Does: "building LISP2", Save: "lisp2"},
	},
}

// CommonSample is a program that both our MLISP and the genuine one can read.
const CommonSample = "examples/logic.mli"

const introduceMLISP = "Type an expression and a semicolon, such as FOR NEW I ← 1 TO 3 COLLECT <I * I>; " +
	"Type _ for ←, or control-K and two keys for a sign: != gives ≠, and ox gives ⊗."
