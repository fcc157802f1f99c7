package asm

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

type macro struct {
	parameters []string
	defaults   []string
	body       string
}

var privateComment = regexp.MustCompile(`;;[^\n]*`)

// define reads DEFINE name (parameters) <body>.
func (a *assembler) define() {
	name, m := a.name(), &macro{}
	a.take(',')
	parenthesized := a.take('(')
	for a.atName() {
		parameter, fallback := a.name(), ""
		if parenthesized && a.skipBlanks() == '<' {
			fallback = a.bracketed().text
		}
		m.parameters, m.defaults = append(m.parameters, parameter), append(m.defaults, fallback)
		a.take(',')
	}
	m.body = privateComment.ReplaceAllString(a.bracketed().text, "")
	a.macros[name] = m
}

// expand reads the arguments of a macro, and puts its text in their place.
func (a *assembler) expand(name string, m *macro) {
	var given []string
	if m.parameters != nil {
		given = a.arguments(len(m.parameters))
	}
	bound := map[string]string{}
	for i, parameter := range m.parameters {
		switch {
		case i < len(given) && given[i] != "":
			bound[parameter] = given[i]
		case parameter[0] == '%':
			a.created++
			bound[parameter] = fmt.Sprintf("..%04o", a.created)
		default:
			bound[parameter] = m.defaults[i]
		}
	}
	a.push(frame{text: a.substitute(m.body, bound), macro: name})
}

// arguments reads up to count of them, in parentheses or to the end of the statement.
func (a *assembler) arguments(count int) (given []string) {
	parenthesized := a.take('(')
	for {
		given = append(given, a.argument(parenthesized))
		if !parenthesized && len(given) == count || !a.take(',') {
			break
		}
	}
	if parenthesized {
		a.expect(')')
	}
	return given
}

// argument = "<" text ">" | "\" expression | text up to a comma. In parentheses, its blanks count.
func (a *assembler) argument(parenthesized bool) string {
	blanks := a.while(func(c byte) bool { return c == ' ' || c == '\t' })
	if a.take('\\') {
		return strconv.FormatUint(uint64(a.expression().n), a.radix)
	}
	if a.peek() == '<' {
		s := a.bracketed().text
		if c := a.skipBlanks(); c == ',' || endsStatement(c) {
			return s
		}
		a.push(frame{text: "+0<" + s + ">"})
		return a.argument(parenthesized)[2:]
	}
	depth := 0
	text := a.while(func(c byte) bool {
		switch c {
		case '<', '(', '[':
			depth++
		case '>', ')', ']':
			depth--
		case ',':
			return depth > 0
		case '\n', ';':
			return depth > 0 || parenthesized
		}
		return depth >= 0
	})
	if parenthesized {
		return blanks + text
	}
	return strings.TrimRight(text, " \t")
}

var loopHead = regexp.MustCompile(`^[ \t]*\(?[ \t]*([\w.$%]+)[ \t]*\)?[ \t]*,?\s*<`)

// substitute replaces the parameters in a body, and carries out its IRPs. An
// apostrophe beside a parameter joins it to its neighbour.
func (a *assembler) substitute(body string, bound map[string]string) string {
	defer a.nest()()
	var out []byte
	for body != "" && len(out) <= maxExpanded {
		n := 0
		for n < len(body) && isSymbolic(body[n]) {
			n++
		}
		word := body[:max(n, 1)]
		body = body[len(word):]
		name := significant(word)
		if argument, ok := bound[name]; ok {
			if len(out) > 0 && out[len(out)-1] == '\'' {
				out = out[:len(out)-1]
			}
			out, body = append(out, argument...), strings.TrimPrefix(body, "'")
		} else if name == "IRP" || name == "IRPC" {
			var text string
			text, body = a.loop(name, body, bound)
			out = append(out, text...)
		} else {
			out = append(out, word...)
		}
	}
	return string(out)
}

// loop expands an IRP or IRPC, whose name has been read, and returns the text after it too.
func (a *assembler) loop(kind, body string, bound map[string]string) (text, rest string) {
	head := loopHead.FindStringSubmatch(body)
	if head == nil {
		return kind, body
	}
	parameter := significant(head[1])
	whole, ok := bound[parameter]
	inner := topLevel(body[len(head[0]):], '>')
	if !ok || len(inner) < 2 {
		return kind, body // it belongs to a macro that this one defines
	}
	items := strings.Split(whole, "")
	if kind == "IRP" && whole != "" {
		items = topLevel(whole, ',')
	}
	var out strings.Builder
	for i, item := range items {
		if i > 0 {
			out.WriteByte('\n') // each turn ends a statement
		}
		if trimmed := strings.TrimSpace(item); kind == "IRP" && strings.HasPrefix(trimmed, "<") && strings.HasSuffix(trimmed, ">") {
			item = trimmed[1 : len(trimmed)-1]
		}
		bound[parameter] = item
		if out.WriteString(a.substitute(inner[0], bound)); out.Len() > maxExpanded {
			break
		}
	}
	bound[parameter] = whole
	return out.String(), body[len(head[0])+len(inner[0])+1:]
}

// topLevel splits s at each separator that is not inside angle brackets.
func topLevel(s string, separator byte) (parts []string) {
	depth, start := 0, 0
	for i, c := range []byte(s) {
		switch {
		case c == separator && depth == 0:
			parts, start = append(parts, s[start:i]), i+1
		case c == '<':
			depth++
		case c == '>':
			depth--
		}
	}
	return append(parts, s[start:])
}

// repeat reads REPEAT count,<text>.
func (a *assembler) repeat() {
	count := max(a.plain(a.known()), 0)
	body := a.bracketed().text + "\n"
	a.push(frame{text: strings.Repeat(body, int(min(count, int64(maxExpanded/len(body)+1))))})
}

// conditions are the tests of the conditionals.
var conditions map[string]func(*assembler) bool

func init() {
	sign := func(wanted ...int64) func(*assembler) bool {
		return func(a *assembler) bool { return slices.Contains(wanted, min(max(a.expression().n.Int(), -1), 1)) }
	}
	not := func(test func(*assembler) bool) func(*assembler) bool {
		return func(a *assembler) bool { return !test(a) }
	}
	blank := func(a *assembler) bool { return strings.TrimSpace(a.bracketed().text) == "" }
	identical := func(a *assembler) bool { first := a.bracketed().text; return first == a.bracketed().text }
	defined := func(a *assembler) bool {
		name := a.name()
		_, isOpcode := a.opcode(name)
		s := a.symbols[name]
		return isOpcode || a.macros[name] != nil || s != nil && s.pass != 0 && !s.unknown
	}
	conditions = map[string]func(*assembler) bool{
		"IFE": sign(0), "IFN": sign(-1, 1), "IFG": sign(1), "IFGE": sign(0, 1), "IFL": sign(-1), "IFLE": sign(-1, 0),
		"IFB": blank, "IFNB": not(blank), "IFIDN": identical, "IFDIF": not(identical), "IFDEF": defined, "IFNDEF": not(defined),
		"IF1": func(a *assembler) bool { return a.pass == 1 },
		"IF2": func(a *assembler) bool { return a.pass == 2 },
	}
}

func (a *assembler) conditional(test func(*assembler) bool) {
	if holds, body := test(a), a.bracketed(); holds {
		a.push(body)
	}
}
