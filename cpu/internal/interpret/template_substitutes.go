//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// These templates run instructions that are not in the machine's decode cache. substitute.go has the data.

// findPC finds the address that d stands for.
func findPC() {
	i := distance(n.code, d)
	if pc = ka10.Addr(i); i >= ka10.MemorySize+2 {
		pc = after(d).Y - 1
	}
}

// useSubstitute points d at the substitute row. If copied is set, the row gets a copy of the instruction.
func useSubstitute(copied bool) {
	if d != n.substitute() {
		findPC()
		if copied {
			*n.substitute() = *d
		}
		n.rows[substitute][1].Y, n.rows[substitute][2].Y, n.charged, n.cost, n.links = pc+1, pc+2, counter, d.Cost, 0
		d = n.substitute()
	}
}

// resume is a pseudo-instruction that jumps to d.Y. It ends each substitute row, and stands at the address of each accumulator.
func (run) resume() {
	if pc = d.Y & half; pc >= ka10.Accumulators {
		d = &code[pc]
		dispatch("core")
	}
	if d = &n.rows[pc][0]; n.words[pc] != mem[pc] {
		d.Form, d.Cost = unknown, 0
	}
	dispatch("accumulator")
}

// hazard handles an operand that is an accumulator, is decoded code about to be overwritten, or is outside core.
func hazard() {
	if e = c.Indexed(d); attr[e]&d.Hazards&(ka10.Faults|ka10.IsTranslated) != 0 || d.Hazards&ka10.FromAC != 0 {
		goTo(leave)
	}
	useSubstitute(true)
	if d.Y, d.Index, d.Hazards, d.Cost = e, ka10.NoIndex, 0, 0; e < ka10.Accumulators {
		counter += uint64(ka10.Costs[d.Opcode&0o777].Saving) * tick
	} else {
		code[e].Op, code[e].Form, attr[e] = ka10.OpUndecoded, unknown, attr[e]&^ka10.IsDecoded // as c.Forget would
	}
	dispatch("again")
}

func (run) indirectAny() { goTo(indirect) }

// indirect follows indirect words, and goes on with an instruction that has the address found.
func indirect() {
	e = c.Indexed(d)
	useSubstitute(true)
	for w := ka10.IndirectBit; w.Indirect(); {
		if n.links++; n.links > maxLinks || attr[e&half]&ka10.IsAbsent != 0 {
			goTo(leave)
		}
		charge(ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[e&half]&ka10.IsAccumulator))
		if w, e = mem[e&half], mem[e&half].Right(); w.Index() != 0 {
			e = (e + ka10.Addr(mem[w.Index()])) & half
			charge(ka10.TimeIndex)
		}
	}
	d.Y, d.Index, d.Cost, d.Op, d.Form = e, ka10.NoIndex, 0, d.Opcode, forms[d.Opcode&0o777].any
	dispatch("again")
}

func (run) anyXCT() {
	address()
	useSubstitute(false)
	follow()
}

func (run) anyUUO() {
	if attr[ka10.UUOWord] != 0 || d == n.substitute() {
		goTo(leave)
	}
	mem[ka10.UUOWord] = ka10.Instruction(int(d.Opcode), int(d.AC), c.Indexed(d))
	useSubstitute(false)
	charge(ka10.TimeStore + ka10.TimeCoreBusy)
	e = ka10.UUOHandler
	follow()
}

// follow runs the instruction at e in place of this one. The two count as one.
func follow() {
	if n.links, n.operand = n.links+1, e; n.links > maxLinks {
		goTo(leave)
	} else if e >= ka10.Accumulators {
		from := &code[e] // its Y may just have been stored, and a wider load would wait for that
		d.Y, d.Cost, d.Op, d.Opcode, d.Form, d.AC, d.Index, d.Hazards = from.Y&half, from.Cost&^1, from.Op, from.Opcode, from.Form, from.AC, from.Index, from.Hazards
	} else if *d = n.rows[e%ka10.Accumulators][0]; n.words[e%ka10.Accumulators] != mem[e] {
		goTo(decode)
	}
	if d.Cost &^= 1; d.Form == unknown {
		goTo(decode)
	} else if d.Form == plainPUSHJ {
		d.Form = anyPUSHJ
	}
	dispatch("again")
}
