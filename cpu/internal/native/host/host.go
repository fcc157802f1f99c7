// Package host is what the native engine asks of a host processor: the
// operations of a simple register machine, and the frame that they work on.
package host

// A Host turns the operations of a simple 64-bit register machine into its own
// code. The translator knows no more of it than this.
type Host interface {
	// Begin starts a trace, and Finished returns its code.
	Begin()
	Finished() []byte
	// Register returns the register that holds an accumulator, or none.
	Register(ac int) Reg

	// Mark returns how much has been emitted, and rewind goes back to that.
	Mark() int
	Rewind(mark int)

	Move(to Reg, from Operand)
	Store(to Operand, from Reg)
	// Compute sets to = a op b. The count of a shift is a constant or countTemp.
	Compute(op Operation, to, a Reg, b Operand)
	// Update does the same to a field of the frame, or an accumulator there: plus, minus or or.
	Update(op Operation, at, b Operand)
	CountOnes(to, from Reg)
	// Divide sets addressTemp to addressTemp / by, and valueTemp to the remainder.
	Divide(by Reg)

	// Only the first label of a trace, which is placed at its start, may be jumped back to.
	NewLabel() Label
	Place(Label)
	BranchIf(when Comparison, a, b Operand, to Label)
	// CheckBudget branches if the budget is less than the number that is later given to set.
	CheckBudget(to Label) (set func(int))
	// Spend takes instructions from the budget, and adds nanoseconds to the time.
	Spend(instructions, time int)
	// Charge adds to the time so many of ka10.TimeGrain. The register is lost.
	Charge(grains Reg)
	Jump(to Label)
	// OpenJump emits a jump to what follows it, which may be patched later.
	OpenJump()
	// JumpToSlot goes to what a slot holds, with the slot's number in addressTemp.
	JumpToSlot(slot Operand)
	// Exit leaves for Go, as an empty slot does.
	Exit(slot uint32)
}

// A Processor is a Host whose code runs from memory.
type Processor interface {
	Host
	// Gates returns the code that enters a slot, and the offset in it of the code that leaves.
	Gates() (code []byte, leave int)
	// Call runs the code that Gates has given, once it is at an address.
	Call(code uintptr, frame *Frame)
	// Publish is told of code that has been copied to where it will run, and made executable.
	Publish(code []byte)
	// PatchJump makes an open jump, which ends at an offset in some code, go to another offset.
	PatchJump(code []byte, end, to int)
}

type (
	Reg        int8
	Label      int
	Operation  uint8
	Comparison uint8
)

// The temporaries. The host's registers for accumulators follow them.
const (
	AddressTemp Reg = iota
	CountTemp
	ValueTemp
	SpareTemp
	StackTemp // keeps the address of a stack from one instruction to the next
	FirstAC
	None Reg = -1
)

const (
	Plus Operation = iota
	Minus
	And
	Or
	Xor
	Times
	ShiftLeft
	ShiftRight
	ShiftSigned
)

// A Comparison and its opposite differ in the low bit.
const (
	Equal Comparison = iota
	Unequal
	Less
	NotLess
	Greater
	NotGreater
	Below // without sign
	NotBelow
	Disjoint // no bit is in both
	Overlapping
)

func (c Comparison) Opposite() Comparison { return c ^ 1 }

// An Operand is a constant, a register, or size bytes of the frame at
// an offset plus scale times a register.
type Operand struct {
	N           int64
	Reg         Reg
	Size, Scale uint8
}

func Constant(n int64) Operand { return Operand{N: n, Reg: None} }
func InRegister(r Reg) Operand { return Operand{Reg: r} }

func (o Operand) IsConstant() bool { return o.Size == 0 && o.Reg == None }
func (o Operand) IsRegister() bool { return o.Size == 0 && o.Reg != None }

func field(offset uintptr, size uint8) Operand {
	return Operand{N: int64(offset), Reg: None, Size: size}
}

// Element returns that of the array which starts at o, with a constant or a register as its index.
func (o Operand) Element(index Operand) Operand {
	if index.IsConstant() {
		o.N += index.N * int64(o.Size)
	} else {
		o.Reg, o.Scale = index.Reg, o.Size
	}
	return o
}
