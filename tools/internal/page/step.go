package page

import (
	"maps"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/backtrace"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/session"
)

// stepsAtOnce is how many instructions are watched singly before requests may come in.
const stepsAtOnce = 1 << 14

// A stepper stops a program at its statements, and waits for the page's orders.
type stepper struct {
	*run
	session *session.Session
	tracker *backtrace.Tracker
	// before has the values that atoms had before the program started.
	before map[cpu.Addr]cpu.Addr
	looked [2]uint64 // the count of instructions and the PC, when the tracker last looked

	// The order is to stop at any statement, unless one of these is set.
	step     *backtrace.Step
	line     int
	released bool
}

// step runs the program, interpreted, and stops at its first statement.
func (r *run) step() error {
	s := &stepper{run: r, session: r.session(language.Exec)}
	return r.exec(s.session, s.execute)
}

// resume passes an order to a program that has stopped. Its text is "into", "over", "out", "line" or "continue".
func (r *run) resume(order Request) {
	select {
	case r.orders <- order:
	default:
	}
}

func (s *stepper) execute(j *monitor.Job, budget int) (stop cpu.Stop) {
	c, w := j.CPU, s.session.Watcher
	if s.tracker == nil && w.Sources.Latest != 0 { // only now is LISP sure to have its oblist
		s.tracker, s.before = backtrace.NewTracker(w.Program(), w.Sources), valuesOf(w.Program())
	}
	if s.tracker == nil || s.released {
		return c.Run(budget)
	}
	for budget = min(budget, stepsAtOnce); budget > 0 && stop == cpu.BudgetSpent && !s.released; budget-- {
		if now := [2]uint64{c.Instructions, uint64(c.PC)}; now != s.looked {
			s.looked = now
			s.look()
		}
		stop = c.Run(1)
	}
	return stop
}

func (s *stepper) look() {
	event := s.tracker.Look()
	switch event {
	case backtrace.Statement:
		at := s.tracker.Position()
		if at.Source == s.session.Source && (s.line == 0 || s.line == at.Line) && (s.step == nil || s.step.Arrived()) {
			s.pause("")
		}
	case backtrace.Error:
		s.tracker.Program().FollowBase()
		if fault := explain.Describe(s.tracker, s.session.Watcher.Sources); fault.Known() {
			s.pause(strings.TrimSpace(fault.Message + "\n" + fault.Hint))
		}
	}
	if s.step != nil {
		s.step.Watch()
	}
}

// pause shows the page where the program is, and takes its next order.
func (s *stepper) pause(fault string) {
	s.terminal.Flush()
	s.tracker.Program().FollowBase()
	frames := s.tracker.Frames()
	s.Send(Event{"kind": "paused", "id": s.ID, "fault": fault, "calls": len(frames), "frames": s.describe(frames), "globals": s.globals(frames)})
	order := Request{Text: "continue"}
	select {
	case order = <-s.orders:
	case <-s.terminal.HungUp():
	}
	s.step, s.line = nil, 0
	switch order.Text {
	case "over":
		s.step = s.tracker.StepOver()
	case "out":
		s.step = s.tracker.StepOut()
	case "line":
		s.line = order.Line
	case "continue":
		s.released = true
	}
}

const valueWidth = 200

func (s *stepper) describe(frames []backtrace.Frame) (described []Event) {
	const mostFrames = 100
	lisp := s.tracker.Program()
	for _, f := range frames[:min(len(frames), mostFrames)] {
		variables := []string{}
		for _, v := range slices.Concat(f.Arguments, f.Locals) {
			variables = append(variables, v.Show(lisp, valueWidth))
		}
		line := 0
		if f.Source == s.session.Source {
			line = f.Line
		}
		described = append(described, Event{"heading": f.Heading(lisp), "line": line, "variables": variables})
	}
	return described
}

func valuesOf(lisp *guest.Program) map[cpu.Addr]cpu.Addr {
	values := map[cpu.Addr]cpu.Addr{}
	for _, atom := range lisp.Atoms() {
		if value, bound := lisp.Value(atom); bound {
			values[atom] = value
		}
	}
	return values
}

// globals shows the variables that the program has set, and that no frame has bound.
func (s *stepper) globals(frames []backtrace.Frame) []string {
	lisp, shown := s.tracker.Program(), []string{}
	atoms := lisp.Atoms()
	for _, f := range frames {
		for _, v := range slices.Concat(f.Arguments, f.Locals) {
			delete(atoms, v.Name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(atoms)) {
		value, bound := lisp.Value(atoms[name])
		old, had := s.before[atoms[name]]
		if bound && (!had || old != value) && !language.IsMarked(name) && s.session.Source.Mentions(name) {
			shown = append(shown, backtrace.Variable{Name: name, Value: value}.Show(lisp, valueWidth))
		}
	}
	return shown
}
