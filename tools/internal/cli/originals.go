package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"pdp10/monitor"
	"pdp10/tools/internal/run/originals"
)

func originalsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "originals",
		Short: "List or install the genuine LISP 1.6 and MLISP",
		Long: `List the genuine files that survive on a Tymshare tape, and say which are
installed. They are not part of pdp10. Once they are installed,
--system original puts them on SYS:.`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			store, err := originals.UserStore()
			if err == nil {
				listOriginals(store)
			}
			return err
		},
	}
	cmd.AddCommand(installCommand())
	return cmd
}

func listOriginals(store originals.Store) {
	wanting := false
	for _, f := range slices.Concat(store.Files, store.Optional) {
		state := "installed"
		if err := store.Check(f); errors.Is(err, fs.ErrNotExist) {
			state, wanting = "not installed", true
		} else if err != nil {
			state, wanting = "damaged", true
		}
		fmt.Fprintf(output, "%-11s %-14s %s\n", f.Name, state, f.What)
	}
	if fmt.Fprintf(output, "\nTheir folder is %s.\n", store.Folder); wanting {
		fmt.Fprintln(output, `"pdp10 originals install" gets them.`)
	}
}

func installCommand() *cobra.Command {
	var from string
	cmd := &cobra.Command{
		Use:   "install",
		Short: "Get the originals, check them, and store them",
		Long: `Get the originals, check each against its SHA-256, restore the word that the long
ones lack, and store them: all, or none. They go in $PDP10_HOME, or else in the
folder for a user's data. MACRO, FAIL, LOADER and DDT are added if the source has
them. No other command uses the network.`,
		Example: "  pdp10 originals install\n  pdp10 originals install --from 169273.tape",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			store, err := originals.UserStore()
			if err != nil {
				return err
			}
			ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
			defer stop()
			installer := originals.Installer{From: cmp.Or(from, originals.Address), Patience: 20 * time.Second}
			if term.IsTerminal(int(os.Stderr.Fd())) {
				installer.Progress = showProgress
			}
			err = installer.Install(ctx, store)
			if installer.Progress != nil {
				fmt.Fprintln(os.Stderr)
			}
			if err != nil && ctx.Err() != nil {
				return fmt.Errorf("%w: nothing was installed", monitor.ErrInterrupted)
			} else if err == nil {
				fmt.Fprintf(output, "Installed %d files in %s.\nTry: pdp10 run mlisp.sav --system original\n", len(store.Files), store.Folder)
				reportTools(store)
			}
			return err
		},
	}
	cmd.Flags().StringVar(&from, "from", "", "a `DIR or URL` with the files, or a clone (default: TYMCOM-X/169273.tape on GitHub)")
	return cmd
}

func reportTools(store originals.Store) {
	var have []string
	for _, f := range store.Optional {
		if store.Check(f) == nil {
			have = append(have, f.Name)
		}
	}
	if have != nil {
		fmt.Fprintf(output, "These tools are on SYS: too: %s\n", strings.Join(have, ", "))
	}
}

func showProgress(name string, done, total int) {
	const width = 40
	filled := width * done / total
	fmt.Fprintf(os.Stderr, "\r[%s%s] %3d%%  %-11s", strings.Repeat("=", filled), strings.Repeat(" ", width-filled), 100*done/total, name)
}
