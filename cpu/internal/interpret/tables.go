package interpret

import (
	"math/bits"

	"pdp10/cpu/internal/ka10"
)

// The templates use these branch-free tables in place of functions of ka10 that Go would not inline.

const (
	half              = ka10.HalfMask
	indirectOrIndexed = 0o37 << 18
)

// order has one bit for a difference that is zero, another if it is negative, and a third if it is positive.
func order(difference int64) uint8 { return 1 << (uint64(difference)>>63 | uint64(-difference)>>63<<1) }

// holds is ka10.Holds, given the order of two numbers.
func holds(d *ka10.Decoded, order uint8) bool { return conditions[d.Op&7]&order != 0 }

func exponentOf(w ka10.Word) int64 {
	return (int64(w>>ka10.FractionBits) ^ int64(w<<28)>>63) & ka10.ExponentMask
}

func fractionOf(w ka10.Word) int64 {
	return int64(w&ka10.FractionMask) | int64(w<<28)>>63<<ka10.FractionBits
}

// ones counts those among the low 28 bits, by a table, since on some hosts the library's count is a call.
func ones(n uint32) uint64 { return uint64(onesIn[n&0x3fff] + onesIn[n>>14&0x3fff]) }

var (
	onesIn     [1 << 14]uint8
	conditions [8]uint8 // the orders in which each holds
	// A Boolean function is the exclusive or of some of: all ones, each of its arguments, and their and.
	booleans [16]struct{ always, ac, operand, both ka10.Word }
	tests    [4]struct{ cleared, complemented ka10.Word }
	// A half-word move shifts its source down or up. The other half is kept, or gets ones, or the bit sign.
	halfWords [16]struct {
		moved, kept, ones, signs ka10.Word
		down, up, sign           uint8
	}
)

func init() {
	const all = ka10.WordMask
	for n := range onesIn {
		onesIn[n] = uint8(bits.OnesCount(uint(n)))
	}
	for op := range conditions {
		for _, difference := range []int64{-1, 0, 1} {
			if ka10.Holds(op, difference, 0) {
				conditions[op] |= order(difference)
			}
		}
	}
	for i := range booleans {
		k, of := &booleans[i], func(ac, m ka10.Word) ka10.Word { return ka10.Boolean(i<<2, ac, m) }
		k.always = of(0, 0)
		k.ac, k.operand = of(all, 0)^k.always, of(0, all)^k.always
		k.both = of(all, all) ^ k.always ^ k.ac ^ k.operand
	}
	for i := range tests {
		k := &tests[i]
		k.complemented = ka10.Masked(i<<4, 0, all)
		k.cleared = all ^ ka10.Masked(i<<4, all, all) ^ k.complemented
	}
	for i := range halfWords {
		k, op := &halfWords[i], i<<2
		k.moved = ka10.HalfWord(op&^ka10.HalfFill, all, 0)
		k.sign, k.ones = uint8(bits.Len64(uint64(k.moved))-1), ka10.HalfWord(op, 0, 0)
		k.kept, k.signs = ka10.HalfWord(op, 0, all)^k.ones, ka10.HalfWord(op, all, 0)^k.ones^k.moved
		if crosses := op&ka10.HalfCrosses != 0; crosses && k.moved == half {
			k.down = 18
		} else if crosses {
			k.up = 18
		}
	}
}
