package command

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/uuo"
)

// The commands on the program and its core.

func (l *Level) get(dev string, args []string) error {
	spec, _, core, err := programArguments(args, dev)
	if err != nil {
		return err
	}
	return l.Job.Get(spec, core)
}

func (l *Level) run(dev string, args []string) error {
	if err := l.get(dev, args); err != nil {
		return err
	}
	return l.start(nil)
}

func (l *Level) save(args []string, highExtension string) error {
	if len(args) == 0 {
		args = []string{l.Job.Name()}
	}
	spec, whole, core, err := programArguments(args, "DSK")
	if err != nil {
		return err
	}
	file := spec
	file.Name = spec.WithExt("SAV")
	replacing := !whole && l.Devices.Exists(file)
	if err = l.report("JOB SAVED", l.Job.Save(spec, core, highExtension)); err != nil || whole {
		return err
	}
	const why = "since a name has six characters and an extension three"
	if replacing {
		l.Devices.Remark("SAVE %s has replaced the earlier %s: the name was cut to that, %s", strings.Join(args, " "), file.Name, why)
	} else {
		l.Devices.Remark("the name was cut to %s, %s", file.Name, why)
	}
	return nil
}

// startThrough starts at the address in a word of the job data area.
func (l *Level) startThrough(word cpu.Addr, none uuo.Failure) error {
	a := l.CPU.Read(word).Right()
	if a == 0 {
		return none
	}
	l.Job.StartAt(a)
	return nil
}

func (l *Level) start(args []string) error {
	if len(args) == 0 {
		return l.startThrough(image.JobSA, "NO START ADR")
	}
	a, err := parseOctal(args[0])
	if err == nil {
		l.Job.StartAt(a)
	}
	return err
}

func (l *Level) reenter([]string) error { return l.startThrough(image.JobRen, "NO START ADR") }

func (l *Level) ddt([]string) error { return l.startThrough(image.JobDDT, "NO DDT") }

func (l *Level) resume([]string) error {
	if !l.Job.Continue() {
		return uuo.Failure("CAN'T CONTINUE")
	}
	return nil
}

func (l *Level) core(args []string) error {
	if len(args) == 0 {
		low, high := l.Job.Core()
		return l.report(fmt.Sprintf("%d+%d/%dK CORE", low, high, MaxCore), nil)
	}
	k, err := parseCore(args[0])
	if err == nil && !l.Job.SetCore(k) {
		return uuo.Failure("THE HIGH SEGMENT IS IN THE WAY")
	}
	return err
}

// address reads the address of E or D. Without one, it is the next after the last used.
func (l *Level) address(args []string) (a cpu.Addr, err error) {
	a = l.examined + 1
	if len(args) > 0 {
		a, err = parseOctal(args[0])
	}
	if err == nil && !l.CPU.Readable(a) {
		return 0, uuo.Failure("OUT OF BOUNDS")
	}
	return a, err
}

func (l *Level) examine(args []string) error {
	a, err := l.address(args)
	if err != nil {
		return err
	}
	l.examined = a
	return l.report(fmt.Sprintf("%06o/ %06o %06o", a, l.CPU.Read(a).Left(), l.CPU.Read(a).Right()), nil)
}

func (l *Level) deposit(args []string) error {
	if len(args) < 2 {
		return errArguments
	}
	left, errLeft := parseOctal(args[0])
	right, errRight := parseOctal(args[1])
	a, err := l.address(args[2:])
	if err = errors.Join(errLeft, errRight, err); err == nil {
		l.examined = a
		l.CPU.Write(a, cpu.Halves(left, right))
	}
	return err
}

func (l *Level) time([]string) error {
	since, all := time.Duration(l.CPU.Time-l.reported), time.Duration(l.CPU.Time)
	l.reported = l.CPU.Time
	return l.report(fmt.Sprintf("%.2f\n%.2f", since.Seconds(), all.Seconds()), nil)
}

func (l *Level) daytime([]string) error {
	return l.report(strings.ToUpper(l.Job.Now().Format("Monday 2-Jan-06 15:04:05")), nil)
}

// version prints the word JobVer as DEC writes it: major version, minor version as a letter, edit, and who made it.
func (l *Level) version([]string) error {
	w, s := l.CPU.Read(image.JobVer), l.Job.Name()
	if w != 0 {
		s += fmt.Sprintf(" %o", uint64(w>>24&0o777))
	}
	if minor := int(w >> 18 & 0o77); minor > 26 {
		s += string(rune('A'+(minor-1)/26-1)) + string(rune('A'+(minor-1)%26))
	} else if minor > 0 {
		s += string(rune('A' + minor - 1))
	}
	if w.Right() != 0 {
		s += fmt.Sprintf("(%o)", w.Right())
	}
	if who := uint64(w >> 33); who != 0 {
		s += fmt.Sprintf("-%o", who)
	}
	return l.report(s, nil)
}
