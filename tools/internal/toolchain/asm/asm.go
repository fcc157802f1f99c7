// Package asm assembles MACRO-10 into .REL blocks. It makes two passes over the
// text, as DEC's assembler does, and leaves joining programs to package link.
package asm

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// A Source is a file of MACRO-10. Several are assembled as one text.
type Source struct {
	Name string
	Data []byte
	// Read, if it is set, returns a file that SEARCH asks for, by a name such as "MACTEN.UNV".
	Read func(name string) ([]byte, error)
}

// A Result is an assembled program.
type Result struct {
	Blocks  []rel.Block
	Listing []byte
}

// The limits, all far above real use.
const (
	maxNesting  = 1000     // of macro calls, brackets and conditionals
	maxExpanded = 50 << 20 // characters that macros and REPEAT may make in a pass
	maxErrors   = 50
)

type symbol struct {
	value
	pass                 int // in which it was last defined
	placed               int // the pass in which it was last met as a label
	label, suppressed    bool
	internal, entry, ext bool
	variable             int // the latest pass that has asked for it to be given a word
}

// A placed word has its address.
type placed struct{ at, value value }

type assembler struct {
	input
	pass      int
	symbols   map[string]*symbol
	order     []string // of the symbols, as first met
	macros    map[string]*macro
	opdefs    map[string]value
	created   int // symbols made up for macros
	radix     int
	depth     int
	assigned  value // by the latest "=", for A=B=1
	location  value
	phase     value           // what labels add to the location
	other     value           // the counter of the other mode, LOC or RELOC
	breaks    [3]cpu.Word     // the highest absolute, low and high locations
	highStart cpu.Word        // 0 unless there are two segments
	collected *[]value        // the words of the literal or bracket being read
	pool      []value         // literals that wait for a LIT
	poolHas   map[value][]int // where each word is in it
	pools     []poolSite      // where the first pass put them
	poolIndex int
	words     []placed
	title     string
	start     *value
	ended     bool
	errs      []error
	listing   listing
}

// A fault abandons a statement, or with fatal set, the assembly.
type fault struct {
	error
	fatal bool
}

func (a *assembler) fail(format string, args ...any) {
	panic(fault{error: fmt.Errorf("%s: %s", a.place(), fmt.Sprintf(format, args...))})
}

func (a *assembler) giveUp(format string, args ...any) {
	panic(fault{fmt.Errorf("%s: %s", a.place(), fmt.Sprintf(format, args...)), true})
}

// complain reports an error that does not disturb the reading. The first pass
// keeps quiet, since the second will find it again.
func (a *assembler) complain(format string, args ...any) {
	if a.pass == 2 {
		a.report(fmt.Errorf("%s: %s", a.place(), fmt.Sprintf(format, args...)))
	}
}

func (a *assembler) report(err error) {
	if len(a.errs) < maxErrors && (a.errs == nil || a.errs[len(a.errs)-1].Error() != err.Error()) {
		a.errs = append(a.errs, err)
	}
}

// Assemble assembles the sources in order, up to END.
func Assemble(sources []Source) (*Result, error) {
	var files []frame
	for _, s := range sources {
		read, err := text.Reader{Charset: text.ASCII, Syntax: text.Macro}.Read(s.Data)
		codes := read.Codes
		if err != nil {
			return nil, fmt.Errorf("%s:%w", s.Name, err)
		}
		codes = slices.DeleteFunc(codes, func(c byte) bool { return c == '\r' })
		files = append(files, frame{text: string(codes), file: s.Name, line: 1, isFile: true})
	}
	a := &assembler{symbols: map[string]*symbol{}, macros: map[string]*macro{}, opdefs: map[string]value{}}
	for a.pass = 1; a.pass <= 2 && a.errs == nil; a.pass++ {
		a.runPass(files)
	}
	if a.errs != nil {
		return nil, errors.Join(a.errs...)
	}
	return &Result{a.blocks(), a.list(files)}, nil
}

func (a *assembler) runPass(files []frame) {
	a.input = input{frames: slices.Clone(files)}
	slices.Reverse(a.frames)
	a.radix, a.created, a.poolIndex, a.highStart = 8, 0, 0, 0
	a.location, a.phase, a.other, a.breaks = value{rel: 1}, value{}, value{}, [3]cpu.Word{}
	a.words, a.pool, a.listing, a.ended = nil, nil, listing{}, false
	for !a.ended && len(a.errs) < maxErrors {
		a.guarded(func() {
			if a.peek() == endOfInput {
				a.giveUp("the program has no END")
			}
			a.statement()
			a.endStatement()
		})
	}
}

// guarded runs f, and after a fault goes on from the next line.
func (a *assembler) guarded(f func()) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case fault:
			if a.pass == 2 || p.fatal {
				a.report(p.error)
			}
			a.ended, a.collected, a.depth = a.ended || p.fatal, nil, 0
			a.restOfLine()
			a.next()
		default:
			panic(p)
		}
	}()
	f()
}

func (a *assembler) symbol(name string) *symbol {
	s := a.symbols[name]
	if s == nil {
		s = &symbol{}
		a.symbols[name], a.order = s, append(a.order, name)
	}
	return s
}

func (a *assembler) here() value { return a.sum(a.location, a.phase, 1) }

func (a *assembler) defineLabel(name string) *symbol {
	s := a.symbol(name)
	switch {
	case a.collected != nil:
		a.complain("the label %s is inside a literal", name)
	case s.ext:
		a.complain("%s is both a label and EXTERNAL", name)
	case s.placed == a.pass:
		a.complain("%s is defined twice", name)
	case s.label && s.value != a.here():
		if a.errs == nil { // otherwise it is only a consequence
			a.complain("phase error: %s was at %o in the first pass", name, s.n)
		}
		s.pass = a.pass
	default:
		s.value, s.pass, s.label = a.here(), a.pass, true
	}
	s.placed = a.pass
	return s
}

// emit puts a word in the program, or in the literal being read.
func (a *assembler) emit(v value) {
	if v.rel&^(relLeft|1) != 0 {
		a.complain("the value cannot be relocated")
	}
	if a.collected != nil {
		if *a.collected = append(*a.collected, v); len(*a.collected) > cpu.MemorySize {
			a.giveUp("the literal does not fit in 256K")
		}
		return
	}
	if a.words = append(a.words, placed{a.location, v}); len(a.words) > 2*cpu.MemorySize {
		a.giveUp("the program does not fit in 256K")
	}
	a.listing.add(a.source(), len(a.words)-1)
	a.advance(1)
}

func (a *assembler) advance(n cpu.Word) {
	if a.location.n += n; a.location.n > cpu.MemorySize {
		a.giveUp("the program does not fit in 256K")
	}
	segment := int(a.location.rel & 1)
	if segment == 1 && a.highStart != 0 && a.location.n >= a.highStart {
		segment = 2
	}
	a.breaks[segment] = max(a.breaks[segment], a.location.n)
}

// blocks returns the program in the order that DEC's assembler writes it.
func (a *assembler) blocks() []rel.Block {
	plain := func(w cpu.Word) rel.Word { return rel.Word{Word: w} }
	moving := func(w cpu.Word) rel.Word { return rel.Word{Word: w, RelRight: true} }
	var entries, symbols []rel.Word
	for _, name := range a.order {
		s, kind := a.symbols[name], rel.Local
		if s.pass == 0 || s.ext || s.value.external() {
			continue
		}
		if s.entry {
			entries = append(entries, plain(rel.Radix50(0, name)))
		}
		if s.internal {
			kind = rel.Global
		}
		if s.suppressed {
			kind |= rel.Suppressed
		}
		symbols = append(symbols, plain(rel.Radix50(kind, name)), s.relWord())
	}
	blocks := []rel.Block{{Type: rel.Entries, Words: entries}, {Type: rel.Name, Words: []rel.Word{plain(rel.Radix50(0, cmp.Or(a.title, ".MAIN")))}}}
	breaks := []rel.Word{moving(a.breaks[1]), plain(a.breaks[0])}
	if a.highStart != 0 {
		high := max(a.breaks[2], a.highStart)
		blocks = append(blocks, rel.Block{Type: rel.HighSeg, Words: []rel.Word{{Word: high<<18 | a.highStart, RelLeft: true, RelRight: true}}})
		breaks = []rel.Word{moving(high), moving(a.breaks[1])}
	}
	var following value
	for i, w := range a.words {
		if i == 0 || w.at != following || len(blocks[len(blocks)-1].Words) == rel.GroupSize {
			blocks = append(blocks, rel.Block{Type: rel.Code, Words: []rel.Word{w.at.relWord()}})
		}
		last := &blocks[len(blocks)-1]
		last.Words, following = append(last.Words, w.value.relWord()), value{n: w.at.n + 1, rel: w.at.rel}
		for side, name := range w.value.ext {
			if where := w.at.relWord(); name != "" {
				where.Word |= [...]cpu.Word{rel.Additive | rel.ToLeft, rel.Additive}[side]
				symbols = append(symbols, plain(rel.Radix50(rel.Request, name)), where)
			}
		}
	}
	for group := range slices.Chunk(symbols, rel.GroupSize) {
		blocks = append(blocks, rel.Block{Type: rel.Symbols, Words: group})
	}
	if a.start != nil {
		blocks = append(blocks, rel.Block{Type: rel.Start, Words: []rel.Word{a.start.relWord()}})
	}
	return append(blocks, rel.Block{Type: rel.End, Words: breaks})
}
