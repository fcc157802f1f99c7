package native

// A way out of a trace to a known slot is a jump, and after it the code that leaves for Go.
// While the slot has a trace, the jump is aimed at that. All this is done within codeCache.rewrite.

// A link is such a jump, by the offset at which it ends.
type link struct {
	end  int
	slot uint32
}

// fill gives a slot its trace, and aims the jumps to it and from it.
func (n *Engine) fill(slot uint32, code []byte, links []link) {
	start := n.code.add(code)
	n.frame.Slots[slot], n.filled = uint32(start-n.leave()), append(n.filled, slot)
	for _, end := range n.links[slot] {
		n.aim(end, start)
	}
	for _, l := range links {
		n.links[l.slot] = append(n.links[l.slot], start+l.end)
		if to := n.frame.Slots[l.slot]; to != 0 {
			n.aim(start+l.end, n.leave()+int(to))
		}
	}
}

// empty drops the trace that a slot has.
func (n *Engine) empty(slot uint32) {
	n.frame.Slots[slot], n.heat[slot] = 0, 0
	for _, end := range n.links[slot] {
		n.aim(end, end)
	}
}

// leave is the offset from which the table of slots counts.
func (n *Engine) leave() int { return int(n.frame.Leave - n.enter) }

func (n *Engine) aim(end, to int) {
	const changes = 4 // bytes, on every host
	n.host.Aim(n.code.memory, end, to)
	n.code.written = append(n.code.written, n.code.memory[end-changes:end])
}
