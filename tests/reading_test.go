package tests

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func sExpression(t *rapid.T, depth int) string {
	atoms := rapid.OneOf(
		rapid.StringMatching(`-?[1-9][0-9]{0,9}\.`),
		rapid.StringMatching(`-?[1-9]\.[0-9]{1,4}(E-?[1-2]?[0-9])?`),
		rapid.StringMatching(`[A-Z*&]([A-Z0-9+-]|/[ ().~/@,\[\]"])*`),
		rapid.StringMatching(`/[0-9+.@-][0-9E]{0,3}`),
		rapid.StringMatching(`"([a-z /().]|~[a-z]|~~\n\n){0,12}"`),
	)
	if depth == 0 || rapid.IntRange(0, 2).Draw(t, "kind") == 0 {
		return atoms.Draw(t, "atom")
	}
	text := "("
	for range rapid.IntRange(1, 5).Draw(t, "length") {
		text += sExpression(t, depth-1) + " "
	}
	if rapid.Bool().Draw(t, "dotted") {
		text += ". " + atoms.Draw(t, "tail")
	}
	return text + " )"
}

// Whatever PRINT writes, READ reads back, at any length of line and in either radix.
func TestReadUndoesPrint(t *testing.T) {
	const program = `(SETQ X @(%s)) (SETQ BASE (SETQ IBASE %d.)) (SETQ *DIGITS 10.)
		(DE TRY (WIDTH)
		 (OUTC (OUTPUT TMP: TEXT) NIL) (LINELENGTH WIDTH) (PRINT X) (OUTC NIL T) (LINELENGTH 9999.)
		 (INC (INPUT TMP: TEXT) NIL) (SETQ Y (READ)) (INC NIL T)
		 (COND ((NOT (EQUAL (EXPLODE X) (EXPLODE Y))) (PRINT (LIST WIDTH Y)))
		       ((LESSP WIDTH 72.) (TRY (ADD1 WIDTH)))
		       (T (PRINT @SAME))))
		(TRY 1)`
	f := newFolder(t)
	rapid.Check(t, func(t *rapid.T) {
		text := fmt.Sprintf(program, sExpression(t, 3)+" "+sExpression(t, 2), rapid.SampledFrom([]int{8, 10}).Draw(t, "radix"))
		if r := f.try("", "exec", f.write("p.lsp", text)); fold(r.out) != "SAME" {
			t.Fatalf("%s\n%v", text, r)
		}
	})
}

// R MLISPC compiles a list wherever its lines break, also in a program so long that it goes through a scratch file.
func TestMLISPCCompilesAnyPlacing(t *testing.T) {
	const list = "(10 11 -12 13.5 14 15 16 17 18 19 20 21 22 23)"
	var definitions, calls, want strings.Builder
	for n := range 70 {
		fmt.Fprintf(&definitions, "EXPR %s(); '%s;\n", strings.Repeat("X", n+1), list)
		fmt.Fprintf(&calls, "PRINT %s();\n", strings.Repeat("X", n+1))
		want.WriteString(list + " ")
	}
	for _, filler := range []string{"", strings.Repeat("EXPR PAD(); '("+strings.Repeat("A ", 3000)+");\n", 6)} {
		f := newFolder(t)
		f.write("foo", "BEGIN "+filler+definitions.String()+calls.String()+"END.")
		testCase{"value": want.String()}.converse(t, f, "R MLISPC\n(MLISP FOO T)\n\x03R LISP 60\nNN(INC (INPUT DSK: (FOO.LAP) SYS: UTILS))", "(RESTART)")
	}
}
