package ka10

// A byte pointer has, from the left, the position (the number of bits to the
// right of the byte), the size, and an address like that of an instruction.

func (w Word) BytePosition() uint { return uint(w>>30) & 0o77 }
func (w Word) ByteSize() uint     { return uint(w>>24) & 0o77 }

// NextByte returns the byte pointer w, moved on to the following byte.
func (w Word) NextByte() Word {
	position, size := w.BytePosition(), w.ByteSize()
	if position < size {
		position = 36
		w++ // on the KA10, the address carries into the index field
	}
	return w&(1<<30-1) | Word((position-size)&0o77)<<30
}

// ByteMask returns the bits of a word that the byte pointer w selects.
func (w Word) ByteMask() Word { return (1<<w.ByteSize() - 1) << w.BytePosition() & WordMask }

// byteInstruction is IBP, ILDB, LDB, IDPB or DPB, with the pointer at e.
func (c *Machine) byteInstruction(op, ac int, e Addr) Stop {
	p := c.mem[e]
	advances := op != OpLDB && op != OpDPB
	if advances && c.Flags&ByteInterrupt == 0 {
		if p.BytePosition() < p.ByteSize() {
			c.Time += TimeNextWord
		}
		p = p.NextByte()
		c.mem[e] = p
	}
	if op == OpIBP {
		c.Time += TimeIBP
		return BudgetSpent
	}
	c.Flags |= ByteInterrupt // until the second part is done
	c.Time += ByteTime(op) + TimeShiftStep*uint64(p.ByteSize()+p.BytePosition())
	a, stop := c.resolve(p)
	switch {
	case stop != BudgetSpent:
		return stop
	case op <= OpLDB && c.admit(a, ReadHazards, SavedOnRead):
		c.mem[ac] = c.mem[a] & p.ByteMask() >> p.BytePosition()
	case op >= OpIDPB && c.admit(a, WriteHazards, SavedOnRead+SavedOnWrite):
		c.mem[a] = c.mem[a]&^p.ByteMask() | c.mem[ac]<<p.BytePosition()&p.ByteMask()
	default:
		return MemoryFault
	}
	c.Flags &^= ByteInterrupt
	return BudgetSpent
}

// ByteTime is the time of a byte instruction beyond reading its pointer,
// without the shifting.
func ByteTime(op int) uint64 {
	time := uint64(TimeByte)
	if op == OpLDB || op == OpDPB {
		time += TimeByteSetUp
	} else {
		time += TimeByteAdvance
	}
	if op <= OpLDB {
		return time + TimeByteLoad
	}
	return time + TimeByteStore
}
