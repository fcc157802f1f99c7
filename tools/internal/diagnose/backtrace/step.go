package backtrace

import "pdp10/cpu"

// A Step is a debugger's wait for the next statement of one call, or of any call further out.
type Step struct {
	t             *Tracker
	depth, levels cpu.Addr
	left          bool // the call has returned; a later one may be just as deep
}

// StepOver returns a step to the next statement of the present call.
func (t *Tracker) StepOver() *Step {
	depth, _ := t.Innermost()
	return &Step{t: t, depth: depth}
}

// StepOut returns a step to the next statement of the present call's caller.
func (t *Tracker) StepOut() *Step {
	s := t.StepOver()
	s.levels = 1
	return s
}

// Watch must be called after each Look.
func (s *Step) Watch() { s.left = s.left || s.t.top().depth < s.depth }

// Arrived reports whether the Statement that the tracker has just seen is the end of the step.
func (s *Step) Arrived() bool {
	now, _ := s.t.Innermost()
	if s.left {
		return now < s.depth
	}
	return now+s.levels <= s.depth
}
