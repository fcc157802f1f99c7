package channel

import (
	"errors"
	"fmt"
	"io/fs"

	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// What each kind of device does with words.

// receive returns the next words of input, at most count. At the end it sets the status.
func (s *Set) receive(ch *channel, count int) []cpu.Word {
	switch {
	case ch.Kind == device.Teletype:
		return s.receiveTyped(ch, count)
	case ch.in == nil && ch.Kind == device.Magtape:
		s.readTapeFile(ch)
	case ch.in == nil && ch.Kind == device.Disk:
		ch.status |= statusImproper
		return nil
	case ch.atRetrieval && ch.in != nil:
		ch.atRetrieval = false
		return s.retrievalBlock(ch.in)[:min(count, device.BlockSize)]
	}
	if ch.in == nil || ch.inAt >= len(ch.in.Words) {
		ch.status |= statusEnd
		return nil
	}
	end := min(ch.inAt+count, len(ch.in.Words))
	words := ch.in.Words[ch.inAt:end]
	if ch.Kind == device.Disk && !ch.isDump() && count < device.BlockSize && end < len(ch.in.Words) {
		ch.status |= statusTooLarge // the buffer cannot hold the block
	}
	if ch.inAt += count; ch.Kind != device.Magtape || ch.isDump() {
		ch.inAt = device.WholeBlocks(end)
	}
	if ch.lastBlock = device.WholeBlocks(end) - device.BlockSize; ch.in == ch.out {
		ch.outAt = ch.inAt
	}
	return words
}

// receiveTyped gives a line, or in image mode a character to a word.
func (s *Set) receiveTyped(ch *channel, count int) (words []cpu.Word) {
	if ch.typedEnd {
		ch.status |= statusEnd
		return nil
	}
	var line []byte
	line, ch.typedEnd = s.TTY.TakeLine(count * int(36/ch.byteSize()))
	if ch.isText() {
		return text.Pack(line)
	}
	for _, code := range line {
		words = append(words, cpu.Word(code))
	}
	return words
}

func (s *Set) readTapeFile(ch *channel) {
	names, err := ch.Volumes[0].Names(volume.Every)
	if uuo.Must(err); ch.tapeFile < len(names) {
		ch.in, err = s.Devices.Open(device.Place{Volume: ch.Volumes[0], Host: names[ch.tapeFile]}, ch.isText())
		ch.inAt = 0
		uuo.Must(err)
	}
}

// send writes words. On a disk, each transfer starts a block.
func (s *Set) send(ch *channel, words []cpu.Word) {
	switch ch.Kind {
	case device.Null:
		return
	case device.Teletype:
		s.sendTyped(ch, words)
		return
	case device.Log:
		s.TTY.Log(s.Log, text.Unpack(words))
		return
	case device.Printer, device.Magtape:
		if ch.out == nil {
			s.createUnnamed(ch)
		}
	}
	if ch.out == nil {
		ch.status |= statusImproper
		return
	}
	if ch.Kind == device.Printer || ch.Kind == device.Magtape && ch.isText() { // these have no blocks to fill
		words = append(ch.out.Words[len(ch.out.Words)/device.BlockSize*device.BlockSize:len(ch.out.Words):len(ch.out.Words)], words...)
		ch.outAt = len(ch.out.Words) / device.BlockSize * device.BlockSize
	}
	if !ch.out.Put(ch.outAt, words, !ch.isText() && ch.Kind != device.Printer) {
		s.tooLarge(ch)
		return
	}
	ch.outAt = device.WholeBlocks(ch.outAt + len(words))
	if ch.lastBlock = ch.outAt - device.BlockSize; ch.in == ch.out {
		ch.inAt = ch.outAt
	}
}

func (s *Set) tooLarge(ch *channel) {
	if ch.status&statusTooLarge == 0 {
		s.Devices.NotWritten(ch.out.Name, volume.ErrTooLarge)
		s.Devices.Remark("%s: %v", ch.out.Name, volume.ErrTooLarge)
	}
	ch.status |= statusTooLarge
}

func (s *Set) sendTyped(ch *channel, words []cpu.Word) {
	if ch.isText() {
		s.TTY.PutAll(text.Unpack(words))
		return
	}
	for _, w := range words {
		s.TTY.PutImage(byte(w))
	}
}

// createUnnamed starts a file on a device that needs no ENTER, under the first free number.
func (s *Set) createUnnamed(ch *channel) {
	for n := 1; n <= 999; n++ {
		name := volume.Name{Base: fmt.Sprintf("%s%03d", ch.Name[:3], n), Ext: ch.Name[:3]}
		if _, err := volume.Find(ch.Volumes[0], name); errors.Is(err, fs.ErrNotExist) {
			if place, err := s.Devices.PlaceNew(ch.Device, 0, name); err == nil {
				ch.out, ch.outAt = s.Devices.Create(place), 0
				return
			}
		}
	}
}
