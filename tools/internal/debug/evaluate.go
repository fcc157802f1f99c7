package debug

import (
	"errors"
	"fmt"
	"strings"
)

// evaluate shows the value of an expression, as the chosen frame sees it. The guest
// evaluates it in a copy of the job's core, so that the program is not disturbed.
func (d *Debugger) evaluate(expression string) error {
	s := d.source
	if len(s.frames) == 0 || expression == "" {
		return errors.New("give an expression, while the program is stopped")
	}
	core := d.job.Image()
	if s.chosen > 0 {
		d.program.UnbindFrom(core, s.frames[s.chosen-1].Depth())
	}
	value, err := s.session.Evaluate(core, expression)
	if err != nil {
		return err
	}
	d.message = strings.ToUpper(expression) + " = " + value
	if width, _ := d.screen.Size(); len(d.message) > width || strings.Contains(value, "\n") {
		fmt.Fprintf(newLines{&d.console}, "\n%s\n", d.message)
	}
	return nil
}
