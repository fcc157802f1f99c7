// Package images holds what SYS: holds, and the dialogues that build it.
// The files are reconstructions, made from this repository by "make images".
package images

import (
	"embed"
	"io/fs"
	"strings"
	"time"

	"pdp10/lisp16"
)

// Epoch is when every build takes place: the date of AIM-135.
var Epoch = time.Date(1970, time.October, 1, 12, 0, 0, 0, time.UTC)

//go:embed sys portable dialogues
var files embed.FS

// Sys returns the files of SYS:.
func Sys() fs.FS {
	sys, _ := fs.Sub(files, "sys") // the name is valid
	return sys
}

// Portable returns the kit that needs only a genuine LISP 1.6.
func Portable() fs.FS {
	kit, _ := fs.Sub(files, "portable") // the name is valid
	return kit
}

var keys = strings.NewReplacer("<space>", " ", "<altmode>", "\x1b", "<control-C>", "\x03", "\\\n", "")

// A Step is a part of a dialogue: a line on what it does, and the keys.
type Step struct{ Does, Keys string }

// Steps returns the parts of the dialogue that, typed at the monitor, builds and
// saves an image. In its file, each part starts at "# " and its description,
// and a backslash hides the end of a line. The manual's own dialogues are in this
// folder, and that of any other language is in the language's folder of lisp16.
func Steps(image string) (steps []Step, err error) {
	text, err := files.ReadFile("dialogues/" + image + ".txt")
	if paths, _ := fs.Glob(lisp16.Sources, "*/build/"+image+".txt"); len(paths) == 1 {
		text, err = lisp16.Sources.ReadFile(paths[0])
	}
	for _, part := range strings.Split(string(text), "# ")[1:] {
		does, typed, _ := strings.Cut(part, "\n")
		steps = append(steps, Step{does, keys.Replace(typed)})
	}
	return steps, err
}

// Dialogue returns all the keys of Steps.
func Dialogue(image string) (string, error) {
	steps, err := Steps(image)
	var all strings.Builder
	for _, step := range steps {
		all.WriteString(step.Keys)
	}
	return all.String(), err
}
