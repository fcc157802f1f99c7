package session

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/run/system"
)

// CheckDraft checks a file that is being edited. The job has a limit, in case a macro loops.
// Any reason why the file could not be checked is given as a problem, unless the job was interrupted.
func CheckDraft(config monitor.Config, sys *system.System, f File) Findings {
	const leastLimit, limitPerByte = 100_000_000, 5000 // instructions
	config.MaxInstructions = leastLimit + limitPerByte*uint64(len(f.Text))
	run := func(prepare func(*monitor.Config), use func(*monitor.Job, int) error) error {
		prepare(&config)
		job := monitor.NewJob(config)
		defer job.Close()
		return use(job, 0)
	}
	found := checkAfter(run, sys, nil, f)
	if found.Err != nil && !errors.Is(found.Err, monitor.ErrInterrupted) {
		found.Problems, found.Err = append(found.Problems, found.failure()), nil
	}
	return found
}

var lineAndColumn = regexp.MustCompile(`:(\d+):(\d+): (.*)`)

// failure turns the reason why a file could not be checked into a problem.
func (f Findings) failure() explain.Problem {
	p := explain.Problem{Message: strings.TrimSpace(f.Log + f.Err.Error())}
	if errors.Is(f.Err, monitor.ErrLimit) {
		p.Message = "the file takes too long to check: does a macro or a production loop?"
	}
	p.Line = 1
	if m := lineAndColumn.FindStringSubmatch(f.Err.Error()); m != nil { // a character that the machine lacks
		p.Line, _ = strconv.Atoi(m[1])
		p.Column, _ = strconv.Atoi(m[2])
		p.Message = m[3]
	}
	return p
}
