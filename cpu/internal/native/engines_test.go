package native

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pdp10/cpu/internal/ka10"
)

// A testCPU is a machine with an engine, which may not have been started.
type testCPU struct {
	*ka10.Machine
	native *Engine
}

func newCPU() *testCPU {
	c, engine := New()
	return &testCPU{c, engine}
}

func (c *testCPU) Run(budget int) ka10.Stop { return c.native.Run(budget) }

// eagerCPU has the native engine, set to translate whatever it meets.
func eagerCPU(t testing.TB) *testCPU {
	c := newCPU()
	if !c.native.Start() {
		t.Skip("this host has no native engine")
	}
	c.native.eager = true
	t.Cleanup(c.native.Stop)
	return c
}

// stepOnce runs one instruction. It runs once to be decoded or translated,
// and then, from the same state, in the engine's own way.
func stepOnce(c *testCPU) {
	pc, flags, mem := c.PC, c.Flags, [vectorCore]ka10.Word(c.Words()[:])
	if c.native.host != nil {
		c.native.changes[pc] = 0
	}
	c.Run(1)
	for a, w := range mem {
		if c.Words()[a] != w {
			c.Write(ka10.Addr(a), w)
		}
	}
	if c.PC, c.Flags = pc, flags; c.native.host != nil {
		c.native.heat[pc] = 0
	}
	c.Run(1)
}

func onEachEngine(t *testing.T, f func(*testing.T, *testCPU)) {
	for name, make := range map[string]func(testing.TB) *testCPU{"interpret": func(testing.TB) *testCPU { return newCPU() }, "native": eagerCPU} {
		t.Run(name, func(t *testing.T) {
			c := make(t)
			c.SetSegments(ka10.MemorySize, 0, 0, false)
			f(t, c)
		})
	}
}

const (
	programStart = 0o100
	programEnd   = 0o150
	randomCore   = 0o400
)

// randomWord is likely to be a useful address, pointer or count.
func randomWord(r *rand.Rand) ka10.Word {
	switch r.IntN(8) {
	case 0:
		return ka10.Word(r.Uint64()) & ka10.WordMask
	case 1:
		return []ka10.Word{0, 1, ka10.WordMask, ka10.SignBit, ka10.Magnitude, ka10.HalfMask, ka10.LeftMask, ka10.SignBit + 1}[r.IntN(8)]
	case 2:
		return ka10.Halves(ka10.Addr(-r.IntN(40)), ka10.Addr(0o200+r.IntN(0o100)))
	case 3:
		return ka10.Word(r.IntN(40))<<30 | ka10.Word(r.IntN(12))<<24 | ka10.Word(r.IntN(2)*r.IntN(16))<<18 | ka10.Word(r.IntN(randomCore))
	case 4:
		return ka10.FromInt(int64(r.IntN(40) - 20))
	}
	return ka10.Word(r.IntN(randomCore))
}

func randomInstruction(r *rand.Rand) ka10.Word {
	op := ka10.OpUFA + r.IntN(ka10.OpIO-ka10.OpUFA)
	if r.IntN(3) == 0 {
		op = []int{1, ka10.OpXCT, ka10.OpPUSH, ka10.OpPUSH, ka10.OpPOP, ka10.OpPUSHJ, ka10.OpPOPJ, ka10.OpJSR, ka10.OpJSP, ka10.OpJRST, ka10.OpJFCL, ka10.OpILDB, ka10.OpIDPB, ka10.OpLDB, ka10.OpDPB,
			ka10.OpIMUL, ka10.OpIDIV, ka10.OpASH, ka10.OpLSH, ka10.OpROT, ka10.OpLSHC, ka10.OpROTC, ka10.OpEXCH, ka10.OpAOBJN, ka10.OpSUB, ka10.OpMOVE, ka10.OpHRRZ, ka10.OpHLRZ, ka10.OpJFFO}[r.IntN(29)]
	}
	e := []int{r.IntN(ka10.Accumulators), programStart + r.IntN(programEnd-programStart), 0o200 + r.IntN(0o200), 0o200 + r.IntN(0o20), -r.IntN(4)}[r.IntN(5)]
	w := ka10.Instruction(op, r.IntN(ka10.Accumulators), ka10.Addr(e))
	if op >= ka10.OpPUSHJ && op <= ka10.OpPOPJ {
		w = ka10.Instruction(op, 0o14+r.IntN(2), ka10.Addr(e))
	}
	if e < 0 || r.IntN(5) == 0 {
		w |= ka10.Word(r.IntN(ka10.Accumulators)) << 18
	}
	if r.IntN(12) == 0 {
		w |= ka10.IndirectBit
	}
	return w
}

// TestEnginesAgree runs random programs, which jump, fault and change
// themselves, several times each with other data.
func TestEnginesAgree(t *testing.T) { onEachEngine(t, agreesWithStep) }

// steps is Run with no engine at all.
func (c *testCPU) steps(budget int) (stop ka10.Stop) {
	for ; budget > 0 && stop == ka10.BudgetSpent; budget-- {
		stop = c.Step()
	}
	return stop
}

func agreesWithStep(t *testing.T, fast *testCPU) {
	plain := newCPU()
	for a := range plain.Decodings() {
		plain.Decodings()[a].Op = ka10.OpComputed // so that it never uses the cache of decoded words
	}
	both := func(f func(*testCPU)) { f(plain); f(fast) }
	write := func(a ka10.Addr, w ka10.Word) { both(func(c *testCPU) { c.Write(a, w) }) }

	programs := 1500
	if testing.Short() {
		programs = 200
	}
	for seed := range uint64(programs) {
		r := rand.New(rand.NewPCG(seed, 10))
		if seed%50 == 0 { // with a high segment, and without
			both(func(c *testCPU) { c.SetSegments(randomCore, ka10.MemorySize-8, int(seed/50%2*8), true) })
		}
		if fast.native.host != nil {
			clear(fast.native.changes[:randomCore])
		}
		for a := ka10.Addr(programStart); a < programEnd; a++ {
			write(a, randomInstruction(r))
		}
		write(programEnd, ka10.Instruction(ka10.OpJRST, 0, programStart))
		write(ka10.UUOHandler, randomInstruction(r))
		traps := uint32(seed / 100 % 2 * ka10.Overflow)
		for round := range 30 {
			for a := range ka10.Addr(randomCore) {
				if a < ka10.Accumulators || a >= 0o200 && (round == 0 || r.IntN(4) == 0) {
					write(a, randomWord(r))
				}
			}
			write(0o14, ka10.Halves(ka10.Addr(-r.IntN(60)), ka10.Addr(0o300+r.IntN(0o20))))
			pc, budget := ka10.Addr(programStart+r.IntN(4)*8), 1+r.IntN(300)
			both(func(c *testCPU) { c.PC, c.Flags, c.Traps = pc, ka10.UserMode, traps })
			for range 6 {
				want, got := state(plain, plain.steps(budget)), state(fast, fast.Run(budget))
				if got != want || [randomCore]ka10.Word(plain.Words()[:]) != [randomCore]ka10.Word(fast.Words()[:]) {
					t.Fatalf("seed %d, round %d:\nstep:   %s\nengine: %s%s", seed, round, want, got, differences(plain, fast))
				}
				both(func(c *testCPU) { c.PC = programStart + (c.PC+1)%(programEnd-programStart) })
			}
		}
	}
}

func state(c *testCPU, stop ka10.Stop) string {
	where := c.Where
	if stop == ka10.BudgetSpent {
		where = 0
	}
	return fmt.Sprintf("stop %d at %o, PC %o, flags %o, %d instructions, %d ns", stop, where, c.PC, c.Flags, c.Instructions, c.Time)
}

func differences(a, b *testCPU) (s string) {
	for i := range randomCore {
		if a.Words()[i] != b.Words()[i] {
			s += fmt.Sprintf("\n%o: %v, %v", i, a.Words()[i], b.Words()[i])
		}
	}
	return s
}

// randomFloat is likely to be near others in size, and to have long runs of equal bits.
func randomFloat(r *rand.Rand) ka10.Word {
	fraction := []ka10.Word{ka10.Word(r.Uint64()), ka10.WordMask << r.IntN(28), 1 << r.IntN(28), ka10.Word(r.IntN(4))}[r.IntN(4)] & ka10.FractionMask
	if r.IntN(8) != 0 {
		fraction |= ka10.HalfFraction
	}
	exponent := []int{ka10.Excess + r.IntN(3), ka10.Excess - 40 + r.IntN(80), r.IntN(256), 0}[r.IntN(7)/2]
	w := ka10.Word(exponent)<<ka10.FractionBits | fraction
	return []ka10.Word{w, w.Neg(), w, w.Neg(), w ^ ka10.WordMask, 0}[r.IntN(6)]
}

// TestFloatsAgree gives each translation of a floating-point instruction many operands.
func TestFloatsAgree(t *testing.T) { onEachEngine(t, floatsAgree) }

func floatsAgree(t *testing.T, fast *testCPU) {
	plain, r := smallCPU(), rand.New(rand.NewPCG(1, 27))
	fast.SetSegments(1024, 0, 0, false)
	for op := ka10.OpFSC; op < ka10.OpMOVE; op = max(op+1, ka10.OpFAD) {
		for round := range 8 {
			w := ka10.Instruction(op, 1, 0o200) | 3<<18
			if op == ka10.OpFSC {
				w = ka10.Instruction(op, 1, ka10.Addr(r.IntN(512)-256))
			} else if op&7 == ka10.Rounded+ka10.Immediate && round < 4 { // a constant, and a power of two
				w = ka10.Instruction(op, 1, ka10.Addr(r.IntN(256)<<9|0o400))
			} else if op&7 == ka10.Rounded+ka10.Immediate {
				w = ka10.Instruction(op, 1, 0) | 2<<18
			}
			plain.Write(programStart, w)
			fast.Write(programStart, w)
			if fast.native.host != nil {
				clear(fast.native.changes[:randomCore])
			}
			for i := range 2500 {
				x, y := randomFloat(r), randomFloat(r)
				if i == 0 && round%2 == 0 { // the first trace is made for what it meets
					x, y = 0o201_500000000, 0o202_600000000
				}
				for _, c := range []*testCPU{plain, fast} {
					c.Words()[1], c.Words()[2], c.Words()[0o200], c.PC, c.Flags = x, y.Swap(), y, programStart, 0
				}
				want, got := state(plain, plain.steps(1)), state(fast, fast.Run(1))
				if got != want || [randomCore]ka10.Word(plain.Words()[:]) != [randomCore]ka10.Word(fast.Words()[:]) {
					t.Fatalf("%v of %v and %v:\nstep:   %s\nengine: %s%s", w, x, y, want, got, differences(plain, fast))
				}
			}
		}
	}
}

// TestCacheIsUnseen runs each opcode with itself as its operand, from core and by
// XCT. Indirection gives the same address without the cache of decoded words.
func TestCacheIsUnseen(t *testing.T) {
	const at, pointer, caller = 0o100, 0o110, 0o120
	onEachEngine(t, func(t *testing.T, c *testCPU) {
		run := func(w ka10.Word, start ka10.Addr) (ka10.Stop, ka10.Addr) {
			for a, w := range map[ka10.Addr]ka10.Word{1: 0o200, 2: 0, at: w, pointer: at, caller: ka10.Instruction(ka10.OpXCT, 0, at)} {
				c.Write(a, w)
			}
			c.PC, c.Flags = start, 0
			return c.Run(1), c.PC
		}
		for op := ka10.OpMOVE; op < ka10.OpIO; op++ {
			if access := ka10.Costs[op].Access; access == ka10.NoAccess || access == ka10.Reads {
				continue
			}
			for _, start := range []ka10.Addr{at, caller} {
				wantStop, wantPC := run(ka10.Instruction(op, 1, pointer)|ka10.IndirectBit, start)
				if stop, pc := run(ka10.Instruction(op, 1, at), start); stop != wantStop || pc != wantPC {
					t.Errorf("opcode %o from %o: stop %d, PC %o", op, start, stop, pc)
				}
			}
		}
	})
}

// TestBlockTransfersAgree moves short blocks that overlap each other, the accumulators, the program and the end of core.
func TestBlockTransfersAgree(t *testing.T) {
	onEachEngine(t, func(t *testing.T, fast *testCPU) {
		plain, r := smallCPU(), rand.New(rand.NewPCG(2, 51))
		fast.SetSegments(1024, 0, 0, false)
		place := func() ka10.Addr {
			return []ka10.Addr{0, programStart - 8, 0o200, 1010}[r.IntN(4)] + ka10.Addr(r.IntN(20))
		}
		for range 1000 {
			from, to, ac := place(), place(), r.IntN(ka10.Accumulators)
			w, moves := ka10.Instruction(ka10.OpBLT, ac, to+ka10.Addr(r.IntN(20))), ac != 0 && r.IntN(2) == 0
			if moves {
				w = ka10.Instruction(ka10.OpBLT, ac, ka10.Addr(r.IntN(10))) | ka10.Word(ac)<<18
			}
			if fast.native.host != nil {
				clear(fast.native.changes[:1024])
			}
			for range 3 + 9*btoi(moves) { // once to translate it, and then to run that
				seed := randomWord(r)
				if moves {
					from, to = place(), place()
				}
				for _, c := range []*testCPU{plain, fast} {
					for i := range ka10.Addr(40) {
						if c.Writable(from+i) && from+i != programStart {
							c.Write(from+i, (seed+ka10.Word(i))&ka10.WordMask)
						}
					}
					if c.Read(programStart) != w {
						c.Write(programStart, w)
					}
					c.Words()[ac], c.PC = ka10.Halves(from, to), programStart
				}
				want, got := state(plain, plain.steps(1)), state(fast, fast.Run(1))
				if got != want || [1024]ka10.Word(plain.Words()[:]) != [1024]ka10.Word(fast.Words()[:]) {
					t.Fatalf("%v from %o to %o:\nstep:   %s\nengine: %s%s", w, from, to, want, got, differences(plain, fast))
				}
			}
		}
	})
}
