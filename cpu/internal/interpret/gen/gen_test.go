package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLoopIsUpToDate(t *testing.T) {
	_, want, err := generate("..", "")
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := os.ReadFile(filepath.Join("..", loopFile)); !bytes.Equal(bytes.ReplaceAll(got, []byte("\r"), nil), want) {
		t.Errorf("%s is not what the templates give: run go generate ./cpu/...", loopFile)
	}
}

const preamble = `package p
var (a int)
var (m int)
func begin() {}
func enter() {}; func goTo() {}; func dispatch() {}; func stopFor() {}
func twice(x int) { t := x * 2; m = t }
`

func TestTemplates(t *testing.T) {
	for templates, want := range map[string]string{
		`func (run) one() { twice(a + 1) }`:                         "t := (a + 1) * 2",
		`func (run) one() { twice(a.x) }`:                           "t := a.x * 2",
		`func (run) one() { dispatch("on") }`:                       "case d.Form == one: goto one } goto table",
		`func (run) one() { goTo(out) }; func out() { stopFor(7) }`: "goto out out: return counter, 7",
		`func (run) one() { t := 1; twice(t) }`:                     "template.go:6:1: twice has its own t",
		`func (run) one() { to(m) }; func to(x int) { m = x; a++ }`: "one: a++",
		`func (run) one() { twice() }`:                              "too few arguments",
		`func (run) one() { goTo(nowhere) }`:                        "template.go:7:25: there is no template nowhere",
		`func (run) one() { if twice(1); m > 0 { stopFor(0) } }`:    "a statement of its own",
	} {
		dir := t.TempDir()
		for name, text := range map[string]string{"template.go": preamble + templates, successorsFile: "one on: gone one\n"} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		_, source, err := generate(dir, "")
		got := strings.Join(strings.Fields(string(source)), " ")
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s gives\n%s\nwithout %s", templates, got, want)
		}
	}
}
