//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Whole words.

func (run) plainMOVE()    { load(mem[d.Y&half]) }
func (run) anyMOVE()      { address(); load(mem[e]) }
func (run) indirectMOVE() { indirectAddress(); load(mem[e]) }

func (run) plainMOVEM()    { e = d.Y & half; store(mem[d.AC]) }
func (run) anyMOVEM()      { address(); store(mem[d.AC]) }
func (run) indirectMOVEM() { indirectAddress(); store(mem[d.AC]) }

func (run) plainMOVEI() { load(ka10.Word(d.Y)) }
func (run) anyMOVEI()   { immediate(); load(m) }

func (run) anyMOVS()  { operand(); load(m.Swap()) }
func (run) anyMOVSI() { immediate(); load(m << 18) }
func (run) anyMOVSS() { operand(); m = m.Swap(); copyBack(); store(m) }

func (run) anyEXCH() { operand(); mem[e] = mem[d.AC]; load(m) }

// Half-words.

func (run) plainHRRZ()    { load(mem[d.Y&half] & half) }
func (run) anyHRRZ()      { address(); load(mem[e] & half) }
func (run) indirectHRRZ() { indirectAddress(); load(mem[e] & half) }

func (run) plainHLRZ()    { load(mem[d.Y&half] >> 18) }
func (run) anyHLRZ()      { address(); load(mem[e] >> 18) }
func (run) indirectHLRZ() { indirectAddress(); load(mem[e] >> 18) }

func (run) anyHRRZM() { address(); store(mem[d.AC] & half) }
func (run) anyHRLM()  { operand(); store(mem[d.AC]&half<<18 | m&half) }
func (run) anyHRL()   { operand(); load(m&half<<18 | mem[d.AC]&half) }
func (run) anyHRLI()  { immediate(); load(m<<18 | mem[d.AC]&half) }
func (run) anyHLL()   { operand(); load(m&ka10.LeftMask | mem[d.AC]&half) }
func (run) anyHLLZ()  { operand(); load(m & ka10.LeftMask) }

// HRRM is also how a program changes the address of an instruction, whose form mostly stays the same.
func (run) anyHRRM() {
	if e = c.Indexed(d); attr[e]&d.Hazards != 0 {
		y, old := mem[d.AC].Right(), &code[e]
		if n.Shared || attr[e] != ka10.IsDecoded || min(y, old.Y) < ka10.Accumulators || isShift(old.Opcode) {
			goTo(hazard)
		}
		old.Y = y
	}
	store(mem[e]&ka10.LeftMask | mem[d.AC]&half)
}

// halfWord is ka10.HalfWord, into m.
func halfWord(from, to ka10.Word) {
	k := &halfWords[d.Op>>2&0o17]
	moved := from >> (k.down & 63) << (k.up & 63) & k.moved
	m = moved | to&k.kept | k.ones | -(moved>>(k.sign&63)&1)&k.signs
}

func (run) anyHalfWord()          { operand(); halfWord(m, mem[d.AC]); load(m) }
func (run) anyHalfWordImmediate() { immediate(); halfWord(m, mem[d.AC]); load(m) }
func (run) anyHalfWordToMemory()  { operand(); halfWord(mem[d.AC], m); store(m) }
func (run) anyHalfWordToSelf()    { operand(); halfWord(m, m); copyBack(); store(m) }
