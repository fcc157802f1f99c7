package ka10

// Step runs the instruction at the PC. It and Execute are the statement of what
// each instruction does; both engines come here for whatever is unusual.
func (c *Machine) Step() Stop {
	c.Where = c.PC & HalfMask
	c.PC = (c.Where + 1) & HalfMask
	c.Instructions++
	d, stop := &c.code[c.Where], BudgetSpent
	if d.Op <= OpComputed {
		d, stop = c.fetchAnew(c.Where)
	}
	for links := 0; stop == BudgetSpent; links++ {
		e := c.Indexed(d)
		if c.attr[e]&d.Hazards != 0 {
			if d == &c.code[e] { // it stores into itself, and so is about to leave the cache
				c.computed = *d
				d = &c.computed
			}
			if !c.admit(e, d.Hazards, uint64(Costs[d.Op].Saving)) {
				if d.Index != NoIndex {
					c.Time += TimeIndex // the address has been worked out
				}
				stop = MemoryFault
				break
			}
		}
		c.Time += uint64(d.Cost / Nanosecond)
		if d.Op != OpXCT && d.Op != OpUserUUO {
			stop = c.Execute(d, e)
			break
		}
		if links > MemorySize {
			stop = EndlessChain
			break
		}
		d, stop = c.follow(d, e)
	}
	if stop >= IllegalInstruction {
		c.PC = c.Where
	}
	return stop
}

// Execute runs an instruction whose operand, at e, has been admitted, and whose fixed time has been charged.
func (c *Machine) Execute(d *Decoded, e Addr) Stop {
	op, ac := int(d.Op), int(d.AC)
	switch {
	case op == OpMonitor:
		c.Call = Instruction(int(d.Opcode), ac, e)
		return MonitorCall
	case op < OpUFA || op >= OpIO:
		return IllegalInstruction
	case op >= OpIBP && op <= OpDPB:
		return c.byteInstruction(op, ac, e)
	case op < OpMOVE:
		return c.floating(op, ac, e)
	case op < OpIMUL:
		return c.move(op, ac, e)
	case op < OpIDIV:
		return c.multiply(op, ac, e)
	case op < OpASH:
		return c.divide(op, ac, e)
	case op == OpJFFO:
		c.findFirstOne(ac, e)
	case op <= OpLSHC:
		return c.shift(op, ac, e)
	case op < OpADD:
		return c.control(op, ac, e)
	case op < OpCAI:
		return c.addOrSubtract(op, ac, e)
	case op < OpSETZ:
		return c.skipOrJump(op, ac, e)
	case op < OpHLL:
		c.deliver(op, ac, e, Boolean(op, c.mem[ac], c.operand(op, e)))
	case op < OpTRN:
		c.put(op, ac, e, HalfWord(op, c.source(op, ac, e), c.mem[[...]Addr{Addr(ac), e}[op&ToMemory/ToMemory]]))
	default:
		c.test(op, ac, e)
	}
	return BudgetSpent
}

// source returns the word that a move, of a word or of a half, takes.
func (c *Machine) source(op, ac int, e Addr) Word {
	if op&3 == ToMemory {
		return c.mem[ac]
	}
	return c.operand(op, e)
}

// put stores the result of a move. In the mode "self", accumulator 0 gets no copy.
func (c *Machine) put(op, ac int, e Addr, r Word) {
	if op&3 == ToBoth && ac == 0 {
		op = ToMemory
	}
	c.deliver(op, ac, e, r)
}

// move is MOVE, MOVS, MOVN or MOVM.
func (c *Machine) move(op, ac int, e Addr) Stop {
	r, flags := c.source(op, ac, e), uint32(0)
	if family := op &^ 3; family == OpMOVS {
		r = r.Swap()
	} else if family == OpMOVN || family == OpMOVM && r.Negative() {
		r, flags = Add(r^WordMask, 0, 1)
	}
	c.put(op, ac, e, r)
	return c.raise(flags)
}

func (c *Machine) addOrSubtract(op, ac int, e Addr) Stop {
	m, carry := c.operand(op, e), Word(0)
	if op >= OpSUB {
		m, carry = m^WordMask, 1
	}
	r, flags := Add(c.mem[ac], m, carry)
	c.deliver(op, ac, e, r)
	return c.raise(flags)
}

func (c *Machine) skipIf(condition bool) {
	if condition {
		c.PC = (c.PC + 1) & HalfMask
	}
}

func (c *Machine) jumpIf(condition bool, e Addr) {
	if condition {
		c.PC = e
	}
}

// skipOrJump is the eight families that compare, and end in a condition.
func (c *Machine) skipOrJump(op, ac int, e Addr) Stop {
	var flags uint32
	switch family := op &^ 7; family {
	case OpCAI:
		c.skipIf(Holds(op, c.mem[ac].Int(), int64(e)))
	case OpCAM:
		c.skipIf(Holds(op, c.mem[ac].Int(), c.mem[e].Int()))
	case OpJUMP, OpAOJ, OpSOJ:
		if family != OpJUMP {
			c.mem[ac], flags = Add(c.mem[ac], StepOf(op), 0)
		}
		c.jumpIf(Holds(op, c.mem[ac].Int(), 0), e)
	default:
		if family != OpSKIP {
			c.mem[e], flags = Add(c.mem[e], StepOf(op), 0)
		}
		if ac != 0 {
			c.mem[ac] = c.mem[e]
		}
		c.skipIf(Holds(op, c.mem[e].Int(), 0))
	}
	return c.raise(flags)
}

// test is the 64 instructions that test bits of an accumulator, and may change them.
func (c *Machine) test(op, ac int, e Addr) {
	mask := Word(e)
	if op&TestMemory != 0 {
		mask = c.mem[e]
	}
	if op&TestSwaps != 0 {
		mask = mask.Swap()
	}
	c.skipIf(Holds(op&TestCondition, int64(c.mem[ac]&mask), 0))
	c.mem[ac] = Masked(op, c.mem[ac], mask)
}

// Second returns the accumulator after ac, where the low word of a pair is.
func Second(ac int) int { return (ac + 1) & 0o17 }
