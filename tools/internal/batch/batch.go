// Package batch runs LISP without a person at the terminal. It only hands the
// machine a few forms to evaluate, as a user would type them; see
// lisp16/kernel/top.mac for the other side.
package batch

import (
	"bytes"
	"errors"
	"io"

	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
)

// ErrFailed is the end of a job in which LISP has reported an error.
var ErrFailed = errors.New("the program failed")

// startingCore is the K that a job gets. LISP asks for the rest as it needs it;
// until then that stays in one piece, for arrays and compiled code.
const startingCore = 72

// The names by which the forms of a job know its source and its result.
const (
	Source = "(SRC: (SOURCE . TXT))"
	Result = "(OUT: (RESULT . TXT))"
)

// A Job is forms for LISP, and the files that they use.
type Job struct {
	Forms string
	// Name is what messages call the source. It never reaches the machine.
	Name   string
	Source []byte

	in, out volume.Memory // in has the forms too
}

// Prepare gives a machine the job's devices.
func (b *Job) Prepare(c *monitor.Config) {
	b.in, b.out = volume.Memory{}, volume.Memory{}
	c.Mounts["CMD"] = []volume.Volume{b.in}
	c.Mounts["SRC"] = []volume.Volume{b.in}
	c.Mounts["OUT"] = []volume.Volume{b.out}
	c.Log = &renamer{to: c.Log, name: b.Name}
}

// Start starts an image of LISP on the forms, in core K or else in startingCore.
func (b *Job) Start(j *monitor.Job, name string, im *image.Image, core int) error {
	b.in["batch"], b.in["source.txt"] = []byte(b.Forms), b.Source
	if core == 0 {
		core = max(startingCore, im.Core()/image.K)
	}
	return j.Start(name, im, core, 1)
}

// Run starts the job and sees it to its end.
func (b *Job) Run(j *monitor.Job, name string, im *image.Image, core int) error {
	if err := b.Start(j, name, im, core); err != nil {
		return err
	}
	if err := j.Run(); err != nil {
		return err
	}
	if j.CPU.Read(image.JobErr).Right() != 0 {
		return ErrFailed
	}
	return nil
}

// Output returns what was written to Result.
func (b *Job) Output() ([]byte, error) { return b.out.Read("result.txt") }

// A renamer puts the source's own name into messages, which come a line at a time.
type renamer struct {
	to   io.Writer
	name string
}

func (r *renamer) Write(p []byte) (int, error) {
	line := p
	if rest, ok := bytes.CutPrefix(p, []byte("SOURCE.TXT:")); ok {
		line = append([]byte(r.name+":"), rest...)
	}
	_, err := r.to.Write(line)
	return len(p), err
}
