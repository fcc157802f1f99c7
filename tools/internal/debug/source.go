package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/backtrace"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/run/session"
)

// A source is the debugger's state for a program whose text it has.
type source struct {
	session *session.Session
	table   *srcmap.Map
	lisp    *guest.Program
	tracker *backtrace.Tracker
	reading bool // a form of the source has been read
	hidden  bool // the instructions are shown instead

	lines     map[srcmap.Position]bool // breakpoints
	functions map[string]bool          // likewise
	until     func() bool              // is asked at each statement, during a step
	entered   string                   // a function with a breakpoint, whose first statement is yet to come
	looked    [2]uint64                // the count of instructions and the PC, when the tracker last did

	frames []backtrace.Frame // while the job is stopped; the innermost first
	chosen int
	scroll int
	hint   string
}

// ShowSource makes it a debugger of the source of a session, which must have a watcher.
func (d *Debugger) ShowSource(s *session.Session) {
	s.Watcher.Live = true
	d.source = &source{session: s, table: s.Watcher.Sources, lines: map[srcmap.Position]bool{}, functions: map[string]bool{}}
}

func (d *Debugger) showsSource() bool { return d.source != nil && !d.source.hidden }

func (d *Debugger) startSource() {
	d.source.lisp, d.source.tracker = d.program, backtrace.NewTracker(d.program, d.source.table)
	d.stepTo(func() bool { return true })
}

// text returns the source that the chosen frame is in.
func (s *source) text() *srcmap.Source { return cmp.Or(s.frame().Source, s.session.Source) }

// look shows the next instruction to the tracker, and returns any reason to stop before it.
func (s *source) look() string {
	c := s.lisp.CPU()
	now := [2]uint64{c.Instructions, uint64(c.PC)}
	if now == s.looked {
		return ""
	}
	s.looked = now
	if !s.reading && s.table.Latest != 0 { // only now is LISP sure to have its oblist
		s.reading, s.tracker = true, backtrace.NewTracker(s.lisp, s.table)
	}
	switch s.tracker.Look() {
	case backtrace.Call:
		if _, name := s.tracker.Innermost(); s.functions[name] {
			s.entered = name
			if s.tracker.BodyIsAtom() {
				return "Entering " + name + "."
			}
		}
	case backtrace.Statement:
		switch {
		case s.entered != "":
			return "Entering " + s.entered + "."
		case s.lines[s.tracker.Position()]:
			return fmt.Sprintf("Breakpoint at line %d.", s.tracker.Position().Line)
		case s.until != nil && s.until():
			return "Stopped at " + s.tracker.Position().String() + "."
		}
	case backtrace.Error:
		s.lisp.FollowBase()
		if fault := explain.Describe(s.tracker, s.table); fault.Known() {
			s.hint = fault.Hint
			return fault.Message
		}
	}
	return ""
}

func (s *source) stopped(j *monitor.Job) {
	s.until, s.entered, s.frames, s.chosen, s.scroll = nil, "", nil, 0, 0
	if ended, _ := j.Ended(); !ended {
		s.lisp.FollowBase()
		s.frames = s.tracker.Frames()
	}
}

func (s *source) frame() backtrace.Frame {
	if len(s.frames) == 0 {
		return backtrace.Frame{}
	}
	return s.frames[s.chosen]
}

// move chooses another frame for a step of one, and else scrolls the text.
func (s *source) move(step int) {
	if step == 1 || step == -1 {
		s.chosen, s.scroll = max(min(s.chosen+step, len(s.frames)-1), 0), 0
	} else {
		line := s.frame().Line
		s.scroll = max(min(line+s.scroll+step/2, len(s.text().Lines())), 0) - line
	}
}

var sourceCommands = []command{
	{'s', "step", "", plain(func(d *Debugger) { d.stepTo(func() bool { return true }) })},
	{'n', "over", "", plain(func(d *Debugger) { d.take(d.source.tracker.StepOver()) })},
	{'o', "out", "", plain(func(d *Debugger) { d.take(d.source.tracker.StepOut()) })},
	{'r', "run", "", plain(func(d *Debugger) { d.stepTo(nil) })},
	{'b', "break", "Break at (line or function): ", (*Debugger).breakInSource},
	{'p', "print", "Print (expression): ", (*Debugger).evaluate},
	{'i', "instructions", "", plain(switchView)},
	quit,
}

func switchView(d *Debugger) { d.source.hidden = !d.source.hidden }

func (d *Debugger) stepTo(statement func() bool) {
	d.source.until, d.source.hint = statement, ""
	d.resume(nil)
}

func (d *Debugger) take(step *backtrace.Step) {
	d.source.until, d.source.hint = step.Arrived, ""
	d.resume(func() bool {
		step.Watch()
		return false
	})
}

// breakInSource sets a breakpoint, or removes it. One on a line with no statement goes to the next that has one.
func (d *Debugger) breakInSource(what string) error {
	s := d.source
	line, err := strconv.Atoi(what)
	if what == "" {
		line = s.frame().Line + s.scroll
	} else if err != nil {
		name := what
		if _, interpreted := d.program.Functions(); interpreted[name] == 0 {
			name = strings.ToUpper(name)
		}
		if !slices.ContainsFunc(s.table.Sources(), func(source *srcmap.Source) bool { return source.Mentions(name) }) {
			return fmt.Errorf("the program has no function %s", name)
		}
		d.report(toggle(&s.functions, name, true), "Breakpoint", "the function "+name)
		return nil
	}
	if line < 1 || line > len(s.text().Lines()) {
		return fmt.Errorf("the lines are 1 to %d", len(s.text().Lines()))
	}
	at := srcmap.Position{Source: s.text(), Line: line}
	for next := at; next.Line <= len(s.text().Lines()) && !s.lines[at]; next.Line++ {
		if s.table.StartsForm(next) {
			at = next
			break
		}
	}
	d.report(toggle(&s.lines, at, true), "Breakpoint", fmt.Sprint("line ", at.Line))
	return nil
}
