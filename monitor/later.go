package monitor

import "pdp10/cpu"

// DEC's later utilities, such as LINK, would run on a KA10 but for a few instructions that move double
// words and stack pointers. For a program from an .EXE file the monitor does these when the processor
// traps, as DEC's monitors did for instructions that a processor lacked.

// stoppedInstruction returns the instruction at which the processor has stopped, with its effective address in place.
func (j *Job) stoppedInstruction() (instruction cpu.Word, ok bool) {
	const longestChain = 100
	c := j.CPU
	instruction = c.Read(c.Where)
	w := instruction
	for range longestChain {
		e := w.Right()
		if w.Index() != 0 {
			e = (e + c.Read(cpu.Addr(w.Index())).Right()) & cpu.HalfMask
		}
		if !w.Indirect() {
			return cpu.Instruction(instruction.Opcode(), instruction.AC(), e), true
		}
		if !c.Readable(e) {
			break
		}
		w = c.Read(e)
	}
	return 0, false
}

// simulate does the instruction at which the processor has stopped, and reports whether it could.
func (j *Job) simulate() bool {
	const opADJSP, opDMOVE, opDMOVEM = 0o105, 0o120, 0o124
	c := j.CPU
	w, ok := j.stoppedInstruction()
	ac, e := cpu.Addr(w.AC()), w.Right()
	nextAC, nextE := (ac+1)%accumulatorCount, (e+1)&cpu.HalfMask
	move := func(from, fromNext, to, toNext cpu.Addr) {
		first, second := c.Read(from), c.Read(fromNext)
		c.Write(to, first)
		c.Write(toNext, second)
	}
	switch op := w.Opcode(); {
	case !ok:
		return false
	case op == opDMOVE && c.Readable(e) && c.Readable(nextE):
		move(e, nextE, ac, nextAC)
	case op == opDMOVEM && c.Writable(e) && c.Writable(nextE):
		move(ac, nextAC, e, nextE)
	case op == opADJSP:
		c.Write(ac, cpu.Halves(c.Read(ac).Left()+e, c.Read(ac).Right()+e))
	default:
		return false
	}
	c.PC = (c.Where + 1) & cpu.HalfMask
	j.remark("%s is for a later processor: the monitor does its DMOVE, DMOVEM and ADJSP, and counts no KA10 time for them", j.Program)
	return true
}
