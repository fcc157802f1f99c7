package srcmap

import (
	"cmp"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// An Origin is the form that a piece of code was compiled from.
type Origin struct {
	Position
	// Operator is the function that the form calls, and Given the number of its arguments.
	Operator string
	Given    int
}

// A Routine describes the code of a compiled function.
type Routine struct {
	Name       string
	Parameters []string
	// Anonymous says that the routine was made from a LAMBDA inside a definition.
	Anonymous bool
	// OnStack says that the arguments arrive on the stack, because there are too many for the accumulators.
	OnStack bool
	// Entry is the address of the code if its name has been given to another function since, and otherwise 0.
	Entry cpu.Addr
	// Words has the origin of each word of code.
	Words []Origin
	// Stacks has, for each word that is a call, the variables that are then on the stack, top first. A temporary is "".
	Stacks map[int][]string
}

// A Warning is one of the compiler's.
type Warning struct {
	Position
	// Subject is the name that the warning is about, or "", and Text the whole warning.
	Subject, Text string
	// Undefined says that the subject is a function that is called, but not defined.
	// Free says that it is a free variable that is not declared.
	Undefined, Free bool
}

// compiler follows the compiler through its passes: from forms to trees, and from trees to code.
type compiler struct {
	*Map
	open  []openForm // the forms or trees that are being compiled, the outermost first
	trees map[cpu.Addr]tree
	made  int                   // the number of trees so far
	items map[cpu.Addr]item     // by their pairs in the list of code
	stack []string              // during a call
	calls map[string][]Position // of each function that LISP does not have
	wide  map[string][]string   // the parameters of the functions that have more than five
	about guest.RecordKind      // what kind of warning the compiler is considering, or ""
}

type openForm struct {
	Origin
	treesBefore int
}

// A tree has its origin only while its first two pairs are unchanged.
type tree struct {
	Origin
	words  [2]cpu.Word
	number int
}

type item struct {
	Origin
	stack []string
}

func newCompiler(m *Map) *compiler {
	return &compiler{Map: m, trees: map[cpu.Addr]tree{}, items: map[cpu.Addr]item{},
		calls: map[string][]Position{}, wide: map[string][]string{}}
}

// Compiling returns the position of the form that the compiler is working on.
func (m *Map) Compiling() Position {
	if m.compiler == nil {
		return Position{}
	}
	return m.compiler.current().Position
}

func (c *compiler) current() Origin {
	if len(c.open) == 0 {
		return Origin{}
	}
	return c.open[len(c.open)-1].Origin
}

func (c *compiler) push(o Origin) { c.open = append(c.open, openForm{o, c.made}) }

func (c *compiler) pop() (top openForm) {
	if last := len(c.open) - 1; last >= 0 {
		top, c.open = c.open[last], c.open[:last]
	}
	return top
}

func (c *compiler) enter(n guest.Note) {
	switch n.Record.Kind {
	case guest.SurveyRecord:
		c.survey(n.Arguments[0])
	case guest.FormRecord:
		c.prepare(n.Arguments[2])
	case guest.RoutineRecord:
		clear(c.items)
		c.open = c.open[:0]
		c.push(Origin{Position: c.functions[c.lisp.Name(c.lisp.Car(n.Arguments[0]))]})
	case guest.TreeRecord:
		origin := cmp.Or(c.treeAt(n.Arguments[0]).Origin, c.current())
		c.emitted(n.Record, cmp.Or(c.current(), origin))
		c.push(origin)
	case guest.CallRecord:
		c.emitted(n.Record, c.current())
		c.stack = []string{}
		for _, entry := range c.lisp.Elements(c.lisp.Variable(n.Record, 1)) {
			if !c.lisp.IsPair(entry) {
				c.stack = append(c.stack, c.lisp.Name(entry))
			}
		}
	case guest.UndefinedRecord, guest.UndeclaredRecord:
		c.about = n.Record.Kind
	case guest.WarningRecord:
		if quiet := c.lisp.Variable(n.Record, 0); quiet == 0 {
			c.warn(c.lisp.Elements(n.Arguments[0]), c.lisp.Name(c.lisp.Variable(n.Record, 1)))
		}
	}
}

func (c *compiler) leave(n guest.Note) {
	switch n.Record.Kind {
	case guest.SurveyRecord:
		c.open = c.open[:0]
	case guest.FormRecord:
		c.prepared(n.Value, c.pop())
	case guest.RoutineRecord:
		c.pop()
		c.generated(n.Arguments[0], n.Value)
	case guest.TreeRecord:
		c.emitted(n.Record, c.pop().Origin)
	case guest.CallRecord:
		c.emitted(n.Record, c.current())
		c.stack = nil
	case guest.UndefinedRecord, guest.UndeclaredRecord:
		c.about = ""
	}
}

// survey takes a top-level form: (DEFPROP name lambda kind), (DE name variables body), or any other.
func (c *compiler) survey(form cpu.Addr) {
	const mostInAccumulators = 5
	l := c.lisp
	name, third := l.Nth(form, 1), l.Nth(form, 2)
	parameters, defines := third, true
	switch l.Name(l.Nth(form, 0)) {
	case "DEFPROP":
		c.restoreDefinition(name, third)
		parameters, defines = l.Nth(third, 1), l.Name(l.Nth(third, 0)) == "LAMBDA"
	case "DE", "DF", "DM":
	default:
		defines = false
	}
	c.save(0, form)
	c.open = c.open[:0]
	c.push(Origin{Position: cmp.Or(c.of(form), c.of(third))})
	if !defines {
		return
	}
	c.functions[l.Name(name)] = c.current().Position
	delete(c.wide, l.Name(name))
	if names := l.Names(parameters); len(names) > mostInAccumulators {
		c.wide[l.Name(name)] = names
	}
}

// prepare takes a form that is about to become a tree. One that a macro has made belongs to the call of the macro.
func (c *compiler) prepare(form cpu.Addr) {
	l, origin := c.lisp, c.current()
	operator := l.Name(l.Car(form))
	if p := c.of(form); p.Known() {
		origin = Origin{p, operator, len(l.Elements(form)) - 1}
	}
	c.push(origin)
	if _, kind := l.Definition(l.Car(form)); kind == "" {
		c.calls[operator] = append(c.calls[operator], origin.Position)
	}
}

// prepared takes the tree of a form. If that is also the tree of a form inside, it keeps the inner origin.
func (c *compiler) prepared(a cpu.Addr, form openForm) {
	if c.lisp.IsPair(a) && c.treeAt(a).number <= form.treesBefore {
		c.made++
		c.trees[a] = tree{form.Origin, c.firstWords(a), c.made}
	}
}

func (c *compiler) firstWords(a cpu.Addr) [2]cpu.Word {
	return [2]cpu.Word{c.lisp.CPU().Read(a), c.lisp.CPU().Read(c.lisp.Cdr(a))}
}

func (c *compiler) treeAt(a cpu.Addr) tree {
	if t := c.trees[a]; t.words == c.firstWords(a) {
		return t
	}
	return tree{}
}

// emitted gives an origin to the code that has been made since it was last called.
func (c *compiler) emitted(r *guest.Record, o Origin) {
	for tail := range c.lisp.Tails(c.lisp.Variable(r, 0)) {
		if _, seen := c.items[tail]; seen {
			break
		}
		c.items[tail] = item{o, c.stack}
	}
}

// generated takes (name kind variables . tree), and its LAP.
func (c *compiler) generated(routine, code cpu.Addr) {
	l, known := c.lisp, false
	r := &Routine{Name: l.Name(l.Car(routine)), Parameters: l.Names(l.Nth(routine, 2)), Stacks: map[int][]string{}}
	r.Anonymous = !c.Defined(r.Name)
	if r.Parameters == nil && c.wide[r.Name] != nil {
		r.Parameters, r.OnStack = c.wide[r.Name], true
	}
	for tail := range l.Tails(code) {
		if isLabel := !l.IsPair(l.Car(tail)); isLabel {
			continue
		}
		it := c.items[tail]
		if it.stack != nil {
			r.Stacks[len(r.Words)] = it.stack
		}
		r.Words, known = append(r.Words, it.Origin), known || it.Known()
	}
	delete(c.Routines, r.Name)
	if known {
		c.Routines[r.Name] = r
	}
}

// warn takes the pieces of a warning about a function. The first piece is its subject.
func (c *compiler) warn(pieces []cpu.Addr, function string) {
	const longestPiece = 200
	w := Warning{Undefined: c.about == guest.UndefinedRecord, Free: c.about == guest.UndeclaredRecord}
	for i, piece := range pieces {
		w.Text += strings.Trim(c.lisp.Show(piece, longestPiece), `"`)
		if i == 0 && !strings.HasPrefix(c.lisp.Name(piece), `"`) {
			w.Subject = c.lisp.Name(piece)
		}
	}
	positions := []Position{cmp.Or(c.current().Position, c.functions[function])}
	if w.Undefined && c.calls[w.Subject] != nil {
		positions = c.calls[w.Subject]
	}
	for _, w.Position = range positions {
		c.Warnings = append(c.Warnings, w)
	}
}
