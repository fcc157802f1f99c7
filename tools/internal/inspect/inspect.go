// Package inspect reads LISP 1.6's objects out of a machine's memory, for the
// profiler and the debugger. It only looks: nothing that runs depends on it.
package inspect

import (
	"fmt"
	"math"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/tools/internal/dis"
	"pdp10/tools/internal/system"
)

// How LISP represents things.
const (
	header   = cpu.HalfMask // the CAR of an atom
	inumBit  = 0o400000
	inumZero = 0o577777

	// P and SP are the accumulators of the two stacks.
	P, SP = 0o14, 0o17

	longestList = 200 // of properties, or of the words of a name
)

// A Program is what can be told of the image in a job's core.
type Program struct {
	c *cpu.CPU
	// Labels are those of the image's symbol table, or of our kernel.
	Labels dis.Symbols
	// Ours is set if the image has our kernel, whose labels give more away.
	Ours bool
	// Interprets is the address at which LISP starts on an interpreted function, or 0.
	Interprets cpu.Addr
	// Octal says that Show is to write integers so.
	Octal bool

	pname  cpu.Addr              // the atom PNAME, or 0 if this is not LISP
	owners map[cpu.Addr]cpu.Addr // the atom that each LAMBDA defines, in a genuine LISP
}

// Look examines a job's core.
func Look(j *monitor.Job) *Program {
	im := j.Image()
	p := Objects(j.CPU)
	p.Labels, p.Ours = system.Symbols(im), system.IsLISP(im)
	if p.Interprets = p.Label("APENTR"); !p.Ours && p.IsLISP() {
		p.Interprets = p.findInterpreter()
	}
	return p
}

// IsLISP reports whether the image has LISP's atoms.
func (p *Program) IsLISP() bool { return p.pname != 0 }

// Label returns the address of a label, or 0.
func (p *Program) Label(name string) cpu.Addr {
	a, _ := p.Labels.Find(name)
	return a
}

func (p *Program) property(atom, indicator cpu.Addr) cpu.Addr {
	list := p.Cdr(atom)
	for n := 0; list != 0 && n < longestList; n++ {
		if p.Car(list) == indicator {
			return p.Car(p.Cdr(list))
		}
		list = p.Cdr(p.Cdr(list))
	}
	return 0
}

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

// Name returns the print name of an atom, or "".
func (p *Program) Name(a cpu.Addr) string {
	switch {
	case a == 0:
		return "NIL"
	case a >= inumBit || p.Car(a) != header || !p.IsLISP():
		return ""
	}
	return p.spell(p.property(a, p.pname))
}

// Functions returns the entries of the functions in machine code, and the atoms of the others.
func (p *Program) Functions() (compiled dis.Symbols, interpreted map[string]cpu.Addr) {
	interpreted = map[string]cpu.Addr{}
	for a := cpu.Addr(cpu.Accumulators); a < inumBit && p.c.Readable(a) && p.IsLISP(); a++ {
		name := p.Name(a)
		list := p.Cdr(a)
		for n := 0; name != "" && list != 0 && n < longestList; n++ {
			switch p.Name(p.Car(list)) {
			case "SUBR", "FSUBR", "LSUBR":
				compiled = append(compiled, dis.Symbol{Name: name, Addr: p.Car(p.Cdr(list))})
			case "EXPR", "FEXPR", "MACRO":
				interpreted[name] = a
			}
			list = p.Cdr(p.Cdr(list))
		}
	}
	return dis.Sorted(compiled), interpreted
}

// Show returns the object at an address as an S-expression of about width characters at most.
func (p *Program) Show(a cpu.Addr, width int) string {
	var s strings.Builder
	if p.show(&s, a, width); len([]rune(s.String())) > width {
		return string([]rune(s.String())[:max(width-1, 0)]) + "…"
	}
	return s.String()
}

func (p *Program) show(s *strings.Builder, a cpu.Addr, width int) {
	if !p.IsPair(a) {
		s.WriteString(p.atom(a))
		return
	}
	for separator := "("; p.IsPair(a) && s.Len() <= 4*width; separator, a = " ", p.Cdr(a) {
		s.WriteString(separator)
		p.show(s, p.Car(a), width)
	}
	if a != 0 && !p.IsPair(a) {
		s.WriteString(" . " + p.atom(a))
	}
	s.WriteString(")")
}

func (p *Program) atom(a cpu.Addr) string {
	if a >= inumBit && a != header {
		return p.integer(int64(a) - inumZero)
	}
	word := p.c.Read(p.Cdr(p.Cdr(a)))
	switch p.Name(p.Car(p.Cdr(a))) {
	case "FIXNUM":
		return p.integer(word.Int())
	case "FLONUM":
		size := max(word.Int(), -word.Int())
		real := fmt.Sprintf("%.8G", math.Copysign(math.Ldexp(float64(size&(1<<27-1)), int(size>>27)-0o200-27), float64(word.Int())))
		if !strings.ContainsAny(real, ".E") {
			real += ".0"
		}
		return real
	}
	if name := p.Name(a); name != "" {
		return name
	}
	return fmt.Sprintf("#%o", a)
}

func (p *Program) integer(n int64) string {
	if p.Octal {
		return fmt.Sprintf("%o", n)
	}
	return fmt.Sprint(n)
}

// Entering returns the atom of the interpreted function that is about to start,
// or 0; and how many words of the stack it will take off before its body.
func (p *Program) Entering() (atom cpu.Addr, pops int) {
	const e = 5 // has name,,FRAME there
	switch {
	case p.c.PC != p.Interprets || p.Interprets == 0:
		return 0, 0
	case p.Ours:
		return p.Car(e), 0
	}
	return p.enteringGenuine()
}

// Backtrace returns the LISP functions that are at work, the latest first.
func (p *Program) Backtrace(compiled dis.Symbols, most int) (names []string) {
	if !p.Ours {
		return p.backtraceGenuine(compiled, most)
	}
	const userMode, anyCell = 0o10000, 0o777760
	lamret, heap := p.Label("LAMRET"), p.Label("KEND")
	bottom, special, specialBottom := p.Cdr(p.Label("PBASE")), p.Cdr(SP), p.Cdr(p.Label("SPBASE"))
	owner := func(a cpu.Addr) {
		if f, ok := compiled.Before(a); ok && a >= heap && f.Addr >= heap {
			names = append(names, f.Name)
		}
	}
	owner(p.c.PC)
	for a := p.Cdr(P); a > bottom && bottom != 0 && len(names) < most; a-- {
		if w := p.c.Read(a); w.Left()&userMode != 0 && w.Left()&0o7637 == 0 {
			owner(w.Right())
		} else if w == cpu.Word(lamret) {
			for special > specialBottom && (p.Cdr(special)&anyCell != 0 || p.Car(special) == 0) {
				special--
			}
			names, special = append(names, p.Show(p.Car(special), 30)), special-1
		}
	}
	return names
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

// IsCode reports whether an address is within the code of our kernel.
func (p *Program) IsCode(a cpu.Addr) bool {
	return p.Ours && a >= p.Label("TRUE") && a < p.Label("KEND")
}

// Depth tells how deep the stack of an accumulator is. Our LISP moves its stacks as it grows.
func (p *Program) Depth(ac int) cpu.Addr {
	if p.Ours && ac == P {
		return p.Cdr(P) - p.Cdr(p.Label("PBASE"))
	}
	return p.Cdr(cpu.Addr(ac))
}
