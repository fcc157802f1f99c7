package cpu

// interpret is the portable engine. It runs at most budget instructions, and
// if c.yield is set, stops at the first jump after fewer than that are left.
func (c *CPU) interpret(budget int) (stop Stop) {
	for budget > 0 && stop == BudgetSpent {
		if c.code[c.PC&HalfMask].form != unusual && c.Flags&ByteInterrupt == 0 {
			left, blocked := c.sprint(budget)
			c.Instructions += uint64(budget - left)
			if budget = left; !blocked {
				break
			}
		}
		stop, budget = c.step(), budget-1
	}
	return stop
}

// sprint runs the common instructions, in their ordinary cases. At anything else
// it returns, blocked, before it has changed a thing: an overflow, a fault, a
// store into code. It makes no calls, so
// that the PC, the clock and the budget stay in host registers.
func (c *CPU) sprint(budget int) (left int, blocked bool) {
	var (
		pc, now, mem = c.PC, c.Time, &c.mem
		d            *decoded
		e            Addr
	)
	for left = budget - 1; left >= 0; left-- {
		d = &c.code[pc&HalfMask]
		pc++
		now += uint64(d.time)
		switch d.form {
		default:
			goto leave
		case plainMOVE:
			mem[d.ac] = mem[d.y&HalfMask]
		case indexedMOVE:
			if e = (d.y + Addr(mem[d.index])) & HalfMask; c.attr[e]&readHazards != 0 {
				if e >= Accumulators {
					goto leave
				}
				now -= savedOnRead
			}
			mem[d.ac] = mem[e]
		case anyMOVE:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e]
		case plainHRRZ:
			mem[d.ac] = mem[d.y&HalfMask] & HalfMask
		case indexedHRRZ:
			if e = (d.y + Addr(mem[d.index])) & HalfMask; c.attr[e]&readHazards != 0 {
				if e >= Accumulators {
					goto leave
				}
				now -= savedOnRead
			}
			mem[d.ac] = mem[e] & HalfMask
		case anyHRRZ:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e] & HalfMask
		case plainHLRZ:
			mem[d.ac] = mem[d.y&HalfMask] >> 18
		case indexedHLRZ:
			if e = (d.y + Addr(mem[d.index])) & HalfMask; c.attr[e]&readHazards != 0 {
				if e >= Accumulators {
					goto leave
				}
				now -= savedOnRead
			}
			mem[d.ac] = mem[e] >> 18
		case anyHLRZ:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e] >> 18
		case indirectMOVE, indirectMOVEM, indirectJRST:
			w, extra := mem[d.y&HalfMask], uint64(timeIndirect)
			if e = w.Right(); w.Index() != 0 {
				e, extra = (e+Addr(mem[w.Index()]))&HalfMask, extra+timeIndex
			}
			if w.Indirect() || c.attr[d.y&HalfMask]&readHazards != 0 || c.attr[e]&d.hazards != 0 {
				goto leave
			}
			now += extra
			if d.form == indirectJRST {
				pc = e
				goto jumped
			} else if d.form == indirectMOVE {
				mem[d.ac] = mem[e]
			} else {
				mem[e] = mem[d.ac]
			}
		case plainMOVEM:
			mem[d.y&HalfMask] = mem[d.ac]
		case anyMOVEM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.ac]
		case plainMOVEI:
			mem[d.ac] = Word(d.y)
		case anyMOVEI:
			mem[d.ac] = Word(c.indexed(d))
		case anyMOVS:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e].Swap()
		case anyMOVSI:
			mem[d.ac] = Word(c.indexed(d)) << 18
		case anyMOVSS:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			if mem[e] = mem[e].Swap(); d.ac != 0 {
				mem[d.ac] = mem[e]
			}
		case anyEXCH:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac], mem[e] = mem[e], mem[d.ac]
		case anyHRRZM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.ac] & HalfMask
		case anyHLRZM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.ac] >> 18
		case anyHRRM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e] = mem[e]&leftMask | mem[d.ac]&HalfMask
		case anyHRLM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.ac]<<18&leftMask | mem[e]&HalfMask
		case anyHRL:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e]<<18&leftMask | mem[d.ac]&HalfMask
		case anyHLL:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e]&leftMask | mem[d.ac]&HalfMask
		case anyHLLZ:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e] & leftMask
		case anyHLRE:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = FromInt(mem[e].Int() >> 18)
		case anyHLRO:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = mem[e]>>18 | leftMask
		case anyHalfWord:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = halfWord(int(d.op), mem[e], mem[d.ac])
		case anyBoolean:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[d.ac] = boolean(int(d.op), mem[d.ac], mem[e])
		case anyHalfWordImmediate:
			mem[d.ac] = halfWord(int(d.op), Word(c.indexed(d)), mem[d.ac])
		case anyBooleanImmediate:
			mem[d.ac] = boolean(int(d.op), mem[d.ac], Word(c.indexed(d)))

		case anyLSH:
			n := shiftCount(c.indexed(d))
			mem[d.ac] = mem[d.ac] << max(n, 0) >> max(-n, 0) & WordMask
			now += shiftTime(n)
		case anyLDB, anyDPB:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			p, extra := mem[e], byteTime(int(d.op))
			if d.op == opILDB || d.op == opIDPB {
				if p.bytePosition() < p.byteSize() {
					extra += timeNextWord
				}
				p = p.NextByte()
			}
			a := p.Right()
			if p.Indirect() || p.Index() != 0 || c.attr[a] != 0 {
				goto leave
			}
			if mem[e] = p; d.form == anyLDB {
				mem[d.ac] = mem[a] & p.byteMask() >> p.bytePosition()
			} else {
				mem[a] = mem[a]&^p.byteMask() | mem[d.ac]<<p.bytePosition()&p.byteMask()
			}
			now += extra + timeShiftStep*uint64(p.byteSize()+p.bytePosition())

		case anyADD:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			r, flags := add(mem[d.ac], mem[e], 0)
			if flags&Overflow != 0 {
				goto leave
			}
			mem[d.ac], c.Flags = r, c.Flags|flags
		case anyADDI:
			r, flags := add(mem[d.ac], Word(c.indexed(d)), 0)
			if flags&Overflow != 0 {
				goto leave
			}
			mem[d.ac], c.Flags = r, c.Flags|flags
		case anySUB:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			r, flags := add(mem[d.ac], mem[e]^WordMask, 1)
			if flags&Overflow != 0 {
				goto leave
			}
			mem[d.ac], c.Flags = r, c.Flags|flags
		case anySUBI:
			r, flags := add(mem[d.ac], Word(c.indexed(d))^WordMask, 1)
			if flags&Overflow != 0 {
				goto leave
			}
			mem[d.ac], c.Flags = r, c.Flags|flags

		case plainCAIE:
			if mem[d.ac] == Word(d.y) {
				pc++
			}
		case plainCAIN:
			if mem[d.ac] != Word(d.y) {
				pc++
			}
		case plainCAIG:
			if mem[d.ac].Int() > int64(d.y) {
				pc++
			}
		case plainCAILE:
			if mem[d.ac].Int() <= int64(d.y) {
				pc++
			}
		case plainTRNE:
			if mem[d.ac]&Word(d.y) == 0 {
				pc++
			}
		case plainTRNN:
			if mem[d.ac]&Word(d.y) != 0 {
				pc++
			}
		case plainTLNE:
			if mem[d.ac]>>18&Word(d.y) == 0 {
				pc++
			}
		case anyCAI:
			if holds(int(d.op), mem[d.ac].Int(), int64(c.indexed(d))) {
				pc++
			}
		case anyCAM:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			if holds(int(d.op), mem[d.ac].Int(), mem[e].Int()) {
				pc++
			}
		case anyTest:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mask, was := Word(e), mem[d.ac]
			if d.op&testMemory != 0 {
				mask = mem[e]
			}
			if d.op&testSwaps != 0 {
				mask = mask.Swap()
			}
			mem[d.ac] = masked(int(d.op), was, mask)
			if holds(int(d.op)&testCondition, int64(was&mask), 0) {
				pc++
			}
		case anyAOS:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			r, flags := add(mem[e], stepOf(int(d.op)), 0)
			if flags&Overflow != 0 {
				goto leave
			}
			mem[e], c.Flags = r, c.Flags|flags
			if d.ac != 0 {
				mem[d.ac] = mem[e]
			}
			if holds(int(d.op), mem[e].Int(), 0) {
				pc++
			}
		case anySKIP:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			if d.ac != 0 {
				mem[d.ac] = mem[e]
			}
			if holds(int(d.op), mem[e].Int(), 0) {
				pc++
			}

		case plainJUMPE:
			if mem[d.ac] == 0 {
				pc = d.y
				goto jumped
			}
		case plainJUMPN:
			if mem[d.ac] != 0 {
				pc = d.y
				goto jumped
			}
		case plainJUMPGE:
			if !mem[d.ac].Negative() {
				pc = d.y
				goto jumped
			}
		case anyJUMP:
			if holds(int(d.op), mem[d.ac].Int(), 0) {
				pc = c.indexed(d)
				goto jumped
			}
		case anyAOJ:
			r, flags := add(mem[d.ac], 1, 0)
			if flags&Overflow != 0 {
				goto leave
			}
			e, mem[d.ac], c.Flags = c.indexed(d), r, c.Flags|flags
			if holds(int(d.op), r.Int(), 0) {
				pc = e
				goto jumped
			}
		case anySOJ:
			r, flags := add(mem[d.ac], WordMask, 0)
			if flags&Overflow != 0 {
				goto leave
			}
			e, mem[d.ac], c.Flags = c.indexed(d), r, c.Flags|flags
			if holds(int(d.op), r.Int(), 0) {
				pc = e
				goto jumped
			}
		case anyAOBJN:
			e, mem[d.ac] = c.indexed(d), (mem[d.ac]+oneInHalves)&WordMask
			if mem[d.ac].Negative() {
				pc = e
				goto jumped
			}
		case plainJRST:
			pc = d.y
			goto jumped
		case anyJRST:
			pc = c.indexed(d)
			goto jumped
		case anyJSR:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			mem[e], pc = Halves(c.Flags, pc), (e+1)&HalfMask
			goto jumped
		case anyJSP:
			pc, mem[d.ac] = c.indexed(d), Halves(c.Flags, pc)
			goto jumped

		case plainPUSH:
			p := mem[d.ac] + oneInHalves
			if p > WordMask || c.attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.ac] = mem[d.y&HalfMask], p
		case anyPUSH:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			p := mem[d.ac] + oneInHalves
			if p > WordMask || c.attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.ac] = mem[e], p
		case plainPUSHJ:
			p := mem[d.ac] + oneInHalves
			if p > WordMask || c.attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.ac], pc = Halves(c.Flags, pc), p, d.y
			goto jumped
		case plainPOP:
			p := mem[d.ac]
			if p < oneInHalves || c.attr[p.Right()]&readHazards != 0 {
				goto leave
			}
			mem[d.ac] = p - oneInHalves
			mem[d.y&HalfMask] = mem[p.Right()]
		case anyPOP:
			if e = c.indexed(d); c.attr[e]&d.hazards != 0 {
				goto leave
			}
			p := mem[d.ac]
			if p < oneInHalves || c.attr[p.Right()]&readHazards != 0 {
				goto leave
			}
			mem[d.ac] = p - oneInHalves
			mem[e] = mem[p.Right()]
		case anyPOPJ:
			p := mem[d.ac]
			if p < oneInHalves || c.attr[p.Right()]&readHazards != 0 {
				goto leave
			}
			mem[d.ac] = p - oneInHalves
			pc = mem[p.Right()].Right()
			goto jumped
		}
		continue
	jumped:
		if left < c.yield {
			break
		}
	}
	c.PC, c.Time = pc&HalfMask, now
	return max(left, 0), false
leave:
	c.PC, c.Time = (pc-1)&HalfMask, now-uint64(d.time)
	return left + 1, true
}
