package monitor

import (
	"io"

	"pdp10/monitor/internal/tty"
)

// A Terminal is the job's TTY:. Its input is either piped, and then consumed in
// order as the program reads, or typed at a keyboard, and then echoed and edited.
//
// It has two fields, both false at first. Echo shows piped input in the output,
// and UpperCase turns small letters into capitals as they are read.
type Terminal tty.Terminal

// An Assistant adds a prompt, commands and completion to a Terminal.
type Assistant interface {
	// Prompt is given what the program has printed on the line at which it waits, and returns the prompt to show.
	Prompt(printed string) string
	// Line is given each line before the program is. It returns the line that the program
	// is to read, and a reply to print first. If end is true, the input ends.
	Line(typed string) (line, reply string, end bool)
	// Complete is given the line up to the cursor. It returns the text to insert, and the remaining choices.
	Complete(before string) (addition string, choices []string)
}

// Keys that are not characters, for Press.
const (
	KeyUp     = tty.KeyUp
	KeyDown   = tty.KeyDown
	KeyRight  = tty.KeyRight
	KeyLeft   = tty.KeyLeft
	KeyHome   = tty.KeyHome
	KeyEnd    = tty.KeyEnd
	KeyDelete = tty.KeyDelete
)

// NewKeyboard returns a terminal with a person at it, who types by Press or
// ReadKeys. The screen must be raw: it is sent CR LF.
func NewKeyboard(screen io.Writer) *Terminal { return (*Terminal)(tty.NewKeyboard(screen)) }

// NewPipe returns a terminal whose input is piped: byte 3 is control-C, ESC is
// altmode, a line end is CR LF, and the end of the input ends the job.
func NewPipe(in io.Reader, out io.Writer) *Terminal { return (*Terminal)(tty.NewPipe(in, out)) }

func (t *Terminal) inner() *tty.Terminal { return (*tty.Terminal)(t) }

// Assist gives the terminal an assistant, and earlier lines to recall.
func (t *Terminal) Assist(a Assistant, history []string) { t.inner().Assist(a, history) }

// Divert sends the output through a filter, which is given the screen.
func (t *Terminal) Divert(filter func(screen io.Writer) io.Writer) { t.inner().Divert(filter) }

// Flush writes out what the job has printed so far.
func (t *Terminal) Flush() error { return t.inner().Flush() }

// HangUp ends the job with ErrInterrupted. Any goroutine may call it.
func (t *Terminal) HangUp() { t.inner().HangUp() }

// HungUp returns a channel that HangUp closes.
func (t *Terminal) HungUp() <-chan struct{} { return t.inner().HungUp() }

// Interactive reports whether a person is at the terminal.
func (t *Terminal) Interactive() bool { return t.inner().Interactive() }

// MakeWay ends the line that the job is printing. Call it before writing anything else on the same screen.
func (t *Terminal) MakeWay() { t.inner().MakeWay() }

// Press types one key. Any goroutine may call it.
func (t *Terminal) Press(key rune) { t.inner().Press(key) }

// ReadKeys presses the keys that a raw host terminal sends, until that terminal is closed.
func (t *Terminal) ReadKeys(in io.Reader) { t.inner().ReadKeys(in) }

// Type makes the program read these ASCII keys before any other input. They are not shown.
func (t *Terminal) Type(keys string) { t.inner().Type(keys) }
