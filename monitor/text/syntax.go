package text

import (
	"path"
	"regexp"
	"strings"
)

// A Syntax says where a text has its comments and strings. A comment may hold
// any character, and neither decides what "_" means.
type Syntax int

// The syntaxes.
const (
	// AnySyntax leaves it to the look of the text.
	AnySyntax Syntax = iota
	// MLISP has comments between percent signs.
	MLISP
	// LISP has them from a tilde to the end of the line.
	LISP
	// LISP2 has them from a percent sign and a space, and strings between number signs.
	LISP2
	// Macro has them from a semicolon.
	Macro
	// Cards has them past column 72, and on a control card.
	Cards
	// data has none.
	data
)

// SyntaxOf returns what a file's name tells.
func SyntaxOf(name string) Syntax {
	return map[string]Syntax{
		".mli": MLISP, ".m2": MLISP, ".m69": MLISP, ".lsp": LISP, ".lap": LISP, ".l2": LISP2,
		".mac": Macro, ".fai": Macro, ".l36": Cards, ".deck": Cards,
	}[strings.ToLower(path.Ext(name))]
}

var (
	startsAsLISP  = regexp.MustCompile(`^\s*[(~]`)
	startsAsMLISP = regexp.MustCompile(`^(\s|%[^%]*%)*(?i:BEGIN|EXPR|LET)\b`)
	endsAsMLISP   = regexp.MustCompile(`(?i:\bEND\s*\.|[_←]EOF[_←])(\s|%[^%]*%)*$`)
)

func guessSyntax(s string) Syntax {
	switch {
	case startsAsMLISP.MatchString(s), endsAsMLISP.MatchString(s[max(0, len(s)-1000):]):
		return MLISP
	case startsAsLISP.MatchString(s):
		return LISP
	}
	return data
}

// A region is what a character is part of.
type region byte

const (
	inCode region = iota
	inString
	inComment
)

// regions returns the region of each character. The marks round a string or a comment are part of it.
func (syntax Syntax) regions(s []rune) []region {
	regions := make([]region, len(s))
	// span marks from s[i] up to one of the ends, and returns the index of that.
	span := func(i int, r region, ends string) int {
		for regions[i], i = r, i+1; i < len(s); i++ {
			if regions[i] = r; (s[i] < 'A' || s[i] > 'z') && strings.ContainsRune(ends, Plain(s[i])) { // no letter is an end
				break
			}
		}
		return i
	}
	for i, column := 0, 0; i < len(s); i, column = i+1, column+1 {
		switch c := Plain(s[i]); {
		case c == '\n':
			column = -1
		case syntax == MLISP && c == '?', syntax == LISP && c == '/':
			i++
		case c == '"' && (syntax == MLISP || syntax == LISP):
			i = span(i, inString, `"`)
		case syntax == MLISP && c == '%':
			i = span(i, inComment, "%")
		case syntax == MLISP && c == 'C' && (i == 0 || s[i-1] <= ' ' || s[i-1] == ';') && strings.HasPrefix(string(s[i:min(i+8, len(s))]), "COMMENT "):
			i = span(i, inComment, ";")
		case syntax == LISP2 && c == '#':
			i = span(i, inString, "#\n")
		case syntax == LISP2 && c == '%' && i+1 < len(s) && s[i+1] == ' ':
			i = span(i, inComment, ";\n")
		case syntax == LISP && c == '~', syntax == Macro && c == ';',
			syntax == Cards && (column >= 72 || column == 0 && c == '*'):
			i, column = span(i, inComment, "\n"), -1
		}
	}
	return regions
}

// Code returns a clean text with blanks in place of its comments and strings, and where those comments are.
// The places count characters.
func (syntax Syntax) Code(clean string) (code string, comments [][2]int) {
	runes := []rune(clean)
	regions := syntax.regions(runes)
	for i, r := range regions {
		if r == inComment && (i == 0 || regions[i-1] != inComment) {
			comments = append(comments, [2]int{i, i})
		} else if r == inComment {
			comments[len(comments)-1][1] = i
		}
		if r != inCode && runes[i] != '\n' {
			runes[i] = ' '
		}
	}
	return string(runes), comments
}
