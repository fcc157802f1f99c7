package asm

import (
	"cmp"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
)

// locations is the state of the location counter.
type locations struct {
	location value
	phase    *phase
	// LOC and RELOC with no address go back to one of these. RELOC takes its two in turn.
	savedAbsolute    cpu.Word
	savedRelocatable [2]cpu.Word
	turn             int
	otherMode        int64
	breaks           [3]cpu.Word // the highest absolute, low and high locations
	variableIndex    int
}

// A phase says that the words from some location on will be moved to another address before they are used.
type phase struct {
	from cpu.Word
	to   value
}

// A placed word has its address.
type placed struct {
	at, value value
	section   *section
}

// address returns the location as a value.
func (a *assembler) address() value {
	if a.index == 0 || a.location.rel == absolute {
		return a.location
	}
	return sum(a.section.base(), value{n: a.location.n}, 1)
}

func (a *assembler) here() value {
	if a.phase != nil {
		return sum(a.phase.to, value{n: a.location.n - a.phase.from}, 1)
	}
	return a.address()
}

// emit puts a word in the program, or in the literal being read.
func (a *assembler) emit(v value) {
	if a.collected != nil {
		*a.collected = append(*a.collected, v)
		if len(*a.collected) > cpu.MemorySize {
			a.giveUp("the literal does not fit in 256K")
		}
		return
	}
	a.words = append(a.words, placed{a.location, v, a.section})
	if len(a.words) > 2*cpu.MemorySize {
		a.giveUp("the program does not fit in 256K")
	}
	if a.pass == 2 {
		a.listing.add(a.source(), a.words[len(a.words)-1])
	}
	a.advance(1)
}

func (a *assembler) advance(n cpu.Word) {
	a.location.n += n
	if a.location.n > cpu.MemorySize {
		a.giveUp("the program does not fit in 256K")
	}
	segment := a.location.rel + a.location.high
	a.breaks[segment] = max(a.breaks[segment], a.location.n)
}

func (a *assembler) size(v value) int64 {
	size := a.plain(v)
	if size < 0 || size > cpu.MemorySize {
		a.fail("a BLOCK cannot have %d words", size)
	}
	return size
}

func (a *assembler) block() {
	size := a.size(a.known())
	if a.collected != nil {
		a.emitWords(make([]cpu.Word, size))
	} else {
		a.advance(cpu.Word(size))
	}
}

// The modes of setLocation.
const (
	absolute    = 0
	relocatable = 1
	eitherMode  = -1
)

// setLocation is LOC, RELOC and .ORG.
func (a *assembler) setLocation(mode int64) {
	given, to := !endsStatement(a.skipBlanks()), value{rel: a.otherMode}
	if given {
		to = a.known().rightHalf()
	}
	if mode == eitherMode {
		mode = to.rel & 1
		if to.external() {
			mode = relocatable
		}
	}
	if !given {
		to.n = [...]cpu.Word{a.savedAbsolute, a.savedRelocatable[a.turn]}[mode]
	}
	if a.location.rel == relocatable || mode == relocatable && !given {
		a.turn = 1 - a.turn
	}
	if a.otherMode = a.location.rel; a.otherMode == relocatable {
		a.savedRelocatable[a.turn] = a.location.n
	} else {
		a.savedAbsolute = a.location.n
	}
	if a.onlyHigh && mode == relocatable && to.n < a.highStart {
		to.n += a.highStart
	}
	a.location, a.phase = value{n: to.n, rel: mode}, nil
	if a.highStart != 0 && to.n >= a.highStart {
		a.location.high = mode
	}
}

func (a *assembler) twoSegments() {
	given := cpu.Word(a.known().n.Right())
	a.highStart, a.location = cmp.Or(given, image.HighOrigin), value{rel: 1}
	if given != 0 {
		a.location = value{n: given, rel: 1, high: 1}
	}
}

func (a *assembler) highSegment() {
	a.twoSegments()
	a.location, a.onlyHigh = value{n: a.highStart, rel: 1, high: 1}, true
}

// placeVariables is VAR. DEC's assembler keeps its symbols in the order of their SIXBIT words.
func (a *assembler) placeVariables() {
	if a.variableIndex == len(a.variables) {
		site := poolSite{at: a.here()}
		wanted := slices.DeleteFunc(slices.Clone(a.order), func(name string) bool {
			s := a.symbols[name]
			return s.room == 0 || s.pass != 0 || s.section != a.section
		})
		slices.SortFunc(wanted, func(x, y string) int { return cmp.Compare(text.Sixbit(x).Int(), text.Sixbit(y).Int()) })
		for _, name := range wanted {
			s := a.symbols[name]
			s.value, s.pass = sum(site.at, value{n: site.size}, 1), a.pass
			site.size += cpu.Word(s.room)
		}
		a.variables = append(a.variables, site)
	}
	site := a.variables[a.variableIndex]
	a.variableIndex++
	if site.size == 0 {
		return
	}
	if a.here().n > site.at.n && a.errs == nil {
		a.complain("phase error: the variables were at %o in the first pass", site.at.n)
	}
	a.advance(max(site.at.n, a.here().n) - a.here().n + site.size)
}
