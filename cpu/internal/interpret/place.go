package interpret

import (
	"unsafe"

	"pdp10/cpu/internal/ka10"
)

// after returns the next decoding. There are two more after the last.
func after(d *ka10.Decoded) *ka10.Decoded {
	return (*ka10.Decoded)(unsafe.Add(unsafe.Pointer(d), unsafe.Sizeof(*d)))
}

func distance(from, to *ka10.Decoded) uintptr {
	return (uintptr(unsafe.Pointer(to)) - uintptr(unsafe.Pointer(from))) / unsafe.Sizeof(*to)
}

const (
	// mostLinks is how many indirect words and XCTs sprint will follow for one instruction.
	mostLinks = 8
	rowLength = 4
	standIn   = ka10.Accumulators
)

// A detour has the instructions that are not run from the machine's own decodings. Each starts
// a row, in which the way on follows it, and then the way on after a skip. Their Y says where to.
type detour struct {
	// A row for each accumulator; and one for an instruction that stands in for that at the PC.
	rows [ka10.Accumulators + 1][rowLength]ka10.Decoded
	// Code in the accumulators changes unannounced, so each row's word is kept.
	words [ka10.Accumulators]ka10.Word

	// The meter was this once the instruction at the PC had been charged its cost.
	// If sprint took the difference, it would keep two meters all the time.
	charged uint64
	cost    uint32
	links   int

	code *ka10.Decoded // the first of the machine's decodings
}

func (n *detour) standIn() *ka10.Decoded { return &n.rows[standIn][0] }
