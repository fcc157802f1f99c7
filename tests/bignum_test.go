package tests

import (
	"fmt"
	"math/big"
	"math/rand"
	"strings"
	"testing"
)

// Big integers agree with Go's, above all near the sizes of a digit and of a word.
func TestBigIntegers(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	draw := func() *big.Int {
		n := new(big.Int).Lsh(big.NewInt(1), []uint{16, 32, 35, 48, 150}[r.Intn(5)])
		if r.Intn(2) == 0 {
			n.Rand(r, n)
		}
		n.Add(n, big.NewInt(r.Int63n(3)-1))
		return n.Mul(n, big.NewInt(1-2*r.Int63n(2)))
	}
	program, want := "(DECIMAL) (BIGINIT) (SETQ *NOPOINT T) (LINELENGTH 10000)\n", []string{}
	for range 300 {
		x, y := draw(), draw()
		if y.Sign() == 0 {
			continue
		}
		program += fmt.Sprintf("(MAPC (FUNCTION (LAMBDA (F) (PRINT (EVAL (LIST F %v %v))))) @(PLUS DIFFERENCE TIMES QUOTIENT REMAINDER GCD))\n", x, y)
		for _, op := range []func(z, x, y *big.Int) *big.Int{(*big.Int).Add, (*big.Int).Sub, (*big.Int).Mul, (*big.Int).Quo, (*big.Int).Rem} {
			want = append(want, op(new(big.Int), x, y).String())
		}
		want = append(want, new(big.Int).GCD(nil, nil, x, y).String())
	}
	f := newFolder(t)
	got := strings.Fields(f.run("", "exec", f.write("big.lsp", program)))
	if len(got) != len(want) {
		t.Fatalf("%d results, and not %d", len(got), len(want))
	}
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("result %d is %s, and not %s", i, got[i], want[i])
		}
	}
}
