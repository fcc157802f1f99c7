package system

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pdp10/tools/internal/batch"
)

// A Task is forms for an image to evaluate, on batch.Source and batch.Result.
type Task struct {
	Image, Forms string
	// Then, if set, is done afterwards, in a fresh image.
	Then *Task
}

func (t Task) then(next Task) Task {
	t.Then = &next
	return t
}

// A Language has a task for each thing that can be done with a file of it.
// One that cannot be done has no image.
type Language struct {
	Name       string
	Extensions []string
	// Exec runs the file, and ExecCompiled compiles it first.
	Exec, ExecCompiled Task
	// Translate writes LISP, Expand does so with macros expanded, and Compile writes LAP.
	Translate, Expand, Compile Task
	// Converse reads expressions from the terminal and prints their values.
	Converse Task
	// Read translates the file and does no more.
	Read Task
	// Samples are our own programs in it, as paths in lisp16.
	Samples []string
}

func task(image, forms string) Task {
	return Task{Image: image, Forms: strings.NewReplacer("SOURCE", "@"+batch.Source, "RESULT", "@"+batch.Result).Replace(forms)}
}

const (
	convert = "(OR (&CONVERT SOURCE RESULT @%s) (*EXIT T))"
	runLAP  = "(SETQ *BPS-GROWS T) (EVAL (CONS @*LOAD RESULT)) (BAKGAG T) (RESTART)"
)

// Languages are those of "exec --lang". The first is the default.
var Languages = []Language{
	{
		Name: "mlisp", Extensions: []string{".mli"},
		Exec:         task("mlisp", "(OR (&TRANSLATE SOURCE) (*EXIT T)) (BAKGAG T) (RESTART)"),
		ExecCompiled: task("mlispc", fmt.Sprintf(convert, "COMPILE")).then(task("mlisp", runLAP)),
		Translate:    task("mlispc", fmt.Sprintf(convert, "PRINT")),
		Expand:       task("mlispc", fmt.Sprintf(convert, "EXPAND")),
		Compile:      task("mlispc", fmt.Sprintf(convert, "COMPILE")),
		Converse:     task("mlisp", "(*LOAD SYS: (REPL . LSP)) (*CONVERSE @MTRANS)"),
		Read:         task("mlisp", "(OR (&TRANSLATE SOURCE) (*EXIT T))"),
		Samples:      []string{"mlisp/macro1.mli", "mlisp/pprint.mli", "mlisp/mexpr.mli"},
	},
	{
		Name: "lisp", Extensions: []string{".lsp", ".lisp", ".lap"},
		Exec: task("lisp", "(*LOAD SYS: (EXEC . LSP)) (BAKGAG T) (*EXEC SOURCE)"),
		ExecCompiled: task("mlispc", "(SETQ IBASE 8.) (*COMPILE SOURCE RESULT)").
			then(task("lisp", "(*LOAD SYS: (EXEC . LSP)) (BAKGAG T) (*EXEC RESULT)")),
		Compile:  task("mlispc", "(SETQ IBASE 8.) (*COMPILE SOURCE RESULT)"),
		Converse: task("lisp", "(*LOAD SYS: (REPL . LSP)) (*CONVERSE @READ)"),
	},
	{
		Name: "mlisp2", Extensions: []string{".m2"},
		Exec:         task("mlisp2", "(SETQ &QUIET T) (&PARSE SOURCE NIL T @PROGRAM#)"),
		ExecCompiled: task("mlisp2", "(SETQ &QUIET (SETQ &COMPILING T)) (&PARSE SOURCE NIL T @PROGRAM#)"),
		Translate:    task("mlisp2", "(SETQ &QUIET T) (&PARSE SOURCE RESULT @DEFINITIONS @PROGRAM#)"),
		Converse:     task("mlisp2", "(SETQ &QUIET @NAMES) (SETQ *PROMPT (COND ((*INTERACTIVE) 42.))) (PARSE)"),
		Read:         task("mlisp2", "(SETQ &QUIET T) (&PARSE SOURCE NIL @DEFINITIONS @PROGRAM#)"),
		Samples:      []string{"examples/queens.m2", "examples/money.m2"},
	},
	{
		Name: "mlisp69", Extensions: []string{".m69"},
		Exec:         task("mlis69", "(SETQ &QUIET T) (OR (&TRANSLATE SOURCE) (*EXIT T)) (BAKGAG T) (RESTART)"),
		ExecCompiled: task("mlis69", "(SETQ &QUIET T)"+fmt.Sprintf(convert, "COMPILE")).then(task("mlis69", runLAP)),
		Translate:    task("mlis69", "(SETQ &QUIET T)"+fmt.Sprintf(convert, "PRINT")),
		Compile:      task("mlis69", "(SETQ &QUIET T)"+fmt.Sprintf(convert, "COMPILE")),
		Converse:     task("mlis69", "(*LOAD SYS: (REPL . LSP)) (*CONVERSE @MTRANS)"),
		Read:         task("mlis69", "(SETQ &QUIET T) (OR (&TRANSLATE SOURCE) (*EXIT T))"),
		Samples:      []string{"examples/anagram.m69"},
	},
	{
		Name: "lisp3600", Extensions: []string{".l36", ".deck"},
		Exec:     task("ls3600", "(*EXIT (NOT (&RUN SOURCE)))"),
		Converse: task("ls3600", "(&RUN NIL)"),
	},
	{
		Name: "lisp2", Extensions: []string{".l2"},
		Exec:      task("lisp2", "(*EXIT (NOT (LISP2 SOURCE NIL)))"),
		Translate: task("lisp2", "(*EXIT (NOT (LISP2 SOURCE RESULT)))"),
		Converse:  task("lisp2", "(SETQ *PROMPT (COND ((*INTERACTIVE) 42.))) (TOP)"),
	},
}

// ToMLISP writes a file of LISP as MLISP.
var ToMLISP = task("mlisp", "(SETQ *BPS-GROWS T) (*LOAD SYS: (MEXPR . LAP)) (SETQ IBASE 8.) (&MEXPR SOURCE RESULT)")

// LanguageNames lists them for a message.
func LanguageNames() string {
	var names []string
	for _, l := range Languages {
		names = append(names, l.Name)
	}
	return strings.Join(names, ", ")
}

// FindLanguage returns the language of that name or, with no name, the one that a file's extension tells.
func FindLanguage(name, file string) (Language, error) {
	for _, l := range Languages {
		if strings.EqualFold(name, l.Name) || name == "" && slices.Contains(l.Extensions, strings.ToLower(filepath.Ext(file))) {
			return l, nil
		}
	}
	if name != "" {
		return Language{}, fmt.Errorf("--lang %s: use one of %s", name, LanguageNames())
	}
	return Languages[0], nil
}
