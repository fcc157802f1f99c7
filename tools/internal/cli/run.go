package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/volume"
)

func monitorCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:   "pdp10",
		Short: "Stanford's MLISP system of 1970, on an emulated KA10",
		Long: `pdp10 runs MLISP, the ALGOL-like LISP of 1970, and five related languages on an
emulated PDP-10. They are our reconstructions, made from the manuals. To use the
genuine programs that survive, see "pdp10 originals".

With no command, it gives the "." prompt of the TOPS-10 operating system. Type
HELP there, or R MLISP. The device DSK: is the current folder. Control-C returns
to that prompt, and control-D leaves.`,
		Example: `  pdp10 exec hello.mli     translate and run an MLISP program
  pdp10 run mlisp.sav      start MLISP as in 1970; then type (MLISP HELLO)
  pdp10 reconstruct        repeat the build of 1970
  pdp10 bench              time the translator as it would run on a KA10`,
		RunE: func(*cobra.Command, []string) error {
			return o.runJob(nil, nil, func(j *monitor.Job, _ int) error { return j.Run() })
		},
	}
	o.register(cmd)
	return cmd
}

func runCommand() *cobra.Command {
	var o jobOptions
	cmd := &cobra.Command{
		Use:   "run IMAGE",
		Short: "Run a core image",
		Long: `Run a core image: the host file if it exists, or else the one on DSK: or SYS:.
It may be a .SAV, .EXE, .DMP, .SHR or .HGH with its .LOW, in any word packing.

The job ends when the program exits or piped input ends. Control-C goes to the
monitor, where CONTINUE and SAVE work.`,
		Example: `  echo '(MLISP FOO)' | pdp10 run mlisp.sav
  pdp10 run lisp.sav --core 40`,
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return o.runJob(nil, nil, func(j *monitor.Job, core int) error {
				if err := o.startImage(j, args[0], core); err != nil {
					return err
				}
				return about(args[0], j.Run())
			})
		},
	}
	o.register(cmd)
	return cmd
}

func stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func (o *jobOptions) startImage(j *monitor.Job, path string, core int) error {
	im, err := readImage(path, o.searched(path))
	if err != nil {
		return err
	}
	return about(path, j.Start(stem(filepath.Base(path)), im, core, 0))
}

// searched returns the volumes on which an image is looked for, if the host does not have it.
func (o *jobOptions) searched(path string) []volume.Volume {
	if strings.HasPrefix(strings.ToLower(path), "sys:") {
		return o.mounted["SYS"]
	}
	return slices.Concat(o.mounted["DSK"], o.mounted["SYS"])
}

// readImage reads an image from the host, or else from the first of some volumes that has it.
func readImage(path string, volumes []volume.Volume) (*image.Image, error) {
	given := strings.TrimPrefix(filepath.Ext(path), ".")
	im, err := monitor.ReadImage(given, func(ext string) ([]byte, error) {
		if strings.EqualFold(ext, given) {
			if info, err := os.Stat(path); err == nil && info.IsDir() && given == "" {
				return nil, fs.ErrNotExist
			}
			return files.Read(path)
		}
		data, err := files.Read(stem(path) + "." + strings.ToLower(ext))
		if errors.Is(err, fs.ErrNotExist) {
			return files.Read(stem(path) + "." + ext)
		}
		return data, err
	})
	name, whole := volume.Shorten(strings.TrimPrefix(strings.ToLower(stem(path)), "sys:") + ".")
	for _, v := range volumes {
		if !errors.Is(err, fs.ErrNotExist) || !whole {
			break
		}
		im, err = monitor.ReadImage(given, func(ext string) ([]byte, error) {
			host, err := volume.Find(v, volume.Name{Base: name.Base, Ext: ext})
			if err != nil {
				return nil, err
			}
			return v.Read(host)
		})
	}
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrInvalid) {
		err = errors.New("file not found, here or on SYS")
	}
	if err == nil {
		reportLoss(path, im.Restored)
	}
	return im, about(path, err)
}

func reportLoss(path string, loss *image.Loss) {
	if loss != nil {
		fmt.Fprintf(messages, "pdp10: %s: %v\n", path, loss)
	}
}
