package tty

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"pdp10/monitor/text"
)

// A pipe is input that was written beforehand. None of it is looked at until
// the program reads, so a run does not depend on when it arrives.
type pipe struct {
	in       *bufio.Reader
	controlC bool // the next character is one
	afterCR  bool
	ended    bool
	line     int
}

// NewPipe returns a terminal whose input is piped: byte 3 is control-C, ESC is
// altmode, a line end is CR LF, and the end of the input ends the job. If in returns
// io.ErrNoProgress within a line, the job is given that line as far as it goes.
func NewPipe(in io.Reader, out io.Writer) *Terminal {
	t := newTerminal(out)
	t.pipe = &pipe{in: bufio.NewReader(in), line: 1}
	return t
}

func (p *pipe) skipControlC() { p.controlC = false }

// readPipe makes the next piece of input ready: up to a line end, an altmode
// or a control-C.
func (t *Line) readPipe() State {
	p := t.pipe
	for len(t.pending) == 0 {
		switch {
		case p.controlC:
			return ControlC
		case p.ended:
			return Ended
		}
		if p.in.Buffered() == 0 {
			t.Flush()
		}
		if p.hasLine() {
			t.acceptPiece(p.readPiece())
			continue
		}
		read := make(chan []rune, 1)
		go func() { read <- p.readPiece() }()
		select {
		case piece := <-read:
			t.acceptPiece(piece)
		case <-t.hangUp:
			t.inputErr = ErrInterrupted
			return Ended
		}
	}
	return Ready
}

// hasLine reports whether a piece can be read without waiting. The first byte may be the rest of an earlier line end.
func (p *pipe) hasLine() bool {
	ready, _ := p.in.Peek(p.in.Buffered())
	return p.line > 1 && bytes.IndexByte(bytes.TrimLeft(ready, "\n"), '\n') >= 0
}

func (t *Line) acceptPiece(piece []rune) {
	if last := len(piece) - 1; last >= 0 && t.assistant != nil {
		t.prompt()
		line, reply, _ := t.consult(piece[:last:last])
		t.Print(reply)
		piece = append(line, piece[last])
	}
	t.text.Notice(piece)
	for i, r := range piece {
		if !t.accept(r) {
			t.inputErr = fmt.Errorf("standard input:%w", &text.CharacterError{Line: t.pipe.line, Column: i + 1, Char: r})
			t.pending, t.pipe.ended, t.pipe.controlC = nil, true, false
			return
		}
		if r == '\n' {
			t.pipe.line++
		}
	}
}

func (p *pipe) readPiece() (piece []rune) {
	if first, _ := p.in.Peek(1); p.line == 1 && len(first) == 1 && first[0] >= 0xfe {
		p.in = bufio.NewReader(transform.NewReader(p.in, unicode.BOMOverride(transform.Nop)))
	}
	for len(piece) < MaxLine {
		r, _, err := p.in.ReadRune()
		afterCR := p.afterCR
		p.afterCR = r == '\r'
		switch {
		case err == io.ErrNoProgress && len(piece) > 0:
			return piece
		case err != nil:
			if p.ended = true; len(piece) > 0 {
				piece = append(piece, '\n')
			}
			return piece
		case r == 0, r == '\ufeff', r == '\n' && afterCR:
		case r == keyControlC:
			p.controlC = true
			return piece
		case r == '\r', r == '\n':
			return append(piece, '\n')
		case r == text.Escape, r == keyControlZ:
			return append(piece, r)
		default:
			piece = append(piece, r)
		}
	}
	return piece
}
