package text

import (
	"strings"

	"pdp10/cpu"
)

// Sixbit returns the first six characters of name as a SIXBIT word.
// Small letters become capitals, and what SIXBIT lacks becomes "?".
func Sixbit(name string) cpu.Word {
	var w cpu.Word
	shift := 30
	for _, r := range strings.ToUpper(name) {
		if shift < 0 {
			break
		}
		if r < ' ' || r > '_' {
			r = '?'
		}
		w |= cpu.Word(r-' ') << shift
		shift -= 6
	}
	return w
}

// FromSixbit returns the characters of a SIXBIT word, without trailing spaces.
func FromSixbit(w cpu.Word) string {
	var name []byte
	for ; w != 0; w = w << 6 & cpu.WordMask {
		name = append(name, byte(w>>30)+' ')
	}
	return string(name)
}

// Pack puts codes into words, five to a word from the left.
func Pack(codes []byte) []cpu.Word {
	words := make([]cpu.Word, (len(codes)+4)/5)
	for i, code := range codes {
		words[i/5] |= cpu.Word(code&Rubout) << (29 - 7*(i%5))
	}
	return words
}

// Unpack returns the five codes of each word.
func Unpack(words []cpu.Word) []byte {
	codes := make([]byte, 5*len(words))
	for i, w := range words {
		five := codes[5*i:][:5]
		five[0], five[1], five[2], five[3], five[4] = byte(w>>29)&Rubout, byte(w>>22)&Rubout, byte(w>>15)&Rubout, byte(w>>8)&Rubout, byte(w>>1)&Rubout
	}
	return codes
}
