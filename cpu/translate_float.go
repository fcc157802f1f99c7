package cpu

// These translate floating point of single length, step for step as float.go has
// it. Guards leave overflow, and the normalizer's rare cases, to the interpreter.
//
// The number being worked on has its fraction in valueTemp. Its exponent is at
// the right of spareTemp, and to the left of that is the time that it has cost,
// which must not reach the clock before the last guard.

const (
	timeAt      = 16
	negativeBit = 1 << 40 // of spareTemp, in a division
	halvedBit   = 1 << 41
)

// unless emits code that is passed over when a stands so to b.
func (t *translator) unless(when comparison, a reg, b int64, emit func()) {
	past := t.newLabel()
	t.branchIf(when, inRegister(a), constant(b), past)
	emit()
	t.place(past)
}

// change sets r = r op n.
func (t *translator) change(r reg, op operation, n int64) { t.compute(op, r, r, constant(n)) }

func (t *translator) negate(r reg) {
	t.change(r, xor, -1)
	t.change(r, plus, 1)
}

// unpackFloat takes apart the word in fraction. What stays there has single length.
func (t *translator) unpackFloat(fraction, exponent reg) {
	t.compute(shiftRight, exponent, fraction, constant(fractionBits))
	t.change(fraction, and, fractionMask)
	t.unless(notGreater, exponent, exponentMask, func() {
		t.change(exponent, xor, 0o777)
		t.change(fraction, minus, 1<<fractionBits)
	})
}

// floating is FSC, or any of the four operations but in the long mode.
func (t *translator) floating(op int, ac value, e address, m value) {
	require(op&7 != long)
	if op == opFSC {
		t.scaleFloat(ac, e)
		t.put(ac, t.packFloat(false))
		return
	}
	stores := op&toMemory != 0 && m.reg == addressTemp
	if stores {
		t.store(slotField, addressTemp)
	}
	t.move(addressTemp, m.operand)
	t.move(valueTemp, ac.operand)
	if op&7 == rounded+immediate {
		t.change(addressTemp, shiftLeft, 18)
	}
	var result value
	switch {
	case op < opFMP:
		t.addFloats(op >= opFSB)
		result = t.packFloat(op&rounded != 0)
	case op < opFDV:
		t.multiplyFloats()
		result = t.packFloat(op&rounded != 0)
	default:
		result = t.divideFloats(op&rounded != 0)
	}
	if stores {
		t.move(addressTemp, slotField)
	}
	t.deliver(op, ac, m, result)
}

func (t *translator) scaleFloat(ac value, e address) {
	t.pin(e)
	t.move(valueTemp, ac.operand)
	t.unpackFloat(valueTemp, spareTemp)
	t.change(valueTemp, shiftLeft, lowBits)
	t.change(spareTemp, plus, int64(shiftCount(e.now))+timeFSC<<timeAt)
}

// addFloats, like the two after it, has its operands in valueTemp and addressTemp.
func (t *translator) addFloats(subtract bool) {
	time := int64(timeFAD)
	if subtract {
		t.negate(addressTemp)
		t.change(addressTemp, and, int64(WordMask))
		time = timeFSB
	}
	t.unpackFloat(valueTemp, spareTemp)
	t.unpackFloat(addressTemp, countTemp)
	t.compute(minus, countTemp, countTemp, inRegister(spareTemp))
	t.unless(notGreater, countTemp, 0, func() { // the second is the larger: exchange them
		t.compute(plus, spareTemp, spareTemp, inRegister(countTemp))
		t.negate(countTemp)
		t.compute(xor, valueTemp, valueTemp, inRegister(addressTemp))
		t.compute(xor, addressTemp, addressTemp, inRegister(valueTemp))
		t.compute(xor, valueTemp, valueTemp, inRegister(addressTemp))
	})
	t.negate(countTemp)
	t.change(valueTemp, shiftLeft, lowBits)
	t.change(spareTemp, plus, time<<timeAt)
	t.unless(greater, countTemp, 64, func() {
		t.guard(unequal, inRegister(countTemp), constant(64))
		t.change(addressTemp, shiftLeft, lowBits)
		t.compute(shiftSigned, addressTemp, addressTemp, inRegister(countTemp))
		t.compute(plus, valueTemp, valueTemp, inRegister(addressTemp))
		t.cost(countTemp, timeShiftStep)
	})
}

// cost adds to the number's time so many steps, whose count is lost.
func (t *translator) cost(steps reg, each int64) {
	t.change(steps, times, each<<timeAt)
	t.compute(plus, spareTemp, spareTemp, inRegister(steps))
}

func (t *translator) multiplyFloats() {
	t.unpackFloat(valueTemp, spareTemp)
	t.unpackFloat(addressTemp, countTemp)
	t.compute(plus, spareTemp, spareTemp, inRegister(countTemp))
	t.change(spareTemp, plus, timeFMP<<timeAt-excess)
	t.compute(times, valueTemp, valueTemp, inRegister(addressTemp))
	t.change(valueTemp, shiftLeft, 1)
	t.compute(shiftLeft, countTemp, addressTemp, constant(1))
	t.compute(xor, countTemp, countTemp, inRegister(addressTemp))
	t.change(countTemp, and, 2<<fractionBits-1)
	t.countOnes(countTemp, countTemp)
	t.cost(countTemp, timeMultiplyStep)
	t.compute(plus, countTemp, valueTemp, constant(half<<lowBits-1))
	t.guard(notBelow, inRegister(countTemp), constant(lowMask)) // not just short of -1/2
}

func (t *translator) divideFloats(round bool) value {
	t.compute(xor, spareTemp, valueTemp, inRegister(addressTemp))
	t.change(spareTemp, shiftRight, 35)
	t.change(spareTemp, times, negativeBit)
	t.change(spareTemp, plus, timeFDV<<timeAt+excess)
	t.unless(disjoint, valueTemp, int64(SignBit), func() {
		t.negate(valueTemp)
		t.change(valueTemp, and, int64(WordMask))
		t.guard(disjoint, inRegister(valueTemp), constant(int64(SignBit)))
	})
	t.unpackFloat(addressTemp, countTemp)
	t.compute(minus, spareTemp, spareTemp, inRegister(countTemp))
	t.unless(notLess, addressTemp, 0, func() { t.negate(addressTemp) })
	t.unpackFloat(valueTemp, countTemp)
	t.compute(plus, spareTemp, spareTemp, inRegister(countTemp))
	t.move(countTemp, inRegister(addressTemp)) // the divisor

	t.compute(shiftLeft, addressTemp, valueTemp, constant(fractionBits))
	t.compute(minus, valueTemp, valueTemp, inRegister(countTemp))
	t.guard(less, inRegister(valueTemp), inRegister(countTemp))
	t.unless(less, valueTemp, 0, func() {
		t.change(addressTemp, shiftRight, 1)
		t.change(spareTemp, plus, halvedBit+1)
	})
	t.divide(countTemp)
	if round {
		t.roundQuotient()
	}
	t.compute(shiftLeft, valueTemp, addressTemp, constant(lowBits))
	result := t.packFloat(false)
	t.unless(disjoint, spareTemp, negativeBit, func() {
		t.negate(valueTemp)
		t.change(valueTemp, and, int64(WordMask))
	})
	return result
}

// roundQuotient rounds addressTemp, by the rest in valueTemp and the divisor in countTemp.
func (t *translator) roundQuotient() {
	t.compute(minus, countTemp, countTemp, inRegister(valueTemp))
	t.compute(minus, countTemp, countTemp, inRegister(valueTemp))
	t.change(countTemp, minus, 1)
	t.change(countTemp, shiftRight, 63)
	t.unless(disjoint, spareTemp, negativeBit, func() {
		t.unless(overlapping, spareTemp, halvedBit, func() {
			t.unless(equal, valueTemp, 0, func() { t.compute(or, countTemp, countTemp, inRegister(addressTemp)) })
			t.change(countTemp, and, 1)
		})
	})
	t.compute(plus, addressTemp, addressTemp, inRegister(countTemp))
}

// packFloat normalizes the number, rounds it if asked, charges its time, and returns its word.
func (t *translator) packFloat(round bool) value {
	t.unless(equal, valueTemp, 0, func() {
		t.normalizeFloat()
		if round {
			t.roundFloat()
		} else {
			t.change(valueTemp, shiftSigned, lowBits)
		}
		t.guard(disjoint, inRegister(spareTemp), constant(1<<timeAt-1-exponentMask))
		t.compute(shiftSigned, countTemp, valueTemp, constant(63))
		t.compute(xor, countTemp, countTemp, inRegister(spareTemp))
		t.change(countTemp, and, 0o777)
		t.change(countTemp, shiftLeft, fractionBits)
		t.change(valueTemp, and, fractionMask)
		t.compute(or, valueTemp, valueTemp, inRegister(countTemp))
	})
	// The exponent of a zero may be negative, and have borrowed from the time.
	t.compute(plus, countTemp, spareTemp, constant(1<<(timeAt-1)))
	t.change(countTemp, shiftRight, timeAt)
	t.change(countTemp, and, negativeBit>>timeAt-1)
	t.update(plus, timeField, inRegister(countTemp))
	return held(valueTemp, 36)
}

func (t *translator) normalizeFloat() {
	t.guard(notBelow, inRegister(valueTemp), constant(1<<lowBits))
	t.compute(plus, countTemp, valueTemp, constant(fractionMask<<lowBits))
	t.unless(below, countTemp, (2*fractionMask+1)<<lowBits, func() {
		t.change(valueTemp, shiftSigned, 1)
		t.change(spareTemp, plus, 1)
	})
	again := t.newLabel()
	t.place(again)
	t.compute(plus, countTemp, valueTemp, constant((half-1)<<lowBits))
	t.unless(notBelow, countTemp, (2*half-1)<<lowBits, func() {
		t.change(valueTemp, shiftLeft, 1)
		t.change(spareTemp, plus, timeNormalizeStep<<timeAt-1)
		t.jump(again)
	})
}

// roundFloat leaves a fraction of single length, which must still be normal.
func (t *translator) roundFloat() {
	t.compute(shiftSigned, addressTemp, valueTemp, constant(63))
	t.compute(and, countTemp, valueTemp, constant(lowMask))
	t.compute(plus, countTemp, countTemp, inRegister(addressTemp))
	t.change(countTemp, plus, 2*half)
	t.change(countTemp, shiftRight, lowBits) // 1 to round up
	t.change(valueTemp, shiftSigned, lowBits)
	t.compute(plus, valueTemp, valueTemp, inRegister(countTemp))
	t.cost(countTemp, timeRound)
	t.compute(xor, countTemp, valueTemp, inRegister(addressTemp))
	t.compute(minus, countTemp, countTemp, inRegister(addressTemp)) // the magnitude
	t.change(countTemp, minus, half)
	t.guard(below, inRegister(countTemp), constant(half))
}
