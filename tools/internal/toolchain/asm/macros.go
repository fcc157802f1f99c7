package asm

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pdp10/cpu"
)

// In the body of a macro, as in a .UNV file, a parameter is argumentMark and then
// firstArgument plus its number, plus createdFlag if a symbol is made up when it has no argument.
const (
	argumentMark  = 0o177
	firstArgument = 'A'
	createdFlag   = 0o40
	maxParameters = 31
)

type macro struct {
	count    int
	defaults map[int]string
	body     string
}

// define reads DEFINE name (parameters) <body>.
func (a *assembler) define() {
	name, m := a.name(), &macro{defaults: map[int]string{}}
	var parameters []string
	a.take(',')
	a.skipComments()
	parenthesized := a.take('(')
	for a.atName() {
		parameters = append(parameters, a.name())
		if parenthesized && a.skipBlanks() == '<' {
			m.defaults[len(parameters)-1] = a.bracketed().text
		}
		a.take(',')
	}
	if len(parameters) > maxParameters {
		a.giveUp("a macro cannot have more than %d parameters", maxParameters)
	}
	m.count, m.body = len(parameters), markParameters(a.bracketed().text, parameters)
	a.operators[name] = &operator{macro: m}
}

// markParameters also drops the comments that start with ";;", and an apostrophe
// beside a parameter, which joins it to its neighbour.
func markParameters(body string, parameters []string) string {
	body = strings.ReplaceAll(body, "\x7f", "")
	var out []byte
	apostrophe := false // the last character is one that has not joined anything
	for body != "" {
		n := 0
		for n < len(body) && isSymbolic(body[n]) {
			n++
		}
		word := body[:max(n, 1)]
		if strings.HasPrefix(body, ";;") {
			word = body[:strings.IndexAny(body+"\n", lineEnds)]
			unmatched := strings.Count(word, ">") - strings.Count(word, "<")
			out, body = append(out, strings.Repeat(">", max(unmatched, 0))...), body[len(word):]
			continue
		}
		body = body[len(word):]
		i := slices.Index(parameters, significant(word))
		if i < 0 {
			out, apostrophe = append(out, word...), word == "'"
			continue
		}
		if apostrophe {
			out = out[:len(out)-1]
		}
		if word[0] == '%' {
			i |= createdFlag
		}
		out, body, apostrophe = append(out, argumentMark, byte(firstArgument+i)), strings.TrimPrefix(body, "'"), false
	}
	return string(out)
}

// expand reads the arguments of a macro, and puts its text in their place.
func (a *assembler) expand(name string, m *macro) {
	if isBlank(a.peek()) && (m.count > 0 || m.body == "" || !isSymbolic(m.body[len(m.body)-1])) {
		a.next() // it only ended the name
	}
	bound := map[int]string{}
	for i, text := range m.defaults {
		bound[i] = text
	}
	if m.count > 0 {
		for i, text := range a.arguments(m.count) {
			bound[i] = text
		}
	}
	a.push(frame{text: a.substitute(m.body, bound), macro: name})
}

// arguments reads up to count of them, in parentheses or to the end of the statement.
func (a *assembler) arguments(count int) (given []string) {
	if a.settings.trims(false) {
		a.skipBlanks()
	}
	if a.takeAdjacent('(') {
		began := a.source()
		for more := true; more; more = a.next() == ',' {
			given = append(given, a.argument(true))
			if a.peek() == endOfInput {
				a.giveUp("the ')' for line %d is missing", began.line)
			}
		}
		return given
	}
	for more := true; more && len(given) < count; more = a.takeAdjacent(',') {
		if a.settings.trims(false) {
			a.skipBlanks()
		}
		if c := a.peek(); c == ';' || isLineEnd(c) || c == ']' && a.open != nil {
			break
		}
		given = append(given, a.argument(false))
	}
	return given
}

// argument = ["<" text ">" | "\" term] text up to a comma. In parentheses, its blanks count.
func (a *assembler) argument(parenthesized bool) string {
	trims := a.settings.trims(parenthesized)
	if trims {
		a.skipBlanks()
	}
	var start string
	switch {
	case a.peek() == '<':
		start = a.bracketed().text
	case a.takeAdjacent('\\') || a.takeAdjacent('~'):
		start = a.spelledValue()
	}
	var opener, closer byte
	depth := 0
	rest := a.while(func(c byte) bool {
		pair := strings.IndexByte(`([<"`, c)
		switch {
		case depth > 0 && c == closer:
			depth--
		case depth > 0 && c == opener:
			depth++
		case depth > 0:
		case pair == 0 && parenthesized, pair >= 0 && !parenthesized && !a.settings.oldArguments:
			opener, closer, depth = c, `)]>"`[pair], 1
		case parenthesized:
			return c != ',' && c != ')'
		case !a.settings.oldArguments:
			return c != ',' && !endsStatement(c)
		default:
			return c != ',' && c != ';' && !isLineEnd(c)
		}
		return true
	})
	if trims {
		rest = strings.TrimRight(rest, " \t")
	}
	return start + rest
}

// spelledValue reads a term, and returns its digits. After ' or " it returns its SIXBIT or ASCII characters.
func (a *assembler) spelledValue() string {
	var bits, offset cpu.Word
	if a.takeAdjacent('\'') {
		bits, offset = 6, ' '
	} else if a.takeAdjacent('"') {
		bits = 7
	}
	n := a.term().n
	if bits == 0 {
		return strconv.FormatUint(uint64(n), a.radix)
	}
	s := ""
	for more := true; more; more = n != 0 {
		s, n = string(rune(n&(1<<bits-1)+offset))+s, n>>bits
	}
	return strings.NewReplacer("\x00", "", "\x7f", "").Replace(s)
}

// substitute replaces the parameters in a body, and unrolls its IRPs.
func (a *assembler) substitute(body string, bound map[int]string) string {
	defer a.nest()()
	var out []byte
	for len(out) <= maxExpanded {
		before, after, found := strings.Cut(body, "\x7f")
		if !found || after == "" {
			return string(out) + before
		}
		code := int(after[0] - firstArgument)
		i := code &^ createdFlag
		if loop, ok := findLoop(before, after[1:]); ok {
			out, body = append(append(out, loop.before...), a.unroll(loop, i, bound)...), loop.after
			continue
		}
		if _, given := bound[i]; !given && code&createdFlag != 0 {
			a.created++
			bound[i] = fmt.Sprintf("..%04o", a.created%0o10000)
		}
		out, body = append(append(out, before...), bound[i]...), after[1:]
	}
	return string(out)
}
