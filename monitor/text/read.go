package text

import (
	"fmt"
	"strings"
	"unicode"

	"pdp10/monitor/tymshare"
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
	// Decoder, if set, is used in place of Syntax.
	Decoder Decoder
}

// A Text is a file as the machine has it, each line ended by CR LF.
type Text struct {
	Codes  []byte
	Habits Habits
	// Doubt, if not nil, is something that the user should be told.
	Doubt *Doubt
	// Restored, if not nil, tells of a word that the file lacked. The user should be told of that too.
	Restored *tymshare.Loss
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
	file, loss := tymshare.Mend(file)
	if loss != nil && !loss.Known {
		return Text{}, fmt.Errorf("%d: %w", loss.Line, loss)
	}
	r := &reading{Reader: reader, Text: Text{Restored: loss}, clean: clean(file)}
	r.Decoder = r.Syntax.or(r.Decoder)
	marked := strings.Contains(r.clean, wideMark)
	r.clean = strings.ReplaceAll(r.clean, wideMark, "")
	r.runes, r.wide = []rune(r.clean), marked || strings.ContainsFunc(r.clean, isSign)
	r.braces, r.asciiArrows = strings.Contains(r.clean, "{"), strings.ContainsAny(r.clean, "_^")
	r.raw = !r.wide && strings.ContainsFunc(r.clean, isRawSign)
	if r.Charset != ASCII {
		r.chooseMeanings(marked)
	} else if r.raw && !r.has('_') {
		swapped, _ := r.Decoder.Swapped(plainRunes(r.runes))
		r.swapped = swapped && r.has(Underbar)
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

// A region is what a character is part of.
type region byte

const (
	inCode region = iota
	inString
	inComment
)

func (r *reading) regionAt(i int) region {
	if r.regions == nil {
		r.regions = make([]region, len(r.runes))
		quoted, comments := r.Decoder.Spans(plainRunes(r.runes))
		for kind, spans := range map[region][][2]int{inString: quoted, inComment: comments} {
			for _, span := range spans {
				for j := span[0]; j <= span[1]; j++ {
					r.regions[j] = kind
				}
			}
		}
	}
	return r.regions[i]
}

func (r *reading) has(c rune) bool { return strings.ContainsRune(r.clean, c) }

// chooseMeanings settles Underscore and swapped.
func (r *reading) chooseMeanings(marked bool) {
	// A generated file follows the files before it, so that both spell a name alike.
	earlierHadUnderbars := r.Reader.Habits&(wroteSigns|wroteUnderscore) == wroteSigns
	if r.Underscore == Decide && earlierHadUnderbars && r.has('_') && !r.has(Underbar) && r.Decoder.Generated(r.clean) {
		r.Underscore = AsUnderbar
	}
	if r.raw {
		r.chooseRawMeanings()
		return
	}
	if r.Underscore == Decide && r.has('_') && !marked {
		arrow, word, line := r.Decoder.Arrow(plainRunes(r.runes), r.wide)
		r.Underscore = AsUnderbar
		if arrow {
			r.Underscore = AsArrow
		}
		if word != "" {
			r.Doubt = &Doubt{line, word, r.Underscore}
		}
	}
	if r.Underscore == Decide && r.wide || r.Underscore == AsUnderbar {
		r.Underscore, r.Text.Habits = AsUnderbar, wroteSigns
	}
}

func (r *reading) chooseRawMeanings() {
	r.swapped = r.Underscore == AsUnderbar
	if r.Underscore == Decide {
		swapped, known := r.Decoder.Swapped(plainRunes(r.runes))
		// Stanford's own coding has "}" where ASCII has the tilde.
		r.swapped = swapped || !known && r.has('~') && !r.braces && r.has(Underbar)
	} else if r.Underscore == AsArrow && !r.has('_') {
		r.swapped, _ = r.Decoder.Swapped(plainRunes(r.runes))
	}
	r.Underscore = AsArrow
	if r.swapped {
		r.Underscore, r.Text.Habits = AsUnderbar, wroteSigns|wroteLeftArrow
	}
}

// code returns the code of the character at an index, and notes the habit that it shows.
func (r *reading) code(i int) (code byte, ok bool) {
	c := r.runes[i]
	if c >= ' ' && c < '^' || c >= 'a' && c <= 'z' || c == '\n' || c == '\t' {
		return byte(c), true
	}
	switch c = Plain(c); {
	case r.swapped && c == Underbar:
		return LeftArrow, true
	case r.Charset == ASCII:
		return ASCII.Code(c, false)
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
