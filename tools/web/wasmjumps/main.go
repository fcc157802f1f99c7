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

// leastShare is the share of the functions in which jumps must be found. Go 1.26 has them in more than twice as many.
const leastShare = 0.3

// optimize returns the module with its jumps retargeted. It fails if Go no longer gives its functions the expected shape.
func optimize(module []byte) ([]byte, error) {
	functions, changed := 0, 0
	module, err := eachFunction(module, func(code []instruction) {
		functions++
		if retargetJumps(code) > 0 {
			changed++
		}
	})
	if err == nil && float64(changed) <= leastShare*float64(functions) {
		err = fmt.Errorf("only %d of %d functions have jumps of the expected shape; has Go's compiler changed?", changed, functions)
	}
	return module, err
}

func rewrite(path string) error {
	module, err := os.ReadFile(path)
	if err == nil {
		module, err = optimize(module)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, module, 0o666)
}
