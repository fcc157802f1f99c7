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

// A detour is what sprint keeps while another instruction stands in for the one at the PC.
type detour struct {
	// The second stands in. After it come the way on, and the way on after a skip.
	spare [4]ka10.Decoded
	at    ka10.Addr // the PC
	// The meter was this once the instruction there had been charged its cost.
	// If sprint took the difference, it would keep two meters all the time.
	charged uint64
	cost    uint32
	links   int
}

func (n *detour) standIn() *ka10.Decoded { return &n.spare[1] }

// displace copies an instruction to the stand-in, unless it is that.
func (n *detour) displace(c *ka10.Machine, d *ka10.Decoded, meter uint64) *ka10.Decoded {
	if d != &n.spare[1] {
		n.spare[1], n.at, n.charged, n.cost, n.links = *d, ka10.Addr(distance(&c.Decodings()[0], d)), meter, d.Cost, 0
	}
	return &n.spare[1]
}

// address returns the PC that d stands for.
func (n *detour) address(c *ka10.Machine, d *ka10.Decoded) ka10.Addr {
	if past := distance(&n.spare[1], d); past < 3 {
		return n.at + ka10.Addr(past)
	}
	return ka10.Addr(distance(&c.Decodings()[0], d))
}

// retreat takes the machine back to before the instruction that d stands for.
func (n *detour) retreat(c *ka10.Machine, d *ka10.Decoded, meter uint64) {
	if d != &n.spare[1] {
		n.at, n.charged, n.cost = ka10.Addr(distance(&c.Decodings()[0], d))&half, meter, d.Cost
	}
	c.PC = n.at
}

func distance(from, to *ka10.Decoded) uintptr {
	return (uintptr(unsafe.Pointer(to)) - uintptr(unsafe.Pointer(from))) / unsafe.Sizeof(*to)
}

// holds is ka10.Holds, with no branches.
func holds(d *ka10.Decoded, a, b int64) bool {
	less, equal := uint64(a-b)>>63, (uint64(a^b)-1)>>63&^(uint64(a^b)>>63)
	return (uint64(d.Op)&(less|equal<<1)+3)>>2 != uint64(d.Op)>>2&1
}
