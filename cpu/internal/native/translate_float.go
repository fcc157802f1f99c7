package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// These translate floating point of single length, step for step as float.go has
// it. Guards leave overflow, and the normalizer's rare cases, to the interpreter.
//
// The number being worked on has its fraction in valueTemp. Its exponent is at
// the right of spareTemp, and to the left of that is the time that it has cost,
// which must not reach the clock before the last guard.

const (
	timeAt      = 16      // it is counted in grains
	negativeBit = 1 << 40 // of spareTemp, in a division
	halvedBit   = 1 << 41
)

// unless emits code that is skipped when the comparison of a with b holds.
func (t *translator) unless(when host.Comparison, a host.Reg, b int64, emit func()) {
	past := t.NewLabel()
	t.BranchIf(when, host.InRegister(a), host.Constant(b), past)
	emit()
	t.Place(past)
}

// change sets r = r op n.
func (t *translator) change(r host.Reg, op host.Operation, n int64) {
	t.Compute(op, r, r, host.Constant(n))
}

func (t *translator) negate(r host.Reg) {
	t.change(r, host.Xor, -1)
	t.change(r, host.Plus, 1)
}

// unpackFloat takes apart the word in fraction. What stays there has single length.
func (t *translator) unpackFloat(fraction, exponent host.Reg) {
	t.Compute(host.ShiftRight, exponent, fraction, host.Constant(ka10.FractionBits))
	t.change(fraction, host.And, ka10.FractionMask)
	t.unless(host.NotGreater, exponent, ka10.ExponentMask, func() {
		t.change(exponent, host.Xor, 0o777)
		t.change(fraction, host.Minus, 1<<ka10.FractionBits)
	})
}

// floating is FSC, or any of the four operations but in the long mode.
func (t *translator) floating(op int, ac value, e address, m value) {
	require(op&7 != ka10.Long)
	if op == ka10.OpFSC {
		t.scaleFloat(ac, e)
		t.put(ac, t.packFloat(false))
		return
	}
	operand := t.operandNow(e, m)
	if op&7 == ka10.Rounded+ka10.Immediate {
		operand <<= 18
	}
	plain := t.isFirstTry() && isPositiveNormal(t.c.Words()[ac.ac]) && isPositiveNormal(operand)
	if plain && op&^1 == ka10.OpFMP+ka10.Rounded && m.IsConstant() && operand&ka10.FractionMask == ka10.HalfFraction {
		t.put(ac, t.timesPowerOfTwo(ac, operand))
		return
	}
	stores := op&ka10.ToMemory != 0 && m.Reg == host.AddressTemp
	if stores {
		t.Store(host.SlotField, host.AddressTemp)
	}
	t.Move(host.AddressTemp, m.Operand)
	t.Move(host.ValueTemp, ac.Operand)
	if op&7 == ka10.Rounded+ka10.Immediate {
		t.change(host.AddressTemp, host.ShiftLeft, 18)
	}
	var result value
	switch {
	case plain && op&^7 != ka10.OpFSB:
		result = t.positiveFloats(op)
	case op < ka10.OpFMP:
		t.addFloats(op >= ka10.OpFSB)
		result = t.packFloat(op&ka10.Rounded != 0)
	case op < ka10.OpFDV:
		t.multiplyFloats()
		result = t.packFloat(op&ka10.Rounded != 0)
	default:
		result = t.divideFloats(op&ka10.Rounded != 0)
	}
	if stores {
		t.Move(host.AddressTemp, host.SlotField)
	}
	t.deliver(op, ac, m, result)
}

func (t *translator) scaleFloat(ac value, e address) {
	t.pin(e)
	t.Move(host.ValueTemp, ac.Operand)
	t.unpackFloat(host.ValueTemp, host.SpareTemp)
	t.change(host.ValueTemp, host.ShiftLeft, ka10.LowBits)
	t.change(host.SpareTemp, host.Plus, int64(ka10.ShiftCount(e.now))+ka10.TimeFSC/ka10.TimeGrain<<timeAt)
}

// addFloats, like the two after it, has its operands in valueTemp and addressTemp.
func (t *translator) addFloats(subtract bool) {
	time := int64(ka10.TimeFAD)
	if subtract {
		t.negate(host.AddressTemp)
		t.change(host.AddressTemp, host.And, int64(ka10.WordMask))
		time = ka10.TimeFSB
	}
	t.unpackFloat(host.ValueTemp, host.SpareTemp)
	t.unpackFloat(host.AddressTemp, host.CountTemp)
	t.Compute(host.Minus, host.CountTemp, host.CountTemp, host.InRegister(host.SpareTemp))
	t.unless(host.NotGreater, host.CountTemp, 0, func() { // the second is the larger: exchange them
		t.Compute(host.Plus, host.SpareTemp, host.SpareTemp, host.InRegister(host.CountTemp))
		t.negate(host.CountTemp)
		t.Compute(host.Xor, host.ValueTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
		t.Compute(host.Xor, host.AddressTemp, host.AddressTemp, host.InRegister(host.ValueTemp))
		t.Compute(host.Xor, host.ValueTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
	})
	t.negate(host.CountTemp)
	t.change(host.ValueTemp, host.ShiftLeft, ka10.LowBits)
	t.change(host.SpareTemp, host.Plus, time/ka10.TimeGrain<<timeAt)
	t.unless(host.Greater, host.CountTemp, 64, func() {
		t.guard(host.Unequal, host.InRegister(host.CountTemp), host.Constant(64))
		t.change(host.AddressTemp, host.ShiftLeft, ka10.LowBits)
		t.Compute(host.ShiftSigned, host.AddressTemp, host.AddressTemp, host.InRegister(host.CountTemp))
		t.Compute(host.Plus, host.ValueTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
		t.cost(host.CountTemp, ka10.TimeShiftStep)
	})
}

// cost adds to the number's time so many steps, whose count is lost.
func (t *translator) cost(steps host.Reg, each int64) {
	t.change(steps, host.Times, each/ka10.TimeGrain<<timeAt)
	t.Compute(host.Plus, host.SpareTemp, host.SpareTemp, host.InRegister(steps))
}

func (t *translator) multiplyFloats() {
	t.unpackFloat(host.ValueTemp, host.SpareTemp)
	t.unpackFloat(host.AddressTemp, host.CountTemp)
	t.Compute(host.Plus, host.SpareTemp, host.SpareTemp, host.InRegister(host.CountTemp))
	t.change(host.SpareTemp, host.Plus, ka10.TimeFMP/ka10.TimeGrain<<timeAt-ka10.Excess)
	t.Compute(host.Times, host.ValueTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
	t.change(host.ValueTemp, host.ShiftLeft, 1)
	t.transitions(host.CountTemp, host.AddressTemp)
	t.change(host.CountTemp, host.And, 2<<ka10.FractionBits-1)
	t.CountOnes(host.CountTemp, host.CountTemp)
	t.cost(host.CountTemp, ka10.TimeMultiplyStep)
	t.Compute(host.Plus, host.CountTemp, host.ValueTemp, host.Constant(ka10.HalfFraction<<ka10.LowBits-1))
	t.guard(host.NotBelow, host.InRegister(host.CountTemp), host.Constant(ka10.LowMask)) // not just short of -1/2
}

func (t *translator) divideFloats(round bool) value {
	t.Compute(host.Xor, host.SpareTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
	t.change(host.SpareTemp, host.ShiftRight, 35)
	t.change(host.SpareTemp, host.Times, negativeBit)
	t.change(host.SpareTemp, host.Plus, ka10.TimeFDV/ka10.TimeGrain<<timeAt+ka10.Excess)
	t.unless(host.Disjoint, host.ValueTemp, int64(ka10.SignBit), func() {
		t.negate(host.ValueTemp)
		t.change(host.ValueTemp, host.And, int64(ka10.WordMask))
		t.guard(host.Disjoint, host.InRegister(host.ValueTemp), host.Constant(int64(ka10.SignBit)))
	})
	t.unpackFloat(host.AddressTemp, host.CountTemp)
	t.Compute(host.Minus, host.SpareTemp, host.SpareTemp, host.InRegister(host.CountTemp))
	t.unless(host.NotLess, host.AddressTemp, 0, func() { t.negate(host.AddressTemp) })
	t.unpackFloat(host.ValueTemp, host.CountTemp)
	t.Compute(host.Plus, host.SpareTemp, host.SpareTemp, host.InRegister(host.CountTemp))
	t.Move(host.CountTemp, host.InRegister(host.AddressTemp)) // the divisor

	t.Compute(host.ShiftLeft, host.AddressTemp, host.ValueTemp, host.Constant(ka10.FractionBits))
	t.Compute(host.Minus, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	t.guard(host.Less, host.InRegister(host.ValueTemp), host.InRegister(host.CountTemp))
	t.unless(host.Less, host.ValueTemp, 0, func() {
		t.change(host.AddressTemp, host.ShiftRight, 1)
		t.change(host.SpareTemp, host.Plus, halvedBit+1)
	})
	t.Divide(host.CountTemp)
	if round {
		t.roundQuotient()
	}
	t.Compute(host.ShiftLeft, host.ValueTemp, host.AddressTemp, host.Constant(ka10.LowBits))
	result := t.packFloat(false)
	t.unless(host.Disjoint, host.SpareTemp, negativeBit, func() {
		t.negate(host.ValueTemp)
		t.change(host.ValueTemp, host.And, int64(ka10.WordMask))
	})
	return result
}

// roundQuotient rounds addressTemp, by the rest in valueTemp and the divisor in countTemp.
func (t *translator) roundQuotient() {
	t.Compute(host.Minus, host.CountTemp, host.CountTemp, host.InRegister(host.ValueTemp))
	t.Compute(host.Minus, host.CountTemp, host.CountTemp, host.InRegister(host.ValueTemp))
	t.change(host.CountTemp, host.Minus, 1)
	t.change(host.CountTemp, host.ShiftRight, 63)
	t.unless(host.Disjoint, host.SpareTemp, negativeBit, func() {
		t.unless(host.Overlapping, host.SpareTemp, halvedBit, func() {
			t.unless(host.Equal, host.ValueTemp, 0, func() { t.Compute(host.Or, host.CountTemp, host.CountTemp, host.InRegister(host.AddressTemp)) })
			t.change(host.CountTemp, host.And, 1)
		})
	})
	t.Compute(host.Plus, host.AddressTemp, host.AddressTemp, host.InRegister(host.CountTemp))
}

// packFloat normalizes the number, rounds it if asked, charges its time, and returns its word.
func (t *translator) packFloat(round bool) value {
	t.unless(host.Equal, host.ValueTemp, 0, func() {
		t.normalizeFloat()
		if round {
			t.roundFloat()
		} else {
			t.change(host.ValueTemp, host.ShiftSigned, ka10.LowBits)
		}
		t.guard(host.Disjoint, host.InRegister(host.SpareTemp), host.Constant(1<<timeAt-1-ka10.ExponentMask))
		t.Compute(host.ShiftSigned, host.CountTemp, host.ValueTemp, host.Constant(63))
		t.Compute(host.Xor, host.CountTemp, host.CountTemp, host.InRegister(host.SpareTemp))
		t.change(host.CountTemp, host.And, 0o777)
		t.change(host.CountTemp, host.ShiftLeft, ka10.FractionBits)
		t.change(host.ValueTemp, host.And, ka10.FractionMask)
		t.Compute(host.Or, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	})
	// The exponent of a zero may be negative, and have borrowed from the time.
	t.Compute(host.Plus, host.CountTemp, host.SpareTemp, host.Constant(1<<(timeAt-1)))
	t.change(host.CountTemp, host.ShiftRight, timeAt)
	t.change(host.CountTemp, host.And, negativeBit>>timeAt-1)
	t.Charge(host.CountTemp)
	return held(host.ValueTemp, 36)
}

func (t *translator) normalizeFloat() {
	t.guard(host.NotBelow, host.InRegister(host.ValueTemp), host.Constant(1<<ka10.LowBits))
	t.Compute(host.Plus, host.CountTemp, host.ValueTemp, host.Constant(ka10.FractionMask<<ka10.LowBits))
	t.unless(host.Below, host.CountTemp, (2*ka10.FractionMask+1)<<ka10.LowBits, func() {
		t.change(host.ValueTemp, host.ShiftSigned, 1)
		t.change(host.SpareTemp, host.Plus, 1)
	})
	// A host may not jump back, so the KA10's loop becomes a binary search. Most results are normal already.
	t.normalizeBy(1, func() {
		for places := int64(32); places > 0; places /= 2 {
			t.normalizeBy(places, func() {})
		}
	})
}

// normalizeBy shifts the fraction left by some places if it needs at least so many, and then does more.
func (t *translator) normalizeBy(places int64, more func()) {
	below, above := int64(ka10.HalfFraction-1)<<ka10.LowBits>>(places-1), int64(ka10.HalfFraction)<<ka10.LowBits>>(places-1)
	t.Compute(host.Plus, host.CountTemp, host.ValueTemp, host.Constant(below))
	t.unless(host.NotBelow, host.CountTemp, below+above, func() {
		t.change(host.ValueTemp, host.ShiftLeft, places)
		t.change(host.SpareTemp, host.Plus, places*(ka10.TimeNormalizeStep/ka10.TimeGrain<<timeAt-1))
		more()
	})
}

// roundFloat leaves a fraction of single length, which must still be normal.
func (t *translator) roundFloat() {
	t.Compute(host.ShiftSigned, host.AddressTemp, host.ValueTemp, host.Constant(63))
	t.Compute(host.And, host.CountTemp, host.ValueTemp, host.Constant(ka10.LowMask))
	t.Compute(host.Plus, host.CountTemp, host.CountTemp, host.InRegister(host.AddressTemp))
	t.change(host.CountTemp, host.Plus, 2*ka10.HalfFraction)
	t.change(host.CountTemp, host.ShiftRight, ka10.LowBits) // 1 to round up
	t.change(host.ValueTemp, host.ShiftSigned, ka10.LowBits)
	t.Compute(host.Plus, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	t.cost(host.CountTemp, ka10.TimeRound)
	t.Compute(host.Xor, host.CountTemp, host.ValueTemp, host.InRegister(host.AddressTemp))
	t.Compute(host.Minus, host.CountTemp, host.CountTemp, host.InRegister(host.AddressTemp)) // the magnitude
	t.change(host.CountTemp, host.Minus, ka10.HalfFraction)
	t.guard(host.Below, host.InRegister(host.CountTemp), host.Constant(ka10.HalfFraction))
}
