package asm

import (
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// The pseudo-operations that make words.

func (a *assembler) emitWords(words []cpu.Word) {
	for _, w := range words {
		a.emit(value{n: w})
	}
}

func (a *assembler) ascii(ending string) {
	s := a.delimited() + ending
	if s == "" {
		s = "\x00"
	}
	a.emitWords(text.Pack([]byte(s)))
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
		v := a.inRadix(radix, a.expression)
		if a.indirect || a.peek() == '(' {
			v = a.withAddress(value{}, v)
		} else {
			v = v.filling()
		}
		a.emit(v)
	}
}

// halfWords is XWD. A lone operand is the right half.
func (a *assembler) halfWords() {
	v := a.expression()
	if !a.take(',') {
		a.emit(a.withAddress(value{}, v))
		return
	}
	a.takeAdjacent(',')
	a.emit(a.withAddress(v.rightHalf().swapped(), a.expression()))
}

func (a *assembler) ioWord() {
	v := a.expression()
	if !a.take(',') {
		a.emit(sum(v, number(1), -1))
		return
	}
	a.takeAdjacent(',')
	a.emit(halves(sum(value{}, v, -1), sum(a.expression(), number(1), -1)))
}

// point reads size, address and the last bit of the byte; the numbers are decimal.
func (a *assembler) point() {
	size, last := a.inRadix(10, a.expression), number(-1)
	w := value{n: cpu.FromInt(a.plain(size)) & 0o77 << 24, unknown: size.unknown}
	if a.take(',') {
		w = a.withAddress(w, a.expression())
		if a.take(',') && !endsStatement(a.skipBlanks()) {
			last = a.inRadix(10, a.expression)
		}
	}
	a.emit(sum(w, value{n: cpu.FromInt(35-a.plain(last)) & 0o77 << 30, unknown: last.unknown}, 1))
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
		switch {
		case v.absolute():
			v.n &= 1<<size - 1
		case size >= 18 && size < 36:
			v = v.rightHalf()
		case size < 18:
			v = combine('&', v, number(1<<size-1))
		}
		free -= size
		word = sum(word, combine('_', v, number(free)), 1)
	}
	a.emit(word)
}

func (a *assembler) radix50() {
	kind := a.plain(a.expression())
	a.expect(',')
	a.skipBlanks()
	a.emit(value{n: rel.Radix50(int(kind), significant(a.while(isSymbolic)))})
}
