package cli

import (
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/bench"
	"pdp10/tools/internal/run/system"
)

func benchCommand() *cobra.Command {
	var o sourceOptions
	var asJSON, asGo bool
	var imagePath string
	cmd := &cobra.Command{
		Use:   "bench [FILE...]",
		Short: "Time the translator on a file, in KA10 time",
		Long: `Time the translator in KA10 time, beside the claims of AIM-135. Only the
translation is timed, with the reading of the file; the program is not run.
Blank lines, and those after the end of the program, are not counted. With no
file, the system's own sources are used.

--system original times the genuine translator, by default on a sample that both
editions read. If it is installed, and takes the files, it is shown beside ours.
--image adds a row for any core image of LISP 1.6 that has the function MTRANS.`,
		Example: "  pdp10 bench\n  pdp10 bench --json foo.mli\n  pdp10 bench --image mlisp.dmp",
		RunE: func(_ *cobra.Command, args []string) error {
			report, err := o.measure(args, imagePath)
			switch {
			case err != nil:
				return err
			case asJSON:
				out := json.NewEncoder(output)
				out.SetIndent("", "  ")
				return out.Encode(report)
			case asGo:
				report.GoBench(output)
			default:
				report.Table(output)
			}
			return nil
		},
	}
	o.registerSystem(cmd)
	f := cmd.Flags()
	f.StringVar(&o.lang, "lang", "", "the `LANGUAGE` (default: by the extension, else mlisp)")
	f.StringVar(&o.engine, "engine", "", "`interpret` or native; the figures are the same")
	f.StringVar(&o.limit, "limit", "", "fail after `N` instructions, or so much KA10 time")
	f.StringVar(&imagePath, "image", "", "time the MTRANS of this core image `FILE` too")
	f.StringVar(&o.core, "core", "", "give that image `K` of core (default: 60, or its own if that is more)")
	f.BoolVar(&asJSON, "json", false, "write JSON")
	f.BoolVar(&asGo, "go-bench", false, "write lines for benchstat")
	cmd.MarkFlagsMutuallyExclusive("json", "go-bench")
	o.charset = "auto"
	return cmd
}

func (o *sourceOptions) measure(paths []string, imagePath string) (*bench.Report, error) {
	l, err := language.Find(o.lang, append(paths, "")[0])
	if err != nil {
		return nil, err
	}
	config, err := o.config()
	if err != nil {
		return nil, err
	}
	read := func(path string) ([]byte, error) { return readProgram(path, l) }
	if len(paths) == 0 {
		paths, read = l.Samples, system.Sample
		if (o.system.Original || imagePath != "") && l == language.MLISP {
			paths = []string{language.CommonSample}
		} else if paths == nil {
			return nil, fmt.Errorf("%s has no translator to time", l.Name)
		}
	}
	var programs []bench.File
	for _, path := range paths {
		text, err := read(path)
		if err != nil {
			return nil, err
		}
		programs = append(programs, bench.File{Name: path, Text: text})
	}
	report, err := bench.Measure(o.system, l, programs, config)
	if err != nil {
		return nil, err
	}
	report.Version = version()
	if original, missing := systemNamed("original"); missing == nil && !o.system.Original && l == language.MLISP {
		report.AddOriginal(original, l, programs, config)
	}
	if imagePath == "" {
		return report, nil
	}
	given := bench.Image{Name: imagePath}
	if given.Core, err = o.coreSize(); err != nil {
		return nil, err
	}
	if given.File, err = files.Read(imagePath); err != nil {
		return nil, about(imagePath, err)
	}
	if given.Image, err = readImage(imagePath, []volume.Volume{volume.ReadOnly{FS: o.system.Files}}); err != nil {
		return nil, err
	}
	return report, report.AddImage(given, programs, config)
}
