package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/pprof/profile"
)

// These tests run only where the originals are installed.

const onOriginal = "--system=original"

func needOriginals(t *testing.T) folder {
	f := newFolder(t)
	if f.try("", onOriginal).status != 0 {
		t.Skip(`the originals are not installed; see "pdp10 originals"`)
	}
	return f
}

func TestOriginalWaysIn(t *testing.T) {
	f, sample := needOriginals(t), example("logic.mli")
	want := f.run("", "exec", sample)
	f.run("", "translate", sample, onOriginal, "-o", "theirs.lsp")
	f.run("", "compile", sample, onOriginal, "-o", "theirs.lap")
	f.run("", "compile", sample, "--portable", "-o", "ours.lap")
	for _, args := range [][]string{
		{sample, onOriginal}, {sample, onOriginal, "--compile"},
		{"theirs.lsp"}, {"theirs.lsp", "--compile"}, {"theirs.lap"},
		{"theirs.lsp", onOriginal}, {"theirs.lap", onOriginal}, {"ours.lap", onOriginal},
	} {
		if got := f.run("", append([]string{"exec"}, args...)...); fold(got) != fold(want) {
			t.Errorf("exec %v prints:\n%s", args, got)
		}
	}
	r := f.try("5\n", "exec", onOriginal, f.write("a long name.mli", "BEGIN PRINT(FOR NEW I ← READ() TO 3 BY -1 COLLECT <I>); PRINT(1 + 'A) END."))
	if r.status != 1 || fold(r.out) != "(5 4 3)" || !strings.HasPrefix(r.err, "NON-NUMERIC ARGUMENT\n") {
		t.Error(r)
	}
	if r := f.try("", "compile", onOriginal, f.write("bad.mli", "IF 1 2.")); r.status != 1 || !strings.Contains(r.err, "FOLLOWING IF") {
		t.Error(r)
	}
	if got := f.run("2 * 3 + 4;\nNOWHERE(1);\n'AFTER;\n", "repl", onOriginal); fold(got) != "14 AFTER" {
		t.Errorf("repl prints %q", got)
	}
	if got := f.run("7", "exec", onOriginal, "--compile", f.write("next.lsp", "(DE F (N) (ADD1 N)) (PRINT (F (READ)))")); fold(got) != "10" {
		t.Errorf("LISP prints %q", got)
	}
	if got := f.run("R REDUCE\n(X+1)**2;\n", onOriginal); !strings.Contains(got, "X  + 2*X + 1") {
		t.Errorf("REDUCE prints %q", got)
	}
}

func TestOriginalProfile(t *testing.T) {
	f := needOriginals(t)
	f.run("", "exec", example("logic.mli"), onOriginal, "--profile", "p")
	p, err := profile.Parse(strings.NewReader(f.read("p")))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, s := range p.Sample {
		for _, l := range s.Location {
			names = append(names, l.Line[0].Function.Name)
		}
		names = append(names, "\n")
	}
	for _, stack := range []string{` WITHIN .* SUBSUMED .* REFUTE .* JUDGE `, ` &SCAN .*&EXPR `} {
		if !regexp.MustCompile(stack).MatchString(strings.Join(names, " ")) {
			t.Errorf("no stack is like %q", stack)
		}
	}
}

func TestOursIsTwiceAsFast(t *testing.T) {
	f := needOriginals(t)
	f.write("race", commonProgram(23))
	if ours, theirs := f.bench("race"), f.bench("race", onOriginal); 2*ours.Time > theirs.Time {
		t.Errorf("translation takes %v, and the original's %v", time.Duration(ours.Time), time.Duration(theirs.Time))
	}
	const mend = "(PUTPROP (READLIST (APPEND (EXPLODE @%CSPLD2#1) (LIST @// (ASCII 126.)))) (GET @%CSPLD2#1 @SUBR) @SUBR)"
	for _, race := range races {
		f.write("race", race.program)
		_, ours := f.measure(race.form, "run", race.image)
		_, idle := f.measure(mend, "run", race.image, onOriginal, "--core", "60")
		_, theirs := f.measure(mend+race.form, "run", race.image, onOriginal, "--core", "60")
		if t.Log(race.form, time.Duration(ours.Time), time.Duration(theirs.Time-idle.Time)); 2*ours.Time > theirs.Time-idle.Time {
			t.Fail()
		}
	}
}

// kernelDiffers matches the cases that meet a difference listed in docs/background/provenance.md.
var kernelDiffers = regexp.MustCompile(`ARRAY\(LARGE`)

// The MLISP cases hold for our translator on the genuine kernel, and for portable LAP in the genuine LISP.
func TestSuitesOnOriginal(t *testing.T) {
	built := needOriginals(t)
	built.run("", "reconstruct", onOriginal, "made")
	made := filepath.Join(built.dir, "made")
	cases := readRows(t, "testdata/rows/mlisp.txt")
	paths, _ := filepath.Glob(filepath.Join(root, "..", "shared", "suites", "mlisp", "*.cases"))
	for _, path := range paths {
		cases = append(cases, readCases(t, path)...)
	}
	for i, c := range cases {
		if c["error"]+c["message"] != "" || kernelDiffers.MatchString(c["title"]) {
			continue
		}
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			f, d := newFolder(t), dialects["mlisp"]
			defer func() { t.Log(c["title"]) }()
			if c["translate"] != "" {
				c["input"] = c["translate"] + d.stopper
				f.write("case", d.translates)
			} else {
				f.write("case", c.program(d.evaluates))
			}
			c.converse(t, f, "", "(MLISP CASE)", "run", filepath.Join(made, "mlisp.sav"))
			if !strings.Contains(f.read("case"), "MTRANS") {
				f.run("", "compile", "case", "--portable")
				c.converse(t, f, "R LISP 50\nY2000 20000    (INC (INPUT DSK: (CASE.LAP) KIT: UTILS))", "(RESTART)", onOriginal, "--mount", "KIT="+made)
			}
		})
	}
}

func TestWithoutOriginals(t *testing.T) {
	t.Setenv("PDP10_HOME", filepath.Join(t.TempDir(), "home"))
	f := newFolder(t)
	if r := f.try("", "run", "mlisp.sav", onOriginal); r.status != 1 || !strings.Contains(r.err, "pdp10 originals install") {
		t.Error(r)
	}
	f.write("lisp.sav", "something else")
	if r := f.try("", "originals", "install", "--from", "."); r.status != 1 || !strings.Contains(r.err, "lisp.sav, from .: it is cut short") {
		t.Error(r)
	}
	if _, err := os.Stat(os.Getenv("PDP10_HOME")); err == nil || strings.Count(f.run("", "originals"), "not installed") != 18 {
		t.Error("something was installed")
	}
}
