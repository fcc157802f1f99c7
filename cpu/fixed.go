package cpu

import "math/bits"

// operand returns the operand of an instruction that has the four usual modes.
func (c *CPU) operand(op int, e Addr) Word {
	if op&3 == immediate {
		return Word(e)
	}
	return c.mem[e]
}

// deliver stores a result where the mode of op says.
func (c *CPU) deliver(op, ac int, e Addr, r Word) {
	if op&3 != toMemory {
		c.mem[ac] = r
	}
	if op&toMemory != 0 {
		c.mem[e] = r
	}
}

// deliverPair also stores a second word, unless the result goes to memory alone.
func (c *CPU) deliverPair(op, ac int, e Addr, high, low Word) {
	c.deliver(op, ac, e, high)
	if op&3 != toMemory {
		c.mem[second(ac)] = low
	}
}

func abs(n int64) uint64 { return uint64(max(n, -n)) }

// multiply is IMUL or MUL. A double-length number has 35 bits in each word,
// and its sign in both.
func (c *CPU) multiply(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.operand(op, e)
	c.Time += multiplierTime(m, 36)
	multiplicand := a.Int()
	if a == SignBit {
		multiplicand = -multiplicand // the adder cannot tell it from 2^35
	}
	hi, lo := bits.Mul64(abs(multiplicand), abs(m.Int()))
	if (multiplicand < 0) != m.Negative() {
		var borrow uint64
		lo, borrow = bits.Sub64(0, lo, 0)
		hi = -hi - borrow
	}
	high := Word(hi<<29|lo>>35) & WordMask
	low := Word(lo)&magnitude | high&SignBit
	overflows := a.Negative() && m.Negative() && high.Negative()
	if op < opMUL {
		c.Time += timeIMUL
		overflows = overflows || high != 0 && high != WordMask
		c.deliver(op, ac, e, low)
	} else {
		c.Time += timeMUL
		c.deliverPair(op, ac, e, high, low)
	}
	if overflows {
		return c.raise(Overflow)
	}
	return BudgetSpent
}

// divide is IDIV or DIV. The remainder has the sign of the dividend.
func (c *CPU) divide(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.operand(op, e)
	hi, lo := uint64(0), abs(a.Int())
	if op >= opDIV {
		hi, lo = uint64(a.Int()>>29), uint64(a)<<35|uint64(c.mem[second(ac)]&magnitude)
		if a.Negative() {
			var borrow uint64
			lo, borrow = bits.Sub64(0, lo, 0)
			hi = -hi - borrow
		}
	}
	divisor := abs(m.Int())
	if hi<<29|lo>>35 >= divisor {
		c.Time += timeNoDivide
		return c.raise(Overflow | NoDivide)
	}
	c.Time += timeDIV
	q, r := bits.Div64(hi, lo, divisor)
	c.deliverPair(op, ac, e, Word(q).negatedIf(a.Negative() != m.Negative()), Word(r).negatedIf(a.Negative()))
	return BudgetSpent
}

func (w Word) negatedIf(negate bool) Word {
	if negate {
		return w.Neg()
	}
	return w
}
