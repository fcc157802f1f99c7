// Package check gathers the findings of "pdp10 check": the translator's errors and the
// compiler's warnings, each with a column and perhaps a hint.
package check

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/lisp16/syntax"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/diagnose/hint"
	"pdp10/tools/internal/diagnose/srcmap"
)

var identifier = regexp.MustCompile(`[A-Za-z]\w*`)

// isFirstDefinition reports whether no line before a position defines a name.
func isFirstDefinition(name string, at srcmap.Position) bool {
	heading := regexp.MustCompile(`(?i)(EXPR|MACRO|LET)\s+` + regexp.QuoteMeta(name) + `\s*\(`)
	code := at.Source.Code()
	return len(heading.FindAllString(strings.Join(code[:min(at.Line, len(code))], "\n"), 2)) < 2
}

// Findings returns the problems of a source that a watched job has checked, in the order of the text.
func Findings(w *explain.Watcher, source *srcmap.Source) []explain.Problem {
	found := slices.Clone(w.Problems)
	code := strings.Join(source.Code(), "\n")
	if !source.HasCapitals() {
		code = strings.ToUpper(code)
	}
	for i, p := range found {
		name, redefined := strings.CutSuffix(p.Message, " IS REDEFINED")
		if redefined && isFirstDefinition(name, p.Position) {
			found[i].Redefined = name
			found[i].Hint = name + " is built in, and every call now goes to this definition; if that is not meant, choose another name"
		}
	}
	hasErrors := slices.ContainsFunc(found, func(p explain.Problem) bool { return !p.Warning })
	found = append(found, compilerWarnings(w, source, identifier.FindAllString(code, -1))...)
	if source.Language.Syntax == syntax.MLISP && !hasErrors {
		for _, at := range hint.OpenComments(source) {
			found = append(found, explain.Problem{Position: at, Column: strings.IndexByte(at.Text(), '%') + 1, Warning: true,
				Message: "THIS COMMENT RUNS ON TO THE NEXT %", Hint: "end it with % on this line"})
		}
	}
	found = slices.DeleteFunc(found, func(p explain.Problem) bool { return p.Source != source })
	slices.SortStableFunc(found, func(a, b explain.Problem) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	// A warning that has turned out to be an error is given only as that.
	return slices.CompactFunc(found, func(a, b explain.Problem) bool {
		return a.Line == b.Line && max(a.Column, 1) == max(b.Column, 1) && a.Message == b.Message
	})
}

// compilerWarnings gives each warning a column and a hint. The words are the identifiers of the source.
func compilerWarnings(w *explain.Watcher, source *srcmap.Source, words []string) (found []explain.Problem) {
	if len(w.Sources.Warnings) == 0 {
		return nil
	}
	counts, suspect := map[string]int{}, map[string]bool{}
	for _, word := range words {
		counts[word]++
	}
	for _, warning := range w.Sources.Warnings {
		suspect[warning.Subject] = warning.Undefined || warning.Free
	}
	slices.Sort(words)
	words = slices.DeleteFunc(slices.Compact(words), func(word string) bool { return suspect[word] })
	functions := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !w.Sources.Defined(word) })
	functions = append(functions, hint.Functions(w.Program())...)
	for _, warning := range w.Sources.Warnings {
		at := cmp.Or(warning.Position, firstMention(source, warning.Subject))
		if !at.Known() || warning.Subject != "" && !w.Sources.IsUsers(warning.Subject) {
			continue
		}
		p := explain.Problem{Warning: true, Message: warning.Text}
		if warning.Free || warning.Undefined {
			p.Unknown = warning.Subject
		}
		p.Position, p.Column = at.Find(warning.Subject)
		p.Hint = hint.ForName(warning.Subject, p.Position)
		if p.Hint == "" && warning.Undefined {
			p.Hint = hint.DidYouMean(warning.Subject, functions)
		} else if p.Hint == "" && warning.Free && counts[warning.Subject] == 1 {
			p.Hint = hint.DidYouMean(warning.Subject, words)
		}
		found = append(found, p)
	}
	return found
}

// firstMention finds an atom at the top level, which has no position of its own.
func firstMention(source *srcmap.Source, name string) srcmap.Position {
	i := slices.IndexFunc(source.Code(), func(line string) bool { return strings.Contains(line, name) })
	if i < 0 {
		return srcmap.Position{}
	}
	return srcmap.Position{Source: source, Line: i + 1}
}

// Format returns "file:line:column: kind: text", and a second line for any hint.
func Format(p explain.Problem) string {
	kind := "error"
	if p.Warning {
		kind = "warning"
	}
	at := fmt.Sprintf("%v:%d: ", p.Position, max(p.Column, 1))
	if p.Hint == "" {
		return at + kind + ": " + p.Message
	}
	return at + kind + ": " + p.Message + "\n" + at + "hint: " + p.Hint
}
