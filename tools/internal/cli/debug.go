package cli

import (
	"errors"
	"os"

	"github.com/gdamore/tcell/v2"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"pdp10/monitor"
	"pdp10/tools/internal/debug"
)

func debugCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:   "debug IMAGE",
		Short: "Run a core image in the full-screen debugger",
		Long: `Run a core image in the full-screen debugger, stopped at its first instruction.
The keys are listed on the last line. While the program runs it has the
keyboard, and control-G stops it.`,
		Example: "  pdp10 debug mlisp.sav",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stdout.Fd())) {
				return errors.New("the debugger needs a terminal")
			}
			screen, err := tcell.NewScreen()
			if err != nil {
				return err
			}
			d := debug.New(screen)
			return o.runJob(d.Terminal(), d.Prepare, func(j *monitor.Job, core int) error {
				if err := o.startImage(j, args[0], core); err != nil {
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
	return cmd
}
