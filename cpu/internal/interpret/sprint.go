package interpret

import (
	"pdp10/cpu/internal/ka10"
)

const (
	half              = ka10.HalfMask
	indirectOrIndexed = 0o37 << 18

	timeOfLDB  = ka10.TimeByte + ka10.TimeByteSetUp + ka10.TimeByteLoad
	timeOfILDB = ka10.TimeByte + ka10.TimeByteAdvance + ka10.TimeByteLoad
	timeOfDPB  = ka10.TimeByte + ka10.TimeByteSetUp + ka10.TimeByteStore
	timeOfIDPB = ka10.TimeByte + ka10.TimeByteAdvance + ka10.TimeByteStore
)

// sprint runs instructions in their ordinary cases. At an overflow, a fault or
// the like it returns, blocked, before it has changed a thing. It makes no calls,
// so that its state stays in the host's registers.
//
// Its PC is d, a pointer into the decodings. Where an XCT, a UUO, an indirect
// word or a hazard puts another instruction in the place of that one, d points
// into the Engine's detour, as it does for code in the accumulators.
//
// Its meter runs down, with time above and the budget below, so that one
// subtraction serves for both. It also returns at a jump once the budget is below yield.
func (n *Engine) sprint(c *ka10.Machine, meter, yield uint64) (uint64, ka10.Stop) {
	var (
		mem, attr, code = c.Words(), c.Attributes(), c.Decodings()
		d               = &code[c.PC&half]
		e               ka10.Addr
		f               float
	)
next:
	if meter -= uint64(d.Cost); meter&funds == 0 {
		n.retreat(c, d, meter)
		return meter, exhausted
	}
	if d.Form >= firstControl { // hosts foresee the way through two switches better than through one
		goto control
	}
	switch d.Form {
	case unknown:
		n.operand = n.address(c, d)
		goto learn

	// Moves.
	case plainMOVE:
		mem[d.AC] = mem[d.Y&half]
		d = after(d)
		goto next
	case anyMOVE:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e]
		d = after(d)
		goto next
	case indirectMOVE:
		e = c.Indexed(d)
		w := mem[e]
		if attr[e]&ka10.IsAbsent != 0 || w&indirectOrIndexed != 0 || attr[w&half]&ka10.ReadHazards != 0 {
			goto indirect
		}
		meter -= (ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[e]&ka10.IsAccumulator)) * tick
		mem[d.AC] = mem[w&half]
		d = after(d)
		goto next
	case plainMOVEM:
		mem[d.Y&half] = mem[d.AC]
		d = after(d)
		goto next
	case anyMOVEM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e] = mem[d.AC]
		d = after(d)
		goto next
	case plainMOVEI:
		mem[d.AC] = ka10.Word(d.Y)
		d = after(d)
		goto next
	case anyMOVEI:
		mem[d.AC] = ka10.Word(c.Indexed(d))
		d = after(d)
		goto next
	case anyMOVS:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e].Swap()
		d = after(d)
		goto next
	case anyMOVSI:
		mem[d.AC] = ka10.Word(c.Indexed(d)) << 18
		d = after(d)
		goto next
	case anyMOVSS:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if mem[e] = mem[e].Swap(); d.AC != 0 {
			mem[d.AC] = mem[e]
		}
		d = after(d)
		goto next
	case anyEXCH:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC], mem[e] = mem[e], mem[d.AC]
		d = after(d)
		goto next
	case anySETZ:
		mem[d.AC] = 0
		d = after(d)
		goto next
	case anySETZM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e] = 0
		d = after(d)
		goto next
	case anySETZB:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC], mem[e] = 0, 0
		d = after(d)
		goto next

	// Half-words and Booleans.
	case plainHRRZ:
		mem[d.AC] = mem[d.Y&half] & half
		d = after(d)
		goto next
	case anyHRRZ:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e] & half
		d = after(d)
		goto next
	case indirectHRRZ:
		e = c.Indexed(d)
		w := mem[e]
		if attr[e]&ka10.IsAbsent != 0 || w&indirectOrIndexed != 0 || attr[w&half]&ka10.ReadHazards != 0 {
			goto indirect
		}
		meter -= (ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[e]&ka10.IsAccumulator)) * tick
		mem[d.AC] = mem[w&half] & half
		d = after(d)
		goto next
	case plainHLRZ:
		mem[d.AC] = mem[d.Y&half] >> 18
		d = after(d)
		goto next
	case anyHLRZ:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e] >> 18
		d = after(d)
		goto next
	case indirectHLRZ:
		e = c.Indexed(d)
		w := mem[e]
		if attr[e]&ka10.IsAbsent != 0 || w&indirectOrIndexed != 0 || attr[w&half]&ka10.ReadHazards != 0 {
			goto indirect
		}
		meter -= (ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[e]&ka10.IsAccumulator)) * tick
		mem[d.AC] = mem[w&half] >> 18
		d = after(d)
		goto next
	case anyHRRZM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e] = mem[d.AC] & half
		d = after(d)
		goto next
	case anyHRRM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			// It is how a program changes the address of an instruction, whose form mostly stays the same.
			y, old := mem[d.AC].Right(), &code[e]
			if n.Shared || attr[e] != ka10.IsDecoded || min(y, old.Y) < ka10.Accumulators || old.Form-shortLeft <= shortROT-shortLeft {
				goto hazard
			}
			old.Y = y
		}
		mem[e] = mem[e]&ka10.LeftMask | mem[d.AC]&half
		d = after(d)
		goto next
	case anyHRLM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e] = mem[d.AC]&half<<18 | mem[e]&half
		d = after(d)
		goto next
	case anyHRL:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e]&half<<18 | mem[d.AC]&half
		d = after(d)
		goto next
	case anyHRLI:
		mem[d.AC] = ka10.Word(c.Indexed(d))<<18 | mem[d.AC]&half
		d = after(d)
		goto next
	case anyHLL:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e]&ka10.LeftMask | mem[d.AC]&half
		d = after(d)
		goto next
	case anyHLLZ:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = mem[e] & ka10.LeftMask
		d = after(d)
		goto next
	case anyHalfWord:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = ka10.HalfWord(int(d.Op), mem[e], mem[d.AC])
		d = after(d)
		goto next
	case anyHalfWordImmediate:
		mem[d.AC] = ka10.HalfWord(int(d.Op), ka10.Word(c.Indexed(d)), mem[d.AC])
		d = after(d)
		goto next
	case anyHalfWordToMemory:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e] = ka10.HalfWord(int(d.Op), mem[d.AC], mem[e])
		d = after(d)
		goto next
	case anyHalfWordToSelf:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if mem[e] = ka10.HalfWord(int(d.Op), mem[e], mem[e]); d.AC != 0 {
			mem[d.AC] = mem[e]
		}
		d = after(d)
		goto next
	case anyANDI:
		mem[d.AC] &= ka10.Word(c.Indexed(d))
		d = after(d)
		goto next
	case anyBoolean:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[d.AC] = ka10.Boolean(int(d.Op), mem[d.AC], mem[e])
		d = after(d)
		goto next
	case anyBooleanImmediate:
		mem[d.AC] = ka10.Boolean(int(d.Op), mem[d.AC], ka10.Word(c.Indexed(d)))
		d = after(d)
		goto next
	case anyBooleanToMemory:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if mem[e] = ka10.Boolean(int(d.Op), mem[d.AC], mem[e]); d.Op&3 == ka10.ToBoth {
			mem[d.AC] = mem[e]
		}
		d = after(d)
		goto next

	// Shifts, by less than a word; and bytes.
	case shortLeft:
		high, low := mem[d.AC], &mem[(d.AC+1)&0o17]
		by := uint(d.Y) & 63
		if meter -= (ka10.TimeShiftLeft + ka10.TimeShiftStep*uint64(by)) * tick; d.Op == ka10.OpLSHC {
			mem[d.AC], *low = (high<<by|*low>>((36-by)&63))&ka10.WordMask, *low<<by&ka10.WordMask
		} else {
			mem[d.AC] = high << by & ka10.WordMask
		}
		d = after(d)
		goto next
	case shortRight:
		high, low := mem[d.AC], &mem[(d.AC+1)&0o17]
		by := uint(-d.Y) & 63
		if meter -= (ka10.TimeShiftRight + ka10.TimeShiftStep*uint64(by)) * tick; d.Op == ka10.OpLSHC {
			*low = (*low>>by | high<<((36-by)&63)) & ka10.WordMask
		}
		mem[d.AC] = high >> by
		d = after(d)
		goto next
	case shortROT:
		by := ka10.ShiftCount(d.Y)
		meter -= (ka10.ShiftTime(by)) * tick
		by += 36 & (by >> 8)
		mem[d.AC] = (mem[d.AC]<<(by&63) | mem[d.AC]>>((36-by)&63)) & ka10.WordMask
		d = after(d)
		goto next
	case anyLDB:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		p, extra := mem[e], uint64(timeOfLDB)
		if d.Op == ka10.OpILDB {
			if extra = timeOfILDB; p.BytePosition() < p.ByteSize() {
				extra += ka10.TimeNextWord
			}
			p = p.NextByte()
		}
		if p&indirectOrIndexed != 0 || attr[p&half]&ka10.ReadHazards != 0 {
			goto call
		}
		mem[e] = p
		mem[d.AC] = mem[p&half] & p.ByteMask() >> p.BytePosition()
		meter -= (extra + ka10.TimeShiftStep*uint64(p.ByteSize()+p.BytePosition())) * tick
		d = after(d)
		goto next
	case anyDPB:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		p, extra := mem[e], uint64(timeOfDPB)
		if d.Op == ka10.OpIDPB {
			if extra = timeOfIDPB; p.BytePosition() < p.ByteSize() {
				extra += ka10.TimeNextWord
			}
			p = p.NextByte()
		}
		if p&indirectOrIndexed != 0 || attr[p&half] != 0 {
			goto call
		}
		mem[e] = p
		mem[p&half] = mem[p&half]&^p.ByteMask() | mem[d.AC]<<p.BytePosition()&p.ByteMask()
		meter -= (extra + ka10.TimeShiftStep*uint64(p.ByteSize()+p.BytePosition())) * tick
		d = after(d)
		goto next

	// Sums that do not overflow.
	case anyADD:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		r, flags := ka10.Add(mem[d.AC], mem[e], 0)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		d = after(d)
		goto next
	case anyADDI:
		r, flags := ka10.Add(mem[d.AC], ka10.Word(c.Indexed(d)), 0)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		d = after(d)
		goto next
	case anySUB:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		r, flags := ka10.Add(mem[d.AC], mem[e]^ka10.WordMask, 1)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		d = after(d)
		goto next
	case anySUBI:
		r, flags := ka10.Add(mem[d.AC], ka10.Word(c.Indexed(d))^ka10.WordMask, 1)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		d = after(d)
		goto next

	// Floating point whose result is in range, and goes to the accumulator alone.
	case anyFAD:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		m, time := floatOperand(d, mem[e], e), uint64(ka10.TimeFAD)
		if d.Op >= ka10.OpFSB {
			m, time = m.Neg(), ka10.TimeFSB
		}
		g := unpack(m)
		if f = unpack(mem[d.AC]); f.exponent < g.exponent {
			f, g = g, f
		}
		gap := uint64(f.exponent - g.exponent)
		if gap > 63 {
			goto call
		}
		f.fraction, f.time = f.fraction<<ka10.LowBits+g.fraction<<ka10.LowBits>>(gap&63), time+ka10.TimeShiftStep*gap
		goto normalize
	case anyFMP:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if f = unpack(mem[d.AC]).times(unpack(floatOperand(d, mem[e], e))); f.high() == -ka10.HalfFraction {
			goto call
		}
		goto normalize
	case anyFDV:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		a, m := mem[d.AC], floatOperand(d, mem[e], e)
		negative := (a ^ m).Negative()
		a, m = ka10.Word(ka10.Abs(a.Int())), ka10.Word(ka10.Abs(m.Int()))
		if a&m&ka10.HalfFraction == 0 {
			goto call
		}
		dividend, divisor := uint64(a&ka10.FractionMask), uint64(m&ka10.FractionMask)
		halved := (divisor - 1 - dividend) >> 63
		exponent := uint64(a>>ka10.FractionBits-m>>ka10.FractionBits) + ka10.Excess + halved
		dividend = dividend << ka10.FractionBits >> halved
		quotient, rest := dividend/divisor, dividend%divisor
		if d.Op&ka10.Rounded != 0 && (rest<<1 >= divisor || negative && halved == 0 && rest != 0 && quotient&1 != 0) {
			quotient++
		}
		if exponent > ka10.ExponentMask || quotient>>(ka10.FractionBits-1) != 1 {
			goto call
		}
		mem[d.AC] = ka10.Word(exponent<<ka10.FractionBits | quotient).NegatedIf(negative)
		meter -= ka10.TimeFDV * tick
		d = after(d)
		goto next
	}

control:
	switch d.Form {
	// Skips. One that does not skip may run the JRST after it too.
	case plainCAIE:
		if mem[d.AC] == ka10.Word(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainCAIN:
		if mem[d.AC] != ka10.Word(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainCAIG:
		if mem[d.AC].Int() > int64(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainCAILE:
		if mem[d.AC].Int() <= int64(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainCAIL:
		if mem[d.AC].Int() < int64(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainCAIGE:
		if mem[d.AC].Int() >= int64(d.Y) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainTRNE:
		if mem[d.AC]&ka10.Word(d.Y) == 0 {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainTRNN:
		if mem[d.AC]&ka10.Word(d.Y) != 0 {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainTLNE:
		if mem[d.AC]>>18&ka10.Word(d.Y) == 0 {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case plainTLNN:
		if mem[d.AC]>>18&ka10.Word(d.Y) != 0 {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anyCAI:
		if holds(d, mem[d.AC].Int(), int64(c.Indexed(d))) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anyCAME:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if mem[d.AC] == mem[e] {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anyCAMN:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if mem[d.AC] != mem[e] {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anyCAM:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if holds(d, mem[d.AC].Int(), mem[e].Int()) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anySKIP:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		if d.AC != 0 {
			mem[d.AC] = mem[e]
		}
		if holds(d, mem[e].Int(), 0) {
			d = after(d)
		} else if jumpFollows(d, meter) {
			goto thenJump
		}
		d = after(d)
		goto next
	case anyAOS:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		r, flags := ka10.Add(mem[e], ka10.StepOf(int(d.Op)), 0)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[e], c.Flags = r, c.Flags|flags
		if d.AC != 0 {
			mem[d.AC] = r
		}
		if holds(d, r.Int(), 0) {
			d = after(d)
		}
		d = after(d)
		goto next
	case anyTest:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mask, was := ka10.Word(e), mem[d.AC]
		if d.Op&ka10.TestMemory != 0 {
			mask = mem[e]
		}
		if d.Op&ka10.TestSwaps != 0 {
			mask = mask.Swap()
		}
		mem[d.AC] = ka10.Masked(int(d.Op), was, mask)
		if ka10.Holds(int(d.Op)&ka10.TestCondition, int64(was&mask), 0) {
			d = after(d)
		}
		d = after(d)
		goto next

	// Jumps.
	case plainJUMPE:
		if mem[d.AC] == 0 {
			e = d.Y
			goto jump
		}
		d = after(d)
		goto next
	case plainJUMPN:
		if mem[d.AC] != 0 {
			e = d.Y
			goto jump
		}
		d = after(d)
		goto next
	case plainJUMPGE:
		if !mem[d.AC].Negative() {
			e = d.Y
			goto jump
		}
		d = after(d)
		goto next
	case plainJUMPL:
		if mem[d.AC].Negative() {
			e = d.Y
			goto jump
		}
		d = after(d)
		goto next
	case anyJUMP:
		if holds(d, mem[d.AC].Int(), 0) {
			e = c.Indexed(d)
			goto jump
		}
		d = after(d)
		goto next
	case anyAOJ:
		e = c.Indexed(d)
		r, flags := ka10.Add(mem[d.AC], 1, 0)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		if holds(d, r.Int(), 0) {
			goto jump
		}
		d = after(d)
		goto next
	case anySOJ:
		e = c.Indexed(d)
		r, flags := ka10.Add(mem[d.AC], ka10.WordMask, 0)
		if flags&ka10.Overflow != 0 {
			goto leave
		}
		mem[d.AC], c.Flags = r, c.Flags|flags
		if holds(d, r.Int(), 0) {
			goto jump
		}
		d = after(d)
		goto next
	case anyAOBJ:
		e, mem[d.AC] = c.Indexed(d), (mem[d.AC]+ka10.OneInHalves)&ka10.WordMask
		if mem[d.AC].Negative() == (d.Op == ka10.OpAOBJN) {
			goto jump
		}
		d = after(d)
		goto next
	case plainJRST:
		e = d.Y
		goto jump
	case anyJRST:
		e = c.Indexed(d)
		goto jump
	case indirectJRST:
		if e = c.Indexed(d); attr[e]&ka10.ReadHazards != 0 || mem[e]&indirectOrIndexed != 0 {
			goto indirect
		}
		e, meter = ka10.Addr(mem[e]), meter-ka10.TimeIndirect*tick
		goto jump
	case anyJSR:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		mem[e], e = n.pcWord(c, d), e+1
		goto jump
	case anyJSP:
		e, mem[d.AC] = c.Indexed(d), n.pcWord(c, d)
		goto jump

	// Stacks.
	case plainPUSH:
		p := mem[d.AC] + ka10.OneInHalves
		if p > ka10.WordMask || attr[p&half] != 0 {
			goto leave
		}
		mem[p&half], mem[d.AC] = mem[d.Y&half], p
		d = after(d)
		goto next
	case anyPUSH:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		p := mem[d.AC] + ka10.OneInHalves
		if p > ka10.WordMask || attr[p&half] != 0 {
			goto leave
		}
		mem[p&half], mem[d.AC] = mem[e], p
		d = after(d)
		goto next
	case anyPUSHJ:
		e = c.Indexed(d)
		p := mem[d.AC] + ka10.OneInHalves
		if p > ka10.WordMask || attr[p&half] != 0 {
			goto leave
		}
		mem[p&half], mem[d.AC] = n.pcWord(c, d), p
		goto jump
	case plainPOP:
		p := mem[d.AC]
		if p < ka10.OneInHalves || attr[p&half]&ka10.ReadHazards != 0 {
			goto leave
		}
		mem[d.AC] = p - ka10.OneInHalves
		mem[d.Y&half] = mem[p&half]
		d = after(d)
		goto next
	case anyPOP:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		p := mem[d.AC]
		if p < ka10.OneInHalves || attr[p&half]&ka10.ReadHazards != 0 {
			goto leave
		}
		mem[d.AC], mem[e] = p-ka10.OneInHalves, mem[p&half]
		d = after(d)
		goto next
	case anyPOPJ:
		p := mem[d.AC]
		if p < ka10.OneInHalves || attr[p&half]&ka10.ReadHazards != 0 {
			goto leave
		}
		mem[d.AC] = p - ka10.OneInHalves
		e = ka10.Addr(mem[p&half])
		goto jump

	// The rest.
	case anyOther:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		goto call
	case plainJFCL:
		tested := uint32(d.AC) << 14
		if e = d.Y; c.Flags&tested != 0 {
			c.Flags &^= tested
			goto jump
		}
		d = after(d)
		goto next
	case indirectAny:
		goto indirect
	case anyXCT:
		if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
			goto hazard
		}
		goto follow
	case anyUUO:
		if attr[ka10.UUOWord] != 0 || d == n.standIn() {
			goto leave
		}
		mem[ka10.UUOWord] = ka10.Instruction(int(d.Opcode), int(d.AC), c.Indexed(d))
		d = n.displace(n.address(c, d), d, meter)
		meter, e = meter-(ka10.TimeStore+ka10.TimeCoreBusy)*tick, ka10.UUOHandler
		goto follow
	case resume:
		if e = n.address(c, d) & half; e >= ka10.Accumulators {
			d = &code[e]
		} else if d = &n.rows[e][0]; n.words[e] != mem[e] {
			d.Form, d.Cost = unknown, 0
		}

	case unusual:
		goto leave
	}
	goto next

normalize:
	if h := f.high(); uint64(h+ka10.FractionMask) > 2*ka10.FractionMask {
		f.fraction, f.exponent = f.fraction>>1, f.exponent+1
	} else if h == 0 {
		goto leave
	}
	for uint64(f.high()+ka10.HalfFraction-1) < 2*ka10.HalfFraction-1 {
		f = float{f.exponent - 1, f.fraction << 1, f.time + ka10.TimeNormalizeStep}
	}
	if f = f.single(int64(d.Op) / ka10.Rounded & 1); !f.isNormal() {
		goto leave
	}
	mem[d.AC], meter, d = f.pack(), meter-f.time*tick, after(d)
	goto next

thenJump:
	e, meter = after(d).Y, meter-uint64(after(d).Cost)
jump:
	if d = &code[e&half]; meter%tick >= yield {
		goto next
	}
	c.PC = e & half
	return meter, ka10.BudgetSpent

call:
	c.Where, n.operand, n.running = n.address(c, d), e, *d
	c.PC = (c.Where + 1) & half
	return meter, admitted

hazard: // the operand is an accumulator, is code that is about to change, or is not to be had
	if e &= half; attr[e]&d.Hazards&ka10.Faults != 0 || d.Hazards&ka10.FromAC != 0 {
		goto leave
	}
	d = n.displace(n.address(c, d), d, meter)
	if d.Y, d.Index, d.Hazards, d.Cost = e, ka10.NoIndex, 0, 0; e < ka10.Accumulators {
		meter += uint64(ka10.Costs[d.Opcode&0o777].Saving) * tick
	} else {
		c.Forget(e)
	}
	goto next

indirect:
	e = c.Indexed(d)
	d = n.displace(n.address(c, d), d, meter)
	for w := ka10.IndirectBit; w.Indirect(); {
		if n.links++; n.links > mostLinks || attr[e&half]&ka10.IsAbsent != 0 {
			goto leave
		}
		meter -= (ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[e&half]&ka10.IsAccumulator)) * tick
		if w, e = mem[e&half], mem[e&half].Right(); w.Index() != 0 {
			e, meter = (e+ka10.Addr(mem[w.Index()]))&half, meter-ka10.TimeIndex*tick
		}
	}
	d.Y, d.Index, d.Cost, d.Op, d.Form = e, ka10.NoIndex, 0, d.Opcode, forms[d.Opcode&0o777].any
	goto next

follow: // the instruction at e is run in place of this one, and the two count as one
	d = n.displace(n.address(c, d), d, meter)
	if n.links, n.operand = n.links+1, e; n.links > mostLinks {
		goto leave
	} else if e >= ka10.Accumulators {
		*d = code[e&half]
	} else if *d = n.rows[e][0]; n.words[e] != mem[e] {
		goto learn
	}
	if d.Cost &^= 1; d.Form != unknown {
		goto next
	}
learn:
	n.retreat(c, d, meter)
	return meter, unlearnt
leave:
	n.retreat(c, d, meter)
	return meter, blocked
}
