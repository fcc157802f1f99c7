package tests

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func numbered(n int, pattern string) string {
	var s strings.Builder
	for i := range n {
		s.WriteString(strings.ReplaceAll(pattern, "#", fmt.Sprint(i)))
	}
	return s.String()
}

// A large file that exec takes can also be checked, compiled and translated.
func TestLargeFiles(t *testing.T) {
	for name, program := range map[string]string{
		"functions.lsp":  numbered(1300, "(DE F# (X Y) (COND ((NULL X) Y) (T (F# (CDR X) (CAR X)))))\n") + "(PRINT (F9 @(7) 1))",
		"forms.lsp":      numbered(20000, "(SETQ N (PLUS #. 1))\n") + "(PRINT 7)",
		"functions.mli":  "BEGIN\n" + numbered(4000, "EXPR F# (X); X + #;\n") + "PRINT F5(2) END.",
		"statements.mli": "BEGIN NEW N;\n" + numbered(12000, "N ← # + 2;\n") + "PRINT 7 END.",
		"nested.mli":     "PRINT " + strings.Repeat("(", 20000) + "7" + strings.Repeat(")", 20000) + ".",
		"forms.m2":       numbered(20000, "N ← # + 2;\n") + "PRINT 7; _EOF_",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			if r := f.sameBothWays(f.write(name, program), ""); fold(r.out) != "7" {
				t.Error(r)
			}
			f.run("", "check", name)
			to := "lisp"
			if filepath.Ext(name) == ".lsp" {
				to = "mlisp"
			}
			f.run("", "translate", name, "--to", to, "-o", "out")
		})
	}
}

// BenchmarkManyFiles writes small files and reads them again. The time for each should not grow with their number.
func BenchmarkManyFiles(b *testing.B) {
	for _, n := range []int{500, 5000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			program := numbered(n, "(OUTC (OUTPUT DSK: F#)) (PRINT 1) (OUTC NIL T)\n") + numbered(n, "(INC (INPUT DSK: F#)) (INC NIL T)\n")
			for b.Loop() {
				f := newFolder(b)
				f.run("", "exec", f.write("many.lsp", program))
			}
			b.ReportMetric(b.Elapsed().Seconds()*1e6/float64(b.N*n), "µs/file")
		})
	}
}
