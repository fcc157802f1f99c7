package ka10

import "unsafe"

// A Decoded instruction has its fields apart and its fixed time added up.
// The cache holds one for each word that has been run, until the word changes.
type Decoded struct {
	Y Addr
	// Cost is its time in units of Nanosecond, plus one to count it by.
	Cost    uint32
	Op      uint16
	Opcode  uint16 // as it is in the word, whatever Op says
	Form    uint8  // an engine's own note; 0 again once the word changes
	AC      uint8
	Index   int8  // the index register, or NoIndex
	Hazards uint8 // the attributes of the operand that need attention, and perhaps FromAC
}

const (
	// Nanosecond is the unit of a Cost.
	Nanosecond = 1 << 16
	// FromAC is no attribute of any word. It says that an instruction is in an accumulator, and writes to core.
	FromAC uint8 = 1 << 7
)

// NoIndex names a word before the accumulators, which is always zero.
const NoIndex = -1

// Indexed returns the effective address of a decoded instruction.
func (c *Machine) Indexed(d *Decoded) Addr {
	return (d.Y + Addr(*(*Word)(unsafe.Add(unsafe.Pointer(&c.mem), int(d.Index)*8)))) & HalfMask
}

// Decode takes apart an instruction. Of an indirect one, it counts only the indexing.
func (d *Decoded) Decode(w Word) {
	op := w.Opcode()
	cost := &Costs[op]
	d.Y, d.Op, d.Opcode, d.Cost, d.AC, d.Hazards = w.Right(), uint16(op), uint16(op), uint32(cost.Time)*Nanosecond+1, uint8(w.AC()), cost.Access.Hazards()
	if d.Index = NoIndex; w.Index() != 0 {
		d.Index = int8(w.Index())
		d.Cost += TimeIndex * Nanosecond
	} else if d.Y < Accumulators && !w.Indirect() {
		d.Cost -= uint32(cost.Saving) * Nanosecond
		d.Hazards = 0
	}
	switch {
	case needsResolve(w):
		d.Op = OpComputed
	case op > 0 && op < OpMonitor:
		d.Op = OpUserUUO
	case op < 0o100:
		d.Op = OpMonitor
	}
}

// FromAccumulator makes the time that of an instruction which is fetched from one.
// If it writes by way of an index or an indirect word, that is taken to be in core.
func (d *Decoded) FromAccumulator() {
	if d.Cost -= SavedOnFetch * Nanosecond; Costs[d.Opcode].Access == Writes && d.Hazards != 0 {
		d.Cost -= TimeCoreBusy * Nanosecond // the next fetch will not be from core either
		d.Hazards |= FromAC
	}
}

// needsResolve reports whether adding an index register is not all that there
// is to the address of w: it is indirect, or JRST wants flags from it.
func needsResolve(w Word) bool { return w.Indirect() || w.Opcode() == OpJRST && w.AC() != 0 }

// Decode decodes the word of core at a.
func (c *Machine) Decode(a Addr) *Decoded {
	d := &c.code[a]
	d.Decode(c.mem[a])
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
	if d.Decode(Instruction(w.Opcode(), w.AC(), e)); d.Op == OpComputed {
		d.Op = OpJRST
	}
	if a < Accumulators {
		d.FromAccumulator()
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
		c.mem[UUOWord] = Instruction(int(d.Opcode), int(d.AC), e)
		c.Time += TimeStore + TimeCoreBusy
		e = UUOHandler
	}
	if d := &c.code[e]; d.Op > OpComputed {
		return d, BudgetSpent
	}
	return c.fetchAnew(e)
}
