package cpu

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

// eagerCPU has the native engine, set to translate whatever it meets.
func eagerCPU(t testing.TB) *CPU {
	c := New()
	if !c.UseNative() {
		t.Skip("this host has no native engine")
	}
	c.native.eager = true
	t.Cleanup(c.Close)
	return c
}

// stepOnce runs one instruction. It runs once to be decoded or translated,
// and then, from the same state, in the engine's own way.
func stepOnce(c *CPU) {
	pc, flags, mem := c.PC, c.Flags, [vectorCore]Word(c.mem[:])
	if c.native != nil {
		c.native.changes[pc] = 0
	}
	c.Run(1)
	for a, w := range mem {
		if c.mem[a] != w {
			c.Write(Addr(a), w)
		}
	}
	if c.PC, c.Flags = pc, flags; c.native != nil {
		c.native.heat[pc] = 0
	}
	c.Run(1)
}

func onEachEngine(t *testing.T, f func(*testing.T, *CPU)) {
	for name, make := range map[string]func(testing.TB) *CPU{"interpret": func(testing.TB) *CPU { return New() }, "native": eagerCPU} {
		t.Run(name, func(t *testing.T) {
			c := make(t)
			c.SetSegments(MemorySize, 0, 0, false)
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
func randomWord(r *rand.Rand) Word {
	switch r.IntN(8) {
	case 0:
		return Word(r.Uint64()) & WordMask
	case 1:
		return []Word{0, 1, WordMask, SignBit, magnitude, HalfMask, leftMask, SignBit + 1}[r.IntN(8)]
	case 2:
		return Halves(Addr(-r.IntN(40)), Addr(0o200+r.IntN(0o100)))
	case 3:
		return Word(r.IntN(40))<<30 | Word(r.IntN(12))<<24 | Word(r.IntN(2)*r.IntN(16))<<18 | Word(r.IntN(randomCore))
	case 4:
		return FromInt(int64(r.IntN(40) - 20))
	}
	return Word(r.IntN(randomCore))
}

func randomInstruction(r *rand.Rand) Word {
	op := opUFA + r.IntN(opIO-opUFA)
	if r.IntN(3) == 0 {
		op = []int{1, opXCT, opPUSH, opPUSH, opPOP, opPUSHJ, opPOPJ, opJSR, opJSP, opJRST, opJFCL, opILDB, opIDPB, opLDB, opDPB,
			opIMUL, opIDIV, opASH, opLSH, opROT, opLSHC, opROTC, opEXCH, opAOBJN, opSUB, opMOVE, opHRRZ, opHLRZ}[r.IntN(28)]
	}
	e := []int{r.IntN(Accumulators), programStart + r.IntN(programEnd-programStart), 0o200 + r.IntN(0o200), 0o200 + r.IntN(0o20), -r.IntN(4)}[r.IntN(5)]
	w := Instruction(op, r.IntN(Accumulators), Addr(e))
	if op >= opPUSHJ && op <= opPOPJ {
		w = Instruction(op, 0o14+r.IntN(2), Addr(e))
	}
	if e < 0 || r.IntN(5) == 0 {
		w |= Word(r.IntN(Accumulators)) << 18
	}
	if r.IntN(12) == 0 {
		w |= indirectBit
	}
	return w
}

// TestEnginesAgree runs random programs, which jump, fault and change
// themselves, several times each with other data.
func TestEnginesAgree(t *testing.T) { onEachEngine(t, agreesWithStep) }

// steps is Run with no engine at all.
func (c *CPU) steps(budget int) (stop Stop) {
	for ; budget > 0 && stop == BudgetSpent; budget-- {
		stop = c.step()
	}
	return stop
}

func agreesWithStep(t *testing.T, fast *CPU) {
	plain := New()
	for a := range plain.code {
		plain.code[a].op = opComputed // so that it never uses the cache of decoded words
	}
	both := func(f func(*CPU)) { f(plain); f(fast) }
	write := func(a Addr, w Word) { both(func(c *CPU) { c.Write(a, w) }) }
	both(func(c *CPU) { c.SetSegments(randomCore, MemorySize-8, 8, true) })
	programs := 1500
	if testing.Short() {
		programs = 200
	}
	for seed := range uint64(programs) {
		r := rand.New(rand.NewPCG(seed, 10))
		if fast.native != nil {
			clear(fast.native.changes[:randomCore])
		}
		for a := Addr(programStart); a < programEnd; a++ {
			write(a, randomInstruction(r))
		}
		write(programEnd, Instruction(opJRST, 0, programStart))
		write(uuoHandler, randomInstruction(r))
		traps := uint32(seed / 100 % 2 * Overflow)
		for round := range 30 {
			for a := range Addr(randomCore) {
				if a < Accumulators || a >= 0o200 && (round == 0 || r.IntN(4) == 0) {
					write(a, randomWord(r))
				}
			}
			write(0o14, Halves(Addr(-r.IntN(60)), Addr(0o300+r.IntN(0o20))))
			pc, budget := Addr(programStart+r.IntN(4)*8), 1+r.IntN(300)
			both(func(c *CPU) { c.PC, c.Flags, c.Traps = pc, UserMode, traps })
			for range 6 {
				want, got := state(plain, plain.steps(budget)), state(fast, fast.Run(budget))
				if got != want || [randomCore]Word(plain.mem[:]) != [randomCore]Word(fast.mem[:]) {
					t.Fatalf("seed %d, round %d:\nstep:   %s\nengine: %s%s", seed, round, want, got, differences(plain, fast))
				}
				both(func(c *CPU) { c.PC = programStart + (c.PC+1)%(programEnd-programStart) })
			}
		}
	}
}

func state(c *CPU, stop Stop) string {
	where := c.Where
	if stop == BudgetSpent {
		where = 0
	}
	return fmt.Sprintf("stop %d at %o, PC %o, flags %o, %d instructions, %d ns", stop, where, c.PC, c.Flags, c.Instructions, c.Time)
}

func differences(a, b *CPU) (s string) {
	for i := range randomCore {
		if a.mem[i] != b.mem[i] {
			s += fmt.Sprintf("\n%o: %v, %v", i, a.mem[i], b.mem[i])
		}
	}
	return s
}

// randomFloat is likely to be near others in size, and to have long runs of equal bits.
func randomFloat(r *rand.Rand) Word {
	fraction := []Word{Word(r.Uint64()), WordMask << r.IntN(28), 1 << r.IntN(28), Word(r.IntN(4))}[r.IntN(4)] & fractionMask
	if r.IntN(8) != 0 {
		fraction |= half
	}
	exponent := []int{excess + r.IntN(3), excess - 40 + r.IntN(80), r.IntN(256), 0}[r.IntN(7)/2]
	w := Word(exponent)<<fractionBits | fraction
	return []Word{w, w.Neg(), w, w.Neg(), w ^ WordMask, 0}[r.IntN(6)]
}

// TestFloatsAgree gives each translation of a floating-point instruction many operands.
func TestFloatsAgree(t *testing.T) {
	plain, fast, r := smallCPU(), eagerCPU(t), rand.New(rand.NewPCG(1, 27))
	fast.SetSegments(1024, 0, 0, false)
	for op := opFSC; op < opMOVE; op = max(op+1, opFAD) {
		for range 6 {
			w := Instruction(op, 1, 0o200) | 3<<18
			if op == opFSC {
				w = Instruction(op, 1, Addr(r.IntN(512)-256))
			} else if op&7 == rounded+immediate {
				w = Instruction(op, 1, 0) | 2<<18
			}
			plain.Write(programStart, w)
			fast.Write(programStart, w)
			clear(fast.native.changes[:randomCore])
			for range 3000 {
				x, y := randomFloat(r), randomFloat(r)
				for _, c := range []*CPU{plain, fast} {
					c.mem[1], c.mem[2], c.mem[0o200], c.PC, c.Flags = x, y.Swap(), y, programStart, 0
				}
				want, got := state(plain, plain.steps(1)), state(fast, fast.Run(1))
				if got != want || [randomCore]Word(plain.mem[:]) != [randomCore]Word(fast.mem[:]) {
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
	onEachEngine(t, func(t *testing.T, c *CPU) {
		run := func(w Word, start Addr) (Stop, Addr) {
			for a, w := range map[Addr]Word{1: 0o200, 2: 0, at: w, pointer: at, caller: Instruction(opXCT, 0, at)} {
				c.Write(a, w)
			}
			c.PC, c.Flags = start, 0
			return c.Run(1), c.PC
		}
		for op := opMOVE; op < opIO; op++ {
			if access := costs[op].access; access == noAccess || access == reads {
				continue
			}
			for _, start := range []Addr{at, caller} {
				wantStop, wantPC := run(Instruction(op, 1, pointer)|indirectBit, start)
				if stop, pc := run(Instruction(op, 1, at), start); stop != wantStop || pc != wantPC {
					t.Errorf("opcode %o from %o: stop %d, PC %o", op, start, stop, pc)
				}
			}
		}
	})
}
