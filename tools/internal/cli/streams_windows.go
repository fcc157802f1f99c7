package cli

import (
	"errors"
	"io"
	"os"

	"golang.org/x/sys/windows"
)

// rawKeys reads the keys of a raw console.
func rawKeys() io.Reader { return consoleKeys{} }

// consoleKeys gives back the control-Z that Go's console reader reports as the end of the file.
type consoleKeys struct{}

func (consoleKeys) Read(p []byte) (int, error) {
	const controlZ = 0x1a
	n, err := os.Stdin.Read(p)
	if n == 0 && err == io.EOF && len(p) > 0 {
		p[0] = controlZ
		return 1, nil
	}
	return n, err
}

// enableANSI turns on the console's virtual terminal mode. An old console that lacks it is left as it is.
func enableANSI() (restore func()) {
	console := windows.Handle(os.Stdout.Fd())
	var mode uint32
	if windows.GetConsoleMode(console, &mode) != nil {
		return func() {}
	}
	windows.SetConsoleMode(console, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
	return func() { windows.SetConsoleMode(console, mode) }
}

func isClosedPipe(err error) bool {
	return errors.Is(err, windows.ERROR_BROKEN_PIPE) || errors.Is(err, windows.ERROR_NO_DATA) || errors.Is(err, windows.ERROR_PIPE_NOT_CONNECTED)
}
