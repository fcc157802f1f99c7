// Package device knows a job's devices: their kinds and names, their disk areas,
// and the files on them, as words. Moving those words to and from a program is
// left to package channel.
package device

import (
	"fmt"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// The data modes.
const (
	ModeASCII       = 0o00
	ModeASCIILine   = 0o01
	ModeImage       = 0o10
	ModeImageBinary = 0o13
	ModeBinary      = 0o14
	ModeImageDump   = 0o15
	ModeDumpRecords = 0o16
	ModeDump        = 0o17
)

// A Kind is what DEVCHR, DEVTYP and DEVSIZ say of a kind of device.
type Kind struct {
	Characteristics cpu.Addr
	Modes           cpu.Addr // a bit for each mode that it has
	TypeCode        cpu.Word
	BufferSize      int // words of data
}

// Some of the characteristics.
const (
	CanOutput    = 0o000001
	CanInput     = 0o000002
	HasDirectory = 0o000004
)

// BlockSize is the number of words in a block of a disk.
const BlockSize = 0o200

// WholeBlocks rounds a number of words up.
func WholeBlocks(words int) int { return (words + BlockSize - 1) / BlockSize * BlockSize }

const (
	textModes = 1<<ModeASCII | 1<<ModeASCIILine
	wordModes = textModes | 1<<ModeImage | 1<<ModeImageBinary | 1<<ModeBinary
	allModes  = wordModes | 1<<ModeImageDump | 1<<ModeDumpRecords | 1<<ModeDump
)

// The kinds.
var (
	Disk     = &Kind{0o201000 | HasDirectory | CanInput | CanOutput, allModes &^ (1 << ModeImageDump), 0, BlockSize}
	DECtape  = &Kind{0o000100 | HasDirectory | CanInput | CanOutput, allModes, 1, BlockSize}
	Magtape  = &Kind{0o000020 | CanInput | CanOutput, allModes, 2, BlockSize}
	Teletype = &Kind{0o030010 | CanInput | CanOutput, textModes | 1<<ModeImage, 3, 0o20}
	Printer  = &Kind{0o040000 | CanOutput, textModes | 1<<ModeImage, 7, 0o31}
	Log      = &Kind{0o040000 | CanOutput, textModes, 7, 0o31}
	Null     = &Kind{0o201000 | HasDirectory | CanInput | CanOutput, allModes, 0, BlockSize}
)

// The disk areas, each a project and a programmer, that mean something to the monitor.
const (
	OwnPPN    = 0o000010_000010
	MasterPPN = 0o000001_000001 // holds the directories
	SystemPPN = 0o000001_000004
	// StanfordOwnPPN is [1,USR], the job's area under Stanford's monitor.
	StanfordOwnPPN = 0o000021_656362
)

// A Device is a name with what is mounted on it.
type Device struct {
	*Kind
	Name    string
	Volumes []volume.Volume
}

// NotAvailable is the error for a name that no device has.
type NotAvailable string

func (name NotAvailable) Error() string { return "DEVICE " + string(name) + " NOT AVAILABLE" }

// Unwrap makes it a failure in the words of TOPS-10.
func (name NotAvailable) Unwrap() error { return uuo.Failure(name.Error()) }

// A Table is the devices of one job.
type Table struct {
	// Mounts maps device names, and disk areas such as "1,DAV", to volumes.
	Mounts map[string][]volume.Volume
	HasLog bool
	// Text says how host text is read, and keeps the habits of what has been read.
	Text *text.Convention
	// Decoder is monitor.Config's.
	Decoder func(name string) text.Decoder
	// Unwritten is the error for the first file that could not be stored.
	Unwritten error
	// Remark tells the user something that TOPS-10 would not have.
	Remark func(format string, args ...any)

	// Stanford says that the monitor is Stanford's, where an area that is not mounted is taken to be the job's own.
	Stanford bool

	attributes map[string]Attributes // by the files' keys
	logical    map[string]string     // names given by ASSIGN
	files      map[string]*File      // those that the job has written or is writing, by their keys
	// remembered counts the words of the closed files among those.
	remembered int
	lastText   decoding
}

// Find returns a device by a logical or a physical name, or nil. A tape or the
// printer that is not mounted is the folder of its name on the disk.
func (t *Table) Find(name string) *Device {
	if physical, ok := t.logical[name]; ok {
		name = physical
	}
	d := &Device{Disk, name, t.Mounts[name]}
	switch strings.TrimRight(name, "0123456789") {
	case "TTY":
		return &Device{Kind: Teletype, Name: name}
	case "NUL":
		return &Device{Kind: Null, Name: name}
	case "LOG":
		if t.HasLog {
			return &Device{Kind: Log, Name: name}
		}
	case "DTA":
		d.Kind = DECtape
	case "MTA":
		d.Kind = Magtape
	case "LPT":
		d.Kind = Printer
	}
	dsk := t.Mounts["DSK"]
	if d.Volumes == nil && d.Kind != Disk {
		d.Volumes = folders(dsk, name)
	}
	if d.Volumes == nil && (d.Kind == Printer || len(name) == 4 && strings.HasPrefix(name, "DSK")) {
		d.Volumes = dsk
	}
	if len(d.Volumes) == 0 {
		return nil
	}
	return d
}

// Assign gives a device a logical name.
func (t *Table) Assign(d *Device, name string) {
	if t.logical == nil {
		t.logical = map[string]string{}
	}
	t.logical[text.FromSixbit(text.Sixbit(name))] = d.Name
}

// Assigned reports whether a name is a logical one.
func (t *Table) Assigned(name string) bool { return t.logical[name] != "" }

// Deassign takes away a logical name, those of a physical device, or for "" all.
func (t *Table) Deassign(name string) {
	for logical, physical := range t.logical {
		if name == "" || name == logical || name == physical {
			delete(t.logical, logical)
		}
	}
}

func folders(volumes []volume.Volume, name string) (found []volume.Volume) {
	for _, v := range volumes {
		if area := v.Area(name); area != nil {
			found = append(found, area)
		}
	}
	return found
}

// Area returns the volumes of a project and programmer on a device. DEC writes
// the pair in octal; Stanford has three SIXBIT characters in each half.
func (t *Table) Area(d *Device, ppn cpu.Word) []volume.Volume {
	if ppn == 0 || ppn == OwnPPN || ppn == StanfordOwnPPN || d.Kind != Disk || d.Name == "SYS" {
		return d.Volumes
	}
	half := func(h cpu.Addr) string { return strings.TrimSpace(text.FromSixbit(cpu.Halves(h, 0))) }
	for _, name := range []string{fmt.Sprintf("%o,%o", ppn.Left(), ppn.Right()), half(ppn.Left()) + "," + half(ppn.Right())} {
		for _, found := range [][]volume.Volume{t.Mounts[name], folders(d.Volumes, name), folders(d.Volumes, "["+name+"]")} {
			if found != nil {
				return found
			}
		}
	}
	if ppn == SystemPPN || ppn == StanfordPPN("1", "4") || ppn == StanfordPPN("1", "3") {
		return t.Mounts["SYS"]
	}
	if t.Stanford {
		t.Remark("the area [%s,%s] is not mounted, so %s: is used in its place", half(ppn.Left()), half(ppn.Right()), d.Name)
		return d.Volumes
	}
	if initials := half(ppn.Right()); len(initials) == 3 && strings.Trim(initials, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" {
		t.Remark("there is no area [%s,%s]: make a folder named %[1]s,%[2]s, or give --monitor waits to use %[3]s: in its place", half(ppn.Left()), initials, d.Name)
	}
	return nil
}

// StanfordPPN returns the word for an area such as [1,DAV].
func StanfordPPN(project, programmer string) cpu.Word {
	return text.Sixbit(fmt.Sprintf("%3.3s%3.3s", project, programmer))
}

// A Spec is DEV:NAME.EXT[PROJECT,PROGRAMMER].
type Spec struct {
	Device string
	volume.Name
	PPN cpu.Word
}

// WithExt returns the name, with this extension if it has none.
func (s Spec) WithExt(ext string) volume.Name {
	if s.Ext == "" {
		s.Ext = ext
	}
	return s.Name
}

// NameOf returns the name in two SIXBIT words.
func NameOf(name, ext cpu.Word) volume.Name {
	return volume.Name{Base: text.FromSixbit(name), Ext: text.FromSixbit(cpu.Halves(ext.Left(), 0))}
}
