package cpu

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	hostcpu "golang.org/x/sys/cpu"
)

//go:noescape
func callNative(code uintptr, c *CPU)

// amd64 encodes for that architecture. RBX points at the CPU.
type amd64 struct {
	out       []byte
	labels    []int
	jumps     []reference // to labels
	literals  []reference // to constants too wide for an instruction, which follow the code
	constants []int64
}

// A reference is a 32-bit displacement that ends an instruction.
type reference struct{ end, to int }

func newHost() host {
	if !hostcpu.X86.HasPOPCNT {
		return nil
	}
	return &amd64{}
}

const rbx = 3

// numbers gives the encoding of each register: RAX, RCX, RDX, R15, then the rest.
var numbers = [...]byte{0, 1, 2, 15, 6, 7, 5, 8, 9, 10, 11, 12, 13, 14}

// resident lists the accumulators that are kept in registers: those that LISP uses most.
var resident = []int{1, 2, 3, 4, 5, 6, 7, 0o13, 0o14, 0o17}

func (*amd64) register(ac int) reg {
	if i := slices.Index(resident, ac); i >= 0 {
		return firstAC + reg(i)
	}
	return none
}

func (x *amd64) begin() {
	*x = amd64{x.out[:0], x.labels[:0], x.jumps[:0], x.literals[:0], x.constants[:0]}
}

func (x *amd64) finished() []byte {
	patch := func(r reference, to int) { binary.LittleEndian.PutUint32(x.out[r.end-4:], uint32(to-r.end)) }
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

func (x *amd64) gates() ([]byte, int) {
	x.begin()
	for _, ac := range resident {
		x.move(x.register(ac), memoryField.element(constant(int64(ac))))
	}
	x.move(addressTemp, slotField)
	x.jumpToSlot(inRegister(addressTemp))
	leave := len(x.out)
	x.store(slotField, addressTemp)
	for _, ac := range resident {
		x.store(memoryField.element(constant(int64(ac))), x.register(ac))
	}
	x.out = append(x.out, 0xc3) // RET
	return x.finished(), leave
}

func (x *amd64) mark() int { return len(x.out) }

func (x *amd64) rewind(mark int) {
	gone := func(r reference) bool { return r.end > mark }
	x.out, x.jumps, x.literals = x.out[:mark], slices.DeleteFunc(x.jumps, gone), slices.DeleteFunc(x.literals, gone)
}

func (x *amd64) int32(n int64) { x.out = binary.LittleEndian.AppendUint32(x.out, uint32(n)) }

func fits32(n int64) bool { return n >= math.MinInt32 && n <= math.MaxInt32 }

// encode emits an instruction with a register or opcode extension r, and another
// operand. A constant there is read from after the code.
func (x *amd64) encode(wide bool, r byte, o operand, opcode ...byte) {
	rex := 0x40 | r>>3<<2
	if wide {
		rex |= 8
	}
	if o.isRegister() {
		rex |= numbers[o.reg] >> 3
	} else if o.reg != none {
		rex |= numbers[o.reg] >> 3 << 1
	}
	if rex != 0x40 {
		x.out = append(x.out, rex)
	}
	x.out, r = append(x.out, opcode...), r&7<<3
	switch {
	case o.isRegister():
		x.out = append(x.out, 0xc0|r|numbers[o.reg]&7)
		return
	case o.isConstant():
		i := slices.Index(x.constants, o.n)
		if i < 0 {
			i, x.constants = len(x.constants), append(x.constants, o.n)
		}
		x.out = append(x.out, r|5)
		x.literals = append(x.literals, reference{len(x.out) + 4, i})
	case o.reg != none:
		x.out = append(x.out, 0x80|r|4, byte(bits.TrailingZeros8(o.scale))<<6|numbers[o.reg]&7<<3|rbx)
	case o.n <= math.MaxInt8:
		x.out = append(x.out, 0x40|r|rbx, byte(o.n))
		return
	default:
		x.out = append(x.out, 0x80|r|rbx)
	}
	x.int32(o.n)
}

func (o operand) wide() bool { return o.size == 0 || o.size == 8 }

func (x *amd64) move(to reg, from operand) {
	switch r := numbers[to]; {
	case from == inRegister(to):
	case from.isConstant() && from.n >= 0 && fits32(from.n):
		if r >= 8 {
			x.out = append(x.out, 0x41)
		}
		x.out = append(x.out, 0xb8|r&7)
		x.int32(from.n)
	default:
		x.encode(from.wide(), r, from, 0x8b)
	}
}

func (x *amd64) store(to operand, from reg) { x.encode(to.wide(), numbers[from], to, 0x89) }

// extensions are the numbers by which amd64 knows the operations.
var extensions = [...]byte{plus: 0, or: 1, and: 4, minus: 5, xor: 6, shiftLeft: 4, shiftRight: 5, shiftSigned: 7}

const compareExtension = 7

// arithmetic emits a = a op b, where at most one of them is in memory.
func (x *amd64) arithmetic(wide bool, extension byte, a, b operand) {
	switch {
	case b.isConstant() && b.n >= math.MinInt8 && b.n <= math.MaxInt8:
		x.encode(wide, extension, a, 0x83)
		x.out = append(x.out, byte(b.n))
	case b.isConstant() && fits32(b.n):
		x.encode(wide, extension, a, 0x81)
		x.int32(b.n)
	case a.isRegister():
		x.encode(wide, numbers[a.reg], b, extension<<3|3)
	default:
		x.encode(wide, numbers[b.reg], a, extension<<3|1)
	}
}

func (x *amd64) compute(op operation, to, a reg, b operand) {
	small := b.isConstant() && fits32(b.n)
	switch {
	case op == plus && small && to != a: // LEA
		x.out = append(x.out, 0x48|numbers[to]>>3<<2|numbers[a]>>3, 0x8d, 0x84|numbers[to]&7<<3, 0x20|numbers[a]&7)
		x.int32(b.n)
		return
	case b == inRegister(to) && to != a: // only operations that commute come here
		a, b = to, inRegister(a)
	}
	x.move(to, inRegister(a))
	switch {
	case op == times:
		x.encode(true, numbers[to], b, 0x0f, 0xaf)
	case op >= shiftLeft && b.isConstant():
		x.encode(true, extensions[op], inRegister(to), 0xc1)
		x.out = append(x.out, byte(b.n))
	case op >= shiftLeft:
		x.encode(true, extensions[op], inRegister(to), 0xd3)
	default:
		x.arithmetic(op != and || !small || b.n < 0, extensions[op], inRegister(to), b)
	}
}

func (x *amd64) update(op operation, at, b operand) { x.arithmetic(at.wide(), extensions[op], at, b) }

func (x *amd64) countOnes(to, from reg) {
	x.out = append(x.out, 0xf3)
	x.encode(true, numbers[to], inRegister(from), 0x0f, 0xb8)
}

func (x *amd64) divide(by reg) {
	x.move(valueTemp, constant(0))
	x.encode(true, 6, inRegister(by), 0xf7)
}

func (x *amd64) newLabel() label {
	x.labels = append(x.labels, 0)
	return label(len(x.labels) - 1)
}

func (x *amd64) place(l label) { x.labels[l] = len(x.out) }

var conditionCodes = [...]byte{equal: 4, unequal: 5, less: 12, notLess: 13, greater: 15, notGreater: 14, below: 2, notBelow: 3, disjoint: 4, overlapping: 5}

func (x *amd64) branchIf(when comparison, a, b operand, to label) {
	switch {
	case when < disjoint:
		x.arithmetic(a.wide(), compareExtension, a, b)
	case a.size == 1:
		x.encode(false, 0, a, 0xf6)
		x.out = append(x.out, byte(b.n))
	case b.isConstant() && fits32(b.n):
		x.encode(b.n < 0, 0, a, 0xf7)
		x.int32(b.n)
	default:
		x.encode(true, numbers[a.reg], b, 0x85)
	}
	x.refer(to, 0x0f, 0x80|conditionCodes[when])
}

func (x *amd64) refer(to label, opcode ...byte) {
	x.out = append(append(x.out, opcode...), 0, 0, 0, 0)
	x.jumps = append(x.jumps, reference{len(x.out), int(to)})
}

func (x *amd64) checkBudget(to label) func(int) {
	x.arithmetic(true, compareExtension, budgetField, constant(maxTrace)) // it fits a byte
	at := len(x.out) - 1
	x.refer(to, 0x0f, 0x80|conditionCodes[less])
	return func(n int) { x.out[at] = byte(n) }
}

func (x *amd64) jump(to label) { x.refer(to, 0xe9) }

func (x *amd64) jumpToSlot(slot operand) {
	x.move(addressTemp, slot)
	x.move(countTemp, slotsField.element(slot))
	x.compute(plus, countTemp, countTemp, leaveField)
	x.encode(false, 4, inRegister(countTemp), 0xff)
}

func (x *amd64) exit(slot uint32) {
	x.move(addressTemp, constant(int64(slot)))
	x.encode(false, 4, leaveField, 0xff)
}
