package monitor

import (
	"fmt"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/command"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/text"
)

// MaxCore is the most core that a job can have, in K.
const MaxCore = command.MaxCore

// segments are the sizes of the job's core, in words.
type segments struct {
	low, highOrigin, high int
	writable              bool // of the high segment
}

func (s segments) String() string { return fmt.Sprintf("%d+%dK", s.low/image.K, s.high/image.K) }

func (s segments) fit() bool {
	if s.high == 0 {
		return s.low <= cpu.MemorySize
	}
	return s.low <= s.highOrigin && s.highOrigin+s.high <= cpu.MemorySize
}

// setCore changes the job's core, if it fits, and tells the program through JOBDAT.
func (j *Job) setCore(s segments) bool {
	if !s.fit() {
		return false
	}
	j.segments = s
	j.CPU.SetSegments(s.low, s.highOrigin, s.high, !s.writable)
	if s.low > 0 {
		j.CPU.Write(image.JobRel, cpu.Word(s.low-1))
		var hrl cpu.Word
		if s.high > 0 {
			hrl = cpu.Halves(j.CPU.Read(image.JobHRL).Left(), cpu.Addr(s.highOrigin+s.high-1))
		}
		j.CPU.Write(image.JobHRL, hrl)
	}
	return true
}

// setLow gives the low segment room for size words.
func (j *Job) setLow(size int) bool {
	s := j.segments
	s.low = image.RoundUp(size)
	return j.setCore(s)
}

// setHigh replaces the high segment.
func (j *Job) setHigh(origin int, words []cpu.Word) bool {
	s := segments{j.segments.low, origin, image.RoundUp(len(words)), false}
	if !s.fit() {
		return false
	}
	j.setCore(segments{low: s.low})
	j.CPU.Write(image.JobHRL, cpu.Halves(cpu.Addr(len(words)), 0))
	j.setCore(s)
	j.deposit(cpu.Addr(origin), words)
	return true
}

func (j *Job) deposit(a cpu.Addr, words []cpu.Word) {
	for i, w := range words {
		j.CPU.Write(a+cpu.Addr(i), w)
	}
}

func (j *Job) examine(a cpu.Addr, count int) []cpu.Word {
	words := make([]cpu.Word, count)
	for i := range words {
		words[i] = j.CPU.Read(a + cpu.Addr(i))
	}
	return words
}

// load puts an image in core, in a low segment of core K if that is not 0.
func (j *Job) load(name string, im *image.Image, core int) error {
	s := segments{im.Core(), im.HighOrigin, image.RoundUp(len(im.High)), false}
	if core != 0 {
		if needed := image.RoundUp(len(im.Low)); core*image.K < needed {
			return Failure(fmt.Sprintf("%dK OF CORE NEEDED", needed/image.K))
		}
		s.low = core * image.K
	}
	if !s.fit() {
		return Failure(fmt.Sprintf("%dK OF CORE IS MORE THAN THERE IS ROOM FOR", s.low/image.K))
	}
	j.reset()
	j.setCore(segments{})
	j.deposit(0, im.Low)
	j.setCore(s)
	j.deposit(cpu.Addr(s.highOrigin), im.High)
	j.CPU.Write(image.JobFF, cpu.Word(im.Low[image.JobSA].Left()))
	j.Program, j.Loads = strings.ToUpper(name), j.Loads+1
	j.calling, j.continuable, j.unserved = false, false, nil
	j.stanford, j.source, j.later = stanfordState{}, device.Spec{}, im.Later
	j.devices.Stanford = j.config.Monitor == WAITS || j.config.Monitor == ByImage && im.Stanford
	if j.config.Charset == text.Auto {
		// DEC's programs, and those made with DEC's compilers, have one or the other.
		j.text.Charset = text.SAIL
		if !j.devices.Stanford && (im.High != nil || im.Low[image.JobVer] != 0) {
			j.text.Charset = text.ASCII
		}
	}
	return nil
}

// passSpec tells a program where it came from, in the accumulators, so that it can find its other segments.
func (j *Job) passSpec(s device.Spec) {
	j.source = s
	const name, area, deviceName, extension = 0, 0o7, 0o11, 0o17
	if j.devices.Stanford {
		return
	}
	j.CPU.Write(name, text.Sixbit(s.Base))
	j.CPU.Write(area, s.PPN)
	j.CPU.Write(deviceName, text.Sixbit(s.Device))
	j.CPU.Write(extension, text.Sixbit(s.Ext))
}

// Image returns a copy of the job's core.
func (j *Job) Image() *image.Image {
	s := j.segments
	im := &image.Image{Low: j.examine(0, max(s.low, image.JobDA)), HighOrigin: s.highOrigin}
	if s.high > 0 {
		im.High = j.examine(cpu.Addr(s.highOrigin), s.high)
	}
	return im
}

func (j *Job) startProgram(offset int) error {
	start := j.CPU.Read(image.JobSA).Right()
	if start == 0 {
		return Failure("NO START ADR")
	}
	j.startAt(start + cpu.Addr(offset))
	return nil
}

func (j *Job) startAt(a cpu.Addr) {
	if j.saved { // SAVE does a RESET, which is put off so that CONTINUE still works
		j.saved = false
		j.enableTraps(0)
	}
	j.CPU.Write(image.JobOPC, j.resumePC())
	j.CPU.PC, j.CPU.Flags = a&cpu.HalfMask, cpu.UserMode
	j.running, j.calling = true, false
}
