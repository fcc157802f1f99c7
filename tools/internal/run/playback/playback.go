// Package playback plays a dialogue at a job. For a person at a terminal it says what
// each step does, and goes at a pace that can be read.
package playback

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"time"

	"pdp10/images"
	"pdp10/monitor"
)

// The pace. A long listing is slow for its first lines, and then runs on.
const (
	toReadCaption = 2500 * time.Millisecond
	toReadLine    = 250 * time.Millisecond
	toPassLine    = 15 * time.Millisecond
	slowLines     = 12
)

// A Stage is where dialogues are shown.
type Stage struct {
	Screen io.Writer

	keys     chan byte // nil if no one attends
	terminal *monitor.Terminal

	row      []byte // what stands on the last line
	lines    int    // shown in this step
	skipping bool   // to the next step
	hurrying bool   // to the end
}

// Attend says that a person is watching a raw terminal, whose keys these are.
func (s *Stage) Attend(keyboard io.Reader) {
	s.keys = make(chan byte, 64)
	go func() {
		for key := make([]byte, 1); ; s.keys <- key[0] {
			if _, err := keyboard.Read(key); err != nil {
				return
			}
		}
	}()
	io.WriteString(s.Screen, "A key skips to the next step, and Q to the end. Control-C stops.\r\n")
}

// Play returns a terminal at which the steps will be typed.
func (s *Stage) Play(steps []images.Step) *monitor.Terminal {
	s.terminal = monitor.NewPipe(&Typist{Steps: steps, Before: s.caption}, s)
	return s.terminal
}

func (s *Stage) caption(step images.Step) {
	if s.keys != nil {
		// The caption takes the place of the prompt, which is then shown again.
		fmt.Fprintf(s.Screen, "\r\x1b[K\r\n\x1b[1m# %s\x1b[m\r\n%s", step.Does, s.row)
		s.skipping, s.lines = false, 0
		s.pause(toReadCaption)
	}
}

// A Typist gives a job the keys of some steps, and calls Before ahead of each.
type Typist struct {
	Steps  []images.Step
	Before func(images.Step)

	typing  strings.Reader
	midLine bool // the step's last key is not one at which the job is given its input
}

// Read is asked for a step's first key only when the step before is done.
func (t *Typist) Read(p []byte) (int, error) {
	if t.typing.Len() == 0 && t.midLine {
		t.midLine = false
		return 0, io.ErrNoProgress
	}
	if t.typing.Len() == 0 && len(t.Steps) > 0 {
		keys := t.Steps[0].Keys
		t.Before(t.Steps[0])
		t.typing.Reset(keys)
		t.midLine = strings.TrimRight(keys, "\n\x1b\x03") == keys
		t.Steps = t.Steps[1:]
	}
	return t.typing.Read(p)
}

// Write shows what the job types.
func (s *Stage) Write(p []byte) (int, error) {
	if s.keys == nil {
		return s.Screen.Write(p)
	}
	for line := range bytes.Lines(p) {
		text, ended := bytes.CutSuffix(line, []byte("\n"))
		if _, err := s.Screen.Write(text); err != nil {
			return 0, err
		}
		if s.row = append(s.row, text...); !ended {
			continue
		}
		io.WriteString(s.Screen, "\r\n") // the next write reports a failure
		if len(s.row) > 0 {
			if s.lines++; s.lines <= slowLines {
				s.pause(toReadLine)
			} else {
				s.pause(toPassLine)
			}
		}
		s.row = nil
	}
	return len(p), nil
}

func (s *Stage) pause(d time.Duration) {
	const controlC = 3
	if s.skipping || s.hurrying {
		return
	}
	select {
	case <-time.After(d):
	case <-s.terminal.HungUp():
	case key := <-s.keys:
		s.skipping, s.hurrying = true, key == 'q' || key == 'Q'
		if key == controlC {
			s.terminal.HangUp()
		}
	}
}
