package cpu

// The native engine runs hot code as traces. A trace is one path that the
// program has taken, made into host code as the interpreter took it. Wherever
// the program could go another way, the trace has a guard, which leaves it.
// Traces reach each other through a table of slots, so none is ever patched.
// docs/architecture.md says more.

const (
	// There is a slot for each address. The rest are for variants: further traces
	// for an address whose first instruction fails a guard.
	slotCount   = MemorySize + 1<<14
	maxVariants = 10

	maxTrace      = 120 // instructions
	codeCacheSize = 16 << 20

	hot        = 12  // how often a slot is wanted before it gets a trace
	hopeless   = 255 // the heat of one that cannot have any
	coldLength = 24  // the least that the interpreter runs of cold code
	restless   = 2   // a word that has changed under traces so often is read each time

	// The engine keeps accounts, in units of one interpreted instruction. It makes
	// traces only out of what it has saved. When even running those that it has is
	// a loss, the interpreter has the machine for a while.
	costOfExit  = 10
	costOfTrace = 15000
	maxCredit   = 4 << 20
	restLength  = 100_000
	restCredit  = 3000
	maxLoss     = 1000
)

// nativeState is what host code reads and writes, beside the machine's own state.
type nativeState struct {
	budget     int64
	slot       uint64 // the one that it left for; until then, a trace may keep an address here
	carryFlags [4]uint32
	leave      uintptr // host code that stores the accumulators and returns to Go
	// A slot has how far its trace is beyond leave. So an empty one is zero, and a
	// short job does not pay for filling the table.
	slots [slotCount]uint32
}

type variant struct {
	pc    Addr
	depth int
}

type native struct {
	c        *CPU
	code     *codeCache
	host     host
	enter    uintptr  // host code that loads the accumulators and goes to a slot
	filled   []uint32 // the slots that have had traces
	traps    uint32   // for which the traces were made
	heat     [slotCount]uint8
	changes  [MemorySize]uint8
	users    map[Addr][]uint32 // the slots whose traces were made from each word
	variants []variant

	credit int  // what has been saved, less the cost of traces
	loss   int  // of late, on running traces
	rest   int  // instructions that are still to be left to the interpreter
	eager  bool // for tests: translate everything at once
}

// UseNative switches to the native engine, and reports whether this host can have it.
func (c *CPU) UseNative() bool {
	if c.native != nil {
		return true
	}
	h := newHost()
	if h == nil {
		return false
	}
	code, err := newCodeCache(codeCacheSize)
	if err != nil {
		return false
	}
	c.native = &native{c: c, code: code, host: h, credit: 20 * costOfTrace, rest: restLength}
	return true
}

// Close goes back to the interpreter, and releases the native engine's memory.
func (c *CPU) Close() {
	if n := c.native; n != nil {
		n.dropTraces()
		n.code.release()
		c.native = nil
	}
}

func (n *native) dropTraces() {
	for a := range n.users {
		n.c.attr[a] &^= isTranslated
	}
	for _, slot := range n.filled {
		n.c.slots[slot] = 0
	}
	n.filled, n.c.stale.count = nil, 0
}

// reset drops all traces. It fails if the host will not run our code.
func (n *native) reset() bool {
	c := n.c
	n.dropTraces()
	if n.users != nil {
		clear(n.heat[:])
	}
	n.users, n.variants, n.traps = map[Addr][]uint32{}, nil, c.Traps
	n.code.used = 0
	gate, leave := n.host.gates()
	if n.enter = n.code.install(gate); n.enter == 0 {
		return false
	}
	c.leave, c.carryFlags = n.enter+uintptr(leave), carryFlags
	return true
}

// catchUp drops the traces that no longer fit the machine.
func (n *native) catchUp() bool {
	c := n.c
	if n.users == nil || c.stale.count > len(c.stale.addr) || c.Traps != n.traps {
		n.credit -= 20 * costOfTrace
		return n.reset()
	}
	for _, a := range c.stale.addr[:c.stale.count] {
		n.changes[a] = min(n.changes[a]+1, restless)
		for _, slot := range n.users[a] {
			c.slots[slot], n.heat[slot] = 0, 0
		}
		delete(n.users, a)
	}
	c.stale.count = 0
	return true
}

func (n *native) run(budget int) (stop Stop) {
	c := n.c
	end := c.Instructions + uint64(budget)
	for stop == BudgetSpent && c.Instructions < end {
		left, before := int(end-c.Instructions), c.Instructions
		switch {
		case n.rest > 0 && !n.eager:
			stop = c.interpret(min(left, n.rest))
			n.rest -= int(c.Instructions - before)
		case n.credit < 0 && n.loss > maxLoss && !n.eager:
			n.rest, n.loss, n.credit = restLength, 0, n.credit+restCredit
		case (c.stale.count != 0 || n.users == nil || c.Traps != n.traps) && !n.catchUp():
			c.Close()
			return c.interpret(left)
		case c.Flags&ByteInterrupt != 0:
			stop = c.interpret(1)
		default:
			stop = n.step(left)
		}
	}
	return stop
}

// step runs traces for as long as there are any, and then deals with what comes next.
func (n *native) step(left int) Stop {
	c := n.c
	slot := c.PC & HalfMask
	if c.slots[slot] != 0 {
		c.budget, c.slot = int64(left), uint64(slot)
		callNative(n.enter, c)
		done := left - int(c.budget)
		c.Instructions += uint64(done)
		n.earn(done * 3 / 4)
		slot, left = uint32(c.slot), left-done
		if c.PC = slot; slot >= MemorySize {
			c.PC = n.variants[slot-MemorySize].pc
		}
	}
	n.earn(-costOfExit)
	switch heat := n.heat[slot]; {
	case left == 0:
		return BudgetSpent
	case c.slots[slot] != 0: // the trace is longer than the budget
		return c.interpret(left)
	case heat == hopeless:
		return c.interpret(1)
	case heat >= hot && left >= maxTrace && n.credit >= 0 || n.eager:
		return n.record(slot, left)
	}
	n.heat[slot] = min(n.heat[slot]+1, hot)
	c.yield = left - coldLength
	stop := c.interpret(left)
	c.yield = 0
	return stop
}

func (n *native) earn(saving int) {
	n.credit, n.loss = min(n.credit+saving, maxCredit), max(n.loss-saving, -maxLoss)
}

// record runs the program from here, and makes a trace for the slot on the way.
func (n *native) record(slot uint32, left int) (stop Stop) {
	c := n.c
	t := newTranslator(n, slot)
	for t.count < min(left, maxTrace) && t.translate() {
		before := c.PC
		if stop = c.interpret(1); stop != BudgetSpent {
			t.undo(before)
			break
		}
		t.follow(c.PC)
		if c.PC == t.start && t.count >= maxTrace/8 || t.count >= maxTrace/2 && c.slots[c.PC] != 0 || c.stale.count != 0 {
			break
		}
	}
	if t.count == 0 {
		if n.heat[slot] = hopeless; stop != BudgetSpent {
			return stop
		}
		return c.interpret(1)
	}
	n.credit -= costOfTrace
	if entry := n.code.install(t.finish()); entry != 0 {
		c.slots[slot], n.filled = uint32(entry-c.leave), append(n.filled, slot)
	} else {
		c.stale.count = len(c.stale.addr) + 1 // the cache is full: start again
	}
	return stop
}

// newVariant returns a slot for another trace at pc, to follow the one in a slot.
func (n *native) newVariant(pc Addr, after uint32) uint32 {
	depth := 1
	if after >= MemorySize {
		depth += n.variants[after-MemorySize].depth
	}
	slot := uint32(MemorySize + len(n.variants))
	if n.variants = append(n.variants, variant{pc, depth}); depth >= maxVariants {
		n.heat[slot] = hopeless
	}
	if slot == slotCount-1 {
		n.c.stale.count = len(n.c.stale.addr) + 1
	}
	return slot
}
