package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"pdp10/monitor"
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
func readSource(path string, charset text.Charset) ([]byte, error) {
	data, err := volume.ReadFile(path)
	if err != nil {
		return nil, about(path, err)
	}
	if !text.LooksLike(data, false) {
		return nil, fmt.Errorf("%s: it is not text", path)
	}
	if _, _, err := charset.Decode(data); err != nil {
		return nil, fmt.Errorf("%s:%w", path, err)
	}
	return data, nil
}

// perform has the machine do a task on a file, which may be "" for none.
func (o *sourceOptions) perform(task system.Task, path string) (*batch.Job, error) {
	work := &batch.Job{Name: path}
	return work, o.runJob(work.Prepare, func(j *monitor.Job, core int) (err error) {
		if path == "" {
			return runTask(j, work, &task, core)
		}
		charset, _ := text.ParseCharset(o.charset) // runJob has checked it
		if work.Source, err = readSource(path, charset); err != nil {
			return err
		}
		return about(path, runTask(j, work, &task, core))
	})
}

func runTask(j *monitor.Job, work *batch.Job, task *system.Task, core int) error {
	for ; task != nil; task = task.Then {
		im, err := system.Image(task.Image)
		if work.Forms = task.Forms; err == nil {
			err = work.Run(j, task.Image, im, core)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// choose returns the task that pick finds in the file's language.
func (o *sourceOptions) choose(path, verb string, pick func(system.Language) system.Task) (system.Task, error) {
	language, err := system.FindLanguage(o.lang, path)
	if err == nil && pick(language).Image == "" {
		err = fmt.Errorf("%s cannot be %s", language.Name, verb)
	}
	return pick(language), err
}

// produce performs a task, and writes its result beside the source or where -o says.
func (o *sourceOptions) produce(task system.Task, path, extension string) error {
	work, err := o.perform(task, path)
	if err != nil {
		return err
	}
	result, err := work.Output()
	if err != nil {
		return about(path, errors.New("the job ended before it had written anything"))
	}
	return writeResult(cmp.Or(o.output, stem(path)+extension), result, path)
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
			task, err := o.choose(args[0], "compiled", func(l system.Language) system.Task {
				if compiled {
					return l.ExecCompiled
				}
				return l.Exec
			})
			if err == nil {
				_, err = o.perform(task, args[0])
			}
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
				return o.produce(system.ToMLISP, args[0], ".mli")
			}
			task, err := o.choose(args[0], "translated to LISP in that way", func(l system.Language) system.Task {
				if expand {
					return l.Expand
				}
				return l.Translate
			})
			if err != nil {
				return err
			}
			return o.produce(task, args[0], ".lsp")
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
	cmd := &cobra.Command{
		Use:     "compile FILE",
		Short:   "Compile MLISP or LISP to a .lap file",
		Long:    "Compile MLISP or LISP to a .lap file. After an error, no file is written or changed.",
		Example: "  pdp10 compile foo.mli\n  echo 'NN(INC (INPUT DSK: (FOO.LAP) SYS: UTILS)) (RESTART)' | pdp10 run lisp.sav",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			task, err := o.choose(args[0], "compiled", func(l system.Language) system.Task { return l.Compile })
			if err != nil {
				return err
			}
			return o.produce(task, args[0], ".lap")
		},
	}
	o.register(cmd)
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
			task, err := o.choose("", "used from the terminal", func(l system.Language) system.Task { return l.Converse })
			if err != nil {
				return err
			}
			_, err = o.perform(task, "")
			return err
		},
	}
	o.register(cmd)
	return cmd
}

func kitCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "kit DIR",
		Short: "Write the files from which AIM-135 §4.2 builds MLISP",
		Long: `Write the source files of AIM-135 §4.3, their .LAP forms, SCAN.MAC and SCAN.REL.
In that folder, the dialogues of §4.2 can be typed at "pdp10" as they are printed.`,
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error { return writeKit(args[0]) },
	}
}

// writeKit writes a kit, unless that would lose a file.
func writeKit(dir string) error {
	kit, err := system.Kit()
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
		if err := writeResult(filepath.Join(dir, name), data); err != nil {
			return err
		}
	}
	return nil
}
