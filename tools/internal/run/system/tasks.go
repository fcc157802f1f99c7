package system

import (
	"errors"
	"fmt"

	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
)

// ErrNoTask says that a language cannot be used in that way on a system.
var ErrNoTask = errors.New("cannot be")

// Steps returns what the system's images must do, in order, for a task on a source.
func (s *System) Steps(l *language.Language, task language.Task, source []byte) ([]batch.Step, error) {
	loader := l
	if l == language.LISP {
		if origin, translated := language.Origin(source); translated {
			loader = origin
		}
	}
	_, direct := s.commands(l)[task]
	switch {
	case task == language.Exec && loader != l && s.Original && !language.ByGenuine(source):
		return s.steps(task, part{loader, language.LoadOurs, batch.Source})
	case task == language.Exec && loader != l:
		return s.steps(task, part{loader, language.Load, batch.Source})
	case task == language.ExecCompiled && !direct:
		return s.steps(task, part{l, language.Compile, batch.Source}, part{loader, language.Load, batch.Result})
	}
	return s.steps(task, part{l, task, batch.Source})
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

// A part is a task that is done for the sake of another, or the whole of one.
type part struct {
	language *language.Language
	task     language.Task
	source   language.File
}

func (s *System) steps(whole language.Task, parts ...part) (steps []batch.Step, err error) {
	for _, p := range parts {
		command, found := s.commands(p.language)[p.task]
		if !found {
			return nil, s.cannot(p.language, whole)
		}
		step := batch.Step{Name: command.Image, Core: command.Core, Forms: command.Forms(p.source, batch.Result)}
		if s.Original {
			step.Keys, step.End = language.OriginalKeys(step.Name), language.OriginalEnd
			step.Forms = language.Script("original/driver.lsp") + language.OriginalMends(step.Name) + step.Forms
		} else if p.task == language.Converse {
			step.Forms = language.Restartable(step.Forms)
		}
		if s.Explains(p.language, whole) {
			step.Forms = p.language.Record + step.Forms
			if p.task.Compiles() {
				step.Forms = language.RecordCompiler + step.Forms
			}
		}
		if step.Image, err = s.Image(step.Name); err != nil {
			return nil, err
		}
		steps = append(steps, step)
	}
	return steps, nil
}

func (s *System) cannot(l *language.Language, task language.Task) error {
	err := fmt.Errorf("%s %w %s", l.Name, ErrNoTask, task.Passive())
	if s.Original {
		return fmt.Errorf("%w by the original system", err)
	}
	return err
}
