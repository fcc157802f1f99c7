package build

import (
	"bytes"
	"io"
	"io/fs"
	"testing"

	"pdp10/images"
	"pdp10/tools/internal/system"
)

// Both engines build the committed files of SYS:, byte for byte.
func TestImagesAreReproducible(t *testing.T) {
	shipped, _ := fs.Glob(images.Sys(), "*")
	for _, native := range []bool{false, true} {
		made, err := All(native, io.Discard)
		if err != nil || len(made) != len(shipped) {
			t.Fatalf("%d files of %d: %v", len(made), len(shipped), err)
		}
		for name, data := range made {
			if old, _ := system.File(name); !bytes.Equal(old, data) {
				t.Errorf("%s differs (native: %v); run \"make images\"", name, native)
			}
		}
	}
}
