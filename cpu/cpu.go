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

// A CPU is a processor with its memory. Make one with New.
type CPU struct {
	PC    Addr
	Flags uint32
	// Traps holds the flags, of Overflow and FloatOverflow, that stop the processor.
	Traps uint32
	// Call is the latest monitor call, with its effective address worked out.
	Call Word
	// Where is the address of the instruction that caused the latest Stop.
	Where Addr
	// Instructions counts what has been run. An XCT or a user UUO and the
	// instruction that it runs count as one.
	Instructions uint64
	// Time is the KA10 time used, in nanoseconds.
	Time uint64

	machine *ka10.Machine // has its own copy of the fields above while Run runs
	engine  *native.Engine
	history *history // nil until Remember is called
}

// New returns a processor that has its accumulators and no other memory.
func New() *CPU {
	machine, engine := native.New()
	return &CPU{machine: machine, engine: engine}
}

// Run executes instructions until something stops the processor, or exactly
// budget of them have been run.
func (c *CPU) Run(budget int) Stop {
	if c.history != nil {
		c.history.beforeRun(c)
	}
	m := c.machine
	m.PC, m.Flags, m.Traps, m.Instructions, m.Time = c.PC, c.Flags, c.Traps, c.Instructions, c.Time
	m.Call, m.Where = ka10.Word(c.Call), c.Where
	stop := c.engine.Run(budget)
	c.PC, c.Flags, c.Instructions, c.Time = m.PC, m.Flags, m.Instructions, m.Time
	c.Call, c.Where = Word(m.Call), m.Where
	if c.history != nil {
		c.history.afterRun = c.registers()
	}
	return stop
}

// UseNative switches to the native engine, and reports whether this host can have it.
func (c *CPU) UseNative() bool { return c.engine.Start() }

// Close goes back to the interpreter, and releases the native engine's memory.
func (c *CPU) Close() { c.engine.Stop() }

// PCWord returns the flags and the PC, as a subroutine call would save them.
func (c *CPU) PCWord() Word { return Halves(c.Flags, c.PC) }

// SetSegments gives the program a low segment of lowSize words, and a high
// segment of highSize words at highOrigin, write-protected if protect is set.
// Words that leave the address space are cleared.
func (c *CPU) SetSegments(lowSize, highOrigin, highSize int, protect bool) {
	c.machine.SetSegments(lowSize, highOrigin, highSize, protect)
	s, kind := c.machine.Segments(), writableSegments
	if protect {
		kind = protectedSegments
	}
	c.history.record(c.Instructions, kind, uint32(s.LowEnd), uint32(s.HighOrigin), uint32(s.HighEnd-s.HighOrigin))
}

// Readable reports whether the program may read address a.
func (c *CPU) Readable(a Addr) bool { return c.machine.Readable(a) }

// Writable reports whether the program may store into address a.
func (c *CPU) Writable(a Addr) bool { return c.machine.Writable(a) }

// Read returns the word at a, whatever its protection.
func (c *CPU) Read(a Addr) Word { return Word(c.machine.Read(a)) }

// Write stores w at a, whatever its protection.
func (c *CPU) Write(a Addr, w Word) {
	c.history.record(c.Instructions, stored, a, w.Left(), w.Right())
	c.machine.Write(a, ka10.Word(w))
}
