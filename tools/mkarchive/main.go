// Mkarchive packs a folder into a .zip or a .tar.gz beside it, so that "make dist" needs nothing but Go.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "mkarchive:", err)
		os.Exit(1)
	}
}

// only is a file system of which one folder at the top can be seen.
type only struct {
	fs.FS
	name string
}

func (o only) ReadDir(name string) ([]fs.DirEntry, error) {
	if name != "." {
		return fs.ReadDir(o.FS, name)
	}
	info, err := fs.Stat(o.FS, o.name)
	return []fs.DirEntry{fs.FileInfoToDirEntry(info)}, err
}

func run(args []string) (err error) {
	if len(args) != 2 {
		return errors.New("give a folder, and zip or tar.gz")
	}
	var archive bytes.Buffer
	files := only{os.DirFS(filepath.Dir(args[0])), filepath.Base(args[0])}
	if args[1] == "zip" {
		w := zip.NewWriter(&archive)
		err = errors.Join(w.AddFS(files), w.Close())
	} else {
		compressed := gzip.NewWriter(&archive)
		w := tar.NewWriter(compressed)
		err = errors.Join(w.AddFS(files), w.Close(), compressed.Close())
	}
	if err != nil {
		return err
	}
	return os.WriteFile(strings.Join(args, "."), archive.Bytes(), 0o666)
}
