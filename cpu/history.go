package cpu

import (
	"slices"

	"pdp10/cpu/internal/ka10"
)

// A history is enough to run a processor's recent past again: a copy of its
// state now and then, and what was done to it from outside in between.
type history struct {
	eras []*era // the oldest first
	left registers
	// The very first era, with the changes of all that are no longer kept; or nil once those are too many.
	first *era
}

const (
	eraLength   = 1 << 24 // instructions
	erasKept    = 3
	mostChanges = 1 << 19 // in an era
)

type registers struct {
	pc           Addr
	flags, traps uint32
}

func (c *CPU) registers() registers { return registers{c.PC, c.Flags, c.Traps} }

func (c *CPU) setRegisters(r registers) { c.PC, c.Flags, c.Traps = r.pc, r.flags, r.traps }

// An era starts with a copy of the machine.
type era struct {
	start     uint64
	registers registers
	segments  ka10.Segments
	low, high []Word
	changes   []change
}

// A change is a word that was stored after so many instructions, or else whatever other does.
type change struct {
	after uint64
	at    Addr
	word  Word
	other func(*CPU)
}

// Remember makes the processor keep its last 30 million instructions or so, for Replay. It forgets any that it had.
func (c *CPU) Remember() { c.parts().history = &history{} }

func (h *history) note(c *CPU, change change) {
	if h != nil && len(h.eras) > 0 {
		now := h.eras[len(h.eras)-1]
		change.after = c.Instructions
		now.changes = append(now.changes, change)
	}
}

// resume is told that the processor is about to run.
func (h *history) resume(c *CPU) {
	if r := c.registers(); r != h.left {
		h.note(c, change{other: func(c *CPU) { c.setRegisters(r) }})
	}
	if n := len(h.eras); n > 0 && c.Instructions-h.eras[n-1].start < eraLength && len(h.eras[n-1].changes) < mostChanges {
		return
	}
	next := &era{}
	if len(h.eras) == erasKept {
		oldest := h.eras[0]
		if h.eras = slices.Clone(h.eras[1:]); oldest != h.first {
			next = oldest
		}
		if h.first != nil && oldest != h.first {
			if h.first.changes = append(h.first.changes, oldest.changes...); len(h.first.changes) > mostChanges {
				h.first = nil
			}
		}
	} else if len(h.eras) == 0 {
		h.first = next
	}
	s, words := c.machine().Segments(), c.machine().Words()
	*next = era{c.Instructions, c.registers(), s,
		append(next.low[:0], words[:s.LowEnd]...), append(next.high[:0], words[s.HighOrigin:s.HighEnd]...), next.changes[:0]}
	h.eras = append(h.eras, next)
}

// A Replay is a second processor, which does again what another has done. Only
// Advance may run it. It needs no monitor, and has no effect on anything.
type Replay struct {
	*CPU
	changes []change
}

// Replay returns the processor as it was at the start of its recent past, or nil if it has none.
func (c *CPU) Replay() *Replay {
	if h := c.parts().history; h != nil && len(h.eras) > 0 {
		return replay(h.eras)
	}
	return nil
}

// ReplayAll returns the processor as it was at Remember, or nil if too much has been done to it since.
func (c *CPU) ReplayAll() *Replay {
	h := c.parts().history
	if h == nil || h.first == nil {
		return nil
	} else if h.first == h.eras[0] {
		return replay(h.eras)
	}
	return replay(append([]*era{h.first}, h.eras...))
}

func replay(eras []*era) *Replay {
	first, r := eras[0], &Replay{CPU: New()}
	for _, e := range eras {
		r.changes = append(r.changes, e.changes...)
	}
	r.machine().SetLayout(first.segments)
	copy(r.machine().Words()[:], first.low)
	copy(r.machine().Words()[first.segments.HighOrigin:], first.high)
	r.setRegisters(first.registers)
	r.Instructions = first.start
	return r
}

// Advance runs until Instructions is that count, and reports whether it got there.
// If not, it is at an illegal instruction.
func (r *Replay) Advance(count uint64) bool {
	for {
		for ; len(r.changes) > 0 && r.changes[0].after <= r.Instructions; r.changes = r.changes[1:] {
			if change := &r.changes[0]; change.other != nil {
				change.other(r.CPU)
			} else {
				r.Write(change.at, change.word)
			}
		}
		before, until := r.Instructions, count
		if before >= count {
			return true
		} else if len(r.changes) > 0 {
			until = min(until, r.changes[0].after)
		}
		if stop := r.Run(int(min(until-before, eraLength))); stop == IllegalInstruction {
			r.Instructions--
			return false
		} else if r.Instructions == before {
			return false
		}
	}
}
