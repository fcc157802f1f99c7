package srcmap

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pdp10/monitor/text"
	"pdp10/tools/internal/language"
)

// A Source is the text of a program.
type Source struct {
	Name     string
	Language *language.Language

	data  []byte
	index int32 // in its Map

	// These are made when they are first needed.
	lines, code []string
	definitions map[string]int
	mentioned   map[string]bool
}

// NewSource returns the source that a host file holds.
func NewSource(name string, l *language.Language, data []byte) *Source {
	return &Source{Name: name, Language: l, data: data, mentioned: map[string]bool{}}
}

// Append adds a line.
func (s *Source) Append(line string) {
	s.data = append(s.data, line+"\n"...)
	s.lines, s.code, s.definitions = nil, nil, nil
	clear(s.mentioned)
}

// Lines returns the text. Line 1 has index 0.
func (s *Source) Lines() []string {
	if s.lines == nil {
		s.lines = strings.Split(strings.TrimSuffix(text.Clean(s.data), "\n"), "\n")
	}
	return s.lines
}

// Code returns the lines with blanks in place of comments and strings.
func (s *Source) Code() []string {
	if s.code == nil {
		code, _ := text.Code(s.Language.Syntax, strings.Join(s.Lines(), "\n"))
		s.code = strings.Split(code, "\n")
	}
	return s.code
}

// HasCapitals reports whether the code has a capital letter. A source that has none is read as if it were all capitals.
func (s *Source) HasCapitals() bool {
	return slices.ContainsFunc(s.Code(), func(line string) bool { return line != strings.ToLower(line) })
}

// Mentions reports whether a name occurs in the code, in either case and with or without escapes.
func (s *Source) Mentions(name string) bool {
	found, asked := s.mentioned[name]
	if !asked {
		found = wordPattern(name).MatchString(s.linesLike(name))
		s.mentioned[name] = found
	}
	return found
}

// linesLike returns the lines of code that have a name's first run of letters. That is much quicker than a regular expression.
func (s *Source) linesLike(name string) string {
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	letters := append(strings.FieldsFunc(strings.ToUpper(name), notLetter), "")[0]
	lacks := func(line string) bool { return !strings.Contains(strings.ToUpper(line), letters) }
	return strings.Join(slices.DeleteFunc(slices.Clone(s.Code()), lacks), "\n")
}

// wordPattern matches a name that is not part of a longer one. The name is its first group.
func wordPattern(name string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)(?:^|[^A-Z0-9])(` + spelled(name) + `)(?:$|[^A-Z0-9])`)
}

var lispHeading = regexp.MustCompile(`(?i)\((?:DE|DF|DM|DEFPROP|LAP)\s+([^\s()]+)`)

// Definition returns the first position at which a file of LISP or LAP defines a function.
func (s *Source) Definition(name string) Position {
	if s.definitions == nil && s.Language == language.LISP {
		s.definitions = map[string]int{}
		for i, line := range slices.Backward(s.Code()) {
			for _, m := range lispHeading.FindAllStringSubmatch(line, -1) {
				s.definitions[strings.ToUpper(m[1])] = i + 1
			}
		}
	}
	if line := s.definitions[strings.ToUpper(name)]; line != 0 {
		return Position{Source: s, Line: line}
	}
	return Position{}
}

// heading returns the line on which a function's definition starts, or 0.
// The translators tell only of the body, which starts on the given line.
func (s *Source) heading(name string, body int) int {
	pattern := regexp.MustCompile(`(?i)\b(?:[FL]?EXPR|MACRO|LET|D[EFM]|DEFPROP)\s+` + spelled(name) + `(?:[\s(]|$)|\b` + spelled(name) + `\s*(?::=|←)\s*[#*]`)
	for line := min(body, len(s.Code())); line > 0; line-- {
		if pattern.MatchString(s.Code()[line-1]) {
			return line
		}
	}
	return 0
}

// spelled returns a pattern for a name, in which any sign may have an escape before it.
func spelled(name string) (pattern string) {
	for _, r := range name {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			pattern += `[?/]?`
		}
		pattern += regexp.QuoteMeta(string(r))
	}
	return pattern
}

// A Position is a line of a source. The zero Position stands for one that is not known.
type Position struct {
	Source *Source
	Line   int
	// End is the line that the input had reached when the form was complete. It is 0 unless the map has an Outline.
	End int
}

// Known reports whether the position has a source.
func (p Position) Known() bool { return p.Source != nil }

// String returns "file:line".
func (p Position) String() string { return fmt.Sprintf("%s:%d", p.Source.Name, p.Line) }

func lineOf(lines []string, n int) string {
	if n < 1 || n > len(lines) {
		return ""
	}
	return lines[n-1]
}

// Text returns the line.
func (p Position) Text() string { return lineOf(p.Source.Lines(), p.Line) }

// Code returns the line, with blanks in place of comments and strings.
func (p Position) Code() string { return lineOf(p.Source.Code(), p.Line) }

// Find looks for a name on the line and on those that follow, since an atom has no position of its own.
// It returns the name's position and column, or p and 0 if the name is not near. With no name, it finds the line's first word.
func (p Position) Find(name string) (found Position, column int) {
	const linesSearched = 40
	if name == "" {
		return p, utf8.RuneCountInString(p.Code()) - utf8.RuneCountInString(strings.TrimLeft(p.Code(), " \t")) + 1
	}
	word := wordPattern(name)
	if name == "NOT" {
		word = regexp.MustCompile(`(?i)(\bNOT\b|¬)`)
	}
	for at := p; at.Line < p.Line+linesSearched; at.Line++ {
		if m := word.FindStringSubmatchIndex(at.Code()); m != nil {
			return at, utf8.RuneCountInString(at.Code()[:m[2]]) + 1
		}
	}
	return p, 0
}
