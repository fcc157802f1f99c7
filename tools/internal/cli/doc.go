package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/tools/internal/doc"
	"pdp10/tools/internal/language"
)

func docCommand() *cobra.Command {
	var lang string
	cmd := &cobra.Command{
		Use:   "doc [NAME]",
		Short: "Look up a function, keyword, sign, message or command",
		Long: `Print the reference entry of a function, variable, keyword, sign, error message,
monitor command or term of the period. With no name, list all the names.`,
		Example: "  pdp10 doc substr\n  pdp10 doc '<'\n  pdp10 doc select --lang mlisp2\n  pdp10 doc unbound variable",
		RunE: func(_ *cobra.Command, args []string) (err error) {
			var l *language.Language
			if lang != "" {
				l, err = language.Find(lang, "")
			}
			if err != nil {
				return err
			}
			if len(args) == 0 {
				fmt.Fprintln(output, strings.Join(doc.Names(l), "\n"))
				return nil
			}
			return printEntries(l, strings.Join(args, " "))
		},
	}
	cmd.Flags().StringVar(&lang, "lang", "", "look only in this `LANGUAGE` (default: in all)")
	return cmd
}

func printEntries(l *language.Language, name string) error {
	var texts []string
	for _, e := range doc.Find(l, name) {
		texts = append(texts, e.Plain())
	}
	if texts == nil {
		return fmt.Errorf("the reference has no entry for %s; the nearest are %s", name, strings.Join(doc.Nearest(l, name), ", "))
	}
	fmt.Fprint(output, strings.Join(texts, "\n"))
	return nil
}
