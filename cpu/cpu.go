// Package cpu is a KA10, the first PDP-10 processor, in user mode: its words,
// its memory, its instructions and the time that each takes.
//
// It has two engines that cannot be told apart, an interpreter and a
// translator to the host's machine code. It knows nothing of files or
// terminals: Run returns at a monitor call or a fault, and the caller decides
// what that means.
package cpu

// The processor flags, as they stand in the left half of a PC word.
const (
	Overflow       = 0o400000
	Carry0         = 0o200000
	Carry1         = 0o100000
	FloatOverflow  = 0o040000
	ByteInterrupt  = 0o020000 // a byte pointer has been advanced, but not yet used
	UserMode       = 0o010000
	FloatUnderflow = 0o000100
	NoDivide       = 0o000040

	restorableFlags = Overflow | Carry0 | Carry1 | FloatOverflow | ByteInterrupt | FloatUnderflow | NoDivide
)

// A Stop is the reason why Run returned.
type Stop int

// After a fault the PC is that of the instruction; otherwise it is that of the next.
const (
	BudgetSpent        Stop = iota
	MonitorCall             // the call is in CPU.Call
	Halt                    // the PC is the address in the HALT
	PushdownOverflow        // the count of a stack pointer passed zero
	ArithmeticTrap          // an instruction set one of the flags in CPU.Traps
	IllegalInstruction      // fault: not allowed in user mode, or not a KA10 instruction
	MemoryFault             // fault: outside the segments, or a store into a protected one
	EndlessChain            // fault: indirect words, XCTs or UUOs that lead back to themselves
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

	yield    int     // the interpreter stops at a jump once less than this is left
	lastWord Word    // the last word read in working out an address, for JRSTF
	computed decoded // an instruction that is not in the cache
	stale    staleWords
	native   *native
	nativeState
	memory
}

// New returns a processor that has its accumulators and no other memory.
func New() *CPU {
	c := new(CPU)
	c.beyond[0] = isAbsent
	for a := range c.attr {
		c.attr[a] = isAbsent
	}
	c.SetSegments(0, 0, 0, false)
	return c
}

// Run executes instructions until something stops the processor, or exactly
// budget of them have been run.
func (c *CPU) Run(budget int) Stop {
	if c.native != nil {
		return c.native.run(budget)
	}
	return c.interpret(budget)
}

// PCWord returns the flags and the PC, as a subroutine call would save them.
func (c *CPU) PCWord() Word { return Halves(c.Flags, c.PC) }

// raise sets flags, and reports whether that is to be trapped.
func (c *CPU) raise(flags uint32) Stop {
	c.Flags |= flags
	if flags&c.Traps != 0 {
		return ArithmeticTrap
	}
	return BudgetSpent
}
