package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/tymshare"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/toolchain/rel"
)

func convertCommand() *cobra.Command {
	var from, to, output, lostWord, charset string
	long := "Write a file in another word packing. Text is converted to the machine's 7-bit\n" +
		"codes. The packing of a core image or a .rel file is recognised; for other\n" +
		"binary files, give --from. FILE may be on SYS:.\n"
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
			set, err := text.ParseCharset(charset)
			if err != nil {
				return usageError{err}
			}
			words, err := readWords(args[0], from, set)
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
	cmd.Flags().StringVar(&lostWord, "lost-word", "", "the `OCTAL` word that a file of the Tymshare tapes lacks, where its checksum does not tell")
	registerTextCharset(cmd, &charset)
	return cmd
}

// restoreWords puts back the word that a file of the Tymshare tape lacks: the one given, or else the one that follows.
func restoreWords(path string, words []cpu.Word, given string) ([]cpu.Word, error) {
	damaged := words
	words, loss := tymshare.Restore(words)
	switch {
	case given != "":
		w, err := strconv.ParseUint(given, 8, 36)
		if err != nil {
			return nil, fmt.Errorf("--lost-word %s: give at most twelve octal digits", given)
		} else if loss == nil || loss.Known {
			return nil, errors.New("it lacks no word that is unknown: leave out --lost-word")
		}
		if !slices.Contains(tymshare.Candidates(damaged), cpu.Word(w)) {
			return nil, fmt.Errorf("--lost-word %s: the file's checksum rules that word out\n%s", given, likeliest(damaged, loss))
		}
		words[tymshare.LostIndex] = cpu.Word(w)
	case loss != nil && !loss.Known:
		return nil, fmt.Errorf("%w\n%s", loss, likeliest(damaged, loss))
	default:
		reportLoss(path, loss)
	}
	return words, nil
}

// likeliest lists the best candidates for a lost word.
func likeliest(damaged []cpu.Word, loss *tymshare.Loss) string {
	const shown = 5
	candidates := tymshare.Candidates(damaged)
	list := "the likeliest, going by the file's other words, are"
	for _, w := range candidates[:min(len(candidates), shown)] {
		list += fmt.Sprintf(" %012o", uint64(w))
		if loss.Line != 0 {
			list += " (" + tymshare.Characters(w) + ")"
		}
	}
	return list
}

// readWords reads a file in the named packing, or else as machineWords does. A damaged file of the Tymshare tapes is left as it is.
func readWords(path, packingName string, charset text.Charset) ([]cpu.Word, error) {
	data, err := files.Read(path)
	if embedded, errSys := system.File(strings.ToLower(path)); errors.Is(err, os.ErrNotExist) && errSys == nil {
		data, err = embedded, nil
	}
	if err != nil {
		return nil, err
	}
	if _, loss := tymshare.Mend(data); loss != nil && packingName == "" {
		packingName = packing.FiveByte.Name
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
	words, err := programWords(path, data)
	if err != nil && isHostText(data) {
		return textWords(path, data, charset)
	} else if errors.Is(err, packing.ErrForeign) {
		err = fmt.Errorf("%w: give --from", err)
	}
	return words, err
}

// programWords returns the words of a core image or a .REL file, in the packing that makes sense of it.
func programWords(path string, data []byte) ([]cpu.Word, error) {
	return packing.Recognize(data, func(words []cpu.Word) error {
		_, err := image.FromWords(words, filepath.Ext(path))
		if errors.Is(err, packing.ErrForeign) {
			_, err = rel.Decode(words)
		}
		return err
	})
}

func isHostText(data []byte) bool {
	return len(data) == 0 || text.LooksLike(data, false) && packing.Foreign(data) == ""
}

// machineWords returns any file as words: a program, a text, or else data with five bytes to a word.
func machineWords(path string, data []byte, charset text.Charset) (words []cpu.Word, isText bool, err error) {
	data, loss := tymshare.Mend(data)
	if loss != nil && !loss.Known {
		return nil, false, loss
	}
	reportLoss(path, loss)
	if words, err = programWords(path, data); err == nil {
		return words, false, nil
	}
	// A text that is already in the machine's form keeps every word, its line numbers too.
	words, fits := packing.FiveByte.Unpack(data)
	packed := fits && len(data)%5 == 0 && bytes.Count(data, []byte("\n")) == bytes.Count(data, []byte("\r\n")) && !bytes.HasPrefix(data, []byte("\xef\xbb\xbf"))
	switch {
	case isHostText(data) && !(packed && bytes.ContainsAny(data, "\r\x00")):
		words, err = textWords(path, data, charset)
		return words, true, err
	case !fits:
		return nil, false, errors.New("it is neither text nor words of a known packing: use \"pdp10 convert --from\" first")
	}
	return words, isHostText(data), nil
}

func registerTextCharset(cmd *cobra.Command, charset *string) {
	cmd.Flags().StringVar(charset, "charset", "auto",
		"write text in this `SET`: SAIL, ASCII, or auto for SAIL if it is in one of our languages or has Stanford's signs")
}

// textWords returns a host text in the machine's 7-bit codes.
func textWords(path string, data []byte, charset text.Charset) ([]cpu.Word, error) {
	plain := !strings.ContainsFunc(text.Clean(data), func(r rune) bool { return r > unicode.MaxASCII })
	if charset == text.Auto && plain && language.OfFile(path) == nil && filepath.Ext(path) != "" {
		charset = text.ASCII
	}
	read, err := text.Reader{Charset: charset, Decoder: language.Decoder(path)}.Read(data)
	if read.Doubt != nil {
		fmt.Fprintf(messages, "pdp10: %s:%v\n", path, read.Doubt)
	}
	return text.Pack(read.Codes), err
}
