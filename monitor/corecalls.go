package monitor

import (
	"cmp"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/channel"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// The calls that change the job's core or its program.

func (j *Job) coreCall(r *request) {
	s, want := j.segments, r.AC()
	if want.Right() != 0 {
		s.low = image.RoundUp(int(want.Right()) + 1)
	}
	if want.Left() != 0 {
		if s.high == 0 {
			s.highOrigin, s.writable = max(image.HighOrigin, s.low), j.devices.Stanford
		}
		s.high = image.RoundUp(max(0, int(want.Left())+1-s.highOrigin))
	}
	r.Skip = want != 0 && j.setCore(s)
	r.SetAC(MaxCore)
}

func (j *Job) setWriteProtection(r *request) {
	s, was := j.segments, cpu.Word(1)
	if s.writable {
		was = 0
	}
	s.writable = r.AC()&1 == 0
	j.setCore(s)
	r.Answer(was)
}

// remap makes the top of the low segment into the high segment.
func (j *Job) remap(r *request) {
	low, origin := image.RoundUp(int(r.AC().Right())+1), int(r.AC().Left())
	if origin == 0 {
		origin = max(image.HighOrigin, low)
	}
	size := j.segments.low - low
	if size < 0 || !(segments{low, origin, size, false}).fit() {
		return
	}
	words := j.examine(cpu.Addr(low), size)
	j.setCore(segments{low: low})
	r.Skip = j.setHigh(origin, words)
}

// The error codes that RUN and GETSEG have beside those of LOOKUP.
const (
	errNotProgram = 0o07
	errNoCore     = 0o10
	errNoDevice   = 0o12
)

// findProgram reads the argument of RUN and GETSEG, which is a device and then a
// block as LOOKUP has it, and finds the program. If it cannot, it gives the error return.
func (j *Job) findProgram(r *request, usual string) (f device.Spec, im *image.Image) {
	a := r.AC().Right()
	f = device.Spec{Device: cmp.Or(text.FromSixbit(r.Read(a)), "DSK"), Name: device.NameOf(r.Read(a+1), r.Read(a+2))}
	if ppn := r.Read(a + 4); ppn.Left() != 0 && ppn.Right() != 0 {
		f.PPN = ppn
	}
	if f.Ext == "SHR" || f.Ext == "HGH" { // either will do
		f.Ext = ""
	}
	r.Note = f.Device + ":" + f.Name.String()
	im, err := j.findImage(f, usual)
	if err != nil {
		code, known := channel.ErrorCode(err)
		if _, noDevice := err.(device.NotAvailable); noDevice {
			code = errNoDevice
		} else if !known {
			code = errNotProgram
		}
		failProgram(r, code, err)
	}
	return f, im
}

// failProgram gives an error code. A HALT as the error return asks the monitor to report.
func failProgram(r *request, code cpu.Addr, err error) {
	const halt = 0o254200
	if r.CPU.Read(r.CPU.PC).Left() == halt {
		uuo.Must(err)
	}
	r.SetAC(cpu.Word(code))
}

// runCall is RUN. The accumulator has offset,,block, and the block's last word the highest address wanted.
func (j *Job) runCall(r *request) {
	offset, block := int(r.AC().Left()), r.AC().Right()
	f, im := j.findProgram(r, "SAV")
	if im == nil {
		j.channels.ReleaseAll(r)
		return
	}
	core := image.RoundUp(int(r.Read(block+5).Right()) + 1)
	if err := j.load(f.Base, im, max(core, im.Core())/image.K); err != nil {
		failProgram(r, errNoCore, err)
		return
	}
	j.passSpec(f)
	uuo.Must(j.startProgram(offset))
}

func (j *Job) getSegment(r *request) {
	switch f, im := j.findProgram(r, "SHR"); {
	case im == nil:
	case im.High == nil:
		failProgram(r, 0, Failure(f.Device+":"+f.WithExt("SHR").String()+" NOT FOUND"))
	case !j.setHigh(im.HighOrigin, im.High):
		failProgram(r, errNoCore, Failure("THE LOW SEGMENT IS IN THE WAY"))
	default:
		r.Skip = true
	}
}
