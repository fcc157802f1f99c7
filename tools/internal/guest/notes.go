package guest

import (
	"fmt"

	"pdp10/cpu"
	"pdp10/monitor/text"
)

// A NoteKind says what LISP is telling the host. The numbers are those of lisp16/kernel/debug.mac.
type NoteKind int

// The kinds of note.
const (
	// Failed says that a top-level form has thrown Value. Its first argument is the form, or NIL.
	Failed NoteKind = iota + 1
	// Called says that a recorded function is called with Arguments.
	Called
	// Done says that a recorded function gives Value. Only its first argument is known.
	Done
	// ListRead says that READ has read the list Value.
	ListRead
	// Erring says that an error's message follows. Program.Error describes the error.
	Erring
	// Lost says that no ERRSET has caught the throw of Value.
	Lost
	// Declared says that Value is a table of records, which Program.Records reads.
	Declared
	// NonObject says that LISP is printing a Value that is not an object.
	NonObject
)

// A Note is something that LISP tells the host by the monitor call LIGHTS.
type Note struct {
	Kind      NoteKind
	Value     cpu.Addr
	Arguments [3]cpu.Addr
	Record    *Record
	// Line is that of the selected input when the function was called, or the list began.
	Line int
	// Depth is the same for a call and for the note that it is done.
	Depth cpu.Addr
}

// Note returns the note that the latest monitor call has made, which must have been LIGHTS.
// It returns false if the call is not the kernel's.
func (p *Program) Note() (Note, bool) {
	const stubRow = 3 // from the stub's second word
	const savedByStub = 2
	if !p.InKernel(p.c.Where) {
		return Note{}, false
	}
	n, top := Note{Kind: NoteKind(p.c.Call.AC()), Value: p.Cdr(A)}, p.Cdr(P)
	switch n.Kind {
	case Failed:
		n.Arguments[0] = p.Cdr(acB)
	case Called:
		n.Record = p.records[p.Cdr(p.Cdr(acT)+stubRow)]
		n.Arguments = [3]cpu.Addr{p.Cdr(A), p.Cdr(acB), p.Cdr(acC)}
		n.Depth = p.Depth()
		return n, n.Record != nil
	case Done:
		n.Record = p.records[p.Cdr(p.Cdr(top)+stubRow)]
		n.Arguments[0], n.Line = p.Cdr(top-1), int(p.Car(top))
		n.Depth = p.Depth() - savedByStub
		return n, n.Record != nil
	case ListRead:
		n.Line = int(p.Car(top))
	}
	return n, true
}

// A RecordKind says what a recorded function does. The files records.lsp of the
// MLISP translator and of the compiler describe each kind, and its data.
type RecordKind string

// The kinds of record.
const (
	LineRecord       RecordKind = "LINE"
	DefinitionRecord RecordKind = "DEFINITION"
	ProgramRecord    RecordKind = "PROGRAM"
	BacktrackRecord  RecordKind = "BACKTRACK"
	TokenRecord      RecordKind = "TOKEN"
	PhraseRecord     RecordKind = "PHRASE"
	SurveyRecord     RecordKind = "SURVEY"
	FormRecord       RecordKind = "FORM"
	RoutineRecord    RecordKind = "ROUTINE"
	TreeRecord       RecordKind = "TREE"
	CallRecord       RecordKind = "CALL"
	WarningRecord    RecordKind = "WARNING"
	UndefinedRecord  RecordKind = "UNDEFINED"
	UndeclaredRecord RecordKind = "UNDECLARED"
)

// leastData has the number of atoms that must follow each kind in its row.
var leastData = map[RecordKind]int{
	LineRecord: 0, DefinitionRecord: 0, ProgramRecord: 1, BacktrackRecord: 2, TokenRecord: 0, PhraseRecord: 1,
	SurveyRecord: 0, FormRecord: 0, RoutineRecord: 0, TreeRecord: 1, CallRecord: 2,
	WarningRecord: 2, UndefinedRecord: 0, UndeclaredRecord: 0,
}

// A Record is one row of a table that a translator or the compiler has declared.
type Record struct {
	Kind RecordKind
	// Data are the atoms that follow the kind.
	Data []cpu.Addr

	cells []cpu.Addr
}

// Records reads the table of a Declared note. After that, notes can refer to its rows.
func (p *Program) Records(table cpu.Addr) (records []*Record, err error) {
	for _, row := range p.Elements(table) {
		r := &Record{Kind: RecordKind(p.Name(p.Nth(row, 1)))}
		least, known := leastData[r.Kind]
		parts := p.Elements(row)
		if !known || len(parts) < 2+least {
			return nil, fmt.Errorf("the image declares the record %s, which this release cannot read", p.Show(row, 60))
		}
		r.Data, r.cells = parts[2:], make([]cpu.Addr, len(parts)-2)
		p.records[row], records = r, append(records, r)
	}
	return records, nil
}

// Variable returns the value of the variable that is a record's datum i, or NIL if it has never had one.
func (p *Program) Variable(r *Record, i int) cpu.Addr {
	if r.cells[i] == 0 {
		r.cells[i] = p.Cell(r.Data[i])
	}
	if r.cells[i] == 0 {
		return 0
	}
	return p.Cdr(r.cells[i])
}

// A File is a file that LISP reads, in SIXBIT. The zero File is the terminal.
type File struct{ Device, Name, Extension cpu.Word }

// FileOn returns the file of a device that has a name and no extension.
func FileOn(device, name string) File {
	return File{Device: text.Sixbit(device), Name: text.Sixbit(name)}
}

// Input returns the file that our LISP has selected for input, and the number of the line that it is reading.
func (p *Program) Input() (f File, line int) {
	k := p.Kernel
	channel := p.Cdr(k.input)
	if p.c.Read(channel+k.channelNumber) != 0 {
		f.Device, f.Name = p.c.Read(channel+k.channelDevice), p.c.Read(channel+k.channelFile)
		f.Extension = cpu.Halves(p.Car(channel+k.channelFile+1), 0)
	}
	return f, int(p.Cdr(channel + k.channelLine))
}
