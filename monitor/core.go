package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// MaxCore is the most core that a job can have, in K.
const MaxCore = cpu.MemorySize / image.K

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
	j.calling, j.continuable = false, false
	if j.config.Charset == text.Auto {
		// DEC's programs, and those made with DEC's compilers, have one or the other.
		j.tty.charset = text.SAIL
		if im.High != nil || im.Low[image.JobVer] != 0 {
			j.tty.charset = text.ASCII
		}
	}
	return nil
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
	j.CPU.Write(image.JobOPC, j.CPU.PCWord())
	j.CPU.PC, j.CPU.Flags = a&cpu.HalfMask, cpu.UserMode
	j.running, j.calling = true, false
}

// ReadImage reads the program whose file has the given extension, or the first
// of the usual ones. A high segment and its .LOW file are read together.
// The function read is given an extension, and returns that file.
func ReadImage(extension string, read func(extension string) ([]byte, error)) (*image.Image, error) {
	first := func(extensions ...string) (*image.Image, string, error) {
		for _, ext := range extensions {
			data, err := read(ext)
			if errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return nil, ext, err
			}
			im, err := image.Parse(data, ext)
			return im, ext, err
		}
		return nil, "", fs.ErrNotExist
	}
	extensions := []string{strings.ToUpper(extension)}
	if extension == "" {
		extensions = []string{"", "SAV", "SHR", "HGH", "EXE", "DMP"}
	}
	im, ext, err := first(extensions...)
	if err != nil && ext == "" && extension == "" { // that may have been the source
		if other, otherExt, otherErr := first(extensions[1:]...); !errors.Is(otherErr, fs.ErrNotExist) {
			im, ext, err = other, otherExt, otherErr
		}
	}
	if err != nil {
		return nil, err
	}
	low, high := im, im
	switch ext {
	case "SHR", "HGH":
		low, _, err = first("LOW")
	case "LOW":
		high, _, err = first("SHR", "HGH")
	}
	if errors.Is(err, fs.ErrNotExist) {
		return im, nil
	} else if err != nil {
		return nil, err
	}
	low.High, low.HighOrigin, low.Restored = high.High, high.HighOrigin, cmp.Or(high.Restored, low.Restored)
	return low, nil
}

// findImage reads a program from a device. A message gives it the usual extension.
func (j *Job) findImage(f fileSpec, usual string) (*image.Image, error) {
	dev := j.device(f.device)
	if dev == nil {
		return nil, noDevice(f.device)
	}
	im, err := ReadImage(f.Ext, func(ext string) ([]byte, error) {
		file, err := j.findFile(dev, f.ppn, volume.Name{Base: f.Base, Ext: ext})
		return file.data, err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil, Failure(f.device + ":" + f.withExt(usual).String() + " NOT FOUND")
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	if im.Restored != nil {
		j.remark("%s: %v", f.withExt(usual), im.Restored)
	}
	return im, nil
}

// save writes the job's core to a device, and has it ask for core K if that is not 0.
func (j *Job) save(f fileSpec, core int) error {
	im := j.Image()
	last := len(im.Low) - 1
	for last > image.JobDA && im.Low[last] == 0 {
		last--
	}
	size := j.segments.low
	if core != 0 {
		size = max(core*image.K, image.RoundUp(last+1))
	}
	im.Low[image.JobCor] = cpu.Halves(cpu.Addr(last), cpu.Addr(size-1))
	im.Low[image.JobOPC] = 0
	if im.High == nil {
		return j.writeFile(f, "SAV", packing.FiveByte.Pack(im.SAV()))
	}
	f.Ext = ""
	if err := j.writeFile(f, "HGH", packing.FiveByte.Pack(im.HGH())); err != nil {
		return err
	}
	return j.writeFile(f, "LOW", packing.FiveByte.Pack(im.SAV()))
}

func (j *Job) coreCall(r *request) {
	s, want := j.segments, r.ac()
	if want.Right() != 0 {
		s.low = image.RoundUp(int(want.Right()) + 1)
	}
	if want.Left() != 0 {
		if s.high == 0 {
			s.highOrigin, s.writable = max(image.HighOrigin, s.low), true
		}
		s.high = image.RoundUp(max(0, int(want.Left())+1-s.highOrigin))
	}
	r.skip = want != 0 && j.setCore(s)
	r.setAC(MaxCore)
}

func (j *Job) setWriteProtection(r *request) {
	s, was := j.segments, cpu.Word(1)
	if s.writable {
		was = 0
	}
	s.writable = r.ac()&1 == 0
	j.setCore(s)
	r.answer(was)
}

// remap makes the top of the low segment into the high segment.
func (j *Job) remap(r *request) {
	low, origin := image.RoundUp(int(r.ac().Right())+1), int(r.ac().Left())
	if origin == 0 {
		origin = max(image.HighOrigin, low)
	}
	size := j.segments.low - low
	if size < 0 || !(segments{low, origin, size, false}).fit() {
		return
	}
	words := j.examine(cpu.Addr(low), size)
	j.setCore(segments{low: low})
	r.skip = j.setHigh(origin, words)
}

// programBlock reads the argument of RUN and GETSEG, and finds the program.
// If it cannot, the error code is in the accumulator.
func (j *Job) programBlock(r *request, usual string) (f fileSpec, im *image.Image) {
	a := r.ac().Right()
	f = fileSpec{text.FromSixbit(j.read(a)), nameOf(j.read(a+1), j.read(a+2)), j.read(a + 4)}
	r.note = f.device + ":" + f.Name.String()
	im, err := j.findImage(f, usual)
	if err == nil {
		return f, im
	}
	if next := j.CPU.Read(j.CPU.PC); next.Left() == haltInstruction {
		panic(abort{err}) // a HALT as the error return asks the monitor to report
	}
	r.setAC(errNotFound)
	return f, nil
}

const haltInstruction = 0o254200

func (j *Job) runCall(r *request) {
	if f, im := j.programBlock(r, "SAV"); im != nil {
		offset := int(r.ac().Left())
		must(j.load(f.Base, im, 0))
		must(j.startProgram(offset))
	}
}

func (j *Job) getSegment(r *request) {
	if _, im := j.programBlock(r, "SHR"); im != nil {
		if r.skip = im.High != nil && j.setHigh(im.HighOrigin, im.High); !r.skip {
			r.setAC(errNotFound)
		}
	}
}
