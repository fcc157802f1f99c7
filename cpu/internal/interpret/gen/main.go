// Gen makes the interpreter's loop, loop_gen.go, from the templates beside it. template.go has the rules.
//
// Host CPUs mispredict indirect branches, so each handler first tests for its likeliest successors,
// and only then falls back on a jump table. Go has neither macros nor computed jumps with which
// to write that by hand.
//
// It is run in the interpreter's folder. "make successors" uses the flags.
package main

import (
	"flag"
	"fmt"
	"os"
)

const (
	loopFile       = "loop_gen.go"
	successorsFile = "successors.txt"
)

func main() {
	counting := flag.String("counting", "", "print a loop that counts what follows each form, into files in this `folder`")
	counted := flag.String("counted", "", "first make "+successorsFile+" anew, from the files in this `folder`")
	flag.Parse()
	if err := run(*counting, *counted); err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}

func run(counting, counted string) error {
	if counted != "" {
		g, _, err := generate(".", "")
		if err != nil {
			return err
		}
		text, err := g.likeliest(counted)
		if err != nil {
			return err
		}
		if err := os.WriteFile(successorsFile, text, 0o666); err != nil {
			return err
		}
	}
	_, source, err := generate(".", counting)
	if err != nil {
		return err
	}
	if counting != "" {
		_, err = os.Stdout.Write(source)
		return err
	}
	return os.WriteFile(loopFile, source, 0o666)
}
