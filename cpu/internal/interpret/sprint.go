package interpret

import "pdp10/cpu/internal/ka10"

// sprint runs the common instructions, in their ordinary cases. At anything else
// it returns, blocked, before it has changed a thing: an overflow, a fault, a
// store into code. It makes no calls, so that
// the PC, the clock and the budget stay in host registers.
func sprint(c *ka10.Machine, budget, yield int) (left int, blocked bool) {
	var (
		pc, now         = c.PC, c.Time
		mem, attr, code = c.Words(), c.Attributes(), c.Decodings()
		d               *ka10.Decoded
		e               ka10.Addr
	)
	for left = budget - 1; left >= 0; left-- {
		d = &code[pc&ka10.HalfMask]
		pc++
		now += uint64(d.Time)
		switch d.Form {
		default:
			goto leave
		case plainMOVE:
			mem[d.AC] = mem[d.Y&ka10.HalfMask]
		case indexedMOVE:
			if e = (d.Y + ka10.Addr(mem[d.Index])) & ka10.HalfMask; attr[e]&ka10.ReadHazards != 0 {
				if e >= ka10.Accumulators {
					goto leave
				}
				now -= ka10.SavedOnRead
			}
			mem[d.AC] = mem[e]
		case anyMOVE:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e]
		case plainHRRZ:
			mem[d.AC] = mem[d.Y&ka10.HalfMask] & ka10.HalfMask
		case indexedHRRZ:
			if e = (d.Y + ka10.Addr(mem[d.Index])) & ka10.HalfMask; attr[e]&ka10.ReadHazards != 0 {
				if e >= ka10.Accumulators {
					goto leave
				}
				now -= ka10.SavedOnRead
			}
			mem[d.AC] = mem[e] & ka10.HalfMask
		case anyHRRZ:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e] & ka10.HalfMask
		case plainHLRZ:
			mem[d.AC] = mem[d.Y&ka10.HalfMask] >> 18
		case indexedHLRZ:
			if e = (d.Y + ka10.Addr(mem[d.Index])) & ka10.HalfMask; attr[e]&ka10.ReadHazards != 0 {
				if e >= ka10.Accumulators {
					goto leave
				}
				now -= ka10.SavedOnRead
			}
			mem[d.AC] = mem[e] >> 18
		case anyHLRZ:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e] >> 18
		case indirectMOVE, indirectMOVEM, indirectJRST:
			w, extra := mem[d.Y&ka10.HalfMask], uint64(ka10.TimeIndirect)
			if e = w.Right(); w.Index() != 0 {
				e, extra = (e+ka10.Addr(mem[w.Index()]))&ka10.HalfMask, extra+ka10.TimeIndex
			}
			if w.Indirect() || attr[d.Y&ka10.HalfMask]&ka10.ReadHazards != 0 || attr[e]&d.Hazards != 0 {
				goto leave
			}
			now += extra
			if d.Form == indirectJRST {
				pc = e
				goto jumped
			} else if d.Form == indirectMOVE {
				mem[d.AC] = mem[e]
			} else {
				mem[e] = mem[d.AC]
			}
		case plainMOVEM:
			mem[d.Y&ka10.HalfMask] = mem[d.AC]
		case anyMOVEM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.AC]
		case plainMOVEI:
			mem[d.AC] = ka10.Word(d.Y)
		case anyMOVEI:
			mem[d.AC] = ka10.Word(c.Indexed(d))
		case anyMOVS:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e].Swap()
		case anyMOVSI:
			mem[d.AC] = ka10.Word(c.Indexed(d)) << 18
		case anyMOVSS:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			if mem[e] = mem[e].Swap(); d.AC != 0 {
				mem[d.AC] = mem[e]
			}
		case anyEXCH:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC], mem[e] = mem[e], mem[d.AC]
		case anyHRRZM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.AC] & ka10.HalfMask
		case anyHLRZM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.AC] >> 18
		case anyHRRM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e] = mem[e]&ka10.LeftMask | mem[d.AC]&ka10.HalfMask
		case anyHRLM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e] = mem[d.AC]<<18&ka10.LeftMask | mem[e]&ka10.HalfMask
		case anyHRL:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e]<<18&ka10.LeftMask | mem[d.AC]&ka10.HalfMask
		case anyHLL:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e]&ka10.LeftMask | mem[d.AC]&ka10.HalfMask
		case anyHLLZ:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e] & ka10.LeftMask
		case anyHLRE:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = ka10.FromInt(mem[e].Int() >> 18)
		case anyHLRO:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = mem[e]>>18 | ka10.LeftMask
		case anyHalfWord:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = ka10.HalfWord(int(d.Op), mem[e], mem[d.AC])
		case anyBoolean:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[d.AC] = ka10.Boolean(int(d.Op), mem[d.AC], mem[e])
		case anyHalfWordImmediate:
			mem[d.AC] = ka10.HalfWord(int(d.Op), ka10.Word(c.Indexed(d)), mem[d.AC])
		case anyBooleanImmediate:
			mem[d.AC] = ka10.Boolean(int(d.Op), mem[d.AC], ka10.Word(c.Indexed(d)))

		case anyLSH:
			n := ka10.ShiftCount(c.Indexed(d))
			mem[d.AC] = mem[d.AC] << max(n, 0) >> max(-n, 0) & ka10.WordMask
			now += ka10.ShiftTime(n)
		case anyLDB, anyDPB:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			p, extra := mem[e], ka10.ByteTime(int(d.Op))
			if d.Op == ka10.OpILDB || d.Op == ka10.OpIDPB {
				if p.BytePosition() < p.ByteSize() {
					extra += ka10.TimeNextWord
				}
				p = p.NextByte()
			}
			a := p.Right()
			if p.Indirect() || p.Index() != 0 || attr[a] != 0 {
				goto leave
			}
			if mem[e] = p; d.Form == anyLDB {
				mem[d.AC] = mem[a] & p.ByteMask() >> p.BytePosition()
			} else {
				mem[a] = mem[a]&^p.ByteMask() | mem[d.AC]<<p.BytePosition()&p.ByteMask()
			}
			now += extra + ka10.TimeShiftStep*uint64(p.ByteSize()+p.BytePosition())

		case anyADD:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			r, flags := ka10.Add(mem[d.AC], mem[e], 0)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			mem[d.AC], c.Flags = r, c.Flags|flags
		case anyADDI:
			r, flags := ka10.Add(mem[d.AC], ka10.Word(c.Indexed(d)), 0)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			mem[d.AC], c.Flags = r, c.Flags|flags
		case anySUB:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			r, flags := ka10.Add(mem[d.AC], mem[e]^ka10.WordMask, 1)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			mem[d.AC], c.Flags = r, c.Flags|flags
		case anySUBI:
			r, flags := ka10.Add(mem[d.AC], ka10.Word(c.Indexed(d))^ka10.WordMask, 1)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			mem[d.AC], c.Flags = r, c.Flags|flags

		case plainCAIE:
			if mem[d.AC] == ka10.Word(d.Y) {
				pc++
			}
		case plainCAIN:
			if mem[d.AC] != ka10.Word(d.Y) {
				pc++
			}
		case plainCAIG:
			if mem[d.AC].Int() > int64(d.Y) {
				pc++
			}
		case plainCAILE:
			if mem[d.AC].Int() <= int64(d.Y) {
				pc++
			}
		case plainTRNE:
			if mem[d.AC]&ka10.Word(d.Y) == 0 {
				pc++
			}
		case plainTRNN:
			if mem[d.AC]&ka10.Word(d.Y) != 0 {
				pc++
			}
		case plainTLNE:
			if mem[d.AC]>>18&ka10.Word(d.Y) == 0 {
				pc++
			}
		case anyCAI:
			if ka10.Holds(int(d.Op), mem[d.AC].Int(), int64(c.Indexed(d))) {
				pc++
			}
		case anyCAM:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			if ka10.Holds(int(d.Op), mem[d.AC].Int(), mem[e].Int()) {
				pc++
			}
		case anyTest:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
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
				pc++
			}
		case anyAOS:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			r, flags := ka10.Add(mem[e], ka10.StepOf(int(d.Op)), 0)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			mem[e], c.Flags = r, c.Flags|flags
			if d.AC != 0 {
				mem[d.AC] = mem[e]
			}
			if ka10.Holds(int(d.Op), mem[e].Int(), 0) {
				pc++
			}
		case anySKIP:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			if d.AC != 0 {
				mem[d.AC] = mem[e]
			}
			if ka10.Holds(int(d.Op), mem[e].Int(), 0) {
				pc++
			}

		case plainJUMPE:
			if mem[d.AC] == 0 {
				pc = d.Y
				goto jumped
			}
		case plainJUMPN:
			if mem[d.AC] != 0 {
				pc = d.Y
				goto jumped
			}
		case plainJUMPGE:
			if !mem[d.AC].Negative() {
				pc = d.Y
				goto jumped
			}
		case anyJUMP:
			if ka10.Holds(int(d.Op), mem[d.AC].Int(), 0) {
				pc = c.Indexed(d)
				goto jumped
			}
		case anyAOJ:
			r, flags := ka10.Add(mem[d.AC], 1, 0)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			e, mem[d.AC], c.Flags = c.Indexed(d), r, c.Flags|flags
			if ka10.Holds(int(d.Op), r.Int(), 0) {
				pc = e
				goto jumped
			}
		case anySOJ:
			r, flags := ka10.Add(mem[d.AC], ka10.WordMask, 0)
			if flags&ka10.Overflow != 0 {
				goto leave
			}
			e, mem[d.AC], c.Flags = c.Indexed(d), r, c.Flags|flags
			if ka10.Holds(int(d.Op), r.Int(), 0) {
				pc = e
				goto jumped
			}
		case anyAOBJN:
			e, mem[d.AC] = c.Indexed(d), (mem[d.AC]+ka10.OneInHalves)&ka10.WordMask
			if mem[d.AC].Negative() {
				pc = e
				goto jumped
			}
		case plainJRST:
			pc = d.Y
			goto jumped
		case anyJRST:
			pc = c.Indexed(d)
			goto jumped
		case anyJSR:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			mem[e], pc = ka10.Halves(c.Flags, pc), (e+1)&ka10.HalfMask
			goto jumped
		case anyJSP:
			pc, mem[d.AC] = c.Indexed(d), ka10.Halves(c.Flags, pc)
			goto jumped

		case plainPUSH:
			p := mem[d.AC] + ka10.OneInHalves
			if p > ka10.WordMask || attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.AC] = mem[d.Y&ka10.HalfMask], p
		case anyPUSH:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			p := mem[d.AC] + ka10.OneInHalves
			if p > ka10.WordMask || attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.AC] = mem[e], p
		case plainPUSHJ:
			p := mem[d.AC] + ka10.OneInHalves
			if p > ka10.WordMask || attr[p.Right()] != 0 {
				goto leave
			}
			mem[p.Right()], mem[d.AC], pc = ka10.Halves(c.Flags, pc), p, d.Y
			goto jumped
		case plainPOP:
			p := mem[d.AC]
			if p < ka10.OneInHalves || attr[p.Right()]&ka10.ReadHazards != 0 {
				goto leave
			}
			mem[d.AC] = p - ka10.OneInHalves
			mem[d.Y&ka10.HalfMask] = mem[p.Right()]
		case anyPOP:
			if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
				goto leave
			}
			p := mem[d.AC]
			if p < ka10.OneInHalves || attr[p.Right()]&ka10.ReadHazards != 0 {
				goto leave
			}
			mem[d.AC] = p - ka10.OneInHalves
			mem[e] = mem[p.Right()]
		case anyPOPJ:
			p := mem[d.AC]
			if p < ka10.OneInHalves || attr[p.Right()]&ka10.ReadHazards != 0 {
				goto leave
			}
			mem[d.AC] = p - ka10.OneInHalves
			pc = mem[p.Right()].Right()
			goto jumped
		}
		continue
	jumped:
		if left < yield {
			break
		}
	}
	c.PC, c.Time = pc&ka10.HalfMask, now
	return max(left, 0), false
leave:
	c.PC, c.Time = (pc-1)&ka10.HalfMask, now-uint64(d.Time)
	return left + 1, true
}
