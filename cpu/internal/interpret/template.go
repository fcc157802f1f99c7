//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// The files template*.go are the source of runLoop, the interpreter's loop. They are checked as
// Go, but never run: "go generate" has gen make one function of them, in loop_gen.go.
//
//	a method of run   is a form of instruction, and becomes a label
//	a function        is a macro: its text takes the place of each call, with the arguments put in
//	goTo(f)           goes to the only copy of f
//	dispatch("way")   goes to the form of d, trying first those that successors.txt expects
//
// None of them returns. A template handles an instruction's ordinary case. On an overflow or a fault
// it leaves the loop before it has changed anything. A real call would make Go spill the loop's state
// to memory, so a template may call only functions that Go inlines into a large one: one short expression.
type run struct{}

func goTo(func())     {}
func dispatch(string) {}

// stopFor returns the counter and a reason from runLoop.
func stopFor(ka10.Stop) {}

// The parameters of runLoop. On amd64 the third has the register that a shift needs for its count.
var (
	n *Engine
	c *ka10.Machine
	_ int
	// counter has the time in its high bits and the instruction budget in its low bits, so that one subtraction updates both.
	counter uint64
	mem     *[ka10.MemorySize]ka10.Word
	code    *[ka10.MemorySize]ka10.Decoded
)

// Its variables.
var (
	attr *[ka10.MemorySize]uint8
	// d is the PC, as a pointer into code. Where an XCT, a UUO, an indirect word or a hazard
	// puts another instruction in the place of that one, d points into the Engine's substitute rows,
	// as it does for code in the accumulators.
	d *ka10.Decoded

	// These last for one instruction.
	e, pc ka10.Addr // its effective address, and its own
	m     ka10.Word // its operand, or its result

	exponent, fraction int64
	time               uint64 // that it has taken, beyond its fixed cost
)

// begin is the start of runLoop.
func begin() {
	_, _, _ = mem[0], code[0], n.yield // so that none is checked for nil again
	attr, d = c.Attributes(), &code[c.PC&half]
}

// enter is the start of every form.
func enter() {
	if counter -= uint64(d.Cost); int16(counter) < 0 {
		goTo(spent)
	}
}

func charge(nanoseconds uint64) { counter -= nanoseconds * tick }

// These macros fetch operands.

// immediate takes the effective address for the operand.
func immediate() { m = ka10.Word(c.Indexed(d)) }

// address computes the effective address, and goes to hazard if the word there needs special handling.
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

// These macros go on to the next instruction.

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
	if e = to; int16(counter) < n.yield {
		goTo(yieldAtJump)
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

// These macros return from the loop.

func yieldAtJump() {
	c.PC = e
	stopFor(ka10.BudgetSpent)
}

// call has the machine finish an instruction whose operand is at e.
func call() {
	findPC()
	c.Where, c.PC, n.operand, n.running = pc, (pc+1)&half, e, *d
	stopFor(needsExecute)
}

// stopBefore takes the machine back to before the instruction that d stands for.
func stopBefore(why ka10.Stop) {
	findPC()
	if c.PC = pc & half; d != n.substitute() {
		n.charged, n.cost = counter, d.Cost
	}
	stopFor(why)
}

func leave()  { stopBefore(needsStep) }
func decode() { stopBefore(needsDecode) }
func spent()  { stopBefore(outOfBudget) }

// unknown is the form of a word that has not been decoded. It is declared first so that its number is 0.
func (run) unknown() {
	findPC()
	n.operand = pc
	goTo(decode)
}

// unusual is the form of an instruction that the machine's Step must run.
func (run) unusual() { goTo(leave) }

// anyOther is the form of an instruction with an ordinary operand, which the machine's Execute must finish.
func (run) anyOther() { address(); goTo(call) }
