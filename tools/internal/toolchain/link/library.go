package link

import (
	"fmt"
	"slices"

	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// programs splits a file's blocks after each end block.
func programs(blocks []rel.Block) (all [][]rel.Block) {
	for len(blocks) > 0 {
		n := slices.IndexFunc(blocks, func(b rel.Block) bool { return b.Type == rel.End }) + 1
		if n == 0 {
			n = len(blocks)
		}
		all, blocks = append(all, blocks[:n]), blocks[n:]
	}
	return all
}

// load loads a file. A library is searched once, in order, as DEC's loaders search it.
func (l *linker) load(f File) error {
	for _, program := range programs(f.Blocks) {
		if f.Library && !l.wants(program) {
			continue
		}
		if err := l.placeSections(program); err != nil {
			return fmt.Errorf("%s: %w", f.Name, err)
		}
		for _, b := range program {
			if err := l.block(f, b); err != nil {
				return fmt.Errorf("%s: %w", f.Name, err)
			}
		}
	}
	return nil
}

// wants reports whether a program has an entry that has been asked for, and is not defined yet.
func (l *linker) wants(program []rel.Block) bool {
	for _, b := range program {
		for _, w := range b.Words {
			if b.Type != rel.Entries {
				break
			}
			if _, name := rel.FromRadix50(w.Word); l.wanted[name] && l.globals[name] == nil {
				return true
			}
		}
	}
	return false
}

// A fileRequest is a .REQUIRE or a .REQUEST.
type fileRequest struct {
	from    File
	name    string
	library bool
}

func (l *linker) requestFiles(from File, b rel.Block) {
	const wordsPerFile = 3
	for i := 0; i < len(b.Words); i += wordsPerFile {
		name := text.FromSixbit(b.Words[i].Word) + ".REL"
		if !slices.ContainsFunc(l.files, func(r fileRequest) bool { return r.name == name }) {
			l.files = append(l.files, fileRequest{from, name, b.Type == rel.Library})
		}
	}
}

// loadRequested loads the files that programs have asked for, unless they were given.
// A library that cannot be found is passed over: any global that it should have had is reported.
func (l *linker) loadRequested(given []File) error {
	for i := 0; i < len(l.files); i++ {
		r := l.files[i]
		if slices.ContainsFunc(given, func(f File) bool { return f.is(r.name) }) {
			continue
		}
		f, err := r.from.beside(r.name)
		if f.Library = r.library; err == nil {
			err = l.load(f)
		} else if r.library {
			continue
		}
		if err != nil {
			return fmt.Errorf("%s requires %s: %w", r.from.Name, r.name, err)
		}
	}
	return nil
}
