package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pdp10/tools/internal/diagnose/srcmap"
)

func (d *Debugger) drawSourceView(width, height int) {
	s, spare := d.screen, (height-leastHeight)/4
	upper, middle := 11+2*spare, 6+spare
	d.drawText(pane{s, 0, 1, width, upper}.titled(d.source.text().Name + " (PgUp PgDn)"))
	if d.running || len(d.source.frames) == 0 {
		middle = 0
	} else {
		d.drawVariables(pane{s, 0, 1 + upper, width/2 - 1, middle}.titled("Variables of " + cmp.Or(d.source.frame().Name, "the program")))
		d.drawCalls(pane{s, width / 2, 1 + upper, width - width/2, middle}.titled("Stack (↑ ↓)"))
	}
	lower := height - 3 - upper - middle
	if d.source.hint != "" {
		lower--
		pane{s, 0, height - 3, width, 1}.put(0, lamp, "hint: "+d.source.hint)
	}
	d.drawTerminal(pane{s, 0, 1 + upper + middle, width, lower}.titled("Terminal"))
}

func (d *Debugger) drawText(p pane) {
	s := d.source
	lines, here := s.text().Lines(), s.frame().Line
	first := max(min(here+s.scroll-p.height/2, len(lines)-p.height+1), 1)
	for row := 0; row < p.height && first+row <= len(lines); row++ {
		n, marks, style := first+row, []rune("  "), normal
		if s.lines[srcmap.Position{Source: s.text(), Line: n}] {
			marks[0] = '*'
		}
		if n == here && !d.running {
			marks[1], style = '>', current
		}
		p.put(row, style, fmt.Sprintf("%s%4d  %s", string(marks), n, withoutTabs(lines[n-1])))
	}
}

func withoutTabs(line string) string {
	var out []rune
	for _, r := range line {
		if r == '\t' {
			out = append(out, []rune(strings.Repeat(" ", 8-len(out)%8))...)
		} else {
			out = append(out, r)
		}
	}
	return string(out)
}

// drawVariables uses two columns if one is too short.
func (d *Debugger) drawVariables(p pane) {
	f := d.source.frame()
	variables, columns := slices.Concat(f.Arguments, f.Locals), 1
	if len(variables) > p.height {
		columns = 2
	}
	for i, v := range variables[:min(len(variables), columns*p.height)] {
		column := pane{p.screen, p.x + i/p.height*p.width/2, p.y, p.width / columns, p.height}
		text := " " + v.Show(d.program, column.width-len(v.Name)-4)
		if more := len(variables) - i; i == columns*p.height-1 && more > 1 {
			text = fmt.Sprintf(" (%d more: see p)", more)
		}
		column.put(i%p.height, normal, text)
	}
}

func (d *Debugger) drawCalls(p pane) {
	s := d.source
	first := max(s.chosen-p.height+1, 0)
	for row, f := range s.frames[first:min(first+p.height, len(s.frames))] {
		mark, style := " ", normal
		if first+row == s.chosen {
			mark, style = ">", current
		}
		p.put(row, style, fmt.Sprintf("%s%4d  %s", mark, f.Line, f.Heading(d.program)))
	}
}
