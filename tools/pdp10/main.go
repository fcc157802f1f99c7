// Command pdp10 is a KA10 with a TOPS-10 monitor, on which Stanford's LISP 1.6
// and MLISP run. See "pdp10 help".
package main

import (
	"os"

	"pdp10/tools/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
