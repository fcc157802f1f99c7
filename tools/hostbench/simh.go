package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
)

// SIMH has no monitor, so it gets a recording of ours. Each instruction that
// called the monitor becomes a HALT; after it, commands deposit what the call
// changed, and go on. SIMH so runs the same instructions on the same memory.
type script struct {
	runs  []stretch
	sites map[cpu.Addr]bool
}

// A stretch runs from one monitor call to the next.
type stretch struct {
	deposits    map[cpu.Addr]cpu.Word
	start, halt cpu.Addr
}

func (w workload) record(dir string) (s script, instructions uint64, err error) {
	folder, err := volume.OpenFolder(dir)
	if err != nil {
		return s, 0, err
	}
	defer folder.Close()
	sys := images.Sys()
	if w.system != "" {
		sys = genuineSys()
	}
	data, err := fs.ReadFile(sys, w.image)
	if err != nil {
		if data, err = folder.Read(w.image); filepath.IsAbs(w.image) {
			data, err = os.ReadFile(w.image)
		}
	}
	im, errImage := image.Parse(data, "SAV")
	if err = errors.Join(err, errImage); err != nil {
		return s, 0, err
	}
	s.sites = map[cpu.Addr]bool{}
	seen, called, trapped := make([]cpu.Word, cpu.MemorySize), true, false
	changes := func(c *cpu.CPU) map[cpu.Addr]cpu.Word {
		changed := map[cpu.Addr]cpu.Word{}
		for a := cpu.Addr(0); c.Readable(a); a++ {
			if w := c.Read(a); w != seen[a] {
				changed[a], seen[a] = w, w
			}
		}
		return changed
	}
	job := monitor.NewJob(monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(w.input), io.Discard), Native: true,
		Mounts: map[string][]volume.Volume{"DSK": {folder}, "SYS": {volume.ReadOnly{FS: sys}}},
		Execute: func(j *monitor.Job, budget int) cpu.Stop {
			if called {
				s.runs = append(s.runs, stretch{deposits: changes(j.CPU), start: j.CPU.PC})
			}
			stop := j.CPU.Run(budget)
			trapped = trapped || stop > cpu.MonitorCall
			if called = stop == cpu.MonitorCall; called {
				s.runs[len(s.runs)-1].halt, s.sites[j.CPU.Where] = j.CPU.Where, true
				changes(j.CPU)
			}
			return stop
		},
	})
	defer job.Close()
	if err = job.Start("BENCH", im, w.core, 0); err == nil {
		err = job.Run()
	}
	if len(s.runs) > 0 {
		stayOutOfUserMode(s.runs[0].deposits)
	}
	if trapped {
		err = errors.New("it has a trap, which a recording cannot play")
	}
	return s, job.CPU.Instructions, err
}

// stayOutOfUserMode takes that flag from each constant that a JRST 2,@ loads. In user mode a HALT would not stop SIMH.
func stayOutOfUserMode(core map[cpu.Addr]cpu.Word) {
	const restoreFlagsFrom = 0o254120
	for _, w := range core {
		if w.Left() == restoreFlagsFrom && core[w.Right()].Left() == cpu.UserMode {
			core[w.Right()] &= cpu.HalfMask
		}
	}
}

// plantHalts puts an XCT of a HALT at each site. That still halts when a program has put a channel's number into it.
func (s script) plantHalts(commands io.Writer) {
	spare := cpu.MemorySize
	for a := range s.sites {
		spare--
		fmt.Fprintf(commands, "d %o 256000%06o\nd %[2]o 254200%06[1]o\n", a, spare)
	}
}

var halted = regexp.MustCompile(`HALT instruction, PC: ([0-7]+)`)

// play returns the time that SIMH takes, less that of its commands alone, which
// is measured by starting each stretch at its HALT.
func (s script) play(dir string) (time.Duration, error) {
	var took [2]time.Duration
	for pass := range took {
		var commands strings.Builder
		var want []string
		for i, r := range s.runs {
			for a, w := range r.deposits {
				if !s.sites[a] {
					fmt.Fprintf(&commands, "d %o %o\n", a, uint64(w))
				}
			}
			if i == 0 {
				s.plantHalts(&commands)
			}
			fmt.Fprintf(&commands, "go %o\n", []cpu.Addr{r.start, r.halt}[pass])
			want = append(want, fmt.Sprintf("%06o", r.halt))
		}
		if err := os.WriteFile(filepath.Join(dir, "simh.ini"), []byte(commands.String()+"quit\n"), 0o666); err != nil {
			return 0, err
		}
		u, err := measure(1, dir, "", *simh, "simh.ini")
		if err != nil {
			return 0, err
		}
		var got []string
		for _, m := range halted.FindAllStringSubmatch(u.output, -1) {
			got = append(got, m[1])
		}
		for i := range min(len(got), len(want)) {
			if got[i] != want[i] {
				return 0, fmt.Errorf("%s went from %06o to %s, and not to monitor call %d at %s", *simh, s.runs[i].start, got[i], i, want[i])
			}
		}
		if !slices.Equal(got, want) {
			return 0, fmt.Errorf("%s did not make the same monitor calls", *simh)
		}
		took[pass] = u.time
	}
	return took[0] - took[1], nil
}
