package monitor

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode"

	"pdp10/monitor/text"
)

// A Terminal is the job's TTY:. Its input is either piped, and then consumed in
// order as the program reads, or typed at a keyboard, and then echoed and edited.
type Terminal struct {
	// Echo shows piped input in the output.
	Echo bool
	// UpperCase turns small letters into capitals as they are read.
	UpperCase bool

	screen  io.Writer
	out     *bufio.Writer
	err     error // of the output
	charset text.Charset
	row     []rune // what stands on the current line of output
	heldCR  bool   // a return that a line feed may yet follow
	muted   bool   // by control-O
	shown   time.Time

	script    []byte // codes given to Type, which come first
	pending   []byte // codes that are ready for the program
	wide      bool   // text beyond ASCII has been seen, so "_" is the underbar
	noEcho    bool
	prompted  bool
	reading   bool // the program is waiting for a key
	vainPolls int
	inputErr  error
	pipe      *pipe
	keyboard  *keyboard
	status    func() string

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

// Interactive reports whether a person is at the terminal.
func (t *Terminal) Interactive() bool { return t.keyboard != nil }

// Keys that mean something to the monitor.
const (
	keyControlC = 0o03
	keyControlZ = 0o32

	// endOfFileKey is control-Z in the pending input, told apart from Stanford's "~".
	endOfFileKey = 0o200 | keyControlZ
	// maxLine is the length at which a line is passed on without waiting for its end.
	maxLine = 4096
)

type inputMode bool

const (
	byCharacter inputMode = false
	byLine      inputMode = true
)

type inputState int

const (
	inputReady inputState = iota
	inputAwaited
	inputControlC
	inputEnded
)

// peek says whether there is input for the program, and leaves a control-C where it is.
func (t *Terminal) peek(mode inputMode) inputState {
	switch {
	case len(t.script) > 0, len(t.pending) > 0:
		return inputReady
	case t.Interactive():
		return t.readKeys(mode)
	}
	return t.readPipe()
}

// fill is peek for a program that will wait.
func (t *Terminal) fill(mode inputMode) inputState {
	t.muted = false
	state := t.peek(mode)
	if state == inputControlC {
		t.pipe.skipControlC()
	}
	return state
}

// take returns the next code, which must be ready.
func (t *Terminal) take() byte {
	if len(t.script) > 0 {
		code := t.script[0]
		t.script = t.script[1:]
		return code
	}
	code := t.pending[0]
	t.pending, t.vainPolls = t.pending[1:], 0
	if t.Echo && !t.Interactive() {
		t.echo(code)
	}
	return code
}

// takeLine returns the codes that are ready, up to the end of a line or a limit.
func (t *Terminal) takeLine(limit int) (line []byte) {
	for len(t.script)+len(t.pending) > 0 && len(line) < limit && !bytes.HasSuffix(line, []byte("\n")) {
		line = append(line, t.take())
	}
	return line
}

// accept makes a character ready for the program, and reports whether the machine has it.
func (t *Terminal) accept(r rune) bool {
	if t.UpperCase && r <= unicode.MaxASCII {
		r = unicode.ToUpper(r)
	}
	code, ok := t.charset.Code(r, t.wide)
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

// notice widens the input if a line has one of Stanford's signs.
func (t *Terminal) notice(line []rune) {
	for _, r := range line {
		t.wide = t.wide || text.Plain(r) > unicode.MaxASCII
	}
}

func (t *Terminal) echo(code byte) {
	switch altmode, _ := t.charset.Code(text.Escape, false); code {
	case altmode:
		t.print("$")
	case endOfFileKey:
		t.print("^Z\n")
	default:
		t.put(code)
	}
}

// put types a code for the program.
func (t *Terminal) put(code byte) {
	if code &= text.Rubout; code == 0 || code == text.Rubout || t.muted {
		return
	}
	if r := t.charset.Glyph(code); r == text.Escape && t.charset != text.ASCII {
		t.emit('$')
	} else {
		t.emit(r)
	}
}

// print types a message of the monitor's.
func (t *Terminal) print(s string) {
	for _, r := range strings.ReplaceAll(s, "\n", "\r\n") {
		t.emit(r)
	}
}

// emit writes a character. A keyboard's screen is raw and gets CR LF; a pipe gets LF.
func (t *Terminal) emit(r rune) {
	if t.heldCR && r != '\n' && r != '\r' {
		t.out.WriteByte('\r')
	}
	if t.heldCR = r == '\r' && !t.Interactive(); !t.heldCR {
		_, t.err = t.out.WriteRune(r)
	}
	if r == '\r' || r == '\n' || len(t.row) > maxLine {
		t.row = t.row[:0]
	} else {
		t.row = append(t.row, r)
	}
}

func (t *Terminal) freshLine() {
	if len(t.row) > 0 {
		t.print("\n")
	}
}

// log writes codes to another stream, in order with the terminal's own output.
func (t *Terminal) log(w io.Writer, codes []byte) {
	t.Flush()
	var line []rune
	for _, code := range codes {
		if code != 0 && code != '\r' {
			line = append(line, t.charset.Glyph(code))
		}
	}
	io.WriteString(w, string(line)) // there is nowhere left to report a failure
}

// Flush writes out what has been typed so far.
func (t *Terminal) Flush() error {
	t.err = t.out.Flush()
	return t.err
}

// show lets output out now and then while a program computes.
func (t *Terminal) show() {
	if t.Interactive() {
		t.readControls()
	}
	if t.out.Buffered() > 0 && time.Since(t.shown) > 20*time.Millisecond {
		t.Flush()
		t.shown = time.Now()
	}
}

// sleep waits, but not past a control-C.
func (t *Terminal) sleep(d time.Duration) {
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
		t.keyboard.signal(interrupt) // takeInterrupt is still to see it
	}
}
