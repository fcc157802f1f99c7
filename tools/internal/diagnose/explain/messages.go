package explain

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"pdp10/tools/internal/diagnose/hint"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
)

// This file passes on what the translators and the compiler write in the log. lisp16/kernel/debug.mac declares the format.

// SourceDevice is the device on which a job has the sources that the host has named.
const SourceDevice = "SRC"

type messages struct {
	recent   []string        // the last three lines
	warning  *srcmap.Warning // the compiler's, if the next line is its text
	lastHint string
}

var (
	positioned = regexp.MustCompile(`^(\w{1,6}):(\d+): (WARNING: )?(.*)`)
	arrow      = regexp.MustCompile(`^\s*[↑^]\n$`)
)

// problemIn returns the problem that a line of the log states. Its position is unknown if the line states none.
func (w *Watcher) problemIn(line string) Problem {
	m := positioned.FindStringSubmatch(line)
	if m == nil {
		return Problem{}
	}
	number, _ := strconv.Atoi(m[2]) // one that is too large gives the largest int
	number = max(number, 1)         // an empty file has line 0
	at := srcmap.Position{Source: w.Sources.Added(guest.FileOn(SourceDevice, m[1])), Line: number}
	return Problem{Position: at, Warning: m[3] != "", Message: m[4]}
}

// pass writes a line of the log, with the host's name for its file.
func (w *Watcher) pass(line string) {
	if w.warning != nil {
		w.passWarning(line)
		return
	}
	w.recent = append(w.recent[max(len(w.recent)-2, 0):], line)
	if p := w.problemIn(line); p.Known() {
		w.Problems = append(w.Problems, p)
		line = p.Position.String() + ":" + strings.SplitN(line, ":", 3)[2]
	} else if w.Quiet {
		w.Unplaced = append(w.Unplaced, line)
	}
	w.say(line)
	if len(w.recent) == 3 && arrow.MatchString(line) {
		w.addSyntaxHint(w.recent[0], len([]rune(line))-1)
	}
}

// passWarning puts a position before a warning of the compiler.
func (w *Watcher) passWarning(line string) {
	warning := w.warning
	w.warning = nil
	if warning.Known() && !w.Quiet {
		at, column := warning.Find(warning.Subject)
		w.Problems = append(w.Problems, Problem{Position: at, Column: column, Warning: true, Message: warning.Text})
		line = fmt.Sprintf("%v: %s", at, line)
	}
	w.say(line)
}

// addSyntaxHint follows a syntax error, whose arrow is at a column. In a file, a hint is not repeated.
func (w *Watcher) addSyntaxHint(message string, column int) {
	p, typed := &Problem{Message: strings.TrimSpace(message)}, w.Sources.Added(guest.File{})
	switch {
	case w.problemIn(message).Known():
		p = &w.Problems[len(w.Problems)-1]
	case typed != nil:
		p.Position = srcmap.Position{Source: typed, Line: len(typed.Lines())}
	default:
		return
	}
	p.Column, p.Hint = column, hint.ForSyntax(p.Position, p.Message)
	if p.Hint != "" && (p.Hint != w.lastHint || p.Source == typed) {
		w.lastHint = p.Hint
		w.say("hint: " + p.Hint + "\n")
	}
}
