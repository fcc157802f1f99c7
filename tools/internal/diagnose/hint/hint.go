// Package hint suggests what a user may have meant by an unknown name or a syntax error.
package hint

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// DidYouMean returns a hint that names the first of the names which are most like name, or "" if none is near.
func DidYouMean(name string, names []string) string {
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

// Functions returns the names that a user may call: the interpreted ones first, and in each group the newest first.
func Functions(lisp *guest.Program) []string {
	var interpreted, others []string
	atoms := lisp.Atoms()
	for _, name := range publicNames(lisp) {
		if _, kind := lisp.Definition(atoms[name]); strings.HasSuffix(kind, "EXPR") {
			interpreted = append(interpreted, name)
		} else if kind != "" {
			others = append(others, name)
		}
	}
	return append(interpreted, others...)
}

// Variables returns the names that have a value and that a user may use, the newest first.
func Variables(lisp *guest.Program) []string {
	atoms := lisp.Atoms()
	return slices.DeleteFunc(publicNames(lisp), func(name string) bool {
		_, bound := lisp.Value(atoms[name])
		return !bound
	})
}

func publicNames(lisp *guest.Program) (names []string) {
	atoms := lisp.Atoms()
	for name := range atoms {
		if !language.IsMarked(name) && !language.IsProduction(name) {
			names = append(names, name)
		}
	}
	slices.SortFunc(names, func(a, b string) int { return cmp.Compare(atoms[b], atoms[a]) })
	return names
}

const (
	assignmentHint = "for :=, write ← or _"
	unequalHint    = "for !=, write ≠ or NEQUAL"
)

// modernLISP has a hint for each function of later LISPs that a newcomer is likely to try.
var modernLISP = map[string]string{
	"DEFUN":    "for DEFUN, write DE: (DE NAME (X) ...)",
	"DEFINE":   "for DEFINE, write DE: (DE NAME (X) ...)",
	"DEFMACRO": "for DEFMACRO, write DM",
	"DEFVAR":   "for DEFVAR, write SETQ",
	"SETF":     "for SETF, write SETQ",
	"IF":       "for IF, write (COND (test then) (T else))",
	"LET":      "for LET, write ((LAMBDA (X) ...) value)",
	"+":        "for +, write PLUS",
	"-":        "for -, write DIFFERENCE",
	"*":        "for *, write TIMES",
	"<":        "for <, write LESSP",
	">":        "for >, write GREATERP",
	"=":        "for =, write EQUAL",
}

// IsModernLISP reports whether ForName has a hint for a function of later LISPs.
func IsModernLISP(name string) bool { return modernLISP[name] != "" }

// ForName returns a hint for an unknown name that shows a habit from a later language, or "".
func ForName(name string, at srcmap.Position) string {
	l := at.Source.Language
	switch upper := strings.ToUpper(name); {
	case l == language.LISP && strings.HasPrefix(name, "'"):
		return "for 'X, write @X or (QUOTE X)"
	case l == language.LISP && strings.Contains(name, ";"):
		return "a comment starts with ~, not with ;"
	case l == language.LISP:
		return modernLISP[upper]
	case strings.HasSuffix(name, ":") && strings.Contains(at.Code(), ":=") && l.Assignment != ":=":
		return assignmentHint
	case strings.HasSuffix(name, "!") && strings.Contains(at.Code(), "!="):
		return unequalHint
	case name != upper && keywords.FindString(name) == name:
		return caseHint(name)
	}
	return ""
}

func caseHint(word string) string {
	return fmt.Sprintf("for %s, write %s: keywords are in capitals, unless nothing else is", word, strings.ToUpper(word))
}

var keywords = regexp.MustCompile(
	`(?i)\b(BEGIN|END|IF|THEN|ELSE|ALSO|FOR|WHILE|UNTIL|DO|COLLECT|NEW|SPECIAL|F?EXPR|LAMBDA|RETURN|PRINT)\b`)
