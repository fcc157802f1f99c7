// Package tymshare mends the files of the public Tymshare tapes.
//
// The program that extracted those tapes dropped one word from each long file,
// always at the same index, and added the tape's checksum at the end. In about half
// of the files it also cleared eight bits of that checksum. A whole checksum gives
// the lost word, and a cleared one leaves 256 candidates. Nothing marks such a file,
// so the damage is recognized by the file's structure: see binary.go and text.go.
package tymshare

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

const (
	// LostIndex is the index of the word that a damaged file lacks.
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
	"4fb25358096a7674714e6740a9231610833e92bca6049ae68e892b00b8e4ef99": 0o317500011703, // loader.sav
	"83f6aee375cd7db12b3bd2a3cb0b03066b0213957ead8907dccc9124159bb134": 0o430343000000, // macro.shr
	"765a7ce27b86f4daadd1a6eb4854d07c13c4dd08fbb259ad04a6132ed95d1a67": 0o010601300347, // sail.shr
	"b9a0c51ea99ab2c9f65ca9d4163fa0d31be7fd7a0bbdf70bf5e52f58398ffa39": 0o000016000022, // sail.low
	"6538e5388211e9fc7d5947f065ebe0973ea3336bf187d188cb20e2b94fe8d124": 0o554302000000, // algol.shr
	"d4721c8713b4adc1777665070a4c9d860c5c6bc8ada8ae64b9c72add3c412485": 0o134340000001, // snobol.shr
	"f312d8c5d75005e46fef83089fc6a23af339c9817469ee8cbabcc0b6158b9e3c": 0o260040401155, // teco.shr
}

// A Loss tells of the word that a file lacks. One that is not Known is an error.
type Loss struct {
	Word cpu.Word
	// Known says that Word is right, and Listed that it is from knownWords.
	Known, Listed bool
	// Address is where the word belongs in core, or 0.
	Address cpu.Addr
	// Line is the line of a text that has the gap, or 0.
	Line int
	// Chosen says that the checksum allows other words, but that they do not fit the text.
	Chosen bool
}

func (l *Loss) Error() string {
	place, value := fmt.Sprintf("word %d", LostIndex), fmt.Sprintf("%012o", uint64(l.Word))
	if l.Address != 0 {
		place += fmt.Sprintf(" (address %o)", l.Address)
	}
	if l.Line != 0 {
		place, value = fmt.Sprintf("%s (in line %d)", place, l.Line), Characters(l.Word)
	}
	switch {
	case !l.Known:
		return place + " was lost from this file of the Tymshare tape, and is unknown: its checksum leaves 256 values." +
			" If you know it, give it to \"pdp10 convert --lost-word\""
	case l.Listed:
		return fmt.Sprintf("restored the lost %s, %s, which is known for this file of the Tymshare tape", place, value)
	case l.Chosen:
		return fmt.Sprintf("restored the lost %s, %s, which fits both the text and the Tymshare tape's checksum", place, value)
	}
	return fmt.Sprintf("restored the lost %s, %s, from the Tymshare tape's checksum", place, value)
}

// Restore returns the words of a file with the lost one put back and the checksum taken off.
// If the file shows no such damage, it returns the words as they are, and nil. An unknown word is 0.
func Restore(words []cpu.Word) ([]cpu.Word, *Loss) {
	whole, loss, _ := examine(words)
	return whole, loss
}

// Mend is Restore for the bytes of a file in any packing. Only a file with five bytes to a word can be from the tapes.
func Mend(data []byte) ([]byte, *Loss) {
	if len(data) <= 5*(LostIndex+1) || len(data)%5 != 0 {
		return data, nil
	}
	words, _ := packing.FiveByte.Unpack(data)
	whole, loss := Restore(words)
	if loss == nil {
		return data, nil
	}
	return packing.FiveByte.Pack(whole), loss
}

// Candidates returns the values that the checksum and the file's structure allow for the lost word, the likeliest first.
func Candidates(words []cpu.Word) []cpu.Word {
	_, _, candidates := examine(words)
	return candidates
}

// A damaged is a file that may lack a word.
type damaged struct {
	words []cpu.Word // as it is
	whole []cpu.Word // with room for the lost word, and without the checksum
}

func examine(words []cpu.Word) (whole []cpu.Word, loss *Loss, candidates []cpu.Word) {
	if len(words) <= LostIndex+1 || words[len(words)-1] == 0 {
		return words, nil, nil
	}
	text := isText(words)
	if !text && intactSAV(words) {
		return words, nil, nil
	}
	end := len(words) - 1
	for end > LostIndex && words[end-1] == words[end] { // the checksum is sometimes repeated
		end--
	}
	d := damaged{words, slices.Concat(words[:LostIndex], []cpu.Word{0}, words[LostIndex:end])}
	if text {
		loss, candidates = d.asText()
	} else if w, ok := knownWords[fmt.Sprintf("%x", sha256.Sum256(packing.FiveByte.Pack(words)))]; ok {
		loss = &Loss{Word: w, Known: true, Listed: true, Address: addressOf(d.whole, LostIndex)}
	} else {
		loss, candidates = d.asBinary()
	}
	if loss == nil {
		return words, nil, nil
	}
	d.whole[LostIndex] = loss.Word
	return d.whole, loss, candidates
}

// allowed returns the one word, or the 256, that give the file its checksum.
func (d damaged) allowed() (words []cpu.Word) {
	checksum := d.words[len(d.words)-1]
	if checksum&clearedBits != 0 {
		return []cpu.Word{lostWord(d.whole, checksum)}
	}
	for bits := cpu.Word(0); bits <= clearedBits; bits += 1 << clearedShift {
		words = append(words, lostWord(d.whole, checksum|bits))
	}
	return words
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
