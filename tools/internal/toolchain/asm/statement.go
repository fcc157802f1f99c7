package asm

import (
	"strings"

	"pdp10/cpu"
)

// statement = {label ":"} [symbol "=" word | macro call | pseudo-operation | instruction | word].
func (a *assembler) statement() {
	for a.passLoopMarks(); a.atName(); a.passLoopMarks() {
		name := a.name()
		following, blanks := a.peek(), a.while(isBlank)
		takesText := blanks != "" && pseudoOps[name] != nil && a.symbols[name] == nil && (dataOps[name] || a.peek() == ':')
		if !takesText && a.take(':') {
			internal := a.takeAdjacent(':')
			a.defineLabel(name).mark(internal, a.takeAdjacent('!'))
			continue
		}
		if !takesText && a.take('=') {
			a.assign(name)
			return
		}
		isOperand := strings.IndexByte("+-*/&!_#", following) >= 0
		switch op := a.statementOperator(name, isOperand); {
		case op == nil:
			a.putBack(name + blanks)
			a.emit(a.wordAlone(true))
			return
		case op.macro != nil:
			a.putBack(blanks)
			a.expand(name, op.macro)
		case conditions[op.builtin] != nil:
			a.conditional(conditions[op.builtin])
		case op.builtin == "REPEAT":
			a.repeat()
		case op.builtin != "":
			a.withOwnIndirect(func() { pseudoOps[op.builtin](a) })
			return
		default:
			a.emit(a.instruction(op))
			return
		}
	}
	if c := a.skipBlanks(); !endsStatement(c) && c > ' ' {
		a.emit(a.wordAlone(true))
	}
}

// statementOperator returns the operator that starts a statement, or nil if the name starts an expression.
func (a *assembler) statementOperator(name string, isOperand bool) *operator {
	op := a.findOperator(name)
	s, _ := a.find(name)
	switch {
	case op != nil && op.macro != nil:
		return op
	case op != nil && op.builtin == "" && isOperand:
		return nil
	case op != nil && op.builtin != "" && !dataOps[op.builtin] && (a.collected != nil && name == "END" || isOperand && s != nil):
		return nil
	case op != nil:
		return op
	case s != nil || isOperand || a.pass == 1 && a.symbols[name] != nil:
		return nil
	}
	op = a.monitorCall(name)
	if op == nil && a.pass == 2 && (isSymbolic(a.peek()) || a.peek() == '[') {
		a.emit(value{unknown: true})
		a.fail("undefined opcode or macro %s", name)
	}
	return op
}

func (s *symbol) mark(internal, suppressed bool) {
	s.internal, s.suppressed = s.internal || internal, s.suppressed || suppressed
}

// endStatement passes over a comment and the end of the line.
func (a *assembler) endStatement() {
	if c := a.skipBlanks(); !isLineEnd(c) && c != ';' && c != endOfInput && !a.ended {
		a.warn("the rest of the line is ignored, from %s", describe(c))
	}
	a.restOfLine()
	a.next()
	a.doubtful = false
}

// assign reads what follows "=": "=" or "!" suppresses the symbol, and ":" makes it INTERNAL.
func (a *assembler) assign(name string) {
	var internal, suppressed bool
	for _, c := range a.while(func(c byte) bool { return c == '=' || c == ':' || c == '!' }) {
		internal, suppressed = internal || c == ':', suppressed || c != ':'
	}
	v := a.bracketedWord()
	s := a.symbol(name)
	if s.label && s.value != v {
		a.fail("%s is a label, and cannot be given another value", name)
	}
	v.unknown = v.unknown && a.pass == 1
	s.value, s.pass, a.assigned = v, a.pass, v
	s.mark(internal, suppressed)
}

// bracketedWord reads a word, or an assignment, which has its value.
func (a *assembler) bracketedWord() value {
	defer a.nest()()
	if a.atName() {
		name := a.name()
		blanks := a.while(isBlank)
		if a.take('=') {
			a.assign(name)
			return a.assigned
		}
		a.putBack(name + blanks)
	}
	return a.word()
}

// withOwnIndirect runs f, which reads a word that is apart from any around it.
func (a *assembler) withOwnIndirect(f func()) {
	outer := a.indirect
	a.indirect = false
	f()
	a.indirect = outer
}

// word = expression [operands] | left ",," right | accumulator "," address.
func (a *assembler) word() value { return a.wordAlone(false) }

// wordAlone is word, which with alone set is a whole statement.
func (a *assembler) wordAlone(alone bool) (v value) {
	a.withOwnIndirect(func() {
		v = a.leadingExpression()
		switch c := a.skipBlanks(); {
		case c == ',':
			v = a.afterComma(&operator{}, v)
		case alone && endsStatement(c) && !a.indirect:
			v = v.filling()
		default:
			v = a.operands(&operator{value: v})
		}
	})
	return v
}

func (a *assembler) instruction(op *operator) (v value) {
	a.withOwnIndirect(func() { v = a.operands(op) })
	return v
}

// operands reads what follows an opcode: [accumulator ","] address.
func (a *assembler) operands(op *operator) value {
	v := a.expression()
	if a.skipBlanks() == ',' {
		return a.afterComma(op, v)
	}
	return a.withAddress(op.value, v)
}

// afterComma goes on from an accumulator or a left half. Programs count
// on the number of an accumulator wrapping round, as in AC+1.
func (a *assembler) afterComma(operator *operator, before value) value {
	op := operator.value
	const acField, deviceField cpu.Word = 0o17 << 23, 0o777 << 24
	a.next()
	if a.takeAdjacent(',') {
		if op.n != 0 {
			before = op
		}
		return a.withAddress(before.rightHalf().swapped(), a.expression())
	}
	if a.indirect {
		a.warn("the @ before the accumulator is ignored")
		a.indirect = false
	}
	field, n := acField, cpu.FromInt(a.plain(before))<<23
	if operator.inOut {
		field, n = deviceField, n<<1
	}
	op.n, op.unknown = op.n&^field|(op.n+n)&field, op.unknown || before.unknown
	return a.withAddress(op, a.expression())
}

// withAddress adds an address to a word, and the index in parentheses that may follow it.
func (a *assembler) withAddress(w, address value) value {
	const indirectBit = 1 << 22
	if address != (value{}) {
		w = sumOfHalves(w, address.rightHalf())
	}
	if a.indirect && w.whole != "" {
		w = combine('!', w, number(indirectBit))
	} else if a.indirect {
		w.n |= indirectBit
	}
	a.indirect = false
	if a.take('(') {
		w = sumOfHalves(w, a.word().swapped())
		a.expect(')')
	}
	return w
}

// capture returns the words that f emits.
func (a *assembler) capture(f func()) (words []value) {
	outer := a.collected
	a.collected = &words
	f()
	a.collected = outer
	return words
}

// collect returns the words of the statements up to a closing bracket.
func (a *assembler) collect(closer byte) []value {
	return a.capture(func() { a.statements(closer) })
}

func (a *assembler) statements(closer byte) {
	began := a.source()
	for a.statement(); !a.take(closer); a.statement() {
		if a.peek() == endOfInput || a.ended {
			a.giveUp("the %q for line %d is missing", closer, began.line)
		}
		if c := a.peek(); c != ';' && !isLineEnd(c) {
			a.warn("the rest of the statement is ignored, from %s", describe(c))
			a.while(func(c byte) bool { return c != closer && !isLineEnd(c) })
		}
		if a.peek() != closer {
			a.endStatement()
		}
	}
}

func first(words []value) value {
	if len(words) == 0 {
		return value{}
	}
	return words[0]
}
