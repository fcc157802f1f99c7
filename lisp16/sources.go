// Package lisp16 holds the text of the programs that run on the machine.
package lisp16

import "embed"

// Sources has a folder for the kernel, the library and each language.
//
//go:embed examples examples.txt */*.mac */*.lsp */*.mli */*.m2 kernel/files.txt */*/*.lsp */*/*.txt
var Sources embed.FS
