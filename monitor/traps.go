package monitor

import (
	"pdp10/cpu"
	"pdp10/monitor/image"
)

// The conditions that APRENB enables, and that JobCNI reports.
const (
	trapAgain         = 0o400000 // stay enabled after a trap
	trapPushdown      = 0o200000
	trapProtection    = 0o020000
	trapClock         = 0o001000
	trapFloatOverflow = 0o000100
	trapOverflow      = 0o000010
)

func (j *Job) enableTraps(conditions cpu.Addr) {
	j.traps, j.CPU.Traps, j.tick = conditions, 0, j.CPU.Time/uint64(jiffy)
	if conditions&trapOverflow != 0 {
		j.CPU.Traps |= cpu.Overflow
	}
	if conditions&trapFloatOverflow != 0 {
		j.CPU.Traps |= cpu.FloatOverflow
	}
}

// trap passes a condition to the program if it has asked for that, and otherwise stops it.
func (j *Job) trap(stop cpu.Stop) {
	c := j.CPU
	condition, message := cpu.Addr(trapOverflow), "OVERFLOW"
	switch {
	case stop == cpu.PushdownOverflow:
		condition, message = trapPushdown, "PDL OV"
	case stop == cpu.MemoryFault && !c.Readable(c.Where):
		condition, message = trapProtection, "PC OUT OF BOUNDS"
	case stop == cpu.MemoryFault:
		condition, message = trapProtection, "ILL MEM REF"
	case c.Flags&cpu.FloatOverflow != 0:
		condition |= trapFloatOverflow
	}
	handler := c.Read(image.JobAPR).Right()
	if j.traps&condition == 0 || handler == c.Where || !c.Readable(handler) {
		j.failAt(message, false)
		return
	}
	j.enterTrap(condition)
}

// enterTrap tells the program the cause and the place, and goes to its handler.
func (j *Job) enterTrap(condition cpu.Addr) {
	c := j.CPU
	j.tick = c.Time / uint64(jiffy)
	j.stanford.noteInterrupt(j)
	c.Write(image.JobTPC, c.PCWord())
	c.Write(image.JobCNI, cpu.Word(condition))
	c.PC = c.Read(image.JobAPR).Right()
	c.Flags &^= cpu.Overflow | cpu.FloatOverflow | cpu.ByteInterrupt
	if j.traps&trapAgain == 0 {
		j.enableTraps(0)
	}
}

// resumePC returns the flags and the address at which the program would go on. A call that is waiting would be made again.
func (j *Job) resumePC() cpu.Word {
	if j.calling {
		return cpu.Halves(j.CPU.PCWord().Left(), j.CPU.Where)
	}
	return j.CPU.PCWord()
}

// intercept gives control-C to the program, if the block at JobInt asks for it and is not in use.
// The block has the handler's address, the conditions wanted, and room for the old PC and the condition.
func (j *Job) intercept() bool {
	const controlC = 2
	c := j.CPU
	block := c.Read(image.JobInt).Right()
	if j.devices.Stanford || block == 0 || !c.Writable(block) || !c.Writable(block+3) || c.Read(block+1)&controlC == 0 || c.Read(block+2) != 0 {
		return false
	}
	j.tty.Print("^C\n")
	c.Write(block+2, j.resumePC())
	c.Write(block+3, cpu.Halves(controlC, 0))
	c.PC, j.calling = c.Read(block).Right(), false
	return true
}
