package monitor

import (
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/image"
)

// A program sees a ring of buffers through a header of three words: the current
// buffer, a byte pointer and a byte count. A buffer is known by the address of
// its second word, which holds its size and the next buffer. Before that is its
// status; after it come a word count and the data.
const (
	headerPointer  = 1
	headerCount    = 2
	bufferCount    = 1
	bufferData     = 2
	bufferOverhead = 3
	defaultBuffers = 2

	// In a header the sign means "not used yet"; in a buffer, "holds data".
	useBit = cpu.SignBit
)

// ioWord takes apart an IOWD: -count,,address-1.
func ioWord(w cpu.Word) (a cpu.Addr, count int) { return w.Right() + 1, int(-w.Left() & cpu.HalfMask) }

func (j *Job) readBlock(a cpu.Addr, count int) []cpu.Word {
	words := make([]cpu.Word, count)
	for i := range words {
		words[i] = j.read(a + cpu.Addr(i))
	}
	return words
}

func (j *Job) writeBlock(a cpu.Addr, words []cpu.Word) {
	for i, w := range words {
		j.write(a+cpu.Addr(i), w)
	}
}

// buildRing makes count buffers at JobFF, and gets core for them if it must.
func (j *Job) buildRing(ch *channel, header cpu.Addr, count int) {
	if count == 0 {
		count = defaultBuffers
	}
	first, size := int(j.read(image.JobFF).Right()), ch.bufferSize+bufferOverhead
	end := first + count*size
	if header == 0 || first < image.JobDA || end > j.segments.low && !j.setLow(end) {
		j.refuse("ADDRESS CHECK FOR DEVICE %s; UUO", ch.name)
	}
	for i := range count {
		j.write(cpu.Addr(first+i*size+1), cpu.Halves(cpu.Addr(ch.bufferSize+1), cpu.Addr(first+(i+1)%count*size+1)))
	}
	j.write(image.JobFF, cpu.Word(end))
	j.write(header, useBit|cpu.Word(first+1))
}

func (j *Job) ringInUse(header cpu.Addr) bool {
	return header != 0 && j.CPU.Readable(header) && j.read(header).Right() != 0 && !j.read(header).Negative()
}

// retireRing makes a ring as good as new.
func (j *Job) retireRing(header cpu.Addr) {
	if j.ringInUse(header) {
		j.write(header, j.read(header)|useBit)
		j.write(header+headerCount, 0)
	}
}

// nextBuffer returns the buffer to use next, which is e if that is not 0, and its size.
func (j *Job) nextBuffer(ch *channel, header, e cpu.Addr) (buffer cpu.Addr, size int) {
	if e == 0 && j.read(header).Right() == 0 {
		j.buildRing(ch, header, 0)
	}
	buffer = j.read(header).Right()
	if j.ringInUse(header) {
		j.write(buffer, j.read(buffer)&^useBit)
		buffer = j.read(buffer).Right()
	}
	if e != 0 {
		buffer = e
	}
	if size = int((j.read(buffer) &^ useBit).Left()) - 1; size <= 0 {
		j.refuse("ADDRESS CHECK FOR DEVICE %s; UUO", ch.name)
	}
	return buffer, size
}

// present hands the program a buffer in which it may use so many words.
func (j *Job) present(ch *channel, header, buffer cpu.Addr, words int) {
	byteSize := j.read(header+headerPointer).Left() >> 6 & 0o77
	if byteSize == 0 {
		byteSize = ch.byteSize()
	}
	j.writeBlock(header, []cpu.Word{cpu.Word(buffer), cpu.Halves(byteSize<<6, buffer+bufferCount), cpu.Word(words * int(36/byteSize))})
}

func (j *Job) inCall(r *request) {
	ch := j.channel(r)
	j.input(ch, r.e())
	r.skip = ch.status&(statusErrors|statusEnd) != 0
}

func (j *Job) outCall(r *request) {
	ch := j.channel(r)
	j.output(ch, r.e())
	r.skip = ch.status&statusErrors != 0
}

func (j *Job) input(ch *channel, e cpu.Addr) {
	if ch.characteristics&canInput == 0 {
		j.refuse("OUTPUT DEVICE %s CANNOT DO INPUT; UUO", ch.name)
	}
	if ch.isDump() {
		j.eachTransfer(e, func(a cpu.Addr, count int) {
			if words := j.receive(ch, count); words != nil {
				j.writeBlock(a, slices.Concat(words, make([]cpu.Word, min(count, wholeBlocks(len(words)))-len(words))))
			}
		})
		return
	}
	if ch.deviceKind == teletype {
		if !j.ringInUse(ch.outHeader) {
			j.tty.muted = false
		} else {
			j.output(ch, 0)
		}
		j.await(byLine)
	}
	buffer, size := j.nextBuffer(ch, ch.inHeader, e)
	words := j.receive(ch, size)
	if len(words) == 0 {
		j.write(ch.inHeader+headerCount, 0)
		return
	}
	j.write(buffer-1, cpu.Word(ch.status))
	j.write(buffer, j.read(buffer)|useBit)
	j.write(buffer+bufferCount, cpu.Word(len(words)))
	j.writeBlock(buffer+bufferData, slices.Concat(words, make([]cpu.Word, size-len(words))))
	j.present(ch, ch.inHeader, buffer, len(words))
}

func (j *Job) output(ch *channel, e cpu.Addr) {
	if ch.isDump() {
		j.eachTransfer(e, func(a cpu.Addr, count int) { j.send(ch, j.readBlock(a, count)) })
		return
	}
	if j.ringInUse(ch.outHeader) {
		j.emptyBuffer(ch)
	}
	buffer, size := j.nextBuffer(ch, ch.outHeader, e)
	j.writeBlock(buffer+bufferCount, make([]cpu.Word, 1+size))
	j.present(ch, ch.outHeader, buffer, size)
}

// emptyBuffer sends what the program has put in its current buffer.
func (j *Job) emptyBuffer(ch *channel) {
	buffer := j.read(ch.outHeader).Right()
	count := int(j.read(ch.outHeader+headerPointer).Right()) - int(buffer+bufferCount)
	if ch.status&statusUserCount != 0 {
		count = int(j.read(buffer + bufferCount).Right())
	}
	if count >= int((j.read(buffer) &^ useBit).Left()) {
		j.refuse("ADDRESS CHECK FOR DEVICE %s; UUO", ch.name)
	}
	if count > 0 {
		j.send(ch, j.readBlock(buffer+bufferData, count))
	}
}

// eachTransfer walks the command list of a dump mode: IOWDs, jumps, and a zero.
func (j *Job) eachTransfer(list cpu.Addr, transfer func(a cpu.Addr, count int)) {
	const longestList = 1000
	for range longestList {
		switch w := j.read(list); {
		case w == 0:
			return
		case w.Left() == 0:
			list = w.Right()
		default:
			transfer(ioWord(w))
			list++
		}
	}
	j.refuse("ADDRESS CHECK: THE COMMAND LIST HAS NO END; UUO")
}
