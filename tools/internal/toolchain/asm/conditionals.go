package asm

import (
	"slices"
	"strings"
)

// conditions are the tests of the conditionals.
var conditions map[string]func(*assembler) bool

func init() {
	sign := func(wanted ...int64) func(*assembler) bool {
		return func(a *assembler) bool { return slices.Contains(wanted, min(max(a.expression().n.Int(), -1), 1)) }
	}
	not := func(test func(*assembler) bool) func(*assembler) bool {
		return func(a *assembler) bool { return !test(a) }
	}
	blank := func(a *assembler) bool { return strings.Trim(a.comparand(), " \t") == "" }
	identical := func(a *assembler) bool {
		first := a.comparand()
		a.while(func(c byte) bool { return c <= ' ' || c == ',' })
		return first == a.comparand()
	}
	defined := func(a *assembler) bool {
		name := a.name()
		s, _ := a.find(name)
		return a.findOperator(name) != nil || s != nil && !s.unknown
	}
	conditions = map[string]func(*assembler) bool{
		"IFE": sign(0), "IFN": sign(-1, 1), "IFG": sign(1), "IFGE": sign(0, 1), "IFL": sign(-1), "IFLE": sign(-1, 0),
		"IFB": blank, "IFNB": not(blank), "IFIDN": identical, "IFDIF": not(identical), "IFDEF": defined, "IFNDEF": not(defined),
		"IF1": func(a *assembler) bool { return a.pass == 1 },
		"IF2": func(a *assembler) bool { return a.pass == 2 },
		".IF": (*assembler).hasAttribute, ".IFN": not((*assembler).hasAttribute),
	}
}

// comparand reads text in angle brackets, or between any other character and its twin.
func (a *assembler) comparand() string {
	if a.skipBlanks() == '<' {
		return a.bracketed().text
	}
	return a.delimited()
}

// conditional reads a test and its text, which is in angle brackets or else the rest of the line.
func (a *assembler) conditional(test func(*assembler) bool) {
	holds := test(a)
	a.while(func(c byte) bool { return strings.IndexByte(",<;", c) < 0 && !isLineEnd(c) })
	a.take(',')
	if c := a.skipBlanks(); c != '<' && c != ';' && !isLineEnd(c) {
		if !holds {
			a.restOfLine()
		}
		return
	}
	if !holds {
		a.bracketed()
		return
	}
	body, closed := a.upToBracket()
	if a.push(body); !closed {
		a.warn("a \"<\" is never closed")
	}
}

// conditionalTerm is a conditional inside an expression. It has the value of its text, or 0.
func (a *assembler) conditionalTerm(test func(*assembler) bool) value {
	if test(a) {
		a.while(func(c byte) bool { return c != '<' })
		return a.term()
	}
	a.bracketed()
	return value{}
}

// hasAttribute is the test of .IF: a name or an expression in angle brackets, a comma, and what to ask of it.
func (a *assembler) hasAttribute() bool {
	var s *symbol
	var op *operator
	name, isExpression, isNumber := "", a.skipBlanks() == '<', isDigit(a.peek())
	if isExpression {
		body := a.bracketed()
		name = strings.Trim(body.text, "<> \t")
		if strings.ContainsFunc(name, func(r rune) bool { return !isSymbolic(byte(r)) }) || name != "" && isDigit(name[0]) {
			name = ""
		}
		isNumber = name == ""
		a.push(frame{text: "<" + body.text + ">"})
	}
	switch {
	case name != "":
		a.bracketed()
	case a.atName():
		name = a.name()
	default:
		errs := a.errs // a symbol may be undefined here
		s = &symbol{value: a.shiftedTerm(false)}
		a.errs = errs
	}
	if name == "." {
		s = &symbol{value: a.here()}
	} else if name != "" {
		name = significant(name)
		if a.while(func(c byte) bool { return c == '#' }) == "##" {
			a.declareExternal(name)
		}
		s, op = a.find(name)
	}
	a.expect(',')
	isOpcode, isDefined := builtin(name) != nil, s != nil && !s.unknown
	isOpdef := op != nil && op.macro == nil && op.builtin == ""
	if s == nil {
		s = &symbol{}
	}
	if isOpdef && !isDefined {
		s = &symbol{value: op.value}
	}
	attributes := map[string]bool{
		"ABSOLUTE": (isDefined || isOpdef || isOpcode) && s.absolute(), "ASSIGNMENT": isDefined && !s.label && !isNumber,
		"ENTRY": s.entry, "EXPRESSION": isExpression, "EXTERNAL": s.external(), "GLOBAL": s.external() || s.internal,
		"INTERNAL": s.internal, "LABEL": s.label, "LOCAL": isDefined && !s.external() && !isNumber,
		"LRELOCATABLE": s.rel&relLeft != 0, "MACRO": op != nil && op.macro != nil, "NAME": name != "",
		"NEEDED": !isDefined && op == nil && a.symbols[name] != nil, "NUMERIC": isNumber, "OPCODE": isOpcode, "OPDEF": isOpdef,
		"REFERENCED": isDefined || op != nil || isOpcode || a.symbols[name] != nil, "RELOCATABLE": s.rel != 0,
		"RRELOCATABLE": s.rel&1 != 0, "SYMBOL": isDefined && !isNumber || isOpcode, "SYNONYM": op != nil && op.builtin != "",
	}
	wanted := a.name()
	var answers []bool
	for attribute, answer := range attributes {
		if strings.HasPrefix(attribute, wanted) {
			answers = append(answers, answer)
		}
	}
	if len(answers) != 1 {
		a.fail("%s is not an attribute that .IF can test", wanted)
	}
	return answers[0]
}
