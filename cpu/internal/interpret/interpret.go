// Package interpret is the portable engine. Its loop, sprint.go, runs the common
// forms of instruction in their ordinary cases, and leaves all else to the machine's Step.
package interpret

import "pdp10/cpu/internal/ka10"

// Run runs at most budget instructions.
func Run(c *ka10.Machine, budget int) ka10.Stop { return RunUntil(c, budget, 0) }

// RunUntil is Run, but stops at the first jump after fewer than yield instructions are left.
func RunUntil(c *ka10.Machine, budget, yield int) (stop ka10.Stop) {
	for code := c.Decodings(); budget > 0 && stop == ka10.BudgetSpent; budget-- {
		if code[c.PC&ka10.HalfMask].Form > unusual && c.Flags&ka10.ByteInterrupt == 0 {
			left, blocked := sprint(c, budget, yield)
			c.Instructions += uint64(budget - left)
			if budget = left; !blocked {
				break
			}
		}
		stop = c.Step()
		if a := c.Where & ka10.HalfMask; code[a].Form == unknown && c.Attributes()[a]&ka10.IsDecoded != 0 {
			code[a].Form = formOf(&code[a], c.Read(a))
		}
	}
	return stop
}
