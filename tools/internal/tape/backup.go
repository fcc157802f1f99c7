package tape

import (
	"bytes"
	"slices"
	"strings"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
)

// A record of BACKUP has a header, then blocks that describe a file or a save set, and then data.
// These are the words of the header.
const (
	backupType = iota
	backupSequence
	backupTape
	backupFlags
	backupChecksum
	backupDataSize
	backupBlocksSize
	backupPathSum  = 0o14 // in a file's record; in a save set's, its date
	backupPosition = 0o15 // of the data in the file; in a save set's record, the version of the format

	backupHeader = 0o40
	backupData   = 0o1000
)

// The types of record, and their flags.
const (
	backupStart    = 2
	backupEnd      = 3
	backupFile     = 4
	backupContinue = 0o10 // the first of a later reel

	lastOfFile  cpu.Word = 1 << 35
	repeated    cpu.Word = 1 << 34 // the record before could not be written
	noChecksum  cpu.Word = 1 << 33
	firstOfFile cpu.Word = 1 << 32
)

// A block, and each part of a name block, starts with type,,length. These are the types.
const (
	nameBlock       = 1
	attributesBlock = 2
	saveSetBlock    = 5
	blockSize       = 0o200

	partName, partExtension, firstDirectory = 2, 3, 0o40
)

// The words of a block of attributes, after its first.
const (
	attributeCount = iota
	_
	attributeWritten
	attributeAllocated
	attributeMode
	attributeLength // in bytes
	attributeByteSize
	attributesUsed = 0o32
)

func backupSum(words []cpu.Word) (sum cpu.Word) {
	for i, w := range words {
		if i != backupChecksum {
			sum = (sum + w) & cpu.WordMask
		}
		sum = (sum<<1 | sum>>35) & cpu.WordMask
	}
	return sum
}

func isBACKUP(words []cpu.Word) bool {
	if len(words) < backupHeader+backupData || words[backupType] == 0 || words[backupType] > backupContinue {
		return false
	}
	room := cpu.Word(len(words) - backupHeader)
	if words[backupType] == backupFile && words[backupDataSize]+words[backupBlocksSize] > room {
		return false
	}
	return words[backupFlags]&noChecksum != 0 || words[backupChecksum] == backupSum(words)
}

type backup struct {
	*reader
	sequence cpu.Word // of the latest good record
	size     int      // that the file should have
	inBad    bool     // the latest record was damaged, and a repeat of it may follow
}

func (*backup) name() string { return "BACKUP" }

func (b *backup) finish() { b.end(b.size) }

func (b *backup) take(words []cpu.Word) bool {
	if !isBACKUP(words) {
		b.inBad = true
		b.takeDamaged(words)
		return false
	}
	flags, wasBad := words[backupFlags], b.inBad
	if b.inBad = false; flags&repeated != 0 && words[backupSequence] == b.sequence {
		return true
	} else if flags&repeated != 0 && wasBad {
		b.strays--
		if flags&firstOfFile != 0 && b.file != nil && b.file.Size == 0 {
			b.file = nil // takeDamaged began it
		}
	}
	missed := b.sequence != 0 && words[backupSequence] > b.sequence+1 && !wasBad
	b.sequence = words[backupSequence]
	if words[backupType] != backupFile {
		b.finish()
		b.ended = words[backupType] == backupEnd
		return !missed
	}
	blocks := words[backupHeader:][:words[backupBlocksSize]]
	if flags&firstOfFile != 0 {
		b.finish()
		b.describe(blocks)
	} else if b.file == nil {
		return false
	} else if int(words[backupPosition]) != b.file.Size {
		b.spoil("a record is missing or has the wrong checksum, after word %d", b.file.Size)
	}
	b.add(words[backupHeader+len(blocks):][:words[backupDataSize]])
	if flags&lastOfFile != 0 {
		b.end(b.size)
	}
	return !missed
}

// takeDamaged looks in a bad record for the name of a file that starts there, so that the file can be reported.
func (b *backup) takeDamaged(words []cpu.Word) {
	if len(words) >= backupHeader+2*blockSize && words[backupType] == backupFile && words[backupFlags]&firstOfFile != 0 {
		b.finish()
		b.describe(words[backupHeader:][:2*blockSize])
		b.spoil("its first record has the wrong checksum")
	}
}

// eachBlock visits blocks that each start with type,,length.
func eachBlock(words []cpu.Word, visit func(kind cpu.Addr, contents []cpu.Word)) {
	for len(words) > 0 && words[0].Right() > 0 {
		length := min(int(words[0].Right()), len(words))
		visit(words[0].Left(), words[1:length])
		words = words[length:]
	}
}

// The date of BACKUP is days since 17 November 1858 in the left half, and a fraction of a day in the right.
var backupEpoch = time.Date(1858, 11, 17, 0, 0, 0, 0, time.UTC)

const secondsPerDay = 24 * 60 * 60

func fromBackupDate(w cpu.Word) time.Time {
	seconds := (int64(w)*secondsPerDay + 1<<17) >> 18
	return time.Unix(backupEpoch.Unix()+seconds, 0).UTC()
}

func toBackupDate(t time.Time) cpu.Word {
	return cpu.Word((max(t.Unix()-backupEpoch.Unix(), 0)<<18+secondsPerDay-1)/secondsPerDay) & cpu.WordMask
}

// describe begins a file, from the blocks of its first record.
func (b *backup) describe(blocks []cpu.Word) {
	f := &File{}
	b.size = 0
	eachBlock(blocks, func(kind cpu.Addr, contents []cpu.Word) {
		switch {
		case kind == nameBlock:
			eachBlock(contents, func(part cpu.Addr, words []cpu.Word) {
				codes, _, _ := bytes.Cut(text.Unpack(words), []byte{0})
				switch s := strings.ToUpper(string(codes)); {
				case part == partName:
					f.Name.Base = s
				case part == partExtension:
					f.Name.Ext = s
				case part == firstDirectory:
					f.Directories = append(f.Directories, strings.ReplaceAll(s, "_", ","))
				case part > firstDirectory:
					f.Directories = append(f.Directories, s)
				}
			})
		case kind == attributesBlock && len(contents) > attributeByteSize:
			perWord := 36 / min(max(int(contents[attributeByteSize]), 1), 36)
			if contents[attributeByteSize] == 0 {
				perWord = 1
			}
			f.Written, b.size = fromBackupDate(contents[attributeWritten]), (int(contents[attributeLength])+perWord-1)/perWord
		}
	})
	b.begin(f)
}

// An Entry is a file for Write.
type Entry struct {
	Name    volume.Name
	Written time.Time
	Words   []cpu.Word
	IsText  bool
}

// Write returns the image of a tape with one save set in BACKUP's interchange form, which has no directories.
func Write(entries []Entry) (image []byte) {
	const formatVersion, asciiMode, dumpMode = 1, 0, 0o17
	sequence := cpu.Word(0)
	record := func(kind, flags, pathSum, position cpu.Word, blocks, data []cpu.Word) {
		sequence++
		words := make([]cpu.Word, backupHeader+backupData)
		words[backupType], words[backupSequence], words[backupTape], words[backupFlags] = kind, sequence, 1, flags
		words[backupDataSize], words[backupBlocksSize] = cpu.Word(len(data)), cpu.Word(len(blocks))
		words[backupPathSum], words[backupPosition] = pathSum, position
		copy(words[backupHeader:], slices.Concat(blocks, data))
		words[backupChecksum] = backupSum(words)
		image = appendRecord(image, words)
	}
	var latest time.Time
	for _, e := range entries {
		if e.Written.After(latest) {
			latest = e.Written
		}
	}
	title := textBlock(saveSetBlock, "PDP10")
	record(backupStart, 0, toBackupDate(latest), formatVersion, title, nil)
	for number, e := range entries {
		blocks := make([]cpu.Word, 2*blockSize)
		blocks[0], blocks[blockSize] = cpu.Halves(nameBlock, blockSize), cpu.Halves(attributesBlock, blockSize)
		copy(blocks[1:], slices.Concat(textBlock(partName, e.Name.Base), textBlock(partExtension, e.Name.Ext)))
		a, size := blocks[blockSize+1:], cpu.Word(len(e.Words))
		a[attributeCount], a[attributeWritten], a[attributeAllocated] = attributesUsed, toBackupDate(e.Written), size+2*blockSize
		a[attributeMode], a[attributeLength], a[attributeByteSize] = dumpMode, size, 36
		if e.IsText {
			a[attributeMode], a[attributeLength], a[attributeByteSize] = asciiMode, 5*size, 7
		}
		flags := firstOfFile
		if size == 0 {
			flags |= lastOfFile
		}
		record(backupFile, flags, cpu.Word(number+1), 0, blocks, nil)
		for at := 0; at < len(e.Words); at += backupData {
			end := min(at+backupData, len(e.Words))
			if flags = 0; end == len(e.Words) {
				flags = lastOfFile
			}
			record(backupFile, flags, cpu.Word(number+1), cpu.Word(at), nil, e.Words[at:end])
		}
	}
	record(backupEnd, 0, toBackupDate(latest), formatVersion, title, nil)
	return slices.Concat(image, tapeMark, tapeMark)
}

func textBlock(kind cpu.Addr, s string) []cpu.Word {
	if s == "" {
		return nil
	}
	words := text.Pack([]byte(s + "\x00"))
	return append([]cpu.Word{cpu.Halves(kind, cpu.Addr(len(words)+1))}, words...)
}
