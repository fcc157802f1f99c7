package tty

import (
	"strings"
	"unicode/utf8"
)

// An Assistant is a monitor.Assistant, where the methods are documented.
type Assistant interface {
	Prompt(printed string) string
	Line(typed string) (line, reply string, end bool)
	Complete(before string) (addition string, choices []string)
}

// Assist gives the terminal an assistant, and earlier lines to recall.
func (t *Terminal) Assist(a Assistant, history []string) {
	t.assistant = a
	for _, line := range history {
		if t.Interactive() {
			t.keyboard.history = append(t.keyboard.history, []rune(line))
		}
	}
}

// prompt lets the assistant see to the start of a line, once.
func (t *Line) prompt() {
	if t.assistant == nil || t.prompted {
		return
	}
	t.prompted = true
	printed := string(t.row)
	if prompt := t.assistant.Prompt(printed); t.Interactive() && prompt != printed {
		t.back(len(t.row))
		t.row = t.row[:0]
		t.Print(prompt)
	}
}

// consult returns what is to be read in place of a line, and what is to be printed once that has been echoed.
func (t *Line) consult(typed []rune) (line []rune, reply string, end bool) {
	if t.prompted = false; t.assistant == nil {
		return typed, "", false
	}
	instead, reply, end := t.assistant.Line(string(typed))
	if end && t.Interactive() {
		t.keyboard.mu.Lock()
		t.keyboard.keys = []rune{keyClosed}
		t.keyboard.mu.Unlock()
	} else if end {
		t.pipe.ended = true
	}
	return []rune(instead), reply, end
}

// complete deals with a tab, and reports whether it was for the assistant.
func (t *Line) complete(before, after []rune) bool {
	if t.assistant == nil || strings.TrimSpace(string(before)) == "" {
		return false
	}
	addition, choices := t.assistant.Complete(string(before))
	if addition != "" || len(choices) < 2 {
		t.replaceLine(append(before, []rune(addition)...), after)
		return true
	}
	const width = 78
	row, column := string(t.row), width
	for _, choice := range choices {
		if column += 2 + utf8.RuneCountInString(choice); column > width {
			t.Print("\n")
			column = 2 + utf8.RuneCountInString(choice)
		}
		t.Print("  " + choice)
	}
	t.Print("\n" + row)
	t.back(len(after))
	return true
}
