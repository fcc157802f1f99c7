// Package language is the one table of the languages: how their files are recognized, what
// an image must evaluate for each of the host's commands, and how their images are built.
// The rows are in table.go. Nothing here runs the machine.
package language

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pdp10/lisp16/syntax"
	"pdp10/monitor/text"
)

// A Language is one row of the table.
type Language struct {
	// Name is the value of --lang, and Title the name in a sentence.
	Name, Title string
	// Folder is in lisp16.
	Folder     string
	Extensions []string
	Syntax     *syntax.Syntax
	// Assignment is the sign that assigns, in the three MLISPs.
	Assignment string
	// Reference names the pages of docs/reference that describe it, its own first.
	Reference []string
	// Introduction is the first thing that :help says.
	Introduction string
	// Samples are the programs that "bench" translates by default, as paths in lisp16.
	Samples []string

	// Tasks are for our own system, and Original for the genuine images.
	Tasks, Original map[Task]Command
	// Record asks the language's images for the records that explain errors. It is empty if they have none.
	Record Forms
	// RecordParts, if it is not empty, takes the place of Record when a listing is to be linked to its source.
	RecordParts Forms
	// ReadIn returns the line that, typed at the prompt, loads a file. It may be nil.
	ReadIn func(source File) string

	// Checked turns the checked mode on. It is empty if the language has none.
	Checked Forms
	// TraceGrammar makes the parser show its work. It may be empty.
	TraceGrammar Forms
	// Evaluate returns a source, and the forms that print the value of its one expression in a running image.
	Evaluate func(expression string, source File) (text string, forms Forms)
	// These compile and check a program of several files. The first is nil if the language compiles into core.
	joinCompiled, joinChecked func([]Part) Command

	// Sources has the parts, as paths from Folder, of each file that Build reads.
	Sources map[string][]string
	// Build makes the language's image, once LISP, MLISP and MLISPC have been made.
	Build []BuildStep
}

// A BuildStep is one step of "make images". Exactly one of Script, Same, Join and Save is set.
type BuildStep struct {
	// Does is shown as progress.
	Does string
	// Script is a file of lisp16 for Image to evaluate, while Keys are typed at it.
	Script, Image, Keys string
	// Same names files that must be equal.
	Same []string
	// Join names a file of SYS:, and then the files of which it is made.
	Join []string
	// Save names an image, whose dialogue is typed. That is build/NAME.txt in the language's folder.
	Save string
}

// Names lists the languages for a message.
func Names() string {
	var names []string
	for _, l := range All {
		names = append(names, l.Name)
	}
	return strings.Join(names, ", ")
}

// OfFile returns the language that has a file's extension, or nil.
func OfFile(name string) *Language {
	extension := strings.ToLower(filepath.Ext(name))
	for _, l := range All {
		if slices.Contains(l.Extensions, extension) {
			return l
		}
	}
	return nil
}

// Find returns the language of that name. With no name it goes by the file's extension, and defaults to MLISP.
func Find(name, file string) (*Language, error) {
	if name == "" {
		if l := OfFile(file); l != nil {
			return l, nil
		}
		return MLISP, nil
	}
	for _, l := range All {
		if strings.EqualFold(name, l.Name) {
			return l, nil
		}
	}
	return nil, fmt.Errorf("--lang %s: use one of %s", name, Names())
}

// Decoder is for monitor.Config. It chooses by the extension.
func Decoder(file string) text.Decoder {
	switch l, extension := OfFile(file), strings.ToLower(filepath.Ext(file)); {
	case file == "": // a typed line
		return syntax.MLISP
	case l != nil:
		return l.Syntax
	case extension == ".mac", extension == ".fai":
		return syntax.Macro
	}
	return syntax.Unknown
}
