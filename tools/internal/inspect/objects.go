package inspect

import (
	"iter"
	"strings"

	"pdp10/cpu"
)

// Objects is Look without the labels, which take time to find.
func Objects(c *cpu.CPU) *Program {
	p := &Program{c: c}
	for a := cpu.Addr(cpu.Accumulators); a < inumBit && c.Readable(a) && p.pname == 0; a++ {
		if p.Car(a) == header && p.spell(p.property(a, a)) == "PNAME" { // it alone is its own indicator
			p.pname = a
		}
	}
	return p
}

// On returns the same program, as another processor has it.
func (p Program) On(c *cpu.CPU) *Program {
	p.c = c
	return &p
}

// CPU returns the processor that has the program.
func (p *Program) CPU() *cpu.CPU { return p.c }

// Car returns the left half of a word.
func (p *Program) Car(a cpu.Addr) cpu.Addr { return p.c.Read(a).Left() }

// Cdr returns the right half of a word.
func (p *Program) Cdr(a cpu.Addr) cpu.Addr { return p.c.Read(a).Right() }

// IsPair reports whether an object is one.
func (p *Program) IsPair(a cpu.Addr) bool {
	return a >= cpu.Accumulators && a < inumBit && p.c.Readable(a) && p.Car(a) != header
}

// Tails yields a list and each of its tails that is a pair. It comes to an end even if the list does not.
func (p *Program) Tails(list cpu.Addr) iter.Seq[cpu.Addr] {
	return func(yield func(cpu.Addr) bool) {
		for n := 0; n < inumBit && p.IsPair(list) && yield(list); n++ {
			list = p.Cdr(list)
		}
	}
}

// Elements returns those of a list.
func (p *Program) Elements(list cpu.Addr) (elements []cpu.Addr) {
	for tail := range p.Tails(list) {
		elements = append(elements, p.Car(tail))
	}
	return elements
}

// Names returns the name of each element of a list.
func (p *Program) Names(list cpu.Addr) (names []string) {
	for tail := range p.Tails(list) {
		names = append(names, p.Name(p.Car(tail)))
	}
	return names
}

// Get returns an atom's first property under any of the indicators, and which that is.
func (p *Program) Get(atom cpu.Addr, indicators ...string) (property cpu.Addr, indicator string) {
	for n, list := 0, p.Cdr(atom); list != 0 && n < longestList; n, list = n+1, p.Cdr(p.Cdr(list)) {
		name := p.Name(p.Car(list))
		for _, wanted := range indicators {
			if name == wanted {
				return p.Car(p.Cdr(list)), name
			}
		}
	}
	return 0, ""
}

// Definition returns the function that an atom names, and its kind.
func (p *Program) Definition(atom cpu.Addr) (function cpu.Addr, kind string) {
	return p.Get(atom, "EXPR", "FEXPR", "MACRO", "SUBR", "FSUBR", "LSUBR")
}

// Cell returns the word that has an atom's value in its right half, or 0.
func (p *Program) Cell(atom cpu.Addr) cpu.Addr {
	cell, _ := p.Get(atom, "VALUE")
	return cell
}

// HasValue reports whether an atom has one.
func (p *Program) HasValue(atom cpu.Addr) bool {
	cell := p.Cell(atom)
	return cell != 0 && p.Name(p.Cdr(cell)) != "UNBOUND"
}

// Atoms returns those on the oblist of our LISP, by name.
func (p *Program) Atoms() map[string]cpu.Addr {
	atoms := map[string]cpu.Addr{}
	for _, bucket := range p.Elements(p.Cdr(p.Cell(p.Atom("OBLIST")))) {
		for _, atom := range p.Elements(bucket) {
			atoms[p.Name(atom)] = atom
		}
	}
	return atoms
}

// IsInternal reports whether a name is marked as the system's own.
func IsInternal(name string) bool { return name == "" || strings.ContainsAny(name[:1], "&%*:$") }
