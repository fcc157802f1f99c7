package channel

import (
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// The calls that ask about a device, which a word names in SIXBIT or by its channel.

const available = 0o40

// named returns the device or nil, and whether the program has it open. Each
// channel has a disk of its own, so a name never means one that is open.
func (s *Set) named(w cpu.Word) (d *device.Device, open bool) {
	if w < channelCount {
		if ch := s.open[w]; ch != nil {
			return ch.Device, true
		}
		return nil, false
	}
	d = s.Devices.Find(text.FromSixbit(w))
	return d, d != nil && d.Kind != device.Disk && slices.ContainsFunc(s.open[:], func(ch *channel) bool { return ch != nil && ch.Name == d.Name })
}

// Characteristics is DEVCHR.
func (s *Set) Characteristics(r *uuo.Request) {
	const assignedByCommand, assignedByProgram = 0o400000, 0o200000
	d, open := s.named(r.AC())
	if d == nil {
		r.SetAC(0)
		return
	}
	right := d.Modes
	if open {
		right |= assignedByProgram
	}
	if s.Devices.Assigned(text.FromSixbit(r.AC())) {
		right |= assignedByCommand
	}
	r.SetAC(cpu.Halves(d.Characteristics|available, right))
}

// Type is DEVTYP.
func (s *Set) Type(r *uuo.Request) {
	const needsLookup, interactive, thisJob = 0o400000, 0o10, 1 << 9
	d, open := s.named(r.AC())
	if d == nil {
		r.Answer(0)
		return
	}
	w := cpu.Halves(available|d.Characteristics&(device.CanInput|device.CanOutput), 0) | d.TypeCode
	if d.Characteristics&device.HasDirectory != 0 {
		w |= cpu.Halves(needsLookup, 0)
	}
	if d.Kind == device.Teletype {
		w |= cpu.Halves(interactive, 0)
	}
	if open {
		w |= thisJob
	}
	r.Answer(w)
}

// Name is DEVNAM.
func (s *Set) Name(r *uuo.Request) {
	if d, _ := s.named(r.AC()); d != nil {
		r.Answer(text.Sixbit(d.Name))
	} else {
		r.SetAC(0)
	}
}

// PPN is DEVPPN.
func (s *Set) PPN(r *uuo.Request) {
	switch d, _ := s.named(r.AC()); {
	case d == nil:
		r.SetAC(0)
	case d.Name == "SYS":
		r.Answer(device.SystemPPN)
	default:
		r.Answer(device.OwnPPN)
	}
}

// Size is DEVSIZ: the accumulator has the address of a status and a device, as OPEN takes them.
func (s *Set) Size(r *uuo.Request) {
	const noSuchDevice, illegalMode = cpu.WordMask, cpu.WordMask - 1
	block := r.AC().Right()
	d, _ := s.named(r.Read(block + 1))
	switch mode := r.Read(block).Right() & modeMask; {
	case d == nil:
		r.SetAC(noSuchDevice)
	case d.Modes&(1<<mode) == 0:
		r.SetAC(illegalMode)
	case mode >= device.ModeImageDump:
		r.Answer(0)
	default:
		r.Answer(cpu.Halves(defaultBuffers, cpu.Addr(d.BufferSize+bufferOverhead)))
	}
}

// BufferLength is Stanford's BUFLEN.
func (s *Set) BufferLength(r *uuo.Request) {
	var length cpu.Word
	if d, _ := s.named(r.AC()); d != nil {
		length = cpu.Word(d.BufferSize + 1)
	}
	r.SetAC(length)
}

// Use is Stanford's CHNSTS, which stores bits that say what has been done on the channel.
func (s *Set) Use(r *uuo.Request) {
	const opened, entered, lookedUp = 0o400000, 0o20000, 0o40000
	var bits cpu.Word
	if ch := s.open[r.Word.AC()]; ch != nil {
		bits = opened
		if ch.out != nil {
			bits |= entered
		}
		if ch.in != nil {
			bits |= lookedUp
		}
	}
	r.Write(r.E(), bits)
}
