package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// These translate the common instructions. The machine's Step defines
// what each does, and runs those that are missing here.
//
// The address of a memory operand is in addressTemp, or in a register of its own.

var allBits, rightBits, leftBits = fixed(ka10.WordMask), fixed(ka10.HalfMask), fixed(ka10.LeftMask)

// instruction translates an instruction whose operand, m, has been located.
// For an immediate one, m is the address.
func (t *translator) instruction(op, acNumber int, e address, m value) {
	ac := t.accumulator(acNumber)
	switch {
	case op >= ka10.OpIBP && op <= ka10.OpDPB:
		t.byteInstruction(op, ac, e, m)
	case op == ka10.OpFSC, op >= ka10.OpFAD && op < ka10.OpMOVE:
		t.floating(op, ac, e, m)
	case op >= ka10.OpMOVE && op < ka10.OpIMUL:
		t.fullWord(op, ac, e, m)
	case op&^1 == ka10.OpIMUL:
		t.multiply(ac, e, m)
	case op&^1 == ka10.OpMUL:
		t.multiplyLong(ac, e, m)
	case op&^1 == ka10.OpIDIV:
		t.divideWords(ac, e, m)
	case op == ka10.OpJFFO:
		t.findFirstOne(ac, e)
	case op >= ka10.OpASH && op <= ka10.OpLSHC:
		t.shift(op, ac, e)
	case op == ka10.OpEXCH:
		t.Move(host.CountTemp, m.Operand)
		t.put(m, ac)
		t.put(ac, held(host.CountTemp, m.width))
	case op == ka10.OpBLT:
		t.blockTransfer(ac, e)
	case op == ka10.OpAOBJP || op == ka10.OpAOBJN:
		sum := t.apply(host.And, into(ac), t.apply(host.Plus, into(ac), ac, fixed(ka10.OneInHalves)), allBits)
		t.put(ac, sum)
		t.jumpIf([...]int{ka10.IfGE, ka10.IfL}[op-ka10.OpAOBJP], sum, fixed(0), e)
	case op >= ka10.OpJRST && op < ka10.OpADD:
		t.control(op, ac, e, m)
	case op >= ka10.OpADD && op < ka10.OpCAI:
		sum := t.sum(ac, m, t.c.Words()[ac.ac], t.operandNow(e, m), op >= ka10.OpSUB)
		t.deliver(op, ac, m, sum)
	case op >= ka10.OpCAI && op < ka10.OpSETZ:
		t.skipOrJump(op, ac, e, m)
	case op >= ka10.OpSETZ && op < ka10.OpHLL:
		t.deliver(op, ac, m, t.boolean(op, ac, m))
	case op >= ka10.OpHLL && op < ka10.OpTRN:
		t.halfWord(op, ac, m)
	case op >= ka10.OpTRN && op < ka10.OpIO:
		t.test(op, ac, m)
	default:
		panic(untranslatable{})
	}
}

// movingBlocks translates a BLT of as many words as it has now, between any two places in ordinary core.
func (t *translator) movingBlocks(ac value, last address, count int) {
	from, to := host.InRegister(host.CountTemp), host.InRegister(host.SpareTemp)
	t.apply(host.ShiftRight, from.Reg, ac, fixed(18))
	t.apply(host.And, to.Reg, ac, rightBits)
	t.Compute(host.Plus, host.ValueTemp, to.Reg, host.Constant(int64(count-1)))
	t.guard(host.Equal, host.InRegister(host.ValueTemp), last.Operand)
	t.guardOrdinary(from, 0)
	t.guardOrdinary(to, 0)
	for i := range int64(count) {
		source, destination := host.MemoryField.Element(from), host.MemoryField.Element(to)
		source.N, destination.N = source.N+8*i, destination.N+8*i
		t.Move(host.ValueTemp, source)
		t.Store(destination, host.ValueTemp)
	}
	t.time += count * ka10.TimeBLTWord
}

// blockTransfer translates a short BLT. At first it takes the two blocks to stay where they are.
func (t *translator) blockTransfer(ac value, last address) {
	const longest = 32
	p := t.c.Words()[ac.ac]
	require(p.Right() <= last.now && last.now-p.Right() < longest && p.Left() <= ka10.HalfMask-longest)
	if count := int(last.now-p.Right()) + 1; !t.isFirstTry() && count <= reach && t.isOrdinary(int(p.Left())) && t.isOrdinary(int(p.Right())) {
		t.movingBlocks(ac, last, count)
		return
	}
	t.pin(last)
	t.guard(host.Equal, host.InRegister(t.load(ac, host.CountTemp)), host.Constant(int64(p)))
	var to []value
	for a := p.Right(); a <= last.now; a++ {
		to = append(to, t.locate(fixedAddress(a), ka10.WriteHazards))
	}
	for i, place := range to {
		word := t.locate(fixedAddress(p.Left()+ka10.Addr(i)), ka10.ReadHazards)
		t.put(place, word)
		if t.time += ka10.TimeBLTWord; word.ac >= 0 {
			t.time -= ka10.SavedOnRead
		}
		if place.ac >= 0 {
			t.time -= ka10.SavedOnWrite - ka10.TimeCoreBusy
		}
	}
}

// deliver stores a result where the mode of an arithmetic or Boolean opcode says.
func (t *translator) deliver(op int, ac, m, result value) {
	if op&ka10.ToMemory != 0 {
		t.put(m, result)
	}
	if op&3 != ka10.ToMemory {
		t.put(ac, result)
	}
}

// ends returns the source and the destination of a move.
func ends(op int, ac, m value) (from, to value) {
	switch op & 3 {
	case ka10.ToMemory:
		return ac, m
	case ka10.ToBoth:
		return m, m
	}
	return m, ac
}

// moved stores the result of a move.
func (t *translator) moved(op int, ac, to, result value) {
	if t.put(to, result); op&3 == ka10.ToBoth && ac.ac != 0 {
		t.put(ac, result)
	}
}

// settled returns v in a form that later stores will not change.
func (t *translator) settled(v value, temp host.Reg) value {
	if v.Size != 0 {
		return held(t.load(v, temp), v.width)
	}
	return v
}

func (t *translator) swapped(v value, to host.Reg) value {
	if v.width <= 18 {
		return t.apply(host.ShiftLeft, to, v, fixed(18))
	}
	right := t.apply(host.ShiftRight, host.SpareTemp, v, fixed(18))
	return t.apply(host.Or, to, t.apply(host.ShiftLeft, to, t.apply(host.And, to, v, rightBits), fixed(18)), right)
}

func (t *translator) fullWord(op int, ac value, e address, m value) {
	from, to := ends(op, ac, m)
	switch op &^ 3 {
	case ka10.OpMOVS:
		from = t.swapped(from, into(to))
	case ka10.OpMOVM:
		negative := op&3 == ka10.ToMemory && t.c.Words()[ac.ac].Negative() || op&3 != ka10.ToMemory && t.operandNow(e, m).Negative()
		if from.width == 36 {
			from = t.settled(from, host.CountTemp)
			t.guard([...]host.Comparison{host.Disjoint, host.Overlapping}[btoi(negative)], from.Operand, host.Constant(int64(ka10.SignBit)))
		}
		if !negative {
			break
		}
		fallthrough
	case ka10.OpMOVN:
		from = t.add(fixed(0), from, true)
	}
	if op&3 == ka10.ToBoth {
		from = t.settled(from, host.ValueTemp)
	}
	t.moved(op, ac, to, from)
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// isFirstTry reports whether the instruction may be translated for the case that it has now. If a guard
// of that fails, the next trace starts there; and if it fails again, its variant must take any case.
func (t *translator) isFirstTry() bool { return t.count > 0 || t.slot < ka10.MemorySize }

// sum is add, given what a and b are now. Mostly b is not negative, and the sign of a stays.
// Then a sum has no carries, and a difference has both.
func (t *translator) sum(a, b value, nowA, nowB ka10.Word, subtract bool) value {
	op, now := host.Plus, nowA+nowB
	if subtract {
		op, now = host.Minus, nowA-nowB
	}
	const smallBits = 30
	if b.IsConstant() && t.isFirstTry() {
		switch {
		case !subtract && now == ka10.WordMask+1 && nowA != nowB: // as when a program counts up to zero
			t.guard(host.Equal, host.InRegister(t.load(a, host.ValueTemp)), host.Constant(int64(nowA)))
			t.setCarries()
			return fixed(0)
		case (nowA|nowB|now)>>smallBits == 0 && (subtract || a.width >= 35):
			t.Compute(host.Plus, host.ValueTemp, t.load(a, host.ValueTemp), host.Constant(int64(now-nowA)))
			t.guard(host.Below, host.InRegister(host.ValueTemp), host.Constant(1<<smallBits))
			if subtract {
				t.setCarries()
			}
			return held(host.ValueTemp, min(smallBits, max(a.width, b.width)+1))
		}
	}
	if (nowA^now|nowB)>>35 != 0 || !t.isFirstTry() || !subtract && max(a.width, b.width) < 35 {
		return t.add(a, b, subtract)
	}
	a, b = t.settled(a, host.CountTemp), t.settled(b, host.SpareTemp)
	t.Compute(op, host.ValueTemp, a.Reg, b.Operand)
	t.Compute(host.Xor, host.CountTemp, a.Reg, host.InRegister(host.ValueTemp))
	if b.width > 35 {
		t.Compute(host.Or, host.CountTemp, host.CountTemp, b.Operand)
	}
	t.guard(host.Below, host.InRegister(host.CountTemp), host.Constant(int64(ka10.SignBit)))
	if subtract {
		t.setCarries()
	}
	return held(host.ValueTemp, max(a.width, 35))
}

func (t *translator) setCarries() {
	if !t.carried {
		t.Update(host.Or, host.FlagsField, host.Constant(ka10.Carry0|ka10.Carry1))
		t.carried = true
	}
}

// add returns a + b or a - b in valueTemp, and sets the flags.
func (t *translator) add(a, b value, subtract bool) value {
	if !subtract && max(a.width, b.width) < 35 {
		return t.apply(host.Plus, host.ValueTemp, a, b)
	}
	carry := ka10.Word(btoi(subtract))
	if subtract {
		b = t.apply(host.Xor, host.SpareTemp, b, allBits)
	}
	if b.IsConstant() && b.N+int64(carry) > 1<<35 { // the same sum, in a constant that is likelier to be short
		t.Compute(host.Plus, host.ValueTemp, t.load(a, host.ValueTemp), host.Constant(b.N+int64(carry)-1<<36))
		t.Compute(host.Xor, host.CountTemp, host.ValueTemp, a.Operand)
		t.Compute(host.ShiftRight, host.CountTemp, host.CountTemp, host.Constant(35))
		t.Compute(host.Xor, host.CountTemp, host.CountTemp, host.Constant(2|b.N>>35))
		t.Compute(host.And, host.CountTemp, host.CountTemp, host.Constant(3))
	} else {
		t.Compute(host.Plus, host.ValueTemp, t.load(a, host.ValueTemp), b.Operand)
		if subtract {
			t.Compute(host.Plus, host.ValueTemp, host.ValueTemp, host.Constant(1))
		}
		t.Compute(host.Xor, host.CountTemp, host.ValueTemp, a.Operand)
		if b.width > 35 {
			t.Compute(host.Xor, host.CountTemp, host.CountTemp, b.Operand)
		}
		t.Compute(host.ShiftRight, host.CountTemp, host.CountTemp, host.Constant(35))
	}
	t.Move(host.CountTemp, host.CarryFlagsField.Element(host.InRegister(host.CountTemp)))
	if t.traps&ka10.Overflow != 0 {
		t.guard(host.Disjoint, host.InRegister(host.CountTemp), host.Constant(ka10.Overflow))
	}
	t.Update(host.Or, host.FlagsField, host.InRegister(host.CountTemp))
	t.Compute(host.And, host.ValueTemp, host.ValueTemp, allBits.Operand)
	return held(host.ValueTemp, 36)
}

func (t *translator) boolean(op int, ac, m value) value {
	not := func(v value, temp host.Reg) value { return t.apply(host.Xor, temp, v, allBits) }
	table := ka10.TruthTable(op)
	if table&0o10 != 0 { // the complement of another function
		return not(t.boolean(op^0o74, ac, m), host.ValueTemp)
	}
	switch table {
	case 1:
		return t.apply(host.And, host.ValueTemp, ac, m)
	case 2:
		return t.apply(host.And, host.ValueTemp, not(ac, host.ValueTemp), m)
	case 3:
		return t.settled(m, host.ValueTemp)
	case 4:
		return t.apply(host.And, host.ValueTemp, not(m, host.ValueTemp), ac)
	case 5:
		return t.settled(ac, host.ValueTemp)
	case 6:
		return t.apply(host.Xor, host.ValueTemp, ac, m)
	case 7:
		return t.apply(host.Or, host.ValueTemp, ac, m)
	}
	return fixed(0)
}

func (t *translator) halfWord(op int, ac, m value) {
	from, to := ends(op, ac, m)
	toRight, crosses, fill := op&ka10.HalfToRight != 0, op&ka10.HalfCrosses != 0, op&ka10.HalfFill
	temp, other := host.CountTemp, leftBits
	if fill == ka10.FillZeros {
		temp = into(to)
	}
	var half value
	switch {
	case toRight && crosses:
		half = t.apply(host.ShiftRight, temp, from, fixed(18))
	case !toRight && !crosses:
		half = t.apply(host.And, temp, from, leftBits)
	case from.width <= 18 && (crosses || fill == ka10.FillZeros):
		half = from
	default:
		half = t.apply(host.And, temp, from, rightBits)
	}
	if !toRight {
		if other = rightBits; crosses {
			half = t.apply(host.ShiftLeft, temp, half, fixed(18))
		}
	}
	switch fill {
	case ka10.FillKeep:
		half = t.apply(host.Or, into(to), t.apply(host.And, into(to), to, other), half)
	case ka10.FillOnes:
		half = t.apply(host.Or, into(to), half, other)
	case ka10.HalfFill: // the sign is extended
		t.Compute(host.ShiftLeft, host.ValueTemp, t.load(half, host.ValueTemp), host.Constant(28+18*int64(btoi(toRight))))
		t.Compute(host.ShiftSigned, host.ValueTemp, host.ValueTemp, host.Constant(63))
		half = t.apply(host.Or, host.ValueTemp, t.apply(host.And, host.ValueTemp, held(host.ValueTemp, 36), other), half)
	}
	t.moved(op, ac, to, t.settled(half, host.ValueTemp))
}

func (t *translator) test(op int, ac, mask value) {
	if op&ka10.TestSwaps != 0 {
		mask = t.swapped(mask, host.CountTemp)
	}
	skip := fixedAddress((t.pc + 2) & ka10.HalfMask)
	switch condition := op & ka10.TestCondition; condition {
	case ka10.Always:
		t.jumpTo(skip)
	case ka10.IfE, ka10.IfN:
		tested, with := host.InRegister(t.load(ac, host.SpareTemp)), mask.Operand
		if op&ka10.TestChange != 0 {
			t.Compute(host.And, host.SpareTemp, tested.Reg, with)
			tested, with = host.InRegister(host.SpareTemp), host.InRegister(host.SpareTemp)
		}
		t.branch = branch{true, false, [...]host.Comparison{host.Disjoint, host.Overlapping}[btoi(condition == ka10.IfN)], tested, with, skip}
	}
	switch op & ka10.TestChange {
	case ka10.TestZeros:
		t.put(ac, t.apply(host.And, into(ac), ac, t.apply(host.Xor, host.CountTemp, mask, allBits)))
	case ka10.TestComplements:
		t.put(ac, t.apply(host.Xor, into(ac), ac, mask))
	case ka10.TestOnes:
		t.put(ac, t.apply(host.Or, into(ac), ac, mask))
	}
}

func (t *translator) jumpTo(target address) {
	t.branch = branch{possible: true, always: true, target: target}
}

// jumpIf goes to the target if a and b, as signed numbers, meet a condition.
func (t *translator) jumpIf(condition int, a, b value, target address) {
	switch condition {
	case ka10.Never:
		return
	case ka10.Always:
		t.jumpTo(target)
		return
	}
	when := [...]host.Comparison{ka10.IfL: host.Less, ka10.IfE: host.Equal, ka10.IfLE: host.NotGreater, ka10.IfGE: host.NotLess, ka10.IfN: host.Unequal, ka10.IfG: host.Greater}[condition]
	x, y := host.InRegister(t.load(a, host.CountTemp)), b.Operand
	switch {
	case when <= host.Unequal || max(a.width, b.width) < 36:
	case y == host.Constant(0) && when <= host.NotLess:
		when, y = [...]host.Comparison{host.Overlapping, host.Disjoint}[when-host.Less], host.Constant(int64(ka10.SignBit))
	default:
		t.Compute(host.ShiftLeft, host.CountTemp, x.Reg, host.Constant(28))
		x, y = host.InRegister(host.CountTemp), host.Constant(y.N<<28)
		if !b.IsConstant() {
			t.Compute(host.ShiftLeft, host.SpareTemp, t.load(b, host.SpareTemp), host.Constant(28))
			y = host.InRegister(host.SpareTemp)
		}
	}
	t.branch = branch{true, false, when, x, y, target}
}

func (t *translator) skipOrJump(op int, ac value, e address, m value) {
	skip, condition := fixedAddress((t.pc+2)&ka10.HalfMask), op&7
	switch family := op &^ 7; family {
	case ka10.OpCAI, ka10.OpCAM:
		t.jumpIf(condition, ac, m, skip)
	case ka10.OpJUMP:
		t.jumpIf(condition, ac, fixed(0), e)
	case ka10.OpAOJ, ka10.OpSOJ:
		sum := t.sum(ac, fixed(1), t.c.Words()[ac.ac], 1, op >= ka10.OpSOJ)
		t.put(ac, sum)
		t.jumpIf(condition, sum, fixed(0), e)
	default:
		var result value
		if family == ka10.OpSKIP {
			result = t.settled(m, host.ValueTemp)
		} else {
			result = t.sum(t.settled(m, host.SpareTemp), fixed(1), t.operandNow(e, m), 1, op >= ka10.OpSOJ)
			t.put(m, result)
		}
		if ac.ac != 0 {
			t.put(ac, result)
		}
		t.jumpIf(condition, result, fixed(0), skip)
	}
}
