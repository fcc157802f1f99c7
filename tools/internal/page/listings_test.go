package page

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/system"
)

// listingOf returns the parts of a listing that have come from each part of a program, with single blanks between words.
func listingOf(t *testing.T, task, lang, program string) map[string][]string {
	t.Helper()
	done := open(volume.Memory{}).do(Request{Task: task, Language: lang, Text: program})
	if done["error"] != nil {
		t.Fatalf("%s: %v", task, done)
	}
	cut := func(text string, from, to int) string {
		return strings.Join(strings.Fields(string([]rune(text)[from:to])), " ")
	}
	parts := map[string][]string{}
	for _, p := range done["pieces"].([][4]int) {
		source := cut(program, p[2], p[3])
		parts[source] = append(parts[source], cut(done["result"].(string), p[0], p[1]))
	}
	return parts
}

func TestListingsAreLinkedToExpressions(t *testing.T) {
	const mlisp = `BEGIN % a (comment %
EXPR FACT (N); IF N = 0 THEN 1 ELSE N * FACT(N - 1);
PRINTSTR "A (B"; X ← 2 + (FACT(3) - Y) * 1.5; PRINT('(P (Q)) CONS NIL)
END.`
	const mlisp2 = "EXPR FACT (N); IF N = 0 THEN 1 ELSE N * FACT(N - 1);\nPRINT FACT(3 + X);\n_EOF_"
	for _, c := range []struct{ task, language, program, source, listed string }{
		{"translate", "mlisp", mlisp, "N = 0", "(EQUAL N 0.)"},
		{"translate", "mlisp", mlisp, "FACT(N - 1)", "(FACT (SUB1 N))"},
		{"translate", "mlisp", mlisp, `PRINTSTR "A (B"`, `(PRINTSTR (QUOTE "A (B"))`},
		{"translate", "mlisp", mlisp, "(FACT(3) - Y) * 1.5", "(TIMES (DIFFERENCE (FACT 3.) Y) 1.5)"},
		{"translate", "mlisp", mlisp, "'(P (Q))", "(QUOTE (P (Q)))"},
		{"translate", "mlisp", mlisp, "EXPR FACT (N); IF N = 0 THEN 1 ELSE N * FACT(N - 1)", "(DEFPROP FACT"},
		{"compile", "mlisp", mlisp, "FACT(N - 1)", "(CALL 1 (E FACT))"},
		{"compile", "mlisp", mlisp, "N - 1", "(SUBI 1 1)"},
		{"translate", "mlisp2", mlisp2, "FACT(N - 1)", "(FACT (SUB1 N))"},
		{"translate", "mlisp2", mlisp2, "3 + X", "(PLUS 3. X)"},
		{"translate", "mlisp2", mlisp2, "PRINT FACT(3 + X)", "(PRINT (FACT"},
		{"compile", "mlisp2", mlisp2, "FACT(N - 1)", "(CALL 1 (E FACT))"},
		{"translate", "mlisp69", "BEGIN NEW X; X := CAR(F(X)); PRINT(X) END.", "F(X)", "(F X)"},
		{"compile", "lisp", "(DE F (X) (CONS (G X) @(A B)))", "(G X)", "(CALL 1 (E G))"},
	} {
		parts := listingOf(t, c.task, c.language, c.program)
		if !slices.ContainsFunc(parts[c.source], func(listed string) bool { return strings.HasPrefix(listed, c.listed) }) {
			t.Errorf("%s of %s: %s does not give %s: %q", c.task, c.language, c.source, c.listed, parts)
		}
	}
}

func TestEveryExampleIsLinkedWithinItsLines(t *testing.T) {
	for _, e := range system.Examples() {
		l := language.OfFile(e.File)
		if !hasRecords(l) {
			continue
		}
		t.Run(e.File, func(t *testing.T) {
			t.Parallel()
			_, source, _ := system.FindExample(e.File)
			for _, task := range []string{"translate", "compile"} {
				if !slices.Contains(tasksOf(l), task) || task == "compile" && e.File == "repeat.m2" { // which defines no function
					continue
				}
				partsOfLines := 0
				for part := range listingOf(t, task, l.Name, string(source)) {
					if slices.ContainsFunc(strings.Split(string(source), "\n"), func(line string) bool {
						return strings.Index(strings.TrimSpace(line), part) > 0
					}) {
						partsOfLines++
					}
				}
				if partsOfLines == 0 {
					t.Errorf("%s: nothing inside a line is linked", task)
				}
			}
		})
	}
}

// A program that is being typed may be cut anywhere, and may have anything in it.
func TestDamagedProgramsAreListedOrRefused(t *testing.T) {
	examples := system.Examples()
	insertions := []string{"", "\"", "%", "~", "(", ")", "?", "/", "←", "é", "😀", "\n", "\f", "\t", "END.", "_EOF_", "'", "@"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		e := examples[random.IntN(len(examples))]
		_, source, _ := system.FindExample(e.File)
		text := []rune(string(source))
		from := random.IntN(len(text))
		to := min(len(text), from+[]int{0, 0, 3, len(text)}[random.IntN(4)])
		program := string(text[:from]) + insertions[random.IntN(len(insertions))] + string(text[to:])
		for _, task := range []string{"translate", "compile", "check"} {
			done := open(volume.Memory{}).do(Request{Task: task, Language: language.OfFile(e.File).Name, Text: program})
			pieces, _ := done["pieces"].([][4]int)
			for _, p := range pieces {
				listed := []rune(done["result"].(string))
				if p[0] >= p[1] || p[1] > len(listed) || listed[p[0]] != '(' || p[2] >= p[3] || p[3] > len([]rune(program)) {
					t.Fatalf("%s gives the piece %v for:\n%s", task, p, program)
				}
			}
		}
	}
}
