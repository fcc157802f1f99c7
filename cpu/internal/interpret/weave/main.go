// Weave makes the interpreter's loop, sprint.go, from the recipes beside it. recipe.go has the rules.
//
// Hosts foresee a jump through a table badly, and a branch well. So each way out of each form
// has its own row of tests, for the forms that are likeliest to come next, before it falls back
// on a table. Go has neither macros nor computed jumps with which to write that by hand.
//
// It is run in the interpreter's folder. "make successors" uses the flags.
package main

import (
	"flag"
	"fmt"
	"os"
)

const (
	loopFile       = "sprint.go"
	successorsFile = "successors.txt"
)

func main() {
	counting := flag.String("counting", "", "print a loop that counts what follows each form, into files in this `folder`")
	counted := flag.String("counted", "", "first make "+successorsFile+" anew, from the files in this `folder`")
	flag.Parse()
	if err := run(*counting, *counted); err != nil {
		fmt.Fprintln(os.Stderr, "weave:", err)
		os.Exit(1)
	}
}

func run(counting, counted string) error {
	if counted != "" {
		l, _, err := weave(".", "")
		if err != nil {
			return err
		}
		text, err := l.likeliest(counted)
		if err != nil {
			return err
		}
		if err := os.WriteFile(successorsFile, text, 0o666); err != nil {
			return err
		}
	}
	_, source, err := weave(".", counting)
	if err != nil {
		return err
	}
	if counting != "" {
		_, err = os.Stdout.Write(source)
		return err
	}
	return os.WriteFile(loopFile, source, 0o666)
}
