//go:build !js

package native

import "slices"

// Each exit from a trace starts as a jump to a stub that looks the target up in the slot table.
// Once the target has a trace, the jump can be patched to go there directly. Making code
// writable again is costly, especially under an emulator, so a jump to a later trace is patched in one of a few batches.

const (
	// jumpField is how many bytes at the end of a jump patching changes, on every host.
	jumpField = 4

	// The number of instructions between batches grows from firstWait to longestWait.
	firstWait, waitGrowth, longestWait = 1 << 19, 3, 1 << 29
)

// links are all the jumps of the code cache.
type links struct {
	patched map[uint32][]int // by their slots
	open    []link
	due     bool // there have been new traces since the last batch
	wait    uint64
	at      uint64 // the count of instructions at which to patch them next
}

// link patches each open jump whose slot has a trace, if a batch is due.
func (cc *codeCache) link(now bool) bool {
	l := &cc.links
	if !l.due || !now && cc.frame.Machine.Instructions < l.at {
		return true
	}
	l.due, l.wait = false, min(l.wait*waitGrowth, longestWait)
	l.at = cc.frame.Machine.Instructions + l.wait
	from := cc.used
	for _, way := range l.open {
		if cc.frame.Slots[way.slot] != 0 {
			from = min(from, way.end-jumpField)
		}
	}
	return from == cc.used || cc.rewrite(from, 0, func() {
		cc.join(0)
	})
}

// join patches each open jump, from one of them on, whose slot has a trace. The code must be writable.
func (cc *codeCache) join(first int) {
	l := &cc.links
	open := l.open[:first]
	for _, way := range l.open[first:] {
		if cc.frame.Slots[way.slot] == 0 {
			open = append(open, way)
			continue
		}
		cc.patch(way.end, cc.leave()+int(cc.frame.Slots[way.slot]))
		l.patched[way.slot] = append(l.patched[way.slot], way.end)
	}
	l.open = open
}

// drop points the jumps to a slot back at their stubs.
func (cc *codeCache) drop(slot uint32) bool {
	ends := cc.links.patched[slot]
	delete(cc.links.patched, slot)
	return len(ends) == 0 || cc.rewrite(slices.Min(ends)-jumpField, 0, func() {
		for _, end := range ends {
			cc.patch(end, end)
			cc.links.open = append(cc.links.open, link{end, slot})
		}
	})
}

func (cc *codeCache) patch(end, to int) {
	cc.processor.PatchJump(cc.memory, end, to)
	cc.written = append(cc.written, cc.memory[end-jumpField:end])
}
