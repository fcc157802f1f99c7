package tty

import (
	"bytes"
	"errors"
	"unicode"

	"pdp10/monitor/text"
)

// ErrInterrupted ends a job that the host has told to stop.
var ErrInterrupted = errors.New("interrupted")

// Keys that mean something to the monitor.
const (
	keyControlC = 0o03
	keyControlZ = 0o32

	// endOfFileKey is control-Z in the pending input, told apart from Stanford's "~".
	endOfFileKey = 0o200 | keyControlZ
	// MaxLine is the length at which a line is passed on without waiting for its end.
	MaxLine = 4096
)

// A Mode says whether a program takes keys as they come, or only once a line has been edited and ended.
type Mode bool

// The modes.
const (
	ByCharacter Mode = false
	ByLine      Mode = true
)

// A State is what a read finds.
type State int

// The states.
const (
	Ready State = iota
	Awaited
	ControlC
	Ended
)

// peek says whether there is input for the program, and leaves a control-C where it is.
func (t *Line) peek(mode Mode) State {
	switch {
	case len(t.script) > 0, len(t.pending) > 0:
		return Ready
	case t.Interactive():
		return t.readKeys(mode)
	}
	return t.readPipe()
}

// Fill is peek for a program that will wait.
func (t *Line) Fill(mode Mode) State {
	t.muted = false
	state := t.peek(mode)
	if state == ControlC {
		t.pipe.skipControlC()
	}
	return state
}

// InputError says why the input has Ended, if that is not that it was all read.
func (t *Line) InputError() error { return t.inputErr }

// SetCommand keeps the line of the latest command, for RESCAN.
func (t *Line) SetCommand(line []byte) { t.command = line }

// DropRescanned forgets what a program has not read of that line.
func (t *Line) DropRescanned() {
	if t.rescanned {
		t.script, t.rescanned = nil, false
	}
}

// SetEcho says whether typed keys are shown.
func (t *Line) SetEcho(on bool) { t.noEcho = !on }

// take returns the next code, which must be ready.
func (t *Line) take() byte {
	if len(t.script) > 0 {
		code := t.script[0]
		t.script = t.script[1:]
		return code
	}
	code := t.pending[0]
	t.command = nil
	t.pending, t.vainPolls = t.pending[1:], 0
	if t.Echo && !t.Interactive() {
		t.echo(code)
	}
	return code
}

// TakeLine returns the codes that are ready, up to the end of a line or a limit, and whether control-Z is among them.
func (t *Line) TakeLine(limit int) (line []byte, ended bool) {
	for len(t.script)+len(t.pending) > 0 && len(line) < limit && !bytes.HasSuffix(line, []byte("\n")) {
		code := t.take()
		line, ended = append(line, code&text.Rubout), ended || code == endOfFileKey
	}
	return line, ended
}

// accept makes a character ready for the program, and reports whether the machine has it.
func (t *Line) accept(r rune) bool {
	if t.UpperCase && r <= unicode.MaxASCII {
		r = unicode.ToUpper(r)
	}
	code, ok := t.text.Code(r)
	switch {
	case r == '\n':
		t.pending = append(t.pending, '\r', '\n')
	case r == keyControlZ:
		t.pending = append(t.pending, endOfFileKey)
	case ok:
		t.pending = append(t.pending, code)
	}
	return ok
}
