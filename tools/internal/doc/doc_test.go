package doc

import (
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pdp10/images"
	"pdp10/lisp16"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
)

// publicNames returns the functions and the variables of an image whose names are not marked as the system's own.
func publicNames(t *testing.T, file string) (names []string) {
	data, _ := fs.ReadFile(images.Sys(), file)
	im, err := image.Parse(data, "SAV")
	j := monitor.NewJob(monitor.Config{Terminal: monitor.NewPipe(strings.NewReader("NN"), io.Discard)})
	if err != nil || j.Start(file, im, 0, 0) != nil {
		t.Fatal(file, err)
	}
	j.Run() // LISP makes its oblist as it starts
	lisp, _ := guest.Inspect(j.CPU)
	for name, atom := range lisp.Atoms() {
		_, kind := lisp.Definition(atom)
		_, bound := lisp.Value(atom)
		_, loadable := lisp.Get(atom, "*DEFAULT")
		if (kind != "" || bound || loadable != "") && !language.IsMarked(name) && !language.IsProduction(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func TestEveryPublicNameHasAnEntry(t *testing.T) {
	for file, l := range map[string]string{"lisp.sav": "lisp", "mlisp.sav": "mlisp", "mlispc.sav": "mlisp", "mlisp2.sav": "mlisp2", "mlis69.sav": "mlisp69"} {
		language, _ := language.Find(l, "")
		known, names := Names(language), publicNames(t, file)
		if len(names) < 100 {
			t.Errorf("%s has only %v", file, names)
		}
		if missing := slices.DeleteFunc(names, func(name string) bool { return slices.Contains(known, name) }); len(missing) > 0 {
			t.Errorf("%s: the reference lacks %v", file, missing)
		}
	}
}

var kernelError = regexp.MustCompile(`ERRORA?\s+\(([^,)]+?)(?: - [A-Z]+)?[,)]`)

func TestEveryMessageOfTheKernelHasAnEntry(t *testing.T) {
	files, _ := fs.Glob(lisp16.Sources, "kernel/*.mac")
	for _, file := range files {
		source, _ := lisp16.Sources.ReadFile(file)
		for _, m := range kernelError.FindAllStringSubmatch(string(source), -1) {
			if m[1] != "TEXT" && len(Find(nil, m[1])) == 0 {
				t.Errorf("the reference lacks %s", m[1])
			}
		}
	}
}
