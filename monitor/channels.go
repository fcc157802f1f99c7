package monitor

import (
	"pdp10/cpu"
	"pdp10/monitor/text"
)

const channelCount = 16

// The status word of a channel: its mode, and bits.
const (
	modeASCII       = 0o00
	modeASCIILine   = 0o01
	modeImage       = 0o10
	modeImageBinary = 0o13
	modeBinary      = 0o14
	modeImageDump   = 0o15
	modeDumpRecords = 0o16
	modeDump        = 0o17
	modeMask        = 0o17

	statusUserCount = 0o000020 // the program gives the word count of each buffer
	statusNoEcho    = 0o000200
	statusEnd       = 0o020000
	statusTooLarge  = 0o040000
	statusImproper  = 0o400000
	statusErrors    = 0o740000
)

// A channel is a device that a program has opened.
type channel struct {
	*device
	status              cpu.Addr
	inHeader, outHeader cpu.Addr
	in, out             *openFile
	inAt, outAt         int       // the next word of each
	last                *openFile // what RENAME acts on
	tapeFile            int       // the file that a tape stands at
}

func (ch *channel) mode() cpu.Addr { return ch.status & modeMask }
func (ch *channel) isText() bool   { return ch.mode() <= modeASCIILine }
func (ch *channel) isDump() bool   { return ch.mode() >= modeImageDump }

// byteSize is the size of the bytes in the channel's buffers.
func (ch *channel) byteSize() cpu.Addr {
	if ch.isText() || ch.deviceKind == teletype {
		return 7
	}
	return 36
}

func (j *Job) channel(r *request) *channel {
	ch := j.channels[r.word.AC()]
	if ch == nil {
		j.refuse("IO TO UNASSIGNED CHANNEL")
	}
	return ch
}

func (j *Job) initCall(r *request) {
	pc := j.CPU.PC
	j.open(r, r.e(), j.read(pc), j.read(pc+1))
	j.CPU.PC = (pc + 2) & cpu.HalfMask
}

func (j *Job) openCall(r *request) {
	j.open(r, j.read(r.e()).Right(), j.read(r.e()+1), j.read(r.e()+2))
}

func (j *Job) open(r *request, status cpu.Addr, name, headers cpu.Word) {
	j.release(r.word.AC())
	r.note = text.FromSixbit(name) + ":"
	d := j.device(text.FromSixbit(name))
	if d == nil {
		return
	}
	ch := &channel{device: d, inHeader: headers.Right(), outHeader: headers.Left()}
	j.changeStatus(ch, status)
	for _, header := range []cpu.Addr{ch.inHeader, ch.outHeader} {
		if header != 0 {
			j.writeBlock(header, []cpu.Word{0, cpu.Halves(ch.byteSize()<<6, 0), 0})
		}
	}
	j.channels[r.word.AC()], r.skip = ch, true
}

func (j *Job) changeStatus(ch *channel, status cpu.Addr) {
	if ch.modes&(1<<(status&modeMask)) == 0 {
		j.refuse("ILL DEVICE DATA MODE FOR DEVICE %s; UUO", ch.name)
	}
	ch.status = status
	if ch.deviceKind == teletype {
		j.tty.noEcho = status&statusNoEcho != 0
	}
}

func (j *Job) setStatus(r *request) { j.changeStatus(j.channel(r), r.e()) }
func (j *Job) getStatus(r *request) { j.write(r.e(), cpu.Word(j.channel(r).status)) }

// The address of a CLOSE.
const (
	keepOutputOpen = 0o01
	keepInputOpen  = 0o02
	keepOldFile    = 0o40 // drop the new one
)

func (j *Job) closeCall(r *request) {
	if ch := j.channels[r.word.AC()]; ch != nil {
		j.close(ch, r.e())
	}
}

func (j *Job) close(ch *channel, options cpu.Addr) {
	if options&keepInputOpen == 0 {
		if ch.in != nil && ch.deviceKind == magTape {
			ch.tapeFile++
		}
		ch.in, ch.status = nil, ch.status&^statusEnd
		j.retireRing(ch.inHeader)
	}
	if options&keepOutputOpen != 0 {
		return
	}
	if !ch.isDump() && j.ringInUse(ch.outHeader) {
		j.emptyBuffer(ch)
	}
	j.retireRing(ch.outHeader)
	if file := ch.out; file != nil {
		ch.out = nil
		if options&keepOldFile == 0 {
			j.commit(ch, file)
		}
	}
}

func (j *Job) release(n int) {
	if ch := j.channels[n]; ch != nil {
		j.channels[n] = nil
		j.close(ch, 0)
	}
}

func (j *Job) resetChannel(r *request) {
	if n := r.ac(); n < channelCount && j.channels[n] != nil {
		j.channels[n], r.skip = nil, true
	}
}

func (j *Job) setInputBlock(r *request) {
	ch := j.channel(r)
	ch.inAt, ch.status = max(int(r.e())-1, 0)*blockSize, ch.status&^statusEnd
	if ch.in != nil && ch.inAt >= len(ch.in.words) {
		ch.status |= statusEnd
		ch.inAt = wholeBlocks(len(ch.in.words))
	}
	if ch.in == ch.out {
		ch.outAt = ch.inAt
	}
}

func (j *Job) setOutputBlock(r *request) {
	ch := j.channel(r)
	if ch.outAt = max(int(r.e())-1, 0) * blockSize; ch.in == ch.out {
		ch.inAt = ch.outAt
	}
}

func (j *Job) nextFreeBlock(r *request) {
	ch, used := j.channel(r), 0
	if ch.out != nil {
		used = wholeBlocks(len(ch.out.words))
	}
	j.write(r.e(), cpu.Word(used/blockSize+1))
}

func wholeBlocks(words int) int { return (words + blockSize - 1) / blockSize * blockSize }

// moveTape is MTAPE. The files of a tape are those of its folder, in order of name.
func (j *Job) moveTape(r *request) {
	const rewind, endFile, skipRecord, backRecord, unload, skipFile, backFile = 1, 3, 6, 7, 0o11, 0o16, 0o17
	ch := j.channel(r)
	if ch.deviceKind != magTape {
		return
	}
	switch r.e() {
	case rewind, unload:
		j.close(ch, 0)
		ch.tapeFile = 0
	case endFile:
		j.close(ch, keepInputOpen)
	case skipFile:
		ch.in, ch.tapeFile = nil, ch.tapeFile+1
	case backFile:
		ch.in, ch.tapeFile = nil, max(ch.tapeFile-1, 0)
	case skipRecord:
		j.receive(ch, blockSize)
	case backRecord:
		ch.inAt = max(ch.inAt-blockSize, 0)
	}
}
