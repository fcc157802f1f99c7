//go:build templates

package interpret

import "pdp10/cpu/internal/ka10"

// Bytes, by a pointer with no indirection.

// advance moves the pointer in m on to the next byte.
func advance() {
	position := m.BytePosition() - m.ByteSize()
	if time = ka10.TimeByteAdvance; int(position) < 0 {
		position, m, time = (36-m.ByteSize())&0o77, m+1, ka10.TimeByteAdvance+ka10.TimeNextWord
	}
	m = m&(1<<30-1) | ka10.Word(position)<<30
}

// findByte sets e to the word that m points to. A pointer that has been advanced is first stored back.
func findByte(hazards uint8, advanced bool) {
	at := m.Right()
	if m.Index() != 0 {
		at, time = (at+ka10.Addr(mem[m.Index()]))&half, time+ka10.TimeIndex
	}
	if m.Indirect() || attr[at]&hazards != 0 || advanced && e == ka10.Addr(m.Index()) {
		goTo(call)
	}
	if advanced {
		mem[e] = m
	}
	e = at
	charge(time + ka10.TimeByte + ka10.TimeShiftStep*uint64(m.ByteSize()+m.BytePosition()))
}

func loadByte(advanced bool) {
	findByte(ka10.ReadHazards, advanced)
	charge(ka10.TimeByteLoad)
	load(mem[e] >> m.BytePosition() & (1<<m.ByteSize() - 1))
}

func depositByte(advanced bool) {
	findByte(ka10.WriteHazards, advanced)
	charge(ka10.TimeByteStore)
	mask := ka10.Word(1<<m.ByteSize()-1) << m.BytePosition() & ka10.WordMask
	store(mem[e]&^mask | mem[d.AC]<<m.BytePosition()&mask)
}

func (run) anyIBP() {
	operand()
	advance()
	charge(time - ka10.TimeByteAdvance + ka10.TimeIBP)
	store(m)
}
func (run) anyLDB()  { operand(); time = ka10.TimeByteSetUp; loadByte(false) }
func (run) anyDPB()  { operand(); time = ka10.TimeByteSetUp; depositByte(false) }
func (run) anyILDB() { operand(); advance(); loadByte(true) }
func (run) anyIDPB() { operand(); advance(); depositByte(true) }
