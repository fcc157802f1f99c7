package bench

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/profile"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/system"
)

var parts = []string{"scanner", "parser", "collector", "io"}

// partOf gives the part that each of these functions, and all that it calls, belongs to.
var partOf = map[string]string{
	"&SCAN-IN-LISP": "scanner", "SCANATOM": "scanner", "*SCAN": "scanner", "*ALL-SMALL": "scanner",
	"MOREF": "collector", "MOREFF": "collector", "GC": "collector",
	"REFILL": "io", "FILFIL": "io", "FILWRD": "io", "FILEND": "io", "FILMID": "io", "NXTFIL": "io", "NEWCHN": "io", "CLOSCH": "io",
	"SCAN": "scanner", "TYI": "io", "INPUT": "io", // the genuine image's
}

// A timer runs the tasks of a language that mark the start and the end of their
// work: ours by calling TIME, and the genuine image's by the console lights.
type timer struct {
	system   *system.System
	language *language.Language
	config   monitor.Config
}

// unreadSource returns the definition of %UNREAD.
func unreadSource() []byte {
	source, _ := system.File("unread.lsp") // it is embedded
	return source
}

// because returns a remark on why a job has failed, if there is more to say than that it has.
func because(err error) string {
	if err == nil || errors.Is(err, batch.ErrFailed) {
		return ""
	}
	return " (" + err.Error() + ")"
}

func (c *Cost) add(start, end Cost) {
	c.Instructions += end.Instructions - start.Instructions
	c.Time += end.Time - start.Time
}

// run adds the cost of one translation. If shares is not nil, it also adds the time of each
// part, and returns how many characters that are not blank were left unread.
func (t timer) run(task language.Task, f File, cost *Cost, shares map[string]float64) (unread int, err error) {
	steps, err := t.system.Steps(system.Request{Task: task, Sources: []system.Input{{Language: t.language, Text: f.Text, File: batch.Source}}})
	if errors.Is(err, system.ErrNoTask) {
		return 0, fmt.Errorf("%s has no translator to time on this system", t.language.Name)
	}
	kit, errKit := system.Kit()
	if err = errors.Join(err, errKit); err != nil {
		return 0, err
	}
	if t.system.Original {
		steps[0].Forms = language.Forms(unreadSource()) + steps[0].Forms
	}
	var messages bytes.Buffer
	config := t.config
	config.Terminal, config.Log = monitor.NewPipe(strings.NewReader(""), io.Discard), &messages
	config.Mounts = map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: t.system.Files}}, "KIT": {volume.Memory(kit)}}
	work := &batch.Job{Name: f.Name, Source: f.Text, Decoder: t.language.Syntax}
	work.Prepare(&config)

	var marks []Cost
	var clock cpu.Addr
	var collecting uint64 // since when
	profiler, next := profile.New(), config.Watch
	profiler.Paused = true
	config.Watch = func(j *monitor.Job, call monitor.Call) {
		next(j, call)
		switch {
		case j.CPU.Where == clock, call.Name == "LIGHTS":
			marks = append(marks, Cost{Instructions: j.CPU.Instructions, Time: j.CPU.Time})
			profiler.Paused = len(marks) != 1
		case t.system.Original && len(marks) == 1 && (call.Name == "RUNTIM" || call.Name == "MSTIME"):
			// The genuine collector has no name, but it reads the clock as it starts and ends.
			if profiler.Paused = !profiler.Paused; profiler.Paused {
				collecting = j.CPU.Time
			} else {
				shares["collector"] += float64(j.CPU.Time - collecting)
			}
		}
	}
	if shares != nil {
		config.Execute = profiler.Execute
	}
	job := monitor.NewJob(config)
	defer job.Close()
	core := steps[0].Image.Core() / image.K
	if t.system.Original {
		core = genuineCore
	}
	if err := work.Start(job, steps[0], core); err != nil {
		return 0, err
	}
	if lisp, err := guest.Inspect(job.CPU); err != nil {
		return 0, err
	} else if lisp.Kernel != nil {
		clock = lisp.Kernel.Time
	}
	if err := work.Finish(job); err != nil || len(marks) < 2 {
		return 0, fmt.Errorf("%s%s could not be translated%s", messages.String(), f.Name, because(err))
	}
	cost.add(marks[0], marks[len(marks)-1])
	if err := cost.identify(t.system, steps[0].Name, core); err != nil || shares == nil {
		return 0, err
	}
	for _, s := range profiler.Samples(job) {
		part := "parser"
		if i := slices.IndexFunc(s.Stack, func(name string) bool { return partOf[name] != "" }); i >= 0 {
			part = partOf[s.Stack[i]]
		}
		shares[part] += float64(s.Time)
	}
	result, err := work.Output()
	if err == nil {
		_, err = fmt.Sscan(string(result), &unread)
	}
	return unread, err
}
