package srcmap

import (
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// A form may be written to a file and read again: a translator's definitions on their way to the
// compiler, and the top-level forms that the compiler copies into its LAP. This file saves the
// positions of such a form under its text, and gives them to the copy.

type savedForms struct {
	byText map[formKey][]savedForm // in the order of the source

	// The latest list that was read from a copy, and its line there.
	lastKey  formKey
	lastLine int
}

type formKey struct {
	name        string
	fingerprint uint64
	pairs       int
}

// A savedForm has the position of each pair, depth first.
type savedForm struct {
	address   cpu.Addr
	positions []Position
}

// keyOf identifies a form. The name is that of the function that the form defines, or NIL.
func (m *Map) keyOf(name, form cpu.Addr) (formKey, []cpu.Addr) {
	pairs := m.lisp.Pairs(form)
	return formKey{m.lisp.Name(name), m.lisp.Fingerprint(pairs), len(pairs)}, pairs
}

func (m *Map) save(name, form cpu.Addr) {
	key, pairs := m.keyOf(name, form)
	first := m.of(form)
	samePlace := func(s savedForm) bool { return s.positions[0] == first }
	if !first.Known() || slices.ContainsFunc(m.saved.byText[key], samePlace) {
		return
	}
	s := savedForm{form, make([]Position, 0, len(pairs))}
	for _, a := range pairs {
		s.positions = append(s.positions, m.of(a))
	}
	m.saved.byText[key] = append(m.saved.byText[key], s)
}

func (m *Map) restore(s savedForm, pairs []cpu.Addr) {
	for i, a := range pairs {
		m.set(a, s.positions[i])
	}
}

// restoreDefinition gives a function its positions, if it has come back from a file.
func (m *Map) restoreDefinition(name, lambda cpu.Addr) {
	key, pairs := m.keyOf(name, lambda)
	forms := m.saved.byText[key]
	file, _ := m.lisp.Input()
	if len(forms) == 0 || file == (guest.File{}) || m.Reading().Known() {
		return
	}
	inCore := func(s savedForm) bool { return s.address == lambda && s.positions[0] == m.of(lambda) }
	if !slices.ContainsFunc(forms, inCore) {
		m.forgetGarbage()
		m.restored = pairs
		m.restore(forms[len(forms)-1], pairs)
	}
}

// forgetGarbage drops the positions of the forms that have gone to a file, and of the
// previous one that came back. Their pairs will be used again, perhaps with the same contents.
func (m *Map) forgetGarbage() {
	if m.restored == nil {
		clear(m.pairs)
	}
	for _, a := range m.restored {
		m.pairs[a] = pair{}
	}
}

// restoreTopLevel is told of each list that is read from a file which is not a source.
// The compiler writes one form to a line, so the last list of a line is a whole form.
func (m *Map) restoreTopLevel(list cpu.Addr, line int) {
	s := &m.saved
	if len(s.byText) == 0 {
		return
	}
	if forms := s.byText[s.lastKey]; line != s.lastLine && len(forms) > 1 {
		s.byText[s.lastKey] = forms[1:]
	}
	key, pairs := m.keyOf(0, list)
	s.lastKey, s.lastLine = key, line
	if forms := s.byText[key]; len(forms) > 0 {
		m.restore(forms[0], pairs)
		m.Latest = list
	}
}
