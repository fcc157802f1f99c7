package explain_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

var bothWays = map[string]language.Task{"interpreted": language.Exec, "compiled": language.ExecCompiled}

// perform does a task on a source, beside any other files, and returns the log.
func perform(task language.Task, name, text string, disk volume.Memory) (log string, err error) {
	const limit = 20_000_000
	var messages strings.Builder
	config := monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(""), io.Discard), Log: &messages, Native: true, MaxInstructions: limit,
		Mounts: map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: images.Sys()}}, "DSK": {disk}},
	}
	s := &session.Session{System: system.Reconstructed, Language: language.OfFile(name), Task: task, Name: name}
	s.Prepare(&config)
	steps, err := s.Steps([]byte(text))
	if err != nil {
		return "", err
	}
	job := monitor.NewJob(config)
	defer job.Close()
	err = s.Run(job, steps, 0)
	return messages.String(), err
}

// chain returns a program in which each of n functions makes a tail call of the next, and the last fails.
func chain(n int) string {
	text := "BEGIN\n"
	for i := 1; i < n; i++ {
		text += fmt.Sprintf("EXPR F%d (X); F%d(X + 1);\n", i, i+1)
	}
	return text + fmt.Sprintf("EXPR F%d (X); X + 'A;\nPRINT F1(1)\nEND.", n)
}

func TestReports(t *testing.T) {
	library := volume.Memory{"lib.mli": []byte("BEGIN\nEXPR HALF (X);\n  X / 'TWO\nEND.")}
	for _, c := range []struct{ name, text, want string }{
		{"names.lsp", "(DE *ONE (%X) (ADD1 %X))\n(DE PER%CENT (Y) (LIST (*ONE Y)))\n(DE RESTART (Z) (LIST (PER%CENT Z)))\n(RESTART @Q)",
			"in *ONE (%X = Q), called at names.lsp:2\nin PER%CENT (Y = Q), called at names.lsp:3\nin RESTART (Z = Q), called at names.lsp:4\n"},
		{"line.mli", "BEGIN EXPR F (X, Y);\n<CAR X,\nCDR Y>;\nF(<1>, 7) END.", "line.mli:3: ILL MEM REF: 7, given to CDR\n"},
		{"stacked.lsp", "(DE F (X) (PRINT 0) (CADR X))\n(F 3)", "stacked.lsp:1: ILL MEM REF: 3, given to CADR\n"},
		{"chain.mli", chain(30), "in F26 (X = 26), called at chain.mli:26\n... 22 more calls of F25, "},
		{"chain.mli", chain(30), " ...\nin F3 (X = 3), called at chain.mli:3\n"},
		{"fix.lsp", "(FIX (TIMES 3.0E6 1.0E6))", "INTEGER OVERFLOW: 3.0E12, given to FIX\n"},
		{"case.m2", "CASE 1 OF BEGIN 1 END;\nCASE 2 OF BEGIN 1 END;\n_EOF_", "case.m2:2: THE INDEX IS TOO LARGE: 2, given to CASE\n"},
		{"header.lsp", "1\n(CAR @A)", "header.lsp:2: THE VALUE #777777 IS NOT AN OBJECT\n"},
		{"dot.lsp", "1\n@(A . B C)\n3", "dot.lsp:2: DOT CONTEXT ERROR\n"},
		{"open.lsp", "1\n(DE F (X)\n (CAR X)\n", "hint: the list that starts on line 2 is not closed\n"},
		{"atom.lsp", "1\nNOSUCH\n3", "atom.lsp:2: UNBOUND VARIABLE: NOSUCH\n"},
		{"twice.lsp", "(SETQ X @(1))\n(PRINT (CAR X))\n(SETQ X 2)\n(PRINT (CAR X))", "twice.lsp:4: ILL MEM REF: 2"},
		{"count.lsp", "(DE F (X Y) X)\n(DE G NIL (F 1))\n(G)", "count.lsp:2: TOO FEW ARGUMENTS SUPPLIED: F takes 2, and is given 1\n"},
		{"throw.lsp", "(ERRSET (CAR 1))\n(DE F NIL (ERR @UP))\n(F)", "throw.lsp:2: UP WAS GIVEN TO ERR OUTSIDE ANY ERRSET\n"},
		{"loads.mli", "BEGIN MLISP(LIB);\nPRINT HALF(3) END.", "lib.mli:3: NON-NUMERIC ARGUMENT: TWO, given to QUOTIENT\n  X / 'TWO\nin HALF (X = 3), called at loads.mli:2\n"},
		{"spin.mli", "BEGIN EXPR SPIN (N);\nWHILE N ≠ 0 DO N ← N + 0;\nPRINT SPIN(1) END.", "spin.mli:2: the limit was reached after 20000000 instructions"},
	} {
		for way, task := range bothWays {
			t.Run(c.name+"/"+way, func(t *testing.T) {
				t.Parallel()
				log, err := perform(task, c.name, c.text, library)
				if !errors.Is(err, session.ErrExplained) || !strings.Contains(log, c.want) {
					t.Errorf("%v, and the log lacks\n%s\n%s", err, c.want, log)
				}
			})
		}
	}
}

func TestCaughtErrorIsNotBlamedForASyntaxError(t *testing.T) {
	log, err := perform(language.Exec, "a.m2", "ERRSET(ERR(NIL));\nERRSET(CAR 1);\n1 +;\n_EOF_", volume.Memory{})
	if !errors.Is(err, batch.ErrFailed) || !strings.Contains(log, "a.m2:3: ") || strings.Contains(log, "a.m2:1") || strings.Contains(log, "a.m2:2") {
		t.Errorf("%v\n%s", err, log)
	}
}

func TestReportEndsWhateverTheStacksHold(t *testing.T) {
	for _, damage := range []string{
		"(SUB P (C 0 0 200 200))", "(MOVEI 17 1)", "(ADDI 17 500)", "(SETOM 0 0 17)", "(HRRI 17 777000)", "(SETZM 0 -3 P)",
	} {
		text := "(LAP F SUBR) " + damage + " (JCALL 0 (E NOSUCH)) NIL\n(DE G (X) (LIST (F)))\n(G 1)"
		if log, err := perform(language.Exec, "a.lap", text, volume.Memory{}); err == nil {
			t.Errorf("%s succeeds: %s", damage, log)
		}
	}
}

func TestWarningsOfTheCompilerHaveLines(t *testing.T) {
	log, err := perform(language.Compile, "a.mli", "BEGIN\nEXPR F (X);\n  G(X,\n  Y);\nEND.", volume.Memory{})
	want := "a.mli:4: WARNING: IN F, Y IS AN UNDECLARED FREE VARIABLE\na.mli:3: WARNING: IN F, G IS AN UNDEFINED FUNCTION\n"
	if err != nil || log != want {
		t.Errorf("%v\n%s", err, log)
	}
}
