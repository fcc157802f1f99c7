package debug

import (
	"fmt"
	"maps"
	"slices"

	"pdp10/cpu"
)

// stops are the reasons why a running job gives way to the user.
type stops struct {
	goal      func() bool           // of a step
	addresses map[cpu.Addr]bool     // breakpoints
	names     map[string]bool       // breakpoints on LISP functions
	watches   map[cpu.Addr]cpu.Word // each with its last value
	watched   []cpu.Addr            // the same, in order

	entries map[cpu.Addr]string // of the named functions that are machine code
}

func (s *stops) anyStops() bool {
	return s.goal != nil || len(s.addresses)+len(s.names)+len(s.watches) > 0
}

// toggle adds a key to a map or takes it out, and reports whether it is now in.
func toggle[K comparable, V any](m *map[K]V, key K, value V) bool {
	if _, there := (*m)[key]; there {
		delete(*m, key)
		return false
	}
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
	return true
}

func (d *Debugger) toggleWatch(a cpu.Addr) bool {
	set := toggle(&d.watches, a, d.cpu.Read(a))
	d.watched = slices.Sorted(maps.Keys(d.watches))
	return set
}

func (d *Debugger) findFunctions() {
	d.entries = map[cpu.Addr]string{}
	for name := range d.names {
		if a, ok := d.functions.Find(name); ok {
			d.entries[a] = name
		}
	}
}

func (d *Debugger) isBreakpoint(a cpu.Addr) bool { return d.addresses[a] || d.entries[a] != "" }

// reasonToStop returns a message, or "" to go on.
func (d *Debugger) reasonToStop() string {
	if ended, err := d.job.Ended(); err != nil {
		return "The job has ended: " + err.Error()
	} else if ended {
		return "The job has ended."
	}
	if d.source != nil {
		if why := d.source.look(); why != "" {
			return why
		}
	}
	for _, a := range d.watched {
		if was, now := d.watches[a], d.cpu.Read(a); was != now {
			d.watches[a] = now
			return fmt.Sprintf("%s changed from %v to %v.", d.symbols.Address(a), was, now)
		}
	}
	entering, _ := d.program.Entering()
	switch pc := d.cpu.PC; {
	case !d.job.Running():
	case d.addresses[pc]:
		return "Breakpoint at " + d.symbols.Address(pc) + "."
	case d.entries[pc] != "":
		return "Entering " + d.entries[pc] + "."
	case entering != 0 && d.source == nil && d.names[d.program.Name(entering)]:
		return "Entering " + d.program.Name(entering) + ", which is interpreted."
	case d.goal != nil && d.goal():
		return "Stepped."
	}
	return ""
}

func (d *Debugger) step() { d.resume(func() bool { return true }) }

// stepOver runs a subroutine call until it returns, perhaps with a skip or past its arguments.
func (d *Debugger) stepOver() {
	const (
		firstMonitorCall, pushj, jsr, jsp, jsa = 0o040, 0o260, 0o264, 0o265, 0o266
		jcall, jcallf                          = 0o035, 0o037 // LISP's calls that do not come back

		mostSkipped = 6
	)
	pc, w := d.cpu.PC, d.cpu.Read(d.cpu.PC)
	depth := func() cpu.Addr { return 0 }
	switch op := w.Opcode(); {
	case op == pushj:
		depth = func() cpu.Addr { return d.program.Height(w.AC()) }
	case op < firstMonitorCall && d.program.IsLISP() && op != jcall && op != jcallf:
		depth = d.program.Depth
	case op == jsr, op == jsp, op == jsa, op < firstMonitorCall && !d.program.IsLISP():
	default:
		d.step()
		return
	}
	outer, left := depth(), false
	d.resume(func() bool {
		back := left && d.cpu.PC > pc && d.cpu.PC <= pc+1+mostSkipped && depth() <= outer
		left = true
		return back
	})
}
