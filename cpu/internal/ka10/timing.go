package ka10

import "math/bits"

// The KA10 has no clock: an instruction takes the sum of the delay lines that
// it passes and the memory cycles that it waits for. These are the figures, in
// nanoseconds, for user mode, fast accumulators and one bank of 1 µs core.
// "DEC" marks a published figure; "derived" one worked out from the pulse
// chains of the drawings. docs/background/timing.md has the method and the error.
const (
	TimeRelocate    = 110  // DEC
	TimeReadAccess  = 550  // DEC
	TimeWriteAccess = 200  // DEC
	TimeCoreCycle   = 1000 // DEC

	TimeFetch    = 170 + TimeRelocate + TimeReadAccess + 170 + 90 // DEC
	TimeIndirect = TimeFetch                                      // DEC
	TimeIndex    = 280                                            // DEC
	TimeAddress  = 20                                             // DEC

	TimeImmediate      = 30                                        // DEC
	TimeFloatImmediate = 120                                       // DEC
	TimeRead           = 170 + TimeRelocate + TimeReadAccess + 160 // DEC
	TimeReadToModify   = 260 + TimeRelocate + TimeReadAccess + 160 // DEC
	TimeAC             = 140                                       // DEC
	TimeSecondAC       = 220                                       // DEC
	TimeReadThroughAC  = 250 + TimeRelocate + TimeReadAccess + 130 // DEC: POP, POPJ, JRA, BLT
	TimeSwapAC         = 140                                       // DEC: JRA, BLT
	TimeExecute        = 30 + 30                                   // DEC: around the opcode's own time

	TimeStore     = 170 + TimeRelocate + TimeWriteAccess + 130 // DEC
	TimeWriteBack = 260                                        // DEC

	// Core is still busy when a store is over, so the next fetch waits. The
	// wait is charged to the store. No other reference is followed so closely.
	TimeCoreBusy = TimeCoreCycle - TimeStore // derived

	// What is saved when the word is in an accumulator instead of core.
	SavedOnFetch  = 510                // derived
	SavedOnRead   = 510                // derived
	SavedOnWrite  = 140 + TimeCoreBusy // derived
	SavedOnModify = 310                // derived

	TimeSimple = 270 // DEC: moves, most Booleans, JRST, JSP
	TimeAdder  = 450 // DEC: whatever waits for a carry
	TimeLong   = 620 // DEC: whatever takes two more pulses
	TimeStack  = 800 // DEC: both; also DFN
	TimeUUO    = 270 // derived

	TimeShiftLeft  = 390 // DEC
	TimeShiftRight = 230 // DEC
	TimeShiftStep  = 150 // DEC: also of bytes, and of aligning a float
	TimeJFFO       = 800 // DEC
	TimeJFFOStep   = 190 // DEC: for each leading zero of the half-word

	// A multiplier costs an addition wherever one of its bits differs from the
	// next. DEC's averages (8360, 7510, 8210) have 18, 9 and 14 such places.
	TimeMultiplyStep = 130   // derived
	TimeMUL          = 6020  // derived
	TimeIMUL         = 6340  // derived
	TimeFMP          = 6390  // derived
	TimeDIV          = 13780 // DEC
	TimeNoDivide     = 1100  // derived: a division that is refused

	TimeFAD           = 2380  // derived: DEC's average, 4330, has 1950 of shifting
	TimeFSB           = 2560  // derived: 180 more, as DEC's average is
	TimeFDV           = 12000 // DEC
	TimeFDVL          = 13280 // DEC
	TimeFSC           = 1520  // DEC
	TimeNormalizeStep = 250   // DEC
	TimeRound         = 960   // derived: DEC's average, 480, rounds half of the time
	TimeLongResult    = 690   // DEC

	TimeIBP         = 380                                       // DEC
	TimeNextWord    = 260                                       // DEC
	TimeByteSetUp   = 610                                       // derived: LDB and DPB, first part
	TimeByteAdvance = 740                                       // derived: ILDB and IDPB, first part
	TimeByteLoad    = 450                                       // derived: second part
	TimeByteDeposit = 950                                       // derived: second part
	TimeByte        = 90 + TimeAddress + TimeRead + TimeExecute // finding the byte's word
	TimeByteStore   = TimeAC + TimeByteDeposit + TimeStore + TimeCoreBusy

	TimeBLTWord = TimeSwapAC + TimeReadThroughAC + 690 + TimeRelocate + TimeWriteAccess + 520 // derived
)

// TimeGrain divides every time.
const TimeGrain = 10

// A Cost is what is known of an opcode's time before it runs.
type Cost struct {
	Access Access
	Time   uint16 // with every word in core, and without what depends on data
	Saving uint16 // if the operand is an accumulator
}

var Costs = func() (table [512]Cost) {
	for op := range table {
		a := accessOf(op)
		time := TimeFetch + TimeAddress + operandTimes[a] + registerTime(op) + TimeExecute + executionTime(op)
		table[op] = Cost{a, uint16(time), uint16(operandSavings[a])}
	}
	return table
}()

var operandTimes = [...]int{
	NoAccess:        TimeImmediate,
	Reads:           TimeRead,
	Writes:          TimeImmediate + TimeStore + TimeCoreBusy,
	Modifies:        TimeReadToModify + TimeWriteBack,
	ReadsThenWrites: TimeRead + TimeStore + TimeCoreBusy,
}

var operandSavings = [...]int{
	Reads:           SavedOnRead,
	Writes:          SavedOnWrite,
	Modifies:        SavedOnModify,
	ReadsThenWrites: SavedOnRead + SavedOnWrite,
}

// registerTime is the time spent on accumulators, and on words that they point to.
func registerTime(op int) int {
	mode := op & 3
	switch {
	case op < OpUFA, op >= OpIO, op >= OpIBP && op <= OpDPB, op >= OpJRST && op <= Op257, op == OpJSR, op == OpJSP:
		return 0
	case op == OpPUSH, op == OpPUSHJ:
		return TimeAC + TimeStore + TimeCoreBusy
	case op == OpPOP, op == OpPOPJ:
		return TimeAC + TimeReadThroughAC
	case op == OpJRA:
		return TimeAC + TimeSwapAC + TimeReadThroughAC
	case op >= OpASHC && op <= OpLSHC, op == OpFDVL, op&^3 == OpDIV:
		return TimeAC + TimeSecondAC
	case op >= OpFAD && op < OpMOVE && op&7 == Rounded+Immediate:
		return TimeAC + TimeFloatImmediate - TimeImmediate
	case op >= OpMOVE && op < OpIMUL && mode != ToMemory,
		op >= OpHLL && op < OpTRN && mode != ToMemory && (mode == ToBoth || op&HalfFill != FillKeep),
		op >= OpSETZ && op < OpHLL && !booleanUsesAC(op),
		op&^7 == OpSKIP, op&^7 == OpAOS, op&^7 == OpSOS:
		return 0
	}
	return TimeAC
}

// executionTime is the opcode's own time, as far as data do not change it.
func executionTime(op int) int {
	switch {
	case op < OpUFA:
		return TimeUUO
	case op == OpDFN, op >= OpPUSHJ && op <= OpPOPJ:
		return TimeStack
	case op < OpMOVE, op >= OpIMUL && op <= OpLSHC, op == OpBLT:
		return 0 // charged by the instruction itself
	case op >= OpMOVN && op < OpIMUL, op == OpAOBJP, op == OpAOBJN, op >= OpADD && op < OpSETZ:
		return TimeAdder
	case op == OpJSR, op == OpJSA, op == OpJRA, op >= OpTRN && op < OpIO,
		op >= OpHLL && op < OpTRN && op&(HalfFill|HalfCrosses|ToMemory) == HalfCrosses:
		return TimeLong
	case op >= OpSETZ && op < OpHLL:
		switch TruthTable(op) {
		case 0o02, 0o10, 0o13, 0o16: // ANDCA, ANDCB, ORCA, ORCB
			return TimeLong
		}
	}
	return TimeSimple
}

// multiplierTime is the time of the additions that a multiplier causes.
// Its sign is the leftmost of width bits.
func multiplierTime(m Word, width uint) uint64 {
	return TimeMultiplyStep * uint64(bits.OnesCount64(uint64(m^m<<1)&(1<<width-1)))
}
