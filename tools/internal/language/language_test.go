package language

import (
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/tools/internal/guest"
)

func TestEachTaskHasItsImage(t *testing.T) {
	for _, l := range All {
		for task, command := range l.Tasks {
			_, err := fs.Stat(images.Sys(), command.Image+".sav")
			forms := string(command.Forms(FileOn("A", "B"), FileOn("C", "D")))
			if err != nil || strings.Count(forms, "(") != strings.Count(forms, ")") {
				t.Errorf("%s, to be %s: %v: %s", l.Name, task.Passive(), err, forms)
			}
		}
	}
}

func TestEachSpelledNameIsInAnImage(t *testing.T) {
	missing := slices.Concat(slices.Collect(maps.Keys(spellings)), Loops, []string{PromptVariable})
	for _, name := range []string{"mlispc.sav", "mlisp2.sav", "mlis69.sav"} {
		data, _ := fs.ReadFile(images.Sys(), name)
		im, err := image.Parse(data, "SAV")
		j := monitor.NewJob(monitor.Config{Terminal: monitor.NewPipe(strings.NewReader(""), io.Discard)})
		if err != nil || j.Start(name, im, 0, 0) != nil {
			t.Fatal(name, err)
		}
		lisp, _ := guest.Inspect(j.CPU)
		atoms := lisp.Atoms()
		missing = slices.DeleteFunc(missing, func(name string) bool { return atoms[name] != 0 })
	}
	if len(missing) > 0 {
		t.Error("no image has", missing)
	}
}
