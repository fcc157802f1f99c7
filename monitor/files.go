package monitor

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// The error codes of LOOKUP, ENTER and RENAME.
const (
	errNotFound     = 0
	errBadArea      = 1
	errProtected    = 2
	errAlreadyThere = 4
	errNoFileOpen   = 5
	errTransmission = 6
)

const (
	maxFileWords = volume.MaxFileSize / 5
	protection   = 0o057
)

// An openFile is the whole of a file, as words.
type openFile struct {
	hostFile
	guestName volume.Name
	ppn       cpu.Word
	words     []cpu.Word
	binary    bool // it has been written in a mode that is not for text
}

// A fileBlock is the argument of LOOKUP, ENTER or RENAME. The short form has
// name, extension, date and area; the extended one starts with a count and the area.
type fileBlock struct {
	name, ppn, size cpu.Addr // where each is; size is 0 if there is no place for it
	extended        bool
}

func (j *Job) fileBlock(r *request) (b fileBlock, name volume.Name, ppn cpu.Word) {
	e := r.e()
	b = fileBlock{name: e, ppn: e + 3, size: e + 3}
	if first := j.read(e); first.Left() == 0 && first&0o377777 >= 3 {
		b = fileBlock{name: e + 2, ppn: e + 1, extended: true}
		if first&0o377777 >= 5 {
			b.size = e + 5
		}
	}
	if ppn = j.read(b.ppn); ppn.Left() == 0 && ppn != 0 { // the address of a path
		ppn = j.read(ppn.Right() + 2)
	}
	name = nameOf(j.read(b.name), j.read(b.name+1))
	r.note = name.String()
	return b, name, ppn
}

// failFile gives the error return. A cause that has no code of its own is typed out.
func (j *Job) failFile(r *request, b fileBlock, err error) {
	code := cpu.Addr(errTransmission)
	switch {
	case errors.Is(err, errNoArea):
		code = errBadArea
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, fs.ErrInvalid):
		code = errNotFound
	case errors.Is(err, fs.ErrPermission):
		code = errProtected
	case errors.Is(err, fs.ErrExist):
		code = errAlreadyThere
	case errors.Is(err, fs.ErrClosed):
		code = errNoFileOpen
	default:
		j.complain(err)
	}
	r.note += ": " + err.Error()
	j.write(b.name+1, cpu.Halves(j.read(b.name+1).Left(), code))
}

// wordsOf converts a host file. A program that reads words gets those of the
// first packing that fits, unless the file is plainly text.
func (j *Job) wordsOf(file hostFile, asText bool) ([]cpu.Word, error) {
	if !text.LooksLike(file.data, !asText) {
		words, _ := packing.Recognize(file.data, func([]cpu.Word) error { return nil }) // the last packing fits anything
		return words, nil
	}
	if words, ok := packing.All[0].Unpack(file.data); ok && !asText {
		return words, nil
	}
	codes, wide, err := j.tty.charset.Decode(file.data)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", file.name, err)
	}
	if _, system := file.volume.(volume.ReadOnly); wide && !system {
		j.tty.wide = true
	}
	return text.Pack(codes), nil
}

// directory returns a user file directory: a name and an extension for each file.
func (j *Job) directory(d *device, ppn cpu.Word) (words []cpu.Word, err error) {
	err = fs.ErrNotExist
	for _, v := range j.area(d, ppn) {
		var names []string
		names, err = v.Names(volume.Every)
		for _, host := range names {
			name, _ := volume.Shorten(host)
			words = append(words, text.Sixbit(name.Base), text.Sixbit(name.Ext))
		}
	}
	return words, err
}

func (j *Job) lookup(r *request) {
	ch := j.channel(r)
	b, name, ppn := j.fileBlock(r)
	j.close(ch, keepOutputOpen)
	file := &openFile{guestName: name, ppn: ppn}
	var err error
	switch {
	case ch.volumes == nil || ch.deviceKind == printer:
		r.skip = true
		return
	case name.Ext == "UFD":
		file.words, err = j.directory(ch.device, j.read(b.name))
	default:
		if file.hostFile, err = j.findFile(ch.device, ppn, name); err == nil {
			file.words, err = j.wordsOf(file.hostFile, ch.isText())
			file.data, file.binary = nil, !text.LooksLike(file.data, !ch.isText())
		}
	}
	if err != nil {
		j.failFile(r, b, err)
		return
	}
	ch.in, ch.last, ch.inAt, r.skip = file, file, 0, true
	j.describe(b, len(file.words))
}

// describe fills in what LOOKUP tells of a file. Every file is dated now.
func (j *Job) describe(b fileBlock, size int) {
	now := j.now()
	date := dateOf(now)
	j.write(b.name+1, cpu.Halves(j.read(b.name+1).Left(), cpu.Addr(date>>12<<15|date&0o77777)))
	if !b.extended || b.size != 0 {
		j.write(b.name+2, protection<<27|cpu.Word(sinceMidnight(now)/time.Minute)<<12|date&0o7777)
	}
	switch {
	case b.size == 0:
	case b.extended:
		j.write(b.size, cpu.Word(size))
	case size <= cpu.MemorySize/2:
		j.write(b.size, cpu.Halves(cpu.Addr(-size), 0))
	default:
		j.write(b.size, cpu.Halves(cpu.Addr(wholeBlocks(size)/blockSize), 0))
	}
}

func (j *Job) enter(r *request) {
	ch := j.channel(r)
	b, name, ppn := j.fileBlock(r)
	j.close(ch, keepInputOpen)
	if ch.volumes == nil {
		r.skip = true
		return
	}
	updates := ch.in != nil && ch.in.guestName == name && ch.in.volume != nil
	if updates {
		ppn = ch.in.ppn // LOOKUP has put the size in its place
	}
	if ch.deviceKind == printer && name.Ext == "" {
		name.Ext = "LPT"
	}
	place, err := j.placeFile(ch.device, ppn, name)
	if err != nil {
		j.failFile(r, b, err)
		return
	}
	ch.out = &openFile{hostFile: place, guestName: name, ppn: ppn}
	if updates {
		ch.out = ch.in
	}
	ch.last, ch.outAt, r.skip = ch.out, 0, true
}

// commit puts a new file on its volume.
func (j *Job) commit(ch *channel, file *openFile) {
	var data []byte
	if file.binary {
		data = packing.FiveByte.Pack(file.words)
	} else {
		data = j.tty.charset.Encode(text.Unpack(file.words))
	}
	err := volume.ErrTooLarge
	if ch.status&statusTooLarge == 0 {
		err = file.volume.Write(file.name, data)
	}
	if err != nil {
		must(notWritten(file.guestName, err))
	}
}

func (j *Job) rename(r *request) {
	ch := j.channel(r)
	b, name, _ := j.fileBlock(r)
	j.close(ch, 0)
	if err := j.renameFile(ch, name); err != nil {
		j.failFile(r, b, err)
		return
	}
	r.skip = true
}

func (j *Job) renameFile(ch *channel, name volume.Name) error {
	old := ch.last
	switch {
	case ch.volumes == nil:
		return nil
	case old == nil || old.volume == nil:
		return fs.ErrClosed
	case name == old.guestName:
		return nil
	case name.Base == "":
		ch.last = nil
		return old.volume.Remove(old.name)
	}
	if _, err := j.findFile(ch.device, old.ppn, name); !errors.Is(err, fs.ErrNotExist) {
		return fs.ErrExist
	}
	place, err := j.placeFile(ch.device, old.ppn, name)
	if err != nil {
		return err
	}
	data, err := old.volume.Read(old.name)
	if err == nil {
		err = place.volume.Write(place.name, data)
	}
	if err != nil {
		return err
	}
	ch.last = &openFile{hostFile: place, guestName: name, ppn: old.ppn}
	return old.volume.Remove(old.name)
}

// receive returns the next words of input, at most count. At the end it sets the status.
func (j *Job) receive(ch *channel, count int) []cpu.Word {
	if ch.deviceKind == teletype {
		line := j.tty.takeLine(5 * count)
		if slices.Contains(line, endOfFileKey) {
			ch.status |= statusEnd
		}
		return text.Pack(line)
	}
	if ch.in == nil && ch.deviceKind == magTape {
		j.readTapeFile(ch)
	}
	if ch.in == nil && ch.deviceKind == disk {
		ch.status |= statusImproper
		return nil
	}
	if ch.in == nil || ch.inAt >= len(ch.in.words) {
		ch.status |= statusEnd
		return nil
	}
	words := ch.in.words[ch.inAt:min(ch.inAt+count, len(ch.in.words))]
	if ch.inAt += count; ch.isDump() {
		ch.inAt = wholeBlocks(ch.inAt)
	}
	if ch.in == ch.out {
		ch.outAt = ch.inAt
	}
	return words
}

func (j *Job) readTapeFile(ch *channel) {
	names, err := ch.volumes[0].Names(volume.Every)
	must(err)
	if ch.tapeFile < len(names) {
		file := hostFile{volume: ch.volumes[0], name: names[ch.tapeFile]}
		file.data, err = file.volume.Read(file.name)
		must(err)
		words, err := j.wordsOf(file, ch.isText())
		must(err)
		ch.in, ch.inAt = &openFile{words: words}, 0
	}
}

// send writes words. On a disk, each transfer starts a block.
func (j *Job) send(ch *channel, words []cpu.Word) {
	switch ch.deviceKind {
	case nullDevice:
		return
	case teletype:
		for _, code := range text.Unpack(words) {
			j.tty.put(code)
		}
		return
	case logDevice:
		j.tty.log(j.config.Log, text.Unpack(words))
		return
	case printer, magTape:
		if ch.out == nil {
			j.openUnnamed(ch)
		}
	}
	if ch.out == nil {
		ch.status |= statusImproper
		return
	}
	if ch.isText() && ch.in != ch.out && ch.outAt == wholeBlocks(len(ch.out.words)) {
		ch.outAt = len(ch.out.words) // text would only lose the padding again
	}
	end := ch.outAt + len(words)
	if end > maxFileWords {
		ch.status |= statusTooLarge
		return
	}
	file := ch.out
	file.binary = file.binary || !ch.isText() && ch.deviceKind != printer
	file.words = append(file.words, make([]cpu.Word, max(0, end-len(file.words)))...)
	copy(file.words[ch.outAt:], words)
	if ch.outAt = wholeBlocks(end); ch.in == file {
		ch.inAt = ch.outAt
	}
}

// openUnnamed starts a file on a device that needs no ENTER, under the first free number.
func (j *Job) openUnnamed(ch *channel) {
	for n := 1; n <= 999; n++ {
		name := volume.Name{Base: fmt.Sprintf("%s%03d", ch.name[:3], n), Ext: ch.name[:3]}
		if _, err := volume.Find(ch.volumes[0], name); errors.Is(err, fs.ErrNotExist) {
			ch.out, ch.outAt = &openFile{hostFile: hostFile{volume: ch.volumes[0], name: volume.Place(ch.volumes[0], name)}, guestName: name}, 0
			return
		}
	}
}
