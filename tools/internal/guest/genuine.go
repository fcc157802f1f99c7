package guest

import "pdp10/cpu"

// This file adapts a genuine LISP 1.6. It has no descriptor and no symbol table, so its interpreter is recognized by its code.

type genuine struct {
	apply  cpu.Addr              // where APPLY goes when it has seen that a function is a LAMBDA, or 0
	owners map[cpu.Addr]cpu.Addr // the atom that each LAMBDA defines
}

func (p *Program) findGenuine() *genuine {
	const opCAIN, opJRST, withinAPPLY = 0o306, 0o254, 0o200
	g := &genuine{owners: map[cpu.Addr]cpu.Addr{}}
	compiled, _ := p.Functions()
	apply, found := compiled.Find("APPLY")
	for a := apply; found && a < apply+withinAPPLY && g.apply == 0; a++ {
		test, jump := p.c.Read(a), p.c.Read(a+1)
		if test.Opcode() == opCAIN && p.Name(test.Right()) == "LAMBDA" && jump.Opcode() == opJRST {
			g.apply = jump.Right()
		}
	}
	return g
}

// codeEnd returns an address after the kernel's functions. The interpreter is followed only by arrays and the loader's entry.
func (g *genuine) codeEnd() cpu.Addr { return g.apply + 0o2000 }

// enteringGenuine implements Entering. The LAMBDA is in B. The function and its
// arguments are on the stack, and T has minus the number of arguments.
func (p *Program) enteringGenuine() (atom cpu.Addr, pops int) {
	return p.owner(p.Cdr(acB)), 1 - int(p.c.Read(acT).Int())
}

// owner returns the atom that a LAMBDA defines, or 0.
func (p *Program) owner(lambda cpu.Addr) cpu.Addr {
	owners := p.genuine.owners
	if atom, seen := owners[lambda]; seen && (atom == 0 || p.lambda(atom) == lambda) {
		return atom
	}
	owners[lambda] = 0
	_, interpreted := p.Functions()
	for _, atom := range interpreted {
		owners[p.lambda(atom)] = atom
	}
	return owners[lambda]
}

// lambda returns the definition of an interpreted function, or 0 for any other object.
func (p *Program) lambda(atom cpu.Addr) cpu.Addr {
	if atom == 0 || p.Car(atom) != header {
		return 0
	}
	definition, _ := p.Get(atom, "EXPR", "FEXPR", "MACRO")
	return definition
}

// genuineStackBase finds the pointer to the empty stack, which the kernel keeps.
// Both of its halves are less than those of P by the same amount.
func (p *Program) genuineStackBase() cpu.Addr {
	now := p.c.Read(P)
	base := now.Right()
	for a := cpu.Addr(cpu.Accumulators); a < p.pname; a++ {
		w := p.c.Read(a)
		if w.Negative() && w.Right() < base && now.Left()-w.Left() == now.Right()-w.Right() {
			base = w.Right()
		}
	}
	return base
}
