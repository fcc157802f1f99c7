// Package places keeps what the translators and the compiler say, as they work,
// of where things were written: the line of each form, and of each word of code.
// They say it by the notes of lisp16/kernel/notes.mac.
package places

import (
	"cmp"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/inspect"
)

// The kinds of note.
const (
	Said = iota + 1
	called
	done
	listRead
	Failing
	Lost
)

// The accumulators that notes use, and the words of a stub and of a channel.
const (
	acA, acB, acT, acTT        = 1, 2, 6, 7
	stubAtom                   = 3 // from where T points
	channelNumber              = 0
	channelDevice, channelFile = 7, 0o11
)

const mostObjects, deepestForm = 1 << 17, 10_000

// A Table has the places of one job.
type Table struct {
	// Files are the sources by their names on SRC:, and under "" what is typed.
	Files map[string]*Source
	// Latest is the last form that was noted.
	Latest cpu.Addr
	// Lines has the lines on which a form starts.
	Lines map[Place]bool
	compiler

	lisp    *inspect.Program
	pairs   []pair
	sources []*Source
	stubs   map[cpu.Addr]string
	lambda  cpu.Addr // that is being defined
}

// A pair's place holds only while the pair has the same contents: it may have been collected and used again.
type pair struct {
	word         cpu.Word
	source, line int32
}

// New returns an empty table.
func New() *Table {
	return &Table{Files: map[string]*Source{}, Lines: map[Place]bool{}, sources: []*Source{nil},
		compiler: compiler{Routines: map[string]*Routine{}, aside: map[string][]Place{}, calls: map[string][]Place{}, wide: map[string][]string{}}}
}

// Restart forgets the forms, when another image has come into core. It keeps the Routines.
func (t *Table) Restart() { t.lisp, t.pairs, t.stubs, t.Latest, t.cells = nil, nil, nil, 0, nil }

// Of returns the place of a form on that processor.
func (t *Table) Of(c *cpu.CPU, form cpu.Addr) Place {
	if int(form) >= len(t.pairs) || t.pairs[form].word != c.Read(form) {
		return Place{}
	}
	return Place{t.sources[t.pairs[form].source], int(t.pairs[form].line)}
}

func (t *Table) of(form cpu.Addr) Place { return t.Of(t.lisp.CPU(), form) }

func (t *Table) set(form cpu.Addr, p Place) {
	source := len(t.sources) - 1
	for source >= 0 && t.sources[source] != p.Source {
		source--
	}
	if source < 0 {
		source, t.sources = len(t.sources), append(t.sources, p.Source)
	}
	t.pairs[form] = pair{t.lisp.CPU().Read(form), int32(source), int32(p.Line)}
}

// spread gives a place to all the parts of a form that have none.
func (t *Table) spread(form cpu.Addr, p Place, depth int) {
	for ; p.Known() && depth < deepestForm && t.lisp.IsPair(form) && !t.of(form).Known(); form = t.lisp.Cdr(form) {
		t.set(form, p)
		t.spread(t.lisp.Car(form), p, depth+1)
	}
}

// place returns that line of what the channel in TT reads.
func (t *Table) place(line cpu.Addr) Place {
	c, name := t.lisp.CPU(), ""
	if channel := t.lisp.Cdr(acTT); c.Read(channel+channelNumber) != 0 {
		if c.Read(channel+channelDevice) != sourceDevice {
			return Place{}
		}
		name = text.FromSixbit(c.Read(channel + channelFile))
	}
	if t.Files[name] == nil || line == 0 {
		return Place{}
	}
	return Place{t.Files[name], int(line)}
}

var sourceDevice = text.Sixbit("SRC")

// Note takes in the note that a processor has just made.
func (t *Table) Note(c *cpu.CPU) {
	if t.lisp == nil {
		t.lisp, t.pairs, t.stubs = inspect.Objects(c), make([]pair, mostObjects), map[cpu.Addr]string{}
	}
	l := t.lisp
	top, value := l.Cdr(inspect.P), l.Cdr(acA)
	switch c.Call.AC() {
	case called:
		t.enter(t.watched(l.Cdr(acT)), value)
	case done:
		t.leave(t.watched(l.Cdr(top)), l.Cdr(top-1), value, l.Car(top))
	case listRead:
		if p := t.place(l.Car(top)); p.Known() {
			for tail := range l.Tails(value) {
				t.set(tail, p)
				if l.Name(l.Car(l.Car(tail))) == "QUOTE" {
					t.spread(l.Car(tail), p, 0)
				}
			}
			t.Latest, t.Lines[p] = value, true
		} else if t.Compiling {
			t.putBack(t.keyOf(value), value)
			t.Latest = value
		}
	}
}

func (t *Table) watched(stub cpu.Addr) string {
	if t.stubs[stub] == "" {
		t.stubs[stub] = t.lisp.Name(t.lisp.Cdr(stub + stubAtom))
	}
	return t.stubs[stub]
}

func (t *Table) enter(function string, argument cpu.Addr) {
	if function[0] == '%' {
		t.enterCompiler(function, argument)
	} else {
		t.lambda = t.lisp.Cdr(acB)
	}
}

func (t *Table) leave(function string, argument, value, line cpu.Addr) {
	l := t.lisp
	switch function {
	case "&DEFINE", "&DEFINE-FUNCTION":
		t.spread(t.lambda, cmp.Or(t.of(l.Car(l.Cdr(l.Cdr(t.lambda)))), t.place(line)), 0)
		if t.Compiling && function == "&DEFINE" {
			t.putAside(l.Name(argument), t.lambda)
			t.eachPair(t.lambda, 0, func(a cpu.Addr) { t.pairs[a] = pair{} }) // these may soon be others'
		}
	case "*MACROEXPAND":
		t.spread(value, t.of(argument), 0)
		t.Latest = value
	default:
		if function[0] == '%' {
			t.leaveCompiler(function, argument, value)
		} else if p := t.place(line); p.Known() && l.IsPair(value) {
			t.spread(value, p, 0)
			t.Latest, t.Lines[t.of(value)] = value, true
		}
	}
}
