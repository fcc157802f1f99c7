package tape

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

var someDay = time.Date(1976, 3, 4, 5, 6, 0, 0, time.UTC)

func entry(i, size int) Entry {
	e := Entry{Name: volume.Name{Base: fmt.Sprint("F", i), Ext: "DAT"}, Written: someDay}
	for n := range size {
		e.Words = append(e.Words, cpu.Word(n+i+1)*0o123456701237&cpu.WordMask)
	}
	return e
}

func readAll(image []byte) (files []*File, format string, err error) {
	format, err = Read(bytes.NewReader(image), true, func(f *File) error { files = append(files, f); return nil })
	return files, format, err
}

func TestWrittenFilesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var entries []Entry
		for i, size := range rapid.SliceOfN(rapid.IntRange(0, 1600), 1, 4).Draw(t, "sizes") {
			entries = append(entries, entry(i, size))
		}
		image := Write(entries)
		if rapid.Bool().Draw(t, "compressed") {
			var b bytes.Buffer
			w := gzip.NewWriter(&b)
			w.Write(image)
			w.Close()
			image = b.Bytes()
		}
		files, format, err := readAll(image)
		if err != nil || format != "BACKUP" || len(files) != len(entries) {
			t.Fatalf("%d files of %s: %v", len(files), format, err)
		}
		for i, f := range files {
			if f.Name != entries[i].Name || !slices.Equal(f.Words, entries[i].Words) || f.Written.Sub(someDay).Abs() > time.Second {
				t.Fatalf("%v of %v has %d words", f.Name, f.Written, len(f.Words))
			}
		}
	})
}

// Whatever happens to a tape, a file that is said to be whole is right, and a loss is reported.
func TestDamageIsNeverSilent(t *testing.T) {
	entries := []Entry{entry(0, 700), entry(1, 1500), entry(2, 30)}
	whole := Write(entries)
	rapid.Check(t, func(t *rapid.T) {
		image, at := slices.Clone(whole), rapid.IntRange(0, len(whole)-1).Draw(t, "at")
		if rapid.Bool().Draw(t, "cut") {
			image = image[:at]
		} else {
			image[at] ^= 1 << rapid.IntRange(0, 7).Draw(t, "bit")
		}
		files, _, err := readAll(image)
		good := 0
		for _, f := range files {
			if f.Damage != nil {
				continue
			}
			good++
			if !slices.ContainsFunc(entries, func(e Entry) bool { return e.Name == f.Name && slices.Equal(e.Words, f.Words) }) {
				t.Fatalf("%v is wrong", f.Name)
			}
		}
		if good < len(entries) && err == nil {
			t.Fatalf("only %d files were read", good)
		}
	})
}

// simh returns an image with these records.
func simh(records ...[]cpu.Word) (image []byte) {
	for _, words := range records {
		size := 5 * len(words)
		length := []byte{byte(size), byte(size >> 8), 0, 0}
		image = append(image, length...)
		for _, w := range words {
			image = append(image, byte(w>>28), byte(w>>20), byte(w>>12), byte(w>>4), byte(w&0o17))
		}
		image = append(append(image, make([]byte, size%2)...), length...)
	}
	return append(image, make([]byte, 8)...)
}

func failsafeTape(name string) []byte {
	mark := []cpu.Word{cpu.Halves(3, 4), text.Sixbit("*FAILS"), text.Sixbit("AFE") | 1, 0, 0}
	const blockWords = 0o32
	file := make([]cpu.Word, failsafeCount+1+blockWords)
	file[failsafeDevice], file[failsafeCount], file[failsafePPN] = text.Sixbit("DSKB"), blockWords, cpu.Halves(0o10, 7)
	file[failsafeName], file[failsafeExtension], file[failsafeSize] = text.Sixbit(name), text.Sixbit("TXT"), 3
	file = append(file, 1, 2)
	file[0] = cpu.Halves(cpu.HalfMask, cpu.Addr(len(file)-1))
	return simh(mark, file, []cpu.Word{1, 3}, mark)
}

func dartTape() []byte {
	mark := func(kind string) []cpu.Word {
		return []cpu.Word{cpu.Halves(1, 4), text.Sixbit("DART"), text.Sixbit(kind), 0, 0}
	}
	file := make([]cpu.Word, dartData)
	file[dartName], file[dartExtension], file[dartArea], file[dartSize] = text.Sixbit("A"), text.Sixbit("TXT"), text.Sixbit("  1DAV"), 3
	file = append(file, 1, 2, 3)
	file[0] = cpu.Halves(cpu.HalfMask, cpu.Addr(len(file)-1))
	var sum cpu.Word
	for _, w := range file[1:] {
		sum ^= w
	}
	return simh(mark("*HEAD*"), append(file, sum), mark("*TAIL*"))
}

func TestOlderFormats(t *testing.T) {
	for want, image := range map[string][]byte{"FAILSAFE 10,7/a.txt [1 2 3]": failsafeTape("A"), "DART 1,dav/a.txt [1 2 3]": dartTape()} {
		files, format, err := readAll(image)
		if err != nil || len(files) != 1 {
			t.Fatalf("%s: %d files, %v", want, len(files), err)
		}
		if got := fmt.Sprintf("%s %s %o", format, files[0].Path(), files[0].Words); got != want {
			t.Errorf("%s, and not %s", got, want)
		}
	}
	if _, _, err := readAll([]byte("plain text")); !errors.Is(err, ErrUnknown) {
		t.Error(err)
	}
}

func TestExtractionStaysInItsFolderAndReplacesNothing(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	target, err := NewTarget(dir)
	if err != nil {
		t.Fatal(err)
	}
	defer target.Close()
	f := &File{Directories: []string{"..", "/"}, Name: volume.Name{Base: "../../X"}, Words: []cpu.Word{2}}
	first, err := target.Put(f, false)
	if err != nil || !filepath.IsLocal(first) {
		t.Fatalf("%s: %v", first, err)
	}
	f.Words = []cpu.Word{4}
	target.Put(f, false)
	if data, err := os.ReadFile(filepath.Join(dir, first)); !bytes.Equal(data, []byte{0, 0, 0, 0, 1}) {
		t.Errorf("%s holds %v: %v", first, data, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(Write([]Entry{entry(0, 3)}))
	f.Add(failsafeTape("../A"))
	f.Add(dartTape())
	f.Fuzz(func(t *testing.T, image []byte) {
		files, _, _ := readAll(image)
		for _, file := range files {
			if !filepath.IsLocal(file.Path()) {
				t.Errorf("%q leaves the folder", file.Path())
			}
		}
	})
}

// BenchmarkList shows that listing keeps nothing of what it has passed.
func BenchmarkList(b *testing.B) {
	image := Write([]Entry{entry(0, 1<<20)})
	b.SetBytes(int64(len(image)))
	b.ReportAllocs()
	for b.Loop() {
		Read(io.Reader(bytes.NewReader(image)), false, func(*File) error { return nil })
	}
}
