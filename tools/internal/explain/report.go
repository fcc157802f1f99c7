package explain

import (
	"fmt"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// Report explains the error that has just ended a program's work, or returns ""
// if that was not in the user's code. It runs the recent past again, on a second
// processor: once to see what was at work, once to stop there, and once for the arguments.
func Report(lisp *inspect.Program, table *places.Table) (report string, place places.Place) {
	c := lisp.CPU()
	replay := c.Replay()
	if replay == nil {
		return "", place
	}
	blank := NewTracker(lisp, table)
	seen, event, when := lastFailure(blank.on(replay.CPU), replay, c.Instructions)
	if replay = c.Replay(); event == Nothing || !replay.Advance(when) {
		return "", place
	}
	t := blank.on(replay.CPU)
	t.active, t.operands, t.badRef = seen.active, seen.operands, seen.badRef
	t.UseRadix()
	frames := t.Frames()
	fault := t.Fault(event, frames)
	if !fault.Place.Known() {
		return "", place
	}
	shown, folded := fold(frames)
	t.recallArguments(shown, c)

	var s strings.Builder
	s.WriteString(fault.String())
	for i, f := range shown {
		if i == innerShown && folded != "" {
			s.WriteString(folded)
		}
		if s.WriteString("in " + f.Heading(t.lisp)); f.place.Known() {
			s.WriteString(", called at " + f.place.String())
		}
		s.WriteString("\n")
	}
	return s.String(), fault.Place
}

func (f Fault) String() string {
	const longestLine = 300
	line := []rune(strings.TrimSpace(f.Place.Text()))
	s := fmt.Sprintf("%v: %s\n  %s\n", f.Place, f.Message, string(line[:min(len(line), longestLine)]))
	if f.Hint != "" {
		s += "hint: " + f.Hint + "\n"
	}
	return s
}

// lastFailure tracks a replay to its end. It returns the last error, or call of ERR by the user, and the tracker as it was then.
func lastFailure(t *Tracker, replay *cpu.Replay, end uint64) (seen Tracker, last Event, when uint64) {
	for replay.Instructions < end {
		event := t.Look()
		if event == Throw {
			top := t.top()
			if top.form != 0 && t.lisp.Car(top.form) != t.atoms["ERR"] || top.form == 0 && (top.pc == 0 || !t.callsERR(top.pc)) {
				event = Nothing
			}
		}
		if event == Error || event == Throw {
			seen = Tracker{active: append(seen.active[:0], t.active...), operands: slices.Clone(t.operands), badRef: t.badRef}
			last, when = event, replay.Instructions
		}
		if !replay.Advance(replay.Instructions + 1) {
			return seen, Nothing, 0
		}
	}
	return seen, last, when
}

func (t *Tracker) callsERR(pc cpu.Addr) bool {
	target := t.lisp.Cdr(pc)
	return target == t.atoms["ERR"] || target == t.c.PC
}

// Of a deep stack, so many frames are shown at each end.
const innerShown, outerShown = 5, 3

// fold returns the named frames to show, each with the place of its call and the least depth that that can have, and a line for the rest.
func fold(frames []Frame) (shown []*Frame, rest string) {
	for i := range frames {
		if f := &frames[i]; f.Name != "" {
			if f.place = (places.Place{}); i+1 < len(frames) {
				f.place, f.depth = frames[i+1].Place, max(frames[i+1].calling, frames[i+1].depth)
			}
			shown = append(shown, f)
		}
	}
	if len(shown) <= innerShown+outerShown+2 {
		return shown, ""
	}
	const mostNames = 6
	hidden, names := shown[innerShown:len(shown)-outerShown], []string{}
	for _, f := range hidden {
		if len(names) < mostNames && !slices.Contains(names, f.Name) {
			names = append(names, f.Name)
		}
	}
	rest = fmt.Sprintf("... %d more calls of %s ...\n", len(hidden), strings.Join(names, ", "))
	return slices.Delete(shown, innerShown, len(shown)-outerShown), rest
}
