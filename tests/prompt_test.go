//go:build unix

package tests

import (
	"os"
	"path/filepath"
	"testing"
)

func TestPrompt(t *testing.T) {
	p := sitDown(t, t.TempDir(), "repl", "--lang", "mlisp2")
	p.types("", "MLISP2 on a KA10", ":help", "* ")
	p.types("expr square (n);\r", "... ")
	p.types("n * n;\r", "* ")
	p.types("SQU\t", "SQUARE")
	p.types("('A);\r", "typed:2: NON-NUMERIC ARGUMENT: A, given to TIMES", "in SQUARE (N = A), called at typed:3", "* ")
	p.types("WHILE T DO PRINT 'SPINNING;\r", "SPINNING \r\nSPINNING")
	p.types("\x03", "^C", "* ")
	p.types("SQUARE(12);\r", "144", "* ")
	p.types("PRIN\t", "PRIN1  PRINC  PRINLEV  PRINT")
	p.types("\x15:help SELECT\r", "makes a decision point", "* ")
	p.types("quit\r")
	p.leaves(0)
}

func TestPromptKeepsItsHistory(t *testing.T) {
	file := filepath.Join(os.Getenv("XDG_STATE_HOME"), "pdp10", "history", "lisp2")
	os.MkdirAll(filepath.Dir(file), 0o777)
	os.WriteFile(file, []byte("1000 + 66;\n"), 0o666)
	p := sitDown(t, t.TempDir(), "repl", "--lang", "lisp2")
	p.types("", "* ")
	p.types("\x1b[A\r", "1066", "* ")
	p.types("2 * 21;\r", "42", "* ")
	p.types("\x04")
	if p.leaves(0); readFile(t, file) != "1000 + 66;\n1000 + 66;\n2 * 21;\n" {
		t.Errorf("the history is %q", readFile(t, file))
	}
}

func TestControlCEndsExec(t *testing.T) {
	f := newFolder(t)
	p := sitDown(t, f.dir, "exec", f.write("spin.mli", "WHILE T DO PRINT 'SPINNING."))
	p.types("", "SPINNING")
	p.types("\x03", "interrupted")
	p.leaves(130)
}
