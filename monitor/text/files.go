package text

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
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
	// An SOS line number is a word of five digits with bit 35 set, and a tab.
	// A page mark is such a word of spaces.
	packedLineNumber = regexp.MustCompile(`(?m)(^|[\f\r])\x00*(?:[0-9]{4}[°-¹]\t| {4}\x{A0}\r*)`)
	plainLineNumber  = regexp.MustCompile(`(?m)^(\f?)[0-9]{5}(?:\t|$)`)
	directoryPage    = regexp.MustCompile(`\A(?i:COMMENT) *[⊗\x16] +(?:IN)?VALID +[0-9]+ PAGES[^\f]*?C[⊗\x16];`)

	cleaner = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\u200b", "", "\ufe0f", "", "=\u0338", "≠")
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
// tapes add: marks, padding, SOS line numbers and the directory page of E.
// Every line keeps its number.
func Clean(data []byte) string {
	if enc := wideEncoding(data); enc != nil {
		data, _ = enc.NewDecoder().Bytes(data) // these decoders replace, and do not fail
	} else if !utf8.Valid(data) {
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data)
		data = packedLineNumber.ReplaceAll(data, []byte("$1"))
	}
	s := cleaner.Replace(strings.ReplaceAll(string(data), "\x00", ""))
	s = strings.TrimSuffix(s, "\x1a") // the end-of-file mark of CP/M and DOS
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

func beyondASCII(r rune) bool { return Plain(r) > unicode.MaxASCII }

func isRawSign(r rune) bool { return r < '\t' || r > '\r' && r < ' ' }

// Decode returns the codes of a host file, each line ended by CR LF, and
// whether the file has characters beyond ASCII. A file with Stanford's signs as
// 7-bit codes is taken to be in that code throughout.
func (cs Charset) Decode(data []byte) (codes []byte, wide bool, err error) {
	s := Clean(data)
	wide = strings.ContainsFunc(s, beyondASCII)
	if !wide && strings.ContainsFunc(s, isRawSign) {
		cs = ASCII
	}
	s = strings.ReplaceAll(s, wideMark, "")
	codes = make([]byte, 0, len(s)+len(s)/16)
	line, column := 1, 0
	for _, r := range s {
		column++
		code, ok := cs.Code(r, wide)
		if !ok {
			return nil, wide, &CharacterError{line, column, r}
		}
		if code == '\n' {
			codes = append(codes, '\r')
			line, column = line+1, 0
		}
		codes = append(codes, code)
	}
	if column > 0 {
		codes = append(codes, '\r', '\n')
	}
	return codes, wide, nil
}

// Encode returns codes as a host file: UTF-8, with line feeds.
func (cs Charset) Encode(codes []byte) []byte {
	codes = bytes.ReplaceAll(bytes.ReplaceAll(codes, []byte{0}, nil), []byte("\r\n"), []byte("\n"))
	out := make([]byte, 0, len(codes))
	for _, code := range codes {
		out = utf8.AppendRune(out, cs.Glyph(code))
	}
	if cs != ASCII && len(out) == len(codes) && bytes.IndexByte(codes, Underbar) >= 0 {
		out = append(out, wideMark...)
	}
	return out
}

// LooksLike reports whether data is text rather than packed words. If strict is
// set, a control character other than white space is enough to say no.
func LooksLike(data []byte, strict bool) bool {
	if wideEncoding(data) != nil && !strict {
		return true
	}
	odd, size := 0, 0
	for _, r := range string(data) {
		switch {
		case r == 0 && !strict:
			continue
		case isRawSign(r), r == Rubout, r == utf8.RuneError:
			odd++
		}
		size++
	}
	if strict {
		return odd == 0 && bytes.ContainsAny(data, "\n\r")
	}
	return odd*4 <= size || size < 32
}
