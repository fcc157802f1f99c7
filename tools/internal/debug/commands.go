package debug

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"

	"pdp10/cpu"
	"pdp10/monitor"
)

// A command is a key that works while the job is stopped. If it has a prompt,
// it is given the line that the user then types.
type command struct {
	key          rune
	name, prompt string
	do           func(d *Debugger, line string) error
}

func plain(f func(*Debugger)) func(*Debugger, string) error {
	return func(d *Debugger, _ string) error { f(d); return nil }
}

var machineCommands = []command{
	{'s', "step", "", plain((*Debugger).step)},
	{'n', "over", "", plain((*Debugger).stepOver)},
	{'r', "run", "", plain(func(d *Debugger) { d.resume(nil) })},
	{'b', "break", "Break at (address, label or LISP function): ", (*Debugger).breakAt},
	{'w', "watch", "Watch (address or label): ", (*Debugger).watch},
	{'x', "examine", "Examine (address, label or @ATOM): ", (*Debugger).examine},
	{'d', "deposit", "Deposit (address, then word or left,,right): ", (*Debugger).deposit},
	{'t', "backtrace", "", plain(func(d *Debugger) { d.backtrace = !d.backtrace })},
	quit,
}

var quit = command{'q', "quit", "", plain(func(d *Debugger) { d.quitting = true })}

// commands returns those of the present view.
func (d *Debugger) commands() []command {
	switch {
	case d.source == nil:
		return machineCommands
	case d.source.hidden:
		return append([]command{{'i', "source", "", plain(switchView)}}, machineCommands...)
	}
	return sourceCommands
}

// A question is a command that waits for its line.
type question struct {
	command
	line []rune
}

// stopKey takes the keyboard from a running job.
const stopKey = tcell.KeyCtrlG

func (d *Debugger) handle(event tcell.Event) {
	switch e := event.(type) {
	case *tcell.EventResize:
		d.screen.Sync()
	case *tcell.EventKey:
		switch {
		case d.running && (e.Key() == stopKey || e.Key() == tcell.KeyCtrlC && d.source != nil):
			d.stop("Stopped.")
		case d.running:
			d.pass(e)
		case d.question != nil:
			d.answer(e)
		default:
			d.obey(e)
		}
	}
}

var guestKeys = map[tcell.Key]rune{
	tcell.KeyUp: monitor.KeyUp, tcell.KeyDown: monitor.KeyDown, tcell.KeyLeft: monitor.KeyLeft, tcell.KeyRight: monitor.KeyRight,
	tcell.KeyHome: monitor.KeyHome, tcell.KeyEnd: monitor.KeyEnd, tcell.KeyDelete: monitor.KeyDelete,
	tcell.KeyEnter: '\r', tcell.KeyTab: '\t', tcell.KeyEscape: 0o33, tcell.KeyBackspace: '\b', tcell.KeyBackspace2: '\b',
}

// pass gives a key to the guest.
func (d *Debugger) pass(e *tcell.EventKey) {
	d.waiting = false
	if key, ok := guestKeys[e.Key()]; ok {
		d.terminal.Press(key)
	} else if e.Key() == tcell.KeyRune {
		d.terminal.Press(e.Rune())
	} else if e.Key() >= tcell.KeyCtrlA && e.Key() <= tcell.KeyCtrlZ {
		d.terminal.Press(rune(e.Key()-tcell.KeyCtrlA) + 1)
	}
}

func (d *Debugger) obey(e *tcell.EventKey) {
	scroll := map[tcell.Key]int{tcell.KeyUp: -1, tcell.KeyDown: 1, tcell.KeyPgUp: -0o20, tcell.KeyPgDn: 0o20}[e.Key()]
	if d.showsSource() {
		d.source.move(scroll)
	} else {
		d.memory = (d.memory + cpu.Addr(scroll)) & cpu.HalfMask
	}
	d.quitting = e.Key() == tcell.KeyCtrlC
	for _, c := range d.commands() {
		if e.Key() != tcell.KeyRune || !strings.EqualFold(string(e.Rune()), string(c.key)) {
			continue
		} else if c.prompt != "" {
			d.question = &question{command: c}
		} else {
			d.carryOut(c, "")
		}
	}
}

func (d *Debugger) answer(e *tcell.EventKey) {
	switch q := d.question; e.Key() {
	case tcell.KeyRune:
		q.line = append(q.line, e.Rune())
	case tcell.KeyBackspace, tcell.KeyBackspace2:
		q.line = q.line[:max(len(q.line)-1, 0)]
	case tcell.KeyEscape, tcell.KeyCtrlC, stopKey:
		d.question = nil
	case tcell.KeyEnter:
		d.question = nil
		d.carryOut(q.command, strings.TrimSpace(string(q.line)))
	}
}

func (d *Debugger) carryOut(c command, line string) {
	if err := c.do(d, line); err != nil {
		d.message = "? " + err.Error()
	}
}

// value reads a sum of octal numbers, labels, LISP functions, @ATOMs, and "." for the PC.
func (d *Debugger) value(text string) (sum cpu.Word, err error) {
	for term := range strings.SplitSeq(strings.ToUpper(text), "+") {
		if n, err := strconv.ParseInt(term, 8, 37); err == nil {
			sum += cpu.FromInt(n)
		} else if a, ok := d.symbols.Find(term); ok {
			sum += cpu.Word(a)
		} else if a := d.program.Atom(strings.TrimPrefix(term, "@")); a != 0 && strings.HasPrefix(term, "@") {
			sum += cpu.Word(a)
		} else if term == "." || text == "" {
			sum += cpu.Word(d.cpu.PC)
		} else {
			return 0, fmt.Errorf("%s is neither an octal number nor a known name", term)
		}
	}
	return sum & cpu.WordMask, nil
}

func (d *Debugger) address(text string) (cpu.Addr, error) {
	w, err := d.value(text)
	if err == nil && (w > cpu.HalfMask || !d.cpu.Readable(w.Right())) {
		err = fmt.Errorf("%o is outside the job's core", uint64(w))
	}
	return w.Right(), err
}

func (d *Debugger) report(set bool, kind, where string) {
	verb := "removed from"
	if set {
		verb = "set at"
	}
	d.message = fmt.Sprintf("%s %s %s.", kind, verb, where)
}

// breakAt sets a breakpoint, or removes it. In our LISP, a name that is not
// known is taken for a function that is yet to be defined.
func (d *Debugger) breakAt(line string) error {
	_, interpreted := d.program.Functions()
	name := line
	if interpreted[name] == 0 {
		name = strings.ToUpper(name)
	}
	a, err := d.address(line)
	_, compiled := d.functions.Find(name)
	_, errNumber := strconv.Atoi(name)
	switch {
	case compiled, d.program.SeesInterpretedCalls() && (interpreted[name] != 0 || err != nil && errNumber != nil):
		d.report(toggle(&d.names, name, true), "Breakpoint", "the LISP function "+name)
		d.findFunctions()
	case err != nil:
		return err
	default:
		d.report(toggle(&d.addresses, a, true), "Breakpoint", d.symbols.Address(a))
	}
	return nil
}

func (d *Debugger) watch(line string) error {
	a, err := d.address(line)
	if err == nil {
		d.report(d.toggleWatch(a), "Watchpoint", d.symbols.Address(a))
	}
	return err
}

func (d *Debugger) examine(line string) error {
	a, err := d.address(line)
	if err != nil {
		return err
	}
	width, _ := d.screen.Size()
	d.memory, d.message = a, fmt.Sprintf("%s/ %v  ", d.symbols.Address(a), d.cpu.Read(a))
	d.message += d.meaning(a, width-len(d.message))
	return nil
}

func (d *Debugger) deposit(line string) error {
	place, text, ok := strings.Cut(line, " ")
	if !ok {
		return fmt.Errorf("give an address, a space and a word")
	}
	a, err := d.address(place)
	if err != nil {
		return err
	}
	var w cpu.Word
	for i, half := range strings.SplitN(strings.TrimSpace(text), ",,", 2) {
		v, err := d.value(half)
		if err != nil {
			return err
		}
		if i == 1 {
			v = cpu.Halves(w.Right(), v.Right())
		}
		w = v
	}
	d.cpu.Write(a, w)
	if _, watched := d.watches[a]; watched {
		d.watches[a] = w
	}
	return d.examine(place)
}
