// Package asm assembles MACRO-10 into .REL blocks. It makes two passes over the
// text of each program, as DEC's assembler does, and leaves joining programs to package link.
// Where DEC's manual is silent, it follows version 53 of that assembler.
package asm

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// A Source is a file of MACRO-10. Several are assembled as one text.
type Source struct {
	Name string
	Data []byte
	// Read, if it is set, returns a file that SEARCH asks for, by a name such as "MACTEN.UNV".
	Read func(name string) ([]byte, error)
}

// A Result is what an assembly makes.
type Result struct {
	Blocks  []rel.Block
	Listing []byte
	// Universals has the words of a .UNV file for each UNIVERSAL in the sources, by its name.
	Universals map[string][]cpu.Word
	// Warnings tell of text that was ignored, as DEC's assembler ignores it, and of files that were mended.
	Warnings []error
}

// The limits, all far above real use.
const (
	maxNesting  = 1000     // of macro calls, brackets and conditionals
	maxExpanded = 50 << 20 // characters that macros and REPEAT may make in a pass
	maxErrors   = 50
	maxSearches = 20 // depth of sources that SEARCH assembles
)

// An assembly is what the programs of one text share.
type assembly struct {
	Result
	read       func(name string) ([]byte, error)
	universals map[string]*table
	searches   int // depth
	errs       []error
	listing    listing
}

// An assembler assembles one program.
type assembler struct {
	*assembly
	input
	passState
	table
	*section // the current one
	sections []*section
	pass     int
}

// passState is what starts afresh with each pass.
type passState struct {
	open      *openLiteral // the innermost literal that is being read
	doubtful  bool         // the line has had a value that the first pass does not know
	outer     []suspended
	highStart cpu.Word // 0 unless there is a high segment
	onlyHigh  bool
	searched  []*table
	created   int // symbols made up for macros
	radix     int
	depth     int
	assigned  value    // by the latest "=", for A=B=1
	indirect  bool     // the word being read has an "@"
	collected *[]value // the words of the literal or bracket being read
	loops     []bool   // for each IRP under way, whether STOPI has ended it
	settings  settings
	words     []placed
	extra     []rel.Block // requests to the linker
	title     string
	universal bool
	start     *value
	ended     bool
	more      bool // another program follows
}

// A fault abandons a statement, or with fatal set, the assembly.
type fault struct {
	error
	fatal bool
}

func (a *assembler) errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %s", a.place(), fmt.Sprintf(format, args...))
}

func (a *assembler) fail(format string, args ...any) {
	panic(fault{error: a.errorf(format, args...)})
}

func (a *assembler) giveUp(format string, args ...any) {
	panic(fault{a.errorf(format, args...), true})
}

// complain reports an error that does not disturb the reading. The first pass
// keeps quiet, since the second will find it again.
func (a *assembler) complain(format string, args ...any) {
	if a.pass == 2 {
		a.errs = added(a.errs, a.errorf(format, args...))
	}
}

// warn reports what DEC's assembler marks as questionable.
func (a *assembler) warn(format string, args ...any) {
	if a.pass == 2 {
		a.Warnings = added(a.Warnings, a.errorf("warning: "+format, args...))
	}
}

func added(list []error, err error) []error {
	if len(list) < maxErrors && (list == nil || list[len(list)-1].Error() != err.Error()) {
		return append(list, err)
	}
	return list
}

// Assemble assembles the sources in order, up to the END of a program that is not a UNIVERSAL.
func Assemble(sources []Source) (*Result, error) {
	all := &assembly{universals: map[string]*table{}}
	all.Universals = map[string][]cpu.Word{}
	if err := all.assemble(sources); err != nil {
		return nil, err
	}
	return &all.Result, nil
}

func (all *assembly) assemble(sources []Source) error {
	var files []frame
	for _, s := range sources {
		read, err := text.Reader{Charset: text.ASCII, Syntax: text.Macro}.Read(s.Data)
		if err != nil {
			return fmt.Errorf("%s:%w", s.Name, err)
		}
		if read.Restored != nil {
			all.Warnings = append(all.Warnings, fmt.Errorf("%s: %w", s.Name, read.Restored))
		}
		codes := slices.DeleteFunc(read.Codes, func(c byte) bool { return c == 0 || c >= loopStart })
		files, all.read = append(files, frame{text: string(codes), file: s.Name, line: 1, isFile: true}), s.Read
	}
	rest := input{frames: slices.Clone(files)}
	slices.Reverse(rest.frames)
	for more := true; more; {
		a := &assembler{assembly: all, table: newTable(), sections: []*section{{name: ".LOW."}}}
		for a.pass = 1; a.pass <= 2 && a.errs == nil; a.pass++ {
			a.runPass(rest)
		}
		if a.errs != nil {
			return errors.Join(a.errs...)
		}
		a.finish()
		rest, more = a.input, a.more
	}
	all.Listing = all.listing.text(files)
	return nil
}

func (a *assembler) runPass(from input) {
	a.input = input{frames: slices.Clone(from.frames), last: from.last}
	a.passState, a.section = passState{radix: 8}, a.sections[0]
	for _, s := range a.sections {
		s.sectionState = sectionState{locations: locations{location: value{rel: 1}}}
	}
	for !a.ended && len(a.errs) < maxErrors {
		a.guarded(func() {
			if a.peek() == endOfInput {
				a.giveUp("the program has no END")
			}
			a.statement()
			a.endStatement()
		})
	}
}

// guarded runs f, and after a fault goes on from the next line.
func (a *assembler) guarded(f func()) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case fault:
			if a.pass == 2 || p.fatal {
				a.errs = added(a.errs, p.error)
			}
			a.ended, a.collected, a.depth, a.open = a.ended || p.fatal, nil, 0, nil
			a.restOfLine()
			a.next()
		default:
			panic(p)
		}
	}()
	f()
}

// finish adds the program to the result.
func (a *assembler) finish() {
	a.listing.addSymbols(a.symbols)
	if a.universal {
		defined := &table{symbols: maps.Clone(a.symbols), operators: a.operators}
		maps.DeleteFunc(defined.symbols, func(_ string, s *symbol) bool { return s.pass == 0 })
		a.universals[a.title], a.Universals[a.title] = defined, defined.encode()
	}
	a.Blocks = append(a.Blocks, a.blocks()...)
}

// end is END, and PRGEND if more is set.
func (a *assembler) end(more bool) {
	a.ended = true
	if !endsStatement(a.skipBlanks()) {
		start := a.word()
		a.start = &start
	}
	for _, a.section = range slices.Backward(a.sections) {
		a.phase = nil
		a.placeVariables()
		a.placeLiterals()
	}
	for _, name := range a.order {
		s, op := a.symbols[name], a.operators[name]
		switch {
		case !s.internal || s.pass != 0:
		case op != nil && op.macro == nil && op.builtin == "":
			s.value, s.pass = op.value, a.pass
		case a.findUniversal(name) != nil:
			s.value, s.pass = a.findUniversal(name).value, a.pass
		default:
			a.complain("%s is INTERNAL, but never defined", name)
		}
	}
	if a.more = more; a.universal && !more { // a later source may SEARCH this one
		a.skipFile()
		a.more = len(a.frames) > 0
		a.push(frame{text: "\n"})
	}
}
