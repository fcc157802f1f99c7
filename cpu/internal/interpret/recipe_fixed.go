//go:build recipes

package interpret

import "pdp10/cpu/internal/ka10"

// Fixed point that does not overflow.

// tryAdd is ka10.Add, into m and flags.
func tryAdd(a, b, carry ka10.Word) {
	sum := a + b + carry
	if flags = ka10.CarryFlags[(a^b^sum)>>35&3]; flags&ka10.Overflow != 0 {
		goTo(leave)
	}
	m = sum & ka10.WordMask
}

func add(a, b ka10.Word)      { tryAdd(a, b, 0); c.Flags |= flags }
func subtract(a, b ka10.Word) { tryAdd(a, b^ka10.WordMask, 1); c.Flags |= flags }

func (run) anyADD()  { operand(); add(mem[d.AC], m); load(m) }
func (run) anyADDI() { immediate(); add(mem[d.AC], m); load(m) }
func (run) anyADDM() { operand(); add(mem[d.AC], m); store(m) }
func (run) anyADDB() { operand(); add(mem[d.AC], m); mem[e] = m; load(m) }
func (run) anySUB()  { operand(); subtract(mem[d.AC], m); load(m) }
func (run) anySUBI() { immediate(); subtract(mem[d.AC], m); load(m) }

func (run) anyMOVN()  { operand(); subtract(0, m); load(m) }
func (run) anyMOVNI() { immediate(); subtract(0, m); load(m) }

func (run) anyMOVM() {
	operand()
	if m.Negative() {
		subtract(0, m)
	}
	load(m)
}

// multiply does the products of numbers that are not negative, and have 27 bits at most.
func multiply() {
	a := mem[d.AC]
	if (a|m)>>ka10.FractionBits != 0 || a*m > ka10.Magnitude {
		goTo(leave)
	}
	charge(ka10.TimeIMUL + ka10.TimeMultiplyStep*ones(uint32(m^m<<1)))
	load(a * m)
}

func (run) anyIMUL()  { operand(); multiply() }
func (run) anyIMULI() { immediate(); multiply() }

func divide() {
	a := mem[d.AC]
	if (a | m).Negative() || m == 0 {
		goTo(leave)
	}
	charge(ka10.TimeDIV)
	mem[(d.AC+1)&0o17] = a % m
	load(a / m)
}

func (run) anyIDIV()  { operand(); divide() }
func (run) anyIDIVI() { immediate(); divide() }
