package backtrace

import (
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// Watching is some twenty times slower than running, so a tracker is shown only the slices of the past in which the
// calls that are still active were made. Those are the slices in which the stack was lower than it has been since.

const (
	sliceLength = 1 << 15 // instructions
	// A deep recursion may have too many such slices. A backtrace shows only its two ends.
	outerSlices, innerSlices = 12, 32
)

// A slice is some instructions, with a depth to which the stack was not popped in them.
type slice struct {
	end     uint64
	kept    cpu.Addr
	watched bool
}

// survey runs a replay to an instruction count, and returns its slices. It spoils the replay.
func (p Past) survey(replay *cpu.Replay, end uint64) (all []slice) {
	replay.UseNative()
	defer replay.Close()
	l := p.Job.On(replay.CPU)
	var marks marks
	for replay.Instructions < end && !p.cancelled() {
		marks.add(l)
		if !replay.Advance(min(replay.Instructions+sliceLength, end)) {
			break
		}
		for l.StacksMoving() && replay.Instructions < end && replay.Step() {
		}
		all = append(all, slice{end: replay.Instructions, kept: marks.surviving(l)})
	}
	choose(all)
	return all
}

// choose marks the slices to be watched. One in which the stack was only as low as it has been since may have had a tail call.
func choose(all []slice) {
	var lower, asLow []int // the latest first
	for i, lowest := len(all)-1, cpu.Addr(cpu.MemorySize); i >= 0; i-- {
		if all[i].kept < lowest {
			lower, lowest = append(lower, i), all[i].kept
		} else if all[i].kept == lowest {
			asLow = append(asLow, i)
		}
	}
	if len(lower) > outerSlices+innerSlices {
		lower = slices.Delete(lower, innerSlices, len(lower)-outerSlices)
	}
	for _, i := range lower { // a call's last steps may be in the next slice
		all[i].watched, all[min(i+1, len(all)-1)].watched = true, true
	}
	for _, i := range asLow[:min(len(asLow), innerSlices)] {
		all[i].watched = true
	}
}

// marks are the return addresses that have been given an extra flag, which the program ignores.
// One that still has it has not been popped. The outermost is first.
type marks []mark

type mark struct {
	depth cpu.Addr
	word  cpu.Word
}

func (m marks) depth() cpu.Addr {
	if len(m) == 0 {
		return 0
	}
	return m[len(m)-1].depth
}

// add marks the return addresses above the latest mark.
func (m *marks) add(l *guest.Program) {
	for depth, last := m.depth()+1, l.Depth(); depth <= last; depth++ {
		if w, ok := l.MarkReturnAddress(depth); ok {
			*m = append(*m, mark{depth, w})
		}
	}
}

// surviving forgets the marks that have gone, and returns the depth of the innermost that is left.
func (m *marks) surviving(l *guest.Program) cpu.Addr {
	for len(*m) > 0 && (m.depth() > l.Depth() || l.StackWord(m.depth()) != (*m)[len(*m)-1].word) {
		*m = (*m)[:len(*m)-1]
	}
	return m.depth()
}
