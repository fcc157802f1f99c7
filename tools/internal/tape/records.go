package tape

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"

	"github.com/ulikunitz/xz"

	"pdp10/cpu"
)

// An image is a row of records. Each has its length in bytes before and after it, and SIMH
// pads an odd one, which E11 does not. A length of zero, alone, is a tape mark.
const (
	lengthSize    = 4
	endOfMedium   = 0xffffffff
	eraseGap      = 0xfffffffe
	unreliable    = 0x80000000 // the drive reported an error in the record
	longestRecord = 1 << 17
)

// A records reads the records of an image, and passes over tape marks.
type records struct {
	in *bufio.Reader
	// skipped counts the bytes that were no record, and err says why the image ended early.
	skipped int64
	err     error
	any     bool // a record has been read
	// marks counts the tape marks since the previous record. Two are the logical end of a tape.
	marks int
}

func newRecords(r io.Reader) (*records, error) {
	in := bufio.NewReader(r)
	start, _ := in.Peek(6) // a shorter file has no mark of compression
	var err error
	switch r = in; {
	case bytes.HasPrefix(start, []byte("\x1f\x8b\x08")):
		r, err = gzip.NewReader(in)
	case bytes.HasPrefix(start, []byte("BZh")):
		r = bzip2.NewReader(in)
	case bytes.HasPrefix(start, []byte("\xfd7zXZ\x00")):
		r, err = xz.NewReader(in)
	}
	return &records{in: bufio.NewReaderSize(&untilError{r: r}, 4*longestRecord)}, err
}

// An untilError remembers a reader's error, since bufio reports one only once.
type untilError struct {
	r   io.Reader
	err error
}

func (u *untilError) Read(p []byte) (n int, err error) {
	if u.err == nil {
		n, u.err = u.r.Read(p)
	}
	return n, u.err
}

var errCut = errors.New("the image ends inside a record")

// next returns the bytes of the next record, which last until the next call, or nil at the end.
// Where the image is damaged, it looks for the next place at which both lengths agree.
func (r *records) next() (data []byte, reliable bool) {
	const mostBeforeFirst = 1 << 20
	r.marks = 0
	for lost := false; r.any || r.skipped < mostBeforeFirst; {
		head, err := r.in.Peek(lengthSize)
		if err != nil {
			r.end(err, lost || len(head) > 0)
			return nil, false
		}
		length := binary.LittleEndian.Uint32(head)
		if !lost && length == endOfMedium {
			return nil, false
		}
		if !lost && (length == 0 || length == eraseGap) {
			if length == 0 {
				r.marks++
			}
			r.in.Discard(lengthSize)
			continue
		}
		if data := r.take(length); data != nil {
			r.any = true
			return data, length&unreliable == 0
		}
		r.in.Discard(1)
		r.skipped++
		lost = true
	}
	return nil, false
}

func (r *records) end(cause error, inside bool) {
	if cause != io.EOF {
		r.err = cause
	} else if inside {
		r.err = errCut
	}
}

// take consumes a record of this length, if one is there.
func (r *records) take(length uint32) []byte {
	size := int(length &^ unreliable)
	if size == 0 || size > longestRecord {
		return nil
	}
	ahead, _ := r.in.Peek(size + 2*lengthSize + 1) // it may be shorter at the end
	for _, end := range []int{lengthSize + size + size%2, lengthSize + size} {
		if end+lengthSize <= len(ahead) && binary.LittleEndian.Uint32(ahead[end:]) == length {
			r.in.Discard(end + lengthSize)
			return ahead[lengthSize : lengthSize+size]
		}
	}
	return nil
}

// wordsOf appends the words of a record. A tape of nine tracks has five bytes to a word, and one of seven has six.
func wordsOf(words []cpu.Word, data []byte, bytesPerWord int) []cpu.Word {
	for ; len(data) >= bytesPerWord; data = data[bytesPerWord:] {
		w := cpu.Word(binary.BigEndian.Uint32(data))<<4 | cpu.Word(data[4]&0o17)
		if bytesPerWord == 6 {
			w = 0
			for _, b := range data[:6] {
				w = w<<6 | cpu.Word(b&0o77)
			}
		}
		words = append(words, w)
	}
	return words
}

// appendRecord adds a record of nine tracks to an image. Its length must be even.
func appendRecord(image []byte, words []cpu.Word) []byte {
	length := uint32(5 * len(words))
	image = binary.LittleEndian.AppendUint32(image, length)
	for _, w := range words {
		image = append(binary.BigEndian.AppendUint32(image, uint32(w>>4)), byte(w)&0o17)
	}
	return binary.LittleEndian.AppendUint32(image, length)
}

var tapeMark = make([]byte, lengthSize)
