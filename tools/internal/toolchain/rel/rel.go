// Package rel is the .REL format of DEC's MACRO and LOADER: blocks of words,
// with two relocation bits for each word. Giving them meaning is left to the
// assembler and the linker.
package rel

import (
	"errors"
	"fmt"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/monitor/tymshare"
)

// The types of block.
const (
	Code           = 0o01 // an address, and words to put there
	Symbols        = 0o02 // pairs of a name and a value
	HighSeg        = 0o03 // the high segment's break,,its origin
	Entries        = 0o04 // names by which a library is searched
	End            = 0o05 // the program breaks
	Name           = 0o06
	Start          = 0o07
	Requests       = 0o10 // chain,,value: forward references of a one-pass compiler
	Polish         = 0o11 // an expression: see polish.go
	Link           = 0o12 // pairs of the number of a list, and a word to put in it
	Index          = 0o14 // of a library; it has no relocation words
	Require        = 0o16 // files to load: each a SIXBIT name, an area and a device
	Library        = 0o17 // files to search
	Section        = 0o22 // the number of the PSECT in which later addresses are
	SectionEnd     = 0o23 // a PSECT's name and its break
	SectionHeading = 0o24 // its name, attributes,,number and perhaps its origin
)

// The kinds of symbol, in the top four bits of its name.
const (
	Global     = 0o04
	Local      = 0o10
	Deferred   = 0o24 // a global whose value the linker has to complete
	Suppressed = 0o40 // added to those: not for a debugger to show
	Request    = 0o60 // a reference to another program's global

	// In the value of a Request, Additive means "add to the word at this
	// address", to its left half if ToLeft is set. Otherwise the address starts a
	// chain through the right halves of all the words that want the value.
	Additive cpu.Word = 0o400000_000000
	ToLeft   cpu.Word = 0o200000_000000
	ToSymbol cpu.Word = 0o100000_000000
)

const firstTextType, lastCharacter = 0o4000, 0o376

// GroupSize is the number of words that one word of relocation bits describes.
const GroupSize = 18

// A Word is a word and which of its halves move with the program.
type Word struct {
	cpu.Word
	RelLeft, RelRight bool
}

// A Block is a type and its words.
type Block struct {
	Type  int
	Words []Word
}

// Encode returns blocks as the words of a file.
func Encode(blocks []Block) (out []cpu.Word) {
	for _, b := range blocks {
		out = append(out, cpu.Halves(cpu.Addr(b.Type), cpu.Addr(len(b.Words))), 0)
		bits := len(out) - 1
		for i, w := range b.Words {
			if i > 0 && i%GroupSize == 0 {
				bits, out = len(out), append(out, 0)
			}
			if w.RelLeft {
				out[bits] |= cpu.SignBit >> (2 * (i % GroupSize))
			}
			if w.RelRight {
				out[bits] |= cpu.SignBit >> (2*(i%GroupSize) + 1)
			}
			out = append(out, w.Word)
		}
	}
	return out
}

// Decode returns the blocks in the words of a file.
func Decode(words []cpu.Word) (blocks []Block, err error) {
	ended := false
	for at := 0; at < len(words); {
		if words[at] == 0 { // padding
			at++
			continue
		}
		b, count := Block{Type: int(words[at].Left())}, int(words[at].Right())
		switch {
		case blocks == nil && b.Type != Entries && b.Type != Name && b.Type != Index && b.Type != Code:
			return nil, packing.ErrForeign
		case b.Type >= firstTextType: // it is the text of a command to DEC's LINK
			for at < len(words) && words[at]&lastCharacter != 0 {
				at++
			}
			at++
			continue
		case b.Type == Index:
			at += 1 + count
			continue
		case b.Type > 0o37:
			return nil, fmt.Errorf("word %d: %o is not a type of block", at, b.Type)
		}
		size := 1 + count + max((count+GroupSize-1)/GroupSize, 1)
		if at+size > len(words) {
			return nil, fmt.Errorf("word %d: the file ends inside a block", at)
		}
		for i := range count {
			group := at + 1 + i/GroupSize*(GroupSize+1)
			bits := words[group] << (2 * (i % GroupSize))
			b.Words = append(b.Words, Word{words[group+1+i%GroupSize], bits.Negative(), (bits << 1).Negative()})
		}
		blocks, at, ended = append(blocks, b), at+size, b.Type == End
	}
	if blocks == nil {
		return nil, packing.ErrForeign
	} else if !ended {
		return nil, errors.New("the file is cut short: it has no end block")
	}
	return blocks, nil
}

// Parse reads a .REL file in any word packing. If the file lacked a word, restored tells of it.
func Parse(data []byte) (blocks []Block, restored *tymshare.Loss, err error) {
	data, restored = tymshare.Mend(data)
	if restored != nil && !restored.Known {
		return nil, nil, restored
	}
	_, err = packing.Recognize(data, func(words []cpu.Word) (err error) {
		blocks, err = Decode(words)
		return err
	})
	if errors.Is(err, packing.ErrForeign) {
		err = fmt.Errorf("not a .REL file: %w", err)
	}
	return blocks, restored, err
}

const (
	radix50Digits = " 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.$%"
	radix50Mask   = 1<<32 - 1
)

// Radix50 packs a kind and the first six characters of a name into a word.
func Radix50(kind int, name string) cpu.Word {
	var w cpu.Word
	for _, c := range []byte(name[:min(len(name), 6)]) {
		w = w*0o50 + cpu.Word(max(strings.IndexByte(radix50Digits, c), 0))
	}
	return cpu.Word(kind&0o74)<<30 | w
}

// FromRadix50 takes such a word apart.
func FromRadix50(w cpu.Word) (kind int, name string) {
	for n := w & radix50Mask; n != 0; n /= 0o50 {
		name = radix50Digits[n%0o50:][:1] + name
	}
	return int(w>>30) & 0o74, strings.TrimSpace(name)
}
