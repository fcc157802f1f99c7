package session

import (
	"errors"
	"slices"
	"strings"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/check"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/system"
)

// A Runner makes a job that has no input and whose output is discarded. It lets prepare adjust the job, and use run it.
type Runner func(prepare func(*monitor.Config), use func(j *monitor.Job, core int) error) error

// Findings are what checking one file has shown.
type Findings struct {
	Problems []explain.Problem
	// Source is the file, and Definitions has the line of each function that it defines.
	Source      *srcmap.Source
	Definitions map[string]int
	// Err is set if the file could not be checked. Log has what the machine then said.
	Err error
	Log string
}

// Check checks each file. One that seems to need some of the others is checked again, after those.
func Check(run Runner, sys *system.System, files []File) []Findings {
	all := make([]Findings, len(files))
	for i, f := range files {
		all[i] = checkAfter(run, sys, nil, f)
		if errors.Is(all[i].Err, monitor.ErrInterrupted) {
			return all[:i+1]
		}
	}
	for i, f := range files {
		var needed []File
		for j, other := range files {
			if _, err := language.Host(f.Language, other.Language); err == nil && i != j && all[i].needs(all[j]) {
				needed = append(needed, other)
			}
		}
		if needed != nil {
			all[i] = all[i].improved(checkAfter(run, sys, needed, f), all)
		}
	}
	return all
}

func isError(p explain.Problem) bool { return !p.Warning }

// improved returns the findings of a second check, unless the other files have only brought errors.
// Files may be separate programs, so it is no fault that two of them define the same name.
func (f Findings) improved(second Findings, all []Findings) Findings {
	if second.Err == nil && (slices.ContainsFunc(f.Problems, isError) || !slices.ContainsFunc(second.Problems, isError)) {
		f = second
	}
	f.Problems = slices.DeleteFunc(f.Problems, func(p explain.Problem) bool {
		return slices.ContainsFunc(all, func(other Findings) bool {
			return other.Source != nil && other.Source.Name != f.Source.Name && other.Definitions[p.Unknown]+other.Definitions[p.Redefined] > 0
		})
	})
	return f
}

// needs reports whether another file, which has no errors, may clear up some problem of this one.
func (f Findings) needs(other Findings) bool {
	if f.Err != nil || other.Err != nil || len(f.Problems) == 0 || slices.ContainsFunc(other.Problems, isError) {
		return false
	}
	for name := range other.Definitions {
		if _, own := f.Definitions[name]; !own && f.Source.Mentions(name) {
			return true
		}
	}
	declares := func(p explain.Problem) bool { return p.Unknown != "" && other.Source.Mentions(p.Unknown) }
	return slices.ContainsFunc(f.Problems, declares)
}

// checkAfter returns the findings of one file, when others have been read before it.
func checkAfter(run Runner, sys *system.System, before []File, f File) (found Findings) {
	s := &Session{System: sys, Language: f.Language, Task: language.Check, Name: f.Name, Before: before}
	found.Err = run(s.Prepare, func(j *monitor.Job, core int) error {
		steps, err := s.Steps(f.Text)
		if err != nil {
			return err
		}
		err = s.Run(j, steps, core)
		if err != nil && (len(s.Watcher.Problems) == 0 || !errors.Is(err, batch.ErrFailed)) {
			found.Log = strings.Join(s.Watcher.Unplaced, "")
			return &namedError{f.Name, err}
		}
		found.Source, found.Problems = s.Source, check.Findings(s.Watcher, s.Source)
		found.Definitions = s.Watcher.Sources.DefinitionsIn(s.Source)
		return nil
	})
	return found
}

type namedError struct {
	name string
	error
}

func (e *namedError) Error() string { return e.name + ": " + e.error.Error() }
func (e *namedError) Unwrap() error { return e.error }
