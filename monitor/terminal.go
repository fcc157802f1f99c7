package monitor

import (
	"io"

	"pdp10/monitor/internal/tty"
)

// A Terminal is the job's TTY:. Its input is either piped, and then consumed in
// order as the program reads, or typed at a keyboard, and then echoed and edited.
type Terminal = tty.Terminal

// An Assistant adds a prompt, commands and completion to a Terminal.
type Assistant = tty.Assistant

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
func NewKeyboard(screen io.Writer) *Terminal { return tty.NewKeyboard(screen) }

// NewPipe returns a terminal whose input is piped: byte 3 is control-C, ESC is
// altmode, a line end is CR LF, and the end of the input ends the job.
func NewPipe(in io.Reader, out io.Writer) *Terminal { return tty.NewPipe(in, out) }
