package volume

import (
	"io/fs"
	"slices"
	"strings"
)

// Overlay returns a volume that has the files of v, and keeps all changes to them in memory.
func Overlay(v Volume) Volume {
	return &overlay{under: v, written: Memory{}, removed: map[string]bool{}, areas: map[string]Volume{}}
}

type overlay struct {
	under   Volume
	written Memory
	removed map[string]bool
	areas   map[string]Volume
}

func (o *overlay) Names(wanted func(string) bool) ([]string, error) {
	names, err := o.under.Names(func(name string) bool { return !o.removed[name] && wanted(name) })
	more, _ := o.written.Names(wanted) // memory cannot fail
	names = append(names, more...)
	slices.Sort(names)
	return slices.Compact(names), err
}

func (o *overlay) Read(name string) ([]byte, error) {
	if _, written := o.written[name]; written || o.removed[name] {
		return o.written.Read(name)
	}
	return o.under.Read(name)
}

func (o *overlay) Write(name string, data []byte) error {
	const mostBytes = 32 * MaxFileSize
	total := len(data)
	for _, file := range o.written {
		total += len(file)
	}
	if total > mostBytes {
		return &fs.PathError{Op: "write", Path: name, Err: ErrTooLarge}
	}
	return o.written.Write(name, data)
}

func (o *overlay) Remove(name string) error {
	if _, err := o.Read(name); err != nil {
		return err
	}
	delete(o.written, name)
	o.removed[name] = true
	return nil
}

func (o *overlay) Area(name string) Volume {
	name = strings.ToUpper(name)
	if area := o.under.Area(name); o.areas[name] == nil && area != nil {
		o.areas[name] = Overlay(area)
	}
	return o.areas[name]
}
