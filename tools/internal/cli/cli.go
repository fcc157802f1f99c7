// Package cli is the command line of pdp10. It reads flags and host files, and
// leaves the work to the other packages.
package cli

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"pdp10/monitor"
	"pdp10/tools/internal/run/safefile"
	"pdp10/tools/internal/run/session"
)

// Version is set by "make dist". Otherwise it comes from the build.
var Version string

// The exit statuses.
const (
	statusFailed      = 1
	statusUsage       = 2
	statusInterrupted = 130
	statusClosedPipe  = 141
)

// files are the host's, as far as the command itself reads and writes them.
var files = &safefile.Files{Log: messages, Ledger: safefile.UserLedger()}

// A usageError is one in the command line.
type usageError struct{ error }

// Root returns the command, with all the others under it.
func Root() *cobra.Command {
	root := monitorCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	root.AddCommand(runCommand(), execCommand(), checkCommand(), translateCommand(), compileCommand(), replCommand(), examplesCommand(), kitCommand(),
		docCommand(), lspCommand(), originalsCommand(), reconstructCommand(), benchCommand(), debugCommand(), asmCommand(), linkCommand(), disCommand(),
		convertCommand(), tapeCommand())
	cobra.AddTemplateFunc("flagUsages", flagUsages)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".LocalFlags.FlagUsages ", "flagUsages . "))
	return root
}

// flagUsages describes a command's own flags. Those that it shares with the root, which
// control the machine, are only named.
func flagUsages(cmd *cobra.Command) string {
	const width = 80
	if !cmd.HasParent() || cmd.Flags().Lookup("mount") == nil {
		return cmd.LocalFlags().FlagUsagesWrapped(width)
	}
	own, shared := pflag.NewFlagSet("", pflag.ContinueOnError), ""
	line := " "
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		if cmd.Root().Flags().Lookup(f.Name) == nil || f.Name == "help" {
			own.AddFlag(f)
			return
		}
		if len(line)+len(f.Name)+3 > width {
			shared, line = shared+line+"\n", " "
		}
		line += " --" + f.Name
	})
	return own.FlagUsagesWrapped(width) + "\nFlags for the machine, which \"pdp10 --help\" describes:\n" + shared + line
}

// delayCollections holds back Go's first garbage collection until the heap is large. Most jobs are over before that.
func delayCollections() {
	percent, limit := debug.SetGCPercent(-1), debug.SetMemoryLimit(36<<20)
	garbage := new([64]byte) // the first collection frees it
	runtime.AddCleanup(garbage, func(struct{}) {
		debug.SetGCPercent(min(percent, 25)) // most of the heap is arrays without pointers, so collections are cheap
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}

// Main runs a command line, and returns the exit status.
func Main(args []string) int {
	delayCollections()
	root, understood := Root(), false
	root.PersistentPreRun = func(*cobra.Command, []string) { understood = true }
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
		if _, _, err := root.Find(args[:1]); err != nil && isScript(args[0]) { // "#!/usr/bin/env pdp10"
			args = append([]string{"exec", args[0], "--"}, args[1:]...)
		}
	}
	root.SetArgs(args)
	root.SetOut(output)
	cmd, err := root.ExecuteC()
	if output.err != nil && !errors.Is(err, output.err) {
		err = errors.Join(err, output.err)
	}
	if err == nil {
		return 0
	} else if isClosedPipe(err) {
		return statusClosedPipe
	} else if errors.Is(err, session.ErrExplained) && !strings.Contains(err.Error(), "\n") {
		return statusFailed
	}
	for line := range strings.Lines(err.Error()) {
		fmt.Fprintln(messages, "pdp10:", strings.TrimSuffix(line, "\n"))
	}
	switch {
	case !understood, errors.As(err, &usageError{}):
		fmt.Fprintf(messages, "Try \"%s --help\".\n", cmd.CommandPath())
		return statusUsage
	case errors.Is(err, monitor.ErrInterrupted):
		return statusInterrupted
	}
	return statusFailed
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && Version == "" {
		return info.Main.Version
	}
	return Version
}
