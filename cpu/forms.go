package cpu

// A form is a kind of instruction that the interpreter's loop runs by itself.
type form uint8

const (
	unusual form = iota // it goes to step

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
	family := func(first, end, stride int, f form) {
		for op := first; op < end; op += stride {
			table[op] = [3]form{f, f, f}
		}
	}
	family(opSETZ, opHLL, 4, anyBoolean)
	family(opSETZ+immediate, opHLL, 4, anyBooleanImmediate)
	family(opHLL, opTRN, 4, anyHalfWord)
	family(opHLL+immediate, opTRN, 4, anyHalfWordImmediate)
	family(opTRN, opIO, 1, anyTest)
	for first, f := range map[int]form{
		opCAI: anyCAI, opCAM: anyCAM, opJUMP: anyJUMP, opSKIP: anySKIP, opAOJ: anyAOJ, opSOJ: anySOJ, opAOS: anyAOS, opSOS: anyAOS,
	} {
		family(first, first+8, 1, f)
	}
	for op, f := range map[int]form{
		opMOVE: anyMOVE, opMOVE + toMemory: anyMOVEM, opMOVE + immediate: anyMOVEI, opHRRZ + immediate: anyMOVEI,
		opMOVS: anyMOVS, opMOVS + immediate: anyMOVSI, opHRLZ + immediate: anyMOVSI, opMOVS + toBoth: anyMOVSS, opEXCH: anyEXCH,
		opHRRZ: anyHRRZ, opHLRZ: anyHLRZ, opHRRZ + toMemory: anyHRRZM, opHLRZ + toMemory: anyHLRZM,
		opHRR + toMemory: anyHRRM, opHRL + toMemory: anyHRLM, opHRL: anyHRL, opHLL: anyHLL, opHLLZ: anyHLLZ, opHLRE: anyHLRE, opHLRO: anyHLRO,
		opADD: anyADD, opADD + immediate: anyADDI, opSUB: anySUB, opSUB + immediate: anySUBI,
		opLSH: anyLSH, opILDB: anyLDB, opLDB: anyLDB, opIDPB: anyDPB, opDPB: anyDPB,
		opAOBJN: anyAOBJN, opJRST: anyJRST, opJSP: anyJSP, opJSR: anyJSR, opPUSH: anyPUSH, opPOP: anyPOP, opPOPJ: anyPOPJ,
	} {
		family(op, op+1, 1, f)
	}
	for op, f := range map[int]form{
		opMOVE: plainMOVE, opMOVE + toMemory: plainMOVEM, opMOVE + immediate: plainMOVEI, opHRRZ: plainHRRZ, opHLRZ: plainHLRZ,
		opPUSH: plainPUSH, opPOP: plainPOP, opJRST: plainJRST, opPUSHJ: plainPUSHJ,
		opCAI + ifE: plainCAIE, opCAI + ifN: plainCAIN, opCAI + ifG: plainCAIG, opCAI + ifLE: plainCAILE,
		opJUMP + ifE: plainJUMPE, opJUMP + ifN: plainJUMPN, opJUMP + ifGE: plainJUMPGE,
		opTRN + ifE: plainTRNE, opTRN + ifN: plainTRNN, opTLN + ifE: plainTLNE,
	} {
		table[op][0] = f
	}
	table[opMOVE][1], table[opHRRZ][1], table[opHLRZ][1] = indexedMOVE, indexedHRRZ, indexedHLRZ
	return table
}()

func formOf(d *decoded) form {
	switch {
	case d.index != 0:
		return forms[d.op][1]
	case d.hazards != 0:
		return forms[d.op][2]
	}
	return forms[d.op][0]
}

func indirectFormOf(d *decoded, w Word) form {
	switch {
	case !w.Indirect() || d.index != 0 || d.y < Accumulators:
	case d.op == opMOVE:
		return indirectMOVE
	case d.op == opMOVE+toMemory:
		return indirectMOVEM
	case d.op == opJRST && d.ac == 0:
		return indirectJRST
	}
	return unusual
}
