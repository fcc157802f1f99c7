package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/playback"
	"pdp10/tools/internal/run/system"
)

func reconstructCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:   "reconstruct [DIR]",
		Short: "Play the dialogues of AIM-135 §4.2, and compare the images",
		Long: `Write a kit, type the two dialogues of AIM-135 §4.2 while you watch, and compare
the saved images with those on SYS:. At a terminal, a key skips a step.

With --system original, type the first at the genuine LISP 1.6, and leave in DIR
an mlisp.sav that has AIM-135's language on the genuine kernel.

DIR must be empty or new. Without it, the current folder is used if it is empty,
and otherwise one that is then removed.`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if err := o.chooseSystem(); err != nil {
				return err
			}
			dir := append(args, ".")[0]
			switch entries, _ := os.ReadDir(dir); {
			case len(entries) == 0:
			case len(args) > 0:
				return fmt.Errorf("%s is not empty", dir)
			case o.system.Original:
				return errors.New("this folder is not empty: name one for the image")
			default:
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
	if err := writeKit(dir, o.system.Original); err != nil {
		return err
	}
	if o.system.Original {
		err := o.play(dir, "original")
		path := filepath.Join(dir, "mlisp.sav")
		if _, missing := os.Stat(path); err == nil && missing != nil {
			return errors.New("the dialogue saved no image")
		} else if err == nil {
			fmt.Fprintf(output, "%s is our translator on the genuine LISP 1.6. Try: pdp10 run %[1]s\n", path)
		}
		return err
	}
	names := []string{"mlisp", "mlispc"}
	if err := o.play(dir, names...); err != nil {
		return err
	}
	for _, name := range names {
		made, _ := os.ReadFile(filepath.Join(dir, name+".sav")) // one that is missing differs
		if shipped, err := system.File(name + ".sav"); err != nil || !bytes.Equal(made, shipped) {
			return fmt.Errorf("%s.sav differs from the shipped image", name)
		}
		fmt.Fprintf(output, "%s.sav is identical to the shipped image (%d bytes)\n", name, len(made))
	}
	return nil
}

// play types dialogues, each in a job of its own whose DSK: is dir.
func (o *jobOptions) play(dir string, dialogues ...string) error {
	folder, err := volume.OpenFolder(dir)
	if err != nil {
		return err
	}
	defer folder.Close()
	stage := &playback.Stage{Screen: output}
	if atTerminal() {
		restore, err := makeRaw()
		if err != nil {
			return err
		}
		defer restore()
		stage.Attend(rawKeys())
	}
	o.echo = true
	for _, name := range dialogues {
		steps, err := images.Steps(name)
		if err != nil {
			return err
		}
		err = o.runJob(stage.Play(steps), func(c *monitor.Config) {
			c.Epoch, c.Mounts["DSK"] = images.Epoch, []volume.Volume{folder}
		}, func(j *monitor.Job, _ int) error { return j.Run() })
		if err != nil {
			return err
		}
	}
	return nil
}
