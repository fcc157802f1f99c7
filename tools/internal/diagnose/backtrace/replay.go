package backtrace

import (
	"slices"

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
	var seen state
	var when uint64
	last, steps := Nothing, 0
	t := p.track(func(t *Tracker, event Event) {
		endsError := event == Throw && last == Error && t.steps == steps
		if (event == Error || event == Throw) && !endsError {
			seen = t.state
			seen.active, seen.Operands = slices.Clone(seen.active), slices.Clone(seen.Operands)
			last, steps, when = event, t.steps, t.c.Instructions
		}
	})
	if t == nil || last == Nothing || t.steps != steps || when < since {
		return nil, Nothing
	}
	return p.stopAt(t, seen, when), last
}

// End returns a tracker that is stopped where the job is, or nil.
func (p Past) End() *Tracker {
	var when uint64
	t := p.track(func(t *Tracker, _ Event) {
		if !t.lisp.StacksMoving() {
			when = t.c.Instructions
		}
	})
	if t == nil {
		return nil
	}
	return p.stopAt(t, t.state, when)
}

// track runs the recent past under a new tracker, and calls each before every instruction.
// It returns nil if it has not reached the present.
func (p Past) track(each func(*Tracker, Event)) *Tracker {
	const betweenChecks = 1 << 16
	replay, end := p.Job.CPU().Replay(), p.Job.CPU().Instructions
	if replay == nil {
		return nil
	}
	t := NewTracker(p.Job, p.Sources).on(replay.CPU)
	for replay.Instructions < end {
		if replay.Instructions%betweenChecks == 0 && p.cancelled() {
			return nil
		}
		each(t, t.Look())
		if !replay.Advance(replay.Instructions + 1) {
			break
		}
	}
	if replay.Instructions+1 < end { // the last instruction may be an illegal one
		return nil
	}
	return t
}

// stopAt returns a tracker that knows what was seen, on a processor that is stopped at an instruction count.
func (p Past) stopAt(t *Tracker, seen state, when uint64) *Tracker {
	replay := p.Job.CPU().Replay()
	if !replay.Advance(when) {
		return nil
	}
	t = t.on(replay.CPU)
	t.state = seen
	t.lisp.FollowBase()
	return t
}
