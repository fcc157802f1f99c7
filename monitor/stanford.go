package monitor

import (
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/internal/channel"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/text"
)

// Stanford's monitor, later called WAITS, grew from an early one of DEC's. It has DEC's first
// calls, more CALLIs from 400000 up, and calls in the opcodes of the in-out instructions.
// These tables follow its source of 1974, for a job on a Teletype with no special hardware.

// A Kind is a monitor whose calls are served.
type Kind int

// The kinds.
const (
	// ByImage is WAITS for a .DMP file, and otherwise TOPS10.
	ByImage Kind = iota
	TOPS10
	WAITS
)

const firstInOutCall, lastInOutCall = 0o700, 0o726

const noDisplay = "nothing: the terminal is not a display"

// StanfordUUOs are the calls that have an opcode each. In all three tables, a call that is not listed is DEC's.
var StanfordUUOs = []Call{
	{"SPCWAR", 0o043, "nothing: no real-time process is started", nothing},
	{"DPYCLR", 0o701, noDisplay, nothing},
	{"PPIOT", 0o702, noDisplay, nothing},
	{"UPGIOT", 0o703, noDisplay, nothing},
	{"UINBF", 0o704, "builds a ring of input buffers of a given size", onChannels((*channel.Set).SizedInputBuffers)},
	{"UOUTBF", 0o705, "builds a ring of output buffers of a given size", onChannels((*channel.Set).SizedOutputBuffers)},
	{"FBREAD", 0o706, "", nil},
	{"FBWRT", 0o707, "", nil},
	{"MAIL", 0o710, "does not skip: there is no other job, and no letter", nothing},
	{"PTYUUO", 0o711, "on the job's own line, nothing: there is no line editor to load", pseudoTerminal},
	{"POINTS", 0o712, "", nil},
	{"UPGMVE", 0o713, noDisplay, nothing},
	{"UPGMVM", 0o714, noDisplay, nothing},
	{"PGIOT", 0o715, noDisplay, nothing},
	{"CHNSTS", 0o716, "stores what has been done on a channel", onChannels((*channel.Set).Use)},
	{"CLKINT", 0o717, "", nil},
	{"INTMSK", 0o720, noInterrupts, nothing},
	{"IMSKST", 0o721, noInterrupts, nothing},
	{"IMSKCL", 0o722, noInterrupts, nothing},
	{"INTUUO", 0o723, "", nil},
	{"IOPUSH", 0o724, "", nil},
	{"IOPOP", 0o725, "", nil},
	{"IOPDL", 0o726, "", nil},
}

// StanfordTTCALLs are the calls on the terminal, which Stanford names TTYUUO.
var StanfordTTCALLs = []Call{
	{"GETLIN", 0o06, "stores the characteristics of the line", onTerminal((*tty.Line).GetLine)},
	{"SETLIN", 0o07, "sets them: echo and lower case", onTerminal((*tty.Line).SetCharacteristics)},
	{"RESCAN", 0o10, "lets the program read the command that started it, and never skips", rescanWithoutSkip},
	{"INSKIP", 0o13, "skips if a character, or a line, is there", onTerminal((*tty.Line).SkipIfInput)},
	{"INWAIT", 0o14, "waits for a whole line", onTerminal((*tty.Line).AwaitLine)},
	{"SETACT", 0o15, "nothing: the usual characters end a line", nothing},
	{"TTREAD", 0o16, "", nil},
	{"OUTFIV", 0o17, "types the five characters of a word", onTerminal((*tty.Line).TypeWord)},
}

const noInterrupts = "nothing: only the processor's own conditions interrupt"

// StanfordCALLIs are the calls that CALLI makes by number and CALL by name.
var StanfordCALLIs = []Call{
	{"GETPPN", 0o24, "gives the job's area, [1,USR]", gives(device.StanfordOwnPPN)},
	{"GETLN", 0o34, "gives the name of the terminal", gives(terminalName)},
	{"GETSEG", 0o40, declined, nothing},
	{"GETTAB", 0o41, declined, nothing},
	{"SPWBUT", 0o400000, "gives the game's buttons: all off", gives(0)},
	{"CTLV", 0o400001, "turns echo off or on", onTerminal((*tty.Line).ToggleEcho)},
	{"SETNAM", 0o400002, "names the program", (*Job).setName},
	{"SPCWGO", 0o400003, "", nil},
	{"SWAP", 0o400004, "saves the job as a .DMP file, runs another program, or both", (*Job).swap},
	{"EIOTM", 0o400005, "", nil},
	{"LIOTM", 0o400006, "nothing: the job is not in that mode", nothing},
	{"PNAME", 0o400007, "gives the physical name of a device", onChannels((*channel.Set).Name)},
	{"UFBGET", 0o400010, "does not skip: there is no fast band of the disk to give", nothing},
	{"UFBGIV", 0o400011, "nothing: the job has no fast band", nothing},
	{"UFBCLR", 0o400012, "nothing: the job has no fast band", nothing},
	{"JBTSTS", 0o400013, "gives the status of a job that is logged in and running", gives(0o450000_000000)},
	{"TTYIOS", 0o400014, "gives 0", gives(0)},
	{"CORE2", 0o400015, "changes the size of the high segment", (*Job).core2},
	{"ATTSEG", 0o400016, "does not skip: no other job has a segment", nothing},
	{"DETSEG", 0o400017, "", nil},
	{"SETPRO", 0o400020, "skips: a segment's protection has no effect", succeeds},
	{"SEGNUM", 0o400021, "gives the number of the high segment, or 0", (*Job).segmentNumber},
	{"SEGSIZ", 0o400022, "gives the size of the high segment", func(j *Job, r *request) { r.SetAC(cpu.Word(j.segments.high)) }},
	{"LINKUP", 0o400023, "does not skip: no other job has a segment", nothing},
	{"DISMIS", 0o400024, "returns from an interrupt", (*Job).dismiss},
	{"INTENB", 0o400025, "enables interrupts", func(j *Job, r *request) { j.enableInterrupts(r.AC()) }},
	{"INTORM", 0o400026, "enables more interrupts", func(j *Job, r *request) { j.enableInterrupts(j.stanford.enabled | r.AC()) }},
	{"INTACM", 0o400027, "disables some interrupts", func(j *Job, r *request) { j.enableInterrupts(j.stanford.enabled &^ r.AC()) }},
	{"INTENS", 0o400030, "gives the interrupts that are enabled", func(j *Job, r *request) { r.SetAC(j.stanford.enabled) }},
	{"INTIIP", 0o400031, "gives 0", gives(0)},
	{"INTIRQ", 0o400032, "gives 0: no interrupt is waiting", gives(0)},
	{"INTGEN", 0o400033, "", nil},
	{"UWAIT", 0o400034, "in an interrupt, restores the program's accumulators", (*Job).restoreAccumulators},
	{"DEBREA", 0o400035, "ends an interrupt, and goes on from here", func(j *Job, _ *request) { j.stanford.accumulators = nil }},
	{"SETNM2", 0o400036, "names the high segment", func(j *Job, r *request) { j.stanford.segmentName, r.Skip = r.AC(), true }},
	{"SEGNAM", 0o400037, "gives that name", func(j *Job, r *request) { r.SetAC(j.stanford.segmentName) }},
	{"IWAIT", 0o400040, "", nil},
	{"USKIP", 0o400041, "does not skip: UWAIT never has to wait", nothing},
	{"BUFLEN", 0o400042, "gives the size of a device's buffers", onChannels((*channel.Set).BufferLength)},
	{"NAMEIN", 0o400043, "does not skip: there is no other job", gives(1)},
	{"SLEVEL", 0o400044, "gives 0: no share of the processor is reserved", gives(0)},
	{"IENBW", 0o400045, "", nil},
	{"RUNMSK", 0o400046, "nothing: there is one processor", nothing},
	{"TTYMES", 0o400047, "does not skip: there is no other terminal", nothing},
	{"JOBRD", 0o400050, "does not skip: there is no other job", nothing},
	{"DEVUSE", 0o400051, "gives 0", gives(0)},
	{"SETPR2", 0o400052, "does not skip: the monitor is not in core", nothing},
	{"RLEVEL", 0o400054, "gives 0: no share of the processor is reserved", gives(0)},
	{"WAKEME", 0o400061, "", nil},
	{"GETNAM", 0o400062, "gives the program's name", func(j *Job, r *request) { r.SetAC(text.Sixbit(j.Program)) }},
	{"SNEAKW", 0o400063, "waits for a character, and leaves it to be read", onTerminal((*tty.Line).Peek)},
	{"SNEAKS", 0o400064, "does so and skips, if one is there", onTerminal((*tty.Line).PeekIfReady)},
	{"SETPRV", 0o400066, "gives 0: the job has no privileges", gives(0)},
	{"DSKPPN", 0o400071, "gives the job's area", diskArea},
	{"DSKTIM", 0o400072, "gives the date, and the time in minutes", (*Job).diskTime},
	{"SETCRD", 0o400073, "nothing", nothing},
	{"CALLIT", 0o400074, "gives 0, as for a name that is not known", gives(0)},
	{"XGPUUO", 0o400075, "", nil},
	{"LOCK", 0o400076, "nothing: the job is never swapped out", nothing},
	{"UNLOCK", 0o400077, "nothing: the job is never swapped out", nothing},
	{"DAYCNT", 0o400100, "gives a date as the days since 1964", (*Job).dayCount},
	{"ACCTIM", 0o400101, "gives the date, and the time in seconds", (*Job).accountingTime},
	{"UNPURE", 0o400102, "lets the high segment be written", (*Job).unprotect},
	{"TMPCRD", 0o400103, "does not skip: there is no other job", nothing},
	{"BEEP", 0o400111, "nothing", nothing},
	{"GETPRV", 0o400115, "gives 0: the job has no privileges", gives(0)},
	{"TTYSKP", 0o400116, "skips if a line is there", onTerminal(tty.ByLine.SkipIfReady)},
}

// identifyStanford finds a call in those tables.
func identifyStanford(r *request) (Call, bool) {
	table, matches := StanfordUUOs, func(c Call) bool { return c.Code == r.Word.Opcode() }
	switch r.Word.Opcode() {
	case opCALL:
		name := text.FromSixbit(r.Read(r.E()))
		table, matches = StanfordCALLIs, func(c Call) bool { return c.Name == name }
	case opCALLI:
		table, matches = StanfordCALLIs, func(c Call) bool { return c.Code == int(r.E()) }
	case opTTCALL:
		table, matches = StanfordTTCALLs, func(c Call) bool { return c.Code == r.Word.AC() }
	}
	if i := slices.IndexFunc(table, matches); i >= 0 {
		return table[i], true
	}
	return Call{}, false
}

// beginInOutCall makes a monitor call of the in-out instruction at which the processor has stopped.
// It fails if the effective address cannot be found.
func (j *Job) beginInOutCall() bool {
	instruction, ok := j.stoppedInstruction()
	if ok {
		j.CPU.Call, j.CPU.PC, j.calling = instruction, (j.CPU.Where+1)&cpu.HalfMask, true
	}
	return ok
}
