package image

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

// The program that extracted the Tymshare tape dropped one word from each long
// file, always at the same index, and added the tape's checksum at the end. In
// about half of the files it also cleared eight bits of that checksum.
const (
	// LostIndex is the index of the word that such a file lacks.
	LostIndex = 3674

	clearedShift          = 20 // bits 8 to 15
	clearedBits  cpu.Word = 0xff << clearedShift
)

// knownWords has the lost words that a file's own structure and checksum do not
// give, by the SHA-256 of the file as it is distributed. docs/background/provenance.md tells
// how each was found.
var knownWords = map[string]cpu.Word{
	"65bd91a85782e48ffd301c18e73b714e23c3af18b242995571db4c137bc11b67": 0o445162454364, // complr.sav
	"29c9786d01fe2a6d24bc4de0722ccc247810864571dada235ccdbda49e808842": 0o311400005644, // lisp.lod
	"d93b5cf35b2b19df35daca4cf8b9bbfabbeb639d9975ed93b39a5c8f39b85423": 0o272447000002, // snobol.low
	"3e1d5e603a15faa1c2f904880e5ba8630da0a560c940382f4d7f064d59ef1c8b": 0o200416777777, // fail.sav
	"976d7e84c906f68d6fae837fbe475fd5ee3ba7b1d719531d589e6dd6ba4c3763": 0o001012200550, // f40.shr
	"258596207015d8e47b939d210ac680f08625f17d303dd008357ee5a965f80a55": 0o000000000072, // ddt.sav
	"83f6aee375cd7db12b3bd2a3cb0b03066b0213957ead8907dccc9124159bb134": 0o430343000000, // macro.shr
	"765a7ce27b86f4daadd1a6eb4854d07c13c4dd08fbb259ad04a6132ed95d1a67": 0o010601300347, // sail.shr
	"b9a0c51ea99ab2c9f65ca9d4163fa0d31be7fd7a0bbdf70bf5e52f58398ffa39": 0o000016000022, // sail.low
	"6538e5388211e9fc7d5947f065ebe0973ea3336bf187d188cb20e2b94fe8d124": 0o554302000000, // algol.shr
	"d4721c8713b4adc1777665070a4c9d860c5c6bc8ada8ae64b9c72add3c412485": 0o134340000001, // snobol.shr
	"f312d8c5d75005e46fef83089fc6a23af339c9817469ee8cbabcc0b6158b9e3c": 0o260040401155, // teco.shr
}

// A Loss tells of the word that a file of the tape lacks. One that is not Known is an error.
type Loss struct {
	Word cpu.Word
	// Known says that Word is right, and Listed that it is from knownWords.
	Known, Listed bool
	// Address is where the word belongs in core, or 0.
	Address cpu.Addr
}

func (l *Loss) Error() string {
	place := fmt.Sprintf("word %d", LostIndex)
	if l.Address != 0 {
		place += fmt.Sprintf(" (address %o)", l.Address)
	}
	switch {
	case !l.Known:
		return place + " was lost from this file of the Tymshare tape, and is unknown: its checksum leaves 256 values." +
			" If you know it, give it to \"pdp10 convert --lost-word\""
	case l.Listed:
		return fmt.Sprintf("restored the lost %s, %012o, which is known for this file of the Tymshare tape", place, uint64(l.Word))
	}
	return fmt.Sprintf("restored the lost %s, %012o, from the Tymshare tape's checksum", place, uint64(l.Word))
}

// Restore returns the words of a file with the lost one put back and the checksum
// taken off. If the file is neither a .SAV file with that damage nor a known one,
// it returns the words as they are, and nil. An unknown word is 0.
func Restore(words []cpu.Word) ([]cpu.Word, *Loss) {
	if len(words) <= LostIndex+1 || jumpAt(words) == len(words)-1 {
		return words, nil
	}
	whole, fitting := candidates(words)
	if w, ok := knownWords[fmt.Sprintf("%x", sha256.Sum256(packing.FiveByte.Pack(words)))]; ok {
		whole[LostIndex] = w
		return whole, &Loss{Word: w, Known: true, Listed: true, Address: addressOf(whole, LostIndex)}
	}
	if len(fitting) == 0 {
		return words, nil
	}
	whole[LostIndex] = fitting[0]
	loss := &Loss{Known: len(fitting) == 1, Address: addressOf(whole, LostIndex)}
	if loss.Known {
		loss.Word = fitting[0]
	}
	whole[LostIndex] = loss.Word
	return whole, loss
}

// candidates returns a long file with room for the lost word and no checksum, and
// the words that agree with the checksum and make it a whole .SAV file.
func candidates(words []cpu.Word) (whole, fitting []cpu.Word) {
	checksum, end := words[len(words)-1], len(words)-1
	for end > LostIndex && words[end-1] == checksum { // it is sometimes repeated
		end--
	}
	whole = slices.Insert(slices.Clone(words[:end]), LostIndex, 0)
	if jumpAt(words) == end-1 {
		return whole, nil
	}
	for bits := cpu.Word(0); bits <= clearedBits; bits += 1 << clearedShift {
		if whole[LostIndex] = lostWord(whole, checksum|bits); jumpAt(whole) == end {
			fitting = append(fitting, whole[LostIndex])
		}
		if checksum&clearedBits != 0 {
			break
		}
	}
	return whole, fitting
}

// Candidates returns the values that the checksum allows for the lost word of a .SAV
// file. Those whose halves occur most often in the rest of the file come first.
func Candidates(words []cpu.Word) []cpu.Word {
	if len(words) <= LostIndex+1 {
		return nil
	}
	lefts, rights := map[cpu.Addr]int{}, map[cpu.Addr]int{}
	for _, w := range words {
		lefts[w.Left()]++
		rights[w.Right()]++
	}
	likelihood := func(w cpu.Word) int { return (lefts[w.Left()] + 1) * (rights[w.Right()] + 1) }
	_, fitting := candidates(words)
	slices.SortStableFunc(fitting, func(a, b cpu.Word) int { return likelihood(b) - likelihood(a) })
	return fitting
}

// lostWord returns the word at LostIndex that gives a file its checksum. That
// starts at 0, and for each word is rotated left by 7, XORed with it, and raised by 1.
func lostWord(words []cpu.Word, checksum cpu.Word) cpu.Word {
	rotate := func(w cpu.Word, n int) cpu.Word { return (w<<n | w>>(36-n)) & cpu.WordMask }
	var before cpu.Word
	for _, w := range words[:LostIndex] {
		before = (rotate(before, 7) ^ w + 1) & cpu.WordMask
	}
	for _, w := range slices.Backward(words[LostIndex+1:]) {
		checksum = rotate((checksum-1)&cpu.WordMask^w, 36-7)
	}
	return (checksum-1)&cpu.WordMask ^ rotate(before, 7)
}

// eachBlock visits the blocks of a .SAV file while their addresses rise, and returns the index after them.
func eachBlock(words []cpu.Word, visit func(at, first, count int)) (at int) {
	for next := 0; at < len(words) && words[at].Negative(); {
		first, count := blockOf(words[at])
		if first < next || first+count > cpu.MemorySize {
			break
		}
		visit(at, first, count)
		at, next = at+1+count, first+count
	}
	return at
}

// jumpAt returns the index of the jump that ends the blocks of a .SAV file, or -1.
func jumpAt(words []cpu.Word) int {
	if at := eachBlock(words, func(_, _, _ int) {}); at > 0 && at < len(words) && words[at].Opcode() == opJRST {
		return at
	}
	return -1
}

// addressOf returns where the word of a .SAV file at an index goes in core, or 0.
func addressOf(words []cpu.Word, index int) (a cpu.Addr) {
	eachBlock(words, func(at, first, count int) {
		if at < index && index <= at+count {
			a = cpu.Addr(first + index - at - 1)
		}
	})
	return a
}
