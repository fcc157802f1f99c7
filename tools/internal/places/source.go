package places

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"pdp10/monitor/text"
)

// A Source is the text of a program.
type Source struct {
	Name   string
	Syntax text.Syntax

	data        []byte
	lines, code []string // made when they are first wanted
}

// NewSource returns the source that a host file holds.
func NewSource(name string, syntax text.Syntax, data []byte) *Source {
	return &Source{Name: name, Syntax: syntax, data: data}
}

// Append adds a line.
func (s *Source) Append(line string) {
	s.data, s.lines, s.code = append(s.data, line+"\n"...), nil, nil
}

// Lines returns the text. Line 1 has index 0.
func (s *Source) Lines() []string {
	if s.lines == nil {
		s.lines = strings.Split(strings.TrimSuffix(text.Clean(s.data), "\n"), "\n")
	}
	return s.lines
}

// Code is Lines, with blanks in place of comments and strings.
func (s *Source) Code() []string {
	if s.code == nil {
		code, _ := s.Syntax.Code(strings.Join(s.Lines(), "\n"))
		s.code = strings.Split(code, "\n")
	}
	return s.code
}

// Definition returns the place at which a file of LISP or LAP defines a function.
func (s *Source) Definition(name string) Place {
	heading := regexp.MustCompile(`(?i)\((DE|DF|DM|DEFPROP|LAP)\s+` + regexp.QuoteMeta(name) + `(\s|\(|$)`)
	for i, line := range s.Code() {
		if s.Syntax == text.LISP && heading.MatchString(line) {
			return Place{s, i + 1}
		}
	}
	return Place{}
}

// A Place is a line of a source. The zero Place is not known.
type Place struct {
	Source *Source
	Line   int
}

// Known reports whether the place is.
func (p Place) Known() bool { return p.Source != nil }

func (p Place) String() string { return fmt.Sprintf("%s:%d", p.Source.Name, p.Line) }

func lineOf(lines []string, n int) string {
	if n < 1 || n > len(lines) {
		return ""
	}
	return lines[n-1]
}

// Text returns the line.
func (p Place) Text() string { return lineOf(p.Source.Lines(), p.Line) }

// Code returns the line, with blanks in place of comments and strings.
func (p Place) Code() string { return lineOf(p.Source.Code(), p.Line) }

// Find looks for a name on the line and the few after it. It returns where that is, and else p and column 0.
func (p Place) Find(name string) (found Place, column int) {
	const linesSearched = 40
	word := regexp.MustCompile(`(?i)(?:^|[^A-Z0-9])(` + regexp.QuoteMeta(name) + `)(?:$|[^A-Z0-9])`)
	for at := p; at.Line < p.Line+linesSearched; at.Line++ {
		if m := word.FindStringSubmatchIndex(at.Code()); m != nil {
			return at, utf8.RuneCountInString(at.Code()[:m[2]]) + 1
		}
	}
	return p, 0
}
