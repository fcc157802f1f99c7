package backtrace

import (
	"fmt"
	"slices"
	"strings"

	"pdp10/tools/internal/diagnose/srcmap"
)

// A deep backtrace shows so many calls at each end.
const innerShown, outerShown = 5, 3

// A call is a frame that has a name, and the position from which it was called.
type call struct {
	Frame
	from srcmap.Position
}

// Callers returns a backtrace: a line for each call among the frames of a tracker, with its arguments and its caller's line.
func (p Past) Callers(t *Tracker, frames []Frame) string {
	calls := t.calls(frames)
	var hidden []call
	if len(calls) > innerShown+outerShown+2 {
		hidden = calls[innerShown : len(calls)-outerShown]
		calls = slices.Concat(calls[:innerShown], calls[len(calls)-outerShown:])
	}
	p.recallArguments(t, calls)
	var s strings.Builder
	for i, c := range calls {
		if i == innerShown && hidden != nil {
			s.WriteString(summary(hidden))
		}
		s.WriteString("in " + c.Heading(t.lisp))
		if c.from.Known() {
			s.WriteString(", called at " + c.from.String())
		}
		s.WriteString("\n")
	}
	return s.String()
}

// calls returns the named frames. The depth of each is the least that its return address can have.
func (t *Tracker) calls(frames []Frame) (calls []call) {
	for i, f := range frames {
		c := call{Frame: f}
		if i+1 < len(frames) {
			caller := frames[i+1]
			c.depth = max(caller.calling, caller.depth)
			// The function that the caller named may have made a tail call, before the tracker started.
			calledOther := f.entered == 0 && caller.Operator != f.Name && t.sources.Routines[caller.Operator] != nil
			if !calledOther {
				c.from = caller.Position
			}
		}
		if f.Name != "" {
			calls = append(calls, c)
		}
	}
	return calls
}

func summary(hidden []call) string {
	const mostNames = 6
	var names []string
	count := 0
	for _, c := range hidden {
		count += 1 + c.omitted
		if len(names) < mostNames && !slices.Contains(names, c.Name) {
			names = append(names, c.Name)
		}
	}
	return fmt.Sprintf("... %d more calls of %s ...\n", count, strings.Join(names, ", "))
}
