//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Comparisons and tests, which skip. The commonest conditions have forms of their own.

func (run) plainCAIE()  { skipIf(mem[d.AC] == ka10.Word(d.Y)) }
func (run) plainCAIN()  { skipIf(mem[d.AC] != ka10.Word(d.Y)) }
func (run) plainCAIG()  { skipIf(mem[d.AC].Int() > int64(d.Y)) }
func (run) plainCAILE() { skipIf(mem[d.AC].Int() <= int64(d.Y)) }
func (run) plainCAIL()  { skipIf(mem[d.AC].Int() < int64(d.Y)) }
func (run) plainCAIGE() { skipIf(mem[d.AC].Int() >= int64(d.Y)) }
func (run) anyCAI()     { immediate(); skipIf(holds(d, order(mem[d.AC].Int()-int64(m)))) }

func (run) anyCAME() { operand(); skipIf(mem[d.AC] == m) }
func (run) anyCAMN() { operand(); skipIf(mem[d.AC] != m) }
func (run) anyCAML() { operand(); skipIf(mem[d.AC].Int() < m.Int()) }
func (run) anyCAMG() { operand(); skipIf(mem[d.AC].Int() > m.Int()) }
func (run) anyCAM()  { operand(); skipIf(holds(d, order(mem[d.AC].Int()-m.Int()))) }

func (run) anySKIPE()  { operand(); copyBack(); skipIf(m == 0) }
func (run) anySKIPN()  { operand(); copyBack(); skipIf(m != 0) }
func (run) anySKIPL()  { operand(); copyBack(); skipIf(m.Negative()) }
func (run) anySKIPGE() { operand(); copyBack(); skipIf(!m.Negative()) }
func (run) anySKIP()   { operand(); copyBack(); skipIf(holds(d, order(m.Int()))) }

func addOne()      { address(); add(mem[e], 1); mem[e] = m; copyBack() }
func subtractOne() { address(); subtract(mem[e], 1); mem[e] = m; copyBack() }

func (run) anyAOS()     { addOne(); next() }
func (run) anySOS()     { subtractOne(); next() }
func (run) anyAOSSkip() { addOne(); skipIf(holds(d, order(m.Int()))) }
func (run) anySOSSkip() { subtractOne(); skipIf(holds(d, order(m.Int()))) }

func (run) plainTRNE() { skipIf(mem[d.AC]&ka10.Word(d.Y) == 0) }
func (run) plainTRNN() { skipIf(mem[d.AC]&ka10.Word(d.Y) != 0) }
func (run) plainTLNE() { skipIf(mem[d.AC]>>18&ka10.Word(d.Y) == 0) }
func (run) plainTLNN() { skipIf(mem[d.AC]>>18&ka10.Word(d.Y) != 0) }

// test is any test, with m for its mask.
func test() {
	k, was := &tests[d.Op>>4&3], mem[d.AC]
	mem[d.AC] = was&^(m&k.cleared) ^ m&k.complemented
	skipIf(conditions[d.Op&ka10.TestCondition]&order(int64(was&m)) != 0)
}

func (run) anyTestRight()  { immediate(); test() }
func (run) anyTestLeft()   { immediate(); m <<= 18; test() }
func (run) anyTestDirect() { operand(); test() }
func (run) anyTestSwap()   { operand(); m = m.Swap(); test() }
