package page

import (
	"regexp"
	"strconv"
	"strings"

	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

// check finds what "pdp10 check" would, and the functions that the program defines.
func (r *run) check() error {
	config := r.config(r.terminal, r.Disk, atFullSpeed)
	found := session.CheckDraft(config, system.Reconstructed, session.File{Name: r.Name, Language: r.language, Text: []byte(r.Text)})
	r.done["problems"], r.done["definitions"] = problemsOf(found.Problems, found.Source), found.Definitions
	return found.Err
}

// problemsOf returns the problems that are in one source.
func problemsOf(all []explain.Problem, source *srcmap.Source) (problems []Event) {
	for _, p := range all {
		if p.Source == source {
			problems = append(problems, Event{"line": p.Line, "column": p.Column, "warning": p.Warning, "message": p.Message, "hint": p.Hint})
		}
	}
	return problems
}

var placed = regexp.MustCompile(`^:(\d+)(?::(\d+))?: (WARNING: )?(.*)`)

// problemsIn finds the messages that start with a line of the named source.
func problemsIn(log, name string) []Event {
	var problems []explain.Problem
	for message := range strings.Lines(log) {
		rest, ours := strings.CutPrefix(message, name)
		if m := placed.FindStringSubmatch(rest); ours && m != nil {
			p := explain.Problem{Warning: m[3] != "", Message: m[4]}
			p.Line, _ = strconv.Atoi(m[1])
			p.Column, _ = strconv.Atoi(m[2]) // it may be missing
			problems = append(problems, p)
		}
	}
	return problemsOf(problems, nil)
}
