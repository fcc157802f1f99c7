package explain

import (
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// The accumulators that the interpreter uses.
const acA, acB, acD, acE, acT = 1, 2, 4, 5, 6

// A Tracker is shown a program before each instruction, and so knows which of
// the user's forms and calls are at work. LISP itself keeps no such record.
type Tracker struct {
	lisp   *inspect.Program
	c      *cpu.CPU
	places *places.Table
	atoms  map[string]cpu.Addr

	marks    []mark
	words    []word // of the user's compiled code
	bottom   cpu.Addr
	points   cpu.Addr   // the cell of MLISP2's decision points
	active   []activity // the outermost first
	returned bool       // the last instruction was a POPJ
	operands []cpu.Addr // of the latest arithmetic
	badRef   cpu.Addr   // what the latest trap was made to refer to
}

// A mark says what it means to come to an address.
type mark uint8

const (
	evaluating  mark = iota + 1 // a form, in A
	applying                    // an interpreted function
	calculating                 // with A and B
	trapping
	backtracking
	complaining // an error's message is about to be printed
	erring      // ERR
	inUserCode
)

type word struct {
	routine *places.Routine
	offset  int
}

// An activity is a form or a call. It is over when the stack is less deep.
type activity struct {
	depth cpu.Addr
	place places.Place
	form  cpu.Addr // or 0 for a call

	atom    cpu.Addr // of an interpreted function
	routine *places.Routine
	pc      cpu.Addr // the latest in the routine
	entered uint64   // the count of instructions then, or 0 if that was not seen
}

// An Event is what a Tracker sees that the next instruction starts.
type Event int

// The events.
const (
	Nothing   Event = iota
	Statement       // a form that has a line of its own, or is a statement of a block or a loop
	Call            // of an interpreted function
	Error           // whose message is about to be printed
	Throw           // ERR
)

// NewTracker returns a tracker for a program of our LISP.
func NewTracker(lisp *inspect.Program, table *places.Table) *Tracker {
	t := &Tracker{lisp: lisp, c: lisp.CPU(), places: table, atoms: lisp.Atoms(), bottom: lisp.Label("PBASE"),
		marks: make([]mark, cpu.MemorySize), words: make([]word, cpu.MemorySize/2)}
	t.points = lisp.Cell(t.atoms["&POINTS"])
	for label, m := range map[string]mark{"EVFORM": evaluating, "APENTR": applying, "TRAP": trapping, "NOTERR": complaining, "ERR": erring} {
		t.marks[lisp.Label(label)] = m
	}
	for _, name := range strings.Fields("*PLUS *DIF *TIMES *QUO REMAINDER DIVIDE GCD LSH FAILURE") {
		if entry, kind := lisp.Definition(t.atoms[name]); kind == "SUBR" {
			t.marks[entry] = map[bool]mark{false: calculating, true: backtracking}[name == "FAILURE"]
		}
	}
	for name, routine := range table.Routines {
		if entry, kind := lisp.Definition(t.atoms[name]); strings.HasSuffix(kind, "SUBR") && int(entry)+len(routine.Words) < len(t.words) {
			for i := range routine.Words {
				t.marks[int(entry)+i], t.words[int(entry)+i] = inUserCode, word{routine, i}
			}
		}
	}
	return t
}

// on returns a tracker that has seen nothing yet, for the same program on another processor.
func (t Tracker) on(c *cpu.CPU) *Tracker {
	t.lisp, t.c, t.active = t.lisp.On(c), c, nil
	return &t
}

// Depth returns that of the regular stack.
func (t *Tracker) Depth() cpu.Addr { return t.lisp.Cdr(inspect.P) - t.lisp.Cdr(t.bottom) }

func (t *Tracker) top() *activity {
	if len(t.active) == 0 {
		return &activity{}
	}
	return &t.active[len(t.active)-1]
}

func (t *Tracker) cutTo(depth cpu.Addr) {
	for len(t.active) > 0 && t.top().depth > depth {
		t.active = t.active[:len(t.active)-1]
	}
}

// Look must be called once before each instruction.
func (t *Tracker) Look() Event {
	const popj = 0o263
	if t.returned {
		t.cutTo(t.Depth())
	}
	pc, l := t.c.PC&cpu.HalfMask, t.lisp
	t.returned = t.c.Read(pc).Opcode() == popj
	switch t.marks[pc] {
	case evaluating:
		return t.evaluate(l.Cdr(acA))
	case applying:
		t.cutTo(t.Depth() - 1)
		t.active = append(t.active, activity{depth: t.Depth(), atom: l.Car(acE), place: t.places.Of(t.c, l.Cdr(acD)), entered: t.c.Instructions})
		return Call
	case inUserCode:
		t.run(pc)
	case calculating:
		t.operands = append(t.operands[:0], l.Cdr(acA), l.Cdr(acB))
	case trapping:
		failed := t.c.Read(l.Cdr(image.JobTPC))
		t.badRef = (failed.Right() + l.Cdr(cpu.Addr(failed.Index()))) & cpu.HalfMask
	case backtracking: // to a stack that was long ago
		if l.Cdr(t.points) != 0 {
			t.active = t.active[:0]
		}
	case complaining:
		return Error
	case erring:
		return Throw
	}
	return Nothing
}

var containers = []string{"PROG", "&FOR", "&WHILE", "&DO", ":FORDO", ":FORLIST", ":FORLOOP", ":WHILEDO", ":WHILELIST", ":DUNTIL", ":LUNTIL"}

func (t *Tracker) evaluate(form cpu.Addr) Event {
	place := t.places.Of(t.c, form)
	if !place.Known() {
		return Nothing
	}
	depth := t.Depth()
	t.cutTo(depth)
	outer := *t.top()
	if outer.form != 0 && outer.depth == depth { // its last act is this form
		t.active = t.active[:len(t.active)-1]
	}
	t.active = append(t.active, activity{depth: depth, form: form, place: place})
	if outer.form == 0 || outer.place != place || t.isAny(outer.form, containers) {
		if !t.isAny(form, containers[:1]) {
			return Statement
		}
	}
	return Nothing
}

func (t *Tracker) isAny(form cpu.Addr, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return t.atoms[name] == t.lisp.Car(form) })
}

// run notes a word of compiled code. Of a chain of tail calls, the first and the last few are kept.
func (t *Tracker) run(pc cpu.Addr) {
	const tailCallsKept = 6
	w, depth := t.words[pc], t.Depth()
	t.cutTo(depth)
	if w.offset == 0 && w.routine.Spread {
		depth -= cpu.Addr(len(w.routine.Parameters))
	}
	if w.offset == 0 || t.top().routine != w.routine {
		if n := len(t.active) - tailCallsKept; n > 0 && t.active[n-1].depth == depth && t.active[n-1].routine != nil {
			t.active = slices.Delete(t.active, n, n+1)
		}
		t.active = append(t.active, activity{depth: depth, routine: w.routine})
		if w.offset == 0 {
			t.top().entered = t.c.Instructions
		}
	}
	top := t.top()
	if top.pc = pc; w.routine.Words[w.offset].Known() {
		top.place = w.routine.Words[w.offset]
	}
}

// Innermost returns the depth and the name of the latest call that is at work.
func (t *Tracker) Innermost() (depth cpu.Addr, name string) {
	for _, a := range slices.Backward(t.active) {
		if a.form == 0 {
			return a.depth, t.lisp.Name(a.atom)
		}
	}
	return 0, ""
}

// Place returns where the program is.
func (t *Tracker) Place() places.Place { return t.top().place }

// HasReturned reports whether the call at a depth is over.
func (t *Tracker) HasReturned(depth cpu.Addr) bool { return t.top().depth < depth }

// HasStatements reports whether the function whose Call has just been seen has more than an atom for its body.
func (t *Tracker) HasStatements() bool { return t.lisp.IsPair(t.lisp.Car(t.lisp.Cdr(t.lisp.Cdr(acD)))) }

// UseRadix has numbers shown as the program would now print them.
func (t *Tracker) UseRadix() {
	t.lisp.Octal = false
	t.lisp.Octal = t.lisp.Show(t.lisp.Cdr(t.lisp.Cell(t.atoms["BASE"])), 9) == "8"
}
