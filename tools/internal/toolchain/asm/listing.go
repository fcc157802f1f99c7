package asm

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A listing knows which words each line made, and has the symbols of each program.
type listing struct {
	words   map[position][]placed
	symbols bytes.Buffer
}

func (l *listing) add(at position, w placed) {
	if l.words == nil {
		l.words = map[position][]placed{}
	}
	l.words[at] = append(l.words[at], w)
}

// octal shows a value by halves; "'" marks a relocatable half and "*" an external one.
func (v value) octal() (left, right string) {
	half := func(n uint32, moves bool, ext string) string {
		mark := " "
		if ext != "" || v.whole != "" {
			mark = "*"
		} else if moves {
			mark = "'"
		}
		return fmt.Sprintf("%06o%s", n, mark)
	}
	w := v.relWord()
	return half(w.Left(), w.RelLeft, v.ext[0]), half(w.Right(), w.RelRight, v.ext[1])
}

func (l *listing) addSymbols(symbols map[string]*symbol) {
	fmt.Fprint(&l.symbols, "\n; Symbols\n")
	for _, name := range slices.Sorted(maps.Keys(symbols)) {
		if symbols[name].pass != 0 {
			left, right := symbols[name].octal()
			fmt.Fprintln(&l.symbols, strings.TrimSpace(fmt.Sprintf("%-8s%s%s", name, left, right)))
		}
	}
}

// text returns each line with its words, and then the symbols.
func (l *listing) text(files []frame) []byte {
	var out bytes.Buffer
	row := func(word, line string) {
		fmt.Fprintln(&out, strings.TrimRight(fmt.Sprintf("%-24s%s", word, line), " \r"))
	}
	for _, f := range files {
		fmt.Fprintf(&out, "; %s\n", f.file)
		for i, line := range strings.Split(strings.TrimSuffix(f.text, "\n"), "\n") {
			words := l.words[position{f.file, i + 1}]
			if words == nil {
				row("", line)
			}
			for _, w := range words {
				_, at := w.at.octal()
				left, right := w.value.octal()
				row(at+" "+left+right, line)
				line = ""
			}
		}
	}
	return append(out.Bytes(), l.symbols.Bytes()...)
}
