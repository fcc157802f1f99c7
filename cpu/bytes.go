package cpu

// A byte pointer has, from the left, the position (the number of bits to the
// right of the byte), the size, and an address like that of an instruction.

func (w Word) bytePosition() uint { return uint(w>>30) & 0o77 }
func (w Word) byteSize() uint     { return uint(w>>24) & 0o77 }

// NextByte returns the byte pointer w, moved on to the following byte.
func (w Word) NextByte() Word {
	position, size := w.bytePosition(), w.byteSize()
	if position < size {
		position = 36
		w++ // on the KA10, the address carries into the index field
	}
	return w&(1<<30-1) | Word((position-size)&0o77)<<30
}

// byteMask returns the bits of a word that the byte pointer w selects.
func (w Word) byteMask() Word { return (1<<w.byteSize() - 1) << w.bytePosition() & WordMask }

// byteInstruction is IBP, ILDB, LDB, IDPB or DPB, with the pointer at e.
func (c *CPU) byteInstruction(op, ac int, e Addr) Stop {
	p := c.mem[e]
	advances := op != opLDB && op != opDPB
	if advances && c.Flags&ByteInterrupt == 0 {
		if p.bytePosition() < p.byteSize() {
			c.Time += timeNextWord
		}
		p = p.NextByte()
		c.mem[e] = p
	}
	if op == opIBP {
		c.Time += timeIBP
		return BudgetSpent
	}
	c.Flags |= ByteInterrupt // until the second part is done
	c.Time += byteTime(op) + timeShiftStep*uint64(p.byteSize()+p.bytePosition())
	a, stop := c.resolve(p)
	switch {
	case stop != BudgetSpent:
		return stop
	case op <= opLDB && c.admit(a, readHazards, savedOnRead):
		c.mem[ac] = c.mem[a] & p.byteMask() >> p.bytePosition()
	case op >= opIDPB && c.admit(a, writeHazards, savedOnRead+savedOnWrite):
		c.mem[a] = c.mem[a]&^p.byteMask() | c.mem[ac]<<p.bytePosition()&p.byteMask()
	default:
		return MemoryFault
	}
	c.Flags &^= ByteInterrupt
	return BudgetSpent
}

// byteTime is the time of a byte instruction beyond reading its pointer,
// without the shifting.
func byteTime(op int) uint64 {
	time := uint64(90 + timeAddress + timeRead + timeExecute)
	if op == opLDB || op == opDPB {
		time += timeByteSetUp
	} else {
		time += timeByteAdvance
	}
	if op <= opLDB {
		return time + timeByteLoad
	}
	return time + timeAC + timeByteDeposit + timeStore + timeCoreBusy
}
