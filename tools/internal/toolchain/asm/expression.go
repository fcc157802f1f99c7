package asm

import (
	"math/bits"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
)

// operators are the binary operators, loosest first.
var operators = []string{"+-", "*/", "&!^", "_"}

// devices are the codes that in-out instructions may name.
var devices = map[string]cpu.Word{
	"APR": 0, "CPA": 0, "PI": 0o4, "PAG": 0o10, "CCI": 0o14, "ADC": 0o24, "CLK": 0o70, "PTP": 0o100, "PTR": 0o104, "CDP": 0o110,
	"CDR": 0o114, "TTY": 0o120, "LPT": 0o124, "DIS": 0o130, "PLT": 0o140, "CR": 0o150, "DSK": 0o170, "DC": 0o200, "UTC": 0o210,
	"UTS": 0o214, "MTC": 0o220, "MTS": 0o224, "MTM": 0o230, "DLS": 0o240, "DPC": 0o250, "MDF": 0o260, "DF": 0o270,
	"DCSA": 0o300, "DCSB": 0o304, "DTC": 0o320, "DTS": 0o324, "TMC": 0o340, "TMS": 0o344, "DSS": 0o460, "DSI": 0o464,
}

// expression = terms joined by operators.
func (a *assembler) expression() value { return a.binary(0, false) }

// leadingExpression is an expression at the start of a word, where an opcode takes operands.
func (a *assembler) leadingExpression() value { return a.binary(0, true) }

func (a *assembler) binary(level int, leading bool) value {
	if level == len(operators) {
		return a.shiftedTerm(leading)
	}
	v := a.binary(level+1, leading)
	for {
		op := a.skipBlanks()
		if op == endOfInput || strings.IndexByte(operators[level], op) < 0 || op == '^' && a.peekSecond() != '!' {
			return v
		}
		if a.next() == '^' {
			a.next()
		}
		y := a.binary(level+1, false)
		if a.open != nil && (v.foreign() || y.foreign()) {
			a.open.private = true // DEC's assembler leaves this to the linker
		}
		switch {
		case op == '+':
			v = sum(v, y, 1)
		case op == '-':
			v = sum(v, y, -1)
		case op == '/' && y == value{}:
			a.complain("division by zero")
		default:
			v = combine(op, v, y)
		}
	}
}

// known reads an expression on which the layout of the program depends.
func (a *assembler) known() value {
	v := a.expression()
	if v.unknown && a.pass == 1 {
		a.giveUp("a symbol here must be defined before it is used")
	}
	return v
}

// inRadix reads with another radix.
func (a *assembler) inRadix(radix int, read func() value) value {
	defer func(old int) { a.radix = old }(a.radix)
	a.radix = radix
	return read()
}

// shiftedTerm = term ["B" bit], which puts the low end of the term at that bit.
func (a *assembler) shiftedTerm(leading bool) value {
	v := a.termAt(leading)
	for a.peek()|0x20 == 'b' {
		a.next()
		v = combine('_', v, sum(number(35), a.inRadix(10, a.term), -1))
	}
	return v
}

func (a *assembler) nest() func() {
	if a.depth++; a.depth > maxNesting {
		a.giveUp("the expression is nested more than %d deep", maxNesting)
	}
	return func() { a.depth = max(a.depth-1, 0) }
}

func (a *assembler) term() value { return a.termAt(false) }

// termAt = number | symbol | sign term | "@" term | "^" letter term | "<" word ">" |
// "[" statements "]" | quoted characters | nothing, which is 0.
func (a *assembler) termAt(leading bool) value {
	defer a.nest()()
	switch c := a.skipBlanks(); {
	case a.atName():
		return a.namedTerm(a.name(), leading)
	case isDigit(c) || c == '.':
		return a.number()
	case a.take('+'):
		return a.term()
	case a.take('@'):
		a.indirect = true
		return a.term()
	case a.take('-'):
		return sum(value{}, a.term(), -1)
	case a.take('^'):
		return a.qualified()
	case a.take('<'):
		return a.angled()
	case a.take('['):
		return a.literal()
	case c == '"' || c == '\'':
		return a.quoted(c)
	}
	return value{}
}

// angled reads what follows "<".
func (a *assembler) angled() value {
	v := a.bracketedWord()
	if !a.take('>') { // it goes on for more statements, and the first word counts
		words := a.collect('>')
		if v == (value{}) {
			v = first(words)
		}
	}
	if v.foreign() && a.open != nil && (a.pass == 1 || v.n != 0 || v.ext[0] != "") {
		a.open.private = true // DEC's assembler leaves this to the linker
	}
	return v
}

func (a *assembler) qualified() value {
	a.skipBlanks()
	switch c := a.next(); c | 0x20 {
	case 'd':
		return a.inRadix(10, a.term)
	case 'o':
		return a.inRadix(8, a.term)
	case 'b':
		return a.inRadix(2, a.term)
	case 'f':
		return a.fixedPoint()
	case 'l':
		v := a.term()
		return value{n: cpu.Word(min(bits.LeadingZeros64(uint64(v.n)<<28), 36)), unknown: v.unknown}
	case '-':
		return combine('^', a.shiftedTerm(false), number(-1))
	default:
		a.fail("^ cannot be followed by %s", describe(c))
		return value{}
	}
}

// quoted reads "ASCII" or 'SIXBIT' characters, right-justified.
func (a *assembler) quoted(quote byte) (v value) {
	var s string
	for more := a.takeAdjacent(quote); more; more = a.takeAdjacent(quote) {
		s += a.while(func(c byte) bool { return c != quote && !isLineEnd(c) }) + string(quote)
		if !a.takeAdjacent(quote) {
			a.warn("the closing %c is missing", quote)
		}
	}
	s = s[:len(s)-1]
	for _, c := range []byte(s) {
		if quote == '"' {
			v.n = v.n<<7 | cpu.Word(c)
		} else {
			v.n = v.n<<6 | text.Sixbit(string(c))>>30
		}
	}
	if len(s) > 6 || v.n > cpu.WordMask {
		a.complain("%c%s%c does not fit in a word", quote, s, quote)
	}
	v.n &= cpu.WordMask
	return v
}

// namedTerm returns the value of a name that has been read. Here a symbol comes before an operator.
func (a *assembler) namedTerm(name string, leading bool) value {
	if name == "." {
		return a.here()
	}
	if a.takeAdjacent('#') {
		if a.takeAdjacent('#') {
			a.declareExternal(name)
		} else {
			a.declareVariable(name, 1)
		}
		return a.symbolTerm(name)
	}
	s, op := a.find(name)
	if s == nil && op == nil {
		op = builtin(name)
	}
	if s == nil && op == nil && a.pass == 2 {
		op = a.monitorCall(name)
	}
	switch {
	case op == nil, (s != nil || a.symbols[name] != nil && a.symbols[name].internal) && (op.macro == nil || !a.settings.macrosFirst):
	case op.macro != nil:
		a.expand(name, op.macro)
		return a.termAt(leading)
	case conditions[op.builtin] != nil:
		return a.conditionalTerm(conditions[op.builtin])
	case dataOps[op.builtin] && (name == "Z" || name == "POINT" || !endsStatement(a.skipBlanks())): // otherwise it is a label further on
		var words []value
		a.withOwnIndirect(func() { words = a.capture(func() { pseudoOps[op.builtin](a) }) })
		return first(words)
	case op.builtin != "":
	case leading && strings.IndexByte("+-*/&!_,", a.peek()) < 0:
		return a.instruction(op)
	default:
		return op.value
	}
	return a.symbolTerm(name)
}

func (a *assembler) symbolTerm(name string) value {
	s, _ := a.find(name)
	code, isDevice := devices[name]
	switch {
	case s == nil && isDevice && a.pass == 2:
		return value{n: code}
	case s == nil:
		a.symbol(name)
		a.complain("undefined symbol %s", name)
	case s.unknown:
		a.complain("%s is used before its value is known", name)
	case s.inLiteral && a.pass == 1:
	default:
		s.requested = false
		if a.open != nil && s.foreign() && s.n != 0 {
			a.open.private = true
		}
		return s.value
	}
	a.doubt()
	if s != nil && s.unknown {
		return s.value
	}
	return value{unknown: true}
}
