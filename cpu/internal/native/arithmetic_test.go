package native

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"pdp10/cpu/internal/ka10"
)

var anyWord = rapid.Map(rapid.Int64Range(-1<<35, 1<<35-1), ka10.FromInt)

// operate runs op with x in accumulator 1, low in 2 and y in core.
func (c *testCPU) operate(op int, x, low, y ka10.Word) (ka10.Word, ka10.Word) {
	for a, w := range map[ka10.Addr]ka10.Word{1: x, 2: low, 0o100: y, 0o101: ka10.Instruction(op, 1, 0o100)} {
		c.Write(a, w)
	}
	c.PC, c.Flags = 0o101, 0
	c.Run(1)
	return c.Read(1), c.Read(2)
}

func smallCPU() *testCPU {
	c := newCPU()
	c.SetSegments(1024, 0, 0, false)
	return c
}

func TestFixedPoint(t *testing.T) {
	c := smallCPU()
	rapid.Check(t, func(t *rapid.T) {
		x, y := anyWord.Draw(t, "x"), anyWord.Draw(t, "y")
		for op, exact := range map[int]int64{ka10.OpADD: x.Int() + y.Int(), ka10.OpSUB: x.Int() - y.Int()} {
			if got, _ := c.operate(op, x, 0, y); got != ka10.FromInt(exact) || (c.Flags&ka10.Overflow != 0) != (got.Int() != exact) {
				t.Fatalf("opcode %o gives %v, flags %o", op, got, c.Flags)
			}
		}
		if x == ka10.SignBit || y == 0 {
			return
		}
		if q, r := c.operate(ka10.OpIDIV, x, 0, y); q.Int() != x.Int()/y.Int() || r.Int() != x.Int()%y.Int() {
			t.Fatalf("IDIV gives %v and %v", q, r)
		}
		high, low := c.operate(ka10.OpMUL, x, 0, y)
		got := new(big.Int).Lsh(big.NewInt(high.Int()), 35)
		if got.Add(got, big.NewInt(int64(low&ka10.Magnitude))).Cmp(new(big.Int).Mul(big.NewInt(x.Int()), big.NewInt(y.Int()))) != 0 {
			t.Fatalf("MUL gives %v", got)
		}
		if q, r := c.operate(ka10.OpDIV, high, low, y); q != x || r != 0 {
			t.Fatalf("DIV of the product gives %v and %v", q, r)
		}
	})
}

// anyFloat is normalised, and of a size at which no bit is lost in lining two up.
var anyFloat = rapid.Custom(func(t *rapid.T) ka10.Word {
	w := ka10.Word(rapid.IntRange(0o163, 0o215).Draw(t, "exponent"))<<27 | ka10.Word(rapid.IntRange(1<<26, 1<<27-1).Draw(t, "fraction"))
	return w.NegatedIf(rapid.Bool().Draw(t, "negative"))
})

func floatValue(w ka10.Word) *big.Float {
	size := ka10.Abs(w.Int())
	return big.NewFloat(math.Copysign(math.Ldexp(float64(size&(1<<27-1)), int(size>>27)-0o200-27), float64(w.Int())))
}

// The rounded forms give the nearest number, and a tie goes away from zero.
// The last place may be wrong in a quotient, and in a result just above a
// negative power of two: the normaliser looks at the first word alone.
func TestFloatingPoint(t *testing.T) {
	c := smallCPU()
	rapid.Check(t, func(t *rapid.T) {
		x, y := anyFloat.Draw(t, "x"), anyFloat.Draw(t, "y")
		for i, exactly := range []func(z, x, y *big.Float) *big.Float{(*big.Float).Add, (*big.Float).Sub, (*big.Float).Mul, (*big.Float).Quo} {
			op := ka10.OpFAD + 8*i + ka10.Rounded
			want, _ := exactly(new(big.Float).SetPrec(27).SetMode(big.ToNearestAway), floatValue(x), floatValue(y)).Float64()
			w, _ := c.operate(op, x, 0, y)
			fraction, _ := math.Frexp(want)
			loose := i == 3 || fraction < -1+0x1p-25
			if got, _ := floatValue(w).Float64(); got != want && (!loose || math.Abs(got/want-1) > 0x1p-26) {
				t.Fatalf("opcode %o gives %v, not %v", op, got, want)
			}
		}
	})
}
