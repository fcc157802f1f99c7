package explain

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"pdp10/monitor/text"
	"pdp10/tools/internal/places"
)

// didYouMean returns a hint of the first of the names that are most like name, or "" if none is near.
func didYouMean(name string, names []string) string {
	best, limit := "", max(len(name)/3, 1)+1
	letters := func(s string) string { return string(slices.Sorted(slices.Values([]rune(s)))) }
	for _, other := range names {
		distance := levenshtein.ComputeDistance(strings.ToUpper(name), strings.ToUpper(other))
		if distance == 2 && letters(name) == letters(other) { // two letters have changed places
			distance = 1
		}
		if other != name && distance < min(limit, len(name)) {
			best, limit = other, distance
		}
	}
	if best == "" {
		return ""
	}
	return "did you mean " + best + "?"
}

const (
	assignmentHint = "for :=, write ← or _"
	unequalHint    = "for !=, write ≠ or NEQUAL"
)

var modernLISP = map[string]string{
	"DEFUN": "for DEFUN, write DE: (DE NAME (X) ...)", "DEFINE": "for DEFINE, write DE: (DE NAME (X) ...)", "DEFMACRO": "for DEFMACRO, write DM",
	"DEFVAR": "for DEFVAR, write SETQ", "SETF": "for SETF, write SETQ", "IF": "for IF, write (COND (test then) (T else))",
	"LET": "for LET, write ((LAMBDA (X) ...) value)",
	"+":   "for +, write PLUS", "-": "for -, write DIFFERENCE", "*": "for *, write TIMES",
	"<": "for <, write LESSP", ">": "for >, write GREATERP", "=": "for =, write EQUAL",
}

// nameHint returns a hint for an unknown name that shows a modern habit, or "".
func nameHint(name string, at places.Place) string {
	switch upper := strings.ToUpper(name); {
	case at.Source.Syntax == text.LISP && strings.HasPrefix(name, "'"):
		return "for 'X, write @X or (QUOTE X)"
	case at.Source.Syntax == text.LISP && strings.Contains(name, ";"):
		return "a comment starts with ~, not with ;"
	case at.Source.Syntax == text.LISP:
		return modernLISP[upper]
	case strings.HasSuffix(name, ":") && strings.Contains(at.Code(), ":="):
		return assignmentHint
	case strings.HasSuffix(name, "!") && strings.Contains(at.Code(), "!="):
		return unequalHint
	case name != upper && keywords.MatchString(name):
		return caseHint(name)
	}
	return ""
}

func caseHint(word string) string {
	return fmt.Sprintf("for %s, write %s: keywords are in capitals, unless nothing else is", word, strings.ToUpper(word))
}

var keywords = regexp.MustCompile(`(?i)\b(BEGIN|END|IF|THEN|ELSE|ALSO|FOR|WHILE|UNTIL|DO|COLLECT|NEW|SPECIAL|F?EXPR|LAMBDA|RETURN|PRINT)\b`)

// An operand ends before a comparison; after the bracket of a list comes none.
const operandEnd = `[\w)\]]\s*`

var modernSigns = []struct {
	pattern *regexp.Regexp
	hint    string
}{
	{regexp.MustCompile(`:=`), assignmentHint},
	{regexp.MustCompile(`!=`), unequalHint},
	{regexp.MustCompile(`==`), "for ==, write = or EQ"},
	{regexp.MustCompile(`<=`), "for <=, write ≤ or LEQUAL"},
	{regexp.MustCompile(`>=`), "for >=, write ≥ or GEQUAL"},
	{regexp.MustCompile(operandEnd + `<>\s*\w`), "for <>, write ≠ or NEQUAL"},
	{regexp.MustCompile(`&&`), "for &&, write & or AND"},
	{regexp.MustCompile(`\|\|`), "for ||, write | or OR"},
}

// syntaxHint returns a hint for a syntax error, or "".
func syntaxHint(at places.Place, message string) string {
	if at.Source.Syntax != text.MLISP {
		return ""
	}
	if hint := commentHint(at); hint != "" {
		return hint
	}
	code := at.Code()
	for _, sign := range modernSigns {
		if sign.pattern.MatchString(code) {
			return sign.hint
		}
	}
	for line := at.Line; line > 0 && hasCapitals(at.Source); line-- {
		for _, word := range keywords.FindAllString(places.Place{Source: at.Source, Line: line}.Code(), -1) {
			if word != strings.ToUpper(word) {
				return caseHint(word)
			}
		}
	}
	switch opened, closed := strings.Count(code, "<"), strings.Count(code, ">"); {
	case strings.HasSuffix(message, "FOUND <"), opened > closed && !strings.HasSuffix(message, "END OF THE FILE"):
		return "for <, write LESSP: < and > make a list"
	case strings.HasSuffix(message, "FOUND >"), closed > opened:
		return "for >, write GREATERP: < and > make a list"
	case strings.Contains(message, "_EOF_"):
		return "a program ends with _EOF_"
	case strings.HasSuffix(message, "THE END OF THE FILE"), strings.Contains(message, "THE . THAT ENDS"), strings.HasSuffix(message, "END, FOUND ."):
		return `each BEGIN needs an END, and a program ends with "END." (note the period)`
	}
	return ""
}

func commentHint(at places.Place) string {
	if open := openComments(at.Source); len(open) > 0 && open[0].Line <= at.Line {
		return fmt.Sprintf("end the comment on line %d with %%: it runs on to the next %%", open[0].Line)
	}
	return ""
}

func hasCapitals(s *places.Source) bool {
	return slices.ContainsFunc(s.Code(), func(line string) bool { return line != strings.ToLower(line) })
}

// openComments returns the comments that seem meant to end with their lines. Such a
// one has no end, or ends at a percent sign that has more words after it.
func openComments(s *places.Source) (open []places.Place) {
	all := strings.Join(s.Lines(), "\n")
	runes, line, counted := []rune(all), 1, 0
	_, comments := s.Syntax.Code(all)
	for _, c := range comments {
		line, counted = line+strings.Count(string(runes[counted:c[0]]), "\n"), c[0]
		after, _, _ := strings.Cut(string(runes[c[1]+1:min(c[1]+200, len(runes))]), "\n")
		long, closed := slices.Contains(runes[c[0]:c[1]], '\n'), c[1] > c[0] && runes[c[1]] == '%'
		if runes[c[0]] == '%' && (!closed || long && prose.MatchString(after)) {
			open = append(open, places.Place{Source: s, Line: line})
		}
	}
	return open
}

var prose = regexp.MustCompile(`^%*\s*\w[^;]*$`)
