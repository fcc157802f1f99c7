package tests

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pdp10/monitor/text"
)

// Vim must take for comments and strings just what the scanner does, and know the keywords.
func TestVimSyntax(t *testing.T) {
	if _, err := exec.LookPath("vim"); err != nil {
		t.Skip("there is no Vim")
	}
	const show = `call writefile(map(range(1, line('$')), {_, n -> ` +
		`join(map(range(strchars(getline(n))), {_, c -> (synIDattr(synID(n, byteidx(getline(n), c) + 1, 1), 'name') . '     -')[5:8]}), ',')}), 'classes')`
	programs, _ := filepath.Glob(example("*.m*"))
	for _, program := range programs {
		f := newFolder(t)
		cmd := exec.Command("vim", "-es", "-N", "-u", "NONE", "-i", "NONE", "--cmd", "set encoding=utf-8 rtp^="+filepath.Join(root, "tools/editors/vim"),
			"--cmd", "syntax on", "-R", program, "-c", show, "-c", "q")
		if cmd.Dir = f.dir; cmd.Run() != nil {
			t.Fatalf("Vim fails on %s", program)
		}
		source := readFile(t, program)
		code, _ := text.MLISP.Code(source)
		lines, codes, classes := strings.Split(source, "\n"), strings.Split(code, "\n"), strings.Split(f.read("classes"), "\n")
		for n, line := range lines {
			class := strings.Split(classes[n], ",")
			for i, r := range []rune(line) {
				if hidden := class[i] == "Comm" || class[i] == "Stri"; r > ' ' && hidden != ([]rune(codes[n])[i] == ' ') {
					t.Fatalf("%s:%d:%d is %q", program, n+1, i+1, class[i])
				}
			}
			if strings.HasPrefix(codes[n], "EXPR ") && (class[0] != "Defi" || class[5] != "Func") {
				t.Errorf("%s:%d: the definition is %q", program, n+1, class[:6])
			}
		}
	}
}

func TestHelpFitsTheScreen(t *testing.T) {
	f := newFolder(t)
	text := f.run("", "--help") + f.run("", "examples") + f.run("", "bench")
	for _, command := range strings.Fields("run exec check translate compile repl examples kit originals reconstruct bench debug asm link dis convert doc lsp") {
		text += f.run("", command, "--help")
	}
	for line := range strings.Lines(text) {
		if len([]rune(line)) > 81 {
			t.Errorf("this is too long: %s", line)
		}
	}
}

// Vim takes a .mli file for OCaml first, and none of that language's settings may stay.
func TestVimSettings(t *testing.T) {
	if _, err := exec.LookPath("vim"); err != nil {
		t.Skip("there is no Vim")
	}
	f := newFolder(t)
	cmd := exec.Command("vim", "-es", "-N", "-u", "NONE", "-i", "NONE", "--cmd", "set rtp^="+filepath.Join(root, "tools/editors/vim"),
		"--cmd", "filetype plugin indent on", "-R", example("deriv.mli"), "-c", "call writefile([&ft, &indentexpr, &commentstring], 'settings')", "-c", "q")
	cmd.Dir = f.dir
	if err := cmd.Run(); err != nil || f.read("settings") != "mlisp\n\n% %s %\n" {
		t.Errorf("%v: %q", err, f.read("settings"))
	}
}
