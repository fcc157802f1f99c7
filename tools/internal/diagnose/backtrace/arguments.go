package backtrace

import (
	"cmp"
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

// recallArguments gives calls the arguments that they started with. It replays the job to the start of each.
func (p Past) recallArguments(t *Tracker, calls []call) {
	if t.start == nil {
		return
	}
	replay := t.start.Copy()
	recent := replay
	recent.UseNative()
	defer recent.Close()
	if p.findOldEntries(t, calls) {
		replay = p.Job.CPU().ReplayAll()
		replay.UseNative()
		defer replay.Close()
	}
	var inOrder []*call
	for i := range calls {
		inOrder = append(inOrder, &calls[i])
	}
	slices.SortFunc(inOrder, func(a, b *call) int { return cmp.Compare(a.entered, b.entered) })
	for _, c := range inOrder {
		if c.entered >= t.start.Instructions {
			replay = recent
		}
		l := t.lisp.On(replay.CPU)
		if c.entered == 0 || !p.advance(replay, c.entered) {
			continue
		}
		if c.routine == nil {
			for i, v := range c.Arguments {
				c.Arguments[i].Text = l.Show(l.Cdr(l.Cell(t.atoms[v.Name])), valueWidth)
			}
			continue
		}
		c.Arguments = nil
		for i, name := range c.routine.Parameters {
			at := cpu.Addr(guest.A + i)
			if c.routine.OnStack {
				at = l.Cdr(guest.P) - cpu.Addr(len(c.routine.Parameters)-1-i)
			}
			c.Arguments = append(c.Arguments, Variable{Name: name, Text: l.Show(l.Cdr(at), valueWidth)})
		}
	}
}

// advance is Replay.Advance, except that it also gives up when the search is cancelled.
func (p Past) advance(replay *cpu.Replay, count uint64) bool {
	const betweenChecks = 1 << 24
	for replay.Instructions+betweenChecks < count {
		if p.cancelled() || !replay.Advance(replay.Instructions+betweenChecks) {
			return false
		}
	}
	return replay.Advance(count)
}

// An entry is a call of compiled code.
type entry struct {
	pc, depth     cpu.Addr
	returnAddress cpu.Word
	when          uint64
}

// findOldEntries looks for the start of each compiled call that is older than the recent past,
// since the code may have dropped its arguments. It reports whether it has found any.
func (p Past) findOldEntries(t *Tracker, calls []call) (found bool) {
	starts := make([]cpu.Addr, len(calls))
	for i, c := range calls {
		if c.entered == 0 && c.routine != nil && len(c.routine.Parameters) > 0 && !c.routine.OnStack {
			starts[i] = t.entryOf(c.routine)
		}
	}
	if len(starts) == 0 || slices.Max(starts) == 0 {
		return false
	}
	entries := p.entriesOf(t, starts)
	for i := range calls {
		c := &calls[i]
		at := slices.IndexFunc(entries, func(e entry) bool {
			return e.pc == starts[i] && e.depth >= c.depth && e.depth <= t.lisp.Depth() &&
				e.returnAddress == t.lisp.StackWord(e.depth)
		})
		if at >= 0 {
			c.entered, found = entries[at].when, true
		}
	}
	return found
}

// entriesOf runs the whole job again, with a breakpoint at each start once the code there has been loaded.
// It returns the latest entry at each depth, or nil if finding them would take too long.
func (p Past) entriesOf(t *Tracker, starts []cpu.Addr) (entries []entry) {
	const breakpoint = cpu.Word(0o777) << 27 // an illegal instruction
	const mostEntries, longestRun, whileLoading = 20_000, 1 << 33, 1 << 8
	replay, end := p.Job.CPU().ReplayAll(), t.c.Instructions
	if replay == nil || end-replay.Instructions > longestRun {
		return nil
	}
	replay.UseNative()
	defer replay.Close()
	l, replaced := t.lisp.On(replay.CPU), map[cpu.Addr]cpu.Word{}
	for n := 0; replay.Instructions < end && !p.cancelled(); {
		until := end
		for _, start := range starts {
			if start == 0 || replaced[start] != 0 {
				continue
			}
			until = min(end, replay.Instructions+whileLoading)
			if replay.Read(start).Opcode() == t.c.Read(start).Opcode() && replay.Read(start+1) != 0 {
				replaced[start] = replay.Read(start)
				replay.Write(start, breakpoint)
			}
		}
		if p.advance(replay, until) {
			continue
		}
		n++
		pc, depth := replay.PC, l.Depth()
		if n > mostEntries || replaced[pc] == 0 {
			return nil
		}
		entries = slices.DeleteFunc(entries, func(e entry) bool { return e.depth > depth || e.depth == depth && e.pc == pc })
		entries = append(entries, entry{pc, depth, l.StackWord(depth), replay.Instructions})
		replay.Write(pc, replaced[pc])
		replay.Advance(replay.Instructions + 1)
		replay.Write(pc, breakpoint)
	}
	return entries
}
