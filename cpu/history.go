package cpu

import (
	"slices"

	"pdp10/cpu/internal/ka10"
)

// A history is enough to run a processor's recent past again: a copy of its
// state now and then, and what was done to it from outside in between.
type history struct {
	checkpoints []*checkpoint // the oldest first
	afterRun    registers
	// first is the earliest checkpoint. It also holds the changes of the checkpoints that have been
	// dropped since, and becomes nil once those are too many.
	first *checkpoint
}

const (
	checkpointInterval = 1 << 24 // instructions
	checkpointsKept    = 3
	maxChanges         = 1 << 17 // between two checkpoints
)

type registers struct {
	pc           Addr
	flags, traps uint32
}

func (c *CPU) registers() registers { return registers{c.PC, c.Flags, c.Traps} }

func (c *CPU) setRegisters(r registers) { c.PC, c.Flags, c.Traps = r.pc, r.flags, r.traps }

// A checkpoint is a copy of the machine, and the changes made from outside until the next checkpoint.
type checkpoint struct {
	start     uint64
	registers registers
	segments  ka10.Segments
	low, high []ka10.Word
	changes   []change
}

// A change is something that was done from outside, with the instruction count at which it was done.
// A job makes many, so it has no pointers for Go's collector to follow.
type change struct {
	after   uint64
	kind    changeKind
	a, b, c uint32
}

type changeKind uint8

const (
	stored            changeKind = iota // an address, and the halves of a word
	registersSet                        // the PC, the flags and the traps
	writableSegments                    // the sizes and the origin, as SetSegments takes them
	protectedSegments                   // the same
)

func (ch change) repeat(c *CPU) {
	switch ch.kind {
	case stored:
		c.Write(ch.a, Halves(ch.b, ch.c))
	case registersSet:
		c.setRegisters(registers{ch.a, ch.b, ch.c})
	default:
		c.SetSegments(int(ch.a), int(ch.b), int(ch.c), ch.kind == protectedSegments)
	}
}

// Remember makes the processor keep its last 30 million instructions or so, for Replay. It forgets any that it had.
func (c *CPU) Remember() { c.history = &history{} }

func (h *history) record(after uint64, kind changeKind, a, b, c uint32) {
	if h != nil && len(h.checkpoints) > 0 {
		now := h.checkpoints[len(h.checkpoints)-1]
		if len(now.changes) == cap(now.changes) { // append would grow it by only a quarter, and leave much garbage
			now.changes = slices.Grow(now.changes, min(2*len(now.changes), maxChanges/2))
		}
		now.changes = append(now.changes, change{after, kind, a, b, c})
	}
}

// beforeRun records any registers that the caller has changed, and takes a checkpoint if one is due.
func (h *history) beforeRun(c *CPU) {
	if r := c.registers(); r != h.afterRun {
		h.record(c.Instructions, registersSet, r.pc, r.flags, r.traps)
	}
	if n := len(h.checkpoints); n > 0 && c.Instructions-h.checkpoints[n-1].start < checkpointInterval && len(h.checkpoints[n-1].changes) < maxChanges {
		return
	}
	next := &checkpoint{}
	if len(h.checkpoints) == checkpointsKept {
		oldest := h.checkpoints[0]
		if h.checkpoints = slices.Clone(h.checkpoints[1:]); oldest != h.first {
			next = oldest
		}
		if h.first != nil && oldest != h.first {
			if h.first.changes = append(h.first.changes, oldest.changes...); len(h.first.changes) > maxChanges {
				h.first = nil
			}
		}
	} else if len(h.checkpoints) == 0 {
		h.first = next
	}
	s, words := c.machine.Segments(), c.machine.Words()
	*next = checkpoint{c.Instructions, c.registers(), s,
		append(next.low[:0], words[:s.LowEnd]...), append(next.high[:0], words[s.HighOrigin:s.HighEnd]...), next.changes[:0]}
	h.checkpoints = append(h.checkpoints, next)
}

// A Replay is a second processor, which does again what another has done. Only
// Advance and Step may run it. It needs no monitor, and has no effect on anything.
type Replay struct {
	*CPU
	changes []change
}

// Replay returns the processor as it was at the start of its recent past, or nil if it has none.
func (c *CPU) Replay() *Replay {
	if h := c.history; h != nil && len(h.checkpoints) > 0 {
		return replay(h.checkpoints)
	}
	return nil
}

// ReplayFrom returns the processor as it was at an instruction count, or as near to that as its recent past goes.
// It returns nil if there is none. It gets there by the native engine, if the host has one.
func (c *CPU) ReplayFrom(count uint64) *Replay {
	h := c.history
	if h == nil || len(h.checkpoints) == 0 {
		return nil
	}
	first := 0
	for first+1 < len(h.checkpoints) && h.checkpoints[first+1].start <= count {
		first++
	}
	r := replay(h.checkpoints[first:])
	r.UseNative()
	defer r.Close()
	r.Advance(count)
	return r
}

// Copy returns another replay, at the same point.
func (r *Replay) Copy() *Replay {
	s, words := r.machine.Segments(), r.machine.Words()
	other := replay([]*checkpoint{{r.Instructions, r.registers(), s, words[:s.LowEnd], words[s.HighOrigin:s.HighEnd], nil}})
	other.changes = r.changes
	return other
}

// Step is Advance by one instruction, and is faster at that.
func (r *Replay) Step() bool {
	if len(r.changes) > 0 && r.changes[0].after <= r.Instructions+1 {
		return r.Advance(r.Instructions + 1)
	}
	m := r.machine
	m.PC, m.Flags, m.Traps = r.PC, r.Flags, r.Traps
	if m.Step() == IllegalInstruction {
		return false
	}
	r.PC, r.Flags, r.Instructions = m.PC, m.Flags, r.Instructions+1
	return true
}

// ReplayAll returns the processor as it was at Remember, or nil if too much has been done to it since.
func (c *CPU) ReplayAll() *Replay {
	h := c.history
	if h == nil || h.first == nil {
		return nil
	} else if h.first == h.checkpoints[0] {
		return replay(h.checkpoints)
	}
	return replay(append([]*checkpoint{h.first}, h.checkpoints...))
}

func replay(checkpoints []*checkpoint) *Replay {
	first, r := checkpoints[0], &Replay{CPU: New()}
	for _, e := range checkpoints {
		r.changes = append(r.changes, e.changes...)
	}
	r.machine.SetLayout(first.segments)
	copy(r.machine.Words()[:], first.low)
	copy(r.machine.Words()[first.segments.HighOrigin:], first.high)
	r.setRegisters(first.registers)
	r.Instructions = first.start
	return r
}

// Advance runs until Instructions is that count, and reports whether it got there.
// If not, it is at an illegal instruction.
func (r *Replay) Advance(count uint64) bool {
	for {
		for ; len(r.changes) > 0 && r.changes[0].after <= r.Instructions; r.changes = r.changes[1:] {
			r.changes[0].repeat(r.CPU)
		}
		before, until := r.Instructions, count
		if before >= count {
			return true
		} else if len(r.changes) > 0 {
			until = min(until, r.changes[0].after)
		}
		if stop := r.Run(int(min(until-before, checkpointInterval))); stop == IllegalInstruction {
			r.Instructions--
			return false
		} else if r.Instructions == before {
			return false
		}
	}
}
