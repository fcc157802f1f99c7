package rel

import (
	"errors"

	"pdp10/cpu"
)

// A Polish block is an expression for the linker, with each operator before its operands,
// and then where to store the result. It is written in half words.

// An Operator is the kind of an Item.
type Operator int

// The operands, the operators, and the ways to store a result.
const (
	halfNumber Operator = iota
	Number
	Symbol
	Add
	Subtract
	Multiply
	Divide
	And
	Or
	Shift
	Xor
	Not
	Negate
	LeadingZeros
	Remainder
	Magnitude

	// FirstSection plus a PSECT's number says that the next number is an address in it. At the start, it is about the result's address.
	FirstSection Operator = 0o400000

	StoreRight  Operator = 0o777777 // in each word of a chain
	StoreLeft   Operator = 0o777776
	StoreWord   Operator = 0o777775
	DefineRight Operator = 0o777774 // in a symbol
	DefineLeft  Operator = 0o777773
	DefineWord  Operator = 0o777772
)

// An Item is an operator, with its number, symbol or address if it takes one.
type Item struct {
	Operator Operator
	Word
}

// halves returns how many half words follow an operator.
func (op Operator) halves() int {
	switch op {
	case halfNumber, StoreRight, StoreLeft, StoreWord:
		return 1
	case Number, Symbol, DefineRight, DefineLeft, DefineWord:
		return 2
	}
	return 0
}

type half struct {
	n     cpu.Addr
	moves bool
}

func (w Word) split() []half { return []half{{w.Left(), w.RelLeft}, {w.Right(), w.RelRight}} }

func join(left, right half) Word { return Word{cpu.Halves(left.n, right.n), left.moves, right.moves} }

// PolishBlock returns the block for some items.
func PolishBlock(items []Item) Block {
	var halves []half
	for _, item := range items {
		halves = append(append(halves, half{n: cpu.Addr(item.Operator)}), item.split()[2-item.Operator.halves():]...)
	}
	b := Block{Type: Polish}
	for halves = append(halves, half{}); len(halves) >= 2; halves = halves[2:] {
		b.Words = append(b.Words, join(halves[0], halves[1]))
	}
	return b
}

// Items returns the items of a Polish block's words, the last of which stores.
// The expression may go on in the next block; then there are no items.
func Items(words []Word) (items []Item, err error) {
	var halves []half
	for _, w := range words {
		halves = append(halves, w.split()...)
	}
	for len(halves) > 0 {
		op := Operator(halves[0].n)
		switch {
		case op > Magnitude && op < FirstSection:
			return nil, errors.New("a Polish block has an operator that is not supported")
		case len(halves) <= op.halves():
			return nil, nil
		}
		operand := append([]half{{}, {}}, halves[1:1+op.halves()]...)[op.halves():]
		halves = halves[1+op.halves():]
		items = append(items, Item{max(op, Number), join(operand[0], operand[1])})
		if op >= DefineWord {
			return items, nil
		}
	}
	return nil, nil
}
