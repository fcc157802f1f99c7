package tests

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestCheckedStops(t *testing.T) {
	const inMLISP, inLISP = "BEGIN EXPR F (X, L);\n%s;\nPRINT F('A, '(1 2)) END.", "(DE F (X L)\n%s)\n(PRINT (F @A @(1 2)))"
	mistakes := map[string]string{
		"CAR X": "A IS NOT A PAIR", "CDDDR L": "NIL IS NOT A PAIR", "CAR CDR CDR L": "NIL IS NOT A PAIR",
		"RPLACA(X, 1)": "A IS NOT A PAIR", "RPLACD(X, NIL)": "A IS NOT A PAIR", "X[1]": "A IS NOT A PAIR", "L[1, 2]": "1 IS NOT A PAIR",
		"X[2] ← 0": "A IS NOT A LIST", "X @ L": "A IS NOT A LIST", "L @ X": "A IS NOT A LIST",
		"FOR NEW N IN L COLLECT N": "1 IS NOT A LIST", "CONS(X)": "TOO FEW", "CAR(L, L)": "TOO MANY", "SUBSTR(X, 1)": "TOO FEW",
		"F(X)": "TOO FEW", "NEVER_SET": "UNBOUND", "PROG2(ARRAY(V, T, 2), V(2))": "OUT OF BOUNDS",
	}
	programs := map[string]string{}
	for expression, want := range mistakes {
		programs["p.mli\n"+fmt.Sprintf(inMLISP, expression)] = want
		programs["p.m2\n"+fmt.Sprintf("EXPR F (X, L);\n%s;\nPRINT F('A, '(1 2)); _EOF_", expression)] = want
	}
	for expression, want := range map[string]string{"(CADDR L)": "NIL IS NOT A PAIR", "(APPEND X L)": "A IS NOT A LIST", "(EQ X)": "TOO FEW"} {
		programs["p.lsp\n"+fmt.Sprintf(inLISP, expression)] = want
	}
	programs["p.m69\nBEGIN F := #X:\nCDR(X);\nPRINT(F('A)) END."] = "A IS NOT A PAIR"
	for program, want := range programs {
		name, text, _ := strings.Cut(program, "\n")
		f := newFolder(t)
		for _, how := range []string{"--compile=false", "--compile"} {
			r := f.try("", "exec", "--checked", how, f.write(name, text))
			reported := func(line string) bool { return strings.HasPrefix(line, name+":2: ") && strings.Contains(line, want) }
			if r.status != 1 || !slices.ContainsFunc(strings.Split(r.err, "\n"), reported) {
				t.Errorf("%s %s: want %s at line 2\n%v", text, how, want, r)
			}
		}
	}
}

// The examples are correct programs, so they have no warnings, and print the same when they are checked.
func TestExamplesPassTheChecks(t *testing.T) {
	const shortest = 1_000_000 // instructions; in a shorter job, turning the checks on takes a large share
	paths, _ := filepath.Glob(filepath.Join(root, "lisp16/examples/*.[ml][ls26]*"))
	for _, path := range paths {
		if strings.HasSuffix(path, ".l2") {
			continue
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			if out := f.run("", "check", path); out != "" {
				t.Error(out)
			}
			for _, how := range []string{"--compile=false", "--compile"} {
				plain, without := f.measure("", "exec", how, path)
				checked, with := f.measure("", "exec", how, "--checked", path)
				ratio := float64(with.Instructions) / float64(without.Instructions)
				t.Logf("%s: %.2f times %d", how, ratio, without.Instructions)
				if checked != plain || ratio > 1.5 && without.Instructions > shortest {
					t.Errorf("%s: %.2f times the instructions\n%s\n%s", how, ratio, plain, checked)
				}
			}
		})
	}
}
