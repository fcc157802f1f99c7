package ka10

import "math/bits"

// ShiftCount reads an address as a count: bit 18 is its sign, and bits 28 to 35
// are the rest. Left is positive.
func ShiftCount(e Addr) int { return int(e&0o377) - int(e>>17&1)<<8 }

// ShiftTime is the time of shifting by n places.
func ShiftTime(n int) uint64 {
	if n < 0 {
		return TimeShiftRight + TimeShiftStep*uint64(-n)
	}
	return TimeShiftLeft + TimeShiftStep*uint64(n)
}

// shiftPair shifts two fields of width bits as one. Zeros come in.
func shiftPair(high, low Word, width, n int) (Word, Word) {
	by := func(w Word, n int) Word {
		if n < 0 {
			return w >> -n
		}
		return w << n & (1<<width - 1)
	}
	return by(high, n) | by(low, n-width), by(low, n) | by(high, n+width)
}

// shift is ASH, ROT, LSH, or one of their double-length forms.
func (c *Machine) shift(op, ac int, e Addr) Stop {
	n := ShiftCount(e)
	c.Time += ShiftTime(n)
	high, low, lost := c.mem[ac], c.mem[Second(ac)], false
	switch op {
	case OpLSH:
		high, _ = shiftPair(high, 0, 36, n)
	case OpLSHC:
		high, low = shiftPair(high, low, 36, n)
	case OpROT:
		high, _ = shiftPair(high, high, 36, (n%36+36)%36)
	case OpROTC:
		n = (n%72 + 72) % 72
		aroundHigh, aroundLow := shiftPair(high, low, 36, n-72)
		high, low = shiftPair(high, low, 36, n)
		high, low = high|aroundHigh, low|aroundLow
	case OpASH:
		high, _, lost = shiftArithmetic(high, 0, n)
	case OpASHC:
		if n != 0 {
			high, low, lost = shiftArithmetic(high, low, n)
		}
	}
	c.mem[ac] = high
	if op >= OpASHC {
		c.mem[Second(ac)] = low
	}
	if lost {
		return c.raise(Overflow)
	}
	return BudgetSpent
}

// shiftArithmetic shifts a double-length number, and reports whether a bit
// that differs from the sign went out at the left.
func shiftArithmetic(high, low Word, n int) (h, l Word, lost bool) {
	sign := high & SignBit
	var signs Word // every bit the sign
	if sign != 0 {
		signs = Magnitude
	}
	high, low = high&Magnitude, low&Magnitude
	if n < 0 {
		h, l = shiftPair(high^signs, low^signs, 35, n)
		return h ^ signs | sign, l ^ signs | sign, false
	}
	outHigh, outLow := shiftPair(high^signs, low^signs, 35, min(n, 70)-70)
	h, l = shiftPair(high, low, 35, n)
	return h | sign, l | sign, outHigh|outLow != 0 || sign != 0 && n > 70
}

// findFirstOne is JFFO.
func (c *Machine) findFirstOne(ac int, e Addr) {
	zeros := 0
	if a := c.mem[ac]; a != 0 {
		zeros = bits.LeadingZeros64(uint64(a) << 28)
		c.PC = e
	}
	c.mem[Second(ac)] = Word(zeros)
	c.Time += TimeJFFO + TimeJFFOStep*uint64(zeros%18)
}
