// Package tape reads the files on images of backup tapes, and writes such images.
//
// records.go reads the image itself. Each program that wrote tapes has a file for its format:
// backup.go for DEC's BACKUP, failsafe.go for DEC's FAILSAFE and Tymshare's TITO, and dart.go
// for Stanford's DART. extract.go and volume.go give the files to the host and to a job.
package tape

import (
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// MaxWords is the size of the largest file whose contents are read.
const MaxWords = 32 << 20

// A File is a file on a tape.
type File struct {
	// Directories has the disk area, such as "10,7", and then any directories within it.
	Directories []string
	Name        volume.Name
	Written     time.Time
	// Size is the number of words that were found. Words has them, if the contents were asked for.
	Size  int
	Words []cpu.Word
	// Stanford says that text is in Stanford's character set.
	Stanford bool
	// Damage is nil if the file is whole.
	Damage error
}

// Path returns where the file goes on the host. Each part is one harmless name.
func (f *File) Path() string {
	var parts []string
	for _, directory := range f.Directories {
		parts = append(parts, hostName(volume.Name{Base: directory}))
	}
	return path.Join(append(parts, hostName(f.Name))...)
}

func hostName(n volume.Name) string {
	if n.Base == "" {
		n.Base = "_"
	}
	return strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' {
			return '_'
		}
		return r
	}, n.Host())
}

// A format takes the records of one kind of save set.
type format interface {
	name() string
	// take is given each record. It reports whether the record makes sense.
	take(words []cpu.Word) bool
	// finish is called at the end of the tape.
	finish()
}

// A reader has what all the formats share: the file that is being read, and what has gone wrong.
type reader struct {
	contents bool
	visit    func(*File) error
	file     *File
	stop     error // from visit
	damaged  int   // files
	strays   int   // records that are damaged, or that belong to no file
	ended    bool  // the latest save set has its closing record
}

func (r *reader) begin(f *File) {
	r.file, r.ended = f, false
}

func (r *reader) add(words []cpu.Word) {
	f := r.file
	if f.Size += len(words); r.contents && f.Size > MaxWords {
		f.Words = nil
		r.spoil("it has more than the limit of %d million words", MaxWords>>20)
	} else if r.contents {
		f.Words = append(f.Words, words...)
	}
}

// spoil marks the file that is being read, if there is one, with the first thing that is wrong with it.
func (r *reader) spoil(format string, args ...any) {
	if r.file != nil && r.file.Damage == nil {
		r.file.Damage = fmt.Errorf(format, args...)
	}
}

// end passes on the file that is being read, if there is one. Words beyond the size that it should have are padding.
func (r *reader) end(size int) {
	f := r.file
	if f == nil {
		return
	}
	if f.Size < size {
		r.spoil("only %d of its %d words are there", f.Size, size)
	}
	f.Size = min(f.Size, size)
	f.Words = f.Words[:min(len(f.Words), size)]
	if r.file = nil; f.Damage != nil {
		r.damaged++
	}
	if r.stop == nil {
		r.stop = r.visit(f)
	}
}

// ErrUnknown is the error for a file that is not a tape image, or that holds no save set of a known kind.
var ErrUnknown = errors.New("it is not a SIMH or E11 tape image with a save set of BACKUP, FAILSAFE, TITO or DART")

// Read calls visit for each file of an image, which may be compressed, and returns the name of the format.
// Damaged files are visited too. The error then tells of all the damage, once the whole tape has been read.
func Read(image io.Reader, contents bool, visit func(*File) error) (formatName string, err error) {
	in, err := newRecords(image)
	if err != nil {
		return "", err
	}
	r := &reader{contents: contents, visit: visit}
	var current format
	var words []cpu.Word
	bytesPerWord := 5
	for r.stop == nil {
		skipped := in.skipped
		data, reliable := in.next()
		if in.marks >= 2 && r.ended {
			if found, _ := r.recognize(data); found == nil || in.skipped > skipped {
				in.skipped, in.err = skipped, nonCut(in.err) // what follows is left over from an earlier use of the reel
				break
			}
		}
		if data == nil {
			break
		}
		if current == nil || r.ended { // a label or a bootstrap program may come before a save set
			found, size := r.recognize(data)
			if found == nil {
				continue
			} else if current != nil {
				current.finish()
			}
			current, bytesPerWord = found, size
		}
		words = wordsOf(words[:0], data, bytesPerWord)
		if len(words) == 0 || !current.take(words) {
			r.strays++
		} else if _, checked := current.(*backup); !reliable && !checked {
			r.spoil("the drive reported an error in it")
		}
	}
	if current == nil {
		return "", errors.Join(ErrUnknown, nonCut(in.err))
	}
	current.finish()
	if r.stop != nil {
		return current.name(), r.stop
	}
	return current.name(), r.summary(in)
}

func nonCut(err error) error {
	if err == errCut {
		return nil
	}
	return err
}

func (r *reader) recognize(data []byte) (f format, bytesPerWord int) {
	for _, size := range []int{5, 6} {
		switch words := wordsOf(nil, data, size); {
		case isBACKUP(words):
			return &backup{reader: r}, size
		case isFAILSAFE(words):
			return &failsafe{reader: r}, size
		case isDART(words):
			return &dart{reader: r}, size
		}
	}
	return nil, 0
}

func (r *reader) summary(in *records) error {
	var faults []string
	if r.damaged > 0 {
		faults = append(faults, fmt.Sprintf("files that are not whole: %d", r.damaged))
	}
	if r.strays > 0 {
		faults = append(faults, fmt.Sprintf("records that are damaged or belong to no file: %d", r.strays))
	}
	switch {
	case in.err != nil:
		faults = append(faults, in.err.Error())
	case in.skipped > 0:
		faults = append(faults, fmt.Sprintf("bytes that are not part of any record: %d", in.skipped))
	case !r.ended && in.marks < 2:
		faults = append(faults, "it ends before its save set does")
	}
	if faults == nil {
		return nil
	}
	return &Damage{strings.Join(faults, "; ")}
}

// A Damage is the error for a tape that could be read only in part.
type Damage struct{ what string }

func (d *Damage) Error() string { return "the tape is damaged: " + d.what }

func sixbitName(name, ext cpu.Word) volume.Name {
	return volume.Name{Base: text.FromSixbit(name), Ext: text.FromSixbit(cpu.Halves(ext.Left(), 0))}
}

// stampTime returns the time in a file's stamp, with three more bits of the date. DEC counts days from 1964, in months of 31.
func stampTime(stamp cpu.Word, highDate cpu.Addr) time.Time {
	date := int(stamp&0o7777) | int(highDate&7)<<12
	return time.Date(1964, time.Month(date/31+1), date%31+1, 0, int(stamp>>12&0o3777), 0, 0, time.UTC)
}
