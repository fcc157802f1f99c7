package text

import (
	"strings"
	"unicode"
)

// Habits are the ways in which the user has written the codes that ASCII and
// Stanford's set show differently. Output follows them.
type Habits uint8

const (
	wroteSigns      Habits = 1 << iota // any of Stanford's, so that "_" was the underbar
	wroteLeftArrow                     // as "←"
	wroteUnderscore                    // as "_"
	wroteUpArrow                       // as "↑"
	wroteCaret                         // as "^"
)

// A Reader turns host files into codes.
type Reader struct {
	Charset    Charset
	Syntax     Syntax
	Underscore Underscore
	Habits     Habits // of the files that were read before
}

// A Text is a file as the machine has it, each line ended by CR LF.
type Text struct {
	Codes  []byte
	Habits Habits
	// Doubt, if not nil, is something that the user should be told.
	Doubt *Doubt
}

// A reading is one file being read.
type reading struct {
	Reader
	Text
	clean   string
	runes   []rune
	regions []region // nil until they are needed
	// raw says that Stanford's signs are 7-bit codes, and swapped that the file has
	// then been made to suit ASCII: 30 is "←", "_" the underbar, and 32 "≠".
	raw, swapped bool
	wide         bool // it has Stanford's signs as Unicode
	braces       bool // it has "{", so that in raw code "~" may be "}"
	asciiArrows  bool // it has "_" or "^"
}

func isRawSign(r rune) bool { return r < '\t' || r > '\r' && r < ' ' }

func isSign(r rune) bool {
	if r <= unicode.MaxASCII {
		return false
	}
	_, ok := sailCodes[Plain(r)]
	return ok && Plain(r) > unicode.MaxASCII
}

// Read returns the codes of a host file.
func (reader Reader) Read(file []byte) (Text, error) {
	r := &reading{Reader: reader, clean: Clean(file)}
	marked := strings.Contains(r.clean, wideMark)
	r.clean = strings.ReplaceAll(r.clean, wideMark, "")
	r.runes, r.wide = []rune(r.clean), marked || strings.ContainsFunc(r.clean, isSign)
	r.braces, r.asciiArrows = strings.Contains(r.clean, "{"), strings.ContainsAny(r.clean, "_^")
	if r.raw = !r.wide && strings.ContainsFunc(r.clean, isRawSign); r.Charset != ASCII {
		r.chooseMeanings(marked)
	}
	r.Codes = make([]byte, 0, len(r.runes)+len(r.runes)/16)
	line, column := 1, 0
	for i, c := range r.runes {
		column++
		code, ok := r.code(i)
		if !ok && r.regionAt(i) != inComment {
			return Text{Habits: r.Text.Habits}, &CharacterError{line, column, c}
		} else if !ok {
			code = ' '
		}
		if code == '\n' {
			r.Codes = append(r.Codes, '\r')
			line, column = line+1, 0
		}
		r.Codes = append(r.Codes, code)
	}
	if column > 0 {
		r.Codes = append(r.Codes, '\r', '\n')
	}
	return r.Text, nil
}

func (r *reading) syntax() Syntax {
	if r.Syntax == AnySyntax {
		r.Syntax = guessSyntax(r.clean)
	}
	return r.Syntax
}

func (r *reading) regionAt(i int) region {
	if r.regions == nil {
		r.regions = r.syntax().regions(r.runes)
	}
	return r.regions[i]
}

func (r *reading) tokens(mark rune) []token {
	r.regionAt(0)
	return tokens(r.runes, r.regions, mark)
}

// chooseMeanings settles Underscore and swapped.
func (r *reading) chooseMeanings(marked bool) {
	has := func(c rune) bool { return strings.ContainsRune(r.clean, c) }
	// LISP's definitions follow the files before them, so that both spell a name alike.
	if r.Underscore == Decide && r.Reader.Habits&(wroteSigns|wroteUnderscore) == wroteSigns && has('_') && !has(Underbar) &&
		(strings.Contains(r.clean, "(LAP ") || strings.Contains(r.clean, "(DEFPROP ")) && r.syntax() != MLISP {
		r.Underscore = AsUnderbar
	}
	switch {
	case r.raw:
		// Stanford's own coding has "}" where ASCII has the tilde.
		r.swapped = r.Underscore == AsUnderbar || r.Underscore == Decide && has('~') && !r.braces && has(Underbar)
		if r.Underscore == Decide && r.syntax() == MLISP {
			low, high := weigh(r.tokens(Underbar)), weigh(r.tokens('_'))
			r.swapped = high.arrow == nil && (low.underbar == nil && (low.arrow != nil || has(Tilde)) || high.underbar != nil) ||
				low.arrow != nil && low.underbar == nil && high.underbar != nil
		}
		if r.Underscore = AsArrow; r.swapped {
			r.Underscore, r.Text.Habits = AsUnderbar, wroteSigns|wroteLeftArrow
		}
		return
	case r.Underscore != Decide:
	case !has('_') || marked:
	case r.syntax() == MLISP:
		r.Underscore, r.Doubt = decide(r.tokens('_'), r.wide)
	case r.syntax() == LISP2, r.syntax() == Macro:
		r.Underscore = AsArrow
	}
	if r.Underscore == Decide && r.wide || r.Underscore == AsUnderbar {
		r.Underscore, r.Text.Habits = AsUnderbar, wroteSigns
	}
}

// code returns the code of the character at an index, and notes the habit that it shows.
func (r *reading) code(i int) (code byte, ok bool) {
	c := r.runes[i]
	if c >= ' ' && c < '^' || c >= 'a' && c <= 'z' || c == '\n' || c == '\t' {
		return byte(c), true
	}
	switch c = Plain(c); {
	case r.Charset == ASCII:
		return ASCII.Code(c, false)
	case r.swapped && c == Underbar:
		return LeftArrow, true
	case r.swapped && c == Tilde:
		return sailCodes['≠'], true
	case r.raw && !r.swapped && (c != '~' || r.braces):
		return ASCII.Code(c, false)
	}
	// In a string of a wide text, "_" is what it looks like.
	code, ok = SAIL.Code(c, r.Underscore == AsUnderbar || r.wide && c == '_' && r.regionAt(i) != inCode)
	if habit := habitOf(c, code); habit&^r.Text.Habits != 0 && !r.raw && (!r.asciiArrows || r.regionAt(i) != inComment) {
		r.Text.Habits |= habit
	}
	return code, ok
}

func habitOf(c rune, code byte) Habits {
	switch {
	case c == '←':
		return wroteLeftArrow
	case c == '_' && code == LeftArrow:
		return wroteUnderscore
	case c == '↑':
		return wroteUpArrow
	case c == '^':
		return wroteCaret
	}
	return 0
}

// Decode returns the codes of a host file, each line ended by CR LF, and
// whether "_" is the underbar in it. A file with Stanford's signs as 7-bit codes
// is taken to be in that code throughout.
func (cs Charset) Decode(data []byte) (codes []byte, wide bool, err error) {
	t, err := Reader{Charset: cs}.Read(data)
	return t.Codes, t.Habits&wroteSigns != 0, err
}
