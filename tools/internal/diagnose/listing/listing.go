// Package listing says which part of a source each part of its LISP or its LAP has come from.
//
// The translators and the compiler tell only of lines. So the program is given to them again with each
// token on its own line, and the lines in the source map of that job stand for tokens.
package listing

import (
	"slices"
	"strings"

	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/language"
)

// A Span is some characters of a text. To is the index after the last.
type Span struct{ From, To int }

// A Piece is a part of a listing, and the part of the source that it was made from.
type Piece struct{ Listed, Source Span }

// span returns the characters of a form. With a name, it returns those of the whole definition of which that is the body.
func (s *Source) span(p srcmap.Position, name string) Span {
	first, last := s.extent(p.Line, p.End)
	if name != "" {
		first = s.heading(name, first)
	}
	return Span{s.parts[first].From, s.parts[last].To}
}

// has reports whether a position is in this source, and not in another file that the program has read.
func (s *Source) has(p srcmap.Position, job *srcmap.Source) bool {
	return p.Source == job && len(s.parts) > 0
}

// LISP returns a piece for each list of a translation. The job has translated s.Spread, which it knows as source.
func (s *Source) LISP(translation string, job *srcmap.Map, source *srcmap.Source) (pieces []Piece) {
	waiting := slices.Clone(job.Outline.Forms)
	for _, printed := range printedForms(translation) {
		at := slices.IndexFunc(waiting, printed.is)
		if at < 0 {
			continue
		}
		form, lists := waiting[at], printed.lists
		waiting = slices.Delete(waiting, at, at+1)
		if form.Name != "" && s.has(form.Position, source) {
			pieces = append(pieces, Piece{lists[0], s.span(form.Position, form.Name)})
		}
		if form.Name != "" {
			lists = lists[1:]
		}
		for i, p := range form.Lists {
			if s.has(p, source) && (form.Name == "" || i >= printed.heading) {
				pieces = append(pieces, Piece{lists[i], s.span(p, "")})
			}
		}
	}
	return pieces
}

// A printedForm is a form at the top level of a translation.
type printedForm struct {
	// words are its first tokens, after the parenthesis that opens it.
	words []string
	lists []Span
	// heading is the number of lists of a definition's LAMBDA that open before its body.
	heading int
}

// is reports whether this is how a form was printed.
func (p printedForm) is(form srcmap.Outlined) bool {
	if form.Name == "" {
		return len(p.lists) == len(form.Lists) && (p.words[0] == form.Operator || form.Operator == "")
	}
	return len(p.lists) == len(form.Lists)+1 && p.words[0] == "DEFPROP" && p.words[1] == form.Name
}

func printedForms(translation string) (forms []printedForm) {
	const wordsKept = 5 // DEFPROP name ( LAMBDA variables
	code := codeOf(language.LISP, translation)
	var form printedForm
	var open []int // indexes in form.lists
	for _, t := range findAll(lispToken, code) {
		token := string(code[t.From:t.To])
		if len(open) > 0 && len(form.words) < wordsKept {
			form.words = append(form.words, strings.ReplaceAll(token, "/", ""))
		}
		switch {
		case token == "(":
			open, form.lists = append(open, len(form.lists)), append(form.lists, t)
		case token == ")" && len(open) > 0:
			form.lists[open[len(open)-1]].To = t.To
			open = open[:len(open)-1]
		}
		if len(open) == 0 && len(form.words) > 1 {
			form.heading = 1
			if form.words[len(form.words)-1] == "(" {
				form.heading = 2
			}
			forms = append(forms, form)
		}
		if len(open) == 0 {
			form = printedForm{}
		}
	}
	return forms
}

// LAP returns a piece for each instruction of compiled code, and for each whole function.
// The job has compiled s.Spread, which it knows as source.
func (s *Source) LAP(code string, job *srcmap.Map, source *srcmap.Source) (pieces []Piece) {
	var name string
	var instructions []Span
	start, at := 0, 0
	for line := range strings.Lines(code) {
		end := at + len([]rune(strings.TrimRight(line, "\r\n")))
		switch words := strings.Fields(line); {
		case strings.HasPrefix(line, "(LAP ") && len(words) > 2:
			name, start, instructions = strings.ReplaceAll(words[1], "/", ""), at, nil
		case strings.HasPrefix(line, "\t("):
			instructions = append(instructions, Span{at + 1, end})
		case strings.TrimSpace(line) == "NIL":
			if p := job.Definition(name); s.has(p, source) && p.End != 0 {
				pieces = append(pieces, Piece{Span{start, end}, s.span(p, name)})
			}
			pieces = append(pieces, s.routine(job.Routines[name], instructions, source)...)
			name = ""
		}
		at += len([]rune(line))
	}
	return pieces
}

func (s *Source) routine(r *srcmap.Routine, instructions []Span, source *srcmap.Source) (pieces []Piece) {
	if r == nil || len(r.Words) != len(instructions) {
		return nil
	}
	for i, origin := range r.Words {
		if s.has(origin.Position, source) {
			pieces = append(pieces, Piece{instructions[i], s.span(origin.Position, "")})
		}
	}
	return pieces
}

// Through returns the pieces of a listing that was made from a translation, in terms of that translation's own source.
func Through(pieces, translation []Piece) (joined []Piece) {
	sources := map[int]Span{}
	for _, p := range translation {
		sources[p.Listed.From] = p.Source
	}
	for _, p := range pieces {
		if source, found := sources[p.Source.From]; found {
			joined = append(joined, Piece{p.Listed, source})
		}
	}
	return joined
}
