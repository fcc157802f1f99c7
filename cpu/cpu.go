// Package cpu is a KA10, the first PDP-10 processor, in user mode: its words,
// its memory, its instructions and the time that each takes.
//
// The machine itself is internal/ka10. Two engines run it, and cannot be told
// apart: internal/interpret, and internal/native, which translates to the host's
// own code. Nothing here knows of files or terminals: Run returns at a monitor
// call or a fault, and the caller decides what that means.
package cpu

import (
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native"
)

// The processor flags, as they stand in the left half of a PC word.
const (
	Overflow       = ka10.Overflow
	Carry0         = ka10.Carry0
	Carry1         = ka10.Carry1
	FloatOverflow  = ka10.FloatOverflow
	ByteInterrupt  = ka10.ByteInterrupt // a byte pointer has been advanced, but not yet used
	UserMode       = ka10.UserMode
	FloatUnderflow = ka10.FloatUnderflow
	NoDivide       = ka10.NoDivide
)

// A Stop is the reason why Run returned.
type Stop = ka10.Stop

// After a fault the PC is that of the instruction; otherwise it is that of the next.
const (
	BudgetSpent        = ka10.BudgetSpent
	MonitorCall        = ka10.MonitorCall        // the call is in CPU.Call
	Halt               = ka10.Halt               // the PC is the address in the HALT
	PushdownOverflow   = ka10.PushdownOverflow   // the count of a stack pointer passed zero
	ArithmeticTrap     = ka10.ArithmeticTrap     // an instruction set one of the flags in CPU.Traps
	IllegalInstruction = ka10.IllegalInstruction // fault: not allowed in user mode, or not a KA10 instruction
	MemoryFault        = ka10.MemoryFault        // fault: outside the segments, or a store into a protected one
	EndlessChain       = ka10.EndlessChain       // fault: indirect words, XCTs or UUOs that lead back to themselves
)

// A CPU is a processor with its memory. Make one with New. Its fields are PC,
// Flags, Traps (the flags that stop it), Call (the latest monitor call), Where
// (the instruction that stopped it), Instructions, and Time in nanoseconds.
type CPU ka10.Machine

func (c *CPU) machine() *ka10.Machine { return (*ka10.Machine)(c) }

// parts are what a CPU has beside the machine itself.
type parts struct {
	*native.Engine
	history *history // nil unless it is to remember
}

func (c *CPU) parts() *parts { return c.machine().Engine().(*parts) }

// New returns a processor that has its accumulators and no other memory.
func New() *CPU {
	machine, engine := native.New()
	machine.SetEngine(&parts{Engine: engine})
	return (*CPU)(machine)
}

// Run executes instructions until something stops the processor, or exactly
// budget of them have been run.
func (c *CPU) Run(budget int) Stop {
	p := c.parts()
	if p.history == nil {
		return p.Run(budget)
	}
	p.history.resume(c)
	stop := p.Run(budget)
	p.history.left = c.registers()
	return stop
}

// UseNative switches to the native engine, and reports whether this host can have it.
func (c *CPU) UseNative() bool { return c.parts().Start() }

// Close goes back to the interpreter, and releases the native engine's memory.
func (c *CPU) Close() { c.parts().Stop() }

// PCWord returns the flags and the PC, as a subroutine call would save them.
func (c *CPU) PCWord() Word { return c.machine().PCWord() }

// SetSegments gives the program a low segment of lowSize words, and a high
// segment of highSize words at highOrigin, write-protected if protect is set.
// Words that leave the address space are cleared.
func (c *CPU) SetSegments(lowSize, highOrigin, highSize int, protect bool) {
	c.parts().history.note(c, change{other: func(c *CPU) { c.SetSegments(lowSize, highOrigin, highSize, protect) }})
	c.machine().SetSegments(lowSize, highOrigin, highSize, protect)
}

// Readable reports whether the program may read address a.
func (c *CPU) Readable(a Addr) bool { return c.machine().Readable(a) }

// Writable reports whether the program may store into address a.
func (c *CPU) Writable(a Addr) bool { return c.machine().Writable(a) }

// Read returns the word at a, whatever its protection.
func (c *CPU) Read(a Addr) Word { return c.machine().Read(a) }

// Write stores w at a, whatever its protection.
func (c *CPU) Write(a Addr, w Word) {
	c.parts().history.note(c, change{at: a, word: w})
	c.machine().Write(a, w)
}
