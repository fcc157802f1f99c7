package command

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// The commands on devices and files.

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

func (l *Level) fileArgument(args []string) (device.Spec, *device.Device, error) {
	spec, _, err := parseSpec(strings.Join(args, ""), "DSK")
	d := l.Devices.Find(spec.Device)
	if err == nil && d == nil {
		err = device.NotAvailable(spec.Device)
	}
	return spec, d, err
}

func (l *Level) directory(args []string) error {
	spec, d, err := l.fileArgument(args)
	if err != nil {
		return err
	}
	fits := func(pattern, s string) bool { ok, _ := path.Match(pattern, s); return ok || pattern == "" }
	count := 0
	for _, v := range l.Devices.Area(d, spec.PPN) {
		names, err := v.Names(volume.Every)
		if err != nil {
			return err
		}
		for _, host := range names {
			name, whole := volume.Shorten(host)
			if !fits(spec.Base, name.Base) || !fits(spec.Ext, name.Ext) {
				continue
			}
			data, _ := v.Read(host) // what cannot be read is listed with no blocks
			blocks := device.WholeBlocks((len(data)+4)/5) / device.BlockSize
			line := fmt.Sprintf("%-6s  %-3s  %5d", text.FromSixbit(text.Sixbit(name.Base)), text.FromSixbit(text.Sixbit(name.Ext)), blocks)
			if !whole {
				line += "  " + strconv.Quote(host)
			}
			l.TTY.Print(line + "\n")
			count++
		}
	}
	if count == 0 {
		l.TTY.Print("NO SUCH FILES\n")
	}
	return nil
}

func (l *Level) typeFile(args []string) error {
	if len(args) == 0 {
		return errArguments
	}
	spec, d, err := l.fileArgument(args)
	if err != nil {
		return err
	}
	place, err := l.Devices.Locate(d, spec.PPN, spec.Name)
	if errors.Is(err, fs.ErrNotExist) {
		return uuo.Failure(spec.Name.String() + " NOT FOUND")
	} else if err != nil {
		return err
	}
	file, err := l.Devices.Open(place, true)
	if err == nil {
		l.TTY.PutAll(text.Unpack(file.Words))
	}
	return err
}
