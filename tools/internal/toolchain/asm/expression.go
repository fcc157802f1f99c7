package asm

import (
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/opcodes"
)

// operators are the binary operators, loosest first.
var operators = []string{"+-", "*/", "&!^", "_"}

// devices are the codes that in-out instructions may name.
var devices = map[string]cpu.Word{"APR": 0, "PI": 0o4, "PTP": 0o100, "PTR": 0o104, "TTY": 0o120, "LPT": 0o124}

// expression = terms joined by operators.
func (a *assembler) expression() value { return a.binary(0) }

func (a *assembler) binary(level int) value {
	if level == len(operators) {
		return a.shiftedTerm()
	}
	v := a.binary(level + 1)
	for {
		op := a.skipBlanks()
		if op == endOfInput || strings.IndexByte(operators[level], op) < 0 || op == '^' && a.peekSecond() != '!' {
			return v
		}
		if a.next() == '^' {
			a.next()
		}
		switch y := a.binary(level + 1); op {
		case '+':
			v = a.sum(v, y, 1)
		case '-':
			v = a.sum(v, y, -1)
		default:
			v = a.combine(op, v, y)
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
func (a *assembler) shiftedTerm() value {
	v := a.term()
	for a.peek()|0x20 == 'b' {
		a.next()
		v = a.shifted(v, 35-a.plain(a.inRadix(10, a.term)))
	}
	return v
}

func (a *assembler) nest() func() {
	if a.depth++; a.depth > maxNesting {
		a.giveUp("the expression is nested more than %d deep", maxNesting)
	}
	return func() { a.depth = max(a.depth-1, 0) }
}

// term = number | symbol | sign term | "^" letter term | "<" statement ">" |
// "[" statements "]" | quoted characters | nothing, which is 0.
func (a *assembler) term() value {
	defer a.nest()()
	switch c := a.skipBlanks(); {
	case a.atName():
		return a.symbolTerm(a.name())
	case isDigit(c) || c == '.':
		return a.number()
	case a.take('+'):
		return a.term()
	case a.take('-'):
		if isDigit(a.skipBlanks()) {
			return a.sum(value{}, a.term(), -1)
		}
		return a.sum(value{}, a.shiftedTerm(), -1)
	case a.take('^'):
		return a.qualified()
	case a.take('<'):
		return a.single(a.collect('>'))
	case a.take('['):
		return a.literal(a.collect(']'))
	case c == '"' || c == '\'':
		return a.quoted(c)
	}
	return value{}
}

func (a *assembler) single(words []value) value {
	if len(words) == 0 {
		return value{}
	}
	return words[0]
}

func (a *assembler) qualified() value {
	switch c := a.next(); c | 0x20 {
	case 'd':
		return a.inRadix(10, a.term)
	case 'o':
		return a.inRadix(8, a.term)
	case 'b':
		return a.inRadix(2, a.term)
	case 'l':
		return number(int64(bits.LeadingZeros64(uint64(a.plain(a.term()))<<28) % 64))
	case '-':
		return a.combine('^', a.term(), number(-1))
	default:
		a.fail("^ cannot be followed by %s", describe(c))
		return value{}
	}
}

// quoted reads "ASCII" or 'SIXBIT' characters, right-justified.
func (a *assembler) quoted(quote byte) (v value) {
	s := a.delimited()
	for a.peek() == quote {
		s += string(quote) + a.delimited()
	}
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

func (a *assembler) symbolTerm(name string) value {
	if name == "." {
		return a.here()
	}
	if a.takeAdjacent('#') {
		if s := a.symbol(name); a.takeAdjacent('#') {
			a.declareExternal(name)
		} else if s.pass == 0 || s.variable != 0 {
			s.variable = a.pass
		}
	}
	s := a.symbols[name]
	if s != nil && s.pass != 0 {
		if s.unknown {
			a.complain("%s is used before its value is known", name)
		}
		return s.value
	}
	if m := a.macros[name]; m != nil {
		a.expand(name, m)
		return a.term()
	}
	if test := conditions[name]; test != nil {
		a.conditional(test)
		return a.term()
	}
	if w, ok := a.opcode(name); ok {
		if w.unknown = a.pass == 1; a.pass == 2 || s == nil { // a label of that name may yet come
			return w
		}
	}
	if pseudo := pseudoOps[name]; pseudo != nil && strings.Contains(" ASCII ASCIZ SIXBIT XWD IOWD POINT BYTE RADIX5 ", " "+name+" ") {
		return a.single(a.capture(func() { pseudo(a) }))
	}
	if code, ok := devices[name]; ok {
		return value{n: code, unknown: a.pass == 1}
	}
	a.complain("undefined symbol %s", name)
	return value{unknown: true}
}

func (a *assembler) opcode(name string) (value, bool) {
	if v, ok := a.opdefs[name]; ok {
		return v, true
	}
	w, ok := opcodes.Value(name)
	if s := a.symbols[name]; s != nil && s.pass != 0 && w.Opcode() == opcodes.CALLI && name != "CALLI" {
		return value{}, false // the program's own symbols come before the names of calls
	}
	return value{n: w}, ok
}

// number = digits ["K" | "M" | "G"] | digits "." digits ["E" exponent]. With a point, it is floating.
func (a *assembler) number() value {
	digits := a.while(isDigit)
	if a.takeAdjacent('.') {
		digits += "." + a.while(isDigit)
		if a.peek()|0x20 == 'e' {
			a.next()
			digits += "e" + a.while(func(c byte) bool { return c == '+' || c == '-' }) + a.while(isDigit)
		}
		return value{n: a.float(digits)}
	}
	if i := strings.IndexByte("kmg", a.peek()|0x20); i >= 0 {
		a.next()
		digits += strings.Repeat("000", i+1)
	}
	radix := a.radix
	if len(digits) == 1 {
		radix = 10
	}
	n, err := strconv.ParseUint(digits, radix, 64)
	if err != nil || n > uint64(cpu.WordMask) {
		a.complain("%s is not a number of 36 bits in radix %d", digits, radix)
	}
	return value{n: cpu.Word(n) & cpu.WordMask}
}

func (a *assembler) float(digits string) cpu.Word {
	const fractionBits, excess = 27, 0o200
	wide, err := strconv.ParseFloat(digits, 64)
	if wide == 0 && err == nil {
		return 0
	}
	f := new(big.Float).SetPrec(fractionBits).SetMode(big.ToNearestAway).SetFloat64(wide)
	exponent := f.MantExp(f)
	if err != nil || exponent < -excess || exponent >= excess {
		a.complain("%s is not a floating-point number in range", digits)
		return 0
	}
	fraction, _ := f.SetMantExp(f, fractionBits).Uint64()
	return cpu.Word(exponent+excess)<<fractionBits | cpu.Word(fraction)
}

// capture returns the words that f emits.
func (a *assembler) capture(f func()) (words []value) {
	outer := a.collected
	a.collected = &words
	f()
	a.collected = outer
	return words
}

// collect reads statements up to a closing bracket, and returns their words.
func (a *assembler) collect(closer byte) []value {
	began := a.source()
	return a.capture(func() {
		for a.statement(); !a.take(closer); a.statement() {
			if a.peek() == endOfInput || a.ended {
				a.giveUp("the %q for line %d is missing", closer, began.line)
			}
			a.endStatement()
		}
	})
}

// A poolSite is where a LIT puts its literals, and the room that they have.
type poolSite struct {
	at   value
	size cpu.Word
}

// literal returns the address of words in the pool. Equal literals share their
// words, so the second pass, which knows more, may need less room than the first.
func (a *assembler) literal(words []value) value {
	if len(words) == 0 {
		words = []value{{}}
	}
	offset := len(a.pool)
	if a.pool != nil && !slices.ContainsFunc(words, func(v value) bool { return v.unknown }) {
		for _, i := range a.poolHas[words[0]] {
			if slices.Equal(a.pool[i:min(i+len(words), len(a.pool))], words) {
				offset = i
				break
			}
		}
	}
	if offset == len(a.pool) {
		if a.pool == nil {
			a.poolHas = map[value][]int{}
		}
		for _, w := range words {
			a.poolHas[w], a.pool = append(a.poolHas[w], len(a.pool)), append(a.pool, w)
		}
	}
	if a.pass == 1 || a.poolIndex >= len(a.pools) {
		return value{unknown: true}
	}
	return a.sum(a.pools[a.poolIndex].at, number(int64(offset)), 1)
}

// placeLiterals is LIT.
func (a *assembler) placeLiterals() {
	size := cpu.Word(len(a.pool))
	if a.pass == 1 || a.poolIndex >= len(a.pools) {
		a.pools = append(a.pools, poolSite{a.here(), size})
	}
	room := a.pools[a.poolIndex].size
	if size > room && a.errs == nil {
		a.complain("phase error: the literals have grown since the first pass")
	}
	for _, v := range a.pool {
		a.emit(v)
	}
	if !a.ended || a.hasVariables() { // what follows must stay where the first pass had it
		a.advance(max(room, size) - size)
	}
	a.pool, a.poolIndex = nil, a.poolIndex+1
}
