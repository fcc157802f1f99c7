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
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/lisp16/syntax"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
)

// ErrFailed is the end of a job in which LISP has reported an error.
var ErrFailed = errors.New("the program failed")

// The K that a job gets. Our LISP asks for the rest as it needs it; until then
// that stays in one piece, for arrays and compiled code. A genuine one cannot grow.
const (
	startingCore = 72
	genuineCore  = 96
	// coreForChecks is added so that loading the checks does not bring on a garbage collection.
	coreForChecks = 8
)

// SourceName and OfferedName are the names of Source and Offered on their device.
const SourceName, OfferedName = "TEXT", "LOADED"

var ownDevices = []string{"CMD", "SRC", "OUT"}

// IsOwnDevice reports whether a device holds the job's own files, and not the user's.
func IsOwnDevice(device string) bool { return slices.Contains(ownDevices, device) }

// These are the files that a step's forms may name.
var (
	// Source is the job's source, and Offered a second one.
	Source, Offered = language.FileOn("SRC", SourceName), language.FileOn("SRC", OfferedName)
	// Result is what a step writes, and the next one may read.
	Result = language.FileOn("OUT", "RESULT")
)

// A Step is forms for an image to evaluate.
type Step struct {
	Name  string // of the image
	Image *image.Image
	Core  int // the K that it wants, if that is not the usual amount
	// Checked says that it loads the checks of --checked.
	Checked bool
	// Retry, if it is not empty, takes the place of Forms in a second attempt.
	Forms, Retry language.Forms
	// Keys are typed at a genuine image, which has no batch entry. End is the file that its driver reads after a source.
	Keys, End string
}

// A Job is the files that steps work on.
type Job struct {
	// Name is what messages call the source. It never reaches the machine.
	Name    string
	Source  []byte
	Decoder text.Decoder
	// Conversing says that a person is meant to see LISP's prompts.
	Conversing bool

	files    volume.Memory
	decoders map[string]text.Decoder
	terminal *monitor.Terminal
	screen   *screen
}

// Prepare gives a machine the job's devices. It must have its terminal.
func (b *Job) Prepare(c *monitor.Config) {
	b.files, b.terminal = volume.Memory{}, c.Terminal
	b.decoders = map[string]text.Decoder{"text": b.Decoder, "batch": syntax.LISP, "result": syntax.LISP}
	for _, device := range ownDevices {
		c.Mounts[device] = []volume.Volume{volume.Sources{Memory: b.files, Decoders: b.decoders}}
	}
	c.Log = &renamer{to: c.Log, name: b.Name}
	b.screen = &screen{terminal: c.Terminal, errors: c.Log, prompts: b.Conversing && c.Terminal.Interactive()}
	c.Watch = b.screen.watch
}

// Add puts a text on the device of Source, under a name.
func (b *Job) Add(name string, source []byte, d text.Decoder) {
	name = strings.ToLower(name)
	b.files[name], b.decoders[name] = source, d
}

// Run runs a step to its end, in core K or else the usual amount.
func (b *Job) Run(j *monitor.Job, step Step, core int) error {
	if err := b.Start(j, step, core); err != nil {
		return err
	}
	return b.Finish(j)
}

// Finish runs a step that has been started, to its end.
func (b *Job) Finish(j *monitor.Job) error {
	err := j.Run()
	if err == nil && j.CPU.Read(image.JobErr).Right() != 0 {
		err = ErrFailed
	}
	return b.screen.finish(err)
}

// Start is Run, but leaves the job at its first instruction.
func (b *Job) Start(j *monitor.Job, step Step, core int) error {
	if result, err := b.Output(); err == nil {
		b.files["result"] = result
	}
	b.files["batch"], b.files["text"], b.files["end"] = []byte(step.Forms), b.Source, []byte(step.End)
	usual, entry := startingCore, 1
	if step.Keys != "" {
		usual, entry = genuineCore, 0
		b.screen.start()
		b.terminal.Type(step.Keys)
	}
	if core == 0 {
		core = max(cmp.Or(step.Core, usual), step.Image.Core()/image.K)
		if step.Checked {
			core = min(core+coreForChecks, cpu.MemorySize/image.K)
		}
	}
	return j.Start(step.Name, step.Image, core, entry)
}

// Output returns what a step has written. A genuine image names that after the source.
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
