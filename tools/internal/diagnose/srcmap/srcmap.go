// Package srcmap is the source map of a job: the line of each form in LISP's memory, and of each word
// of compiled code. It is built from the notes that the reader, the translators and the compiler make.
package srcmap

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// A Map has the positions of one job. The job may run several images in turn.
type Map struct {
	// Open returns the source of a file that has not been added, or nil if the file is not the user's.
	Open func(guest.File) *Source
	// Latest is the last form that was read or translated.
	Latest cpu.Addr
	// Backtrack is the record of the function that restores earlier stacks, or nil.
	Backtrack *guest.Record
	// Routines has the user's compiled functions, by name.
	Routines map[string]*Routine
	// Warnings are the compiler's, in the order in which it gave them.
	Warnings []Warning
	// Outline, if it is set, is filled with the forms that a translator makes.
	Outline *Outline

	sources       []*Source
	added, opened map[guest.File]*Source
	starts        map[Position]bool   // the lines on which a form starts
	functions     map[string]Position // the definitions of the user's functions
	saved         savedForms

	image
}

// image is the part of a map that holds only while one image is in core.
type image struct {
	lisp     *guest.Program
	pairs    []pair
	initial  []cpu.Word // core, before any source was read
	lambda   cpu.Addr   // the function that a translator is defining
	restored []cpu.Addr // the pairs of the latest definition that came back from a file
	program  string     // the name of the function that a translator makes of the program itself
	// compiler is nil unless the compiler has declared its records.
	compiler *compiler
}

// A pair has its position only while it has the same contents, because it may be collected and used again.
type pair struct {
	word              cpu.Word
	source, line, end int32
}

// New returns an empty map.
func New() *Map {
	return &Map{
		Routines: map[string]*Routine{},
		sources:  []*Source{nil}, added: map[guest.File]*Source{}, opened: map[guest.File]*Source{},
		starts: map[Position]bool{}, functions: map[string]Position{},
		saved: savedForms{byText: map[formKey][]savedForm{}},
	}
}

// Add says what the source of a file is. The zero File is the terminal.
// It returns the source that positions will have, which may be an earlier one with the same name and text.
func (m *Map) Add(f guest.File, s *Source) *Source {
	m.added[f] = m.intern(s)
	return m.added[f]
}

// Added returns the source that was added for a file, or nil.
func (m *Map) Added(f guest.File) *Source { return m.added[f] }

// Sources returns all the sources that are known.
func (m *Map) Sources() []*Source { return m.sources[1:] }

// ReopenFiles makes the map call Open again for each file, since the program may have changed it.
func (m *Map) ReopenFiles() { clear(m.opened) }

// intern returns the source that has the same name and text as s. If there is none, it adds s.
func (m *Map) intern(s *Source) *Source {
	for _, old := range m.Sources() {
		if old.Name == s.Name && bytes.Equal(old.data, s.data) {
			return old
		}
	}
	s.index, m.sources = int32(len(m.sources)), append(m.sources, s)
	return s
}

func (m *Map) source(f guest.File) *Source {
	if s := m.added[f]; s != nil || m.Open == nil {
		return s
	}
	s, asked := m.opened[f]
	if !asked {
		s = m.Open(f)
		if s != nil {
			s = m.intern(s)
		}
		m.opened[f] = s
	}
	return s
}

// Start forgets the forms of the previous image, and follows a new one. It keeps the Routines.
func (m *Map) Start(lisp *guest.Program) {
	m.image = image{lisp: lisp, pairs: make([]pair, guest.MostObjects)}
	m.Latest, m.Backtrack = 0, nil
	m.initial = make([]cpu.Word, 0, guest.MostObjects)
	for a, c := cpu.Addr(0), lisp.CPU(); a < guest.MostObjects && c.Readable(a); a++ {
		m.initial = append(m.initial, c.Read(a))
	}
}

// Of returns the position of a form, as a processor has it. That may be a replay of the job's own.
func (m *Map) Of(c *cpu.CPU, form cpu.Addr) Position {
	if int(form) >= len(m.pairs) || m.pairs[form].word != c.Read(form) {
		return Position{}
	}
	p := m.pairs[form]
	return Position{m.sources[p.source], int(p.line), int(p.end)}
}

// InImage reports whether a pair is part of the image as it was saved, and so of no source.
func (m *Map) InImage(c *cpu.CPU, a cpu.Addr) bool {
	// A free pair has NIL for its CAR, and may be used with the same contents.
	return int(a) < len(m.initial) && m.initial[a] == c.Read(a) && m.initial[a].Left() != 0
}

// Reading returns the position that LISP's selected input has reached.
func (m *Map) Reading() Position {
	_, line := m.lisp.Input()
	return m.onInput(line)
}

// StartsForm reports whether a form starts on a line.
func (m *Map) StartsForm(p Position) bool { return m.starts[p] }

// Definition returns the position at which the user has defined a function.
func (m *Map) Definition(name string) Position {
	p := m.functions[name]
	for _, s := range m.Sources() {
		p = cmp.Or(p, s.Definition(name))
	}
	return p
}

// IsProgram reports whether a function is one that a translator has made of a file's own expression.
func (m *Map) IsProgram(name string) bool {
	stem, _, _ := strings.Cut(name, "#")
	return m.program != "" && stem == m.program
}

// DefinitionsIn returns the line of the heading of each function that a source defines.
func (m *Map) DefinitionsIn(s *Source) map[string]int {
	lines := map[string]int{}
	for name, p := range m.functions {
		if p.Source == s && !m.IsProgram(name) {
			lines[name] = s.heading(name, p.Line)
		}
	}
	maps.DeleteFunc(lines, func(_ string, line int) bool { return line == 0 })
	return lines
}

// Defined reports whether a translator or the compiler has seen a definition of a function.
func (m *Map) Defined(name string) bool {
	_, found := m.functions[name]
	return found
}

// IsUsers reports whether a name is the user's, and not the system's own.
func (m *Map) IsUsers(name string) bool {
	mentions := func(s *Source) bool { return s.Mentions(name) }
	return !language.IsMarked(name) || name != "" && slices.ContainsFunc(m.Sources(), mentions)
}

func (m *Map) of(form cpu.Addr) Position { return m.Of(m.lisp.CPU(), form) }

func (m *Map) set(form cpu.Addr, p Position) {
	m.pairs[form] = pair{}
	if p.Known() {
		m.pairs[form] = pair{m.lisp.CPU().Read(form), p.Source.index, int32(p.Line), int32(p.End)}
	}
}

// fill gives a position to all the parts of a form that have none. It passes over the
// constants of the image, which a translator may put into many forms.
func (m *Map) fill(form cpu.Addr, p Position) {
	for waiting := []cpu.Addr{form}; len(waiting) > 0 && p.Known(); {
		a := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if m.lisp.IsPair(a) && !m.of(a).Known() && !m.InImage(m.lisp.CPU(), a) {
			m.set(a, p)
			waiting = append(waiting, m.lisp.Car(a), m.lisp.Cdr(a))
		}
	}
}

// onInput returns a line of LISP's selected input.
func (m *Map) onInput(line int) Position {
	file, _ := m.lisp.Input()
	if s := m.source(file); s != nil && line != 0 {
		return Position{Source: s, Line: line}
	}
	return Position{}
}
