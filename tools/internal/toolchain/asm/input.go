package asm

import (
	"fmt"
	"slices"
	"strings"
)

const endOfInput = 0

// continuation, a control-underscore at the end of a line, joins it to the next.
const continuation = "\x1f\r\n"

// A frame is text being read: a file, the body of a conditional, or what a macro made.
type frame struct {
	text   string
	at     int
	file   string // "" if the text has no lines of its own
	line   int
	macro  string
	isFile bool
}

// input is a stack of frames, read as one stream of characters.
type input struct {
	frames   []frame
	last     frame // the latest file, for messages at the end
	expanded int
}

func (in *input) peek() byte {
	for n := len(in.frames); n > 0; n-- {
		f := &in.frames[n-1]
		for strings.HasPrefix(f.text[f.at:], continuation) {
			f.at, f.line = f.at+len(continuation), f.line+1
		}
		if f.at < len(f.text) {
			return f.text[f.at]
		}
		if f.isFile {
			in.last = *f
			in.last.line = max(f.line-1, 1)
		}
		in.frames = in.frames[:n-1]
	}
	return endOfInput
}

// peekSecond returns the character after the next, within the same frame.
func (in *input) peekSecond() byte {
	if in.peek() != endOfInput {
		if f := in.frames[len(in.frames)-1]; f.at+1 < len(f.text) {
			return f.text[f.at+1]
		}
	}
	return endOfInput
}

func (in *input) next() byte {
	c := in.peek()
	if c != endOfInput {
		f := &in.frames[len(in.frames)-1]
		if f.at++; c == '\n' {
			f.line++
		}
	}
	return c
}

// A position is a line of a file.
type position struct {
	file string
	line int
}

// source returns the line being read.
func (in *input) source() position {
	for i := len(in.frames) - 1; i >= 0; i-- {
		if f := in.frames[i]; f.file != "" {
			return position{f.file, f.line}
		}
	}
	return position{in.last.file, in.last.line}
}

func (in *input) place() string {
	at := in.source()
	if n := len(in.frames); n > 0 && in.frames[n-1].macro != "" {
		return fmt.Sprintf("%s:%d: in macro %s", at.file, at.line, in.frames[n-1].macro)
	}
	return fmt.Sprintf("%s:%d", at.file, at.line)
}

// push puts text in front of the rest of the input.
func (a *assembler) push(f frame) {
	if a.expanded += len(f.text) + 16; a.expanded > maxExpanded {
		a.giveUp("macros and REPEAT have made more than %d MB of text", maxExpanded>>20)
	}
	if a.frames = append(a.frames, f); len(a.frames) > maxNesting {
		a.giveUp("macros are nested more than %d deep", maxNesting)
	}
}

// putBack returns text that has just been read.
func (in *input) putBack(text string) { in.frames = append(in.frames, frame{text: text}) }

func (in *input) skipBlanks() byte {
	for c := in.peek(); isBlank(c); c = in.peek() {
		in.next()
	}
	return in.peek()
}

// take consumes c if it comes next, after blanks.
func (in *input) take(c byte) bool { return in.skipBlanks() == c && in.next() == c }

// takeAdjacent consumes c if it is the very next character.
func (in *input) takeAdjacent(c byte) bool { return in.peek() == c && in.next() == c }

func (a *assembler) expect(c byte) {
	if !a.take(c) {
		a.fail("expected %q, found %s", c, describe(a.peek()))
	}
}

func describe(c byte) string {
	if isLineEnd(c) || c == ';' || c == endOfInput {
		return "the end of the line"
	}
	return fmt.Sprintf("%q", c)
}

// while consumes and returns the characters that pass a test.
func (in *input) while(test func(byte) bool) string {
	var s strings.Builder
	for c := in.peek(); c != endOfInput && test(c); c = in.peek() {
		s.WriteByte(in.next())
	}
	return s.String()
}

func (in *input) restOfLine() string { return in.while(func(c byte) bool { return !isLineEnd(c) }) }

// skipComments passes over blanks, comments and the ends of lines.
func (in *input) skipComments() {
	for c := in.skipBlanks(); c == ';' || isLineEnd(c); c = in.skipBlanks() {
		in.restOfLine()
		in.next()
	}
}

// skipFile passes over the rest of the file that is being read.
func (in *input) skipFile() {
	for n := len(in.frames); n > 0; n-- {
		f := in.frames[n-1]
		if in.frames = in.frames[:n-1]; f.isFile {
			return
		}
	}
}

const lineEnds = "\n\v\f\r"

func isLineEnd(c byte) bool { return c >= '\n' && c <= '\r' }

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == 0o177 }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isSymbolic(c byte) bool {
	return isDigit(c) || c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z' || c == '.' || c == '$' || c == '%'
}

func endsStatement(c byte) bool {
	return c == endOfInput || isLineEnd(c) || strings.IndexByte(";]>)", c) >= 0
}

// significant returns the part of a name that counts: six characters, in capitals.
func significant(name string) string { return strings.ToUpper(name[:min(len(name), 6)]) }

func (a *assembler) atName() bool {
	c := a.skipBlanks()
	return isSymbolic(c) && !isDigit(c) && (c != '.' || !isDigit(a.peekSecond()))
}

func (a *assembler) name() string {
	if !a.atName() {
		a.fail("expected a symbol, found %s", describe(a.peek()))
	}
	return significant(a.while(isSymbolic))
}

// bracketed skips to a "<", and returns the text from there to the ">" that matches.
func (a *assembler) bracketed() frame {
	began := a.source()
	f, closed := a.upToBracket()
	if !closed {
		panic(fault{fmt.Errorf("%s:%d: a \"<\" is never closed", began.file, began.line), true})
	}
	return f
}

func (a *assembler) upToBracket() (f frame, closed bool) {
	for a.skipComments(); a.peek() != '<' && a.peek() != endOfInput; a.skipComments() {
		a.next()
	}
	a.next()
	if a.peek() != endOfInput {
		top := a.frames[len(a.frames)-1]
		f = frame{file: top.file, line: top.line, macro: top.macro}
	}
	depth := 1
	f.text = a.while(func(c byte) bool {
		if c == '<' {
			depth++
		} else if c == '>' {
			depth--
		}
		return depth > 0
	})
	return f, a.next() == '>'
}

// delimited returns the text between the next character and its twin.
func (a *assembler) delimited() string {
	a.skipBlanks()
	began, delimiter := a.source(), a.next()
	s := a.while(func(c byte) bool { return c != delimiter })
	if a.next() == endOfInput {
		panic(fault{fmt.Errorf("%s:%d: the text that starts with %q is never closed", began.file, began.line, delimiter), true})
	}
	return string(slices.DeleteFunc([]byte(s), func(c byte) bool { return c >= loopStart }))
}
