// Package packing knows the ways in which 36-bit words are kept in files of
// 8-bit bytes. What the words mean is left to others.
package packing

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"pdp10/cpu"
)

// A Packing is one way to keep words in bytes.
type Packing struct {
	Name, Description string
	// Unpack returns the words, and whether data is well formed.
	Unpack func(data []byte) ([]cpu.Word, bool)
	Pack   func(words []cpu.Word) []byte
}

// FiveByte is the packing of the files that the monitor writes.
var FiveByte = fixedSize("five-byte", "five 7-bit characters, bit 35 on top of the last", 5,
	func(b []byte) (w cpu.Word, ok bool) {
		for _, c := range b {
			w = w<<7 | cpu.Word(c&0o177)
		}
		return w<<1 | cpu.Word(b[4]>>7), (b[0]|b[1]|b[2]|b[3])&0o200 == 0
	},
	func(b []byte, w cpu.Word) []byte {
		return append(b, byte(w>>29)&0o177, byte(w>>22)&0o177, byte(w>>15)&0o177, byte(w>>8)&0o177, byte(w>>1)&0o177|byte(w)<<7)
	})

// All lists the packings, those that are hardest to fit by chance first.
var All = []Packing{
	{"octal", "a word a line in octal, as the Stanford archive serves it", unpackOctal, packOctal},
	FiveByte,
	fixedSize("simh", "eight bytes, least significant first", 8,
		func(b []byte) (cpu.Word, bool) {
			w := cpu.Word(binary.LittleEndian.Uint64(b))
			return w & cpu.WordMask, w>>40 == 0 // some tools leave a flag just above the word
		},
		func(b []byte, w cpu.Word) []byte { return binary.LittleEndian.AppendUint64(b, uint64(w)) }),
	fixedSize("core-dump", "four whole bytes and four bits, as on tape", 5,
		func(b []byte) (cpu.Word, bool) {
			return cpu.Word(binary.BigEndian.Uint32(b))<<4 | cpu.Word(b[4]&0o17), b[4] <= 0o17
		},
		func(b []byte, w cpu.Word) []byte {
			return append(binary.BigEndian.AppendUint32(b, uint32(w>>4)), byte(w)&0o17)
		}),
	{"its", "the evacuated form of ITS", unpackITS, packITS},
	{"nine-byte", "two words in nine bytes", unpackDense, packDense},
}

// Named finds a packing.
func Named(name string) (Packing, error) {
	var names []string
	for _, p := range All {
		if strings.EqualFold(p.Name, name) {
			return p, nil
		}
		names = append(names, p.Name)
	}
	return Packing{}, fmt.Errorf("unknown packing %q: use %s", name, strings.Join(names, ", "))
}

// ErrForeign is what a check returns for words that are not of its kind at all.
var ErrForeign = errors.New("not in any known format and word packing")

// Recognize returns the words of data in the first packing in which they pass
// check. Failing that, the error is the first that says more than ErrForeign.
func Recognize(data []byte, check func([]cpu.Word) error) ([]cpu.Word, error) {
	if len(data) == 0 {
		return nil, errors.New("the file is empty")
	}
	best := ErrForeign
	for _, p := range All {
		words, ok := p.Unpack(data)
		if !ok {
			continue
		}
		err := check(words)
		if err == nil {
			return words, nil
		}
		if best == ErrForeign {
			best = err
		}
	}
	return nil, best
}

// Foreign names the kind of a file that people mistake for a PDP-10 program or text, or returns "".
func Foreign(data []byte) string {
	if len(data) >= 8 { // a tape's record has its length before and after it
		length := int(binary.LittleEndian.Uint32(data))
		for _, end := range []int{4 + length, 4 + length + length%2} {
			if length > 0 && length < 1<<20 && end+4 <= len(data) && bytes.Equal(data[end:end+4], data[:4]) {
				return `a SIMH tape image; see "pdp10 tape" and --mount`
			}
		}
	}
	for _, kind := range [][2]string{
		{"\x7fELF", "an ELF executable, for another system"}, {"MZ\x90", "a Windows executable"}, {"MZ\x78", "a Windows executable"},
		{"\xcf\xfa\xed\xfe", "a macOS executable"}, {"\xca\xfe\xba\xbe", "a macOS executable"},
		{"\x1f\x8b", "compressed with gzip"}, {"BZh9", "compressed with bzip2"}, {"\xfd7zXZ", "compressed with xz"}, {"PK\x03\x04", "a zip archive"},
	} {
		if bytes.HasPrefix(data, []byte(kind[0])) {
			return kind[1]
		}
	}
	return ""
}

// fixedSize makes a packing of size bytes a word. A short last word is padded.
func fixedSize(name, description string, size int, get func([]byte) (cpu.Word, bool), put func([]byte, cpu.Word) []byte) Packing {
	unpack := func(data []byte) ([]cpu.Word, bool) {
		words := make([]cpu.Word, 0, len(data)/size+1)
		for ; len(data) > 0; data = data[size:] {
			if len(data) < size {
				data = append(bytes.Clone(data), make([]byte, size-len(data))...)
			}
			w, ok := get(data[:size])
			if !ok {
				return nil, false
			}
			words = append(words, w)
		}
		return words, true
	}
	pack := func(words []cpu.Word) []byte {
		data := make([]byte, 0, size*len(words))
		for _, w := range words {
			data = put(data, w)
		}
		return data
	}
	return Packing{name, description, unpack, pack}
}

func unpackOctal(data []byte) (words []cpu.Word, ok bool) {
	for field := range bytes.FieldsSeq(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		n, err := strconv.ParseUint(string(field[:min(len(field), 13)]), 8, 36)
		if err != nil || len(field) != 12 {
			return nil, false
		}
		words = append(words, cpu.Word(n))
	}
	return words, len(words) > 0
}

func packOctal(words []cpu.Word) (data []byte) {
	for _, w := range words {
		data = fmt.Appendf(data, "%012o\n", uint64(w))
	}
	return data
}

func unpackDense(data []byte) (words []cpu.Word, ok bool) {
	var held cpu.Word
	bits := 0
	for _, b := range data {
		held, bits = held<<8|cpu.Word(b), bits+8
		if bits >= 36 {
			bits -= 36
			words = append(words, held>>bits&cpu.WordMask)
		}
	}
	return words, true
}

func packDense(words []cpu.Word) (data []byte) {
	var held cpu.Word
	bits := 0
	for _, w := range words {
		for held, bits = held<<36|w, bits+36; bits >= 8; {
			bits -= 8
			data = append(data, byte(held>>bits))
		}
	}
	if bits > 0 {
		data = append(data, byte(held<<4))
	}
	return data
}
