package monitor

import (
	"fmt"

	"pdp10/cpu"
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

// Served reports whether the call does anything but stop the job.
func (c Call) Served() bool { return c.serve != nil }

// The opcodes whose address or accumulator field chooses the call.
const (
	opCALL   = 0o040
	opCALLI  = 0o047
	opTTCALL = 0o051
)

// A request is a call being served.
type request struct {
	job  *Job
	word cpu.Word
	skip bool   // return to the second instruction after the call
	note string // for the trace
}

func (r *request) e() cpu.Addr      { return r.word.Right() }
func (r *request) ac() cpu.Word     { return r.job.CPU.Read(cpu.Addr(r.word.AC())) }
func (r *request) setAC(w cpu.Word) { r.job.CPU.Write(cpu.Addr(r.word.AC()), w) }

// answer gives a value and the return for success.
func (r *request) answer(w cpu.Word) { r.setAC(w); r.skip = true }

// A call is abandoned by a panic with one of these, which serve recovers.
type (
	abort   struct{ error }
	noInput struct{ why inputState }
)

func must(err error) {
	if err != nil {
		panic(abort{err})
	}
}

// refuse abandons the call with a message that ends in its address.
func (j *Job) refuse(format string, args ...any) {
	panic(abort{Failure(fmt.Sprintf(format+" AT USER %06o", append(args, j.CPU.Where)...))})
}

// read returns a word of the program's, for a call.
func (j *Job) read(a cpu.Addr) cpu.Word {
	if a &= cpu.HalfMask; !j.CPU.Readable(a) {
		j.refuse("ADDRESS CHECK FOR %06o; UUO", a)
	}
	return j.CPU.Read(a)
}

// write stores a word of the program's, for a call.
func (j *Job) write(a cpu.Addr, w cpu.Word) {
	if a &= cpu.HalfMask; !j.CPU.Writable(a) {
		j.refuse("ADDRESS CHECK FOR %06o; UUO", a)
	}
	j.CPU.Write(a, w)
}

// identify returns the call that a word makes. An unknown one gets a name too.
func (j *Job) identify(w cpu.Word) Call {
	table, code := UUOs, w.Opcode()
	unknown := fmt.Sprintf("%03o", code)
	switch code {
	case opCALL:
		name := text.FromSixbit(j.read(w.Right()))
		for _, c := range CALLIs {
			if c.Name == name {
				return c
			}
		}
		return Call{Name: "CALL " + name}
	case opCALLI:
		const physicalOnly = 0o200000
		table, code = CALLIs, int(cpu.Halves(w.Right(), 0).Int()>>18)
		if code > 0 {
			code &^= physicalOnly
		}
		unknown = fmt.Sprintf("CALLI %o", code)
	case opTTCALL:
		table, code = TTCALLs, w.AC()
		unknown = fmt.Sprintf("TTCALL %o", code)
	}
	for _, c := range table {
		if c.Code == code {
			return c
		}
	}
	return Call{Name: unknown}
}

// serve serves the pending call. It returns false if that must wait for a key;
// the call is then served afresh, without being executed again.
func (j *Job) serve() (progress bool) {
	r := &request{job: j, word: j.CPU.Call}
	where, loads := j.CPU.Where, j.Loads
	var call Call
	defer func() {
		switch p := recover().(type) {
		case nil:
		case abort:
			j.calling = false
			j.trace(where, call, r, "stops the job")
			j.stop(p.error, false)
			progress = true
		case noInput:
			j.calling = true
			progress = j.withoutInput(p.why)
		default:
			panic(p)
		}
	}()
	j.calling = false
	if call = j.identify(r.word); !call.Served() {
		j.refuse("ILLEGAL UUO %s", call.Name)
	}
	if j.config.Watch != nil {
		j.config.Watch(j, call)
	}
	call.serve(j, r)
	result := "returns"
	if r.skip && loads == j.Loads {
		j.CPU.PC = (j.CPU.PC + 1) & cpu.HalfMask
		result = "skips"
	}
	j.trace(where, call, r, result)
	return true
}

// withoutInput deals with a read that got no character, and reports whether the job has moved on.
func (j *Job) withoutInput(why inputState) bool {
	switch why {
	case inputControlC:
		j.controlC()
	case inputEnded:
		j.end(j.tty.inputErr)
	}
	return why != inputAwaited
}

func (j *Job) trace(where cpu.Addr, call Call, r *request, result string) {
	if j.config.Trace == nil {
		return
	}
	if r.word.Opcode() == opCALLI || r.word.Opcode() == opCALL {
		result += ", AC=" + r.ac().String()
	}
	if r.note != "" {
		result += " (" + r.note + ")"
	}
	fmt.Fprintf(j.config.Trace, "%06o %-6s %o,%o %s\n", where, call.Name, r.word.AC(), r.e(), result)
}
