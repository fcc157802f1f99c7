// Mkimages builds the files of SYS: and the portable kit into the folder images. "make images" runs it.
package main

import (
	"fmt"
	"os"
	"path/filepath"

	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/build"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "mkimages:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("give the folder to write")
	}
	files, err := build.All(true, os.Stderr)
	if err != nil {
		return err
	}
	for name, data := range files {
		if err := volume.WriteFile(filepath.Join(args[0], name), data); err != nil {
			return err
		}
	}
	return nil
}
