package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/toolchain/asm"
	"pdp10/tools/internal/toolchain/dis"
	"pdp10/tools/internal/toolchain/link"
	"pdp10/tools/internal/toolchain/rel"
)

func asmCommand() *cobra.Command {
	var output, listing string
	cmd := &cobra.Command{
		Use:     "asm FILE...",
		Short:   "Assemble MACRO-10 to a .rel file",
		Long:    "Assemble MACRO-10 to a .rel file. Several files are read as one text, up to END.",
		Example: "  pdp10 asm defs.mac prog.mac -o prog.rel --listing prog.lst",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var sources []asm.Source
			for _, path := range args {
				data, err := files.Read(path)
				if err != nil {
					return about(path, err)
				}
				sources = append(sources, asm.Source{Name: path, Data: data})
			}
			output = cmp.Or(output, stem(args[len(args)-1])+".rel")
			if err := files.Plan(output, listing); err != nil {
				return err
			}
			result, err := asm.Assemble(sources)
			if err == nil && listing != "" {
				err = files.Write(listing, result.Listing)
			}
			if err != nil {
				return err
			}
			return files.Write(output, packing.FiveByte.Pack(rel.Encode(result.Blocks)))
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE` (default: the last source's name, with .rel)")
	cmd.Flags().StringVarP(&listing, "listing", "l", "", "write a listing to `FILE`, or - for standard output")
	return cmd
}

func linkCommand() *cobra.Command {
	var output string
	var strip bool
	cmd := &cobra.Command{
		Use:     "link FILE...",
		Short:   "Link .rel files to a .sav file",
		Long:    "Link .rel files to a .sav file.\nA program with two segments becomes a .hgh and a .low file.",
		Example: "  pdp10 link prog.rel lib.rel -o prog.sav",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var parts []link.File
			for _, path := range args {
				data, err := files.Read(path)
				if err != nil {
					return about(path, err)
				}
				blocks, err := rel.Parse(data)
				if err != nil {
					return about(path, err)
				}
				parts = append(parts, link.File{Name: path, Blocks: blocks})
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
			im, err := readImage(args[0], o.system)
			if err != nil {
				return err
			}
			return dis.List(output, im, guest.Labels(im))
		},
	}
	o.registerSystem(cmd)
	return cmd
}

func convertCommand() *cobra.Command {
	var from, to, output, lostWord string
	long := "Write a binary file in another word packing. The packing of a core image or\na .rel file is recognised; for other files, give --from. FILE may be on SYS:.\n"
	for _, p := range packing.All {
		long += fmt.Sprintf("\n  %-10s %s", p.Name, p.Description)
	}
	cmd := &cobra.Command{
		Use:     "convert FILE [OUTPUT]",
		Short:   "Convert a file between word packings",
		Long:    long,
		Example: "  pdp10 convert mlisp.sav mlisp.simh --to simh",
		Args:    cobra.RangeArgs(1, 2),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 2 {
				output = args[1]
			}
			target, err := packing.Named(to)
			if err != nil {
				return err
			} else if output == "" {
				return errors.New("name the file to write, or - for standard output")
			}
			words, err := readWords(args[0], from)
			if err == nil {
				words, err = restoreWords(args[0], words, lostWord)
			}
			if err != nil {
				return about(args[0], err)
			}
			return files.Write(output, target.Pack(words))
		},
	}
	cmd.Flags().StringVar(&from, "from", "", "the `PACKING` of FILE")
	cmd.Flags().StringVar(&to, "to", packing.FiveByte.Name, "the `PACKING` to write")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE`")
	cmd.Flags().StringVar(&lostWord, "lost-word", "", "the `OCTAL` word that an image of the Tymshare tape lacks, where its checksum does not tell")
	return cmd
}

// restoreWords puts back the word that a file of the Tymshare tape lacks: the one given, or else the one that follows.
func restoreWords(path string, words []cpu.Word, given string) ([]cpu.Word, error) {
	damaged := words
	words, loss := image.Restore(words)
	switch {
	case given != "":
		w, err := strconv.ParseUint(given, 8, 36)
		if err != nil {
			return nil, fmt.Errorf("--lost-word %s: give at most twelve octal digits", given)
		} else if loss == nil || loss.Known {
			return nil, errors.New("it lacks no word that is unknown: leave out --lost-word")
		}
		if !slices.Contains(image.Candidates(damaged), cpu.Word(w)) {
			return nil, fmt.Errorf("--lost-word %s: the file's checksum rules that word out\n%s", given, likeliest(damaged))
		}
		words[image.LostIndex] = cpu.Word(w)
	case loss != nil && !loss.Known:
		return nil, fmt.Errorf("%w\n%s", loss, likeliest(damaged))
	default:
		reportLoss(path, loss)
	}
	return words, nil
}

// likeliest lists the best candidates for a lost word.
func likeliest(damaged []cpu.Word) string {
	const shown = 5
	candidates := image.Candidates(damaged)
	list := "the likeliest, going by the file's other words, are"
	for _, w := range candidates[:min(len(candidates), shown)] {
		list += fmt.Sprintf(" %012o", uint64(w))
	}
	return list
}

// readWords reads a binary file in the named packing, or in the one that makes sense of it.
func readWords(path, packingName string) ([]cpu.Word, error) {
	data, err := files.Read(path)
	if embedded, errSys := system.File(strings.ToLower(path)); errors.Is(err, os.ErrNotExist) && errSys == nil {
		data, err = embedded, nil
	}
	if err != nil {
		return nil, err
	}
	if packingName != "" {
		p, err := packing.Named(packingName)
		if err != nil {
			return nil, err
		}
		if words, ok := p.Unpack(data); ok {
			return words, nil
		}
		return nil, fmt.Errorf("it is not in the %s packing", p.Name)
	}
	words, err := packing.Recognize(data, func(words []cpu.Word) error {
		_, err := image.FromWords(words, filepath.Ext(path))
		if errors.Is(err, packing.ErrForeign) {
			_, err = rel.Decode(words)
		} else if _, lacking := errors.AsType[*image.Loss](err); lacking {
			return nil // restoreWords sees to it
		}
		return err
	})
	if errors.Is(err, packing.ErrForeign) {
		err = fmt.Errorf("%w: give --from", err)
	}
	return words, err
}
