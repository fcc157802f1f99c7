package backtrace

import (
	"pdp10/cpu"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
)

// A Past finds out what a job was doing by running its recent past again, on a second processor.
// That is why a correct program pays nothing for backtraces.
type Past struct {
	// Job is the program on the job's own processor, which must have been told to remember.
	Job     *guest.Program
	Sources *srcmap.Map
	// Cancel ends a search when it is closed.
	Cancel <-chan struct{}
}

func (p Past) cancelled() bool {
	select {
	case <-p.Cancel:
		return true
	default:
		return false
	}
}

// LastFailure returns the Error or the Throw after which the user's code has not run again, and a tracker that
// is stopped there. It returns nil if there is no such event after the instruction count since.
func (p Past) LastFailure(since uint64) (*Tracker, Event) {
	end := p.Job.CPU().Instructions
	for length := uint64(4 * sliceLength); ; length *= 8 {
		from := end - min(end, length)
		replay := p.Job.CPU().ReplayFrom(from)
		if replay == nil {
			return nil, Nothing
		}
		isAll := from <= since || replay.Instructions > from
		var when uint64
		t, last, steps := NewTracker(p.Job, p.Sources).on(replay.CPU), Nothing, 0
		arrived := p.watch(t, replay, end, func(event Event) {
			endsError := event == Throw && last == Error && t.steps == steps
			if (event == Error || event == Throw) && !endsError {
				last, steps, when = event, t.steps, t.c.Instructions
			}
		})
		switch {
		case !arrived:
			return nil, Nothing
		case t.steps == 0 && !isAll && (last != Error || length < 64*sliceLength): // look further back
		case last == Nothing || t.steps != steps || when < since:
			return nil, Nothing
		default:
			return p.trackerAt(when, t.lastStep), last
		}
	}
}

// End returns a tracker that is stopped where the job is, or nil.
func (p Past) End() *Tracker {
	const longestMove = 4 * sliceLength // of the stacks
	end := p.Job.CPU().Instructions
	replay := p.Job.CPU().ReplayFrom(end - min(end, longestMove))
	if replay == nil {
		return nil
	}
	t, when := NewTracker(p.Job, p.Sources).on(replay.CPU), replay.Instructions
	arrived := p.watch(t, replay, end, func(Event) {
		if !t.lisp.StacksMoving() {
			when = t.c.Instructions
		}
	})
	if !arrived {
		return nil
	}
	return p.trackerAt(when, t.lastStep)
}

// watch shows a tracker each instruction up to a count, and reports whether it got there.
func (p Past) watch(t *Tracker, replay *cpu.Replay, end uint64, each func(Event)) bool {
	for replay.Instructions < end {
		if replay.Instructions%sliceLength == 0 && p.cancelled() {
			return false
		}
		each(t.Look())
		if !replay.Step() {
			break
		}
	}
	return replay.Instructions+1 >= end // the last instruction may be an illegal one
}

// trackerAt returns a tracker that is stopped at an instruction count, and knows what was active then.
// The user's code last ran at lastStep.
func (p Past) trackerAt(when, lastStep uint64) *Tracker {
	replay := p.Job.CPU().Replay()
	t := NewTracker(p.Job, p.Sources).on(replay.CPU)
	slices := p.survey(replay.Copy(), when)
	replay.UseNative()
	defer replay.Close()
	for _, s := range slices {
		if s.watched || replay.Instructions <= lastStep && lastStep < s.end {
			if t.start == nil {
				t.start = replay.Copy()
			}
			p.watch(t, replay, s.end, func(Event) {})
		} else {
			replay.Advance(s.end)
			t.cutTo(max(s.kept, 1) - 1) // what is at that very depth may have been replaced by a tail call
			t.Operands, t.returned = nil, false
		}
	}
	if replay.Instructions != when {
		return nil
	}
	t.Look()
	t.lisp.FollowBase()
	return t
}
