package text

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"
)

// A Convention is how one job's text is read and shown. It learns from what the user writes.
type Convention struct {
	Charset    Charset
	Underscore Underscore
	Habits     Habits
	// Typed, if set, is the decoder for lines that are typed.
	Typed Decoder
}

// Reader returns a reader for a file.
func (c *Convention) Reader(syntax Syntax) Reader {
	return Reader{Charset: c.Charset, Syntax: syntax, Underscore: c.Underscore, Habits: c.Habits}
}

// Notice learns from a line that has been typed, before Code is asked about it.
func (c *Convention) Notice(line []rune) {
	for _, r := range line {
		if isSign(r) {
			c.Habits |= wroteSigns | habitOf(Plain(r), 0)
		}
	}
	if slices.Contains(line, '^') {
		c.Habits |= wroteCaret
	}
	if slices.Contains(line, '_') && c.Habits&wroteLeftArrow == 0 && c.Underscore != AsUnderbar {
		arrow, _, _ := MLISP.or(c.Typed).Arrow(plainRunes(line), true)
		if arrow || c.Habits&wroteSigns == 0 {
			c.Habits |= wroteUnderscore
		}
	}
}

// Code returns the machine's code for a typed character.
func (c *Convention) Code(r rune) (code byte, ok bool) {
	underbar := c.Habits&wroteLeftArrow != 0 || c.Habits&(wroteSigns|wroteUnderscore) == wroteSigns
	return c.Charset.Code(r, c.Underscore == AsUnderbar || c.Underscore == Decide && underbar)
}

// Glyph returns the character that a code prints as: an arrow that was typed in ASCII prints back in ASCII.
func (c *Convention) Glyph(code byte) rune {
	switch code &= Rubout; {
	case code == LeftArrow && c.Habits&(wroteLeftArrow|wroteUnderscore) == wroteUnderscore,
		code == '^' && c.Habits&(wroteUpArrow|wroteCaret) == wroteCaret:
		return rune(code)
	}
	return c.Charset.Glyph(code)
}

// Write returns codes as a host file. It follows the habits if the file then reads back the same.
func (c *Convention) Write(codes []byte) []byte {
	exact := c.Charset.Encode(codes)
	if len(exact) == utf8.RuneCount(exact) {
		return exact
	}
	habitual := bytes.Map(func(r rune) rune {
		if r > unicode.MaxASCII && isSign(r) {
			return c.Glyph(sailCodes[r])
		}
		return r
	}, exact)
	if !bytes.Equal(habitual, exact) {
		want, _, _ := c.Charset.Decode(exact)
		if got, _, _ := c.Charset.Decode(habitual); bytes.Equal(got, want) {
			return habitual
		}
	}
	return exact
}
