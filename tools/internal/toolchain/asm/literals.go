package asm

import (
	"slices"

	"pdp10/cpu"
)

// Equal literals share their words. The rules for that, and for the room that the first pass
// sets aside, are DEC's, so that everything after a LIT has the same address as it would there.

type literals struct {
	pool      []value // the words that wait for a LIT
	poolKeys  []value // the same, as later literals are compared with them
	poolHas   map[value][]int
	poolIndex int
}

type openLiteral struct {
	words   *[]value
	private bool // it shares no words
	labels  map[*symbol]int
}

// A poolSite is where a LIT or a VAR puts its words, and the room that they have.
type poolSite struct {
	at   value
	size cpu.Word
}

// doubt notes a value that is not known yet.
func (a *assembler) doubt() {
	a.doubtful = true
	if a.open != nil {
		a.open.private = true
	}
}

// literal reads up to "]", and returns the address of the words in the pool.
func (a *assembler) literal() value {
	outer, this := a.open, &openLiteral{private: a.doubtful}
	a.open = this
	words := a.capture(func() {
		this.words = a.collected
		a.statements(']')
	})
	a.open = outer
	if len(words) == 0 {
		words = []value{{}}
	}
	for _, w := range words {
		this.private = this.private || a.needsPolish(w)
	}
	offset := a.addToPool(words, this.private)
	if a.pass == 1 || a.poolIndex >= len(a.pools) {
		if outer != nil {
			outer.private = true
		} else {
			a.doubtful = true
		}
		return value{unknown: true}
	}
	address := sum(a.pools[a.poolIndex].at, number(int64(offset)), 1)
	for s, place := range this.labels {
		s.value, s.inLiteral = sum(address, number(int64(place)), 1), false
	}
	return address
}

// labelLiteral defines a label inside a literal. Until the literal has been placed, it is used as an external is.
func (a *assembler) labelLiteral(name string, s *symbol) {
	if s.placed == a.pass {
		a.complain("%s is defined twice", name)
	}
	if a.open.labels == nil {
		a.open.labels = map[*symbol]int{}
	}
	a.open.labels[s], a.open.private = len(*a.open.words), true
	s.value, s.pass, s.label, s.inLiteral = value{ext: [2]string{1: name}}, a.pass, true, true
}

// addToPool returns the offset of the words. They may overlap the end of the pool.
func (a *assembler) addToPool(words []value, private bool) int {
	keys := slices.Clone(words)
	for i, w := range keys {
		keys[i].unknown = private && (w.absolute() || a.needsPolish(w))
	}
	offset := len(a.pool)
	if a.poolHas == nil {
		a.poolHas = map[value][]int{}
	}
	for _, i := range a.poolHas[keys[0]] {
		n := min(len(keys), len(a.pool)-i)
		if private {
			break
		} else if slices.Equal(a.poolKeys[i:i+n], keys[:n]) {
			offset = i
			break
		}
	}
	for i := len(a.pool) - offset; i < len(words); i++ {
		a.poolHas[keys[i]] = append(a.poolHas[keys[i]], len(a.pool))
		a.pool, a.poolKeys = append(a.pool, words[i]), append(a.poolKeys, keys[i])
	}
	return offset
}

// placeLiterals is LIT.
func (a *assembler) placeLiterals() {
	size := cpu.Word(len(a.pool))
	if a.poolIndex >= len(a.pools) {
		a.pools = append(a.pools, poolSite{a.here(), size})
	}
	site := a.pools[a.poolIndex]
	if size > 0 && site.at != a.here() && a.errs == nil {
		a.complain("phase error: the literals were at %o in the first pass", site.at.n)
	}
	for _, v := range a.pool {
		a.emit(v)
	}
	if !a.ended { // what follows must stay where the first pass had it
		a.advance(max(site.size, size) - size)
	}
	a.literals = literals{poolIndex: a.poolIndex + 1}
}
