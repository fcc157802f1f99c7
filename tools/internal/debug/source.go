package debug

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/explain"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

// A source is the debugger's state for a program whose text it has.
type source struct {
	table   *places.Table
	lisp    *inspect.Program
	tracker *explain.Tracker
	reading bool // a form of the source has been read
	hidden  bool // the instructions are shown instead

	lines     map[int]bool    // breakpoints
	functions map[string]bool // likewise
	until     func() bool     // is asked at each statement, during a step
	entered   string          // a function with a breakpoint, whose first statement is yet to come
	looked    [2]uint64       // the count of instructions and the PC, when the tracker last did

	frames []explain.Frame // while the job is stopped; the innermost first
	chosen int
	scroll int
	hint   string
}

// ShowSource makes it a debugger of the source that a watcher knows.
func (d *Debugger) ShowSource(w *explain.Watcher) {
	w.Live = true
	d.source = &source{table: w.Places, lines: map[int]bool{}, functions: map[string]bool{}}
}

func (d *Debugger) showsSource() bool { return d.source != nil && !d.source.hidden }

func (d *Debugger) startSource() {
	d.source.lisp, d.source.tracker = d.program, explain.NewTracker(d.program, d.source.table)
	d.stepTo(func() bool { return true })
}

func (s *source) text() *places.Source { return s.table.Files["TEXT"] }

// look shows the next instruction to the tracker, and returns any reason to stop before it.
func (s *source) look() string {
	c := s.lisp.CPU()
	now := [2]uint64{c.Instructions, uint64(c.PC)}
	if now == s.looked {
		return ""
	}
	if s.looked = now; !s.reading && s.table.Latest != 0 { // only now is LISP sure to have its oblist
		s.reading, s.tracker = true, explain.NewTracker(s.lisp, s.table)
	}
	switch event := s.tracker.Look(); event {
	case explain.Call:
		if _, name := s.tracker.Innermost(); s.functions[name] {
			if s.entered = name; !s.tracker.HasStatements() {
				return "Entering " + name + "."
			}
		}
	case explain.Statement:
		switch {
		case s.entered != "":
			return "Entering " + s.entered + "."
		case s.lines[s.tracker.Place().Line]:
			return fmt.Sprintf("Breakpoint at line %d.", s.tracker.Place().Line)
		case s.until != nil && s.until():
			return "Stopped at " + s.tracker.Place().String() + "."
		}
	case explain.Error:
		s.tracker.UseRadix()
		if fault := s.tracker.Fault(event, s.tracker.Frames()); fault.Place.Known() {
			s.hint = fault.Hint
			return fault.Message
		}
	}
	return ""
}

func (s *source) stopped(j *monitor.Job) {
	s.until, s.entered, s.frames, s.chosen, s.scroll = nil, "", nil, 0, 0
	if ended, _ := j.Ended(); !ended {
		s.tracker.UseRadix()
		s.frames = s.tracker.Frames()
	}
}

func (s *source) frame() explain.Frame {
	if len(s.frames) == 0 {
		return explain.Frame{}
	}
	return s.frames[s.chosen]
}

// move chooses another frame for a step of one, and else scrolls the text.
func (s *source) move(step int) {
	if step == 1 || step == -1 {
		s.chosen, s.scroll = max(min(s.chosen+step, len(s.frames)-1), 0), 0
	} else {
		line := s.frame().Place.Line
		s.scroll = max(min(line+s.scroll+step/2, len(s.text().Lines())), 0) - line
	}
}

var sourceCommands = []command{
	{'s', "step", "", plain(func(d *Debugger) { d.stepTo(func() bool { return true }) })},
	{'n', "over", "", plain(func(d *Debugger) { d.stepOut(0) })},
	{'o', "out", "", plain(func(d *Debugger) { d.stepOut(1) })},
	{'r', "run", "", plain(func(d *Debugger) { d.stepTo(nil) })},
	{'b', "break", "Break at (line or function): ", (*Debugger).breakInSource},
	{'p', "print", "Print (variable): ", (*Debugger).printVariable},
	{'i', "instructions", "", plain(switchView)},
	quit,
}

func switchView(d *Debugger) { d.source.hidden = !d.source.hidden }

func (d *Debugger) stepTo(statement func() bool) {
	d.source.until, d.source.hint = statement, ""
	d.resume(nil)
}

// stepOut goes on to the next statement of the present call, or with 1 of its caller; or of any call further out.
func (d *Debugger) stepOut(levels cpu.Addr) {
	t := d.source.tracker
	depth, _ := t.Innermost()
	left := false // a later call may be as deep as this one
	d.source.until, d.source.hint = func() bool {
		now, _ := t.Innermost()
		return left && now < depth || !left && now+levels <= depth
	}, ""
	d.resume(func() bool {
		left = left || t.HasReturned(depth)
		return false
	})
}

// breakInSource sets a breakpoint, or removes it. One on a line with no statement goes to the next that has one.
func (d *Debugger) breakInSource(what string) error {
	s := d.source
	line, err := strconv.Atoi(what)
	if what == "" {
		line = s.frame().Place.Line + s.scroll
	} else if err != nil {
		name := what
		if _, interpreted := d.program.Functions(); interpreted[name] == 0 {
			name = strings.ToUpper(name)
		}
		if !slices.ContainsFunc(s.text().Code(), func(line string) bool { return strings.Contains(strings.ToUpper(line), strings.ToUpper(name)) }) {
			return fmt.Errorf("the program has no function %s", name)
		}
		d.report(toggle(&s.functions, name, true), "Breakpoint", "the function "+name)
		return nil
	}
	if line < 1 || line > len(s.text().Lines()) {
		return fmt.Errorf("the lines are 1 to %d", len(s.text().Lines()))
	}
	for next := line; next <= len(s.text().Lines()) && !s.lines[line]; next++ {
		if s.table.Lines[places.Place{Source: s.text(), Line: next}] {
			line = next
			break
		}
	}
	d.report(toggle(&s.lines, line, true), "Breakpoint", fmt.Sprint("line ", line))
	return nil
}

// printVariable writes a value at length, as the chosen frame sees it, on the terminal.
func (d *Debugger) printVariable(name string) error {
	const longest = 2000
	name = strings.ToUpper(name)
	var variables []explain.Variable
	for _, f := range d.source.frames[min(d.source.chosen, len(d.source.frames)):] {
		locals := slices.Clone(f.Locals)
		slices.Reverse(locals)
		variables = slices.Concat(variables, locals, f.Arguments)
	}
	if atom := d.program.Atom(name); atom != 0 && d.program.HasValue(atom) {
		variables = append(variables, explain.Variable{Name: name, Value: d.program.Cdr(d.program.Cell(atom))})
	}
	i := slices.IndexFunc(variables, func(v explain.Variable) bool { return strings.EqualFold(v.Name, name) })
	if i < 0 {
		return errors.New(name + " has no value")
	}
	d.message = variables[i].Show(d.program, longest)
	if width, _ := d.screen.Size(); len(d.message) > width {
		fmt.Fprintf(newLines{&d.console}, "\n%s\n", d.message)
	}
	return nil
}
