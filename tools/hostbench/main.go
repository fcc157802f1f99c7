// Hostbench times pdp10 on this host: both engines, and SIMH where it is
// installed, on the same work. "make bench" runs it.
package main

import (
	"bytes"
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

var (
	command = flag.String("pdp10", "bin/pdp10", "the command to time")
	simh    = flag.String("simh", "/usr/bin/pdp10", "SIMH's KS10, which has our name; it is left out if it is not there")
	genuine = flag.String("genuine", "", "a genuine LISP 1.6 `image`, for one more workload")
	rounds  = flag.Int("rounds", 5, "how often each is run, in turn with the others; the median counts")
	only    = flag.String("only", "", "run only the workloads whose names have this `text`")
	trained = flag.Bool("trained", false, "leave out the workloads that are held out")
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
	workloads = slices.DeleteFunc(workloads, func(w workload) bool {
		return !strings.Contains(w.name, *only) || *trained && strings.HasPrefix(w.name, "held out")
	})
	fmt.Printf("\n%-26s %7s %9s %7s %7s %18s %18s %5s\n", "workload", "M instr", "interpret", "native", "SIMH", "SIMH/interpret", "SIMH/native", "peak")
	// A child's peak memory counts its parent's, so that is found before SIMH's recordings are made.
	memory := make([]float64, len(workloads))
	for i, w := range workloads {
		if memory[i], err = w.check(dir); err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
	}
	for i, w := range workloads {
		if err := w.report(dir, memory[i]); err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
	}
	return nil
}

func median[T cmp.Ordered](values []T) T { return slices.Sorted(slices.Values(values))[len(values)/2] }

// A usage is the median time of some runs, and the most memory of any, in MB.
type usage struct {
	time   time.Duration
	memory float64
	output string
}

func measure(rounds int, dir, input, path string, args ...string) (u usage, err error) {
	var times []time.Duration
	for range rounds {
		var out bytes.Buffer
		patience, cancel := context.WithTimeout(context.Background(), time.Minute) // SIMH may lose its way in a recording
		defer cancel()
		cmd := exec.CommandContext(patience, path, args...)
		cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, strings.NewReader(input), &out, &out
		start := time.Now()
		if err := cmd.Run(); err != nil {
			return u, fmt.Errorf("%s %v: %w\n%s", path, args, err, &out)
		}
		times = append(times, time.Since(start))
		u.time = median(times)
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

var engines = []string{"interpret", "native"}

func (w workload) run(dir, engine string) (usage, error) {
	return measure(1, dir, w.input, *command, "run", w.image, "--engine", engine, "--system", cmp.Or(w.system, "reconstructed"), "--core", fmt.Sprint(w.core))
}

// check runs a workload on both engines, and returns its peak memory.
func (w workload) check(dir string) (memory float64, err error) {
	var ours [2]usage
	for i, engine := range engines {
		if ours[i], err = w.run(dir, engine); err != nil {
			return 0, err
		}
	}
	if !strings.Contains(ours[1].output, w.prints) || ours[0].output != ours[1].output {
		return 0, fmt.Errorf("it prints:\n%s", ours[1].output)
	}
	return max(ours[0].memory, ours[1].memory), nil
}

// report times our engines and SIMH by turns, so that a host whose speed varies treats them alike.
func (w workload) report(dir string, memory float64) error {
	script, instructions, err := w.record(dir)
	if err != nil {
		return err
	}
	_, errPeer := exec.LookPath(*simh)
	var times [3][]float64
	for range *rounds {
		for i, engine := range engines {
			u, err := w.run(dir, engine)
			if times[i] = append(times[i], u.time.Seconds()); err != nil {
				return err
			}
		}
		if errPeer == nil {
			took, err := script.play(dir)
			if times[2] = append(times[2], took.Seconds()); err != nil {
				return err
			}
		}
	}
	interpret, native, peer := median(times[0]), median(times[1]), fmt.Sprintf("%7s %18s %18s", "-", "-", "-")
	if errPeer == nil {
		peer = fmt.Sprintf("%6.2fs %18s %18s", median(times[2]), ratios(times[2], times[0]), ratios(times[2], times[1]))
	}
	fmt.Printf("%-26s %7.1f %8.2fs %6.2fs %s %2.0f MB\n", w.name, float64(instructions)/1e6, interpret, native, peer, memory)
	return nil
}

// ratios divides the times of each round, and returns the median and the range.
func ratios(peer, ours []float64) string {
	var each []float64
	for i := range peer {
		each = append(each, peer[i]/ours[i])
	}
	return fmt.Sprintf("%.1f (%.1f-%.1f)", median(each), slices.Min(each), slices.Max(each))
}
