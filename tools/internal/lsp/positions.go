package lsp

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"

	"go.lsp.dev/protocol"

	"pdp10/tools/internal/language"
)

// The protocol counts columns in UTF-16 code units, and the rest of the project counts them in characters.

var lineEnd = regexp.MustCompile(`\r\n|\r|\n`)

// columnOf returns the number of characters in the first code units of a line.
func columnOf(line string, units uint32) (column int) {
	for _, r := range line {
		size := uint32(utf16.RuneLen(r))
		if size > units {
			break
		}
		column, units = column+1, units-size
	}
	return column
}

// offsetOf returns the index of the byte at a position of a text.
func offsetOf(text string, p protocol.Position) int {
	start := 0
	if ends := lineEnd.FindAllStringIndex(text, int(p.Line)); len(ends) < int(p.Line) {
		return len(text)
	} else if len(ends) > 0 {
		start = ends[len(ends)-1][1]
	}
	line := lineEnd.Split(text[start:], 2)[0]
	return start + len(string([]rune(line)[:columnOf(line, p.Character)]))
}

func (d *document) line(n int) string {
	if n < 0 || n >= len(d.lines) {
		return ""
	}
	return d.lines[n]
}

// span returns the range of some characters of a line.
func (d *document) span(line, start, end int) protocol.Range {
	runes := []rune(d.line(line))
	at := func(column int) protocol.Position {
		return protocol.Position{Line: uint32(line), Character: uint32(len(utf16.Encode(runes[:min(column, len(runes))])))}
	}
	return protocol.Range{Start: at(start), End: at(end)}
}

func (d *document) inName(r rune) bool {
	if d.language == language.LISP {
		return !unicode.IsSpace(r) && !strings.ContainsRune(`()[].,@"~`, r)
	}
	return r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '!')
}

// wordAt returns the name, or else the one character, at a column. Lines and columns count from 0.
func (d *document) wordAt(line, column int) (string, protocol.Range) {
	line = max(min(line, len(d.lines)-1), 0)
	runes := []rune(d.line(line))
	start := max(min(column, len(runes)-1), 0)
	end := min(start+1, len(runes))
	if start < end && d.inName(runes[start]) {
		for start > 0 && d.inName(runes[start-1]) {
			start--
		}
		for end < len(runes) && d.inName(runes[end]) {
			end++
		}
	}
	return string(runes[start:end]), d.span(line, start, end)
}

// wordUnder returns the word under the cursor.
func (d *document) wordUnder(p protocol.Position) (string, protocol.Range) {
	return d.wordAt(int(p.Line), columnOf(d.line(int(p.Line)), p.Character))
}
