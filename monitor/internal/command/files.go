package command

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"strconv"
	"strings"

	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// The commands that look at devices and files.

func (l *Level) assign(args []string) error {
	if len(args) == 0 {
		return errArguments
	}
	name := strings.TrimSuffix(args[0], ":")
	d := l.Devices.Find(name)
	if d == nil {
		return device.NotAvailable(name)
	}
	if len(args) > 1 {
		l.Devices.Assign(d, strings.TrimSuffix(args[1], ":"))
	}
	return l.report(d.Name+" ASSIGNED", nil)
}

func (l *Level) deassign(args []string) error {
	l.Devices.Deassign(strings.TrimSuffix(append(args, "")[0], ":"))
	return nil
}

// splitList splits arguments at the commas that are not inside a disk area's brackets.
func splitList(args []string) (items []string) {
	items = []string{""}
	depth := 0
	for _, c := range strings.Join(args, "") {
		depth += strings.Count(string(c), "[") - strings.Count(string(c), "]")
		if c == ',' && depth == 0 {
			items = append(items, "")
		} else {
			items[len(items)-1] += string(c)
		}
	}
	return items
}

// A file is one that a command has found.
type file struct {
	device.Place
	device *device.Device
	whole  bool // its host name is not cut short
}

func isWild(name volume.Name) bool { return strings.ContainsAny(name.Base+name.Ext, "*?") }

// fits matches a part of a name. A question mark also matches the blanks that fill a short name.
func fits(pattern, s string) bool {
	expression := strings.NewReplacer(`\*`, ".*", `\?`, ".?").Replace(regexp.QuoteMeta(pattern))
	return regexp.MustCompile("^" + expression + "$").MatchString(s)
}

// find returns the files that a specification names.
func (l *Level) find(spec device.Spec) (found []file, err error) {
	d := l.Devices.Find(spec.Device)
	if d == nil {
		return nil, device.NotAvailable(spec.Device)
	}
	if !isWild(spec.Name) {
		place, err := l.Devices.Locate(d, spec.PPN, spec.Name)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, nil
		}
		_, whole := volume.Shorten(place.Host)
		return []file{{place, d, whole}}, err
	}
	for _, v := range l.Devices.Area(d, spec.PPN) {
		hosts, err := v.Names(volume.Every)
		if err != nil {
			return nil, err
		}
		for _, host := range hosts {
			if name, whole := volume.Shorten(host); fits(spec.Base, name.Base) && fits(spec.Ext, name.Ext) {
				found = append(found, file{device.Place{Volume: v, Host: host, Name: name, PPN: spec.PPN}, d, whole})
			}
		}
	}
	return found, nil
}

// findAll returns the files of a list, in which a device holds until another is named. Each item must find a file.
func (l *Level) findAll(args []string) (all []file, err error) {
	usual := "DSK"
	for _, item := range splitList(args) {
		spec, _, err := parseSpec(item, usual)
		if err != nil {
			return nil, err
		} else if spec.Base == "" {
			return nil, errArguments
		}
		found, err := l.find(spec)
		if err != nil {
			return nil, err
		} else if len(found) == 0 {
			return nil, uuo.Failure(spec.Name.String() + " NOT FOUND")
		}
		all, usual = append(all, found...), spec.Device
	}
	return all, nil
}

// directory takes a name or an extension that is left out as a star.
func (l *Level) directory(args []string) error {
	usual, count := "DSK", 0
	for _, item := range splitList(args) {
		spec, _, err := parseSpec(item, usual)
		if err != nil {
			return err
		}
		wanted := volume.Name{Base: cmp.Or(spec.Base, "*"), Ext: cmp.Or(spec.Ext, "*")}
		usual, spec.Name = spec.Device, volume.Name{Base: "*", Ext: "*"}
		found, err := l.find(spec)
		if err != nil {
			return err
		}
		for _, f := range found {
			if fits(wanted.Base, f.Name.Base) && fits(wanted.Ext, f.Name.Ext) {
				l.list(f)
				count++
			}
		}
	}
	if count == 0 {
		l.TTY.Print("NO SUCH FILES\n")
	}
	return nil
}

func (l *Level) list(f file) {
	data, _ := f.Volume.Read(f.Host) // what cannot be read is listed with no blocks
	blocks := device.WholeBlocks((len(data)+4)/5) / device.BlockSize
	line := fmt.Sprintf("%-6s  %-3s  %5d", text.FromSixbit(text.Sixbit(f.Name.Base)), text.FromSixbit(text.Sixbit(f.Name.Ext)), blocks)
	if !f.whole {
		line += "  " + strconv.Quote(f.Host)
	}
	l.TTY.Print(line + "\n")
}

func (l *Level) typeFile(args []string) error {
	found, err := l.findAll(args)
	if err != nil {
		return err
	}
	return l.typeAll(found)
}

func (l *Level) typeAll(found []file) error {
	for _, f := range found {
		opened, err := l.Devices.Open(f.Place, true)
		if err != nil {
			return err
		}
		l.TTY.PutAll(text.Unpack(opened.Words))
	}
	return nil
}
