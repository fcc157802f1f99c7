package explain

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// A Fault is an error in the user's terms.
type Fault struct {
	Place         places.Place
	Message, Hint string
}

// lispMessage returns what LISP is about to print, and whether the object in A goes before it.
// On the stack are two return addresses, and then the UUO or the string of the error.
func (t *Tracker) lispMessage() (message string, withObject bool) {
	const plainError = 0o20
	l := t.lisp
	w := t.c.Read(l.Cdr(inspect.P) - 2)
	if w.Left() == 0 {
		return strings.Trim(l.Show(w.Right(), 200), `"`), true
	}
	for a := w.Right(); !strings.Contains(message, "\x00"); a++ {
		message += string(text.Unpack([]cpu.Word{t.c.Read(a)}))
	}
	return message[:strings.IndexByte(message, 0)], w.Opcode() != plainError
}

// spellings are the names by which a user may know a function that the system calls.
var spellings = map[string][]string{
	"*PLUS": {"PLUS", "ADD1"}, "ADD1": {"PLUS", "ADD1"}, "*DIF": {"DIFFERENCE", "SUB1", "MINUS"}, "SUB1": {"DIFFERENCE", "SUB1"},
	"*TIMES": {"TIMES"}, "*QUO": {"QUOTIENT"}, "*APPEND": {"APPEND"}, "*NCONC": {"NCONC"}, "*EVAL": {"EVAL"}, "XCONS": {"CONS"},
	"*LESS": {"LESSP", "MINUSP"}, "*GREAT": {"GREATERP"}, "&BEYOND": {"FOR"}, "&STEP": {"FOR"},
	"&FOR": {"FOR"}, ":FORLOOP": {"FOR"}, ":FORDO": {"FOR"}, ":FORLIST": {"FOR"}, "&WHILE": {"WHILE"}, "&DO": {"DO"},
	"&INDEX": {"[ ]"}, "*ELEMENT": {"[ ]"}, "&REPLACE": {"[ ] ←"}, "&VECTOR": {"⊗"}, "&VECTOR1": {"⊗"}, "&DECOMPOSE": {"←⊗"},
}

// operation returns the name of what the innermost frame was doing, or "".
func (t *Tracker) operation(f Frame) string {
	l, name := t.lisp, ""
	if f.form != 0 {
		name = l.Name(l.Car(f.form))
	} else if f.pc != 0 {
		name = t.compiledOperation(f.pc)
	}
	if names := spellings[name]; names != nil && f.Place.Known() {
		written := slices.IndexFunc(names, func(n string) bool { return strings.Contains(strings.ToUpper(f.Place.Code()), n) })
		return names[max(written, 0)]
	} else if inspect.IsInternal(name) {
		return ""
	}
	return name
}

// compiledOperation returns the name of what a word of compiled code does.
func (t *Tracker) compiledOperation(pc cpu.Addr) string {
	const add, subtract, compare, firstCall, lastCall, jrst, pushj, hlrz, hrrz = 1, 2, 3, 0o34, 0o37, 0o254, 0o260, 0o554, 0o550
	switch w := t.c.Read(pc); {
	case w.Opcode() == compare: // the condition is in the next instruction
		return []string{"EQUAL", "*LESS", "ZEROP", "*GREAT"}[t.c.Read(pc+1).Opcode()&3]
	case w.Opcode() == add && t.lisp.Show(w.Right(), 9)[0] == '-':
		return "*DIF"
	case w.Opcode() >= firstCall && w.Opcode() <= lastCall:
		return t.lisp.Name(w.Right())
	case w.Opcode() == jrst, w.Opcode() == pushj:
		functions, _ := t.lisp.Functions()
		return functions.Label(w.Right())
	default:
		return map[int]string{add: "*PLUS", subtract: "*DIF", hlrz: "CAR", hrrz: "CDR"}[w.Opcode()]
	}
}

var (
	lispSuffix = regexp.MustCompile(` - [A-Z]+$`)
	predicate  = regexp.MustCompile(`^(STACK IS|IS|HAS|NEEDS|CANNOT) `) // a message whose subject is the object
)

// Fault describes the Error or the Throw that the tracker has just seen.
func (t *Tracker) Fault(event Event, frames []Frame) Fault {
	l, f := t.lisp, frames[0]
	if i := slices.IndexFunc(frames, func(f Frame) bool { return f.Place.Known() }); i > 0 {
		f.Place = frames[i].Place
	}
	fault, object := Fault{Place: f.Place}, l.Show(l.Cdr(acA), 60)
	if event == Throw {
		fault.Message = object + " WAS GIVEN TO ERR OUTSIDE ANY ERRSET"
		return fault
	}
	message, withObject := t.lispMessage()
	operation := t.operation(f)
	short, given := lispSuffix.ReplaceAllString(message, ""), ""
	if operation = cmp.Or(operation, strings.TrimPrefix(message[len(short):], " - ")); operation != "" && !strings.HasPrefix(short, "STACK") {
		given = ", given to " + operation
	}
	switch short {
	case "UNBOUND VARIABLE", "UNDEFINED FUNCTION", "UNDEFINED PROG TAG-GO":
		for _, a := range t.active { // the arguments of a DEFUN fail before it does
			if _, kind := l.Definition(l.Car(a.form)); a.form != 0 && kind == "" && modernLISP[l.Name(l.Car(a.form))] != "" && a.place.Source.Syntax == text.LISP {
				short, object, f.Place = "UNDEFINED FUNCTION", l.Name(l.Car(a.form)), a.place
				break
			}
		}
		if fault.Message = short + ": " + object; f.Place.Known() {
			fault.Place, _ = f.Place.Find(object)
			fault.Hint = cmp.Or(nameHint(object, fault.Place), commentHint(fault.Place), t.suggest(short, object, frames))
		}
	case "NON-NUMERIC ARGUMENT":
		fault.Message = short + ": " + object + given
	case "ILL MEM REF":
		fault.Message = short + ": " + l.Show(t.badRef, 60) + given
		fault.Hint = "a number has no CAR or CDR: a list is wanted here"
	case "ZERO DIVISOR", "INTEGER OVERFLOW", "FLOATING OVERFLOW", "NON-INTEGRAL OPERAND":
		if fault.Message = short + given; len(t.operands) == 2 {
			fault.Message = short + ": " + l.Show(t.operands[0], 30) + " and " + l.Show(t.operands[1], 30) + given
		}
	case "TOO FEW ARGUMENTS SUPPLIED", "TOO MANY ARGUMENTS SUPPLIED":
		fault.Message = short + ": " + t.countArguments(f, operation)
	case "PUSHDOWN CAPACITY EXCEEDED":
		fault.Message, fault.Hint = short, "the recursion is too deep: has it a case that ends it?"
	default:
		if operation == object {
			given = ""
		}
		if fault.Message = message; withObject && predicate.MatchString(short) {
			fault.Message = object + " " + short + given
		} else if withObject {
			fault.Message = short + ": " + object + given
		}
	}
	return fault
}

func (t *Tracker) countArguments(f Frame, operation string) string {
	l := t.lisp
	if lambda, kind := l.Definition(l.Car(f.form)); f.form != 0 && kind == "EXPR" {
		return fmt.Sprintf("%s takes %d, and is given %d", operation, len(l.Elements(l.Car(l.Cdr(lambda)))), len(l.Elements(f.form))-1)
	}
	return "in a call made by " + cmp.Or(operation, "this line")
}

// suggest returns a hint of the known name that is most like an unknown one.
func (t *Tracker) suggest(message, name string, frames []Frame) string {
	var names []string
	for _, v := range append(frames[0].Arguments, frames[0].Locals...) {
		if message == "UNBOUND VARIABLE" {
			names = append(names, v.Name)
		}
	}
	if message != "UNDEFINED PROG TAG-GO" {
		names = append(names, Known(t.lisp, message == "UNDEFINED FUNCTION")...)
	}
	return didYouMean(name, names)
}

// Known returns the names that a user may call, or else use as variables: first those that were made last.
func Known(lisp *inspect.Program, functions bool) (names []string) {
	atoms := lisp.Atoms()
	for name, atom := range atoms {
		if _, kind := lisp.Definition(atom); !inspect.IsInternal(name) && !strings.HasSuffix(name, "#") && name != "!LOAD" &&
			(functions && kind != "" || !functions && lisp.HasValue(atom)) {
			names = append(names, name)
		}
	}
	interpreted := func(name string) bool {
		_, kind := lisp.Definition(atoms[name])
		return strings.HasSuffix(kind, "EXPR")
	}
	slices.SortFunc(names, func(a, b string) int {
		if interpreted(a) != interpreted(b) {
			return map[bool]int{true: -1, false: 1}[interpreted(a)]
		}
		return cmp.Compare(atoms[b], atoms[a])
	})
	return names
}
