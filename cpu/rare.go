package cpu

// executeRare runs the instructions that are too long, or too seldom used, for
// the interpreter's loop. The operand at e has been admitted.
func (c *CPU) executeRare(op int, d *decoded, e Addr) Stop {
	ac := int(d.ac)
	switch {
	case op == opMonitor:
		c.Call = Instruction(int(d.opcode), ac, e)
		return MonitorCall
	case op < opUFA || op >= opIO:
		return IllegalInstruction
	case op >= opIBP && op <= opDPB:
		return c.byteInstruction(op, ac, e)
	case op < opMOVE:
		return c.floating(op, ac, e)
	case op < opIDIV:
		return c.multiply(op, ac, e)
	case op < opASH:
		return c.divide(op, ac, e)
	case op == opJFFO:
		c.findFirstOne(ac, e)
	case op <= opLSHC:
		return c.shift(op, ac, e)
	case op == opBLT:
		return c.blockTransfer(ac, e)
	case op == opJRST:
		return c.jumpAndRestore(ac, e)
	case op == opJRA:
		saved := c.mem[ac].Left()
		if !c.admit(saved, readHazards, savedOnRead) {
			return MemoryFault
		}
		c.mem[ac], c.PC = c.mem[saved], e
	}
	return BudgetSpent
}

// second returns the accumulator after ac, where the low word of a pair is.
func second(ac int) int { return (ac + 1) & 0o17 }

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
