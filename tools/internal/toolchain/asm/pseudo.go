package asm

import (
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/text"
	"pdp10/tools/internal/toolchain/rel"
)

// pseudoOps are the pseudo-operations, by their first six letters. Those in dataOps may stand in an expression.
var (
	pseudoOps map[string]func(*assembler)
	dataOps   = map[string]bool{}
)

func init() {
	data := map[string]func(*assembler){
		"ASCII":  func(a *assembler) { a.ascii("") },
		"ASCIZ":  func(a *assembler) { a.ascii("\x00") },
		"SIXBIT": (*assembler).sixbit,
		"EXP":    func(a *assembler) { a.expressions(a.radix) },
		"DEC":    func(a *assembler) { a.expressions(10) },
		"OCT":    func(a *assembler) { a.expressions(8) },
		"Z":      func(a *assembler) { a.emit(a.instruction(&operator{})) },
		"XWD":    (*assembler).halfWords,
		"IOWD":   (*assembler).ioWord,
		"POINT":  (*assembler).point,
		"BYTE":   (*assembler).bytes,
		"RADIX5": (*assembler).radix50,
		"SQUOZE": (*assembler).radix50,
	}
	pseudoOps = map[string]func(*assembler){
		"BLOCK":  (*assembler).block,
		"RADIX":  (*assembler).setRadix,
		"LOC":    func(a *assembler) { a.setLocation(absolute) },
		"RELOC":  func(a *assembler) { a.setLocation(relocatable) },
		".ORG":   func(a *assembler) { a.setLocation(eitherMode) },
		"PHASE":  func(a *assembler) { a.phase = &phase{a.location.n, a.known()} },
		"DEPHAS": func(a *assembler) { a.phase = nil },
		"TWOSEG": (*assembler).twoSegments,
		"HISEG":  (*assembler).highSegment,
		"LIT":    outsideLiterals((*assembler).placeLiterals),
		"VAR":    outsideLiterals((*assembler).placeVariables),
		"END":    func(a *assembler) { a.end(false) },
		"PRGEND": outsideLiterals(func(a *assembler) { a.end(true) }),
		"INTERN": func(a *assembler) { a.names(func(name string) { a.symbol(name).internal = true }) },
		"ENTRY": func(a *assembler) {
			a.names(func(name string) { s := a.symbol(name); s.internal, s.entry = true, true })
		},
		"EXTERN": func(a *assembler) { a.names(a.requestExternal) },
		"INTEGE": func(a *assembler) { a.names(func(name string) { a.declareVariable(name, 1) }) },
		"ARRAY":  (*assembler).array,
		"SUPPRE": func(a *assembler) { a.names(func(name string) { a.symbol(name).suppressed = true }) },
		"PURGE":  func(a *assembler) { a.names(a.purge) },
		"OPDEF":  (*assembler).opdef,
		"SYN":    (*assembler).synonym,
		"DEFINE": (*assembler).define,
		"STOPI":  (*assembler).stopLoop,
		"TITLE":  (*assembler).setTitle,
		"UNIVER": func(a *assembler) { a.setTitle(); a.universal = true },
		"SEARCH": func(a *assembler) { a.names(a.search) },
		"COMMEN": func(a *assembler) { a.delimited() },
		".DIREC": func(a *assembler) { a.names(a.direct) },
		".REQUI": func(a *assembler) { a.requestFiles(rel.Require) },
		".REQUE": func(a *assembler) { a.requestFiles(rel.Library) },
		".PSECT": (*assembler).enterSection,
		".ENDPS": (*assembler).leaveSection,
		".LINK":  func(a *assembler) { a.link(1) },
		".LNKEN": func(a *assembler) { a.link(-1) },
		".TEXT":  func(a *assembler) { a.warn("the linker is not given the text %q", a.delimited()) },
	}
	for name, op := range data {
		pseudoOps[name], dataOps[name] = op, true
	}
	// These concern only the look of DEC's listing, its console, the symbols that it gives a debugger, or paper tape.
	for _, name := range strings.Fields("SUBTTL REMARK PRINTX") {
		pseudoOps[name] = func(a *assembler) { a.restOfLine() }
	}
	for _, name := range strings.Fields(`PAGE LIST XLIST LALL XALL SALL NOSYM .CREF .XCREF XCREF MLON MLOFF ASUPPR XPUNGE
		TAPE .NODDT .HWFRM .MFRMT RIM RIM10 RIM10B PASS2`) {
		pseudoOps[name] = func(a *assembler) { a.names(func(string) {}) }
	}
	for _, name := range strings.Fields(".COMMO .ASSIG") {
		pseudoOps[name] = func(a *assembler) { a.giveUp("this assembler does not have the pseudo-operation %s", name) }
	}
}

func outsideLiterals(op func(*assembler)) func(*assembler) {
	return func(a *assembler) {
		if a.collected == nil {
			op(a)
		}
	}
}

func (a *assembler) setRadix() {
	radix := a.plain(a.inRadix(10, a.known))
	if radix < 2 || radix > 10 {
		a.fail("the radix must be from 2 to 10")
	}
	a.radix = int(radix)
}

func (a *assembler) setTitle() {
	if a.atName() && !a.universal {
		a.title = a.name()
	}
	a.restOfLine()
}

// settings are what .DIRECTIVE changes.
type settings struct {
	macrosFirst bool
	// With oldArguments, brackets do not protect a comma in a macro's argument, and keepBlanks says whether blanks count.
	// Otherwise they count only inside parentheses.
	oldArguments, keepBlanks bool
}

func (a *assembler) direct(name string) {
	on := name != "NO"
	if !on {
		name = a.name()
	}
	switch name {
	case "MACPRF":
		a.settings.macrosFirst = on
	case "MACMPD":
		a.settings.oldArguments, a.settings.keepBlanks = !on, !on
	case ".ITABM":
		a.settings.keepBlanks = on
	case ".XTABM":
		a.settings.keepBlanks = !on
	}
}

func (s settings) trims(parenthesized bool) bool {
	if s.oldArguments {
		return !s.keepBlanks
	}
	return !parenthesized
}

// requestExternal is EXTERN. The name is asked for, in a library, even if the program makes no use of it.
func (a *assembler) requestExternal(name string) {
	a.declareExternal(name)
	a.symbol(name).requested = true
}

// requestFiles is .REQUIRE and .REQUEST. The device and the directory are left to the linker's user.
func (a *assembler) requestFiles(kind int) {
	for more := true; more; more = a.take(',') {
		name := a.fileName()
		a.extra = append(a.extra, rel.Block{Type: kind, Words: []rel.Word{fixed(text.Sixbit(name)), {}, {}}})
	}
}

// fileName reads DEVICE:NAME.EXT[DIRECTORY], and returns the name.
func (a *assembler) fileName() string {
	a.skipBlanks()
	name := a.while(isSymbolic)
	if a.takeAdjacent(':') {
		name = a.while(isSymbolic)
	}
	if a.takeAdjacent('[') {
		a.while(func(c byte) bool { return c != ']' && !isLineEnd(c) })
		a.takeAdjacent(']')
	}
	name, _, _ = strings.Cut(name, ".")
	return significant(name)
}

// link is .LINK and .LNKEND, which have the linker make a list of words from many programs.
func (a *assembler) link(sign int64) {
	chain := a.plain(a.expression())
	a.expect(',')
	place := a.expression()
	if a.take(',') {
		place = halves(a.expression(), place)
	}
	left, _ := local(place.swapped().rightHalf(), a.section)
	right, _ := local(place.rightHalf(), a.section)
	words := []rel.Word{fixed(cpu.FromInt(sign * chain)), halves(left, right).relWord()}
	a.extra = append(append(a.extra, a.selection(a.section)...), rel.Block{Type: rel.Link, Words: words})
}
