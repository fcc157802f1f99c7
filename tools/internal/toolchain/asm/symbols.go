package asm

import (
	"strings"

	"pdp10/tools/internal/toolchain/opcodes"
)

type symbol struct {
	value
	pass                 int // in which it was last defined, or 0 if it has only been used
	placed               int // the pass in which it was last met as a label
	label, suppressed    bool
	inLiteral            bool // it is a label whose address is known only when its literal ends
	internal, entry, ext bool
	requested            bool     // EXTERN has named it, and nothing has used it since
	room                 int64    // the words that VAR is to give it
	section              *section // and where
}

// An operator is what DEFINE, OPDEF or SYN makes. It may have the name of a symbol.
type operator struct {
	macro   *macro
	builtin string // the pseudo-operation for which it is a synonym
	value   value  // of an OPDEF
	inOut   bool   // it takes a device in place of an accumulator
}

// A table has the definitions of a program or of a UNIVERSAL.
type table struct {
	symbols   map[string]*symbol
	order     []string // of the symbols, as first met
	operators map[string]*operator
}

func newTable() table {
	return table{symbols: map[string]*symbol{}, operators: map[string]*operator{}}
}

// symbol returns the table's own entry for a name, which it makes if need be.
func (t *table) symbol(name string) *symbol {
	s := t.symbols[name]
	if s == nil {
		s = &symbol{}
		t.symbols[name], t.order = s, append(t.order, name)
	}
	return s
}

// find returns the definitions of a name from the first table that has any: the program's, and then those of SEARCH.
func (a *assembler) find(name string) (s *symbol, op *operator) {
	s, op = a.symbols[name], a.operators[name]
	if s != nil && s.pass == 0 {
		s = nil
	}
	for _, t := range a.searched {
		if s == nil && op == nil {
			s, op = t.symbols[name], t.operators[name]
			a.passOn(name, s, op)
		}
	}
	return s, op
}

// passOn makes what a UNIVERSAL uses from another a part of it. Any program keeps the operators that it uses.
func (a *assembler) passOn(name string, s *symbol, op *operator) {
	if a.universal && s != nil {
		*a.symbol(name) = symbol{value: s.value, pass: a.pass}
	}
	if op != nil {
		a.operators[name] = op
	}
}

func (a *assembler) findUniversal(name string) *symbol {
	for _, t := range a.searched {
		if s := t.symbols[name]; s != nil {
			return s
		}
	}
	return nil
}

// findOperator also returns the assembler's own operators, but not the names of monitor calls.
func (a *assembler) findOperator(name string) *operator {
	_, op := a.find(name)
	if op != nil {
		return op
	}
	return builtin(name)
}

func builtin(name string) *operator {
	w, isOpcode := opcodes.Value(name)
	switch {
	case isOpcode && !opcodes.IsCall(name):
		return &operator{value: value{n: w}, inOut: w.Opcode() >= opcodes.IO}
	case pseudoOps[name] != nil, conditions[name] != nil, name == "REPEAT":
		return &operator{builtin: name}
	}
	return nil
}

// monitorCall returns the operator for a name such as EXIT, or nil. From now on it is an OPDEF,
// so that it keeps its meaning as an operator if the program has a label of the same name further on.
func (a *assembler) monitorCall(name string) *operator {
	w, ok := opcodes.Value(name)
	if !ok {
		return nil
	}
	a.operators[name] = &operator{value: value{n: w}}
	return a.operators[name]
}

func (a *assembler) defineLabel(name string) *symbol {
	s := a.symbol(name)
	s.ext = false
	switch {
	case a.open != nil:
		a.labelLiteral(name, s)
	case s.placed == a.pass && s.value != a.here():
		a.complain("%s is defined twice", name)
	case s.label && s.value != a.here():
		if a.errs == nil { // otherwise it is only a consequence
			a.complain("phase error: %s was at %o in the first pass", name, s.n)
		}
		s.pass = a.pass
	default:
		s.value, s.pass, s.label, s.room = a.here(), a.pass, true, 0
	}
	s.placed = a.pass
	return s
}

func (a *assembler) declareExternal(name string) {
	if s := a.symbol(name); s.pass == 0 || s.ext {
		s.value, s.pass, s.ext = value{ext: [2]string{1: name}}, a.pass, true
	}
}

// declareVariable asks for room for a symbol that has no other definition.
func (a *assembler) declareVariable(name string, words int64) {
	if s, _ := a.find(name); s == nil {
		s = a.symbol(name)
		s.room, s.section = words, a.section
	}
}

// names reads a list of symbols.
func (a *assembler) names(each func(string)) {
	for more := true; more && a.atName(); more = a.take(',') {
		each(a.name())
	}
}

// array reads names[size], as often as they come.
func (a *assembler) array() {
	for more := true; more; more = a.take(',') {
		var names []string
		a.names(func(name string) { names = append(names, name) })
		a.expect('[')
		size := a.size(a.known())
		a.expect(']')
		for _, name := range names {
			a.declareVariable(name, size)
		}
	}
}

// purge forgets an operator, or if there is none, a symbol.
func (a *assembler) purge(name string) {
	if a.operators[name] != nil {
		delete(a.operators, name)
	} else if s := a.symbols[name]; s != nil {
		*s = symbol{}
	}
}

func (a *assembler) opdef() {
	name := a.name()
	a.while(func(c byte) bool { return strings.IndexByte("[\n", c) < 0 })
	a.expect('[')
	a.operators[name] = &operator{value: first(a.collect(']'))}
}

func (a *assembler) synonym() {
	old := a.name()
	a.expect(',')
	name := a.name()
	s, op := a.find(old)
	if s == nil && op == nil {
		op = builtin(old)
	}
	if s == nil && op == nil {
		op = a.monitorCall(old)
	}
	if op != nil {
		a.operators[name] = op
		return
	}
	if s == nil {
		a.warn("SYN finds no definition of %s", old)
		return
	}
	copied := a.symbol(name)
	copied.value, copied.pass = s.value, a.pass
}
