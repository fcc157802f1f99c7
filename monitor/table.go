package monitor

import (
	"pdp10/monitor/internal/channel"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
)

// These tables give the dispatch, the names in a trace, the assembler's
// opcodes and the list in docs/reference/calls.md.

// onChannels and onTerminal give a call to the part of the job that serves it.
func onChannels(serve func(*channel.Set, *request)) func(*Job, *request) {
	return func(j *Job, r *request) { serve(&j.channels, r) }
}

func onTerminal(serve func(*tty.Line, *request)) func(*Job, *request) {
	return func(j *Job, r *request) { serve(j.tty, r) }
}

// UUOs are the calls that have an opcode each.
var UUOs = []Call{
	{"INIT", 0o041, "opens a device on a channel; the arguments follow", onChannels((*channel.Set).Init)},
	{"OPEN", 0o050, "opens a device on a channel", onChannels((*channel.Set).Open)},
	{"RENAME", 0o055, "renames or deletes the channel's file", onChannels((*channel.Set).Rename)},
	{"IN", 0o056, "reads; skips at an error or the end", onChannels((*channel.Set).In)},
	{"OUT", 0o057, "writes; skips at an error", onChannels((*channel.Set).Out)},
	{"SETSTS", 0o060, "sets the status bits and the mode", onChannels((*channel.Set).SetStatus)},
	{"STATO", 0o061, "skips if any of the status bits is set", onChannels((*channel.Set).SkipIfAny)},
	{"GETSTS", 0o062, "stores the status bits", onChannels((*channel.Set).GetStatus)},
	{"STATZ", 0o063, "skips if none of the status bits is set", onChannels((*channel.Set).SkipIfNone)},
	{"INBUF", 0o064, "builds a ring of input buffers", onChannels((*channel.Set).InputBuffers)},
	{"OUTBUF", 0o065, "builds a ring of output buffers", onChannels((*channel.Set).OutputBuffers)},
	{"INPUT", 0o066, "reads", onChannels((*channel.Set).Input)},
	{"OUTPUT", 0o067, "writes", onChannels((*channel.Set).Output)},
	{"CLOSE", 0o070, "closes the file; a new one appears now", onChannels((*channel.Set).Close)},
	{"RELEAS", 0o071, "closes the file and frees the channel", onChannels((*channel.Set).Release)},
	{"MTAPE", 0o072, "rewinds a tape, or moves by files and records", onChannels((*channel.Set).MoveTape)},
	{"UGETF", 0o073, "stores the number of the next free block", onChannels((*channel.Set).NextFreeBlock)},
	{"USETI", 0o074, "chooses the block to read next", onChannels((*channel.Set).UseForInput)},
	{"USETO", 0o075, "chooses the block to write next", onChannels((*channel.Set).UseForOutput)},
	{"LOOKUP", 0o076, "finds a file or a directory; short or extended block", onChannels((*channel.Set).Lookup)},
	{"ENTER", 0o077, "creates, supersedes or updates a file", onChannels((*channel.Set).Enter)},
}

// TTCALLs are the calls on the terminal, by their accumulator field.
var TTCALLs = []Call{
	{"INCHRW", 0o00, "reads a character, and waits for it", onTerminal(tty.ByCharacter.Read)},
	{"OUTCHR", 0o01, "types a character", onTerminal((*tty.Line).TypeCharacter)},
	{"INCHRS", 0o02, "reads a character and skips, if one is there", onTerminal(tty.ByCharacter.ReadIfReady)},
	{"OUTSTR", 0o03, "types a string", onTerminal((*tty.Line).TypeString)},
	{"INCHWL", 0o04, "reads a character, and waits for a whole line", onTerminal(tty.ByLine.Read)},
	{"INCHSL", 0o05, "reads a character and skips, if a line is there", onTerminal(tty.ByLine.ReadIfReady)},
	{"GETLCH", 0o06, "stores the characteristics of the line", onTerminal((*tty.Line).GetCharacteristics)},
	{"SETLCH", 0o07, "sets them: echo and lower case", onTerminal((*tty.Line).SetCharacteristics)},
	{"RESCAN", 0o10, "lets the program read the command that started it", onTerminal((*tty.Line).Rescan)},
	{"CLRBFI", 0o11, "drops what was typed ahead; piped input is kept", onTerminal((*tty.Line).ClearInput)},
	{"CLRBFO", 0o12, "nothing: output is never held", nothing},
	{"SKPINC", 0o13, "skips if a character is there", onTerminal(tty.ByCharacter.SkipIfReady)},
	{"SKPINL", 0o14, "skips if a line is there", onTerminal(tty.ByLine.SkipIfReady)},
	{"IONEOU", 0o15, "sends eight bits as they are", onTerminal((*tty.Line).TypeImage)},
}

const (
	declined = "the error return, as from a monitor built without it"
	idle     = "nothing: there is nothing to wait for"
)

// CALLIs are the calls that CALLI makes by number and CALL by name.
var CALLIs = []Call{
	{"LIGHTS", -1, "nothing: user mode has no lights", nothing},
	{"RESET", 0o00, "drops all channels and traps, resets JOBFF, and protects the high segment", (*Job).resetCall},
	{"DDTIN", 0o01, "reads what has been typed, as a string", onTerminal((*tty.Line).DDTIn)},
	{"SETDDT", 0o02, "sets JOBDDT", (*Job).setDDT},
	{"DDTOUT", 0o03, "types a string", onTerminal((*tty.Line).DDTOut)},
	{"DEVCHR", 0o04, "gives the characteristics of a device", onChannels((*channel.Set).Characteristics)},
	{"DDTGT", 0o05, "nothing, as in DEC's monitor", nothing},
	{"GETCHR", 0o06, "the same as DEVCHR", onChannels((*channel.Set).Characteristics)},
	{"DDTRL", 0o07, "nothing, as in DEC's monitor", nothing},
	{"WAIT", 0o10, idle, nothing},
	{"CORE", 0o11, "changes the size of either segment", (*Job).coreCall},
	{"EXIT", 0o12, "ends the program; with AC 1, it can be continued", (*Job).exit},
	{"UTPCLR", 0o13, "nothing: a folder is never wiped", nothing},
	{"DATE", 0o14, "gives the date", (*Job).date},
	{"LOGIN", 0o15, "", nil},
	{"APRENB", 0o16, "enables traps, also at each tick of the clock", func(j *Job, r *request) { j.enableTraps(r.AC().Right()) }},
	{"LOGOUT", 0o17, "the same as EXIT", (*Job).exit},
	{"SWITCH", 0o20, "gives the console switches: all off", gives(0)},
	{"REASSI", 0o21, "", nil},
	{"TIMER", 0o22, "gives the time of day in 60ths of a second", (*Job).timer},
	{"MSTIME", 0o23, "gives the time of day in milliseconds", (*Job).msTime},
	{"GETPPN", 0o24, "gives the job's project and programmer", gives(device.OwnPPN)},
	{"TRPSET", 0o25, declined, nothing},
	{"TRPJEN", 0o26, "", nil},
	{"RUNTIM", 0o27, "gives the KA10 time used, in milliseconds", (*Job).runTime},
	{"PJOB", 0o30, "gives the job number", gives(jobNumber)},
	{"SLEEP", 0o31, "waits some seconds; with piped input, only the clock moves", (*Job).sleep},
	{"SETPOV", 0o32, "enables the pushdown trap, at an address", (*Job).setPushdownTrap},
	{"PEEK", 0o33, "gives 0: the monitor is not in core", gives(0)},
	{"GETLIN", 0o34, "gives the name of the terminal", gives(terminalName)},
	{"RUN", 0o35, "runs another program", (*Job).runCall},
	{"SETUWP", 0o36, "sets the write protection of the high segment", (*Job).setWriteProtection},
	{"REMAP", 0o37, "makes the top of the low segment the high segment", (*Job).remap},
	{"GETSEG", 0o40, "brings in a high segment", (*Job).getSegment},
	{"GETTAB", 0o41, "gives an entry of the job, configuration or disk tables", (*Job).getTable},
	{"SPY", 0o42, "", nil},
	{"SETNAM", 0o43, "names the program", (*Job).setName},
	{"TMPCOR", 0o44, "keeps small files in the monitor", (*Job).temporaryCore},
	{"DSKCHR", 0o45, declined, nothing},
	{"SYSSTR", 0o46, declined, nothing},
	{"JOBSTR", 0o47, declined, nothing},
	{"STRUUO", 0o50, "", nil},
	{"SYSPHY", 0o51, "", nil},
	{"DEVTYP", 0o53, "gives the type of a device", onChannels((*channel.Set).Type)},
	{"DEVSTS", 0o54, "", nil},
	{"DEVPPN", 0o55, "gives the disk area of a device", onChannels((*channel.Set).PPN)},
	{"SEEK", 0o56, idle, nothing},
	{"RTTRP", 0o57, "", nil},
	{"LOCK", 0o60, "", nil},
	{"JOBSTS", 0o61, declined, nothing},
	{"LOCATE", 0o62, "", nil},
	{"WHERE", 0o63, declined, nothing},
	{"DEVNAM", 0o64, "gives the physical name of a device", onChannels((*channel.Set).Name)},
	{"CTLJOB", 0o65, declined, nothing},
	{"GOBSTR", 0o66, declined, nothing},
	{"HPQ", 0o71, "", nil},
	{"HIBER", 0o72, "waits some milliseconds, as SLEEP does", (*Job).hibernate},
	{"WAKE", 0o73, declined, nothing},
	{"SETUUO", 0o75, declined, nothing},
	{"OTHUSR", 0o77, "does not skip: there is no other user", nothing},
	{"CHKACC", 0o100, declined, nothing},
	{"DEVSIZ", 0o101, "gives the number and size of a device's buffers", onChannels((*channel.Set).Size)},
	{"DAEMON", 0o102, "", nil},
	{"PATH.", 0o110, declined, nothing},
	{"TRMNO.", 0o115, declined, nothing},
	{"TRMOP.", 0o116, declined, nothing},
	{"RESDV.", 0o117, "frees a channel, and drops its new file", onChannels((*channel.Set).ResetDevice)},
	{"IONDX.", 0o127, declined, nothing},
	{"PIINI.", 0o135, declined, nothing},
	{"PISYS.", 0o136, declined, nothing},
	{"PAGE.", 0o145, declined, nothing},
	{"FILOP.", 0o155, "", nil},
}
