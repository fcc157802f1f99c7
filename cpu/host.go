package cpu

import "unsafe"

// A host turns the operations of a simple 64-bit register machine into its own
// code. The translator knows no more of it than this.
type host interface {
	// begin starts a trace, and finished returns its code.
	begin()
	finished() []byte
	// gates returns the code that enters a slot, and the offset in it of the code that leaves.
	gates() (code []byte, leave int)
	// register returns the register that holds an accumulator, or none.
	register(ac int) reg

	// mark returns how much has been emitted, and rewind goes back to that.
	mark() int
	rewind(mark int)

	move(to reg, from operand)
	store(to operand, from reg)
	// compute sets to = a op b. The count of a shift is a constant or countTemp.
	compute(op operation, to, a reg, b operand)
	// update does the same to memory: plus, minus or or.
	update(op operation, at, b operand)
	countOnes(to, from reg)
	// divide sets addressTemp to addressTemp / by, and valueTemp to the remainder.
	divide(by reg)

	newLabel() label
	place(label)
	branchIf(when comparison, a, b operand, to label)
	// checkBudget branches if the budget is less than the number that is later given to set.
	checkBudget(to label) (set func(int))
	jump(to label)
	// jumpToSlot goes to what a slot holds, with the slot's number in addressTemp.
	jumpToSlot(slot operand)
	// exit leaves for Go, as an empty slot does.
	exit(slot uint32)
}

type (
	reg        int8
	label      int
	operation  uint8
	comparison uint8
)

// The temporaries. The host's registers for accumulators follow them.
const (
	addressTemp reg = iota
	countTemp
	valueTemp
	spareTemp
	firstAC
	none reg = -1
)

const (
	plus operation = iota
	minus
	and
	or
	xor
	times
	shiftLeft
	shiftRight
	shiftSigned
)

// A comparison and its opposite differ in the low bit.
const (
	equal comparison = iota
	unequal
	less
	notLess
	greater
	notGreater
	below // without sign
	notBelow
	disjoint // no bit is in both
	overlapping
)

func (c comparison) opposite() comparison { return c ^ 1 }

// An operand is a constant, a register, or size bytes of the CPU structure at
// an offset plus scale times a register.
type operand struct {
	n           int64
	reg         reg
	size, scale uint8
}

func constant(n int64) operand { return operand{n: n, reg: none} }
func inRegister(r reg) operand { return operand{reg: r} }

func (o operand) isConstant() bool { return o.size == 0 && o.reg == none }
func (o operand) isRegister() bool { return o.size == 0 && o.reg != none }

func field(offset uintptr, size uint8) operand {
	return operand{n: int64(offset), reg: none, size: size}
}

// element returns that of the array which starts at o, with a constant or a register as its index.
func (o operand) element(index operand) operand {
	if index.isConstant() {
		o.n += index.n * int64(o.size)
	} else {
		o.reg, o.scale = index.reg, o.size
	}
	return o
}

var (
	memoryField     = field(unsafe.Offsetof(CPU{}.mem), 8)
	attributeField  = field(unsafe.Offsetof(CPU{}.attr), 1)
	flagsField      = field(unsafe.Offsetof(CPU{}.Flags), 4)
	timeField       = field(unsafe.Offsetof(CPU{}.Time), 8)
	budgetField     = field(unsafe.Offsetof(CPU{}.budget), 8)
	slotField       = field(unsafe.Offsetof(CPU{}.slot), 8)
	slotsField      = field(unsafe.Offsetof(CPU{}.slots), 4)
	leaveField      = field(unsafe.Offsetof(CPU{}.leave), 8)
	carryFlagsField = field(unsafe.Offsetof(CPU{}.carryFlags), 4)
)
