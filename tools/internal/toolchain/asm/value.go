package asm

import (
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/toolchain/rel"
)

// A value is a word, plus some multiple of the program's origin, plus for each half at most one
// symbol of another program. Whatever cannot be put so is left to the linker: see polish.go.
type value struct {
	n       cpu.Word
	rel     int64     // the multiple: 1 moves the right half, relLeft the left
	high    int64     // the part of that multiple that is of the high segment's origin
	ext     [2]string // left, right: each a symbol or an expression for the linker
	whole   string    // an expression for the linker, in place of all those
	fills   bool      // the external of the right half is to be added to the whole word
	unknown bool      // it has a symbol that is not defined yet
}

const relLeft = 1 << 18

func number(n int64) value { return value{n: cpu.FromInt(n)} }

func (v value) external() bool { return v.ext != [2]string{} || v.whole != "" }

// foreign reports whether the value has a symbol of another program.
func (v value) foreign() bool {
	is := func(ext string) bool { return ext != "" && !strings.HasPrefix(ext, sectionPrefix) }
	return v.whole != "" || is(v.ext[0]) || is(v.ext[1])
}

// filling returns an expression that is all of a word. If it is an external plus a number, it has the external's left half too.
func (v value) filling() value {
	if v.whole == "" && v.foreign() && v.rel == 0 && v.ext[0] == "" && max(v.n.Int(), -v.n.Int()) <= cpu.HalfMask && !isExpression(v.ext[1]) {
		v.fills = true
	}
	return v
}

func (v value) absolute() bool { return v.rel == 0 && v.high == 0 && !v.external() }

// regular reports whether each half is absolute, or moves with one segment.
func (v value) regular() bool { return v.whole == "" && v.rel&^(relLeft|1) == 0 && v.high&^v.rel == 0 }

func (v value) relWord() rel.Word {
	return rel.Word{Word: v.n, RelLeft: v.rel&relLeft != 0, RelRight: v.rel&1 != 0}
}

// swapped exchanges the halves.
func (v value) swapped() value {
	if !v.regular() {
		return sum(combine('_', v, number(18)), combine('_', v, number(-18)), 1)
	}
	swap := func(multiple int64) int64 { return multiple&1*relLeft + multiple/relLeft }
	return value{n: v.n.Swap(), rel: swap(v.rel), high: swap(v.high), ext: [2]string{v.ext[1], v.ext[0]}, unknown: v.unknown}
}

// rightHalf drops the left half.
func (v value) rightHalf() value {
	if !v.regular() {
		return value{ext: [2]string{1: v.polish()}, unknown: v.unknown}
	}
	return value{n: cpu.Word(v.n.Right()), rel: v.rel & 1, high: v.high & 1, ext: [2]string{1: v.ext[1]}, unknown: v.unknown}
}

// halves returns left,,right.
func halves(left, right value) value { return sum(left.rightHalf().swapped(), right.rightHalf(), 1) }

// sum returns x + sign*y.
func sum(x, y value, sign int64) value {
	simple, ext := x.whole == "" && y.whole == "", x.ext
	for side, name := range y.ext {
		switch {
		case name == "":
		case sign < 0 && ext[side] == name:
			ext[side] = ""
		case sign < 0 || ext[side] != "":
			simple = false
		default:
			ext[side] = name
		}
	}
	switch {
	case y == value{}:
		return x
	case !simple && sign < 0:
		return deferred('-', x, y)
	case !simple:
		return deferred('+', x, y)
	}
	n := (x.n + cpu.Word(sign)*y.n) & cpu.WordMask
	return value{n: n, rel: x.rel + sign*y.rel, high: x.high + sign*y.high, ext: ext, unknown: x.unknown || y.unknown}
}

// sumOfHalves adds without a carry from the right half to the left.
func sumOfHalves(x, y value) value {
	if y.rightHalf() != (value{}) && x.rightHalf() != (value{}) || x.n.Right()+y.n.Right() > cpu.HalfMask {
		return halves(sum(x.swapped().rightHalf(), y.swapped().rightHalf(), 1), sum(x.rightHalf(), y.rightHalf(), 1))
	}
	return sum(x, y, 1)
}

// plain returns a value that must not depend on where programs are loaded.
func (a *assembler) plain(v value) int64 {
	if (v.rel != 0 || v.external()) && !v.unknown {
		a.complain("a relocatable or external value cannot be used here")
	}
	return v.n.Int()
}

// product is what IMUL gives: the low 35 bits, and the sign of the long product.
func product(x, y cpu.Word) cpu.Word {
	low := x * y & cpu.WordMask &^ cpu.SignBit
	if x != 0 && y != 0 && x.Negative() != y.Negative() || x == cpu.SignBit && y == cpu.SignBit {
		low |= cpu.SignBit
	}
	return low
}

// occupied returns the bits of a regular value that may be ones.
func (v value) occupied() cpu.Word {
	bits := v.n
	if v.rel&1 != 0 || v.ext[1] != "" {
		bits |= cpu.HalfMask
	}
	if v.rel&relLeft != 0 || v.ext[0] != "" {
		bits |= cpu.HalfMask << 18
	}
	return bits
}

// combine applies a binary operator other than + and -. Exclusive or is "^", and a shift is "_".
func combine(op byte, x, y value) value {
	v := value{unknown: x.unknown || y.unknown}
	if !x.absolute() || !y.absolute() {
		v = combineMoving(op, x, y)
		v.unknown = x.unknown || y.unknown
		return v
	}
	switch op {
	case '_':
		v.n = x.n << max(y.n.Int(), 0) >> max(-y.n.Int(), 0) & cpu.WordMask
	case '&':
		v.n = x.n & y.n
	case '!':
		v.n = x.n | y.n
	case '^':
		v.n = x.n ^ y.n
	case '*':
		v.n = product(x.n, y.n)
	case '/':
		if y.n != 0 {
			v.n = cpu.FromInt(x.n.Int() / y.n.Int())
		}
	}
	return v
}

// combineMoving is combine for operands that depend on where programs are loaded.
func combineMoving(op byte, x, y value) value {
	is := func(n int64) bool { return y.absolute() && y.n.Int() == n }
	switch {
	case op == '_' && is(0), op == '*' && is(1), op == '/' && is(1):
		return x
	case op == '_' && is(18), op == '*' && is(relLeft):
		return x.rightHalf().swapped()
	case op == '_' && is(-18) && x.regular():
		return x.swapped().rightHalf()
	case op == '&' && is(cpu.HalfMask):
		return x.rightHalf()
	case op == '*' && !x.external() && !y.external() && (x.absolute() || y.absolute()):
		return value{n: product(x.n, y.n), rel: x.rel*y.n.Int() + y.rel*x.n.Int(), high: x.high*y.n.Int() + y.high*x.n.Int()}
	case op == '!' && x.regular() && y.regular() && x.occupied()&y.occupied() == 0:
		return sum(x, y, 1)
	}
	v := deferred(op, x, y)
	v.n = combine(op, value{n: x.n}, value{n: y.n}).n // a conditional tests this
	return v
}
