package tape

import (
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
)

// A record of DART starts with kind,,length. The kind is minus the version of the format for the first record
// of a file, 0 for more data, and the program's version for the start or the end of a tape. A record of a
// file ends with the exclusive or of its words. These are the words of a file's first record.
const (
	dartName = 2 + iota
	dartExtension
	dartStamp
	dartArea
	_
	dartSize

	dartData = 0o22
	// From version 3 on, every record of a file has a longer header, and ends in a list of errors on the tape.
	dart3Data, dart3Errors = 0o44, 0o30

	dartGap = 0o777767 // the kind of a record that stands for nothing
)

func isDART(words []cpu.Word) bool {
	return len(words) > 2 && words[1] == text.Sixbit("DART") && (words[2] == text.Sixbit("*HEAD*") || words[2] == text.Sixbit("*TAIL*"))
}

type dart struct {
	*reader
	version int
	size    int
}

func (*dart) name() string { return "DART" }

func (d *dart) finish() { d.end(d.size) }

func (d *dart) take(words []cpu.Word) bool {
	const latestVersion = 3
	kind, length := words[0].Left(), int(words[0].Right())
	switch {
	case isDART(words):
		d.finish()
		d.ended = words[2] == text.Sixbit("*TAIL*")
		return true
	case kind == dartGap:
		return true
	case length+1 >= len(words):
		d.spoil("a record of it is cut short")
		return false
	}
	first, end := 1, length+1
	if kind > cpu.HalfMask-latestVersion && length >= dartData-1 {
		d.finish()
		d.version, first = int(cpu.HalfMask-kind)+1, dartData
		d.describe(words)
	} else if kind != 0 || d.file == nil {
		return false
	}
	if d.version == latestVersion {
		first, end = dart3Data, end-dart3Errors
	}
	var sum cpu.Word
	for _, w := range words[1 : length+2] {
		sum ^= w
	}
	if sum != 0 || first > end {
		d.spoil("a record has the wrong checksum, after word %d", d.file.Size)
		return true
	}
	d.add(words[first:end])
	return true
}

func (d *dart) describe(words []cpu.Word) {
	half := func(h cpu.Addr) string { return strings.TrimSpace(text.FromSixbit(cpu.Halves(h, 0))) }
	area, extension := words[dartArea], words[dartExtension]
	d.size = int(words[dartSize])
	d.begin(&File{
		Directories: []string{half(area.Left()) + "," + half(area.Right())},
		Name:        sixbitName(words[dartName], extension),
		Written:     stampTime(words[dartStamp], extension.Right()>>12),
		Stanford:    true,
	})
}
