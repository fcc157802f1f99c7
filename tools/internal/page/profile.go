package page

import (
	"errors"
	"fmt"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/profile"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
)

// mostProfiled is the number of instructions after which a profile is given as far as it has got.
const mostProfiled = 300_000_000

// profile runs the program again, an instruction at a time, to find the cost of each function. Its changes to files are dropped.
func (r *run) profile(task language.Task) error {
	s := r.session(task)
	images := 1
	if _, direct := r.language.Tasks[task]; !direct {
		images = 2 // the compiler's comes first
	}
	var functions *profile.Functions
	config := r.config(r.terminal, volume.Overlay(r.Disk), func(j *monitor.Job, budget int) cpu.Stop {
		if w := s.Watcher; functions == nil && j.Loads >= images && w.Program() != nil {
			j.CPU.Close() // the interpreter is better at single steps
			functions = profile.NewFunctions(w.Program(), w.Sources)
		}
		if functions == nil {
			return j.CPU.Run(budget)
		}
		return functions.Run(min(budget, stepsAtOnce))
	})
	config.MaxInstructions = mostProfiled
	job, err := perform(s, r.Text, config)
	if functions == nil || errors.Is(err, monitor.ErrInterrupted) {
		return err
	}
	rows := []Event{}
	for _, cost := range functions.Costs() {
		rows = append(rows, Event{"name": cost.Name, "instructions": cost.Instructions, "seconds": seconds(cost.Time)})
	}
	r.done["functions"] = rows
	r.done["cost"] = Event{"instructions": job.CPU.Instructions, "seconds": seconds(job.CPU.Time)}
	switch {
	case job.CPU.Instructions >= mostProfiled:
		return fmt.Errorf("only the first %d million instructions were counted", mostProfiled/1_000_000)
	case errors.Is(err, batch.ErrFailed):
		return nil // a program that fails has costs too
	}
	return err
}
