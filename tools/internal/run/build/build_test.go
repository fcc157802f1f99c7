package build

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"testing"
)

// Both engines build the committed files of SYS:, byte for byte.
func TestImagesAreReproducible(t *testing.T) {
	folder := os.DirFS("../../../../images")
	shipped, _ := fs.Glob(folder, "[sp]*/*")
	for _, native := range []bool{false, true} {
		made, err := All(native, io.Discard)
		if err != nil || len(made) != len(shipped) {
			t.Fatalf("%d files of %d: %v", len(made), len(shipped), err)
		}
		for name, data := range made {
			if old, _ := fs.ReadFile(folder, name); !bytes.Equal(old, data) {
				t.Errorf("%s differs (native: %v); run \"make images\"", name, native)
			}
		}
	}
}
