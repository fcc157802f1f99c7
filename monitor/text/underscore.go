package text

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// On the machine, ASCII's "_" is the left arrow, and the underbar is another
// code. People use "_" for either, so the code of an MLISP program is searched for
// signs of which.

// An Underscore says what "_" stands for.
type Underscore int

const (
	// Decide leaves it to the text.
	Decide Underscore = iota
	// AsArrow makes it "←".
	AsArrow
	// AsUnderbar makes it a letter of names.
	AsUnderbar
)

// ParseUnderscore reads the name of a meaning.
func ParseUnderscore(name string) (Underscore, error) {
	u, ok := map[string]Underscore{"": Decide, "auto": Decide, "arrow": AsArrow, "underbar": AsUnderbar}[strings.ToLower(name)]
	if !ok {
		return 0, fmt.Errorf("unknown meaning %q of \"_\": use arrow, underbar or auto", name)
	}
	return u, nil
}

// A Doubt is a place where "_" could be read either way.
type Doubt struct {
	Line  int
	Word  string
	Taken Underscore
}

func (d *Doubt) String() string {
	taken, other := "an underbar", "arrow"
	if d.Taken == AsArrow {
		taken, other = "←", "underbar"
	}
	return fmt.Sprintf("%d: the _ of %s is taken as %s; if it is not, give --underscore %s", d.Line, d.Word, taken, other)
}

// A token is a word, a sign, or for a string a double quote.
type token struct {
	text string
	line int
}

// tokens returns those of MLISP's code, less quoted data. The character mark is written "_", and counts as a letter.
func tokens(s []rune, regions []region, mark rune) (list []token) {
	var spelt strings.Builder // all the words, end to end
	spelt.Grow(len(s))
	list = make([]token, 0, len(s)/6)
	line, depth, quoting := 1, 0, false
	for i := 0; i < len(s); i++ {
		c, start := Plain(s[i]), spelt.Len()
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
			case c == '_', c == Underbar:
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

// weigh looks at each word that has "_". One that is declared has an underbar.
// One that starts with a name which is used by itself, or starts or ends with it, is an assignment.
func weigh(list []token) (e evidence) {
	var marked []int // the places of such words
	declared, used := map[string]bool{"_EOF_": true}, map[string]bool{}
	declaring := false
	for i, t := range list {
		if used[t.text] = true; strings.IndexByte(t.text, '_') >= 0 {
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

// decide returns what "_" means in MLISP. Where the code does not tell, it is
// the underbar if the text is wide, that is, has Stanford's signs and so could have had "←".
func decide(list []token, wide bool) (meaning Underscore, doubt *Doubt) {
	e := weigh(list)
	if meaning = AsArrow; wide {
		meaning = AsUnderbar
	}
	doubtful := e.arrow
	switch {
	case slices.ContainsFunc(list, func(t token) bool { return t.text == "←" }):
		if meaning = AsUnderbar; doubtful != nil && slices.IndexFunc(list, func(t token) bool { return t.text == doubtful.text && t != *doubtful }) >= 0 {
			doubtful = nil // a name, since it is used again
		}
	case e.arrow != nil && e.underbar == nil:
		return AsArrow, nil
	case e.underbar != nil && e.arrow == nil:
		return AsUnderbar, nil
	case e.arrow == nil && wide:
		doubtful = e.either
	case !wide:
		doubtful = e.underbar
	}
	if doubtful != nil {
		doubt = &Doubt{doubtful.line, doubtful.text, meaning}
	}
	return meaning, doubt
}
