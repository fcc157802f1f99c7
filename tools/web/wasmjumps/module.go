package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	header      = "\x00asm\x01\x00\x00\x00"
	codeSection = 10

	opBlock, opLoop, opIf, opEnd       = 0x02, 0x03, 0x04, 0x0b
	opBr, opBrIf, opBrTable            = 0x0c, 0x0d, 0x0e
	opCall, opCallIndirect             = 0x10, 0x11
	opLocalGet, opLocalSet, opI32Const = 0x20, 0x21, 0x41
)

// A reader takes things from the front of some bytes. After an error it has none left.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail(err error) {
	if r.rest = nil; r.err == nil {
		r.err = err
	}
}

func (r *reader) take(n int) (taken []byte) {
	if n > len(r.rest) {
		r.fail(errors.New("it is cut short"))
		return []byte{0}
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

// number reads one in LEB128, without regard to its sign, and returns its low 31 bits.
func (r *reader) number() (n int) {
	for shift := 0; ; shift += 7 {
		b := r.take(1)[0]
		if n |= int(b&0x7f) << shift; b < 0x80 {
			return n & math.MaxInt32
		}
	}
}

type instruction struct {
	op       byte
	operands []int
	text     []byte
}

// instruction reads one of those that Go writes.
func (r *reader) instruction() instruction {
	start := r.rest
	op, count := r.take(1)[0], 0
	switch {
	case op == opBrTable:
		count = r.number() + 1
	case op == opCallIndirect, 0x28 <= op && op <= 0x3e: // and loads and stores
		count = 2
	case opBlock <= op && op <= opIf, op == opBr, op == opBrIf, op == opCall,
		opLocalGet <= op && op <= 0x24, 0x3f <= op && op <= 0x42: // variables, the size of memory, integers
		count = 1
	case op == 0x43, op == 0x44: // floats
		r.take(4 << (op - 0x43))
	case op == 0xfc:
		const truncations, copyMemory, fillMemory = 7, 10, 11
		switch kind := r.number(); {
		case kind == copyMemory, kind == fillMemory:
			count = 1 + fillMemory - kind
		case kind > truncations:
			r.fail(fmt.Errorf("it has the unknown instruction %#x %d", op, kind))
		}
	case slices.Contains([]byte{0x00, 0x01, 0x05, opEnd, 0x0f, 0x1a, 0x1b}, op), 0x45 <= op && op <= 0xc4: // these have no operand
	default:
		r.fail(fmt.Errorf("it has the unknown instruction %#x", op))
	}
	var operands []int
	for ; count > 0 && r.err == nil; count-- {
		operands = append(operands, r.number())
	}
	return instruction{op, operands, start[:len(start)-len(r.rest)]}
}

func appendSized(to, part []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(part))), part...)
}

// eachFunction returns a module in which the instructions of each function have been through change.
func eachFunction(module []byte, change func([]instruction)) ([]byte, error) {
	sections, ok := bytes.CutPrefix(module, []byte(header))
	if !ok {
		return nil, errors.New("it is not WebAssembly")
	}
	out, r := []byte(header), reader{rest: sections}
	for len(r.rest) > 0 {
		id := r.take(1)[0]
		section := r.take(r.number())
		if id == codeSection {
			functions := reader{rest: section}
			section = binary.AppendUvarint(nil, uint64(functions.number()))
			for i := 0; len(functions.rest) > 0; i++ {
				body, err := changeBody(functions.take(functions.number()), change)
				if err != nil {
					functions.fail(fmt.Errorf("function %d: %w", i, err))
				}
				section = appendSized(section, body)
			}
			if functions.err != nil {
				r.fail(functions.err)
			}
		}
		out = appendSized(append(out, id), section)
	}
	return out, r.err
}

func changeBody(body []byte, change func([]instruction)) ([]byte, error) {
	r := reader{rest: body}
	for locals := r.number(); locals > 0 && r.err == nil; locals-- {
		r.number()
		r.take(1)
	}
	out := slices.Clone(body[:len(body)-len(r.rest)])
	var code []instruction
	for len(r.rest) > 0 {
		code = append(code, r.instruction())
	}
	if r.err != nil {
		return nil, r.err
	}
	change(code)
	for _, in := range code {
		out = append(out, in.text...)
	}
	return out, nil
}
