package ka10

import "unsafe"

// This file is the interface for engines. An engine gives the same results as Step, but faster.
// It reads the machine's arrays directly, and leaves unusual cases to Step.

// Words returns memory. A word with any attribute may be changed only by Write.
func (c *Machine) Words() *[MemorySize]Word { return &c.mem }

// Attributes returns those of each word.
func (c *Machine) Attributes() *[MemorySize]uint8 { return &c.attr }

// Decodings returns the cache of decoded instructions.
func (c *Machine) Decodings() *[MemorySize]Decoded { return &c.code }

// Stale returns the list of translated words that have changed.
func (c *Machine) Stale() *StaleWords { return &c.stale }

// Where the arrays are in a Machine, for host code.
const (
	WordsOffset      = unsafe.Offsetof(Machine{}.mem)
	AttributesOffset = unsafe.Offsetof(Machine{}.attr)
)

// StaleWords lists the translated words that have been overwritten, until the
// native engine drops their code. A count beyond the list means "too many".
type StaleWords struct {
	count int
	addr  [16]Addr
}

// Any reports whether anything has changed.
func (s *StaleWords) Any() bool { return s.count != 0 }

// Overflow marks everything as changed.
func (s *StaleWords) Overflow() { s.count = len(s.addr) + 1 }

// Take empties the list. It returns what was on it, or false for "too many".
func (s *StaleWords) Take() (changed []Addr, listed bool) {
	count := s.count
	s.count = 0
	return s.addr[:min(count, len(s.addr))], count <= len(s.addr)
}

func (s *StaleWords) add(a Addr) {
	s.addr[s.count&(len(s.addr)-1)] = a
	s.count++
}
