package ka10

// control is the instructions from 250 to 267: jumps, stacks and subroutines, with EXCH and BLT.
func (c *Machine) control(op, ac int, e Addr) Stop {
	a := &c.mem[ac]
	switch op {
	case OpEXCH:
		*a, c.mem[e] = c.mem[e], *a
	case OpBLT:
		return c.blockTransfer(ac, e)
	case OpAOBJP, OpAOBJN: // on the KA10, the right half carries into the left
		*a = (*a + OneInHalves) & WordMask
		c.jumpIf(a.Negative() == (op == OpAOBJN), e)
	case OpJRST:
		return c.jumpAndRestore(ac, e)
	case OpJFCL:
		tested := uint32(ac) << 14
		c.jumpIf(c.Flags&tested != 0, e)
		c.Flags &^= tested
	case OpPUSH, OpPUSHJ:
		return c.push(op, a, e)
	case OpPOP, OpPOPJ:
		return c.pop(op, a, e)
	case OpJSR:
		c.mem[e] = c.call(e + 1)
	case OpJSP:
		*a = c.call(e)
	case OpJSA:
		saved := *a
		*a = Halves(e, c.PC)
		c.mem[e], c.PC = saved, (e+1)&HalfMask
	case OpJRA:
		if !c.admit(a.Left(), ReadHazards, SavedOnRead) {
			return MemoryFault
		}
		*a, c.PC = c.mem[a.Left()], e
	}
	return BudgetSpent
}

// call jumps, and returns the word to come back by.
func (c *Machine) call(e Addr) Word {
	back := c.PCWord()
	c.PC, c.Flags = e&HalfMask, c.Flags&^ByteInterrupt
	return back
}

func (c *Machine) push(op int, pointer *Word, e Addr) Stop {
	p, w := *pointer+OneInHalves, c.mem[e]
	if !c.admit(p.Right(), WriteHazards, SavedOnWrite) {
		return MemoryFault
	}
	if op == OpPUSHJ {
		w = c.call(e)
	}
	*pointer = p & WordMask
	if c.mem[p.Right()] = w; p > WordMask {
		return PushdownOverflow
	}
	return BudgetSpent
}

func (c *Machine) pop(op int, pointer *Word, e Addr) Stop {
	p := *pointer
	if !c.admit(p.Right(), ReadHazards, SavedOnRead) {
		return MemoryFault
	}
	w := c.mem[p.Right()]
	if *pointer = (p - OneInHalves) & WordMask; op == OpPOP {
		c.mem[e] = w
	} else {
		c.PC = w.Right()
	}
	if p < OneInHalves {
		return PushdownOverflow
	}
	return BudgetSpent
}

// jumpAndRestore is JRST with an accumulator field.
func (c *Machine) jumpAndRestore(function int, e Addr) Stop {
	if function&JrstDismiss != 0 {
		return IllegalInstruction
	}
	if function&JrstFlags != 0 {
		c.Flags = c.Flags&^RestorableFlags | c.lastWord.Left()&RestorableFlags
	}
	c.PC = e
	if function&JrstHalt != 0 {
		return Halt
	}
	return BudgetSpent
}

// blockTransfer copies words until it has stored at last, or beyond. The KA10
// writes the accumulator only if it is interrupted.
func (c *Machine) blockTransfer(ac int, last Addr) Stop {
	for p := c.mem[ac]; ; p = (p + OneInHalves) & WordMask {
		from, to := p.Left(), p.Right()
		c.Time += TimeBLTWord
		if c.attr[from]|c.attr[to] != 0 && !(c.admit(from, ReadHazards, SavedOnRead) && c.admit(to, WriteHazards, SavedOnWrite-TimeCoreBusy)) {
			return MemoryFault
		}
		c.mem[to] = c.mem[from]
		if to >= last {
			return BudgetSpent
		}
	}
}
