package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// These translate the usual cases of the instructions whose time depends on
// their data. A guard leaves the other cases to the interpreter.

// operandNow returns an operand's value during recording.
func (t *translator) operandNow(e address, m value) ka10.Word {
	if m == e.value {
		return ka10.Word(e.now)
	}
	return t.c.Words()[e.now]
}

func (t *translator) charge(steps host.Reg, each int64) {
	t.Compute(host.Times, steps, steps, host.Constant(each/ka10.TimeGrain))
	t.Charge(steps)
}

// signed puts v in a register as a signed number.
func (t *translator) signed(v value, to host.Reg) {
	t.Compute(host.ShiftLeft, to, t.load(v, to), host.Constant(28))
	t.Compute(host.ShiftSigned, to, to, host.Constant(28))
}

// within guards that a register is at least -2^bits and less than 2^bits.
func (t *translator) within(r host.Reg, bits int) {
	t.Compute(host.Plus, host.SpareTemp, r, host.Constant(1<<bits))
	t.guard(host.Below, host.InRegister(host.SpareTemp), host.Constant(2<<bits))
}

// multiply is IMUL or IMULI, when the product fits.
func (t *translator) multiply(ac value, e address, m value) {
	const factorBits = 31
	a, b := t.c.Words()[ac.ac].Int(), t.operandNow(e, m).Int()
	require(ka10.Abs(a) < 1<<factorBits && ka10.Abs(b) < 1<<factorBits && ka10.Abs(a*b) < 1<<35)
	t.signed(ac, host.ValueTemp)
	t.within(host.ValueTemp, factorBits)
	t.signed(m, host.CountTemp)
	t.within(host.CountTemp, factorBits)
	t.Compute(host.Times, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	t.within(host.ValueTemp, 35)
	t.transitions(host.SpareTemp, host.CountTemp)
	t.CountOnes(host.SpareTemp, host.SpareTemp)
	t.charge(host.SpareTemp, ka10.TimeMultiplyStep)
	t.time += ka10.TimeIMUL
	t.put(ac, t.apply(host.And, host.ValueTemp, held(host.ValueTemp, 36), allBits))
}

// transitions sets a bit wherever the multiplier's differs from the next. Each costs the KA10 a step.
func (t *translator) transitions(to, multiplier host.Reg) {
	t.Compute(host.ShiftLeft, to, multiplier, host.Constant(1))
	t.Compute(host.Xor, to, to, host.InRegister(multiplier))
}

// multiplyLong is MUL or MULI, of positive numbers. The multiplicand is taken in two halves, so that no product passes 64 bits.
func (t *translator) multiplyLong(ac value, e address, m value) {
	const (
		high, low, sum, by = host.AddressTemp, host.ValueTemp, host.SpareTemp, host.CountTemp
		lowBits            = 17
	)
	require(!t.c.Words()[ac.ac].Negative() && !t.operandNow(e, m).Negative())
	t.Move(by, m.Operand)
	t.Move(low, ac.Operand)
	t.Compute(host.Or, sum, low, host.InRegister(by))
	t.guard(host.Disjoint, host.InRegister(sum), host.Constant(int64(ka10.SignBit)))
	t.Compute(host.ShiftRight, high, low, host.Constant(lowBits))
	t.Compute(host.Times, high, high, host.InRegister(by))
	t.change(low, host.And, 1<<lowBits-1)
	t.Compute(host.Times, low, low, host.InRegister(by))
	t.Compute(host.And, sum, high, host.Constant(1<<(35-lowBits)-1))
	t.change(sum, host.ShiftLeft, lowBits)
	t.Compute(host.Plus, low, low, host.InRegister(sum))
	t.change(high, host.ShiftRight, 35-lowBits)
	t.Compute(host.ShiftRight, sum, low, host.Constant(35))
	t.Compute(host.Plus, high, high, host.InRegister(sum))
	t.change(low, host.And, int64(ka10.Magnitude))
	t.transitions(sum, by)
	t.CountOnes(sum, sum)
	t.charge(sum, ka10.TimeMultiplyStep)
	t.time += ka10.TimeMUL
	t.put(ac, held(high, 35))
	t.put(t.accumulator(ka10.Second(ac.ac)), held(low, 35))
}

// divideWords is IDIV or IDIVI, of positive numbers.
func (t *translator) divideWords(ac value, e address, m value) {
	require(!t.c.Words()[ac.ac].Negative() && t.operandNow(e, m).Int() > 0)
	t.Move(host.CountTemp, m.Operand)
	t.Move(host.AddressTemp, ac.Operand)
	t.Compute(host.Or, host.SpareTemp, host.AddressTemp, host.InRegister(host.CountTemp))
	t.guard(host.Disjoint, host.InRegister(host.SpareTemp), host.Constant(int64(ka10.SignBit)))
	t.guard(host.Unequal, host.InRegister(host.CountTemp), host.Constant(0))
	t.Divide(host.CountTemp)
	t.time += ka10.TimeDIV
	t.put(ac, held(host.AddressTemp, min(ac.width, 35)))
	t.put(t.accumulator(ka10.Second(ac.ac)), held(host.ValueTemp, min(m.width, 35)))
}

// shifted returns v moved left by n places, or right if n is negative.
func (t *translator) shifted(v value, n int, to host.Reg) value {
	switch {
	case n <= -36 || n >= 36:
		return fixed(0)
	case n <= 0:
		return t.apply(host.ShiftRight, to, v, fixed(ka10.Word(-n)))
	}
	return t.apply(host.ShiftLeft, to, t.apply(host.And, to, v, fixed(ka10.WordMask>>n)), fixed(ka10.Word(n)))
}

// joined returns the bits of a and b, each shifted.
func (t *translator) joined(a value, byA int, b value, byB int, to host.Reg) value {
	return t.apply(host.Or, to, t.shifted(a, byA, to), t.shifted(b, byB, host.SpareTemp))
}

// shift is a shift by the count that it has this time.
func (t *translator) shift(op int, ac value, e address) {
	n := ka10.ShiftCount(e.now)
	t.pin(e)
	t.time += int(ka10.ShiftTime(n))
	low := t.accumulator(ka10.Second(ac.ac))
	switch op {
	case ka10.OpLSH:
		t.put(ac, t.shifted(ac, n, into(ac)))
	case ka10.OpROT:
		n = (n%36 + 36) % 36
		t.put(ac, t.joined(ac, n, ac, n-36, host.CountTemp))
	case ka10.OpASH: // to the right; or else of a positive number that stays so
		if n < 0 {
			t.signed(ac, host.ValueTemp)
			t.change(host.ValueTemp, host.ShiftSigned, int64(min(-n, 63)))
			t.put(ac, t.apply(host.And, host.ValueTemp, held(host.ValueTemp, 36), allBits))
			return
		}
		limit := ka10.SignBit >> max(n, 0)
		require(t.c.Words()[ac.ac] < limit)
		t.guard(host.Below, host.InRegister(t.load(ac, host.CountTemp)), host.Constant(int64(limit)))
		t.put(ac, t.shifted(ac, n, into(ac)))
	case ka10.OpLSHC, ka10.OpROTC:
		require(op == ka10.OpLSHC || n > -36 && n < 36)
		high, other := t.joined(ac, n, low, n-36, host.CountTemp), t.joined(low, n, ac, n+36, host.AddressTemp)
		if op == ka10.OpROTC {
			high = t.apply(host.Or, host.CountTemp, high, t.shifted(low, n+36, host.SpareTemp))
			other = t.apply(host.Or, host.AddressTemp, other, t.shifted(ac, n-36, host.SpareTemp))
		}
		t.put(ac, high)
		t.put(low, other)
	default:
		panic(untranslatable{})
	}
}

// findFirstOne is JFFO. The first one is spread to the right, and the ones are counted.
func (t *translator) findFirstOne(ac value, e address) {
	const ones, zeros, mask = host.ValueTemp, host.CountTemp, host.SpareTemp
	t.Move(ones, ac.Operand)
	for by := int64(1); by < 36; by *= 2 {
		t.Compute(host.ShiftRight, mask, ones, host.Constant(by))
		t.Compute(host.Or, ones, ones, host.InRegister(mask))
	}
	t.CountOnes(ones, ones)
	t.Move(zeros, host.Constant(36))
	t.Compute(host.Minus, zeros, zeros, host.InRegister(ones))
	reduce := func(by int64) { // takes that from zeros, if it is not less
		t.Move(mask, host.Constant(by-1))
		t.Compute(host.Minus, mask, mask, host.InRegister(zeros))
		t.change(mask, host.ShiftSigned, 63)
		t.change(mask, host.And, by)
		t.Compute(host.Minus, zeros, zeros, host.InRegister(mask))
	}
	reduce(36)
	t.put(t.accumulator(ka10.Second(ac.ac)), held(zeros, 6))
	reduce(18)
	t.charge(zeros, ka10.TimeJFFOStep)
	t.time += ka10.TimeJFFO
	t.jumpIf(ka10.IfN, ac, fixed(0), e)
}

// byteInstruction is IBP, ILDB, LDB, IDPB or DPB, with a pointer of the size and the
// index that it has this time, and that moves to the next word or not as it does now.
func (t *translator) byteInstruction(op int, ac value, e address, pointer value) {
	const sizeAndIndex = 0o7777 << 18
	p := t.c.Words()[e.now]
	size, advances := int64(p.ByteSize()), op != ka10.OpLDB && op != ka10.OpDPB
	require(!p.Indirect() && size <= 36 && (!advances || p.Right() != ka10.HalfMask) && (p.Index() == 0 || p.Index() != pointer.ac))
	t.Move(host.ValueTemp, pointer.Operand)
	t.Compute(host.And, host.CountTemp, host.ValueTemp, host.Constant(sizeAndIndex))
	t.guard(host.Equal, host.InRegister(host.CountTemp), host.Constant(int64(p&sizeAndIndex)))
	if advances && p.BytePosition() >= p.ByteSize() {
		t.guard(host.NotLess, host.InRegister(host.ValueTemp), host.Constant(size<<30))
		t.Compute(host.Minus, host.ValueTemp, host.ValueTemp, host.Constant(size<<30))
	} else if advances {
		t.guard(host.Less, host.InRegister(host.ValueTemp), host.Constant(size<<30))
		t.Compute(host.Plus, host.ValueTemp, host.ValueTemp, host.Constant(1))
		t.guard(host.Overlapping, host.InRegister(host.ValueTemp), host.Constant(ka10.HalfMask))
		t.Compute(host.And, host.ValueTemp, host.ValueTemp, host.Constant(1<<30-1))
		t.Compute(host.Or, host.ValueTemp, host.ValueTemp, host.Constant((36-size)<<30))
		t.time += ka10.TimeNextWord
	}
	if op == ka10.OpIBP {
		t.put(pointer, held(host.ValueTemp, 36))
		t.time += ka10.TimeIBP
		return
	} else if advances {
		p = p.NextByte()
	}
	at := address{value: t.apply(host.And, host.SpareTemp, held(host.ValueTemp, 36), rightBits), now: p.Right()}
	if p.Index() != 0 {
		at = t.indexed(at, p.Index(), host.SpareTemp, false)
		t.time += ka10.TimeIndex
	}
	hazards, saving := ka10.ReadHazards, ka10.SavedOnRead
	if op >= ka10.OpIDPB {
		hazards, saving = ka10.WriteHazards, ka10.SavedOnRead+ka10.SavedOnWrite
	}
	word := t.locate(at, hazards)
	if at.now < ka10.Accumulators {
		t.time -= saving
	}
	t.time += int(ka10.ByteTime(op)) + ka10.TimeShiftStep*int(size)
	if advances {
		t.put(pointer, held(host.ValueTemp, 36))
	}
	t.Compute(host.ShiftRight, host.CountTemp, host.ValueTemp, host.Constant(30))
	t.Move(host.AddressTemp, host.InRegister(host.CountTemp))
	t.charge(host.AddressTemp, ka10.TimeShiftStep)
	t.Compute(host.ShiftRight, host.ValueTemp, t.load(word, host.ValueTemp), host.InRegister(host.CountTemp))
	if op <= ka10.OpLDB {
		t.put(ac, t.apply(host.And, host.ValueTemp, held(host.ValueTemp, 36), fixed(1<<size-1)))
		return
	}
	t.Compute(host.Xor, host.ValueTemp, host.ValueTemp, ac.Operand) // the bits that are to change
	t.Compute(host.And, host.ValueTemp, host.ValueTemp, host.Constant(1<<size-1))
	t.Compute(host.ShiftLeft, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	t.Compute(host.And, host.ValueTemp, host.ValueTemp, allBits.Operand)
	t.Compute(host.Xor, host.ValueTemp, host.ValueTemp, word.Operand)
	t.put(word, held(host.ValueTemp, 36))
}
