// Package wasm encodes the native engine's operations as WebAssembly, for a browser to compile.
// Each trace is a function. It goes on to the next by a tail call through a table, and passes on the
// meter and the busiest accumulators as arguments. module.go makes modules of such functions.
package wasm

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// An Encoder makes functions that work on one frame.
type Encoder struct {
	frame    uint32 // its address in the linear memory
	out      []byte
	labels   int
	places   []reference // in order
	branches []reference
}

// A reference is a label, and an offset in the code.
type reference struct {
	at    int
	label host.Label
}

// New returns an encoder for the frame at an address.
func New(frame uint32) *Encoder { return &Encoder{frame: frame} }

// The opcodes.
const (
	opUnreachable, opBlock, opLoop, opEnd  = 0x00, 0x02, 0x03, 0x0b
	opBranch, opBranchIf, opTailCall       = 0x0c, 0x0d, 0x13
	opGet, opSet                           = 0x20, 0x21
	opLoad32                               = 0x28
	opConstant32, opConstant               = 0x41, 0x42
	opIsZero, opCountOnes                  = 0x50, 0x7b
	opShiftLeft32, opDivide, opRemainder   = 0x74, 0x80, 0x82
	opWrap, opReturn                       = 0xa7, 0x0f
	typeInteger, typeFunction, typeNothing = 0x7e, 0x60, 0x40
)

var (
	loads      = [...]byte{1: 0x31, 4: 0x35, 8: 0x29} // by size
	stores     = [...]byte{1: 0x3c, 4: 0x3e, 8: 0x37}
	operations = [...]byte{host.Plus: 0x7c, host.Minus: 0x7d, host.Times: 0x7e, host.And: 0x83, host.Or: 0x84, host.Xor: 0x85,
		host.ShiftLeft: 0x86, host.ShiftSigned: 0x87, host.ShiftRight: 0x88}
	comparisons = [...]byte{host.Equal: 0x51, host.Unequal: 0x52, host.Less: 0x53, host.Below: 0x54, host.Greater: 0x55,
		host.NotGreater: 0x57, host.NotLess: 0x59, host.NotBelow: 0x5a}
)

// resident lists the accumulators that are arguments. A browser passes only a few in registers.
var resident = [...]int{1, 2, 6, 0o14}

// The meter is the last argument. It has the budget in its low 16 bits. Above them it runs down from zero, in grains of time.
const (
	meter     = host.FirstAC + host.Reg(len(resident))
	arguments = len(resident) + 1
	meterTime = 16
)

// local returns the number of a register's variable. The temporaries follow the arguments.
func local(r host.Reg) byte {
	if r < host.FirstAC {
		return byte(arguments) + byte(r)
	}
	return byte(r - host.FirstAC)
}

func (*Encoder) Register(ac int) host.Reg {
	if i := slices.Index(resident[:], ac); i >= 0 {
		return host.FirstAC + host.Reg(i)
	}
	return host.None
}

func (x *Encoder) emit(code ...byte) { x.out = append(x.out, code...) }

func (x *Encoder) Begin() {
	x.out, x.labels, x.places, x.branches = x.out[:0], 0, x.places[:0], x.branches[:0]
}

// Finished returns the body of a function. WebAssembly has no labels, only branches out of blocks.
// So the body is a loop, for the label at its start, around one block for each other label, which ends there.
func (x *Encoder) Finished() []byte {
	order := make([]int, x.labels)
	for i := range order {
		order[i] = len(x.places)
	}
	for i, p := range x.places {
		order[p.label] = i
	}
	ended := 0
	for _, b := range x.branches {
		for ended < len(x.places) && x.places[ended].at < b.at {
			ended++
		}
		if order[b.label] < ended {
			panic("wasm: a jump back to a label that is not the first")
		}
		putWide(x.out[b.at:], order[b.label]-ended)
	}
	head := []byte{1, byte(host.FirstAC), typeInteger, opLoop, typeNothing}
	return slices.Concat(head, slices.Repeat([]byte{opBlock, typeNothing}, len(x.places)), x.out, []byte{opEnd, opUnreachable, opEnd})
}

// putWide writes a number below 8192 in two bytes.
func putWide(code []byte, n int) { code[0], code[1] = byte(n)|0x80, byte(n>>7) }

func (x *Encoder) Mark() int { return len(x.out) }

func (x *Encoder) Rewind(mark int) {
	gone := func(r reference) bool { return r.at >= mark }
	x.out, x.places, x.branches = x.out[:mark], slices.DeleteFunc(x.places, gone), slices.DeleteFunc(x.branches, gone)
}

func (x *Encoder) constant(n int64) {
	x.emit(opConstant)
	x.out = appendSigned(x.out, n)
}

func appendSigned(out []byte, n int64) []byte {
	for ; n >= 0x40 || n < -0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n)&0x7f)
}

// index pushes the part of a field's address that varies, and access then loads or stores with the rest.
func (x *Encoder) index(o host.Operand) {
	if o.Reg == host.None {
		x.emit(opConstant32, 0)
	} else {
		x.emit(opGet, local(o.Reg), opWrap, opConstant32, byte(bits.TrailingZeros8(o.Scale)), opShiftLeft32)
	}
}

func (x *Encoder) access(opcode byte, o host.Operand) {
	x.emit(opcode, 0)
	x.out = binary.AppendUvarint(x.out, uint64(int64(x.frame)+o.N))
}

func (x *Encoder) push(o host.Operand) {
	switch {
	case o.IsConstant():
		x.constant(o.N)
	case o.IsRegister():
		x.emit(opGet, local(o.Reg))
	default:
		x.index(o)
		x.access(loads[o.Size], o)
	}
}

func (x *Encoder) Move(to host.Reg, from host.Operand) {
	x.push(from)
	x.emit(opSet, local(to))
}

func (x *Encoder) Store(to host.Operand, from host.Reg) { x.store(to, host.InRegister(from)) }

func (x *Encoder) store(to, from host.Operand) {
	x.index(to)
	x.push(from)
	x.access(stores[to.Size], to)
}

func (x *Encoder) Compute(op host.Operation, to, a host.Reg, b host.Operand) {
	x.emit(opGet, local(a))
	x.push(b)
	x.emit(operations[op], opSet, local(to))
}

func (x *Encoder) Update(op host.Operation, at, b host.Operand) {
	x.index(at)
	x.push(at)
	x.push(b)
	x.emit(operations[op])
	x.access(stores[at.Size], at)
}

func (x *Encoder) CountOnes(to, from host.Reg) {
	x.emit(opGet, local(from), opCountOnes, opSet, local(to))
}

func (x *Encoder) Divide(by host.Reg) {
	dividend := local(host.AddressTemp)
	x.emit(opGet, dividend, opGet, local(by), opDivide, opGet, dividend, opGet, local(by), opRemainder)
	x.emit(opSet, local(host.ValueTemp), opSet, dividend)
}

func (x *Encoder) NewLabel() host.Label {
	x.labels++
	return host.Label(x.labels - 1)
}

func (x *Encoder) Place(l host.Label) {
	if len(x.out) > 0 {
		x.places = append(x.places, reference{len(x.out), l})
		x.emit(opEnd)
	}
}

func (x *Encoder) branch(opcode byte, to host.Label) {
	x.branches = append(x.branches, reference{len(x.out) + 1, to})
	x.emit(opcode, 0, 0)
}

func (x *Encoder) BranchIf(when host.Comparison, a, b host.Operand, to host.Label) {
	x.push(a)
	x.push(b)
	switch when {
	case host.Disjoint:
		x.emit(operations[host.And], opIsZero)
	case host.Overlapping:
		x.emit(operations[host.And], opConstant, 0, comparisons[host.Unequal])
	default:
		x.emit(comparisons[when])
	}
	x.branch(opBranchIf, to)
}

func (x *Encoder) CheckBudget(to host.Label) func(int) {
	x.emit(opGet, local(meter))
	x.constant(1<<meterTime - 1)
	x.emit(operations[host.And], opConstant, 0, 0)
	at := len(x.out) - 2
	x.emit(comparisons[host.Less])
	x.branch(opBranchIf, to)
	return func(n int) { putWide(x.out[at:], n) }
}

func (x *Encoder) Spend(instructions, time int) {
	x.Compute(host.Minus, meter, meter, host.Constant(int64(time/ka10.TimeGrain)<<meterTime+int64(instructions)))
}

func (x *Encoder) Charge(grains host.Reg) {
	x.Compute(host.ShiftLeft, grains, grains, host.Constant(meterTime))
	x.Compute(host.Minus, meter, meter, host.InRegister(grains))
}

func (x *Encoder) Jump(to host.Label) { x.branch(opBranch, to) }

// OpenJump emits nothing, since a function cannot be patched.
func (*Encoder) OpenJump() {}

// passOn pushes the arguments of a tail call, and notes the slot in case the call is of the function that leaves.
func (x *Encoder) passOn(slot host.Operand) {
	x.store(host.SlotField, slot)
	for i := range byte(arguments) {
		x.emit(opGet, i)
	}
}

func (x *Encoder) JumpToSlot(slot host.Operand) {
	x.passOn(slot)
	entry := host.SlotsField.Element(slot)
	x.index(entry)
	x.access(opLoad32, entry)
	x.emit(opTailCall, 0, 0)
}

func (x *Encoder) Exit(slot uint32) {
	x.passOn(host.Constant(int64(slot)))
	x.emit(opConstant32, 0, opTailCall, 0, 0)
}

// Gates returns two functions. The first, which must be at the start of the table, leaves for Go. The second enters a slot.
func (x *Encoder) Gates() [][]byte {
	word := func(ac int) host.Operand { return host.MemoryField.Element(host.Constant(int64(ac))) }
	x.Begin()
	for _, ac := range resident {
		x.Store(word(ac), x.Register(ac))
	}
	x.Compute(host.And, host.ValueTemp, meter, host.Constant(1<<meterTime-1))
	x.Store(host.BudgetField, host.ValueTemp)
	x.Compute(host.ShiftSigned, meter, meter, host.Constant(meterTime))
	x.Compute(host.Times, meter, meter, host.Constant(ka10.TimeGrain))
	x.Update(host.Minus, host.TimeField, host.InRegister(meter))
	x.emit(opReturn)
	leave := x.Finished()
	x.Begin()
	for _, ac := range resident {
		x.Move(x.Register(ac), word(ac))
	}
	x.Move(meter, host.BudgetField)
	x.Move(host.AddressTemp, host.SlotField)
	x.JumpToSlot(host.InRegister(host.AddressTemp))
	return [][]byte{leave, x.Finished()}
}
