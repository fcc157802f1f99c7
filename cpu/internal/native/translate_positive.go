package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// Most floating point is on positive, normal numbers. Then no signs need handling, and
// normalizing is one step at most. The exponents stay where they are in the word, and the time is
// kept apart, so that each result is ready much sooner.

// The operands come in the first two of these, and the result is left in the first.
const (
	first, second = host.ValueTemp, host.AddressTemp
	exponents     = host.SpareTemp

	unitExponent = 1 << ka10.FractionBits
	excess       = ka10.Excess * unitExponent
)

func isPositiveNormal(w ka10.Word) bool {
	return w&(ka10.SignBit|ka10.HalfFraction) == ka10.HalfFraction
}

func (t *translator) guardPositiveNormal(r host.Reg) {
	t.guard(host.Below, host.InRegister(r), host.Constant(int64(ka10.SignBit)))
	t.guard(host.Overlapping, host.InRegister(r), host.Constant(ka10.HalfFraction))
}

// positiveFloats is FAD, FMP or FDV, rounded or not.
func (t *translator) positiveFloats(op int) value {
	t.guardPositiveNormal(first)
	t.guardPositiveNormal(second)
	switch round := op&ka10.Rounded != 0; {
	case op < ka10.OpFSB:
		t.addPositives(round)
	case op < ka10.OpFDV:
		t.multiplyPositives(round)
	default:
		t.dividePositives(round)
	}
	return held(first, 35)
}

// timesPowerOfTwo is FMPRI by such a number, which changes only the exponent.
func (t *translator) timesPowerOfTwo(ac value, by ka10.Word) value {
	const transitions = 2 // in the multiplier
	a := t.load(ac, first)
	t.guardPositiveNormal(a)
	t.Compute(host.Plus, first, a, host.Constant(int64(by&ka10.ExponentField)-excess-unitExponent))
	t.guard(host.Below, host.InRegister(first), host.Constant(int64(ka10.SignBit)))
	t.time += ka10.TimeFMP + transitions*ka10.TimeMultiplyStep + ka10.TimeNormalizeStep
	return held(first, 35)
}

// splitFirst leaves the first operand its fraction, and its exponent in exponents.
func (t *translator) splitFirst() {
	t.Move(exponents, host.InRegister(first))
	t.change(first, host.And, ka10.FractionMask)
	t.Compute(host.Minus, exponents, exponents, host.InRegister(first))
}

// splitBoth also adds or subtracts the second's exponent, and puts its fraction in countTemp.
func (t *translator) splitBoth(op host.Operation, bias int64) {
	t.splitFirst()
	t.change(exponents, host.Plus, bias)
	t.Compute(host.And, host.CountTemp, second, host.Constant(ka10.FractionMask))
	t.Compute(host.Minus, second, second, host.InRegister(host.CountTemp))
	t.Compute(op, exponents, exponents, host.InRegister(second))
}

func (t *translator) addPositives(round bool) {
	const gap = host.CountTemp
	past := t.NewLabel()
	t.BranchIf(host.NotLess, host.InRegister(first), host.InRegister(second), past)
	t.Move(gap, host.InRegister(first))
	t.Move(first, host.InRegister(second))
	t.Move(second, host.InRegister(gap))
	t.Place(past)
	t.Compute(host.Or, gap, first, host.Constant(ka10.FractionMask))
	t.Compute(host.Minus, gap, gap, host.InRegister(second))
	t.change(gap, host.ShiftRight, ka10.FractionBits)
	t.guard(host.Below, host.InRegister(gap), host.Constant(64))
	t.splitFirst()
	t.change(first, host.ShiftLeft, 1)
	t.change(second, host.And, ka10.FractionMask)
	t.change(second, host.ShiftLeft, 1)
	t.Compute(host.ShiftRight, second, second, host.InRegister(gap))
	t.Compute(host.Plus, first, first, host.InRegister(second))
	t.unless(host.Disjoint, first, 2<<ka10.FractionBits, func() {
		t.change(first, host.ShiftRight, 1)
		t.change(exponents, host.Plus, unitExponent)
	})
	t.change(gap, host.Times, ka10.TimeShiftStep/ka10.TimeGrain)
	t.time += ka10.TimeFAD
	t.packPositive(round, gap, second)
}

func (t *translator) multiplyPositives(round bool) {
	const by, grains = host.CountTemp, second
	t.splitBoth(host.Plus, -excess)
	t.Compute(host.Times, first, first, host.InRegister(by))
	t.transitions(grains, by)
	t.CountOnes(grains, grains)
	t.change(grains, host.Times, ka10.TimeMultiplyStep/ka10.TimeGrain)
	t.change(first, host.ShiftRight, ka10.FractionBits-2)
	t.change(exponents, host.Minus, unitExponent)
	t.change(grains, host.Plus, ka10.TimeNormalizeStep/ka10.TimeGrain)
	t.unless(host.Disjoint, first, 2<<ka10.FractionBits, func() { // it needs no step to normalize, after all
		t.change(first, host.ShiftRight, 1)
		t.change(exponents, host.Plus, unitExponent)
		t.change(grains, host.Minus, ka10.TimeNormalizeStep/ka10.TimeGrain)
	})
	t.time += ka10.TimeFMP
	t.packPositive(round, grains, by)
}

// packPositive ends with a fraction that has one bit too many, and charges the time in grains.
func (t *translator) packPositive(round bool, grains, temp host.Reg) {
	if round {
		t.Compute(host.And, temp, first, host.Constant(1))
		t.change(first, host.Plus, 1)
		t.change(temp, host.Times, ka10.TimeRound/ka10.TimeGrain)
		t.Compute(host.Plus, grains, grains, host.InRegister(temp))
	}
	t.change(first, host.ShiftRight, 1)
	t.Compute(host.Plus, first, first, host.InRegister(exponents))
	t.guardPositiveNormal(first)
	t.Charge(grains)
}

// dividePositives rounds by adding half of the divisor first.
func (t *translator) dividePositives(round bool) {
	const divisor, dividend = host.CountTemp, second
	t.splitBoth(host.Minus, excess)
	t.Compute(host.ShiftLeft, dividend, first, host.Constant(ka10.FractionBits))
	past := t.NewLabel()
	t.BranchIf(host.Less, host.InRegister(first), host.InRegister(divisor), past)
	t.change(dividend, host.ShiftRight, 1)
	t.change(exponents, host.Plus, unitExponent)
	if t.Place(past); round {
		t.Compute(host.ShiftRight, first, divisor, host.Constant(1))
		t.Compute(host.Plus, dividend, dividend, host.InRegister(first))
	}
	t.Divide(divisor)
	t.Compute(host.Plus, first, dividend, host.InRegister(exponents))
	t.guardPositiveNormal(first)
	t.time += ka10.TimeFDV
}
