package cli

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"pdp10/tools/internal/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Run a language server for an editor",
		Long: `Speak the Language Server Protocol on standard input and output. The server
gives the findings of "pdp10 check" as you type, the reference on hover,
completion, definitions and symbols.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return lsp.Serve(cmd.Context(), struct {
				io.ReadCloser
				io.Writer
			}{os.Stdin, os.Stdout}, version())
		},
	}
	cmd.Flags().Bool("stdio", true, "is accepted because some editors pass it")
	return cmd
}
