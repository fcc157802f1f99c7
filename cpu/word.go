package cpu

import "pdp10/cpu/internal/ka10"

// A Word is 36 bits, held in the low end of a uint64. DEC numbers the bits
// from the left: bit 0 is the sign and bit 35 the least significant.
// Its methods give its halves, its value and the fields of an instruction.
type Word = ka10.Word

// An Addr is an 18-bit address, or any other half of a word.
type Addr = uint32

const (
	// WordMask has all the bits of a word set.
	WordMask = ka10.WordMask
	// SignBit is bit 0.
	SignBit = ka10.SignBit
	// HalfMask has all the bits of an address set.
	HalfMask = ka10.HalfMask
	// MemorySize is the number of words that an address can name: 256K.
	MemorySize = ka10.MemorySize
	// Accumulators is the number of accumulators. They are also addresses 0 to 17.
	Accumulators = ka10.Accumulators
)

// Halves returns the word left,,right.
func Halves(left, right Addr) Word { return ka10.Halves(left, right) }

// FromInt returns the low 36 bits of n in two's complement.
func FromInt(n int64) Word { return ka10.FromInt(n) }

// Instruction assembles an instruction with a direct address.
func Instruction(op, ac int, e Addr) Word { return ka10.Instruction(op, ac, e) }

// LaterName returns the name that an opcode has on later processors, if it is
// illegal on a KA10, and else "".
func LaterName(op int) string { return ka10.LaterName(op) }
