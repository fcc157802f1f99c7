package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

// Each probe prints what some monitor calls did. Its .out file has what DEC's own monitor printed.
func TestProbesAgreeWithDEC(t *testing.T) {
	dir, _ := filepath.Abs(filepath.Join("testdata", "probes"))
	for _, name := range []string{"buffer", "names", "job"} {
		f := newFolder(t)
		f.run("", "asm", filepath.Join(dir, "show.mac"), filepath.Join(dir, name+".mac"), "-o", "p.rel")
		f.run("", "link", "p.rel")
		got, want := strings.TrimSpace(f.run("", "run", "p.sav")), strings.TrimSpace(readFile(t, filepath.Join(dir, name+".out")))
		if got != want {
			t.Errorf("%s printed\n%s\nand not\n%s", name, got, want)
		}
	}
}
