package monitor

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

type command struct {
	name, arguments, does string
	needsCore             bool
	run                   func(j *Job, args []string) error
}

func commands() []command {
	return []command{
		{"R", "name [core]", "run a program from SYS:", false, func(j *Job, args []string) error { return j.runCommand("SYS", args) }},
		{"RUN", "[dev] name [core]", "run a program", false, func(j *Job, args []string) error { return j.runCommand("DSK", args) }},
		{"GET", "[dev] name [core]", "put a program in core", false, (*Job).getCommand},
		{"SAVE", "[dev] name [core]", "write core to a .SAV file", true, (*Job).saveCommand},
		{"START", "[address]", "start the program", true, (*Job).startCommand},
		{"CONTINUE", "", "go on after control-C", true, (*Job).continueCommand},
		{"REENTER", "", "go to the program's re-entry address", true, (*Job).reenterCommand},
		{"CORE", "[K]", "show or set the size of core", false, (*Job).coreCommand},
		{"ASSIGN", "dev [name]", "give a device a logical name", false, (*Job).assignCommand},
		{"DEASSIGN", "[name]", "take it away", false, (*Job).deassignCommand},
		{"E", "[address]", "examine a word", true, (*Job).examineCommand},
		{"D", "left right [address]", "deposit a word", true, (*Job).depositCommand},
		{"TIME", "", "show KA10 time: since the last TIME, and in all", false, (*Job).timeCommand},
		{"DIRECTORY", "[dev:][name.ext]", "list files; * and ? are wild", false, (*Job).directoryCommand},
		{"TYPE", "[dev:]name.ext", "show a file", false, (*Job).typeCommand},
		{"HELP", "", "show this list", false, (*Job).helpCommand},
		{"KJOB", "", "end the job", false, func(j *Job, _ []string) error { j.end(nil); return nil }},
	}
}

// commandLevel prompts for a command and carries it out, if it has been typed.
func (j *Job) commandLevel() bool {
	if !j.tty.prompted {
		j.tty.noEcho = false
		j.tty.freshLine()
		j.tty.print(".")
		j.tty.prompted = true
	}
	if state := j.tty.fill(byLine); state != inputReady {
		if state == inputEnded {
			j.tty.freshLine()
		}
		return j.withoutInput(state)
	}
	j.tty.prompted = false
	line := strings.Map(func(r rune) rune {
		if r < ' ' || r == text.Altmode || r >= text.Rubout {
			return ' '
		}
		return r
	}, string(j.tty.takeLine(maxLine+2)))
	if !j.tty.Interactive() && !j.tty.Echo {
		j.tty.print("\n")
	}
	if err := j.obey(line); err != nil {
		j.complain(err)
	}
	return true
}

// obey carries out a command, whose name may be cut to any length that is not ambiguous.
func (j *Job) obey(line string) error {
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
	switch {
	case len(fits) != 1:
		return Failure(words[0] + "?  (HELP LISTS THE COMMANDS)")
	case fits[0].needsCore && j.segments.low == 0:
		return Failure("NO CORE ASSIGNED")
	}
	return fits[0].run(j, words[1:])
}

var (
	errArguments = Failure("NOT ENOUGH ARGUMENTS")
	specSyntax   = regexp.MustCompile(`^(?:(\w{1,6}):)?([^:.\[\]]*)(?:\.([^:.\[\]]*))?(?:\[(\w{1,6}),(\w{1,6})\])?$`)
	coreSyntax   = regexp.MustCompile(`^[0-9]+K?$`)
)

func parseSpec(s, device string) (fileSpec, error) {
	m := specSyntax.FindStringSubmatch(s)
	if m == nil {
		return fileSpec{}, Failure(s + " IS NOT A FILE NAME")
	}
	f := fileSpec{device: device}
	if m[1] != "" {
		f.device = m[1]
	}
	f.Name, _ = volume.Shorten(m[2] + "." + m[3])
	if m[4] != "" {
		f.ppn = stanfordPPN(m[4], m[5])
		project, errProject := parseOctal(m[4])
		programmer, errProgrammer := parseOctal(m[5])
		if errProject == nil && errProgrammer == nil {
			f.ppn = cpu.Halves(project, programmer)
		}
	}
	return f, nil
}

func parseOctal(s string) (cpu.Addr, error) {
	n, err := strconv.ParseUint(s, 8, 18)
	if err != nil {
		return 0, Failure(s + " IS NOT AN OCTAL HALF-WORD")
	}
	return cpu.Addr(n), nil
}

func parseCore(s string) (int, error) {
	k, err := strconv.Atoi(strings.TrimSuffix(s, "K"))
	if err != nil || k < 0 || k > MaxCore {
		return 0, Failure(fmt.Sprintf("%s IS NOT A SIZE OF CORE: THE MOST IS %dK", s, MaxCore))
	}
	return k, nil
}

// programArguments reads "[dev] name [core]", where the device may have a colon.
func programArguments(args []string, device string) (f fileSpec, core int, err error) {
	if last := len(args) - 1; last > 0 && coreSyntax.MatchString(args[last]) {
		if core, err = parseCore(args[last]); err != nil {
			return f, 0, err
		}
		args = args[:last]
	}
	if len(args) > 1 && !strings.HasPrefix(args[1], "[") {
		device, args = strings.TrimSuffix(args[0], ":"), args[1:]
	}
	if len(args) == 0 {
		return f, 0, errArguments
	}
	f, err = parseSpec(strings.Join(args, ""), device)
	return f, core, err
}

func (j *Job) get(device string, args []string) error {
	f, core, err := programArguments(args, device)
	if err != nil {
		return err
	}
	im, err := j.findImage(f, "SAV")
	if err != nil {
		return err
	}
	return j.load(f.Base, im, core)
}

func (j *Job) runCommand(device string, args []string) error {
	if err := j.get(device, args); err != nil {
		return err
	}
	return j.startProgram(0)
}

func (j *Job) getCommand(args []string) error { return j.report("JOB SETUP", j.get("DSK", args)) }

func (j *Job) report(success string, err error) error {
	if err == nil {
		j.tty.print(success + "\n")
	}
	return err
}

func (j *Job) saveCommand(args []string) error {
	if len(args) == 0 {
		args = []string{j.Program}
	}
	f, core, err := programArguments(args, "DSK")
	if err != nil {
		return err
	}
	return j.report("JOB SAVED", j.save(f, core))
}

func (j *Job) startCommand(args []string) error {
	if len(args) == 0 {
		return j.startProgram(0)
	}
	a, err := parseOctal(args[0])
	if err == nil {
		j.startAt(a)
	}
	return err
}

func (j *Job) continueCommand([]string) error {
	if !j.continuable {
		return Failure("CAN'T CONTINUE")
	}
	j.running = true
	return nil
}

func (j *Job) reenterCommand([]string) error {
	a := j.CPU.Read(image.JobRen).Right()
	if a == 0 {
		return Failure("NO START ADR")
	}
	j.startAt(a)
	return nil
}

func (j *Job) coreCommand(args []string) error {
	if len(args) == 0 {
		return j.report(fmt.Sprintf("%d+%d/%dK CORE", j.segments.low/image.K, j.segments.high/image.K, MaxCore), nil)
	}
	k, err := parseCore(args[0])
	switch {
	case err != nil:
		return err
	case k == 0:
		j.reset()
		j.setCore(segments{})
		j.continuable, j.Program = false, ""
	case !j.setLow(k * image.K):
		return Failure("THE HIGH SEGMENT IS IN THE WAY")
	}
	return nil
}

func (j *Job) assignCommand(args []string) error {
	if len(args) == 0 {
		return errArguments
	}
	name := strings.TrimSuffix(args[0], ":")
	d := j.device(name)
	if d == nil {
		return noDevice(name)
	}
	if len(args) > 1 {
		j.logical[text.FromSixbit(text.Sixbit(strings.TrimSuffix(args[1], ":")))] = d.name
	}
	return j.report(d.name+" ASSIGNED", nil)
}

func (j *Job) deassignCommand(args []string) error {
	for logical, physical := range j.logical {
		if len(args) == 0 || strings.TrimSuffix(args[0], ":") == logical || strings.TrimSuffix(args[0], ":") == physical {
			delete(j.logical, logical)
		}
	}
	return nil
}

// address reads the address of E or D. Without one, it is the next after the last used.
func (j *Job) address(args []string) (a cpu.Addr, err error) {
	a = j.examined + 1
	if len(args) > 0 {
		a, err = parseOctal(args[0])
	}
	if err == nil && !j.CPU.Readable(a) {
		return 0, Failure("OUT OF BOUNDS")
	}
	return a, err
}

func (j *Job) examineCommand(args []string) error {
	a, err := j.address(args)
	if err != nil {
		return err
	}
	j.examined = a
	return j.report(fmt.Sprintf("%06o/ %06o %06o", a, j.CPU.Read(a).Left(), j.CPU.Read(a).Right()), nil)
}

func (j *Job) depositCommand(args []string) error {
	if len(args) < 2 {
		return errArguments
	}
	left, errLeft := parseOctal(args[0])
	right, errRight := parseOctal(args[1])
	a, err := j.address(args[2:])
	if err = errors.Join(errLeft, errRight, err); err == nil {
		j.examined = a
		j.CPU.Write(a, cpu.Halves(left, right))
	}
	return err
}

func (j *Job) timeCommand([]string) error {
	since, all := time.Duration(j.CPU.Time-j.reported), time.Duration(j.CPU.Time)
	j.reported = j.CPU.Time
	return j.report(fmt.Sprintf("%.2f\n%.2f", since.Seconds(), all.Seconds()), nil)
}

func (j *Job) fileArgument(args []string) (fileSpec, *device, error) {
	f, err := parseSpec(strings.Join(args, ""), "DSK")
	d := j.device(f.device)
	if err == nil && d == nil {
		err = noDevice(f.device)
	}
	return f, d, err
}

func (j *Job) directoryCommand(args []string) error {
	f, d, err := j.fileArgument(args)
	if err != nil {
		return err
	}
	fits := func(pattern, s string) bool { ok, _ := path.Match(pattern, s); return ok || pattern == "" }
	count := 0
	for _, v := range j.area(d, f.ppn) {
		names, err := v.Names(volume.Every)
		if err != nil {
			return err
		}
		for _, host := range names {
			name, whole := volume.Shorten(host)
			if !fits(f.Base, name.Base) || !fits(f.Ext, name.Ext) {
				continue
			}
			data, _ := v.Read(host) // what cannot be read is listed with no blocks
			line := fmt.Sprintf("%-6s  %-3s  %5d", text.FromSixbit(text.Sixbit(name.Base)), text.FromSixbit(text.Sixbit(name.Ext)), wholeBlocks((len(data)+4)/5)/blockSize)
			if !whole {
				line += "  " + strconv.Quote(host)
			}
			j.tty.print(line + "\n")
			count++
		}
	}
	if count == 0 {
		j.tty.print("NO SUCH FILES\n")
	}
	return nil
}

func (j *Job) typeCommand(args []string) error {
	if len(args) == 0 {
		return errArguments
	}
	f, d, err := j.fileArgument(args)
	if err != nil {
		return err
	}
	file, err := j.findFile(d, f.ppn, f.Name)
	if errors.Is(err, fs.ErrNotExist) {
		return Failure(f.Name.String() + " NOT FOUND")
	} else if err != nil {
		return err
	}
	words, err := j.wordsOf(file, true)
	for _, code := range text.Unpack(words) {
		j.tty.put(code)
	}
	return err
}

func (j *Job) helpCommand([]string) error {
	for _, c := range commands() {
		j.tty.print(fmt.Sprintf("%-10s%-22s%s\n", c.name, c.arguments, c.does))
	}
	return j.report("Control-C stops a program. Try: R MLISP", nil)
}
