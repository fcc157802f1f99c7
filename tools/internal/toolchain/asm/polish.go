package asm

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/rel"
)

// An expression that only the linker can evaluate goes to it as a "Polish fix-up": each operator
// before its operands. Until then it is kept as text, so that values can be compared. Its items are
// operators, symbols, "#" and a number, and the origins of the two segments.

const lowOrigin, highOrigin = "(low)", "(high)"

var polishOperators = map[string]rel.Operator{
	"+": rel.Add, "-": rel.Subtract, "*": rel.Multiply, "/": rel.Divide, "&": rel.And, "!": rel.Or, "_": rel.Shift, "^": rel.Xor,
	"~": rel.Not,
}

// maxPolish limits the text of one expression, which could otherwise double with each assignment.
const maxPolish = 10000

func deferred(op byte, x, y value) value {
	text := fmt.Sprintf("%c %s %s", op, x.polish(), y.polish())
	if len(text) > maxPolish {
		text = tooLong
	}
	return value{whole: text, unknown: x.unknown || y.unknown}
}

const tooLong = "(long)"

func isExpression(ext string) bool { return strings.ContainsAny(ext, " #(") }

// polish returns a value as an expression.
func (v value) polish() string {
	if v.whole != "" {
		return v.whole
	}
	if v.regular() && (v.ext[0] != "" || v.rel&relLeft != 0) { // no carry passes between the halves
		return fmt.Sprintf("+ _ %s #22 & %s #777777", v.swapped().rightHalf().polish(), v.rightHalf().polish())
	}
	text := fmt.Sprintf("#%o", uint64(v.n))
	for _, term := range []struct {
		multiple int64
		text     string
	}{{v.rel - v.high, lowOrigin}, {v.high, highOrigin}, {relLeft, v.ext[0]}, {1, v.ext[1]}} {
		if strings.Contains(term.text, " ") {
			term.text = "& " + term.text + " #777777"
		}
		switch {
		case term.multiple == 0 || term.text == "":
		case term.multiple == 1:
			text = fmt.Sprintf("+ %s %s", term.text, text)
		default:
			text = fmt.Sprintf("+ * %s #%o %s", term.text, uint64(cpu.FromInt(term.multiple)), text)
		}
	}
	return text
}

// misleads reports whether the linker would take a half to be an address of the other segment.
func (a *assembler) misleads(half value) bool {
	seemsHigh := half.n >= a.highStart-image.K && half.n < cpu.MemorySize-image.K
	return a.highStart != 0 && half.rel == 1 && seemsHigh != (half.high == 1)
}

func (a *assembler) needsPolish(v value) bool {
	if !v.regular() || v.fills {
		return true
	}
	for _, half := range []value{v.swapped().rightHalf(), v.rightHalf()} {
		if _, ok := local(half, a.section); !ok || a.misleads(half) {
			return true
		}
	}
	return false
}

var labelNames = regexp.MustCompile(`\S+`)

// fixup returns the block that has the linker evaluate an expression, and store it.
func (a *assembler) fixup(text string, store rel.Operator, where rel.Word) rel.Block {
	var items []rel.Item
	inSection := func(index int) {
		if len(a.sections) > 1 {
			items = append(items, rel.Item{Operator: rel.FirstSection + rel.Operator(index)})
		}
	}
	inSection(a.index)
	text = labelNames.ReplaceAllStringFunc(text, func(name string) string {
		if s := a.symbols[name]; s != nil && s.label { // it is in a literal
			return s.polish()
		}
		return name
	})
	for _, item := range strings.Fields(text) {
		op, isOperator := polishOperators[item]
		switch {
		case isOperator:
			items = append(items, rel.Item{Operator: op})
		case item == tooLong:
			a.errs = added(a.errs, a.errorf("an expression for the linker is longer than %d characters", maxPolish))
		case item == lowOrigin, strings.HasPrefix(item, sectionPrefix):
			index, _ := strconv.Atoi(strings.TrimPrefix(item, sectionPrefix))
			inSection(index)
			items = append(items, rel.Item{Operator: rel.Number, Word: rel.Word{RelRight: true}})
		case item == highOrigin: // the value already has the address at which the segment was assembled
			start := rel.Item{Operator: rel.Number, Word: rel.Word{Word: a.highStart}}
			moved := start
			moved.RelRight = true
			items = append(items, rel.Item{Operator: rel.Subtract}, moved, start)
		case item[0] == '#':
			n, _ := strconv.ParseUint(item[1:], 8, 64)
			items = append(items, rel.Item{Operator: rel.Number, Word: rel.Word{Word: cpu.Word(n)}})
		default:
			items = append(items, rel.Item{Operator: rel.Symbol, Word: rel.Word{Word: rel.Radix50(rel.Global, item)}})
		}
	}
	return rel.PolishBlock(append(items, rel.Item{Operator: store, Word: where}))
}
