// Package images holds what SYS: holds, and the dialogues that build it.
// The files are reconstructions, made from this repository by "make images".
package images

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed sys dialogues
var files embed.FS

// Sys returns the files of SYS:.
func Sys() fs.FS {
	sys, _ := fs.Sub(files, "sys") // the name is valid
	return sys
}

var keys = strings.NewReplacer("<space>", " ", "<altmode>", "\x1b", "<control-C>", "\x03")

// Dialogue returns the keys that, typed at the monitor, build and save an image.
func Dialogue(image string) (string, error) {
	text, err := files.ReadFile("dialogues/" + image + ".txt")
	return keys.Replace(string(text)), err
}
