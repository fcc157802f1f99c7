package tests

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pdp10/monitor"
)

var fence = regexp.MustCompile("(?ms)(?:`([^`\n]+)`:\n\n)?^```(\\w+)\n(.*?)^```$")

// TestDocs follows each page from the top, in an empty folder. A block after
// "`name`:" is a file; a console block has commands after "$" and their output;
// a tops10 block is a transcript, in which lines after "." or "*" are typed.
func TestDocs(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			for _, block := range fence.FindAllStringSubmatch(readFile(t, page), -1) {
				switch name, kind, text := block[1], block[2], block[3]; {
				case kind == "console":
					f.followConsole(text)
				case kind == "tops10":
					f.followTranscript(text)
				case name != "":
					f.write(name, text)
				}
			}
		})
	}
}

func (f folder) followConsole(text string) {
	for _, step := range strings.Split("\n"+text, "\n$ ")[1:] {
		command, want, _ := strings.Cut(step, "\n")
		cmd := exec.Command("sh", "-c", command)
		cmd.Dir, cmd.Env = f.dir, append(os.Environ(), "PATH="+filepath.Dir(binary(f.t))+string(os.PathListSeparator)+os.Getenv("PATH"))
		if got, _ := cmd.CombinedOutput(); timeless(string(got)) != timeless(want) {
			f.t.Errorf("%s prints:\n%s", command, got)
		}
	}
}

var typed = regexp.MustCompile(`(?m)^[.*]([^*\n].*\n)`)

func (f folder) followTranscript(text string) {
	keys := ""
	for _, line := range typed.FindAllStringSubmatch(text, -1) {
		keys += strings.ReplaceAll(line[1], "^C\n", "\x03")
	}
	if got := f.run(keys, "--echo"); strings.TrimRight(fold(got), " .*") != strings.TrimRight(fold(text), " .*") {
		f.t.Errorf("the transcript is:\n%s", got)
	}
}

func TestDocsListEveryCall(t *testing.T) {
	page := readFile(t, filepath.Join(root, "docs", "calls.md"))
	for _, table := range [][]monitor.Call{monitor.UUOs, monitor.TTCALLs, monitor.CALLIs} {
		for _, call := range table {
			if listed := strings.Contains(page, "| "+call.Name+" | "+call.Does+" |"); listed != call.Served() {
				t.Errorf("%s: served %v, listed %v", call.Name, call.Served(), listed)
			}
		}
	}
}
