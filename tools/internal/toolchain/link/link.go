// Package link joins .REL programs into a core image, as DEC's LOADER does.
package link

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/rel"
)

// A File is a .REL file of one or more programs.
type File struct {
	Name   string
	Blocks []rel.Block
	// Library says that a program is loaded only if it has an ENTRY that is wanted.
	Library bool
	// Read, if it is set, returns a file that a program asks for, by a name such as "HELPER.REL".
	Read func(name string) ([]byte, error)
}

func (f File) is(name string) bool { return strings.EqualFold(filepath.Base(f.Name), name) }

func (f File) beside(name string) (File, error) {
	if f.Read == nil {
		return File{}, fs.ErrNotExist
	}
	other := File{Name: name, Read: f.Read}
	data, err := f.Read(name)
	if err == nil {
		other.Blocks, _, err = rel.Parse(data)
	}
	return other, err
}

// jobData names the words of JOBDAT, which every program may refer to as JOBxxx or .JBxxx.
var jobData = map[string]cpu.Word{
	"UUO": 0o40, "41": image.Job41, "ERR": image.JobErr, "REL": image.JobRel, "BLT": 0o45, "DDT": image.JobDDT,
	"CN6": 0o106, "PFI": 0o114, "HRL": image.JobHRL, "SYM": image.JobSym, "USY": 0o117, "SA": image.JobSA,
	"FF": image.JobFF, "S41": image.JobS41, "REN": image.JobRen, "APR": image.JobAPR, "CNI": image.JobCNI,
	"TPC": image.JobTPC, "OPC": image.JobOPC, "CHN": 0o131, "COR": image.JobCor, "INT": 0o134, "OPS": 0o135,
	"CST": 0o136, "VER": image.JobVer, "DA": image.JobDA, "HDA": image.HighDA,
}

type global struct {
	value   cpu.Word
	file    string    // "" for one of JOBDAT, which a program may define for itself
	pending []request // that complete the value
	busy    bool      // while it is being worked out
}

type linker struct {
	core      map[cpu.Addr]cpu.Word
	low, high cpu.Addr // where the next program goes
	split     cpu.Addr // this program's addresses from here up are high; 0 if none are
	allHigh   bool     // it has only a high segment, whose addresses start at 0
	origin    cpu.Addr // of the high segment, once there is one
	// sections has the address of each of this program's PSECTs, and sectionsEnd the end of those that follow its low segment.
	sections    map[int]cpu.Addr
	section     int
	sectionsEnd cpu.Addr
	sectionEnds map[string]cpu.Addr // of those that have an origin
	start       []rel.Item
	globals     map[string]*global
	wanted      map[string]bool
	requests    []request
	unfinished  []rel.Word // of a Polish expression
	files       []fileRequest
	// chains has the latest word of each list that Link blocks make.
	chains, chainHeads map[int64]cpu.Addr
	table              []cpu.Word // symbols, for a debugger
	errs               []error
}

// Link returns the image of the files, with a symbol table at JOBSYM if symbols is set.
func Link(files []File, symbols bool) (*image.Image, error) {
	l := &linker{core: map[cpu.Addr]cpu.Word{}, low: image.JobDA, globals: map[string]*global{}, wanted: map[string]bool{}}
	l.chains, l.chainHeads, l.sectionEnds = map[int64]cpu.Addr{}, map[int64]cpu.Addr{}, map[string]cpu.Addr{}
	for name, value := range jobData {
		l.globals["JOB"+name], l.globals[".JB"+name] = &global{value: value}, &global{value: value}
	}
	for _, f := range files {
		if err := l.load(f); err != nil {
			return nil, err
		}
	}
	if err := l.loadRequested(files); err != nil {
		return nil, err
	}
	for n, head := range l.chainHeads {
		l.core[head] = cpu.Halves(l.core[head].Left(), l.chains[n])
	}
	if err := errors.Join(append(l.errs, l.resolve())...); err != nil {
		return nil, err
	}
	return l.image(symbols)
}

func (l *linker) move(a cpu.Addr) cpu.Addr {
	if l.section != 0 {
		return a + l.sections[l.section]
	}
	if l.allHigh {
		return a + l.high
	}
	if l.split != 0 && a >= l.split-image.K && a < cpu.MemorySize-image.K {
		return a - l.split + l.high
	}
	return a + l.low
}

func (l *linker) relocate(w rel.Word) cpu.Word {
	left, right := w.Left(), w.Right()
	if w.RelLeft {
		left = l.move(left)
	}
	if w.RelRight {
		right = l.move(right)
	}
	return cpu.Halves(left, right)
}

func (l *linker) block(f File, b rel.Block) error {
	file := f.Name
	words := make([]cpu.Word, len(b.Words))
	for i, w := range b.Words {
		words[i] = l.relocate(w)
	}
	if len(words) == 0 {
		return nil
	}
	switch b.Type {
	case rel.Code:
		if int(words[0].Right())+len(words) > cpu.MemorySize+1 {
			return errors.New("the program does not fit in 256K")
		}
		for i, w := range words[1:] {
			l.core[words[0].Right()+cpu.Addr(i)] = w
		}
	case rel.Symbols:
		for ; len(words) >= 2; words = words[2:] {
			l.symbol(file, words[0], words[1])
		}
	case rel.HighSeg:
		l.split, l.allHigh = cmp.Or(b.Words[0].Right(), image.HighOrigin), b.Words[0].Right() == 0
		l.beginHigh(l.split)
	case rel.Section:
		l.section = int(b.Words[0].Right())
	case rel.Start:
		l.start = constant(words[0])
		if len(words) > 1 && words[1] != 0 {
			_, name := rel.FromRadix50(words[1])
			l.start, l.wanted[name] = slices.Concat([]rel.Item{{Operator: rel.Add}}, l.start, operand(name)), true
		}
	case rel.Requests:
		for _, w := range words {
			l.requests = append(l.requests, request{file: file, items: constant(w), store: rel.StoreRight, where: w.Left()})
		}
	case rel.Polish:
		return l.polish(file, b.Words)
	case rel.Link:
		l.chain(words)
	case rel.Require, rel.Library:
		l.requestFiles(f, b)
	case rel.End:
		return l.endProgram(b.Words)
	case rel.Name, rel.Entries, rel.SectionHeading, rel.SectionEnd:
	default:
		return fmt.Errorf("blocks of type %o are not supported", b.Type)
	}
	return nil
}

func (l *linker) beginHigh(origin cpu.Addr) {
	if l.origin == 0 {
		l.origin = origin / image.K * image.K
		l.high = l.origin + image.HighDA
	}
}

// endProgram moves on past a program, by its breaks.
func (l *linker) endProgram(breaks []rel.Word) error {
	low, high := max(l.low, l.sectionsEnd), l.high
	for _, b := range breaks {
		a := b.Right()
		if b.RelRight {
			a = l.move(a)
		}
		if l.split != 0 && b.Right() >= l.split || l.allHigh && b.RelRight {
			high = max(high, a)
		} else {
			low = max(low, a)
		}
	}
	l.low, l.high, l.split, l.allHigh = low, high, 0, false
	if max(low, high) > cpu.MemorySize {
		return errors.New("the program does not fit in 256K")
	}
	return nil
}

func (l *linker) symbol(file string, coded, value cpu.Word) {
	switch kind, name := rel.FromRadix50(coded); {
	case kind == rel.Request:
		l.requestGlobal(file, name, value)
		return
	case kind&rel.Global != 0 && kind&rel.Local == 0:
		if old := l.globals[name]; old != nil && old.file != "" && old.value != value {
			l.errs = append(l.errs, fmt.Errorf("%s: %s is already defined in %s", file, name, old.file))
		}
		l.globals[name] = &global{value: value, file: file}
	}
	l.table = append(l.table, coded, value)
}

func (l *linker) image(symbols bool) (*image.Image, error) {
	im := &image.Image{HighOrigin: int(cmp.Or(l.origin, image.HighOrigin))}
	if l.origin != 0 {
		im.High = make([]cpu.Word, l.high-l.origin)
	}
	im.Set(int(l.low-1), 0)
	for a, w := range l.core {
		if l.origin != 0 && a >= l.origin && a < l.high {
			im.High[a-l.origin] = w
		} else {
			im.Set(int(a), w)
		}
	}
	if symbols && l.table != nil && len(im.Low)+len(l.table) < im.HighOrigin {
		im.Low[image.JobSym] = cpu.Halves(cpu.Addr(-len(l.table)), cpu.Addr(len(im.Low)))
		im.Low = slices.Concat(im.Low, l.table)
	}
	if im.High != nil {
		if len(im.Low) > im.HighOrigin {
			return nil, errors.New("the low segment runs into the high one")
		}
		im.Low[image.JobHRL] = cpu.Halves(cpu.Addr(len(im.High)), l.high-1)
	}
	start, _, err := l.evaluate(slices.Concat(l.start, constant(0)))
	if err != nil {
		return nil, fmt.Errorf("the start address: %w", err)
	}
	free := cpu.Addr(len(im.Low))
	im.Low[image.JobSA], im.Low[image.JobFF] = cpu.Halves(free, cmp.Or(start.Right(), im.Start())), cpu.Word(free)
	return im, nil
}
