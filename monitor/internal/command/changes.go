package command

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/volume"
)

// The commands that change files. Each finds all its files before it changes any.

// refusal returns an error about a file, in the monitor's words if it has some.
func refusal(name volume.Name, err error) error {
	switch {
	case errors.Is(err, fs.ErrPermission):
		return uuo.Failure(name.String() + " IS PROTECTED")
	case errors.Is(err, fs.ErrExist):
		return uuo.Failure(name.String() + " ALREADY EXISTS")
	}
	return fmt.Errorf("%s: %w", name, err)
}

// toChange is findAll without the host files whose names are too long for TOPS-10. A wild card must not
// reach a file that the user may not know it matches.
func (l *Level) toChange(args []string) ([]file, error) {
	found, err := l.findAll(args)
	found = slices.DeleteFunc(found, func(f file) bool {
		if !f.whole {
			l.Devices.Remark("%q is left alone, since a name has six characters and an extension three", f.Host)
		}
		return !f.whole
	})
	if err == nil && len(found) == 0 {
		err = uuo.Failure("NO SUCH FILES")
	}
	return found, err
}

func (l *Level) deleteFiles(args []string) error {
	found, err := l.toChange(args)
	for i, f := range found {
		if err := l.Devices.Delete(f.Place); err != nil {
			return refusal(f.Name, err)
		}
		if i == 0 {
			l.TTY.Print("FILES DELETED:\n")
		}
		l.TTY.Print(f.Name.String() + "\n")
	}
	return err
}

// destination reads "new=old", or "new←old" as it was first written, and returns the arguments after the sign.
func (l *Level) destination(args []string) (to device.Spec, d *device.Device, rest []string, err error) {
	line := strings.Join(args, "")
	at := strings.IndexAny(line, "=_")
	if at < 0 {
		return to, nil, nil, uuo.Failure("WRITE THE NEW NAME, AN = AND THE OLD NAME")
	}
	if to, _, err = parseSpec(line[:at], "DSK"); err != nil {
		return to, nil, nil, err
	}
	if to.Name == (volume.Name{}) {
		to.Name = volume.Name{Base: "*", Ext: "*"}
	}
	if d = l.Devices.Find(to.Device); d == nil {
		err = device.NotAvailable(to.Device)
	}
	return to, d, []string{line[at+1:]}, err
}

// filled returns a new name, with the old one's parts in place of its wild cards.
func filled(pattern, old volume.Name) volume.Name {
	part := func(pattern, old string) (s string) {
		for i, c := range pattern {
			switch {
			case c == '*':
				return s + old[min(i, len(old)):]
			case c != '?':
				s += string(c)
			case i < len(old):
				s += old[i : i+1]
			}
		}
		return s
	}
	return volume.Name{Base: part(cmp.Or(pattern.Base, "*"), old.Base), Ext: part(pattern.Ext, old.Ext)}
}

func (l *Level) rename(args []string) error {
	to, d, rest, err := l.destination(args)
	if err != nil {
		return err
	}
	found, err := l.toChange(rest)
	for i, f := range found {
		name, target := filled(to.Name, f.Name), d
		if to.Device == "DSK" {
			target = f.device
		}
		if _, err := l.Devices.Move(target, f.Place, cmp.Or(to.PPN, f.PPN), name); err != nil {
			return refusal(name, err)
		}
		if i == 0 {
			l.TTY.Print("FILES RENAMED:\n")
		}
		l.TTY.Print(f.Name.String() + "\n")
	}
	return err
}

// copyFiles copies each file if the new name has wild cards, and otherwise joins them all.
func (l *Level) copyFiles(args []string) error {
	to, d, rest, err := l.destination(args)
	if err != nil {
		return err
	}
	found, err := l.findAll(rest)
	switch {
	case err != nil, d.Kind == device.Null:
		return err
	case d.Kind == device.Teletype:
		return l.typeAll(found)
	}
	var names []volume.Name
	parts := map[volume.Name][][]byte{}
	for _, f := range found {
		data, err := f.Volume.Read(f.Host)
		if err != nil {
			return refusal(f.Name, err)
		}
		name := filled(to.Name, f.Name)
		if parts[name] == nil {
			names = append(names, name)
		}
		parts[name] = append(parts[name], data)
	}
	for _, name := range names {
		if err := l.Devices.WriteBytes(device.Spec{Device: to.Device, Name: name, PPN: to.PPN}, bytes.Join(parts[name], nil)); err != nil {
			return err
		}
	}
	return nil
}
