// Package guest is the only package that reads LISP 1.6's memory: its objects, the debug
// descriptor of lisp16/kernel/debug.mac, its notes and errors, and its stacks. It changes
// nothing in the machine, and nothing that runs there depends on it.
package guest

import "pdp10/cpu"

// The accumulators that have the same use in every LISP 1.6.
const (
	// A has a function's first argument, and then its value. The next four have the other arguments.
	A = 1
	// P is the regular stack, and SP the stack of bindings.
	P, SP = 0o14, 0o17

	acB, acC, acD, acE, acT = 2, 3, 4, 5, 6
)

// A Program is what can be learned about the image that a processor has in core.
type Program struct {
	// Kernel describes our LISP. It is nil for a genuine LISP, and for any other program.
	Kernel *Descriptor
	// Octal makes Show write integers in octal.
	Octal bool

	c       *cpu.CPU
	pname   cpu.Addr // the atom PNAME, or 0 if the program is not LISP
	genuine *genuine // nil unless the program is a genuine LISP
	records map[cpu.Addr]*Record
}

// Inspect examines the image in a processor's core. It returns an error if the image has a
// descriptor that this release cannot read. Even then, the program's objects can be read.
func Inspect(c *cpu.CPU) (*Program, error) {
	p := &Program{c: c, records: map[cpu.Addr]*Record{}}
	for a := cpu.Addr(cpu.Accumulators); a < inumBit && c.Readable(a) && p.pname == 0; a++ {
		if p.Car(a) == header && p.spell(p.property(a, a)) == "PNAME" { // no other atom is its own indicator
			p.pname = a
		}
	}
	if !p.IsLISP() {
		return p, nil
	}
	var err error
	p.Kernel, err = readDescriptor(c)
	if p.Kernel == nil && err == nil {
		p.Kernel, err = earlierDescriptor(c)
	}
	if p.Kernel == nil && err == nil {
		p.genuine = p.findGenuine()
	}
	return p, err
}

// On returns the same program as another processor has it, such as a replay.
func (p Program) On(c *cpu.CPU) *Program {
	p.c = c
	return &p
}

// CPU returns the processor that has the program.
func (p *Program) CPU() *cpu.CPU { return p.c }

// IsLISP reports whether the image has LISP's atoms.
func (p *Program) IsLISP() bool { return p.pname != 0 }

// InKernel reports whether an address is within the code of our kernel.
func (p *Program) InKernel(a cpu.Addr) bool {
	return p.Kernel != nil && a >= p.Kernel.CodeStart && a < p.Kernel.CodeEnd
}

// SeesInterpretedCalls reports whether Entering works on this program.
func (p *Program) SeesInterpretedCalls() bool {
	return p.Kernel != nil || p.genuine != nil && p.genuine.apply != 0
}

// Entering returns the atom of the interpreted function that the next instruction starts, or 0.
// It also returns how many words the function will take off the stack before its body runs.
func (p *Program) Entering() (atom cpu.Addr, pops int) {
	switch {
	case p.Kernel != nil && p.c.PC == p.Kernel.Apply:
		return p.Car(acE), 0
	case p.genuine != nil && p.genuine.apply != 0 && p.c.PC == p.genuine.apply:
		return p.enteringGenuine()
	}
	return 0, 0
}

// Entered returns the variables and the body, as one list, of the function that Entering has found in our LISP.
func (p *Program) Entered() cpu.Addr { return p.Cdr(acD) }
