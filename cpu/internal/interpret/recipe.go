//go:build recipes

package interpret

import "pdp10/cpu/internal/ka10"

// The files recipe*.go are the source of sprint, the interpreter's loop. They are checked as
// Go, but never run: "go generate" has weave make one function of them, in sprint.go.
//
//	a method of run   is a form of instruction, and becomes a label
//	a function        is a macro: its text takes the place of each call, with the arguments put in
//	goTo(f)           goes to the only copy of f
//	dispatch("way")   goes to the form of d, trying first those that successors.txt expects
//
// None of them returns. A recipe does an instruction's ordinary case; at an overflow, a fault
// or the like it leaves, before it has changed a thing. So that the state stays in the host's
// registers, it may call only what Go puts in line in a big function: one short expression.
type run struct{}

func goTo(func())     {}
func dispatch(string) {}

// stopFor returns the meter and a reason from sprint.
func stopFor(ka10.Stop) {}

// The parameters of sprint. On amd64 the third has the register that a shift needs for its count.
var (
	n *Engine
	c *ka10.Machine
	_ int
	// The meter runs down, with time above and the budget below, so that one subtraction serves for both.
	meter uint64
	mem   *[ka10.MemorySize]ka10.Word
	code  *[ka10.MemorySize]ka10.Decoded
)

// Its variables.
var (
	attr *[ka10.MemorySize]uint8
	// d is the PC, as a pointer into code. Where an XCT, a UUO, an indirect word or a hazard
	// puts another instruction in the place of that one, d points into the Engine's detour,
	// as it does for code in the accumulators.
	d *ka10.Decoded

	// These last for one instruction.
	e, pc ka10.Addr // its effective address, and its own
	m     ka10.Word // its operand, or its result

	exponent, fraction int64
	time               uint64 // that it has taken, beyond its fixed cost
)

// begin is the start of sprint.
func begin() {
	_, _, _ = mem[0], code[0], n.yield // so that none is checked for nil again
	attr, d = c.Attributes(), &code[c.PC&half]
}

// enter is the start of every form.
func enter() {
	if meter -= uint64(d.Cost); int16(meter) < 0 {
		goTo(spent)
	}
}

func charge(nanoseconds uint64) { meter -= nanoseconds * tick }

// The ways to an operand.

// immediate takes the effective address for the operand.
func immediate() { m = ka10.Word(c.Indexed(d)) }

// address finds an effective address that may be used as the instruction means to.
func address() {
	if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
		goTo(hazard)
	}
}

func operand() {
	address()
	m = mem[e]
}

// indirectAddress is address, by way of one indirect word that has no index. The instruction may not leave after it.
func indirectAddress() {
	link := c.Indexed(d)
	if e = ka10.Addr(mem[link]) & half; attr[link]&ka10.IsAbsent != 0 || mem[link]&indirectOrIndexed != 0 || attr[e]&d.Hazards != 0 {
		goTo(indirect)
	}
	charge(ka10.TimeIndirect - ka10.SavedOnFetch*uint64(attr[link]&ka10.IsAccumulator))
}

// The ways on.

func next() {
	d = after(d)
	dispatch("next")
}

func skipIf(condition bool) {
	if condition {
		d = after(after(d))
		dispatch("skip")
	}
	next()
}

func jump(to ka10.Addr) {
	if e = to; int16(meter) < n.yield {
		goTo(giveWay)
	}
	d = &code[e]
	dispatch("jump")
}

func jumpIf(condition bool, to ka10.Addr) {
	if condition {
		jump(to)
	}
	next()
}

// load ends an instruction whose result goes to its accumulator.
func load(result ka10.Word) {
	mem[d.AC] = result
	next()
}

// store ends one whose result goes to memory.
func store(result ka10.Word) {
	mem[e] = result
	next()
}

// copyBack gives m to the accumulator, unless that is 0.
func copyBack() {
	if d.AC != 0 {
		mem[d.AC] = m
	}
}

// The ways out.

func giveWay() {
	c.PC = e
	stopFor(ka10.BudgetSpent)
}

// call has the machine finish an instruction whose operand is at e.
func call() {
	findPC()
	c.Where, c.PC, n.operand, n.running = pc, (pc+1)&half, e, *d
	stopFor(admitted)
}

// retreat takes the machine back to before the instruction that d stands for.
func retreat(why ka10.Stop) {
	findPC()
	if c.PC = pc & half; d != n.standIn() {
		n.charged, n.cost = meter, d.Cost
	}
	stopFor(why)
}

func leave() { retreat(blocked) }
func learn() { retreat(unlearnt) }
func spent() { retreat(exhausted) }

// unknown is the form of a word that has not been looked at. It comes first, to be 0.
func (run) unknown() {
	findPC()
	n.operand = pc
	goTo(learn)
}

// unusual is what goes to Step.
func (run) unusual() { goTo(leave) }

// anyOther is what has an ordinary operand, and goes to Execute.
func (run) anyOther() { address(); goTo(call) }
