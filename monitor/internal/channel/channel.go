// Package channel serves the calls for input and output. A program opens a device
// on one of sixteen channels (channel.go), chooses a file (files.go) and a place in
// it (position.go), and moves words through buffers or lists of IOWDs (buffers.go,
// transfer.go). It may also ask about a device (inquiries.go).
package channel

import (
	"errors"
	"io"

	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

const channelCount = 16

// A Job is what the channels need of the job that has them.
type Job interface {
	// Grow gives the low segment room for so many words, if there is room.
	Grow(size int) bool
	// Date is that of every file: DEC's number for today, and the minutes since midnight.
	Date() (date, minutes cpu.Word)
	// Complain types an error for which a call has no code.
	Complain(error)
}

// A Set is the channels of one job.
type Set struct {
	Job     Job
	Devices *device.Table
	TTY     *tty.Line
	Log     io.Writer

	open [channelCount]*channel
}

// The status word of a channel: its mode, and bits.
const (
	modeMask = 0o17

	statusUserCount = 0o000020 // the program gives the word count of each buffer
	statusNoEcho    = 0o000200
	statusActive    = 0o010000
	statusEnd       = 0o020000
	statusTooLarge  = 0o040000
	statusImproper  = 0o400000
	statusErrors    = 0o740000
)

// A channel is a device that a program has opened.
type channel struct {
	*device.Device
	status              cpu.Addr
	inHeader, outHeader cpu.Addr
	in, out             *device.File
	inAt, outAt         int           // the next word of each
	lastBlock           int           // the first word of the block that was moved last
	last                *device.Place // what RENAME acts on
	notFound            bool          // the latest LOOKUP failed
	atRetrieval         bool          // USETI 0 has asked for the block that describes the file
	typedEnd            bool          // control-Z has been read, so the next read meets the end
	tapeFile            int           // the file that a tape stands at
}

func (ch *channel) mode() cpu.Addr { return ch.status & modeMask }
func (ch *channel) isText() bool   { return ch.mode() <= device.ModeASCIILine }
func (ch *channel) isDump() bool   { return ch.mode() >= device.ModeImageDump }

// byteSize is the size of the bytes in the channel's buffers.
func (ch *channel) byteSize() cpu.Addr {
	if ch.isText() {
		return 7
	}
	return 36
}

func (s *Set) channel(r *uuo.Request) *channel {
	ch := s.open[r.Word.AC()]
	if ch == nil {
		r.Refuse("IO TO UNASSIGNED CHANNEL")
	}
	return ch
}

// Init is INIT: the address is the status, and the next two words the device and its buffer headers.
func (s *Set) Init(r *uuo.Request) {
	pc := r.CPU.PC
	s.openDevice(r, r.E(), r.Read(pc), r.Read(pc+1))
	r.CPU.PC = (pc + 2) & cpu.HalfMask
}

// Open is OPEN, which has the same three words at its address.
func (s *Set) Open(r *uuo.Request) {
	s.openDevice(r, r.Read(r.E()).Right(), r.Read(r.E()+1), r.Read(r.E()+2))
}

func (s *Set) openDevice(r *uuo.Request, status cpu.Addr, name, headers cpu.Word) {
	s.Release(r)
	r.Note = text.FromSixbit(name) + ":"
	d := s.Devices.Find(text.FromSixbit(name))
	if d == nil {
		return
	}
	ch := &channel{Device: d, inHeader: headers.Right(), outHeader: headers.Left()}
	s.changeStatus(r, ch, status)
	for _, header := range []cpu.Addr{ch.inHeader, ch.outHeader} {
		if header != 0 {
			r.WriteBlock(header, []cpu.Word{0, cpu.Halves(ch.byteSize()<<6, 0), 0})
		}
	}
	s.open[r.Word.AC()], r.Skip = ch, true
}

func (s *Set) changeStatus(r *uuo.Request, ch *channel, status cpu.Addr) {
	if ch.Modes&(1<<(status&modeMask)) == 0 {
		r.Refuse("ILL DEVICE DATA MODE FOR DEVICE %s; UUO", ch.Name)
	}
	wasText := ch.isText()
	if ch.status = status &^ statusActive; ch.Kind == device.Teletype {
		s.TTY.SetEcho(status&statusNoEcho == 0)
	}
	// What the host's bytes mean depends on the mode, so a file that is still unread is read again.
	if wasText != ch.isText() && ch.in != nil && ch.in.Volume != nil && ch.out == nil && ch.inAt == 0 {
		if file, err := s.Devices.Open(ch.in.Place, ch.isText()); err == nil {
			ch.in = file
		}
	}
}

// SetStatus is SETSTS.
func (s *Set) SetStatus(r *uuo.Request) { s.changeStatus(r, s.channel(r), r.E()) }

// GetStatus is GETSTS.
func (s *Set) GetStatus(r *uuo.Request) { r.Write(r.E(), cpu.Word(s.channel(r).status)) }

// SkipIfAny is STATO.
func (s *Set) SkipIfAny(r *uuo.Request) { r.Skip = s.channel(r).status&r.E() != 0 }

// SkipIfNone is STATZ.
func (s *Set) SkipIfNone(r *uuo.Request) { r.Skip = s.channel(r).status&r.E() == 0 }

// The address of a CLOSE.
const (
	keepOutputOpen = 0o01
	keepInputOpen  = 0o02
	keepOldFile    = 0o40 // drop the new one
)

// Close is CLOSE.
func (s *Set) Close(r *uuo.Request) {
	if ch := s.open[r.Word.AC()]; ch != nil {
		s.close(r, ch, r.E())
	}
}

func (s *Set) close(r *uuo.Request, ch *channel, options cpu.Addr) {
	if options&keepInputOpen == 0 {
		if ch.in != nil && ch.Kind == device.Magtape {
			ch.tapeFile++
		}
		ch.in, ch.status, ch.typedEnd = nil, ch.status&^statusEnd, false
		retireRing(r, ch.inHeader)
	}
	if options&keepOutputOpen != 0 {
		return
	}
	if !ch.isDump() && ringInUse(r, ch.outHeader) {
		s.emptyBuffer(r, ch)
	}
	retireRing(r, ch.outHeader)
	file := ch.out
	if ch.out = nil; file == nil {
		return
	} else if options&keepOldFile != 0 && !file.Updating() {
		s.Devices.Drop(file)
		ch.last = nil
	} else {
		uuo.Must(s.Devices.Commit(file))
	}
}

// Release is RELEAS.
func (s *Set) Release(r *uuo.Request) { s.release(r, r.Word.AC()) }

// ReleaseAll closes every file, as EXIT does.
func (s *Set) ReleaseAll(r *uuo.Request) {
	for n := range s.open {
		s.release(r, n)
	}
}

func (s *Set) release(r *uuo.Request, n int) {
	if ch := s.open[n]; ch != nil {
		s.close(r, ch, 0)
		s.open[n] = nil
	}
}

// ResetDevice is RESDV., for the channel in the accumulator.
func (s *Set) ResetDevice(r *uuo.Request) {
	if n := r.AC(); n < channelCount && s.open[n] != nil {
		r.Skip = true
		uuo.Must(s.drop(int(n)))
	} else {
		r.SetAC(cpu.WordMask)
	}
}

// Reset frees every channel without closing it.
func (s *Set) Reset() (err error) {
	for n := range s.open {
		err = errors.Join(err, s.drop(n))
	}
	return err
}

// drop frees a channel. A new file is lost, but the blocks written to an old one are on the disk already.
func (s *Set) drop(n int) error {
	ch := s.open[n]
	if s.open[n] = nil; ch == nil || ch.out == nil {
		return nil
	} else if ch.out.Updating() {
		return s.Devices.Commit(ch.out)
	}
	s.Devices.Drop(ch.out)
	return nil
}
