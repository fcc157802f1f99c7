package cli

import (
	"errors"

	"github.com/gdamore/tcell/v2"
	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/tools/internal/debug"
	"pdp10/tools/internal/language"
)

func debugCommand() *cobra.Command {
	var o sourceOptions
	cmd := &cobra.Command{
		Use:   "debug FILE",
		Short: "Run a program or a core image in the full-screen debugger",
		Long: `Run a source file of LISP or an MLISP, stopped at its first statement; or a core
image, stopped at its first instruction. A source is known by its extension, or
by --lang. The keys are listed on the last line. While the program runs it has
the keyboard, and control-G stops it.`,
		Example: "  pdp10 debug deriv.mli\n  pdp10 debug mlisp.sav",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if !atTerminal() {
				return errors.New("the debugger needs a terminal")
			}
			screen, err := tcell.NewScreen()
			if err != nil {
				return err
			}
			d := debug.New(screen)
			adjust, start := d.Prepare, func(j *monitor.Job, core int) error { return o.startImage(j, args[0], core) }
			if o.lang != "" || language.OfFile(args[0]) != nil {
				if adjust, start, err = o.debugSource(d, args[0]); err != nil {
					return err
				}
			}
			return o.runJob(d.Terminal(), adjust, func(j *monitor.Job, core int) error {
				if err := start(j, core); err != nil {
					return err
				}
				if err := screen.Init(); err != nil {
					return err
				}
				defer screen.Fini()
				return d.Run(j)
			})
		},
	}
	o.register(cmd)
	o.registerChecked(cmd)
	return cmd
}

// debugSource returns what adjusts a job for debugging a source, and what starts it.
func (o *sourceOptions) debugSource(d *debug.Debugger, path string) (adjust func(*monitor.Config), start func(*monitor.Job, int) error, err error) {
	s, err := o.newSession(language.Exec, path)
	if err == nil && !s.System.Explains(s.Language, s.Task) {
		err = errors.New("the source debugger is for our own LISP 1.6 and the three MLISPs; for any other, debug its core image")
	}
	adjust = func(c *monitor.Config) {
		d.Prepare(c)
		prepare(s, path)(c)
		d.ShowSource(s)
	}
	return adjust, func(j *monitor.Job, core int) error {
		steps, err := stepsOf(s, path)
		if err != nil {
			return err
		}
		return s.Work.Start(j, steps[0], core)
	}, err
}
