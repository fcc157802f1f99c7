package tymshare

import (
	"slices"

	"pdp10/cpu"
)

const (
	opJRST = 0o254
	opPOPJ = 0o263

	jobDDT = 0o74  // the first address of an image that is not compressed
	jobSA  = 0o120 // has the start address
)

// asBinary finds the damage in a .SAV or .REL file by its blocks, and in any other core image by its code.
func (d damaged) asBinary() (*Loss, []cpu.Word) {
	var fits func([]cpu.Word) bool
	loss := &Loss{}
	switch {
	case d.words[0].Negative() && blocksEnd(d.words, nil) >= LostIndex:
		fits, loss.Address = intactSAV, addressOf(d.whole, LostIndex)
	case startsREL(d.words):
		if intactREL(d.words) {
			return nil, nil
		}
		fits = intactREL
	default:
		origin := shiftedOrigin(d.words)
		if origin == 0 {
			return nil, nil
		}
		fits, loss.Address = func([]cpu.Word) bool { return true }, cpu.Addr(origin+LostIndex)
	}
	candidates := slices.DeleteFunc(d.allowed(), func(w cpu.Word) bool {
		d.whole[LostIndex] = w
		return !fits(d.whole)
	})
	switch len(candidates) {
	case 0:
		return nil, nil
	case 1:
		loss.Word, loss.Known = candidates[0], true
	}
	sortByHalves(candidates, d.words)
	return loss, candidates
}

// sortByHalves puts first the candidates whose halves occur most often in the file.
func sortByHalves(candidates, file []cpu.Word) {
	lefts, rights := map[cpu.Addr]int{}, map[cpu.Addr]int{}
	for _, w := range file {
		lefts[w.Left()]++
		rights[w.Right()]++
	}
	likelihood := func(w cpu.Word) int { return (lefts[w.Left()] + 1) * (rights[w.Right()] + 1) }
	slices.SortStableFunc(candidates, func(a, b cpu.Word) int { return likelihood(b) - likelihood(a) })
}

// blocksEnd returns the index after the blocks of a .SAV file, each of which is -count,,address-1
// and its words. It stops where the addresses do not rise, and calls visit if that is not nil.
func blocksEnd(words []cpu.Word, visit func(at, first, count int)) (at int) {
	for next := 0; at < len(words) && words[at].Negative(); {
		first, count := int(words[at].Right()+1)&cpu.HalfMask, cpu.MemorySize-int(words[at].Left())
		if first < next || first+count > cpu.MemorySize {
			break
		}
		if visit != nil {
			visit(at, first, count)
		}
		at, next = at+1+count, first+count
	}
	return at
}

// intactSAV reports whether the blocks of a .SAV file end in the jump to its start address.
func intactSAV(words []cpu.Word) bool {
	var start cpu.Addr
	end := blocksEnd(words, func(at, first, count int) {
		if index := at + 1 + jobSA - first; first <= jobSA && jobSA < first+count && index < len(words) {
			start = words[index].Right()
		}
	})
	if end == 0 || end >= len(words) || words[end].Opcode() != opJRST {
		return false
	}
	// After a loss, the word that follows the real jump may look like one too.
	return start == 0 || words[end].Right() == start || words[end-1] != cpu.Instruction(opJRST, 0, start)
}

// addressOf returns where the word of a .SAV file at an index goes in core, or 0.
func addressOf(words []cpu.Word, index int) (a cpu.Addr) {
	blocksEnd(words, func(at, first, count int) {
		if at < index && index <= at+count {
			a = cpu.Addr(first + index - at - 1)
		}
	})
	return a
}

// Some types of block in a .REL file.
const (
	relEntry   = 0o4
	relEnd     = 0o5
	relName    = 0o6
	relIndex   = 0o14
	relFortran = 0o400 // F40's code, which runs to a word of its own
	relLast    = 0o37
)

func startsREL(words []cpu.Word) bool {
	kind := words[0].Left()
	return (kind == relEntry || kind == relName || kind == relIndex) && words[0].Right() < 0o1000
}

// intactREL reports whether a file is whole blocks, of which the last ends a program.
// A file with a block whose length cannot be told is given the benefit of the doubt.
func intactREL(words []cpu.Word) bool {
	const group = 18 // words to each word of relocation bits
	last, at := cpu.Addr(0), 0
	for at < len(words) {
		kind, count := words[at].Left(), int(words[at].Right())
		switch {
		case words[at] == 0:
			at++
			continue
		case kind >= relFortran && kind <= relFortran+1 && at < LostIndex:
			return true
		case kind == 0, kind > relLast && kind < 0o1000, kind > 0o2000:
			return false
		case kind == relIndex, kind >= 0o1000:
			at += 1 + count
		default:
			at += 1 + count + max(1, (count+group-1)/group)
		}
		if kind != relIndex {
			last = kind
		}
	}
	return at == len(words) && last == relEnd
}

// shiftedOrigin returns the address of a core image's first word if its contents after the gap lie one word
// too early, and otherwise 0. A word that is referred to often follows a jump, a return or the end of a string.
func shiftedOrigin(words []cpu.Word) int {
	const highOrigin, enough = 0o400000, 6
	isEnd := func(w cpu.Word) bool {
		endsString := w&0o377 == 0 && w>>29 >= ' ' && isOrdinary(byte(w>>22)&0o177) && isOrdinary(byte(w>>15)&0o177)
		return w.Opcode() == opJRST || w.Opcode() == opPOPJ || endsString
	}
	for _, origin := range []int{highOrigin, jobDDT} {
		var ends [3]int // how often an end is so many words before a target
		seen := map[int]bool{}
		for _, w := range words {
			target := int(w.Right()) - origin
			if w.Opcode() == 0 || target <= LostIndex+2 || target >= len(words) || seen[target] {
				continue
			}
			seen[target] = true
			for back := range ends {
				if isEnd(words[target-back]) {
					ends[back]++
				}
			}
		}
		if 2*ends[2] >= 3*max(ends[0], ends[1])+2*enough {
			return origin
		}
	}
	// A high segment states its length, and is padded with zeros to a whole block.
	padding := words[len(words)-5 : len(words)-1]
	if length := int(words[3].Left()); length > LostIndex && length <= len(words) && len(words)%0o200 == 0 && slices.Max(padding) == 0 {
		return highOrigin
	}
	return 0
}
