package explain

import (
	"cmp"
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/inspect"
)

// recallArguments gives frames the arguments that they were called with, from the past of a processor.
func (t *Tracker) recallArguments(frames []*Frame, c *cpu.CPU) {
	replay := c.Replay()
	if t.findOldEntries(frames, c) {
		replay = c.ReplayAll()
		replay.UseNative()
		defer replay.Close()
	}
	l := t.lisp.On(replay.CPU)
	for _, f := range slices.SortedFunc(slices.Values(frames), func(a, b *Frame) int { return cmp.Compare(a.entered, b.entered) }) {
		if f.entered == 0 || !replay.Advance(f.entered) {
			continue
		}
		if f.routine == nil {
			for i, v := range f.Arguments {
				f.Arguments[i].Text = l.Show(l.Cdr(l.Cell(t.atoms[v.Name])), valueWidth)
			}
			continue
		}
		f.Arguments = nil
		for i, name := range f.routine.Parameters {
			at := cpu.Addr(acA + i)
			if f.routine.Spread {
				at = l.Cdr(inspect.P) - cpu.Addr(len(f.routine.Parameters)-1-i)
			}
			f.Arguments = append(f.Arguments, Variable{Name: name, Text: l.Show(l.Cdr(at), valueWidth)})
		}
	}
}

// An entry is a call of compiled code.
type entry struct {
	pc, depth cpu.Addr
	back      cpu.Word // its return address
	when      uint64
}

// findOldEntries looks for the start of each compiled frame that the tracker has not seen start,
// since the code may have dropped its arguments. It reports whether it has found any.
func (t *Tracker) findOldEntries(frames []*Frame, c *cpu.CPU) (found bool) {
	starts := map[*Frame]cpu.Addr{}
	for _, f := range frames {
		if f.entered == 0 && f.routine != nil && len(f.routine.Parameters) > 0 && !f.routine.Spread {
			starts[f], _ = t.lisp.Definition(t.atoms[f.routine.Name])
		}
	}
	if len(starts) == 0 {
		return false
	}
	entries := t.entriesOf(starts, c.ReplayAll())
	for f, start := range starts {
		i := slices.IndexFunc(entries, func(e entry) bool {
			return e.pc == start && e.depth >= f.depth && e.depth <= t.Depth() && e.back == t.c.Read(t.lisp.Cdr(t.bottom)+e.depth)
		})
		if i >= 0 {
			f.entered, found = entries[i].when, true
		}
	}
	return found
}

// entriesOf runs the whole job again, with an illegal instruction at each start once that has been loaded.
// It returns the latest entry at each depth, or nil if it would take too long to find them.
func (t *Tracker) entriesOf(starts map[*Frame]cpu.Addr, replay *cpu.Replay) (entries []entry) {
	const illegal, mostEntries, longestRun, slice = cpu.Word(0o777) << 27, 20_000, 1 << 33, 1 << 8
	end := t.c.Instructions
	if replay == nil || end-replay.Instructions > longestRun {
		return nil
	}
	replay.UseNative()
	defer replay.Close()
	l, waiting := t.lisp.On(replay.CPU), map[cpu.Addr]bool{}
	for _, start := range starts {
		waiting[start] = true
	}
	words := map[cpu.Addr]cpu.Word{}
	for n := 0; replay.Instructions < end; {
		until := end
		for start := range waiting {
			if until = min(end, replay.Instructions+slice); replay.Read(start).Opcode() == t.c.Read(start).Opcode() && replay.Read(start+1) != 0 {
				words[start] = replay.Read(start)
				replay.Write(start, illegal)
				delete(waiting, start)
			}
		}
		if replay.Advance(until) {
			continue
		}
		pc, depth := replay.PC, l.Cdr(inspect.P)-l.Cdr(t.bottom)
		if n++; n > mostEntries || words[pc] == 0 {
			return nil
		}
		entries = append(slices.DeleteFunc(entries, func(e entry) bool { return e.depth > depth || e.depth == depth && e.pc == pc }),
			entry{pc, depth, replay.Read(l.Cdr(inspect.P)), replay.Instructions})
		replay.Write(pc, words[pc])
		replay.Advance(replay.Instructions + 1)
		replay.Write(pc, illegal)
	}
	return entries
}
