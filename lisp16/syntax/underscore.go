package syntax

import (
	"slices"
	"strings"
	"unicode"
)

// On the machine, ASCII's "_" is the left arrow, and the underbar is another code. People
// use "_" for either, so the code of an MLISP program is searched for evidence of which.

// These are the machine's codes for the underbar and the tilde.
const rawUnderbar, rawTilde = 0o30, 0o32

// Arrow reports whether "_" is the left arrow in a text. If that is doubtful, it also returns a word that speaks against it.
func (s *Syntax) Arrow(text []rune, hasSigns bool) (arrow bool, doubtfulWord string, doubtfulLine int) {
	switch s = s.of(text); s.underscore {
	case alwaysArrow:
		return true, "", 0
	case arrowInASCII:
		return !hasSigns, "", 0
	}
	arrow, doubtful := decide(s.tokens(text, '_'), hasSigns)
	if doubtful == nil {
		return arrow, "", 0
	}
	return arrow, doubtful.text, doubtful.line
}

// Swapped reports whether a text in raw 7-bit code uses "_" for the underbar and the underbar's code for the arrow.
func (s *Syntax) Swapped(text []rune) (swapped, known bool) {
	s = s.of(text)
	if s.underscore == alwaysArrow && slices.Contains(text, rawUnderbar) && !slices.Contains(text, '_') {
		return true, true // such a language cannot do without its arrow
	} else if s.underscore != byEvidence {
		return false, false
	}
	low, high := weigh(s.tokens(text, rawUnderbar)), weigh(s.tokens(text, '_'))
	lowIsArrow := low.underbar == nil && low.arrow != nil
	if high.arrow != nil {
		return lowIsArrow && high.underbar != nil, true
	}
	return lowIsArrow || high.underbar != nil || low.underbar == nil && slices.Contains(text, rawTilde), true
}

// Generated reports whether a text is the output of a translator or of the compiler.
func (s *Syntax) Generated(text string) bool {
	return (strings.Contains(text, "(LAP ") || strings.Contains(text, "(DEFPROP ")) && s.of([]rune(text)) != MLISP
}

// A token is a word, a sign, or for a string a double quote.
type token struct {
	text string
	line int
}

// tokens splits MLISP's code, and leaves out quoted data. The character mark is written "_", and counts as a letter.
func (syntax *Syntax) tokens(s []rune, mark rune) (list []token) {
	regions := syntax.regions(s)
	var spelt strings.Builder // all the words, end to end
	spelt.Grow(len(s))
	list = make([]token, 0, len(s)/6)
	line, depth, quoting := 1, 0, false
	for i := 0; i < len(s); i++ {
		c, start := s[i], spelt.Len()
		if c == '\n' {
			line++
		}
		if regions[i] == inComment || c <= ' ' && unicode.IsSpace(c) || regions[i] == inString && i > 0 && regions[i-1] == inString {
			continue
		}
	letters:
		for ; i < len(s); i++ {
			switch c := s[i]; {
			case c >= 'A' && c <= 'Z', c >= '0' && c <= '9':
				spelt.WriteByte(byte(c))
			case c >= 'a' && c <= 'z':
				spelt.WriteByte(byte(c - 'a' + 'A'))
			case c == mark:
				spelt.WriteByte('_')
			case c == '?':
				i++
				fallthrough
			case c == '_', c == rawUnderbar:
				spelt.WriteByte('?')
			default:
				break letters
			}
		}
		if spelt.Len() == start {
			spelt.WriteRune(c)
		} else {
			i--
		}
		word := spelt.String()[start:]
		switch {
		case !quoting:
			list, quoting = append(list, token{word, line}), word == "'"
		case word == "(":
			depth++
		case word == ")":
			depth--
			fallthrough
		default:
			quoting = depth > 0 || word == "'"
		}
	}
	return list
}

// evidence is the first token that speaks for each meaning of a character, and one that could have either.
type evidence struct{ arrow, underbar, either *token }

func declares(word string) bool {
	switch word {
	case "NEW", "SPECIAL", "EXPR", "FEXPR", "LEXPR", "MACRO", "LAMBDA", "LET":
		return true
	}
	return false
}

// weigh looks at each word that has "_". A declared word is a name with an underbar. A word is an
// assignment if it starts or ends with "_", or if the part before "_" is also used as a name by itself.
func weigh(list []token) (e evidence) {
	var marked []int // the places of such words
	declared, used := map[string]bool{"_EOF_": true}, map[string]bool{}
	declaring := false
	for i, t := range list {
		used[t.text] = true
		if strings.IndexByte(t.text, '_') >= 0 {
			marked, used[t.text[strings.LastIndexByte(t.text, '_'):]] = append(marked, i), true
		}
		switch {
		case t.text == "NEW" && i > 0 && list[i-1].text == "FOR":
			if i+2 < len(list) && (list[i+2].text == "IN" || list[i+2].text == "ON") {
				declared[list[i+1].text] = true
			}
		case declares(t.text):
			declaring = true
		case t.text == ";" || t.text == ")" || t.text == "END":
			declaring = false
		case declaring:
			declared[t.text] = true
		}
	}
	for _, i := range slices.Backward(marked) {
		t := &list[i]
		left, right, _ := strings.Cut(t.text, "_")
		switch {
		case t.text == "_EOF_":
		case declared[t.text] || i+1 < len(list) && list[i+1].text == "←":
			e.underbar = t
		case left == "" || right == "" || used[left] || i > 0 && (list[i-1].text == "FOR" || list[i-1].text == "NEW"):
			e.arrow = t
		case unicode.IsDigit(rune(right[0])) || used[right] || used["_"+left]:
			e.either = t
		}
	}
	return e
}

// decide reports whether "_" is the arrow in MLISP. Where the code gives no evidence,
// it is the underbar if the text has Stanford's signs, and so could have had "←".
func decide(list []token, hasSigns bool) (arrow bool, doubtful *token) {
	e := weigh(list)
	switch {
	case slices.ContainsFunc(list, func(t token) bool { return t.text == "←" }):
		usedAgain := func(t token) bool { return t.text == e.arrow.text && t != *e.arrow }
		if e.arrow != nil && slices.ContainsFunc(list, usedAgain) {
			return false, nil // so it is a name
		}
		return false, e.arrow
	case e.arrow != nil && e.underbar == nil:
		return true, nil
	case e.underbar != nil && e.arrow == nil:
		return false, nil
	case !hasSigns:
		return true, e.underbar
	case e.arrow == nil:
		return false, e.either
	}
	return false, e.arrow
}
