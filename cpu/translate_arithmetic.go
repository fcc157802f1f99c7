package cpu

// These translate the usual cases of the instructions whose time depends on
// their data. A guard leaves the other cases to the interpreter.

// operandNow returns what an operand is this time.
func (t *translator) operandNow(e address, m value) Word {
	if m == e.value {
		return Word(e.now)
	}
	return t.c.mem[e.now]
}

func (t *translator) charge(steps reg, each int64) {
	t.compute(times, steps, steps, constant(each))
	t.update(plus, timeField, inRegister(steps))
}

// signed puts v in a register as a signed number.
func (t *translator) signed(v value, to reg) {
	t.compute(shiftLeft, to, t.load(v, to), constant(28))
	t.compute(shiftSigned, to, to, constant(28))
}

// within guards that a register is at least -2^bits and less than 2^bits.
func (t *translator) within(r reg, bits int) {
	t.compute(plus, spareTemp, r, constant(1<<bits))
	t.guard(below, inRegister(spareTemp), constant(2<<bits))
}

// multiply is IMUL or IMULI, when the product fits.
func (t *translator) multiply(ac value, e address, m value) {
	const factorBits = 31
	a, b := t.c.mem[ac.ac].Int(), t.operandNow(e, m).Int()
	require(abs(a) < 1<<factorBits && abs(b) < 1<<factorBits && abs(a*b) < 1<<35)
	t.signed(ac, valueTemp)
	t.within(valueTemp, factorBits)
	t.signed(m, countTemp)
	t.within(countTemp, factorBits)
	t.compute(times, valueTemp, valueTemp, inRegister(countTemp))
	t.within(valueTemp, 35)
	t.compute(shiftLeft, spareTemp, countTemp, constant(1))
	t.compute(xor, spareTemp, spareTemp, inRegister(countTemp))
	t.countOnes(spareTemp, spareTemp)
	t.charge(spareTemp, timeMultiplyStep)
	t.time += timeIMUL
	t.put(ac, t.apply(and, valueTemp, held(valueTemp, 36), allBits))
}

// divideWords is IDIV or IDIVI, of positive numbers.
func (t *translator) divideWords(ac value, e address, m value) {
	require(!t.c.mem[ac.ac].Negative() && t.operandNow(e, m).Int() > 0)
	t.move(countTemp, m.operand)
	t.move(addressTemp, ac.operand)
	t.compute(or, spareTemp, addressTemp, inRegister(countTemp))
	t.guard(disjoint, inRegister(spareTemp), constant(int64(SignBit)))
	t.guard(unequal, inRegister(countTemp), constant(0))
	t.divide(countTemp)
	t.time += timeDIV
	t.put(ac, held(addressTemp, min(ac.width, 35)))
	t.put(t.accumulator(second(ac.ac)), held(valueTemp, min(m.width, 35)))
}

// shifted returns v moved left by n places, or right if n is negative.
func (t *translator) shifted(v value, n int, to reg) value {
	switch {
	case n <= -36 || n >= 36:
		return fixed(0)
	case n <= 0:
		return t.apply(shiftRight, to, v, fixed(Word(-n)))
	}
	return t.apply(shiftLeft, to, t.apply(and, to, v, fixed(WordMask>>n)), fixed(Word(n)))
}

// joined returns the bits of a and b, each shifted.
func (t *translator) joined(a value, byA int, b value, byB int, to reg) value {
	return t.apply(or, to, t.shifted(a, byA, to), t.shifted(b, byB, spareTemp))
}

// shift is a shift by the count that it has this time.
func (t *translator) shift(op int, ac value, e address) {
	n := shiftCount(e.now)
	t.pin(e)
	t.time += int(shiftTime(n))
	low := t.accumulator(second(ac.ac))
	switch op {
	case opLSH:
		t.put(ac, t.shifted(ac, n, into(ac)))
	case opROT:
		n = (n%36 + 36) % 36
		t.put(ac, t.joined(ac, n, ac, n-36, countTemp))
	case opASH: // of a positive number that stays so
		limit := SignBit >> max(n, 0)
		require(t.c.mem[ac.ac] < limit)
		t.guard(below, inRegister(t.load(ac, countTemp)), constant(int64(limit)))
		t.put(ac, t.shifted(ac, n, into(ac)))
	case opLSHC, opROTC:
		require(n > -36 && n < 36)
		high, other := t.joined(ac, n, low, n-36, countTemp), t.joined(low, n, ac, n+36, addressTemp)
		if op == opROTC {
			high = t.apply(or, countTemp, high, t.shifted(low, n+36, spareTemp))
			other = t.apply(or, addressTemp, other, t.shifted(ac, n-36, spareTemp))
		}
		t.put(ac, high)
		t.put(low, other)
	default:
		panic(untranslatable{})
	}
}

// byteInstruction is ILDB, LDB, IDPB or DPB, with a pointer of the size and the
// index that it has this time, and that moves to the next word or not as it does now.
func (t *translator) byteInstruction(op int, ac value, e address, pointer value) {
	const sizeAndIndex = 0o7777 << 18
	p := t.c.mem[e.now]
	size, advances := int64(p.byteSize()), op != opLDB && op != opDPB
	require(!p.Indirect() && size <= 36 && p.Right() != HalfMask && (p.Index() == 0 || p.Index() != pointer.ac))
	t.move(valueTemp, pointer.operand)
	t.compute(and, countTemp, valueTemp, constant(sizeAndIndex))
	t.guard(equal, inRegister(countTemp), constant(int64(p&sizeAndIndex)))
	if advances && p.bytePosition() >= p.byteSize() {
		t.guard(notLess, inRegister(valueTemp), constant(size<<30))
		t.compute(minus, valueTemp, valueTemp, constant(size<<30))
	} else if advances {
		t.guard(less, inRegister(valueTemp), constant(size<<30))
		t.compute(plus, valueTemp, valueTemp, constant(1))
		t.guard(overlapping, inRegister(valueTemp), constant(HalfMask))
		t.compute(and, valueTemp, valueTemp, constant(1<<30-1))
		t.compute(or, valueTemp, valueTemp, constant((36-size)<<30))
		t.time += timeNextWord
	}
	if advances {
		p = p.NextByte()
	}
	at := address{value: t.apply(and, spareTemp, held(valueTemp, 36), rightBits), now: p.Right()}
	if p.Index() != 0 {
		at = t.indexed(at, p.Index(), spareTemp, false)
		t.time += timeIndex
	}
	hazards, saving := readHazards, savedOnRead
	if op >= opIDPB {
		hazards, saving = writeHazards, savedOnRead+savedOnWrite
	}
	word := t.locate(at, hazards)
	if at.now < Accumulators {
		t.time -= saving
	}
	t.time += int(byteTime(op)) + timeShiftStep*int(size)
	if advances {
		t.put(pointer, held(valueTemp, 36))
	}
	t.compute(shiftRight, countTemp, valueTemp, constant(30))
	t.move(addressTemp, inRegister(countTemp))
	t.charge(addressTemp, timeShiftStep)
	t.compute(shiftRight, valueTemp, t.load(word, valueTemp), inRegister(countTemp))
	if op <= opLDB {
		t.put(ac, t.apply(and, valueTemp, held(valueTemp, 36), fixed(1<<size-1)))
		return
	}
	t.compute(xor, valueTemp, valueTemp, ac.operand) // the bits that are to change
	t.compute(and, valueTemp, valueTemp, constant(1<<size-1))
	t.compute(shiftLeft, valueTemp, valueTemp, inRegister(countTemp))
	t.compute(and, valueTemp, valueTemp, allBits.operand)
	t.compute(xor, valueTemp, valueTemp, word.operand)
	t.put(word, held(valueTemp, 36))
}
