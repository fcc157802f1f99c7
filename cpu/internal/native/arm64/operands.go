package arm64

import (
	"math/bits"

	"pdp10/cpu/internal/native/host"
)

// The instructions, on whole registers, with their fields zero.
const (
	opADD, opSUB, opSUBS          uint32 = 0x8b000000, 0xcb000000, 0xeb000000
	opAND, opORR, opEOR, opANDS   uint32 = 0x8a000000, 0xaa000000, 0xca000000, 0xea000000
	opLSLV, opLSRV, opASRV        uint32 = 0x9ac02000, 0x9ac02400, 0x9ac02800
	opMUL, opMSUB, opUDIV         uint32 = 0x9b007c00, 0x9b008000, 0x9ac00800
	opADDImmediate                uint32 = 0x91000000
	opSUBImmediate                uint32 = 0xd1000000
	opSUBSImmediate               uint32 = 0xf1000000
	opANDImmediate                uint32 = 0x92000000
	opORRImmediate                uint32 = 0xb2000000
	opEORImmediate                uint32 = 0xd2000000
	opANDSImmediate               uint32 = 0xf2000000
	opSBFM, opUBFM                uint32 = 0x93400000, 0xd3400000
	opMOVN, opMOVZ, opMOVK        uint32 = 0x92800000, 0xd2800000, 0xf2800000
	opB, opBCond, opBR, opRET     uint32 = 0x14000000, 0x54000000, 0xd61f0000, 0xd65f03c0
	opFMOVToVector                uint32 = 0x9e670000
	opFMOVFromVector              uint32 = 0x1e260000
	opCNT, opADDV                 uint32 = 0x0e205800, 0x0e31b800
	opScaled, opUnscaled, opByReg uint32 = 0x39000000, 0x38000000, 0x38206800 // stores of a byte, by their addresses

	store, load    uint32 = 0, 1 << 22
	shiftedBy12    uint32 = 1 << 22
	scalesRegister uint32 = 1 << 12
)

var (
	registerForms = [...]uint32{host.Plus: opADD, host.Minus: opSUB, host.And: opAND, host.Or: opORR, host.Xor: opEOR, host.Times: opMUL,
		host.ShiftLeft: opLSLV, host.ShiftRight: opLSRV, host.ShiftSigned: opASRV}
	logicalForms = [...]uint32{host.And: opANDImmediate, host.Or: opORRImmediate, host.Xor: opEORImmediate}
)

// immediate emits to = a op n in one instruction, and reports whether there is one.
func (x *arm64) immediate(op host.Operation, to, a register, n int64) bool {
	word, by := uint32(0), uint32(n&63)
	switch op {
	case host.Plus, host.Minus:
		if word = opADDImmediate; n < 0 == (op == host.Plus) {
			word = opSUBImmediate
		}
		if n = max(n, -n); n >= 1<<12 && n%(1<<12) == 0 {
			word, n = word|shiftedBy12, n>>12
		}
		if word |= uint32(n) << 10; n < 0 || n >= 1<<12 {
			return false
		}
	case host.And, host.Or, host.Xor:
		mask, ok := bitmask(uint64(n))
		if word = logicalForms[op] | mask; !ok {
			return false
		}
	case host.ShiftLeft:
		word = opUBFM | -by&63<<16 | (63-by)<<10
	case host.ShiftRight:
		word = opUBFM | by<<16 | 63<<10
	case host.ShiftSigned:
		word = opSBFM | by<<16 | 63<<10
	default:
		return false
	}
	x.emit(word | a<<5 | to)
	return true
}

// bitmask returns the fields that give a logical instruction the constant n, if that is one run of ones, perhaps round the ends.
func bitmask(n uint64) (fields uint32, ok bool) {
	const wholeRegister = 1 << 22
	starts := n &^ bits.RotateLeft64(n, 1)
	return wholeRegister | uint32(-bits.TrailingZeros64(starts)&63)<<16 | uint32(bits.OnesCount64(n)-1)&63<<10, bits.OnesCount64(starts) == 1
}

// constant returns a register that has n.
func (x *arm64) constant(n int64) register { return x.value(host.Constant(n), constantScratch) }

// value returns a register that has an operand: its own, or temp.
func (x *arm64) value(o host.Operand, temp register) register {
	switch {
	case o.IsRegister():
		return number(o.Reg)
	case !o.IsConstant():
		x.access(load, temp, o)
	case !x.isShort(o.N) && x.immediate(host.Or, temp, zero, o.N):
	default:
		x.spell(temp, o.N)
	}
	return temp
}

func (*arm64) isShort(n int64) bool { return n >= -1<<16 && n < 1<<16 }

// spell makes a constant sixteen bits at a time, over a ground of its sign.
func (x *arm64) spell(to register, n int64) {
	ground, first := uint32(n>>63)&0xffff, opMOVZ
	if n < 0 {
		first = opMOVN
	}
	x.emit(first | (uint32(n)&0xffff^ground)<<5 | to)
	for quarter := uint32(1); quarter < 4; quarter++ {
		if part := uint32(n>>(16*quarter)) & 0xffff; part != ground {
			x.emit(opMOVK | quarter<<21 | part<<5 | to)
		}
	}
}

// bases are the registers that point into the frame, which is too large for one.
var bases = [...]struct {
	register register
	offset   int64
}{{frameBase, 0}, {24, host.MemoryField.N}, {25, host.AttributeField.N}, {26, host.BudgetField.N}}

// access loads or stores a register. A load works its address out in that register, and a store in scratch.
func (x *arm64) access(kind uint32, r register, o host.Operand) {
	const behind = 16 // bytes before a base that it serves, for an operand with an index
	b, temp := bases[0], scratch
	for _, other := range bases {
		if other.offset <= o.N || o.Reg != host.None && other.offset <= o.N+behind {
			b = other
		}
	}
	if kind == load {
		temp = r
	}
	size := uint32(bits.TrailingZeros8(o.Size))
	word, base, offset := kind|size<<30|r, b.register, o.N-b.offset
	if o.Reg != host.None {
		scale := uint32(bits.TrailingZeros8(o.Scale))
		if offset == 0 && scale == size {
			x.emit(word | opByReg | scalesRegister*min(scale, 1) | number(o.Reg)<<16 | base<<5)
			return
		}
		x.three(opADD|scale<<10, temp, base, number(o.Reg))
		base = temp
	}
	if offset >= 1<<12 {
		x.immediate(host.Plus, temp, base, offset&^0xfff)
		base, offset = temp, offset&0xfff
	}
	if offset >= 0 && offset%int64(o.Size) == 0 {
		x.emit(word | opScaled | uint32(offset>>size)<<10 | base<<5)
	} else {
		x.emit(word | opUnscaled | uint32(offset)&0x1ff<<12 | base<<5)
	}
}
