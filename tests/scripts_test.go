package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var keyNames = strings.NewReplacer("<altmode>", "\x1b", "<control-C>", "\x03", "<space>", " ")

// TestScripts runs the transcripts in testdata/scripts. Beside testscript's
// commands they have "keys FILE", which puts three keys in place of their names in a file,
// and "cmp-timeless FILE", which compares the output with a listing apart from its times.
// $ROOT is the repository.
func TestScripts(t *testing.T) {
	bin := filepath.Dir(binary(t))
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/scripts",
		UpdateScripts: os.Getenv("UPDATE_SCRIPTS") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("ROOT", root)
			env.Setenv("HOME", filepath.Join(env.WorkDir, ".home"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"cmp-timeless": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := ts.ReadFile("stdout"); milliseconds.ReplaceAllString(got, "") != milliseconds.ReplaceAllString(ts.ReadFile(args[0]), "") {
					ts.Fatalf("the output differs from %s in more than its times", args[0])
				}
			},
			"keys": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(keyNames.Replace(ts.ReadFile(args[0]))), 0o666))
			},
		},
	})
}
