// Package lisp16 holds the text of the programs that run on the machine.
package lisp16

import "embed"

// Sources has a folder for the kernel, the library and each language.
//
//go:embed build.lsp examples.txt kernel lib original portable mlisp mlisp2 mlisp69 lisp3600 lisp2 examples
var Sources embed.FS
