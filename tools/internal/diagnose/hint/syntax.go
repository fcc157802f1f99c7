package hint

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/lisp16/syntax"
	"pdp10/monitor/text"
	"pdp10/tools/internal/diagnose/srcmap"
)

// operandEnd matches what precedes a comparison. The bracket that opens a list follows no operand.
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

// ForSyntax returns a hint for a syntax error in one of the MLISPs, or "".
func ForSyntax(at srcmap.Position, message string) string {
	l := at.Source.Language
	if l.Syntax != syntax.MLISP {
		return ""
	}
	if hint := cmp.Or(ForComment(at), forDialect(at)); hint != "" {
		return hint
	}
	code := at.Code()
	for _, sign := range modernSigns {
		if found := sign.pattern.FindString(code); found != "" && found != l.Assignment {
			return sign.hint
		}
	}
	if word := smallKeyword(at); word != "" {
		return caseHint(word)
	}
	if name := earlyPrefix(at); name != "" {
		return fmt.Sprintf("%s is a prefix only after its definition: define it first, or write %[1]s(...)", name)
	}
	if word := afterSemicolon(at, message); word != "" {
		return fmt.Sprintf("remove the semicolon before %s: it has ended the statement", word)
	}
	opened, closed := strings.Count(code, "<"), strings.Count(code, ">")
	atEnd := strings.HasSuffix(message, "THE END OF THE FILE")
	switch {
	case strings.HasSuffix(message, "FOUND <"), opened > closed && !atEnd:
		return "for <, write LESSP: < and > make a list"
	case strings.HasSuffix(message, "FOUND >"), closed > opened:
		return "for >, write GREATERP: < and > make a list"
	case strings.Contains(message, "_EOF_"):
		return "a program ends with _EOF_"
	case atEnd, strings.Contains(message, "THE . THAT ENDS"), strings.HasSuffix(message, "END, FOUND ."):
		return `each BEGIN needs an END, and a program ends with "END." (note the period)`
	}
	return ""
}

var (
	irvineKeyword = regexp.MustCompile(`(?i)\b(DO|COLLECT|UNTIL|WHILE|THEN|ELSE):(\s|$)`)
	// earlySigns matches what only the earlier MLISP2 has, or what a program for it is likely to have.
	earlySigns = regexp.MustCompile("\\{NIL\\}|\\?!SCANVAL|\\)\\s*(EXPRESSION|IDEXP)\\s*=|IN WHICH CASE|<EXPR>|≡\\(|`[0-7]")
)

// forDialect returns a hint if the source seems to be in another edition of its language.
func forDialect(at srcmap.Position) string {
	source := strings.Join(at.Source.Code(), "\n")
	switch {
	case irvineKeyword.MatchString(source):
		return "with a colon after its keywords, this seems to be the MLISP of UC Irvine, of about 1980: pdp10 does not have that dialect"
	case at.Source.Language.Name == "mlisp2" && earlySigns.MatchString(source):
		return "if this is in the edition of MLISP2 before its manual, try --lang mlisp2-early"
	}
	return ""
}

var (
	unaryHeading = regexp.MustCompile(`\bEXPR\s+(\w+)\s*\(\s*\w+\s*\)`)
	continuation = regexp.MustCompile(`;\s*(ELSE|ALSO|THEN|UNTIL)\b`)
)

// earlyPrefix returns a function that the line uses as a prefix, though it is defined further on.
func earlyPrefix(at srcmap.Position) string {
	code := at.Source.Code()
	later := strings.ToUpper(strings.Join(code[min(at.Line, len(code)):], "\n"))
	for _, m := range unaryHeading.FindAllStringSubmatch(later, -1) {
		if strings.Contains(strings.ToUpper(at.Code()), m[1]) && regexp.MustCompile(`(?i)\b`+m[1]+`\s+[\w'"<]`).MatchString(at.Code()) {
			return m[1]
		}
	}
	return ""
}

// afterSemicolon returns the keyword of the line that cannot follow the semicolon before it.
func afterSemicolon(at srcmap.Position, message string) string {
	const linesSearched = 10
	code := at.Source.Code()
	last := min(at.Line, len(code))
	all := continuation.FindAllStringSubmatch(strings.ToUpper(strings.Join(code[max(last-linesSearched, 0):last], "\n")), -1)
	if len(all) == 0 {
		return ""
	}
	word := all[len(all)-1][1]
	if strings.HasSuffix(message, "FOUND "+word) || strings.HasPrefix(message, "MISSING") && strings.Contains(strings.ToUpper(at.Code()), word) {
		return word
	}
	return ""
}

// smallKeyword returns the nearest keyword, at or before a position, that should be in capitals and is not.
func smallKeyword(at srcmap.Position) string {
	if !at.Source.HasCapitals() {
		return ""
	}
	for at.Line = min(at.Line, len(at.Source.Lines())); at.Line > 0; at.Line-- {
		for _, word := range keywords.FindAllString(at.Code(), -1) {
			if word != strings.ToUpper(word) {
				return word
			}
		}
	}
	return ""
}

// ForComment returns a hint if a comment before a position seems to have swallowed some code.
func ForComment(at srcmap.Position) string {
	if open := OpenComments(at.Source); len(open) > 0 && open[0].Line <= at.Line {
		return fmt.Sprintf("end the comment on line %d with %%: it runs on to the next %%", open[0].Line)
	}
	return ""
}

var prose = regexp.MustCompile(`^%*\s*\w[^;]*$`)

// OpenComments returns the comments that seem meant to end with their lines.
// Such a comment has no end, or ends at a percent sign that has more words after it.
func OpenComments(s *srcmap.Source) (open []srcmap.Position) {
	all := strings.Join(s.Lines(), "\n")
	runes, line, counted := []rune(all), 1, 0
	_, comments := text.Code(s.Language.Syntax, all)
	for _, c := range comments {
		first, last := c[0], c[1]
		line, counted = line+strings.Count(string(runes[counted:first]), "\n"), first
		after, _, _ := strings.Cut(string(runes[last+1:min(last+200, len(runes))]), "\n")
		long, closed := slices.Contains(runes[first:last], '\n'), last > first && runes[last] == '%'
		if runes[first] == '%' && (!closed || long && prose.MatchString(after)) {
			open = append(open, srcmap.Position{Source: s, Line: line})
		}
	}
	return open
}

var escaped = regexp.MustCompile(`/.`)

// ForUnclosedList returns a hint that says where the outermost unclosed list of a LISP source starts, or "".
func ForUnclosedList(s *srcmap.Source) string {
	var open []rune
	start := 0
	for i, line := range s.Code() {
		for _, r := range escaped.ReplaceAllString(line, "") {
			switch {
			case r == '(' || r == '[':
				if len(open) == 0 {
					start = i + 1
				}
				open = append(open, r)
			case r == ')' && len(open) > 0:
				open = open[:len(open)-1]
			case r == ']': // it closes every list back to a bracket
				open = open[:max(strings.LastIndexByte(string(open), '['), 0)]
			}
		}
	}
	if len(open) == 0 {
		return ""
	}
	return fmt.Sprintf("the list that starts on line %d is not closed", start)
}
