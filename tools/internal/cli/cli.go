// Package cli is the command line of pdp10. It reads flags and host files, and
// leaves the work to the other packages.
package cli

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/tools/internal/keep"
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
var files = &keep.Files{Log: messages, Ledger: keep.UserLedger()}

// Main runs a command line, and returns the exit status.
func Main(args []string) int {
	// Most jobs are over before a collection would be of any use.
	usual := debug.SetGCPercent(-1)
	time.AfterFunc(25*time.Millisecond, func() { debug.SetGCPercent(usual) })
	root := monitorCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	understood := false
	root.PersistentPreRun = func(*cobra.Command, []string) { understood = true }
	root.AddCommand(runCommand(), execCommand(), translateCommand(), compileCommand(), replCommand(), kitCommand(),
		originalsCommand(), reconstructCommand(), benchCommand(), debugCommand(), asmCommand(), linkCommand(), disCommand(), convertCommand())
	root.SetArgs(args)
	cmd, err := root.ExecuteC()
	if err == nil {
		return 0
	} else if errors.Is(err, syscall.EPIPE) {
		return statusClosedPipe
	}
	for line := range strings.Lines(err.Error()) {
		fmt.Fprintln(os.Stderr, "pdp10:", strings.TrimSuffix(line, "\n"))
	}
	switch {
	case !understood:
		fmt.Fprintf(os.Stderr, "Try \"%s --help\".\n", cmd.CommandPath())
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
