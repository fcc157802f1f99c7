package system

import (
	"sync"

	"pdp10/monitor/image"
	"pdp10/tools/internal/dis"
	"pdp10/tools/internal/link"
	"pdp10/tools/internal/rel"
)

// kernel is LISP, linked with its symbols, which the images leave out to save core.
var kernel = sync.OnceValue(func() *image.Image {
	data, _ := File("lisp.rel")
	blocks, _ := rel.Parse(data)
	im, _ := link.Link([]link.File{{Name: "lisp.rel", Blocks: blocks}}, true) // it was linked when SYS: was built
	return im
})

// IsLISP reports whether an image has this version of our kernel.
func IsLISP(im *image.Image) bool {
	const compared = 40
	start := int(kernel().Start())
	for a := start; a < start+compared; a++ {
		if im.At(a) != kernel().At(a) {
			return false
		}
	}
	return true
}

// Symbols returns the labels of an image: those of its own table, or of our kernel.
func Symbols(im *image.Image) dis.Symbols {
	if IsLISP(im) {
		im = kernel()
	}
	return dis.TableOf(im)
}
