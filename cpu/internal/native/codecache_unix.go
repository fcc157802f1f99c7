//go:build unix

package native

import "golang.org/x/sys/unix"

func allocateCode(size int) ([]byte, error) {
	return unix.Mmap(-1, 0, size, unix.PROT_READ, unix.MAP_PRIVATE|unix.MAP_ANON)
}

func (cc *codeCache) release() { _ = unix.Munmap(cc.memory) } // it was mapped, so this cannot fail

func setExecutable(pages []byte, executable bool) error {
	if executable {
		return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_EXEC)
	}
	return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_WRITE)
}
