// Package monitor is as much of TOPS-10 as one job needs: the command level,
// the monitor calls, and devices on host folders and the host's terminal.
//
// This package has the job itself: its core, its traps, and the tables that send
// each call to where it is served (table.go). Its parts are under internal:
// command, channel, device and tty, and uuo for what all calls share.
//
// It serves what DEC's monitor served, or Stanford's (stanford.go), and nothing else. It knows nothing of
// LISP, or of any other program that it runs.
package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/channel"
	"pdp10/monitor/internal/command"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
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
	// Underscore says what "_" means in files and at the terminal.
	Underscore text.Underscore
	// Decoder, if set, is asked for the decoder of each text file by its host name. It may return nil.
	// The name is "" for lines that are typed.
	Decoder func(name string) text.Decoder
	// Epoch is the time of day when the job starts. From there on it follows KA10 time.
	Epoch time.Time
	// Monitor chooses whose monitor calls are served.
	Monitor Kind
	// Tools, if set, lets the commands COMPILE, LOAD and EXECUTE work.
	Tools Tools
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
	// ControlC, if set, is called in place of going to the command level. It may call Reenter, or hang up the terminal.
	ControlC func(j *Job)
}

// Tools are an assembler and a linker. They are not part of a monitor, which would run them as programs.
type Tools = command.Tools

var (
	// ErrLimit ends a job that has used what Config allows.
	ErrLimit = errors.New("the limit was reached")
	// ErrInterrupted ends a job that the host has told to stop.
	ErrInterrupted = tty.ErrInterrupted
)

// A Failure is an error that stopped the program, in the words of TOPS-10.
type Failure string

// Error returns the message, without the question mark that the monitor prints before it.
func (f Failure) Error() string { return string(f) }

// A Job is a processor, its core and its open files.
type Job struct {
	CPU *cpu.CPU
	// Program is the name of the image in core.
	Program string
	// Loads counts the images that have been brought into core.
	Loads int
	// source is the file from which the program came, if a command or a call named one.
	source device.Spec
	// later says that the program may use some instructions of later processors.
	later bool
	// request is the call that is being served. It is kept here to save allocating one for each.
	request request
	shown   uint64 // the count of instructions at the latest look at the terminal

	config   Config
	text     text.Convention
	tty      *tty.Line
	devices  device.Table
	channels channel.Set
	commands command.Level
	segments segments
	tmpcor   map[cpu.Addr][]cpu.Word

	stanford stanfordState
	saved    bool // SAVE has been typed since the program last started

	running     bool
	calling     bool // CPU.Call has yet to be served
	continuable bool
	alone       bool // the job ends with its program
	ended       bool
	failure     error
	starved     bool            // the input ended while a program was reading
	unserved    []string        // the calls that the program has made and the monitor lacks
	remarks     map[string]bool // that have been made
	traps       cpu.Addr        // as given to APRENB
	tick        uint64          // of the clock, at the latest trap or APRENB
	slept       time.Duration   // time of day that is not run time
	paceOrigin  time.Time
}

// NewJob returns a job at the command level, with no core.
func NewJob(config Config) *Job {
	j := &Job{CPU: cpu.New(), config: config, tmpcor: map[cpu.Addr][]cpu.Word{}, remarks: map[string]bool{}}
	j.text = text.Convention{Charset: config.Charset, Underscore: config.Underscore}
	j.tty = tty.Attach(config.Terminal.inner(), &j.text, j.statusLine)
	j.devices = device.Table{Mounts: map[string][]volume.Volume{"TMP": {volume.Memory{}}}, HasLog: config.Log != nil, Text: &j.text, Remark: j.remark}
	if config.Decoder != nil {
		j.devices.Decoder, j.text.Typed = config.Decoder, config.Decoder("")
	}
	maps.Copy(j.devices.Mounts, config.Mounts)
	j.channels = channel.Set{Job: parts{j}, Devices: &j.devices, TTY: j.tty, Log: config.Log}
	j.commands = command.Level{Job: parts{j}, CPU: j.CPU, TTY: j.tty, Devices: &j.devices, Tools: config.Tools}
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
	j.alone, j.ended, j.starved = true, false, false
	j.passSpec(device.Spec{Device: "DSK", Name: volume.Name{Base: j.Program}})
	return j.startProgram(offset)
}

// Run carries on until the job ends, and returns what went wrong, if anything.
func (j *Job) Run() error {
	for !j.ended {
		if !j.Step(sliceLength) {
			j.tty.Wait()
		}
	}
	if j.tty.Interactive() || j.tty.Echo {
		j.tty.FreshLine() // a transcript ends in a whole line, and the shell's prompt is at the margin
	}
	return errors.Join(j.failure, j.tty.Flush())
}

// Close releases what the job holds of the host.
func (j *Job) Close() { j.CPU.Close() }

// Running reports whether a program has the processor.
func (j *Job) Running() bool { return j.running && !j.ended }

// Ended reports whether the job is over, and why if it failed.
func (j *Job) Ended() (bool, error) { return j.ended, j.failure }

// Starved reports whether the job ended because its input did, while a program was reading.
func (j *Job) Starved() bool { return j.starved }

// sliceLength is how many instructions run between looks at the outside world:
// about a millisecond's worth.
const sliceLength = 1 << 18

// Step runs at most budget instructions and one monitor call, or one command.
// It returns false if nothing can be done until a key is typed.
func (j *Job) Step(budget int) bool {
	switch {
	case j.ended:
	case j.tty.IsHungUp():
		j.end(ErrInterrupted)
	case j.tty.IsBroken():
		j.end(nil) // Run reports it
	case j.tty.TakeInterrupt():
		j.controlC()
	case !j.running:
		return j.withoutInput(j.commands.Step())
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

// end ends the job. With no person to have seen it, a file that could not be written fails the job.
func (j *Job) end(err error) {
	if err == nil && !j.tty.Interactive() {
		err = cmp.Or(j.commands.Unsaved, j.devices.Unwritten)
	}
	if lost := j.channels.Reset(); lost != nil {
		err = errors.Join(err, lost)
	}
	if j.ended, j.failure = true, err; err != nil {
		j.nameUnserved()
	}
}

// controlC stops the program where it is, so that it can be continued.
func (j *Job) controlC() {
	if j.config.ControlC != nil {
		if j.tty.Interactive() {
			j.tty.Print("^C\n")
		}
		j.config.ControlC(j)
		return
	}
	if j.running && j.intercept() {
		return
	}
	j.tty.Print("^C\n\n")
	j.continuable = j.continuable || j.running
	j.running, j.alone = false, false
	j.commands.Interrupt()
}

// Reenter does what the command REENTER does, and reports whether the program has an address for it.
func (j *Job) Reenter() bool {
	at := j.CPU.Read(image.JobRen).Right()
	if at != 0 {
		j.startAt(at)
	}
	return at != 0
}

// stop takes the job from the program, which has exited or failed.
func (j *Job) stop(failure error, continuable bool) {
	j.running, j.continuable = false, continuable
	if message, ok := failure.(uuo.Failure); ok {
		failure = Failure(message)
	}
	if failure != nil {
		j.complain(failure)
		j.nameUnserved()
	}
	if j.alone {
		j.end(failure)
	}
}

func (j *Job) complain(err error) {
	j.tty.FreshLine()
	j.tty.Print("?" + err.Error() + "\n")
}

// remark tells the user something that TOPS-10 would not have, apart from the job's own output, and once.
func (j *Job) remark(format string, args ...any) {
	if remark := fmt.Sprintf(format, args...); j.config.Log != nil && !j.remarks[remark] {
		j.remarks[remark] = true
		j.tty.Flush()
		fmt.Fprintln(j.config.Log, "pdp10:", remark)
	}
}

// nameUnserved names the calls that may be why a program has failed.
func (j *Job) nameUnserved() {
	if len(j.unserved) > 0 {
		j.remark("the program made calls that this monitor does not serve: %s", strings.Join(j.unserved, ", "))
	}
}

// now is the time of day, by the job's own clock.
func (j *Job) now() time.Time { return j.config.Epoch.Add(time.Duration(j.CPU.Time) + j.slept) }

// statusLine is the answer to control-T.
func (j *Job) statusLine(reading bool) string {
	state := "^C"
	if reading && j.running {
		state = "TI"
	} else if j.running {
		state = "RN"
	}
	return fmt.Sprintf("RUN: %.2f %s %s %s PC:%06o", time.Duration(j.CPU.Time).Seconds(), j.Program, j.segments, state, j.CPU.PC)
}
