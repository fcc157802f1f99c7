package listing

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"pdp10/lisp16/syntax"
	"pdp10/monitor/text"
	"pdp10/tools/internal/language"
)

// A Source is a program, divided into parts that can each be put on a line of their own.
type Source struct {
	text []rune
	// code is the text with blanks for its comments, and with quotation marks in place of the characters of its strings.
	code  []rune
	parts []Span
	// lines has the index of the part that is on each line of Spread. The first line has index 0.
	lines []int
	// Spread is the program with a line for each part. It should mean the same as the text.
	Spread string
	// readsAhead says that the end of a form is known by the part after it.
	readsAhead bool
}

// These match one token, or several that must stay together. They work on a text's code.
var (
	mlispToken = regexp.MustCompile(`"+|(?i:\d+(?:\.\d*)?E[-+]\d+)|['@]*-?(?:[\w!]|:=?|\?.|\.\d)+|\?.|\*\*|\S`)
	lispToken  = regexp.MustCompile(`"+|@+[(\[]|(?:[^\s()\[\]"/]|/(?s:.))+|\S`)
	wholeLine  = regexp.MustCompile(`\S(?:.*\S)?`)
)

// ByToken divides a program into tokens.
func ByToken(l *language.Language, program string) *Source {
	if l.Syntax == syntax.LISP {
		return divide(l, program, lispToken)
	}
	s := divide(l, program, mlispToken)
	s.readsAhead = true
	return s
}

// ByLine divides a program into its lines. That is for a program which reads its own text in some other way than by tokens.
func ByLine(l *language.Language, program string) *Source { return divide(l, program, wholeLine) }

func divide(l *language.Language, program string, part *regexp.Regexp) *Source {
	s := &Source{text: []rune(program), code: codeOf(l, program)}
	s.parts = findAll(part, s.code)
	var spread strings.Builder
	done := 0
	s.lines = []int{0}
	for i, p := range s.parts {
		between := string(s.text[done:p.From])
		if i > 0 && !strings.Contains(between, "\n") {
			between += " \n" // a scanner reads the character after a token
		} else if i > 0 {
			between = " " + between
		}
		for range strings.Count(between, "\n") {
			s.lines = append(s.lines, i)
		}
		token := string(s.text[p.From:p.To])
		for range strings.Count(token, "\n") {
			s.lines = append(s.lines, i)
		}
		spread.WriteString(between + token)
		done = p.To
	}
	s.Spread = spread.String() + " " + string(s.text[done:])
	return s
}

// codeOf returns a text with blanks for its comments, and with quotation marks for all the characters of its strings.
func codeOf(l *language.Language, program string) []rune {
	blanked, comments := text.Code(l.Syntax, program)
	whole, code := []rune(program), []rune(blanked)
	for _, c := range comments {
		for i := c[0]; i <= c[1] && i < len(whole); i++ {
			whole[i] = ' '
		}
	}
	inString := false
	for i := range min(len(whole), len(code)) {
		quote := whole[i] == '"' && (inString || i == 0 || code[i-1] != '?' && code[i-1] != '/')
		if quote {
			inString = !inString
		}
		if quote || inString {
			code[i] = '"'
		}
	}
	return code
}

// findAll returns the matches of a pattern, counted in characters.
func findAll(pattern *regexp.Regexp, code []rune) (spans []Span) {
	narrow := make([]byte, len(code))
	for i, r := range code {
		narrow[i] = byte(r)
		if r > unicode.MaxASCII {
			narrow[i] = '#'
		}
	}
	for _, m := range pattern.FindAllIndex(narrow, -1) {
		spans = append(spans, Span{m[0], m[1]})
	}
	return spans
}

func (s *Source) part(i int) string {
	if i < 0 || i >= len(s.parts) {
		return ""
	}
	return strings.ToUpper(string(s.code[s.parts[i].From:s.parts[i].To]))
}

// partOn returns the index of the part that is on a line of Spread. After the last part it returns their number.
func (s *Source) partOn(line int) int {
	if line > len(s.lines) {
		return len(s.parts)
	}
	return s.lines[max(line, 1)-1]
}

// extent returns the first and the last part of a form that was read between two lines of Spread.
func (s *Source) extent(start, end int) (first, last int) {
	first, last = min(s.partOn(start), len(s.parts)-1), min(s.partOn(end), len(s.parts))
	if !s.readsAhead {
		return first, max(first, min(last, len(s.parts)-1))
	}
	// A translator makes no note of a parenthesis around an operand.
	last = max(first, last-1)
	depth := 0
	for i := first; i <= last; i++ {
		switch s.part(i) {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth < 0 && s.part(first-1) == "(" {
			first, depth = first-1, 0
		}
	}
	return first, last
}

// heading returns the part at which the definition of a function starts, given the first part of its body.
func (s *Source) heading(name string, body int) int {
	const longestHeading = 200 // tokens
	definers := []string{"EXPR", "FEXPR", "LEXPR", "MACRO", "LET"}
	for i := body - 1; i > max(0, body-longestHeading); i-- {
		switch word := strings.ReplaceAll(s.part(i), "?", ""); {
		case word != strings.ToUpper(name):
		case slices.Contains(definers, s.part(i-1)):
			return i - 1
		case s.part(i+2) == "#", s.part(i+2) == "*": // as in 1969
			return i
		}
	}
	return body
}
