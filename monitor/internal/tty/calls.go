package tty

import (
	"pdp10/cpu"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// The calls on the terminal: TTCALL, DDTIN and DDTOUT.

// A call that finds no input is abandoned by a panic with a NoInput, and served afresh later.
type NoInput struct{ Why State }

// Await returns once the terminal has input, or else abandons the call for now.
func (t *Line) Await(mode Mode) {
	if state := t.Fill(mode); state != Ready {
		panic(NoInput{state})
	}
}

// poll reports whether the terminal has input. A program that goes on asking
// after piped input has ended is waiting for it, and so ends the job.
func (t *Line) poll(mode Mode) bool {
	const patience = 10_000
	t.muted = false
	switch state := t.peek(mode); state {
	case Ready:
		return true
	case Ended, ControlC:
		if t.vainPolls++; t.vainPolls > patience {
			t.vainPolls = 0
			t.Await(mode)
		}
	}
	return false
}

// Read is INCHRW, or by lines INCHWL.
func (mode Mode) Read(t *Line, r *uuo.Request) {
	r.Write(r.E(), r.Read(r.E())) // a bad address must not cost a character
	t.Await(mode)
	r.Write(r.E(), cpu.Word(t.take()&text.Rubout))
}

// ReadIfReady is INCHRS, or by lines INCHSL.
func (mode Mode) ReadIfReady(t *Line, r *uuo.Request) {
	if r.Skip = t.poll(mode); r.Skip {
		mode.Read(t, r)
	}
}

// SkipIfReady is SKPINC, or by lines SKPINL.
func (mode Mode) SkipIfReady(t *Line, r *uuo.Request) { r.Skip = t.poll(mode) }

// TypeCharacter is OUTCHR.
func (t *Line) TypeCharacter(r *uuo.Request) { t.put(byte(r.Read(r.E()))) }

// TypeImage is IONEOU.
func (t *Line) TypeImage(r *uuo.Request) { t.PutImage(byte(r.Read(r.E()))) }

// TypeString is OUTSTR.
func (t *Line) TypeString(r *uuo.Request) { t.typeFrom(r, r.E()) }

// DDTOut is DDTOUT, which has the string's address in its accumulator.
func (t *Line) DDTOut(r *uuo.Request) { t.typeFrom(r, r.AC().Right()) }

func (t *Line) typeFrom(r *uuo.Request, a cpu.Addr) {
	for end := a + cpu.MemorySize; a < end; a++ {
		for _, code := range text.Unpack([]cpu.Word{r.Read(a)}) {
			if code == 0 {
				return
			}
			t.put(code)
		}
	}
}

// DDTIn is DDTIN.
func (t *Line) DDTIn(r *uuo.Request) {
	const capacity = 0o21*5 - 1
	t.Await(ByCharacter)
	line, _ := t.TakeLine(capacity)
	r.WriteBlock(r.AC().Right(), text.Pack(append(line, 0)))
}

// ClearInput is CLRBFI. Piped input was not typed ahead, and is kept.
func (t *Line) ClearInput(*uuo.Request) {
	t.DropRescanned()
	if t.Interactive() {
		t.pending = nil
	}
}

// Rescan is RESCAN, which lets the program read the command that started it. With bit 35 set, it skips if there is none.
func (t *Line) Rescan(r *uuo.Request) {
	r.Skip = t.command == nil && r.E()&1 != 0
	if t.command != nil {
		t.script, t.rescanned = t.command, true
	}
}

// SkipIfInput is Stanford's INSKIP. With bit 35 set it asks for a whole line.
func (t *Line) SkipIfInput(r *uuo.Request) { r.Skip = t.poll(r.E()&1 != 0) }

// AwaitLine is Stanford's INWAIT.
func (t *Line) AwaitLine(*uuo.Request) { t.Await(ByLine) }

// TypeWord is Stanford's OUTFIV, which types the five characters of a word.
func (t *Line) TypeWord(r *uuo.Request) { t.PutAll(text.Unpack([]cpu.Word{r.Read(r.E())})) }

// Peek is Stanford's SNEAKW, which waits for a character and leaves it to be read.
func (t *Line) Peek(r *uuo.Request) {
	t.Await(ByCharacter)
	if len(t.script) > 0 {
		r.SetAC(cpu.Word(t.script[0]))
	} else {
		r.SetAC(cpu.Word(t.pending[0] & text.Rubout))
	}
}

// PeekIfReady is SNEAKS, which skips if there is one.
func (t *Line) PeekIfReady(r *uuo.Request) {
	if r.Skip = t.poll(ByCharacter); r.Skip {
		t.Peek(r)
	}
}

// GetLine is Stanford's GETLIN. The line is a Teletype, and not one of the displays.
func (t *Line) GetLine(r *uuo.Request) {
	t.GetCharacteristics(r)
	r.Write(r.E(), r.Read(r.E())&^cpu.Halves(linePseudo|lineHasTabs, 0))
}

// ToggleEcho is Stanford's CTLV.
func (t *Line) ToggleEcho(*uuo.Request) { t.noEcho = !t.noEcho }

// The characteristics of a line.
const (
	linePseudo    = 0o400000 // no person is there
	lineLowerCase = 0o20
	lineHasTabs   = 0o10
	lineLocalCopy = 0o04 // the terminal echoes, so the monitor does not
)

// GetCharacteristics is GETLCH.
func (t *Line) GetCharacteristics(r *uuo.Request) {
	bits := cpu.Addr(lineHasTabs)
	if !t.UpperCase {
		bits |= lineLowerCase
	}
	if !t.Interactive() {
		bits |= linePseudo
	}
	if t.noEcho {
		bits |= lineLocalCopy
	}
	r.Write(r.E(), cpu.Halves(bits, 0))
}

// SetCharacteristics is SETLCH.
func (t *Line) SetCharacteristics(r *uuo.Request) {
	bits := r.Read(r.E()).Left()
	t.noEcho, t.UpperCase = bits&lineLocalCopy != 0, bits&lineLowerCase == 0
}
