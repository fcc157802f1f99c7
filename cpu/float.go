package cpu

// A floating-point word has a sign, an exponent of 8 bits in excess 200, and a
// fraction of 27 bits. A negative number is the two's complement of the whole
// word. The arithmetic here is that of the KA10's registers, bit for bit.

const (
	fractionBits       = 27
	lowBits            = 28 // that the register MQ keeps below the first word
	lowMask            = 1<<lowBits - 1
	fractionMask       = 1<<fractionBits - 1
	half               = 1 << (fractionBits - 1)
	excess             = 0o200
	exponentMask       = 0o377
	exponentField Word = exponentMask << fractionBits
)

// A float is a number being worked on. Its fraction is signed and of double
// length: 55 bits after the point.
type float struct {
	exponent int
	fraction int64
}

func unpack(w Word) float {
	f := float{int(w>>fractionBits) & exponentMask, int64(w & fractionMask)}
	if w.Negative() {
		f.exponent ^= exponentMask
		f.fraction -= 1 << fractionBits
	}
	f.fraction <<= lowBits
	return f
}

// high returns the part of the fraction that the first word holds.
func (f float) high() int64 { return f.fraction >> lowBits }

// pack returns the first word of f, and the flags for an exponent out of range.
func (f float) pack() (Word, uint32) {
	if f.fraction == 0 {
		return 0, 0
	}
	w := Word(f.exponent&exponentMask)<<fractionBits | Word(f.high()&fractionMask)
	if f.fraction < 0 {
		w ^= SignBit | exponentField
	}
	switch {
	case f.exponent < 0:
		return w, Overflow | FloatOverflow | FloatUnderflow
	case f.exponent > exponentMask:
		return w, Overflow | FloatOverflow
	}
	return w, 0
}

// lowWord returns the second word of a long result, which is never negative.
func (f float) lowWord() Word {
	low, exponent := Word(f.fraction&lowMask>>1), f.exponent-fractionBits
	if low == 0 || exponent&0o400 != 0 {
		return 0
	}
	return Word(exponent&exponentMask)<<fractionBits | low
}

// carried moves the fraction right if it has reached one, or has an empty first word.
func (f float) carried() float {
	if h := f.high(); h > fractionMask || h < -fractionMask || h == 0 {
		return float{f.exponent + 1, f.fraction >> 1}
	}
	return f
}

// normalize brings the magnitude of the fraction to one half or more.
func (c *CPU) normalize(f float) float {
	for f = f.carried(); f.fraction != 0 && f.high() < half && f.high() > -half; f.exponent-- {
		f.fraction <<= 1
		c.Time += timeNormalizeStep
	}
	return f
}

// round rounds a normal fraction to one word; a half goes away from zero.
func (c *CPU) round(f float) float {
	if low := f.fraction & lowMask; low < 2*half || low == 2*half && f.fraction < 0 {
		return f
	}
	c.Time += timeRound
	f.fraction = (f.high() + 1) << lowBits
	return c.normalize(f)
}

// sum adds two numbers, without normalizing.
func (c *CPU) sum(a, b float) float {
	if a.exponent < b.exponent {
		a, b = b, a
	}
	if gap := a.exponent - b.exponent; gap <= 64 { // further off, the smaller is dropped
		a.fraction += b.fraction >> gap
		c.Time += timeShiftStep * uint64(gap)
	}
	return a
}

// floating runs any floating-point instruction.
func (c *CPU) floating(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.mem[e]
	if op >= opFAD && op&7 == rounded+immediate {
		m = Halves(e, 0)
	}
	f := unpack(a)
	switch {
	case op == opDFN:
		low := -m & fractionMask
		a ^= WordMask
		if low == 0 {
			a = (a + 1) & WordMask
		}
		c.mem[ac], c.mem[e] = a, m&^fractionMask|low
		return BudgetSpent
	case op == opFSC:
		c.Time += timeFSC
		f.exponent = (f.exponent+shiftCount(e)+excess)&0o777 - excess // the register has nine bits
		return c.deliverFloat(basic, ac, e, c.normalize(f))
	case op == opUFA:
		c.Time += timeFAD
		if f = c.sum(f, unpack(m)); f.high() != 0 {
			f = f.carried()
		}
		return c.deliverFloat(basic, second(ac), e, f)
	case op < opFSB:
		c.Time += timeFAD
		f = c.sum(f, unpack(m))
	case op < opFMP:
		c.Time += timeFSB
		f = c.sum(f, unpack(m.Neg()))
	case op < opFDV:
		g := unpack(m)
		c.Time += timeFMP + multiplierTime(Word(g.high()), fractionBits+1)
		f = float{f.exponent + g.exponent - excess, f.high() * g.high() << 1}
		if f.high() == -half && f.fraction&lowMask != 0 { // just short of -1/2
			f = float{f.exponent - 1, f.fraction << 1}
		}
	default:
		return c.floatDivide(op, ac, e, m)
	}
	if f = c.normalize(f); op&rounded != 0 {
		f = c.round(f)
	}
	if op&7 != long {
		return c.deliverFloat(op, ac, e, f)
	}
	c.Time += timeLongResult
	c.mem[second(ac)] = f.lowWord()
	return c.deliverFloat(basic, ac, e, f)
}

func (c *CPU) deliverFloat(op, ac int, e Addr, f float) Stop {
	w, flags := f.pack()
	c.deliver(op, ac, e, w)
	return c.raise(flags)
}

// floatDivide divides magnitudes, and gives the quotient its sign afterwards.
func (c *CPU) floatDivide(op, ac int, e Addr, m Word) Stop {
	a := c.mem[ac]
	f, g := unpack(a.negatedIf(a.Negative())), unpack(m)
	if op == opFDVL {
		f = unpack(a)
		f.fraction += int64(c.mem[second(ac)]&fractionMask) << 1
	}
	dividend, divisor := int64(abs(f.fraction>>1)), int64(abs(g.high()))
	negative, halved := a.Negative() != m.Negative(), dividend>>fractionBits >= divisor
	if halved {
		dividend >>= 1
		f.exponent++
	}
	if dividend>>fractionBits >= divisor {
		c.Time += timeNoDivide
		return c.raise(Overflow | FloatOverflow | NoDivide)
	}
	quotient, rest := dividend/divisor, dividend%divisor
	if op&rounded != 0 {
		up := rest<<1 >= divisor
		if negative && !halved && rest != 0 {
			// The reference vectors also round an odd quotient up here, though
			// that is not to the nearest. See docs/provenance.md.
			up = up || quotient&1 != 0
		}
		if up {
			quotient++
		}
	}
	w, flags := c.normalize(float{f.exponent - g.exponent + excess, quotient << lowBits}).pack()
	c.deliver(op, ac, e, w.negatedIf(negative))
	if op != opFDVL {
		c.Time += timeFDV
		return c.raise(flags)
	}
	c.Time += timeFDVL
	var remainder Word
	if exponent := f.exponent - fractionBits; exponent >= 0 && quotient != 0 {
		remainder, _ = float{exponent, rest << lowBits}.pack()
	}
	c.mem[second(ac)] = remainder.negatedIf(a.Negative())
	return c.raise(flags)
}
