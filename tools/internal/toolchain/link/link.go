// Package link joins .REL programs into a core image, as DEC's LOADER does.
package link

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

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
	value cpu.Word
	file  string // "" for one of JOBDAT, which a program may define for itself
}

type request struct {
	file, name string // with no name, the value is known
	where      cpu.Word
	value      cpu.Word
}

type linker struct {
	core      map[cpu.Addr]cpu.Word
	low, high cpu.Addr // where the next program goes
	split     cpu.Addr // this program's addresses from here up are high; 0 if none are
	origin    cpu.Addr // of the high segment, once there is one
	start     cpu.Addr
	globals   map[string]global
	requests  []request
	table     []cpu.Word // symbols, for a debugger
	errs      []error
}

// Link returns the image of the files, with a symbol table at JOBSYM if symbols is set.
func Link(files []File, symbols bool) (*image.Image, error) {
	l := &linker{core: map[cpu.Addr]cpu.Word{}, low: image.JobDA, globals: map[string]global{}}
	for name, value := range jobData {
		l.globals["JOB"+name], l.globals[".JB"+name] = global{value: value}, global{value: value}
	}
	for _, f := range files {
		for _, b := range f.Blocks {
			if err := l.block(f.Name, b); err != nil {
				return nil, fmt.Errorf("%s: %w", f.Name, err)
			}
		}
	}
	l.resolve()
	if l.errs != nil {
		return nil, errors.Join(l.errs...)
	}
	return l.image(symbols)
}

func (l *linker) move(a cpu.Addr) cpu.Addr {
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

func (l *linker) block(file string, b rel.Block) error {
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
		l.split = cmp.Or(b.Words[0].Right(), image.HighOrigin)
		if l.origin == 0 {
			l.origin = l.split / image.K * image.K
			l.high = l.origin + image.HighDA
		}
	case rel.Start:
		l.start = words[0].Right()
	case rel.Requests:
		for _, w := range words {
			l.requests = append(l.requests, request{file: file, where: cpu.Word(w.Left()), value: cpu.Word(w.Right())})
		}
	case rel.End:
		return l.endProgram(b.Words)
	case rel.Name, rel.Entries:
	default:
		return fmt.Errorf("blocks of type %o are not supported", b.Type)
	}
	return nil
}

// endProgram moves on past a program, by its breaks.
func (l *linker) endProgram(breaks []rel.Word) error {
	low, high := l.low, l.high
	for _, b := range breaks {
		a := b.Right()
		if b.RelRight {
			a = l.move(a)
		}
		if l.split != 0 && b.Right() >= l.split {
			high = max(high, a)
		} else {
			low = max(low, a)
		}
	}
	if l.low, l.high, l.split = low, high, 0; max(low, high) > cpu.MemorySize {
		return errors.New("the program does not fit in 256K")
	}
	return nil
}

func (l *linker) symbol(file string, coded, value cpu.Word) {
	switch kind, name := rel.FromRadix50(coded); {
	case kind == rel.Request:
		l.requests = append(l.requests, request{file: file, name: name, where: value})
		return
	case kind&^rel.Suppressed == rel.Global:
		if old := l.globals[name]; old.file != "" && old.value != value {
			l.errs = append(l.errs, fmt.Errorf("%s: %s is already defined in %s", file, name, old.file))
		}
		l.globals[name] = global{value, file}
	}
	l.table = append(l.table, coded, value)
}

func (l *linker) resolve() {
	missing := map[string]bool{}
	for _, r := range l.requests {
		g, defined := l.globals[r.name]
		a, value := r.where.Right(), cmp.Or(g.value, r.value).Right()
		switch w := l.core[a]; {
		case !defined && r.name != "":
			if !missing[r.name] && r.where != 0 {
				missing[r.name], l.errs = true, append(l.errs, fmt.Errorf("%s: undefined global %s", r.file, r.name))
			}
		case r.where&rel.ToSymbol != 0:
		case r.where&rel.ToLeft != 0:
			l.core[a] = cpu.Halves(w.Left()+value, w.Right())
		case r.where&rel.Additive != 0:
			l.core[a] = cpu.Halves(w.Left(), w.Right()+value)
		default:
			for links := 0; a != 0; links++ {
				w, loaded := l.core[a]
				if !loaded || links > len(l.core) {
					l.errs = append(l.errs, fmt.Errorf("%s: the chain of references to %s is damaged", r.file, r.name))
					return
				}
				l.core[a], a = cpu.Halves(w.Left(), value), w.Right()
			}
		}
	}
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
	free := cpu.Addr(len(im.Low))
	im.Low[image.JobSA], im.Low[image.JobFF] = cpu.Halves(free, cmp.Or(l.start, im.Start())), cpu.Word(free)
	return im, nil
}
