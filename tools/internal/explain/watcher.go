// Package explain says what has gone wrong in a program, in the terms of its
// source. It only looks on. A correct program pays nothing for it: the processor
// remembers its recent past, and after an error that is run again, and watched.
package explain

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// A Watcher stands between a batch job of our LISP and its log. It adds hints to
// syntax errors, and puts a report in place of the message of an error that nothing catches.
type Watcher struct {
	Places *places.Table
	// Problems are what has been reported, so far as it has a place.
	Problems []Problem
	// Quiet keeps the Problems out of the log.
	Quiet bool
	// Live says that a tracker watches the job itself, so that nothing need be run again.
	Live bool

	log      io.Writer
	terminal *monitor.Terminal
	loads    int
	held     []string // the message of an error that may yet prove fatal
	holding  bool
	reported bool     // since the latest error
	syntax   []string // the message and the line of a syntax error, until its arrow comes
	hinted   string
}

// A Problem is an error or a warning.
type Problem struct {
	places.Place
	Column        int
	Warning       bool
	Message, Hint string
}

// Attach puts a watcher on a job that is yet to be made.
func Attach(c *monitor.Config) *Watcher {
	w, next := &Watcher{Places: places.New(), log: c.Log, terminal: c.Terminal}, c.Watch
	c.Log, c.Watch = w, func(j *monitor.Job, call monitor.Call) {
		if w.watch(j, call); next != nil {
			next(j, call)
		}
	}
	return w
}

func (w *Watcher) watch(j *monitor.Job, call monitor.Call) {
	c := j.CPU
	if w.loads != j.Loads {
		w.loads = j.Loads
		if w.Places.Restart(); !w.Live {
			c.Remember()
		}
	}
	if inKernel := c.Where < c.Read(image.JobSA).Right(); call.Name != "LIGHTS" || !inKernel {
		if call.Name != "OUT" {
			w.Flush()
		}
		return
	}
	switch c.Call.AC() {
	case places.Failing:
		w.Flush()
		w.holding, w.reported = true, false
	case places.Said, places.Lost:
		w.failed(j, c.Call.AC() == places.Said)
	default:
		w.Places.Note(c)
	}
}

func (w *Watcher) failed(j *monitor.Job, caught bool) {
	if w.reported && !caught || w.Live {
		return
	}
	lisp := inspect.Look(j)
	report, at := Report(lisp, w.Places)
	if w.reported = report != ""; w.reported {
		first, _, _ := strings.Cut(strings.TrimPrefix(report, at.String()+": "), "\n")
		w.held, w.Problems = nil, append(w.Problems, Problem{Place: at, Message: first})
		w.say(report)
		j.CPU.Remember() // so that this error is not found again
	}
	w.Flush()
}

// Reported reports whether the latest error has been explained.
func (w *Watcher) Reported() bool { return w.reported }

func (w *Watcher) say(s string) {
	for line := range strings.Lines(s) {
		if !w.Quiet {
			w.terminal.MakeWay()
			io.WriteString(w.log, line) // there is nowhere left to report a failure
		}
	}
}

// Flush writes what has been held back.
func (w *Watcher) Flush() {
	held := w.held
	w.held, w.holding = nil, false
	for _, line := range held {
		w.pass(line)
	}
}

var (
	// What LISP's top levels add to a failure, which a report makes needless.
	afterword = regexp.MustCompile(`IN THE (FORM|EXPRESSION) THAT ENDS ON THIS LINE|WAS GIVEN TO ERR`)
	placed    = regexp.MustCompile(`^(TEXT|LOADED):(\d+): (WARNING: )?(.*)`)
	arrow     = regexp.MustCompile(`^\s*[↑^]\n$`)
	summary   = regexp.MustCompile(`^\d+ (ERRORS? DETECTED|FUNCTIONS? REDEFINED)|^WARNING: IN `)
)

// Write takes a line of the log.
func (w *Watcher) Write(p []byte) (int, error) {
	if line := string(p); w.holding {
		w.held = append(w.held, line)
	} else if !w.reported || !afterword.MatchString(line) {
		w.pass(line)
	}
	return len(p), nil
}

// pass writes a line with its file's own name. After the third line of a syntax error comes a hint.
func (w *Watcher) pass(line string) {
	w.syntax = append(w.syntax[max(len(w.syntax)-2, 0):], line)
	m := placed.FindStringSubmatch(line)
	if m != nil && w.Places.Files[m[1]] == nil {
		m = nil
	} else if m != nil {
		number, _ := strconv.Atoi(m[2])
		p := Problem{Place: places.Place{Source: w.Places.Files[m[1]], Line: number}, Warning: m[3] != "", Message: m[4]}
		w.Problems, line = append(w.Problems, p), fmt.Sprintf("%v: %s%s\n", p.Place, m[3], m[4])
	}
	if w.say(line); w.Quiet && m == nil && !summary.MatchString(line) && len(w.Problems) == 0 {
		io.WriteString(w.log, line) // it has no place, so nothing else will tell of it
	}
	if n := len(w.syntax); m != nil && n > 1 && afterword.MatchString(line) { // an atom at the top level has no place of its own
		name, _, unbound := strings.Cut(w.syntax[n-2], " UNBOUND VARIABLE")
		if hint := nameHint(name, w.Problems[len(w.Problems)-1].Place); unbound && hint != "" {
			w.say("hint: " + hint + "\n")
		}
	}
	if len(w.syntax) < 3 || !arrow.MatchString(line) {
		return
	}
	p := &Problem{Message: strings.TrimSpace(w.syntax[0])}
	if typed := w.Places.Files[""]; placed.MatchString(w.syntax[0]) && len(w.Problems) > 0 {
		p = &w.Problems[len(w.Problems)-1]
	} else if typed != nil {
		p.Place = places.Place{Source: typed, Line: len(typed.Lines())}
	} else {
		return
	}
	p.Column, p.Hint = len([]rune(line))-1, syntaxHint(p.Place, p.Message)
	if p.Hint != "" && (p.Hint != w.hinted || p.Source == w.Places.Files[""]) {
		w.hinted = p.Hint
		w.say("hint: " + p.Hint + "\n")
	}
}
