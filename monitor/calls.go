package monitor

import (
	"fmt"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// A Call is a monitor call, or UUO, that the monitor knows.
type Call struct {
	Name string
	// Code is the opcode, or the number of a CALLI or a TTCALL.
	Code int
	// Does says what it does here.
	Does  string
	serve func(*Job, *request) // nil if it is known by name only
}

// Served reports whether the monitor has the call. A CALLI that it lacks returns
// and does nothing; any other stops the job.
func (c Call) Served() bool { return c.serve != nil }

// The opcodes whose address or accumulator field chooses the call.
const (
	opCALL   = 0o040
	opCALLI  = 0o047
	opTTCALL = 0o051
)

type request = uuo.Request

// identify returns the call that is being made. An unknown one gets a name too.
func (j *Job) identify(r *request) Call {
	if j.devices.Stanford {
		if call, found := identifyStanford(r); found {
			return call
		}
	}
	table, code := UUOs, r.Word.Opcode()
	format := "%03o"
	switch code {
	case opCALL:
		name := text.FromSixbit(r.Read(r.E()))
		if i := slices.IndexFunc(CALLIs, func(c Call) bool { return c.Name == name }); i >= 0 {
			return CALLIs[i]
		}
		return Call{Name: "CALL " + name}
	case opCALLI:
		const physicalOnly = 0o200000
		table, code, format = CALLIs, int(cpu.Halves(r.E(), 0).Int()>>18), "CALLI %o"
		if code > 0 {
			code &^= physicalOnly
		}
	case opTTCALL:
		table, code, format = TTCALLs, r.Word.AC(), "TTCALL %o"
	}
	for i := range table {
		if table[i].Code == code {
			return table[i]
		}
	}
	if call, found := identifyStanford(r); found && code < 0 { // it is only named
		return Call{Name: call.Name + " (Stanford's: try --monitor waits)"}
	}
	if r.Word.Opcode() == opTTCALL { // DEC's monitor ignores the last two
		return Call{Name: fmt.Sprintf(format, code), serve: nothing}
	}
	return Call{Name: fmt.Sprintf(format, code)}
}

// serve serves the pending call. It returns false if that must wait for a key;
// the call is then served afresh, without being executed again.
func (j *Job) serve() (progress bool) {
	r := &j.request
	*r = request{CPU: j.CPU, Word: j.CPU.Call}
	where, loads := j.CPU.Where, j.Loads
	var call Call
	defer func() {
		switch p := recover().(type) {
		case nil:
		case uuo.Abort:
			j.calling = false
			j.trace(where, call, r, "stops the job")
			j.stop(p.Err, false)
			progress = true
		case tty.NoInput:
			j.calling, j.starved = true, p.Why == tty.Ended
			progress = j.withoutInput(p.Why)
		default:
			panic(p)
		}
	}()
	j.calling = false
	if call = j.identify(r); !call.Served() {
		j.leaveUnserved(call, r)
		return true
	}
	if j.config.Watch != nil {
		j.config.Watch(j, call)
	}
	call.serve(j, r)
	result := "returns"
	if r.Skip && loads == j.Loads {
		j.CPU.PC = (j.CPU.PC + 1) & cpu.HalfMask
		result = "skips"
	}
	j.trace(where, call, r, result)
	return true
}

// leaveUnserved lets a CALLI return, as TOPS-10 does with one that it was built without.
func (j *Job) leaveUnserved(call Call, r *request) {
	const mostRemembered = 8
	if r.Word.Opcode() != opCALLI || j.devices.Stanford {
		r.Refuse("ILLEGAL UUO %s", call.Name)
	}
	if len(j.unserved) < mostRemembered && !slices.Contains(j.unserved, call.Name) {
		j.unserved = append(j.unserved, call.Name)
	}
	j.trace(j.CPU.Where, call, r, "is not served, and returns")
}

// withoutInput deals with what a read has found, and reports whether the job has moved on.
func (j *Job) withoutInput(why tty.State) bool {
	switch why {
	case tty.ControlC:
		j.controlC()
	case tty.Ended:
		j.end(j.tty.InputError())
	}
	return why != tty.Awaited
}

func (j *Job) trace(where cpu.Addr, call Call, r *request, result string) {
	if j.config.Trace == nil {
		return
	}
	if r.Word.Opcode() == opCALLI || r.Word.Opcode() == opCALL {
		result += ", AC=" + r.AC().String()
	}
	if r.Note != "" {
		result += " (" + r.Note + ")"
	}
	fmt.Fprintf(j.config.Trace, "%06o %-6s %o,%o %s\n", where, call.Name, r.Word.AC(), r.E(), result)
}
