package native

// A way out of a trace to a known slot is a jump, and after it the code that leaves for Go.
// While the slot has a trace, the jump is aimed at that.

// A link is such a jump, by the offset at which it ends.
type link struct {
	end  int
	slot uint32
}

// jumpField is how many bytes at the end of a jump are changed by aiming it, on every host.
const jumpField = 4

// fill gives a slot its trace, and aims the jumps to it and from it. It fails if the cache does.
func (n *Engine) fill(slot uint32, code []byte, links []link) bool {
	from := n.code.used
	if earlier := n.links[slot]; len(earlier) > 0 {
		from = earlier[0] - jumpField
	}
	return n.code.rewrite(from, len(code), n.host, func() {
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
	})
}

// empty drops the trace that a slot has. The code must be open to rewriting.
func (n *Engine) empty(slot uint32) {
	n.frame.Slots[slot], n.heat[slot] = 0, 0
	for _, end := range n.links[slot] {
		n.aim(end, end)
	}
}

// leave is the offset from which the table of slots counts.
func (n *Engine) leave() int { return int(n.frame.Leave - n.enter) }

func (n *Engine) aim(end, to int) {

	n.host.Aim(n.code.memory, end, to)
	n.code.written = append(n.code.written, n.code.memory[end-jumpField:end])
}
