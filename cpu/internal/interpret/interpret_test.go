package interpret

import (
	"math/rand/v2"
	"os/exec"
	"regexp"
	"slices"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// A single call in runLoop would make Go keep the loop's state in memory instead of registers.
func TestSprintMakesNoCalls(t *testing.T) {
	out, err := exec.Command("go", "build", "-gcflags=-S", ".").CombinedOutput()
	if _, missing := err.(*exec.Error); missing {
		t.Skip("there is no compiler")
	}
	calls := regexp.MustCompile(`loop_gen\.go:\d+\)\s+CALL\s+(\S+)`).FindAllSubmatch(out, -1)
	if len(calls) == 0 {
		t.Fatalf("the listing lacks even the calls of the runtime: %v", err)
	}
	for _, call := range calls {
		if !regexp.MustCompile(`^runtime\.(panic|morestack)`).Match(call[1]) {
			t.Errorf("runLoop calls %s", call[1])
		}
	}
}

const (
	core  = 0o100
	start = 0o70 // of the program; data is before it
)

// likelyWord is often what a template's ordinary case needs, or just beyond that.
func likelyWord(r *rand.Rand) ka10.Word {
	any := ka10.Word(r.Uint64()) & ka10.WordMask
	small := any >> r.IntN(37)
	float := ka10.Word(ka10.Excess-20+r.IntN(40))<<ka10.FractionBits | ka10.HalfFraction | any&ka10.FractionMask&(ka10.WordMask<<r.IntN(27))
	address := ka10.Word(r.IntN(start))
	return []ka10.Word{any, small, small, small.Neg(), float, float, float.Neg(), address, address, ka10.Halves(ka10.Addr(r.IntN(5)-2), address.Right()),
		ka10.Word(r.IntN(40))<<30 | ka10.Word(r.IntN(40))<<24 | ka10.Word(r.IntN(2)*r.IntN(16))<<18 | address,
		(ka10.SignBit*ka10.Word(r.IntN(2)) + ka10.Word(r.IntN(3)) - 1) & ka10.WordMask}[r.IntN(12)]
}

// TestEachFormAgreesWithStep runs every opcode with each kind of address: from core, by XCT, and from an accumulator.
func TestEachFormAgreesWithStep(t *testing.T) {
	plain, fast := new(ka10.Machine), new(ka10.Machine)
	both := []*ka10.Machine{plain, fast}
	for _, c := range both {
		c.Init()
		c.SetSegments(core, 0, 0, false)
	}
	n, r, tried := New(fast), rand.New(rand.NewPCG(3, 36)), []form{unknown, resume}
	rounds := 1000
	if testing.Short() {
		rounds = 300
	}
	for op := range ka10.OpIO {
		for range rounds {
			w := ka10.Instruction(op, r.IntN(16), ka10.Addr([]int{r.IntN(16), r.IntN(start), -r.IntN(40)}[r.IntN(3)]))
			w |= []ka10.Word{0, 0, ka10.Word(r.IntN(16)) << 18, ka10.IndirectBit}[r.IntN(4)]
			var words [core]ka10.Word
			for a := range start {
				words[a] = likelyWord(r)
			}
			words[start], words[start+1] = w, ka10.Instruction(ka10.OpXCT, 0, start)
			pc := []ka10.Addr{start, start, start + 1, ka10.Addr(r.IntN(16))}[r.IntN(4)]
			if pc < start {
				words[pc] = w
			}
			for _, c := range both {
				for a, w := range words {
					c.Write(ka10.Addr(a), w)
				}
				c.PC, c.Flags = pc, 0
			}
			var d ka10.Decoded
			if d.Decode(w); !slices.Contains(tried, formOf(&d)) {
				tried = append(tried, formOf(&d))
			}
			want, got := plain.Step(), n.Run(1)
			if got != want || fast.PCWord() != plain.PCWord() || fast.Time != plain.Time || fast.Instructions != plain.Instructions ||
				[core]ka10.Word(fast.Words()[:]) != [core]ka10.Word(plain.Words()[:]) {
				t.Fatalf("%v at %o, with %v:\nstep:   %d %v %d ns %v\nsprint: %d %v %d ns %v", w, pc, words[:start],
					want, plain.PCWord(), plain.Time, plain.Words()[:start], got, fast.PCWord(), fast.Time, fast.Words()[:start])
			}
		}
	}
	if len(tried) != int(formCount) {
		t.Errorf("of %d forms, only these have an opcode: %v", formCount, slices.Sorted(slices.Values(tried)))
	}
}

// TestYield is how the native engine gets the machine back: at a jump, and not before its time.
func TestYield(t *testing.T) {
	for _, budget := range []int{100, maxBudget, maxBudget + 1, 1 << 20} {
		c := new(ka10.Machine)
		c.Init()
		c.SetSegments(core, 0, 0, false)
		for i, op := range []int{ka10.OpMOVE, ka10.OpIBP, ka10.OpMOVE, ka10.OpJRST} {
			c.Write(ka10.Addr(start+i), ka10.Instruction(op, 0, ka10.Addr(start*(i/3))))
		}
		c.PC = start
		if stop := New(c).RunUntil(budget, budget-9); stop != ka10.BudgetSpent || c.Instructions != 12 || c.PC != start {
			t.Errorf("with %d to run: stop %d at %o, after %d", budget, stop, c.PC, c.Instructions)
		}
	}
}
