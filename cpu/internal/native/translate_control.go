package native

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// control translates the jumps, the subroutine calls and the stack instructions.
// The flag ByteInterrupt is never set while a trace runs.
func (t *translator) control(op int, ac value, e address, m value) {
	switch op {
	case ka10.OpJRST:
		if ac.ac != 0 {
			t.restoreFlags(ac.ac)
		}
		t.jumpTo(e)
	case ka10.OpJFCL:
		if tested := int64(ac.ac) << 14; tested != 0 {
			t.Move(host.CountTemp, host.FlagsField)
			t.Compute(host.And, host.ValueTemp, host.CountTemp, host.Constant(ka10.HalfMask&^tested))
			t.Store(host.FlagsField, host.ValueTemp)
			t.carried = false
			t.branch = branch{true, false, host.Overlapping, host.InRegister(host.CountTemp), host.Constant(tested), e}
		}
	case ka10.OpPUSH:
		m = t.settled(m, host.ValueTemp) // it may be on another stack
		t.put(t.stackWord(ac, 1), m)
		t.stepStack(ac, 1)
	case ka10.OpPUSHJ:
		top := t.stackWord(ac, 1)
		t.put(top, t.pcWord())
		t.stepStack(ac, 1)
		t.jumpTo(e)
	case ka10.OpPOP:
		t.Move(host.CountTemp, t.stackWord(ac, 0).Operand)
		t.stepStack(ac, -1)
		t.put(m, held(host.CountTemp, 36))
	case ka10.OpPOPJ:
		t.Move(host.AddressTemp, t.stackWord(ac, 0).Operand)
		t.Compute(host.And, host.AddressTemp, host.AddressTemp, host.Constant(ka10.HalfMask))
		t.stepStack(ac, -1)
		t.jumpTo(address{value: held(host.AddressTemp, 18)})
	case ka10.OpJSR:
		t.put(m, t.pcWord())
		t.jumpTo(address{value: t.apply(host.And, host.AddressTemp, t.apply(host.Plus, host.AddressTemp, e.value, fixed(1)), rightBits)})
	case ka10.OpJSP:
		t.put(ac, t.pcWord())
		t.jumpTo(e)
	case ka10.OpJSA:
		require(e.IsConstant() && m.ac < 0)
		t.put(m, ac)
		t.put(ac, fixed(ka10.Halves(e.now, t.next())))
		t.jumpTo(fixedAddress((e.now + 1) & ka10.HalfMask))
	case ka10.OpJRA:
		from := address{value: t.apply(host.ShiftRight, host.SpareTemp, ac, fixed(18)), now: t.c.Words()[ac.ac].Left()}
		require(from.now >= ka10.Accumulators)
		t.put(ac, t.locate(from, ka10.ReadHazards))
		t.jumpTo(e)
	default:
		panic(untranslatable{})
	}
}

func (t *translator) pcWord() value {
	t.Move(host.ValueTemp, host.FlagsField)
	t.Compute(host.ShiftLeft, host.ValueTemp, host.ValueTemp, host.Constant(18))
	t.Compute(host.Or, host.ValueTemp, host.ValueTemp, host.Constant(int64(t.next())))
	return held(host.ValueTemp, 36)
}

func (t *translator) restoreFlags(function int) {
	require(function == ka10.JrstFlags && t.last != value{})
	t.Compute(host.ShiftRight, host.CountTemp, t.load(t.last, host.CountTemp), host.Constant(18))
	t.guard(host.Disjoint, host.InRegister(host.CountTemp), host.Constant(ka10.ByteInterrupt))
	t.Compute(host.And, host.CountTemp, host.CountTemp, host.Constant(ka10.RestorableFlags))
	t.Move(host.ValueTemp, host.FlagsField)
	t.Compute(host.And, host.ValueTemp, host.ValueTemp, host.Constant(ka10.HalfMask&^ka10.RestorableFlags))
	t.Compute(host.Or, host.ValueTemp, host.ValueTemp, host.InRegister(host.CountTemp))
	t.Store(host.FlagsField, host.ValueTemp)
	t.carried = false
}
