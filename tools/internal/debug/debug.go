// Package debug is the full-screen debugger. It drives a job a step at a time
// and looks on; the job cannot tell that it is watched.
package debug

import (
	"io"
	"time"

	"github.com/gdamore/tcell/v2"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/toolchain/dis"
)

// A Debugger is a screen, and the job that it shows.
type Debugger struct {
	screen   tcell.Screen
	console  console
	terminal *monitor.Terminal
	job      *monitor.Job
	cpu      *cpu.CPU

	program    *guest.Program
	labels     dis.Symbols
	unreadable error       // why the image's debug descriptor cannot be used
	loads      int         // the job's Loads when program was looked at
	functions  dis.Symbols // of LISP, in machine code
	symbols    dis.Symbols // those and the labels

	source *source // nil for a core image

	stops
	running, waiting, quitting bool

	message   string
	question  *question
	memory    cpu.Addr // the first word of the memory pane
	backtrace bool     // the stack is shown as LISP's functions
}

// New returns a debugger. The screen must be initialised before Run.
func New(screen tcell.Screen) *Debugger {
	d := &Debugger{screen: screen, memory: 0o140}
	d.terminal = monitor.NewKeyboard(&d.console)
	return d
}

// Terminal returns the terminal that the job is to have.
func (d *Debugger) Terminal() *monitor.Terminal { return d.terminal }

// Prepare gives a job the debugger's terminal, and keeps its messages on the screen.
func (d *Debugger) Prepare(c *monitor.Config) {
	var lines io.Writer = newLines{&d.console}
	if c.Terminal, c.Log, c.Epoch = d.terminal, lines, time.Now(); c.Trace != nil {
		c.Trace = lines
	}
}

func (d *Debugger) attach(j *monitor.Job) {
	d.job, d.cpu = j, j.CPU
	d.look()
	d.message = "Stopped at the first instruction."
	if d.unreadable != nil {
		d.message, d.source = "? "+d.unreadable.Error(), nil
	} else if d.source != nil {
		d.startSource()
	}
}

// Run shows a job that has been started, until the user quits.
func (d *Debugger) Run(j *monitor.Job) error {
	d.attach(j)
	events, done := make(chan tcell.Event, 256), make(chan struct{})
	defer close(done)
	go d.screen.ChannelEvents(events, done)
	always := make(chan struct{})
	close(always)
	for !d.quitting {
		if len(events) == 0 {
			d.draw()
		}
		var busy chan struct{}
		if d.running && !d.waiting {
			busy = always
		}
		select {
		case event, open := <-events:
			if !open {
				return monitor.ErrInterrupted
			}
			d.handle(event)
		case <-d.terminal.HungUp():
			return monitor.ErrInterrupted
		case <-busy:
			if len(events) == 0 {
				d.advance()
			}
		}
	}
	_, err := j.Ended()
	return err
}

// look brings the symbols up to date, since LISP defines functions as it runs.
func (d *Debugger) look() {
	if d.program == nil || d.loads != d.job.Loads {
		d.program, d.unreadable = guest.Inspect(d.cpu)
		d.labels, d.loads = guest.Labels(d.job.Image()), d.job.Loads
	}
	d.functions, _ = d.program.Functions()
	d.symbols = dis.Sorted(append(append(dis.Symbols{}, d.functions...), d.labels...))
	d.findFunctions()
}

// advance runs the job until it is time to draw, it wants a key, or it should stop.
func (d *Debugger) advance() {
	const frame, fastSlice, stepsPerLook = 40 * time.Millisecond, 1 << 18, 1 << 12
	defer d.terminal.Flush()
	budget, steps := fastSlice, 1
	if d.anyStops() || d.source != nil {
		budget, steps = 1, stepsPerLook
	}
	for start := time.Now(); time.Since(start) < frame; {
		for range steps {
			d.waiting = !d.job.Step(budget)
			if d.waiting {
				d.look()
				return
			}
			if d.loads != d.job.Loads {
				d.look()
			}
			if why := d.reasonToStop(); why != "" {
				d.stop(why)
				return
			}
		}
	}
}

// resume lets the job run, until goal holds if that is not nil.
func (d *Debugger) resume(goal func() bool) {
	if ended, _ := d.job.Ended(); ended {
		d.message = "The job has ended."
		return
	}
	d.running, d.waiting, d.goal, d.message = true, false, goal, ""
}

func (d *Debugger) stop(why string) {
	d.running, d.waiting, d.goal, d.message = false, false, nil, why
	d.look()
	if d.source != nil {
		d.source.stopped(d.job)
	}
}
