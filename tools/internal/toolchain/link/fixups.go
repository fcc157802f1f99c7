package link

import (
	"errors"
	"fmt"
	"math/bits"

	"pdp10/cpu"
	"pdp10/tools/internal/toolchain/rel"
)

// A request is a word or a symbol that wants the value of a global, or of an expression.
type request struct {
	file   string
	items  []rel.Item // relocated
	store  rel.Operator
	add    bool // to the one word at where, and not in place of each link of a chain
	where  cpu.Addr
	symbol string
}

func constant(w cpu.Word) []rel.Item {
	return []rel.Item{{Operator: rel.Number, Word: rel.Word{Word: w}}}
}

func operand(name string) []rel.Item {
	return []rel.Item{{Operator: rel.Symbol, Word: rel.Word{Word: rel.Radix50(0, name)}}}
}

// requestGlobal takes a request from a block of symbols.
func (l *linker) requestGlobal(file, name string, how cpu.Word) {
	r := request{file: file, items: operand(name), store: rel.StoreRight, add: how&rel.Additive != 0, where: how.Right()}
	l.wanted[name] = true
	if how&rel.ToLeft != 0 {
		r.store = rel.StoreLeft
	}
	if how&rel.ToSymbol != 0 {
		_, r.symbol = rel.FromRadix50(how)
		r.store -= rel.StoreRight - rel.DefineRight
	}
	if how != 0 {
		l.request(r)
	}
}

func (l *linker) request(r request) {
	if r.symbol == "" {
		l.requests = append(l.requests, r)
	} else if g := l.globals[r.symbol]; g != nil && g.file == r.file { // only a debugger would see a local symbol
		g.pending = append(g.pending, r)
	}
}

// polish takes the words of a Polish block.
func (l *linker) polish(file string, words []rel.Word) error {
	l.unfinished = append(l.unfinished, words...)
	items, err := rel.Items(l.unfinished)
	if items == nil {
		return err
	}
	l.unfinished = nil
	items = l.relocateItems(items)
	last := items[len(items)-1]
	r := request{file: file, items: items[:len(items)-1], store: last.Operator, where: last.Right()}
	if r.store <= rel.DefineRight {
		_, r.symbol = rel.FromRadix50(last.Word.Word)
	}
	l.request(r)
	return nil
}

// relocateItems also takes out the items that name PSECTs.
func (l *linker) relocateItems(items []rel.Item) (moved []rel.Item) {
	defer func(current int) { l.section = current }(l.section)
	home := 0
	l.section = home
	for i, item := range items {
		if item.Operator >= rel.FirstSection && item.Operator < rel.DefineWord {
			if l.section = int(item.Operator - rel.FirstSection); i == 0 {
				home = l.section
			}
			continue
		}
		moved = append(moved, rel.Item{Operator: item.Operator, Word: rel.Word{Word: l.relocate(item.Word)}})
		if _, name := rel.FromRadix50(item.Word.Word); item.Operator == rel.Symbol {
			l.wanted[name] = true
		}
		if item.Operator == rel.Number || item.Operator == rel.Symbol {
			l.section = home
		}
	}
	return moved
}

// stored returns a word after a request has put a value in it.
func (r request) stored(old, v cpu.Word) cpu.Word {
	left, right := old.Left(), old.Right()
	switch r.store {
	case rel.StoreWord, rel.DefineWord:
		return v
	case rel.StoreLeft, rel.DefineLeft:
		if !r.add {
			left = 0
		}
		return cpu.Halves(left+v.Right(), right)
	}
	if !r.add {
		right = 0
	}
	return cpu.Halves(left, right+v.Right())
}

func (l *linker) resolve() error {
	var errs []error
	reported := map[string]bool{}
	for _, r := range l.requests {
		v, _, err := l.evaluate(r.items)
		if err == nil {
			err = l.store(r, v)
		}
		if err != nil && !reported[err.Error()] {
			reported[err.Error()], errs = true, append(errs, fmt.Errorf("%s: %w", r.file, err))
		}
	}
	return errors.Join(errs...)
}

func (l *linker) store(r request, v cpu.Word) error {
	if r.add {
		l.core[r.where] = r.stored(l.core[r.where], v)
		return nil
	}
	for a, links := r.where, 0; a != 0; links++ {
		w, loaded := l.core[a]
		if !loaded || links > len(l.core) {
			return fmt.Errorf("the chain of references from %o is damaged", r.where)
		}
		l.core[a], a = r.stored(w, v), w.Right()
		if r.store == rel.StoreLeft { // DEC's assembler does not chain these
			break
		}
	}
	return nil
}

// valueOf returns a global's value, which may depend on those of others.
func (l *linker) valueOf(name string) (cpu.Word, error) {
	g := l.globals[name]
	switch {
	case g == nil:
		return 0, fmt.Errorf("undefined global %s", name)
	case g.busy:
		return 0, fmt.Errorf("%s is defined by way of itself", name)
	}
	g.busy = true
	defer func() { g.busy = false }()
	for ; len(g.pending) > 0; g.pending = g.pending[1:] {
		v, _, err := l.evaluate(g.pending[0].items)
		if err != nil {
			return 0, err
		}
		g.value = g.pending[0].stored(g.value, v)
	}
	return g.value, nil
}

// evaluate returns the value of the expression that items start with, and the items after it.
func (l *linker) evaluate(items []rel.Item) (v cpu.Word, rest []rel.Item, err error) {
	if len(items) == 0 {
		return 0, nil, errors.New("a Polish block lacks an operand")
	}
	op, rest := items[0].Operator, items[1:]
	switch op {
	case rel.Number:
		return items[0].Word.Word, rest, nil
	case rel.Symbol:
		_, name := rel.FromRadix50(items[0].Word.Word)
		v, err = l.valueOf(name)
		return v, rest, err
	}
	var x, y cpu.Word
	x, rest, err = l.evaluate(rest)
	if err == nil && (op < rel.Not || op == rel.Remainder) {
		y, rest, err = l.evaluate(rest)
	}
	if err == nil && y == 0 && (op == rel.Divide || op == rel.Remainder) {
		err = errors.New("a Polish block divides by zero")
	}
	if err != nil {
		return 0, nil, err
	}
	return apply(op, x, y) & cpu.WordMask, rest, nil
}

func apply(op rel.Operator, x, y cpu.Word) cpu.Word {
	switch op {
	case rel.Add:
		return x + y
	case rel.Subtract:
		return x - y
	case rel.Multiply:
		return x * y
	case rel.Divide:
		return cpu.FromInt(x.Int() / y.Int())
	case rel.Remainder:
		return cpu.FromInt(x.Int() % y.Int())
	case rel.And:
		return x & y
	case rel.Or:
		return x | y
	case rel.Xor:
		return x ^ y
	case rel.Shift:
		return x << max(y.Int(), 0) >> max(-y.Int(), 0)
	case rel.Not:
		return ^x
	case rel.Negate:
		return -x
	case rel.LeadingZeros:
		return cpu.Word(min(bits.LeadingZeros64(uint64(x)<<28), 36))
	}
	return cpu.FromInt(max(x.Int(), -x.Int()))
}

// chain takes the pairs of a Link block. Each adds a word to a numbered list, or with a negative number names the list's head.
func (l *linker) chain(words []cpu.Word) {
	for ; len(words) >= 2; words = words[2:] {
		n, place := words[0].Int(), words[1]
		if n < 0 {
			l.chainHeads[-n] = place.Right()
			continue
		}
		l.core[place.Right()] = cpu.Halves(l.core[place.Right()].Left(), l.chains[n])
		l.chains[n] = place.Right()
		if place.Left() != 0 {
			l.chains[n] = place.Left()
		}
	}
}
