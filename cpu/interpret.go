package cpu

// interpret is the portable engine, and the statement of what each instruction
// does. It runs at most budget instructions.
//
// It is one function so that the PC, the clock and the budget stay in host
// registers. To keep them there, no variable lives across a call: whatever
// calls out puts them in c first, and takes them back afterwards.
//
// The operand is checked once, before the switch, so the cases use memory freely.
func (c *CPU) interpret(budget int) Stop {
	var (
		pc, now, left = c.PC & HalfMask, c.Time, budget
		mem           = &c.mem
		d             *decoded
		op            uint16
		e             Addr
		ac            *Word
		r             Word // the result
		flags         uint32
		stop          Stop
	)
	c.Instructions += uint64(budget) // what is left is taken off at the end
next:
	if left <= 0 {
		stop = BudgetSpent
		goto done
	}
	left--
	pc &= HalfMask
	c.Where = pc
	d = &c.code[pc]
	pc++
execute:
	op = d.op
	e = (d.y + Addr(mem[d.index&0o17])&d.indexMask) & HalfMask
	if found := c.attr[e] & d.hazards; found != 0 && op != opUndecoded {
		switch {
		case found&isAccumulator != 0:
			now -= uint64(costs[op&0o777].saving)
		case found&faults != 0:
			goto memoryFault
		default:
			c.forget(e)
		}
	}
	now += uint64(d.time)
	ac = &mem[d.ac&0o17]

	switch op {
	case opUndecoded:
		now -= uint64(d.time)
		fallthrough
	case opComputed, opXCT, opUserUUO:
		c.PC, c.Time, c.left = pc, now, left
		d, stop = c.prepare(op, d, e)
		pc, now, left = c.PC, c.Time, c.left
		if stop != BudgetSpent {
			goto stopped
		}
		goto execute

	// Full-word moves.
	case opMOVE:
		*ac = mem[e]
	case opMOVE + immediate, opHRRZ + immediate:
		*ac = Word(e)
	case opMOVE + toMemory:
		mem[e] = *ac
	case opMOVE + toBoth:
		r = mem[e]
		goto toSelf
	case opMOVS:
		*ac = mem[e].Swap()
	case opMOVS + immediate, opHRLZ + immediate:
		*ac = Word(e) << 18
	case opMOVS + toMemory:
		mem[e] = ac.Swap()
	case opMOVS + toBoth:
		r = mem[e].Swap()
		goto toSelf
	case opMOVN, opMOVN + immediate, opMOVN + toMemory, opMOVN + toBoth,
		opMOVM, opMOVM + immediate, opMOVM + toMemory, opMOVM + toBoth:
		r, flags = [...]Word{mem[e], Word(e), *ac, mem[e]}[op&3], 0
		if op < opMOVM || r.Negative() {
			r, flags = add(r^WordMask, 0, 1)
		}
		if op&toMemory != 0 {
			mem[e] = r
		}
		if op&3 < toMemory || op&3 == toBoth && d.ac != 0 {
			*ac = r
		}
		goto setFlags
	case opEXCH:
		*ac, mem[e] = mem[e], *ac

	// The half-word moves that lists are made of. The rest are below.
	case opHRRZ:
		*ac = mem[e] & HalfMask
	case opHLRZ:
		*ac = mem[e] >> 18
	case opHRRZ + toMemory:
		mem[e] = *ac & HalfMask
	case opHRR + toMemory:
		mem[e] = mem[e]&leftMask | *ac&HalfMask
	case opHRL + toMemory:
		mem[e] = *ac<<18&leftMask | mem[e]&HalfMask
	case opHRL:
		*ac = mem[e]<<18&leftMask | *ac&HalfMask
	case opHRL + immediate:
		*ac = Word(e)<<18 | *ac&HalfMask
	case opHLRE:
		*ac = FromInt(mem[e].Int() >> 18)

	// Addition and subtraction.
	case opADD:
		*ac, flags = add(*ac, mem[e], 0)
		goto setFlags
	case opADD + immediate:
		*ac, flags = add(*ac, Word(e), 0)
		goto setFlags
	case opSUB:
		*ac, flags = add(*ac, mem[e]^WordMask, 1)
		goto setFlags
	case opSUB + immediate:
		*ac, flags = add(*ac, Word(e)^WordMask, 1)
		goto setFlags
	case opADD + toMemory, opADD + toBoth:
		r, flags = add(*ac, mem[e], 0)
		goto byMode
	case opSUB + toMemory, opSUB + toBoth:
		r, flags = add(*ac, mem[e]^WordMask, 1)
		goto byMode

	// Comparisons, skips and jumps. Equality has cases of its own for speed.
	case opCAI + ifE:
		if *ac == Word(e) {
			pc++
		}
	case opCAI + ifN:
		if *ac != Word(e) {
			pc++
		}
	case opCAI, opCAI + ifL, opCAI + ifLE, opCAI + always, opCAI + ifGE, opCAI + ifG:
		if holds(op, ac.Int(), int64(e)) {
			pc++
		}
	case opCAM, opCAM + ifL, opCAM + ifE, opCAM + ifLE, opCAM + always, opCAM + ifGE, opCAM + ifN, opCAM + ifG:
		if holds(op, ac.Int(), mem[e].Int()) {
			pc++
		}
	case opJUMP + ifE:
		if *ac == 0 {
			goto jump
		}
	case opJUMP + ifN:
		if *ac != 0 {
			goto jump
		}
	case opJUMP, opJUMP + ifL, opJUMP + ifLE, opJUMP + always, opJUMP + ifGE, opJUMP + ifG:
		if holds(op, ac.Int(), 0) {
			goto jump
		}
	case opSKIP, opSKIP + ifL, opSKIP + ifE, opSKIP + ifLE, opSKIP + always, opSKIP + ifGE, opSKIP + ifN, opSKIP + ifG:
		r = mem[e]
		if d.ac != 0 {
			*ac = r
		}
		if holds(op, r.Int(), 0) {
			pc++
		}
	case opAOJ, opAOJ + ifL, opAOJ + ifE, opAOJ + ifLE, opAOJ + always, opAOJ + ifGE, opAOJ + ifN, opAOJ + ifG,
		opSOJ, opSOJ + ifL, opSOJ + ifE, opSOJ + ifLE, opSOJ + always, opSOJ + ifGE, opSOJ + ifN, opSOJ + ifG:
		*ac, flags = add(*ac, stepOf(op), 0)
		if holds(op, ac.Int(), 0) {
			pc = e
			if flags&Overflow == 0 {
				c.Flags |= flags
				goto jump
			}
		}
		goto setFlags
	case opAOS, opAOS + ifL, opAOS + ifE, opAOS + ifLE, opAOS + always, opAOS + ifGE, opAOS + ifN, opAOS + ifG,
		opSOS, opSOS + ifL, opSOS + ifE, opSOS + ifLE, opSOS + always, opSOS + ifGE, opSOS + ifN, opSOS + ifG:
		r, flags = add(mem[e], stepOf(op), 0)
		mem[e] = r
		if d.ac != 0 {
			*ac = r
		}
		if holds(op, r.Int(), 0) {
			pc++
		}
		goto setFlags
	case opAOBJP, opAOBJN: // on the KA10, the right half carries into the left
		*ac = (*ac + oneInHalves) & WordMask
		if ac.Negative() == (op == opAOBJN) {
			goto jump
		}
	case opJRST:
		if d.ac == 0 {
			goto jump
		}
		goto rare
	case opJFCL:
		if tested := uint32(d.ac) << 14; c.Flags&tested != 0 {
			c.Flags &^= tested
			goto jump
		}

	// Stacks and subroutines.
	case opPUSH, opPUSHJ:
		p := *ac + oneInHalves
		top := p.Right()
		if found := c.attr[top]; found != 0 {
			if found&faults != 0 {
				goto memoryFault
			} else if found&isAccumulator != 0 {
				now -= savedOnWrite
			} else {
				c.forget(top)
			}
		}
		if op == opPUSH {
			r, e = mem[e], pc
		} else {
			r = Halves(c.Flags, pc)
			c.Flags &^= ByteInterrupt
		}
		*ac = p & WordMask
		mem[top] = r
		if p > WordMask {
			pc, stop = e, PushdownOverflow
			goto done
		}
		if op == opPUSHJ {
			goto jump
		}
	case opPOP, opPOPJ:
		p := *ac
		top := p.Right()
		if found := c.attr[top] & readHazards; found != 0 {
			if found&faults != 0 {
				goto memoryFault
			}
			now -= savedOnRead
		}
		r = mem[top]
		*ac = (p - oneInHalves) & WordMask
		if op == opPOP {
			mem[e], e = r, pc
		} else {
			e = r.Right()
		}
		if p < oneInHalves {
			pc, stop = e, PushdownOverflow
			goto done
		}
		if op == opPOPJ {
			goto jump
		}
	case opJSR:
		mem[e] = Halves(c.Flags, pc)
		c.Flags &^= ByteInterrupt
		e++
		goto jump
	case opJSP:
		*ac = Halves(c.Flags, pc)
		c.Flags &^= ByteInterrupt
		goto jump
	case opJSA:
		r = *ac
		*ac = Halves(e, pc)
		mem[e] = r
		e++
		goto jump

	default: // the three regular families, by the fields of their opcodes
		switch op &^ 0o77 {
		case opSETZ:
			r = mem[e]
			if op&3 == immediate {
				r = Word(e)
			}
			r, flags = boolean(op, *ac, r), 0
			goto byMode
		case opHLL:
			switch op & 3 {
			case basic:
				*ac = halfWord(op, mem[e], *ac)
			case immediate:
				*ac = halfWord(op, Word(e), *ac)
			case toMemory:
				mem[e] = halfWord(op, *ac, mem[e])
			default:
				r = halfWord(op, mem[e], mem[e])
				goto toSelf
			}
		case opTRN:
			r = Word(e)
			if op&testMemory != 0 {
				r = mem[e]
			}
			if op&testSwaps != 0 {
				r = r.Swap()
			}
			if holds(op&testCondition, int64(*ac&r), 0) {
				pc++
			}
			*ac = masked(op, *ac, r)
		default:
			goto rare
		}
	}
	goto next

jump:
	pc = e
	if left >= c.yield {
		goto next
	}
	stop = BudgetSpent
	goto done

toSelf:
	mem[e] = r
	if d.ac != 0 {
		*ac = r
	}
	goto next

byMode:
	if op&toMemory != 0 {
		mem[e] = r
	}
	if op&3 != toMemory {
		*ac = r
	}
setFlags:
	c.Flags |= flags
	if flags&c.Traps == 0 {
		goto next
	}
	stop = ArithmeticTrap
	goto done

rare:
	c.PC, c.Time, c.left = pc, now, left
	stop = c.executeRare(int(op), d, e)
	pc, now, left = c.PC, c.Time, c.left
	if stop == BudgetSpent {
		goto next
	}
	goto stopped

memoryFault:
	stop = MemoryFault
stopped:
	if stop >= IllegalInstruction {
		pc = c.Where
	}
done:
	c.PC, c.Time = pc&HalfMask, now
	c.Instructions -= uint64(left)
	return stop
}

// stepOf returns what AOJ, AOS, SOJ or SOS adds: one, or minus one.
func stepOf(op uint16) Word {
	if op < opSOJ {
		return 1
	}
	return WordMask
}
