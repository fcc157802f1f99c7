package channel

import (
	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
)

// The calls that choose a place in a file or on a tape. Blocks are numbered from 1.

// blockAt returns the first word of a block.
func blockAt(n cpu.Addr) int { return max(int(n)-1, 0) * device.BlockSize }

// moveTo sets the place for input, for output, or in a file being updated both.
func (ch *channel) moveTo(place *int, word int) {
	if *place = word; ch.in == ch.out {
		ch.inAt, ch.outAt = word, word
	}
}

// UseForInput is USETI. A block past the last, as -1 is, means the end of the file.
func (s *Set) UseForInput(r *uuo.Request) {
	ch := s.channel(r)
	ch.atRetrieval = r.E() == 0 && ch.Kind == device.Disk && ch.in != nil && !s.Devices.Stanford
	switch {
	case ch.Kind != device.Disk && ch.Kind != device.DECtape:
	case ch.in == nil: // that asks for a block of the whole disk, which needs a privilege
		ch.status |= statusImproper
	case blockAt(r.E()) >= len(ch.in.Words):
		ch.status |= statusEnd
		ch.moveTo(&ch.inAt, device.WholeBlocks(len(ch.in.Words)))
	default:
		ch.status &^= statusEnd
		ch.moveTo(&ch.inAt, blockAt(r.E()))
	}
}

// UseForOutput is USETO. Block -1 is the one moved last. The blocks before one past the end are filled with zeros.
func (s *Set) UseForOutput(r *uuo.Request) {
	ch, word := s.channel(r), blockAt(r.E())
	if r.E() == cpu.HalfMask {
		word = ch.lastBlock
	}
	switch {
	case ch.Kind != device.Disk && ch.Kind != device.DECtape:
	case ch.out == nil:
		ch.status |= statusImproper
	case word > device.WholeBlocks(len(ch.out.Words)) && !ch.out.Extend(word):
		s.tooLarge(ch)
	default:
		ch.moveTo(&ch.outAt, word)
	}
}

// NextFreeBlock is UGETF.
func (s *Set) NextFreeBlock(r *uuo.Request) {
	ch, used := s.channel(r), 0
	if ch.out != nil {
		used = device.WholeBlocks(len(ch.out.Words))
	}
	r.Write(r.E(), cpu.Word(used/device.BlockSize+1))
}

// MoveTape is MTAPE. The files of a tape are those of its folder, in order of name.
func (s *Set) MoveTape(r *uuo.Request) {
	const rewind, endFile, skipRecord, backRecord, unload, skipFile, backFile = 1, 3, 6, 7, 0o11, 0o16, 0o17
	ch := s.channel(r)
	if ch.Kind != device.Magtape {
		return
	}
	switch r.E() {
	case rewind, unload:
		s.close(r, ch, 0)
		ch.tapeFile = 0
	case endFile:
		s.close(r, ch, keepInputOpen)
	case skipFile:
		ch.in, ch.tapeFile = nil, ch.tapeFile+1
	case backFile:
		ch.in, ch.tapeFile = nil, max(ch.tapeFile-1, 0)
	case skipRecord:
		s.receive(ch, device.BlockSize)
	case backRecord:
		ch.inAt = max(ch.inAt-device.BlockSize, 0)
	}
}
