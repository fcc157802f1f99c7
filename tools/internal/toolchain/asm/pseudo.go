package asm

import (
	"cmp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// pseudoOps are the pseudo-operations, by their first six letters.
var pseudoOps map[string]func(*assembler)

func init() {
	pseudoOps = map[string]func(*assembler){
		"ASCII":  func(a *assembler) { a.emitWords(text.Pack([]byte(a.delimited()))) },
		"ASCIZ":  func(a *assembler) { a.emitWords(text.Pack([]byte(a.delimited() + "\x00"))) },
		"SIXBIT": (*assembler).sixbit,
		"EXP":    func(a *assembler) { a.expressions(a.radix) },
		"DEC":    func(a *assembler) { a.expressions(10) },
		"OCT":    func(a *assembler) { a.expressions(8) },
		"Z":      func(a *assembler) { a.emit(a.instruction(value{})) },
		"XWD":    func(a *assembler) { a.emit(a.halves(a.pair())) },
		"IOWD":   (*assembler).ioWord,
		"POINT":  (*assembler).point,
		"BYTE":   (*assembler).bytes,
		"RADIX5": (*assembler).radix50,
		"SQUOZE": (*assembler).radix50,
		"BLOCK":  (*assembler).block,
		"RADIX":  (*assembler).setRadix,
		"LOC":    func(a *assembler) { a.setLocation(0) },
		"RELOC":  func(a *assembler) { a.setLocation(1) },
		"PHASE":  func(a *assembler) { a.phase = a.sum(a.known(), a.location, -1) },
		"DEPHAS": func(a *assembler) { a.phase = value{} },
		"TWOSEG": (*assembler).twoSegments,
		"HISEG":  func(a *assembler) { a.twoSegments(); a.location.n = a.highStart },
		"LIT":    (*assembler).placeLiterals,
		"VAR":    (*assembler).placeVariables,
		"END":    (*assembler).end,
		"INTERN": func(a *assembler) { a.names(func(name string) { a.symbol(name).internal = true }) },
		"ENTRY": func(a *assembler) {
			a.names(func(name string) { s := a.symbol(name); s.internal, s.entry = true, true })
		},
		"EXTERN": func(a *assembler) { a.names(a.declareExternal) },
		"INTEGE": func(a *assembler) { a.names(func(name string) { a.symbol(name).variable = a.pass }) },
		"SUPPRE": func(a *assembler) { a.names(func(name string) { a.symbol(name).suppressed = true }) },
		"PURGE":  func(a *assembler) { a.names(a.purge) },
		"OPDEF":  (*assembler).opdef,
		"SYN":    (*assembler).synonym,
		"DEFINE": (*assembler).define,
		"TITLE":  (*assembler).setTitle,
		"SEARCH": func(a *assembler) {
			a.giveUp("SEARCH needs a UNIVERSAL file, which this assembler cannot read: name its source first, without its UNIVERSAL and END")
		},
		"COMMEN": func(a *assembler) { a.delimited() },
	}
	// These concern only the look of DEC's listing, or its console.
	for _, name := range strings.Fields("SUBTTL REMARK PAGE LIST XLIST LALL XALL SALL NOSYM PRINTX .CREF .XCREF XCREF MLON MLOFF ASUPPR XPUNGE TAPE .DIREC .NODDT") {
		pseudoOps[name] = func(a *assembler) { a.restOfLine() }
	}
}

func (a *assembler) emitWords(words []cpu.Word) {
	for _, w := range words {
		a.emit(value{n: w})
	}
}

func (a *assembler) sixbit() {
	s := a.delimited()
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > 'z' || r == '`' }) {
		a.complain("SIXBIT lacks a character of %q", s)
	}
	for a.emit(value{n: text.Sixbit(s)}); len(s) > 6; a.emit(value{n: text.Sixbit(s)}) {
		s = s[6:]
	}
}

func (a *assembler) expressions(radix int) {
	for more := true; more; more = a.take(',') {
		v := a.inRadix(radix, a.fullAddress)
		if a.skipBlanks() == ',' && a.peekSecond() == ',' {
			a.next()
			a.next()
			v = a.halves(v, a.fullAddress())
		}
		a.emit(v)
	}
}

func (a *assembler) pair() (left, right value) {
	left = a.fullAddress()
	a.take(',')
	a.takeAdjacent(',')
	return left, a.fullAddress()
}

func (a *assembler) ioWord() {
	count, address := a.pair()
	a.emit(a.halves(a.sum(value{}, count, -1), a.sum(address, number(1), -1)))
}

// point reads size, address and the last bit of the byte; the numbers are decimal.
func (a *assembler) point() {
	size, last, address := a.plain(a.inRadix(10, a.expression)), int64(-1), value{}
	if a.take(',') {
		address = a.withAddress(value{})
		if a.take(',') && !endsStatement(a.skipBlanks()) {
			last = a.plain(a.inRadix(10, a.expression))
		}
	}
	a.emit(a.sum(number((35-last)&0o77<<30|size&0o77<<24), address, 1))
}

// bytes reads (size) and values, as often as they come, and packs them from the left.
func (a *assembler) bytes() {
	var word value
	size, free := int64(0), int64(36)
	for more := true; more; more = a.take(',') || a.skipBlanks() == '(' {
		if a.take('(') {
			size = a.plain(a.inRadix(10, a.expression))
			a.expect(')')
		}
		if size < 1 || size > 36 {
			a.fail("the size of a byte must be from 1 to 36")
		}
		if size > free {
			a.emit(word)
			word, free = value{}, 36
		}
		v := a.expression()
		v.n &= 1<<size - 1
		free -= size
		word = a.sum(word, a.shifted(v, free), 1)
	}
	a.emit(word)
}

func (a *assembler) radix50() {
	kind := a.plain(a.expression())
	a.expect(',')
	a.skipBlanks()
	a.emit(value{n: rel.Radix50(int(kind), significant(a.while(isSymbolic)))})
}

func (a *assembler) block() {
	size := a.plain(a.known())
	if size < 0 || size > cpu.MemorySize {
		a.fail("a BLOCK cannot have %d words", size)
	}
	if a.collected != nil {
		a.emitWords(make([]cpu.Word, size))
	} else {
		a.advance(cpu.Word(size))
	}
}

func (a *assembler) setRadix() {
	radix := a.plain(a.inRadix(10, a.known))
	if radix < 2 || radix > 10 {
		a.fail("the radix must be from 2 to 10")
	}
	a.radix = int(radix)
}

// setLocation is LOC and RELOC. With no address, each goes back to where it left off.
func (a *assembler) setLocation(relocation int64) {
	to := a.other
	switch {
	case !endsStatement(a.skipBlanks()):
		to = value{n: cpu.Word(a.known().n.Right()), rel: relocation}
	case a.location.rel == relocation && a.highStart == 0:
		return
	}
	to.rel = relocation
	if to.rel != a.location.rel || a.highStart != 0 && (to.n >= a.highStart) != (a.location.n >= a.highStart) {
		a.other = a.location
	}
	a.location = to
}

func (a *assembler) twoSegments() {
	if a.highStart = cpu.Word(a.known().n.Right()); a.highStart == 0 {
		a.highStart = image.HighOrigin
	}
}

// placeVariables is VAR. DEC's assembler keeps its symbols in the order of their SIXBIT words.
func (a *assembler) placeVariables() {
	byWord := func(x, y string) int { return cmp.Compare(text.Sixbit(x).Int(), text.Sixbit(y).Int()) }
	for _, name := range slices.SortedFunc(slices.Values(a.order), byWord) {
		if s := a.symbols[name]; s.variable == a.pass && s.pass < a.pass {
			a.defineLabel(name)
			a.advance(1)
		}
	}
}

func (a *assembler) hasVariables() bool {
	return slices.ContainsFunc(a.order, func(name string) bool { return a.symbols[name].variable != 0 })
}

func (a *assembler) end() {
	a.ended = true
	if !endsStatement(a.skipBlanks()) {
		start := a.expression()
		a.start = &start
	}
	a.phase = value{}
	a.placeLiterals()
	a.placeVariables()
	for _, name := range a.order {
		if s := a.symbols[name]; s.internal && s.pass == 0 {
			a.complain("%s is INTERNAL, but never defined", name)
		}
	}
}

func (a *assembler) names(each func(string)) {
	for more := true; more; more = a.take(',') {
		each(a.name())
	}
}

func (a *assembler) declareExternal(name string) {
	if s := a.symbol(name); s.pass == 0 || s.ext {
		s.value, s.pass, s.ext = value{ext: [2]string{1: name}}, a.pass, true
	}
}

func (a *assembler) purge(name string) {
	if s := a.symbols[name]; s != nil && !s.label {
		*s = symbol{}
	}
	delete(a.macros, name)
	delete(a.opdefs, name)
}

func (a *assembler) opdef() {
	name := a.name()
	a.take(',')
	a.expect('[')
	a.opdefs[name] = a.single(a.collect(']'))
}

func (a *assembler) synonym() {
	old := a.name()
	a.expect(',')
	name := a.name()
	if m := a.macros[old]; m != nil {
		a.macros[name] = m
	} else if op, ok := a.opcode(old); ok {
		a.opdefs[name] = op
	} else if pseudoOps[old] != nil || conditions[old] != nil {
		a.macros[name] = &macro{body: old + " "}
	} else {
		s := a.symbol(name)
		s.value, s.pass = a.symbolTerm(old), a.pass
	}
}

func (a *assembler) setTitle() {
	if a.atName() {
		a.title = a.name()
	}
	a.restOfLine()
}
