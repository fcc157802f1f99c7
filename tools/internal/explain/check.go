package explain

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/monitor/text"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/places"
)

var (
	names       = regexp.MustCompile(`[A-Za-z]\w*`)
	ownLanguage = regexp.MustCompile(`\bLET\s+PROGRAM\b`)
)

// Findings returns the Problems and the compiler's warnings of a job that has checked a source, in order.
func (w *Watcher) Findings(lisp *inspect.Program) []Problem {
	found, main := slices.Clone(w.Problems), w.Places.Files["TEXT"]
	code := strings.Join(main.Code(), "\n")
	if !hasCapitals(main) {
		code = strings.ToUpper(code)
	}
	if ownLanguage.MatchString(code) && len(found) > 0 {
		return []Problem{{Place: found[len(found)-1].Place, Warning: true, Message: "THE FILE REPLACES PROGRAM, AND CANNOT BE READ FURTHER WITHOUT BEING RUN"}}
	}
	words := names.FindAllString(code, -1)
	counts := map[string]int{}
	for _, word := range words {
		counts[word]++
	}
	functions, unknown := slices.Concat(w.Places.Functions, Known(lisp, true)), map[string]bool{}
	for _, warning := range w.Places.Warnings {
		unknown[warning.Subject] = strings.Contains(warning.Text, " UNDE")
	}
	slices.Sort(words)
	words = slices.DeleteFunc(slices.Compact(words), func(word string) bool { return unknown[word] })
	for _, warning := range w.Places.Warnings {
		for line := 1; !warning.Known() && line <= len(main.Lines()); line++ { // an atom at the top level
			if strings.Contains(main.Code()[line-1], warning.Subject) {
				warning.Place = places.Place{Source: main, Line: line}
			}
		}
		if !warning.Known() || inspect.IsInternal(warning.Subject) && nameHint(warning.Subject, warning.Place) == "" {
			continue
		}
		if regexp.MustCompile(`ARRAY\W+` + regexp.QuoteMeta(warning.Subject) + `\b`).MatchString(code) {
			continue // it is made as the program runs
		}
		p := Problem{Warning: true, Message: warning.Text}
		p.Place, p.Column = warning.Find(warning.Subject)
		if p.Hint = nameHint(warning.Subject, p.Place); p.Hint == "" && strings.HasSuffix(p.Message, "UNDEFINED FUNCTION") {
			p.Hint = didYouMean(warning.Subject, functions)
		} else if p.Hint == "" && unknown[warning.Subject] && counts[warning.Subject] == 1 {
			p.Hint = didYouMean(warning.Subject, words)
		}
		found = append(found, p)
	}
	for _, at := range openComments(main) {
		if main.Syntax == text.MLISP && !slices.ContainsFunc(found, func(p Problem) bool { return !p.Warning }) {
			found = append(found, Problem{Place: at, Column: strings.IndexByte(at.Text(), '%') + 1, Warning: true,
				Message: "THIS COMMENT RUNS ON TO THE NEXT %", Hint: "end it with % on this line"})
		}
	}
	slices.SortStableFunc(found, func(a, b Problem) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return slices.Compact(found)
}

// String returns "file:line:column: text", and a line for any hint.
func (p Problem) String() string {
	kind := "error"
	if p.Warning {
		kind = "warning"
	}
	at := fmt.Sprintf("%v:%d: ", p.Place, max(p.Column, 1))
	if p.Hint == "" {
		return at + kind + ": " + p.Message
	}
	return at + kind + ": " + p.Message + "\n" + at + "hint: " + p.Hint
}
