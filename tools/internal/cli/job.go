package cli

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"pdp10/monitor"
	"pdp10/tools/internal/run/safefile"
)

// attachTerminal gives a job the host's standard input and output. A terminal
// is made raw until restore is called.
func attachTerminal(c *monitor.Config) (restore func(), err error) {
	if !atTerminal() {
		c.Terminal = monitor.NewPipe(os.Stdin, output)
		return func() {}, nil
	}
	if restore, err = makeRaw(); err != nil {
		return nil, err
	}
	c.Terminal, c.Epoch = monitor.NewKeyboard(output), time.Now()
	go c.Terminal.ReadKeys(rawKeys())
	return restore, nil
}

// hangUpOnSignals makes the signals that would kill the process end the job in
// good order. A closed pipe does so by way of the write that fails.
func hangUpOnSignals(t *monitor.Terminal) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	signal.Ignore(syscall.SIGPIPE)
	go func() {
		if _, ok := <-signals; ok {
			t.HangUp()
		}
	}()
	return func() { signal.Stop(signals); close(signals) }
}

// runJob makes a job as the flags say, lets prepare adjust it and use run it,
// and writes the reports that were asked for. With no terminal, it gets the host's.
func (o *jobOptions) runJob(terminal *monitor.Terminal, prepare func(*monitor.Config), use func(j *monitor.Job, core int) error) error {
	core, errCore := o.coreSize()
	config, err := o.config()
	if err = errors.Join(errCore, err); err != nil {
		return err
	}
	if config.Terminal = terminal; terminal == nil {
		restore, err := attachTerminal(&config)
		if err != nil {
			return err
		}
		defer restore()
	}
	if prepare != nil {
		prepare(&config)
	}
	config.Terminal.Echo, config.Terminal.UpperCase = o.echo, o.upperCase
	defer hangUpOnSignals(config.Terminal)()
	writeReports, err := o.startReports(&config)
	if err != nil {
		return err
	}
	job := monitor.NewJob(config)
	defer job.Close()
	if err = use(job, core); errors.Is(err, safefile.ErrClash) {
		return err
	}
	return errors.Join(err, writeReports(job))
}

// about puts a name in front of an error.
func about(name string, err error) error {
	if err == nil || errors.Is(err, safefile.ErrClash) {
		return err
	}
	var pathErr *os.PathError
	if errors.As(err, &pathErr) && pathErr == err {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
