package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/monitor/packing"
	"pdp10/monitor/tymshare"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/toolchain/asm"
	"pdp10/tools/internal/toolchain/dis"
	"pdp10/tools/internal/toolchain/link"
	"pdp10/tools/internal/toolchain/rel"
)

func asmCommand() *cobra.Command {
	var output, listing string
	var include []string
	cmd := &cobra.Command{
		Use:     "asm FILE...",
		Short:   "Assemble MACRO-10 to a .rel file",
		Long:    "Assemble MACRO-10 to a .rel file. Several files are read as one text, up to END.\nA UNIVERSAL also makes a .unv file, for SEARCH.",
		Example: "  pdp10 asm defs.mac prog.mac -o prog.rel --listing prog.lst",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var sources []asm.Source
			for _, path := range args {
				data, err := files.Read(path)
				if err != nil {
					return about(path, err)
				}
				sources = append(sources, asm.Source{Name: path, Data: data, Read: search(path, include)})
			}
			output = cmp.Or(output, stem(args[len(args)-1])+".rel")
			if err := files.Plan(output, listing); err != nil {
				return err
			}
			result, err := asm.Assemble(sources)
			if err != nil {
				return err
			}
			for _, warning := range result.Warnings {
				fmt.Fprintf(messages, "pdp10: %v\n", warning)
			}
			if listing != "" {
				err = files.Write(listing, result.Listing)
			}
			for name, words := range result.Universals {
				path := filepath.Join(filepath.Dir(output), strings.ToLower(name)+".unv")
				err = errors.Join(err, files.Write(path, packing.FiveByte.Pack(words)))
			}
			return errors.Join(err, files.Write(output, packing.FiveByte.Pack(rel.Encode(result.Blocks))))
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: the last source's name, with .rel)")
	cmd.Flags().StringVarP(&listing, "listing", "l", "", "write a listing to `FILE`, or - for standard output")
	cmd.Flags().StringArrayVarP(&include, "include", "I", nil, "also look in `DIR` for what SEARCH names")
	return cmd
}

// search returns a function that reads a file by a name of TOPS-10's, in any letter case.
// It looks beside another file, then in some folders, and then in the current one.
func search(beside string, folders []string) func(name string) ([]byte, error) {
	return func(name string) ([]byte, error) {
		for _, folder := range slices.Concat([]string{filepath.Dir(beside)}, folders, []string{"."}) {
			entries, _ := os.ReadDir(folder)
			for _, entry := range entries {
				if strings.EqualFold(entry.Name(), name) {
					return files.Read(filepath.Join(folder, entry.Name()))
				}
			}
		}
		return nil, fs.ErrNotExist
	}
}

func linkCommand() *cobra.Command {
	var output string
	var strip bool
	var libraries []string
	cmd := &cobra.Command{
		Use:     "link FILE...",
		Short:   "Link .rel files to a .sav file",
		Long:    "Link .rel files to a .sav file.\nA program with two segments becomes a .hgh and a .low file.",
		Example: "  pdp10 link prog.rel lib.rel -o prog.sav",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var parts []link.File
			for i, path := range slices.Concat(args, libraries) {
				data, err := files.Read(path)
				if err != nil {
					return about(path, err)
				}
				blocks, restored, err := rel.Parse(data)
				if err != nil {
					return about(path, err)
				}
				noteRestored(path, restored)
				parts = append(parts, link.File{Name: path, Blocks: blocks, Library: i >= len(args), Read: search(path, nil)})
			}
			im, err := link.Link(parts, !strip)
			if err != nil {
				return err
			}
			if output = cmp.Or(output, stem(args[0])+".sav"); im.High != nil {
				err = files.Write(stem(output)+".hgh", packing.FiveByte.Pack(im.HGH()))
				output = stem(output) + ".low"
			}
			return errors.Join(err, files.Write(output, packing.FiveByte.Pack(im.SAV())))
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: the first file's name, with .sav)")
	cmd.Flags().StringArrayVarP(&libraries, "library", "L", nil, "then search `FILE`, and load only the programs in it that are wanted")
	cmd.Flags().BoolVar(&strip, "strip", false, "leave out the symbol table")
	return cmd
}

func disCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:     "dis IMAGE",
		Short:   "List a core image as instructions",
		Example: "  pdp10 dis lisp.sav | less",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := o.chooseSystem(); err != nil {
				return err
			}
			im, err := readImage(args[0], []volume.Volume{volume.ReadOnly{FS: o.system.Files}})
			if err != nil {
				return err
			}
			return dis.List(output, im, guest.Labels(im))
		},
	}
	o.registerSystem(cmd)
	return cmd
}

// noteRestored tells the user if a word that a file lacked has been put back.
func noteRestored(path string, restored *tymshare.Loss) {
	if restored != nil {
		fmt.Fprintf(messages, "pdp10: %s: %v\n", path, restored)
	}
}
