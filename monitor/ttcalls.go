package monitor

import (
	"pdp10/cpu"
	"pdp10/monitor/text"
)

// The calls on the terminal.

// await returns once the terminal has input, or else abandons the call for now.
func (j *Job) await(mode inputMode) {
	if state := j.tty.fill(mode); state != inputReady {
		panic(noInput{state})
	}
}

// poll reports whether the terminal has input. A program that goes on asking
// after piped input has ended is waiting for it, and so ends the job.
func (j *Job) poll(mode inputMode) bool {
	const patience = 10_000
	j.tty.muted = false
	switch state := j.tty.peek(mode); state {
	case inputReady:
		return true
	case inputEnded, inputControlC:
		if j.tty.vainPolls++; j.tty.vainPolls > patience {
			j.tty.vainPolls = 0
			j.await(mode)
		}
	}
	return false
}

func (j *Job) readCharacter(r *request, mode inputMode) {
	j.write(r.e(), j.read(r.e())) // a bad address must not cost a character
	j.await(mode)
	j.write(r.e(), cpu.Word(j.tty.take()&text.Rubout))
}

func (j *Job) pollCharacter(r *request, mode inputMode) {
	if r.skip = j.poll(mode); r.skip {
		j.readCharacter(r, mode)
	}
}

func (j *Job) typeCharacter(r *request) { j.tty.put(byte(j.read(r.e()))) }

// typeString is OUTSTR, and DDTOUT, which has the address in its accumulator.
func (j *Job) typeString(r *request) {
	a := r.e()
	if r.word.Opcode() != opTTCALL {
		a = r.ac().Right()
	}
	for range cpu.MemorySize {
		for _, code := range text.Unpack([]cpu.Word{j.read(a)}) {
			if code == 0 {
				return
			}
			j.tty.put(code)
		}
		a++
	}
}

func (j *Job) ddtIn(r *request) {
	const capacity = 0o21*5 - 1
	j.await(byCharacter)
	j.writeBlock(r.ac().Right(), text.Pack(append(j.tty.takeLine(capacity), 0)))
}

// The characteristics of a line.
const (
	linePseudo    = 0o400000 // no person is there
	lineLowerCase = 0o20
	lineHasTabs   = 0o10
	lineLocalCopy = 0o04 // the terminal echoes, so the monitor does not
)

func (j *Job) getLine(r *request) {
	bits := cpu.Addr(lineHasTabs)
	if !j.tty.UpperCase {
		bits |= lineLowerCase
	}
	if !j.tty.Interactive() {
		bits |= linePseudo
	}
	if j.tty.noEcho {
		bits |= lineLocalCopy
	}
	j.write(r.e(), cpu.Halves(bits, 0))
}

func (j *Job) setLine(r *request) {
	bits := j.read(r.e()).Left()
	j.tty.noEcho, j.tty.UpperCase = bits&lineLocalCopy != 0, bits&lineLowerCase == 0
}
