package system

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"pdp10/images"
	"pdp10/lisp16"
	scanmac "pdp10/scan-mac"
	"pdp10/tools/internal/language"
)

const translator = "overview.lsp scanner.lsp tokens.lsp expressions.lsp statements.lsp define.lsp errors.lsp driver.lsp"

// baseSources says which parts of lisp16 make each source file of LISP, MLISP and the
// portable kit: a folder, then names in it. The other languages list their own.
var baseSources = map[string]string{
	"mlisp":  "mlisp " + translator + " records.lsp",
	"minit":  "mlisp tables.lsp",
	"setqs":  "mlisp setqs.lsp",
	"runfn1": "mlisp runfn1.lsp repeat.lsp",
	"runfn2": "mlisp runfn2.lsp editions.lsp",
	"macros": "mlisp macros.mli",
	"macro1": "mlisp macro1.mli",
	"pprint": "mlisp pprint.mli",
	"mexpr":  "mlisp mexpr.mli",
	"complr": "lib/complr overview.lsp trees.lsp files.lsp readings.lsp expand.lsp prepare.lsp open.lsp machine.lsp " +
		"operands.lsp calls.lsp tests.lsp generate.lsp scopes.lsp records.lsp",
	"grinde.lsp": "lib grindef.lsp",

	"pmlisp": "mlisp ../portable/renames.lsp " + translator,
	"pread":  "portable reader.lsp",
	"prun1":  "mlisp runfn1.lsp ../portable/repeat.lsp",
	"prun2":  "mlisp ../portable/runtime.lsp runfn2.lsp editions.lsp",
}

// librarySources is the same for the files that are on SYS: as they are, but for their comments.
var librarySources = map[string]string{
	"portab.lsp": "lib/complr portable.lsp",
	"check.lsp":  "lib/complr check.lsp slips.lsp",
	"arity.lsp":  "lib arities.lsp",
	"checkd.lsp": "lib/complr checked.lsp",
	"severl.lsp": "mlisp several.lsp",
	"early.lsp":  "mlisp2 early.lsp",
	"gtrace.lsp": "mlisp2 trace.lsp",
	"gcheck.lsp": "mlisp2 check.lsp",
	"dynam.lsp":  "lib/complr dynamic.lsp running.lsp",
	"lap.lsp":    "lib lap.lsp",
	"ops.lsp":    "lib ops.lsp",
	"alias.lsp":  "lib alias.lsp",
	"unread.lsp": "lib unread.lsp",
	"trace.lsp":  "lib trace.lsp",
	"repl.lsp":   "lib repl.lsp",
	"exec.lsp":   "lib exec.lsp",
	"upgrad.lsp": "lib upgrade.lsp",
	"dskin.lsp":  "lib dskin.lsp",
	"break.lsp":  "lib break.lsp",
	"smile.lsp":  "lib smile.lsp",
	"alvine.lsp": "lib alvine.lsp",
	"uci.lsp":    "lib uci.lsp uci-more.lsp",
}

// InLibrary reports whether a source is put on SYS: without being translated.
func InLibrary(name string) bool { return librarySources[name] != "" }

// allSources returns, for each source file, a folder of lisp16 and then the names of its parts.
func allSources() map[string][]string {
	all := map[string][]string{}
	for _, table := range []map[string]string{baseSources, librarySources} {
		for name, parts := range table {
			all[name] = strings.Fields(parts)
		}
	}
	for _, l := range language.All {
		for name, parts := range l.Sources {
			all[name] = append([]string{l.Folder}, parts...)
		}
	}
	return all
}

// SourceNames lists what Source can give.
func SourceNames() []string { return append(slices.Sorted(maps.Keys(allSources())), "scan.mac") }

// Source returns a source file by the name that it has on the machine.
func Source(name string) ([]byte, error) {
	if name == "scan.mac" {
		return scanmac.Source, nil
	}
	parts := allSources()[name]
	if len(parts) == 0 {
		return nil, fmt.Errorf("there is no source %q", name)
	}
	var text []byte
	for i, part := range parts[1:] {
		data, err := lisp16.Sources.ReadFile(path.Join(parts[0], part))
		if err != nil {
			return nil, err
		}
		if i > 0 {
			text = append(text, '\n')
		}
		text = append(text, data...)
	}
	return text, nil
}

// Sample returns a program by its path in lisp16.
func Sample(path string) ([]byte, error) { return lisp16.Sources.ReadFile(path) }

// KitSources and KitResults are the files of a kit: those of AIM-135 §4.3, and what is made of them.
var (
	KitSources = strings.Fields("mlisp minit setqs runfn1 runfn2 macros macro1 pprint mexpr complr scan.mac")
	KitResults = strings.Fields("mlisp.lap runfn1.lap runfn2.lap macros.lsp macro1.lap pprint.lap mexpr.lap complr.lap utils scan.rel")
)

// PortableKit returns the files from which a genuine LISP 1.6 builds MLISP, and UTILS for it.
func PortableKit() (map[string][]byte, error) {
	kit := map[string][]byte{}
	entries, err := fs.ReadDir(images.Portable(), ".")
	for _, entry := range entries {
		if kit[entry.Name()], err = fs.ReadFile(images.Portable(), entry.Name()); err != nil {
			break
		}
	}
	return kit, err
}

// Kit returns the files that the dialogues of AIM-135 §4.2 need.
func Kit() (map[string][]byte, error) {
	kit := map[string][]byte{}
	var err error
	for _, name := range KitSources {
		if kit[name], err = Source(name); err != nil {
			return nil, err
		}
	}
	for _, name := range KitResults {
		if kit[name], err = File(name); err != nil {
			return nil, err
		}
	}
	return kit, nil
}

// KitAndSys returns those files and all that are on our SYS:.
func KitAndSys() (map[string][]byte, error) {
	kit, err := Kit()
	if err != nil {
		return nil, err
	}
	entries, err := fs.ReadDir(images.Sys(), ".")
	for _, entry := range entries {
		if kit[entry.Name()], err = File(entry.Name()); err != nil {
			break
		}
	}
	return kit, err
}
