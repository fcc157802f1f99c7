//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Fixed point that does not overflow.

// carried is ka10.Add, into m and the flags.
func carried(a, b, carry ka10.Word) {
	m = a + b + carry
	flags := ka10.CarryFlags[(a^b^m)>>35&3]
	if flags&ka10.Overflow != 0 {
		goTo(leave)
	}
	m, c.Flags = m&ka10.WordMask, c.Flags|flags
}

// Mostly b is not negative, and the sign of a stays. Then a sum has no carries, and a difference has both.

func add(a, b ka10.Word) {
	if m = a + b; (a^m|b)>>35 != 0 {
		carried(a, b, 0)
	}
}

func subtract(a, b ka10.Word) {
	if m = a - b; (a^m|b)>>35 != 0 {
		carried(a, b^ka10.WordMask, 1)
	} else {
		c.Flags |= ka10.Carry0 | ka10.Carry1
	}
}

func (run) anyADD()  { address(); add(mem[d.AC], mem[e]); load(m) }
func (run) anyADDI() { add(mem[d.AC], ka10.Word(c.Indexed(d))); load(m) }
func (run) anyADDM() { address(); add(mem[d.AC], mem[e]); store(m) }
func (run) anyADDB() { address(); add(mem[d.AC], mem[e]); mem[e] = m; load(m) }
func (run) anySUB()  { address(); subtract(mem[d.AC], mem[e]); load(m) }
func (run) anySUBI() { subtract(mem[d.AC], ka10.Word(c.Indexed(d))); load(m) }

func (run) plainADDI() { add(mem[d.AC], ka10.Word(d.Y)); load(m) }
func (run) plainSUBI() { subtract(mem[d.AC], ka10.Word(d.Y)); load(m) }

func (run) anyMOVN()  { address(); subtract(0, mem[e]); load(m) }
func (run) anyMOVNI() { subtract(0, ka10.Word(c.Indexed(d))); load(m) }

func (run) anyMOVM() {
	operand()
	if m.Negative() {
		subtract(0, mem[e])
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
	mem[ka10.Second(int(d.AC))] = a % m
	load(a / m)
}

func (run) anyIDIV()  { operand(); divide() }
func (run) anyIDIVI() { immediate(); divide() }
