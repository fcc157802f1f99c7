package interpret

import (
	"unsafe"

	"pdp10/cpu/internal/ka10"
)

// after returns the next decoded instruction. The array has two spare entries at its end, so a skip cannot leave it.
func after(d *ka10.Decoded) *ka10.Decoded {
	return (*ka10.Decoded)(unsafe.Add(unsafe.Pointer(d), unsafe.Sizeof(*d)))
}

func distance(from, to *ka10.Decoded) uintptr {
	return (uintptr(unsafe.Pointer(to)) - uintptr(unsafe.Pointer(from))) / unsafe.Sizeof(*to)
}

const (
	// maxLinks is how many indirect words and XCTs runLoop will follow for one instruction.
	maxLinks   = 8
	rowLength  = 4
	substitute = ka10.Accumulators
)

// substitutes holds the instructions that are not run from the machine's decode cache: code in the
// accumulators, and the target of an XCT, a UUO or an indirect word. Each row has the instruction,
// then an entry that jumps to its successor, then one that jumps to the successor after a skip.
type substitutes struct {
	// There is a row for each accumulator, and a last one for the substitute of the instruction at the PC.
	rows [ka10.Accumulators + 1][rowLength]ka10.Decoded
	// Stores into accumulators are not tracked, so these are the words from which the rows were decoded.
	words [ka10.Accumulators]ka10.Word

	// charged is the counter just after the instruction at the PC was charged its cost. The caller of
	// runLoop adds the cost back, because doing that in the loop would tie up a second register.
	charged uint64
	cost    uint32
	links   int

	code *ka10.Decoded // the first of the machine's decodings
}

func (n *substitutes) substitute() *ka10.Decoded { return &n.rows[substitute][0] }
