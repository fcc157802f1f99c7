package tty

import (
	"io"
	"strings"
	"time"

	"pdp10/monitor/text"
)

func (t *Line) echo(code byte) {
	switch altmode, _ := t.text.Code(text.Escape); code {
	case altmode:
		t.Print("$")
	case endOfFileKey:
		t.Print("^Z\n")
	default:
		t.put(code)
	}
}

// put types a code for the program.
func (t *Line) put(code byte) {
	if code &= text.Rubout; code == 0 || code == text.Rubout || t.muted {
		return
	}
	if r := t.text.Glyph(code); r == text.Escape && t.text.Charset != text.ASCII {
		t.emit('$')
	} else {
		t.emit(r)
	}
}

// PutAll types codes.
func (t *Line) PutAll(codes []byte) {
	for _, code := range codes {
		t.put(code)
	}
}

// PutImage sends all eight bits as they are. Only Stanford's signs are still shown as signs.
func (t *Line) PutImage(b byte) {
	if printing := b >= ' ' && b < text.Rubout || b == '\r' || b == '\n'; printing || t.text.Charset != text.ASCII && b > 0 && b < ' ' {
		t.put(b)
	} else if !t.muted {
		t.releaseCR()
		t.err = t.out.WriteByte(b)
	}
}

// Print types a message of the monitor's.
func (t *Line) Print(s string) {
	for _, r := range strings.ReplaceAll(s, "\n", "\r\n") {
		t.emit(r)
	}
}

func (t *Line) releaseCR() {
	if t.heldCR {
		t.out.WriteByte('\r')
	}
	t.heldCR = false
}

// emit writes a character. A keyboard's screen is raw and gets CR LF; a pipe gets LF.
func (t *Line) emit(r rune) {
	if r != '\n' && r != '\r' {
		t.releaseCR()
	}
	if t.heldCR = r == '\r' && !t.Interactive(); !t.heldCR {
		_, t.err = t.out.WriteRune(r)
	}
	if r == '\r' || r == '\n' || len(t.row) > MaxLine {
		t.row = t.row[:0]
	} else {
		t.row = append(t.row, r)
	}
}

// FreshLine ends the line, unless it is empty.
func (t *Line) FreshLine() {
	if len(t.row) > 0 {
		t.Print("\n")
	}
}

// Log writes codes to another stream, in order with the terminal's own output.
func (t *Line) Log(w io.Writer, codes []byte) {
	t.Flush()
	var line []rune
	for _, code := range codes {
		if code != 0 && code != '\r' {
			line = append(line, t.text.Glyph(code))
		}
	}
	io.WriteString(w, string(line)) // there is nowhere left to report a failure
}

// Show lets output out now and then while a program computes.
func (t *Line) Show() {
	if t.Interactive() {
		t.readControls()
	}
	if t.out.Buffered() > 0 && time.Since(t.shown) > 20*time.Millisecond {
		t.Flush()
		t.shown = time.Now()
	}
}
