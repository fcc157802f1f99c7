// Package arm64 encodes the native engine's operations for 64-bit ARM.
package arm64

import (
	"encoding/binary"
	"runtime"

	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// arm64 encodes for that architecture, which has registers enough for all the accumulators but 0.
type arm64 struct {
	out    []byte
	labels []int
	jumps  []reference
}

// A reference is a branch, by its offset in the code, to a label.
type reference struct {
	at int
	to host.Label
}

// New returns the encoder, or nil if this is not such a processor.
func New() host.Processor {
	if runtime.GOARCH != "arm64" {
		return nil
	}
	return &arm64{}
}

func (*arm64) Call(code uintptr, frame *host.Frame) { callNative(code, frame) }

func (*arm64) Publish(code []byte) { synchronize(code) }

// A register by its own number. X18 is the platform's, and X28 to X30 are Go's.
type register = uint32

const (
	scratch, constantScratch register = 16, 17
	frameBase                register = 23
	budget                   register = 27
	zero                     register = 31
)

// number returns the register for a temporary or an accumulator: X0 to X15, and then X19 to X22.
func number(r host.Reg) register {
	if r >= 16 {
		return register(r) + 3
	}
	return register(r)
}

func (*arm64) Register(ac int) host.Reg {
	if ac == 0 {
		return host.None
	}
	return host.FirstAC + host.Reg(ac-1)
}

func (x *arm64) emit(word uint32) { x.out = binary.LittleEndian.AppendUint32(x.out, word) }

// three emits an instruction with a destination and two sources.
func (x *arm64) three(opcode uint32, d, n, m register) { x.emit(opcode | m<<16 | n<<5 | d) }

func (x *arm64) Begin() { *x = arm64{x.out[:0], x.labels[:0], x.jumps[:0]} }

func (x *arm64) Finished() []byte {
	for _, r := range x.jumps {
		word, words := binary.LittleEndian.Uint32(x.out[r.at:]), uint32(x.labels[r.to]-r.at)>>2
		if word == opB {
			word |= words & (1<<26 - 1)
		} else {
			word |= words & (1<<19 - 1) << 5
		}
		binary.LittleEndian.PutUint32(x.out[r.at:], word)
	}
	return x.out
}

func (x *arm64) Gates() ([]byte, int) {
	x.Begin()
	for _, b := range bases[1:] {
		x.three(opADD, b.register, frameBase, x.constant(b.offset))
	}
	accumulators := func(access uint32) {
		for ac := 1; ac < ka10.Accumulators; ac++ {
			x.access(access, number(x.Register(ac)), host.MemoryField.Element(host.Constant(int64(ac))))
		}
		x.access(access, budget, host.BudgetField)
	}
	accumulators(load)
	x.Move(host.AddressTemp, host.SlotField)
	x.JumpToSlot(host.InRegister(host.AddressTemp))
	leave := len(x.out)
	x.Store(host.SlotField, host.AddressTemp)
	accumulators(store)
	x.emit(opRET)
	return x.Finished(), leave
}

func (x *arm64) Mark() int { return len(x.out) }

func (x *arm64) Rewind(mark int) {
	for x.out = x.out[:mark]; len(x.jumps) > 0 && x.jumps[len(x.jumps)-1].at >= mark; {
		x.jumps = x.jumps[:len(x.jumps)-1]
	}
}

func (x *arm64) Move(to host.Reg, from host.Operand) {
	if r := x.value(from, number(to)); r != number(to) {
		x.three(opORR, number(to), zero, r)
	}
}

func (x *arm64) Store(to host.Operand, from host.Reg) { x.access(store, number(from), to) }

func (x *arm64) Compute(op host.Operation, to, a host.Reg, b host.Operand) {
	x.compute(op, number(to), number(a), b)
}

func (x *arm64) compute(op host.Operation, to, a register, b host.Operand) {
	if !b.IsConstant() || !x.immediate(op, to, a, b.N) {
		x.three(registerForms[op], to, a, x.value(b, constantScratch))
	}
}

func (x *arm64) Update(op host.Operation, at, b host.Operand) {
	x.access(load, scratch, at) // it is near a base, and so needs no register for its address
	x.compute(op, scratch, scratch, b)
	x.access(store, scratch, at)
}

func (x *arm64) CountOnes(to, from host.Reg) {
	x.emit(opFMOVToVector | number(from)<<5)
	x.emit(opCNT)
	x.emit(opADDV)
	x.emit(opFMOVFromVector | number(to))
}

func (x *arm64) Divide(by host.Reg) {
	quotient, rest := number(host.AddressTemp), number(host.ValueTemp)
	x.three(opUDIV, scratch, quotient, number(by))
	x.three(opMSUB|quotient<<10, rest, scratch, number(by))
	x.three(opORR, quotient, zero, scratch)
}

func (x *arm64) NewLabel() host.Label {
	x.labels = append(x.labels, 0)
	return host.Label(len(x.labels) - 1)
}

func (x *arm64) Place(l host.Label) { x.labels[l] = len(x.out) }

func (x *arm64) refer(to host.Label, word uint32) {
	x.jumps = append(x.jumps, reference{len(x.out), to})
	x.emit(word)
}

var conditionCodes = [...]uint32{host.Equal: 0, host.Unequal: 1, host.NotBelow: 2, host.Below: 3, host.NotLess: 10, host.Less: 11,
	host.Greater: 12, host.NotGreater: 13, host.Disjoint: 0, host.Overlapping: 1}

func (x *arm64) BranchIf(when host.Comparison, a, b host.Operand, to host.Label) {
	first := x.value(a, scratch)
	mask, isMask := bitmask(uint64(b.N))
	switch {
	case when >= host.Disjoint && b.IsConstant() && isMask:
		x.emit(opANDSImmediate | mask | first<<5 | zero)
	case when >= host.Disjoint:
		x.three(opANDS, zero, first, x.value(b, constantScratch))
	case b.IsConstant() && b.N >= 0 && b.N < 1<<12:
		x.emit(opSUBSImmediate | uint32(b.N)<<10 | first<<5 | zero)
	default:
		x.three(opSUBS, zero, first, x.value(b, constantScratch))
	}
	x.refer(to, opBCond|conditionCodes[when])
}

func (x *arm64) CheckBudget(to host.Label) func(int) {
	at, compare := len(x.out), opSUBSImmediate|budget<<5|zero
	x.emit(compare)
	x.refer(to, opBCond|conditionCodes[host.Less])
	return func(n int) { binary.LittleEndian.PutUint32(x.out[at:], compare|uint32(n)<<10) }
}

func (x *arm64) Spend(instructions, time int) {
	x.Update(host.Plus, host.TimeField, host.Constant(int64(time)))
	x.compute(host.Minus, budget, budget, host.Constant(int64(instructions)))
}

func (x *arm64) Charge(grains host.Reg) {
	x.Compute(host.Times, grains, grains, host.Constant(ka10.TimeGrain))
	x.Update(host.Plus, host.TimeField, host.InRegister(grains))
}

func (x *arm64) Jump(to host.Label) { x.refer(to, opB) }

func (x *arm64) OpenJump() { x.emit(opB | 1) }

func (*arm64) PatchJump(code []byte, end, to int) {
	binary.LittleEndian.PutUint32(code[end-4:], opB|uint32(to-end+4)>>2&(1<<26-1))
}

func (x *arm64) JumpToSlot(slot host.Operand) {
	x.Move(host.AddressTemp, slot)
	x.Move(host.CountTemp, host.SlotsField.Element(host.InRegister(host.AddressTemp)))
	x.Compute(host.Plus, host.CountTemp, host.CountTemp, host.LeaveField)
	x.emit(opBR | number(host.CountTemp)<<5)
}

func (x *arm64) Exit(slot uint32) {
	x.Move(host.AddressTemp, host.Constant(int64(slot)))
	x.emit(opBR | x.value(host.LeaveField, scratch)<<5)
}
