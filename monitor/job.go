// Package monitor is as much of TOPS-10 as one job needs: the command level,
// the monitor calls, and devices on host folders and the host's terminal.
//
// It serves what DEC's monitor served and nothing else. It knows nothing of
// LISP, or of any other program that it runs.
package monitor

import (
	"errors"
	"fmt"
	"io"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// Config is what a job is given. Only Terminal must be set.
type Config struct {
	Terminal *Terminal
	// Mounts maps device names, and disk areas such as "1,DAV", to volumes.
	// A device with several is searched in order, and written on the first.
	Mounts map[string][]volume.Volume
	// Log receives what is written to the device LOG:, and the monitor's remarks.
	Log io.Writer
	// Trace, if set, receives a line for each monitor call.
	Trace   io.Writer
	Charset text.Charset
	// Epoch is the time of day when the job starts. From there on it follows KA10 time.
	Epoch time.Time
	// Native selects the native engine, where the host has it.
	Native bool
	// Paced keeps the job from running faster than a KA10.
	Paced bool
	// MaxInstructions and MaxTime, if not zero, end the job with ErrLimit.
	MaxInstructions uint64
	MaxTime         time.Duration
	// Execute, if set, is called in place of the processor's Run, so that a tool can watch.
	Execute func(j *Job, budget int) cpu.Stop
	// Watch, if set, is told of each monitor call before it is served.
	Watch func(j *Job, call Call)
}

var (
	// ErrLimit ends a job that has used what Config allows.
	ErrLimit = errors.New("the limit was reached")
	// ErrInterrupted ends a job that the host has told to stop.
	ErrInterrupted = errors.New("interrupted")
)

// A Failure is an error that stopped the program, in the words of TOPS-10.
type Failure string

func (f Failure) Error() string { return string(f) }

// A Job is a processor, its core and its open files.
type Job struct {
	CPU *cpu.CPU
	// Program is the name of the image in core.
	Program string
	// Loads counts the images that have been brought into core.
	Loads int

	config   Config
	tty      *Terminal
	segments segments
	channels [channelCount]*channel
	logical  map[string]string // names given by ASSIGN
	tmpcor   map[cpu.Addr][]cpu.Word

	running     bool
	calling     bool // CPU.Call has yet to be served
	continuable bool
	alone       bool // the job ends with its program
	ended       bool
	failure     error
	examined    cpu.Addr
	traps       cpu.Addr      // as given to APRENB
	slept       time.Duration // time of day that is not run time
	reported    uint64        // run time at the latest TIME command
	paceOrigin  time.Time
}

// NewJob returns a job at the command level, with no core.
func NewJob(config Config) *Job {
	j := &Job{CPU: cpu.New(), config: config, tty: config.Terminal, logical: map[string]string{}, tmpcor: map[cpu.Addr][]cpu.Word{}}
	j.config.Mounts = map[string][]volume.Volume{"TMP": {volume.Memory{}}}
	for name, volumes := range config.Mounts {
		j.config.Mounts[name] = volumes
	}
	j.tty.charset, j.tty.status = config.Charset, j.statusLine
	if config.Native {
		j.CPU.UseNative()
	}
	return j
}

// Start puts an image in core and starts it at its start address plus offset.
// The low segment gets core K, or what the image asks for if that is 0. The job
// ends with the program, unless control-C takes it to the command level first.
func (j *Job) Start(name string, im *image.Image, core, offset int) error {
	if err := j.load(name, im, core); err != nil {
		return err
	}
	j.alone, j.ended = true, false
	return j.startProgram(offset)
}

// Run carries on until the job ends, and returns what went wrong, if anything.
func (j *Job) Run() error {
	for !j.ended {
		if !j.Step(sliceLength) {
			j.tty.wait()
		}
	}
	if j.tty.Interactive() || j.tty.Echo {
		j.tty.freshLine() // a transcript ends in a whole line, and the shell's prompt is at the margin
	}
	return errors.Join(j.failure, j.tty.Flush())
}

// Close releases what the job holds of the host.
func (j *Job) Close() { j.CPU.Close() }

// Running reports whether a program has the processor.
func (j *Job) Running() bool { return j.running && !j.ended }

// Ended reports whether the job is over, and why if it failed.
func (j *Job) Ended() (bool, error) { return j.ended, j.failure }

// sliceLength is how many instructions run between looks at the outside world:
// about a millisecond's worth.
const sliceLength = 1 << 18

// Step runs at most budget instructions and one monitor call, or one command.
// It returns false if nothing can be done until a key is typed.
func (j *Job) Step(budget int) bool {
	switch {
	case j.ended:
	case j.tty.hungUp.Load():
		j.end(ErrInterrupted)
	case j.tty.err != nil:
		j.end(nil) // Run reports it
	case j.tty.takeInterrupt():
		j.controlC()
	case !j.running:
		return j.commandLevel()
	case j.calling:
		return j.serve()
	default:
		j.execute(budget)
		if j.calling {
			return j.serve()
		}
	}
	return true
}

func (j *Job) end(err error) { j.ended, j.failure = true, err }

// controlC stops the program where it is, so that it can be continued.
func (j *Job) controlC() {
	j.tty.print("^C\n\n")
	j.continuable = j.continuable || j.running
	j.running, j.alone, j.tty.prompted = false, false, false
}

// stop takes the job from the program, which has exited or failed.
func (j *Job) stop(failure error, continuable bool) {
	j.running, j.continuable = false, continuable
	if failure != nil {
		j.complain(failure)
	}
	if j.alone {
		j.end(failure)
	}
}

func (j *Job) complain(err error) {
	j.tty.freshLine()
	j.tty.print("?" + err.Error() + "\n")
}

// remark tells the user something that TOPS-10 would not have, apart from the job's own output.
func (j *Job) remark(format string, args ...any) {
	if j.config.Log != nil {
		j.tty.Flush()
		fmt.Fprintf(j.config.Log, "pdp10: "+format+"\n", args...)
	}
}

// failAt stops the program with a message that ends in the address.
func (j *Job) failAt(what string, continuable bool) {
	j.stop(Failure(fmt.Sprintf("%s AT USER %06o", what, j.CPU.Where)), continuable)
}

// illegalInstruction says so, and why if the instruction came with the KI10 or the KL10.
func (j *Job) illegalInstruction() {
	const firstLater, lastLater = 0o102, 0o127
	message := fmt.Sprintf("ILL INST AT USER %06o", j.CPU.Where)
	if op := j.CPU.Read(j.CPU.Where).Opcode(); op >= firstLater && op <= lastLater {
		message += fmt.Sprintf(" (OPCODE %o NEEDS A LATER PROCESSOR THAN THE KA10)", op)
	}
	j.stop(Failure(message), false)
}

// allowance returns how many instructions may run before a limit is passed, up to budget.
func (j *Job) allowance(budget int) int {
	const longInstruction = 50_000 // ns; only a BLT takes longer
	if limit := j.config.MaxInstructions; limit != 0 {
		budget = int(min(uint64(budget), limit-min(limit, j.CPU.Instructions)))
	}
	if limit := uint64(j.config.MaxTime); limit != 0 {
		budget = int(min(uint64(budget), (limit-min(limit, j.CPU.Time)+longInstruction-1)/longInstruction))
	}
	if j.config.Paced {
		budget = min(budget, 4000)
	}
	return budget
}

func (j *Job) execute(budget int) {
	c := j.CPU
	if budget = j.allowance(budget); budget == 0 {
		j.end(fmt.Errorf("%w at user %06o, after %d instructions and %v of KA10 time", ErrLimit, c.PC, c.Instructions, time.Duration(c.Time)))
		return
	}
	var stop cpu.Stop
	before := c.Time
	if j.config.Execute != nil {
		stop = j.config.Execute(j, budget)
	} else {
		stop = c.Run(budget)
	}
	if j.config.Paced {
		j.pace(time.Duration(c.Time - before))
	}
	j.tty.show()
	switch stop {
	case cpu.BudgetSpent:
	case cpu.MonitorCall:
		j.calling = true
	case cpu.Halt:
		j.failAt("HALT", true)
	case cpu.IllegalInstruction:
		j.illegalInstruction()
	case cpu.EndlessChain:
		j.failAt("ENDLESS INDIRECTION OR XCT", false)
	default:
		j.trap(stop)
	}
}

// pace waits until the host has taken as long as the KA10 would have. Time
// spent waiting for input is not made up afterwards.
func (j *Job) pace(used time.Duration) {
	const slack = 50 * time.Millisecond
	if j.paceOrigin.IsZero() || time.Since(j.paceOrigin) > slack {
		j.paceOrigin = time.Now()
	}
	j.paceOrigin = j.paceOrigin.Add(used)
	j.tty.sleep(time.Until(j.paceOrigin))
}

// The conditions that APRENB enables, and that JobCNI reports.
const (
	trapAgain         = 0o400000 // stay enabled after a trap
	trapPushdown      = 0o200000
	trapProtection    = 0o020000
	trapFloatOverflow = 0o000100
	trapOverflow      = 0o000010
)

func (j *Job) enableTraps(conditions cpu.Addr) {
	j.traps, j.CPU.Traps = conditions, 0
	if conditions&trapOverflow != 0 {
		j.CPU.Traps |= cpu.Overflow
	}
	if conditions&trapFloatOverflow != 0 {
		j.CPU.Traps |= cpu.FloatOverflow
	}
}

// trap passes a condition to the program if it has asked for that, and otherwise stops it.
func (j *Job) trap(stop cpu.Stop) {
	c := j.CPU
	condition, message := cpu.Addr(trapOverflow), "OVERFLOW"
	switch {
	case stop == cpu.PushdownOverflow:
		condition, message = trapPushdown, "PDL OV"
	case stop == cpu.MemoryFault && !c.Readable(c.Where):
		condition, message = trapProtection, "PC OUT OF BOUNDS"
	case stop == cpu.MemoryFault:
		condition, message = trapProtection, "ILL MEM REF"
	case c.Flags&cpu.FloatOverflow != 0:
		condition |= trapFloatOverflow
	}
	handler := c.Read(image.JobAPR).Right()
	if j.traps&condition == 0 || handler == c.Where || !c.Readable(handler) {
		j.failAt(message, false)
		return
	}
	c.Write(image.JobTPC, c.PCWord())
	c.Write(image.JobCNI, cpu.Word(condition))
	c.PC = handler
	c.Flags &^= cpu.Overflow | cpu.FloatOverflow | cpu.ByteInterrupt
	if j.traps&trapAgain == 0 {
		j.enableTraps(0)
	}
}

// now is the time of day, by the job's own clock.
func (j *Job) now() time.Time { return j.config.Epoch.Add(time.Duration(j.CPU.Time) + j.slept) }

// statusLine is the answer to control-T.
func (j *Job) statusLine() string {
	state := "^C"
	if j.tty.reading && j.running {
		state = "TI"
	} else if j.running {
		state = "RN"
	}
	return fmt.Sprintf("RUN: %.2f %s %s %s PC:%06o", time.Duration(j.CPU.Time).Seconds(), j.Program, j.segments, state, j.CPU.PC)
}
