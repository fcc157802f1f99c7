package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// One guard proves that a few words around the top of a stack are ordinary core, and that the pointer is far from
// overflowing. Until the pointer leaves those words, they are reached from StackTemp with no further checks.

// stackWord returns the word on top of a stack, or with offset 1 the one after
// it, once sure that it is in core and that the pointer will not overflow.
func (t *translator) stackWord(ac value, offset int) value {
	const margin = host.StackMargin
	p, k := t.c.Words()[ac.ac], &t.known[ac.ac]
	now := int(p.Right()) + offset
	require(now >= ka10.Accumulators && now < ka10.MemorySize)
	if k.stack && k.covers(offset) {
		return t.guardedWord(ac.ac, offset)
	}
	back := 5 - 3*offset // a pop is likely to be followed by more, and so is a push
	if p >= margin && p < ka10.WordMask-margin && t.isOrdinary(now-back) {
		t.Compute(host.Plus, host.CountTemp, t.load(ac, host.CountTemp), host.Constant(-int64(margin)))
		t.guard(host.Below, host.InRegister(host.CountTemp), host.Constant(int64(ka10.WordMask-2*margin)))
		k.low, k.high, k.stack, k.based = int16(offset-back), int16(offset-back+reach), true, false
		top := t.guardedWord(ac.ac, offset)
		t.guardOrdinary(host.InRegister(host.StackTemp), back-offset)
		return top
	}
	*k = knowledge{}
	e := t.indexed(fixedAddress(ka10.Addr(offset)), ac.ac, host.SpareTemp, false)
	if offset == 0 {
		t.guard(host.NotLess, host.InRegister(t.load(ac, host.CountTemp)), host.Constant(int64(ka10.OneInHalves)))
		return t.locate(e, ka10.ReadHazards)
	}
	t.guard(host.NotGreater, host.InRegister(t.load(ac, host.CountTemp)), host.Constant(int64(ka10.WordMask-ka10.OneInHalves)))
	return t.locate(e, ka10.WriteHazards)
}

// guardedWord returns a word that the guard of a stack covers.
func (t *translator) guardedWord(ac, offset int) value {
	k := &t.known[ac]
	if !k.based {
		for other := range t.known {
			t.known[other].based = false
		}
		t.Compute(host.And, host.StackTemp, t.load(t.accumulator(ac), host.StackTemp), rightBits.Operand)
		k.based, k.moved = true, 0
	}
	word := host.MemoryField.Element(host.InRegister(host.StackTemp))
	word.N += int64(int(k.moved)+offset) * int64(word.Size)
	return value{word, 36, -1}
}

// stepStack moves a stack pointer by one word.
func (t *translator) stepStack(ac value, by int16) {
	step := host.Constant(int64(by) * int64(ka10.OneInHalves))
	if ac.IsRegister() {
		t.Compute(host.Plus, ac.Reg, ac.Reg, step)
	} else {
		t.Update(host.Plus, ac.Operand, step)
	}
	k := t.known[ac.ac]
	t.known[ac.ac] = knowledge{low: k.low - by, high: k.high - by, stack: k.stack, based: k.based, moved: k.moved + by}
}

// onStack translates an instruction whose operand is a word that the guard of a stack covers, and reports whether it is one.
// It leaves out the instructions that need the address itself.
func (t *translator) onStack(w ka10.Word) bool {
	op, x, offset := w.Opcode(), w.Index(), signedHalf(w.Right())
	needsAddress := op < ka10.OpMOVE || op >= ka10.OpBLT && op < ka10.OpADD && op != ka10.OpPUSH
	if needsAddress || x == 0 || w.Indirect() || !t.known[x].covers(offset) {
		return false
	}
	t.time += ka10.TimeIndex
	e := address{now: (w.Right() + t.c.Words()[x].Right()) & ka10.HalfMask}
	t.instruction(op, w.AC(), e, t.guardedWord(x, offset))
	return true
}

func signedHalf(a ka10.Addr) int { return int(int32(a<<14) >> 14) }
