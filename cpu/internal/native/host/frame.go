package host

import (
	"unsafe"

	"pdp10/cpu/internal/ka10"
)

const (
	// SlotCount is one slot for each address, and the rest for variants: further
	// traces for an address whose first instruction fails a guard.
	SlotCount = ka10.MemorySize + 1<<14
	// MaxTrace is the most instructions that a trace may have.
	MaxTrace = 120
	// MaxBudget is the most instructions that one call of host code may be asked to run.
	MaxBudget = 1<<15 - 1
)

// StackMargin is how far from overflowing, either way, a stack pointer must be for one guard to serve several instructions.
const StackMargin = 8 * ka10.OneInHalves

// Constants are the wide ones that most traces use. A host may read them from the frame, where they share a line of its cache.
var Constants = [...]int64{int64(ka10.WordMask), int64(ka10.SignBit), int64(ka10.LeftMask), int64(ka10.Magnitude), int64(ka10.WordMask - 2*StackMargin),
	ka10.Excess << ka10.FractionBits, -ka10.Excess << ka10.FractionBits}

// A Frame is all that host code reads and writes, so that one register reaches it.
type Frame struct {
	Machine    ka10.Machine // first, so that its offsets are the frame's
	Budget     int64
	LowCore    int64  // the size of the low segment, less the accumulators
	Slot       uint64 // the one that it left for; until then, a trace may keep an address here
	CarryFlags [4]uint32
	Constants  [len(Constants)]int64
	Leave      uintptr // host code that stores the accumulators and returns to Go
	// A Slot has how far its trace is beyond leave. So an empty one is zero, and a
	// short job does not pay for filling the table.
	Slots [SlotCount]uint32
}

// The fields of a frame, as operands.
var (
	MemoryField     = field(ka10.WordsOffset, 8)
	AttributeField  = field(ka10.AttributesOffset, 1)
	FlagsField      = field(unsafe.Offsetof(ka10.Machine{}.Flags), 4)
	TimeField       = field(unsafe.Offsetof(ka10.Machine{}.Time), 8)
	BudgetField     = field(unsafe.Offsetof(Frame{}.Budget), 8)
	LowCoreField    = field(unsafe.Offsetof(Frame{}.LowCore), 8)
	ConstantsField  = field(unsafe.Offsetof(Frame{}.Constants), 8)
	SlotField       = field(unsafe.Offsetof(Frame{}.Slot), 8)
	SlotsField      = field(unsafe.Offsetof(Frame{}.Slots), 4)
	LeaveField      = field(unsafe.Offsetof(Frame{}.Leave), 8)
	CarryFlagsField = field(unsafe.Offsetof(Frame{}.CarryFlags), 4)
)
