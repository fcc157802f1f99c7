package srcmap

import (
	"cmp"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// Take adds what a note says to the map. It returns an error if the image declares records that are not understood.
func (m *Map) Take(n guest.Note) error {
	switch {
	case n.Kind == guest.Declared:
		return m.declare(n.Value)
	case n.Kind == guest.ListRead:
		m.listRead(n.Value, n.Line)
	case n.Record == nil:
	case n.Record.Kind == guest.LineRecord:
		m.translated(n.Value, m.positionOf(n))
	case n.Record.Kind == guest.TokenRecord, n.Record.Kind == guest.PhraseRecord:
		m.phrase(n)
	case n.Record.Kind == guest.DefinitionRecord && n.Kind == guest.Called:
		m.defining(n.Arguments[0], n.Arguments[1])
	case n.Record.Kind == guest.DefinitionRecord:
		m.defined(n.Arguments[0], n.Line)
	case m.compiler != nil && n.Kind == guest.Called:
		m.compiler.enter(n)
	case m.compiler != nil:
		m.compiler.leave(n)
	}
	return nil
}

func (m *Map) declare(table cpu.Addr) error {
	records, err := m.lisp.Records(table)
	for _, r := range records {
		switch r.Kind {
		case guest.ProgramRecord:
			m.program = m.lisp.Name(r.Data[0])
		case guest.BacktrackRecord:
			m.Backtrack = r
		case guest.SurveyRecord:
			m.compiler = newCompiler(m)
		}
	}
	return err
}

// listRead takes a list from READ. The lists inside it have been noted already, except those that @ stands for.
func (m *Map) listRead(list cpu.Addr, line int) {
	p := m.onInput(line)
	if !p.Known() {
		m.restoreTopLevel(list, line)
		return
	}
	p = m.withEnd(p)
	for tail := range m.lisp.Tails(list) {
		m.set(tail, p)
		m.fill(m.lisp.Car(tail), p)
	}
	m.Latest, m.starts[p] = list, true
}

// positionOf returns the position that a note of kind LINE gives to its form.
func (m *Map) positionOf(n guest.Note) Position {
	p := m.withEnd(m.onInput(n.Line))
	if len(n.Record.Data) > 0 {
		first := m.of(n.Arguments[0])
		switch m.lisp.Name(n.Record.Data[0]) {
		case "COPY":
			p = first
		case "INFIX":
			p.Line = cmp.Or(first.Line, p.Line-1)
		}
	}
	return p
}

// translated takes a form that a translator has made.
func (m *Map) translated(form cpu.Addr, p Position) {
	if p.Known() && m.lisp.IsPair(form) {
		m.fill(form, p)
		m.Latest, m.starts[m.of(form)] = form, true
		m.outline("", form, p)
	}
}

// defining takes the start of a definition. Compiled code of the same name may be active, so its address is kept.
func (m *Map) defining(name, lambda cpu.Addr) {
	m.lambda = lambda
	if r := m.Routines[m.lisp.Name(name)]; r != nil && r.Entry == 0 && m.compiler == nil {
		r.Entry = m.lisp.Entry(name)
	}
}

// defined takes the end of a definition.
func (m *Map) defined(name cpu.Addr, line int) {
	body := m.lisp.Nth(m.lambda, 2)
	m.fill(m.lambda, cmp.Or(m.of(body), m.onInput(line)))
	if p := m.of(m.lambda); p.Known() {
		m.functions[m.lisp.Name(name)] = p
		m.outline(m.lisp.Name(name), m.lambda, p)
	}
	if m.compiler != nil {
		m.save(name, m.lambda)
	}
}
