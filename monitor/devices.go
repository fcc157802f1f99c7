package monitor

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// A deviceKind is what DEVCHR, DEVTYP and DEVSIZ say of a kind of device.
type deviceKind struct {
	characteristics cpu.Addr
	modes           cpu.Addr // a bit for each mode that it has
	typeCode        cpu.Word
	bufferSize      int // words of data
}

const (
	canOutput    = 0o000001
	canInput     = 0o000002
	hasDirectory = 0o000004
	available    = 0o000040

	textModes = 1<<modeASCII | 1<<modeASCIILine
	wordModes = textModes | 1<<modeImage | 1<<modeImageBinary | 1<<modeBinary
	allModes  = wordModes | 1<<modeImageDump | 1<<modeDumpRecords | 1<<modeDump

	blockSize = 0o200
)

var (
	disk       = &deviceKind{0o201000 | hasDirectory | canInput | canOutput, allModes, 0, blockSize}
	decTape    = &deviceKind{0o000100 | hasDirectory | canInput | canOutput, allModes, 1, blockSize}
	magTape    = &deviceKind{0o000020 | canInput | canOutput, allModes, 2, blockSize}
	teletype   = &deviceKind{0o030010 | canInput | canOutput, textModes | 1<<modeImage, 3, 0o20}
	printer    = &deviceKind{0o040000 | canOutput, textModes | 1<<modeImage, 7, 0o31}
	logDevice  = &deviceKind{0o040000 | canOutput, textModes, 7, 0o31}
	nullDevice = &deviceKind{0o201000 | hasDirectory | canInput | canOutput, allModes, 0, blockSize}
)

// A device is a name with what is mounted on it.
type device struct {
	*deviceKind
	name    string
	volumes []volume.Volume
}

func noDevice(name string) error { return Failure("DEVICE " + name + " NOT AVAILABLE") }

// device finds a device by a logical or a physical name, or returns nil. A tape
// or the printer that is not mounted is the folder of its name on the disk.
func (j *Job) device(name string) *device {
	if physical, ok := j.logical[name]; ok {
		name = physical
	}
	d := &device{disk, name, j.config.Mounts[name]}
	switch strings.TrimRight(name, "0123456789") {
	case "TTY":
		return &device{deviceKind: teletype, name: name}
	case "NUL":
		return &device{deviceKind: nullDevice, name: name}
	case "LOG":
		if j.config.Log != nil {
			return &device{deviceKind: logDevice, name: name}
		}
	case "DTA":
		d.deviceKind = decTape
	case "MTA":
		d.deviceKind = magTape
	case "LPT":
		d.deviceKind = printer
	}
	dsk := j.config.Mounts["DSK"]
	if d.volumes == nil && d.deviceKind != disk {
		d.volumes = areas(dsk, name)
	}
	if d.volumes == nil && (d.deviceKind == printer || len(name) == 4 && strings.HasPrefix(name, "DSK")) {
		d.volumes = dsk
	}
	if len(d.volumes) == 0 {
		return nil
	}
	return d
}

func areas(volumes []volume.Volume, name string) (found []volume.Volume) {
	for _, v := range volumes {
		if area := v.Area(name); area != nil {
			found = append(found, area)
		}
	}
	return found
}

// area returns the volumes of a project and programmer on a device. DEC writes
// the pair in octal; Stanford has three SIXBIT characters in each half.
func (j *Job) area(d *device, ppn cpu.Word) []volume.Volume {
	if ppn == 0 || ppn == ownPPN || d.deviceKind != disk || d.name == "SYS" {
		return d.volumes
	}
	half := func(h cpu.Addr) string { return strings.TrimSpace(text.FromSixbit(cpu.Halves(h, 0))) }
	for _, name := range []string{fmt.Sprintf("%o,%o", ppn.Left(), ppn.Right()), half(ppn.Left()) + "," + half(ppn.Right())} {
		for _, found := range [][]volume.Volume{j.config.Mounts[name], areas(d.volumes, name), areas(d.volumes, "["+name+"]")} {
			if found != nil {
				return found
			}
		}
	}
	if ppn == systemPPN || ppn == stanfordPPN("1", "4") {
		return j.config.Mounts["SYS"]
	}
	return nil
}

func stanfordPPN(project, programmer string) cpu.Word {
	return text.Sixbit(fmt.Sprintf("%3.3s%3.3s", project, programmer))
}

// A fileSpec is DEV:NAME.EXT[PROJECT,PROGRAMMER].
type fileSpec struct {
	device string
	volume.Name
	ppn cpu.Word
}

func (f fileSpec) withExt(ext string) volume.Name {
	if f.Ext == "" {
		f.Ext = ext
	}
	return f.Name
}

func nameOf(name, ext cpu.Word) volume.Name {
	return volume.Name{Base: text.FromSixbit(name), Ext: text.FromSixbit(cpu.Halves(ext.Left(), 0))}
}

// A hostFile is a file as it was found.
type hostFile struct {
	volume volume.Volume
	name   string
	data   []byte
}

var errNoArea = fmt.Errorf("no such disk area: %w", fs.ErrNotExist)

func (j *Job) findFile(d *device, ppn cpu.Word, name volume.Name) (hostFile, error) {
	err := errNoArea
	for _, v := range j.area(d, ppn) {
		var host string
		if host, err = volume.Find(v, name); err == nil {
			data, err := v.Read(host)
			return hostFile{v, host, data}, err
		} else if !errors.Is(err, fs.ErrNotExist) {
			break
		}
	}
	return hostFile{}, err
}

// placeFile decides where a new file goes.
func (j *Job) placeFile(d *device, ppn cpu.Word, name volume.Name) (hostFile, error) {
	volumes := j.area(d, ppn)
	if len(volumes) == 0 {
		return hostFile{}, errNoArea
	}
	if !name.Legal() {
		return hostFile{}, fs.ErrInvalid
	}
	if _, readOnly := volumes[0].(volume.ReadOnly); readOnly {
		return hostFile{}, fs.ErrPermission
	}
	return hostFile{volume: volumes[0], name: volume.Place(volumes[0], name)}, nil
}

func notWritten(name fmt.Stringer, err error) error {
	return fmt.Errorf("%s NOT WRITTEN: %w", name, err)
}

// writeFile writes a whole file for a command.
func (j *Job) writeFile(f fileSpec, ext string, data []byte) error {
	d := j.device(f.device)
	if d == nil {
		return noDevice(f.device)
	}
	file, err := j.placeFile(d, f.ppn, f.withExt(ext))
	if err == nil {
		err = file.volume.Write(file.name, data)
	}
	if err != nil {
		return notWritten(f.withExt(ext), err)
	}
	return nil
}

// namedDevice returns the device that a word names in SIXBIT, or by its channel.
func (j *Job) namedDevice(w cpu.Word) *device {
	if w >= channelCount {
		return j.device(text.FromSixbit(w))
	}
	if ch := j.channels[w]; ch != nil {
		return ch.device
	}
	return nil
}

func (j *Job) deviceCharacteristics(r *request) {
	var w cpu.Word
	if d := j.namedDevice(r.ac()); d != nil {
		w = cpu.Halves(d.characteristics|available, d.modes)
	}
	r.setAC(w)
}

func (j *Job) deviceType(r *request) {
	var w cpu.Word
	if d := j.namedDevice(r.ac()); d != nil {
		w = cpu.Halves(available|d.characteristics&(canInput|canOutput), 0) | d.typeCode
	}
	r.answer(w)
}

func (j *Job) deviceName(r *request) {
	if d := j.namedDevice(r.ac()); d != nil {
		r.answer(text.Sixbit(d.name))
	}
}

func (j *Job) devicePPN(r *request) {
	if d := j.namedDevice(r.ac()); d != nil && d.name == "SYS" {
		r.answer(systemPPN)
	} else if d != nil {
		r.answer(ownPPN)
	}
}

func (j *Job) deviceSize(r *request) {
	block := r.ac().Right()
	switch d := j.namedDevice(j.read(block + 1)); {
	case d == nil:
		r.answer(cpu.WordMask)
	case j.read(block).Right()&modeMask >= modeImageDump:
		r.answer(0)
	default:
		r.answer(cpu.Halves(defaultBuffers, cpu.Addr(d.bufferSize+bufferOverhead)))
	}
}
