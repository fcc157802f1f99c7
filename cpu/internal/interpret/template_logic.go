//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Boolean functions.

func (run) anySETZ()  { load(0) }
func (run) anySETZM() { address(); store(0) }
func (run) anySETZB() { address(); mem[d.AC] = 0; store(0) }
func (run) anySETO()  { load(ka10.WordMask) }
func (run) anySETOM() { address(); store(ka10.WordMask) }
func (run) anyANDI()  { immediate(); load(mem[d.AC] & m) }
func (run) anyIOR()   { operand(); load(mem[d.AC] | m) }

// boolean is ka10.Boolean, of the accumulator and m.
func boolean() {
	k, a := &booleans[d.Op>>2&0o17], mem[d.AC]
	m = k.always ^ k.ac&a ^ k.operand&m ^ k.both&a&m
}

func (run) anyBoolean()          { operand(); boolean(); load(m) }
func (run) anyBooleanImmediate() { immediate(); boolean(); load(m) }
func (run) anyBooleanToMemory()  { operand(); boolean(); store(m) }
func (run) anyBooleanToBoth()    { operand(); boolean(); mem[e] = m; load(m) }

// Shifts, by less than a word.

func leftBy(places uint)  { charge(ka10.TimeShiftLeft + ka10.TimeShiftStep*uint64(places)) }
func rightBy(places uint) { charge(ka10.TimeShiftRight + ka10.TimeShiftStep*uint64(places)) }

func (run) leftLSH() {
	by := uint(d.Y) & 63
	leftBy(by)
	load(mem[d.AC] << by & ka10.WordMask)
}

func (run) rightLSH() {
	by := uint(-d.Y) & 63
	rightBy(by)
	load(mem[d.AC] >> by)
}

func (run) leftLSHC() {
	by, low := uint(d.Y)&63, &mem[ka10.Second(int(d.AC))]
	leftBy(by)
	m, *low = mem[d.AC]<<by|*low>>((36-by)&63), *low<<by&ka10.WordMask
	load(m & ka10.WordMask)
}

func (run) rightLSHC() {
	by, low := uint(-d.Y)&63, &mem[ka10.Second(int(d.AC))]
	rightBy(by)
	m = mem[d.AC]
	*low = (*low>>by | m<<((36-by)&63)) & ka10.WordMask
	load(m >> by)
}

func (run) leftROT() {
	by := uint(d.Y) & 63
	leftBy(by)
	load((mem[d.AC]<<by | mem[d.AC]>>((36-by)&63)) & ka10.WordMask)
}

func (run) rightROT() {
	by := uint(-d.Y) & 63
	rightBy(by)
	load((mem[d.AC]>>by | mem[d.AC]<<((36-by)&63)) & ka10.WordMask)
}

func (run) leftASH() {
	by, a := uint(d.Y)&63, mem[d.AC].Int()
	if m = ka10.FromInt(a << by); m.Int()>>by != a {
		goTo(leave)
	}
	leftBy(by)
	load(m)
}

func (run) rightASH() {
	by := uint(-d.Y) & 63
	rightBy(by)
	load(ka10.FromInt(mem[d.AC].Int() >> by))
}
