//go:build !js

package native

import (
	"os"
	"unsafe"

	"pdp10/cpu/internal/native/host"
)

// Tests replace these, to fill the code cache and to refuse executable memory.
var (
	codeCacheSize = 16 << 20
	protect       = setExecutable
)

// A codeCache is the store of a processor: memory for its code. A page of it is writable or executable, never both.
type codeCache struct {
	frame     *host.Frame
	processor host.Processor
	links     links
	memory    []byte
	used      int
	written   [][]byte // the code written since the cache was last executable
}

const alignment = 32

// address returns the start of the cache, where the entry stub loads the accumulators and jumps to a slot.
func (cc *codeCache) address() uintptr { return uintptr(unsafe.Pointer(&cc.memory[0])) }

// leave is the offset from which the table of slots counts.
func (cc *codeCache) leave() int { return int(cc.frame.Leave - cc.address()) }

func (cc *codeCache) run() { cc.processor.Call(cc.address(), cc.frame) }

func (cc *codeCache) reset() bool {
	cc.used, cc.links = 0, links{patched: map[uint32][]int{}, wait: firstWait, at: cc.frame.Machine.Instructions + firstWait}
	gate, leave := cc.processor.Gates()
	cc.frame.Leave = cc.address() + uintptr(leave)
	return cc.rewrite(0, len(gate), func() { cc.add(gate) })
}

func (cc *codeCache) install(traces []trace) bool {
	size, old := 0, len(cc.links.open)
	for _, t := range traces {
		size += len(t.code) + alignment
	}
	return cc.rewrite(cc.used, size, func() {
		for _, t := range traces {
			start := cc.add(t.code)
			cc.frame.Slots[t.slot], cc.links.due = uint32(start-cc.leave()), true
			for _, l := range t.ways {
				cc.links.open = append(cc.links.open, link{start + l.end, l.slot})
			}
		}
		cc.join(old)
	})
}

// rewrite lets write change the code from an offset on, and add so many bytes. It fails if there is no room, or the system refuses.
func (cc *codeCache) rewrite(from, more int, write func()) bool {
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
		cc.processor.Publish(code)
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
