// Mkman writes a manual page for each command of pdp10 into a folder.
package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"

	"pdp10/tools/internal/cli"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: mkman DIR")
		os.Exit(2)
	}
	root := cli.Root()
	root.DisableAutoGenTag = true
	escape(root)
	err := os.MkdirAll(os.Args[1], 0o777)
	if err == nil {
		err = doc.GenManTree(root, &doc.GenManHeader{Section: "1", Source: "pdp10", Manual: "The MLISP system of 1970"}, os.Args[1])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "mkman:", err)
		os.Exit(1)
	}
}

// escape keeps the help from being taken for Markdown, on its way to becoming a page.
func escape(c *cobra.Command) {
	c.Long = strings.NewReplacer("_", `\_`, "*", `\*`, "<", `\<`, "#", `\#`).Replace(c.Long)
	for _, sub := range c.Commands() {
		escape(sub)
	}
}
