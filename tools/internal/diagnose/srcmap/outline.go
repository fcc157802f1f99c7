package srcmap

import (
	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// An Outline has the outermost forms that a translator has made, in order.
// It lasts after the forms themselves have been collected.
type Outline struct {
	Forms []Outlined

	tokens  map[cpu.Addr]int // the line of each cell of a translator's list of tokens
	phrases map[cpu.Addr]int // the first line of each phrase that is being read, by the depth of its call
}

// NewOutline returns an empty outline.
func NewOutline() *Outline { return &Outline{tokens: map[cpu.Addr]int{}, phrases: map[cpu.Addr]int{}} }

// An Outlined form is the LAMBDA of a definition, or a statement at the top level.
type Outlined struct {
	Position
	// Name is that of the function, or "" for a statement. Operator is the form's first element.
	Name, Operator string
	// Lists has the position of each list of the form, in the order in which they open when it is printed.
	Lists []Position
}

// withEnd adds the end to the position of a form that has just been completed.
func (m *Map) withEnd(p Position) Position {
	if m.Outline != nil && p.Known() {
		p.End = m.Reading().Line
	}
	return p
}

// phrase takes a note of a translator that looks ahead and backtracks, and so is not at the line that its input has reached.
func (m *Map) phrase(n guest.Note) {
	o, line := m.Outline, m.Reading().Line
	if o == nil {
		return
	}
	if n.Record.Kind == guest.TokenRecord {
		if n.Kind == guest.Done {
			o.tokens[n.Value] = line
		}
		return
	}
	line++
	if next := m.lisp.Variable(n.Record, 0); m.lisp.Cdr(next) != 0 {
		line = o.tokens[next]
	}
	if n.Kind == guest.Called {
		o.phrases[n.Depth] = line
	} else if p := m.onInput(o.phrases[n.Depth]); p.Known() {
		p.End = line
		m.translated(n.Value, p)
	}
}

// outline adds a form, in place of the statements that have turned out to be parts of it.
func (m *Map) outline(name string, form cpu.Addr, p Position) {
	if m.Outline == nil {
		return
	}
	forms := m.Outline.Forms
	for last := len(forms) - 1; last >= 0 && forms[last].Name == "" && forms[last].Line >= p.Line; last-- {
		forms = forms[:last]
	}
	outlined := Outlined{Position: p, Name: name, Operator: m.lisp.Name(m.lisp.Car(form))}
	isTail := map[cpu.Addr]bool{}
	for _, a := range m.lisp.Pairs(form) {
		if !isTail[a] {
			outlined.Lists = append(outlined.Lists, m.of(a))
		}
		isTail[a], isTail[m.lisp.Cdr(a)] = false, true
	}
	m.Outline.Forms = append(forms, outlined)
}
