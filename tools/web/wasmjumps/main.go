// Wasmjumps rewrites a WebAssembly file that Go has built, so that it runs faster.
//
// Go makes every jump within a function by setting a variable and going back to a table at
// the function's head. That one indirect jump slows the interpreter a great deal in a browser.
// Here each forward jump is aimed at the place where the table would send it.
package main

import (
	"fmt"
	"os"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: wasmjumps FILE.wasm")
		os.Exit(2)
	}
	if err := rewrite(os.Args[1]); err != nil {
		fmt.Fprintf(os.Stderr, "wasmjumps: %s: %v\n", os.Args[1], err)
		os.Exit(1)
	}
}

func rewrite(path string) error {
	module, err := os.ReadFile(path)
	if err == nil {
		module, err = eachFunction(module, retargetJumps)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, module, 0o666)
}
