package language

import (
	"strings"

	"pdp10/lisp16"
)

// The genuine images have no batch entry. lisp16/original/driver.lsp defines the functions
// that their tasks call, and tells how the host follows them by the console lights.

// OriginalKeys returns what is typed at a genuine image to start a task.
func OriginalKeys(image string) string {
	const readTask = "(INC (INPUT %%BATCH CMD: BATCH) NIL) (%%FAIL)"
	if image == "lisp" { // it gets 4K of full words, 16K for programs, and stacks of 4K and 8K
		return "Y10000 40000 10000 20000  " + readTask
	}
	return readTask
}

// OriginalMends returns the forms that correct the defects with which a genuine image was saved.
func OriginalMends(image string) Forms { return Script("original/mend-" + image + ".lsp") }

const (
	// OriginalEnd is the file that the driver reads after a source.
	OriginalEnd = "%%END"
	// OriginalAgain is typed after control-C and REENTER, to go on with a conversation.
	OriginalAgain = "(%%AGAIN)"
)

// Script returns a file of lisp16 without indentation and whole-line comments, which LISP
// would take time to read. It returns "" if there is no such file.
func Script(path string) Forms {
	source, _ := lisp16.Sources.ReadFile(path)
	return Forms(Uncommented(source))
}

// Uncommented returns LISP without indentation and whole-line comments.
func Uncommented(source []byte) (text []byte) {
	for line := range strings.Lines(string(source)) {
		if trimmed := strings.TrimSpace(line); trimmed != "" && trimmed[0] != '~' {
			text = append(text, strings.TrimLeft(line, " \t")...)
		}
	}
	return text
}

// onOwnDevice runs a form that reads and writes only DSK:, by giving that atom the name of the job's own device.
func onOwnDevice(image string, form Forms) Command {
	return always(image, "(PUTPROP @DSK: (GET @OUT: @PNAME) @PNAME)\n(PROG NIL (%%SHOW 1.) "+form+" (%%DONE))")
}

func runGenuine(form Forms) Forms { return call("%%RUN", "@"+form) }

func selectGenuine(source File) Forms {
	return "(INC (EVAL (CONS @INPUT (CONS @%%SOURCE " + source + "))) NIL)"
}

func converseGenuine(reader Forms) Forms {
	return "(PROG NIL (SETQ %%READING " + reader + ") (%%HAND-OVER) (%%AGAIN))"
}

var execGenuine = in("lisp", func(source, _ File) Forms { return runGenuine(call("%%EVALUATE", source)) })

var genuineLISP = map[Task]Command{
	Exec:     execGenuine,
	Load:     execGenuine,
	Compile:  onOwnDevice("complr", "(COMPL TEXT)"),
	Converse: always("lisp", converseGenuine("@READ")),
}

var genuineMLISP = map[Task]Command{
	Exec: in("mlisp", func(source, _ File) Forms {
		return `(PROG (%%PROGRAM) ` + selectGenuine(source) + `
(%%SHOW 1.)
(COND ((ATOM (SETQ %%PROGRAM (ERRSET (MTRANS)))) (%%COMPLAIN @"THE TRANSLATION STOPS HERE"))
((NOT (ZEROP &ERRORCNT)) (%%FAIL)))
(INC NIL T)
(PUTPROP @RESTART (LIST @LAMBDA NIL (CAR %%PROGRAM)) @EXPR)
(%%RUN @(RESTART)))`
	}),
	Translate: onOwnDevice("mlisp", "(MLISP TEXT NIL)"),
	Compile:   onOwnDevice("mlispc", "(MLISP TEXT T)"),
	// The image has little room for code. It gets 20K more of core, whose first 4K
	// are left for LISP's buffers; but DEPOSIT reaches only the first 64K.
	Load: {Image: "mlisp", Core: 44, Forms: func(source, _ File) Forms {
		return `(COND ((*LESS (EXAMINE 36.) 45056.)
(%%CORE (NUMVAL (*PLUS (EXAMINE 36.) 20480.)))
(SETQ BPORG (*DIF (SETQ LAPORG (SETQ BPEND (EXAMINE 36.))) 16383.))))
` + runGenuine(call("PROG2", call("%%EVALUATE", source), "(RESTART)"))
	}},
	LoadOurs: in("lisp", func(source, _ File) Forms {
		return runGenuine(call("PROG NIL (%%EVALUATE @(KIT: UTILS))", call("%%EVALUATE", source), "(RESTART)"))
	}),
	Converse: always("mlisp", `(DE %%TRANSLATION NIL
(PROG (%%FORM)
(SETQ %%FORM (ERRSET (MTRANS)))
(SCANRESET)
(RETURN (COND ((OR (ATOM %%FORM) (NOT (ZEROP &ERRORCNT))) (ERR NIL)) (T (CAR %%FORM))))))
`+converseGenuine("@%%TRANSLATION")),
	// The two changes of the lights tell "bench" where to start and stop its clock.
	Time: in("mlisp", func(source, _ File) Forms {
		return `(PROG NIL (%%SHOW 1.) ` + selectGenuine(source) + ` (MTRANS) (%%SHOW 1.)
(COND ((ZEROP &ERRORCNT) (%UNREAD) (%%DONE)) (T (%%FAIL))))`
	}),
}
