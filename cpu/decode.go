package cpu

// A decoded instruction has its fields apart and its fixed time added up.
// The cache holds one for each word that has been run, until the word changes.
type decoded struct {
	y         Addr
	op        uint16
	time      uint16
	form      form
	indexMask int8 // -1 if the instruction is indexed
	ac, index uint8
	hazards   uint8 // the attributes of the operand that need attention
	opcode    uint8 // of a UUO
	_         [2]byte
}

// indexed returns the effective address of a decoded instruction.
func (c *CPU) indexed(d *decoded) Addr {
	return (d.y + Addr(c.mem[d.index])&Addr(d.indexMask)) & HalfMask
}

// decode takes apart an instruction, whose indirect bit it ignores.
func (d *decoded) decode(w Word) {
	op := w.Opcode()
	cost := costs[op]
	d.y, d.op, d.time, d.ac, d.hazards = w.Right(), uint16(op), cost.time, uint8(w.AC()), cost.access.hazards()
	d.index, d.indexMask = 0, 0
	if x := w.Index(); x != 0 {
		d.index, d.indexMask = uint8(x), -1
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
}

// needsResolve reports whether adding an index register is not all that there
// is to the address of w: it is indirect, or JRST wants flags from it.
func needsResolve(w Word) bool { return w.Indirect() || w.Opcode() == opJRST && w.AC() != 0 }

// cache decodes the word of core at a.
func (c *CPU) cache(a Addr) *decoded {
	d := &c.code[a]
	w := c.mem[a]
	d.decode(w)
	if d.form = formOf(d); needsResolve(w) {
		d.form, d.op = indirectFormOf(d, w), opComputed
	}
	c.attr[a] |= isDecoded
	return d
}

// fetch returns the instruction at a with its address fully worked out. It
// serves where the cache cannot: for indirection, and for code that runs in the
// accumulators.
func (c *CPU) fetch(a Addr) (*decoded, Stop) {
	a &= HalfMask
	if c.attr[a]&isAbsent != 0 {
		return nil, MemoryFault
	}
	w := c.mem[a]
	e, stop := c.resolve(w)
	d := &c.computed
	d.decode(Instruction(w.Opcode(), w.AC(), e))
	if a < Accumulators {
		d.time -= savedOnFetch
		if costs[w.Opcode()].access == writes && e >= Accumulators {
			d.time -= timeCoreBusy // the next fetch will not be from core either
		}
	}
	return d, stop
}

// fetchAnew returns the instruction at a, which the cache does not have ready.
func (c *CPU) fetchAnew(a Addr) (*decoded, Stop) {
	if c.attr[a&HalfMask]&readHazards != 0 || c.code[a&HalfMask].op == opComputed {
		return c.fetch(a)
	}
	if d := c.cache(a); d.op != opComputed {
		return d, BudgetSpent
	}
	return c.fetch(a)
}

// follow returns the instruction that an XCT or a user UUO runs.
func (c *CPU) follow(d *decoded, e Addr) (*decoded, Stop) {
	if d.op == opUserUUO {
		if !c.admit(uuoWord, writeHazards, 0) {
			return nil, MemoryFault
		}
		c.mem[uuoWord] = Instruction(int(d.opcode), int(d.ac), e)
		c.Time += timeStore + timeCoreBusy
		e = uuoHandler
	}
	if d := &c.code[e]; d.op > opComputed {
		return d, BudgetSpent
	}
	return c.fetchAnew(e)
}
