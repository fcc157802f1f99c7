package device

import (
	"errors"
	"fmt"
	"io/fs"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

var (
	// ErrNoArea is the error for a disk area that does not exist.
	ErrNoArea = fmt.Errorf("no such disk area: %w", fs.ErrNotExist)
	// ErrBusy is the error for a file that another channel is writing.
	ErrBusy = errors.New("the file is being written")
)

// A Place is where a file is, on the host and as the program knows it.
type Place struct {
	Volume volume.Volume
	Host   string
	Name   volume.Name
	PPN    cpu.Word
}

func (p Place) key() string { return volume.Key(p.Volume, p.Host) }

// Attributes are what a program has said of a file, beyond its name and contents. The
// host has no room for them, so they last only as long as the job.
type Attributes struct {
	// Stamp has the protection, mode, time and date, as LOOKUP gives them. It is 0 if nothing is known.
	Stamp    cpu.Word
	HighDate cpu.Addr // three more bits of the date, at the top
	Version  cpu.Word
}

// Attributes returns those of a file.
func (t *Table) Attributes(p Place) Attributes {
	if p.Volume == nil || len(t.attributes) == 0 {
		return Attributes{}
	}
	return t.attributes[p.key()]
}

// SetAttributes changes them.
func (t *Table) SetAttributes(p Place, a Attributes) {
	if t.attributes == nil {
		t.attributes = map[string]Attributes{}
	}
	t.attributes[p.key()] = a
}

// Locate finds a file. If only a longer host name fits, it says which.
func (t *Table) Locate(d *Device, ppn cpu.Word, name volume.Name) (Place, error) {
	err := ErrNoArea
	for _, v := range t.Area(d, ppn) {
		var host string
		if host, err = volume.Find(v, name); err == nil {
			if _, whole := volume.Shorten(host); !whole {
				t.Remark("%s is taken to be %q, since a name has six characters and an extension three", name, host)
			}
			return Place{v, host, name, ppn}, nil
		} else if !errors.Is(err, fs.ErrNotExist) {
			break
		}
	}
	return Place{}, err
}

// PlaceNew decides where a new file goes.
func (t *Table) PlaceNew(d *Device, ppn cpu.Word, name volume.Name) (Place, error) {
	volumes := t.Area(d, ppn)
	switch {
	case len(volumes) == 0:
		return Place{}, ErrNoArea
	case name.Base == "":
		return Place{}, fs.ErrInvalid
	}
	place := Place{volumes[0], volume.Place(volumes[0], name), name, ppn}
	return place, t.MayChange(place)
}

// MayChange returns why a file cannot be written, renamed or deleted now, or nil.
func (t *Table) MayChange(p Place) error {
	if !volume.Writable(p.Volume, p.Host) {
		return fs.ErrPermission
	}
	if f := t.files[p.key()]; f != nil && f.writing {
		return ErrBusy
	}
	return nil
}

// Exists reports whether writing a file would replace one.
func (t *Table) Exists(s Spec) bool {
	d := t.Find(s.Device)
	if d == nil {
		return false
	}
	place, err := t.PlaceNew(d, s.PPN, s.Name)
	if err != nil {
		return false
	}
	old, _ := volume.Find(place.Volume, s.Name) // after an error the name is empty
	return old == place.Host
}

// ReadBytes returns a file as the host has it.
func (t *Table) ReadBytes(s Spec) ([]byte, error) {
	d := t.Find(s.Device)
	if d == nil {
		return nil, NotAvailable(s.Device)
	}
	p, err := t.Locate(d, s.PPN, s.Name)
	if err != nil {
		return nil, err
	}
	return p.Volume.Read(p.Host)
}

// WriteBytes writes a whole file for a command.
func (t *Table) WriteBytes(s Spec, data []byte) error {
	d := t.Find(s.Device)
	if d == nil {
		return NotAvailable(s.Device)
	}
	p, err := t.PlaceNew(d, s.PPN, s.Name)
	if err == nil {
		err = p.Volume.Write(p.Host, data)
	}
	if err != nil {
		return t.NotWritten(s.Name, err)
	}
	return nil
}

// NotWritten returns the error for a file that could not be stored, and remembers it in Unwritten.
func (t *Table) NotWritten(name volume.Name, cause error) error {
	err := fmt.Errorf("%s NOT WRITTEN: %w", name, cause)
	if t.Unwritten == nil {
		t.Unwritten = err
	}
	return err
}

// Directory returns a user file directory: a name and an extension for each file.
// Stanford's has two more words in each entry, for the date and the place on the disk.
func (t *Table) Directory(d *Device, ppn cpu.Word) (*File, error) {
	f, err := &File{}, fs.ErrNotExist
	for _, v := range t.Area(d, ppn) {
		var names []string
		names, err = v.Names(volume.Every)
		for _, host := range names {
			name, _ := volume.Shorten(host)
			f.Words = append(f.Words, text.Sixbit(name.Base), text.Sixbit(name.Ext))
			if t.Stanford {
				f.Words = append(f.Words, 0, 0)
			}
		}
	}
	return f, err
}

// Delete removes a file.
func (t *Table) Delete(p Place) error {
	if err := t.MayChange(p); err != nil {
		return err
	}
	delete(t.files, p.key())
	delete(t.attributes, p.key())
	return p.Volume.Remove(p.Host)
}

// Move gives a file another name or area, and returns its new place. It never takes another's.
func (t *Table) Move(d *Device, old Place, ppn cpu.Word, name volume.Name) (Place, error) {
	if err := t.MayChange(old); err != nil {
		return old, err
	}
	place, err := t.PlaceNew(d, ppn, name)
	if err != nil || place.key() == old.key() || name == old.Name && ppn == old.PPN {
		return old, err
	}
	if there, _ := place.Volume.Names(func(host string) bool { return host == place.Host }); len(there) > 0 {
		return old, fs.ErrExist
	}
	data, err := old.Volume.Read(old.Host)
	if err == nil {
		err = place.Volume.Write(place.Host, data)
	}
	if err != nil {
		return old, err
	}
	t.SetAttributes(place, t.attributes[old.key()])
	delete(t.attributes, old.key())
	if f := t.files[old.key()]; f != nil {
		f.Place, t.files[place.key()] = place, f
		delete(t.files, old.key())
	}
	return place, old.Volume.Remove(old.Host)
}
