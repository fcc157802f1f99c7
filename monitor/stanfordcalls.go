package monitor

import (
	"cmp"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
)

// The calls that only Stanford's monitor has. stanford.go lists them.

const accumulatorCount = 0o20

// stanfordState is what those calls remember of a program.
type stanfordState struct {
	enabled      cpu.Word   // as given to INTENB
	accumulators []cpu.Word // of the program, during an interrupt
	segmentName  cpu.Word
}

func succeeds(_ *Job, r *request) { r.Skip = true }

func rescanWithoutSkip(j *Job, r *request) {
	j.tty.Rescan(r)
	r.Skip = false
}

// pseudoTerminal is PTYUUO. Programs use it on line 0, their own, to put text in a display's line editor.
func pseudoTerminal(_ *Job, r *request) {
	const get, writeOneAndSkip = 0, 6
	if r.Word.AC() != get && r.Read(r.E()).Right() != 0 {
		r.Refuse("ILLEGAL UUO PTYUUO: THERE ARE NO PSEUDO-TERMINALS;")
	}
	r.Skip = r.Word.AC() == writeOneAndSkip
}

// diskArea is DSKPPN. A program may ask to use another area, but every area that is not mounted is its own anyway.
func diskArea(_ *Job, r *request) {
	if r.AC().Left() == 0 {
		r.SetAC(device.StanfordOwnPPN)
	}
}

func (j *Job) diskTime(r *request) {
	r.SetAC(cpu.Halves(cpu.Addr(dateOf(j.now())), cpu.Addr(sinceMidnight(j.now())/time.Minute)))
}

func (j *Job) accountingTime(r *request) {
	r.SetAC(cpu.Halves(cpu.Addr(dateOf(j.now())), cpu.Addr(sinceMidnight(j.now())/time.Second)))
}

func (j *Job) dayCount(r *request) {
	date := int(r.AC().Right())
	if r.AC().Int() <= 0 {
		date = int(dateOf(j.now()))
	}
	day := time.Date(1964, time.Month(date/31+1), date%31+1, 0, 0, 0, 0, time.UTC)
	r.SetAC(cpu.Word(day.Sub(time.Date(1964, 1, 1, 0, 0, 0, 0, time.UTC)) / (24 * time.Hour)))
}

// core2 is CORE2. The accumulator has the last address wanted, from the start of the segment, or 0 for no segment.
func (j *Job) core2(r *request) {
	s, last := j.segments, int(r.AC().Right())%image.HighOrigin
	if s.high == 0 {
		s.highOrigin, s.writable = image.HighOrigin, true
	}
	if s.high = 0; last != 0 {
		s.high = image.RoundUp(last + 1)
	}
	r.Skip = j.setCore(s)
}

func (j *Job) segmentNumber(r *request) {
	r.SetAC(0)
	if j.segments.high > 0 {
		r.SetAC(jobNumber + 1)
	}
}

func (j *Job) unprotect(r *request) {
	s := j.segments
	s.writable = true
	r.Skip = j.setCore(s)
}

// enableInterrupts is INTENB. The processor's conditions have the bits that APRENB has for them.
func (j *Job) enableInterrupts(conditions cpu.Word) {
	const ofProcessor = trapPushdown | trapProtection | trapFloatOverflow | trapOverflow
	if (conditions|j.stanford.enabled)&ofProcessor != 0 {
		j.enableTraps(conditions.Right()&ofProcessor | trapAgain)
	}
	j.stanford.enabled = conditions
}

// noteInterrupt keeps the accumulators, if the program has asked for its traps by INTENB.
func (s *stanfordState) noteInterrupt(j *Job) {
	if s.enabled.Right() != 0 {
		s.accumulators = j.examine(0, accumulatorCount)
	}
}

func (j *Job) restoreAccumulators(*request) { j.deposit(0, j.stanford.accumulators) }

func (j *Job) dismiss(r *request) {
	if j.stanford.accumulators != nil {
		j.restoreAccumulators(r)
		j.CPU.PC, j.stanford.accumulators = j.CPU.Read(image.JobTPC).Right(), nil
	}
}

// swap is SWAP. The accumulator has the addresses of two blocks, for the file to save and the file to run.
// Each has a device, a name, an extension, core,,start address, and an area. The accumulators are passed on.
func (j *Job) swap(r *request) {
	const onlyGet, absoluteStart, inNewJob = 1, 2, 4
	spec := func(block cpu.Addr) device.Spec {
		s := device.Spec{Device: cmp.Or(text.FromSixbit(r.Read(block)), "DSK"), Name: device.NameOf(r.Read(block+1), r.Read(block+2)), PPN: r.Read(block + 4)}
		r.Note = s.Device + ":" + s.Name.String()
		return s
	}
	toSave, toRun := r.AC().Left(), r.AC().Right()
	if toSave != 0 {
		j.CPU.Write(image.JobOPC, j.CPU.PCWord())
		s, low := spec(toSave), j.Image().Low
		s.Name, low[image.JobS41] = s.WithExt("DMP"), low[image.Job41]
		if start := r.Read(toSave + 3).Right(); start != 0 {
			low[image.JobSA] = cpu.Halves(low[image.JobSA].Left(), start)
		}
		uuo.Must(j.devices.WriteBytes(s, packing.FiveByte.Pack(low[image.JobDDT:])))
	}
	if toRun == 0 {
		return
	}
	s, mode, sizes := spec(toRun), r.Read(toRun+2), r.Read(toRun+3)
	if mode&inNewJob != 0 {
		r.SetAC(0) // no job could be started
		return
	}
	im, err := j.findImage(s, "DMP")
	uuo.Must(err)
	accumulators := j.examine(0, accumulatorCount)
	uuo.Must(j.load(s.Base, im, max(int(sizes.Left()), im.Core()/image.K)))
	j.deposit(0, accumulators)
	switch {
	case mode&onlyGet != 0:
		j.stop(nil, false)
	case mode&absoluteStart != 0:
		j.startAt(sizes.Right())
	default:
		uuo.Must(j.startProgram(int(sizes.Right())))
	}
}
