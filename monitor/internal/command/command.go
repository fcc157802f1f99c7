// Package command is the monitor's command level: the "." prompt, and what is typed at it.
package command

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/tty"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
)

// A Job is what the commands act on.
type Job interface {
	// Get puts a program in core, and Save writes it. Core is in K; 0 leaves that to the program.
	Get(s device.Spec, core int) error
	Save(s device.Spec, core int, highExtension string) error
	// Load puts in core a program that has just been linked.
	Load(name string, im *image.Image) error
	Now() time.Time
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
	Tools   Tools
	// Unsaved is the error of the first command that failed to write or change a file.
	Unsaved error

	prompted bool
	examined cpu.Addr // by the latest E or D
	sources  []string // of the latest COMPILE, LOAD or EXECUTE
	reported uint64   // run time at the latest TIME
}

type command struct {
	name, arguments, does string
	needsCore             bool
	run                   func(l *Level, args []string) error
}

// commands returns the commands on the job and its core. An abbreviation is looked for among these first.
func commands() []command {
	return []command{
		{"R", "name [core]", "run a program from SYS:", false, func(l *Level, args []string) error { return l.run("SYS", args) }},
		{"RUN", "[dev] name [core]", "run a program", false, func(l *Level, args []string) error { return l.run("DSK", args) }},
		{"GET", "[dev] name [core]", "put a program in core", false, func(l *Level, args []string) error { return l.report("JOB SETUP", l.get("DSK", args)) }},
		{"SAVE", "[dev] name [core]", "write core to a .SAV file", true, func(l *Level, args []string) error { return l.save(args, "HGH") }},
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
		{"DIRECTORY", "[files]", "list files; * and ? are wild", false, (*Level).directory},
		{"TYPE", "files", "show files", false, (*Level).typeFile},
		{"HELP", "", "show this list", false, (*Level).help},
		{"KJOB", "", "end the job", false, func(l *Level, _ []string) error { l.Job.End(); return nil }},
	}
}

// moreCommands returns the others, most of which TOPS-10 carries out by running a program.
func moreCommands() []command {
	return []command{
		{"SSAVE", "[dev] name [core]", "the same as SAVE, but a high segment goes to .SHR", true, func(l *Level, args []string) error { return l.save(args, "SHR") }},
		{"COPY", "new=files", "copy files, or join them", false, (*Level).copyFiles},
		{"RENAME", "new=files", "rename files", false, (*Level).rename},
		{"DELETE", "files", "delete files", false, (*Level).deleteFiles},
		{"COMPILE", "files", "assemble .MAC files to .REL files", false, (*Level).compile},
		{"LOAD", "files", "do that, and link them in core", false, (*Level).load},
		{"EXECUTE", "files", "do that, and start the program", false, (*Level).execute},
		{"DAYTIME", "", "show the date and the time", false, (*Level).daytime},
		{"PJOB", "", "show the job's number", false, func(l *Level, _ []string) error { return l.report("JOB 1   USER PDP10 [10,10]   TTY0", nil) }},
		{"VERSION", "", "show the version of the program in core", true, (*Level).version},
	}
}

// changesFiles has the commands whose failure fails a job that no person is watching.
var changesFiles = []string{"SAVE", "SSAVE", "COPY", "RENAME", "DELETE", "COMPILE", "LOAD", "EXECUTE"}

// fitting returns the commands that a word may stand for.
func fitting(word string, all []command) (fits []command) {
	for _, c := range all {
		if c.name == word {
			return []command{c}
		} else if strings.HasPrefix(c.name, word) {
			fits = append(fits, c)
		}
	}
	return fits
}

// Interrupt says that control-C has been typed, so that the prompt is given again.
func (l *Level) Interrupt() { l.prompted = false }

// Step prompts for a command, and carries it out if it has been typed. It returns what the terminal had.
func (l *Level) Step() tty.State {
	if !l.prompted {
		l.TTY.DropRescanned()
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
	l.TTY.SetCommand(typed)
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
	fits := fitting(words[0], commands())
	if len(fits) == 0 {
		fits = fitting(words[0], moreCommands())
	}
	if len(fits) != 1 {
		return uuo.Failure(words[0] + "?  (HELP LISTS THE COMMANDS)")
	}
	if low, _ := l.Job.Core(); fits[0].needsCore && low == 0 {
		err = uuo.Failure("NO CORE ASSIGNED")
	} else {
		err = fits[0].run(l, words[1:])
	}
	if slices.Contains(changesFiles, fits[0].name) && l.Unsaved == nil {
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
	for _, c := range append(commands(), moreCommands()...) {
		l.TTY.Print(fmt.Sprintf("%-10s%-22s%s\n", c.name, c.arguments, c.does))
	}
	return l.report("Control-C stops a program. Try: R MLISP", nil)
}
