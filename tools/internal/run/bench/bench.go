// Package bench times a translator in KA10 time, and sets the result beside what AIM-135 claims.
package bench

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/system"
)

// A File is a program to translate.
type File struct {
	Name string
	Text []byte
}

// A Cost is what translation took, and the core image that did it.
type Cost struct {
	Image          string  `json:"image"`
	SHA256         string  `json:"sha256"`
	Core           int     `json:"core_k"`
	Instructions   uint64  `json:"instructions"`
	Time           uint64  `json:"ka10_ns"`
	LinesPerMinute float64 `json:"lines_per_minute"`
}

// A Comparison is the cost of another way of translating the same files. Its ratios
// are that cost divided by the cost of the Report itself.
type Comparison struct {
	Cost
	InInstructions float64 `json:"ratio_instructions"`
	InTime         float64 `json:"ratio_time"`
	// Claim is the ratio of times that AIM-135 gives.
	Claim float64 `json:"manual_ratio,omitempty"`
}

// A Report is the result for some files. Its rates count only the lines that were read and are not blank.
type Report struct {
	Version     string   `json:"version"`
	System      string   `json:"system"`
	Files       []string `json:"files"`
	Lines       int      `json:"lines"`
	BlankLines  int      `json:"blank_lines"`
	UnreadLines int      `json:"unread_lines"`
	Characters  int      `json:"characters"`
	Cost
	Shares      map[string]float64 `json:"shares"`
	LispScanner *Comparison        `json:"lisp_scanner,omitempty"`
	Interpreted *Comparison        `json:"interpreted,omitempty"`
	Original    *Comparison        `json:"original,omitempty"`
	// OriginalFailure says why the originals, though installed, have no row.
	OriginalFailure string `json:"original_failure,omitempty"`
	// Given is for the image that the user has named.
	Given *Comparison `json:"given_image,omitempty"`
}

// genuineCore is the K that a genuine translator gets. With its own, it spends most of its time collecting.
const genuineCore = 60

// Measure translates each file in a fresh image of a system.
func Measure(sys *system.System, l *language.Language, files []File, config monitor.Config) (*Report, error) {
	r := &Report{System: "reconstructed", Shares: map[string]float64{}}
	if sys.Original {
		r.System = "original"
	} else if l == language.MLISP {
		r.LispScanner, r.Interpreted = &Comparison{Claim: 3}, &Comparison{Claim: 10}
	}
	t := timer{sys, l, config}
	for _, f := range files {
		unread, err := t.run(language.Time, f, &r.Cost, r.Shares)
		if err == nil && sys.Original {
			err = checkEnd(f, unread)
		}
		if err == nil && r.LispScanner != nil {
			_, errScanner := t.run(language.TimeLISPScanner, f, &r.LispScanner.Cost, nil)
			_, errInterpreted := t.run(language.TimeInterpreted, f, &r.Interpreted.Cost, nil)
			err = errors.Join(errScanner, errInterpreted)
		}
		if err != nil {
			return nil, err
		}
		r.count(f, unread)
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

var numberedComplaint = regexp.MustCompile(`ERROR \d+: .*[^~\n]`)

// AddOriginal adds the cost of the same files on the original system, or why there is none.
func (r *Report) AddOriginal(sys *system.System, l *language.Language, files []File, config monitor.Config) {
	other, err := Measure(sys, l, files, config)
	if err == nil {
		r.Original, err = r.beside(other)
	}
	if err != nil {
		lines := strings.Split(strings.TrimSpace(err.Error()), "\n")
		r.OriginalFailure = lines[len(lines)-1]
		if cause := numberedComplaint.FindString(err.Error()); cause != "" {
			r.OriginalFailure += ":\n" + cause
		}
	}
}

// beside compares another report on the same files with this one.
func (r *Report) beside(other *Report) (*Comparison, error) {
	if other.Lines != r.Lines {
		return nil, fmt.Errorf("%s reads %d lines, and not %d", other.Image, other.Lines, r.Lines)
	}
	c := &Comparison{Cost: other.Cost}
	r.compare(c)
	return c, nil
}

func (r *Report) compare(c *Comparison) {
	r.rate(&c.Cost)
	c.InInstructions = float64(c.Instructions) / float64(r.Instructions)
	c.InTime = float64(c.Time) / float64(r.Time)
}

func (r *Report) rate(c *Cost) { c.LinesPerMinute = float64(r.Lines) * 60e9 / float64(c.Time) }

func hashOf(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// identify notes which image of a system has been timed.
func (c *Cost) identify(sys *system.System, name string, core int) error {
	c.Image, c.Core = name+".sav", core
	data, err := fs.ReadFile(sys.Files, c.Image)
	c.SHA256 = hashOf(data)
	return err
}

const blanks = " \t\n\v\f\r"

// partRead returns the part of a file that was read, given how many characters that are not blank were left.
func partRead(f File, unread int) string {
	runes := []rune(text.Clean(f.Text))
	end := len(runes)
	for ; end > 0 && unread > 0; end-- {
		if !strings.ContainsRune(blanks, runes[end-1]) {
			unread--
		}
	}
	return strings.TrimRight(string(runes[:end]), blanks)
}

// checkEnd reports a translator that has stopped before the period that ends the program.
// MTRANS says nothing of that. Its scanner may have read one character further.
func checkEnd(f File, unread int) error {
	for _, n := range []int{unread, unread + 1} {
		if strings.HasSuffix(partRead(f, n), ".") {
			return nil
		}
	}
	read := partRead(f, unread)
	return fmt.Errorf("%s:%d: the translator stops here, before the end of the program", f.Name, strings.Count(read, "\n")+1)
}

func (r *Report) count(f File, unread int) {
	r.Files = append(r.Files, f.Name)
	last := strings.Count(partRead(f, unread), "\n")
	for i, line := range strings.Split(strings.TrimSuffix(text.Clean(f.Text), "\n"), "\n") {
		switch line = strings.TrimSpace(line); {
		case line == "":
			r.BlankLines++
		case i > last:
			r.UnreadLines++
		default:
			r.Lines++
			r.Characters += len([]rune(line))
		}
	}
}
