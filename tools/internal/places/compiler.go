package places

import (
	"cmp"
	"strings"

	"pdp10/cpu"
)

// A Routine is what is known of a function's code.
type Routine struct {
	Name       string
	Parameters []string
	// Spread says that the arguments come on the stack, since there are too many for the accumulators.
	Spread bool
	// Words has the place of each.
	Words []Place
	// Stacks has, for each word that is a call, the variables that are then on the stack, top first. A temporary is "".
	Stacks map[int][]string
}

// A Warning is one of the compiler's.
type Warning struct {
	Place
	Subject, Text string
}

// compiler follows the compiler through its passes: forms to trees, and trees to code.
type compiler struct {
	// Compiling must be set if definitions are to be compiled, and not run.
	Compiling bool
	Routines  map[string]*Routine
	Warnings  []Warning
	Functions []string // that the source defines

	aside    map[string][]Place // of the pairs of each definition, in order
	calls    map[string][]Place
	open     []Place // of the forms or trees that are being worked on, the outermost first
	lastTree cpu.Addr
	items    map[cpu.Addr]item // by their pairs in %CODE
	stack    []string          // of the call that is being made
	cells    map[string]cpu.Addr
	wide     map[string][]string // the parameters of functions that have more than five
}

type item struct {
	Place
	stack []string
}

func (t *Table) variable(name string) cpu.Addr {
	if t.cells[name] == 0 {
		if t.cells == nil {
			t.cells = map[string]cpu.Addr{}
		}
		t.cells[name] = t.lisp.Cell(t.lisp.Atom(name))
	}
	return t.lisp.Cdr(t.cells[name])
}

func (t *Table) eachPair(form cpu.Addr, depth int, do func(cpu.Addr)) {
	for tail := range t.lisp.Tails(form) {
		if do(tail); depth < deepestForm {
			t.eachPair(t.lisp.Car(tail), depth+1, do)
		}
	}
}

// putAside keeps the places of a form by their order, for it may go to a file and be read again.
func (t *Table) putAside(key string, form cpu.Addr) {
	var list []Place
	t.eachPair(form, 0, func(a cpu.Addr) { list = append(list, t.of(a)) })
	t.aside[key] = list
}

// putBack gives a form the places that were put aside.
func (t *Table) putBack(key string, form cpu.Addr) {
	var pairs []cpu.Addr
	if t.aside[key] != nil {
		t.eachPair(form, 0, func(a cpu.Addr) { pairs = append(pairs, a) })
	}
	for i := 0; i < len(pairs) && len(pairs) == len(t.aside[key]); i++ {
		t.set(pairs[i], t.aside[key][i])
	}
}

// A form that defines nothing is copied to the LAP, and known there by its start.
func (t *Table) keyOf(form cpu.Addr) string { return t.lisp.Show(form, 200) }

// takeUp is told of each form that the compiler comes to: (DEFPROP name lambda kind), (DE name variables body), or another.
func (t *Table) takeUp(form cpu.Addr) {
	l := t.lisp
	parts := append(l.Elements(form), 0, 0, 0)
	name, parameters := l.Name(parts[1]), parts[2]
	switch l.Name(parts[0]) {
	case "DEFPROP":
		t.putBack(name, parts[2])
		parameters = l.Car(l.Cdr(parts[2]))
	case "DE", "DF":
	default:
		t.putAside(t.keyOf(form), form)
		return
	}
	t.Functions = append(t.Functions, name)
	if names := l.Names(parameters); len(names) > 5 {
		t.wide[name] = names
	}
	t.open = append(t.open[:0], cmp.Or(t.of(parts[2]), t.of(form)))
}

func (t *Table) current() Place {
	if len(t.open) == 0 {
		return Place{}
	}
	return t.open[len(t.open)-1]
}

func (t *Table) enterCompiler(function string, argument cpu.Addr) {
	l := t.lisp
	switch function {
	case "%SURVEY":
		t.takeUp(argument)
	case "%PREPARE-CALL": // (F ARGS FORM)
		p := cmp.Or(t.of(l.Cdr(acB+1)), t.current())
		t.open = append(t.open, p)
		if _, kind := l.Definition(argument); kind == "" {
			t.calls[l.Name(argument)] = append(t.calls[l.Name(argument)], p)
		}
	case "%WARN":
		t.warned(l.Elements(argument))
	case "%GENERATE":
		t.items, t.open = map[cpu.Addr]item{}, t.open[:0]
	case "%COMPILE", "%TEST":
		p := cmp.Or(t.of(argument), t.current())
		t.emitted(cmp.Or(t.current(), p))
		t.open = append(t.open, p)
	case "%CALL":
		t.emitted(t.current())
		t.stack = []string{}
		for _, entry := range l.Elements(t.variable("%STACK")) {
			if !l.IsPair(entry) {
				t.stack = append(t.stack, l.Name(entry))
			}
		}
	}
}

func (t *Table) leaveCompiler(function string, argument, value cpu.Addr) {
	switch function {
	case "%PREPARE-CALL":
		if t.lisp.IsPair(value) && value != t.lastTree {
			t.set(value, t.current())
		}
		t.open, t.lastTree = t.open[:max(len(t.open)-1, 0)], value
	case "%COMPILE", "%TEST":
		t.emitted(t.current())
		t.open = t.open[:max(len(t.open)-1, 0)]
	case "%CALL":
		t.emitted(t.current())
		t.stack = nil
	case "%GENERATE":
		t.generated(argument, value)
	}
}

// emitted gives a place to the code that has been made since it was last called.
func (t *Table) emitted(p Place) {
	for tail := range t.lisp.Tails(t.variable("%CODE")) {
		if _, seen := t.items[tail]; seen {
			break
		}
		t.items[tail] = item{p, t.stack}
	}
}

// generated takes (name kind variables . tree), and its LAP.
func (t *Table) generated(routine, code cpu.Addr) {
	l, known := t.lisp, false
	r := &Routine{Name: l.Name(l.Car(routine)), Parameters: l.Names(l.Car(l.Cdr(l.Cdr(routine)))), Stacks: map[int][]string{}}
	if r.Spread = r.Parameters == nil && t.wide[r.Name] != nil; r.Spread {
		r.Parameters = t.wide[r.Name]
	}
	for tail := range l.Tails(code) {
		if it := t.items[tail]; l.IsPair(l.Car(tail)) {
			if it.stack != nil {
				r.Stacks[len(r.Words)] = it.stack
			}
			r.Words, known = append(r.Words, it.Place), known || it.Known()
		}
	}
	if delete(t.Routines, r.Name); known {
		t.Routines[r.Name] = r
	}
}

// warned takes the pieces of a warning, of which the first is its subject. One about a function is for each call of it.
func (t *Table) warned(pieces []cpu.Addr) {
	if t.variable("%QUIET") != 0 {
		return
	}
	w := Warning{Place: t.current(), Subject: t.lisp.Name(pieces[0])}
	for _, piece := range pieces {
		w.Text += strings.Trim(t.lisp.Show(piece, 200), `"`)
	}
	at := []Place{w.Place}
	if strings.HasSuffix(w.Text, "UNDEFINED FUNCTION") && t.calls[w.Subject] != nil {
		at = t.calls[w.Subject]
	}
	for _, w.Place = range at {
		t.Warnings = append(t.Warnings, w)
	}
}
