package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/build"
	"pdp10/tools/internal/system"
)

func reconstructCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:   "reconstruct [DIR]",
		Short: "Play the dialogues of AIM-135 §4.2, and compare the images",
		Long: `Write a kit, type the two dialogues of AIM-135 §4.2 while you watch, and compare
the saved images with those on SYS:. DIR must be empty or new. Without it, the
current folder is used if it is empty, and otherwise one that is then removed.`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			dir := append(args, ".")[0]
			if entries, _ := os.ReadDir(dir); len(entries) > 0 && len(args) > 0 {
				return fmt.Errorf("%s is not empty", dir)
			} else if len(entries) > 0 {
				if dir, err = os.MkdirTemp("", "pdp10-"); err != nil {
					return err
				}
				defer os.RemoveAll(dir)
			}
			return o.reconstruct(dir)
		},
	}
	o.register(cmd)
	return cmd
}

func (o *jobOptions) reconstruct(dir string) error {
	if err := writeKit(dir); err != nil {
		return err
	}
	folder, err := volume.OpenFolder(dir)
	if err != nil {
		return err
	}
	defer folder.Close()
	var screen io.Writer = os.Stdout
	if term.IsTerminal(int(os.Stdout.Fd())) {
		screen = slowScreen{}
	}
	o.echo = true
	names := []string{"mlisp", "mlispc"}
	for _, name := range names {
		keys, err := images.Dialogue(name)
		if err != nil {
			return err
		}
		err = o.runJob(func(c *monitor.Config) {
			c.Terminal, c.Epoch = monitor.NewPipe(strings.NewReader(keys), screen), build.Epoch
			c.Mounts["DSK"] = []volume.Volume{folder}
		}, func(j *monitor.Job, _ int) error { return j.Run() })
		if err != nil {
			return err
		}
	}
	for _, name := range names {
		made, _ := os.ReadFile(filepath.Join(dir, name+".sav")) // one that is missing differs
		if shipped, err := system.File(name + ".sav"); err != nil || !bytes.Equal(made, shipped) {
			return fmt.Errorf("%s.sav differs from the shipped image", name)
		}
		fmt.Printf("%s.sav is identical to the shipped image (%d bytes)\n", name, len(made))
	}
	return nil
}

// slowScreen pauses after each line, so that a person can follow.
type slowScreen struct{}

func (slowScreen) Write(p []byte) (int, error) {
	for line := range bytes.Lines(p) {
		if _, err := os.Stdout.Write(line); err != nil {
			return 0, err
		}
		time.Sleep(8 * time.Millisecond)
	}
	return len(p), nil
}
