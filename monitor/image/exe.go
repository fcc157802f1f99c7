package image

import (
	"errors"
	"fmt"

	"pdp10/cpu"
)

// An .EXE file starts with sections, each code,,length. The directory has a
// pair of words for each run of pages: flags and the page of the file (0 for
// zeros), then a repeat count and the page of core.
const (
	exeDirectory = 0o1776
	exeEntry     = 0o1775
	exePage      = 512
	exeNumber    = 1<<27 - 1
)

func (im *Image) readEXE(words []cpu.Word) error {
	im.Later = true
	damaged := errors.New("the directory of the .EXE file is damaged")
	length := int(words[0].Right())
	if length > len(words) || length%2 == 0 || length > 2*exePage+1 {
		return damaged
	}
	for pair := words[1:length]; len(pair) > 0; pair = pair[2:] {
		from, to, size := int(pair[0]&exeNumber)*exePage, int(pair[1]&exeNumber)*exePage, int(pair[1]>>27+1)*exePage
		if to+size > cpu.MemorySize {
			return damaged
		}
		pages := make([]cpu.Word, size)
		if from != 0 {
			if from+size-exePage >= len(words) {
				return fmt.Errorf("the core image is cut short, after word %d", len(words))
			}
			copy(pages, words[from:])
		}
		if !pair[0].Negative() {
			im.Set(to+size-1, 0)
			copy(im.Low[to:], pages)
			continue
		}
		if im.High == nil {
			im.HighOrigin = to
		}
		gap := to - im.HighOrigin - len(im.High)
		if gap < 0 || to < K {
			return damaged
		}
		im.High = append(append(im.High, make([]cpu.Word, gap)...), pages...)
	}
	if im.High != nil && len(im.Low) > im.HighOrigin {
		return errors.New("the pages of the .EXE file do not form the two segments that a KA10 has")
	}
	if im.High != nil && im.Low[JobSA] == 0 {
		im.FillFromHigh()
	}
	if entry := words[length:]; im.Start() == 0 && len(entry) > 2 && entry[0].Left() == exeEntry {
		im.Low[JobSA] |= cpu.Word(entry[2].Right())
	}
	return nil
}
