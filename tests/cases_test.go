package tests

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// A testCase is an expression and what becomes of it. Its keys are title, setup,
// special and input; then translate and lisp, or eval with prints and value, or
// eval with error. The message must have the text of "message".
type testCase map[string]string

// readRows reads a file of testdata/rows, in which each line is one of
//
//	expression ==> what it prints, and its value
//	expression --> its translation
//	expression ==! part of the message with which it fails
//	setup: ...   special: ...   input: ...    (these hold until a blank line)
//
// A line that starts with two spaces goes on with the one before.
func readRows(t *testing.T, path string) []testCase { return parseRows(t, path, readFile(t, path)) }

func parseRows(t *testing.T, path, text string) (cases []testCase) {
	given := testCase{}
	for _, line := range strings.Split(strings.ReplaceAll(text, "\n  ", "\r"), "\n") {
		line = strings.ReplaceAll(line, "\r", "\n")
		c := testCase{"title": fold(line), "setup": given["setup"], "special": given["special"], "input": given["input"]}
		key, rest, _ := strings.Cut(line, ": ")
		if line == "" {
			given = testCase{}
		} else if key == "setup" || key == "special" || key == "input" {
			given[key] = rest
		} else if parts := arrow.FindStringSubmatch(line); parts != nil {
			keys := map[string][2]string{"==>": {"eval", "value"}, "-->": {"translate", "lisp"}, "==!": {"eval", "message"}}[parts[2]]
			c[keys[0]], c[keys[1]] = parts[1], parts[3]
			cases = append(cases, c)
		} else if !strings.HasPrefix(line, "# ") {
			t.Fatalf("%s: what is %q?", path, line)
		}
	}
	return cases
}

var arrow = regexp.MustCompile(`(?s)^(.*?)\s+(==>|-->|==!) (.*)$`)

// readCases reads a file of the shared suites.
func readCases(t *testing.T, path string) (cases []testCase) {
	key := ""
	for _, line := range strings.Split(readFile(t, path), "\n") {
		if title, ok := strings.CutPrefix(line, "## "); ok {
			cases = append(cases, testCase{"title": title})
		} else if more, ok := strings.CutPrefix(line, "  "); ok {
			cases[len(cases)-1][key] += "\n" + more
		} else if name, value, ok := strings.Cut(line, ":"); ok && line[0] != '#' {
			key = name
			cases[len(cases)-1][key] = strings.TrimPrefix(value, " ")
		}
	}
	return cases
}

// A dialect tells how a case is made into a program. In each pattern, 1 is the
// setup, 2 the expression and 3 the special variables. A comment with a sign in it makes "_" the underbar.
type dialect struct {
	evaluates, translates string
	stopper               string // if set, the expression to translate is typed, with this after it
	compiles              bool
}

var dialects = map[string]dialect{
	"mlisp": {"BEGIN SPECIAL %[3]s; LINELENGTH 9999;\n%[1]s;\nPRINT(%[2]s) END. %%←%%",
		"BEGIN LINELENGTH 9999; PRINT MTRANS() END.", "; %←%", true},
	"mlisp69": {"BEGIN SPECIAL %[3]s; LINELENGTH(9999);\n%[1]s;\nPRINT(%[2]s) END.",
		"BEGIN LINELENGTH(9999); PRINT(MTRANS()) END.", " .", true},
	"mlisp2": {"LINELENGTH 9999; SPECIAL %[3]s;\n%[1]s;\nPRINT (%[2]s);\n_EOF_ %%←%%",
		"LINELENGTH 9999; %[1]s; PRINT EXPRESSION?#(); %[2]s; _EOF_ %%←%%", "", true},
	"lisp3600": {evaluates: "%[1]s\nEVAL (\n%[2]s\n NIL)\n"},
	"lisp2":    {evaluates: "%[1]s;\n%[2]s;\n"},
}

func (c testCase) program(pattern string) string {
	return strings.NewReplacer("%[1]s", c["setup"], "%[2]s", c["eval"]+c["translate"],
		"%[3]s", strings.Join(strings.Fields(c["special"]), ","), "%%", "%").Replace(pattern)
}

func (c testCase) check(t *testing.T, language string) {
	f, d := newFolder(t), dialects[language]
	run := func(command, pattern, input string, flags ...string) result {
		return f.try(input, append([]string{command, f.write("case", c.program(pattern)), "--lang", language, "--limit", "1e9"}, flags...)...)
	}
	switch {
	case language == "lisp16":
		c.checkLISP(t)
	case c["translate"] == "":
		c.judge(t, language, run("exec", d.evaluates, c["input"]))
		if d.compiles {
			c.judge(t, language+", compiled", run("exec", d.evaluates, c["input"], "--compile"))
		}
		if language == "mlisp" {
			c.checkDialogues(t, f)
		}
	case d.translates == "":
		c.judge(t, language, run("translate", d.evaluates, "", "-o", "-"))
	default:
		c.judge(t, language, run("exec", d.translates, c["translate"]+d.stopper))
	}
}

var betweenMarks = regexp.MustCompile(`(?s)BEGINS(.*)ENDS`)

// converse types a form that runs the case, after some keys, and judges what it prints.
func (c testCase) converse(t *testing.T, f folder, keys, form string, args ...string) {
	t.Helper()
	r := f.try(fmt.Sprintf("%s(PROG NIL (PRINC @BEGINS) %s (PRINC @ENDS))%s", keys, form, c["input"]), append(args, "--limit", "1e9")...)
	printed := betweenMarks.FindStringSubmatch(r.out)
	if want := fold(c["prints"] + " " + c["value"] + c["lisp"]); printed == nil || fold(printed[1]) != want {
		t.Errorf("typing %q: want %s; got %v", keys+form, want, result{r.out[max(0, len(r.out)-600):], r.err, r.status})
	}
}

// checkDialogues runs the file "case" in the ways of AIM-135 §4.1.
func (c testCase) checkDialogues(t *testing.T, f folder) {
	if c["error"]+c["message"] != "" {
		return
	}
	c.converse(t, f, "R MLISP\n", "(MLISP CASE)")
	if strings.Contains(f.read("case"), "MTRANS") {
		return // which needs the translator
	}
	const load = "\n\x03R LISP\nNN(INC (INPUT DSK: (CASE.%s) SYS: UTILS))\n"
	c.converse(t, f, "R MLISPC\n(MLISP CASE T)"+fmt.Sprintf(load, "LAP"), "(RESTART)")
	c.converse(t, f, "R MLISPC\n(MLISP CASE NIL NIL)"+fmt.Sprintf(load, "LSP"), "(RESTART)")
	f.run("", "compile", "case", "--portable", "-o", "port.lap")
	c.converse(t, f, "R LISP\nNN(INC (INPUT DSK: (PORT.LAP) KIT: UTILS))\n", "(RESTART)", "--mount", "KIT="+filepath.Join(root, "images", "portable"))
}

// listingHead is all that LISP 3600 prints up to the last value.
var listingHead = regexp.MustCompile(`(?s)^.*VALUE IS \.\.\.`)

func (c testCase) judge(t *testing.T, how string, r result) {
	if c["error"]+c["message"] != "" {
		if r.status != 1 || !strings.Contains(fold(r.err), c["message"]) || strings.Count(r.err, "\n") < 2 {
			t.Errorf("%s: want a failure, %s%s; got %v", how, c["error"], c["message"], r)
		}
		return
	}
	want := fold(c["prints"] + " " + c["value"] + c["lisp"])
	if got := fold(listingHead.ReplaceAllString(r.out, "")); got != want || r.status != 0 {
		t.Errorf("%s: want %s; got %v", how, want, r)
	}
}

var prompts = regexp.MustCompile(`^\s*\*+|\*+\s*$`)

// checkLISP types a case at LISP's own prompt, where an error is only printed.
func (c testCase) checkLISP(t *testing.T) {
	const start = "NN(SETQ BASE (SETQ IBASE 12)) (SETQ *NOPOINT T) (LINELENGTH 999)\n%s\n(PRINC @MARK)\n%s\n"
	out := newFolder(t).run(fmt.Sprintf(start, c["setup"], c["eval"]), "run", "lisp.sav", "--limit", "1e9")
	got := fold(prompts.ReplaceAllString(out[strings.LastIndex(out, "MARK")+len("MARK"):], ""))
	if want := fold(c["prints"] + " " + cmp.Or(c["value"], c["error"])); got != want && (c["message"] == "" || !strings.Contains(got, c["message"])) {
		t.Errorf("want %s%s; got %s", want, c["message"], got)
	}
}

func checkAll(t *testing.T, path, language string, cases []testCase) {
	if len(cases) == 0 {
		t.Errorf("%s has no cases", path)
	}
	for i, c := range cases {
		t.Run(fmt.Sprintf("%s/%s/%d", language, filepath.Base(path), i+1), func(t *testing.T) {
			t.Parallel()
			if c.check(t, language); t.Failed() {
				t.Log(c["title"])
			}
		})
	}
}

// TestRows runs our own cases. A file's name starts with its language.
func TestRows(t *testing.T) {
	paths, _ := filepath.Glob("testdata/rows/*.txt")
	for _, path := range paths {
		language, _, _ := strings.Cut(strings.TrimSuffix(filepath.Base(path), ".txt"), "-")
		checkAll(t, path, language, readRows(t, path))
	}
}

func TestSharedSuites(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(shared(t, "suites"), "*", "*.cases"))
	for _, path := range paths {
		checkAll(t, path, filepath.Base(filepath.Dir(path)), readCases(t, path))
	}
}

func TestSharedFaults(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(shared(t, "faults"), "*.cases"))
	for _, path := range paths {
		checkAll(t, path, strings.TrimSuffix(filepath.Base(path), ".cases"), readCases(t, path))
	}
}
