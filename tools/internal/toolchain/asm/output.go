package asm

import (
	"cmp"
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/toolchain/rel"
)

func fixed(w cpu.Word) rel.Word  { return rel.Word{Word: w} }
func moving(w cpu.Word) rel.Word { return rel.Word{Word: w, RelRight: true} }

// requests is what a program leaves for the linker to do.
type requests struct {
	symbols []rel.Word
	fixups  []rel.Block
}

// blocks returns the program in the order that DEC's assembler writes it.
func (a *assembler) blocks() []rel.Block {
	var entries []rel.Word
	for _, name := range a.order {
		if a.symbols[name].entry {
			entries = append(entries, fixed(rel.Radix50(0, name)))
		}
	}
	blocks := []rel.Block{
		{Type: rel.Entries, Words: entries},
		{Type: rel.Name, Words: []rel.Word{fixed(rel.Radix50(0, cmp.Or(a.title, ".MAIN")))}},
	}
	breaks := []rel.Word{moving(a.breaks[1]), fixed(a.breaks[0])}
	if a.highStart != 0 {
		high := max(a.breaks[2], a.highStart)
		blocks = append(blocks, rel.Block{Type: rel.HighSeg, Words: []rel.Word{{Word: high<<18 | a.highStart, RelLeft: true, RelRight: true}}})
		breaks = []rel.Word{moving(high), moving(a.breaks[1])}
	}
	blocks = append(blocks, a.sectionHeadings()...)
	for _, a.section = range a.sections {
		blocks = slices.Concat(blocks, a.selection(a.section), a.code())
	}
	a.section = a.sections[0]
	blocks = slices.Concat(blocks, a.extra, a.sectionEnds())
	if a.start != nil {
		home := a.homeOf(*a.start)
		start, _ := local(a.start.rightHalf(), home)
		words := []rel.Word{start.relWord()}
		if start.external() {
			words = append(words, fixed(rel.Radix50(rel.Request, start.ext[1])))
		}
		blocks = append(append(blocks, a.selection(home)...), rel.Block{Type: rel.Start, Words: words})
	}
	return append(append(blocks, a.selection(a.section)...), rel.Block{Type: rel.End, Words: breaks})
}

// homeOf returns the section in which a value is an address, or else the first.
func (a *assembler) homeOf(v value) *section {
	return a.sections[max(slices.IndexFunc(a.sections, func(s *section) bool { return s.base().ext == v.ext }), 0)]
}

// code returns the words and the symbols of the current section.
func (a *assembler) code() (blocks []rel.Block) {
	var r requests
	a.defineSymbols(&r)
	var following value
	for _, w := range a.words {
		if w.section != a.section {
			continue
		}
		if blocks == nil || w.at != following || len(blocks[len(blocks)-1].Words) == rel.GroupSize {
			blocks = append(blocks, rel.Block{Type: rel.Code, Words: []rel.Word{w.at.relWord()}})
		}
		last := &blocks[len(blocks)-1]
		last.Words, following = append(last.Words, a.loadedWord(w, &r)), sum(w.at, number(1), 1)
	}
	for group := range slices.Chunk(r.symbols, rel.GroupSize) {
		blocks = append(blocks, rel.Block{Type: rel.Symbols, Words: group})
	}
	return append(blocks, r.fixups...)
}

func (a *assembler) defineSymbols(r *requests) {
	for _, name := range a.order {
		s, kind := a.symbols[name], rel.Local
		if a.homeOf(s.value) != a.section {
			continue
		}
		v := s.value
		if a.index != 0 && v.rel == 0 {
			v = value{n: v.n, rel: 1}
		}
		byLinker := v.external() || a.needsPolish(s.value)
		if s.ext && s.requested {
			r.symbols = append(r.symbols, fixed(rel.Radix50(rel.Request, name)), fixed(0))
		}
		if s.pass == 0 || s.ext || byLinker && !s.internal {
			continue
		}
		if s.internal {
			kind = rel.Global
		}
		if s.suppressed {
			kind |= rel.Suppressed
		}
		if byLinker {
			r.symbols = append(r.symbols, fixed(rel.Radix50(rel.Deferred, name)), fixed(0))
			r.fixups = append(r.fixups, a.fixup(s.polish(), rel.DefineWord, fixed(rel.Radix50(rel.Global, name))))
		} else {
			r.symbols = append(r.symbols, fixed(rel.Radix50(kind, name)), v.relWord())
		}
	}
}

// loadedWord returns a word as it is first loaded, and asks the linker for the rest.
func (a *assembler) loadedWord(w placed, r *requests) rel.Word {
	v, where := w.value, w.at.relWord()
	if !v.regular() {
		r.fixups = append(r.fixups, a.fixup(v.polish(), rel.StoreWord, where))
		return rel.Word{}
	}
	if s := a.symbols[v.ext[1]]; v.fills && (s == nil || !s.label) {
		// The right half is asked for in the usual way, which is all that a loader without Polish needs for an address.
		// The two NOTs tell LISP's loader that it may pass over this block.
		r.fixups = append(r.fixups, a.fixup("~ ~ "+deferred('_', v, number(-18)).whole, rel.StoreLeft, where))
	}
	parts := [2]value{v.swapped().rightHalf(), v.rightHalf()}
	for side, half := range parts {
		if s := a.symbols[half.ext[1]]; s != nil && s.label { // it is in a literal
			half.ext[1] = ""
			half = sum(half, s.value, 1).rightHalf()
		}
		original := half
		half, direct := local(half, a.section)
		switch {
		case !direct || a.misleads(half):
			r.fixups = append(r.fixups, a.fixup(original.polish(), [...]rel.Operator{rel.StoreLeft, rel.StoreRight}[side], where))
			half = value{}
		case half.external():
			request := where
			request.Word |= [...]cpu.Word{rel.Additive | rel.ToLeft, rel.Additive}[side]
			r.symbols = append(r.symbols, fixed(rel.Radix50(rel.Request, half.ext[1])), request)
		}
		parts[side] = half
	}
	return halves(parts[0], parts[1]).relWord()
}
