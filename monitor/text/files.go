package text

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"pdp10/monitor/packing"
	"pdp10/monitor/tymshare"
)

// wideMark is an invisible character. It ends a file that has underbars and
// nothing else beyond ASCII, so that they are not read back as arrows.
const wideMark = "\u2060"

// A CharacterError is a character of a host file that the machine lacks.
type CharacterError struct {
	Line, Column int
	Char         rune
}

func (e *CharacterError) Error() string {
	return fmt.Sprintf("%d:%d: the machine has no character %q (%U)", e.Line, e.Column, e.Char, e.Char)
}

var (
	// An SOS line number is a word of five digits with bit 35 set, and mostly a tab.
	// A page mark is such a word of spaces.
	packedLineNumber = regexp.MustCompile(`(?m)(^|[\f\r])\x00*(?:[0-9]{4}[°-¹]\t?| {4}\x{A0}\r*)`)
	plainLineNumber  = regexp.MustCompile(`(?m)^(\f?)[0-9]{5}(?:\t|$)`)
	directoryPage    = regexp.MustCompile(`\A(?i:COMMENT) *[⊗\x16] +(?:IN)?VALID +[0-9]+ PAGES[^\f]*?(?:C|\n)[⊗\x16];`)
	colourCode       = regexp.MustCompile(`\x1b\[[0-9;]*m`)
	// ITS has a byte for a lone carriage return, and others for rubouts. Between letters, those are Windows' accents.
	accented = regexp.MustCompile(`[^\x00-\x7fîï‡Š\x{8d}]|[A-Za-z][îï‡Š]+[a-z]`)
	fromITS  = strings.NewReplacer("î", "\r", "ï", "", "‡", "", "Š", "", "\u008d", "")

	// Each pair is what is replaced, and by what.
	cleanings = []string{"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\u200b", "", "\ufe0f", "", "=\u0338", "≠"}
	cleaner   = strings.NewReplacer(cleanings...)
)

// wideEncoding returns the UTF-16 or UTF-32 that data is in, or nil.
func wideEncoding(data []byte) encoding.Encoding {
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	var zeros [2]int
	sample := bytes.TrimRight(data[:min(len(data), 512)], "\x00")
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side]*3 > len(sample) && zeros[1-side]*16 <= len(sample) }
	switch {
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case has("\xff\xfe"), has("\xfe\xff"), mostly(1):
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case mostly(0):
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	}
	return nil
}

// Clean returns a host file as UTF-8 with line feeds, without what editors and
// tapes add: marks, padding, SOS line numbers and the directory page of E. It
// may be in any word packing. Every line keeps its number.
func Clean(data []byte) string {
	data, _ = tymshare.Mend(data)
	return clean(data)
}

func clean(data []byte) string {
	if unpacked := unpackText(data); unpacked != nil {
		data = unpacked
	}
	if enc := wideEncoding(data); enc != nil {
		data, _ = enc.NewDecoder().Bytes(data) // these decoders replace, and do not fail
	} else if !utf8.Valid(data) {
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data)
		if data = packedLineNumber.ReplaceAll(data, []byte("$1")); !accented.Match(data) {
			data = []byte(fromITS.Replace(string(data)))
		}
	}
	s := strings.ReplaceAll(string(data), "\x00", "")
	for pair := range slices.Chunk(cleanings, 2) { // to look is much quicker than to replace
		if strings.Contains(s, pair[0]) {
			s = cleaner.Replace(s)
			break
		}
	}
	s = strings.TrimRight(s, "\x1a\x03") // the end-of-file mark of CP/M and DOS, and the padding of ITS
	if padded, _ := strings.CutSuffix(s, "\n"); strings.HasSuffix(padded, "\x03\x03") || strings.HasSuffix(padded, "\n\x03") {
		s = strings.TrimRight(padded, "\x03")
	}
	if strings.Contains(s, "\x1b[") {
		s = colourCode.ReplaceAllString(s, "")
	}
	if strings.HasPrefix(s, "00") && allNumbered(s) {
		s = plainLineNumber.ReplaceAllString(s, "$1")
	}
	if page := directoryPage.FindString(s); page != "" {
		s = strings.Repeat("\n", strings.Count(page, "\n")) + s[len(page):]
	}
	return s
}

func allNumbered(s string) bool {
	for line := range strings.Lines(s) {
		if strings.TrimSpace(line) != "" && !plainLineNumber.MatchString(line) {
			return false
		}
	}
	return true
}

// unpackText returns, five bytes to a word, text that is in another packing; or else nil.
func unpackText(data []byte) []byte {
	if _, octal := packing.All[0].Unpack(data[:min(len(data), 12)]); !octal && (looksLike(data) || len(data) == 0) {
		return nil
	}
	for _, p := range packing.All {
		words, ok := p.Unpack(data)
		if !ok || p.Name == packing.FiveByte.Name {
			continue
		}
		codes := bytes.ReplaceAll(Unpack(words), []byte{0}, nil)
		signs := len(codes) - len(bytes.Map(func(r rune) rune {
			if isRawSign(r) || r == Rubout {
				return -1
			}
			return r
		}, codes))
		if lines := bytes.Count(codes, []byte("\r\n")); lines > 0 && 2*lines > bytes.Count(codes, []byte("\n")) && signs*8 <= len(codes) {
			return packing.FiveByte.Pack(words)
		}
	}
	return nil
}

// Encode returns codes as a host file: UTF-8, with line feeds.
func (cs Charset) Encode(codes []byte) []byte {
	out, narrow := make([]byte, 0, len(codes)), true
	var previous byte
	for _, code := range codes {
		switch {
		case code >= ' ' && code <= ']': // these are the same in every set
			out = append(out, code)
		case code == 0:
			continue
		case code == '\n' && previous == '\r':
			out[len(out)-1] = '\n'
		default:
			glyph := cs.Glyph(code)
			out, narrow = utf8.AppendRune(out, glyph), narrow && glyph < utf8.RuneSelf
		}
		previous = code
	}
	if cs != ASCII && narrow && bytes.IndexByte(codes, Underbar) >= 0 {
		out = append(out, wideMark...)
	}
	return out
}

// LooksLike reports whether data is text rather than packed words. If strict is
// set, a control character other than white space is enough to say no.
func LooksLike(data []byte, strict bool) bool {
	if strict {
		return !bytes.ContainsFunc(data, isOdd) && bytes.ContainsAny(data, "\n\r")
	}
	return looksLike(data) || unpackText(data) != nil
}

func isOdd(r rune) bool { return isRawSign(r) || r == Rubout || r == utf8.RuneError }

// looksLike reports whether data is text as it stands. A text may have Stanford's
// signs as control codes, or the accents of Windows, but not both.
func looksLike(data []byte) bool {
	if wideEncoding(data) != nil {
		return true
	}
	signs, high, size := 0, 0, 0
	var previous rune
	for _, r := range string(bytes.TrimRight(data, "\x00\x03\x1a")) {
		switch {
		case r >= ' ' && r < Rubout:
		case r == 0:
			continue
		case r != utf8.RuneError && isOdd(r):
			signs++
		case r == utf8.RuneError && previous != ' ' && (previous < '0' || previous > '9'): // not the end of a line number
			high++
		}
		size, previous = size+1, r
	}
	return (signs+high)*4 <= size && min(signs, high)*100 <= size || size < 32 && min(signs, high) == 0
}
