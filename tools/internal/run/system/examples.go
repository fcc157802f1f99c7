package system

import (
	"fmt"
	"path"
	"strings"
)

// An Example is a program of lisp16/examples.
type Example struct{ File, About string }

// Examples returns those that examples.txt lists.
func Examples() (all []Example) {
	index, _ := Sample("examples.txt") // it is embedded
	for line := range strings.Lines(string(index)) {
		file, about, _ := strings.Cut(strings.TrimSpace(line), "\t")
		all = append(all, Example{file, about})
	}
	return all
}

// FindExample returns one by its name, with or without the extension, and its text.
func FindExample(name string) (Example, []byte, error) {
	for _, e := range Examples() {
		if strings.EqualFold(name, e.File) || strings.EqualFold(name, strings.TrimSuffix(e.File, path.Ext(e.File))) {
			text, err := Sample("examples/" + e.File)
			return e, text, err
		}
	}
	return Example{}, nil, fmt.Errorf("there is no example %q; \"pdp10 examples\" lists them", name)
}
