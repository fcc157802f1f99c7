package guest

import (
	"fmt"

	"pdp10/cpu"
	"pdp10/monitor/text"
)

// A Descriptor is the table in which the kernel declares what a debugger may rely on.
// lisp16/kernel/debug.mac explains each entry.
type Descriptor struct {
	// CodeStart and CodeEnd bound the kernel's code.
	CodeStart, CodeEnd cpu.Addr
	// The hooks are addresses at which the kernel is about to evaluate a form, run an interpreted
	// function, handle a trap, print an error, throw to an ERRSET, or read the clock for TIME.
	Evaluate, Apply, Trap, Error, Throw, Time cpu.Addr
	// Arithmetic has the number of arguments of each arithmetic routine, by its entry.
	Arithmetic map[cpu.Addr]int

	stackBase, bindingBase, lambdaReturn, bindingBits, progRest   cpu.Addr
	movingStart, movingEnd                                        cpu.Addr
	input, channelNumber, channelLine, channelDevice, channelFile cpu.Addr
}

const (
	descriptorPointer = 0o136 // JOBCST
	descriptorVersion = 1
	mostArithmetic    = 100
)

var descriptorMark = text.Sixbit("DBG").Left()

// An entry is a word of the descriptor. Its label is the kernel's name for the value, if that is an address.
type entry struct {
	label string
	value *cpu.Addr
}

// entries lists the words that follow the version, in order.
func (d *Descriptor) entries() []entry {
	return []entry{
		{"PBASE", &d.stackBase}, {"SPBASE", &d.bindingBase}, {"LAMRET", &d.lambdaReturn},
		{"", &d.bindingBits}, {"", &d.progRest},
		{"TRUE", &d.CodeStart}, {"KEND", &d.CodeEnd}, {"LAYOUT", &d.movingStart}, {"EXTEND", &d.movingEnd},
		{"EVFORM", &d.Evaluate}, {"APENTR", &d.Apply}, {"TRAP", &d.Trap},
		{"NOTERR", &d.Error}, {"ERR", &d.Throw}, {"TIMEAT", &d.Time},
		{"INCHAN", &d.input}, {"", &d.channelNumber}, {"", &d.channelLine}, {"", &d.channelDevice}, {"", &d.channelFile},
	}
}

// readDescriptor returns nil and no error if the image has no descriptor.
func readDescriptor(c *cpu.CPU) (*Descriptor, error) {
	pointer := c.Read(descriptorPointer)
	if pointer.Left() != descriptorMark {
		return nil, nil
	}
	a := pointer.Right()
	if version := c.Read(a).Int(); version != descriptorVersion {
		return nil, fmt.Errorf("the image's debug descriptor has version %d, and this release reads version %d",
			version, descriptorVersion)
	}
	d := &Descriptor{Arithmetic: map[cpu.Addr]int{}}
	for _, e := range d.entries() {
		a++
		*e.value = c.Read(a).Right()
		if e.label != "" && (*e.value == 0 || !c.Readable(*e.value)) {
			return nil, fmt.Errorf("the image's debug descriptor has no address for %s", e.label)
		}
	}
	for end := a + mostArithmetic; a < end && c.Read(a+1) != 0; a++ {
		row := c.Read(a + 1)
		d.Arithmetic[row.Right()] = int(row.Left())
	}
	return d, nil
}
