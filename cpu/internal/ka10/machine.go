// Package ka10 is the machine: its state, what each instruction does, and how
// long that takes. The files follow chapter 2 of DEC's System Reference Manual:
//
//	word.go, memory.go   words, core, and the effective address
//	execute.go           one instruction, from Step; moves, skips and tests
//	bytes.go, logic.go, shift.go, fixed.go, float.go, control.go
//	opcodes.go           how an opcode is made of a family and a mode
//	timing.go            the times
//
// It knows no engine. decode.go and engines.go are what it offers them.
package ka10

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

	RestorableFlags = Overflow | Carry0 | Carry1 | FloatOverflow | ByteInterrupt | FloatUnderflow | NoDivide
)

// A Stop is the reason why an engine has stopped.
type Stop int

// After a fault the PC is that of the instruction; otherwise it is that of the next.
const (
	BudgetSpent        Stop = iota
	MonitorCall             // the call is in Call
	Halt                    // the PC is the address in the HALT
	PushdownOverflow        // the count of a stack pointer passed zero
	ArithmeticTrap          // an instruction set one of the flags in Traps
	IllegalInstruction      // fault: not allowed in user mode, or not a KA10 instruction
	MemoryFault             // fault: outside the segments, or a store into a protected one
	EndlessChain            // fault: indirect words, XCTs or UUOs that lead back to themselves
)

// A Machine is a processor with its memory. It must be given to Init first.
type Machine struct {
	lastWord Word    // the last word read in working out an address, for JRSTF
	computed Decoded // an instruction that is not in the cache
	stale    StaleWords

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

	memory // next to Flags and Time, so that host code reaches them with short offsets
}

// Init gives a machine its accumulators, and no other memory.
func (c *Machine) Init() {
	c.beyond[0] = IsAbsent
	for a := range c.attr {
		c.attr[a] = IsAbsent
	}
	c.SetSegments(0, 0, 0, false)
}

// PCWord returns the flags and the PC, as a subroutine call would save them.
func (c *Machine) PCWord() Word { return Halves(c.Flags, c.PC) }

// raise sets flags, and reports whether that is to be trapped.
func (c *Machine) raise(flags uint32) Stop {
	c.Flags |= flags
	if flags&c.Traps != 0 {
		return ArithmeticTrap
	}
	return BudgetSpent
}
