// Package page is the machine as the web page has it: the editor's job, the
// terminal's and the build of 1970, each driven by messages. It knows nothing of
// JavaScript. The other side of the messages is tools/web/src/protocol.ts.
package page

import (
	"io"
	"sync"
	"time"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/toolchain"
)

// A Request is a message from the page. Its kind says which fields it has.
type Request struct {
	Kind     string `json:"kind"`
	ID       int    `json:"id"`
	Task     string `json:"task"`
	Language string `json:"language"`
	Name     string `json:"name"`
	Text     string `json:"text"`
	On       bool   `json:"on"`
	Checked  bool   `json:"checked"`
	// Input is what was typed at an earlier run, which a profile repeats.
	Input string `json:"input"`
	Line  int    `json:"line"`
	// Chosen are the numbers of some files of a tape.
	Chosen []int `json:"chosen"`
}

// An Event is a message to the page.
type Event map[string]any

// A Machine serves one page.
type Machine struct {
	Disk volume.Volume
	// Send may be called by any goroutine.
	Send func(Event)
	// Yield lets requests in. A browser has no other way to interrupt a job.
	Yield func()
	// Dropped opens the file of the host's that has come with a request.
	Dropped func(id int) io.Reader

	mu      sync.Mutex
	runs    map[int]*run
	console *console
	build   *rebuild
}

// Start tells the page what there is to choose from.
func (m *Machine) Start() {
	m.runs = map[int]*run{}
	var languages, examples []Event
	for _, l := range language.All {
		languages = append(languages, Event{
			"name": l.Name, "title": l.Title, "extensions": append([]string{}, l.Extensions...), "tasks": tasksOf(l),
			"canBeChecked": l.Checked != "", "reference": l.Reference,
		})
	}
	for _, e := range system.Examples() {
		_, source, _ := system.FindExample(e.File) // it is listed
		examples = append(examples, Event{"name": e.File, "about": e.About, "text": string(source)})
	}
	m.Send(Event{"kind": "ready", "languages": languages, "examples": examples, "steps": captions()})
}

// Receive acts on a request, and does not wait for anything.
func (m *Machine) Receive(r Request) {
	m.mu.Lock()
	defer m.mu.Unlock()
	switch active := m.runs[r.ID]; r.Kind {
	case "run":
		m.runs[r.ID] = m.startRun(r)
	case "input":
		if active != nil {
			active.takeInput(r.Text)
		}
	case "resume":
		if active != nil {
			active.resume(r)
		}
	case "tape":
		go m.readTape(r)
	case "offer":
		go m.offer(m.theConsole(), r)
	case "stop":
		if active != nil {
			active.stop()
		}
	case "decode":
		go m.decode(r)
	case "keys":
		if r.Text != "" { // an empty paste must not end the terminal's input
			m.theConsole().keys.put(r.Text)
		}
	case "pace":
		m.theConsole().paced.Store(r.On)
	case "diskFirst":
		m.theConsole().diskFirst.Store(r.On)
	case "build":
		if m.build == nil || m.build.over.Load() {
			m.build = m.startBuild()
		}
		m.build.next.put("next")
	}
}

// An executor runs a job's processor for at most some instructions.
type executor func(j *monitor.Job, budget int) cpu.Stop

func atFullSpeed(j *monitor.Job, budget int) cpu.Stop { return j.CPU.Run(budget) }

// config returns what all jobs have. The processor is run by execute, and now and then lets requests in.
func (m *Machine) config(terminal *monitor.Terminal, disk volume.Volume, execute executor) monitor.Config {
	const turn = 30 * time.Millisecond
	year, month, day := time.Now().Date()
	began := time.Now()
	return monitor.Config{
		Tools:    toolchain.Tools{},
		Native:   true,
		Terminal: terminal,
		Decoder:  language.Decoder,
		Mounts:   map[string][]volume.Volume{"DSK": {disk}, "SYS": {volume.ReadOnly{FS: system.Reconstructed.Files}}},
		Epoch:    time.Date(year, month, day, 12, 0, 0, 0, time.UTC),
		Execute: func(j *monitor.Job, budget int) cpu.Stop {
			if time.Since(began) > turn {
				m.Yield()
				began = time.Now()
			}
			return execute(j, budget)
		},
	}
}

// A writer is a function that takes text.
type writer func(string)

func (w writer) Write(p []byte) (int, error) {
	w(string(p))
	return len(p), nil
}
