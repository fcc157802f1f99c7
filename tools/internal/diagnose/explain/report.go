package explain

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/backtrace"
	"pdp10/tools/internal/diagnose/hint"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
)

// A pendingError is one whose message LISP has printed, and which may yet be caught.
type pendingError struct {
	code guest.ErrorCode
	// These are where the reader and the compiler were at the time.
	reading, compiling srcmap.Position
	message            []string
}

func (w *Watcher) past() backtrace.Past {
	return backtrace.Past{Job: w.lisp, Sources: w.Sources, Cancel: w.terminal.HungUp()}
}

func thrownMessage(lisp *guest.Program, value cpu.Addr) string {
	return lisp.Show(value, objectWidth) + " WAS GIVEN TO ERR OUTSIDE ANY ERRSET"
}

// failed is told that a value has been thrown to the top level. It reports the cause, if it can find it.
func (w *Watcher) failed(note guest.Note) {
	value := note.Value
	if w.lisp.IsListOfHeader(value) {
		w.reportHeader(cmp.Or(note.Arguments[0], w.Sources.Latest))
		return
	}
	if !w.Live {
		w.reportFailure()
	}
	w.Flush()
	if !w.reported && value != 0 {
		w.say(thrownMessage(w.lisp, value) + "\n")
	}
}

// reportHeader explains a top-level form whose value is the CAR of an atom.
func (w *Watcher) reportHeader(form cpu.Addr) {
	w.Flush()
	p := Problem{Position: w.Sources.Of(w.lisp.CPU(), form), Message: "THE VALUE #777777 IS NOT AN OBJECT", Hint: carOfAtomHint}
	if !p.Known() {
		w.say(p.Message + "\n")
		return
	}
	w.reported, w.Problems = true, append(w.Problems, p)
	w.say(p.report())
}

func (w *Watcher) reportFailure() {
	t, event := w.past().LastFailure(w.lastProgress)
	if t == nil || event == backtrace.Error && w.pending == nil {
		return
	}
	frames := t.Frames()
	if event == backtrace.Error {
		w.report(w.describe(t, frames), t, frames)
		return
	}
	lisp := t.Program()
	w.report(Problem{Position: innermostPosition(frames), Message: thrownMessage(lisp, lisp.Cdr(guest.A))}, t, frames)
}

// describe explains the pending error, which a tracker is stopped at.
func (w *Watcher) describe(t *backtrace.Tracker, frames []backtrace.Frame) Problem {
	e := w.pending
	f := newFault(t, w.Sources, frames, cmp.Or(e.compiling, e.reading, w.Sources.Reading()))
	if !f.origin.Known() && e.code == guest.UnboundVariable {
		f.origin.Position = w.lineOfAtom(f.lisp.Name(f.Object))
	}
	p := f.problem()
	if e.reading.Known() && (e.code == guest.BadText || e.code == guest.UnfinishedText) {
		p.Position = e.reading
		p.Line = min(p.Line, len(p.Source.Lines()))
		if e.code == guest.UnfinishedText {
			p.Hint = hint.ForUnclosedList(p.Source)
		}
	}
	return p
}

// lineOfAtom finds a top-level form that is only an atom, and has lost its position by being compiled.
func (w *Watcher) lineOfAtom(name string) srcmap.Position {
	for _, s := range w.Sources.Sources() {
		isAtom := func(line string) bool { return strings.EqualFold(strings.TrimSpace(line), name) }
		if i := slices.IndexFunc(s.Code(), isAtom); i >= 0 {
			return srcmap.Position{Source: s, Line: i + 1}
		}
	}
	return srcmap.Position{}
}

// Stopped reports where the program was when a limit or the monitor ended it.
// It returns false for any other error, and if the user's code was not running.
func (w *Watcher) Stopped(j *monitor.Job, err error) bool {
	var message string
	var failure monitor.Failure
	switch {
	case w.lisp == nil || w.Live:
		return false
	case errors.Is(err, monitor.ErrLimit):
		message = fmt.Sprintf("%v after %d instructions and %v of KA10 time",
			monitor.ErrLimit, j.CPU.Instructions, time.Duration(j.CPU.Time))
	case errors.As(err, &failure):
		message = err.Error()
	default:
		return false
	}
	w.Flush()
	w.reported = false
	if t := w.past().End(); t != nil {
		frames := t.Frames()
		w.report(Problem{Position: innermostPosition(frames), Message: message + inside(frames)}, t, frames)
	}
	return w.reported
}

// report prints a problem and its backtrace in place of LISP's own message, if the problem has a position.
func (w *Watcher) report(p Problem, t *backtrace.Tracker, frames []backtrace.Frame) {
	if !p.Known() {
		return
	}
	w.pending, w.reported = nil, true
	w.Problems = append(w.Problems, p)
	w.say(p.report() + w.past().Callers(t, frames))
	w.lisp.CPU().Remember() // so that this error is not found again
}
