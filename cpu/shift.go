package cpu

import "math/bits"

// shiftCount reads an address as a count: bit 18 is its sign, and bits 28 to 35
// are the rest. Left is positive.
func shiftCount(e Addr) int { return int(e&0o377) - int(e>>17&1)<<8 }

// shiftTime is the time of shifting by n places.
func shiftTime(n int) uint64 {
	if n < 0 {
		return timeShiftRight + timeShiftStep*uint64(-n)
	}
	return timeShiftLeft + timeShiftStep*uint64(n)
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
func (c *CPU) shift(op, ac int, e Addr) Stop {
	n := shiftCount(e)
	c.Time += shiftTime(n)
	high, low, lost := c.mem[ac], c.mem[second(ac)], false
	switch op {
	case opLSH:
		high, _ = shiftPair(high, 0, 36, n)
	case opLSHC:
		high, low = shiftPair(high, low, 36, n)
	case opROT:
		high, _ = shiftPair(high, high, 36, (n%36+36)%36)
	case opROTC:
		n = (n%72 + 72) % 72
		aroundHigh, aroundLow := shiftPair(high, low, 36, n-72)
		high, low = shiftPair(high, low, 36, n)
		high, low = high|aroundHigh, low|aroundLow
	case opASH:
		high, _, lost = shiftArithmetic(high, 0, n)
	case opASHC:
		if n != 0 {
			high, low, lost = shiftArithmetic(high, low, n)
		}
	}
	c.mem[ac] = high
	if op >= opASHC {
		c.mem[second(ac)] = low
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
		signs = magnitude
	}
	high, low = high&magnitude, low&magnitude
	if n < 0 {
		h, l = shiftPair(high^signs, low^signs, 35, n)
		return h ^ signs | sign, l ^ signs | sign, false
	}
	outHigh, outLow := shiftPair(high^signs, low^signs, 35, min(n, 70)-70)
	h, l = shiftPair(high, low, 35, n)
	return h | sign, l | sign, outHigh|outLow != 0 || sign != 0 && n > 70
}

// findFirstOne is JFFO.
func (c *CPU) findFirstOne(ac int, e Addr) {
	zeros := 0
	if a := c.mem[ac]; a != 0 {
		zeros = bits.LeadingZeros64(uint64(a) << 28)
		c.PC = e
	}
	c.mem[second(ac)] = Word(zeros)
	c.Time += timeJFFO + timeJFFOStep*uint64(zeros%18)
}
