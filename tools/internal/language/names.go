package language

import (
	"slices"
	"strings"
)

// This file says how the forms that translators and macros make are named to a user.

// spellings has, for a function that the system calls, the names that the user may have written.
var spellings = map[string][]string{
	"*PLUS": {"PLUS", "ADD1"}, "ADD1": {"PLUS", "ADD1"}, "*DIF": {"DIFFERENCE", "SUB1", "MINUS"}, "SUB1": {"DIFFERENCE", "SUB1"},
	"*TIMES": {"TIMES"}, "*QUO": {"QUOTIENT"}, "*APPEND": {"APPEND"}, "*NCONC": {"NCONC"}, "*EVAL": {"EVAL"},
	"*LESS": {"LESSP", "MINUSP"}, "*GREAT": {"GREATERP"}, "&BEYOND": {"FOR"}, "&STEP": {"FOR"},
	"&FOR": {"FOR"}, ":FORLOOP": {"FOR"}, ":FORDO": {"FOR"}, ":FORLIST": {"FOR"}, "&WHILE": {"WHILE"}, "&DO": {"DO"},
	"&INDEX": {"[ ]"}, "*ELEMENT": {"[ ]"}, "&REPLACE": {"[ ] ←"}, "&VECTOR": {"⊗"}, "&VECTOR1": {"⊗"}, "&DECOMPOSE": {"←⊗"},
}

// Loops are the functions whose arguments include statements.
var Loops = []string{"&FOR", "&WHILE", "&DO", ":FORDO", ":FORLIST", ":FORLOOP", ":WHILEDO", ":WHILELIST", ":DUNTIL", ":LUNTIL"}

// Spelling returns the name by which the author of a line of code knows a function that the line calls.
func Spelling(function, code string) string {
	names := spellings[function]
	if names == nil {
		return function
	}
	written := slices.IndexFunc(names, func(name string) bool { return strings.Contains(strings.ToUpper(code), name) })
	return names[max(written, 0)]
}

// IsProduction reports whether a function is one that MLISP2 has made of a production.
func IsProduction(function string) bool { return strings.HasSuffix(function, "#") }

// IsMarked reports whether a name starts with one of the signs that the system puts before its own names.
// A user may do so too, so only a source map can tell whose the name is.
func IsMarked(name string) bool { return name == "" || strings.ContainsAny(name[:1], "&%*:$") }
