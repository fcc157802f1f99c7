package cli

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/tape"
)

func tapeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tape",
		Short: "List, extract or create a tape image",
		Long: `Work on a SIMH or E11 tape image, which may be compressed with gzip, bzip2 or xz.
Save sets of BACKUP, FAILSAFE, TITO and DART are read, and their checksums are
verified. A damaged tape gives the files that are whole, and status 1.
To use a tape's files in place, give it to --mount.`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return usageError{errors.New("say list, extract or create")} },
	}
	cmd.AddCommand(tapeListCommand(), tapeExtractCommand(), tapeCreateCommand())
	return cmd
}

// readTape visits the whole files of an image, and reports the others.
func readTape(path string, contents bool, visit func(*tape.File) error) (format string, err error) {
	image := os.Stdin
	if path != "-" {
		if image, err = os.Open(path); err != nil {
			return "", about(path, err)
		}
		defer image.Close()
	}
	format, err = tape.Read(image, contents, func(f *tape.File) error {
		if f.Damage != nil {
			reportDamaged(path, f)
			return nil
		}
		return visit(f)
	})
	return format, about(path, err)
}

func reportDamaged(path string, f *tape.File) {
	fmt.Fprintf(messages, "pdp10: %s: %s is damaged: %v\n", path, f.Path(), f.Damage)
}

func tapeListCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list FILE",
		Short: "List the files on a tape, with their sizes in words and their dates",
		Args:  cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			count := 0
			format, err := readTape(args[0], false, func(f *tape.File) error {
				count++
				_, err := fmt.Fprintf(output, "%9d  %s  %s\n", f.Size, f.Written.Format("2006-01-02 15:04"), f.Path())
				return err
			})
			if format != "" {
				fmt.Fprintf(messages, "Files in the %s format: %d\n", format, count)
			}
			return err
		},
	}
}

func tapeExtractCommand() *cobra.Command {
	var asText bool
	cmd := &cobra.Command{
		Use:   "extract FILE DIR",
		Short: "Write a tape's files to a folder",
		Long: `Write a tape's files to a folder, with their dates and directories. Each has five
bytes to a word, which keeps every bit. No existing file is replaced.`,
		Example: "  pdp10 tape extract games.tap games --text",
		Args:    cobra.ExactArgs(2),
		RunE: func(_ *cobra.Command, args []string) error {
			var target *tape.Target
			written, refused := 0, 0
			_, err := readTape(args[0], true, func(f *tape.File) (err error) {
				if target == nil {
					if target, err = tape.NewTarget(args[1]); err != nil {
						return err
					}
				}
				if name, err := target.Put(f, asText); err != nil {
					fmt.Fprintf(messages, "pdp10: %s: %v\n", filepath.Join(args[1], name), err)
					refused++
				} else {
					written++
				}
				return nil
			})
			if target != nil {
				fmt.Fprintf(output, "Files extracted to %s: %d\n", args[1], written)
				err = errors.Join(err, target.Close())
			}
			if refused > 0 {
				err = errors.Join(err, fmt.Errorf("files that could not be written: %d", refused))
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&asText, "text", false, "write text files as UTF-8, without line numbers or padding")
	return cmd
}

func tapeCreateCommand() *cobra.Command {
	var charset string
	cmd := &cobra.Command{
		Use:   "create FILE NAME...",
		Short: "Write files to a tape that DEC's BACKUP restores",
		Long: `Write files to a tape image, as an interchange save set of DEC's BACKUP.
Text is converted to the machine's codes. A folder stands for the files in it.`,
		Example: "  pdp10 tape create mine.tap hanoi.mli towers.sav",
		Args:    cobra.MinimumNArgs(2),
		RunE: func(_ *cobra.Command, args []string) error {
			set, err := text.ParseCharset(charset)
			if err != nil {
				return usageError{err}
			}
			var entries []tape.Entry
			for _, path := range filesIn(args[1:]) {
				data, err := files.Read(path)
				if err != nil {
					return about(path, err)
				}
				written := time.Now()
				if info, err := os.Stat(path); err == nil {
					written = info.ModTime()
				}
				if entries, err = addEntry(entries, path, data, written, set); err != nil {
					return about(path, err)
				}
			}
			return files.Write(args[0], tape.Write(entries))
		},
	}
	registerTextCharset(cmd, &charset)
	return cmd
}

// filesIn puts in place of each folder the files in it that are not hidden.
func filesIn(paths []string) (all []string) {
	for _, path := range paths {
		folder, err := volume.OpenFolder(path)
		if err != nil {
			all = append(all, path)
			continue
		}
		names, _ := folder.Names(volume.Every) // it has just been opened
		for _, name := range names {
			all = append(all, filepath.Join(path, name))
		}
		folder.Close()
	}
	return all
}

func addEntry(entries []tape.Entry, path string, data []byte, written time.Time, charset text.Charset) ([]tape.Entry, error) {
	name, whole := volume.Shorten(filepath.Base(path))
	switch {
	case name.Base == "" || text.FromSixbit(text.Sixbit(name.Base)) != name.Base || text.FromSixbit(text.Sixbit(name.Ext)) != name.Ext:
		return nil, errors.New("TOPS-10 cannot have a file of that name")
	case slices.ContainsFunc(entries, func(e tape.Entry) bool { return e.Name == name }):
		return nil, fmt.Errorf("another file is already on the tape as %s", name)
	case !whole:
		fmt.Fprintf(messages, "pdp10: %s is written as %s, since a name has six characters and an extension three\n", path, name)
	}
	words, isText, err := machineWords(path, data, charset)
	return append(entries, tape.Entry{Name: name, Written: written, Words: words, IsText: isText}), err
}

// writeKitTape writes the kit and SYS:, or else the portable kit. All the files get one date, so that the tape is always the same.
func writeKitTape(path string, portable bool) error {
	gather := system.KitAndSys
	if portable {
		gather = system.PortableKit
	}
	kit, err := gather()
	if err != nil {
		return err
	}
	written := time.Date(1970, time.October, 1, 12, 0, 0, 0, time.UTC)
	var entries []tape.Entry
	for _, name := range slices.Sorted(maps.Keys(kit)) {
		charset := text.SAIL
		if filepath.Ext(name) == ".mac" {
			charset = text.ASCII
		}
		if entries, err = addEntry(entries, name, kit[name], written, charset); err != nil {
			return about(name, err)
		}
	}
	return files.Write(path, tape.Write(entries))
}

// openMount opens a folder, or a tape image. A job can change a tape's files, but only in memory.
func openMount(path string) (volume.Volume, error) {
	info, err := os.Stat(path)
	if err != nil || info.IsDir() {
		return volume.OpenFolder(path)
	}
	image, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer image.Close()
	v, err := tape.Mount(image, func(f *tape.File) { reportDamaged(path, f) })
	if _, partial := errors.AsType[*tape.Damage](err); partial {
		fmt.Fprintf(messages, "pdp10: %s: %v\n", path, err)
		err = nil
	}
	return &mountedTape{Volume: volume.Overlay(v), path: path}, err
}

// A mountedTape says, at the first write, that nothing will be kept.
type mountedTape struct {
	volume.Volume
	path   string
	warned bool
}

func (t *mountedTape) Write(name string, data []byte) error {
	if !t.warned {
		fmt.Fprintf(messages, "pdp10: %s is not changed: %s will be gone when the job ends\n", t.path, name)
		t.warned = true
	}
	return t.Volume.Write(name, data)
}
