package cpu

// A decoded instruction has its fields apart and its fixed time added up.
// The cache holds one for each word that has been run, until the word changes.
type decoded struct {
	y         Addr
	indexMask Addr // zero if the instruction is not indexed
	op        uint16
	time      uint16
	ac, index uint8
	hazards   uint8 // the attributes of the operand that need attention
	opcode    uint8 // of a UUO
}

// decode takes apart an instruction, whose indirect bit it ignores.
func decode(w Word) decoded {
	op := w.Opcode()
	cost := costs[op]
	d := decoded{y: w.Right(), op: uint16(op), time: cost.time, ac: uint8(w.AC()), hazards: cost.access.hazards()}
	if x := w.Index(); x != 0 {
		d.index, d.indexMask = uint8(x), HalfMask
		d.time += timeIndex
	} else if d.y < Accumulators {
		d.time -= cost.saving
		d.hazards = 0
	}
	switch {
	case op > 0 && op < opMonitor:
		d.op, d.opcode = opUserUUO, uint8(op)
	case op < 0o100:
		d.op, d.opcode = opMonitor, uint8(op)
	}
	return d
}

// needsResolve reports whether adding an index register is not all that there
// is to the address of w: it is indirect, or JRST wants flags from it.
func needsResolve(w Word) bool { return w.Indirect() || w.Opcode() == opJRST && w.AC() != 0 }

// cache decodes the word of core at a.
func (c *CPU) cache(a Addr) *decoded {
	d := &c.code[a]
	if w := c.mem[a]; needsResolve(w) {
		*d = decoded{op: opComputed}
	} else {
		*d = decode(w)
	}
	c.attr[a] |= isDecoded
	return d
}

// fetch returns the instruction at a with its address fully worked out. It
// serves where the cache cannot: for indirection, for XCT and for code that
// runs in the accumulators.
func (c *CPU) fetch(a Addr) (*decoded, Stop) {
	a &= HalfMask
	if c.attr[a]&isAbsent != 0 {
		return nil, MemoryFault
	}
	w := c.mem[a]
	e, stop := c.resolve(w)
	d := &c.computed
	*d = decode(Instruction(w.Opcode(), w.AC(), e))
	if a < Accumulators {
		d.time -= savedOnFetch
		if costs[w.Opcode()].access == writes && e >= Accumulators {
			d.time -= timeCoreBusy // the next fetch will not be from core either
		}
	}
	return d, stop
}

// prepare returns the instruction to run for op, which stands for another:
// a word that is not ready in the cache, an XCT or a user UUO.
func (c *CPU) prepare(op uint16, d *decoded, e Addr) (*decoded, Stop) {
	switch op {
	case opUndecoded:
		if c.attr[c.Where]&readHazards == 0 {
			return c.cache(c.Where), BudgetSpent
		}
		return c.fetch(c.Where)
	case opComputed:
		return c.fetch(c.Where)
	case opUserUUO:
		if !c.admit(uuoWord, writeHazards, 0) {
			return nil, MemoryFault
		}
		c.mem[uuoWord] = Instruction(int(d.opcode), int(d.ac), e)
		c.Time += timeStore + timeCoreBusy
		e = uuoHandler
	}
	if d != &c.computed {
		c.chain = 0
	}
	if c.chain++; c.chain > MemorySize {
		c.chain = 0
		return nil, EndlessChain
	}
	return c.fetch(e)
}
