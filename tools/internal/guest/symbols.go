package guest

import (
	"io/fs"
	"sync"

	"pdp10/cpu"
	"pdp10/images"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/dis"
	"pdp10/tools/internal/toolchain/link"
	"pdp10/tools/internal/toolchain/rel"
)

// kernel is LISP linked with its symbols, which the images leave out to save core.
// No step can fail, because the same file was linked when SYS: was built.
var kernel = sync.OnceValue(func() *image.Image {
	data, _ := fs.ReadFile(images.Sys(), "lisp.rel")
	blocks, _, _ := rel.Parse(data)
	im, _ := link.Link([]link.File{{Name: "lisp.rel", Blocks: blocks}}, true)
	return im
})

func fingerprintOf(im *image.Image) string {
	return fingerprint(func(a cpu.Addr) cpu.Word { return im.At(int(a)) })
}

// Labels returns the labels of an image: those of our kernel, of this release or an earlier one,
// or else those of the image's own symbol table. They serve only to name addresses to a person.
func Labels(im *image.Image) dis.Symbols {
	id := fingerprintOf(im)
	if id == fingerprintOf(kernel()) {
		return dis.TableOf(kernel())
	}
	if labels := earlierLabels(id); labels != nil {
		return labels
	}
	return dis.TableOf(im)
}
