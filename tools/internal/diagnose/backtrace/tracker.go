// Package backtrace finds the user's active calls, with their lines and their arguments. LISP keeps
// no such record. A Tracker builds one by watching each instruction, of the job or of a replay of it.
package backtrace

import (
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// A Tracker is shown a program of our LISP before each instruction.
type Tracker struct {
	lisp    *guest.Program
	c       *cpu.CPU
	sources *srcmap.Map
	atoms   map[string]cpu.Addr

	start *cpu.Replay // where it began to watch, if it watches a replay

	hooks []hook // by address
	words []word // of the user's compiled code, by address

	state
	returned bool   // the last instruction was a POPJ
	steps    int    // counts the user's forms and words of code that have been started
	lastStep uint64 // the instruction count at the latest of them
}

// state is what a tracker has learned that the stacks do not show.
type state struct {
	active []activity // the outermost first

	// Operands are those of the arithmetic routine that is running, at operandsDepth.
	Operands      []cpu.Addr
	operandsDepth cpu.Addr
	// Trapped is the address to which the latest trapped instruction referred.
	Trapped cpu.Addr
}

// A hook says what it means to reach an address.
type hook uint8

const (
	evaluating hook = iota + 1
	applying
	calculating
	trapping
	backtracking
	erring
	throwing
	inUserCode
)

type word struct {
	routine *srcmap.Routine
	offset  int
}

// An activity is a form or a call. It is over when the stack is less deep.
type activity struct {
	depth  cpu.Addr
	origin srcmap.Origin // for a form, only the position is set
	form   cpu.Addr      // or 0 for a call

	atom    cpu.Addr // of an interpreted function
	routine *srcmap.Routine
	entered uint64 // the instruction count at the call, or 0 if the call was not seen
	omitted int    // the number of tail calls, just before this one, that have been dropped
}

// An Event is what the next instruction starts.
type Event int

// The events.
const (
	Nothing   Event = iota
	Statement       // a form that has a line of its own, or is a statement of a block or a loop
	Call            // of an interpreted function
	Error           // whose message is about to be printed
	Throw           // by the user's own call of ERR
)

// NewTracker returns a tracker for a program whose kernel has a descriptor.
func NewTracker(lisp *guest.Program, sources *srcmap.Map) *Tracker {
	t := &Tracker{lisp: lisp, c: lisp.CPU(), sources: sources, atoms: lisp.Atoms(),
		hooks: make([]hook, cpu.MemorySize), words: make([]word, guest.MostObjects)}
	k := lisp.Kernel
	t.hooks[k.Evaluate], t.hooks[k.Apply], t.hooks[k.Trap] = evaluating, applying, trapping
	t.hooks[k.Error], t.hooks[k.Throw] = erring, throwing
	for entry := range k.Arithmetic {
		t.hooks[entry] = calculating
	}
	if r := sources.Backtrack; r != nil {
		t.hooks[lisp.Entry(r.Data[0])] = backtracking
	}
	for _, routine := range sources.Routines {
		entry := int(t.entryOf(routine))
		for i := 0; entry != 0 && i < len(routine.Words) && entry+i < len(t.words); i++ {
			t.hooks[entry+i], t.words[entry+i] = inUserCode, word{routine, i}
		}
	}
	return t
}

func (t *Tracker) entryOf(r *srcmap.Routine) cpu.Addr {
	if atom := t.atoms[r.Name]; r.Entry == 0 && atom != 0 {
		return t.lisp.Entry(atom)
	}
	return r.Entry
}

// on returns a tracker that has seen nothing yet, for the same program on another processor.
func (t Tracker) on(c *cpu.CPU) *Tracker {
	t.lisp, t.c, t.state = t.lisp.On(c), c, state{}
	return &t
}

// Program returns the program, as the tracker's processor has it.
func (t *Tracker) Program() *guest.Program { return t.lisp }

func (t *Tracker) top() *activity {
	if len(t.active) == 0 {
		return &activity{}
	}
	return &t.active[len(t.active)-1]
}

// cutTo ends whatever is deeper than depth.
func (t *Tracker) cutTo(depth cpu.Addr) {
	for len(t.active) > 0 && t.top().depth > depth {
		t.active = t.active[:len(t.active)-1]
	}
	if t.operandsDepth > depth {
		t.Operands = t.Operands[:0]
	}
}

// Look must be called once before each instruction.
func (t *Tracker) Look() Event {
	const popj = 0o263
	pc, l := t.c.PC&cpu.HalfMask, t.lisp
	if t.returned && !l.StacksMoving() {
		t.cutTo(l.Depth())
	}
	t.returned = t.c.Read(pc).Opcode() == popj
	switch t.hooks[pc] {
	case evaluating:
		return t.evaluate(l.Cdr(guest.A))
	case applying:
		t.apply()
		return Call
	case inUserCode:
		t.run(t.words[pc])
	case calculating:
		t.Operands, t.operandsDepth = t.Operands[:0], l.Depth()
		for i := range l.Kernel.Arithmetic[pc] {
			t.Operands = append(t.Operands, l.Cdr(cpu.Addr(guest.A+i)))
		}
	case trapping:
		t.Trapped = l.TrappedAddress()
	case backtracking:
		if l.Variable(t.sources.Backtrack, 1) != 0 {
			t.active = t.active[:0]
		}
	case erring:
		return Error
	case throwing:
		if t.originOf(*t.top()).Operator == "ERR" {
			return Throw
		}
	}
	return Nothing
}

func (t *Tracker) evaluate(form cpu.Addr) Event {
	position := t.sources.Of(t.c, form)
	if !position.Known() {
		return Nothing
	}
	depth := t.lisp.Depth()
	t.cutTo(depth)
	t.steps, t.lastStep, t.Operands = t.steps+1, t.c.Instructions, t.Operands[:0]
	outer := *t.top()
	if outer.form != 0 && outer.depth == depth { // this form is the last act of the outer one
		t.active = t.active[:len(t.active)-1]
	}
	t.active = append(t.active, activity{depth: depth, form: form, origin: srcmap.Origin{Position: position}})
	if t.isProg(form) || outer.form != 0 && outer.origin.Position == position && !t.hasStatements(outer.form) {
		return Nothing
	}
	return Statement
}

func (t *Tracker) isProg(form cpu.Addr) bool { return t.lisp.Car(form) == t.atoms["PROG"] }

func (t *Tracker) hasStatements(form cpu.Addr) bool {
	return t.isProg(form) || slices.ContainsFunc(language.Loops, func(name string) bool {
		return t.atoms[name] == t.lisp.Car(form)
	})
}

func (t *Tracker) apply() {
	depth := t.lisp.Depth()
	t.cutTo(max(depth, 1) - 1)
	atom, _ := t.lisp.Entering()
	origin := srcmap.Origin{Position: t.sources.Of(t.c, t.lisp.Entered())}
	t.active = append(t.active, activity{depth: depth, atom: atom, origin: origin, entered: t.c.Instructions})
}

// run takes a word of the user's compiled code.
func (t *Tracker) run(w word) {
	depth := t.lisp.Depth()
	t.cutTo(depth)
	t.steps, t.lastStep, t.Operands = t.steps+1, t.c.Instructions, t.Operands[:0]
	if w.offset == 0 || t.top().routine != w.routine {
		a := activity{depth: depth, routine: w.routine}
		if w.offset == 0 {
			a.entered = t.c.Instructions
		}
		if w.offset == 0 && w.routine.OnStack {
			a.depth -= min(depth, cpu.Addr(len(w.routine.Parameters)))
		}
		t.active = append(t.active, a)
		t.shortenTailCalls()
	}
	if origin := w.routine.Words[w.offset]; origin.Known() {
		t.top().origin = origin
	}
}

// shortenTailCalls drops a call from the middle of a long chain of tail calls, which may be endless.
// At each end it keeps more calls than a backtrace shows.
func (t *Tracker) shortenTailCalls() {
	const keptFirst, keptLast = outerShown + 1, innerShown + 3
	dropped := len(t.active) - keptLast - 1
	first := dropped - keptFirst
	if first >= 0 && t.active[first].depth == t.top().depth && t.active[first].routine != nil {
		t.active[dropped+1].omitted += t.active[dropped].omitted + 1
		t.active = slices.Delete(t.active, dropped, dropped+1)
	}
}

// originOf returns the position of an activity, and what it is calling there.
func (t *Tracker) originOf(a activity) srcmap.Origin {
	if a.form != 0 {
		a.origin.Operator, a.origin.Given = t.lisp.Name(t.lisp.Car(a.form)), len(t.lisp.Elements(a.form))-1
	}
	return a.origin
}

// Forms returns the user's forms that are being evaluated, the outermost first.
func (t *Tracker) Forms() (forms []srcmap.Origin) {
	for _, a := range t.active {
		if a.form != 0 {
			forms = append(forms, t.originOf(a))
		}
	}
	return forms
}

// Innermost returns the depth and the name of the innermost active call.
func (t *Tracker) Innermost() (depth cpu.Addr, name string) {
	for _, a := range slices.Backward(t.active) {
		if a.form == 0 {
			return a.depth, t.lisp.Name(a.atom)
		}
	}
	return 0, ""
}

// Position returns the line that the program has reached.
func (t *Tracker) Position() srcmap.Position { return t.top().origin.Position }

// BodyIsAtom reports whether the function whose Call has just been seen has only an atom for its body.
func (t *Tracker) BodyIsAtom() bool { return !t.lisp.IsPair(t.lisp.Nth(t.lisp.Entered(), 1)) }
