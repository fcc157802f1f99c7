package language

import "strings"

// This file has the forms that several rows of the table share.

// in returns a command for an image.
func in(image string, forms func(source, result File) Forms) Command {
	return Command{Image: image, Forms: forms}
}

// always returns a command that needs no files.
func always(image string, forms Forms) Command {
	return in(image, func(_, _ File) Forms { return forms })
}

// after returns the command with other forms before its own.
func (c Command) after(first Forms) Command {
	forms := c.Forms
	c.Forms = func(source, result File) Forms { return first + forms(source, result) }
	if retry := c.Retry; retry != nil {
		c.Retry = func(source, result File) Forms { return first + retry(source, result) }
	}
	return c
}

const (
	recordTranslator Forms = "(*RECORD &RECORDS)"
	// quiet stops a translator from printing the names that it defines.
	quiet      Forms = "(SETQ &QUIET T)"
	starPrompt Forms = "(SETQ " + PromptVariable + " (COND ((*INTERACTIVE) 42.)))"
)

// recordParts declares more rows of records. The variable keeps them from being collected.
func recordParts(rows Forms) Forms { return "(*RECORD (SETQ &PARTS @(" + rows + ")))" }

// PromptVariable is NIL while the user's program reads the terminal, and otherwise has the prompt.
const PromptVariable = "*PROMPT"

// countUnread writes, as the result, how much of the source has not been read.
var countUnread = library("UNREAD") + "(%UNREAD)"

// exitWith ends the job, in failure if the form gives NIL.
func exitWith(form Forms) Forms { return call("*EXIT", call("NOT", form)) }

func execLISP(source, _ File) Forms { return library("EXEC") + call("*EXEC", source) }

// startLISP prepares MLISPC to read a file of LISP: in octal, and in capitals if the file has none.
func startLISP(source File) Forms {
	return "(SETQ IBASE 8.) (INC (EVAL (CONS @INPUT " + source + ")) NIL) (SETQ *FOLD (*ALL-SMALL 32 12)) (INC NIL T) (*NOTE-LISTS T)"
}

func compileLISP(source, result File) Forms {
	return startLISP(source) + call("*COMPILE", source, result)
}

func execMLISP(source, _ File) Forms { return orFail(call("&TRANSLATE", source)) + "(RESTART)" }

func loadMLISP(source, _ File) Forms {
	return "(SETQ *BPS-GROWS T) (EVAL (CONS @*LOAD " + source + ")) (RESTART)"
}

// convert translates MLISP, and writes it in one of the ways that &CONVERT knows.
func convert(how Forms) func(source, result File) Forms {
	return func(source, result File) Forms { return orFail(call("&CONVERT", source, result, how)) }
}

var (
	arities = Script("mlisp/arities.lsp")
	// startCheck prepares to check one of the MLISPs.
	startCheck = library("CHECK") + arities + "(SETQ %INFIX T)"
	// These turn on the checks of lisp16/kernel/checked.mac.
	checkedLISP  Forms = "(*CHECKED) (*LOAD SYS: (ARITY . LSP)) (*CHECK-ARGUMENT @RPLACD 1) (*CHECK-ARGUMENT @*APPEND 2)"
	checked1969  Forms = "(*CHECKED) (*LOAD SYS: (ARITY . LSP)) (*CHECK-ARGUMENT @RPLACD 1) (*CHECK-ARGUMENT @*APPEND 4)"
	checkedMLISP       = checked1969 + Script("mlisp/checked.lsp") + arities
	// startCompiling makes MLISP2 compile each function before it runs.
	startCompiling = library("DYNAM") + "(*START-COMPILING) (SETQ &COMPILING T)"
)

func checkMLISP(source, _ File) Forms { return startCheck + convert("@*CHECK")(source, "NIL") }

func checkLISP(source, _ File) Forms {
	return library("CHECK") + startLISP(source) + call("*CHECK", source, "NIL")
}

// translateMLISP2 reads a file with &DEFINING set as given.
func translateMLISP2(how Forms) func(source, result File) Forms {
	return func(source, result File) Forms {
		return library("GCHECK") + quiet + call("&READ-ALL", source, result, how, "T")
	}
}

// printValueOf selects a source, and prints the value of the form that the reader makes of it.
func printValueOf(source File, reader Forms) Forms {
	return "(INC (EVAL (CONS @INPUT " + source + ")) NIL) (PRIN1 (EVAL ((LAMBDA (*FOLD) " + reader + ") T)))"
}

func evaluateLISP(expression string, source File) (string, Forms) {
	return expression + " \n", printValueOf(source, "(READ)")
}

func evaluateMLISP(expression string, source File) (string, Forms) {
	return expression + ";\n", printValueOf(source, "(MTRANS)")
}

func evaluateMLISP2(expression string, source File) (string, Forms) {
	text := "PRIN1(" + strings.TrimRight(expression, "; ") + "); _EOF_\n"
	return text, "(FLUSH)" + execMLISP2(source, "")
}

// timeMLISP translates between two calls of TIME, at which "bench" starts and stops its clock.
func timeMLISP(source, _ File) Forms {
	open := call("&OPEN", source)
	return "(TIME) " + open + " (SETQ *FOLD (*ALL-SMALL 37. 37.)) " + open + " " + orFail("(&PROGRAM)") + " (TIME)"
}

// asMLISP returns a file as MLISP writes it.
func asMLISP(file File) string { return strings.NewReplacer("@", "'", ":", "?:").Replace(string(file)) }

func readInMLISP(source File) string { return "?*LOAD?-MLISP(" + asMLISP(source) + ");" }

func execMLISP2(source, _ File) Forms { return quiet + call("&PARSE", source, "NIL T @PROGRAM#") }

func translateLISP2(source, result File) Forms { return exitWith(call("LISP2", source, result)) }

// edition returns a language that is l with some forms evaluated before each task. It has no files of its own to build.
func (l *Language) edition(name, title string, first Forms) *Language {
	e := *l
	e.Title = title
	e.Name, e.Extensions, e.Sources, e.Build, e.Tasks = name, nil, nil, nil, map[Task]Command{}
	for task, command := range l.Tasks {
		e.Tasks[task] = command.after(first)
	}
	e.joinChecked = func(parts []Part) Command { return l.joinChecked(parts).after(first) }
	return &e
}
