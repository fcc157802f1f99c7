package tty

import (
	"slices"
	"strings"
	"unicode"

	"pdp10/monitor/text"
)

// An editor is the line being typed, with the lines typed before it.
type editor struct {
	line      []rune
	cursor    int
	history   [][]rune
	recalled  int    // how far back the line shown is
	composing []rune // what has been typed since control-K, if not nil
}

// digraphs are the two keys that give each of Stanford's signs after control-K.
var digraphs = map[string]rune{
	"<-": '←', "->": '→', "<>": '↔', "-!": '↑', "-v": '↓', "!=": '≠', "<=": '≤', ">=": '≥', "==": '≡',
	"an": '∧', "or": '∨', "no": '¬', "in": 'ε', "ox": '⊗', "al": 'α', "be": 'β', "pi": 'π', "la": 'λ',
	"oo": '∞', "dp": '∂', "(c": '⊂', ")c": '⊃', "(u": '∩', ")u": '∪', "fa": '∀', "te": '∃',
}

// edit deals with a key while the program waits for a line.
func (t *Line) edit(key rune) {
	e := &t.keyboard.editor
	if e.composing != nil {
		if e.composing = append(e.composing, unicode.ToLower(key)); len(e.composing) < 2 {
			return
		}
		key, e.composing = digraphs[string(e.composing)], nil
	}
	before, after := e.line[:e.cursor:e.cursor], e.line[e.cursor:]
	if key == '\t' && t.complete(before, after) {
		return
	}
	switch key {
	case '\n', text.Escape, keyControlZ:
		t.finishLine(key)
	case text.Rubout, '\b':
		t.replaceLine(before[:max(len(before)-1, 0)], after)
	case KeyDelete, control('D'):
		t.replaceLine(before, after[min(1, len(after)):])
	case control('U'):
		t.replaceLine(nil, nil)
	case control('W'):
		kept := strings.TrimRightFunc(strings.TrimRight(string(before), " "), func(r rune) bool { return r != ' ' })
		t.replaceLine([]rune(kept), after)
	case control('R'):
		row := string(t.row)
		t.Print("\n" + row)
		t.back(len(after))
	case control('K'):
		e.composing = []rune{}
	case KeyLeft:
		t.moveTo(e.cursor - 1)
	case KeyRight:
		t.moveTo(e.cursor + 1)
	case KeyHome, control('A'):
		t.moveTo(0)
	case KeyEnd, control('E'):
		t.moveTo(len(e.line))
	case KeyUp:
		t.recall(e.recalled + 1)
	case KeyDown:
		t.recall(e.recalled - 1)
	default:
		if _, ok := t.text.Code(key); !ok || key < ' ' && key != '\t' {
			t.out.WriteByte('\a')
		} else if t.replaceLine(append(before, key), after); len(e.line) >= MaxLine {
			t.finishLine(0)
		}
	}
}

func (t *Line) moveTo(cursor int) {
	line := t.keyboard.line
	cursor = min(max(cursor, 0), len(line))
	t.replaceLine(line[:cursor], line[cursor:])
}

func (t *Line) recall(back int) {
	e := &t.keyboard.editor
	if e.recalled = min(max(back, 0), len(e.history)); e.recalled == 0 {
		t.replaceLine(nil, nil)
	} else {
		t.replaceLine(e.history[len(e.history)-e.recalled], nil)
	}
}

// back moves the screen's cursor to the left.
func (t *Line) back(n int) {
	if !t.noEcho {
		t.out.WriteString(strings.Repeat("\b", n))
	}
}

// replaceLine makes the line before and after, with the cursor between, and
// redraws it from the first place that differs. A tab is shown as one space.
func (t *Line) replaceLine(before, after []rune) {
	e := &t.keyboard.editor
	line := slices.Concat(before, after)
	same := 0
	for same < min(e.cursor, len(before)) && e.line[same] == line[same] {
		same++
	}
	if !t.noEcho {
		t.back(e.cursor - same)
		t.row = t.row[:max(len(t.row)-(len(e.line)-same), 0)]
		t.Print(strings.ReplaceAll(string(line[same:]), "\t", " "))
		erased := max(len(e.line)-len(line), 0)
		t.out.WriteString(strings.Repeat(" ", erased))
		t.back(erased + len(after))
	}
	e.line, e.cursor = line, len(before)
}

// finishLine passes the line to the program, with the key that ended it if that is not 0.
func (t *Line) finishLine(key rune) {
	e := &t.keyboard.editor
	t.moveTo(len(e.line))
	line, reply, end := t.consult(e.line)
	defer t.Print(reply)
	t.text.Notice(line)
	for _, r := range line {
		t.accept(r)
	}
	if len(e.line) > 0 && !t.noEcho && (len(e.history) == 0 || !slices.Equal(e.line, e.history[len(e.history)-1])) {
		e.history = append(e.history, e.line)
	}
	e.line, e.cursor, e.recalled = nil, 0, 0
	if ready := len(t.pending); key != 0 && !end && t.accept(key) && !t.noEcho {
		for _, code := range t.pending[ready:] {
			t.echo(code)
		}
	}
}
