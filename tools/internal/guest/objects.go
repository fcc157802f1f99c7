package guest

import (
	"iter"
	"math/bits"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/dis"
)

// These constants say how LISP represents objects.
const (
	header   = cpu.HalfMask // the CAR of an atom
	inumBit  = 0o400000     // is set in an inum, which is a small integer stored as an address
	inumZero = 0o577777

	// MostObjects is greater than the address of any pair or atom.
	MostObjects = inumBit

	longestList = 200 // of properties, or of the words of a name
)

// Car returns the left half of a word.
func (p *Program) Car(a cpu.Addr) cpu.Addr { return p.c.Read(a).Left() }

// Cdr returns the right half of a word.
func (p *Program) Cdr(a cpu.Addr) cpu.Addr { return p.c.Read(a).Right() }

// IsPair reports whether an object is a pair.
func (p *Program) IsPair(a cpu.Addr) bool {
	return a >= cpu.Accumulators && a < inumBit && p.c.Readable(a) && p.Car(a) != header
}

// IsInum reports whether an object is a small integer.
func IsInum(a cpu.Addr) bool { return a >= inumBit && a != header }

// IsHeader reports whether a value is what CAR gives for an atom. That is not an object.
func IsHeader(a cpu.Addr) bool { return a == header }

// IsListOfHeader reports whether an object is the list of what CAR gives for an atom.
// Such a list looks like an atom that has no name, so an ERRSET that gives it seems to have failed.
func (p *Program) IsListOfHeader(a cpu.Addr) bool {
	return a != 0 && p.c.Read(a) == cpu.Halves(header, 0)
}

// Tails yields a list and each of its tails that is a pair. It ends even if the list is circular.
func (p *Program) Tails(list cpu.Addr) iter.Seq[cpu.Addr] {
	return func(yield func(cpu.Addr) bool) {
		for n, tail := 0, list; n < MostObjects && p.IsPair(tail) && yield(tail); n++ {
			tail = p.Cdr(tail)
		}
	}
}

// Pairs returns the pairs of a form, depth first. It stops after as many as core could hold, in case the form is circular.
func (p *Program) Pairs(form cpu.Addr) (pairs []cpu.Addr) {
	for waiting := []cpu.Addr{form}; len(waiting) > 0 && len(pairs) < MostObjects; {
		a := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if p.IsPair(a) {
			pairs = append(pairs, a)
			waiting = append(waiting, p.Cdr(a), p.Car(a))
		}
	}
	return pairs
}

// Fingerprint returns a hash of the shape of a form, and of the names and the small integers in it. It takes the form's Pairs.
// A copy that has been printed and read again, even by another image, has the same hash.
func (p *Program) Fingerprint(pairs []cpu.Addr) (hash uint64) {
	const multiplier = 0x9e3779b97f4a7c15
	add := func(n uint64) { hash = (bits.RotateLeft64(hash, 23) ^ n) * multiplier }
	for _, pair := range pairs {
		for _, a := range [...]cpu.Addr{p.Car(pair), p.Cdr(pair)} {
			switch {
			case p.IsPair(a):
				add(header)
			case a == 0 || a >= inumBit:
				add(uint64(a))
			case !p.isLargeNumber(a):
				for n, words := 0, p.property(a, p.pname); words != 0 && n < longestList; n, words = n+1, p.Cdr(words) {
					add(uint64(p.c.Read(p.Car(words))))
				}
			}
		}
	}
	return hash
}

// isLargeNumber reports whether an atom is a FIXNUM or a FLONUM, which has no properties.
func (p *Program) isLargeNumber(atom cpu.Addr) bool {
	tag := p.Name(p.Car(p.Cdr(atom)))
	return tag == "FIXNUM" || tag == "FLONUM"
}

// Elements returns the elements of a list.
func (p *Program) Elements(list cpu.Addr) (elements []cpu.Addr) {
	for tail := range p.Tails(list) {
		elements = append(elements, p.Car(tail))
	}
	return elements
}

// Nth returns an element of a list, counting from 0, or NIL if the list is too short.
func (p *Program) Nth(list cpu.Addr, n int) cpu.Addr {
	for ; n > 0 && p.IsPair(list); n-- {
		list = p.Cdr(list)
	}
	if !p.IsPair(list) {
		return 0
	}
	return p.Car(list)
}

// Names returns the name of each element of a list.
func (p *Program) Names(list cpu.Addr) (names []string) {
	for tail := range p.Tails(list) {
		names = append(names, p.Name(p.Car(tail)))
	}
	return names
}

// properties yields the indicators and the properties of an atom.
func (p *Program) properties(atom cpu.Addr) iter.Seq2[cpu.Addr, cpu.Addr] {
	return func(yield func(indicator, property cpu.Addr) bool) {
		list := p.Cdr(atom)
		for n := 0; list != 0 && n < longestList && yield(p.Car(list), p.Car(p.Cdr(list))); n++ {
			list = p.Cdr(p.Cdr(list))
		}
	}
}

func (p *Program) property(atom, wanted cpu.Addr) cpu.Addr {
	for indicator, property := range p.properties(atom) {
		if indicator == wanted {
			return property
		}
	}
	return 0
}

// spell returns the text of a list of full words.
func (p *Program) spell(words cpu.Addr) string {
	var name strings.Builder
	for n := 0; words != 0 && n < longestList; n++ {
		for _, code := range text.Unpack([]cpu.Word{p.c.Read(p.Car(words))}) {
			if code != 0 {
				name.WriteRune(text.SAIL.Glyph(code))
			}
		}
		words = p.Cdr(words)
	}
	return name.String()
}

// Name returns the print name of an atom, or "" for any other object.
func (p *Program) Name(a cpu.Addr) string {
	switch {
	case a == 0:
		return "NIL"
	case a >= inumBit || p.Car(a) != header || !p.IsLISP():
		return ""
	}
	return p.spell(p.property(a, p.pname))
}

// Get returns an atom's first property under any of the indicators, and that indicator.
func (p *Program) Get(atom cpu.Addr, indicators ...string) (property cpu.Addr, indicator string) {
	if p.IsPair(atom) {
		return 0, ""
	}
	for indicator, property := range p.properties(atom) {
		if name := p.Name(indicator); slices.Contains(indicators, name) {
			return property, name
		}
	}
	return 0, ""
}

// Definition returns the function that an atom names, and its kind. The kind is "" if there is no function.
func (p *Program) Definition(atom cpu.Addr) (function cpu.Addr, kind string) {
	return p.Get(atom, "EXPR", "FEXPR", "MACRO", "SUBR", "FSUBR", "LSUBR")
}

// Entry returns the address of the machine code that an atom names, or 0.
func (p *Program) Entry(atom cpu.Addr) cpu.Addr {
	entry, _ := p.Get(atom, "SUBR", "FSUBR", "LSUBR")
	return entry
}

// Cell returns the word that has an atom's value in its right half, or 0.
func (p *Program) Cell(atom cpu.Addr) cpu.Addr {
	cell, _ := p.Get(atom, "VALUE")
	return cell
}

// Value returns an atom's value, and whether it has one.
func (p *Program) Value(atom cpu.Addr) (value cpu.Addr, bound bool) {
	cell := p.Cell(atom)
	if cell == 0 || p.Name(p.Cdr(cell)) == "UNBOUND" {
		return 0, false
	}
	return p.Cdr(cell), true
}

// Atom returns the address of an atom of that name, or 0.
func (p *Program) Atom(name string) cpu.Addr {
	for a := cpu.Addr(cpu.Accumulators); a < inumBit && p.c.Readable(a) && name != ""; a++ {
		if p.Name(a) == name {
			return a
		}
	}
	return 0
}

// Atoms returns the atoms on the oblist of our LISP, by name.
func (p *Program) Atoms() map[string]cpu.Addr {
	atoms, seen := map[string]cpu.Addr{}, 0
	oblist, _ := p.Value(p.Atom("OBLIST"))
	for bucket := range p.Tails(oblist) {
		for tail := range p.Tails(p.Car(bucket)) {
			seen++
			if seen > MostObjects { // a bucket is circular
				return atoms
			}
			atoms[p.Name(p.Car(tail))] = p.Car(tail)
		}
	}
	return atoms
}

// Functions returns the entries of the functions in machine code, and the atoms of the interpreted ones.
func (p *Program) Functions() (compiled dis.Symbols, interpreted map[string]cpu.Addr) {
	interpreted = map[string]cpu.Addr{}
	for a := cpu.Addr(cpu.Accumulators); a < inumBit && p.c.Readable(a) && p.IsLISP(); a++ {
		name := p.Name(a)
		if name == "" {
			continue
		}
		for indicator, property := range p.properties(a) {
			switch p.Name(indicator) {
			case "SUBR", "FSUBR", "LSUBR":
				compiled = append(compiled, dis.Symbol{Name: name, Addr: property})
			case "EXPR", "FEXPR", "MACRO":
				interpreted[name] = a
			}
		}
	}
	return dis.Sorted(compiled), interpreted
}
