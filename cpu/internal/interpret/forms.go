package interpret

import "pdp10/cpu/internal/ka10"

// A form is a kind of instruction that has a template. A plain one has no index register, and its
// address needs no check. A left or a right one shifts by a fixed count of less than 36. One that
// starts with "any" may have any address but an indirect one.
type form = uint8

// forms has each opcode's form: when it is plain, when it is indirect, and otherwise.
var forms = func() (table [512]struct{ plain, indirect, any form }) {
	family := func(first, end, stride int, f form) {
		for op := first; op < end; op += stride {
			table[op].plain, table[op].indirect, table[op].any = f, indirectAny, f
		}
	}
	family(0, len(table), 1, unusual)
	family(1, ka10.OpMonitor, 1, anyUUO)
	family(ka10.OpUFA, ka10.OpIO, 1, anyOther)

	for mode, f := range []form{anyBoolean, anyBooleanImmediate, anyBooleanToMemory, anyBooleanToBoth} {
		family(ka10.OpSETZ+mode, ka10.OpHLL, 4, f)
	}
	for mode, f := range []form{anyHalfWord, anyHalfWordImmediate, anyHalfWordToMemory, anyHalfWordToSelf} {
		family(ka10.OpHLL+mode, ka10.OpTRN, 4, f)
	}
	for _, mode := range []int{ka10.Basic, ka10.Rounded, ka10.Rounded + ka10.Immediate} {
		family(ka10.OpFAD+mode, ka10.OpFSB, 8, anyFAD)
		family(ka10.OpFSB+mode, ka10.OpFMP, 8, anyFSB)
		family(ka10.OpFMP+mode, ka10.OpFDV, 8, anyFMP)
		family(ka10.OpFDV+mode, ka10.OpMOVE, 8, anyFDV)
	}
	for op := ka10.OpTRN; op < ka10.OpIO; op++ {
		family(op, op+1, 1, map[int]form{0: anyTestRight, ka10.TestSwaps: anyTestLeft, ka10.TestMemory: anyTestDirect,
			ka10.TestMemory + ka10.TestSwaps: anyTestSwap}[op&(ka10.TestMemory+ka10.TestSwaps)])
	}
	for first, f := range map[int]form{
		ka10.OpCAI: anyCAI, ka10.OpCAM: anyCAM, ka10.OpJUMP: anyJUMP, ka10.OpSKIP: anySKIP,
		ka10.OpAOJ: anyAOJ, ka10.OpSOJ: anySOJ, ka10.OpAOS: anyAOSSkip, ka10.OpSOS: anySOSSkip,
	} {
		family(first, first+8, 1, f)
	}
	const i, m, b = ka10.Immediate, ka10.ToMemory, ka10.ToBoth
	for op, f := range map[int]form{
		ka10.OpMOVE: anyMOVE, ka10.OpMOVE + m: anyMOVEM, ka10.OpMOVE + i: anyMOVEI, ka10.OpHRRZ + i: anyMOVEI,
		ka10.OpMOVS: anyMOVS, ka10.OpMOVS + i: anyMOVSI, ka10.OpHRLZ + i: anyMOVSI, ka10.OpMOVS + b: anyMOVSS, ka10.OpEXCH: anyEXCH,
		ka10.OpMOVN: anyMOVN, ka10.OpMOVN + i: anyMOVNI, ka10.OpMOVM: anyMOVM,

		ka10.OpHRRZ: anyHRRZ, ka10.OpHLRZ: anyHLRZ, ka10.OpHRRZ + m: anyHRRZM, ka10.OpHRR + m: anyHRRM, ka10.OpHRL + m: anyHRLM,
		ka10.OpHRL: anyHRL, ka10.OpHRL + i: anyHRLI, ka10.OpHLL: anyHLL, ka10.OpHLLZ: anyHLLZ,

		ka10.OpSETZ: anySETZ, ka10.OpSETZ + i: anySETZ, ka10.OpSETZ + m: anySETZM, ka10.OpSETZ + b: anySETZB,
		ka10.OpSETO: anySETO, ka10.OpSETO + i: anySETO, ka10.OpSETO + m: anySETOM, ka10.OpAND + i: anyANDI, ka10.OpIOR: anyIOR,
		ka10.OpIBP: anyIBP, ka10.OpILDB: anyILDB, ka10.OpLDB: anyLDB, ka10.OpIDPB: anyIDPB, ka10.OpDPB: anyDPB,

		ka10.OpADD: anyADD, ka10.OpADD + i: anyADDI, ka10.OpADD + m: anyADDM, ka10.OpADD + b: anyADDB, ka10.OpSUB: anySUB, ka10.OpSUB + i: anySUBI,
		ka10.OpIMUL: anyIMUL, ka10.OpIMUL + i: anyIMULI, ka10.OpIDIV: anyIDIV, ka10.OpIDIV + i: anyIDIVI, ka10.OpFSC: anyFSC,

		ka10.OpCAM + ka10.IfE: anyCAME, ka10.OpCAM + ka10.IfN: anyCAMN, ka10.OpCAM + ka10.IfL: anyCAML, ka10.OpCAM + ka10.IfG: anyCAMG,
		ka10.OpSKIP + ka10.IfE: anySKIPE, ka10.OpSKIP + ka10.IfN: anySKIPN, ka10.OpSKIP + ka10.IfL: anySKIPL, ka10.OpSKIP + ka10.IfGE: anySKIPGE,
		ka10.OpAOS: anyAOS, ka10.OpSOS: anySOS,

		ka10.OpAOBJN: anyAOBJ, ka10.OpAOBJP: anyAOBJ, ka10.OpJRST: anyJRST, ka10.OpJSP: anyJSP, ka10.OpJSR: anyJSR, ka10.OpXCT: anyXCT,
		ka10.OpPUSH: anyPUSH, ka10.OpPUSHJ: anyPUSHJ, ka10.OpPOP: anyPOP, ka10.OpPOPJ: anyPOPJ,
	} {
		family(op, op+1, 1, f)
	}
	for condition := range 8 {
		table[ka10.OpAOJ+condition].plain, table[ka10.OpSOJ+condition].plain = plainAOJ, plainSOJ
	}
	for op, f := range map[int]form{
		ka10.OpADD + i: plainADDI, ka10.OpSUB + i: plainSUBI, ka10.OpAOBJN: plainAOBJN,
		ka10.OpAOJ + ka10.Always: plainAOJA, ka10.OpSOJ + ka10.Always: plainSOJA, ka10.OpSOJ + ka10.IfG: plainSOJG,
		ka10.OpMOVE: plainMOVE, ka10.OpMOVE + m: plainMOVEM, ka10.OpMOVE + i: plainMOVEI, ka10.OpHRRZ + i: plainMOVEI,
		ka10.OpHRRZ: plainHRRZ, ka10.OpHLRZ: plainHLRZ,
		ka10.OpPUSH: plainPUSH, ka10.OpPUSHJ: plainPUSHJ, ka10.OpPOP: plainPOP, ka10.OpJRST: plainJRST, ka10.OpJFCL: plainJFCL,
		ka10.OpCAI + ka10.IfE: plainCAIE, ka10.OpCAI + ka10.IfN: plainCAIN, ka10.OpCAI + ka10.IfG: plainCAIG,
		ka10.OpCAI + ka10.IfLE: plainCAILE, ka10.OpCAI + ka10.IfL: plainCAIL, ka10.OpCAI + ka10.IfGE: plainCAIGE,
		ka10.OpJUMP + ka10.IfE: plainJUMPE, ka10.OpJUMP + ka10.IfN: plainJUMPN, ka10.OpJUMP + ka10.IfGE: plainJUMPGE, ka10.OpJUMP + ka10.IfL: plainJUMPL,
		ka10.OpTRN + ka10.IfE: plainTRNE, ka10.OpTRN + ka10.IfN: plainTRNN, ka10.OpTLN + ka10.IfE: plainTLNE, ka10.OpTLN + ka10.IfN: plainTLNN,
	} {
		table[op].plain = f
	}
	for op, f := range map[int]form{
		ka10.OpMOVE: indirectMOVE, ka10.OpMOVE + m: indirectMOVEM, ka10.OpHRRZ: indirectHRRZ, ka10.OpHLRZ: indirectHLRZ,
		ka10.OpJRST: indirectJRST, ka10.OpAOJ + ka10.Always: indirectAOJA,
	} {
		table[op].indirect = f
	}
	return table
}()

// shifts has the left and the right form of each shift that has them.
var shifts = map[uint16][2]form{
	ka10.OpLSH: {leftLSH, rightLSH}, ka10.OpLSHC: {leftLSHC, rightLSHC}, ka10.OpROT: {leftROT, rightROT}, ka10.OpASH: {leftASH, rightASH},
}

// isShift reports whether the form of an opcode may depend on how far it shifts.
func isShift(op uint16) bool { return op >= ka10.OpASH && op <= ka10.OpLSHC }

func formOf(d *ka10.Decoded) form {
	row, by := &forms[d.Opcode], ka10.ShiftCount(d.Y)
	switch {
	case d.Opcode == ka10.OpJRST && d.AC != 0:
		return unusual
	case d.Op == ka10.OpComputed:
		return row.indirect
	case d.Index != ka10.NoIndex, d.Hazards != 0:
		return row.any
	case !isShift(d.Op), by <= -36, by >= 36, shifts[d.Op][0] == unknown:
		return row.plain
	case by >= 0:
		return shifts[d.Op][0]
	}
	return shifts[d.Op][1]
}
