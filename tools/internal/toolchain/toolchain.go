// Package toolchain gives the assembler and the linker to the monitor, for its commands COMPILE, LOAD and EXECUTE.
package toolchain

import (
	"fmt"

	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/tools/internal/toolchain/asm"
	"pdp10/tools/internal/toolchain/link"
	"pdp10/tools/internal/toolchain/rel"
)

// Tools is a monitor.Tools.
type Tools struct{}

// Assemble returns the .REL file of a source.
func (Tools) Assemble(name string, source []byte, read func(name string) ([]byte, error)) ([]byte, error) {
	result, err := asm.Assemble([]asm.Source{{Name: name, Data: source, Read: read}})
	if err != nil {
		return nil, err
	}
	return packing.FiveByte.Pack(rel.Encode(result.Blocks)), nil
}

// Link returns the image of some .REL files.
func (Tools) Link(names []string, files [][]byte, libraries []bool) (*image.Image, error) {
	var parts []link.File
	for i, data := range files {
		blocks, _, err := rel.Parse(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", names[i], err)
		}
		parts = append(parts, link.File{Name: names[i], Blocks: blocks, Library: libraries[i]})
	}
	return link.Link(parts, true)
}
