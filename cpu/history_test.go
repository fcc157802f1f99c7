package cpu

import "testing"

// A replay must come to the same state, whatever was done to the processor between its runs, and however long ago.
func TestReplay(t *testing.T) {
	const add, aos, jrst = 0o270, 0o350, 0o254
	c := New()
	c.SetSegments(1024, 0, 0, false)
	for i, w := range []Word{Instruction(add, 1, 0o200), Instruction(aos, 0, 0o201), Instruction(jrst, 0, 0o100)} {
		c.Write(Addr(0o100+i), w)
	}
	c.PC = 0o100
	c.Remember()
	for turn := range 70 {
		c.Run(1_000_001)
		c.Write(0o200, Word(turn))
		c.SetSegments(1024*(1+turn%3), 0, 0, false)
		if turn%5 == 0 {
			c.PC = 0o101
		}
	}
	c.Run(10)
	recent, all := c.Replay(), c.ReplayAll()
	if all.Instructions != 0 || recent.Instructions == 0 || c.Instructions-recent.Instructions < checkpointInterval {
		t.Errorf("the replays start at %d and %d", all.Instructions, recent.Instructions)
	}
	for _, r := range []*Replay{recent, all} {
		if !r.Advance(c.Instructions) || r.PC != c.PC || r.Read(1) != c.Read(1) || r.Read(0o201) != c.Read(0o201) || r.Readable(1024) != c.Readable(1024) {
			t.Errorf("the replay is at %o with %v, and the processor at %o with %v", r.PC, r.Read(1), c.PC, c.Read(1))
		}
	}
}
