package native

import (
	"os"
	"unsafe"

	"pdp10/cpu/internal/native/host"
)

// A codeCache is memory for host code. A page of it is writable or executable, never both.
type codeCache struct {
	memory  []byte
	used    int
	written [][]byte // the code written since the cache was last executable
}

const alignment = 32

// address returns the start of the cache, where the entry stub loads the accumulators and jumps to a slot.
func (cc *codeCache) address() uintptr { return uintptr(unsafe.Pointer(&cc.memory[0])) }

// rewrite lets write change the code from an offset on, and add so many bytes. It fails if there is no room, or the system refuses.
func (cc *codeCache) rewrite(from, more int, h host.Host, write func()) bool {
	if cc.used+more > len(cc.memory) {
		return false
	}
	pages := cc.memory[from&^(os.Getpagesize()-1) : cc.used+more]
	if protect(pages, false) != nil {
		return false
	}
	cc.written = cc.written[:0]
	write()
	if protect(pages, true) != nil {
		return false
	}
	for _, code := range cc.written {
		h.Publish(code)
	}
	return true
}

// add copies code in, and returns its offset.
func (cc *codeCache) add(code []byte) int {
	start, end := cc.used, cc.used+len(code)
	copy(cc.memory[start:], code)
	cc.used, cc.written = (end+alignment-1)&^(alignment-1), append(cc.written, cc.memory[start:end])
	return start
}
