// Package session has the machine do one thing with one source: run it, translate
// it, compile it or check it; or else converse. It needs nothing of the host.
package session

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/explain"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/system"
)

// ErrExplained is the end of a job whose failure has been reported in full.
var ErrExplained = fmt.Errorf("%w, as reported", batch.ErrFailed)

// A File is a source of the host's.
type File struct {
	Name     string
	Language *language.Language
	Text     []byte
}

// A Session is a task, and the source that it is done to.
type Session struct {
	System   *system.System
	Language *language.Language
	Task     language.Task
	// Name is what messages call the source.
	Name      string
	Arguments []string
	// Before are the other files of a program that has several. They come before the source.
	Before                []File
	Checked, TraceGrammar bool
	// Outlined makes the source map keep an outline. The language must have records.
	Outlined bool

	// Work and Watcher are made by Prepare. There is no watcher if the task's errors cannot be explained.
	Work    *batch.Job
	Watcher *explain.Watcher
	// Source is set by Steps.
	Source *srcmap.Source

	charset text.Charset
	log     *heldLog
}

// Prepare adjusts a job that is yet to be made. It must have its terminal.
func (s *Session) Prepare(c *monitor.Config) {
	s.Work = &batch.Job{Name: s.Name, Decoder: s.Language.Syntax, Conversing: s.Task == language.Converse}
	s.log = &heldLog{to: cmp.Or[io.Writer](c.Log, io.Discard)}
	c.Log = s.log
	if s.Isolated() {
		c.Mounts = ReadOnly(c.Mounts)
	}
	s.Work.Prepare(c)
	s.charset, c.Decoder = c.Charset, language.Decoder
	if s.System.Original {
		c.Mounts["KIT"] = []volume.Volume{volume.ReadOnly{FS: images.Portable()}}
	} else if s.System.Explains(s.Language, s.Task) || s.Task == language.Check || s.Outlined {
		s.Watcher = explain.Attach(c)
		s.Watcher.Quiet, s.Watcher.Sources.Open = s.Task == language.Check, s.opener(c.Mounts)
		if s.Outlined {
			s.Watcher.Sources.Outline = srcmap.NewOutline()
		}
	}
	terminal := c.Terminal
	c.ControlC = func(*monitor.Job) { terminal.HangUp() }
}

// Isolated reports whether the job must have no effect, although macros and productions run in it.
// Prepare protects its files. The caller should give it no input, and discard its output.
func (s *Session) Isolated() bool {
	return s.Task == language.Check || s.Language.Tasks[s.Task].Retry != nil
}

// ReadOnly returns mounts on which a guest sees its own changes, though the host's files stay as they are.
func ReadOnly(mounts map[string][]volume.Volume) map[string][]volume.Volume {
	protected := map[string][]volume.Volume{}
	for device, volumes := range mounts {
		protected[device] = slices.Clone(volumes)
		if _, fixed := volumes[0].(volume.ReadOnly); !fixed { // only the first is written
			protected[device][0] = volume.Overlay(volumes[0])
		}
	}
	return protected
}

// Readable returns a source without any first line of "#!", or says why the machine cannot hold it.
func (s *Session) Readable(name string, data []byte) ([]byte, error) {
	if kind := packing.Foreign(data); kind != "" {
		return nil, fmt.Errorf("%s: it is not text, but %s", name, kind)
	} else if !text.LooksLike(data, false) {
		return nil, fmt.Errorf("%s: it is not text", name)
	}
	if bytes.HasPrefix(bytes.TrimPrefix(data, []byte("\ufeff")), []byte("#!")) {
		data = data[max(bytes.IndexAny(append(data, '\n'), "\r\n"), 0):]
	}
	if _, err := (text.Reader{Decoder: s.Language.Syntax, Charset: s.charset}).Read(data); err != nil {
		return nil, fmt.Errorf("%s:%w", name, err)
	}
	return data, nil
}

// opener returns a function that finds the source of a file which the program itself has opened.
func (s *Session) opener(mounts map[string][]volume.Volume) func(guest.File) *srcmap.Source {
	return func(f guest.File) *srcmap.Source {
		device := text.FromSixbit(f.Device)
		if device == "SYS" || batch.IsOwnDevice(device) {
			return nil
		}
		for _, v := range mounts[device] {
			name, err := volume.Find(v, volume.Name{Base: text.FromSixbit(f.Name), Ext: text.FromSixbit(f.Extension)})
			if err != nil {
				continue
			}
			if data, err := v.Read(name); err == nil {
				return srcmap.NewSource(name, cmp.Or(language.OfFile(name), s.Language), data)
			}
		}
		return nil
	}
}

// Steps takes the source, and returns what images must do, in order.
func (s *Session) Steps(source []byte) ([]batch.Step, error) {
	source, err := s.Readable(s.Name, source)
	if err != nil {
		return nil, err
	}
	request := system.Request{Task: s.Task, Checked: s.Checked, TraceGrammar: s.TraceGrammar, Outlined: s.Outlined}
	for i, f := range s.Before {
		text, err := (&Session{Language: f.Language, charset: s.charset}).Readable(f.Name, f.Text)
		if err != nil {
			return nil, err
		}
		name := fmt.Sprint("T", i+1)
		s.add(name, File{f.Name, f.Language, language.Unmarked(text)})
		request.Sources = append(request.Sources, system.Input{Language: f.Language, Text: text, File: language.FileOn(explain.SourceDevice, name)})
	}
	request.Sources = append(request.Sources, system.Input{Language: s.Language, Text: source, File: batch.Source})
	steps, err := s.System.Steps(request)
	if err != nil && s.Task == language.Check {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	} else if err != nil {
		return nil, err
	}
	s.Work.Source = language.Unmarked(source)
	s.Source = srcmap.NewSource(s.Name, s.Language, s.Work.Source)
	if s.Watcher != nil && s.Task != language.Converse {
		s.Source = s.Watcher.Sources.Add(guest.FileOn(explain.SourceDevice, batch.SourceName), s.Source)
	}
	if len(s.Arguments) > 0 {
		err = s.passArguments(&steps[len(steps)-1])
	}
	return steps, err
}

// Offer makes a text the file batch.Offered.
func (s *Session) Offer(name string, source []byte) {
	s.add(batch.OfferedName, File{name, s.Language, source})
}

// add gives the job a file, under a name of the machine's.
func (s *Session) add(name string, f File) {
	s.Work.Add(name, f.Text, f.Language.Syntax)
	if s.Watcher != nil {
		s.Watcher.Sources.Add(guest.FileOn(explain.SourceDevice, name), srcmap.NewSource(f.Name, f.Language, f.Text))
	}
}

// passArguments writes only numbers into the forms, so that no argument can be taken for LISP.
func (s *Session) passArguments(step *batch.Step) error {
	if s.Watcher == nil {
		return errors.New("only our own LISP 1.6 and the three MLISPs take arguments")
	}
	var list []string
	for _, argument := range s.Arguments {
		if n, err := strconv.ParseInt(argument, 10, 35); err == nil && fmt.Sprint(n) == argument {
			list = append(list, argument+".")
			continue
		}
		codes := ""
		for _, r := range `"` + argument + `"` {
			code, ok := text.SAIL.Code(r, true)
			if !ok {
				return fmt.Errorf("the argument %q: the machine has no character %q", argument, r)
			}
			codes += fmt.Sprintf(" %d.", code)
		}
		list = append(list, "("+codes+")")
	}
	step.Forms = language.SetArguments(language.Forms("("+strings.Join(list, " ")+")")) + step.Forms
	return nil
}

// Run runs the steps to their end, in core K or else the usual amount.
func (s *Session) Run(j *monitor.Job, steps []batch.Step, core int) (err error) {
	for i := 0; err == nil && i < len(steps); i++ {
		if steps[i].Retry != "" {
			err = s.runWithRetry(j, steps[i], core)
		} else {
			err = s.Work.Run(j, steps[i], core)
		}
	}
	w := s.Watcher
	if w == nil {
		return err
	}
	explained := errors.Is(err, batch.ErrFailed) && w.Reported() || s.Task.Runs() && w.Stopped(j, err)
	w.Flush()
	if explained {
		err = ErrExplained
	}
	return cmp.Or(w.Err(), err)
}
