// Package safefile reads and writes the files of the host's commands so that nothing
// is lost. An input is never overwritten, and any other file that is not known to be
// our own output is backed up as NAME~ before it is replaced.
package safefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"pdp10/monitor/volume"
)

// ErrClash is the error for a file that one command would use twice.
var ErrClash = errors.New("would be written over")

// Files are those of one command.
type Files struct {
	// Log is told of each file that is kept.
	Log    io.Writer
	Ledger Ledger

	inputs, outputs []string
}

// same reports whether two names are one regular file, or would be once it is made.
func same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
	}
	return errA != nil && errB != nil && absolute(a) == absolute(b)
}

func absolute(path string) string {
	folder, _ := filepath.Abs(filepath.Dir(path)) // without a working folder, nothing can be written anyway
	if real, err := filepath.EvalSymlinks(folder); err == nil {
		folder = real
	}
	return filepath.Join(folder, filepath.Base(path))
}

// isStream reports whether a name stands for one of the command's own streams, or for the null device.
func isStream(path string) bool {
	return path == "-" || path == "/dev/stdout" || path == "/dev/stderr" || strings.EqualFold(path, os.DevNull)
}

func refuse(path string, among []string, why string) error {
	for _, other := range among {
		if same(path, other) {
			return fmt.Errorf("%s %w, and is %s: give the output another name", path, ErrClash, why)
		}
	}
	return nil
}

// Read returns an input.
func (f *Files) Read(path string) ([]byte, error) {
	data, err := volume.ReadFile(path)
	if err != nil {
		return nil, err
	}
	f.inputs = append(f.inputs, path)
	return data, refuse(path, f.outputs, "an input")
}

// Plan names outputs before the work starts, so that a clash costs nothing. Empty names are passed over.
func (f *Files) Plan(paths ...string) error {
	for _, path := range paths {
		if path == "" || isStream(path) {
			continue
		}
		if err := errors.Join(f.notAnInput(path), refuse(path, f.outputs, "another output too")); err != nil {
			return err
		}
		f.outputs = append(f.outputs, path)
	}
	return nil
}

func (f *Files) notAnInput(path string) error {
	return refuse(path, append(f.inputs, "/dev/stdin"), "an input")
}

// Write replaces a file whole or not at all. The name "-" is standard output.
func (f *Files) Write(path string, data []byte) error {
	if path == "-" {
		_, err := os.Stdout.Write(data)
		return err
	} else if isStream(path) {
		return volume.WriteFile(path, data)
	}
	if err := f.notAnInput(path); err != nil {
		return err
	}
	kept, err := f.backUp(path, data)
	if err == nil {
		err = volume.WriteFile(path, data)
	}
	if err != nil {
		if cause, ok := errors.AsType[*fs.PathError](err); ok {
			err = cause.Err
		}
		return fmt.Errorf("%s: %w", path, err)
	}
	if f.Ledger.note(path, data); kept != "" {
		fmt.Fprintf(f.Log, "pdp10: the old %s is kept as %s\n", path, kept)
	}
	return nil
}

// backUp copies the file that data is to replace, if that would lose anything, and returns the copy's name.
func (f *Files) backUp(path string, data []byte) (string, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil || !info.Mode().IsRegular() || info.Size() == 0:
		return "", nil
	case info.Mode().Perm()&0o222 == 0:
		return "", fs.ErrPermission
	}
	old, err := volume.ReadFile(path)
	if err != nil || bytes.Equal(old, data) || f.Ledger.has(path, old) {
		return "", err
	}
	for n, name := 1, path+"~"; ; n, name = n+1, path+"~"+strconv.Itoa(n) {
		if taken, err := os.Lstat(name); errors.Is(err, fs.ErrNotExist) {
			return name, create(name, old, info.Mode().Perm())
		} else if err != nil {
			return "", err
		} else if taken.Mode().IsRegular() {
			if earlier, _ := volume.ReadFile(name); bytes.Equal(earlier, old) {
				return name, nil
			}
		}
	}
}

// create makes a file that must not exist, and waits until it is on the disk.
func create(name string, data []byte, mode fs.FileMode) error {
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		os.Remove(name)
	}
	return err
}
