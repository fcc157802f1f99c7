package interpret

import "pdp10/cpu/internal/ka10"

// A form is a kind of instruction that the interpreter's loop runs by itself.
type form = uint8

const (
	unknown form = iota // it has not been looked at
	unusual             // it goes to Step

	// These go through one word of core.
	indirectMOVE
	indirectMOVEM
	indirectJRST

	// These have no index register, and their address needs no check.
	plainMOVE
	plainMOVEM
	plainMOVEI
	plainHRRZ
	plainHLRZ
	plainPUSH
	plainPOP
	plainCAIE
	plainCAIN
	plainCAIG
	plainCAILE
	plainJUMPE
	plainJUMPN
	plainJUMPGE
	plainTRNE
	plainTRNN
	plainTLNE
	plainJRST
	plainPUSHJ

	// These have an index register.
	indexedMOVE
	indexedHRRZ
	indexedHLRZ

	// These may have any address but an indirect one.
	anyMOVE
	anyMOVEM
	anyMOVEI
	anyMOVS
	anyMOVSI
	anyMOVSS
	anyEXCH
	anyHRRZ
	anyHLRZ
	anyHRRZM
	anyHLRZM
	anyHRRM
	anyHRLM
	anyHRL
	anyHLL
	anyHLLZ
	anyHLRE
	anyHLRO
	anyHalfWord
	anyHalfWordImmediate
	anyBoolean
	anyBooleanImmediate
	anyTest
	anyADD
	anyADDI
	anySUB
	anySUBI
	anyCAI
	anyCAM
	anyJUMP
	anySKIP
	anyAOJ
	anySOJ
	anyAOS
	anyAOBJN
	anyLSH
	anyLDB
	anyDPB
	anyJRST
	anyJSP
	anyJSR
	anyPUSH
	anyPOP
	anyPOPJ
)

// forms has each opcode's form: when it is plain, when it is indexed, and otherwise.
var forms = func() (table [512][3]form) {
	for op := range table {
		table[op] = [3]form{unusual, unusual, unusual}
	}
	family := func(first, end, stride int, f form) {
		for op := first; op < end; op += stride {
			table[op] = [3]form{f, f, f}
		}
	}
	family(ka10.OpSETZ, ka10.OpHLL, 4, anyBoolean)
	family(ka10.OpSETZ+ka10.Immediate, ka10.OpHLL, 4, anyBooleanImmediate)
	family(ka10.OpHLL, ka10.OpTRN, 4, anyHalfWord)
	family(ka10.OpHLL+ka10.Immediate, ka10.OpTRN, 4, anyHalfWordImmediate)
	family(ka10.OpTRN, ka10.OpIO, 1, anyTest)
	for first, f := range map[int]form{
		ka10.OpCAI: anyCAI, ka10.OpCAM: anyCAM, ka10.OpJUMP: anyJUMP, ka10.OpSKIP: anySKIP, ka10.OpAOJ: anyAOJ, ka10.OpSOJ: anySOJ, ka10.OpAOS: anyAOS, ka10.OpSOS: anyAOS,
	} {
		family(first, first+8, 1, f)
	}
	for op, f := range map[int]form{
		ka10.OpMOVE: anyMOVE, ka10.OpMOVE + ka10.ToMemory: anyMOVEM, ka10.OpMOVE + ka10.Immediate: anyMOVEI, ka10.OpHRRZ + ka10.Immediate: anyMOVEI,
		ka10.OpMOVS: anyMOVS, ka10.OpMOVS + ka10.Immediate: anyMOVSI, ka10.OpHRLZ + ka10.Immediate: anyMOVSI, ka10.OpMOVS + ka10.ToBoth: anyMOVSS, ka10.OpEXCH: anyEXCH,
		ka10.OpHRRZ: anyHRRZ, ka10.OpHLRZ: anyHLRZ, ka10.OpHRRZ + ka10.ToMemory: anyHRRZM, ka10.OpHLRZ + ka10.ToMemory: anyHLRZM,
		ka10.OpHRR + ka10.ToMemory: anyHRRM, ka10.OpHRL + ka10.ToMemory: anyHRLM, ka10.OpHRL: anyHRL, ka10.OpHLL: anyHLL, ka10.OpHLLZ: anyHLLZ, ka10.OpHLRE: anyHLRE, ka10.OpHLRO: anyHLRO,
		ka10.OpADD: anyADD, ka10.OpADD + ka10.Immediate: anyADDI, ka10.OpSUB: anySUB, ka10.OpSUB + ka10.Immediate: anySUBI,
		ka10.OpLSH: anyLSH, ka10.OpILDB: anyLDB, ka10.OpLDB: anyLDB, ka10.OpIDPB: anyDPB, ka10.OpDPB: anyDPB,
		ka10.OpAOBJN: anyAOBJN, ka10.OpJRST: anyJRST, ka10.OpJSP: anyJSP, ka10.OpJSR: anyJSR, ka10.OpPUSH: anyPUSH, ka10.OpPOP: anyPOP, ka10.OpPOPJ: anyPOPJ,
	} {
		family(op, op+1, 1, f)
	}
	for op, f := range map[int]form{
		ka10.OpMOVE: plainMOVE, ka10.OpMOVE + ka10.ToMemory: plainMOVEM, ka10.OpMOVE + ka10.Immediate: plainMOVEI, ka10.OpHRRZ: plainHRRZ, ka10.OpHLRZ: plainHLRZ,
		ka10.OpPUSH: plainPUSH, ka10.OpPOP: plainPOP, ka10.OpJRST: plainJRST, ka10.OpPUSHJ: plainPUSHJ,
		ka10.OpCAI + ka10.IfE: plainCAIE, ka10.OpCAI + ka10.IfN: plainCAIN, ka10.OpCAI + ka10.IfG: plainCAIG, ka10.OpCAI + ka10.IfLE: plainCAILE,
		ka10.OpJUMP + ka10.IfE: plainJUMPE, ka10.OpJUMP + ka10.IfN: plainJUMPN, ka10.OpJUMP + ka10.IfGE: plainJUMPGE,
		ka10.OpTRN + ka10.IfE: plainTRNE, ka10.OpTRN + ka10.IfN: plainTRNN, ka10.OpTLN + ka10.IfE: plainTLNE,
	} {
		table[op][0] = f
	}
	table[ka10.OpMOVE][1], table[ka10.OpHRRZ][1], table[ka10.OpHLRZ][1] = indexedMOVE, indexedHRRZ, indexedHLRZ
	return table
}()

// formOf returns the form of a word that is decoded as d.
func formOf(d *ka10.Decoded, w ka10.Word) form {
	switch {
	case d.Op == ka10.OpComputed:
		return indirectFormOf(d, w)
	case d.Index != 0:
		return forms[d.Op][1]
	case d.Hazards != 0:
		return forms[d.Op][2]
	}
	return forms[d.Op][0]
}

func indirectFormOf(d *ka10.Decoded, w ka10.Word) form {
	switch op := w.Opcode(); {
	case !w.Indirect() || d.Index != 0 || d.Y < ka10.Accumulators:
	case op == ka10.OpMOVE:
		return indirectMOVE
	case op == ka10.OpMOVE+ka10.ToMemory:
		return indirectMOVEM
	case op == ka10.OpJRST && d.AC == 0:
		return indirectJRST
	}
	return unusual
}
