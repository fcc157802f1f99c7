// Package uuo is what every monitor call has to work with: the instruction that
// made it, the program's memory, and the ways to return. TOPS-10 calls a monitor
// call a UUO, an "unimplemented user operation".
package uuo

import (
	"fmt"

	"pdp10/cpu"
)

// A Failure is an error that stopped the program, in the words of TOPS-10.
type Failure string

func (f Failure) Error() string { return string(f) }

// A call is abandoned by a panic with an Abort, which the job recovers.
type Abort struct{ Err error }

// Must abandons the call if there is an error.
func Must(err error) {
	if err != nil {
		panic(Abort{err})
	}
}

// A Request is a call being served.
type Request struct {
	CPU  *cpu.CPU
	Word cpu.Word
	Skip bool   // return to the second instruction after the call
	Note string // for the trace
}

// E is the effective address.
func (r *Request) E() cpu.Addr { return r.Word.Right() }

// AC returns what the call's accumulator holds.
func (r *Request) AC() cpu.Word { return r.CPU.Read(cpu.Addr(r.Word.AC())) }

// SetAC changes it.
func (r *Request) SetAC(w cpu.Word) { r.CPU.Write(cpu.Addr(r.Word.AC()), w) }

// Answer gives a value and the return for success.
func (r *Request) Answer(w cpu.Word) { r.SetAC(w); r.Skip = true }

// Refuse abandons the call with a message that ends in its address.
func (r *Request) Refuse(format string, args ...any) {
	Must(Failure(fmt.Sprintf(format+" AT USER %06o", append(args, r.CPU.Where)...)))
}

// Read returns a word of the program's.
func (r *Request) Read(a cpu.Addr) cpu.Word {
	if a &= cpu.HalfMask; !r.CPU.Readable(a) {
		r.Refuse("ADDRESS CHECK FOR %06o; UUO", a)
	}
	return r.CPU.Read(a)
}

// Write stores a word of the program's.
func (r *Request) Write(a cpu.Addr, w cpu.Word) {
	if a &= cpu.HalfMask; !r.CPU.Writable(a) {
		r.Refuse("ADDRESS CHECK FOR %06o; UUO", a)
	}
	r.CPU.Write(a, w)
}

// ReadBlock returns count words from a.
func (r *Request) ReadBlock(a cpu.Addr, count int) []cpu.Word {
	words := make([]cpu.Word, count)
	for i := range words {
		words[i] = r.Read(a + cpu.Addr(i))
	}
	return words
}

// WriteBlock stores words from a on.
func (r *Request) WriteBlock(a cpu.Addr, words []cpu.Word) {
	for i, w := range words {
		r.Write(a+cpu.Addr(i), w)
	}
}

// IOWD takes apart a word -count,,address-1.
func IOWD(w cpu.Word) (a cpu.Addr, count int) { return w.Right() + 1, int(-w.Left() & cpu.HalfMask) }
