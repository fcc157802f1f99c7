package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/packing"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/batch"
	"pdp10/tools/internal/system"
)

// sourceOptions are the flags of the commands that take a program's text.
type sourceOptions struct {
	jobOptions
	lang, output string
}

func (o *sourceOptions) register(cmd *cobra.Command) {
	o.jobOptions.register(cmd)
	cmd.Flags().StringVar(&o.lang, "lang", "", "the `LANGUAGE`: "+system.LanguageNames()+" (default: by the extension, else mlisp)")
}

// readSource reads a text that the machine can hold.
func (o *sourceOptions) readSource(path string, language system.Language) ([]byte, error) {
	data, err := files.Read(path)
	if err != nil {
		return nil, about(path, err)
	}
	if kind := packing.Foreign(data); kind != "" {
		return nil, fmt.Errorf("%s: it is not text, but %s", path, kind)
	} else if !text.LooksLike(data, false) {
		return nil, fmt.Errorf("%s: it is not text", path)
	}
	reader := text.Reader{Syntax: language.Syntax}
	reader.Charset, _ = text.ParseCharset(o.charset) // config has checked it
	if _, err := reader.Read(data); err != nil {
		return nil, fmt.Errorf("%s:%w", path, err)
	}
	return data, nil
}

// cannot says, for each task, what a language that lacks it cannot be.
var cannot = map[string]string{
	"exec": "run", "exec-compiled": "compiled", "compile": "compiled", "portable": "compiled for a genuine LISP",
	"translate": "translated to LISP", "expand": "translated with its macros expanded", "to-mlisp": "written as MLISP",
	"converse": "used from the terminal",
}

// perform has the machine do the named task on a file, which may be "" for none.
func (o *sourceOptions) perform(name, path string) (*batch.Job, error) {
	language, err := system.FindLanguage(o.lang, path)
	work := &batch.Job{Name: path, Syntax: language.Syntax, Conversing: path == ""}
	if err = errors.Join(err, o.chooseSystem()); err != nil {
		return nil, err
	}
	prepare := func(c *monitor.Config) {
		work.Prepare(c)
		if o.system.Original {
			c.Mounts["KIT"] = []volume.Volume{volume.ReadOnly{FS: images.Portable()}}
		}
	}
	return work, o.runJob(nil, prepare, func(j *monitor.Job, core int) (err error) {
		if path != "" {
			if work.Source, err = o.readSource(path, language); err != nil {
				return err
			}
		}
		tasks, err := o.system.Tasks(language, name, work.Source)
		if errors.Is(err, system.ErrNoTask) {
			err = fmt.Errorf("%s cannot be %s", language.Name, cannot[name])
			if o.system.Original {
				err = fmt.Errorf("%w by the original system", err)
			}
			return err
		}
		work.Source = system.Unmarked(work.Source)
		for i := 0; err == nil && i < len(tasks); i++ {
			err = work.Run(j, tasks[i], core)
		}
		if path == "" {
			return err
		} else if err == nil && j.Starved() {
			fmt.Fprintf(messages, "pdp10: %s: the input ended while the program was reading\n", path)
		}
		return about(path, err)
	})
}

// produce performs a task, and writes its result beside the source or where -o says.
func (o *sourceOptions) produce(name, path, extension string) error {
	output := cmp.Or(o.output, stem(path)+extension)
	if err := files.Plan(output); err != nil {
		return err
	}
	work, err := o.perform(name, path)
	if err != nil {
		return err
	}
	result, err := work.Output()
	if err != nil {
		return about(path, errors.New("the job ended before it had written anything"))
	}
	if language, _ := system.FindLanguage(o.lang, path); output != "-" { // perform has found it
		result = system.Marked(language, result)
	}
	return files.Write(output, result)
}

func execCommand() *cobra.Command {
	var o sourceOptions
	var compiled bool
	cmd := &cobra.Command{
		Use:   "exec FILE",
		Short: "Run a source file, and print only what it prints",
		Long: `Run a source file, and print only what it prints. The program reads standard
input. Errors go to standard error; one that nothing catches gives status 1.`,
		Example: "  pdp10 exec lisp16/examples/deriv.mli\n  pdp10 exec --compile --stats cost.json queens.mli",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			task := "exec"
			if compiled {
				task = "exec-compiled"
			}
			_, err := o.perform(task, args[0])
			return err
		},
	}
	o.register(cmd)
	cmd.Flags().BoolVar(&compiled, "compile", false, "compile the program, and run that")
	return cmd
}

func translateCommand() *cobra.Command {
	var o sourceOptions
	var to string
	var expand bool
	cmd := &cobra.Command{
		Use:     "translate FILE",
		Short:   "Write a program as LISP, or LISP as MLISP",
		Example: "  pdp10 translate foo.mli                writes foo.lsp\n  pdp10 translate foo.lsp --to mlisp -o -",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if to, err = choice("to", to, "lisp", "mlisp"); err != nil {
				return err
			} else if to == "mlisp" {
				o.lang = "lisp"
				return o.produce("to-mlisp", args[0], ".mli")
			} else if expand {
				return o.produce("expand", args[0], ".lsp")
			}
			return o.produce("translate", args[0], ".lsp")
		},
	}
	o.register(cmd)
	cmd.Flags().StringVar(&to, "to", "lisp", "the `LANGUAGE` to write: lisp, or mlisp from a file of LISP")
	cmd.Flags().BoolVar(&expand, "expand", false, "expand loops and other macros, as the compiler sees them")
	cmd.Flags().StringVarP(&o.output, "output", "o", "", "write to `FILE`, or - for standard output (default: FILE with .lsp or .mli)")
	return cmd
}

func compileCommand() *cobra.Command {
	var o sourceOptions
	var portable bool
	cmd := &cobra.Command{
		Use:     "compile FILE",
		Short:   "Compile MLISP or LISP to a .lap file",
		Long:    "Compile MLISP or LISP to a .lap file. After an error, no file is written or changed.",
		Example: "  pdp10 compile foo.mli\n  echo 'NN(INC (INPUT DSK: (FOO.LAP) SYS: UTILS)) (RESTART)' | pdp10 run lisp.sav",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := o.chooseSystem(); err != nil {
				return err
			} else if portable && !o.system.Original { // the genuine compiler writes no other kind
				return o.produce("portable", args[0], ".lap")
			}
			return o.produce("compile", args[0], ".lap")
		},
	}
	o.register(cmd)
	cmd.Flags().BoolVar(&portable, "portable", false, "write LAP that needs only a genuine LISP 1.6, and for MLISP the UTILS of \"kit --portable\"")
	cmd.Flags().StringVarP(&o.output, "output", "o", "", "write to `FILE`, or - for standard output (default: FILE with .lap)")
	return cmd
}

func replCommand() *cobra.Command {
	var o sourceOptions
	cmd := &cobra.Command{
		Use:   "repl",
		Short: "Read MLISP expressions, and print their values",
		Long: `Read MLISP expressions, each ended by a semicolon, and print their values.
Control-D leaves. Type _ for ←, or control-K and two keys for any of Stanford's
signs: <- ← != ≠ <= ≤ >= ≥ an ∧ or ∨ no ¬ in ε ox ⊗.`,
		Example: "  echo \"'(1 2 3) +⊗ 10;\" | pdp10 repl",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			_, err := o.perform("converse", "")
			return err
		},
	}
	o.register(cmd)
	return cmd
}

func kitCommand() *cobra.Command {
	var portable bool
	cmd := &cobra.Command{
		Use:   "kit DIR",
		Short: "Write the files from which AIM-135 §4.2 builds MLISP",
		Long: `Write the source files of AIM-135 §4.3, their .LAP forms, SCAN.MAC and SCAN.REL.
In that folder, the dialogues of §4.2 can be typed at "pdp10" as they are printed.`,
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error { return writeKit(args[0], portable) },
	}
	cmd.Flags().BoolVar(&portable, "portable", false, "write UTILS and the files of the MLISP dialogue, for a genuine LISP 1.6")
	return cmd
}

// writeKit writes a kit, unless that would lose a file.
func writeKit(dir string, portable bool) error {
	gather := system.Kit
	if portable {
		gather = system.PortableKit
	}
	kit, err := gather()
	if err != nil {
		return err
	}
	for name, data := range kit {
		if old, err := os.ReadFile(filepath.Join(dir, name)); err == nil && string(old) != string(data) {
			return fmt.Errorf("%s is there already, and differs: use another folder", filepath.Join(dir, name))
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for name, data := range kit {
		if err := files.Write(filepath.Join(dir, name), data); err != nil {
			return err
		}
	}
	return nil
}
