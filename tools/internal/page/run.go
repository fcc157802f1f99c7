package page

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"pdp10/monitor"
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
	input    *queue
	terminal *monitor.Terminal
	printed  int
}

func (r *run) stop() {
	r.terminal.HangUp()
	r.input.put("")
}

// taskNames lists the tasks that the page may ask for, and tasks says what each name means.
var (
	taskNames = []string{"exec", "translate", "compile", "exec-compiled"}
	tasks     = map[string]language.Task{
		"exec": language.Exec, "translate": language.Translate, "compile": language.Compile, "exec-compiled": language.ExecCompiled,
	}
)

// tasksOf lists what the page may ask for in a language.
func tasksOf(l *language.Language) (names []string) {
	for _, name := range taskNames {
		if l.Can(tasks[name]) || tasks[name] == language.Compile && l.Can(language.ExecCompiled) {
			names = append(names, name)
		}
	}
	return names
}

func (m *Machine) startRun(request Request) *run {
	r := &run{input: newQueue(func() { m.Send(Event{"kind": "reading", "id": request.ID}) })}
	stream := func(name string) writer {
		return func(text string) {
			if r.printed += len(text); r.printed > MaxOutput {
				r.stop()
			} else {
				m.Send(Event{"kind": name, "id": request.ID, "text": text})
			}
		}
	}
	r.terminal = monitor.NewPipe(r.input, stream("output"))
	if !tasks[request.Task].Runs() {
		r.terminal = monitor.NewPipe(strings.NewReader(""), io.Discard)
	}
	go func() {
		done := Event{"kind": "done", "id": request.ID}
		switch err := m.perform(request, r.terminal, stream("log"), done); {
		case r.printed > MaxOutput:
			done["error"] = fmt.Sprintf("Stopped: the output passed the limit of %d characters.", MaxOutput)
		case errors.Is(err, monitor.ErrInterrupted):
			done["error"] = "Stopped."
		case errors.Is(err, batch.ErrFailed):
			done["error"] = "The program failed."
		case err != nil:
			done["error"] = err.Error()
		}
		r.input.put("")
		m.mu.Lock()
		delete(m.runs, request.ID)
		m.mu.Unlock()
		m.Send(done)
	}()
	return r
}

// perform does a task, and puts what came of it in done.
func (m *Machine) perform(r Request, terminal *monitor.Terminal, log writer, done Event) error {
	l, err := language.Find(r.Language, "")
	if err != nil {
		return err
	}
	task := tasks[r.Task]
	if task == language.Compile && !l.Can(task) {
		// This language compiles only into core, so its LAP is had by way of its LISP.
		r.Task = "translate"
		if m.perform(r, terminal, log, done) != nil {
			return batch.ErrFailed
		}
		lisp, _ := done["result"].(string)
		delete(done, "result")
		r.Task, r.Language, r.Text = "compile", language.LISP.Name, string(l.Marked([]byte(lisp)))
		return m.perform(r, terminal, log, done)
	}
	disk := m.Disk
	if !task.Runs() { // the page asks for translations without the user's asking
		disk = volume.Protected(disk)
	}
	config := m.config(terminal, disk, nil)
	var said strings.Builder
	config.Log = io.MultiWriter(log, &said)
	s := &session.Session{System: system.Reconstructed, Language: l, Task: task, Name: r.Name}
	s.Prepare(&config)
	steps, err := s.Steps([]byte(r.Text))
	if err != nil {
		done["problems"] = problemsIn(err.Error(), r.Name)
		return err
	}
	job, began := monitor.NewJob(config), time.Now()
	defer job.Close()
	err = s.Run(job, steps, 0)
	done["cost"] = Event{"instructions": job.CPU.Instructions, "seconds": time.Duration(job.CPU.Time).Seconds(), "hostSeconds": time.Since(began).Seconds()}
	if result, missing := s.Work.Output(); err == nil && missing == nil {
		done["result"] = string(result)
	}
	if s.Watcher == nil {
		done["problems"] = problemsIn(said.String(), r.Name)
		return err
	}
	var problems []Event
	for _, p := range s.Watcher.Problems {
		problems = append(problems, Event{"line": p.Line, "warning": p.Warning, "message": p.Message, "hint": p.Hint})
	}
	done["problems"] = problems
	return err
}

var placed = regexp.MustCompile(`^:(\d+)(?::\d+)?: (WARNING: )?(.*)`)

// problemsIn finds the messages that start with a line of the named source.
func problemsIn(log, name string) (problems []Event) {
	for message := range strings.Lines(log) {
		rest, ours := strings.CutPrefix(message, name)
		if m := placed.FindStringSubmatch(rest); ours && m != nil {
			line, _ := strconv.Atoi(m[1])
			problems = append(problems, Event{"line": line, "warning": m[2] != "", "message": m[3], "hint": ""})
		}
	}
	return problems
}
