package native

import (
	"slices"

	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// record runs the program from here, and makes a trace for the slot on the way.
func (n *Engine) record(slot uint32, left int) (stop ka10.Stop) {
	c := n.c
	t := newTranslator(n, slot)
	for t.count < min(left, host.MaxTrace) && t.translate() {
		before := c.PC
		if stop = c.Step(); stop != ka10.BudgetSpent {
			t.undo(before)
			break
		}
		t.follow(c.PC)
		// A trace ends where another starts, which keeps the code small. A short loop is first unrolled.
		if c.PC == t.start && t.count >= host.MaxTrace/8 || n.heat[c.PC] == traced || c.Stale().Any() {
			break
		}
	}
	if t.count == 0 {
		if n.heat[slot] = untraceable; stop != ka10.BudgetSpent {
			return stop
		}
		return c.Step()
	}
	n.credit -= costOfTrace
	code := slices.Clone(t.finish())
	if n.waiting, n.heat[slot] = append(n.waiting, trace{slot, code, slices.Clone(t.ways)}), traced; n.eager {
		n.install()
	}
	return stop
}

// A trace waits to be installed with others, since each installation is costly.
type trace struct {
	slot uint32
	code []byte
	ways []link
}

// A link is an exit jump, identified by the offset at which it ends.
type link struct {
	end  int
	slot uint32
}

// install gives the waiting traces their slots.
func (n *Engine) install() {
	if !n.code.install(n.waiting) {
		n.c.Stale().Overflow() // the store is full: start again
	}
	for _, t := range n.waiting {
		n.filled = append(n.filled, t.slot)
	}
	n.waiting, n.missed = nil, 0
}

// newVariant returns a slot for another trace at pc, to follow the one in a slot.
func (n *Engine) newVariant(pc ka10.Addr, after uint32) uint32 {
	depth := 1
	if after >= ka10.MemorySize {
		depth += n.variants[after-ka10.MemorySize].depth
	}
	slot := uint32(ka10.MemorySize + len(n.variants))
	if n.variants = append(n.variants, variant{pc, depth}); depth >= maxVariants {
		n.heat[slot] = untraceable
	}
	if slot == host.SlotCount-1 {
		n.c.Stale().Overflow()
	}
	return slot
}
