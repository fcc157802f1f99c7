package main

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/originals"
	"pdp10/tools/internal/run/system"
)

//go:embed workloads
var sources embed.FS

// A workload is an image, what is typed at it, and part of what it must print.
type workload struct {
	name, image, input, prints string
	core                       int
	system                     string // "original", or else ours
}

// genuineSys returns the originals, or nil if they are not installed.
func genuineSys() fs.FS {
	if store, err := originals.UserStore(); err == nil {
		if files, err := store.Open(); err == nil {
			return files
		}
	}
	return nil
}

// longProgram returns MLISP of so many lines.
func longProgram(lines int) string {
	const function = `EXPR F%d (L, N);
   BEGIN NEW X; X ← IF NULL L THEN N + %[1]d ELSE CAR L CONS F%d(CDR L, N - 1);
   FOR NEW Y IN L DO X ← <Y, X[1], N * 2>;
   RETURN X END;
`
	var s strings.Builder
	for i := range lines / 4 {
		fmt.Fprintf(&s, function, i, i/2)
	}
	return "BEGIN\n" + s.String() + "END.\n"
}

// toGenuine puts such a program into the older dialect of the genuine MLISP.
var toGenuine = strings.NewReplacer("CAR L", "CAR(L)", "CDR L", "CDR(L)", "X[1]", "CAR(X)")

func realPrograms() []workload {
	if genuineSys() == nil {
		return nil
	}
	const derivatives = "FOR I:=1:%d DO A:=DF((X+Y+Z+I)**10,X,2)$\n"
	return []workload{
		{"REDUCE", "reduce.sav", fmt.Sprintf(derivatives, 200), "REDUCE 2", 120, "original"},
		{"REDUCE, briefly", "reduce.sav", fmt.Sprintf(derivatives, 28), "REDUCE 2", 120, "original"},
		{"genuine LISP, TAK", "tak.sav", tak, "\n11 ", 40, "original"},
	}
}

// heldOut returns the workloads on which nothing was trained or tuned. "make successors" leaves them out.
func heldOut(text map[string]string) []workload {
	list := []workload{
		{"held out: logic in MLISP", "mlisp.sav", "(MLISP LOGIC)\n" + strings.Repeat("(RESTART)\n", 120), "END-OF-RUN", 40, ""},
		{"held out: knight's tours", "mlisp.sav", "(MLISP TOUR)\n", "32 TOURS", 40, ""},
		{"held out: MLISP2 grammars", "mlisp2.sav", strings.Repeat("(PARSE ENGLIS)\n", 100), "", 100, ""},
		{"held out: LISP 2", "lisp2.sav", strings.Repeat(text["primer"], 10), "610", 40, ""},
	}
	if genuineSys() != nil {
		mendCompiler := string(language.OriginalMends("mlispc")) // it was saved with a defect
		list = append(list, workload{"held out: genuine MLISPC", "mlispc.sav", mendCompiler + "(MLISP OLDER T)\n", "(F499)", 100, "original"})
	}
	return list
}

const tak = "(TAK 22. 16. 8.)\n"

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
	// The monitor caches the last text that it decoded, so each translation reads another file.
	translations := ""
	for i := range 300 {
		name := fmt.Sprint("long", i)
		text[name] = definition.ReplaceAllString(string(program), "$1 ← LAMBDA") + "% " + name + " %" // it defines nothing, and so gives no warning
		translations += "(&TRANSLATE @(DSK: " + strings.ToUpper(name) + "))\n"
	}
	// LISP's collector may take a word of flags for a pointer, and SIMH's flags differ. At some sizes it so leaves the recording.
	text["big"], text["older"] = longProgram(6000), toGenuine.Replace(longProgram(2000))
	for _, name := range []string{"money.m2", "logic.mli", "english.m2", "primer.l2"} {
		example, _ := system.Sample("examples/" + name) // it is embedded
		text[strings.TrimSuffix(name, filepath.Ext(name))] = string(example)
	}
	for name, data := range text {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(data), 0o666); err != nil {
			return nil, err
		}
	}
	if _, err := measure(1, dir, "", *command, "compile", "tak.lsp"); err != nil {
		return nil, err
	}
	if genuineSys() != nil { // its first start moves its code, which a recording cannot follow
		if _, err := measure(1, dir, "N\n"+text["tak.lsp"]+"\x03SAVE DSK TAK\n", *command, "run", "lisp.sav", "--system", "original", "--core", "40"); err != nil {
			return nil, err
		}
	}
	list := slices.Concat(heldOut(text), realPrograms(), []workload{
		{"compiling 6,000 lines", "mlispc.sav", "(MLISP BIG T)\n", "END-OF-RUN", 72, ""},
		{"translation", "mlisp.sav", translations, "\nT ", 25, ""},
		{"MLISP2 backtracking", "mlisp2.sav", "(PARSE MONEY)\n", "9567", 100, ""},
		{"interpreted LISP", "lisp.sav", "NN" + text["tak.lsp"] + tak, "\n11 ", 20, ""},
		{"compiled LISP", "lisp.sav", "NN(*LOAD (TAK.LAP)) (TAK 27. 18. 9.)\n", "\n22 ", 20, ""},
		{"the collector", "lisp.sav", "NN" + text["trees.lsp"] + "(LIST (CHURN 600.))\n", "(NIL)", 20, ""},
	})
	for _, w := range [][2]string{{"byte instructions", "bytes"}, {"floating point", "floats"}, {"self-changing code", "patch"}} {
		for _, args := range [][]string{{"asm", w[1] + ".mac"}, {"link", w[1] + ".rel"}} {
			if _, err := measure(1, dir, "", *command, args...); err != nil {
				return nil, err
			}
		}
		list = append(list, workload{w[0], w[1] + ".sav", "", "", 20, ""})
	}
	if *genuine == "" {
		return list, nil
	}
	path, err := filepath.Abs(*genuine)
	return append([]workload{{"genuine LISP 1.6", path, "(INITFN NIL)\n" + text["tak.lsp"] + tak, "\n9 ", 60, ""}}, list...), err
}
