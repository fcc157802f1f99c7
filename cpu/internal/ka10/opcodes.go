package ka10

// The opcodes that the engines name. Most instructions come in families whose
// low bits choose a mode or a condition; such a family is named by its first.
const (
	OpUndecoded = 0o000 // in the cache only: nothing is known of this word
	OpComputed  = 0o001 // in the cache only: the address needs resolve
	OpUserUUO   = 0o002 // in the cache only: any of 001 to 037
	OpMonitor   = 0o040 // in the cache only: 000, or any of 040 to 077

	OpUFA  = 0o130
	OpDFN  = 0o131
	OpFSC  = 0o132
	OpIBP  = 0o133
	OpILDB = 0o134
	OpLDB  = 0o135
	OpIDPB = 0o136
	OpDPB  = 0o137
	OpFAD  = 0o140
	OpFSB  = 0o150
	OpFMP  = 0o160
	OpFDV  = 0o170
	OpFDVL = 0o171

	OpMOVE = 0o200
	OpMOVS = 0o204
	OpMOVN = 0o210
	OpMOVM = 0o214
	OpIMUL = 0o220
	OpMUL  = 0o224
	OpIDIV = 0o230
	OpDIV  = 0o234

	OpASH  = 0o240
	OpROT  = 0o241
	OpLSH  = 0o242
	OpJFFO = 0o243
	OpASHC = 0o244
	OpROTC = 0o245
	OpLSHC = 0o246
	Op247  = 0o247 // not assigned: it does nothing

	OpEXCH  = 0o250
	OpBLT   = 0o251
	OpAOBJP = 0o252
	OpAOBJN = 0o253
	OpJRST  = 0o254
	OpJFCL  = 0o255
	OpXCT   = 0o256
	Op257   = 0o257 // not assigned: it does nothing
	OpPUSHJ = 0o260
	OpPUSH  = 0o261
	OpPOP   = 0o262
	OpPOPJ  = 0o263
	OpJSR   = 0o264
	OpJSP   = 0o265
	OpJSA   = 0o266
	OpJRA   = 0o267
	OpADD   = 0o270
	OpSUB   = 0o274

	OpCAI  = 0o300
	OpCAM  = 0o310
	OpJUMP = 0o320
	OpSKIP = 0o330
	OpAOJ  = 0o340
	OpAOS  = 0o350
	OpSOJ  = 0o360
	OpSOS  = 0o370

	OpSETZ = 0o400 // the first of the sixteen Boolean functions
	OpAND  = 0o404
	OpIOR  = 0o434
	OpSETO = 0o474

	OpHLL  = 0o500 // the first of the half-word moves
	OpHRL  = 0o504
	OpHLLZ = 0o510
	OpHRLZ = 0o514
	OpHRR  = 0o540
	OpHRRZ = 0o550
	OpHLRZ = 0o554
	OpHLRO = 0o564
	OpHLRE = 0o574

	OpTRN = 0o600 // the first of the tests
	OpTLN = 0o601
	OpIO  = 0o700
)

// The modes: where the operand comes from and where the result goes.
const (
	Basic     = iota // memory to accumulator
	Immediate        // the address itself to accumulator
	ToMemory
	ToBoth // for moves, "self": memory to memory, and to the accumulator unless it is 0

	Long    = 1 // of floating point without rounding
	Rounded = 4
)

// The conditions of skips and jumps.
const (
	Never = iota
	IfL
	IfE
	IfLE
	Always
	IfGE
	IfN
	IfG
)

// The fields of the opcode of a half-word move.
const (
	HalfCrosses = 0o04 // the source is the other half
	HalfFill    = 0o30 // what becomes of the rest of the destination
	HalfToRight = 0o40

	FillKeep  = 0o00
	FillZeros = 0o10
	FillOnes  = 0o20
)

// The fields of the opcode of a test.
const (
	TestSwaps     = 0o01
	TestCondition = 0o06 // never, ifE, always or ifN
	TestMemory    = 0o10
	TestChange    = 0o60

	TestZeros       = 0o20
	TestComplements = 0o40
	TestOnes        = 0o60
)

// The accumulator field of JRST.
const (
	JrstFlags   = 0o02
	JrstHalt    = 0o04
	JrstDismiss = 0o10
)

// A user UUO is stored at uuoWord, and the instruction at uuoHandler is run.
const (
	UUOWord    = 0o40
	UUOHandler = 0o41
)

// An Access is what an instruction does to the word at its effective address.
type Access uint8

const (
	NoAccess Access = iota
	Reads
	Writes
	Modifies        // reads and writes back in one memory cycle
	ReadsThenWrites // in two cycles
)

// Hazards returns the attributes that matter to this kind of reference.
func (a Access) Hazards() uint8 {
	switch a {
	case NoAccess:
		return 0
	case Reads:
		return ReadHazards
	}
	return WriteHazards
}

// accessOf returns how opcode op refers to its operand.
func accessOf(op int) Access {
	mode := op & 3
	switch {
	case op < OpUFA || op >= OpIO:
		return NoAccess
	case op < OpFAD:
		return [...]Access{Reads, Modifies, NoAccess, Modifies, Modifies, Reads, Modifies, Reads}[op-OpUFA]
	case op < OpMOVE && op&7 == Long:
		return Reads
	case op < OpMOVE, op >= OpIMUL && op < OpASH:
		return [...]Access{Reads, NoAccess, ReadsThenWrites, ReadsThenWrites}[mode]
	case op < OpIMUL, op >= OpHLL && op < OpTRN && op&HalfFill != FillKeep:
		return [...]Access{Reads, NoAccess, Writes, Modifies}[mode]
	case op < OpADD:
		return map[int]Access{OpEXCH: Modifies, OpPUSH: Reads, OpPOP: Writes, OpJSR: Writes, OpJSA: Writes}[op]
	case op >= OpCAI && op < OpSETZ:
		return [...]Access{NoAccess, Reads, NoAccess, Reads, NoAccess, Modifies, NoAccess, Modifies}[op>>3&7]
	case op >= OpTRN:
		return [...]Access{NoAccess, Reads}[op&TestMemory/TestMemory]
	case op >= OpSETZ && op < OpHLL && !booleanUsesOperand(op):
		return [...]Access{NoAccess, NoAccess, Writes, Writes}[mode]
	}
	return [...]Access{Reads, NoAccess, Modifies, Modifies}[mode]
}

// The four middle bits of a Boolean opcode are its truth table: from the left,
// the results for (AC, operand) = (0,0), (1,0), (0,1) and (1,1).
func TruthTable(op int) int { return op >> 2 & 0o17 }

func booleanUsesOperand(op int) bool { t := TruthTable(op); return t>>2 != t&3 }

func booleanUsesAC(op int) bool { t := TruthTable(op); return t>>1&5 != t&5 }

// later names the instructions that the KI10 and the KL10 put among the
// opcodes that are illegal on a KA10.
var later = map[int]string{
	0o104: "JSYS", 0o105: "ADJSP",
	0o110: "DFAD", 0o111: "DFSB", 0o112: "DFMP", 0o113: "DFDV",
	0o114: "DADD", 0o115: "DSUB", 0o116: "DMUL", 0o117: "DDIV",
	0o120: "DMOVE", 0o121: "DMOVN", 0o122: "FIX", 0o123: "EXTEND",
	0o124: "DMOVEM", 0o125: "DMOVNM", 0o126: "FIXR", 0o127: "FLTR",
}

// LaterName returns the name that an opcode has on later processors, if it is
// illegal on a KA10, and else "".
func LaterName(op int) string { return later[op] }
