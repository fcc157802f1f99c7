package image

import (
	"slices"
	"strings"
	"testing"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

func sample() *Image {
	im := &Image{HighOrigin: HighOrigin}
	for a, w := range map[int]cpu.Word{JobSA: cpu.Halves(0o1001, 0o140), 0o140: 0o254000_000140, 0o141: 0o777777_000001, 0o1000: 7} {
		im.Set(a, w)
	}
	return im
}

// exe has one page of the low segment and one of the high.
func exe() []cpu.Word {
	words := make([]cpu.Word, 3*exePage)
	copy(words, []cpu.Word{cpu.Halves(exeDirectory, 5), 1, 0, cpu.SignBit | 2, HighOrigin / exePage})
	words[exePage+JobSA], words[2*exePage+0o10] = 0o400010, 0o123
	return words
}

func TestSAV(t *testing.T) {
	want := []cpu.Word{0o777777_000117, 0o001001_000140, 0o777776_000137, 0o254000_000140, 0o777777_000001, 0o777777_000777, 7, 0o254000_000140}
	if got := sample().SAV(); !slices.Equal(got, want) {
		t.Fatalf("got %v", got)
	}
	for _, p := range packing.All {
		if im, err := Parse(p.Pack(want), "sav"); err != nil || !slices.Equal(im.Low, sample().Low) {
			t.Errorf("%s: %v", p.Name, err)
		}
	}
}

func TestOtherFormats(t *testing.T) {
	if im, err := Parse(packing.All[0].Pack(sample().Low[JobDDT:]), "dmp"); err != nil || !slices.Equal(im.Low, sample().Low) {
		t.Errorf(".DMP: %v", err)
	}
	im, err := Parse(packing.FiveByte.Pack(exe()), "exe")
	if err != nil || im.Start() != 0o400010 || im.At(0o400010) != 0o123 {
		t.Fatalf(".EXE: %v", err)
	}
	if high, err := FromWords(im.HGH(), "shr"); err != nil || high.Start() != 0o400010 || high.At(0o400010) != 0o123 {
		t.Errorf(".SHR: %v", err)
	}
}

func TestBadImages(t *testing.T) {
	for want, data := range map[string][]byte{
		"empty":             nil,
		"cut short":         packing.FiveByte.Pack(sample().SAV()[:4]),
		"after word 600":    packing.FiveByte.Pack(exe()[:600]),
		"not a core image:": []byte("\x7fELF and so on, for a while"),
	} {
		if _, err := Parse(data, "sav"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(packing.FiveByte.Pack(sample().SAV()), "sav")
	f.Add(packing.FiveByte.Pack(exe()), "exe")
	f.Add(packing.FiveByte.Pack(sample().Low), "shr")
	f.Add(packing.FiveByte.Pack(sample().Low[JobDDT:]), "dmp")
	f.Fuzz(func(t *testing.T, data []byte, extension string) {
		im, err := Parse(data, extension)
		if err == nil && (len(im.Low) < JobDA || im.Core() > cpu.MemorySize || im.HighOrigin+len(im.High) > cpu.MemorySize) {
			t.Fatalf("the image does not fit: %d and %d words", len(im.Low), len(im.High))
		}
	})
}
