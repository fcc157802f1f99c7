// Package system chooses what SYS: is: our reconstruction, or the originals that
// the user has installed. It knows what the sources of AIM-135 §4.3 are made of,
// and turns a language's task into steps for that system's images.
package system

import (
	"io/fs"

	"pdp10/images"
	"pdp10/monitor/image"
)

// A System is a set of files for SYS:.
type System struct {
	Files    fs.FS
	Original bool
}

// Reconstructed is our own system.
var Reconstructed = &System{Files: images.Sys()}

// File returns a file of our own SYS:.
func File(name string) ([]byte, error) { return fs.ReadFile(images.Sys(), name) }

// Image returns a core image of SYS:.
func (s *System) Image(name string) (*image.Image, error) {
	data, err := fs.ReadFile(s.Files, name+".sav")
	if err != nil {
		return nil, err
	}
	return image.Parse(data, "SAV")
}
