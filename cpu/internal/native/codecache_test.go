//go:build !js

package native

import (
	"errors"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// runsLikeStep runs a long loop, which needs many traces, on the engine and by Step, and compares the two.
func runsLikeStep(t *testing.T, fast *testCPU) {
	t.Helper()
	const tests, rounds = 100, 40
	plain := smallCPU()
	for _, c := range []*testCPU{plain, fast} {
		c.SetSegments(1024, 0, 0, false)
		for i := range ka10.Addr(tests) {
			c.Write(programStart+2*i, ka10.Instruction(ka10.OpTRN+ka10.IfE, 1, 1<<(i%9)))
			c.Write(programStart+2*i+1, ka10.Instruction(ka10.OpADD+ka10.Immediate, 2+int(i%8), i))
		}
		c.Write(programStart+2*tests, ka10.Instruction(ka10.OpAOJ+ka10.Always, 1, programStart))
		c.PC, c.Flags = programStart, 0
	}
	for round := range rounds {
		want, got := state(plain, plain.steps(2000)), state(fast, fast.Run(2000))
		if got != want || differences(plain, fast) != "" {
			t.Fatalf("round %d:\nstep:   %s\nengine: %s%s", round, want, got, differences(plain, fast))
		}
	}
}

func replace[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}

func TestFullCodeCacheIsEmptiedAndUsedAgain(t *testing.T) {
	replace(t, &codeCacheSize, 32<<10)
	fast, emptied := eagerCPU(t), -1 // the first time is not because it is full
	replace(t, &protect, func(pages []byte, executable bool) error {
		if !executable && fast.native.code.(*codeCache).used == 0 {
			emptied++
		}
		return setExecutable(pages, executable)
	})
	runsLikeStep(t, fast)
	if emptied < 2 || fast.native.host == nil {
		t.Errorf("the cache was emptied %d times, and the engine's host is %v", emptied, fast.native.host)
	}
}

// The system may refuse from the start, as a hardened runtime does, or only later.
func TestRefusedExecutableMemoryFallsBackToTheInterpreter(t *testing.T) {
	for _, allowed := range []int{0, 1, 2, 3, 10, 25} {
		fast, granted := eagerCPU(t), 0
		replace(t, &protect, func(pages []byte, executable bool) error {
			if executable && granted == allowed {
				return errors.New("permission denied")
			} else if executable {
				granted++
			}
			return setExecutable(pages, executable)
		})
		runsLikeStep(t, fast)
		if fast.native.host != nil {
			t.Errorf("the engine goes on after a refusal that came after %d grants", allowed)
		}
	}
}
