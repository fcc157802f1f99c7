package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/system"
)

func examplesCommand() *cobra.Command {
	var target string
	cmd := &cobra.Command{
		Use:     "examples [NAME]",
		Short:   "List the example programs, or write one out",
		Long:    "List the example programs, or write one to the current folder.",
		Example: "  pdp10 examples deriv && pdp10 exec deriv.mli\n  pdp10 examples pi -o - | pdp10 exec -",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				for _, e := range system.Examples() {
					fmt.Fprintf(output, "%-12s %-14s %s\n", e.File, language.OfFile(e.File).Title, e.About)
				}
				return nil
			}
			e, text, err := system.FindExample(args[0])
			if err != nil {
				return err
			}
			target = cmp.Or(target, e.File)
			if err = files.Write(target, text); err == nil && target != "-" {
				fmt.Fprintf(messages, "Wrote %s. Try: pdp10 exec %[1]s\n", target)
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&target, "output", "o", "", "write to `FILE`, or - for standard output (default: the example's name)")
	return cmd
}
