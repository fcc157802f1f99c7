package channel

import (
	"cmp"
	"errors"
	"io/fs"

	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// LOOKUP, ENTER and RENAME.

var errSequence = errors.New("the calls are not in a legal order")

// ErrorCode returns the code that those calls, and RUN, give for an error; or false if it has none.
func ErrorCode(err error) (code cpu.Addr, known bool) {
	const transmission = 6
	for _, c := range []struct {
		cause error
		code  cpu.Addr
	}{
		{device.ErrNoArea, 1}, {fs.ErrNotExist, 0}, {fs.ErrInvalid, 0}, {fs.ErrPermission, 2},
		{device.ErrBusy, 3}, {fs.ErrExist, 4}, {errSequence, 5},
	} {
		if errors.Is(err, c.cause) {
			return c.code, true
		}
	}
	return transmission, false
}

// A block is the argument of one of the three calls. The short form has name,
// extension, date and area. The extended one has a count, and then these words.
const (
	extendedPPN = 1 + iota
	extendedName
	extendedExt
	extendedDate
	extendedSize
	extendedVersion
	extendedAllocated = 0o11
	extendedDevice    = 0o16

	noSupersede = 0o400000 // in the count
	protection  = 0o057

	// The fields of a file's stamp.
	protectionField cpu.Word = 0o777 << 27
	modeField       cpu.Word = 0o17 << 23
	timeFields      cpu.Word = 1<<23 - 1
	dateField       cpu.Word = 0o7777
	highDateField            = 0o700000
)

type block struct {
	*uuo.Request
	at    cpu.Addr // of the name
	count cpu.Addr // 0 for the short form
	flags cpu.Addr
	name  volume.Name
	ppn   cpu.Word // 0 if none is given
}

func readBlock(r *uuo.Request) block {
	b, ppnAt := block{Request: r, at: r.E()}, r.E()+3
	if first := r.Read(r.E()); first.Left() == 0 && first&0o7777 >= extendedExt {
		b.at, b.count, b.flags, ppnAt = r.E()+extendedName, first.Right()&0o7777, first.Right(), r.E()+extendedPPN
	}
	switch ppn := r.Read(ppnAt); {
	case ppn.Right() == 0: // LOOKUP may have left a length there
	case ppn.Left() == 0: // the address of a path
		b.ppn = r.Read(ppn.Right() + 2)
	default:
		b.ppn = ppn
	}
	b.name = device.NameOf(r.Read(b.at), r.Read(b.at+1))
	r.Note = b.name.String()
	return b
}

// finish gives the return for success, or the error's code. A cause that has no code of its own is typed out.
func (s *Set) finish(b block, err error) {
	if b.Skip = err == nil; b.Skip {
		return
	}
	code, known := ErrorCode(err)
	if !known {
		s.Job.Complain(err)
	}
	b.Note += ": " + err.Error()
	b.Write(b.at+1, cpu.Halves(b.Read(b.at+1).Left(), code))
}

// attributes returns those of a file. A file that this job has not described is dated now.
func (s *Set) attributes(p device.Place) device.Attributes {
	if a := s.Devices.Attributes(p); a.Stamp != 0 {
		return a
	}
	date, minutes := s.Job.Date()
	return device.Attributes{Stamp: protection<<27 | minutes<<12 | date&dateField, HighDate: cpu.Addr(date >> 12 << 15)}
}

// givenAttributes returns a with the changes that the block of an ENTER or a RENAME asks for.
func (b block) givenAttributes(a device.Attributes) device.Attributes {
	var stamp cpu.Word
	if b.count == 0 || b.count >= extendedDate {
		stamp = b.Read(b.at + 2)
	}
	if stamp&protectionField != 0 {
		a.Stamp = a.Stamp&^protectionField | stamp&protectionField
	}
	if high := b.Read(b.at+1).Right() & highDateField; stamp&dateField != 0 {
		a.Stamp, a.HighDate = a.Stamp&^timeFields|stamp&timeFields, high
	}
	if b.count >= extendedVersion {
		a.Version = b.Read(b.E() + extendedVersion)
	}
	return a
}

// describe fills in what is known of a file.
func (s *Set) describe(b block, ch *channel, file *device.File, withSize bool) {
	today, _ := s.Job.Date()
	a := s.attributes(file.Place)
	b.Write(b.at+1, cpu.Halves(b.Read(b.at+1).Left(), a.HighDate|cpu.Addr(today&0o77777)))
	stamp, size := a.Stamp, len(file.Words)
	if b.count == 0 {
		b.Write(b.at+2, stamp)
		negative := cpu.Word(-size) & cpu.WordMask
		switch {
		case !withSize:
		case s.Devices.Stanford: // the whole negative size, with its halves swapped
			b.Write(b.at+3, negative.Swap())
		case size <= cpu.MemorySize/2:
			b.Write(b.at+3, cpu.Halves(negative.Right(), 0))
		default:
			b.Write(b.at+3, cpu.Halves(cpu.Addr(device.WholeBlocks(size)/device.BlockSize), 0))
		}
		return
	}
	words := [extendedDevice + 1]cpu.Word{
		extendedDate: stamp, extendedSize: cpu.Word(size), extendedVersion: a.Version, extendedDevice: text.Sixbit(ch.Name),
		extendedAllocated: cpu.Word(device.WholeBlocks(size)/device.BlockSize + 2), // with the two that describe it
	}
	for i := cpu.Addr(extendedDate); i <= min(b.count, extendedDevice); i++ {
		if withSize || i == extendedDate {
			b.Write(b.E()+i, words[i])
		}
	}
	if given := b.Read(b.E() + extendedPPN); given == 0 && ch.Name == "SYS" {
		b.Write(b.E()+extendedPPN, device.SystemPPN)
	} else if given == 0 {
		b.Write(b.E()+extendedPPN, device.OwnPPN)
	}
}

// Lookup is LOOKUP.
func (s *Set) Lookup(r *uuo.Request) {
	ch, b := s.channel(r), readBlock(r)
	s.close(r, ch, keepOutputOpen)
	ch.status &^= statusErrors | statusEnd
	err := s.lookup(ch, b)
	ch.notFound = err != nil
	s.finish(b, err)
}

func (s *Set) lookup(ch *channel, b block) (err error) {
	switch {
	case ch.Volumes == nil || ch.Kind == device.Printer:
		return nil
	case ch.out != nil && ch.Kind == device.Disk:
		return errSequence
	}
	var file *device.File
	var place device.Place
	if ch.last = nil; b.name.Ext == "UFD" {
		file, err = s.Devices.Directory(ch.Device, b.Read(b.at))
	} else if place, err = s.Devices.Locate(ch.Device, b.ppn, b.name); err == nil {
		if file, err = s.Devices.Open(place, ch.isText()); err == nil {
			ch.last = &place
		}
	}
	if err == nil {
		ch.in, ch.inAt, ch.lastBlock, ch.atRetrieval = file, 0, 0, false
		s.describe(b, ch, file, true)
	}
	return err
}

// Enter is ENTER. After a LOOKUP on a disk it updates that file, and otherwise it starts a new one.
func (s *Set) Enter(r *uuo.Request) {
	ch, b := s.channel(r), readBlock(r)
	s.close(r, ch, keepInputOpen)
	ch.status &^= statusErrors | statusEnd
	switch {
	case ch.Volumes == nil:
		r.Skip = true
	case ch.in != nil && ch.Kind == device.Disk:
		s.finish(b, s.update(ch, b))
	default:
		s.finish(b, s.create(ch, b))
	}
}

func (s *Set) update(ch *channel, b block) error {
	if ch.last == nil || ch.last.Name != b.name {
		return errSequence
	}
	err := s.Devices.Update(ch.in)
	if err == nil {
		ch.out, ch.inAt, ch.outAt = ch.in, 0, 0
		s.describe(b, ch, ch.out, true)
	}
	return err
}

func (s *Set) create(ch *channel, b block) error {
	if ch.last = nil; ch.Kind == device.Printer {
		b.name.Ext = cmp.Or(b.name.Ext, "LPT")
	}
	place, err := s.Devices.PlaceNew(ch.Device, b.ppn, b.name)
	if err != nil {
		return err
	}
	if b.flags&noSupersede != 0 {
		if old, _ := volume.Find(place.Volume, b.name); old == place.Host {
			return fs.ErrExist
		}
	}
	ch.out, ch.last, ch.outAt, ch.lastBlock = s.Devices.Create(place), &place, 0, 0
	a := b.givenAttributes(s.attributes(device.Place{}))
	a.Stamp = a.Stamp&^modeField | cpu.Word(ch.mode())<<23
	s.Devices.SetAttributes(place, a)
	s.describe(b, ch, ch.out, false)
	return nil
}

// Rename is RENAME, of the file that the channel has or last had. To no name, it deletes.
func (s *Set) Rename(r *uuo.Request) {
	ch, b := s.channel(r), readBlock(r)
	if deleting := b.name.Base == ""; ch.Volumes == nil || deleting && ch.out != nil && !ch.out.Updating() {
		s.close(r, ch, keepOldFile) // a new file has not yet taken the place of the old one
		r.Skip = true
		return
	}
	s.close(r, ch, 0)
	s.finish(b, s.rename(ch, b))
}

func (s *Set) rename(ch *channel, b block) (err error) {
	switch {
	case ch.last == nil && ch.notFound:
		return fs.ErrNotExist
	case ch.last == nil:
		return errSequence
	case b.name.Base == "":
		if err = s.Devices.Delete(*ch.last); err == nil {
			ch.last = nil
		}
		return err
	}
	*ch.last, err = s.Devices.Move(ch.Device, *ch.last, cmp.Or(b.ppn, ch.last.PPN), b.name)
	if err == nil {
		s.Devices.SetAttributes(*ch.last, b.givenAttributes(s.attributes(*ch.last)))
	}
	return err
}

// retrievalBlock returns the block that describes a file on the disk, which is block 0 to USETI.
func (s *Set) retrievalBlock(file *device.File) []cpu.Word {
	const marker, markerAt = 0o777777, 0o176
	a, words := s.attributes(file.Place), make([]cpu.Word, device.BlockSize)
	words[extendedPPN], words[extendedName] = cmp.Or(file.PPN, device.OwnPPN), text.Sixbit(file.Name.Base)
	words[extendedExt] = text.Sixbit(file.Name.Ext) | cpu.Word(a.HighDate)
	words[extendedDate], words[extendedSize], words[extendedVersion] = a.Stamp, cpu.Word(len(file.Words)), a.Version
	words[markerAt] = marker
	return words
}
