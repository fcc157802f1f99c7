package page

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

// MaxOutput is how many bytes a program of the editor may print.
const MaxOutput = 500_000

// A run is a task on the editor's program. It is done as the command would do it, with piped input.
type run struct {
	*Machine
	Request
	language *language.Language
	input    *queue
	terminal *monitor.Terminal
	orders   chan Request // for a program that is being stepped
	printed  int
	// done is the event that ends the run. The task adds its results.
	done Event
}

// A task is something that the page may ask for.
type task struct {
	name    string
	offered func(*language.Language) bool
	do      func(*run) error
	// attended says that a person sees the output, and types the input.
	attended bool
}

func can(t language.Task) func(*language.Language) bool {
	return func(l *language.Language) bool { return l.Can(t) }
}

func hasRecords(l *language.Language) bool { return l.Record != "" }

var tasks = []task{
	{"exec", can(language.Exec), func(r *run) error { return r.exec(r.session(language.Exec), atFullSpeed) }, true},
	{"exec-compiled", can(language.ExecCompiled), func(r *run) error { return r.exec(r.session(language.ExecCompiled), atFullSpeed) }, true},
	{"step", hasRecords, (*run).step, true},
	{"profile", hasRecords, func(r *run) error { return r.profile(language.Exec) }, false},
	{"profile-compiled", hasRecords, func(r *run) error { return r.profile(language.ExecCompiled) }, false},
	{"translate", can(language.Translate), (*run).translate, false},
	{"compile", can(language.ExecCompiled), (*run).compile, false},
	{"check", can(language.Check), (*run).check, false},
}

// tasksOf lists what the page may ask for in a language.
func tasksOf(l *language.Language) (names []string) {
	for _, t := range tasks {
		if t.offered(l) {
			names = append(names, t.name)
		}
	}
	return names
}

func (m *Machine) startRun(request Request) *run {
	r := &run{Machine: m, Request: request, orders: make(chan Request, 1), done: Event{"kind": "done", "id": request.ID}}
	r.input = newQueue(func() { r.send("reading", "") })
	r.terminal = monitor.NewPipe(strings.NewReader(r.Input), io.Discard)
	chosen := task{do: func(*run) error { return fmt.Errorf("there is no task %q", r.Task) }}
	for _, t := range tasks {
		if t.name == r.Task {
			chosen = t
		}
	}
	if chosen.attended {
		r.terminal = monitor.NewPipe(r.input, r.stream("output"))
	}
	go func() {
		var err error
		r.language, err = language.Find(r.Language, "")
		if err == nil {
			err = chosen.do(r)
		}
		r.finish(err)
	}()
	return r
}

func (r *run) finish(err error) {
	switch {
	case r.printed > MaxOutput:
		r.done["error"] = fmt.Sprintf("Stopped: the output passed the limit of %d characters.", MaxOutput)
	case errors.Is(err, monitor.ErrInterrupted):
		r.done["error"] = "Stopped."
	case errors.Is(err, batch.ErrFailed):
		r.done["error"] = "The program failed."
	case err != nil:
		r.done["error"] = err.Error()
	}
	r.input.put("")
	r.mu.Lock()
	delete(r.runs, r.ID)
	r.mu.Unlock()
	r.Send(r.done)
}

func (r *run) send(kind, text string) { r.Send(Event{"kind": kind, "id": r.ID, "text": text}) }

// stream returns a writer whose text goes to the page as events of a kind.
func (r *run) stream(kind string) writer {
	return func(text string) {
		r.printed += len(text)
		if r.printed > MaxOutput {
			r.stop()
		} else {
			r.send(kind, text)
		}
	}
}

func (r *run) stop() {
	r.terminal.HangUp()
	r.input.put("")
}

// takeInput gives a line to the program, unless the machine lacks one of its characters. No text is the end of the input.
func (r *run) takeInput(line string) {
	for _, c := range strings.TrimSuffix(line, "\n") {
		if _, ok := text.SAIL.Code(c, true); !ok {
			r.send("refused", fmt.Sprintf("The machine has no character %q. Change the line, and send it again.", c))
			return
		}
	}
	r.send("typed", line)
	r.input.put(line)
}

func (r *run) session(task language.Task) *session.Session {
	return &session.Session{System: system.Reconstructed, Language: r.language, Task: task, Name: r.Name, Checked: r.Checked && task.Runs()}
}

// perform has a job do the task of a session to a source. The job is nil if the source was refused.
func perform(s *session.Session, source string, config monitor.Config) (*monitor.Job, error) {
	s.Prepare(&config)
	steps, err := s.Steps([]byte(source))
	if err != nil {
		return nil, err
	}
	job := monitor.NewJob(config)
	defer job.Close()
	return job, s.Run(job, steps, 0)
}

// performAloud does the task of a session to the editor's program, and tells the page of its messages and its problems.
func (r *run) performAloud(s *session.Session, disk volume.Volume, execute executor) (*monitor.Job, error) {
	config := r.config(r.terminal, disk, execute)
	var said strings.Builder
	config.Log = io.MultiWriter(r.stream("log"), &said)
	job, err := perform(s, r.Text, config)
	switch {
	case job == nil:
		r.done["problems"] = problemsIn(err.Error(), r.Name)
	case s.Watcher == nil:
		r.done["problems"] = problemsIn(said.String(), r.Name)
	default:
		r.done["problems"] = problemsOf(s.Watcher.Problems, s.Source)
	}
	return job, err
}

// exec runs the program.
func (r *run) exec(s *session.Session, execute executor) error {
	began := time.Now()
	job, err := r.performAloud(s, r.Disk, execute)
	if job == nil {
		return err
	}
	r.done["cost"] = Event{"instructions": job.CPU.Instructions, "seconds": seconds(job.CPU.Time), "hostSeconds": time.Since(began).Seconds()}
	r.done["starved"] = job.Starved()
	return err
}

func seconds(nanoseconds uint64) float64 { return time.Duration(nanoseconds).Seconds() }
