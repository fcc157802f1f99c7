//go:build !js

package native

import (
	"math/rand/v2"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// TestChangesUnderLinks runs for long enough that traces wait, are installed and are joined,
// as they are for a real program. Now and then one of its instructions is changed.
func TestChangesUnderLinks(t *testing.T) {
	const routines, firstRoutine, stack = 12, 0o200, 0o17
	plain, fast, r := smallCPU(), eagerCPU(t), rand.New(rand.NewPCG(5, 40))
	fast.native.eager = false
	fast.SetSegments(1024, 0, 0, false)
	write := func(a int, op, ac, e int) {
		for _, c := range []*testCPU{plain, fast} {
			c.Write(ka10.Addr(a), ka10.Instruction(op, ac, ka10.Addr(e)))
		}
	}
	for i := range routines { // each is called or not by a bit of a count
		at := firstRoutine + 4*i
		write(programStart+2*i, ka10.OpTRN+ka10.IfE, 1, 1<<i)
		write(programStart+2*i+1, ka10.OpPUSHJ, stack, at)
		write(at, ka10.OpADD+ka10.Immediate, 2+i, 1)
		write(at+1, ka10.OpPOPJ, stack, 0)
	}
	write(programStart+2*routines, ka10.OpAOJ+ka10.Always, 1, programStart)
	for _, c := range []*testCPU{plain, fast} {
		c.Words()[stack], c.PC, c.Flags = ka10.Halves(0o777700, 0o400), programStart, 0
	}
	reopened := 0
	for round := range 200 {
		budget := 1 + r.IntN(100_000)
		if want, got := state(plain, plain.steps(budget)), state(fast, fast.Run(budget)); got != want || differences(plain, fast) != "" {
			t.Fatalf("round %d:\nstep:   %s\nengine: %s%s", round, want, got, differences(plain, fast))
		}
		if round%20 == 19 {
			patched := len(fast.native.code.(*codeCache).links.patched)
			write(firstRoutine+4*r.IntN(routines), ka10.OpADD+ka10.Immediate, 2+r.IntN(routines), round)
			fast.native.invalidate()
			reopened += patched - len(fast.native.code.(*codeCache).links.patched)
		}
	}
	if reopened == 0 {
		t.Error("no trace that had been jumped to was dropped")
	}
}
