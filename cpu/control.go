package cpu

// control is the instructions from 250 to 267: jumps, stacks and subroutines, with EXCH and BLT.
func (c *CPU) control(op, ac int, e Addr) Stop {
	a := &c.mem[ac]
	switch op {
	case opEXCH:
		*a, c.mem[e] = c.mem[e], *a
	case opBLT:
		return c.blockTransfer(ac, e)
	case opAOBJP, opAOBJN: // on the KA10, the right half carries into the left
		*a = (*a + oneInHalves) & WordMask
		c.jumpIf(a.Negative() == (op == opAOBJN), e)
	case opJRST:
		return c.jumpAndRestore(ac, e)
	case opJFCL:
		tested := uint32(ac) << 14
		c.jumpIf(c.Flags&tested != 0, e)
		c.Flags &^= tested
	case opPUSH, opPUSHJ:
		return c.push(op, a, e)
	case opPOP, opPOPJ:
		return c.pop(op, a, e)
	case opJSR:
		c.mem[e] = c.call(e + 1)
	case opJSP:
		*a = c.call(e)
	case opJSA:
		saved := *a
		*a = Halves(e, c.PC)
		c.mem[e], c.PC = saved, (e+1)&HalfMask
	case opJRA:
		if !c.admit(a.Left(), readHazards, savedOnRead) {
			return MemoryFault
		}
		*a, c.PC = c.mem[a.Left()], e
	}
	return BudgetSpent
}

// call jumps, and returns the word to come back by.
func (c *CPU) call(e Addr) Word {
	back := c.PCWord()
	c.PC, c.Flags = e&HalfMask, c.Flags&^ByteInterrupt
	return back
}

func (c *CPU) push(op int, pointer *Word, e Addr) Stop {
	p, w := *pointer+oneInHalves, c.mem[e]
	if !c.admit(p.Right(), writeHazards, savedOnWrite) {
		return MemoryFault
	}
	if op == opPUSHJ {
		w = c.call(e)
	}
	*pointer = p & WordMask
	if c.mem[p.Right()] = w; p > WordMask {
		return PushdownOverflow
	}
	return BudgetSpent
}

func (c *CPU) pop(op int, pointer *Word, e Addr) Stop {
	p := *pointer
	if !c.admit(p.Right(), readHazards, savedOnRead) {
		return MemoryFault
	}
	w := c.mem[p.Right()]
	if *pointer = (p - oneInHalves) & WordMask; op == opPOP {
		c.mem[e] = w
	} else {
		c.PC = w.Right()
	}
	if p < oneInHalves {
		return PushdownOverflow
	}
	return BudgetSpent
}

// jumpAndRestore is JRST with an accumulator field.
func (c *CPU) jumpAndRestore(function int, e Addr) Stop {
	if function&jrstDismiss != 0 {
		return IllegalInstruction
	}
	if function&jrstFlags != 0 {
		c.Flags = c.Flags&^restorableFlags | c.lastWord.Left()&restorableFlags
	}
	c.PC = e
	if function&jrstHalt != 0 {
		return Halt
	}
	return BudgetSpent
}

// blockTransfer copies words until it has stored at last, or beyond. The KA10
// writes the accumulator only if it is interrupted.
func (c *CPU) blockTransfer(ac int, last Addr) Stop {
	for p := c.mem[ac]; ; p = (p + oneInHalves) & WordMask {
		from, to := p.Left(), p.Right()
		c.Time += timeBLTWord
		if !c.admit(from, readHazards, savedOnRead) || !c.admit(to, writeHazards, savedOnWrite-timeCoreBusy) {
			return MemoryFault
		}
		c.mem[to] = c.mem[from]
		if to >= last {
			return BudgetSpent
		}
	}
}
