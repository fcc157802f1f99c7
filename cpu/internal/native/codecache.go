package native

import (
	"os"
	"unsafe"

	"pdp10/cpu/internal/native/host"
)

// A codeCache is memory for host code. A page of it is writable or executable, never both.
type codeCache struct {
	memory []byte
	used   int
}

// install copies code in and returns its address, or 0 if it cannot.
func (cc *codeCache) install(code []byte, h host.Host) uintptr {
	const alignment = 32
	start, end := cc.used, cc.used+len(code)
	if end > len(cc.memory) {
		return 0
	}
	pages := cc.memory[start&^(os.Getpagesize()-1) : end]
	if setExecutable(pages, false) != nil {
		return 0
	}
	copy(cc.memory[start:], code)
	if setExecutable(pages, true) != nil {
		return 0
	}
	h.Publish(cc.memory[start:end])
	cc.used = (end + alignment - 1) &^ (alignment - 1)
	return uintptr(unsafe.Pointer(&cc.memory[start]))
}
