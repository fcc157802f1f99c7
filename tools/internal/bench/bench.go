// Package bench times a translator in KA10 time, and sets the result beside what AIM-135 claims.
package bench

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/batch"
	"pdp10/tools/internal/inspect"
	"pdp10/tools/internal/profile"
	"pdp10/tools/internal/system"
)

// A File is a program to translate.
type File struct {
	Name string
	Text []byte
}

// A Cost is what translation took.
type Cost struct {
	Instructions   uint64  `json:"instructions"`
	Time           uint64  `json:"ka10_ns"`
	LinesPerMinute float64 `json:"lines_per_minute"`
}

// A Comparison is the cost of a slower way, and how many times the usual way's that is.
type Comparison struct {
	Cost
	InInstructions float64 `json:"ratio_instructions"`
	InTime         float64 `json:"ratio_time"`
	Claim          float64 `json:"manual_ratio"`
}

// A Report is the result for some files. Blank lines count in none of its rates.
type Report struct {
	Files      []string `json:"files"`
	Lines      int      `json:"lines"`
	BlankLines int      `json:"blank_lines"`
	Characters int      `json:"characters"`
	Cost
	Shares      map[string]float64 `json:"shares"`
	LispScanner *Comparison        `json:"lisp_scanner,omitempty"`
	Interpreted *Comparison        `json:"interpreted,omitempty"`
}

var parts = []string{"scanner", "parser", "collector", "io"}

// partOf gives the part that each of these functions, and all that it calls, belongs to.
var partOf = map[string]string{
	"&SCAN-IN-LISP": "scanner", "SCANATOM": "scanner", "*SCAN": "scanner", "*ALL-SMALL": "scanner",
	"MOREF": "collector", "MOREFF": "collector", "GC": "collector",
	"REFILL": "io", "FILFIL": "io", "FILWRD": "io", "FILEND": "io", "FILMID": "io", "NXTFIL": "io", "NEWCHN": "io", "CLOSCH": "io",
}

// What makes the translator slower, done before the clock starts.
const (
	useLispScanner = `(SETQ &MACHINE NIL)`
	useInterpreter = `(SETQ IBASE 8.) (*EACH-FORM @(KIT: MLISP) @(LAMBDA (F) (EVAL (*MACROEXPAND-DEFINITION F))))
		(SETQ &MACHINE T) (DE &REDEFINING NIL NIL) (GC)`
)

// Measure translates each file in a fresh image with its own size of core.
// The configuration must have SYS:.
func Measure(language system.Language, files []File, config monitor.Config) (*Report, error) {
	r := &Report{Shares: map[string]float64{}}
	if language.Name == "mlisp" {
		r.LispScanner, r.Interpreted = &Comparison{Claim: 3}, &Comparison{Claim: 10}
	}
	for _, f := range files {
		r.count(f)
		profiler := profile.New()
		err := run(language.Read, "", f, config, &r.Cost, profiler, r.Shares)
		if err == nil && r.LispScanner != nil {
			err = run(language.Read, useLispScanner, f, config, &r.LispScanner.Cost, nil, nil)
		}
		if err == nil && r.Interpreted != nil {
			err = run(system.Task{Image: "mlispc", Forms: language.Read.Forms}, useInterpreter, f, config, &r.Interpreted.Cost, nil, nil)
		}
		if err != nil {
			return nil, err
		}
	}
	r.rate(&r.Cost)
	for _, part := range parts {
		r.Shares[part] /= float64(r.Time)
	}
	for _, c := range []*Comparison{r.LispScanner, r.Interpreted} {
		if c != nil {
			r.rate(&c.Cost)
			c.InInstructions, c.InTime = float64(c.Instructions)/float64(r.Instructions), float64(c.Time)/float64(r.Time)
		}
	}
	return r, nil
}

func (r *Report) rate(c *Cost) { c.LinesPerMinute = float64(r.Lines) * 60e9 / float64(c.Time) }

func (r *Report) count(f File) {
	r.Files = append(r.Files, f.Name)
	for line := range strings.Lines(text.Clean(f.Text)) {
		if line = strings.TrimSpace(line); line == "" {
			r.BlankLines++
		} else {
			r.Lines, r.Characters = r.Lines+1, r.Characters+len([]rune(line))
		}
	}
}

// run adds the cost of one translation: all from one call of LISP's TIME to the next.
func run(task system.Task, setUp string, f File, config monitor.Config, cost *Cost, profiler *profile.Profiler, shares map[string]float64) error {
	im, err := system.Image(task.Image)
	if err != nil {
		return err
	}
	kit, err := system.Kit()
	if err != nil {
		return err
	}
	var messages bytes.Buffer
	config.Terminal, config.Log = monitor.NewPipe(strings.NewReader(""), io.Discard), &messages
	config.Mounts = map[string][]volume.Volume{"SYS": config.Mounts["SYS"], "KIT": {volume.Memory(kit)}}
	work := &batch.Job{Forms: setUp + "(TIME)" + task.Forms + "(TIME)", Name: f.Name, Source: f.Text}
	work.Prepare(&config)

	var clock cpu.Addr
	var marks []Cost
	config.Execute = func(j *monitor.Job, budget int) (stop cpu.Stop) {
		if clock == 0 {
			clock = inspect.Look(j).Label("TIMEAT")
		}
		if profiler != nil {
			profiler.Paused = len(marks) != 1
			stop = profiler.Execute(j, budget)
		} else {
			stop = j.CPU.Run(budget)
		}
		if stop == cpu.MonitorCall && j.CPU.Where == clock {
			marks = append(marks, Cost{Instructions: j.CPU.Instructions, Time: j.CPU.Time})
		}
		return stop
	}
	job := monitor.NewJob(config)
	defer job.Close()
	if err := work.Run(job, task.Image, im, im.Core()/1024); err != nil || len(marks) < 2 {
		return fmt.Errorf("%s%s could not be translated (%v)", messages.String(), f.Name, err)
	}
	last := marks[len(marks)-1]
	cost.Instructions, cost.Time = cost.Instructions+last.Instructions-marks[0].Instructions, cost.Time+last.Time-marks[0].Time
	if profiler != nil {
		for _, s := range profiler.Samples(job) {
			part := "parser"
			if i := slices.IndexFunc(s.Stack, func(name string) bool { return partOf[name] != "" }); i >= 0 {
				part = partOf[s.Stack[i]]
			}
			shares[part] += float64(s.Time)
		}
	}
	return nil
}

// Table writes the report for a person.
func (r *Report) Table(w io.Writer) {
	fmt.Fprintf(w, "%s\n%d lines of %.0f characters on average, and %d blank lines\n\n",
		strings.Join(r.Files, ", "), r.Lines, float64(r.Characters)/float64(max(r.Lines, 1)), r.BlankLines)
	row := func(name string, c Cost, ratio, claim string) {
		fmt.Fprintf(w, "%-26s %12d %9.3f %12.0f  %-7s %s\n", name, c.Instructions, float64(c.Time)/1e9, c.LinesPerMinute, ratio, claim)
	}
	fmt.Fprintf(w, "%-26s %12s %9s %12s  %-7s %s\n", "", "instructions", "KA10 s", "lines/minute", "slower", "AIM-135")
	row("compiled, machine scanner", r.Cost, "", "3,000 to 5,000 lines/minute")
	if r.LispScanner != nil {
		row("compiled, LISP scanner", r.LispScanner.Cost, fmt.Sprintf("%.1f×", r.LispScanner.InInstructions), "3×")
		row("interpreted", r.Interpreted.Cost, fmt.Sprintf("%.1f×", r.Interpreted.InInstructions), "10×")
	}
	fmt.Fprintf(w, "\nscanner %.0f%%, parser %.0f%%, collector %.0f%%, I/O %.0f%% of the time\n",
		100*r.Shares["scanner"], 100*r.Shares["parser"], 100*r.Shares["collector"], 100*r.Shares["io"])
}

// GoBench writes the report as lines for benchstat.
func (r *Report) GoBench(w io.Writer) {
	line := func(name string, c Cost) {
		fmt.Fprintf(w, "BenchmarkTranslate/%s 1 %d ns/op %d instructions/op %.0f lines/minute\n", name, c.Time, c.Instructions, c.LinesPerMinute)
	}
	if line("compiled", r.Cost); r.LispScanner != nil {
		line("lisp-scanner", r.LispScanner.Cost)
		line("interpreted", r.Interpreted.Cost)
	}
}
