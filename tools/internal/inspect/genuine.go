package inspect

import (
	"pdp10/cpu"
	"pdp10/tools/internal/dis"
)

// A genuine LISP 1.6 has no symbol table, so its interpreter is known by its code.

// findInterpreter returns where APPLY goes when it has seen that a function is a LAMBDA, or 0.
func (p *Program) findInterpreter() cpu.Addr {
	const opCAIN, opJRST, withinAPPLY = 0o306, 0o254, 0o200
	compiled, _ := p.Functions()
	apply, found := compiled.Find("APPLY")
	for a := apply; found && a < apply+withinAPPLY; a++ {
		if w, next := p.c.Read(a), p.c.Read(a+1); w.Opcode() == opCAIN && p.Name(w.Right()) == "LAMBDA" && next.Opcode() == opJRST {
			return next.Right()
		}
	}
	return 0
}

// enteringGenuine is Entering. The LAMBDA is in B. On the stack are the function and
// its arguments, and minus their number is in T.
func (p *Program) enteringGenuine() (atom cpu.Addr, pops int) {
	const b, t = 2, 6
	return p.owner(p.Cdr(b)), 1 - int(p.c.Read(t).Int())
}

// owner returns the atom whose definition a LAMBDA is, or 0.
func (p *Program) owner(lambda cpu.Addr) cpu.Addr {
	if atom, seen := p.owners[lambda]; seen && (atom == 0 || p.definition(atom) == lambda) {
		return atom
	}
	if p.owners == nil {
		p.owners = map[cpu.Addr]cpu.Addr{}
	}
	p.owners[lambda] = 0
	_, interpreted := p.Functions()
	for _, atom := range interpreted {
		p.owners[p.definition(atom)] = atom
	}
	return p.owners[lambda]
}

// definition returns the LAMBDA of an atom that is an interpreted function, or 0.
func (p *Program) definition(atom cpu.Addr) cpu.Addr {
	list := p.Cdr(atom)
	for n := 0; p.Car(atom) == header && list != 0 && n < longestList; n++ {
		if kind := p.Name(p.Car(list)); kind == "EXPR" || kind == "FEXPR" || kind == "MACRO" {
			return p.Car(p.Cdr(list))
		}
		list = p.Cdr(p.Cdr(list))
	}
	return 0
}

// backtraceGenuine is Backtrace. An interpreted function leaves its atom in the
// left half of a word of the stack, and a compiled one a return address.
func (p *Program) backtraceGenuine(compiled dis.Symbols, most int) (names []string) {
	const userMode = 0o10000
	kernelEnd := p.Interprets + 0o2000 // the interpreter is followed only by arrays and the loader's entry
	owner := func(a cpu.Addr) {
		if f, ok := compiled.Before(a); ok && f.Addr >= kernelEnd {
			names = append(names, f.Name)
		}
	}
	owner(p.c.PC)
	for a, bottom := p.Cdr(P), p.stackBottom(); a > bottom && len(names) < most; a-- {
		if w := p.c.Read(a); p.definition(w.Left()) != 0 && w.Left() != 0 {
			names = append(names, p.Name(w.Left()))
		} else if w.Left()&userMode != 0 && w.Left()&0o7637 == 0 {
			owner(w.Right())
		}
	}
	return names
}

// stackBottom finds the pointer to the empty stack, which the kernel keeps: both
// its halves are less than P's by the same amount.
func (p *Program) stackBottom() cpu.Addr {
	now := p.c.Read(P)
	bottom := now.Right()
	for a := cpu.Addr(cpu.Accumulators); a < p.pname; a++ {
		if w := p.c.Read(a); w.Negative() && w.Right() < bottom && now.Left()-w.Left() == now.Right()-w.Right() {
			bottom = w.Right()
		}
	}
	return bottom
}
