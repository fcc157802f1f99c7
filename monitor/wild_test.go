package monitor

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// endless is a program that jumps to itself.
func endless() *image.Image {
	im := &image.Image{HighOrigin: image.HighOrigin}
	im.Set(image.JobSA, cpu.Halves(0o1000, 0o140))
	im.Set(0o140, cpu.Instruction(0o254, 0, 0o140))
	return im
}

func wildJob(input string, native bool) *Job {
	disk := volume.Memory{"a": []byte("SOME TEXT\n"), "p.sav": packing.FiveByte.Pack(endless().SAV())}
	return NewJob(Config{
		Terminal: NewPipe(strings.NewReader(input), io.Discard), Log: io.Discard, Trace: io.Discard, Native: native,
		Mounts: map[string][]volume.Volume{"DSK": {disk}, "SYS": {disk}, "MTA0": {disk}, "DTA1": {disk}}, MaxInstructions: 20_000,
	})
}

// plausible returns a word that a call may well take for a name, an address or a count.
func plausible(r *rand.Rand) cpu.Word {
	near := func() cpu.Addr { return cpu.Addr(0o200 + r.IntN(0o40)) }
	switch r.IntN(8) {
	case 0:
		return cpu.Word(r.Uint64()) & cpu.WordMask
	case 1, 2:
		return text.Sixbit([]string{"DSK", "TTY", "MTA0", "DTA1", "LPT", "NUL", "LOG", "A", "P", "UFD", "../A"}[r.IntN(11)])
	case 3:
		return cpu.Halves(cpu.Addr(-r.IntN(300)), near())
	case 4:
		return cpu.Halves(near(), near())
	case 5:
		return cpu.Halves(cpu.Addr(r.IntN(6)), near())
	}
	return cpu.Word(r.IntN(2) * r.IntN(0o20))
}

func randomCall(r *rand.Rand) cpu.Word {
	switch e := cpu.Addr(r.IntN(2) * (0o200 + r.IntN(0o40))); r.IntN(4) {
	case 0:
		return cpu.Instruction(opCALLI, r.IntN(3), cpu.Addr(CALLIs[r.IntN(len(CALLIs))].Code))
	case 1:
		return cpu.Instruction(opTTCALL, r.IntN(16), e)
	default:
		return cpu.Instruction(UUOs[r.IntN(len(UUOs))].Code, r.IntN(2), e+cpu.Addr(r.IntN(2)*r.IntN(0o20)))
	}
}

// A wild program may be stopped, but each call that it makes comes back.
func TestRandomCalls(t *testing.T) {
	j, served := wildJob(strings.Repeat("A LINE\n", 100_000), false), 0
	j.config.MaxInstructions = 0
	for seed := range uint64(1000) {
		r := rand.New(rand.NewPCG(seed, 1))
		if err := j.Start("WILD", endless(), 2, 0); err != nil {
			t.Fatal(err)
		}
		j.alone = false
		for a := range cpu.Addr(0o240) {
			if a < cpu.Accumulators || a >= 0o200 {
				j.CPU.Write(a, plausible(r))
			}
		}
		for channel := range 2 {
			mode := []cpu.Word{0, 0o14, 0o17}[r.IntN(3)]
			j.deposit(0o150, []cpu.Word{cpu.Instruction(0o050, channel, 0o151), mode, text.Sixbit([]string{"DSK", "MTA0", "TTY", "LPT"}[r.IntN(4)]), 0o160_000163})
			j.startAt(0o150)
			j.Step(1)
		}
		for range 60 {
			j.CPU.Write(0o140, randomCall(r))
			j.startAt(0o140)
			if j.Step(1); j.calling {
				t.Fatalf("seed %d: %v was left waiting", seed, j.CPU.Call)
			} else if j.running {
				served++
			}
		}
	}
	if served < 20_000 {
		t.Errorf("only %d calls were served", served)
	}
}

// Random core runs to the same end on both engines.
func TestRandomImages(t *testing.T) {
	for seed := range uint64(60) {
		im, r := endless(), rand.New(rand.NewPCG(seed, 2))
		for a := 0o140; a < image.K; a++ {
			if w := cpu.Instruction(0o130+r.IntN(0o550), r.IntN(16), cpu.Addr(r.IntN(image.K))); r.IntN(20) > 0 {
				im.Set(a, w)
			} else {
				im.Set(a, randomCall(r))
			}
		}
		var ends [2]string
		for i := range ends {
			j := wildJob("TEXT\n", i == 1)
			if err := j.Start("WILD", im, 0, 0); err != nil {
				t.Fatal(err)
			}
			if err := j.Run(); err != nil {
				ends[i] = err.Error()
			}
			ends[i] += j.statusLine(false)
			j.Close()
		}
		if ends[0] != ends[1] {
			t.Errorf("seed %d: %q", seed, ends)
		}
	}
}

func FuzzCommands(f *testing.F) {
	for _, seed := range []string{"GET P 3\nE 140\nD 1 2\nSAVE DSK:Q[1,2] 4\nCORE 0\nST", "ASSIGN DTA1 X\nDIR X:*.S?V\nTYPE A\nDEAS\nR P", "RUN DSK P\n\x03CONT\nREE\nHELP\nTIME\nK"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		j := wildJob(input, false)
		err := j.Run()
		if err == nil || errors.Is(err, j.commands.Unsaved) { // a file that was not written fails a piped job, at its end
			return
		}
		if !strings.Contains(err.Error(), "limit") && !strings.Contains(err.Error(), "no character") {
			t.Fatalf("a command ended the job: %v", err)
		}
	})
}
