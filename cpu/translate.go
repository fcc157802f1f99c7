package cpu

// These translate the common instructions. The interpreter is the statement of
// what each does, and runs those that are missing here.
//
// The address of a memory operand is in addressTemp, or in a register of its own.

var allBits, rightBits, leftBits = fixed(WordMask), fixed(HalfMask), fixed(leftMask)

// instruction translates an instruction whose operand, m, has been located.
// For an immediate one, m is the address.
func (t *translator) instruction(op, acNumber int, e address, m value) {
	ac := t.accumulator(acNumber)
	switch {
	case op >= opILDB && op <= opDPB:
		t.byteInstruction(op, ac, e, m)
	case op == opFSC, op >= opFAD && op < opMOVE:
		t.floating(op, ac, e, m)
	case op >= opMOVE && op < opIMUL:
		t.fullWord(op, ac, e, m)
	case op&^1 == opIMUL:
		t.multiply(ac, e, m)
	case op&^1 == opIDIV:
		t.divideWords(ac, e, m)
	case op >= opASH && op <= opLSHC:
		t.shift(op, ac, e)
	case op == opEXCH:
		t.move(countTemp, m.operand)
		t.put(m, ac)
		t.put(ac, held(countTemp, m.width))
	case op == opAOBJP || op == opAOBJN:
		sum := t.apply(and, into(ac), t.apply(plus, into(ac), ac, fixed(oneInHalves)), allBits)
		t.put(ac, sum)
		t.jumpIf([...]int{ifGE, ifL}[op-opAOBJP], sum, fixed(0), e)
	case op >= opJRST && op < opADD:
		t.control(op, ac, e, m)
	case op >= opADD && op < opCAI:
		sum := t.add(ac, m, op >= opSUB)
		t.deliver(op, ac, m, sum)
	case op >= opCAI && op < opSETZ:
		t.skipOrJump(op, ac, e, m)
	case op >= opSETZ && op < opHLL:
		t.deliver(op, ac, m, t.boolean(op, ac, m))
	case op >= opHLL && op < opTRN:
		t.halfWord(op, ac, m)
	case op >= opTRN && op < opIO:
		t.test(op, ac, m)
	default:
		panic(untranslatable{})
	}
}

// deliver stores a result where the mode of an arithmetic or Boolean opcode says.
func (t *translator) deliver(op int, ac, m, result value) {
	if op&toMemory != 0 {
		t.put(m, result)
	}
	if op&3 != toMemory {
		t.put(ac, result)
	}
}

// ends returns the source and the destination of a move.
func ends(op int, ac, m value) (from, to value) {
	switch op & 3 {
	case toMemory:
		return ac, m
	case toBoth:
		return m, m
	}
	return m, ac
}

// moved stores the result of a move.
func (t *translator) moved(op int, ac, to, result value) {
	if t.put(to, result); op&3 == toBoth && ac.ac != 0 {
		t.put(ac, result)
	}
}

// settled returns v in a form that later stores will not change.
func (t *translator) settled(v value, temp reg) value {
	if v.size != 0 {
		return held(t.load(v, temp), v.width)
	}
	return v
}

func (t *translator) swapped(v value, to reg) value {
	if v.width <= 18 {
		return t.apply(shiftLeft, to, v, fixed(18))
	}
	right := t.apply(shiftRight, spareTemp, v, fixed(18))
	return t.apply(or, to, t.apply(shiftLeft, to, t.apply(and, to, v, rightBits), fixed(18)), right)
}

func (t *translator) fullWord(op int, ac value, e address, m value) {
	from, to := ends(op, ac, m)
	switch op &^ 3 {
	case opMOVS:
		from = t.swapped(from, into(to))
	case opMOVM:
		negative := op&3 == toMemory && t.c.mem[ac.ac].Negative() || op&3 != toMemory && t.operandNow(e, m).Negative()
		if from.width == 36 {
			from = t.settled(from, countTemp)
			t.guard([...]comparison{disjoint, overlapping}[btoi(negative)], from.operand, constant(int64(SignBit)))
		}
		if !negative {
			break
		}
		fallthrough
	case opMOVN:
		from = t.add(fixed(0), from, true)
	}
	if op&3 == toBoth {
		from = t.settled(from, valueTemp)
	}
	t.moved(op, ac, to, from)
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// add returns a + b or a - b in valueTemp, and sets the flags.
func (t *translator) add(a, b value, subtract bool) value {
	if !subtract && max(a.width, b.width) < 35 {
		return t.apply(plus, valueTemp, a, b)
	}
	carry := Word(btoi(subtract))
	if subtract {
		b = t.apply(xor, spareTemp, b, allBits)
	}
	if b.isConstant() && b.n+int64(carry) > 1<<35 { // the same sum, in a constant that is likelier to be short
		t.compute(plus, valueTemp, t.load(a, valueTemp), constant(b.n+int64(carry)-1<<36))
		t.compute(xor, countTemp, valueTemp, a.operand)
		t.compute(shiftRight, countTemp, countTemp, constant(35))
		t.compute(xor, countTemp, countTemp, constant(2|b.n>>35))
		t.compute(and, countTemp, countTemp, constant(3))
	} else {
		t.compute(plus, valueTemp, t.load(a, valueTemp), b.operand)
		if subtract {
			t.compute(plus, valueTemp, valueTemp, constant(1))
		}
		t.compute(xor, countTemp, valueTemp, a.operand)
		if b.width > 35 {
			t.compute(xor, countTemp, countTemp, b.operand)
		}
		t.compute(shiftRight, countTemp, countTemp, constant(35))
	}
	t.move(countTemp, carryFlagsField.element(inRegister(countTemp)))
	if t.traps&Overflow != 0 {
		t.guard(disjoint, inRegister(countTemp), constant(Overflow))
	}
	t.update(or, flagsField, inRegister(countTemp))
	t.compute(and, valueTemp, valueTemp, allBits.operand)
	return held(valueTemp, 36)
}

func (t *translator) boolean(op int, ac, m value) value {
	not := func(v value, temp reg) value { return t.apply(xor, temp, v, allBits) }
	table := truthTable(op)
	if table&0o10 != 0 { // the complement of another function
		return not(t.boolean(op^0o74, ac, m), valueTemp)
	}
	switch table {
	case 1:
		return t.apply(and, valueTemp, ac, m)
	case 2:
		return t.apply(and, valueTemp, not(ac, valueTemp), m)
	case 3:
		return t.settled(m, valueTemp)
	case 4:
		return t.apply(and, valueTemp, not(m, valueTemp), ac)
	case 5:
		return t.settled(ac, valueTemp)
	case 6:
		return t.apply(xor, valueTemp, ac, m)
	case 7:
		return t.apply(or, valueTemp, ac, m)
	}
	return fixed(0)
}

func (t *translator) halfWord(op int, ac, m value) {
	from, to := ends(op, ac, m)
	toRight, crosses, fill := op&halfToRight != 0, op&halfCrosses != 0, op&halfFill
	temp, other := countTemp, leftBits
	if fill == fillZeros {
		temp = into(to)
	}
	var half value
	switch {
	case toRight && crosses:
		half = t.apply(shiftRight, temp, from, fixed(18))
	case !toRight && !crosses:
		half = t.apply(and, temp, from, leftBits)
	case from.width <= 18 && (crosses || fill == fillZeros):
		half = from
	default:
		half = t.apply(and, temp, from, rightBits)
	}
	if !toRight {
		if other = rightBits; crosses {
			half = t.apply(shiftLeft, temp, half, fixed(18))
		}
	}
	switch fill {
	case fillKeep:
		half = t.apply(or, into(to), t.apply(and, into(to), to, other), half)
	case fillOnes:
		half = t.apply(or, into(to), half, other)
	case halfFill: // the sign is extended
		t.compute(shiftLeft, valueTemp, t.load(half, valueTemp), constant(28+18*int64(btoi(toRight))))
		t.compute(shiftSigned, valueTemp, valueTemp, constant(63))
		half = t.apply(or, valueTemp, t.apply(and, valueTemp, held(valueTemp, 36), other), half)
	}
	t.moved(op, ac, to, t.settled(half, valueTemp))
}

func (t *translator) test(op int, ac, mask value) {
	if op&testSwaps != 0 {
		mask = t.swapped(mask, countTemp)
	}
	skip := fixedAddress((t.pc + 2) & HalfMask)
	switch condition := op & testCondition; condition {
	case always:
		t.jumpTo(skip)
	case ifE, ifN:
		tested, with := inRegister(t.load(ac, spareTemp)), mask.operand
		if op&testChange != 0 {
			t.compute(and, spareTemp, tested.reg, with)
			tested, with = inRegister(spareTemp), inRegister(spareTemp)
		}
		t.branch = branch{true, false, [...]comparison{disjoint, overlapping}[btoi(condition == ifN)], tested, with, skip}
	}
	switch op & testChange {
	case testZeros:
		t.put(ac, t.apply(and, into(ac), ac, t.apply(xor, countTemp, mask, allBits)))
	case testComplements:
		t.put(ac, t.apply(xor, into(ac), ac, mask))
	case testOnes:
		t.put(ac, t.apply(or, into(ac), ac, mask))
	}
}

func (t *translator) jumpTo(target address) {
	t.branch = branch{possible: true, always: true, target: target}
}

// jumpIf goes to the target if a and b, as signed numbers, meet a condition.
func (t *translator) jumpIf(condition int, a, b value, target address) {
	switch condition {
	case never:
		return
	case always:
		t.jumpTo(target)
		return
	}
	when := [...]comparison{ifL: less, ifE: equal, ifLE: notGreater, ifGE: notLess, ifN: unequal, ifG: greater}[condition]
	x, y := inRegister(t.load(a, countTemp)), b.operand
	switch {
	case when <= unequal || max(a.width, b.width) < 36:
	case y == constant(0) && when <= notLess:
		when, y = [...]comparison{overlapping, disjoint}[when-less], constant(int64(SignBit))
	default:
		t.compute(shiftLeft, countTemp, x.reg, constant(28))
		x, y = inRegister(countTemp), constant(y.n<<28)
		if !b.isConstant() {
			t.compute(shiftLeft, spareTemp, t.load(b, spareTemp), constant(28))
			y = inRegister(spareTemp)
		}
	}
	t.branch = branch{true, false, when, x, y, target}
}

func (t *translator) skipOrJump(op int, ac value, e address, m value) {
	skip, condition := fixedAddress((t.pc+2)&HalfMask), op&7
	switch family := op &^ 7; family {
	case opCAI, opCAM:
		t.jumpIf(condition, ac, m, skip)
	case opJUMP:
		t.jumpIf(condition, ac, fixed(0), e)
	case opAOJ, opSOJ:
		sum := t.add(ac, fixed(stepOf(op)), false)
		t.put(ac, sum)
		t.jumpIf(condition, sum, fixed(0), e)
	default:
		result := t.settled(m, valueTemp)
		if family != opSKIP {
			result = t.add(t.settled(m, spareTemp), fixed(stepOf(op)), false)
			t.put(m, result)
		}
		if ac.ac != 0 {
			t.put(ac, result)
		}
		t.jumpIf(condition, result, fixed(0), skip)
	}
}
