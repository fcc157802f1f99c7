package tape

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"

	"pdp10/monitor/packing"
	"pdp10/monitor/text"
)

// Bytes returns the file with five bytes to a word, which keeps every bit. If asText is set and it is text, it returns UTF-8.
func (f *File) Bytes(asText bool) []byte {
	data := packing.FiveByte.Pack(f.Words)
	if !asText || !text.LooksLike(data, false) || !bytes.Contains(data, []byte("\r\n")) {
		return data
	}
	charset := text.ASCII
	if f.Stanford {
		charset = text.SAIL
	}
	read, err := text.Reader{Charset: charset}.Read(data)
	if err != nil {
		return data
	}
	return charset.Encode(read.Codes)
}

// A Target is a host folder that files are extracted to. Nothing is written outside it, and no file in it is replaced.
type Target struct {
	root    *os.Root
	written map[string]int // how many versions of each path this tape has given
}

// NewTarget makes the folder if it does not exist.
func NewTarget(dir string) (*Target, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(dir)
	return &Target{root, map[string]int{}}, err
}

// Close releases the folder.
func (t *Target) Close() error { return t.root.Close() }

// Put writes a file with its date, and returns its path. A later version from the same tape gets "~" and a number after its name.
func (t *Target) Put(f *File, asText bool) (string, error) {
	name, data := f.Path(), f.Bytes(asText)
	version := t.written[name]
	if t.written[name]++; version > 0 {
		name = fmt.Sprintf("%s~%d", name, version)
	}
	if err := t.root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return name, err
	}
	file, err := t.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return name, t.checkSame(name, data)
	} else if err != nil {
		return name, err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return name, errors.Join(err, t.root.Remove(name))
	}
	return name, t.root.Chtimes(name, f.Written, f.Written)
}

// checkSame returns nil if the file that is in the way has the same contents.
func (t *Target) checkSame(name string, data []byte) error {
	if info, err := t.root.Lstat(name); err == nil && info.Mode().IsRegular() && info.Size() == int64(len(data)) {
		if old, err := t.root.ReadFile(name); err == nil && bytes.Equal(old, data) {
			return nil
		}
	}
	return errors.New("another file of that name exists, and is left as it is")
}
