package tty

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Keys that are not characters, for Press. They lie beyond Unicode.
const (
	KeyUp rune = unicode.MaxRune + 1 + iota
	KeyDown
	KeyRight
	KeyLeft
	KeyHome
	KeyEnd
	KeyDelete
	keyClosed // the keyboard has gone away
)

func control(letter rune) rune { return letter & 0o37 }

// A keyboard holds the keys that have been struck and not yet looked at.
type keyboard struct {
	mu        sync.Mutex
	keys      []rune
	struck    chan struct{}
	interrupt chan struct{}
	editor
}

// NewKeyboard returns a terminal with a person at it, who types by Press or
// ReadKeys. The screen must be raw: it is sent CR LF.
func NewKeyboard(screen io.Writer) *Terminal {
	t := newTerminal(screen)
	t.keyboard = &keyboard{struck: make(chan struct{}, 1), interrupt: make(chan struct{}, 1)}
	return t
}

func (*keyboard) signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// Press strikes a key. Any goroutine may call it.
func (t *Terminal) Press(key rune) {
	k := t.keyboard
	k.mu.Lock()
	if k.keys = append(k.keys, key); key == keyControlC {
		k.keys = nil
		k.signal(k.interrupt)
	}
	k.mu.Unlock()
	k.signal(k.struck)
}

// ReadKeys presses the keys of a raw host terminal, until that is closed.
func (t *Terminal) ReadKeys(in io.Reader) {
	const escape = 0o33
	keys := bufio.NewReader(in)
	for previous := rune(0); ; {
		key, _, err := keys.ReadRune()
		if err != nil {
			t.Press(keyClosed)
			return
		}
		// A terminal sends a sequence all at once; a person's ESC comes alone.
		if next, _ := keys.Peek(min(keys.Buffered(), 2)); key == escape && len(next) == 2 && (next[0] == '[' || next[0] == 'O') {
			key = readSequence(keys)
		}
		if key != 0 && (key != '\n' || previous != '\r') {
			t.Press(key)
		}
		previous = key
	}
}

// readSequence reads the rest of an escape sequence, and returns its key or 0.
func readSequence(keys *bufio.Reader) rune {
	var name strings.Builder
	keys.Discard(1)
	for keys.Buffered() > 0 {
		b, _ := keys.ReadByte()
		if name.WriteByte(b); b >= '@' {
			break
		}
	}
	return map[string]rune{
		"A": KeyUp, "B": KeyDown, "C": KeyRight, "D": KeyLeft,
		"H": KeyHome, "1~": KeyHome, "F": KeyEnd, "4~": KeyEnd, "3~": KeyDelete,
	}[name.String()]
}

// next removes and returns the first key that is wanted.
func (k *keyboard) next(wanted func(rune) bool) (rune, bool) {
	k.mu.Lock()
	defer k.mu.Unlock()
	i := slices.IndexFunc(k.keys, wanted)
	if i < 0 {
		return 0, false
	}
	key := k.keys[i]
	if i == 0 {
		k.keys = k.keys[1:]
	} else {
		k.keys = slices.Delete(k.keys, i, i+1)
	}
	return key, true
}

// Wait blocks until a key is struck.
func (t *Line) Wait() {
	t.Flush()
	select {
	case <-t.keyboard.struck:
	case <-t.hangUp:
	}
}

// TakeInterrupt reports whether control-C has been struck, and if so drops the unread input.
func (t *Line) TakeInterrupt() bool {
	if !t.Interactive() {
		return false
	}
	select {
	case <-t.keyboard.interrupt:
		t.pending, t.keyboard.line, t.keyboard.cursor, t.muted, t.prompted = nil, nil, 0, false, false
		return true
	default:
		return false
	}
}

// readControls acts on the keys that do not wait for the program to read.
func (t *Line) readControls() {
	for {
		key, ok := t.keyboard.next(func(r rune) bool { return r == control('O') || r == control('T') })
		if !ok {
			return
		}
		if key == control('O') {
			t.Print("^O\n")
			t.muted = !t.muted
			continue
		}
		row := string(t.row)
		t.FreshLine()
		t.Print(t.status(t.reading) + "\n" + row)
		t.back(len(t.keyboard.line) - t.keyboard.cursor)
	}
}

// readKeys takes in keys until the program has something to read.
func (t *Line) readKeys(mode Mode) State {
	t.reading = true
	defer func() { t.reading = false }()
	t.readControls()
	for len(t.pending) == 0 {
		if mode == ByLine {
			t.prompt()
		}
		key, ok := t.keyboard.next(func(rune) bool { return true })
		switch {
		case !ok:
			t.Show()
			return Awaited
		case key == keyClosed, key == control('D') && len(t.keyboard.line) == 0:
			t.FreshLine()
			return Ended
		case key == '\r':
			key = '\n'
		}
		if mode == ByLine {
			t.edit(key)
		} else if t.text.Notice([]rune{key}); !t.accept(key) {
			t.out.WriteByte('\a')
		} else if !t.noEcho {
			for _, code := range t.pending {
				t.echo(code)
			}
		}
	}
	return Ready
}
