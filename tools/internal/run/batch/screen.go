package batch

import (
	"bytes"
	"io"
	"regexp"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
)

// What the driver of a genuine image shows in the console lights.
const (
	starting = iota
	translating
	running
)

// A screen sorts what a genuine image types, which is all on the one terminal:
// the program's output goes on, error messages go where errors go, and chatter
// is dropped unless the job fails. It tells them apart by watching monitor calls.
type screen struct {
	terminal *monitor.Terminal
	errors   io.Writer
	prompts  bool

	out              io.Writer // nil until a genuine image starts
	to               io.Writer // where the latest call's text goes
	lights           cpu.Word
	chatter, message bytes.Buffer
	complained       bool // while translating

	// An error message is being typed while this word of the stack leads back to the routine for errors.
	errorFrame, errorRoutine cpu.Addr
}

func (s *screen) start() {
	if s.out == nil {
		s.terminal.Divert(func(out io.Writer) io.Writer { s.out = out; return s })
	}
	s.lights, s.to, s.complained, s.errorFrame = starting, &s.chatter, false, 0
	s.chatter.Reset()
}

func (s *screen) Write(p []byte) (int, error) { return s.to.Write(p) }

func (s *screen) watch(j *monitor.Job, call monitor.Call) {
	if s.out == nil {
		return
	}
	const p = 0o14 // the accumulator of the stack
	top := j.CPU.Read(p).Right()
	switch call.Name {
	case "LIGHTS":
		s.terminal.Flush()
		if lights := j.CPU.Read(1); lights != s.lights {
			s.lights = lights
			s.chatter.Reset()
		}
	case "SKPINC": // LISP turns off control-O before each message
		s.errorFrame, s.errorRoutine = top, j.CPU.Read(top).Right()
		s.complained = s.complained || s.lights == translating
	}
	const routineLength = 0o100
	if back := j.CPU.Read(s.errorFrame).Right(); top < s.errorFrame || max(back, s.errorRoutine)-min(back, s.errorRoutine) > routineLength {
		s.errorFrame = 0
	}
	switch {
	case s.lights != running:
		s.sendTo(&s.chatter)
	case s.errorFrame != 0:
		s.sendTo(&s.message)
	case call.Name == "OUTCHR" && !s.prompts: // nothing but the prompt is typed so
		s.sendTo(io.Discard)
	default:
		s.sendTo(s.out)
	}
}

func (s *screen) sendTo(w io.Writer) {
	if w != s.to {
		s.terminal.Flush()
		s.to = w
		s.report(&s.message)
	}
}

// report writes out the lines that are not blank, and empties the buffer.
func (s *screen) report(text *bytes.Buffer) {
	for line := range strings.Lines(text.String()) {
		if line = strings.TrimSpace(line); line != "" && line != "*" {
			io.WriteString(s.errors, line+"\n") // there is nowhere left to report a failure
		}
	}
	text.Reset()
}

// complaint matches what the genuine translator and compilers say of a fault, after which they go on.
var complaint = regexp.MustCompile(`\*\*\* ERROR|\*\*\*LOSE|\*(USER|COMPILER|DATA) ERROR\*`)

// finish returns how the task has ended, and shows the chatter if that is in failure.
func (s *screen) finish(err error) error {
	if s.out == nil {
		return err
	}
	s.sendTo(s.out)
	if err == nil && s.lights != running && (s.lights == starting || s.complained || complaint.Match(s.chatter.Bytes())) {
		err = ErrFailed
	}
	if err != nil {
		s.report(&s.chatter)
	}
	return err
}
