// Package text converts between the host's text and the 7-bit codes of the
// machine. How words of other kinds lie in a host file is left to package packing.
package text

import (
	"fmt"
	"strings"
	"unicode"
)

// A Charset says what the 128 codes look like.
type Charset int

const (
	// Auto leaves the choice to the monitor. Where there is none to make, it is SAIL.
	Auto Charset = iota
	// SAIL is the set of the Stanford AI Lab, which has signs in place of most control codes.
	SAIL
	// ASCII is the set of DEC's own programs.
	ASCII
)

// ParseCharset reads the name of a character set.
func ParseCharset(name string) (Charset, error) {
	cs, ok := map[string]Charset{"auto": Auto, "sail": SAIL, "ascii": ASCII}[strings.ToLower(name)]
	if !ok {
		return 0, fmt.Errorf("unknown character set %q: use SAIL, ASCII or auto", name)
	}
	return cs, nil
}

// Codes that have another meaning at Stanford than in ASCII.
const (
	Underbar  = 0o030
	Tilde     = 0o032
	LeftArrow = 0o137
	Altmode   = 0o175
	Rubout    = 0o177
	Escape    = 0o033
)

// sailGlyphs are the characters of the codes.
var sailGlyphs = []rune("\x00↓αβ∧¬επλ\t\n\v\f\r∞∂⊂⊃∩∪∀∃⊗↔_→~≠≤≥≡∨" +
	" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]↑←" +
	"`abcdefghijklmnopqrstuvwxyz{|\x1b}\x7f")

// lookAlikes are pairs of what people type and what they mean.
const lookAlikes = "⎇}" + "∈ε" + "ϵε" + "∊ε" + "ɛε" + "єε" + "⋀∧" + "˄∧" + "⋁∨" + "˅∨" + "⨂⊗" + "ⓧ⊗" + "⟵←" + "⬅←" + "￩←" + "⟶→" + "⟷↔" +
	"⬆↑" + "⬇↓" + "≦≤" + "⩽≤" + "≧≥" + "⩾≥" + "￢¬" + "⌐¬" + "⋂∩" + "⋃∪" + "◊\x1b" +
	"‘'" + "’'" + "′'" + "´'" + "“\"" + "”\"" + "„\"" + "−-" + "–-" + "—-" + "‐-" + "‑-" + "∗*" + "∣|" + "¦|" + "∼~"

var sailCodes, plainForms = func() (map[rune]byte, map[rune]rune) {
	codes, plain := map[rune]byte{'^': '^'}, map[rune]rune{}
	for code, r := range sailGlyphs {
		codes[r] = byte(code)
	}
	for pairs := []rune(lookAlikes); len(pairs) > 0; pairs = pairs[2:] {
		plain[pairs[0]] = pairs[1]
	}
	return codes, plain
}()

// Plain returns the character for which r is a typographer's or a keyboard's stand-in, or r.
func Plain(r rune) rune {
	if r <= unicode.MaxASCII {
		return r
	}
	return plainForm(r) // apart, so that Go puts the rest in line
}

func plainForm(r rune) rune {
	if plain, ok := plainForms[r]; ok {
		return plain
	}
	switch {
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r == '\u0085' || r == '\u2028' || r == '\u2029':
		return '\n'
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// Code returns the machine's code for r. ASCII's "_" is the left arrow, unless
// the text is wide, that is, has characters beyond ASCII and so an arrow of its own.
func (cs Charset) Code(r rune, wide bool) (code byte, ok bool) {
	if r >= ' ' && r < '^' || r >= 'a' && r <= 'z' || r == '\t' || r == '\n' { // the same in all the sets
		return byte(r), true
	}
	r = Plain(r)
	code, ok = sailCodes[r]
	if r <= unicode.MaxASCII && (cs == ASCII || !ok || r == '_' && !wide) {
		return byte(r), true
	}
	return code, ok
}

// Glyph returns the character that a code prints as.
func (cs Charset) Glyph(code byte) rune {
	if cs == ASCII {
		return rune(code & Rubout)
	}
	return sailGlyphs[code&Rubout]
}
