package ka10

// A Decoded instruction has its fields apart and its fixed time added up.
// The cache holds one for each word that has been run, until the word changes.
type Decoded struct {
	Y         Addr
	Op        uint16
	Time      uint16
	Form      uint8 // an engine's own note; 0 again once the word changes
	indexMask int8  // -1 if the instruction is indexed
	AC, Index uint8
	Hazards   uint8 // the attributes of the operand that need attention
	opcode    uint8 // of a UUO
	_         [2]byte
}

// Indexed returns the effective address of a decoded instruction.
func (c *Machine) Indexed(d *Decoded) Addr {
	return (d.Y + Addr(c.mem[d.Index])&Addr(d.indexMask)) & HalfMask
}

// decode takes apart an instruction, whose indirect bit it ignores.
func (d *Decoded) decode(w Word) {
	op := w.Opcode()
	cost := Costs[op]
	d.Y, d.Op, d.Time, d.AC, d.Hazards = w.Right(), uint16(op), cost.Time, uint8(w.AC()), cost.Access.Hazards()
	d.Index, d.indexMask = 0, 0
	if x := w.Index(); x != 0 {
		d.Index, d.indexMask = uint8(x), -1
		d.Time += TimeIndex
	} else if d.Y < Accumulators {
		d.Time -= cost.Saving
		d.Hazards = 0
	}
	switch {
	case op > 0 && op < OpMonitor:
		d.Op, d.opcode = OpUserUUO, uint8(op)
	case op < 0o100:
		d.Op, d.opcode = OpMonitor, uint8(op)
	}
}

// needsResolve reports whether adding an index register is not all that there
// is to the address of w: it is indirect, or JRST wants flags from it.
func needsResolve(w Word) bool { return w.Indirect() || w.Opcode() == OpJRST && w.AC() != 0 }

// Decode decodes the word of core at a.
func (c *Machine) Decode(a Addr) *Decoded {
	d := &c.code[a]
	w := c.mem[a]
	d.decode(w)
	if needsResolve(w) {
		d.Op = OpComputed
	}
	c.attr[a] |= IsDecoded
	return d
}

// fetch returns the instruction at a with its address fully worked out. It
// serves where the cache cannot: for indirection, and for code that runs in the
// accumulators.
func (c *Machine) fetch(a Addr) (*Decoded, Stop) {
	a &= HalfMask
	if c.attr[a]&IsAbsent != 0 {
		return nil, MemoryFault
	}
	w := c.mem[a]
	e, stop := c.resolve(w)
	d := &c.computed
	d.decode(Instruction(w.Opcode(), w.AC(), e))
	if a < Accumulators {
		d.Time -= SavedOnFetch
		if Costs[w.Opcode()].Access == Writes && e >= Accumulators {
			d.Time -= TimeCoreBusy // the next fetch will not be from core either
		}
	}
	return d, stop
}

// fetchAnew returns the instruction at a, which the cache does not have ready.
func (c *Machine) fetchAnew(a Addr) (*Decoded, Stop) {
	if c.attr[a&HalfMask]&ReadHazards != 0 || c.code[a&HalfMask].Op == OpComputed {
		return c.fetch(a)
	}
	if d := c.Decode(a); d.Op != OpComputed {
		return d, BudgetSpent
	}
	return c.fetch(a)
}

// follow returns the instruction that an XCT or a user UUO runs.
func (c *Machine) follow(d *Decoded, e Addr) (*Decoded, Stop) {
	if d.Op == OpUserUUO {
		if !c.admit(UUOWord, WriteHazards, 0) {
			return nil, MemoryFault
		}
		c.mem[UUOWord] = Instruction(int(d.opcode), int(d.AC), e)
		c.Time += TimeStore + TimeCoreBusy
		e = UUOHandler
	}
	if d := &c.code[e]; d.Op > OpComputed {
		return d, BudgetSpent
	}
	return c.fetchAnew(e)
}
