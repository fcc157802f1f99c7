package interpret

import (
	"unsafe"

	"pdp10/cpu/internal/ka10"
)

// The bits of the meter.
const (
	tick  = ka10.Nanosecond
	funds = tick / 2 // is set until the budget is overdrawn
)

// after returns the next decoding. There are two more after the last.
func after(d *ka10.Decoded) *ka10.Decoded {
	return (*ka10.Decoded)(unsafe.Add(unsafe.Pointer(d), unsafe.Sizeof(*d)))
}

// mostLinks is how many indirect words and XCTs sprint will follow for one instruction.
const mostLinks = 8

// A detour has the instructions that are not run from the machine's own decodings. Each
// starts a row, in which the way on follows it, and then the way on after a skip.
type detour struct {
	// A row for each accumulator; and one for an instruction that stands in for that at the PC.
	rows [ka10.Accumulators + 1][4]ka10.Decoded
	at   [2 * ka10.Accumulators]ka10.Addr // the address of each row
	// Code in the accumulators changes unannounced, so each row's word is kept.
	words [ka10.Accumulators]ka10.Word

	// The meter was this once the instruction at the PC had been charged its cost.
	// If sprint took the difference, it would keep two meters all the time.
	charged uint64
	cost    uint32
	links   int
}

const standIn = ka10.Accumulators

func (n *detour) standIn() *ka10.Decoded { return &n.rows[standIn][0] }

// address returns the PC that d stands for.
func (n *detour) address(c *ka10.Machine, d *ka10.Decoded) ka10.Addr {
	if i := distance(&n.rows[0][0], d); i < 4*(standIn+1) {
		return n.at[i/4%32] + ka10.Addr(i%4)
	}
	return ka10.Addr(distance(&c.Decodings()[0], d))
}

// displace copies an instruction to the stand-in, given its address, unless it is that.
func (n *detour) displace(at ka10.Addr, d *ka10.Decoded, meter uint64) *ka10.Decoded {
	if d != &n.rows[standIn][0] {
		n.rows[standIn][0], n.at[standIn], n.charged, n.cost, n.links = *d, at, meter, d.Cost, 0
	}
	return &n.rows[standIn][0]
}

// retreat takes the machine back to before the instruction that d stands for.
func (n *detour) retreat(c *ka10.Machine, d *ka10.Decoded, meter uint64) {
	if c.PC = n.address(c, d) & half; d != n.standIn() {
		n.charged, n.cost = meter, d.Cost
	}
}

func distance(from, to *ka10.Decoded) uintptr {
	return (uintptr(unsafe.Pointer(to)) - uintptr(unsafe.Pointer(from))) / unsafe.Sizeof(*to)
}

// holds is ka10.Holds, with no branches.
func holds(d *ka10.Decoded, a, b int64) bool {
	less, equal := uint64(a-b)>>63, (uint64(a^b)-1)>>63&^(uint64(a^b)>>63)
	return (uint64(d.Op)&(less|equal<<1)+3)>>2 != uint64(d.Op)>>2&1
}

// jumpFollows reports whether the instruction after d is a plain JRST, for which there is budget.
func jumpFollows(d *ka10.Decoded, meter uint64) bool {
	return after(d).Form == plainJRST && meter%tick > funds
}

// pcWord returns what a call at d saves.
func (n *detour) pcWord(c *ka10.Machine, d *ka10.Decoded) ka10.Word {
	return ka10.Word(c.Flags)<<18 | ka10.Word(n.address(c, d)+1)&half
}
