package cli

import (
	"bytes"
	"cmp"
	"os"
	"sync"

	"golang.org/x/term"
)

// The command's standard output and standard error.
var (
	output   = &outputStream{}
	messages = &errorStream{}
)

// An outputStream remembers the first write that failed, so that Main can give a failing status.
type outputStream struct {
	err     error
	midLine bool // the last write did not end its line
}

func (s *outputStream) Write(p []byte) (int, error) {
	n, err := os.Stdout.Write(p)
	s.err = cmp.Or(s.err, err)
	if n > 0 {
		s.midLine = p[n-1] != '\n'
	}
	return n, err
}

// An errorStream starts each message on a line of its own, and writes CR LF to a raw terminal.
type errorStream struct{ raw bool }

var sameStreams = sync.OnceValue(func() bool {
	out, errOut := os.Stdout.Stat()
	errs, errErrs := os.Stderr.Stat()
	return errOut == nil && errErrs == nil && os.SameFile(out, errs)
})

func (s *errorStream) Write(p []byte) (int, error) {
	lines := p
	if output.midLine && sameStreams() {
		lines = append([]byte("\n"), p...)
		output.midLine = false
	}
	if s.raw {
		lines = bytes.ReplaceAll(lines, []byte("\n"), []byte("\r\n"))
	}
	_, err := os.Stderr.Write(lines)
	return len(p), err
}

// atTerminal reports whether both standard input and standard output are a terminal.
func atTerminal() bool {
	return term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd()))
}

// makeRaw has the terminal pass on each key, and obey ANSI codes, until restore is called.
func makeRaw() (restore func(), err error) {
	in := int(os.Stdin.Fd())
	state, err := term.MakeRaw(in)
	if err != nil {
		return nil, err
	}
	restoreOutput := enableANSI()
	messages.raw = term.IsTerminal(int(os.Stderr.Fd()))
	return func() {
		messages.raw = false
		restoreOutput()
		term.Restore(in, state)
	}, nil
}
