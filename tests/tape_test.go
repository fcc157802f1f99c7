package tests

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

// damage does to a file what the extraction of the Tymshare tape did, with these bits of the checksum cleared.
func damage(file string, cleared cpu.Word, repeats int) (damaged string, lost cpu.Word) {
	const index = 3674
	words, _ := packing.FiveByte.Unpack([]byte(file))
	var sum cpu.Word
	for _, w := range words {
		sum = ((sum<<7|sum>>29)&cpu.WordMask ^ w + 1) & cpu.WordMask
	}
	words = slices.Concat(words[:index], words[index+1:], slices.Repeat([]cpu.Word{sum &^ cleared}, repeats))
	whole, _ := packing.FiveByte.Unpack([]byte(file))
	return string(packing.FiveByte.Pack(words)), whole[index]
}

func TestLostWord(t *testing.T) {
	f, whole := newFolder(t), readFile(t, filepath.Join(root, "images", "sys", "mlisp.sav"))
	for repeats := 1; repeats <= 2; repeats++ {
		damaged, lost := damage(whole, 0, repeats)
		f.write("tape.sav", damaged)
		for _, args := range [][]string{{"run", "tape.sav"}, {"dis", "tape.sav"}, {"convert", "tape.sav", "-"}, {}} {
			r := f.try(map[bool]string{true: "GET TAPE\nSTART\n"}[len(args) == 0]+"(PLUS 40 2)", args...)
			if r.status != 0 || strings.Count(r.err, "\n") != 1 || !strings.Contains(r.err, fmt.Sprintf("%012o", uint64(lost))) {
				t.Errorf("%v: status %d, %s", args, r.status, r.err)
			}
			if ran := len(args) == 0 || args[0] == "run"; ran && !strings.Contains(r.out, "42") || len(args) == 3 && r.out != whole {
				t.Errorf("%v gives something else", args)
			}
		}
	}
	damaged, lost := damage(whole, 0o001774_000000, 1)
	f.write("tape.sav", damaged)
	if r := f.try("", "run", "tape.sav"); r.status != 1 || !strings.Contains(r.err, "word 3674 (address") || !strings.Contains(r.err, "is unknown") {
		t.Error(r)
	}
	if f.run("", "convert", "tape.sav", "-", "--lost-word", fmt.Sprintf("%o", uint64(lost))) != whole {
		t.Error("--lost-word gives something else")
	}
	if r := f.try("", "convert", "tape.sav", "-", "--lost-word", "123"); r.status != 1 || !strings.Contains(r.err, "rules that word out") ||
		!strings.Contains(r.err, fmt.Sprintf("%012o", uint64(lost))) {
		t.Errorf("a wrong word is not refused with a list that has %012o: %v", uint64(lost), r.err)
	}
}
