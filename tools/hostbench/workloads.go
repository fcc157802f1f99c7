package main

import (
	"embed"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"pdp10/tools/internal/system"
)

//go:embed workloads
var sources embed.FS

// A workload is an image, what is typed at it, and part of what it must print.
type workload struct{ name, image, input, prints string }

var definition = regexp.MustCompile(`(?m)^F?EXPR (\S+)`)

// prepare writes the files that the workloads use.
func prepare(dir string) ([]workload, error) {
	files, err := sources.ReadDir("workloads")
	if err != nil {
		return nil, err
	}
	text := map[string]string{}
	for _, f := range files {
		data, _ := sources.ReadFile("workloads/" + f.Name()) // it has just been listed
		text[f.Name()] = string(data)
	}
	program, err := system.Sample("mlisp/mexpr.mli")
	if err != nil {
		return nil, err
	}
	text["long"] = definition.ReplaceAllString(string(program), "$1 ← LAMBDA") // which can be translated again with no warning
	for name, data := range text {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(data), 0o666); err != nil {
			return nil, err
		}
	}
	if _, err := measure(1, dir, "", *command, "compile", "tak.lsp"); err != nil {
		return nil, err
	}
	const tak = "(TAK 22. 16. 8.)\n"
	list := []workload{
		{"interpreted LISP", "lisp.sav", "NN" + text["tak.lsp"] + tak, "\n11 "},
		{"compiled LISP", "lisp.sav", "NN(*LOAD (TAK.LAP)) (TAK 27. 18. 9.)\n", "\n22 "},
		{"the collector", "lisp.sav", "NN" + text["trees.lsp"] + "(LIST (CHURN 600.))\n", "(NIL)"},
		{"translation", "mlisp.sav", strings.Repeat("(&TRANSLATE @(DSK: LONG))\n", 300), "\nT "},
	}
	for _, w := range [][2]string{{"byte instructions", "bytes"}, {"floating point", "floats"}, {"self-changing code", "patch"}} {
		for _, args := range [][]string{{"asm", w[1] + ".mac"}, {"link", w[1] + ".rel"}} {
			if _, err := measure(1, dir, "", *command, args...); err != nil {
				return nil, err
			}
		}
		list = append(list, workload{w[0], w[1] + ".sav", "", ""})
	}
	if *genuine == "" {
		return list, nil
	}
	path, err := filepath.Abs(*genuine)
	return append([]workload{{"genuine LISP 1.6", path, "(INITFN NIL)\n" + text["tak.lsp"] + tak, "\n9 "}}, list...), err
}
