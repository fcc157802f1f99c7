package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/packing"
	"pdp10/monitor/volume"
)

// Programs as files.

// ReadImage reads the program whose file has the given extension, or the first
// of the usual ones. A high segment and its .LOW file are read together.
// The function read is given an extension, and returns that file.
func ReadImage(extension string, read func(extension string) ([]byte, error)) (*image.Image, error) {
	first := func(extensions ...string) (*image.Image, string, error) {
		for _, ext := range extensions {
			data, err := read(ext)
			if errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return nil, ext, err
			}
			im, err := image.Parse(data, ext)
			return im, ext, err
		}
		return nil, "", fs.ErrNotExist
	}
	extensions := []string{strings.ToUpper(extension)}
	if extension == "" {
		extensions = []string{"", "SAV", "SHR", "HGH", "EXE", "DMP"}
	}
	im, ext, err := first(extensions...)
	if err != nil && ext == "" && extension == "" { // that may have been the source
		if other, otherExt, otherErr := first(extensions[1:]...); !errors.Is(otherErr, fs.ErrNotExist) {
			im, ext, err = other, otherExt, otherErr
		}
	}
	if err != nil {
		return nil, err
	}
	low, high := im, im
	switch ext {
	case "SHR", "HGH":
		low, _, err = first("LOW")
	case "LOW":
		high, _, err = first("SHR", "HGH")
	}
	if errors.Is(err, fs.ErrNotExist) {
		return im, nil
	} else if err != nil {
		return nil, err
	}
	low.High, low.HighOrigin, low.Restored = high.High, high.HighOrigin, cmp.Or(high.Restored, low.Restored)
	return low, nil
}

// A notFound is a message of TOPS-10's, with its cause.
type notFound struct {
	Failure
	cause error
}

func (e notFound) Unwrap() []error { return []error{e.Failure, e.cause} }

// findImage reads a program from a device. A message gives it the usual extension.
func (j *Job) findImage(f device.Spec, usual string) (*image.Image, error) {
	d := j.devices.Find(f.Device)
	if d == nil {
		return nil, device.NotAvailable(f.Device)
	}
	var im *image.Image
	err := device.ErrNoArea
	for _, v := range j.devices.Area(d, f.PPN) { // an earlier volume comes first, whatever the extension
		im, err = ReadImage(f.Ext, func(ext string) ([]byte, error) {
			one := &device.Device{Kind: d.Kind, Name: d.Name, Volumes: []volume.Volume{v}}
			place, err := j.devices.Locate(one, 0, volume.Name{Base: f.Base, Ext: ext})
			if err != nil {
				return nil, err
			}
			return v.Read(place.Host)
		})
		if !errors.Is(err, fs.ErrNotExist) {
			break
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, notFound{Failure(f.Device + ":" + f.WithExt(usual).String() + " NOT FOUND"), err}
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	if im.Restored != nil {
		j.remark("%s: %v", f.WithExt(usual), im.Restored)
	}
	return im, nil
}

// save writes the job's core to a device, and has it ask for core K if that is not 0.
// A high segment goes in a file of its own.
func (j *Job) save(f device.Spec, core int, highExtension string) error {
	im := j.Image()
	last := len(im.Low) - 1
	for last > image.JobDA && im.Low[last] == 0 {
		last--
	}
	size := j.segments.low
	if core != 0 {
		size = max(core*image.K, image.RoundUp(last+1))
	}
	im.Low[image.JobCor] = cpu.Halves(cpu.Addr(last), cpu.Addr(size-1))
	im.Low[image.JobOPC] = 0
	write := func(ext string, words []cpu.Word) error {
		return j.devices.WriteBytes(device.Spec{Device: f.Device, Name: f.WithExt(ext), PPN: f.PPN}, packing.FiveByte.Pack(words))
	}
	if im.High == nil {
		return write("SAV", im.SAV())
	}
	f.Ext = ""
	if err := write(highExtension, im.HGH()); err != nil {
		return err
	}
	return write("LOW", im.SAV())
}
