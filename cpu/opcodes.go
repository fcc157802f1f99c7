package cpu

// The opcodes that the engines name. Most instructions come in families whose
// low bits choose a mode or a condition; such a family is named by its first.
const (
	opUndecoded = 0o000 // in the cache only: nothing is known of this word
	opComputed  = 0o001 // in the cache only: the address needs resolve
	opUserUUO   = 0o002 // in the cache only: any of 001 to 037
	opMonitor   = 0o040 // in the cache only: 000, or any of 040 to 077

	opUFA  = 0o130
	opDFN  = 0o131
	opFSC  = 0o132
	opIBP  = 0o133
	opILDB = 0o134
	opLDB  = 0o135
	opIDPB = 0o136
	opDPB  = 0o137
	opFAD  = 0o140
	opFSB  = 0o150
	opFMP  = 0o160
	opFDV  = 0o170
	opFDVL = 0o171

	opMOVE = 0o200
	opMOVS = 0o204
	opMOVN = 0o210
	opMOVM = 0o214
	opIMUL = 0o220
	opMUL  = 0o224
	opIDIV = 0o230
	opDIV  = 0o234

	opASH  = 0o240
	opROT  = 0o241
	opLSH  = 0o242
	opJFFO = 0o243
	opASHC = 0o244
	opROTC = 0o245
	opLSHC = 0o246
	op247  = 0o247 // not assigned: it does nothing

	opEXCH  = 0o250
	opBLT   = 0o251
	opAOBJP = 0o252
	opAOBJN = 0o253
	opJRST  = 0o254
	opJFCL  = 0o255
	opXCT   = 0o256
	op257   = 0o257 // not assigned: it does nothing
	opPUSHJ = 0o260
	opPUSH  = 0o261
	opPOP   = 0o262
	opPOPJ  = 0o263
	opJSR   = 0o264
	opJSP   = 0o265
	opJSA   = 0o266
	opJRA   = 0o267
	opADD   = 0o270
	opSUB   = 0o274

	opCAI  = 0o300
	opCAM  = 0o310
	opJUMP = 0o320
	opSKIP = 0o330
	opAOJ  = 0o340
	opAOS  = 0o350
	opSOJ  = 0o360
	opSOS  = 0o370

	opSETZ = 0o400 // the first of the sixteen Boolean functions
	opAND  = 0o404
	opIOR  = 0o434

	opHLL  = 0o500 // the first of the half-word moves
	opHRL  = 0o504
	opHLLZ = 0o510
	opHRLZ = 0o514
	opHRR  = 0o540
	opHRRZ = 0o550
	opHLRZ = 0o554
	opHLRO = 0o564
	opHLRE = 0o574

	opTRN = 0o600 // the first of the tests
	opTLN = 0o601
	opIO  = 0o700
)

// The modes: where the operand comes from and where the result goes.
const (
	basic     = iota // memory to accumulator
	immediate        // the address itself to accumulator
	toMemory
	toBoth // for moves, "self": memory to memory, and to the accumulator unless it is 0

	long    = 1 // of floating point without rounding
	rounded = 4
)

// The conditions of skips and jumps.
const (
	never = iota
	ifL
	ifE
	ifLE
	always
	ifGE
	ifN
	ifG
)

// The fields of the opcode of a half-word move.
const (
	halfCrosses = 0o04 // the source is the other half
	halfFill    = 0o30 // what becomes of the rest of the destination
	halfToRight = 0o40

	fillKeep  = 0o00
	fillZeros = 0o10
	fillOnes  = 0o20
)

// The fields of the opcode of a test.
const (
	testSwaps     = 0o01
	testCondition = 0o06 // never, ifE, always or ifN
	testMemory    = 0o10
	testChange    = 0o60

	testZeros       = 0o20
	testComplements = 0o40
	testOnes        = 0o60
)

// The accumulator field of JRST.
const (
	jrstFlags   = 0o02
	jrstHalt    = 0o04
	jrstDismiss = 0o10
)

// A user UUO is stored at uuoWord, and the instruction at uuoHandler is run.
const (
	uuoWord    = 0o40
	uuoHandler = 0o41
)

// An access is what an instruction does to the word at its effective address.
type access uint8

const (
	noAccess access = iota
	reads
	writes
	modifies        // reads and writes back in one memory cycle
	readsThenWrites // in two cycles
)

// hazards returns the attributes that matter to this kind of reference.
func (a access) hazards() uint8 {
	switch a {
	case noAccess:
		return 0
	case reads:
		return readHazards
	}
	return writeHazards
}

// accessOf returns how opcode op refers to its operand.
func accessOf(op int) access {
	mode := op & 3
	switch {
	case op < opUFA || op >= opIO:
		return noAccess
	case op < opFAD:
		return [...]access{reads, modifies, noAccess, modifies, modifies, reads, modifies, reads}[op-opUFA]
	case op < opMOVE && op&7 == long:
		return reads
	case op < opMOVE, op >= opIMUL && op < opASH:
		return [...]access{reads, noAccess, readsThenWrites, readsThenWrites}[mode]
	case op < opIMUL, op >= opHLL && op < opTRN && op&halfFill != fillKeep:
		return [...]access{reads, noAccess, writes, modifies}[mode]
	case op < opADD:
		return map[int]access{opEXCH: modifies, opPUSH: reads, opPOP: writes, opJSR: writes, opJSA: writes}[op]
	case op >= opCAI && op < opSETZ:
		return [...]access{noAccess, reads, noAccess, reads, noAccess, modifies, noAccess, modifies}[op>>3&7]
	case op >= opTRN:
		return [...]access{noAccess, reads}[op&testMemory/testMemory]
	case op >= opSETZ && op < opHLL && !booleanUsesOperand(op):
		return [...]access{noAccess, noAccess, writes, writes}[mode]
	}
	return [...]access{reads, noAccess, modifies, modifies}[mode]
}

// The four middle bits of a Boolean opcode are its truth table: from the left,
// the results for (AC, operand) = (0,0), (1,0), (0,1) and (1,1).
func truthTable(op int) int { return op >> 2 & 0o17 }

func booleanUsesOperand(op int) bool { t := truthTable(op); return t>>2 != t&3 }

func booleanUsesAC(op int) bool { t := truthTable(op); return t>>1&5 != t&5 }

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
