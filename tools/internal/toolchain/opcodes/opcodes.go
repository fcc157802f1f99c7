// Package opcodes is the one table of instruction names, for the assembler,
// the disassembler and the debugger.
package opcodes

import (
	"strings"

	"pdp10/cpu"
	"pdp10/monitor"
)

// Opcodes that have names of their own for some of their operands.
const (
	CALLI  = 0o047
	TTCALL = 0o051
	MTAPE  = 0o072
	JRST   = 0o254
	JFCL   = 0o255
	// IO is the first of the in-out instructions, which have a device in place of an accumulator.
	IO = 0o700
)

// names are the names of the opcodes; "" is unassigned.
var names = func() (table [512]string) {
	family := func(first int, stems, endings string) {
		for _, stem := range strings.Fields(stems) {
			for _, ending := range strings.Split(endings, ",") {
				table[first] = strings.TrimPrefix(stem+ending, "-")
				first++
			}
		}
	}
	const modes, moveModes, conditions = ",I,M,B", ",I,M,S", ",L,E,LE,A,GE,N,G"
	family(0o040, "CALL - - - - - - CALLI - TTCALL", "")
	for _, call := range monitor.UUOs {
		table[call.Code] = call.Name
	}
	family(0o130, "UFA DFN FSC IBP ILDB LDB IDPB DPB", "")
	family(0o140, "FAD FSB FMP FDV", ",L,M,B,R,RI,RM,RB")
	family(0o200, "MOVE MOVS MOVN MOVM", moveModes)
	family(0o220, "IMUL MUL IDIV DIV", modes)
	family(0o240, "ASH ROT LSH JFFO ASHC ROTC LSHC - EXCH BLT AOBJP AOBJN JRST JFCL XCT - PUSHJ PUSH POP POPJ JSR JSP JSA JRA", "")
	family(0o270, "ADD SUB", modes)
	family(0o300, "CAI CAM JUMP SKIP AOJ AOS SOJ SOS", conditions)
	family(0o400, "SETZ AND ANDCA SETM ANDCM SETA XOR IOR ANDCB EQV SETCA ORCA SETCM ORCM ORCB SETO", modes)
	family(0o500, "HLL HRL HLLZ HRLZ HLLO HRLO HLLE HRLE HRR HLR HRRZ HLRZ HRRO HLRO HRRE HLRE", moveModes)
	for i := range 0o100 {
		table[0o600+i] = "T" + string("RLDS"[i&1|i>>2&2]) + string("NZCO"[i>>4]) + [...]string{"", "E", "A", "N"}[i>>1&3]
	}
	return table
}()

var ioNames = [...]string{"BLKI", "DATAI", "BLKO", "DATAO", "CONO", "CONI", "CONSZ", "CONSO"}

// special are the names that fix the accumulator field, or a CALLI's address, too.
var special = func() map[string]cpu.Word {
	table := map[string]cpu.Word{
		"JRSTF": cpu.Instruction(JRST, 2, 0), "HALT": cpu.Instruction(JRST, 4, 0), "JEN": cpu.Instruction(JRST, 0o12, 0),
		"JFOV": cpu.Instruction(JFCL, 1, 0), "JCRY1": cpu.Instruction(JFCL, 2, 0), "JCRY0": cpu.Instruction(JFCL, 4, 0),
		"JCRY": cpu.Instruction(JFCL, 6, 0), "JOV": cpu.Instruction(JFCL, 0o10, 0), "PORTAL": cpu.Instruction(JRST, 1, 0),
	}
	for _, call := range monitor.TTCALLs {
		table[call.Name] = cpu.Instruction(TTCALL, call.Code, 0)
	}
	for _, call := range monitor.CALLIs {
		table[call.Name] = cpu.Instruction(CALLI, 0, cpu.Addr(call.Code))
	}
	return table
}()

var values, specialNames = func() (map[string]cpu.Word, map[cpu.Word]string) {
	values, byWord := map[string]cpu.Word{}, map[cpu.Word]string{}
	for op, name := range names {
		values[name] = cpu.Instruction(op, 0, 0)
	}
	for op := range names { // a program for a later processor assembles, and says what it needs when it runs
		values[cpu.LaterName(op)] = cpu.Instruction(op, 0, 0)
	}
	delete(values, "")
	for i, name := range ioNames {
		values[name] = cpu.Instruction(IO, i, 0)
	}
	for name, w := range special {
		values[name], byWord[w] = w, name
	}
	for name, w := range otherNames() {
		if _, known := values[name]; !known {
			values[name] = w
		}
	}
	for _, mode := range []string{"", "I", "M", "B"} {
		values["OR"+mode], values["CLEAR"+mode] = values["IOR"+mode], values["SETZ"+mode]
	}
	return values, byWord
}()

// otherNames returns the rest of the names that DEC's assembler has, which the disassembler does not use.
func otherNames() map[string]cpu.Word {
	table := map[string]cpu.Word{
		"RSW": cpu.Instruction(IO, 1, 0), "XJRSTF": cpu.Instruction(JRST, 5, 0), "XJEN": cpu.Instruction(JRST, 6, 0),
		"XPCW": cpu.Instruction(JRST, 7, 0), "XSFM": cpu.Instruction(JRST, 0o14, 0),
	}
	for first, names := range map[int]string{
		0o001: "CMPSL CMPSE CMPSLE EDIT CMPSGE CMPSN CMPSG CVTDBO CVTDBT CVTBDO CVTBDT MOVSO MOVST MOVSLJ MOVSRJ",
		0o020: "XBLT GSNGL GDBLE GDFIX GFIX GDFIXR GFIXR DGFLTR GFLTR GFSC",
		0o052: "PMOVE PMOVEM", 0o062: "STATUS", 0o100: "UJEN - GFAD GFSB JSYS ADJSP GFMP GFDV",
		0o133: "ADJBP", 0o257: "MAP", 0o320: "ARG", 0o415: "XMOVEI", 0o501: "XHLLI",
	} {
		for i, name := range strings.Fields(names) {
			table[name] = cpu.Instruction(first+i, 0, 0)
		}
	}
	for code, name := range strings.Fields(laterCalls) {
		table[name] = cpu.Instruction(CALLI, 0, cpu.Addr(code))
	}
	for code, name := range map[cpu.Addr]string{
		0: "MTWAT.", 1: "MTREW.", 3: "MTEOF.", 6: "MTSKR.", 7: "MTBSR.", 0o10: "MTEOT.", 0o11: "MTUNL.", 0o13: "MTBLK.",
		0o16: "MTSKF.", 0o17: "MTBSF.", 0o100: "MTDEC.", 0o101: "MTIND.",
	} {
		table[name] = cpu.Instruction(MTAPE, 0, code)
	}
	delete(table, "-")
	return table
}

// laterCalls are the names of the CALLIs from 0 up, eight to a line.
const laterCalls = `
	RESET DDTIN SETDDT DDTOUT DEVCHR DDTGT GETCHR DDTRL
	WAIT CORE EXIT UTPCLR DATE LOGIN APRENB LOGOUT
	SWITCH REASSI TIMER MSTIME GETPPN TRPSET TRPJEN RUNTIM
	PJOB SLEEP SETPOV PEEK GETLIN RUN SETUWP REMAP
	GETSEG GETTAB SPY SETNAM TMPCOR DSKCHR SYSSTR JOBSTR
	STRUUO SYSPHY FRECHN DEVTYP DEVSTS DEVPPN SEEK RTTRP
	LOCK JOBSTS LOCATE WHERE DEVNAM CTLJOB GOBSTR -
	- HPQ HIBER WAKE CHGPPN SETUUO DEVGEN OTHUSR
	CHKACC DEVSIZ DAEMON JOBPEK ATTACH DAEFIN FRCUUO DEVLNM
	PATH. METER. MTCHR. JBSET. POKE. TRMNO. TRMOP. RESDV.
	UNLOK. DISK. DVRST. DVURS. XTTSK. CAL11. MTAID. IONDX.
	CNECT. MVHDR. ERLST. SENSE. CLRST. PIINI. PISYS. DEBRK.
	PISAV. PIRST. IPCFR. IPCFS. IPCFQ. PAGE. SUSET. COMPT.
	SCHED. ENQ. DEQ. ENQC. TAPOP. FILOP. CAL78. NODE.
	ERRPT. ALLOC. PERF.`

// IsCall reports whether a name is that of one CALLI, TTCALL or MTAPE. A program's own symbols come before these.
func IsCall(name string) bool {
	op := values[name].Opcode()
	return (op == CALLI || op == TTCALL || op == MTAPE) && name != names[op]
}

// Value returns the word that a name stands for.
func Value(name string) (cpu.Word, bool) { w, ok := values[name]; return w, ok }

// Name returns the best name for an instruction, or "", and the bits that the name stands for.
func Name(w cpu.Word) (string, cpu.Word) {
	op := w.Opcode()
	if op >= IO {
		return ioNames[w.AC()&7], cpu.Instruction(IO, w.AC()&7, 0)
	}
	named := cpu.Instruction(op, w.AC(), 0)
	if op == CALLI {
		named = cpu.Instruction(op, 0, w.Right())
	}
	if name, ok := specialNames[named]; ok && (op != CALLI || w.Index() == 0 && !w.Indirect()) {
		return name, named
	}
	return names[op], cpu.Instruction(op, 0, 0)
}
