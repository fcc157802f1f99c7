// Package batch runs LISP without a person at the terminal. It only hands the
// machine a few forms to evaluate, as a user would type them. The other side is
// lisp16/kernel/top.mac, or for a genuine image lisp16/original/driver.lsp.
package batch

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"regexp"

	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// ErrFailed is the end of a job in which LISP has reported an error.
var ErrFailed = errors.New("the program failed")

// The K that a job gets. Our LISP asks for the rest as it needs it; until then
// that stays in one piece, for arrays and compiled code. A genuine one cannot grow.
const (
	startingCore = 72
	genuineCore  = 96
)

// A Task is forms for an image to evaluate. In them, the words SOURCE and RESULT
// stand for two files, each a quoted list of a device and a name.
type Task struct {
	Name  string // of the image
	Image *image.Image
	Core  int // the K that it wants, if that is not the usual amount
	Forms string
	// Keys are typed at a genuine image, which has no batch entry. End is the file that its driver reads after a source.
	Keys, End string
}

// A Job is the files that tasks work on.
type Job struct {
	// Name is what messages call the source. It never reaches the machine.
	Name   string
	Source []byte
	Syntax text.Syntax
	// Conversing says that a person is meant to see LISP's prompts.
	Conversing bool

	files    volume.Memory
	terminal *monitor.Terminal
	screen   *screen
}

// Prepare gives a machine the job's devices. It must have its terminal.
func (b *Job) Prepare(c *monitor.Config) {
	b.files, b.terminal = volume.Memory{}, c.Terminal
	for _, device := range []string{"CMD", "SRC", "OUT"} {
		c.Mounts[device] = []volume.Volume{volume.Sources{Memory: b.files, Syntax: map[string]text.Syntax{"text": b.Syntax, "loaded": b.Syntax, "batch": text.LISP, "result": text.LISP}}}
	}
	c.Log = &renamer{to: c.Log, name: b.Name}
	b.screen = &screen{terminal: c.Terminal, errors: c.Log, prompts: b.Conversing && c.Terminal.Interactive()}
	c.Watch = b.screen.watch
}

var fileWords = regexp.MustCompile(`([ (])(SOURCE|RESULT)\b`)

// Offer puts a second source on SRC:, as LOADED.
func (b *Job) Offer(source []byte) { b.files["loaded"] = source }

// Run sees a task to its end, in core K or else the usual amount. After a task
// that has written a result, that is the source of the next.
func (b *Job) Run(j *monitor.Job, task Task, core int) error {
	err := b.Start(j, task, core)
	if err == nil {
		err = j.Run()
	}
	if err == nil && j.CPU.Read(image.JobErr).Right() != 0 {
		err = ErrFailed
	}
	return b.screen.finish(err)
}

// Start is Run, but leaves the job at its first instruction.
func (b *Job) Start(j *monitor.Job, task Task, core int) error {
	files := map[string]string{"SOURCE": "@(SRC: TEXT)", "RESULT": "@(OUT: RESULT)"}
	if result, err := b.Output(); err == nil {
		b.files["result"], files["SOURCE"] = result, files["RESULT"]
	}
	forms := fileWords.ReplaceAllStringFunc(task.Forms, func(s string) string { return s[:1] + files[s[1:]] })
	b.files["batch"], b.files["text"], b.files["end"] = []byte(forms), b.Source, []byte(task.End)
	usual, entry := startingCore, 1
	if task.Keys != "" {
		usual, entry = genuineCore, 0
		b.screen.start()
		b.terminal.Type(task.Keys)
	}
	if core == 0 {
		core = max(cmp.Or(task.Core, usual), task.Image.Core()/image.K)
	}
	return j.Start(task.Name, task.Image, core, entry)
}

// Output returns what a task has written. A genuine image names that after the source.
func (b *Job) Output() ([]byte, error) {
	for _, name := range []string{"result", "text.lap", "text.lsp"} {
		if data, ok := b.files[name]; ok {
			return data, nil
		}
	}
	return nil, fs.ErrNotExist
}

// A renamer puts the source's own name into messages, which come a line at a time.
type renamer struct {
	to   io.Writer
	name string
}

func (r *renamer) Write(p []byte) (int, error) {
	line := p
	for _, start := range []string{"TEXT:", "pdp10: text:"} { // the guest's, and the monitor's
		if rest, ok := bytes.CutPrefix(p, []byte(start)); ok {
			line = append([]byte(r.name+":"), rest...)
		}
	}
	_, err := r.to.Write(line)
	return len(p), err
}
