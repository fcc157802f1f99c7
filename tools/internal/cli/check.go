package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/check"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/session"
)

func checkCommand() *cobra.Command {
	var o sourceOptions
	var strict bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report errors and warnings, and run nothing",
		Long: `Translate each file, and report as FILE:LINE:COLUMN: TEXT its syntax errors,
undefined functions, wrong numbers of arguments, free variables, labels that are
never used, and any RETURN outside a block. The program is not run, though its
macros are, and no file is written. An error gives status 1.`,
		Example: "  pdp10 check *.mli",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var failures []error
			explained := false
			for _, path := range args {
				err := o.check(path, strict)
				if errors.Is(err, session.ErrExplained) {
					explained = true
					continue
				}
				failures = append(failures, err)
				if errors.Is(err, monitor.ErrInterrupted) {
					break
				}
			}
			if err := errors.Join(failures...); err != nil || !explained {
				return err
			}
			return session.ErrExplained
		},
	}
	o.register(cmd)
	cmd.Flags().BoolVar(&strict, "strict", false, "let a warning give status 1 too")
	return cmd
}

func (o *sourceOptions) check(path string, strict bool) error {
	s, err := o.newSession(language.Check, path)
	if err != nil {
		return err
	}
	return o.runJob(monitor.NewPipe(strings.NewReader(""), io.Discard), func(c *monitor.Config) {
		for device, volumes := range c.Mounts { // whatever a macro writes is lost
			c.Mounts[device] = []volume.Volume{volume.Memory{}}
			for _, v := range volumes {
				c.Mounts[device] = append(c.Mounts[device], volume.Protected(v))
			}
		}
		s.Prepare(c)
	}, func(j *monitor.Job, core int) error {
		steps, err := stepsOf(s, path)
		if err != nil {
			return err
		}
		err = s.Run(j, steps, core)
		if len(s.Watcher.Problems) > 0 && errors.Is(err, batch.ErrFailed) {
			err = nil // the findings tell of it
		} else if err != nil {
			fmt.Fprint(messages, strings.Join(s.Watcher.Unplaced, ""))
			return about(s.Name, err)
		}
		for _, p := range check.Findings(s.Watcher, s.Source) {
			fmt.Fprintln(output, check.Format(p))
			if strict || !p.Warning {
				err = session.ErrExplained
			}
		}
		return about(s.Name, err)
	})
}
