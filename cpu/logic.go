package cpu

// holds reports whether a and b stand as the condition in op asks.
func holds(op int, a, b int64) bool {
	return (op&ifL != 0 && a < b || op&ifE != 0 && a == b) != (op&always != 0)
}

// stepOf returns what AOJ, AOS, SOJ or SOS adds: one, or minus one.
func stepOf(op int) Word {
	if op < opSOJ {
		return 1
	}
	return WordMask
}

// carryFlags gives the flags for the carries out of bit 0 and bit 1.
var carryFlags = [4]uint32{0, Overflow | Carry1, Overflow | Carry0, Carry0 | Carry1}

// add returns a + b + carry and the flags that it sets. To subtract b is to
// add its complement and one.
func add(a, b, carry Word) (Word, uint32) {
	sum := a + b + carry
	return sum & WordMask, carryFlags[(a^b^sum)>>35&3]
}

// boolean applies the truth table of op to each pair of bits.
func boolean(op int, ac, m Word) Word {
	t := Word(op)
	return (-(t>>2&1)&ac&m | -(t>>3&1)&^ac&m | -(t>>4&1)&ac&^m | -(t>>5&1)&^(ac|m)) & WordMask
}

// halfWord moves a half of from into a half of to.
func halfWord(op int, from, to Word) Word {
	if op&halfCrosses != 0 {
		from = from<<18 | from>>18
	}
	half := leftMask >> (op & halfToRight / halfToRight * 18)
	from &= half
	if op&halfFill != fillKeep {
		to = 0
		if op&fillOnes != 0 && (op&fillZeros == 0 || from > half>>1&half) {
			to = WordMask
		}
	}
	return from | to&^half
}

// masked changes the bits of w that a test has selected.
func masked(op int, w, mask Word) Word {
	switch op & testChange {
	case testZeros:
		return w &^ mask
	case testComplements:
		return w ^ mask
	case testOnes:
		return w | mask
	}
	return w
}
