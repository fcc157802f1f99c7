package native

import (
	"math/bits"

	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

// A translator makes one trace. It translates each instruction just before the
// interpreter runs it, and so can look at the machine to see which case to
// expect. All the guards of an instruction come before any of its effects: one
// that fails leaves the trace as if the instruction had not begun.
type translator struct {
	host.Host
	*Engine
	slot      uint32
	start, pc ka10.Addr
	top       host.Label
	setLength func(int)
	exits     []exit
	ways      []link

	progress
	before  progress   // at the start of this instruction
	restart host.Label // where its guards go; 0 until one needs it
	branch  branch     // what it may do other than go on
	last    value      // the last word of its address calculation, if that is still to be had
}

// progress is the instructions, time and known facts accumulated since the start of the trace.
type progress struct {
	count, time     int
	emitted, exited int
	carried         bool // both carry flags are set
	known           [ka10.Accumulators]knowledge
}

// knowledge is what guards have proved about an accumulator. It holds until the accumulator is written.
type knowledge struct {
	clear uint8 // so many bits at the left are zero
	// With it as an index, the offsets from low up to high reach ordinary core. If
	// it is a stack, a push or a pop within them cannot overflow.
	low, high int16
	stack     bool
	based     bool // its right half is StackTemp plus moved
	moved     int16
	readable  bool // with no offset
	verified  bool // it is the instruction that it was when that was translated
}

func (k *knowledge) covers(offset int) bool { return int(k.low) <= offset && offset < int(k.high) }

// A value is an operand of at most 36 bits.
type value struct {
	host.Operand
	width uint8
	ac    int // the accumulator that it is, or -1
}

func fixed(w ka10.Word) value {
	return value{host.Constant(int64(w)), uint8(bits.Len64(uint64(w))), -1}
}

func held(r host.Reg, width uint8) value { return value{host.InRegister(r), min(width, 36), -1} }

// An address is an effective address, together with its value during recording.
type address struct {
	value
	now    ka10.Addr
	index  int // the accumulator that it is a constant away from, or 0
	offset int
}

func fixedAddress(a ka10.Addr) address { return address{value: fixed(ka10.Word(a)), now: a} }

// A branch goes to a target, either always or when a comparison of a with b holds.
type branch struct {
	possible, always bool
	when             host.Comparison
	a, b             host.Operand
	target           address
}

// An exit is a stub after the trace, which charges the instructions and time so far and jumps to a slot.
type exit struct {
	label       host.Label
	count, time int
	slot        host.Operand
}

// untranslatable is the panic that gives up on an instruction.
type untranslatable struct{}

func require(condition bool) {
	if !condition {
		panic(untranslatable{})
	}
}

func newTranslator(n *Engine, slot uint32) *translator {
	t := &n.translator
	*t = translator{Host: n.host, Engine: n, slot: slot, start: n.c.PC, pc: n.c.PC, exits: t.exits[:0], ways: t.ways[:0]}
	t.Begin()
	t.top = t.NewLabel()
	t.Place(t.top)
	t.setLength = t.CheckBudget(t.NewLabel())
	return t
}

// translate emits the instruction at the PC, and reports whether it could.
func (t *translator) translate() (ok bool) {
	if op := t.c.Words()[t.pc].Opcode(); op >= ka10.OpMonitor && op < 0o100 { // this is only to save a panic
		return false
	}
	t.emitted, t.exited = t.Mark(), len(t.exits)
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
func (t *translator) undo(pc ka10.Addr) {
	t.progress, t.pc = t.before, pc
	t.Rewind(t.emitted)
	t.exits = t.exits[:t.exited]
}

func (t *translator) next() ka10.Addr { return (t.pc + 1) & ka10.HalfMask }

func (t *translator) newExit(p *progress, slot host.Operand) host.Label {
	t.exits = append(t.exits, exit{t.NewLabel(), p.count, p.time, slot})
	return t.exits[len(t.exits)-1].label
}

// guard emits a test that exits the trace unless the comparison of a with b holds.
func (t *translator) guard(when host.Comparison, a, b host.Operand) {
	if t.restart == 0 {
		t.restart = t.newExit(&t.before, host.Constant(int64(t.pc)))
	}
	t.BranchIf(when.Opposite(), a, b, t.restart)
}

// follow ends an instruction, now that the way it went is known.
func (t *translator) follow(pc ka10.Addr) {
	b := t.branch
	switch {
	case !b.possible:
	case pc != b.target.now && !b.always:
		t.BranchIf(b.when, b.a, b.b, t.newExit(&t.progress, b.target.Operand))
	default:
		if !b.always {
			t.BranchIf(b.when.Opposite(), b.a, b.b, t.newExit(&t.progress, host.Constant(int64(t.next()))))
		}
		if !b.target.IsConstant() {
			t.BranchIf(host.Unequal, b.target.Operand, host.Constant(int64(pc)), t.newExit(&t.progress, b.target.Operand))
		}
	}
	t.pc = pc
}

// finish ends the trace, and returns its code.
func (t *translator) finish() []byte {
	t.setLength(t.count)
	t.leaveBy(exit{0, t.count, t.time, host.Constant(int64(t.pc))})
	for _, e := range t.exits {
		t.Place(e.label)
		t.leaveBy(e)
	}
	t.Place(t.top + 1)
	t.Exit(t.slot)
	return t.Finished()
}

func (t *translator) leaveBy(e exit) {
	if e.count == 0 {
		e.slot = host.Constant(int64(t.newVariant(t.start, t.slot)))
	} else {
		t.Spend(e.count, e.time)
	}
	switch {
	case !e.slot.IsConstant():
		t.JumpToSlot(e.slot)
	case uint32(e.slot.N) == t.slot:
		t.Jump(t.top)
	default:
		t.OpenJump()
		t.ways = append(t.ways, link{t.Mark(), uint32(e.slot.N)})
		t.JumpToSlot(e.slot)
	}
}

// execute translates the instruction at an address, which an XCT or a UUO may
// have named. If direct is set, nothing but its own word has led to it.
func (t *translator) execute(at address, depth int, direct bool) {
	require(depth < 3 && t.c.Readable(at.now))
	w := t.c.Words()[at.now]
	y := fixedAddress(w.Right())
	if at.IsConstant() && at.now >= ka10.Accumulators && t.changes[at.now] < maxChanges {
		t.assumeConstant(at.now)
	} else if at.IsConstant() && at.now < ka10.Accumulators && t.isSteady(at.now) {
		if k := &t.known[at.now]; !k.verified {
			t.guard(host.Equal, host.InRegister(t.load(t.accumulator(int(at.now)), host.CountTemp)), host.Constant(int64(w)))
			k.verified = true
		}
	} else {
		y, direct = t.expect(t.locate(at, ka10.ReadHazards), w, ka10.HalfMask), false
	}
	op := w.Opcode()
	cost := ka10.Costs[op]
	t.time += int(cost.Time)
	if at.now >= ka10.Accumulators && y.IsConstant() && cost.Access != ka10.NoAccess && t.onStack(w) {
		return
	}
	e := t.effective(w, y, cost.Access == ka10.Reads && op != ka10.OpLDB && op != ka10.OpDPB)
	if at.now < ka10.Accumulators {
		t.time -= ka10.SavedOnFetch
		if cost.Access == ka10.Writes && e.now >= ka10.Accumulators {
			t.time -= ka10.TimeCoreBusy
		}
	}
	switch {
	case op == ka10.OpXCT:
		t.execute(e, depth+1, false)
	case op > 0 && op < ka10.OpMonitor:
		// The word is stored before the handler's guards, so doing that twice must be harmless.
		// It is with one plain indirect word, even if that is the very word.
		require(direct && (!w.Indirect() || t.firstLink(w).Left()&indirectAndIndex == 0))
		place := t.locate(fixedAddress(ka10.UUOWord), ka10.WriteHazards)
		t.put(place, t.apply(host.Or, host.ValueTemp, e.value, fixed(ka10.Instruction(op, w.AC(), 0))))
		require(!t.c.Words()[ka10.UUOHandler].Indirect() && t.c.Words()[ka10.UUOHandler].Opcode() != ka10.OpXCT)
		t.time += ka10.TimeStore + ka10.TimeCoreBusy
		t.execute(fixedAddress(ka10.UUOHandler), depth+1, false)
	default:
		operand := e.value
		if cost.Access != ka10.NoAccess {
			if operand = t.locate(e, cost.Access.Hazards()); e.now < ka10.Accumulators {
				t.time -= int(cost.Saving)
			}
		}
		t.instruction(op, w.AC(), e, operand)
	}
}

// isSteady reports whether an accumulator may be expected to hold the same instruction each time.
// It is not, once traces that start with it have twice met another.
func (t *translator) isSteady(ac ka10.Addr) bool {
	if t.count == 0 && t.slot >= ka10.MemorySize && t.variants[t.slot-ka10.MemorySize].depth >= maxChanges {
		t.changes[ac] = maxChanges
	}
	return t.changes[ac] < maxChanges && t.pc == ac
}

// assumeConstant lets the trace depend on the word at a. A store into that word drops the trace.
func (t *translator) assumeConstant(a ka10.Addr) {
	if t.c.Attributes()[a]&ka10.IsDecoded == 0 {
		t.c.Decode(a)
	}
	t.c.Attributes()[a] |= ka10.IsTranslated
	t.users.add(a, t.slot)
}

// expect guards that some bits of a word's left half are as they are now, in w,
// and returns its right half.
func (t *translator) expect(word value, w ka10.Word, mask ka10.Addr) address {
	r := t.load(word, host.AddressTemp)
	switch {
	case word.width <= 18:
	case w.Left()&mask == 0:
		t.guard(host.Disjoint, host.InRegister(r), host.Constant(int64(mask)<<18))
	default:
		t.Compute(host.ShiftRight, host.CountTemp, r, host.Constant(18))
		if mask != ka10.HalfMask {
			t.Compute(host.And, host.CountTemp, host.CountTemp, host.Constant(int64(mask)))
		}
		t.guard(host.Equal, host.InRegister(host.CountTemp), host.Constant(int64(w.Left()&mask)))
	}
	t.Compute(host.And, host.AddressTemp, r, host.Constant(ka10.HalfMask))
	return address{value: held(host.AddressTemp, 18), now: w.Right()}
}

// indirectAndIndex are those fields, in a left half.
const indirectAndIndex = 0o37

// firstLink returns what the first indirect word of an instruction is now.
func (t *translator) firstLink(w ka10.Word) ka10.Word {
	var d ka10.Decoded
	d.Decode(w)
	return t.c.Words()[t.c.Indexed(&d)]
}

// effective works out the address of w, whose right half is y. If shared is
// set, the result may be in the register of an accumulator.
func (t *translator) effective(w ka10.Word, y address, shared bool) address {
	t.last = value{}
	for range 4 {
		if x := w.Index(); x != 0 {
			t.time += ka10.TimeIndex
			t.last = t.accumulator(x)
			y = t.indexed(y, x, host.AddressTemp, shared)
		}
		if !w.Indirect() {
			return y
		}
		if t.time += ka10.TimeIndirect; y.now < ka10.Accumulators {
			t.time -= ka10.SavedOnFetch
		}
		word := t.locate(y, ka10.ReadHazards)
		if t.last = word; !y.IsConstant() {
			t.last = value{}
		}
		w = t.c.Words()[y.now]
		y = t.expect(word, w, indirectAndIndex)
	}
	panic(untranslatable{})
}

// indexed adds an accumulator to y.
func (t *translator) indexed(y address, x int, temp host.Reg, shared bool) address {
	e := address{value: held(temp, 18), now: (y.now + t.c.Words()[x].Right()) & ka10.HalfMask}
	index := t.accumulator(x)
	if y.IsConstant() {
		e.index, e.offset = x, signedHalf(y.now)
	}
	switch {
	case !y.IsConstant():
		t.Compute(host.Plus, temp, y.Reg, index.Operand)
	case y.now != 0:
		t.Compute(host.Plus, temp, t.load(index, temp), y.Operand)
	case shared && t.isPlainPointer(x):
		e.value = held(t.load(index, temp), 18)
		t.guardLowCore(e.Reg)
		t.known[x].clear, t.known[x].readable = 18, true
		return e
	case index.width <= 18 && index.IsRegister() && shared:
		e.value = held(index.Reg, 18)
		return e
	default:
		t.Move(temp, index.Operand)
	}
	t.Compute(host.And, temp, temp, host.Constant(ka10.HalfMask))
	return e
}

// isPlainPointer reports whether an accumulator is worth guarding as an address in the low segment with nothing in its left half.
// One comparison then does for both, and later instructions need not mask it.
func (t *translator) isPlainPointer(ac int) bool {
	k, w := &t.known[ac], t.c.Words()[ac]
	return k.clear < 18 && !k.readable && !k.stack && t.mayUseLowCore() && w >= ka10.Accumulators && w < ka10.Word(t.c.Segments().LowEnd)
}

func (t *translator) mayUseLowCore() bool {
	return t.isFirstTry() && t.c.Segments().HighEnd == t.c.Segments().HighOrigin
}

// guardLowCore needs only one comparison, and keeps the attribute bytes out of the host's data cache.
func (t *translator) guardLowCore(a host.Reg) {
	t.Compute(host.Plus, host.CountTemp, a, host.Constant(-ka10.Accumulators))
	t.guard(host.Below, host.InRegister(host.CountTemp), host.LowCoreField)
}

// locate returns the word at e, once sure that it is what it is now: that very
// accumulator, or core without the hazards.
func (t *translator) locate(e address, hazards uint8) value {
	if e.now < ka10.Accumulators {
		t.pin(e)
		return t.accumulator(int(e.now))
	}
	require(t.c.Attributes()[e.now]&hazards&ka10.Faults == 0)
	k := &t.known[e.index]
	switch {
	case e.IsConstant() && hazards == ka10.ReadHazards: // if it goes away, so do all traces
	case e.index != 0 && (k.covers(e.offset) || k.readable && e.offset == 0 && hazards == ka10.ReadHazards):
	case hazards == ka10.ReadHazards && t.mayUseLowCore():
		t.guardLowCore(e.Reg)
		k.readable = k.readable || e.index != 0 && e.offset == 0
	default:
		t.guard(host.Disjoint, host.AttributeField.Element(e.Operand), host.Constant(int64(hazards)))
		k.readable = k.readable || e.index != 0 && e.offset == 0
	}
	return value{host.MemoryField.Element(e.Operand), 36, -1}
}

// reach is how many words of core one guard checks.
const reach = 8

// isOrdinary reports whether so many words, from start on, have no attributes.
func (t *translator) isOrdinary(start int) bool {
	return start > 0 && start+reach <= ka10.MemorySize && [reach]uint8(t.c.Attributes()[start:]) == [reach]uint8{}
}

// guardOrdinary guards the same, from some words before an address.
func (t *translator) guardOrdinary(a host.Operand, back int) {
	attributes := host.AttributeField.Element(a)
	attributes.N, attributes.Size = attributes.N-int64(back), reach
	t.guard(host.Equal, attributes, host.Constant(0))
}

// pin guards that e has the value that it has during recording.
func (t *translator) pin(e address) {
	if !e.IsConstant() {
		t.guard(host.Equal, e.Operand, host.Constant(int64(e.now)))
	}
}

func (t *translator) accumulator(ac int) value {
	v := value{host.MemoryField.Element(host.Constant(int64(ac))), 36 - t.known[ac].clear, ac}
	if r := t.Register(ac); r != host.None {
		v.Operand = host.InRegister(r)
	}
	return v
}

// load returns a register that has v: its own, or temp.
func (t *translator) load(v value, temp host.Reg) host.Reg {
	if v.IsRegister() {
		return v.Reg
	}
	t.Move(temp, v.Operand)
	return temp
}

// into returns the register in which to work out what goes to a place.
func into(place value) host.Reg {
	if place.IsRegister() {
		return place.Reg
	}
	return host.ValueTemp
}

// put stores v. It may use valueTemp.
func (t *translator) put(place, v value) {
	if place.IsRegister() {
		t.Move(place.Reg, v.Operand)
	} else {
		t.Store(place.Operand, t.load(v, host.ValueTemp))
	}
	if place.ac >= 0 {
		t.known[place.ac] = knowledge{clear: 36 - v.width}
	}
}

// apply returns a op b, in the register to unless it is a constant. Bits may
// pass beyond the 36; the width is then given as 36, and the caller must drop them.
func (t *translator) apply(op host.Operation, to host.Reg, a, b value) value {
	width := max(a.width, b.width)
	switch op {
	case host.And:
		width = min(a.width, b.width)
	case host.ShiftLeft:
		width = a.width + uint8(b.N)
	case host.ShiftRight:
		width = a.width - min(a.width, uint8(b.N))
	case host.Plus:
		width++
	}
	switch {
	case a.IsConstant() && b.IsConstant():
		return fixed(ka10.Word([...]int64{host.Plus: a.N + b.N, host.And: a.N & b.N, host.Or: a.N | b.N, host.Xor: a.N ^ b.N,
			host.ShiftLeft: a.N << (b.N & 63), host.ShiftRight: a.N >> (b.N & 63)}[op]))
	case op < host.ShiftLeft && (a.IsConstant() || b.Reg == to && a.Reg != to):
		a, b = b, a
	}
	if op == host.And && b.IsConstant() && a.IsRegister() && a.Reg == to && (1<<a.width-1)&^b.N == 0 && a.width < 36 {
		return held(to, a.width)
	}
	if op != host.And && b.Operand == host.Constant(0) {
		t.Move(to, a.Operand)
		return held(to, a.width)
	}
	t.Compute(op, to, t.load(a, to), b.Operand)
	return held(to, width)
}
