// Hostbench times pdp10 on this host: both engines, and SIMH where it is
// installed, on the same work. "make bench" runs it.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

var (
	command = flag.String("pdp10", "bin/pdp10", "the command to time")
	simh    = flag.String("simh", "/usr/bin/pdp10", "SIMH's KS10, which has our name; it is left out if it is not there")
	genuine = flag.String("genuine", "", "a genuine LISP 1.6 `image`, for one more workload")
	rounds  = flag.Int("rounds", 3, "how often each is run; the best time counts")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "hostbench:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	if *command, err = filepath.Abs(*command); err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "pdp10-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := startUp(dir); err != nil {
		return err
	}
	workloads, err := prepare(dir)
	if err != nil {
		return err
	}
	fmt.Printf("\n%-18s %8s %9s %8s %8s %10s %8s %6s\n", "workload", "M instr", "interpret", "native", "SIMH", "interpret", "native", "peak")
	// A child's peak memory counts its parent's, so ours are timed before SIMH's recordings are made.
	ours := make([][2]usage, len(workloads))
	for i, w := range workloads {
		if ours[i], err = w.time(dir); err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
	}
	for i, w := range workloads {
		if err := w.report(dir, ours[i]); err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
	}
	return nil
}

// A usage is the best time of some runs, and the most memory of any, in MB.
type usage struct {
	time   time.Duration
	memory float64
	output string
}

func measure(rounds int, dir, input, path string, args ...string) (u usage, err error) {
	for round := range rounds {
		var out bytes.Buffer
		cmd := exec.Command(path, args...)
		cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, strings.NewReader(input), &out, &out
		start := time.Now()
		if err := cmd.Run(); err != nil {
			return u, fmt.Errorf("%s %v: %w\n%s", path, args, err, &out)
		}
		if took := time.Since(start); round == 0 || took < u.time {
			u.time = took
		}
		u.memory, u.output = max(u.memory, peakMemory(cmd.ProcessState)), out.String()
	}
	return u, nil
}

// startUp times a program of one line in each language.
func startUp(dir string) error {
	fmt.Printf("%-18s %8s %9s\n", "one line of", "time", "peak")
	for _, one := range [][2]string{{"mlisp", "PRINT 1."}, {"lisp", "(PRINT 1)"}, {"mlisp2", "PRINT 1; _EOF_"},
		{"mlisp69", "PRINT(1)."}, {"lisp3600", "ADD1 (0)"}, {"lisp2", "1;"}} {
		if err := os.WriteFile(filepath.Join(dir, "one"), []byte(one[1]), 0o666); err != nil {
			return err
		}
		u, err := measure(10**rounds, dir, "", *command, "exec", "one", "--lang", one[0])
		if err != nil {
			return err
		}
		fmt.Printf("%-18s %5d ms %6.0f MB\n", one[0], u.time.Milliseconds(), u.memory)
	}
	return nil
}

// time runs a workload on the interpreter and on the native engine.
func (w workload) time(dir string) (ours [2]usage, err error) {
	for i, engine := range []string{"interpret", "native"} {
		if ours[i], err = measure(*rounds, dir, w.input, *command, "run", w.image, "--engine", engine); err != nil {
			return ours, err
		}
	}
	if !strings.Contains(ours[1].output, w.prints) || ours[0].output != ours[1].output {
		return ours, fmt.Errorf("it prints:\n%s", ours[1].output)
	}
	return ours, nil
}

func (w workload) report(dir string, ours [2]usage) error {
	script, instructions, err := w.record(dir)
	if err != nil {
		return err
	}
	peer := fmt.Sprintf("%8s %10s %8s", "-", "-", "-")
	if _, err := exec.LookPath(*simh); err == nil {
		took, err := script.play(dir)
		if err != nil {
			return err
		}
		peer = fmt.Sprintf("%7.2fs %9.1f× %7.1f×", took.Seconds(), float64(took)/float64(ours[0].time), float64(took)/float64(ours[1].time))
	}
	fmt.Printf("%-18s %8.1f %8.2fs %7.2fs %s %3.0f MB\n", w.name, float64(instructions)/1e6,
		ours[0].time.Seconds(), ours[1].time.Seconds(), peer, max(ours[0].memory, ours[1].memory))
	return nil
}
