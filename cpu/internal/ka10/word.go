package ka10

import "fmt"

// A Word is 36 bits, held in the low end of a uint64. DEC numbers the bits
// from the left: bit 0 is the sign and bit 35 the least significant.
type Word uint64

// An Addr is an 18-bit address, or any other half of a word.
type Addr = uint32

const (
	// WordMask has all the bits of a word set.
	WordMask Word = 0o777777_777777
	// SignBit is bit 0.
	SignBit Word = 0o400000_000000
	// HalfMask has all the bits of an address set.
	HalfMask = 0o777777

	LeftMask    Word = 0o777777_000000
	Magnitude   Word = 0o377777_777777
	OneInHalves Word = 0o000001_000001
	IndirectBit Word = 0o000020_000000
)

// Halves returns the word left,,right.
func Halves(left, right Addr) Word { return Word(left&HalfMask)<<18 | Word(right&HalfMask) }

// FromInt returns the low 36 bits of n in two's complement.
func FromInt(n int64) Word { return Word(n) & WordMask }

// Instruction assembles an instruction with a direct address.
func Instruction(op, ac int, e Addr) Word { return Word(op)<<27 | Word(ac)<<23 | Word(e&HalfMask) }

// Left returns bits 0 to 17.
func (w Word) Left() Addr { return Addr(w>>18) & HalfMask }

// Right returns bits 18 to 35.
func (w Word) Right() Addr { return Addr(w) & HalfMask }

// Swap exchanges the halves.
func (w Word) Swap() Word { return (w<<18 | w>>18) & WordMask }

// Int returns the word as a signed number.
func (w Word) Int() int64 { return int64(w<<28) >> 28 }

// Negative reports whether the sign bit is set.
func (w Word) Negative() bool { return w&SignBit != 0 }

// Neg returns the two's complement.
func (w Word) Neg() Word { return -w & WordMask }

// Opcode returns bits 0 to 8 of an instruction.
func (w Word) Opcode() int { return int(w>>27) & 0o777 }

// AC returns the accumulator field of an instruction.
func (w Word) AC() int { return int(w>>23) & 0o17 }

// Indirect reports whether an instruction or a pointer has its @ bit set.
func (w Word) Indirect() bool { return w&IndirectBit != 0 }

// Index returns the index register of an instruction or a pointer; 0 is none.
func (w Word) Index() int { return int(w>>18) & 0o17 }

// String gives the halves in octal, as left,,right.
func (w Word) String() string { return fmt.Sprintf("%06o,,%06o", w.Left(), w.Right()) }
