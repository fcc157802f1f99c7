package tests

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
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
	for _, page := range pages() {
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

var (
	link     = regexp.MustCompile(`\]\(([^):]*?)(?:#([^)]*))?\)`)
	heading  = regexp.MustCompile(`(?m)^#+ (.*)$`)
	inAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
	codeWord = regexp.MustCompile("[`\\s](?:\\./)?([\\w*-]+(?:/[\\w.*-]+)+|[\\w*-]+\\.(?:go|mac))")
	testRun  = regexp.MustCompile("go test (\\./\\S+) -run '?([^' `]+)")
)

// notOurs are the paths and file names in the docs that belong to other repositories, or to the reader.
var notOurs = regexp.MustCompile(`^(TYMCOM-X|PDP-10|aap|larsbrinkhoff|lxcode|theoremprover-museum|jeffpar|pdp10|DIR|dist|share|bin|\d)|^(hello|foo)\.|^[^a-z]*$`)

// TestDocsReferToWhatExists checks each link, each path in code, and each "go test -run".
func TestDocsReferToWhatExists(t *testing.T) {
	var paths []string
	filepath.WalkDir(root, func(path string, entry fs.DirEntry, _ error) error {
		if name := entry.Name(); name == ".git" || name == "node_modules" {
			return fs.SkipDir
		}
		paths = append(paths, filepath.ToSlash(path))
		return nil
	})
	for _, page := range pages() {
		text := readFile(t, page)
		for _, m := range link.FindAllStringSubmatch(text, -1) {
			checkLink(t, page, m[1], m[2])
		}
		for _, span := range regexp.MustCompile("`[^`\n]+`").FindAllString(fence.ReplaceAllString(text, ""), -1) {
			for _, m := range codeWord.FindAllStringSubmatch(span, -1) {
				pattern := strings.ReplaceAll(regexp.QuoteMeta("/"+strings.TrimSuffix(m[1], "/...")), `\*`, `[^/]*`) + "$"
				if !notOurs.MatchString(m[1]) && !slices.ContainsFunc(paths, regexp.MustCompile(pattern).MatchString) {
					t.Errorf("%s: there is no %s", page, m[1])
				}
			}
		}
		for _, m := range testRun.FindAllStringSubmatch(text, -1) {
			checkTestPattern(t, page, m[1], strings.ReplaceAll(m[2], `\|`, "|"))
		}
	}
}

func checkLink(t *testing.T, page, file, anchor string) {
	target := page
	if file != "" {
		target = filepath.Join(filepath.Dir(page), file)
	}
	if _, err := os.Stat(target); err != nil {
		t.Errorf("%s: %v", page, err)
	} else if anchor != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(readFile(t, target), -1), func(m []string) bool {
		return anchor == strings.ReplaceAll(inAnchor.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-")
	}) {
		t.Errorf("%s: %s has no heading for #%s", page, target, anchor)
	}
}

// checkTestPattern checks that each alternative of a pattern selects a test of the package.
func checkTestPattern(t *testing.T, page, pkg, pattern string) {
	sources, _ := filepath.Glob(filepath.Join(root, pkg, "*_test.go"))
	for name := range strings.SplitSeq(pattern, "|") {
		declaration := regexp.MustCompile(`(?m)^func Test\w*` + strings.TrimPrefix(name, "Test"))
		if !slices.ContainsFunc(sources, func(path string) bool { return declaration.MatchString(readFile(t, path)) }) {
			t.Errorf("%s: no test of %s matches %s", page, pkg, name)
		}
	}
}

func pages() []string {
	found, _ := filepath.Glob(filepath.Join(root, "docs", "*", "*.md"))
	return append(found, filepath.Join(root, "README.md"), filepath.Join(root, "docs", "README.md"))
}

// TestDocumentedExamples runs the blocks of examples in the guide and the reference, which are written as the files of testdata/rows are.
func TestDocumentedExamples(t *testing.T) {
	for _, page := range pages() {
		language := "mlisp"
		switch name := strings.TrimSuffix(filepath.Base(page), ".md"); {
		case name == "lisp", name == "library", name == "messages":
			language = "lisp16"
		case dialects[name].evaluates != "":
			language = name
		}
		var cases []testCase
		for _, block := range fence.FindAllStringSubmatch(readFile(t, page), -1) {
			if block[2] == "examples" {
				cases = append(cases, parseRows(t, page, block[3])...)
			}
		}
		if cases != nil {
			checkAll(t, page, language, cases)
		}
	}
}

func TestDocsListEveryCall(t *testing.T) {
	page := readFile(t, filepath.Join(root, "docs", "reference", "calls.md"))
	for _, table := range [][]monitor.Call{
		monitor.UUOs, monitor.TTCALLs, monitor.CALLIs,
		monitor.StanfordUUOs, monitor.StanfordTTCALLs, monitor.StanfordCALLIs,
	} {
		for _, call := range table {
			if listed := strings.Contains(page, "| "+call.Name+" | "+call.Does+" |"); listed != call.Served() {
				t.Errorf("%s: served %v, listed %v", call.Name, call.Served(), listed)
			}
		}
	}
}
