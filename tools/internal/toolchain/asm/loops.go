package asm

import (
	"regexp"
	"strings"
)

// IRP and IRPC are unrolled when their macro is expanded. So that STOPI can skip
// the turns that remain, these marks are left in the text, each where a statement starts.
const (
	loopStart = 0o200 + iota
	loopTurn
	loopEnd
)

// A loop is an IRP or IRPC in the body of a macro.
type loop struct {
	before, body, after string
	byCharacter         bool
}

var loopName = regexp.MustCompile(`(?i)(^|[^A-Z0-9.$%])(IRPC?)[ \t(<]*$`)

// findLoop looks at the text on each side of a parameter.
func findLoop(before, after string) (loop, bool) {
	const longestHead = 40
	from := max(len(before)-longestHead, 0)
	head := loopName.FindStringSubmatchIndex(before[from:])
	if head == nil {
		return loop{}, false
	}
	text, opens := strings.CutPrefix(strings.TrimLeft(after, " \t\r\n\f,)>"), "<")
	parts := topLevel(text, '>')
	if !opens || len(parts) < 2 {
		return loop{}, false
	}
	return loop{before[:from+head[4]], parts[0], text[len(parts[0])+1:], head[5]-head[4] == len("IRPC")}, true
}

func (a *assembler) unroll(l loop, parameter int, bound map[int]string) []byte {
	whole := bound[parameter]
	items := strings.Split(whole, "")
	if !l.byCharacter && whole != "" {
		items = topLevel(whole, ',')
	}
	out := []byte{'\n', loopStart}
	for _, item := range items {
		bound[parameter] = item
		out = append(append(out, a.substitute(l.body, bound)...), '\n', loopTurn)
		if len(out) > maxExpanded {
			break
		}
	}
	if items != nil {
		bound[parameter] = whole
	}
	return append(out, loopEnd)
}

// topLevel splits s at each separator that is not inside angle brackets.
func topLevel(s string, separator byte) (parts []string) {
	depth, start := 0, 0
	for i, c := range []byte(s) {
		switch {
		case c == separator && depth == 0:
			parts, start = append(parts, s[start:i]), i+1
		case c == '<':
			depth++
		case c == '>':
			depth--
		}
	}
	return append(parts, s[start:])
}

func (a *assembler) passLoopMarks() {
	for a.skipBlanks() >= loopStart {
		switch mark, last := a.next(), len(a.loops)-1; {
		case mark == loopStart:
			a.loops = append(a.loops, false)
		case last < 0:
		case mark == loopEnd:
			a.loops = a.loops[:last]
		case a.loops[last]:
			depth := 0
			a.while(func(c byte) bool {
				if c == loopStart {
					depth++
				} else if c == loopEnd {
					depth--
				}
				return depth >= 0
			})
		}
	}
}

// stopLoop is STOPI.
func (a *assembler) stopLoop() {
	if len(a.loops) == 0 {
		a.fail("STOPI is not inside an IRP")
	}
	a.loops[len(a.loops)-1] = true
}

// repeat reads REPEAT count,<text>.
func (a *assembler) repeat() {
	count := max(a.plain(a.known()), 0)
	body := a.bracketed()
	if count > 1 {
		body = frame{text: strings.Repeat("\n"+body.text, int(min(count, int64(maxExpanded/(len(body.text)+1)+1)))) + "\n"}
	}
	if count > 0 {
		a.push(body)
	}
}
