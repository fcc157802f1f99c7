package explain

import (
	"cmp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// A Frame is a call of one of the user's functions, or with no name, the program itself.
type Frame struct {
	Name string
	// Place is where it has got to.
	Place             places.Place
	Arguments, Locals []Variable

	activity
	calling cpu.Addr // in compiled code, the depth of the return address of the call that it is making
}

// A Variable has its value as an object, or else as text.
type Variable struct {
	Name  string
	Value cpu.Addr
	Text  string
}

const valueWidth = 40

// Show returns "X = 1".
func (v Variable) Show(lisp *inspect.Program, width int) string {
	return v.Name + " = " + cmp.Or(v.Text, lisp.Show(v.Value, width))
}

// Heading returns "F (X = 1, Y = 2)".
func (f Frame) Heading(lisp *inspect.Program) string {
	var arguments []string
	for _, v := range f.Arguments {
		arguments = append(arguments, v.Show(lisp, valueWidth))
	}
	if arguments == nil {
		return cmp.Or(f.Name, "the program")
	}
	return f.Name + " (" + strings.Join(arguments, ", ") + ")"
}

// Frames returns those that are at work, the innermost first. The stacks say
// which they are, and the tracker adds what it has seen.
func (t *Tracker) Frames() []Frame {
	frames := append(t.interpreted(), t.compiled()...)
	slices.SortStableFunc(frames, func(a, b Frame) int { return cmp.Compare(a.depth, b.depth) })
	next := 0
	for _, a := range t.active {
		for next+1 < len(frames) && frames[next+1].depth <= a.depth {
			next++
		}
		if f := &frames[next]; f.routine == nil && a.routine == nil && (a.form != 0 || a.depth == f.depth && a.atom == f.atom) {
			f.Place, f.form = cmp.Or(a.place, f.Place), a.form
			f.entered = cmp.Or(f.entered, a.entered)
		}
	}
	slices.Reverse(frames)
	var shown []Frame
	for i, f := range frames {
		if f.form == 0 && f.routine == nil && i > 0 {
			f.Place = t.findCall(f, frames[i-1].Name)
		}
		if main := t.places.Files["TEXT"]; !f.Place.Known() && f.Name != "" && main != nil && len(frames) < 100 {
			f.Place = main.Definition(f.Name)
		}
		if f.Name == "LAMBDA" && !f.Place.Known() && f.Arguments == nil {
			continue
		} else if f.Name == "RESTART" { // which the translator has made of the program
			f.Name = ""
			return append(shown, f)
		} else if stem, _, inner := strings.Cut(f.Name, "%"); inner && stem != "" {
			f.Name = "LAMBDA"
		}
		shown = append(shown, f)
	}
	return shown
}

// interpreted returns the top level, and then the user's interpreted functions. Each
// has LAMRET on the regular stack, and on the special one its name and then its variables.
func (t *Tracker) interpreted() []Frame {
	const anyCell = 0o777760
	l, lamret := t.lisp, cpu.Word(t.lisp.Label("LAMRET"))
	names := map[cpu.Addr]string{}
	for name, atom := range l.Atoms() {
		if !inspect.IsInternal(name) {
			names[l.Cell(atom)] = name
		}
	}
	// A binding's value is in its cell, or else in the next binding of that cell.
	first, last := l.Cdr(l.Label("SPBASE"))+1, l.Cdr(inspect.SP)
	values, later := map[cpu.Addr]cpu.Addr{}, map[cpu.Addr]cpu.Addr{}
	for a := last; a >= first; a-- {
		value, rebound := later[l.Cdr(a)]
		if !rebound {
			value = l.Cdr(l.Cdr(a))
		}
		values[a], later[l.Cdr(a)] = value, l.Car(a)
	}
	frames, base, depth := []Frame{{}}, l.Cdr(t.bottom), cpu.Addr(0)
	for a := first; a <= last; {
		atom, variables, ours := l.Car(a), []Variable(nil), false
		for a++; a <= last && l.Cdr(a)&anyCell != 0; a++ {
			if name := names[l.Cdr(a)]; name != "" {
				variables = append(variables, Variable{Name: name, Value: values[a]})
			} else {
				ours = true
			}
		}
		if atom != 0 {
			for depth++; depth <= t.Depth() && t.c.Read(base+depth) != lamret; depth++ {
			}
		}
		name := l.Name(atom)
		if l.IsPair(atom) {
			name = "LAMBDA"
		}
		switch f := &frames[len(frames)-1]; {
		case depth > t.Depth(): // its variables are being bound
		case atom != 0 && !inspect.IsInternal(name) && (!ours || len(variables) > 0) && name != "!LOAD":
			frames = append(frames, Frame{Name: name, Arguments: variables, activity: activity{depth: depth, atom: atom}})
		case len(frames) > 1 || !ours:
			f.Locals = append(f.Locals, variables...)
		}
	}
	return frames
}

// compiled returns the user's compiled functions: those that the tracker knows,
// and those that it does not, but which have a return address on the stack.
func (t *Tracker) compiled() (frames []Frame) {
	for _, a := range t.active {
		if a.routine != nil {
			frames = append(frames, Frame{Name: a.routine.Name, Place: a.place, activity: a})
		}
	}
	l, tracked, next := t.lisp, len(frames), 0
	others := t.otherCode()
	for depth, base := cpu.Addr(1), l.Cdr(t.bottom); depth <= t.Depth(); depth++ {
		call := l.Cdr(base+depth) - 1
		if l.Car(base+depth)&0o17637 != cpu.UserMode || int(call) >= len(t.words) || !isCall(t.c.Read(call)) {
			continue
		}
		w := t.words[call]
		if w.routine == nil {
			frames = append(frames, others(call, depth-1)...)
			continue
		}
		for next < tracked && frames[next].depth < depth {
			next++
		}
		i := next - 1
		if i < 0 || frames[i].routine != w.routine || frames[i].Arguments != nil {
			i, frames = len(frames), append(frames, Frame{Name: w.routine.Name, Place: w.routine.Words[w.offset], activity: activity{depth: depth - 1, routine: w.routine}})
		}
		frames[i].Arguments, frames[i].calling = []Variable{}, depth
		for _, name := range w.routine.Parameters {
			v := Variable{Name: name, Text: "?"} // the code has had no need to keep it
			if at := slices.Index(w.routine.Stacks[w.offset], name); at >= 0 {
				v = Variable{Name: name, Value: l.Cdr(base + depth - 1 - cpu.Addr(at))}
			}
			frames[i].Arguments = append(frames[i].Arguments, v)
		}
	}
	return frames
}

func isCall(w cpu.Word) bool {
	const pushj, lastUUO = 0o260, 0o37
	return w.Opcode() == pushj || w.Opcode() <= lastUUO
}

// otherCode returns a function that gives the frame for an address in a LAP function of the source, if it is in one.
func (t *Tracker) otherCode() func(pc, depth cpu.Addr) []Frame {
	main, known := t.places.Files["TEXT"], map[string]places.Place{}
	functions, _ := t.lisp.Functions()
	return func(pc, depth cpu.Addr) []Frame {
		f, ok := functions.Before(pc)
		if !ok || main == nil || f.Addr < t.lisp.Label("KEND") {
			return nil
		}
		if _, asked := known[f.Name]; !asked {
			known[f.Name] = main.Definition(f.Name)
		}
		if !known[f.Name].Known() {
			return nil
		}
		return []Frame{{Name: f.Name, Place: known[f.Name], activity: activity{depth: depth, routine: &places.Routine{}}}}
	}
}

// findCall returns the place at which a frame calls a function, when the tracker
// has not seen that. It is the only such call in the statement that the frame has got to.
func (t *Tracker) findCall(f Frame, callee string) places.Place {
	l, base := t.lisp, t.lisp.Cdr(t.bottom)
	body := t.places.Latest
	if f.atom != 0 {
		body, _ = l.Definition(f.atom)
	}
	found := map[places.Place]bool{}
	var search func(form cpu.Addr, nesting int)
	search = func(form cpu.Addr, nesting int) {
		place := t.places.Of(t.c, form)
		if !place.Known() || nesting > 200 {
			return
		} else if l.Name(l.Car(form)) == callee {
			found[place] = true
		}
		// A PROG at work has all its statements on the stack, and two words later those that are left.
		left, isProg := cpu.Addr(0), false
		for a := base + f.depth + 1; l.Name(l.Car(form)) == "PROG" && a+2 <= base+min(t.Depth(), f.depth+100) && !isProg; a++ {
			left, isProg = l.Cdr(a+2), l.Cdr(a) == l.Cdr(l.Cdr(form))
		}
		for tail := range l.Tails(form) {
			if !isProg || l.Cdr(tail) == left {
				search(l.Car(tail), nesting+1)
			}
		}
	}
	search(body, 0)
	for place := range found {
		if len(found) == 1 {
			return place
		}
	}
	return places.Place{}
}
