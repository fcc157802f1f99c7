package guest

import (
	"bytes"
	"regexp"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
)

// An ErrorCode classifies an error of the kernel. The numbers are those of lisp16/kernel/defs.mac.
type ErrorCode int

// The error codes.
const (
	OtherError ErrorCode = iota
	UnboundVariable
	UndefinedFunction
	UndefinedTag
	NotANumber
	BadReference
	ArithmeticError
	WrongArgumentCount
	StackFull
	BadText
	UnfinishedText
)

// An Error is what LISP is about to print.
type Error struct {
	Code ErrorCode
	// Text is the message. Giver is the function that the message names as its origin, if it names one.
	Text, Giver string
	// Object is what A holds. HasObject says that LISP prints it before the message.
	Object    cpu.Addr
	HasObject bool
}

var giver = regexp.MustCompile(`^(.*) - ([A-Z]+)$`)

// Error describes the error of our LISP, at the hook Error or the note Erring.
func (p *Program) Error() Error {
	const uuoWithoutObject, longestMessage = 0o20, 200
	e := Error{Object: p.Cdr(A), HasObject: true}
	if w := p.c.Read((p.Cdr(P) - 2) & cpu.HalfMask); w.Left() == 0 {
		e.Text = strings.Trim(p.Show(w.Right(), longestMessage), `"`)
	} else {
		e.Code, e.HasObject = ErrorCode(w.AC()), w.Opcode() != uuoWithoutObject
		e.Text = p.asciz(w.Right(), longestMessage)
	}
	if m := giver.FindStringSubmatch(e.Text); m != nil {
		e.Text, e.Giver = m[1], m[2]
	}
	return e
}

// asciz returns the text at an address, up to its null character.
func (p *Program) asciz(a cpu.Addr, longest int) string {
	var codes []byte
	for ; len(codes) < longest && bytes.IndexByte(codes, 0) < 0; a++ {
		codes = append(codes, text.Unpack([]cpu.Word{p.c.Read(a & cpu.HalfMask)})...)
	}
	codes, _, _ = bytes.Cut(codes, []byte{0})
	return string(codes)
}

// TrappedAddress returns the address to which the trapped instruction referred. It is for the hook Trap.
func (p *Program) TrappedAddress() cpu.Addr {
	const mostIndirections = 8
	w := p.c.Read(p.Cdr(image.JobTPC))
	for n := 0; ; n++ {
		a := w.Right()
		if w.Index() != 0 {
			a = (a + p.Cdr(cpu.Addr(w.Index()))) & cpu.HalfMask
		}
		if !w.Indirect() || !p.c.Readable(a) || n == mostIndirections {
			return a
		}
		w = p.c.Read(a)
	}
}
