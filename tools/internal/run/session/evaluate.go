package session

import (
	"cmp"
	"errors"
	"strings"

	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/batch"
)

// Evaluate starts a copy of the session's core in a job of its own, and returns what that prints for an expression.
func (s *Session) Evaluate(core *image.Image, expression string) (string, error) {
	const longestRun = 200_000_000 // instructions
	var printed, log strings.Builder
	config := monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(""), &printed), Log: &log, Native: true, MaxInstructions: longestRun,
		Mounts: map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: s.System.Files}}},
	}
	text, forms := s.Language.Evaluate(expression, batch.Source)
	work := &batch.Job{Name: "expression", Source: []byte(text), Decoder: s.Language.Syntax}
	work.Prepare(&config)
	job := monitor.NewJob(config)
	defer job.Close()
	if err := work.Run(job, batch.Step{Name: "LISP", Image: core, Forms: forms}, 0); err != nil {
		first, _, _ := strings.Cut(strings.TrimPrefix(log.String(), "expression:1: "), "\n")
		return "", errors.New(cmp.Or(first, err.Error()))
	}
	return cmp.Or(strings.TrimSpace(printed.String()), "NIL"), nil
}
