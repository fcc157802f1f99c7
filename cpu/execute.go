package cpu

// step runs the instruction at the PC. It and execute are the statement of what
// each instruction does; both engines come here for whatever is unusual.
func (c *CPU) step() Stop {
	c.Where = c.PC & HalfMask
	c.PC = (c.Where + 1) & HalfMask
	c.Instructions++
	d, stop := &c.code[c.Where], BudgetSpent
	if d.op <= opComputed {
		d, stop = c.fetchAnew(c.Where)
	}
	for links := 0; stop == BudgetSpent; links++ {
		e := c.indexed(d)
		if c.attr[e]&d.hazards != 0 {
			if d == &c.code[e] { // it stores into itself, and so is about to leave the cache
				c.computed = *d
				d = &c.computed
			}
			if !c.admit(e, d.hazards, uint64(costs[d.op].saving)) {
				c.Time += uint64(timeIndex & int(d.indexMask)) // the address has been worked out
				stop = MemoryFault
				break
			}
		}
		c.Time += uint64(d.time)
		if d.op != opXCT && d.op != opUserUUO {
			stop = c.execute(d, e)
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

// execute runs an instruction whose operand, at e, has been admitted.
func (c *CPU) execute(d *decoded, e Addr) Stop {
	op, ac := int(d.op), int(d.ac)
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
	case op < opIMUL:
		return c.move(op, ac, e)
	case op < opIDIV:
		return c.multiply(op, ac, e)
	case op < opASH:
		return c.divide(op, ac, e)
	case op == opJFFO:
		c.findFirstOne(ac, e)
	case op <= opLSHC:
		return c.shift(op, ac, e)
	case op < opADD:
		return c.control(op, ac, e)
	case op < opCAI:
		return c.addOrSubtract(op, ac, e)
	case op < opSETZ:
		return c.skipOrJump(op, ac, e)
	case op < opHLL:
		c.deliver(op, ac, e, boolean(op, c.mem[ac], c.operand(op, e)))
	case op < opTRN:
		c.put(op, ac, e, halfWord(op, c.source(op, ac, e), c.mem[[...]Addr{Addr(ac), e}[op&toMemory/toMemory]]))
	default:
		c.test(op, ac, e)
	}
	return BudgetSpent
}

// source returns the word that a move, of a word or of a half, takes.
func (c *CPU) source(op, ac int, e Addr) Word {
	if op&3 == toMemory {
		return c.mem[ac]
	}
	return c.operand(op, e)
}

// put stores the result of a move. In the mode "self", accumulator 0 gets no copy.
func (c *CPU) put(op, ac int, e Addr, r Word) {
	if op&3 == toBoth && ac == 0 {
		op = toMemory
	}
	c.deliver(op, ac, e, r)
}

// move is MOVE, MOVS, MOVN or MOVM.
func (c *CPU) move(op, ac int, e Addr) Stop {
	r, flags := c.source(op, ac, e), uint32(0)
	if family := op &^ 3; family == opMOVS {
		r = r.Swap()
	} else if family == opMOVN || family == opMOVM && r.Negative() {
		r, flags = add(r^WordMask, 0, 1)
	}
	c.put(op, ac, e, r)
	return c.raise(flags)
}

func (c *CPU) addOrSubtract(op, ac int, e Addr) Stop {
	m, carry := c.operand(op, e), Word(0)
	if op >= opSUB {
		m, carry = m^WordMask, 1
	}
	r, flags := add(c.mem[ac], m, carry)
	c.deliver(op, ac, e, r)
	return c.raise(flags)
}

func (c *CPU) skipIf(condition bool) {
	if condition {
		c.PC = (c.PC + 1) & HalfMask
	}
}

func (c *CPU) jumpIf(condition bool, e Addr) {
	if condition {
		c.PC = e
	}
}

// skipOrJump is the eight families that compare, and end in a condition.
func (c *CPU) skipOrJump(op, ac int, e Addr) Stop {
	var flags uint32
	switch family := op &^ 7; family {
	case opCAI:
		c.skipIf(holds(op, c.mem[ac].Int(), int64(e)))
	case opCAM:
		c.skipIf(holds(op, c.mem[ac].Int(), c.mem[e].Int()))
	case opJUMP, opAOJ, opSOJ:
		if family != opJUMP {
			c.mem[ac], flags = add(c.mem[ac], stepOf(op), 0)
		}
		c.jumpIf(holds(op, c.mem[ac].Int(), 0), e)
	default:
		if family != opSKIP {
			c.mem[e], flags = add(c.mem[e], stepOf(op), 0)
		}
		if ac != 0 {
			c.mem[ac] = c.mem[e]
		}
		c.skipIf(holds(op, c.mem[e].Int(), 0))
	}
	return c.raise(flags)
}

// test is the 64 instructions that test bits of an accumulator, and may change them.
func (c *CPU) test(op, ac int, e Addr) {
	mask := Word(e)
	if op&testMemory != 0 {
		mask = c.mem[e]
	}
	if op&testSwaps != 0 {
		mask = mask.Swap()
	}
	c.skipIf(holds(op&testCondition, int64(c.mem[ac]&mask), 0))
	c.mem[ac] = masked(op, c.mem[ac], mask)
}

// second returns the accumulator after ac, where the low word of a pair is.
func second(ac int) int { return (ac + 1) & 0o17 }
