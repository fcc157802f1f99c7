// Package explain says what has gone wrong in a program, in the terms of its source.
// It only watches: the guest detects the errors and decides what follows from them.
package explain

import (
	"io"
	"strings"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
)

// A Watcher stands between a batch job of our LISP and its log. It builds the source map, adds positions
// and hints to messages, and prints a report in place of the message of an error that nothing catches.
type Watcher struct {
	Sources *srcmap.Map
	// Problems are the messages and reports so far that have a position.
	Problems []Problem
	// Quiet keeps everything out of the log. The lines that have no position are kept in Unplaced.
	Quiet    bool
	Unplaced []string
	// Live says that a debugger tracks the job itself, so that no reports are needed.
	Live bool
	// Suspicious says that the program has shown the effects of taking CAR or CDR of an atom.
	Suspicious bool

	log      io.Writer
	terminal *monitor.Terminal
	loads    int
	lisp     *guest.Program // nil until the image has declared its records
	err      error

	partial      string // a line of the log that has not ended
	pending      *pendingError
	reported     bool   // the latest failure has had a report
	lastProgress uint64 // the instruction count at the last sign that the program was carrying on
	messages
}

// Attach puts a watcher on a job that is yet to be made.
func Attach(c *monitor.Config) *Watcher {
	w, next := &Watcher{Sources: srcmap.New(), log: c.Log, terminal: c.Terminal}, c.Watch
	c.Log = w
	c.Watch = func(j *monitor.Job, call monitor.Call) {
		w.watch(j, call)
		if next != nil {
			next(j, call)
		}
	}
	return w
}

// Reported reports whether the latest failure has been explained.
func (w *Watcher) Reported() bool { return w.reported }

// SetAside forgets the problems so far, for a second attempt. The function that it returns brings them back.
func (w *Watcher) SetAside() (restore func()) {
	problems, unplaced := w.Problems, w.Unplaced
	w.Problems, w.Unplaced, w.Sources.Warnings = nil, nil, nil
	return func() { w.Problems, w.Unplaced, w.Sources.Warnings = problems, unplaced, nil }
}

// Err returns the reason, if there is one, why the image's debugging interface could not be read.
func (w *Watcher) Err() error { return w.err }

// Program returns the image that is being watched, or nil if it has made no note yet.
func (w *Watcher) Program() *guest.Program { return w.lisp }

func (w *Watcher) watch(j *monitor.Job, call monitor.Call) {
	if w.loads != j.Loads {
		w.loads, w.lisp = j.Loads, nil
	}
	switch call.Name {
	case "LIGHTS":
		if w.lisp == nil && w.err == nil {
			w.start(j)
		}
		if w.lisp != nil {
			w.takeNote()
		}
	case "OUT", "CLOSE", "RELEAS", "CORE": // LISP may do these as it abandons a form
	case "LOOKUP":
		w.Sources.ReopenFiles()
		w.progress(j.CPU.Instructions)
	default:
		w.progress(j.CPU.Instructions)
	}
}

func (w *Watcher) start(j *monitor.Job) {
	lisp, err := guest.Inspect(j.CPU)
	if err != nil || lisp.Kernel == nil {
		w.err = err
		return
	}
	w.lisp = lisp
	w.Sources.Start(lisp)
	if !w.Live {
		j.CPU.Remember()
	}
}

// progress is told that the program has carried on, so any error before now has been caught.
func (w *Watcher) progress(now uint64) {
	w.Flush()
	w.lastProgress = now
}

func (w *Watcher) takeNote() {
	note, ok := w.lisp.Note()
	if !ok {
		return
	}
	switch note.Kind {
	case guest.Erring:
		w.Flush()
		w.Suspicious = w.Suspicious || w.lisp.Error().Code == guest.BadReference
		w.reported = false
		w.pending = &pendingError{code: w.lisp.Error().Code, reading: w.Sources.Reading(), compiling: w.Sources.Compiling()}
	case guest.NonObject:
		w.Suspicious = true
	case guest.Failed:
		w.reported = false
		w.failed(note)
	case guest.Lost:
		if !w.reported { // an inner top level may have failed first
			w.failed(note)
		}
	default:
		w.progress(w.lisp.CPU().Instructions)
		warnings := len(w.Sources.Warnings)
		if err := w.Sources.Take(note); err != nil {
			w.err = err
		}
		if len(w.Sources.Warnings) > warnings {
			w.warning = &w.Sources.Warnings[warnings]
		}
	}
}

// Write takes text for the log.
func (w *Watcher) Write(p []byte) (int, error) {
	const longestLine = 4096
	w.partial += string(p)
	if strings.HasSuffix(w.partial, "\n") || len(w.partial) > longestLine {
		w.takeLine()
	}
	return len(p), nil
}

// takeLine holds a line of the log as part of the pending error's message, or else passes it on.
func (w *Watcher) takeLine() {
	line := w.partial
	w.partial = ""
	if e := w.pending; e != nil && (e.message == nil || !w.problemIn(line).Known()) {
		e.message = append(e.message, line)
		return
	}
	if w.lisp != nil {
		w.progress(w.lisp.CPU().Instructions) // a translator has something of its own to say
	}
	w.pass(line)
}

// Flush writes the message of the pending error, if there is one.
func (w *Watcher) Flush() {
	if w.partial != "" {
		w.takeLine()
	}
	e := w.pending
	if e == nil {
		return
	}
	w.pending = nil
	for _, line := range e.message {
		w.pass(line)
	}
}

func (w *Watcher) say(s string) {
	for line := range strings.Lines(s) {
		if !w.Quiet {
			w.terminal.MakeWay()
			io.WriteString(w.log, line) // there is nowhere left to report a failure
		}
	}
}
