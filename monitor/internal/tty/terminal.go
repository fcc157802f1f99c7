// Package tty is the job's terminal. A Terminal is its face to the host, and a
// Line the same thing as the job sees it: the line discipline (input.go,
// output.go) and the calls on it (calls.go). Its keys come from a keyboard, by
// way of the line editor, or from a pipe.
package tty

import (
	"bufio"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"pdp10/monitor/text"
)

// A Terminal is the job's TTY:. Its input is either piped, and then consumed in
// order as the program reads, or typed at a keyboard, and then echoed and edited.
type Terminal struct {
	// Echo shows piped input in the output.
	Echo bool
	// UpperCase turns small letters into capitals as they are read.
	UpperCase bool

	screen io.Writer
	out    *bufio.Writer
	err    error // of the output
	text   *text.Convention
	row    []rune // what stands on the current line of output
	heldCR bool   // a return that a line feed may yet follow
	muted  bool   // by control-O
	shown  time.Time

	script    []byte // codes given to Type, which come first
	command   []byte // the line that started the program, until the program reads another
	rescanned bool   // script has that line
	pending   []byte // codes that are ready for the program
	noEcho    bool
	reading   bool // the program is waiting for a key
	vainPolls int
	inputErr  error
	pipe      *pipe
	keyboard  *keyboard
	status    func(reading bool) string
	assistant Assistant
	prompted  bool // the assistant has been asked about the line that is awaited

	hungUp atomic.Bool
	hangUp chan struct{}
	once   sync.Once
}

func newTerminal(out io.Writer) *Terminal {
	return &Terminal{screen: out, out: bufio.NewWriter(out), hangUp: make(chan struct{})}
}

// HangUp ends the job with ErrInterrupted. Any goroutine may call it.
func (t *Terminal) HangUp() {
	t.hungUp.Store(true)
	t.once.Do(func() { close(t.hangUp) })
}

// HungUp returns a channel that HangUp closes.
func (t *Terminal) HungUp() <-chan struct{} { return t.hangUp }

// Type has the program read these keys, which are ASCII, before any other input. They are not shown.
func (t *Terminal) Type(keys string) { t.script = []byte(keys) }

// Divert sends the output through a filter, which is given the screen.
func (t *Terminal) Divert(filter func(screen io.Writer) io.Writer) {
	t.Flush()
	t.screen = filter(t.screen)
	t.out.Reset(t.screen)
}

// MakeWay is called before anything else is written on the same screen. It ends the line that a person sees.
func (t *Terminal) MakeWay() {
	if t.Interactive() {
		(*Line)(t).FreshLine()
	}
	t.Flush()
}

// Interactive reports whether a person is at the terminal.
func (t *Terminal) Interactive() bool { return t.keyboard != nil }

// Flush writes out what has been typed so far.
func (t *Terminal) Flush() error {
	t.err = t.out.Flush()
	return t.err
}

// A Line is a Terminal that a job has.
type Line Terminal

// Attach gives a terminal to a job, with the job's conventions for text and its answer to control-T.
func Attach(t *Terminal, convention *text.Convention, status func(reading bool) string) *Line {
	t.text, t.status = convention, status
	return (*Line)(t)
}

// Interactive is the Terminal's.
func (t *Line) Interactive() bool { return (*Terminal)(t).Interactive() }

// Flush is the Terminal's.
func (t *Line) Flush() error { return (*Terminal)(t).Flush() }

// IsHungUp reports whether the host has told the job to stop.
func (t *Line) IsHungUp() bool { return t.hungUp.Load() }

// IsBroken reports whether output has failed. Flush says why.
func (t *Line) IsBroken() bool { return t.err != nil }

// Sleep waits, but not past a control-C.
func (t *Line) Sleep(d time.Duration) {
	if d <= 0 {
		return
	}
	t.Flush()
	var interrupt chan struct{}
	if t.Interactive() {
		interrupt = t.keyboard.interrupt
	}
	select {
	case <-time.After(d):
	case <-t.hangUp:
	case <-interrupt:
		t.keyboard.signal(interrupt) // TakeInterrupt is still to see it
	}
}
