package ka10

import (
	"math/rand/v2"
	"testing"
)

// SetSegments looks only at what changes, so each layout is reached from many others.
func TestAnyLayoutFollowsAnyOther(t *testing.T) {
	c, r := new(Machine), rand.New(rand.NewPCG(1, 18))
	c.Init()
	size := func() int { return []int{0, 16, 1000, 1024, 2048, MemorySize / 2, MemorySize}[r.IntN(7)] }
	for range 150 {
		before := c.Segments()
		c.SetSegments(size(), size(), size(), r.IntN(2) == 0)
		s := c.Segments()
		for a := range MemorySize {
			low, high := a < s.LowEnd, a >= s.HighOrigin && a < s.HighEnd
			if c.Readable(Addr(a)) != (low || high) || c.Writable(Addr(a)) != (low || high && !s.Protected) ||
				(c.attr[a]&IsAccumulator != 0) != (a < Accumulators) || !low && !high && c.mem[a] != 0 {
				t.Fatalf("from %v to %v, word %o has attributes %b and holds %v", before, s, a, c.attr[a], c.mem[a])
			}
			if low || high {
				c.mem[a] = 1
			}
		}
	}
}
