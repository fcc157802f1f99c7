// Package dis shows words as instructions, with the symbols of their image.
package dis

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"sort"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/opcodes"
	"pdp10/tools/internal/toolchain/rel"
)

// A Symbol is a name for an address.
type Symbol struct {
	Name string
	Addr cpu.Addr
}

// Symbols are in order of address.
type Symbols []Symbol

// Sorted returns the symbols in order.
func Sorted(s []Symbol) Symbols {
	slices.SortStableFunc(s, func(a, b Symbol) int { return cmp.Compare(a.Addr, b.Addr) })
	return s
}

// TableOf returns the labels in the symbol table at an image's JOBSYM.
func TableOf(im *image.Image) Symbols {
	var s []Symbol
	pointer := im.At(image.JobSym)
	if !pointer.Negative() {
		return nil
	}
	for i := 0; i+1 < int(-pointer.Left()&cpu.HalfMask); i += 2 {
		kind, name := rel.FromRadix50(im.At(int(pointer.Right()) + i))
		value := im.At(int(pointer.Right()) + i + 1)
		if (kind == rel.Global || kind == rel.Local) && value >= image.JobDA && value <= cpu.HalfMask {
			s = append(s, Symbol{name, value.Right()})
		}
	}
	return Sorted(s)
}

// Before returns the last symbol that is not above a.
func (s Symbols) Before(a cpu.Addr) (Symbol, bool) {
	i := sort.Search(len(s), func(i int) bool { return s[i].Addr > a })
	if i == 0 {
		return Symbol{}, false
	}
	return s[i-1], true
}

// Find returns the address of a name.
func (s Symbols) Find(name string) (cpu.Addr, bool) {
	i := slices.IndexFunc(s, func(symbol Symbol) bool { return symbol.Name == name })
	if i < 0 {
		return 0, false
	}
	return s[i].Addr, true
}

// Label returns the name of exactly the address a, or "".
func (s Symbols) Label(a cpu.Addr) string {
	if symbol, ok := s.Before(a); ok && symbol.Addr == a {
		return symbol.Name
	}
	return ""
}

// Address shows a as a symbol and a small offset, or else in octal.
func (s Symbols) Address(a cpu.Addr) string {
	const near = 0o40
	symbol, ok := s.Before(a)
	switch {
	case !ok || a-symbol.Addr >= near:
		return fmt.Sprintf("%o", a)
	case a == symbol.Addr:
		return symbol.Name
	}
	return fmt.Sprintf("%s+%o", symbol.Name, a-symbol.Addr)
}

// Instruction shows a word in a form that the assembler reads back.
func (s Symbols) Instruction(w cpu.Word) string {
	name, named := opcodes.Name(w)
	if name == "" {
		if w.Left() == 0 {
			return s.Address(w.Right())
		}
		return fmt.Sprintf("%o,,%s", w.Left(), s.Address(w.Right()))
	}
	rest, operands := w^named, ""
	if w.Opcode() >= opcodes.IO {
		operands = fmt.Sprintf("%o,", rest.Left()>>6&0o774)
	} else if rest.AC() != 0 {
		operands = fmt.Sprintf("%o,", rest.AC())
	}
	if rest.Indirect() {
		operands += "@"
	}
	if y := rest.Right(); rest.Index() != 0 && y > cpu.HalfMask-0o100 {
		operands += fmt.Sprintf("-%o", cpu.MemorySize-y)
	} else if y != 0 {
		operands += s.Address(y)
	}
	if rest.Index() != 0 {
		operands += fmt.Sprintf("(%o)", rest.Index())
	}
	return strings.TrimSpace(fmt.Sprintf("%-6s %s", name, operands))
}

// List writes each word of an image that is not zero.
func List(w io.Writer, im *image.Image, s Symbols) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "; starts at %s\n", s.Address(im.Start()))
	for a := range cpu.Addr(cpu.MemorySize) {
		label, word := s.Label(a), im.At(int(a))
		if label != "" {
			label += ":"
		} else if word == 0 {
			continue
		}
		fmt.Fprintf(out, "%06o  %06o %06o  %-8s%s\n", a, word.Left(), word.Right(), label, s.Instruction(word))
	}
	return out.Flush()
}
