// Package image reads and writes core images: .SAV and .LOW, .SHR and .HGH,
// .EXE, and Stanford's .DMP. Finding the files and running them is left to the
// monitor.
package image

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

// The job data area, JOBDAT: the words below 140 that a program shares with the monitor.
const (
	Job41  = 0o041 // the instruction that a user UUO runs
	JobErr = 0o042 // a count of errors, for whoever started the program
	JobRel = 0o044 // the last address of the low segment
	JobDDT = 0o074 // the first word that is saved
	JobHRL = 0o115 // the length of the high segment,,its last address
	JobSym = 0o116 // -length,,address of the symbol table
	JobSA  = 0o120 // the first free address,,the start address
	JobFF  = 0o121 // the first free address
	JobS41 = 0o122 // Job41, while the image is in a file
	JobRen = 0o124 // where REENTER goes
	JobAPR = 0o125 // where a trap goes
	JobCNI = 0o126 // the cause of the trap
	JobTPC = 0o127 // the PC at the trap
	JobOPC = 0o130 // the PC before a START or REENTER
	JobCor = 0o133 // the last address loaded,,the last address of core
	JobInt = 0o134 // the address of a block that intercepts control-C
	JobVer = 0o137 // the version
	JobDA  = 0o140 // the first word of the program
)

// A high segment starts with copies of what JOBDAT needs, in case it has no low file.
const (
	highSA = iota
	high41
	highCor
	highRen // length,,JobRen
	highVer
	highOrigin = 7 // its page, in bits 9 to 17
	// HighDA is the length of that preface.
	HighDA = 0o10
)

const (
	// HighOrigin is where a high segment usually starts.
	HighOrigin = 0o400000
	// K is the unit in which a KA10 gives out core.
	K = 1024

	opJRST = 0o254
)

// An Image is a program as it lies in core.
type Image struct {
	Low        []cpu.Word // from address 0; at least JobDA long
	High       []cpu.Word
	HighOrigin int
	// Restored, if not nil, tells of a word that the file lacked.
	Restored *Loss
	// Stanford says that the file was a .DMP, and so is meant for Stanford's monitor.
	Stanford bool
	// Later says that the file was an .EXE, a format that came after the KA10's time.
	Later bool
}

// Start returns the start address, or 0 if there is none.
func (im *Image) Start() cpu.Addr { return im.Low[JobSA].Right() }

// Set stores a word of the low segment, which grows to hold it.
func (im *Image) Set(a int, w cpu.Word) {
	if missing := max(a+1, JobDA) - len(im.Low); missing > 0 {
		im.Low = append(im.Low, make([]cpu.Word, missing)...)
	}
	im.Low[a] = w
}

// At returns the word at a in either segment, or zero.
func (im *Image) At(a int) cpu.Word {
	switch {
	case a < len(im.Low):
		return im.Low[a]
	case a >= im.HighOrigin && a-im.HighOrigin < len(im.High):
		return im.High[a-im.HighOrigin]
	}
	return 0
}

// Core returns the size of the low segment that the image asks for, in words.
func (im *Image) Core() int {
	last := max(len(im.Low)-1, int(im.Low[JobSA].Left())-1, int(im.Low[JobCor].Right()))
	if im.High != nil {
		last = min(last, im.HighOrigin-1)
	}
	return RoundUp(last + 1)
}

// RoundUp returns the whole number of K that holds size words, in words.
func RoundUp(size int) int { return (size + K - 1) / K * K }

// Parse reads an image in any word packing. The extension of its name tells the
// formats that have no mark of their own.
func Parse(data []byte, extension string) (im *Image, err error) {
	if what := packing.Foreign(data); what != "" {
		return nil, fmt.Errorf("not a core image: it is %s", what)
	}
	_, err = packing.Recognize(data, func(words []cpu.Word) (err error) {
		im, err = FromWords(words, extension)
		return err
	})
	if errors.Is(err, packing.ErrForeign) {
		return nil, fmt.Errorf("not a core image: %w", err)
	}
	return im, err
}

// FromWords is Parse for words that are already unpacked.
func FromWords(words []cpu.Word, extension string) (im *Image, err error) {
	im = &Image{Low: make([]cpu.Word, JobDA), HighOrigin: HighOrigin}
	words, im.Restored = Restore(words)
	switch extension = strings.ToUpper(strings.TrimPrefix(extension, ".")); {
	case im.Restored != nil && !im.Restored.Known:
		err = im.Restored
	case len(words) == 0:
		err = packing.ErrForeign
	case words[0].Left() == exeDirectory:
		err = im.readEXE(words)
	case extension == "SHR" || extension == "HGH":
		err = im.readHigh(words)
	case words[0] == cpu.Instruction(opJRST, 0, 1):
		err = errors.New("it is a program for ITS, another operating system")
	case words[0].Negative() && (extension != "DMP" || !isFlat(words)):
		err = im.readSAV(words)
	case extension == "DMP", (extension == "SAV" || extension == "LOW") && isFlat(words):
		im.Stanford, err = extension == "DMP", im.readDMP(words)
	default:
		err = packing.ErrForeign
	}
	if err != nil {
		return nil, err
	}
	if im.Low[Job41] == 0 {
		im.Low[Job41] = im.Low[JobS41]
	}
	return im, nil
}

// blockOf takes apart the word that starts a block: -count,,address-1.
func blockOf(w cpu.Word) (first, count int) {
	return int(w.Right()+1) & cpu.HalfMask, cpu.MemorySize - int(w.Left())
}

// extentOf returns the address after the highest that the blocks of a .SAV file fill.
func extentOf(words []cpu.Word) (extent int) {
	for at := 0; at < len(words) && words[at].Negative(); {
		first, count := blockOf(words[at])
		extent, at = max(extent, first+count), at+1+count
	}
	return extent
}

// readSAV reads blocks, each -count,,address-1 and its words, and then a jump.
func (im *Image) readSAV(words []cpu.Word) error {
	im.Low = slices.Grow(im.Low, extentOf(words))
	for at, end := 0, 0; at < len(words); {
		w := words[at]
		if !w.Negative() && w.Opcode() == opJRST {
			if im.Start() == 0 {
				im.Low[JobSA] |= cpu.Word(w.Right())
			}
			return nil
		}
		if at > 0 && at == len(words)-1 && w.Left() > 0 && w.Left() < 0o1000 { // the length of an entry vector, and its address
			im.Low[JobSA] = cpu.Halves(im.Low[JobSA].Left(), w.Right())
			return nil
		}
		first, count := blockOf(w)
		if !w.Negative() || first+count > cpu.MemorySize || at == 0 && first > HighOrigin {
			if end == 0 || at < JobDA {
				return packing.ErrForeign
			}
			return fmt.Errorf("the core image is damaged at word %d", at)
		}
		if end = at + 1 + count; end > len(words) {
			if at == 0 && first > JobDA {
				return packing.ErrForeign
			}
			break
		}
		im.Set(first+count-1, 0)
		copy(im.Low[first:], words[at+1:end])
		at = end
	}
	return fmt.Errorf("the core image is cut short, after word %d", len(words))
}

// SAV returns the low segment as a compressed .SAV file: zeros are left out.
func (im *Image) SAV() []cpu.Word {
	low := append([]cpu.Word(nil), im.Low...)
	low[JobS41] = low[Job41]
	var out []cpu.Word
	for a := JobDDT; a < len(low); a++ {
		first := a
		for a < len(low) && low[a] != 0 && a-first < cpu.MemorySize/2 {
			a++
		}
		if a > first {
			out = append(append(out, cpu.Halves(cpu.Addr(first-a), cpu.Addr(first-1))), low[first:a]...)
			a--
		}
	}
	return append(out, cpu.Instruction(opJRST, 0, im.Start()))
}

// isFlat reports whether a file is core from JobDDT up, with nothing left out. TOPS-10 loads such a .SAV file too.
func isFlat(words []cpu.Word) bool {
	if len(words) <= JobDA-JobDDT {
		return false
	}
	start, free := int(words[JobSA-JobDDT].Right()), int(words[JobSA-JobDDT].Left())
	return start >= JobDA && start < JobDDT+len(words) && (free == 0 || free >= start)
}

// readDMP reads core as it is, from JobDDT up.
func (im *Image) readDMP(words []cpu.Word) error {
	if len(words) <= JobDA-JobDDT || JobDDT+len(words) > cpu.MemorySize {
		return packing.ErrForeign
	}
	im.Low = append(im.Low[:JobDDT], words...)
	if start := int(im.Start()); start < JobDDT || start >= len(im.Low) {
		return fmt.Errorf("the core image is cut short, or has no start address")
	}
	return nil
}

// readHigh reads a high segment as it is.
func (im *Image) readHigh(words []cpu.Word) error {
	if len(words) < HighDA {
		return packing.ErrForeign
	}
	if page := int(words[highOrigin].Left() & 0o777); page*exePage >= HighOrigin {
		im.HighOrigin = page * exePage
	}
	length, start := int(words[highRen].Left()), int(words[highSA].Right())
	if im.HighOrigin+max(length, len(words)) > cpu.MemorySize || start >= im.HighOrigin+RoundUp(max(length, len(words))) {
		return packing.ErrForeign
	}
	if length > len(words) {
		return fmt.Errorf("the high segment is cut short: it has %d of its %d words", len(words), length)
	}
	im.High = words
	im.FillFromHigh()
	return nil
}

// FillFromHigh sets up JOBDAT from the preface of the high segment.
func (im *Image) FillFromHigh() {
	im.Low[JobSA], im.Low[Job41], im.Low[JobCor] = im.High[highSA], im.High[high41], im.High[highCor]
	im.Low[JobRen], im.Low[JobVer] = cpu.Word(im.High[highRen].Right()), im.High[highVer]
	im.Low[JobHRL] = cpu.Halves(im.High[highRen].Left(), 0)
}

// HGH returns the high segment as a file, with its preface up to date.
func (im *Image) HGH() []cpu.Word {
	high := append([]cpu.Word(nil), im.High...)
	high[highSA], high[high41], high[highCor], high[highVer] = im.Low[JobSA], im.Low[Job41], im.Low[JobCor], im.Low[JobVer]
	high[highRen] = cpu.Halves(min(im.Low[JobHRL].Left(), cpu.Addr(len(high))), im.Low[JobRen].Right())
	high[highOrigin] = cpu.Halves(cpu.Addr(im.HighOrigin/exePage), 0)
	return high
}
