package packing

import (
	"encoding/binary"

	"pdp10/cpu"
)

// In the ITS packing, a byte from wholeWord up starts a word of five bytes.
// Other bytes stand for one or two 7-bit characters, so that text stays text.
const (
	wholeWord = 0o360
	rubout    = 0o177
)

func itsCharacters(b byte) []byte {
	switch b {
	case '\n':
		return []byte{'\r', '\n'}
	case '\r':
		return []byte{'\n'}
	case 0o356:
		return []byte{'\r'}
	case 0o357:
		return []byte{rubout}
	case rubout:
		return []byte{rubout, 7}
	case 0o207:
		return []byte{rubout, rubout}
	case 0o212:
		return []byte{rubout, '\r'}
	case 0o215:
		return []byte{rubout, '\n'}
	}
	if b > rubout {
		return []byte{rubout, b & rubout}
	}
	return []byte{b}
}

func unpackITS(data []byte) (words []cpu.Word, ok bool) {
	var w cpu.Word
	count := 0 // characters in w
	for ; len(data) > 0; data = data[1:] {
		if data[0] >= wholeWord {
			if count != 0 || len(data) < 5 {
				return nil, false
			}
			words = append(words, cpu.Word(data[0]&0o17)<<32|cpu.Word(binary.BigEndian.Uint32(data[1:])))
			data = data[4:]
			continue
		}
		for _, c := range itsCharacters(data[0]) {
			w |= cpu.Word(c) << (29 - 7*count)
			if count++; count == 5 {
				words, w, count = append(words, w), 0, 0
			}
		}
	}
	if count > 0 {
		words = append(words, w)
	}
	return words, true
}

// packITS writes every word whole, which any reader of the packing accepts.
func packITS(words []cpu.Word) (data []byte) {
	for _, w := range words {
		data = binary.BigEndian.AppendUint32(append(data, wholeWord|byte(w>>32)), uint32(w))
	}
	return data
}
