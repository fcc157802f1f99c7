package asm

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A listing knows which words each line made.
type listing map[position][]int

func (l listing) add(at position, word int) { l[at] = append(l[at], word) }

// octal shows a value by halves; "'" marks a relocatable half and "*" an external one.
func (v value) octal() (left, right string) {
	half := func(n uint32, moves bool, ext string) string {
		mark := " "
		if ext != "" {
			mark = "*"
		} else if moves {
			mark = "'"
		}
		return fmt.Sprintf("%06o%s", n, mark)
	}
	w := v.relWord()
	return half(w.Left(), w.RelLeft, v.ext[0]), half(w.Right(), w.RelRight, v.ext[1])
}

// list returns each line with its words, and then the symbols.
func (a *assembler) list(files []frame) []byte {
	var out bytes.Buffer
	row := func(word, line string) {
		fmt.Fprintln(&out, strings.TrimRight(fmt.Sprintf("%-24s%s", word, line), " "))
	}
	for _, f := range files {
		fmt.Fprintf(&out, "; %s\n", f.file)
		for i, line := range strings.Split(strings.TrimSuffix(f.text, "\n"), "\n") {
			words := a.listing[position{f.file, i + 1}]
			if words == nil {
				row("", line)
			}
			for _, n := range words {
				_, at := a.words[n].at.octal()
				left, right := a.words[n].value.octal()
				row(at+" "+left+right, line)
				line = ""
			}
		}
	}
	fmt.Fprint(&out, "\n; Symbols\n")
	for _, name := range slices.Sorted(maps.Keys(a.symbols)) {
		left, right := a.symbols[name].octal()
		row(fmt.Sprintf("%-8s%s%s", name, left, right), "")
	}
	return out.Bytes()
}
