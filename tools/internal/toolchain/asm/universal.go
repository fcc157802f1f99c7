package asm

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
)

// A UNIVERSAL is a program whose definitions others get by SEARCH. DEC's assembler keeps them in a .UNV
// file: a mark, a version, a count, and then for each a SIXBIT name, flags,,value and what the flags call for.
const (
	universalMark    = 0o777
	hasVersion       = 0o20 // in the right half of the mark
	universalFormat  = 0o25
	flagSymbol       = 0o400000
	flagLabel        = 0o200000
	flagSynonym      = 0o40000
	flagMacro        = 0o20000
	flagOpdef        = 0o10000
	flagLong         = 0o4000 // the value is in the next word
	flagUndefined    = 0o2000
	flagExternal     = 0o1000 // two words follow, the second with the name
	flagSpecial      = 0o10   // the value follows, and then the externals of its halves
	flagLeftMoves    = 0o2
	flagRightMoves   = 0o1
	leafWords        = 4 // text is in leaves, each with a link to the next in its first left half
	endOfBody        = "\x7f\x01"
	endOfDefault     = "\x7f\x02"
	firstLeafHeading = 10 // the characters that a leaf's links and counts take up
	laterLeafHeading = 3
)

// search reads the rest of one operand of SEARCH: a file's name may follow in parentheses.
func (a *assembler) search(name string) {
	file := name
	if a.take('(') {
		file = a.fileName()
		a.expect(')')
	}
	if a.universals[name] == nil {
		a.universals[name] = a.loadUniversal(name, file)
	}
	a.searched = append(a.searched, a.universals[name])
}

// loadUniversal reads a .UNV file, or else assembles a source of the same name.
func (a *assembler) loadUniversal(name, file string) *table {
	if a.read != nil {
		data, err := a.read(file + ".UNV")
		if err == nil {
			t := newTable()
			_, err = packing.Recognize(data, t.decode)
			if err == nil {
				return &t
			}
		}
		if !errors.Is(err, fs.ErrNotExist) {
			a.giveUp("%s.UNV: %v", file, err)
		}
		data, err = a.read(file + ".MAC")
		if err == nil && a.searches < maxSearches {
			other := &assembly{universals: a.universals, searches: a.searches + 1}
			other.Universals = map[string][]cpu.Word{}
			if err := other.assemble([]Source{{file + ".MAC", data, a.read}}); err != nil {
				a.giveUp("SEARCH %s: %v", name, strings.SplitN(err.Error(), "\n", 2)[0])
			}
		}
	}
	if a.universals[name] == nil {
		a.giveUp("SEARCH %s needs %s.UNV, or a source %[2]s.MAC that has UNIVERSAL %[1]s", name, file)
	}
	return a.universals[name]
}

// A wordReader gives zeros after the end.
type wordReader struct {
	words []cpu.Word
	cut   bool
}

func (r *wordReader) next() (w cpu.Word) {
	if len(r.words) == 0 {
		r.cut = true
		return 0
	}
	w, r.words = r.words[0], r.words[1:]
	return w
}

func (t *table) decode(words []cpu.Word) error {
	r := &wordReader{words: words}
	mark := r.next()
	if mark.Left() != universalMark {
		return packing.ErrForeign
	}
	if mark&hasVersion != 0 {
		r.next()
	}
	for count := r.next(); count > 0 && !r.cut; count-- {
		t.decodeEntry(text.FromSixbit(r.next()), r)
	}
	if r.cut {
		return errors.New("the file is cut short")
	}
	return nil
}

func (t *table) decodeEntry(name string, r *wordReader) {
	w := r.next()
	flags, v := w.Left(), value{n: cpu.Word(w.Right())}
	switch {
	case flags&flagSpecial != 0:
		v = r.special()
	case flags&flagExternal != 0:
		r.next()
		v = value{ext: [2]string{1: text.FromSixbit(r.next())}}
	case flags&flagMacro != 0:
		t.operators[name] = &operator{macro: r.macro()}
		return
	case flags&flagLong != 0:
		v.n = r.next()
	}
	if flags&(flagSpecial|flagExternal) == 0 {
		v.rel = int64(flags&flagLeftMoves/flagLeftMoves*relLeft + flags&flagRightMoves)
	}
	switch {
	case flags&flagUndefined != 0:
	case flags&flagSymbol != 0:
		*t.symbol(name) = symbol{value: v, pass: 1, label: flags&flagLabel != 0}
	case flags&flagOpdef != 0:
		t.operators[name] = &operator{value: v}
	case flags&flagSynonym != 0 && builtin(text.FromSixbit(v.n)) != nil:
		t.operators[name] = builtin(text.FromSixbit(v.n))
	}
}

// special reads a value that has externals. One that is an expression is left unknown.
func (r *wordReader) special() value {
	v, halves := value{n: r.next()}, r.next()
	if halves.Negative() {
		r.skipExpression(halves)
		return value{unknown: true}
	}
	for side, present := range []cpu.Addr{halves.Right(), halves.Left()} {
		if present != 0 {
			r.next()
			v.ext[1-side] = text.FromSixbit(r.next())
		}
	}
	return v
}

// skipExpression passes over pairs of words that end with the expression's own address, and over the operands that they point to.
func (r *wordReader) skipExpression(address cpu.Word) {
	for waiting := []cpu.Word{address}; len(waiting) > 0 && !r.cut; {
		address, waiting = waiting[len(waiting)-1], waiting[:len(waiting)-1]
		for ended := false; !ended && !r.cut; {
			pointer, second := r.next(), r.next()
			if pointer != 0 && address.Negative() {
				waiting = append(waiting, pointer)
			}
			ended = second == address || !address.Negative()
		}
	}
}

func (r *wordReader) macro() *macro {
	m := &macro{defaults: map[int]string{}}
	var counts cpu.Word
	m.body, counts = r.leaves()
	m.count = int(counts >> 9 & 0o777)
	if counts.Left() != 0 {
		for n := (r.next().Left() + 1) & cpu.HalfMask; n > 0 && !r.cut; n-- {
			i := int(r.next()) - 1
			m.defaults[i], _ = r.leaves()
		}
	}
	return m
}

// leaves returns a text, and the second word of its first leaf.
func (r *wordReader) leaves() (string, cpu.Word) {
	var codes []byte
	var counts cpu.Word
	for heading, more := firstLeafHeading, true; more; heading = laterLeafHeading {
		leaf := []cpu.Word{r.next(), r.next(), r.next(), r.next()}
		if heading == firstLeafHeading {
			counts = leaf[1]
		}
		codes, more = append(codes, text.Unpack(leaf)[heading:]...), leaf[0].Left() != 0
	}
	s, _, _ := strings.Cut(strings.ReplaceAll(string(codes), "\x00", ""), endOfBody)
	s, _, _ = strings.Cut(s, endOfDefault)
	return s, counts
}

// encode returns the words of a .UNV file. Values that only the linker can work out are left out.
func (t *table) encode() []cpu.Word {
	type entry struct {
		name  cpu.Word
		words []cpu.Word
	}
	var entries []entry
	add := func(name string, flags cpu.Addr, v value) {
		flags |= cpu.Addr(v.rel/relLeft*flagLeftMoves + v.rel&1)
		switch {
		case v == value{ext: [2]string{1: v.ext[1]}} && v.ext[1] != "" && !isExpression(v.ext[1]):
			entries = append(entries, entry{text.Sixbit(name), []cpu.Word{cpu.Halves(flags|flagExternal|flagLong, 0), 0, text.Sixbit(v.ext[1])}})
		case v.regular() && !v.external():
			entries = append(entries, entry{text.Sixbit(name), []cpu.Word{cpu.Halves(flags|flagLong, 0), v.n}})
		}
	}
	for name, s := range t.symbols {
		add(name, flagSymbol, s.value)
	}
	for name, op := range t.operators {
		switch {
		case op.macro != nil:
			entries = append(entries, entry{text.Sixbit(name), op.macro.encode()})
		case op.builtin != "":
			add(name, flagSynonym, value{n: text.Sixbit(op.builtin)})
		default:
			add(name, flagOpdef, op.value)
		}
	}
	slices.SortStableFunc(entries, func(x, y entry) int { return int(x.name.Int() - y.name.Int()) })
	words := []cpu.Word{cpu.Halves(universalMark, universalFormat), 0, cpu.Word(len(entries))}
	for _, e := range entries {
		words = append(append(words, e.name), e.words...)
	}
	return words
}

func (m *macro) encode() []cpu.Word {
	words := append([]cpu.Word{cpu.Halves(flagMacro, 0)}, leaves(m.body+endOfBody, cpu.Halves(cpu.Addr(len(m.defaults)), cpu.Addr(m.count<<9|1)))...)
	if len(m.defaults) > 0 {
		words = append(words, cpu.Halves(cpu.Addr(len(m.defaults)-1), 0))
	}
	for _, i := range slices.Sorted(maps.Keys(m.defaults)) {
		words = append(append(words, cpu.Word(i+1)), leaves(m.defaults[i]+endOfDefault, 1)...)
	}
	return words
}

func leaves(s string, counts cpu.Word) (words []cpu.Word) {
	for heading := firstLeafHeading; s != ""; heading = laterLeafHeading {
		codes := make([]byte, 5*leafWords)
		s = s[copy(codes[heading:], s):]
		leaf := text.Pack(codes)
		if s != "" {
			leaf[0] |= cpu.Halves(1, 0)
		}
		words = append(words, leaf...)
	}
	words[1] = counts
	return words
}
