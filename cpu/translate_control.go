package cpu

// control translates the jumps, the subroutine calls and the stack instructions.
// The flag ByteInterrupt is never set while a trace runs.
func (t *translator) control(op int, ac value, e address, m value) {
	switch op {
	case opJRST:
		if ac.ac != 0 {
			t.restoreFlags(ac.ac)
		}
		t.jumpTo(e)
	case opJFCL:
		if tested := int64(ac.ac) << 14; tested != 0 {
			t.move(countTemp, flagsField)
			t.compute(and, valueTemp, countTemp, constant(HalfMask&^tested))
			t.store(flagsField, valueTemp)
			t.branch = branch{true, false, overlapping, inRegister(countTemp), constant(tested), e}
		}
	case opPUSH:
		top := t.stackWord(ac, 1)
		t.put(top, m)
		t.stepStack(ac, 1)
	case opPUSHJ:
		top := t.stackWord(ac, 1)
		t.put(top, t.pcWord())
		t.stepStack(ac, 1)
		t.jumpTo(e)
	case opPOP:
		t.move(countTemp, t.stackWord(ac, 0).operand)
		t.stepStack(ac, -1)
		t.put(m, held(countTemp, 36))
	case opPOPJ:
		t.move(addressTemp, t.stackWord(ac, 0).operand)
		t.compute(and, addressTemp, addressTemp, constant(HalfMask))
		t.stepStack(ac, -1)
		t.jumpTo(address{value: held(addressTemp, 18)})
	case opJSR:
		t.put(m, t.pcWord())
		t.jumpTo(address{value: t.apply(and, addressTemp, t.apply(plus, addressTemp, e.value, fixed(1)), rightBits)})
	case opJSP:
		t.put(ac, t.pcWord())
		t.jumpTo(e)
	default:
		panic(untranslatable{})
	}
}

func (t *translator) pcWord() value {
	t.move(valueTemp, flagsField)
	t.compute(shiftLeft, valueTemp, valueTemp, constant(18))
	t.compute(or, valueTemp, valueTemp, constant(int64(t.next())))
	return held(valueTemp, 36)
}

func (t *translator) restoreFlags(function int) {
	require(function == jrstFlags && t.last != value{})
	t.compute(shiftRight, countTemp, t.load(t.last, countTemp), constant(18))
	t.guard(disjoint, inRegister(countTemp), constant(ByteInterrupt))
	t.compute(and, countTemp, countTemp, constant(restorableFlags))
	t.move(valueTemp, flagsField)
	t.compute(and, valueTemp, valueTemp, constant(HalfMask&^restorableFlags))
	t.compute(or, valueTemp, valueTemp, inRegister(countTemp))
	t.store(flagsField, valueTemp)
}

// stackReach is how many words round the top of a stack one guard can vouch for.
const stackReach = 8

// stackWord returns the word on top of a stack, or with offset 1 the one after
// it, once sure that it is in core and that the pointer will not overflow.
func (t *translator) stackWord(ac value, offset int) value {
	p, k := t.c.mem[ac.ac], &t.known[ac.ac]
	e := fixedAddress(Addr(offset))
	e = t.indexed(e, ac.ac, spareTemp, false)
	require(e.now >= Accumulators)
	if k.stack && k.low <= offset && offset < k.high {
		return t.locate(e, writeHazards)
	}
	const margin = stackReach * oneInHalves
	back := 5 - 3*offset // a pop is likely to be followed by more, and so is a push
	first := int(e.now) - back
	if p >= margin && p < WordMask-margin && first > 0 && first+stackReach <= MemorySize && [stackReach]uint8(t.c.attr[first:]) == [stackReach]uint8{} {
		t.compute(plus, countTemp, t.load(ac, countTemp), constant(-int64(margin)))
		t.guard(below, inRegister(countTemp), constant(int64(WordMask-2*margin)))
		attributes := attributeField.element(e.operand)
		attributes.n, attributes.size = attributes.n-int64(back), stackReach
		t.guard(equal, attributes, constant(0))
		k.low, k.high, k.stack = offset-back, offset-back+stackReach, true
		return t.locate(e, writeHazards)
	}
	if offset == 0 {
		t.guard(notLess, inRegister(t.load(ac, countTemp)), constant(int64(oneInHalves)))
		return t.locate(e, readHazards)
	}
	t.guard(notGreater, inRegister(t.load(ac, countTemp)), constant(int64(WordMask-oneInHalves)))
	return t.locate(e, writeHazards)
}

// stepStack moves a stack pointer by one word.
func (t *translator) stepStack(ac value, by int) {
	if k := t.known[ac.ac]; ac.isRegister() {
		t.compute(plus, ac.reg, ac.reg, constant(int64(by)*int64(oneInHalves)))
		t.known[ac.ac] = knowledge{low: k.low - by, high: k.high - by, stack: k.stack}
	} else {
		t.update(plus, ac.operand, constant(int64(by)*int64(oneInHalves)))
		t.known[ac.ac] = knowledge{}
	}
}
