package text

import (
	"path"
	"strings"

	"pdp10/lisp16/syntax"
)

// A Syntax names one of the built-in decoders, which serve a caller that supplies no Decoder.
// They exist so that programs written before Decoder was added read their files as before.
type Syntax int

// The built-in decoders.
const (
	// AnySyntax guesses the language from the text.
	AnySyntax Syntax = iota
	// MLISP has comments between percent signs.
	MLISP
	// LISP has comments from a tilde to the end of the line.
	LISP
	// LISP2 has comments from a percent sign and a space, and strings between number signs.
	LISP2
	// Macro has comments from a semicolon.
	Macro
	// Cards has comments past column 72, and on a control card.
	Cards
)

var builtIn = map[Syntax]*syntax.Syntax{
	AnySyntax: syntax.Unknown, MLISP: syntax.MLISP, LISP: syntax.LISP, LISP2: syntax.LISP2, Macro: syntax.Macro, Cards: syntax.Cards,
}

// or returns d, or the built-in decoder if d is nil.
func (s Syntax) or(d Decoder) Decoder {
	if d != nil {
		return d
	} else if builtIn[s] == nil {
		return syntax.Data
	}
	return builtIn[s]
}

// SyntaxOf returns the built-in decoder for a file's extension.
func SyntaxOf(name string) Syntax {
	return map[string]Syntax{
		".mli": MLISP, ".m2": MLISP, ".m69": MLISP, ".lsp": LISP, ".lap": LISP, ".l2": LISP2,
		".mac": Macro, ".fai": Macro, ".l36": Cards, ".deck": Cards,
	}[strings.ToLower(path.Ext(name))]
}

// Code is the function Code, with a built-in decoder.
func (s Syntax) Code(clean string) (code string, comments [][2]int) {
	if s == AnySyntax {
		return clean, nil
	}
	return Code(s.or(nil), clean)
}
