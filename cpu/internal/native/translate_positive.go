package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// Most floating point is on positive, normal numbers. Then there are no signs to
// see to, and normalizing is one step at most, so each result is ready much sooner.
//
// The operands come in valueTemp and addressTemp. As in translate_float.go,
// spareTemp has the exponent, and to the left of that the time.

func isPositiveNormal(w ka10.Word) bool {
	return w&(ka10.SignBit|ka10.HalfFraction) == ka10.HalfFraction
}

// positiveFloats is FAD, FMP or FDV, rounded or not.
func (t *translator) positiveFloats(op int) value {
	const a, b, count, exponent = host.ValueTemp, host.AddressTemp, host.CountTemp, host.SpareTemp
	t.Compute(host.Or, count, a, host.InRegister(b))
	t.guard(host.Disjoint, host.InRegister(count), host.Constant(int64(ka10.SignBit)))
	t.Compute(host.And, count, a, host.InRegister(b))
	t.guard(host.Overlapping, host.InRegister(count), host.Constant(ka10.HalfFraction))
	if op < ka10.OpFSB {
		past := t.NewLabel()
		t.BranchIf(host.NotLess, host.InRegister(a), host.InRegister(b), past)
		t.Move(count, host.InRegister(a))
		t.Move(a, host.InRegister(b))
		t.Move(b, host.InRegister(count))
		t.Place(past)
	}
	t.Compute(host.ShiftRight, exponent, a, host.Constant(ka10.FractionBits))
	t.Compute(host.ShiftRight, count, b, host.Constant(ka10.FractionBits))
	t.change(a, host.And, ka10.FractionMask)
	t.change(b, host.And, ka10.FractionMask)
	switch round := op&ka10.Rounded != 0; {
	case op < ka10.OpFSB:
		t.addPositives()
		t.shorten(ka10.LowBits, round)
	case op < ka10.OpFDV:
		t.multiplyPositives()
		t.shorten(ka10.FractionBits, round)
	default:
		t.dividePositives(round)
	}
	t.guard(host.Disjoint, host.InRegister(a), host.Constant(1<<ka10.FractionBits))
	t.guard(host.Disjoint, host.InRegister(exponent), host.Constant(1<<timeAt-1-ka10.ExponentMask))
	t.Compute(host.And, count, exponent, host.Constant(ka10.ExponentMask))
	t.change(count, host.ShiftLeft, ka10.FractionBits)
	t.Compute(host.Or, a, a, host.InRegister(count))
	t.change(exponent, host.ShiftRight, timeAt)
	t.Update(host.Plus, host.TimeField, host.InRegister(exponent))
	return held(a, 35)
}

// Each of these three has the fractions of the operands, and their exponents in spareTemp and countTemp.

func (t *translator) addPositives() {
	const a, b, gap, exponent = host.ValueTemp, host.AddressTemp, host.CountTemp, host.SpareTemp
	t.negate(gap)
	t.Compute(host.Plus, gap, gap, host.InRegister(exponent))
	t.guard(host.Below, host.InRegister(gap), host.Constant(64))
	t.change(a, host.ShiftLeft, ka10.LowBits)
	t.change(b, host.ShiftLeft, ka10.LowBits)
	t.Compute(host.ShiftRight, b, b, host.InRegister(gap))
	t.Compute(host.Plus, a, a, host.InRegister(b))
	t.unless(host.Disjoint, a, 1<<(ka10.FractionBits+ka10.LowBits), func() {
		t.change(a, host.ShiftRight, 1)
		t.change(exponent, host.Plus, 1)
	})
	t.cost(gap, ka10.TimeShiftStep)
	t.time += ka10.TimeFAD
}

func (t *translator) multiplyPositives() {
	const a, b, count, exponent = host.ValueTemp, host.AddressTemp, host.CountTemp, host.SpareTemp
	t.Compute(host.Times, a, a, host.InRegister(b))
	t.Compute(host.Plus, exponent, exponent, host.InRegister(count))
	t.change(exponent, host.Plus, ka10.TimeFMP<<timeAt-ka10.Excess)
	t.unless(host.Overlapping, a, 1<<(2*ka10.FractionBits-1), func() {
		t.change(a, host.ShiftLeft, 1)
		t.change(exponent, host.Plus, ka10.TimeNormalizeStep<<timeAt-1)
	})
	t.transitions(count, b)
	t.CountOnes(count, count)
	t.cost(count, ka10.TimeMultiplyStep)
}

// dividePositives rounds by adding half of the divisor first.
func (t *translator) dividePositives(round bool) {
	const a, b, divisor, exponent = host.ValueTemp, host.AddressTemp, host.CountTemp, host.SpareTemp
	t.Compute(host.Minus, exponent, exponent, host.InRegister(divisor))
	t.change(exponent, host.Plus, ka10.TimeFDV<<timeAt+ka10.Excess)
	t.Move(divisor, host.InRegister(b))
	t.Compute(host.ShiftLeft, b, a, host.Constant(ka10.FractionBits))
	past := t.NewLabel()
	t.BranchIf(host.Less, host.InRegister(a), host.InRegister(divisor), past)
	t.change(b, host.ShiftRight, 1)
	t.change(exponent, host.Plus, 1)
	if t.Place(past); round {
		t.Compute(host.ShiftRight, a, divisor, host.Constant(1))
		t.Compute(host.Plus, b, b, host.InRegister(a))
	}
	t.Divide(divisor)
	t.Move(a, host.InRegister(b))
}

// shorten drops the low bits of the fraction.
func (t *translator) shorten(low int64, round bool) {
	if round {
		t.Compute(host.ShiftRight, host.CountTemp, host.ValueTemp, host.Constant(low-1))
		t.change(host.ValueTemp, host.Plus, 1<<(low-1))
		t.change(host.CountTemp, host.And, 1)
		t.cost(host.CountTemp, ka10.TimeRound)
	}
	t.change(host.ValueTemp, host.ShiftRight, low)
}
