package tape

import (
	"fmt"

	"pdp10/cpu"
	"pdp10/monitor/text"
)

// A record of FAILSAFE starts with kind,,length. The kind is -1 for the first record of a file, 0 for
// more data, and the program's version for the start or the end of a save set. A file's first record has its
// device, and then the block of an extended LOOKUP. Tymshare's TITO adds more to that record, and
// puts a checksum after the last word of the file. FAILSAFE has none.
const (
	failsafeDevice = 1 + iota
	failsafeCount  // of the words of the block
	failsafePPN
	failsafeName
	failsafeExtension
	failsafeStamp
	failsafeSize

	titoUser = 0o71 // two words of SIXBIT
	titoData = 0o101
)

func isFAILSAFE(words []cpu.Word) bool {
	return len(words) > 2 && words[1] == text.Sixbit("*FAILS") && words[2].Left() == text.Sixbit("AFE").Left()
}

type failsafe struct {
	*reader
	tito        bool
	started     bool // the record that starts the save set has been read
	inDirectory bool // the data is a directory's, and is passed over
	size        int
	// sum is TITO's checksum of the file's words, and after has the word that follows them.
	sum   cpu.Word
	after []cpu.Word
}

func (f *failsafe) name() string {
	if f.tito {
		return "TITO"
	}
	return "FAILSAFE"
}

func (f *failsafe) finish() {
	const mayBeCleared = 0xff << 20 // see package tymshare
	if f.tito && (len(f.after) == 0 || f.after[0] != f.sum && f.after[0] != f.sum&^mayBeCleared) && f.file != nil && f.file.Size >= f.size {
		f.spoil("its checksum is wrong")
	}
	f.end(f.size)
}

func (f *failsafe) take(words []cpu.Word) bool {
	kind, length := words[0].Left(), int(words[0].Right())
	switch {
	case isFAILSAFE(words):
		f.finish()
		f.ended, f.started = f.started, true
		return true
	case length >= len(words):
		f.spoil("a record of it is cut short")
		return false
	case kind == cpu.HalfMask:
		f.finish()
		return f.describe(words[:length+1])
	case kind == 0 && f.file != nil:
		f.addData(words[1 : length+1])
		return true
	}
	return kind == 0 && f.inDirectory
}

func (f *failsafe) describe(words []cpu.Word) bool {
	if len(words) <= failsafeSize {
		return false
	}
	ppn, data := words[failsafePPN], failsafePPN+int(words[failsafeCount].Right())
	area := fmt.Sprintf("%o,%o", ppn.Left(), ppn.Right())
	version := words[failsafeDevice].Right()
	if f.tito = version > 0 && version < 0o100 && len(words) >= titoData; f.tito {
		area, data = text.FromSixbit(words[titoUser])+text.FromSixbit(words[titoUser+1]), titoData
	}
	name := sixbitName(words[failsafeName], words[failsafeExtension])
	if f.inDirectory = name.Ext == "UFD"; f.inDirectory || data > len(words) {
		return f.inDirectory
	}
	f.size, f.sum, f.after = int(words[failsafeSize]), 0, nil
	f.begin(&File{Directories: []string{area}, Name: name, Written: stampTime(words[failsafeStamp], words[failsafeExtension].Right()>>15)})
	f.addData(words[data:])
	return true
}

func (f *failsafe) addData(words []cpu.Word) {
	count := min(len(words), f.size-f.file.Size)
	for _, w := range words[:count] {
		f.sum = ((f.sum<<7|f.sum>>29)&cpu.WordMask ^ w + 1) & cpu.WordMask
	}
	f.add(words[:count])
	if count < len(words) {
		f.after = []cpu.Word{words[len(words)-1]}
	}
}
