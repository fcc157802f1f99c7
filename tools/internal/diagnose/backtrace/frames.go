package backtrace

import (
	"cmp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// A Frame is a call of one of the user's functions. A frame with no name is the program itself.
type Frame struct {
	Name string
	// Origin is the form that the call has reached.
	srcmap.Origin
	Arguments, Locals []Variable

	activity
	calling cpu.Addr // in compiled code, the depth of the return address of the call that the frame is making
}

// Depth returns the place of the call on the regular stack.
func (f Frame) Depth() cpu.Addr { return f.depth }

// A Variable has its value as an object, or else as text.
type Variable struct {
	Name  string
	Value cpu.Addr
	Text  string
}

const valueWidth = 40

// Show returns "X = 1".
func (v Variable) Show(lisp *guest.Program, width int) string {
	return v.Name + " = " + cmp.Or(v.Text, lisp.Show(v.Value, width))
}

// Heading returns "F (X = 1, Y = 2)".
func (f Frame) Heading(lisp *guest.Program) string {
	var arguments []string
	for _, v := range f.Arguments {
		arguments = append(arguments, v.Show(lisp, valueWidth))
	}
	if arguments == nil {
		return cmp.Or(f.Name, "the program")
	}
	return f.Name + " (" + strings.Join(arguments, ", ") + ")"
}

// Frames returns the active frames, the innermost first. The stacks say which they are,
// and the tracker adds what it has seen. There is always at least one.
func (t *Tracker) Frames() []Frame {
	stack := t.lisp.Stack()
	frames := append(t.interpreted(stack), t.compiled(stack)...)
	slices.SortStableFunc(frames, func(a, b Frame) int { return cmp.Compare(a.depth, b.depth) })
	t.addForms(frames)
	slices.Reverse(frames)
	for i := range frames {
		f := &frames[i]
		mayBeShown := i <= innerShown+outerShown+2 || i >= len(frames)-outerShown-3
		if i > 0 && mayBeShown && f.form == 0 && f.routine == nil {
			f.Origin = srcmap.Origin{Position: t.findCall(*f, frames[i-1].Name)}
		}
	}
	for i := range frames {
		if f := &frames[i]; t.sources.IsProgram(f.Name) {
			f.Name = ""
		}
	}
	if last := len(frames) - 1; last > 0 && frames[last-1].Name == "" && !frames[last].Known() {
		return frames[:last] // the top level has only started the program
	}
	return frames
}

// addForms gives each interpreted frame the innermost form that the tracker has seen in it. The outermost frame is first.
func (t *Tracker) addForms(frames []Frame) {
	next := 0
	for _, a := range t.active {
		for next+1 < len(frames) && frames[next+1].depth <= a.depth {
			next++
		}
		f := &frames[next]
		isOwnCall := a.depth == f.depth && a.atom == f.atom
		if f.routine == nil && a.routine == nil && (a.form != 0 || isOwnCall) {
			f.Origin, f.form = cmp.Or(t.originOf(a), f.Origin), a.form
			f.entered = cmp.Or(f.entered, a.entered)
		}
	}
}

// interpreted returns the top level, and then the user's interpreted functions.
func (t *Tracker) interpreted(stack []guest.Frame) []Frame {
	variablesOf, frames := t.variableFinder(), []Frame{{}}
	for _, f := range stack {
		variables, others := variablesOf(f.Bindings)
		if f.Kind == guest.Interpreted && t.isUsers(f, len(variables) > 0, others) {
			name := cmp.Or(t.lisp.Name(f.Function), "LAMBDA")
			frames = append(frames, Frame{Name: name, Arguments: variables, activity: activity{depth: f.Depth, atom: f.Function}})
		} else if len(frames) > 1 || !others {
			last := &frames[len(frames)-1]
			last.Locals = append(last.Locals, variables...)
		}
	}
	return frames
}

// variableFinder returns a function that picks the user's variables from some bindings, and reports whether there are others.
func (t *Tracker) variableFinder() func([]guest.Binding) (variables []Variable, others bool) {
	names, users := map[cpu.Addr]string{}, map[string]bool{}
	for name, atom := range t.lisp.Atoms() {
		names[t.lisp.Cell(atom)] = name
	}
	return func(bindings []guest.Binding) (variables []Variable, others bool) {
		for _, b := range bindings {
			name := names[b.Cell]
			if _, asked := users[name]; !asked {
				users[name] = t.sources.IsUsers(name)
			}
			if users[name] {
				variables = append(variables, Variable{Name: name, Value: b.Value})
			} else {
				others = true
			}
		}
		return variables, others
	}
}

// isUsers reports whether an interpreted function is the user's. The source map knows those that
// have come from a source. One that the program has built is judged by its name and its variables.
func (t *Tracker) isUsers(f guest.Frame, usersVariables, otherVariables bool) bool {
	name := t.lisp.Name(f.Function)
	lambda, _ := t.lisp.Definition(f.Function)
	at, seen := slices.BinarySearchFunc(t.active, f.Depth, func(a activity, depth cpu.Addr) int { return cmp.Compare(a.depth, depth) })
	switch {
	case seen && t.active[at].atom == f.Function && t.active[at].origin.Known():
		return true
	case name == "" || name == "LAMBDA":
		return usersVariables && !otherVariables
	case t.sources.Of(t.c, t.lisp.Cdr(lambda)).Known(), t.sources.Definition(name).Known():
		return true
	case t.sources.InImage(t.c, lambda):
		return false
	}
	return !language.IsMarked(name) && (usersVariables || !otherVariables)
}

// compiled returns the user's compiled functions: those that the tracker has seen,
// and those that it has not, but which have a return address on the stack.
func (t *Tracker) compiled(stack []guest.Frame) (frames []Frame) {
	for _, a := range t.active {
		if a.routine != nil {
			frames = append(frames, Frame{Name: shownName(a.routine), Origin: a.origin, activity: a})
		}
	}
	tracked, next, handWritten := len(frames), 0, t.lapFinder()
	for _, f := range stack {
		if f.Kind != guest.Return || int(f.Call) >= len(t.words) || !isCall(t.c.Read(f.Call)) {
			continue
		}
		w := t.words[f.Call]
		if w.routine == nil {
			frames = append(frames, handWritten(f)...)
			continue
		}
		for next < tracked && frames[next].depth < f.Depth {
			next++
		}
		i := next - 1
		if i < 0 || frames[i].routine != w.routine || frames[i].calling != 0 {
			i = len(frames)
			frames = append(frames, Frame{Name: shownName(w.routine), Origin: w.routine.Words[w.offset],
				activity: activity{depth: f.Depth - 1, routine: w.routine}})
		}
		frames[i].Arguments, frames[i].calling = t.argumentsAtCall(w, f.Depth), f.Depth
	}
	return frames
}

func shownName(r *srcmap.Routine) string {
	if r.Anonymous {
		return "LAMBDA"
	}
	return r.Name
}

func isCall(w cpu.Word) bool {
	const pushj, lastUUO = 0o260, 0o37
	return w.Opcode() == pushj || w.Opcode() <= lastUUO
}

// argumentsAtCall reads a routine's arguments from under the return address of a call that it has made.
func (t *Tracker) argumentsAtCall(w word, depth cpu.Addr) (arguments []Variable) {
	for _, name := range w.routine.Parameters {
		v := Variable{Name: name, Text: "?"} // the code has had no need to keep it
		if at := slices.Index(w.routine.Stacks[w.offset], name); at >= 0 {
			v = Variable{Name: name, Value: t.lisp.StackWord(depth - 1 - cpu.Addr(at)).Right()}
		}
		arguments = append(arguments, v)
	}
	return arguments
}

// lapFinder returns a function that gives the frame for a return address, if that is in a function of a LAP source.
func (t *Tracker) lapFinder() func(guest.Frame) []Frame {
	functions, _ := t.lisp.Functions()
	return func(f guest.Frame) []Frame {
		owner, found := functions.Before(f.Call)
		if !found || owner.Addr < t.lisp.Kernel.CodeEnd || t.sources.Defined(owner.Name) {
			return nil
		}
		position := t.sources.Definition(owner.Name)
		if !position.Known() {
			return nil
		}
		return []Frame{{Name: owner.Name, Origin: srcmap.Origin{Position: position},
			activity: activity{depth: f.Depth - 1, routine: &srcmap.Routine{}}}}
	}
}

// findCall returns the position at which a frame calls a function, when the tracker has not seen the call.
// The position is known only if the statement that the frame has reached makes such calls on one line.
func (t *Tracker) findCall(f Frame, callee string) (found srcmap.Position) {
	const mostForms = 20_000
	l, body := t.lisp, t.sources.Latest
	if f.atom != 0 {
		body, _ = l.Definition(f.atom)
	}
	for n, waiting := 0, []cpu.Addr{body}; len(waiting) > 0; n++ {
		form := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		position := t.sources.Of(t.c, form)
		if !position.Known() {
			continue
		}
		calls := l.Name(l.Car(form)) == callee
		if n > mostForms || calls && found.Known() && found != position {
			return srcmap.Position{}
		}
		if calls {
			found = position
		}
		rest, running := cpu.Addr(0), false
		if t.isProg(form) {
			rest, running = l.RestOfProg(form, f.depth)
		}
		for tail := range l.Tails(form) {
			if !running || l.Cdr(tail) == rest {
				waiting = append(waiting, l.Car(tail))
			}
		}
	}
	return found
}
