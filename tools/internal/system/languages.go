package system

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pdp10/monitor/text"
)

// A Language has a folder in lisp16, whose tasks.lsp says what can be done with a file of it.
type Language struct {
	Name, Title, Folder string
	Syntax              text.Syntax
	Extensions          []string
	// Samples are our own programs in it, as paths in lisp16.
	Samples []string
}

// Languages are those of "exec --lang". The first is the default.
var Languages = []Language{
	{"mlisp", "MLISP", "mlisp", text.MLISP, []string{".mli"}, []string{"mlisp/macro1.mli", "mlisp/pprint.mli", "mlisp/mexpr.mli"}},
	{"lisp", "LISP 1.6", "lib", text.LISP, []string{".lsp", ".lisp", ".lap"}, nil},
	{"mlisp2", "MLISP2", "mlisp2", text.MLISP, []string{".m2"}, []string{"examples/queens.m2", "examples/money.m2"}},
	{"mlisp69", "MLISP of 1969", "mlisp69", text.MLISP, []string{".m69"}, []string{"examples/anagram.m69"}},
	{"lisp3600", "LISP 3600", "lisp3600", text.Cards, []string{".l36", ".deck"}, nil},
	{"lisp2", "LISP 2", "lisp2", text.LISP2, []string{".l2"}, nil},
}

// CommonSample is a program that both editions of MLISP read.
const CommonSample = "examples/logic.mli"

// LanguageNames lists them for a message.
func LanguageNames() string {
	var names []string
	for _, l := range Languages {
		names = append(names, l.Name)
	}
	return strings.Join(names, ", ")
}

// IsSource reports whether a file has the extension of a language.
func IsSource(file string) bool {
	return slices.ContainsFunc(Languages, func(l Language) bool { return slices.Contains(l.Extensions, strings.ToLower(filepath.Ext(file))) })
}

// FindLanguage returns the language of that name or, with no name, the one that a file's extension tells.
func FindLanguage(name, file string) (Language, error) {
	for _, l := range Languages {
		if strings.EqualFold(name, l.Name) || name == "" && slices.Contains(l.Extensions, strings.ToLower(filepath.Ext(file))) {
			return l, nil
		}
	}
	if name != "" {
		return Language{}, fmt.Errorf("--lang %s: use one of %s", name, LanguageNames())
	}
	return Languages[0], nil
}
