package system

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pdp10/lisp16"
	"pdp10/monitor/text"
	"pdp10/tools/internal/batch"
)

// ErrNoTask says that a language cannot be used in that way on a system.
var ErrNoTask = errors.New("there is no such task")

// Section returns the image and the lines that follow "~ TASK name IN image" in
// a file of lisp16, without comments. With an image given, only that one will do.
func Section(path, name, image string) (in, text string) {
	file, _ := lisp16.Sources.ReadFile(path) // a file that is not there has no tasks
	for _, part := range strings.Split(string(file), "~ TASK ")[1:] {
		heading, text, _ := strings.Cut(part, "\n")
		if in, found := strings.CutPrefix(heading, name+" IN "); found && (image == "" || in == image) {
			return in, strings.TrimSpace(string(Uncommented([]byte(text))))
		}
	}
	return "", ""
}

// Section returns the image and the lines of one of the language's own tasks, or "" if it has none of that name.
func (l Language) Section(task string) (in, text string) { return Section(l.tasksFile(), task, "") }

func (l Language) tasksFile() string { return l.Folder + "/tasks.lsp" }

// Uncommented returns LISP without its margins, nor the lines that are only a comment, which LISP would take time to read.
func Uncommented(source []byte) (text []byte) {
	for line := range strings.Lines(string(source)) {
		if trimmed := strings.TrimSpace(line); trimmed != "" && trimmed[0] != '~' {
			text = append(text, strings.TrimLeft(line, " \t")...)
		}
	}
	return text
}

// Tasks returns the steps by which a source in a language is dealt with in the named way.
func (s *System) Tasks(l Language, name string, source []byte) ([]batch.Task, error) {
	loader := l
	if l.Syntax == text.LISP {
		if origin, translated := Origin(source); translated && name == "exec" {
			l, name = origin, s.loadTask(source)
		} else if translated {
			loader = origin
		}
	}
	task, err := s.task(l, name)
	if err != ErrNoTask || name != "exec-compiled" {
		return []batch.Task{s.watched(l, name, task)}, err
	}
	if task, err = s.task(l, "compile"); err != nil {
		return nil, err
	}
	task = s.watched(l, name, task)
	then, err := s.task(loader, "load")
	return []batch.Task{task, then}, err
}

// Explains reports whether the named task notes the places of forms, so that its errors can be explained.
func (s *System) Explains(l Language, name string) bool {
	_, watch := l.Section("watch")
	return !s.Original && watch != "" && slices.Contains([]string{"exec", "exec-compiled", "converse", "check"}, name)
}

// watched adds to a task the forms that have the translator and the compiler note places.
func (s *System) watched(l Language, name string, task batch.Task) batch.Task {
	if name == "converse" && !s.Original {
		task.Forms = strings.Replace(Common("again"), "FORMS", task.Forms, 1) + task.Forms
	}
	if !s.Explains(l, name) {
		return task
	}
	if image, watch := l.Section("watch"); image == "any" || image == task.Name {
		task.Forms = watch + task.Forms
	}
	if name == "exec-compiled" || name == "check" {
		task.Forms = Common("watch-compiler") + task.Forms
	}
	return task
}

// Common returns forms that serve all our images.
func Common(name string) string {
	_, forms := Section("lib/tasks.lsp", name, "any")
	return forms
}

func (s *System) task(l Language, name string) (task batch.Task, err error) {
	path := l.tasksFile()
	if s.Original {
		path = "original/" + l.Name + ".lsp"
	}
	if task.Name, task.Forms = Section(path, name, ""); task.Name == "" {
		return task, ErrNoTask
	}
	if name, core, sized := strings.Cut(task.Name, " "); sized {
		task.Name = name
		fmt.Sscanf(core, "%dK", &task.Core)
	}
	if s.Original {
		const images = "original/images.lsp"
		driver, _ := lisp16.Sources.ReadFile("original/driver.lsp") // it is embedded
		_, mends := Section(images, "mend", task.Name)
		_, task.Keys = Section(images, "keys", task.Name)
		_, task.End = Section(images, "end", "")
		task.Forms = string(Uncommented(driver)) + mends + "\n" + task.Forms
	}
	task.Image, err = s.Image(task.Name)
	return task, err
}
