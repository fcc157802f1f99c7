package channel

import (
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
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

func (ch *channel) addressCheck(r *uuo.Request) {
	r.Refuse("ADDRESS CHECK FOR DEVICE %s; UUO", ch.Name)
}

// InputBuffers is INBUF.
func (s *Set) InputBuffers(r *uuo.Request) {
	s.buildRing(r, s.channel(r), s.channel(r).inHeader, int(r.E()), 0)
}

// OutputBuffers is OUTBUF.
func (s *Set) OutputBuffers(r *uuo.Request) {
	s.buildRing(r, s.channel(r), s.channel(r).outHeader, int(r.E()), 0)
}

// SizedInputBuffers is Stanford's UINBF. Its address has the number of buffers, and then their size plus one.
func (s *Set) SizedInputBuffers(r *uuo.Request) {
	s.buildRing(r, s.channel(r), s.channel(r).inHeader, int(r.Read(r.E()).Right()), int(r.Read(r.E()+1).Right())-1)
}

// SizedOutputBuffers is UOUTBF, which is the same for output.
func (s *Set) SizedOutputBuffers(r *uuo.Request) {
	s.buildRing(r, s.channel(r), s.channel(r).outHeader, int(r.Read(r.E()).Right()), int(r.Read(r.E()+1).Right())-1)
}

// buildRing makes count buffers at JobFF, and gets core for them if it must. Each holds so many words, or the device's usual number.
func (s *Set) buildRing(r *uuo.Request, ch *channel, header cpu.Addr, count, words int) {
	if words <= 0 {
		words = ch.BufferSize
	}
	if count == 0 {
		count = defaultBuffers
	}
	first, size := int(r.Read(image.JobFF).Right()), words+bufferOverhead
	end := first + count*size
	if header == 0 || first < image.JobDA || !s.Job.Grow(end) {
		ch.addressCheck(r)
	}
	for i := range count {
		r.Write(cpu.Addr(first+i*size+1), cpu.Halves(cpu.Addr(words+1), cpu.Addr(first+(i+1)%count*size+1)))
	}
	r.Write(image.JobFF, cpu.Word(end))
	r.Write(header, useBit|cpu.Word(first+1))
}

func ringInUse(r *uuo.Request, header cpu.Addr) bool {
	return header != 0 && r.CPU.Readable(header) && r.Read(header).Right() != 0 && !r.Read(header).Negative()
}

// retireRing makes a ring as good as new. Only its current buffer can hold data, as nothing is read ahead.
func retireRing(r *uuo.Request, header cpu.Addr) {
	if !ringInUse(r, header) {
		return
	}
	if buffer := r.Read(header).Right(); r.CPU.Writable(buffer) {
		r.Write(buffer, r.Read(buffer)&^useBit)
	}
	r.Write(header, r.Read(header)|useBit)
	r.Write(header+headerCount, 0)
}

// nextBuffer returns the buffer to use next, which is e if that is not 0, and its size.
func (s *Set) nextBuffer(r *uuo.Request, ch *channel, header, e cpu.Addr) (buffer cpu.Addr, size int) {
	if e == 0 && r.Read(header).Right() == 0 {
		s.buildRing(r, ch, header, 0, 0)
	}
	buffer = r.Read(header).Right()
	if ringInUse(r, header) {
		r.Write(buffer, r.Read(buffer)&^useBit)
		buffer = r.Read(buffer).Right()
	}
	if e != 0 {
		buffer = e
	}
	if size = int((r.Read(buffer) &^ useBit).Left()) - 1; size <= 0 {
		ch.addressCheck(r)
	}
	return buffer, size
}

// present hands the program a buffer in which it may use so many words.
func (ch *channel) present(r *uuo.Request, header, buffer cpu.Addr, words int) {
	byteSize := r.Read(header+headerPointer).Left() >> 6 & 0o77
	if byteSize == 0 {
		byteSize = ch.byteSize()
	}
	r.WriteBlock(header, []cpu.Word{cpu.Word(buffer), cpu.Halves(byteSize<<6, buffer+bufferCount), cpu.Word(words * int(36/byteSize))})
}

// In is IN, which is INPUT with a skip at an error or the end.
func (s *Set) In(r *uuo.Request) {
	s.Input(r)
	r.Skip = s.channel(r).status&(statusErrors|statusEnd) != 0
}

// Out is OUT, which is OUTPUT with a skip at an error.
func (s *Set) Out(r *uuo.Request) {
	s.Output(r)
	r.Skip = s.channel(r).status&statusErrors != 0
}

// Input is INPUT. Its address, if not 0, is the buffer to fill, or in a dump mode the command list.
func (s *Set) Input(r *uuo.Request) {
	ch := s.channel(r)
	if ch.Characteristics&device.CanInput == 0 {
		r.Refuse("OUTPUT DEVICE %s CANNOT DO INPUT; UUO", ch.Name)
	}
	if ch.isDump() {
		eachTransfer(r, func(a cpu.Addr, count int) {
			if a&cpu.HalfMask < image.JobDDT && !s.Devices.Stanford {
				ch.addressCheck(r)
			}
			words := s.receive(ch, count)
			moved := min(count, device.WholeBlocks(len(words)))
			if r.WriteBlock(a, slices.Concat(words, make([]cpu.Word, moved-len(words)))); moved < count && ch.in != nil && ch.Kind != device.Magtape {
				ch.status |= statusEnd
			}
		})
		return
	}
	if ch.Kind == device.Teletype {
		if ringInUse(r, ch.outHeader) {
			s.advanceOutput(r, ch)
		}
		if !ch.typedEnd {
			s.TTY.Await(tty.Mode(ch.isText()))
		}
	}
	buffer, size := s.nextBuffer(r, ch, ch.inHeader, r.E())
	if ch.Characteristics&device.HasDirectory != 0 { // a larger buffer, such as SAIL's, still gets one block
		size = min(size, device.BlockSize)
	}
	words := s.receive(ch, size)
	if len(words) == 0 {
		r.Write(ch.inHeader+headerCount, 0)
		return
	}
	r.Write(buffer-1, cpu.Word(ch.status))
	r.Write(buffer, r.Read(buffer)|useBit)
	r.Write(buffer+bufferCount, cpu.Word(len(words)))
	r.WriteBlock(buffer+bufferData, words)
	r.WriteBlock(buffer+bufferData+cpu.Addr(len(words)), make([]cpu.Word, size-len(words)))
	ch.present(r, ch.inHeader, buffer, len(words))
}

// Output is OUTPUT. Its address, if not 0, is the buffer to write, or in a dump mode the command list.
func (s *Set) Output(r *uuo.Request) {
	ch := s.channel(r)
	if ch.isDump() {
		eachTransfer(r, func(a cpu.Addr, count int) { s.send(ch, r.ReadBlock(a, count)) })
		return
	}
	if r.E() != 0 {
		r.Write(ch.outHeader, cpu.Word(r.E()))
	}
	s.advanceOutput(r, ch)
}

// advanceOutput sends the current buffer, unless the ring is new, and gives the program an empty one.
func (s *Set) advanceOutput(r *uuo.Request, ch *channel) {
	if ringInUse(r, ch.outHeader) && !s.emptyBuffer(r, ch) && ch.Kind == device.Disk && ch.out != nil && !s.Devices.Stanford {
		s.send(ch, make([]cpu.Word, device.BlockSize)) // even an empty buffer takes a block
	}
	buffer, size := s.nextBuffer(r, ch, ch.outHeader, 0)
	r.WriteBlock(buffer+bufferCount, make([]cpu.Word, 1+size))
	ch.present(r, ch.outHeader, buffer, size)
}

// emptyBuffer sends what the program has put in its current buffer, and reports whether that was anything.
func (s *Set) emptyBuffer(r *uuo.Request, ch *channel) bool {
	buffer := r.Read(ch.outHeader).Right()
	count := int(r.Read(ch.outHeader+headerPointer).Right()) - int(buffer+bufferCount)
	if ch.status&statusUserCount != 0 {
		count = int(r.Read(buffer + bufferCount).Right())
	}
	if count >= int((r.Read(buffer) &^ useBit).Left()) {
		ch.addressCheck(r)
	}
	if count > 0 {
		s.send(ch, r.ReadBlock(buffer+bufferData, count))
	}
	return count > 0
}

// eachTransfer walks the command list of a dump mode: IOWDs, jumps, and a zero.
func eachTransfer(r *uuo.Request, transfer func(a cpu.Addr, count int)) {
	const longestList = 1000
	list := r.E()
	for range longestList {
		switch w := r.Read(list); {
		case w == 0:
			return
		case w.Left() == 0:
			list = w.Right()
		default:
			transfer(uuo.IOWD(w))
			list++
		}
	}
	r.Refuse("ADDRESS CHECK: THE COMMAND LIST HAS NO END; UUO")
}
