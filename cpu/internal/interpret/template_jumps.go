//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Jumps.

func (run) plainJRST()    { jump(d.Y) }
func (run) anyJRST()      { jump(c.Indexed(d)) }
func (run) indirectJRST() { indirectAddress(); jump(e) }

func (run) plainJUMPE()  { jumpIf(mem[d.AC] == 0, d.Y) }
func (run) plainJUMPN()  { jumpIf(mem[d.AC] != 0, d.Y) }
func (run) plainJUMPGE() { jumpIf(!mem[d.AC].Negative(), d.Y) }
func (run) plainJUMPL()  { jumpIf(mem[d.AC].Negative(), d.Y) }
func (run) anyJUMP()     { jumpIf(holds(d, order(mem[d.AC].Int())), c.Indexed(d)) }

func (run) plainJFCL() {
	if tested := uint32(d.AC) << 14; c.Flags&tested != 0 {
		c.Flags &^= tested
		jump(d.Y)
	}
	next()
}

// The effective address is found before the accumulator changes.
func countUp(to ka10.Addr)   { add(mem[d.AC], 1); e, mem[d.AC] = to, m }
func countDown(to ka10.Addr) { subtract(mem[d.AC], 1); e, mem[d.AC] = to, m }

func (run) plainAOJA() { countUp(d.Y); jump(e) }
func (run) plainAOJ()  { countUp(d.Y); jumpIf(holds(d, order(m.Int())), e) }
func (run) anyAOJ()    { countUp(c.Indexed(d)); jumpIf(holds(d, order(m.Int())), e) }
func (run) plainSOJA() { countDown(d.Y); jump(e) }
func (run) plainSOJG() { countDown(d.Y); jumpIf(m.Int() > 0, e) }
func (run) plainSOJ()  { countDown(d.Y); jumpIf(holds(d, order(m.Int())), e) }
func (run) anySOJ()    { countDown(c.Indexed(d)); jumpIf(holds(d, order(m.Int())), e) }

func (run) indirectAOJA() {
	if m = mem[d.AC] + 1; m&ka10.Magnitude == 0 { // it carries
		goTo(indirect)
	}
	indirectAddress()
	mem[d.AC] = m
	jump(e)
}

func (run) plainAOBJN() {
	m = (mem[d.AC] + ka10.OneInHalves) & ka10.WordMask
	mem[d.AC] = m
	jumpIf(m.Negative(), d.Y)
}

func (run) anyAOBJ() {
	e, m = c.Indexed(d), (mem[d.AC]+ka10.OneInHalves)&ka10.WordMask
	mem[d.AC] = m
	jumpIf(m.Negative() == (d.Op == ka10.OpAOBJN), e)
}

// Subroutines and stacks.

// returnWord sets m to what a call at pc saves.
func returnWord() { m = ka10.Word(c.Flags)<<18 | ka10.Word(pc+1)&half }

func (run) anyJSR() { address(); findPC(); returnWord(); mem[e] = m; jump((e + 1) & half) }
func (run) anyJSP() { findPC(); returnWord(); e = c.Indexed(d); mem[d.AC] = m; jump(e) }

func push() {
	p := mem[d.AC] + ka10.OneInHalves
	if p > ka10.WordMask || attr[p&half] != 0 {
		goTo(leave)
	}
	mem[p&half], mem[d.AC] = m, p
}

func (run) plainPUSH()  { m = mem[d.Y&half]; push(); next() }
func (run) anyPUSH()    { operand(); push(); next() }
func (run) plainPUSHJ() { pc = ka10.Addr(distance(n.code, d)); returnWord(); push(); jump(d.Y) } // never a substitute
func (run) anyPUSHJ()   { findPC(); returnWord(); e = c.Indexed(d); push(); jump(e) }

func pop() {
	p := mem[d.AC]
	if p < ka10.OneInHalves || attr[p&half]&ka10.ReadHazards != 0 {
		goTo(leave)
	}
	mem[d.AC] = p - ka10.OneInHalves
	m = mem[p&half]
}

func (run) plainPOP() { e = d.Y & half; pop(); store(m) }
func (run) anyPOP()   { address(); pop(); store(m) }
func (run) anyPOPJ()  { pop(); jump(m.Right()) }
