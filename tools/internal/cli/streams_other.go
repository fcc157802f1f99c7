//go:build !windows

package cli

import (
	"errors"
	"io"
	"os"
	"syscall"
)

// rawKeys reads the keys of a raw terminal.
func rawKeys() io.Reader { return os.Stdin }

// enableANSI has nothing to do, since a Unix terminal always obeys ANSI codes.
func enableANSI() (restore func()) { return func() {} }

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
