package native

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"pdp10/cpu/internal/ka10"
)

func (c *testCPU) timeOf(w ka10.Word) float64 {
	c.Write(0o1000, w)
	before := c.Time
	c.PC = 0o1000
	c.Run(1)
	return float64(c.Time - before)
}

// DEC's published times, in nanoseconds, for the reference machine.
func TestTimesAreDECs(t *testing.T) {
	const indexed = 3 << 18
	onEachEngine(t, func(t *testing.T, c *testCPU) {
		for name, test := range map[string]struct {
			word ka10.Word
			want float64
		}{
			"MOVEI":          {ka10.Instruction(ka10.OpMOVE+1, 1, 5), 1470},
			"JRST":           {ka10.Instruction(ka10.OpJRST, 0, 0o2000), 1470},
			"ADDI":           {ka10.Instruction(ka10.OpADD+1, 1, 5), 1790},
			"CAIE":           {ka10.Instruction(0o302, 1, 5), 1790},
			"TRNE":           {ka10.Instruction(ka10.OpTRN+2, 1, 5), 1960},
			"MOVE":           {ka10.Instruction(ka10.OpMOVE, 1, 0o2000), 2430},
			"MOVE, indexed":  {ka10.Instruction(ka10.OpMOVE, 1, 0o2000) | indexed, 2430 + 280},
			"MOVE, indirect": {ka10.Instruction(ka10.OpMOVE, 1, 0o2000) | ka10.IndirectBit, 2430 + 1090},
			"ADD":            {ka10.Instruction(ka10.OpADD, 1, 0o2000), 2750},
			"POPJ":           {ka10.Instruction(ka10.OpPOPJ, 0o17, 0), 3180},
			"IDIV":           {ka10.Instruction(ka10.OpIDIV, 1, 0o2000), 16080},
			"LSH by 10":      {ka10.Instruction(ka10.OpLSH, 1, 10), 1340 + 390 + 10*150},
		} {
			c.Write(0o2000, 0o2001)
			c.Write(0o17, ka10.Halves(0o777000, 0o2000))
			if got := c.timeOf(test.word); math.Abs(got/test.want-1) > 0.01 {
				t.Errorf("%s takes %v ns, not %v", name, got, test.want)
			}
		}
	})
}

// DEC gives the average of the multiplication itself; the rest is as for IDIV.
func TestAverageMultiplication(t *testing.T) {
	const rounds, want = 2000, 16080 - 13780 + 8360
	c, r, sum := newCPU(), rand.New(rand.NewPCG(1, 0)), 0.0
	c.SetSegments(vectorCore, 0, 0, false)
	for range rounds {
		c.Write(0o2000, ka10.Word(r.Uint64()))
		sum += c.timeOf(ka10.Instruction(ka10.OpMUL, 1, 0o2000))
	}
	if math.Abs(sum/rounds/want-1) > 0.01 {
		t.Errorf("MUL takes %v ns on average, not %v", sum/rounds, want)
	}
}

func TestSharedTimedPrograms(t *testing.T) {
	const tolerance = 1.25 // percent; docs/background/timing.md quotes it
	for _, row := range sharedTable(t, "timed-programs.tsv") {
		c := newCPU()
		c.SetSegments(ka10.MemorySize, 0, 0, false)
		for a, w := range deposits(t, row[2]) {
			c.Write(a, w)
		}
		count, _ := strconv.Atoi(row[4])
		want, _ := strconv.ParseFloat(row[5], 64)
		c.PC = ka10.Addr(octal(t, row[1]))
		for c.PC != ka10.Addr(octal(t, row[3])) && c.Instructions <= uint64(count) {
			c.Run(1)
		}
		off := 100 * (float64(c.Time)/want - 1)
		if t.Logf("%s: %+.1f%%", row[0], off); math.Abs(off) > tolerance || c.PC != ka10.Addr(octal(t, row[3])) {
			t.Errorf("%s: %d instructions in %d ns", row[0], c.Instructions, c.Time)
		}
	}
}
