package wasm

import (
	"encoding/binary"
	"slices"
)

// The sections of a module.
const (
	sectionTypes, sectionImports, sectionFunctions = 1, 2, 3
	sectionExports, sectionElements, sectionCode   = 7, 9, 10
)

func counted(count int, contents ...byte) []byte {
	return append(binary.AppendUvarint(nil, uint64(count)), contents...)
}

func sized(contents []byte) []byte { return counted(len(contents), contents...) }

func section(kind byte, parts ...[]byte) []byte {
	return append([]byte{kind}, sized(slices.Concat(parts...))...)
}

// Module returns a module that imports pdp10.memory and pdp10.table, and puts some functions in that table from an index on.
// It exports the last of them as "enter", with no arguments, if enters is set.
func Module(functions [][]byte, first int, enters bool) []byte {
	const importTable, importMemory, functionReference = 1, 2, 0x70
	name := func(s string) []byte { return sized([]byte(s)) }
	types, numbers, bodies := make([]byte, len(functions)), []byte{}, []byte{}
	var exports []byte
	if last := len(functions) - 1; enters {
		// It has no arguments, so it declares them as variables.
		types[last], functions[last][1] = 1, functions[last][1]+byte(arguments)
		exports = section(sectionExports, []byte{1}, name("enter"), []byte{0, byte(last)})
	}
	for i, body := range functions {
		numbers, bodies = binary.AppendUvarint(numbers, uint64(i)), append(bodies, sized(body)...)
	}
	return slices.Concat([]byte("\x00asm\x01\x00\x00\x00"),
		section(sectionTypes, []byte{2, typeFunction}, sized(slices.Repeat([]byte{typeInteger}, arguments)), []byte{0, typeFunction, 0, 0}),
		section(sectionImports, []byte{2}, name("pdp10"), name("table"), []byte{importTable, functionReference, 0, 0},
			name("pdp10"), name("memory"), []byte{importMemory, 0, 0}),
		section(sectionFunctions, sized(types)),
		exports,
		section(sectionElements, appendSigned([]byte{1, 0, opConstant32}, int64(first)), []byte{opEnd}, counted(len(functions), numbers...)),
		section(sectionCode, counted(len(functions), bodies...)))
}
