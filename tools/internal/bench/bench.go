// Package bench times a translator in KA10 time, and sets the result beside what AIM-135 claims.
package bench

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"pdp10/monitor"
	"pdp10/monitor/text"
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
	Claim          float64 `json:"manual_ratio,omitempty"`
}

// A Report is the result for some files. Blank lines count in none of its rates.
type Report struct {
	System     string   `json:"system"`
	Files      []string `json:"files"`
	Lines      int      `json:"lines"`
	BlankLines int      `json:"blank_lines"`
	Characters int      `json:"characters"`
	Cost
	Shares      map[string]float64 `json:"shares"`
	LispScanner *Comparison        `json:"lisp_scanner,omitempty"`
	Interpreted *Comparison        `json:"interpreted,omitempty"`
	Original    *Comparison        `json:"original,omitempty"`
}

// genuineCore is the K that the genuine translator gets. With its own, it spends most of its time collecting.
const genuineCore = 60

// Measure translates each file in a fresh image of a system.
func Measure(sys *system.System, language system.Language, files []File, config monitor.Config) (*Report, error) {
	r := &Report{System: "reconstructed", Shares: map[string]float64{}}
	if sys.Original {
		r.System = "original"
	} else if language.Name == "mlisp" {
		r.LispScanner, r.Interpreted = &Comparison{Claim: 3}, &Comparison{Claim: 10}
	}
	t := timer{sys, language, config}
	for _, f := range files {
		r.count(f)
		err := t.run("read", f, &r.Cost, r.Shares)
		if err == nil && r.LispScanner != nil {
			err = errors.Join(t.run("read-with-lisp-scanner", f, &r.LispScanner.Cost, nil), t.run("read-interpreted", f, &r.Interpreted.Cost, nil))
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
			r.compare(c)
		}
	}
	return r, nil
}

// SetBeside adds the cost of the same files on the original system.
func (r *Report) SetBeside(original *Report) {
	r.Original = &Comparison{Cost: original.Cost}
	r.compare(r.Original)
}

func (r *Report) compare(c *Comparison) {
	r.rate(&c.Cost)
	c.InInstructions, c.InTime = float64(c.Instructions)/float64(r.Instructions), float64(c.Time)/float64(r.Time)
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

const genuineRow = "the original, in 60K"

// Table writes the report for a person.
func (r *Report) Table(w io.Writer) {
	fmt.Fprintf(w, "%s\n%d lines of %.0f characters on average, and %d blank lines\n\n",
		strings.Join(r.Files, ", "), r.Lines, float64(r.Characters)/float64(max(r.Lines, 1)), r.BlankLines)
	row := func(name string, c Cost, ratio, claim string) {
		fmt.Fprintf(w, "%-25s %12d %7.3f %12.0f  %-6s %s\n", name, c.Instructions, float64(c.Time)/1e9, c.LinesPerMinute, ratio, claim)
	}
	fmt.Fprintf(w, "%-25s %12s %7s %12s  %-6s %s\n", "", "instructions", "KA10 s", "lines/minute", "slower", "AIM-135")
	name := "compiled, machine scanner"
	if r.System == "original" {
		name = genuineRow
	}
	row(name, r.Cost, "", "3,000-5,000")
	if r.LispScanner != nil {
		row("compiled, LISP scanner", r.LispScanner.Cost, fmt.Sprintf("%.1f×", r.LispScanner.InInstructions), "3×")
		row("interpreted", r.Interpreted.Cost, fmt.Sprintf("%.1f×", r.Interpreted.InInstructions), "10×")
	}
	if r.Original != nil {
		row(genuineRow, r.Original.Cost, fmt.Sprintf("%.1f×", r.Original.InTime), "")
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
	if r.Original != nil {
		line("original", r.Original.Cost)
	}
}
