// Package session has the machine do one thing with one source: run it, translate
// it, compile it or check it; or else converse. It needs nothing of the host.
package session

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/batch"
	"pdp10/tools/internal/explain"
	"pdp10/tools/internal/places"
	"pdp10/tools/internal/system"
)

// ErrExplained is the end of a job whose failure has been reported in full.
var ErrExplained = fmt.Errorf("%w, as reported", batch.ErrFailed)

// A Session is a task, by its name in tasks.lsp, and what it is done to.
type Session struct {
	System   *system.System
	Language system.Language
	Task     string
	// Name is what messages call the source.
	Name      string
	Arguments []string

	// Work and Watcher are made by Prepare. There is no watcher if the task's errors cannot be explained.
	Work    *batch.Job
	Watcher *explain.Watcher

	charset text.Charset
}

// Prepare adjusts a job that is yet to be made. It must have its terminal.
func (s *Session) Prepare(c *monitor.Config) {
	s.Work = &batch.Job{Name: s.Name, Syntax: s.Language.Syntax, Conversing: s.Task == "converse"}
	s.Work.Prepare(c)
	if s.charset = c.Charset; s.System.Original {
		c.Mounts["KIT"] = []volume.Volume{volume.ReadOnly{FS: images.Portable()}}
	} else if s.System.Explains(s.Language, s.Task) || s.Task == "check" {
		s.Watcher = explain.Attach(c)
		s.Watcher.Places.Compiling, s.Watcher.Quiet = s.Task == "exec-compiled" || s.Task == "check", s.Task == "check"
	}
	terminal := c.Terminal
	c.ControlC = func(*monitor.Job) { terminal.HangUp() }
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
	if _, err := (text.Reader{Syntax: s.Language.Syntax, Charset: s.charset}).Read(data); err != nil {
		return nil, fmt.Errorf("%s:%w", name, err)
	}
	return data, nil
}

// cannot says, for each task, what a language that lacks it cannot be.
var cannot = map[string]string{
	"exec": "run", "exec-compiled": "compiled", "compile": "compiled", "portable": "compiled for a genuine LISP",
	"translate": "translated to LISP", "expand": "translated with its macros expanded", "to-mlisp": "written as MLISP",
	"converse": "used from the terminal", "check": "checked without being run",
}

// Steps takes the source, and returns what images must do, in order.
func (s *Session) Steps(source []byte) (steps []batch.Task, err error) {
	if source, err = s.Readable(s.Name, source); err != nil {
		return nil, err
	}
	if steps, err = s.System.Tasks(s.Language, s.Task, source); errors.Is(err, system.ErrNoTask) {
		err = fmt.Errorf("%s cannot be %s", s.Language.Name, cannot[s.Task])
		if s.Task == "check" {
			err = fmt.Errorf("%s: %w", s.Name, err)
		}
		if s.System.Original {
			err = fmt.Errorf("%w by the original system", err)
		}
	}
	if s.Work.Source = system.Unmarked(source); s.Watcher != nil && s.Task != "converse" {
		s.Watcher.Places.Files["TEXT"] = places.NewSource(s.Name, s.Language.Syntax, s.Work.Source)
	}
	if err == nil && len(s.Arguments) > 0 {
		err = s.passArguments(&steps[len(steps)-1])
	}
	return steps, err
}

// passArguments writes only numbers into the forms, so that no argument can be taken for LISP.
func (s *Session) passArguments(step *batch.Task) error {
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
	step.Forms = strings.Replace(system.Common("arguments"), "ARGUMENTS", "("+strings.Join(list, " ")+")", 1) + step.Forms
	return nil
}

// Run sees the steps to their end, in core K or else the usual amount.
func (s *Session) Run(j *monitor.Job, steps []batch.Task, core int) (err error) {
	for i := 0; err == nil && i < len(steps); i++ {
		err = s.Work.Run(j, steps[i], core)
	}
	if s.Watcher == nil {
		return err
	}
	if s.Watcher.Flush(); errors.Is(err, batch.ErrFailed) && s.Watcher.Reported() {
		return ErrExplained
	}
	return err
}
