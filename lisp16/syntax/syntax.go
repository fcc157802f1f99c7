// Package syntax has the lexical rules that the host needs in order to convert a source
// to the machine's characters: where its comments and strings are, and what "_" means.
// A *Syntax is a text.Decoder. Parsing the languages is left to the machine.
package syntax

import (
	"regexp"
	"slices"
	"strings"
)

// A Syntax is the lexical rules of one language.
type Syntax struct {
	// escape makes the next character an ordinary one.
	escape rune
	// opens tells whether a string or a comment starts at text[i], and which characters end it.
	opens      func(text []rune, i, column int) (r region, ends string)
	underscore underscoreRule
}

type underscoreRule int

const (
	arrowInASCII underscoreRule = iota // "_" is the arrow, unless the text has Stanford's signs
	alwaysArrow
	byEvidence
)

// A region is what a character is part of.
type region byte

const (
	inCode region = iota
	inString
	inComment
)

var (
	// MLISP has comments between percent signs, and from COMMENT to a semicolon.
	MLISP = &Syntax{escape: '?', underscore: byEvidence, opens: func(text []rune, i, _ int) (region, string) {
		switch {
		case text[i] == '"':
			return inString, `"`
		case text[i] == '%':
			return inComment, "%"
		case text[i] == 'C' && (i == 0 || text[i-1] <= ' ' || text[i-1] == ';') && startsWith(text[i:], "COMMENT "):
			return inComment, ";"
		}
		return inCode, ""
	}}
	// LISP has comments from a tilde to the end of the line.
	LISP = &Syntax{escape: '/', opens: func(text []rune, i, _ int) (region, string) {
		if text[i] == '"' {
			return inString, `"`
		}
		return lineCommentIf(text[i] == '~')
	}}
	// LISP2 has comments from a percent sign and a space, and strings between number signs.
	LISP2 = &Syntax{underscore: alwaysArrow, opens: func(text []rune, i, _ int) (region, string) {
		switch {
		case text[i] == '#':
			return inString, "#\n"
		case text[i] == '%' && startsWith(text[i:], "% "):
			return inComment, ";\n"
		}
		return inCode, ""
	}}
	// Macro has comments from a semicolon.
	Macro = &Syntax{underscore: alwaysArrow, opens: func(text []rune, i, _ int) (region, string) {
		return lineCommentIf(text[i] == ';')
	}}
	// Cards has comments past column 72, and on a control card.
	Cards = &Syntax{opens: func(text []rune, i, column int) (region, string) {
		return lineCommentIf(column >= 72 || column == 0 && text[i] == '*')
	}}
	// Data has no comments or strings.
	Data = &Syntax{opens: func([]rune, int, int) (region, string) { return inCode, "" }}
	// Unknown guesses from each text whether it is MLISP, LISP or data.
	Unknown = &Syntax{}
)

func startsWith(text []rune, prefix string) bool {
	return len(text) >= len(prefix) && slices.Equal(text[:len(prefix)], []rune(prefix))
}

func lineCommentIf(starts bool) (region, string) {
	if starts {
		return inComment, "\n"
	}
	return inCode, ""
}

var (
	startsAsLISP  = regexp.MustCompile(`^\s*[(~]`)
	startsAsMLISP = regexp.MustCompile(`^(\s|%[^%]*%)*(?i:BEGIN|EXPR|LET)\b`)
	endsAsMLISP   = regexp.MustCompile(`(?i:\bEND\s*\.|[_←]EOF[_←])(\s|%[^%]*%)*$`)
)

// of returns the rules that apply to a text.
func (s *Syntax) of(text []rune) *Syntax {
	if s != Unknown {
		return s
	}
	switch whole := string(text); {
	case startsAsMLISP.MatchString(whole), endsAsMLISP.MatchString(whole[max(0, len(whole)-1000):]):
		return MLISP
	case startsAsLISP.MatchString(whole):
		return LISP
	}
	return Data
}

// scan calls found with the first and the last index of each string and comment, delimiters included.
func (s *Syntax) scan(text []rune, found func(r region, first, last int)) {
	for i, lineStart := 0, 0; i < len(text); i++ {
		if text[i] == s.escape && s.escape != 0 {
			i++
			continue
		}
		if r, ends := s.opens(text, i, i-lineStart); r != inCode && text[i] != '\n' {
			first := i
			for i++; i < len(text) && !strings.ContainsRune(ends, text[i]); {
				i++
			}
			i = min(i, len(text)-1)
			found(r, first, i)
		}
		if text[i] == '\n' {
			lineStart = i + 1
		}
	}
}

// regions returns the region of each character.
func (s *Syntax) regions(text []rune) []region {
	regions := make([]region, len(text))
	s.scan(text, func(r region, first, last int) {
		for i := first; i <= last; i++ {
			regions[i] = r
		}
	})
	return regions
}

// Spans returns the index of the first and the last character of each string and each
// comment. Comments that follow one another with nothing between them count as one.
func (s *Syntax) Spans(text []rune) (quoted, comments [][2]int) {
	s.of(text).scan(text, func(r region, first, last int) {
		switch n := len(comments); {
		case r == inString:
			quoted = append(quoted, [2]int{first, last})
		case n > 0 && comments[n-1][1] == first-1:
			comments[n-1][1] = last
		default:
			comments = append(comments, [2]int{first, last})
		}
	})
	return quoted, comments
}
