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
		if stop = n.interpreter.Run(1); stop != ka10.BudgetSpent {
			t.undo(before)
			break
		}
		t.follow(c.PC)
		if c.PC == t.start && t.count >= host.MaxTrace/8 || t.count >= joinAt && n.heat[c.PC] == traced || c.Stale().Any() {
			break
		}
	}
	if t.count == 0 {
		if n.heat[slot] = untraceable; stop != ka10.BudgetSpent {
			return stop
		}
		return n.interpreter.Run(1)
	}
	n.credit -= costOfTrace
	code := slices.Clone(t.finish())
	if n.waiting, n.heat[slot] = append(n.waiting, trace{slot, code, t.ways}), traced; n.eager {
		n.install()
	}
	return stop
}

// A trace waits to be installed with others, since each change of the cache's protection is costly.
type trace struct {
	slot uint32
	code []byte
	ways []link
}

// install gives the waiting traces their slots.
func (n *Engine) install() {
	size := 0
	for _, t := range n.waiting {
		size += len(t.code) + alignment
	}
	if !n.code.rewrite(n.code.used, size, n.host, func() {
		for _, t := range n.waiting {
			start := n.code.add(t.code)
			n.frame.Slots[t.slot], n.filled, n.links.due = uint32(start-n.leave()), append(n.filled, t.slot), true
			for _, l := range t.ways {
				n.links.open = append(n.links.open, link{start + l.end, l.slot})
			}
		}
	}) {
		n.c.Stale().Overflow() // the cache is full: start again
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
