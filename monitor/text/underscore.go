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
	isLetter := func(c rune) bool {
		return c == mark || c == '_' || c == Underbar || c < unicode.MaxASCII && (unicode.IsLetter(c) || unicode.IsDigit(c))
	}
	line, depth, quoting := 1, 0, false
	for i := 0; i < len(s); i++ {
		c, word := Plain(s[i]), ""
		if c == '\n' {
			line++
		}
		if regions[i] == inComment || unicode.IsSpace(c) || regions[i] == inString && i > 0 && regions[i-1] == inString {
			continue
		}
		for ; i < len(s) && (isLetter(s[i]) || s[i] == '?'); i++ {
			switch {
			case s[i] == '?':
				word, i = word+"?", i+1
			case s[i] == mark:
				word += "_"
			case s[i] == '_' || s[i] == Underbar:
				word += "?"
			default:
				word += string(unicode.ToUpper(s[i]))
			}
		}
		if word == "" {
			word = string(c)
		} else {
			i--
		}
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

// weigh looks at each word that has "_". One that is declared has an underbar.
// One that starts with a name which is used by itself, or starts or ends with it, is an assignment.
func weigh(list []token) (e evidence) {
	declared, used := map[string]bool{"_EOF_": true}, map[string]int{}
	declaring := false
	for i, t := range list {
		if used[t.text]++; strings.Contains(t.text, "_") {
			used["_"+t.text[strings.LastIndex(t.text, "_")+1:]]++
		}
		switch {
		case t.text == "NEW" && i > 0 && list[i-1].text == "FOR":
			if i+2 < len(list) && (list[i+2].text == "IN" || list[i+2].text == "ON") {
				declared[list[i+1].text] = true
			}
		case slices.Contains([]string{"NEW", "SPECIAL", "EXPR", "FEXPR", "LEXPR", "MACRO", "LAMBDA", "LET"}, t.text):
			declaring = true
		case t.text == ";" || t.text == ")" || t.text == "END":
			declaring = false
		case declaring:
			declared[t.text] = true
		}
	}
	for i := range slices.Backward(list) {
		t := &list[i]
		left, right, found := strings.Cut(t.text, "_")
		switch {
		case !found || t.text == "_EOF_":
		case declared[t.text] || i+1 < len(list) && list[i+1].text == "←":
			e.underbar = t
		case left == "" || right == "" || used[left] > 0 || i > 0 && (list[i-1].text == "FOR" || list[i-1].text == "NEW"):
			e.arrow = t
		case unicode.IsDigit(rune(right[0])) || used[right] > 0 || used["_"+left] > 0:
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
