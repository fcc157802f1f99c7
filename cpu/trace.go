package cpu

import "math/bits"

// A translator makes one trace. It translates each instruction just before the
// interpreter runs it, and so can look at the machine to see which case to
// expect. All the guards of an instruction come before any of its effects: one
// that fails leaves the trace as if the instruction had not begun.
type translator struct {
	host
	*native
	slot      uint32
	start, pc Addr
	top       label
	setLength func(int)
	exits     []exit

	progress
	before  progress // at the start of this instruction
	restart label    // where its guards go; 0 until one needs it
	branch  branch   // what it may do other than go on
	last    value    // the last word of its address calculation, if that is still to be had
}

// progress is what has been done and learnt since the start of the trace.
type progress struct {
	count, time     int
	emitted, exited int
	known           [Accumulators]knowledge
}

// knowledge of an accumulator lasts until it is next written.
type knowledge struct {
	clear uint8 // so many bits at the left are zero
	// With it as an index, the offsets from low up to high reach ordinary core. If
	// it is a stack, a push or a pop within them cannot overflow.
	low, high int
	stack     bool
	readable  bool // with no offset
}

// A value is an operand of at most 36 bits.
type value struct {
	operand
	width uint8
	ac    int // the accumulator that it is, or -1
}

func fixed(w Word) value { return value{constant(int64(w)), uint8(bits.Len64(uint64(w))), -1} }

func held(r reg, width uint8) value { return value{inRegister(r), min(width, 36), -1} }

// An address is an effective address, with what it is this time.
type address struct {
	value
	now    Addr
	index  int // the accumulator that it is a constant away from, or 0
	offset int
}

func fixedAddress(a Addr) address { return address{value: fixed(Word(a)), now: a} }

// A branch goes to a target when a stands to b in some way, or always.
type branch struct {
	possible, always bool
	when             comparison
	a, b             operand
	target           address
}

// An exit is code after the trace's own, which settles the accounts and goes to a slot.
type exit struct {
	label       label
	count, time int
	slot        operand
}

// untranslatable is the panic that gives up on an instruction.
type untranslatable struct{}

func require(condition bool) {
	if !condition {
		panic(untranslatable{})
	}
}

func newTranslator(n *native, slot uint32) *translator {
	t := &translator{host: n.host, native: n, slot: slot, start: n.c.PC, pc: n.c.PC}
	t.begin()
	t.top = t.newLabel()
	t.place(t.top)
	t.setLength = t.checkBudget(t.newLabel())
	return t
}

// translate emits the instruction at the PC, and reports whether it could.
func (t *translator) translate() (ok bool) {
	t.emitted, t.exited = t.mark(), len(t.exits)
	t.before, t.restart, t.branch = t.progress, 0, branch{}
	defer func() {
		if p := recover(); p == (untranslatable{}) {
			t.undo(t.pc)
		} else if p != nil {
			panic(p)
		}
	}()
	t.execute(fixedAddress(t.pc), 0, true)
	t.count++
	return true
}

// undo takes back the latest instruction.
func (t *translator) undo(pc Addr) {
	t.progress, t.pc = t.before, pc
	t.rewind(t.emitted)
	t.exits = t.exits[:t.exited]
}

func (t *translator) next() Addr { return (t.pc + 1) & HalfMask }

func (t *translator) newExit(p progress, slot operand) label {
	t.exits = append(t.exits, exit{t.newLabel(), p.count, p.time, slot})
	return t.exits[len(t.exits)-1].label
}

// guard goes on only if a stands so to b.
func (t *translator) guard(when comparison, a, b operand) {
	if t.restart == 0 {
		t.restart = t.newExit(t.before, constant(int64(t.pc)))
	}
	t.branchIf(when.opposite(), a, b, t.restart)
}

// follow ends an instruction, now that the way it went is known.
func (t *translator) follow(pc Addr) {
	b := t.branch
	switch {
	case !b.possible:
	case pc != b.target.now && !b.always:
		t.branchIf(b.when, b.a, b.b, t.newExit(t.progress, b.target.operand))
	default:
		if !b.always {
			t.branchIf(b.when.opposite(), b.a, b.b, t.newExit(t.progress, constant(int64(t.next()))))
		}
		if !b.target.isConstant() {
			t.branchIf(unequal, b.target.operand, constant(int64(pc)), t.newExit(t.progress, b.target.operand))
		}
	}
	t.pc = pc
}

// finish ends the trace, and returns its code.
func (t *translator) finish() []byte {
	t.setLength(t.count)
	t.leaveBy(exit{0, t.count, t.time, constant(int64(t.pc))})
	for _, e := range t.exits {
		t.place(e.label)
		t.leaveBy(e)
	}
	t.place(t.top + 1)
	t.exit(t.slot)
	return t.finished()
}

func (t *translator) leaveBy(e exit) {
	if e.count == 0 {
		t.jumpToSlot(constant(int64(t.newVariant(t.start, t.slot))))
		return
	}
	t.update(plus, timeField, constant(int64(e.time)))
	t.update(minus, budgetField, constant(int64(e.count)))
	if e.slot == constant(int64(t.slot)) {
		t.jump(t.top)
	} else {
		t.jumpToSlot(e.slot)
	}
}

// execute translates the instruction at an address, which an XCT or a UUO may
// have named. If direct is set, nothing but its own word has led to it.
func (t *translator) execute(at address, depth int, direct bool) {
	require(depth < 3 && t.c.Readable(at.now))
	w := t.c.mem[at.now]
	y := fixedAddress(w.Right())
	if at.isConstant() && at.now >= Accumulators && t.changes[at.now] < restless {
		t.trust(at.now)
	} else {
		y, direct = t.expect(t.locate(at, readHazards), w, HalfMask), false
	}
	op := w.Opcode()
	cost := costs[op]
	e := t.effective(w, y, cost.access == reads && op != opLDB && op != opDPB)
	t.time += int(cost.time)
	if at.now < Accumulators {
		t.time -= savedOnFetch
		if cost.access == writes && e.now >= Accumulators {
			t.time -= timeCoreBusy
		}
	}
	switch {
	case op == opXCT:
		t.execute(e, depth+1, false)
	case op > 0 && op < opMonitor:
		// The word is stored before the handler's guards, so doing that twice must be harmless.
		require(direct && !w.Indirect())
		place := t.locate(fixedAddress(uuoWord), writeHazards)
		t.put(place, t.apply(or, valueTemp, e.value, fixed(Instruction(op, w.AC(), 0))))
		require(!t.c.mem[uuoHandler].Indirect() && t.c.mem[uuoHandler].Opcode() != opXCT)
		t.time += timeStore + timeCoreBusy
		t.execute(fixedAddress(uuoHandler), depth+1, false)
	default:
		operand := e.value
		if cost.access != noAccess {
			if operand = t.locate(e, cost.access.hazards()); e.now < Accumulators {
				t.time -= int(cost.saving)
			}
		}
		t.instruction(op, w.AC(), e, operand)
	}
}

// trust takes the word at a to stay as it is. A store into it drops the trace.
func (t *translator) trust(a Addr) {
	if t.c.attr[a]&isDecoded == 0 {
		t.c.cache(a)
	}
	t.c.attr[a] |= isTranslated
	if users := t.users[a]; len(users) == 0 || users[len(users)-1] != t.slot {
		t.users[a] = append(users, t.slot)
	}
}

// expect guards that some bits of a word's left half are as they are now, in w,
// and returns its right half.
func (t *translator) expect(word value, w Word, mask Addr) address {
	if word.width > 18 {
		word = held(t.load(word, addressTemp), 36)
		t.compute(shiftRight, countTemp, word.reg, constant(18))
		if mask != HalfMask {
			t.compute(and, countTemp, countTemp, constant(int64(mask)))
		}
		t.guard(equal, inRegister(countTemp), constant(int64(w.Left()&mask)))
	}
	t.compute(and, addressTemp, t.load(word, addressTemp), constant(HalfMask))
	return address{value: held(addressTemp, 18), now: w.Right()}
}

// effective works out the address of w, whose right half is y. If shared is
// set, the result may be in the register of an accumulator.
func (t *translator) effective(w Word, y address, shared bool) address {
	const indirectAndIndex = 0o37
	t.last = value{}
	for range 4 {
		if x := w.Index(); x != 0 {
			t.time += timeIndex
			t.last = t.accumulator(x)
			y = t.indexed(y, x, addressTemp, shared)
		}
		if !w.Indirect() {
			return y
		}
		if t.time += timeIndirect; y.now < Accumulators {
			t.time -= savedOnFetch
		}
		word := t.locate(y, readHazards)
		if t.last = word; !y.isConstant() {
			t.last = value{}
		}
		w = t.c.mem[y.now]
		y = t.expect(word, w, indirectAndIndex)
	}
	panic(untranslatable{})
}

// indexed adds an accumulator to y.
func (t *translator) indexed(y address, x int, temp reg, shared bool) address {
	e := address{value: held(temp, 18), now: (y.now + t.c.mem[x].Right()) & HalfMask}
	index := t.accumulator(x)
	if y.isConstant() {
		e.index, e.offset = x, int(int32(y.now<<14)>>14)
	}
	switch {
	case !y.isConstant():
		t.compute(plus, temp, y.reg, index.operand)
	case y.now != 0:
		t.compute(plus, temp, t.load(index, temp), y.operand)
	case index.width <= 18 && index.isRegister() && shared:
		e.value = held(index.reg, 18)
		return e
	default:
		t.move(temp, index.operand)
	}
	t.compute(and, temp, temp, constant(HalfMask))
	return e
}

// locate returns the word at e, once sure that it is what it is now: that very
// accumulator, or core without the hazards.
func (t *translator) locate(e address, hazards uint8) value {
	if e.now < Accumulators {
		t.pin(e)
		return t.accumulator(int(e.now))
	}
	require(t.c.attr[e.now]&hazards&faults == 0)
	k := &t.known[e.index]
	switch {
	case e.isConstant() && hazards == readHazards: // if it goes away, so do all traces
	case e.index != 0 && (k.low <= e.offset && e.offset < k.high || k.readable && e.offset == 0 && hazards == readHazards):
	default:
		t.guard(disjoint, attributeField.element(e.operand), constant(int64(hazards)))
		k.readable = k.readable || e.index != 0 && e.offset == 0
	}
	return value{memoryField.element(e.operand), 36, -1}
}

// pin guards that e is what it is now.
func (t *translator) pin(e address) {
	if !e.isConstant() {
		t.guard(equal, e.operand, constant(int64(e.now)))
	}
}

func (t *translator) accumulator(ac int) value {
	v := value{memoryField.element(constant(int64(ac))), 36 - t.known[ac].clear, ac}
	if r := t.register(ac); r != none {
		v.operand = inRegister(r)
	}
	return v
}

// load returns a register that has v: its own, or temp.
func (t *translator) load(v value, temp reg) reg {
	if v.isRegister() {
		return v.reg
	}
	t.move(temp, v.operand)
	return temp
}

// into returns the register in which to work out what goes to a place.
func into(place value) reg {
	if place.isRegister() {
		return place.reg
	}
	return valueTemp
}

// put stores v. It may use valueTemp.
func (t *translator) put(place, v value) {
	if place.isRegister() {
		t.move(place.reg, v.operand)
	} else {
		t.store(place.operand, t.load(v, valueTemp))
	}
	if place.ac >= 0 {
		t.known[place.ac] = knowledge{clear: 36 - v.width}
	}
}

// apply returns a op b, in the register to unless it is a constant. Bits may
// pass beyond the 36; the width is then given as 36, and the caller must drop them.
func (t *translator) apply(op operation, to reg, a, b value) value {
	width := max(a.width, b.width)
	switch op {
	case and:
		width = min(a.width, b.width)
	case shiftLeft:
		width = a.width + uint8(b.n)
	case shiftRight:
		width = a.width - min(a.width, uint8(b.n))
	case plus:
		width++
	}
	switch {
	case a.isConstant() && b.isConstant():
		return fixed(Word([...]int64{plus: a.n + b.n, and: a.n & b.n, or: a.n | b.n, xor: a.n ^ b.n,
			shiftLeft: a.n << (b.n & 63), shiftRight: a.n >> (b.n & 63)}[op]))
	case op < shiftLeft && (a.isConstant() || b.reg == to && a.reg != to):
		a, b = b, a
	}
	if op == and && b.isConstant() && a.isRegister() && a.reg == to && (1<<a.width-1)&^b.n == 0 && a.width < 36 {
		return held(to, a.width)
	}
	t.compute(op, to, t.load(a, to), b.operand)
	return held(to, width)
}
