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
)

const translator = "overview.lsp scanner.lsp tokens.lsp expressions.lsp statements.lsp define.lsp errors.lsp driver.lsp"

// recipes says which parts of lisp16 make each source file: a folder, then names in it.
var recipes = map[string]string{
	"mlisp":      "mlisp " + translator,
	"minit":      "mlisp tables.lsp",
	"setqs":      "mlisp setqs.lsp",
	"runfn1":     "mlisp runfn1.lsp repeat.lsp",
	"portab.lsp": "lib/complr portable.lsp",
	"check.lsp":  "lib/complr check.lsp",
	"dynam.lsp":  "lib/complr dynamic.lsp running.lsp",
	"pmlisp":     "mlisp ../portable/renames.lsp " + translator,
	"pread":      "portable reader.lsp",
	"prun1":      "mlisp runfn1.lsp ../portable/repeat.lsp",
	"prun2":      "mlisp ../portable/runtime.lsp runfn2.lsp editions.lsp",
	"runfn2":     "mlisp runfn2.lsp editions.lsp",
	"macros":     "mlisp macros.mli",
	"macro1":     "mlisp macro1.mli",
	"pprint":     "mlisp pprint.mli",
	"mexpr":      "mlisp mexpr.mli",
	"complr":     "lib/complr overview.lsp trees.lsp files.lsp readings.lsp expand.lsp prepare.lsp open.lsp machine.lsp operands.lsp calls.lsp tests.lsp generate.lsp scopes.lsp",
	"m2run":      "mlisp2 overview.lsp contexts.lsp input.lsp patterns.lsp starts.lsp items.lsp matching.lsp operators.lsp parse.lsp editor.lsp ../lib/complr/incore.lsp",
	"m2init":     "mlisp2 init.lsp",
	"m2boot":     "mlisp2 boot.mli",
	"mlisp2.m2":  "mlisp2 grammar.m2",
	"back.mac":   "mlisp2 back.mac",
	"m69":        "mlisp69 parser.lsp driver.lsp inline.lsp",
	"m69run":     "mlisp69 runtime.lsp loops.lsp",
	"m69tab":     "mlisp69 tables.lsp",
	"wide":       "lib longs.lsp wide.lsp",
	"l3600":      "lisp3600 overview.lsp eval.lsp functions.lsp arithmetic.lsp cards.lsp listing.lsp",
	"l36obj":     "lisp3600 objects.lsp",
	"l2tok":      "lisp2 tokens.mli",
	"l2tran":     "lisp2 translator.mli",
	"l2eval":     "lisp2 evaluator.mli",
	"lap.lsp":    "lib lap.lsp",
	"laps":       "lib lapvars.lsp lap.lsp",
	"unread.lsp": "lib unread.lsp",
	"trace.lsp":  "lib trace.lsp",
	"repl.lsp":   "lib repl.lsp",
	"exec.lsp":   "lib exec.lsp",
	"failed.lsp": "lib failed.lsp",
	"upgrad.lsp": "lib upgrade.lsp",
	"dskin.lsp":  "lib dskin.lsp",
	"break.lsp":  "lib break.lsp",
	"smile.lsp":  "lib smile.lsp",
	"alvine.lsp": "lib alvine.lsp",
	"uci.lsp":    "lib uci.lsp",
	"grinde.lsp": "lib grindef.lsp",
}

// Library names the sources that are on SYS: as they are, but for their comments.
var Library = strings.Fields("portab.lsp check.lsp dynam.lsp unread.lsp lap.lsp trace.lsp exec.lsp failed.lsp repl.lsp upgrad.lsp dskin.lsp break.lsp smile.lsp alvine.lsp uci.lsp")

// SourceNames lists what Source can give.
func SourceNames() []string { return append(slices.Sorted(maps.Keys(recipes)), "scan.mac") }

// Source returns a source file by the name that it has on the machine.
func Source(name string) ([]byte, error) {
	if name == "scan.mac" {
		return scanmac.Source, nil
	}
	parts := strings.Fields(recipes[name])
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
