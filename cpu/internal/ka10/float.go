package ka10

// A floating-point word has a sign, an exponent of 8 bits in excess 200, and a
// fraction of 27 bits. A negative number is the two's complement of the whole
// word. The arithmetic here is that of the KA10's registers, bit for bit.

const (
	FractionBits       = 27
	LowBits            = 28 // that the register MQ keeps below the first word
	LowMask            = 1<<LowBits - 1
	FractionMask       = 1<<FractionBits - 1
	HalfFraction       = 1 << (FractionBits - 1)
	Excess             = 0o200
	ExponentMask       = 0o377
	ExponentField Word = ExponentMask << FractionBits
)

// A float is a number being worked on. Its fraction is signed and of double
// length: 55 bits after the point.
type float struct {
	exponent int
	fraction int64
}

func unpack(w Word) float {
	f := float{int(w>>FractionBits) & ExponentMask, int64(w & FractionMask)}
	if w.Negative() {
		f.exponent ^= ExponentMask
		f.fraction -= 1 << FractionBits
	}
	f.fraction <<= LowBits
	return f
}

// high returns the part of the fraction that the first word holds.
func (f float) high() int64 { return f.fraction >> LowBits }

// pack returns the first word of f, and the flags for an exponent out of range.
func (f float) pack() (Word, uint32) {
	if f.fraction == 0 {
		return 0, 0
	}
	w := Word(f.exponent&ExponentMask)<<FractionBits | Word(f.high()&FractionMask)
	if f.fraction < 0 {
		w ^= SignBit | ExponentField
	}
	switch {
	case f.exponent < 0:
		return w, Overflow | FloatOverflow | FloatUnderflow
	case f.exponent > ExponentMask:
		return w, Overflow | FloatOverflow
	}
	return w, 0
}

// lowWord returns the second word of a long result, which is never negative.
func (f float) lowWord() Word {
	low, exponent := Word(f.fraction&LowMask>>1), f.exponent-FractionBits
	if low == 0 || exponent&0o400 != 0 {
		return 0
	}
	return Word(exponent&ExponentMask)<<FractionBits | low
}

// carried moves the fraction right if it has reached one, or has an empty first word.
func (f float) carried() float {
	if h := f.high(); h > FractionMask || h < -FractionMask || h == 0 {
		return float{f.exponent + 1, f.fraction >> 1}
	}
	return f
}

// normalize brings the magnitude of the fraction to one half or more.
func (c *Machine) normalize(f float) float {
	for f = f.carried(); f.fraction != 0 && f.high() < HalfFraction && f.high() > -HalfFraction; f.exponent-- {
		f.fraction <<= 1
		c.Time += TimeNormalizeStep
	}
	return f
}

// round rounds a normal fraction to one word; a half goes away from zero.
func (c *Machine) round(f float) float {
	if low := f.fraction & LowMask; low < 2*HalfFraction || low == 2*HalfFraction && f.fraction < 0 {
		return f
	}
	c.Time += TimeRound
	f.fraction = (f.high() + 1) << LowBits
	return c.normalize(f)
}

// sum adds two numbers, without normalizing.
func (c *Machine) sum(a, b float) float {
	if a.exponent < b.exponent {
		a, b = b, a
	}
	if gap := a.exponent - b.exponent; gap <= 64 { // further off, the smaller is dropped
		a.fraction += b.fraction >> gap
		c.Time += TimeShiftStep * uint64(gap)
	}
	return a
}

// floating runs any floating-point instruction.
func (c *Machine) floating(op, ac int, e Addr) Stop {
	a, m := c.mem[ac], c.mem[e]
	if op >= OpFAD && op&7 == Rounded+Immediate {
		m = Halves(e, 0)
	}
	f := unpack(a)
	switch {
	case op == OpDFN:
		low := -m & FractionMask
		a ^= WordMask
		if low == 0 {
			a = (a + 1) & WordMask
		}
		c.mem[ac], c.mem[e] = a, m&^FractionMask|low
		return BudgetSpent
	case op == OpFSC:
		c.Time += TimeFSC
		f.exponent = (f.exponent+ShiftCount(e)+Excess)&0o777 - Excess // the register has nine bits
		return c.deliverFloat(Basic, ac, e, c.normalize(f))
	case op == OpUFA:
		c.Time += TimeFAD
		if f = c.sum(f, unpack(m)); f.high() != 0 {
			f = f.carried()
		}
		return c.deliverFloat(Basic, Second(ac), e, f)
	case op < OpFSB:
		c.Time += TimeFAD
		f = c.sum(f, unpack(m))
	case op < OpFMP:
		c.Time += TimeFSB
		f = c.sum(f, unpack(m.Neg()))
	case op < OpFDV:
		g := unpack(m)
		c.Time += TimeFMP + multiplierTime(Word(g.high()), FractionBits+1)
		f = float{f.exponent + g.exponent - Excess, f.high() * g.high() << 1}
		if f.high() == -HalfFraction && f.fraction&LowMask != 0 { // just short of -1/2
			f = float{f.exponent - 1, f.fraction << 1}
		}
	default:
		return c.floatDivide(op, ac, e, m)
	}
	if f = c.normalize(f); op&Rounded != 0 {
		f = c.round(f)
	}
	if op&7 != Long {
		return c.deliverFloat(op, ac, e, f)
	}
	c.Time += TimeLongResult
	c.mem[Second(ac)] = f.lowWord()
	return c.deliverFloat(Basic, ac, e, f)
}

func (c *Machine) deliverFloat(op, ac int, e Addr, f float) Stop {
	w, flags := f.pack()
	c.deliver(op, ac, e, w)
	return c.raise(flags)
}

// floatDivide divides magnitudes, and gives the quotient its sign afterwards.
func (c *Machine) floatDivide(op, ac int, e Addr, m Word) Stop {
	a := c.mem[ac]
	f, g := unpack(a.NegatedIf(a.Negative())), unpack(m)
	if op == OpFDVL {
		f = unpack(a)
		f.fraction += int64(c.mem[Second(ac)]&FractionMask) << 1
	}
	dividend, divisor := int64(Abs(f.fraction>>1)), int64(Abs(g.high()))
	negative, halved := a.Negative() != m.Negative(), dividend>>FractionBits >= divisor
	if halved {
		dividend >>= 1
		f.exponent++
	}
	if dividend>>FractionBits >= divisor {
		c.Time += TimeNoDivide
		return c.raise(Overflow | FloatOverflow | NoDivide)
	}
	quotient, rest := dividend/divisor, dividend%divisor
	if op&Rounded != 0 {
		up := rest<<1 >= divisor
		if negative && !halved && rest != 0 {
			// The reference vectors also round an odd quotient up here, though
			// that is not to the nearest. See docs/background/provenance.md.
			up = up || quotient&1 != 0
		}
		if up {
			quotient++
		}
	}
	w, flags := c.normalize(float{f.exponent - g.exponent + Excess, quotient << LowBits}).pack()
	c.deliver(op, ac, e, w.NegatedIf(negative))
	if op != OpFDVL {
		c.Time += TimeFDV
		return c.raise(flags)
	}
	c.Time += TimeFDVL
	var remainder Word
	if exponent := f.exponent - FractionBits; exponent >= 0 && quotient != 0 {
		remainder, _ = float{exponent, rest << LowBits}.pack()
	}
	c.mem[Second(ac)] = remainder.NegatedIf(a.Negative())
	return c.raise(flags)
}
