// Package amd64 encodes the native engine's operations for x86-64.
package amd64

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	hostcpu "golang.org/x/sys/cpu"

	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// amd64 encodes for that architecture. RBX points at the first word of memory.
type amd64 struct {
	out       []byte
	labels    []int
	jumps     []reference // to labels
	literals  []reference // to constants too wide for an instruction, which follow the code
	constants []int64
}

// A reference is a 32-bit displacement that ends an instruction.
type reference struct{ end, to int }

// New returns the encoder, or nil if this is not such a processor.
func New() host.Processor {
	if !hostcpu.X86.HasPOPCNT {
		return nil
	}
	return &amd64{}
}

func (*amd64) Call(code uintptr, frame *host.Frame) { callNative(code, frame) }

// Publish need do nothing: the processor watches for changes to its code.
func (*amd64) Publish([]byte) {}

const rbx, noIndex = 3, 4 << 3

// numbers gives the encoding of each register: RAX, RCX, RDX, R15, then the rest.
var numbers = [...]byte{0, 1, 2, 15, 6, 7, 5, 8, 9, 10, 11, 12, 13, 14}

// resident lists the accumulators that are kept in registers: those that LISP uses most, and DEC's stack pointer.
var resident = []int{1, 2, 3, 4, 6, 7, 0o14, 0o17}

// The meter has the budget in its low 16 bits. Above them it runs down from zero, in grains of time.
const (
	meter     = host.Reg(len(numbers) - 1)
	meterTime = 16
)

func (*amd64) Register(ac int) host.Reg {
	return registers[ac]
}

var registers = func() (table [ka10.Accumulators]host.Reg) {
	for ac := range table {
		table[ac] = host.None
	}
	for i, ac := range resident {
		table[ac] = host.FirstAC + host.Reg(i)
	}
	return table
}()

func (x *amd64) Begin() {
	*x = amd64{x.out[:0], x.labels[:0], x.jumps[:0], x.literals[:0], x.constants[:0]}
}

func (x *amd64) Finished() []byte {
	patch := func(r reference, to int) { x.PatchJump(x.out, r.end, to) }
	for _, r := range x.jumps {
		patch(r, x.labels[r.to])
	}
	for len(x.out)%8 != 0 {
		x.out = append(x.out, 0xcc)
	}
	for _, r := range x.literals {
		patch(r, len(x.out)+8*r.to)
	}
	for _, n := range x.constants {
		x.out = binary.LittleEndian.AppendUint64(x.out, uint64(n))
	}
	return x.out
}

func (x *amd64) Gates() ([]byte, int) {
	x.Begin()
	x.out = append(x.out, 0x48, 0x81, 0xc0|rbx) // ADD
	x.int32(host.MemoryField.N)
	x.Move(meter, host.BudgetField)
	for _, ac := range resident {
		x.Move(x.Register(ac), host.MemoryField.Element(host.Constant(int64(ac))))
	}
	x.Move(host.AddressTemp, host.SlotField)
	x.JumpToSlot(host.InRegister(host.AddressTemp))
	leave := len(x.out)
	x.Store(host.SlotField, host.AddressTemp)
	for _, ac := range resident {
		x.Store(host.MemoryField.Element(host.Constant(int64(ac))), x.Register(ac))
	}
	x.Compute(host.And, host.ValueTemp, meter, host.Constant(1<<meterTime-1))
	x.Store(host.BudgetField, host.ValueTemp)
	x.Compute(host.ShiftSigned, meter, meter, host.Constant(meterTime))
	x.Compute(host.Times, meter, meter, host.Constant(ka10.TimeGrain))
	x.Update(host.Minus, host.TimeField, host.InRegister(meter))
	x.out = append(x.out, 0xc3) // RET
	return x.Finished(), leave
}

func (x *amd64) Mark() int { return len(x.out) }

func (x *amd64) Rewind(mark int) {
	gone := func(r reference) bool { return r.end > mark }
	x.out, x.jumps, x.literals = x.out[:mark], slices.DeleteFunc(x.jumps, gone), slices.DeleteFunc(x.literals, gone)
}

func (x *amd64) int32(n int64) { x.out = binary.LittleEndian.AppendUint32(x.out, uint32(n)) }

func fits32(n int64) bool { return n >= math.MinInt32 && n <= math.MaxInt32 }

// encode emits an instruction with a register or opcode extension r, and another
// operand. A constant there is read from after the code.
func (x *amd64) encode(wide bool, r byte, o host.Operand, opcode ...byte) {
	if o.IsConstant() {
		if i := slices.Index(host.Constants[:], o.N); i >= 0 {
			o = host.ConstantsField.Element(host.Constant(int64(i)))
		}
	}
	rex := 0x40 | r>>3<<2
	if wide {
		rex |= 8
	}
	if o.IsRegister() {
		rex |= numbers[o.Reg] >> 3
	} else if o.Reg != host.None {
		rex |= numbers[o.Reg] >> 3 << 1
	}
	if rex != 0x40 {
		x.out = append(x.out, rex)
	}
	x.out, r = append(x.out, opcode...), r&7<<3
	switch {
	case o.IsRegister():
		x.out = append(x.out, 0xc0|r|numbers[o.Reg]&7)
		return
	case o.IsConstant():
		i := slices.Index(x.constants, o.N)
		if i < 0 {
			i, x.constants = len(x.constants), append(x.constants, o.N)
		}
		x.out = append(x.out, r|5)
		x.literals = append(x.literals, reference{len(x.out) + 4, i})
		x.int32(0)
		return
	}
	index := byte(noIndex)
	if o.Reg != host.None {
		index = byte(bits.TrailingZeros8(o.Scale))<<6 | numbers[o.Reg]&7<<3
	}
	x.displaced(r, rbx, o.Reg != host.None, index, o.N-host.MemoryField.N)
}

// displaced emits the shortest form of an operand that is a base, perhaps a scaled index, and an offset.
func (x *amd64) displaced(r, base byte, indexed bool, index byte, offset int64) {
	const needsIndex, needsOffset = 4, 5 // the bases whose short forms mean something else
	mode := byte(0x80)
	if offset == 0 && base != needsOffset {
		mode = 0
	} else if offset == int64(int8(offset)) {
		mode = 0x40
	}
	if indexed || base == needsIndex {
		x.out = append(x.out, mode|r|needsIndex, index|base)
	} else {
		x.out = append(x.out, mode|r|base)
	}
	if mode == 0x40 {
		x.out = append(x.out, byte(offset))
	} else if mode != 0 {
		x.int32(offset)
	}
}

func isWide(o host.Operand) bool { return o.Size == 0 || o.Size == 8 }

func (x *amd64) Move(to host.Reg, from host.Operand) {
	switch r := numbers[to]; {
	case from == host.InRegister(to):
	case from.IsConstant() && from.N >= 0 && fits32(from.N):
		if r >= 8 {
			x.out = append(x.out, 0x41)
		}
		x.out = append(x.out, 0xb8|r&7)
		x.int32(from.N)
	default:
		x.encode(isWide(from), r, from, 0x8b)
	}
}

func (x *amd64) Store(to host.Operand, from host.Reg) { x.encode(isWide(to), numbers[from], to, 0x89) }

// extensions are the numbers by which amd64 knows the operations.
var extensions = [...]byte{host.Plus: 0, host.Or: 1, host.And: 4, host.Minus: 5, host.Xor: 6, host.ShiftLeft: 4, host.ShiftRight: 5, host.ShiftSigned: 7}

const compareExtension = 7

// arithmetic emits a = a op b, where at most one of them is in memory.
func (x *amd64) arithmetic(wide bool, extension byte, a, b host.Operand) {
	switch {
	case b.IsConstant() && b.N >= math.MinInt8 && b.N <= math.MaxInt8:
		x.encode(wide, extension, a, 0x83)
		x.out = append(x.out, byte(b.N))
	case b.IsConstant() && fits32(b.N):
		x.encode(wide, extension, a, 0x81)
		x.int32(b.N)
	case a.IsRegister():
		x.encode(wide, numbers[a.Reg], b, extension<<3|3)
	default:
		x.encode(wide, numbers[b.Reg], a, extension<<3|1)
	}
}

func (x *amd64) Compute(op host.Operation, to, a host.Reg, b host.Operand) {
	small := b.IsConstant() && fits32(b.N)
	switch {
	case op == host.Plus && small && to != a: // LEA
		x.out = append(x.out, 0x48|numbers[to]>>3<<2|numbers[a]>>3, 0x8d)
		x.displaced(numbers[to]&7<<3, numbers[a]&7, false, noIndex, b.N)
		return
	case b == host.InRegister(to) && to != a: // only operations that commute come here
		a, b = to, host.InRegister(a)
	}
	x.Move(to, host.InRegister(a))
	switch {
	case op == host.Times && small:
		x.encode(true, numbers[to], host.InRegister(to), 0x69)
		x.int32(b.N)
	case op == host.Times:
		x.encode(true, numbers[to], b, 0x0f, 0xaf)
	case op >= host.ShiftLeft && b.IsConstant():
		x.encode(true, extensions[op], host.InRegister(to), 0xc1)
		x.out = append(x.out, byte(b.N))
	case op >= host.ShiftLeft:
		x.encode(true, extensions[op], host.InRegister(to), 0xd3)
	default:
		x.arithmetic(op != host.And || !small || b.N < 0, extensions[op], host.InRegister(to), b)
	}
}

func (x *amd64) Update(op host.Operation, at, b host.Operand) {
	x.arithmetic(isWide(at), extensions[op], at, b)
}

func (x *amd64) CountOnes(to, from host.Reg) {
	x.out = append(x.out, 0xf3)
	x.encode(true, numbers[to], host.InRegister(from), 0x0f, 0xb8)
}

func (x *amd64) Divide(by host.Reg) {
	x.Move(host.ValueTemp, host.Constant(0))
	x.encode(true, 6, host.InRegister(by), 0xf7)
}

func (x *amd64) NewLabel() host.Label {
	x.labels = append(x.labels, 0)
	return host.Label(len(x.labels) - 1)
}

func (x *amd64) Place(l host.Label) { x.labels[l] = len(x.out) }

var conditionCodes = [...]byte{host.Equal: 4, host.Unequal: 5, host.Less: 12, host.NotLess: 13, host.Greater: 15, host.NotGreater: 14, host.Below: 2, host.NotBelow: 3, host.Disjoint: 4, host.Overlapping: 5}

func (x *amd64) BranchIf(when host.Comparison, a, b host.Operand, to host.Label) {
	switch {
	case when <= host.Unequal && a.IsRegister() && b == host.Constant(0):
		x.encode(true, numbers[a.Reg], a, 0x85)
	case when < host.Disjoint:
		x.arithmetic(isWide(a), compareExtension, a, b)
	case a.Size == 1:
		x.encode(false, 0, a, 0xf6)
		x.out = append(x.out, byte(b.N))
	case b.IsConstant() && fits32(b.N):
		x.encode(b.N < 0, 0, a, 0xf7)
		x.int32(b.N)
	default:
		x.encode(true, numbers[a.Reg], b, 0x85)
	}
	x.refer(to, 0x0f, 0x80|conditionCodes[when])
}

func (x *amd64) refer(to host.Label, opcode ...byte) {
	x.out = append(append(x.out, opcode...), 0, 0, 0, 0)
	x.jumps = append(x.jumps, reference{len(x.out), int(to)})
}

func (x *amd64) CheckBudget(to host.Label) func(int) {
	x.out = append(x.out, 0x66)                                                                 // of 16 bits
	x.arithmetic(false, compareExtension, host.InRegister(meter), host.Constant(host.MaxTrace)) // it fits a byte
	at := len(x.out) - 1
	x.refer(to, 0x0f, 0x80|conditionCodes[host.Less])
	return func(n int) { x.out[at] = byte(n) }
}

func (x *amd64) Spend(instructions, time int) {
	x.Compute(host.Minus, meter, meter, host.Constant(int64(time/ka10.TimeGrain)<<meterTime+int64(instructions)))
}

func (x *amd64) Charge(grains host.Reg) {
	x.Compute(host.ShiftLeft, grains, grains, host.Constant(meterTime))
	x.Compute(host.Minus, meter, meter, host.InRegister(grains))
}

func (x *amd64) Jump(to host.Label) { x.refer(to, 0xe9) }

func (x *amd64) OpenJump() { x.out = append(x.out, 0xe9, 0, 0, 0, 0) }

func (*amd64) PatchJump(code []byte, end, to int) {
	binary.LittleEndian.PutUint32(code[end-4:], uint32(to-end))
}

func (x *amd64) JumpToSlot(slot host.Operand) {
	x.Move(host.AddressTemp, slot)
	x.Move(host.CountTemp, host.SlotsField.Element(slot))
	x.Compute(host.Plus, host.CountTemp, host.CountTemp, host.LeaveField)
	x.encode(false, 4, host.InRegister(host.CountTemp), 0xff)
}

func (x *amd64) Exit(slot uint32) {
	x.Move(host.AddressTemp, host.Constant(int64(slot)))
	x.encode(false, 4, host.LeaveField, 0xff)
}
