package volume

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

func TestFind(t *testing.T) {
	v := Memory{"Foo.Lsp": nil, "differentiate.mli": nil, "my prog.mli": nil, "longname1": nil, "longname2": nil, "simple": nil, "simplest": nil}
	for name, want := range map[Name]string{
		{"FOO", "LSP"}: "Foo.Lsp", {"DIFFER", "MLI"}: "differentiate.mli", {"MYPROG", "MLI"}: "my prog.mli", {"SIMPLE", ""}: "simple",
	} {
		if got, err := Find(v, name); got != want {
			t.Errorf("%v finds %q, %v", name, got, err)
		}
	}
	if _, err := Find(v, Name{"LONGNA", ""}); err == nil || errors.Is(err, fs.ErrNotExist) {
		t.Errorf("an ambiguous name gives %v", err)
	}
	if old, fresh := Place(v, Name{"FOO", "LSP"}), Place(v, Name{"DIFFER", "MLI"}); old != "Foo.Lsp" || fresh != "differ.mli" {
		t.Errorf("files are written as %q and %q", old, fresh)
	}
}

func open(t *testing.T, path string) *Folder {
	f, err := OpenFolder(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

func TestNothingOutsideIsReached(t *testing.T) {
	outside, inside := t.TempDir(), t.TempDir()
	secret := filepath.Join(outside, "secret")
	if err := errors.Join(WriteFile(secret, []byte("kept")), os.Symlink(secret, filepath.Join(inside, "link")), os.Symlink(outside, filepath.Join(inside, "area"))); err != nil {
		t.Skip(err)
	}
	f := open(t, inside)
	for _, name := range []string{"link", "area/secret", "../" + filepath.Base(outside) + "/secret"} {
		if _, err := f.Read(name); err == nil {
			t.Errorf("%s was read", name)
		}
		f.Write(name, []byte("changed"))
	}
	if data, _ := os.ReadFile(secret); string(data) != "kept" || f.Area("AREA") != nil {
		t.Errorf("the file outside holds %q", data)
	}
}

func TestRefusedWriteLeavesTheOldFile(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "old"), []byte("whole"), 0o444); err != nil {
		t.Fatal(err)
	}
	f := open(t, dir)
	err := f.Write("old", []byte("new"))
	data, _ := f.Read("old")
	if entries, _ := os.ReadDir(dir); !errors.Is(err, fs.ErrPermission) || string(data) != "whole" || len(entries) != 1 {
		t.Errorf("%v; the file holds %q, among %d", err, data, len(entries))
	}
}

func TestSizeLimit(t *testing.T) {
	f := open(t, t.TempDir())
	if err := f.Write("big", slices.Repeat([]byte{'A'}, MaxFileSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := f.Read("big"); !errors.Is(err, ErrTooLarge) {
		t.Error(err)
	}
}

// A large directory's listing is cached, and must still show what is written and removed.
func TestLargeDirectory(t *testing.T) {
	dir := t.TempDir()
	for i := range 2 * largeDirectory {
		os.WriteFile(filepath.Join(dir, fmt.Sprint("F", i)), nil, 0o666)
	}
	folder, _ := OpenFolder(dir)
	defer folder.Close()
	name := Name{"NEWEST", ""}
	if host, err := Find(folder, Name{"F7", ""}); host != "F7" {
		t.Errorf("F7 is %q: %v", host, err)
	}
	folder.cache.byPath["."].expires = time.Now().Add(time.Hour)
	folder.Write("NewestFile", nil)
	if host, err := Find(folder, name); host != "NewestFile" {
		t.Errorf("a file that was written is %q: %v", host, err)
	}
	folder.Remove("NewestFile")
	if host, err := Find(folder, name); err == nil {
		t.Errorf("a file that was removed is %q", host)
	}
}
