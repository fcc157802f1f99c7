// Package interpret is the portable engine. Its loop, runLoop, runs the common forms of
// instruction in their ordinary cases, and leaves all else to the machine's Step.
// The loop is generated: read template.go and its neighbours, not loop_gen.go.
package interpret

import "pdp10/cpu/internal/ka10"

//go:generate go run ./gen

// The low 16 bits of runLoop's counter are the signed instruction budget. The bits above them count nanoseconds.
const (
	tick      = ka10.Nanosecond
	maxBudget = tick/2 - 1
)

// An Engine interprets for one machine.
type Engine struct {
	// Shared says that the native engine runs the machine too, and cannot store into a word that has a decoding.
	Shared bool

	c *ka10.Machine
	substitutes
	yield int16 // runLoop returns at a jump once its budget is below this
	// runLoop sets these two when it returns needsExecute or needsDecode.
	running ka10.Decoded
	operand ka10.Addr
}

// New returns an engine for a machine.
func New(c *ka10.Machine) *Engine {
	n := &Engine{c: c}
	n.code = &c.Decodings()[0]
	wayTo := func(a int) ka10.Decoded { return ka10.Decoded{Form: resume, Y: ka10.Addr(a)} }
	for a := range n.rows {
		n.rows[a][1], n.rows[a][2] = wayTo(a+1), wayTo(a+2)
	}
	for a := range ka10.Accumulators {
		c.Decodings()[a] = wayTo(a)
	}
	return n
}

// Run runs at most budget instructions.
func (n *Engine) Run(budget int) ka10.Stop { return n.RunUntil(budget, 0) }

// RunUntil is Run, but stops at the first jump after fewer than yield instructions are left.
func (n *Engine) RunUntil(budget, yield int) (stop ka10.Stop) {
	for c := n.c; budget > 0 && stop == ka10.BudgetSpent; {
		why := needsStep
		if c.Flags&ka10.ByteInterrupt == 0 {
			most := min(budget, maxBudget)
			start, counter := 1<<63+uint64(most), uint64(0)
			n.yield = int16(min(max(most-budget+yield, 0), maxBudget))
			if counter, why = runLoop(n, c, 0, start, c.Words(), c.Decodings()); why <= needsStep {
				counter = n.charged + uint64(n.cost)
			}
			done := (start - counter) % tick
			c.Time, c.Instructions, budget = c.Time+(start-counter)/tick, c.Instructions+done, budget-int(done)
		}
		switch {
		case why == ka10.BudgetSpent:
			return why
		case why == needsExecute:
			if stop = c.Execute(&n.running, n.operand); stop >= ka10.IllegalInstruction {
				c.PC = c.Where
			}
		case budget == 0, why == outOfBudget:
		case why == needsStep || !n.decode(n.operand):
			stop, budget = c.Step(), budget-1
		}
	}
	return stop
}

// These are the reasons, beside ka10.BudgetSpent, for which runLoop returns.
const (
	needsExecute ka10.Stop = -1 - iota // it has counted an instruction and found its operand, and Execute must finish it
	needsStep                          // Step must run the next instruction
	needsDecode                        // the word at Engine.operand has not been decoded yet
	outOfBudget                        // the budget does not cover the next instruction
)

// decode chooses the form of the instruction at an address. It returns false if the address is outside core.
func (n *Engine) decode(a ka10.Addr) bool {
	switch {
	case a < ka10.Accumulators:
		d := &n.rows[a][0]
		n.words[a] = n.c.Read(a)
		d.Decode(n.words[a])
		d.FromAccumulator()
		if d.Form = formOf(d); d.Form == plainPUSHJ {
			d.Form = anyPUSHJ
		}
	case !n.c.Readable(a):
		return false
	default:
		d := n.c.Decode(a)
		d.Form = formOf(d)
	}
	return true
}
