package native

import "slices"

// Each exit from a trace starts as a jump to a stub that looks the target up in the slot table.
// Once the target has a trace, the jump can be patched to go there directly. Making code
// writable again is costly, especially under an emulator, so jumps are patched in rare batches.

const (
	// jumpField is how many bytes at the end of a jump patching changes, on every host.
	jumpField = 4

	// The number of instructions between batches grows from firstWait to longestWait.
	firstWait, waitGrowth, longestWait = 2 << 20, 3, 1 << 29
)

// A link is an exit jump, identified by the offset at which it ends.
type link struct {
	end  int
	slot uint32
}

// links are all the jumps of the code cache.
type links struct {
	patched map[uint32][]int // by their slots
	open    []link
	due     bool // there have been new traces since the last batch
	wait    uint64
	at      uint64 // the count of instructions at which to patch them next
}

// patchLinks patches each open jump whose slot has a trace.
func (n *Engine) patchLinks() bool {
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
				n.patch(way.end, n.leave()+int(n.frame.Slots[way.slot]))
				l.patched[way.slot] = append(l.patched[way.slot], way.end)
			}
		}
		l.open = slices.DeleteFunc(l.open, ready)
	})
}

// empty drops the trace in a slot, and points the jumps to it back at their stubs.
func (n *Engine) empty(slot uint32) bool {
	n.frame.Slots[slot], n.heat[slot] = 0, 0
	ends := n.links.patched[slot]
	delete(n.links.patched, slot)
	return len(ends) == 0 || n.code.rewrite(slices.Min(ends)-jumpField, 0, n.host, func() {
		for _, end := range ends {
			n.patch(end, end)
			n.links.open = append(n.links.open, link{end, slot})
		}
	})
}

// leave is the offset from which the table of slots counts.
func (n *Engine) leave() int { return int(n.frame.Leave - n.code.address()) }

func (n *Engine) patch(end, to int) {
	n.host.PatchJump(n.code.memory, end, to)
	n.code.written = append(n.code.written, n.code.memory[end-jumpField:end])
}
