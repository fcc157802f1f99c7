package native

import "slices"

// A way out of a trace to a known slot is a jump, and after it the code that goes there by way
// of the table. While the slot has a trace, the jump may be aimed straight at that. Opening old
// code to be rewritten is costly, and very much so under an emulator, so jumps are aimed seldom.

const (
	// jumpField is how many bytes at the end of a jump are changed by aiming it, on every host.
	jumpField = 4

	// The wait between one aiming and the next, in instructions, grows from the first to the longest.
	firstWait, waitGrowth, longestWait = 2 << 20, 3, 1 << 29
)

// A link is such a jump, by the offset at which it ends.
type link struct {
	end  int
	slot uint32
}

// links are all the jumps of the code cache.
type links struct {
	aimed map[uint32][]int // by their slots
	open  []link
	due   bool // there have been new traces since the last aiming
	wait  uint64
	at    uint64 // the count of instructions at which to aim them next
}

// aimLinks aims each open jump whose slot has a trace.
func (n *Engine) aimLinks() bool {
	l := &n.links
	l.due, l.wait = false, min(l.wait*waitGrowth, longestWait)
	l.at = n.c.Instructions + l.wait
	ready := func(way link) bool { return n.frame.Slots[way.slot] != 0 }
	from := n.code.used
	for _, way := range l.open {
		if ready(way) {
			from = min(from, way.end-jumpField)
		}
	}
	return from == n.code.used || n.code.rewrite(from, 0, n.host, func() {
		for _, way := range l.open {
			if ready(way) {
				n.aim(way.end, n.leave()+int(n.frame.Slots[way.slot]))
				l.aimed[way.slot] = append(l.aimed[way.slot], way.end)
			}
		}
		l.open = slices.DeleteFunc(l.open, ready)
	})
}

// empty drops the trace that a slot has, and opens the jumps to it.
func (n *Engine) empty(slot uint32) bool {
	n.frame.Slots[slot], n.heat[slot] = 0, 0
	ends := n.links.aimed[slot]
	delete(n.links.aimed, slot)
	return len(ends) == 0 || n.code.rewrite(slices.Min(ends)-jumpField, 0, n.host, func() {
		for _, end := range ends {
			n.aim(end, end)
			n.links.open = append(n.links.open, link{end, slot})
		}
	})
}

// leave is the offset from which the table of slots counts.
func (n *Engine) leave() int { return int(n.frame.Leave - n.code.address()) }

func (n *Engine) aim(end, to int) {
	n.host.Aim(n.code.memory, end, to)
	n.code.written = append(n.code.written, n.code.memory[end-jumpField:end])
}
