// Package interpret is the portable engine. Its loop, sprint.go, runs the common
// forms of instruction in their ordinary cases, and leaves all else to the machine's Step.
package interpret

import "pdp10/cpu/internal/ka10"

// An Engine interprets for one machine.
type Engine struct {
	// Shared says that the native engine runs the machine too, and cannot store into a word that has a decoding.
	Shared bool

	c *ka10.Machine
	detour
	// What sprint leaves for its caller.
	running ka10.Decoded
	operand ka10.Addr
}

// New returns an engine for a machine.
func New(c *ka10.Machine) *Engine {
	n := &Engine{c: c}
	for a := range n.rows {
		n.at[a], n.rows[a][1].Form, n.rows[a][2].Form = ka10.Addr(a), resume, resume
	}
	for a := range ka10.Accumulators {
		c.Decodings()[a].Form = resume
	}
	return n
}

// Run runs at most budget instructions.
func (n *Engine) Run(budget int) ka10.Stop { return n.RunUntil(budget, 0) }

// RunUntil is Run, but stops at the first jump after fewer than yield instructions are left.
func (n *Engine) RunUntil(budget, yield int) (stop ka10.Stop) {
	for c := n.c; budget > 0 && stop == ka10.BudgetSpent; {
		why := blocked
		if c.Flags&ka10.ByteInterrupt == 0 {
			most := min(budget, funds-1)
			start, meter := 1<<63+uint64(funds+most), uint64(0)
			if meter, why = n.sprint(c, start, uint64(funds+max(most-budget+yield, 0))); why <= blocked {
				meter = n.charged + uint64(n.cost)
			}
			done := (start - meter) % tick
			c.Time, c.Instructions, budget = c.Time+(start-meter)/tick, c.Instructions+done, budget-int(done)

		}
		switch {
		case why == ka10.BudgetSpent:
			return why
		case why == admitted:
			if stop = c.Execute(&n.running, n.operand); stop >= ka10.IllegalInstruction {
				c.PC = c.Where
			}
		case budget == 0, why == exhausted:
		case why == blocked || !n.learn(n.operand):
			stop, budget = c.Step(), budget-1
		}
	}
	return stop
}

// Why sprint returns, if it is not to yield.
const (
	admitted  ka10.Stop = -1 - iota // it has counted an instruction and found its operand; the rest is for the machine
	blocked                         // at an instruction that it has not begun
	unlearnt                        // likewise, because the word at the operand has no form yet
	exhausted                       // likewise, because the meter is spent
)

// learn gives a word its form, and reports whether the word is there.
func (n *Engine) learn(a ka10.Addr) bool {
	switch {
	case a < ka10.Accumulators:
		d := &n.rows[a][0]
		n.words[a] = n.c.Read(a)
		d.Decode(n.words[a])
		d.FromAccumulator()
		d.Form = formOf(d)
	case !n.c.Readable(a):
		return false
	default:
		d := n.c.Decode(a)
		d.Form = formOf(d)
	}
	return true
}
