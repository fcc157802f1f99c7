package tests

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// The files of testdata/format1 were written by commit 1ae5494, from the sources beside them.
// Those of testdata/release2 were written by commit 0e5ffb0, from the same sources.
func TestFilesOfEarlierReleasesOpen(t *testing.T) {
	for _, release := range []string{"format1", "release2"} {
		t.Run(release, func(t *testing.T) { openFilesOf(t, release) })
	}
}

func openFilesOf(t *testing.T, release string) {
	f := newFolder(t)
	if err := os.CopyFS(f.dir, os.DirFS("testdata/"+release)); err != nil {
		t.Fatal(err)
	}
	const tally = `(("A1" "B2") (11 12) Q 1.5)`
	f.run("", "link", "hello.rel", "-o", "linked.sav")
	for _, c := range []struct{ keys, command, want string }{
		{"", "exec tally.lsp", tally},
		{"", "exec tally.lap", tally},
		{"NN(INC (INPUT DSK: (TALLY.LAP) SYS: UTILS)) (RESTART)", "run lisp", tally},
		{"", "exec loop.lap", "(1 4 9)"},
		{"(LAPIN (TWICE.LSP)) (PARSE) TWICE(3); _EOF_", "run mlisp2", "(3 3)"},
		{"", "run hello.sav", "HELLO"},
		{"", "run linked.sav", "HELLO"},
		{"(INC (INPUT SYS: UTILS DSK: (TALLY.LSP))) (SETQ BASE 10.) (SETQ *NOPOINT T) (RESTART)", "run kept.sav", tally},
		{"(GRINDEF KEPT) (KEPT) (LAP ONE SUBR) (POPJ P) NIL (ONE @LOADED)", "run kept.sav", "LOADED"},
	} {
		if got := f.run(c.keys, strings.Fields(c.command)...); !strings.Contains(got, c.want) {
			t.Errorf("%s prints %q", c.command, got)
		}
	}
}

// A source gives the same result however an archive has kept it.
func TestArchivedText(t *testing.T) {
	for name, file := range map[string]string{
		"octal.lsp":   "242412244634\n521006431122\n064240000000\n",
		"its.lsp":     "(PRIN1 4)\xee(PRIN1 2)\n",
		"padded.mli":  "PRINT 42.\r\n\x03\x03\x03\x03",
		"numbers.lsp": "0010\xb0(PRINT 42)\r\n",
		"swapped.mli": "BEGIN NEW A_B; A_B \x18 42; IF A_B \x1a 0 THEN PRINT A_B END.",
	} {
		if f := newFolder(t); fold(f.run("", "exec", f.write(name, file))) != "42" {
			t.Errorf("%s is misread", name)
		}
	}
	f := newFolder(t)
	if r := f.try("", "exec", f.write("a.mli", "\x7fELF\x02\x01\x01\x00")); r.status != 1 || !strings.Contains(r.err, "ELF executable") {
		t.Error(r)
	}
}

func TestBinaryThatIsMostlyTextOpens(t *testing.T) {
	f := newFolder(t)
	f.write("prog", "\x00?p\x00\x82"+strings.Repeat("\x00", 10)+strings.Repeat("A MESSAGE\r\n", 50))
	if out := f.run("NN(LIST (INPUT DSK: PROG))", "run", "lisp"); !strings.Contains(out, "(T)") {
		t.Error(out)
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("there a closed pipe is an error like any other")
	}
	f := newFolder(t)
	var errs strings.Builder
	cmd := exec.Command(binary(t), "exec", filepath.Join(f.dir, f.write("many.mli", "WHILE T DO PRINT 1.")))
	cmd.Stderr = &errs
	out, err := cmd.StdoutPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatal("it did not start")
	}
	bufio.NewReader(out).ReadLine()
	out.Close()
	if cmd.Wait(); cmd.ProcessState.ExitCode() != 141 || errs.Len() > 0 {
		t.Errorf("%v: %s", cmd.ProcessState, &errs)
	}
}
