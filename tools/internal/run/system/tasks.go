package system

import (
	"cmp"
	"errors"
	"fmt"

	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
)

// ErrNoTask says that a language cannot be used in that way on a system.
var ErrNoTask = errors.New("cannot be")

// An Input is one file of a request.
type Input struct {
	Language *language.Language
	Text     []byte
	// File is where the job has it.
	File language.File
}

// A Request is a task, and the files of the program that it is to be done to.
type Request struct {
	Task                  language.Task
	Sources               []Input
	Checked, TraceGrammar bool
	// Outlined asks for records of the parts of expressions, whatever the task.
	Outlined bool
}

// origin returns the language that a source is in, or was translated from.
func (s Input) origin() (l *language.Language, translated bool) {
	if s.Language == language.LISP {
		if origin, translated := language.Origin(s.Text); translated {
			return origin, true
		}
	}
	return s.Language, false
}

// Steps returns what the system's images must do, in order.
func (s *System) Steps(r Request) (steps []batch.Step, err error) {
	stages, err := s.stages(r)
	if err != nil {
		return nil, err
	}
	for i, stage := range stages {
		source := r.Sources[0].File
		if i > 0 {
			source = batch.Result
		}
		first, err := s.preamble(r, stage, i == len(stages)-1)
		if err != nil {
			return nil, err
		}
		command := stage.Command
		step := batch.Step{Name: command.Image, Core: command.Core, Checked: r.Checked, Forms: command.Forms(source, batch.Result)}
		if s.Original {
			step.Keys, step.End = language.OriginalKeys(step.Name), language.OriginalEnd
		} else if stage.Task == language.Converse {
			step.Forms = language.Restartable(step.Forms)
		}
		step.Forms = first + step.Forms
		if command.Retry != nil {
			step.Retry = first + command.Retry(source, batch.Result)
		}
		step.Image, err = s.Image(step.Name)
		if err != nil {
			return nil, err
		}
		steps = append(steps, step)
	}
	return steps, nil
}

// preamble returns the forms that prepare an image for a stage.
func (s *System) preamble(r Request, stage language.Stage, last bool) (forms language.Forms, err error) {
	l := stage.Language
	switch {
	case r.Checked && (s.Original || l.Checked == ""):
		return "", errors.New("--checked is for our own LISP 1.6 and the three MLISPs")
	case r.TraceGrammar && (s.Original || l.TraceGrammar == ""):
		return "", errors.New("--trace grammar is for MLISP2")
	case s.Original:
		return language.Script("original/driver.lsp") + language.OriginalMends(stage.Command.Image), nil
	}
	if s.Explains(l, r.Task) && stage.Task.Compiles() {
		forms += language.RecordCompiler
	}
	if r.Outlined {
		forms += cmp.Or(l.RecordParts, l.Record)
	} else if s.Explains(l, r.Task) {
		forms += l.Record
	}
	if r.Checked && stage.Task.Compiles() {
		forms += language.CompileChecked
	}
	if r.Checked && last {
		forms += l.Checked
	}
	if r.TraceGrammar {
		forms += l.TraceGrammar
	}
	return forms, nil
}

func (s *System) stages(r Request) ([]language.Stage, error) {
	if len(r.Sources) > 1 {
		return s.together(r)
	}
	l, task := r.Sources[0].Language, r.Task
	loader, translated := r.Sources[0].origin()
	stages := []language.Stage{{Language: l, Task: task}}
	_, direct := s.commands(l)[task]
	switch {
	case task == language.Exec && translated && s.Original && !language.ByGenuine(r.Sources[0].Text):
		stages[0] = language.Stage{Language: loader, Task: language.LoadOurs}
	case task == language.Exec && translated:
		stages[0] = language.Stage{Language: loader, Task: language.Load}
	case task == language.ExecCompiled && !direct:
		stages = []language.Stage{{Language: l, Task: language.Compile}, {Language: loader, Task: language.Load}}
	}
	for i, stage := range stages {
		command, found := s.commands(stage.Language)[stage.Task]
		if !found {
			return nil, s.cannot(stage.Language, task)
		}
		stages[i].Command = command
	}
	return stages, nil
}

// together returns the stages for a program of several files.
func (s *System) together(r Request) ([]language.Stage, error) {
	if s.Original {
		return nil, errors.New("the original system takes one file at a time")
	}
	var languages []*language.Language
	var parts []language.Part
	for _, source := range r.Sources {
		l, translated := source.origin()
		languages = append(languages, l)
		parts = append(parts, language.Part{File: source.File, IsLISP: source.Language == language.LISP, Translated: translated})
	}
	host, err := language.Host(languages...)
	if err != nil {
		return nil, err
	}
	return host.Together(r.Task, parts)
}

// Explains reports whether the images make records during a task, so that its errors can be explained.
func (s *System) Explains(l *language.Language, task language.Task) bool {
	return !s.Original && l.Record != "" && (task.Runs() || task.Compiles())
}

func (s *System) commands(l *language.Language) map[language.Task]language.Command {
	if s.Original {
		return l.Original
	}
	return l.Tasks
}

func (s *System) cannot(l *language.Language, task language.Task) error {
	err := fmt.Errorf("%s %w %s", l.Name, ErrNoTask, task.Passive())
	if s.Original {
		return fmt.Errorf("%w by the original system", err)
	}
	return err
}
