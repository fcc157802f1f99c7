package language

import (
	"regexp"
	"strings"

	"pdp10/monitor/text"
)

// What a translator writes is LISP, but it needs the image of its language, and
// someone to start it. MLISP's is known by its form: it defines RESTART and never
// calls it. The others are given a first line that names the language.

const markStart = "~ Translated from "

// Marked returns a translation as it is to be stored.
func (l *Language) Marked(translation []byte) []byte {
	if l == MLISP || l == LISP {
		return translation
	}
	return append([]byte(markStart+l.Name+"\n"), translation...)
}

var (
	definesRestart = regexp.MustCompile(`(?m)^\((DEFPROP|LAP) RESTART\s`)
	callsRestart   = regexp.MustCompile(`\(\s*RESTART\s*\)`)
	byGenuine      = regexp.MustCompile(`(?m)^\((DEFPROP RESTART|LAP RESTART SUBR\)) $`)
	loopOf1969     = regexp.MustCompile(`:(FOR(DO|LIST|LOOP)|WHILE(DO|LIST)|[DL]UNTIL)\b`)
)

// Origin returns the language that a file of LISP was translated from, if it was.
func Origin(source []byte) (l *Language, translated bool) {
	s, name := text.Clean(source), ""
	first, _, _ := strings.Cut(s, "\n")
	if marked, ok := strings.CutPrefix(first, markStart); ok {
		name = strings.TrimSpace(marked)
	} else if !definesRestart.MatchString(s) || callsRestart.MatchString(s) {
		return l, false
	} else if loopOf1969.MatchString(s) {
		name = MLISP69.Name
	}
	l, err := Find(name, "")
	return l, err == nil
}

// Unmarked returns a translation without its mark, but with the line that that was on.
func Unmarked(source []byte) []byte {
	if clean := text.Clean(source); strings.HasPrefix(clean, markStart) {
		_, rest, _ := strings.Cut(clean, "\n")
		return []byte("\n" + rest)
	}
	return source
}

// ByGenuine reports whether the genuine MLISP wrote a translation. Its PRINT ends each line with a blank.
func ByGenuine(source []byte) bool { return byGenuine.MatchString(text.Clean(source)) }
