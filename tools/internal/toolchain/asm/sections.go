package asm

import (
	"fmt"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// A section is a PSECT: a part of the program that the linker places apart from the rest.
// The first, ".LOW.", is the ordinary one. An address in any other is an offset from
// that section's origin, which is treated as an external is.
type section struct {
	sectionState
	name      string
	index     int
	origin    *cpu.Word  // nil if the linker is to choose it
	pools     []poolSite // where the first pass put the literals
	variables []poolSite // and the variables
}

// sectionState is what starts afresh with each pass.
type sectionState struct {
	literals
	locations
}

// A suspended section is one that .ENDPS will go back to, perhaps in the middle of a literal.
type suspended struct {
	section   *section
	open      *openLiteral
	collected *[]value
}

const sectionPrefix = "(section)"

// base returns the address of the section's first word.
func (s *section) base() value {
	if s.index == 0 {
		return value{rel: 1}
	}
	return value{ext: [2]string{1: fmt.Sprint(sectionPrefix, s.index)}}
}

// enterSection reads .PSECT name /attributes,origin.
func (a *assembler) enterSection() {
	const maxSections = 64
	name := ".LOW."
	if a.atName() {
		name = a.name()
	}
	i := slices.IndexFunc(a.sections, func(s *section) bool { return s.name == name })
	if i < 0 {
		i = len(a.sections)
		a.sections = append(a.sections, &section{name: name, index: i})
		a.sections[i].location.rel = 1
		if s, _ := a.find(name); s == nil {
			a.declareExternal(name)
		}
	}
	if a.highStart != 0 || i > maxSections {
		a.giveUp("a program may have TWOSEG, or up to %d PSECTs", maxSections)
	}
	for a.take('/') {
		if attribute := a.name(); strings.HasPrefix("OVERLA", attribute) {
			a.giveUp("this assembler does not have overlaid PSECTs")
		}
	}
	if a.take(',') {
		origin := cpu.Word(a.plain(a.known()))
		a.sections[i].origin = &origin
	}
	a.outer = append(a.outer, suspended{a.section, a.open, a.collected})
	a.section, a.open, a.collected = a.sections[i], nil, nil
}

func (a *assembler) leaveSection() {
	a.names(func(string) {})
	if len(a.outer) == 0 {
		a.fail(".ENDPS has no .PSECT")
	}
	last := a.outer[len(a.outer)-1]
	a.outer, a.section, a.open, a.collected = a.outer[:len(a.outer)-1], last.section, last.open, last.collected
}

// local returns a half as the linker is to have it in a word of a section.
// Only the section's own addresses are relocatable there. Any other needs an expression.
func local(half value, s *section) (value, bool) {
	switch {
	case s.index == 0:
		return half, !isExpression(half.ext[1])
	case half.rel == 0 && half.ext[1] == s.base().ext[1]:
		return value{n: half.n, rel: 1}, true
	}
	return half, half.rel == 0 && !isExpression(half.ext[1])
}

func (a *assembler) sectionHeadings() (blocks []rel.Block) {
	const relocatableOrigin = 0o400000
	for _, s := range a.sections[1:] {
		words := []rel.Word{fixed(text.Sixbit(s.name)), fixed(cpu.Halves(relocatableOrigin, cpu.Addr(s.index)))}
		if s.origin != nil {
			words = append(words[:1], fixed(cpu.Word(s.index)), fixed(*s.origin))
		}
		blocks = append(blocks, rel.Block{Type: rel.SectionHeading, Words: words})
	}
	return blocks
}

// selection returns the block that makes later addresses those of a section, if the program has sections.
func (a *assembler) selection(s *section) []rel.Block {
	if len(a.sections) == 1 {
		return nil
	}
	return []rel.Block{{Type: rel.Section, Words: []rel.Word{fixed(cpu.Word(s.index))}}}
}

func (a *assembler) sectionEnds() (blocks []rel.Block) {
	for _, s := range a.sections[1:] {
		blocks = append(blocks, rel.Block{Type: rel.SectionEnd, Words: []rel.Word{fixed(text.Sixbit(s.name)), moving(s.breaks[1])}})
	}
	return blocks
}
