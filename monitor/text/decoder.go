package text

import (
	"fmt"
	"strings"
)

// A Decoder supplies what reading a text needs to know about its language. A comment may
// hold characters that the machine lacks. ASCII's "_" is the machine's left arrow, but
// people also use it for the underbar, and only the language can tell which was meant.
//
// The texts that a Decoder is given have been through Plain. Its values must be comparable.
type Decoder interface {
	// Spans returns the index of the first and the last character of each string and each comment.
	Spans(text []rune) (quoted, comments [][2]int)
	// Arrow reports whether "_" is the left arrow. hasSigns says that the text uses Stanford's
	// signs, and so could have had "←". If the answer is doubtful, it also returns a word that speaks against it.
	Arrow(text []rune, hasSigns bool) (arrow bool, doubtfulWord string, doubtfulLine int)
	// Swapped reports whether a text in raw 7-bit code has the arrow and the underbar exchanged, if that can be told.
	Swapped(text []rune) (swapped, known bool)
	// Generated reports whether a translator wrote the text, so that it should be read as the earlier files were.
	Generated(text string) bool
}

// An Underscore says what "_" stands for.
type Underscore int

const (
	// Decide leaves it to the text.
	Decide Underscore = iota
	// AsArrow makes it "←".
	AsArrow
	// AsUnderbar makes it a letter of names.
	AsUnderbar
)

// ParseUnderscore reads the name of a meaning.
func ParseUnderscore(name string) (Underscore, error) {
	u, ok := map[string]Underscore{"": Decide, "auto": Decide, "arrow": AsArrow, "underbar": AsUnderbar}[strings.ToLower(name)]
	if !ok {
		return 0, fmt.Errorf("unknown meaning %q of \"_\": use arrow, underbar or auto", name)
	}
	return u, nil
}

// A Doubt is a place where "_" could be read either way.
type Doubt struct {
	Line  int
	Word  string
	Taken Underscore
}

func (d *Doubt) String() string {
	taken, other := "an underbar", "arrow"
	if d.Taken == AsArrow {
		taken, other = "←", "underbar"
	}
	return fmt.Sprintf("%d: the _ of %s is taken as %s; if it is not, give --underscore %s", d.Line, d.Word, taken, other)
}

// Code returns a clean text with blanks in place of its comments and strings, and the
// indexes of the first and the last character of each comment.
func Code(d Decoder, clean string) (code string, comments [][2]int) {
	runes := []rune(clean)
	quoted, comments := d.Spans(plainRunes(runes))
	for _, span := range append(quoted, comments...) {
		for i := span[0]; i <= span[1]; i++ {
			if runes[i] != '\n' {
				runes[i] = ' '
			}
		}
	}
	return string(runes), comments
}

func plainRunes(runes []rune) []rune {
	plain := make([]rune, len(runes))
	for i, r := range runes {
		plain[i] = Plain(r)
	}
	return plain
}
