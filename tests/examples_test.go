package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

func example(name string) string { return filepath.Join(root, "lisp16", "examples", name) }

// Each example prints what testdata/examples.txt has for it, however it is run.
func TestExamples(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/examples.txt")
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, f := range archive.Files {
		files[f.Name] = string(f.Data)
	}
	entries, _ := os.ReadDir(example(""))
	for _, entry := range entries {
		t.Run(entry.Name(), func(t *testing.T) {
			t.Parallel()
			f, name, input := newFolder(t), entry.Name(), files[entry.Name()+" input"]
			out, native := f.measure(input, "exec", example(name))
			if timeless(out) != timeless(files[name]) || out == "" {
				t.Errorf("it prints:\n%s", out)
			}
			if again, interpreted := f.measure(input, "exec", example(name), "--engine", "interpret"); again != out || interpreted != native {
				t.Errorf("the engines differ: %v and %v", interpreted, native)
			}
			if strings.Contains(name, ".m") && f.run(input, "exec", "--compile", example(name)) != out {
				t.Error("compiled, it prints something else")
			}
			if f.run(input, "exec", f.write("A small copy"+filepath.Ext(name), strings.ToLower(readFile(t, example(name))))) == "" {
				t.Error("in small letters, it prints nothing")
			}
		})
	}
}

var milliseconds = regexp.MustCompile(`\d+ MS`)

func timeless(listing string) string { return milliseconds.ReplaceAllString(fold(listing), "") }
