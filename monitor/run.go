package monitor

import (
	"fmt"
	"time"

	"pdp10/cpu"
)

// Running the processor, within the limits and at the pace that Config gives.

// failAt stops the program with a message that ends in the address.
func (j *Job) failAt(what string, continuable bool) {
	j.stop(Failure(fmt.Sprintf("%s AT USER %06o", what, j.CPU.Where)), continuable)
}

// illegalInstruction says so, and why if the instruction came with the KI10 or the KL10.
func (j *Job) illegalInstruction() {
	message := fmt.Sprintf("ILL INST AT USER %06o", j.CPU.Where)
	op := j.CPU.Read(j.CPU.Where).Opcode()
	if op >= firstInOutCall && op <= lastInOutCall {
		if j.devices.Stanford && j.beginInOutCall() {
			return
		}
		message += " (IF THIS IS A PROGRAM OF STANFORD'S, TRY --monitor waits)"
	} else if j.later && j.simulate() {
		return
	} else if cpu.LaterName(op) != "" {
		message += fmt.Sprintf(" (%s, OPCODE %o, NEEDS A LATER PROCESSOR THAN THE KA10)", cpu.LaterName(op), op)
	}
	j.stop(Failure(message), false)
}

// allowance returns how many instructions may run before a limit is passed, up to budget.
func (j *Job) allowance(budget int) int {
	const longInstruction = 50_000 // ns; only a BLT takes longer
	if limit := j.config.MaxInstructions; limit != 0 {
		budget = int(min(uint64(budget), limit-min(limit, j.CPU.Instructions)))
	}
	if limit := uint64(j.config.MaxTime); limit != 0 {
		budget = int(min(uint64(budget), (limit-min(limit, j.CPU.Time)+longInstruction-1)/longInstruction))
	}
	if j.traps&trapClock != 0 {
		budget = min(budget, int(uint64(jiffy)-j.CPU.Time%uint64(jiffy))/longInstruction+1)
	}
	if j.config.Paced {
		budget = min(budget, 4000)
	}
	return budget
}

// showEvery is the most instructions between looks at the terminal, for a program that makes many calls.
const showEvery = 2000

func (j *Job) execute(budget int) {
	c := j.CPU
	if budget = j.allowance(budget); budget == 0 {
		j.end(fmt.Errorf("%w at user %06o, after %d instructions and %v of KA10 time", ErrLimit, c.PC, c.Instructions, time.Duration(c.Time)))
		return
	}
	var stop cpu.Stop
	before := c.Time
	if j.config.Execute != nil {
		stop = j.config.Execute(j, budget)
	} else {
		stop = c.Run(budget)
	}
	if j.config.Paced {
		j.pace(time.Duration(c.Time - before))
	}
	// A program that prints makes a call for each character, and reading the host's clock would cost more than the call.
	if stop != cpu.MonitorCall || c.Instructions-j.shown > showEvery {
		j.shown = c.Instructions
		j.tty.Show()
	}
	switch stop {
	case cpu.BudgetSpent:
		if j.traps&trapClock != 0 && c.Time/uint64(jiffy) != j.tick {
			j.enterTrap(trapClock)
		}
	case cpu.MonitorCall:
		j.calling = true
	case cpu.Halt:
		j.failAt("HALT", true)
	case cpu.IllegalInstruction:
		j.illegalInstruction()
	case cpu.EndlessChain:
		j.failAt("ENDLESS INDIRECTION OR XCT", false)
	default:
		j.trap(stop)
	}
}

// SetPaced changes what Config.Paced has said. While the job runs, only its own hooks and writers may call it.
func (j *Job) SetPaced(on bool) { j.config.Paced = on }

// pace waits until the host has taken as long as the KA10 would have. Time
// spent waiting for input is not made up afterwards.
func (j *Job) pace(used time.Duration) {
	const slack = 50 * time.Millisecond
	if j.paceOrigin.IsZero() || time.Since(j.paceOrigin) > slack {
		j.paceOrigin = time.Now()
	}
	j.paceOrigin = j.paceOrigin.Add(used)
	j.tty.Sleep(time.Until(j.paceOrigin))
}
