package debug

import (
	"fmt"
	"strings"
	"time"

	"github.com/gdamore/tcell/v2"

	"pdp10/cpu"
	"pdp10/tools/internal/guest"
)

const leastWidth, leastHeight = 80, 24

var (
	normal  = tcell.StyleDefault
	bar     = normal.Reverse(true)
	heading = normal.Foreground(tcell.ColorTeal)
	lamp    = normal.Foreground(tcell.ColorOlive)
	current = normal.Bold(true).Foreground(tcell.ColorGreen)
)

// A pane is a rectangle of the screen.
type pane struct {
	screen              tcell.Screen
	x, y, width, height int
}

func (p pane) put(row int, style tcell.Style, text string) {
	letters := []rune(text)
	for i := 0; i < p.width && row < p.height; i++ {
		r := ' '
		if i < len(letters) && letters[i] >= ' ' {
			r = letters[i]
		}
		p.screen.SetContent(p.x+i, p.y+row, r, nil, style)
	}
}

// titled draws a heading, and returns the rest of the pane.
func (p pane) titled(title string) pane {
	p.put(0, heading, "─ "+title+" "+strings.Repeat("─", p.width))
	return pane{p.screen, p.x, p.y + 1, p.width, p.height - 1}
}

func (d *Debugger) draw() {
	s := d.screen
	defer s.Show()
	s.Clear()
	s.HideCursor()
	width, height := s.Size()
	whole := pane{s, 0, 0, width, height}
	if width < leastWidth || height < leastHeight {
		whole.put(0, normal, fmt.Sprintf("The debugger needs %d×%d.", leastWidth, leastHeight))
		return
	}
	whole.put(0, bar, d.status())
	if d.showsSource() {
		d.drawSourceView(width, height)
	} else {
		d.drawMachineView(width, height)
	}
	if q := d.question; q != nil {
		whole.put(height-2, current, q.prompt+string(q.line))
		s.ShowCursor(len(q.prompt)+len(q.line), height-2)
	} else {
		whole.put(height-2, current, d.message)
	}
	whole.put(height-1, bar, d.keys())
}

func (d *Debugger) drawMachineView(width, height int) {
	const accumulatorsWidth = 37
	s, spare := d.screen, (height-leastHeight)/3
	upper, middle, split := 9+spare, 5+spare, width-accumulatorsWidth-(width-leastWidth)/2
	pane{s, 0, 1, width, 1}.put(0, lamp, "PC "+lights(cpu.Word(d.cpu.PC), 18)+"  IR "+lights(d.cpu.Read(d.cpu.PC), 36))
	d.drawCode(pane{s, 0, 2, split - 1, upper}.titled("Code"))
	d.drawAccumulators(pane{s, split, 2, width - split, upper}.titled("Accumulators  " + flags(d.cpu.Flags)))
	d.drawMemory(pane{s, 0, 2 + upper, split - 1, middle}.titled("Memory (↑ ↓)"))
	d.drawStack(pane{s, split, 2 + upper, width - split, middle})
	d.drawTerminal(pane{s, 0, 2 + upper + middle, width, height - 4 - upper - middle}.titled("Terminal"))
}

func (d *Debugger) status() string {
	state := "stopped"
	if ended, _ := d.job.Ended(); ended {
		state = "ended"
	} else if d.waiting {
		state = "waiting for input"
	} else if d.running {
		state = "running"
	}
	return fmt.Sprintf(" %-7s %-18s KA10 time %.6f s   %d instructions", d.job.Program, state, time.Duration(d.cpu.Time).Seconds(), d.cpu.Instructions)
}

func (d *Debugger) keys() string {
	if d.running {
		return " control-G stop   All other keys go to the program."
	} else if d.question != nil {
		return " Enter accept   Esc cancel   An empty line is here; a repeat removes a stop."
	}
	var keys string
	for _, c := range d.commands() {
		keys += fmt.Sprintf(" %c:%s", c.key, c.name)
	}
	if len(keys) > leastWidth {
		keys = strings.Replace(keys, "backtrace", "trace", 1)
	}
	return keys
}

// lights shows the low bits of a word as the console's lamps, in threes.
func lights(w cpu.Word, bits int) string {
	var s strings.Builder
	for bit := bits - 1; bit >= 0; bit-- {
		s.WriteString([]string{"○", "●"}[w>>bit&1])
		if bit%3 == 0 && bit > 0 {
			s.WriteByte(' ')
		}
	}
	return s.String()
}

func flags(set uint32) string {
	names := "flags:"
	for _, f := range []struct {
		bit  uint32
		name string
	}{{cpu.Overflow, "OV"}, {cpu.Carry0, "C0"}, {cpu.Carry1, "C1"}, {cpu.FloatOverflow, "FOV"},
		{cpu.FloatUnderflow, "FXU"}, {cpu.NoDivide, "DCK"}, {cpu.ByteInterrupt, "BIS"}, {cpu.UserMode, "USER"}} {
		if set&f.bit != 0 {
			names += " " + f.name
		}
	}
	return names
}

func (d *Debugger) drawCode(p pane) {
	for row := range p.height {
		a := (d.cpu.PC + cpu.Addr(row-p.height/3)) & cpu.HalfMask
		if !d.cpu.Readable(a) {
			continue
		}
		mark, style, label := " ", normal, d.symbols.Label(a)
		if a == d.cpu.PC {
			mark, style = ">", current
		}
		if d.isBreakpoint(a) {
			mark = "*"
		}
		if label != "" {
			label += ":"
		}
		p.put(row, style, fmt.Sprintf("%s%06o %-8s%s", mark, a, label, d.symbols.Instruction(d.cpu.Read(a))))
	}
}

func (d *Debugger) drawAccumulators(p pane) {
	const half = cpu.Accumulators / 2
	for a := range cpu.Addr(half) {
		p.put(int(a), normal, fmt.Sprintf("%2o %v  %2o %v", a, d.cpu.Read(a), a+half, d.cpu.Read(a+half)))
	}
	for a := cpu.Addr(1); a <= 5 && d.program.IsLISP(); a++ { // LISP's arguments
		p.put(half+int(a)-1, normal, fmt.Sprintf("%2o %s", a, d.program.Show(d.cpu.Read(a).Right(), p.width-3)))
	}
}

// meaning shows a word as LISP's data, if it may be that, or else as an instruction.
func (d *Debugger) meaning(a cpu.Addr, width int) string {
	switch w := d.cpu.Read(a); {
	case !d.program.IsLISP():
	case w.Left() == 0 && !d.program.InKernel(w.Right()):
		return d.program.Show(w.Right(), width)
	case a >= cpu.Accumulators && !d.program.InKernel(a):
		return d.program.Show(a, width)
	}
	return d.symbols.Instruction(d.cpu.Read(a))
}

func (d *Debugger) drawMemory(p pane) {
	for row := range p.height {
		if a := (d.memory + cpu.Addr(row)) & cpu.HalfMask; d.cpu.Readable(a) {
			mark := " "
			if _, watched := d.watches[a]; watched {
				mark = "w"
			}
			p.put(row, normal, fmt.Sprintf("%s%06o %v %s", mark, a, d.cpu.Read(a), d.meaning(a, p.width-23)))
		}
	}
}

func (d *Debugger) drawStack(p pane) {
	if d.backtrace {
		p = p.titled("LISP backtrace")
		for row, name := range d.program.Backtrace(d.functions, p.height) {
			p.put(row, normal, " "+name)
		}
		return
	}
	pointer := cpu.Addr(0o17) // by DEC's custom
	if d.program.IsLISP() {
		pointer = guest.P
	}
	p = p.titled(fmt.Sprintf("Stack (AC %o)", pointer))
	for row := range p.height {
		a := d.cpu.Read(pointer).Right() - cpu.Addr(row)
		if a < cpu.Accumulators || !d.cpu.Readable(a) {
			break
		}
		w := d.cpu.Read(a)
		shown := d.symbols.Address(w.Right())
		if w.Left() == 0 {
			shown = d.meaning(a, p.width-16)
		}
		p.put(row, normal, fmt.Sprintf(" %v %s", w, shown))
	}
}

func (d *Debugger) drawTerminal(p pane) {
	rows, column := d.console.tail(p.width, p.height)
	for row, text := range rows {
		p.put(row, normal, text)
	}
	if d.running {
		p.screen.ShowCursor(column, p.y+max(len(rows)-1, 0))
	}
}
