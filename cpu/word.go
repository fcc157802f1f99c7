package cpu

import "pdp10/cpu/internal/ka10"

// A Word is 36 bits, held in the low end of a uint64. DEC numbers the bits
// from the left: bit 0 is the sign and bit 35 the least significant.
type Word uint64

// An Addr is an 18-bit address, or any other half of a word.
type Addr = uint32

const (
	// WordMask has all the bits of a word set.
	WordMask = Word(ka10.WordMask)
	// SignBit is bit 0.
	SignBit = Word(ka10.SignBit)
	// HalfMask has all the bits of an address set.
	HalfMask = ka10.HalfMask
	// MemorySize is the number of words that an address can name: 256K.
	MemorySize = ka10.MemorySize
	// Accumulators is the number of accumulators. They are also addresses 0 to 17.
	Accumulators = ka10.Accumulators
)

// Halves returns the word left,,right.
func Halves(left, right Addr) Word { return Word(ka10.Halves(left, right)) }

// FromInt returns the low 36 bits of n in two's complement.
func FromInt(n int64) Word { return Word(ka10.FromInt(n)) }

// Instruction assembles an instruction with a direct address.
func Instruction(op, ac int, e Addr) Word { return Word(ka10.Instruction(op, ac, e)) }

// Left returns bits 0 to 17.
func (w Word) Left() Addr { return ka10.Word(w).Left() }

// Right returns bits 18 to 35.
func (w Word) Right() Addr { return ka10.Word(w).Right() }

// Swap exchanges the halves.
func (w Word) Swap() Word { return Word(ka10.Word(w).Swap()) }

// Int returns the word as a signed number.
func (w Word) Int() int64 { return ka10.Word(w).Int() }

// Negative reports whether the sign bit is set.
func (w Word) Negative() bool { return ka10.Word(w).Negative() }

// Neg returns the two's complement.
func (w Word) Neg() Word { return Word(ka10.Word(w).Neg()) }

// Opcode returns bits 0 to 8 of an instruction.
func (w Word) Opcode() int { return ka10.Word(w).Opcode() }

// AC returns the accumulator field of an instruction.
func (w Word) AC() int { return ka10.Word(w).AC() }

// Indirect reports whether an instruction or a pointer has its @ bit set.
func (w Word) Indirect() bool { return ka10.Word(w).Indirect() }

// Index returns the index register of an instruction or a pointer; 0 is none.
func (w Word) Index() int { return ka10.Word(w).Index() }

// String returns the halves in octal, as left,,right.
func (w Word) String() string { return ka10.Word(w).String() }

// LaterName returns the name that an opcode has on later processors, if it is
// illegal on a KA10. For any other opcode it returns "".
func LaterName(op int) string { return ka10.LaterName(op) }
