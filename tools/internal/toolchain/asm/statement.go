package asm

import (
	"strings"

	"pdp10/tools/internal/toolchain/opcodes"
)

// statement = {label ":"} [symbol "=" word | macro call | pseudo-operation | word].
func (a *assembler) statement() {
	for a.atName() {
		name := a.name()
		s, following := a.symbols[name], a.peek()
		isOperand := s != nil && s.pass != 0 && strings.IndexByte("+-*/&!_,(", following) >= 0 || name == "END" && a.collected != nil
		if m := a.macros[name]; a.take(':') {
			internal := a.takeAdjacent(':')
			a.mark(a.defineLabel(name), internal, a.takeAdjacent('!'))
		} else if a.take('=') {
			a.assign(name)
			return
		} else if m != nil {
			a.expand(name, m)
		} else if op, ok := a.opcode(name); ok && !isOperand {
			a.emit(a.instruction(op))
			return
		} else if test := conditions[name]; test != nil {
			a.conditional(test)
		} else if name == "REPEAT" {
			a.repeat()
		} else if pseudo := pseudoOps[name]; pseudo != nil && !isOperand {
			pseudo(a)
			return
		} else if s == nil && name != "." && name != "END" && (isSymbolic(a.peek()) || a.peek() == '[') {
			a.emit(value{unknown: true})
			a.fail("undefined opcode or macro %s", name)
		} else {
			if following == ' ' || following == '\t' {
				name += " "
			}
			a.frames = append(a.frames, frame{text: name})
			break
		}
	}
	if !endsStatement(a.skipBlanks()) {
		a.emit(a.word())
	}
}

func (a *assembler) mark(s *symbol, internal, suppressed bool) {
	s.internal, s.suppressed = s.internal || internal, s.suppressed || suppressed
}

// endStatement passes over a comment and the end of the line.
func (a *assembler) endStatement() {
	if c := a.skipBlanks(); c != '\n' && c != ';' && c != endOfInput && !a.ended {
		a.fail("unexpected %s", describe(c))
	}
	a.restOfLine()
	a.next()
}

// assign reads what follows "=": "=" suppresses the symbol, and ":" makes it INTERNAL.
func (a *assembler) assign(name string) {
	suppressed := a.takeAdjacent('=')
	internal := a.takeAdjacent(':')
	suppressed = a.takeAdjacent('!') || suppressed
	inner := a.collected
	words := a.capture(a.statement)
	s := a.symbol(name)
	if len(words) == 0 {
		words = []value{a.assigned}
	}
	if s.label && s.value != words[0] {
		a.fail("%s is a label, and cannot be given another value", name)
	}
	s.value, s.pass, a.assigned = words[0], a.pass, words[0]
	a.mark(s, internal, suppressed)
	if inner != nil && a.skipBlanks() == '>' { // <X=1> has a value
		a.emit(s.value)
	}
}

// address = ["@"] expression ["(" index ")"].
func (a *assembler) address() (v, extra value) {
	const indirectBit = 1 << 22
	for a.take('@') {
		extra.n = indirectBit
	}
	v = a.expression()
	if a.take('(') {
		extra = a.sumOfHalves(extra, a.single(a.collect(')')).swapped())
	}
	return v, extra
}

// fullAddress reads an address that may fill the word, or left,,right.
func (a *assembler) fullAddress() value {
	v, extra := a.address()
	if extra != (value{}) {
		return a.sumOfHalves(v.rightHalf(), extra)
	}
	return v
}

// word = address | left ",," right | accumulator "," address.
func (a *assembler) word() value {
	v := a.fullAddress()
	switch {
	case a.take(','):
		if a.takeAdjacent(',') {
			return a.halves(v, a.fullAddress())
		}
		return a.withAddress(a.accumulator(value{}, v))
	case a.atName() || isDigit(a.peek()) || a.peek() == '[' || a.peek() == '@': // a symbol used as an opcode
		return a.instruction(v)
	}
	return v
}

// instruction reads what follows an opcode: [accumulator ","] address.
func (a *assembler) instruction(op value) value {
	v, extra := a.address()
	if !a.take(',') {
		return a.sumOfHalves(op, a.sumOfHalves(v.rightHalf(), extra))
	}
	if a.takeAdjacent(',') {
		return a.sumOfHalves(op, a.halves(v, a.fullAddress()))
	}
	return a.withAddress(a.accumulator(op, v))
}

func (a *assembler) withAddress(op value) value {
	v, extra := a.address()
	return a.sumOfHalves(op, a.sumOfHalves(v.rightHalf(), extra))
}

// accumulator adds an accumulator, or a device, to an opcode. Programs count
// on the number wrapping round, as in AC+1.
func (a *assembler) accumulator(op, ac value) value {
	n := a.plain(ac)
	op.unknown = op.unknown || ac.unknown
	if op.n.Opcode() >= opcodes.IO {
		return a.sum(op, number(n&0o774<<24), 1)
	}
	return a.sum(op, number(n&0o17<<23), 1)
}
