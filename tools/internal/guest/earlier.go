package guest

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"strconv"
	"strings"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/dis"
)

// This file adapts the images that earlier releases saved. They have no descriptor and no symbol table.

// kernels has a file for the kernel of each earlier release: a line with its fingerprint, and then NAME=octal for each label.
//
//go:embed kernels/*.txt
var kernels embed.FS

// fingerprint identifies a kernel by the words at its start address.
func fingerprint(read func(cpu.Addr) cpu.Word) string {
	const compared = 40
	start, hash := read(image.JobSA).Right(), sha256.New()
	for a := start; a < start+compared; a++ {
		fmt.Fprintln(hash, uint64(read(a&cpu.HalfMask)))
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// earlierLabels returns the labels of the earlier kernel that has a fingerprint, or nil.
func earlierLabels(fingerprint string) (labels dis.Symbols) {
	names, _ := fs.Glob(kernels, "kernels/*.txt") // the pattern is well formed
	for _, name := range names {
		data, _ := kernels.ReadFile(name) // it has just been listed
		rest, matches := strings.CutPrefix(string(data), fingerprint)
		if !matches {
			continue
		}
		for _, field := range strings.Fields(rest) {
			label, octal, _ := strings.Cut(field, "=")
			a, _ := strconv.ParseUint(octal, 8, 18) // a mistake gives 0, which earlierDescriptor refuses
			labels = append(labels, dis.Symbol{Name: label, Addr: cpu.Addr(a)})
		}
		return dis.Sorted(labels)
	}
	return nil
}

// earlierDescriptor returns the entries that the machine-level debugger and the profiler use.
// It returns nil and no error if no earlier release had the kernel.
func earlierDescriptor(c *cpu.CPU) (*Descriptor, error) {
	labels := earlierLabels(fingerprint(c.Read))
	if labels == nil {
		return nil, nil
	}
	d := &Descriptor{bindingBits: 0o777760}
	for _, e := range d.entries() {
		if e.label == "" || e.value == &d.Error { // only batch jobs use that hook, and they run today's images
			continue
		}
		*e.value, _ = labels.Find(e.label)
		if *e.value == 0 {
			return nil, fmt.Errorf("the labels of an earlier kernel lack %s", e.label)
		}
	}
	return d, nil
}
