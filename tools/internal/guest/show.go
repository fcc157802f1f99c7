package guest

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"pdp10/cpu"
)

// Show returns an object as an S-expression, cut off at width characters.
func (p *Program) Show(a cpu.Addr, width int) string {
	var s strings.Builder
	p.show(&s, a, width)
	if runes := []rune(s.String()); len(runes) > width {
		return string(runes[:max(width-1, 0)]) + "…"
	}
	return s.String()
}

// FollowBase makes Show write integers in the radix in which the program would now print them.
func (p *Program) FollowBase() {
	base, _ := p.Value(p.Atom("BASE"))
	p.Octal = base == inumZero+8
}

func (p *Program) show(s *strings.Builder, a cpu.Addr, width int) {
	const longestRune = 4
	if !p.IsPair(a) {
		s.WriteString(p.showAtom(a))
		return
	}
	for separator := "("; p.IsPair(a) && s.Len() <= longestRune*width; separator, a = " ", p.Cdr(a) {
		s.WriteString(separator)
		p.show(s, p.Car(a), width)
	}
	if a != 0 && !p.IsPair(a) {
		s.WriteString(" . " + p.showAtom(a))
	}
	s.WriteString(")")
}

func (p *Program) showAtom(a cpu.Addr) string {
	if IsInum(a) {
		return p.showInteger(int64(a) - inumZero)
	}
	word := p.c.Read(p.Cdr(p.Cdr(a)))
	switch p.Name(p.Car(p.Cdr(a))) {
	case "FIXNUM":
		if n := p.bigInteger(p.Cdr(p.Cdr(a))); n != nil && p.Octal {
			return n.Text(8)
		} else if n != nil {
			return n.String()
		}
		return p.showInteger(word.Int())
	case "FLONUM":
		return showReal(word)
	}
	if name := p.Name(a); name != "" {
		return name
	}
	return fmt.Sprintf("#%o", a)
}

// OffersBigIntegers reports whether the image can load big integers, and has not done so.
func (p *Program) OffersBigIntegers() bool {
	loaded, defined := p.Value(p.Atom("*BIG"))
	return p.Atom("*BIG") != 0 && defined && loaded == 0
}

// bigInteger returns the value of a FIXNUM's word if it is really the pair that lisp16/kernel/big.mac describes, or nil.
func (p *Program) bigInteger(a cpu.Addr) *big.Int {
	const digitBits = 16
	sign := p.Car(a)
	if sign != inumZero-1 && sign != p.Atom("T") || !p.IsPair(p.Cdr(a)) || p.Atom("*BIG") == 0 || p.OffersBigIntegers() {
		return nil
	}
	n := new(big.Int)
	for _, digit := range slices.Backward(p.Elements(p.Cdr(a))) {
		n.Lsh(n, digitBits).Add(n, big.NewInt(int64(digit)-inumZero))
	}
	if sign == inumZero-1 {
		n.Neg(n)
	}
	return n
}

func (p *Program) showInteger(n int64) string {
	if p.Octal {
		return fmt.Sprintf("%o", n)
	}
	return fmt.Sprint(n)
}

// showReal writes a floating-point number so that LISP could read it.
func showReal(w cpu.Word) string {
	const fractionBits, excess = 27, 0o200
	size := max(w.Int(), -w.Int())
	value := math.Ldexp(float64(size&(1<<fractionBits-1)), int(size>>fractionBits)-excess-fractionBits)
	digits, exponent, scaled := strings.Cut(fmt.Sprintf("%.8G", math.Copysign(value, float64(w.Int()))), "E")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if !scaled {
		return digits
	}
	return digits + "E" + strings.NewReplacer("+0", "", "+", "", "-0", "-").Replace(exponent)
}
