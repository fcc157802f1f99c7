// Package command is the monitor's command level: the "." prompt, and what is typed at it.
package command

import (
	"fmt"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// A Job is what the commands act on.
type Job interface {
	// Get puts a program in core, and Save writes it. Core is in K; 0 leaves that to the program.
	Get(s device.Spec, core int) error
	Save(s device.Spec, core int) error
	// Name is that of the program in core.
	Name() string
	StartAt(cpu.Addr)
	Continue() bool
	// Core gives the sizes of the segments in K, and SetCore changes that of the low one.
	Core() (low, high int)
	SetCore(k int) bool
	// Complain reports an error, and End ends the job.
	Complain(error)
	End()
}

// A Level is the command level of a job.
type Level struct {
	Job     Job
	CPU     *cpu.CPU
	TTY     *tty.Line
	Devices *device.Table
	// Unsaved is the error of the first SAVE that failed.
	Unsaved error

	prompted bool
	examined cpu.Addr // by the latest E or D
	reported uint64   // run time at the latest TIME
}

type command struct {
	name, arguments, does string
	needsCore             bool
	run                   func(l *Level, args []string) error
}

func commands() []command {
	return []command{
		{"R", "name [core]", "run a program from SYS:", false, func(l *Level, args []string) error { return l.run("SYS", args) }},
		{"RUN", "[dev] name [core]", "run a program", false, func(l *Level, args []string) error { return l.run("DSK", args) }},
		{"GET", "[dev] name [core]", "put a program in core", false, func(l *Level, args []string) error { return l.report("JOB SETUP", l.get("DSK", args)) }},
		{"SAVE", "[dev] name [core]", "write core to a .SAV file", true, (*Level).save},
		{"START", "[address]", "start the program", true, (*Level).start},
		{"CONTINUE", "", "go on after control-C", true, (*Level).resume},
		{"REENTER", "", "go to the program's re-entry address", true, (*Level).reenter},
		{"DDT", "", "go to the debugger that is loaded with it", true, (*Level).ddt},
		{"CORE", "[K]", "show or set the size of core", false, (*Level).core},
		{"ASSIGN", "dev [name]", "give a device a logical name", false, (*Level).assign},
		{"DEASSIGN", "[name]", "take it away", false, (*Level).deassign},
		{"E", "[address]", "examine a word", true, (*Level).examine},
		{"D", "left right [address]", "deposit a word", true, (*Level).deposit},
		{"TIME", "", "show KA10 time: since the last TIME, and in all", false, (*Level).time},
		{"DIRECTORY", "[dev:][name.ext]", "list files; * and ? are wild", false, (*Level).directory},
		{"TYPE", "[dev:]name.ext", "show a file", false, (*Level).typeFile},
		{"HELP", "", "show this list", false, (*Level).help},
		{"KJOB", "", "end the job", false, func(l *Level, _ []string) error { l.Job.End(); return nil }},
	}
}

// Interrupt says that control-C has been typed, so that the prompt is given again.
func (l *Level) Interrupt() { l.prompted = false }

// Step prompts for a command, and carries it out if it has been typed. It returns what the terminal had.
func (l *Level) Step() tty.State {
	if !l.prompted {
		l.TTY.SetEcho(true)
		l.TTY.FreshLine()
		l.TTY.Print(".")
		l.prompted = true
	}
	if state := l.TTY.Fill(tty.ByLine); state != tty.Ready {
		if state == tty.Ended {
			l.TTY.FreshLine()
		}
		return state
	}
	l.prompted = false
	typed, _ := l.TTY.TakeLine(tty.MaxLine + 2)
	line := strings.Map(func(r rune) rune {
		if r < ' ' || r == text.Altmode || r >= text.Rubout {
			return ' '
		}
		return r
	}, string(typed))
	if !l.TTY.Interactive() && !l.TTY.Echo {
		l.TTY.Print("\n")
	}
	if err := l.Obey(line); err != nil {
		l.Job.Complain(err)
	}
	return tty.Ready
}

// Obey carries out a command, whose name may be cut to any length that is not ambiguous.
func (l *Level) Obey(line string) (err error) {
	line, _, _ = strings.Cut(line, ";")
	words := strings.Fields(strings.ToUpper(line))
	if len(words) == 0 {
		return nil
	}
	var fits []command
	for _, c := range commands() {
		if c.name == words[0] {
			fits = []command{c}
			break
		} else if strings.HasPrefix(c.name, words[0]) {
			fits = append(fits, c)
		}
	}
	if len(fits) != 1 {
		return uuo.Failure(words[0] + "?  (HELP LISTS THE COMMANDS)")
	}
	if low, _ := l.Job.Core(); fits[0].needsCore && low == 0 {
		err = uuo.Failure("NO CORE ASSIGNED")
	} else {
		err = fits[0].run(l, words[1:])
	}
	if fits[0].name == "SAVE" && l.Unsaved == nil {
		l.Unsaved = err
	}
	return err
}

// report types a line, unless there is an error.
func (l *Level) report(success string, err error) error {
	if err == nil {
		l.TTY.Print(success + "\n")
	}
	return err
}

func (l *Level) help([]string) error {
	for _, c := range commands() {
		l.TTY.Print(fmt.Sprintf("%-10s%-22s%s\n", c.name, c.arguments, c.does))
	}
	return l.report("Control-C stops a program. Try: R MLISP", nil)
}
