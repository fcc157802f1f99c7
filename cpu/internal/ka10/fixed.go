package ka10

import "math/bits"

// operand returns the operand of an instruction that has the four usual modes.
func (c *Machine) operand(op int, e Addr) Word {
	if op&3 == Immediate {
		return Word(e)
	}
	return c.mem[e]
}

// deliver stores a result where the mode of op says.
func (c *Machine) deliver(op, ac int, e Addr, r Word) {
	if op&3 != ToMemory {
		c.mem[ac] = r
	}
	if op&ToMemory != 0 {
		c.mem[e] = r
	}
}

// deliverPair also stores a second word, unless the result goes to memory alone.
func (c *Machine) deliverPair(op, ac int, e Addr, high, low Word) {
	c.deliver(op, ac, e, high)
	if op&3 != ToMemory {
		c.mem[Second(ac)] = low
	}
}

func Abs(n int64) uint64 { return uint64(max(n, -n)) }

// multiply is IMUL or MUL. A double-length number has 35 bits in each word,
// and its sign in both.
func (c *Machine) multiply(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.operand(op, e)
	c.Time += multiplierTime(m, 36)
	multiplicand := a.Int()
	if a == SignBit {
		multiplicand = -multiplicand // the adder cannot tell it from 2^35
	}
	hi, lo := bits.Mul64(Abs(multiplicand), Abs(m.Int()))
	if (multiplicand < 0) != m.Negative() {
		var borrow uint64
		lo, borrow = bits.Sub64(0, lo, 0)
		hi = -hi - borrow
	}
	high := Word(hi<<29|lo>>35) & WordMask
	low := Word(lo)&Magnitude | high&SignBit
	overflows := a.Negative() && m.Negative() && high.Negative()
	if op < OpMUL {
		c.Time += TimeIMUL
		overflows = overflows || high != 0 && high != WordMask
		c.deliver(op, ac, e, low)
	} else {
		c.Time += TimeMUL
		c.deliverPair(op, ac, e, high, low)
	}
	if overflows {
		return c.raise(Overflow)
	}
	return BudgetSpent
}

// divide is IDIV or DIV. The remainder has the sign of the dividend.
func (c *Machine) divide(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.operand(op, e)
	hi, lo := uint64(0), Abs(a.Int())
	if op >= OpDIV {
		hi, lo = uint64(a.Int()>>29), uint64(a)<<35|uint64(c.mem[Second(ac)]&Magnitude)
		if a.Negative() {
			var borrow uint64
			lo, borrow = bits.Sub64(0, lo, 0)
			hi = -hi - borrow
		}
	}
	divisor := Abs(m.Int())
	if hi<<29|lo>>35 >= divisor {
		c.Time += TimeNoDivide
		return c.raise(Overflow | NoDivide)
	}
	c.Time += TimeDIV
	q, r := bits.Div64(hi, lo, divisor)
	c.deliverPair(op, ac, e, Word(q).NegatedIf(a.Negative() != m.Negative()), Word(r).NegatedIf(a.Negative()))
	return BudgetSpent
}

func (w Word) NegatedIf(negate bool) Word {
	if negate {
		return w.Neg()
	}
	return w
}
