package link

import (
	"errors"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// placeSections chooses where a program's PSECTs go. One with an origin goes there, after the same section
// of earlier programs. ".HIGH." goes in the high segment, and any other after the program's low segment.
func (l *linker) placeSections(program []rel.Block) error {
	const maxSections = 100
	sizes, free := map[string]cpu.Addr{}, l.low
	for _, b := range program {
		if b.Type == rel.SectionEnd && len(b.Words) >= 2 {
			sizes[text.FromSixbit(b.Words[0].Word)] = b.Words[1].Right()
		} else if b.Type == rel.End && len(b.Words) > 0 {
			free += b.Words[0].Right()
		}
	}
	l.sections, l.section = map[int]cpu.Addr{}, 0
	for _, b := range program {
		if b.Type != rel.SectionHeading {
			continue
		}
		if len(b.Words) < 2 || b.Words[1].Right() > maxSections {
			return errors.New("the heading of a PSECT is damaged")
		}
		name := text.FromSixbit(b.Words[0].Word)
		base, size := free, sizes[name]
		switch {
		case name == ".HIGH.":
			l.beginHigh(image.HighOrigin)
			base, l.high = l.high, l.high+size
		case len(b.Words) > 2 && !b.Words[1].Negative():
			base = max(b.Words[2].Right(), l.sectionEnds[name])
			l.sectionEnds[name] = base + size
		default:
			free += size
			l.sectionsEnd = free
		}
		if base+size > cpu.MemorySize {
			return errors.New("the program does not fit in 256K")
		}
		l.sections[int(b.Words[1].Right())] = base
		if l.globals[name] == nil {
			l.globals[name] = &global{value: cpu.Word(base)}
		}
	}
	return nil
}
