package command

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/internal/uuo"
	"pdp10/monitor/volume"
)

// COMPILE, LOAD and EXECUTE.

// Tools are an assembler and a linker.
type Tools interface {
	// Assemble returns the .REL file of a source. It may call read for other files, which are named as "NAME.EXT".
	Assemble(name string, source []byte, read func(name string) ([]byte, error)) ([]byte, error)
	// Link returns the image of some .REL files. Only what is needed is taken from those that are libraries.
	Link(names []string, files [][]byte, libraries []bool) (*image.Image, error)
}

// relocatables are the results of COMPILE.
type relocatables struct {
	names     []string
	files     [][]byte
	libraries []bool
}

// compileAll assembles the sources of a list. With no list, it uses the previous one.
func (l *Level) compileAll(args []string) (r relocatables, err error) {
	if len(args) > 0 {
		l.sources = splitList(args)
	}
	switch {
	case l.Tools == nil:
		return r, uuo.Failure("THIS JOB HAS NO ASSEMBLER")
	case len(l.sources) == 0:
		return r, errArguments
	}
	for _, item := range l.sources {
		item, options, _ := strings.Cut(strings.TrimPrefix(item, "/COMPILE"), "/")
		library := options != "" && (strings.HasPrefix("LIBRARY", options) || strings.HasPrefix("SEARCH", options))
		if options != "" && !library && !strings.HasPrefix("COMPILE", options) && !strings.HasPrefix("MACRO", options) {
			return r, uuo.Failure("/" + options + " IS NOT A SWITCH THAT THIS MONITOR HAS")
		}
		spec, _, err := parseSpec(item, "DSK")
		if err != nil {
			return r, err
		}
		data, err := l.relocatable(spec)
		if err != nil {
			return r, err
		}
		r = relocatables{append(r.names, spec.Base+".REL"), append(r.files, data), append(r.libraries, library)}
	}
	return r, nil
}

// relocatable assembles a source and writes its .REL file. If there is no source, it reads that file.
func (l *Level) relocatable(spec device.Spec) ([]byte, error) {
	with := func(ext string) device.Spec {
		s := spec
		s.Ext = ext
		return s
	}
	extensions := []string{spec.Ext}
	switch spec.Ext {
	case "":
		extensions = []string{"MAC", "REL", ""}
	case "FAI", "F4", "FOR", "SAI", "ALG", "CBL", "BAS", "LSP", "MLI":
		return nil, uuo.Failure(spec.Name.String() + " IS NOT MACRO-10: RUN ITS COMPILER WITH R")
	}
	for _, ext := range extensions {
		data, err := l.Devices.ReadBytes(with(ext))
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil || ext == "REL" {
			return data, err
		}
		l.TTY.Print("MACRO: " + spec.Base + "\n")
		if data, err = l.Tools.Assemble(with(ext).Name.String(), data, l.readNamed); err != nil {
			return nil, err
		}
		return data, l.Devices.WriteBytes(device.Spec{Device: "DSK", Name: with("REL").Name}, data)
	}
	return nil, uuo.Failure(spec.Name.String() + " NOT FOUND")
}

// readNamed reads a file from DSK:, or else from SYS:.
func (l *Level) readNamed(file string) ([]byte, error) {
	name, _ := volume.Shorten(file)
	data, err := l.Devices.ReadBytes(device.Spec{Device: "DSK", Name: name})
	if errors.Is(err, fs.ErrNotExist) {
		return l.Devices.ReadBytes(device.Spec{Device: "SYS", Name: name})
	}
	return data, err
}

func (l *Level) compile(args []string) error {
	_, err := l.compileAll(args)
	return l.report("\nEXIT", err)
}

func (l *Level) link(args []string) error {
	r, err := l.compileAll(args)
	if err != nil {
		return err
	}
	l.TTY.Print("LOADING\n")
	im, err := l.Tools.Link(r.names, r.files, r.libraries)
	if err == nil {
		err = l.Job.Load(strings.TrimSuffix(r.names[0], ".REL"), im)
	}
	low, high := l.Job.Core()
	return l.report(fmt.Sprintf("\nLOADER %dK CORE", low+high), err)
}

func (l *Level) load(args []string) error { return l.report("\nEXIT", l.link(args)) }

func (l *Level) execute(args []string) error {
	if err := l.report("EXECUTION", l.link(args)); err != nil {
		return err
	}
	return l.start(nil)
}
