package main

import (
	"encoding/binary"
	"slices"
)

// retargetJumps aims the forward jumps of a function. Go gives it this shape:
//
//	loop
//	  block … block
//	    local.get 0, br_table     the table
//	  end, a basic block
//	  … end, a basic block
//	end
//
// A jump is "i32.const N, local.set 0, br" to the loop. If the block that the table has for N
// has not yet ended, the br may as well name that. A function of another shape is left alone.
// It returns the number of jumps that it has changed.
func retargetJumps(code []instruction) (changed int) {
	var open []int // the blocks that have not ended, each by its index in code
	var table []int
	loop := -1
	label := func(depth int) int {
		if depth >= len(open) {
			return -1 // the function itself
		}
		return open[len(open)-1-depth]
	}
	for i, in := range code {
		switch in.op {
		case opBlock, opLoop, opIf:
			open = append(open, i)
		case opEnd:
			open = open[:max(len(open)-1, 0)]
		case opBrTable:
			if head, ok := loopBefore(code[:i]); ok && table == nil {
				for _, depth := range in.operands {
					loop, table = head, append(table, label(depth))
				}
			}
		case opBr:
			if table == nil || label(in.operands[0]) != loop || code[i-2].op != opI32Const || !code[i-1].is(opLocalSet, 0) {
				continue
			}
			if n := code[i-2]; n.text[len(n.text)-1]&signBit == 0 {
				if at, ok := slices.BinarySearch(open, table[min(n.operands[0], len(table)-1)]); ok {
					code[i].text = binary.AppendUvarint([]byte{opBr}, uint64(len(open)-1-at))
					changed++
				}
			}
		}
	}
	return changed
}

// signBit is in the last byte of a signed number.
const signBit = 0x40

// loopBefore finds the loop, if code ends as Go's functions do just before their table.
func loopBefore(code []instruction) (at int, ok bool) {
	at = len(code) - 2
	for at >= 0 && code[at].op == opBlock {
		at--
	}
	return at, at >= 0 && code[at].op == opLoop && code[len(code)-1].is(opLocalGet, 0)
}

func (in instruction) is(op byte, operand int) bool { return in.op == op && in.operands[0] == operand }
