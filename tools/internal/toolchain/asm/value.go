package asm

import (
	"pdp10/cpu"
	"pdp10/tools/internal/toolchain/rel"
)

// A value is a word, plus some multiple of the program's origin, plus for each
// half at most one symbol of another program.
type value struct {
	n       cpu.Word
	rel     int64     // the multiple: 1 moves the right half, relLeft the left
	ext     [2]string // left, right
	unknown bool      // it has a symbol that is not defined yet
}

const relLeft = 1 << 18

func number(n int64) value { return value{n: cpu.FromInt(n)} }

func (v value) external() bool { return v.ext != [2]string{} }

func (v value) absolute() bool { return v.rel == 0 && !v.external() }

func (v value) relWord() rel.Word {
	return rel.Word{Word: v.n, RelLeft: v.rel&relLeft != 0, RelRight: v.rel&1 != 0}
}

// swapped exchanges the halves.
func (v value) swapped() value {
	right := v.rel << 46 >> 46
	return value{v.n.Swap(), right<<18 + (v.rel-right)>>18, [2]string{v.ext[1], v.ext[0]}, v.unknown}
}

// rightHalf drops the left half.
func (v value) rightHalf() value {
	return value{cpu.Word(v.n.Right()), v.rel << 46 >> 46, [2]string{1: v.ext[1]}, v.unknown}
}

// halves returns left,,right.
func (a *assembler) halves(left, right value) value {
	return a.sum(left.rightHalf().swapped(), right.rightHalf(), 1)
}

// sum returns x + sign*y.
func (a *assembler) sum(x, y value, sign int64) value {
	for side, name := range y.ext {
		switch {
		case name == "":
		case sign < 0 && x.ext[side] == name:
			x.ext[side] = ""
		case sign < 0 || x.ext[side] != "":
			a.complain("the external %s may only have a number added to it", name)
		default:
			x.ext[side] = name
		}
	}
	return value{(x.n + cpu.Word(sign)*y.n) & cpu.WordMask, x.rel + sign*y.rel, x.ext, x.unknown || y.unknown}
}

// sumOfHalves adds without a carry from the right half to the left.
func (a *assembler) sumOfHalves(x, y value) value {
	v := a.sum(x, y, 1)
	v.n = cpu.Halves(x.n.Left()+y.n.Left(), x.n.Right()+y.n.Right())
	return v
}

// plain returns a value that must not depend on where programs are loaded.
func (a *assembler) plain(v value) int64 {
	if !v.absolute() && !v.unknown {
		a.complain("a relocatable or external value cannot be used here")
	}
	return v.n.Int()
}

// shifted moves a value left, or right if the count is negative.
func (a *assembler) shifted(v value, count int64) value {
	if !v.absolute() && count == 0 {
		return v
	} else if !v.absolute() && count == 18 {
		return v.rightHalf().swapped()
	}
	n := cpu.FromInt(a.plain(v))
	return value{n: n << max(count, 0) >> max(-count, 0) & cpu.WordMask, unknown: v.unknown}
}

// product is what IMUL gives: the low 35 bits, and the sign of the long product.
func product(x, y cpu.Word) cpu.Word {
	low := x * y & cpu.WordMask &^ cpu.SignBit
	if x != 0 && y != 0 && x.Negative() != y.Negative() || x == cpu.SignBit && y == cpu.SignBit {
		low |= cpu.SignBit
	}
	return low
}

// combine applies a binary operator other than + and -. Exclusive or is "^".
func (a *assembler) combine(op byte, x, y value) value {
	v := value{unknown: x.unknown || y.unknown}
	switch {
	case op == '_':
		x.unknown = v.unknown
		return a.shifted(x, a.plain(y))
	case op == '*' && !x.external() && !y.external() && (x.rel == 0 || y.rel == 0):
		v.n, v.rel = product(x.n, y.n), x.rel*y.n.Int()+y.rel*x.n.Int()
	case op == '!' && x.n&y.n == 0:
		return a.sum(x, y, 1)
	case op == '&' && y.absolute() && y.n == cpu.HalfMask:
		return x.rightHalf()
	case op == '&':
		v.n = cpu.FromInt(a.plain(x) & a.plain(y))
	case op == '!':
		v.n = cpu.FromInt(a.plain(x) | a.plain(y))
	case op == '^':
		v.n = cpu.FromInt(a.plain(x) ^ a.plain(y))
	case op == '*':
		v.n = cpu.FromInt(a.plain(x) * a.plain(y))
	case y.n != 0:
		v.n = cpu.FromInt(a.plain(x) / a.plain(y))
	case !v.unknown:
		a.complain("division by zero")
	}
	return v
}
