package explain

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/diagnose/backtrace"
	"pdp10/tools/internal/diagnose/hint"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// A Problem is an error or a warning, in the terms of the user's source.
type Problem struct {
	srcmap.Position
	// Column is 0 if it is not known.
	Column        int
	Warning       bool
	Message, Hint string
	// Unknown is the name that a warning of an undefined function or an undeclared variable is about.
	Unknown string
	// Redefined is the name that a warning of a redefinition is about.
	Redefined string
}

// report returns the problem's message, its line of source, and any hint.
func (p Problem) report() string {
	const longestLine = 300
	line := []rune(strings.TrimSpace(p.Text()))
	s := fmt.Sprintf("%v: %s\n  %s\n", p.Position, p.Message, string(line[:min(len(line), longestLine)]))
	if p.Hint != "" {
		s += "hint: " + p.Hint + "\n"
	}
	return s
}

const objectWidth = 60

// A fault is an error of LISP, and what the program was doing at the time.
type fault struct {
	guest.Error
	lisp    *guest.Program
	tracker *backtrace.Tracker
	sources *srcmap.Map
	frames  []backtrace.Frame
	// origin is the innermost form of the user's. Its operator is "" if the error is in some function that it has called.
	origin srcmap.Origin
}

// Describe explains the Error that a tracker has just seen. The position is unknown if none of the user's code is active.
func Describe(t *backtrace.Tracker, sources *srcmap.Map) Problem {
	return newFault(t, sources, t.Frames(), srcmap.Position{}).problem()
}

// newFault takes the error that a tracker has just seen. The position otherwise is used if no frame has one.
func newFault(t *backtrace.Tracker, sources *srcmap.Map, frames []backtrace.Frame, otherwise srcmap.Position) fault {
	f := fault{Error: t.Program().Error(), lisp: t.Program(), tracker: t, sources: sources, frames: frames}
	f.origin = frames[0].Origin
	if !f.origin.Known() {
		f.origin = srcmap.Origin{Position: cmp.Or(innermostPosition(frames), otherwise)}
	}
	return f
}

func innermostPosition(frames []backtrace.Frame) srcmap.Position {
	for _, f := range frames {
		if f.Known() {
			return f.Position
		}
	}
	return srcmap.Position{}
}

// inside returns a remark for a message if the innermost function has no line, so that the line shown is only a caller's.
func inside(frames []backtrace.Frame) string {
	if f := frames[0]; !f.Known() && f.Name != "" {
		return ", inside " + f.Name
	}
	return ""
}

// operation returns the name, as the user knows it, of the function that was given the faulty object; or "".
func (f fault) operation() string {
	if !f.origin.Known() {
		return f.Giver
	}
	name := language.Spelling(f.origin.Operator, f.origin.Code())
	if !f.sources.IsUsers(name) {
		return f.Giver
	}
	return name
}

func (f fault) givenTo() string {
	if name := f.operation(); name != "" {
		return ", given to " + name
	}
	return ""
}

// predicate matches a message that continues a sentence which the object begins.
var predicate = regexp.MustCompile(`^(STACK IS|IS|HAS|NEEDS|CANNOT) `)

func (f fault) problem() Problem {
	p := Problem{Position: f.origin.Position}
	object := f.lisp.Show(f.Object, objectWidth)
	switch f.Code {
	case guest.UnboundVariable, guest.UndefinedFunction, guest.UndefinedTag:
		p = f.unknownName(object)
	case guest.NotANumber:
		p.Message, p.Hint = f.Text+": "+object+f.givenTo(), headerHint(f.Object)
	case guest.BadReference:
		trapped := f.tracker.Trapped
		p.Message, p.Hint = f.Text+": "+f.lisp.Show(trapped, objectWidth)+f.givenTo(), headerHint(trapped)
		if guest.IsInum(trapped) {
			p.Hint = "a number has no CAR or CDR: a list is wanted here"
		}
	case guest.ArithmeticError:
		if f.Text == "INTEGER OVERFLOW" && f.lisp.OffersBigIntegers() {
			p.Hint = "for integers of any size, first call BIGINIT"
		}
		p.Message = f.Text + f.operands() + f.givenTo()
	case guest.WrongArgumentCount:
		p.Message = f.Text + ": " + f.argumentCounts()
	case guest.StackFull:
		p.Message, p.Hint = f.Text, "the recursion is too deep: has it a case that ends it?"
	default:
		p.Message = f.otherMessage(object)
		if f.HasObject {
			p.Hint = headerHint(f.Object)
		}
	}
	p.Message += inside(f.frames)
	return p
}

const carOfAtomHint = "#777777 is what CAR gives for an atom"

func headerHint(a cpu.Addr) string {
	if guest.IsHeader(a) {
		return carOfAtomHint
	}
	return ""
}

func (f fault) otherMessage(object string) string {
	given := f.givenTo()
	if f.operation() == object || strings.HasPrefix(f.Text, "STACK") {
		given = ""
	}
	switch {
	case !f.HasObject && f.Giver != "":
		return f.Text + " - " + f.Giver
	case !f.HasObject:
		return f.Text
	case predicate.MatchString(f.Text):
		return object + " " + f.Text + given
	}
	return f.Text + ": " + object + given
}

func (f fault) operands() string {
	var shown []string
	for _, operand := range f.tracker.Operands {
		shown = append(shown, f.lisp.Show(operand, objectWidth/2))
	}
	if shown == nil {
		return ""
	}
	return ": " + strings.Join(shown, " and ")
}

func (f fault) argumentCounts() string {
	name, takes := f.origin.Operator, -1
	if lambda, kind := f.lisp.Definition(f.lisp.Atom(name)); kind == "EXPR" {
		takes = len(f.lisp.Elements(f.lisp.Nth(lambda, 1)))
	} else if r := f.sources.Routines[name]; r != nil {
		takes = len(r.Parameters)
	}
	if takes < 0 || takes == f.origin.Given {
		return "in a call made by " + cmp.Or(f.operation(), "this line")
	}
	return fmt.Sprintf("%s takes %d, and is given %d", name, takes, f.origin.Given)
}

func (f fault) unknownName(name string) Problem {
	at := f.origin.Position
	for _, form := range f.tracker.Forms() { // the arguments of a DEFUN fail before it does
		if form.Source.Language != language.LISP || !hint.IsModernLISP(form.Operator) {
			continue
		}
		if _, kind := f.lisp.Definition(f.lisp.Atom(form.Operator)); kind == "" {
			f.Code, f.Text, name, at = guest.UndefinedFunction, "UNDEFINED FUNCTION", form.Operator, form.Position
			break
		}
	}
	p := Problem{Message: f.Text + ": " + name}
	if at.Known() {
		p.Position, _ = at.Find(name)
		p.Hint = cmp.Or(hint.ForName(name, p.Position), hint.ForComment(p.Position), hint.DidYouMean(name, f.candidates()))
	}
	return p
}

// candidates returns the names that an unknown name may have been meant for, the likeliest first.
func (f fault) candidates() (names []string) {
	switch f.Code {
	case guest.UndefinedFunction:
		return hint.Functions(f.lisp)
	case guest.UnboundVariable:
		for _, v := range slices.Concat(f.frames[0].Arguments, f.frames[0].Locals) {
			names = append(names, v.Name)
		}
		return append(names, hint.Variables(f.lisp)...)
	}
	return nil
}
