package language

import "strings"

// A Task is something that the host can have an image do with a source.
type Task int

// The tasks.
const (
	Exec Task = iota + 1
	// ExecCompiled is Compile and then Load, unless the language has a command of its own for it.
	ExecCompiled
	// Load runs what Translate or Compile has written.
	Load
	// LoadOurs is Load on the genuine images, for what our own system has written.
	LoadOurs
	Translate
	// Expand is Translate, with macros expanded.
	Expand
	// ToMLISP writes LISP as MLISP.
	ToMLISP
	Compile
	// Portable is Compile for a genuine LISP 1.6.
	Portable
	Check
	// Converse reads expressions from the terminal, and prints their values.
	Converse
	// Time translates for "bench", and marks the start and the end of that work.
	// The other two do so with the scanner that is written in LISP, and with the translator interpreted.
	Time
	TimeLISPScanner
	TimeInterpreted
)

// Passive returns the words that complete "the language cannot be".
func (t Task) Passive() string {
	switch t {
	case ExecCompiled, Compile:
		return "compiled"
	case Portable:
		return "compiled for a genuine LISP"
	case Translate:
		return "translated to LISP"
	case Expand:
		return "translated with its macros expanded"
	case ToMLISP:
		return "written as MLISP"
	case Converse:
		return "used from the terminal"
	case Check:
		return "checked without being run"
	case Time, TimeLISPScanner, TimeInterpreted:
		return "timed"
	}
	return "run"
}

// Runs reports whether the task runs the user's program.
func (t Task) Runs() bool { return t == Exec || t == ExecCompiled || t == Converse }

// Compiles reports whether the task uses the compiler.
func (t Task) Compiles() bool {
	return t == ExecCompiled || t == Compile || t == Portable || t == Check
}

// Can reports whether our own system can do a task in this language.
func (l *Language) Can(task Task) bool {
	_, found := l.Tasks[task]
	return found || task == ExecCompiled && l.Can(Compile)
}

// A Command is how one image does a task.
type Command struct {
	Image string
	// Core is the K that the image needs, or 0 for the usual amount.
	Core  int
	Forms func(source, result File) Forms
	// Retry, if it is not nil, is tried when Forms has failed. It may run the user's program.
	Retry func(source, result File) Forms
}

// Forms is LISP text for an image to evaluate.
type Forms string

// A File is a file of the machine, as a form whose value is the list of its device and its name.
// The host chooses these names, so a name of the user's never reaches the machine.
type File = Forms

// FileOn returns a file of a device.
func FileOn(device, name string) File { return Forms("@(" + device + ": " + name + ")") }

func call(function string, arguments ...Forms) Forms {
	words := []string{function}
	for _, argument := range arguments {
		words = append(words, string(argument))
	}
	return Forms("(" + strings.Join(words, " ") + ")")
}

// orFail ends the job in failure if the form gives NIL.
func orFail(form Forms) Forms { return call("OR", form, "(*EXIT T)") }

// library loads a file of SYS:.
func library(name string) Forms { return Forms("(*LOAD SYS: (" + name + " . LSP))") }

// RecordCompiler asks the compiler for its records, in any image that has it.
const RecordCompiler Forms = "(*RECORD %RECORDS)"

// CompileChecked makes the compiler put the checks of the checked mode in its code.
var CompileChecked = library("CHECKD") + arities

// Restartable returns the forms of a conversation, preceded by ones that start it again after control-C.
func Restartable(forms Forms) Forms {
	return "(DEFPROP %AGAIN (LAMBDA NIL " + forms + " (*EXIT NIL)) EXPR) (INITFN @%AGAIN)" + forms
}

// SetArguments sets !ARGS from a list in which each element is a number, or the character codes of a string.
func SetArguments(list Forms) Forms {
	return "(SETQ !ARGS (MAPCAR @(LAMBDA (%X) (COND ((ATOM %X) %X) (T (*NAME (MAPCAR @ASCII %X))))) @" + list + "))"
}
