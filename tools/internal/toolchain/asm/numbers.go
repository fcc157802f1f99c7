package asm

import (
	"math/big"
	"strconv"
	"strings"

	"pdp10/cpu"
)

// number = digits ["K" | "M" | "G"] | decimal. With a point, it is floating.
func (a *assembler) number() value {
	digits := a.while(isDigit)
	if a.peek() == '.' {
		return value{n: a.float(a.decimal(digits))}
	}
	if i := strings.IndexByte("kmg", a.peek()|0x20); i >= 0 {
		a.next()
		digits += strings.Repeat("000", i+1)
	}
	radix := a.radix
	if len(digits) == 1 {
		radix = 10
	}
	n, err := strconv.ParseUint(digits, radix, 64)
	if err != nil || n > uint64(cpu.WordMask) {
		a.complain("%s is not a number of 36 bits in radix %d", digits, radix)
	}
	return value{n: cpu.Word(n) & cpu.WordMask}
}

// decimal reads the rest of digits "." digits ["E" exponent]. It returns the digits on each side of the point.
func (a *assembler) decimal(digits string) (whole, fraction string) {
	const maxExponent = 100
	point := len(digits)
	a.takeAdjacent('.')
	digits += a.while(isDigit)
	if a.peek()|0x20 == 'e' {
		a.next()
		point += int(min(max(a.plain(a.inRadix(10, a.term)), -maxExponent), maxExponent))
	}
	digits = strings.Repeat("0", max(-point, 0)) + digits + strings.Repeat("0", max(point-len(digits), 0))
	return digits[:max(point, 0)], digits[max(point, 0):]
}

// float rounds after each digit, as DEC's assembler does, since that decides the last bit.
func (a *assembler) float(whole, fraction string) cpu.Word {
	const fractionBits, excess = 27, 0o200
	rounded := func() *big.Float { return new(big.Float).SetPrec(fractionBits).SetMode(big.ToNearestAway) }
	digit := func(c byte) *big.Float { return big.NewFloat(float64(c - '0')) }
	f, part, ten := rounded(), rounded(), big.NewFloat(10)
	for _, c := range []byte(whole) {
		f.Add(f.Mul(f, ten), digit(c))
	}
	for i := len(fraction) - 1; i >= 0; i-- {
		part.Quo(part.Add(part, digit(fraction[i])), ten)
	}
	if f.Add(f, part).Sign() == 0 {
		return 0
	}
	exponent := f.MantExp(f)
	if exponent < -excess || exponent >= excess {
		a.complain("the floating-point number is out of range")
		return 0
	}
	bits, _ := f.SetMantExp(f, fractionBits).Uint64()
	return cpu.Word(exponent+excess)<<fractionBits | cpu.Word(bits)
}

// fixedPoint reads what follows "^F": a decimal number, and "B" with the bit that its point follows.
func (a *assembler) fixedPoint() value {
	whole, fraction := a.decimal(a.while(isDigit))
	n, _ := new(big.Int).SetString("0"+whole+fraction, 10)
	if a.peek()|0x20 == 'b' {
		a.next()
		n.Lsh(n, uint(min(max(35-a.plain(a.inRadix(10, a.term)), 0), 72)))
	}
	n.Quo(n, new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(fraction))), nil))
	return value{n: cpu.Word(n.Uint64()) & cpu.WordMask}
}
