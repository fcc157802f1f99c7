package ka10

// Holds reports whether a and b stand as the condition in op asks.
func Holds(op int, a, b int64) bool {
	return (op&IfL != 0 && a < b || op&IfE != 0 && a == b) != (op&Always != 0)
}

// StepOf returns what AOJ, AOS, SOJ or SOS adds: one, or minus one.
func StepOf(op int) Word {
	if op < OpSOJ {
		return 1
	}
	return WordMask
}

// CarryFlags gives the flags for the carries out of bit 0 and bit 1.
var CarryFlags = [4]uint32{0, Overflow | Carry1, Overflow | Carry0, Carry0 | Carry1}

// Add returns a + b + carry and the flags that it sets. To subtract b is to
// Add its complement and one.
func Add(a, b, carry Word) (Word, uint32) {
	sum := a + b + carry
	return sum & WordMask, CarryFlags[(a^b^sum)>>35&3]
}

// Boolean applies the truth table of op to each pair of bits.
func Boolean(op int, ac, m Word) Word {
	t := Word(op)
	return (-(t>>2&1)&ac&m | -(t>>3&1)&^ac&m | -(t>>4&1)&ac&^m | -(t>>5&1)&^(ac|m)) & WordMask
}

// HalfWord moves a half of from into a half of to.
func HalfWord(op int, from, to Word) Word {
	if op&HalfCrosses != 0 {
		from = from<<18 | from>>18
	}
	half := LeftMask >> (op & HalfToRight / HalfToRight * 18)
	from &= half
	if op&HalfFill != FillKeep {
		to = 0
		if op&FillOnes != 0 && (op&FillZeros == 0 || from > half>>1&half) {
			to = WordMask
		}
	}
	return from | to&^half
}

// Masked changes the bits of w that a test has selected.
func Masked(op int, w, mask Word) Word {
	switch op & TestChange {
	case TestZeros:
		return w &^ mask
	case TestComplements:
		return w ^ mask
	case TestOnes:
		return w | mask
	}
	return w
}
