// Package volume is where a device keeps its files: a host folder, an embedded
// one, or memory. It also matches the 6.3 names of TOPS-10 to host names.
package volume

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pdp10/monitor/text"
)

// MaxFileSize is the size in bytes of the largest file that is read or written.
const MaxFileSize = 8 << 20

// ErrTooLarge is the error for a file beyond MaxFileSize.
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MB", MaxFileSize>>20)

// A Volume is a flat set of files.
type Volume interface {
	// Names lists the files that are wanted, in order.
	Names(wanted func(string) bool) ([]string, error)
	Read(name string) ([]byte, error)
	// Write replaces a file whole, or not at all.
	Write(name string, data []byte) error
	Remove(name string) error
	// Area returns the volume in a folder of this one, or nil.
	Area(name string) Volume
}

// A Folder is a host folder. Nothing outside it can be reached through it,
// not even by a symbolic link.
type Folder struct {
	root *os.Root
	path string // of the folder, within root
	home string // the absolute path of root

	cache *listings
}

// OpenFolder opens a host folder.
func OpenFolder(path string) (*Folder, error) {
	root, err := os.OpenRoot(path)
	home, absent := filepath.Abs(path)
	if absent != nil { // without a working folder, all are relative alike
		home = path
	}
	return &Folder{root, ".", home, &listings{byPath: map[string]*listing{}}}, err
}

// Close releases the folder and its areas.
func (f *Folder) Close() error { return f.root.Close() }

func (f *Folder) join(name string) string { return filepath.Join(f.path, name) }

// entries lists what is wanted and of the given kind, by way of links too.
func (f *Folder) entries(kind fs.FileMode, wanted func(string) bool) ([]string, error) {
	var names []string
	err := f.withListing(func(l *listing) { names = slices.Clone(l.names) })
	return f.ofKind(kind, chosen(names, wanted)), err
}

// ofKind keeps the names that exist, are not hidden, and are of the given kind.
func (f *Folder) ofKind(kind fs.FileMode, names []string) []string {
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool {
		info, err := f.root.Stat(f.join(name))
		return err != nil || info.Mode().Type() != kind || strings.HasPrefix(name, ".")
	})
}

// surelyHas reports, without listing the folder, that Names would have a name in lower case.
// It cannot tell where the name in upper case is found too, as it is on hosts that ignore case.
func (f *Folder) surelyHas(lower string) bool {
	if info, err := f.root.Stat(f.join(lower)); err != nil || !info.Mode().IsRegular() || strings.HasPrefix(lower, ".") {
		return false
	}
	_, err := f.root.Lstat(f.join(strings.ToUpper(lower)))
	return errors.Is(err, fs.ErrNotExist)
}

func chosen(names []string, wanted func(string) bool) []string {
	names = slices.DeleteFunc(names, func(name string) bool { return !wanted(name) })
	slices.Sort(names)
	return names
}

// Every wants all names.
func Every(string) bool { return true }

// Names lists the regular files.
func (f *Folder) Names(wanted func(string) bool) ([]string, error) { return f.entries(0, wanted) }

// Area finds a folder by its name in any letter case.
func (f *Folder) Area(name string) Volume {
	folders, _ := f.entries(fs.ModeDir, func(s string) bool { return strings.EqualFold(s, name) }) // an unreadable folder has no areas
	if len(folders) == 0 {
		return nil
	}
	return &Folder{f.root, f.join(folders[0]), f.home, f.cache}
}

func (f *Folder) Read(name string) ([]byte, error) { return readAll(f.root.Open(f.join(name))) }

// ReadFile reads any host file of a size within the limit.
func ReadFile(path string) ([]byte, error) { return readAll(os.Open(path)) }

func readAll(file *os.File, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var buffer bytes.Buffer
	if info, err := file.Stat(); err == nil {
		buffer.Grow(int(min(info.Size(), MaxFileSize)) + bytes.MinRead)
	}
	_, err = buffer.ReadFrom(io.LimitReader(file, MaxFileSize+1))
	data := buffer.Bytes()
	if len(data) > MaxFileSize {
		return nil, &fs.PathError{Op: "read", Path: file.Name(), Err: ErrTooLarge}
	}
	return data, err
}

// Write fills a hidden file, and gives it its name once it is safely on disk.
func (f *Folder) Write(name string, data []byte) error {
	target, temporary := f.join(name), f.join(".pdp10-"+rand.Text())
	old, err := f.root.Stat(target)
	if err == nil && old.Mode().Perm()&0o222 == 0 {
		return &fs.PathError{Op: "write", Path: name, Err: fs.ErrPermission}
	}
	file, err := f.root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return renamed(err, name)
	}
	_, err = file.Write(data)
	if err == nil && old != nil {
		err = file.Chmod(old.Mode().Perm())
	}
	if err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = f.root.Rename(temporary, target)
	}
	if err != nil {
		return errors.Join(renamed(err, name), f.root.Remove(temporary))
	}
	f.noteWritten(name)
	return nil
}

// renamed makes an error about the hidden file speak of the one that was meant.
func renamed(err error, name string) error {
	if cause := errors.Unwrap(err); cause != nil {
		return &fs.PathError{Op: "write", Path: name, Err: cause}
	}
	return err
}

// WriteFile replaces any host file whole, or not at all. What is not a regular
// file, such as a pipe or a link, is written in place.
func WriteFile(path string, data []byte) error {
	if stream := map[string]*os.File{"/dev/stdout": os.Stdout, "/dev/stderr": os.Stderr}[path]; stream != nil {
		_, err := stream.Write(data) // to open it again would empty the file behind it
		return err
	}
	if strings.EqualFold(path, os.DevNull) {
		return nil
	}
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666)
	}
	folder, err := OpenFolder(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer folder.Close()
	return folder.Write(filepath.Base(path), data)
}

// Remove deletes a file.
func (f *Folder) Remove(name string) error { return f.root.Remove(f.join(name)) }

// Memory is a volume that lasts as long as the job.
type Memory map[string][]byte

// Names lists the files.
func (m Memory) Names(wanted func(string) bool) ([]string, error) {
	return chosen(slices.Collect(maps.Keys(m)), wanted), nil
}

func (m Memory) Read(name string) ([]byte, error) {
	if data, ok := m[name]; ok {
		return data, nil
	}
	return nil, &fs.PathError{Op: "read", Path: name, Err: fs.ErrNotExist}
}

func (m Memory) Write(name string, data []byte) error {
	total := len(data) - len(m[name])
	for _, other := range m {
		total += len(other)
	}
	if total > 2*MaxFileSize {
		return errors.New("the scratch device is full")
	}
	m[name] = data
	return nil
}

// Remove deletes a file.
func (m Memory) Remove(name string) error { delete(m, name); return nil }

// Area returns nil: there are none.
func (Memory) Area(string) Volume { return nil }

// ReadOnly is a volume of the files at the top of a file system.
type ReadOnly struct{ fs.FS }

// Names lists the files.
func (r ReadOnly) Names(wanted func(string) bool) ([]string, error) {
	names, err := fs.Glob(r.FS, "*")
	return chosen(names, wanted), err
}

func (r ReadOnly) Read(name string) ([]byte, error) { return fs.ReadFile(r.FS, name) }

func (ReadOnly) Write(string, []byte) error { return fs.ErrPermission }

// Remove refuses.
func (ReadOnly) Remove(string) error { return fs.ErrPermission }

// Area returns nil: there are none.
func (ReadOnly) Area(string) Volume { return nil }

// Protected returns a volume that can only be read.
func Protected(v Volume) Volume { return protected{v} }

type protected struct{ Volume }

func (protected) Write(string, []byte) error { return fs.ErrPermission }
func (protected) Remove(string) error        { return fs.ErrPermission }

func (p protected) Area(name string) Volume {
	if area := p.Volume.Area(name); area != nil {
		return protected{area}
	}
	return nil
}

// folderOf returns the host folder behind a volume, or nil.
func folderOf(v Volume) *Folder {
	if p, ok := v.(protected); ok {
		v = p.Volume
	}
	f, _ := v.(*Folder)
	return f
}

// Key returns a text that is the same for the same file, however its volume was come by.
func Key(v Volume, name string) string {
	if f := folderOf(v); f != nil {
		return filepath.Join(f.home, f.path, name)
	}
	if p, ok := v.(protected); ok {
		v = p.Volume
	}
	if s, ok := v.(Sources); ok {
		v = s.Memory
	}
	return fmt.Sprintf("%p/%s", v, name)
}

// Writable reports whether a file may be made or replaced, as far as can be told without trying.
func Writable(v Volume, name string) bool {
	switch v := v.(type) {
	case ReadOnly, protected:
		return false
	case *Folder:
		if !filepath.IsLocal(name) { // Windows reserves names such as CON and NUL for devices
			return false
		}
		info, err := v.root.Stat(v.join(name))
		return err != nil || info.Mode().Perm()&0o222 != 0
	}
	return true
}

// Sources is a Memory that knows the syntax of some of its files.
type Sources struct {
	Memory
	Syntax map[string]text.Syntax
	// Decoders has the decoders of some files. They are used in place of Syntax.
	Decoders map[string]text.Decoder
}

// DecoderOf returns the decoder that a volume has for a file, or nil.
func DecoderOf(v Volume, name string) text.Decoder {
	sources, _ := v.(Sources)
	return sources.Decoders[name]
}

// SyntaxOf returns what the volume, or else the name, tells of a file's syntax.
func SyntaxOf(v Volume, name string) text.Syntax {
	if s, ok := v.(Sources); ok {
		return s.Syntax[name]
	}
	return text.SyntaxOf(name)
}
