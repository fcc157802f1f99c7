package build

import (
	"bytes"
	"fmt"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/toolchain/opcodes"
)

// stanfordOpdefs returns a file that teaches an assembler the names of Stanford's monitor calls.
// Stanford's own FAIL asked the monitor for them, but the FAIL that survives does not.
func stanfordOpdefs() []byte {
	var file bytes.Buffer
	file.WriteString("; The calls of Stanford's monitor.  Name this file before the program's own.\n")
	define := func(name string, w cpu.Word) { fmt.Fprintf(&file, "\tOPDEF\t%s\t[%012o]\n", name, uint64(w)) }
	for _, call := range monitor.StanfordUUOs {
		define(call.Name, cpu.Instruction(call.Code, 0, 0))
	}
	define("TTYUUO", cpu.Instruction(opcodes.TTCALL, 0, 0))
	for _, call := range monitor.StanfordTTCALLs {
		define(call.Name, cpu.Instruction(opcodes.TTCALL, call.Code, 0))
	}
	for _, call := range monitor.StanfordCALLIs {
		define(call.Name, cpu.Instruction(opcodes.CALLI, 0, cpu.Addr(call.Code)))
	}
	return file.Bytes()
}
