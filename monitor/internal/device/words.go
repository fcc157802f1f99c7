package device

import (
	"bytes"
	"fmt"
	"maps"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/tymshare"
	"pdp10/monitor/volume"
)

// The host keeps text as text, so a file's words must be worked out from its
// bytes. The job remembers the words of what it has written, and while the bytes
// stay the same it gets those back exactly.

const (
	// maxWritten is how many words may be written to a file, and maxWords how
	// many it may have with the zeros that fill its blocks.
	maxWritten = volume.MaxFileSize / 5
	maxWords   = 4 * maxWritten
)

// A File is the whole of a file, as words.
type File struct {
	Place
	Words []cpu.Word

	data     []byte // the bytes that Words stand for
	binary   bool   // it is to be kept as packed words
	writing  bool   // a channel has entered it
	updating bool   // and it is the old file that is being changed
	written  int
}

// Open reads the file at a place, for a program that wants text or else words.
func (t *Table) Open(p Place, asText bool) (*File, error) {
	data, err := p.Volume.Read(p.Host)
	if err != nil {
		return nil, err
	}
	if f := t.files[p.key()]; f != nil && (f.updating || !f.writing && bytes.Equal(f.data, data)) {
		return f, nil
	}
	f := &File{Place: p, data: data}
	data, loss := tymshare.Mend(data)
	if loss != nil && !loss.Known {
		return nil, fmt.Errorf("%s: %w", p.Host, loss)
	} else if loss != nil {
		t.Remark("%s: %v", p.Host, loss)
	}
	reader := t.Text.Reader(volume.SyntaxOf(p.Volume, p.Host))
	if reader.Decoder = volume.DecoderOf(p.Volume, p.Host); reader.Decoder == nil && t.Decoder != nil {
		reader.Decoder = t.Decoder(p.Host)
	}
	if last := t.lastText; last.reader == reader && last.asText == asText && last.words != nil && bytes.Equal(last.data, data) {
		f.Words = slices.Clone(last.words)
		return f, nil
	}
	if f.Words, f.binary = t.packedWords(data, asText); f.binary {
		return f, nil
	}
	read, err := reader.Read(data)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", p.Host, err)
	}
	if _, system := p.Volume.(volume.ReadOnly); !system {
		t.Text.Habits |= read.Habits
	}
	if read.Doubt != nil {
		t.Remark("%s:%v", p.Host, read.Doubt)
	}
	f.Words = text.Pack(read.Codes)
	if reader.Habits |= read.Habits; reader.Habits == t.Text.Habits {
		t.lastText = decoding{reader, asText, data, slices.Clone(f.Words)}
	}
	return f, nil
}

// A decoding is a text as it was read. The latest is kept, since a program often opens a file several times over.
type decoding struct {
	reader text.Reader
	asText bool
	data   []byte
	words  []cpu.Word
}

// packedWords returns the words of data in the first packing that fits, unless it is to be read as text.
func (t *Table) packedWords(data []byte, asText bool) (words []cpu.Word, packed bool) {
	if words, ok := packing.All[0].Unpack(data); ok && !asText {
		return words, true
	}
	if text.LooksLike(data, !asText) {
		// A program that is mostly messages looks like text, but for its words of zeros.
		hasZeros := bytes.Contains(bytes.TrimRight(data, "\x00"), make([]byte, 10))
		if asText && !hasZeros {
			return nil, false
		} else if _, err := t.Text.Reader(text.AnySyntax).Read(data); err == nil {
			return nil, false
		}
	}
	words, _ = packing.Recognize(data, func([]cpu.Word) error { return nil }) // the last packing fits anything
	return words, true
}

// Create starts a new file, which will supersede any that is at the place.
func (t *Table) Create(p Place) *File {
	f := &File{Place: p}
	t.enter(f)
	return f
}

// Update lets an open file be changed.
func (t *Table) Update(f *File) error {
	if err := t.MayChange(f.Place); err != nil {
		return err
	}
	t.enter(f)
	f.updating = true
	return nil
}

func (t *Table) enter(f *File) {
	if t.files == nil {
		t.files = map[string]*File{}
	}
	f.writing, f.written, t.files[f.key()] = true, 0, f
}

// Updating reports whether the old file is being changed, rather than a new one made.
func (f *File) Updating() bool { return f.updating }

// Extend fills a file with zeros up to a length, and reports whether that is within the limit.
func (f *File) Extend(length int) bool {
	if length > maxWords {
		return false
	}
	if length > cap(f.Words) { // append would grow a long file by only a quarter, and copy it again and again
		f.Words = slices.Grow(f.Words, min(2*length, maxWords)-len(f.Words))
	}
	f.Words = append(f.Words, make([]cpu.Word, max(0, length-len(f.Words)))...)
	return true
}

// Put writes words from the start of a block, and reports whether that is within
// the limit. The rest of their last block is cleared, or if the file ends there, cut off.
func (f *File) Put(at int, words []cpu.Word, binary bool) bool {
	end := at + len(words)
	if grows := end - max(len(f.Words), at); grows > 0 {
		f.written += grows
	}
	if f.written > maxWritten || !f.Extend(end) {
		return false
	}
	f.binary = f.binary || binary
	copy(f.Words[at:], words)
	if clear(f.Words[end:min(WholeBlocks(end), len(f.Words))]); len(f.Words) <= WholeBlocks(end) {
		f.Words = f.Words[:end]
	}
	return true
}

// Drop gives up a file that is being written.
func (t *Table) Drop(f *File) {
	f.writing, f.updating = false, false
	delete(t.files, f.key())
}

// Commit puts a file that is being written on its volume, whole or not at all.
func (t *Table) Commit(f *File) error {
	t.Drop(f)
	f.data = t.bytesOf(f)
	if len(f.data) > volume.MaxFileSize || f.written > maxWritten {
		return t.NotWritten(f.Name, volume.ErrTooLarge)
	}
	if err := f.Volume.Write(f.Host, f.data); err != nil {
		return t.NotWritten(f.Name, err)
	}
	if t.remembered += len(f.Words); t.remembered > 2*maxWords {
		maps.DeleteFunc(t.files, func(_ string, other *File) bool { return !other.writing })
		t.remembered = len(f.Words)
	}
	t.files[f.key()] = f
	return nil
}

// bytesOf returns a file as text, or else in the first packing from which its words can be read back.
func (t *Table) bytesOf(f *File) (data []byte) {
	if !f.binary {
		if data = t.Text.Write(text.Unpack(f.Words)); text.LooksLike(data, false) {
			return data
		}
	}
	for _, p := range append(slices.Clone(packing.All[1:]), packing.All[0]) {
		data = p.Pack(f.Words)
		words, packed := t.packedWords(data, false)
		if !packed {
			read, _ := t.Text.Reader(text.AnySyntax).Read(data)
			words = text.Pack(read.Codes)
		}
		if slices.Equal(words, f.Words) {
			break
		}
	}
	return data
}
