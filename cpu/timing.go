package cpu

import "math/bits"

// The KA10 has no clock: an instruction takes the sum of the delay lines that
// it passes and the memory cycles that it waits for. These are the figures, in
// nanoseconds, for user mode, fast accumulators and one bank of 1 µs core.
// "DEC" marks a published figure; "derived" one worked out from the pulse
// chains of the drawings. docs/timing.md has the method and the error.
const (
	timeRelocate    = 110  // DEC
	timeReadAccess  = 550  // DEC
	timeWriteAccess = 200  // DEC
	timeCoreCycle   = 1000 // DEC

	timeFetch    = 170 + timeRelocate + timeReadAccess + 170 + 90 // DEC
	timeIndirect = timeFetch                                      // DEC
	timeIndex    = 280                                            // DEC
	timeAddress  = 20                                             // DEC

	timeImmediate      = 30                                        // DEC
	timeFloatImmediate = 120                                       // DEC
	timeRead           = 170 + timeRelocate + timeReadAccess + 160 // DEC
	timeReadToModify   = 260 + timeRelocate + timeReadAccess + 160 // DEC
	timeAC             = 140                                       // DEC
	timeSecondAC       = 220                                       // DEC
	timeReadThroughAC  = 250 + timeRelocate + timeReadAccess + 130 // DEC: POP, POPJ, JRA, BLT
	timeSwapAC         = 140                                       // DEC: JRA, BLT
	timeExecute        = 30 + 30                                   // DEC: around the opcode's own time

	timeStore     = 170 + timeRelocate + timeWriteAccess + 130 // DEC
	timeWriteBack = 260                                        // DEC

	// Core is still busy when a store is over, so the next fetch waits. The
	// wait is charged to the store. No other reference is followed so closely.
	timeCoreBusy = timeCoreCycle - timeStore // derived

	// What is saved when the word is in an accumulator instead of core.
	savedOnFetch  = 510                // derived
	savedOnRead   = 510                // derived
	savedOnWrite  = 140 + timeCoreBusy // derived
	savedOnModify = 310                // derived

	timeSimple = 270 // DEC: moves, most Booleans, JRST, JSP
	timeAdder  = 450 // DEC: whatever waits for a carry
	timeLong   = 620 // DEC: whatever takes two more pulses
	timeStack  = 800 // DEC: both; also DFN
	timeUUO    = 270 // derived

	timeShiftLeft  = 390 // DEC
	timeShiftRight = 230 // DEC
	timeShiftStep  = 150 // DEC: also of bytes, and of aligning a float
	timeJFFO       = 800 // DEC
	timeJFFOStep   = 190 // DEC: for each leading zero of the half-word

	// A multiplier costs an addition wherever one of its bits differs from the
	// next. DEC's averages (8360, 7510, 8210) have 18, 9 and 14 such places.
	timeMultiplyStep = 130   // derived
	timeMUL          = 6020  // derived
	timeIMUL         = 6340  // derived
	timeFMP          = 6390  // derived
	timeDIV          = 13780 // DEC
	timeNoDivide     = 1100  // derived: a division that is refused

	timeFAD           = 2380  // derived: DEC's average, 4330, has 1950 of shifting
	timeFSB           = 2560  // derived: 180 more, as DEC's average is
	timeFDV           = 12000 // DEC
	timeFDVL          = 13280 // DEC
	timeFSC           = 1520  // DEC
	timeNormalizeStep = 250   // DEC
	timeRound         = 960   // derived: DEC's average, 480, rounds half of the time
	timeLongResult    = 690   // DEC

	timeIBP         = 380 // DEC
	timeNextWord    = 260 // DEC
	timeByteSetUp   = 610 // derived: LDB and DPB, first part
	timeByteAdvance = 740 // derived: ILDB and IDPB, first part
	timeByteLoad    = 450 // derived: second part
	timeByteDeposit = 950 // derived: second part

	timeBLTWord = timeSwapAC + timeReadThroughAC + 690 + timeRelocate + timeWriteAccess + 520 // derived
)

// A cost is what is known of an opcode's time before it runs.
type cost struct {
	access access
	time   uint16 // with every word in core, and without what depends on data
	saving uint16 // if the operand is an accumulator
}

var costs = func() (table [512]cost) {
	for op := range table {
		a := accessOf(op)
		time := timeFetch + timeAddress + operandTimes[a] + registerTime(op) + timeExecute + executionTime(op)
		table[op] = cost{a, uint16(time), uint16(operandSavings[a])}
	}
	return table
}()

var operandTimes = [...]int{
	noAccess:        timeImmediate,
	reads:           timeRead,
	writes:          timeImmediate + timeStore + timeCoreBusy,
	modifies:        timeReadToModify + timeWriteBack,
	readsThenWrites: timeRead + timeStore + timeCoreBusy,
}

var operandSavings = [...]int{
	reads:           savedOnRead,
	writes:          savedOnWrite,
	modifies:        savedOnModify,
	readsThenWrites: savedOnRead + savedOnWrite,
}

// registerTime is the time spent on accumulators, and on words that they point to.
func registerTime(op int) int {
	mode := op & 3
	switch {
	case op < opUFA, op >= opIO, op >= opIBP && op <= opDPB, op >= opJRST && op <= op257, op == opJSR, op == opJSP:
		return 0
	case op == opPUSH, op == opPUSHJ:
		return timeAC + timeStore + timeCoreBusy
	case op == opPOP, op == opPOPJ:
		return timeAC + timeReadThroughAC
	case op == opJRA:
		return timeAC + timeSwapAC + timeReadThroughAC
	case op >= opASHC && op <= opLSHC, op == opFDVL, op&^3 == opDIV:
		return timeAC + timeSecondAC
	case op >= opFAD && op < opMOVE && op&7 == rounded+immediate:
		return timeAC + timeFloatImmediate - timeImmediate
	case op >= opMOVE && op < opIMUL && mode != toMemory,
		op >= opHLL && op < opTRN && mode != toMemory && (mode == toBoth || op&halfFill != fillKeep),
		op >= opSETZ && op < opHLL && !booleanUsesAC(op),
		op&^7 == opSKIP, op&^7 == opAOS, op&^7 == opSOS:
		return 0
	}
	return timeAC
}

// executionTime is the opcode's own time, as far as data do not change it.
func executionTime(op int) int {
	switch {
	case op < opUFA:
		return timeUUO
	case op == opDFN, op >= opPUSHJ && op <= opPOPJ:
		return timeStack
	case op < opMOVE, op >= opIMUL && op <= opLSHC, op == opBLT:
		return 0 // charged by the instruction itself
	case op >= opMOVN && op < opIMUL, op == opAOBJP, op == opAOBJN, op >= opADD && op < opSETZ:
		return timeAdder
	case op == opJSR, op == opJSA, op == opJRA, op >= opTRN && op < opIO,
		op >= opHLL && op < opTRN && op&(halfFill|halfCrosses|toMemory) == halfCrosses:
		return timeLong
	case op >= opSETZ && op < opHLL:
		switch truthTable(op) {
		case 0o02, 0o10, 0o13, 0o16: // ANDCA, ANDCB, ORCA, ORCB
			return timeLong
		}
	}
	return timeSimple
}

// multiplierTime is the time of the additions that a multiplier causes.
// Its sign is the leftmost of width bits.
func multiplierTime(m Word, width uint) uint64 {
	return timeMultiplyStep * uint64(bits.OnesCount64(uint64(m^m<<1)&(1<<width-1)))
}
