// Package tests tries pdp10 from the outside, through the built command.
package tests

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"
)

var binDir string

func TestMain(m *testing.M) {
	var err error
	if binDir, err = os.MkdirTemp("", "pdp10-tests-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(binDir)
	os.Setenv("XDG_STATE_HOME", filepath.Join(binDir, "state"))
	flag.Set("rapid.seed", "10") // a flag on the command line overrides it
	m.Run()
}

var root, _ = filepath.Abs("..")

var build = sync.OnceValues(func() (string, error) {
	// Looking at each source tells Go's test cache that the results depend on it.
	for _, dir := range []string{"cpu", "monitor", "tools", "images", "lisp16", "scan-mac"} {
		filepath.WalkDir(filepath.Join(root, dir), func(path string, _ fs.DirEntry, _ error) error {
			_, err := os.Stat(path)
			return err
		})
	}
	path := filepath.Join(binDir, "pdp10")
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	race := fmt.Sprint("-race=", os.Getenv("PDP10_TEST_RACE") != "")
	if out, err := exec.Command("go", "build", "-buildvcs=false", race, "-o", path, "../tools/pdp10").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, out)
	}
	return path, nil
})

func binary(t testing.TB) string {
	path, err := build()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// A folder is where a test runs the command.
type folder struct {
	t   testing.TB
	dir string
}

func newFolder(t testing.TB) folder { return folder{t, t.TempDir()} }

func (f folder) write(name, text string) string {
	if err := os.WriteFile(filepath.Join(f.dir, name), []byte(text), 0o666); err != nil {
		f.t.Fatal(err)
	}
	return name
}

func (f folder) read(name string) string { return readFile(f.t, filepath.Join(f.dir, name)) }

func readFile(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

type result struct {
	out, err string
	status   int
}

func (r result) String() string { return fmt.Sprintf("status %d\n%s\n%s", r.status, r.out, r.err) }

// try runs the command. The deadline is there only so that a hang ends.
func (f folder) try(input string, args ...string) result {
	path := binary(f.t)
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	defer cancel()
	var out, errs bytes.Buffer
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = f.dir, strings.NewReader(input), &out, &errs
	cmd.Env = append(os.Environ(), "XDG_CACHE_HOME="+filepath.Join(binDir, "cache"))
	if err := cmd.Run(); cmd.ProcessState == nil || ctx.Err() != nil {
		f.t.Fatalf("pdp10 %v: %v", args, err)
	}
	return result{out.String(), errs.String(), cmd.ProcessState.ExitCode()}
}

// run returns the output of a command that must succeed.
func (f folder) run(input string, args ...string) string {
	f.t.Helper()
	r := f.try(input, args...)
	if r.status != 0 {
		f.t.Fatalf("pdp10 %v: %v", args, r)
	}
	return r.out
}

type cost struct {
	Instructions uint64 `json:"instructions"`
	Time         uint64 `json:"ka10_ns"`
}

// measure is run, and also gives what the job cost.
func (f folder) measure(input string, args ...string) (out string, c cost) {
	f.t.Helper()
	out = f.run(input, append(args, "--stats", "stats.json")...)
	if err := json.Unmarshal([]byte(f.read("stats.json")), &c); err != nil {
		f.t.Fatal(err)
	}
	return out, c
}

// fold makes each run of white space one space.
func fold(s string) string { return strings.Join(strings.Fields(s), " ") }

// shared returns the path of a file of the acceptance suites, or skips the test.
func shared(t testing.TB, name string) string {
	path := filepath.Join(root, "..", "shared", name)
	if _, err := os.Stat(path); err != nil {
		t.Skip("the shared suites are not present")
	}
	return path
}
