//go:build templates

package interpret

import (
	"math/bits"

	"pdp10/cpu/internal/ka10"
)

// Floating point whose result is in range, and goes to the accumulator alone. ka10/float.go is the
// statement of the whole. A fraction has single length in a word, and double while it is worked on.

func floatOperand() {
	operand()
	if d.Op&ka10.Immediate != 0 {
		m = ka10.Word(e) << 18
	}
}

// bothPositive goes on only if the accumulator and m are positive and normal, as they mostly are.
func bothPositive(otherwise func()) {
	if (mem[d.AC]|m)&ka10.SignBit != 0 || mem[d.AC]&m&ka10.HalfFraction == 0 {
		goTo(otherwise)
	}
}

// loadPositive rounds the word in m up if the opcode rounds, and the low bit of below is set.
func loadPositive(below ka10.Word) {
	up := below & (ka10.Word(d.Op) / ka10.Rounded) & 1
	if m += up; m > ka10.Magnitude || m&ka10.HalfFraction == 0 {
		goTo(leave)
	}
	charge(time + uint64(up)*ka10.TimeRound)
	load(m)
}

func (run) anyFAD() {
	floatOperand()
	bothPositive(signedSum)
	large, small := max(mem[d.AC], m), min(mem[d.AC], m)
	gap := large>>ka10.FractionBits - small>>ka10.FractionBits
	if gap > 63 {
		goTo(call)
	}
	sum := large&ka10.FractionMask<<1 + small&ka10.FractionMask<<1>>gap
	carry := sum >> (ka10.FractionBits + 1) & 1
	sum >>= carry
	m, time = large&^ka10.FractionMask+carry<<ka10.FractionBits+sum>>1, ka10.TimeFAD+ka10.TimeShiftStep*uint64(gap)
	loadPositive(sum)
}

func (run) anyFSB() { floatOperand(); goTo(signedSum) }

func signedSum() {
	if time = ka10.TimeFAD; d.Op >= ka10.OpFSB {
		m, time = m.Neg(), ka10.TimeFSB
	}
	a := mem[d.AC]
	exponent = max(exponentOf(a), exponentOf(m))
	byA, byM := uint64(exponent-exponentOf(a)), uint64(exponent-exponentOf(m))
	if byA+byM > 63 {
		goTo(call)
	}
	fraction = fractionOf(a)<<ka10.LowBits>>(byA&63) + fractionOf(m)<<ka10.LowBits>>(byM&63)
	time += ka10.TimeShiftStep * (byA + byM)
	normalize(int64(d.Op) / ka10.Rounded & 1)
}

func (run) anyFMP() {
	floatOperand()
	bothPositive(signedProduct)
	a, by := mem[d.AC], m&ka10.FractionMask
	product := a & ka10.FractionMask * by
	full := product >> (2*ka10.FractionBits - 1) & 1 // or else it takes one step to normalize
	product = product >> (ka10.FractionBits - 2) >> full
	m = (a>>ka10.FractionBits+m>>ka10.FractionBits+full-(ka10.Excess+1))<<ka10.FractionBits + product>>1
	time = ka10.TimeFMP + ka10.TimeMultiplyStep*ones(uint32(by^by<<1)) + ka10.TimeNormalizeStep*uint64(full^1)
	loadPositive(product)
}

func signedProduct() {
	a, by := mem[d.AC], fractionOf(m)
	exponent, fraction = exponentOf(a)+exponentOf(m)-ka10.Excess, fractionOf(a)*by<<1
	if fraction>>ka10.LowBits == -ka10.HalfFraction {
		goTo(call)
	}
	time = ka10.TimeFMP + ka10.TimeMultiplyStep*ones(uint32(by^by<<1))
	normalize(int64(d.Op) / ka10.Rounded & 1)
}

func (run) anyFSC() {
	e, m = c.Indexed(d), mem[d.AC]
	exponent, fraction, time = exponentOf(m)+int64(ka10.ShiftCount(e)), fractionOf(m)<<ka10.LowBits, ka10.TimeFSC
	if uint64(exponent) > ka10.ExponentMask {
		goTo(call)
	}
	normalize(0)
}

// normalize ends with the exponent and the fraction, which it rounds if round is 1.
func normalize(round int64) {
	high := fraction >> ka10.LowBits
	if high == 0 {
		goTo(call)
	}

	by := int64(bits.LeadingZeros64(uint64(fraction^fraction>>63)|1)) - (64 - ka10.FractionBits - ka10.LowBits)
	if by < -1 {
		goTo(call)
	}
	fraction, exponent, time = fraction<<((by+1)&63)>>1, exponent-by, time+ka10.TimeNormalizeStep*uint64(max(by, 0))
	if fraction < 0 && (fraction>>ka10.LowBits+ka10.FractionMask+1)>>1 == 0 { // at -1/2 the machine stops a place sooner
		goTo(call)
	}
	up := (fraction&ka10.LowMask + fraction>>63 + 2*ka10.HalfFraction) >> ka10.LowBits & round
	if fraction = fraction>>ka10.LowBits + up; uint64(exponent) > ka10.ExponentMask || ka10.Abs(fraction)>>(ka10.FractionBits-1) != 1 {
		goTo(call)
	}
	charge(time + uint64(up)*ka10.TimeRound)
	load(ka10.Word((exponent^fraction>>63)&0o777<<ka10.FractionBits | fraction&ka10.FractionMask))
}

func (run) anyFDV() {
	floatOperand()
	bothPositive(signedQuotient)
	a := mem[d.AC]
	quotient := a & ka10.FractionMask << (ka10.FractionBits + 1) / (m & ka10.FractionMask)
	halved := quotient >> (ka10.FractionBits + 1) & 1
	quotient >>= halved
	m = (a>>ka10.FractionBits-m>>ka10.FractionBits+ka10.Excess+halved)<<ka10.FractionBits + quotient>>1
	if m += quotient & (ka10.Word(d.Op) / ka10.Rounded) & 1; m > ka10.Magnitude || m&ka10.HalfFraction == 0 {
		goTo(leave)
	}
	charge(ka10.TimeFDV)
	load(m)
}

func signedQuotient() {
	a := mem[d.AC]
	negative := (a ^ m).Negative()
	if (a | m).Negative() {
		a, m = ka10.Word(ka10.Abs(a.Int())), ka10.Word(ka10.Abs(m.Int()))
	}
	if a&m&ka10.HalfFraction == 0 {
		goTo(call)
	}
	dividend, divisor := uint64(a&ka10.FractionMask), uint64(m&ka10.FractionMask)
	halved := (divisor - 1 - dividend) >> 63
	exponent = int64(uint64(a>>ka10.FractionBits-m>>ka10.FractionBits) + ka10.Excess + halved)
	dividend = dividend << ka10.FractionBits >> halved
	quotient, rest := dividend/divisor, dividend%divisor
	up := (divisor - 1 - rest<<1) >> 63
	if negative && halved == 0 && rest != 0 {
		up |= quotient & 1
	}
	if quotient += up & (uint64(d.Op) / ka10.Rounded); uint64(exponent) > ka10.ExponentMask || quotient>>(ka10.FractionBits-1) != 1 {
		goTo(call)
	}
	charge(ka10.TimeFDV)
	load((ka10.Word(exponent)<<ka10.FractionBits | ka10.Word(quotient)).NegatedIf(negative))
}
