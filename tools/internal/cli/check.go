package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/check"
	"pdp10/tools/internal/run/session"
)

func checkCommand() *cobra.Command {
	var o sourceOptions
	var strict bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report errors and warnings, and run nothing",
		Long: `Translate each file, and report its errors and likely mistakes, as
FILE:LINE:COLUMN: TEXT. Each file may use the functions of the others.

The program is not run, though its macros are. An MLISP2 program is run only if
it cannot be read otherwise. No file is written. An error gives status 1.`,
		Example: "  pdp10 check *.mli",
		Args:    cobra.MinimumNArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return o.check(args, strict) },
	}
	o.register(cmd)
	cmd.Flags().BoolVar(&strict, "strict", false, "let a warning give status 1 too")
	return cmd
}

func (o *sourceOptions) check(paths []string, strict bool) error {
	if err := o.chooseSystem(); err != nil {
		return err
	}
	var failures []error
	var sources []session.File
	for _, path := range paths {
		f, err := o.readFile(path)
		if err == nil {
			sources = append(sources, f)
		}
		failures = append(failures, err)
	}
	run := func(prepare func(*monitor.Config), use func(*monitor.Job, int) error) error {
		return o.runJob(silentTerminal(), prepare, use)
	}
	failed := false
	for _, found := range session.Check(run, o.system, sources) {
		fmt.Fprint(messages, found.Log)
		failures = append(failures, found.Err)
		for _, p := range found.Problems {
			fmt.Fprintln(output, check.Format(p))
			failed = failed || strict || !p.Warning
		}
	}
	if err := errors.Join(failures...); err != nil || !failed {
		return err
	}
	return session.ErrExplained
}

// silentTerminal returns one that has no input, and discards its output.
func silentTerminal() *monitor.Terminal { return monitor.NewPipe(strings.NewReader(""), io.Discard) }
