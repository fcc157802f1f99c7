package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

// sourceOptions are the flags of the commands that take a program's text.
type sourceOptions struct {
	jobOptions
	lang, output string
	arguments    []string
}

func (o *sourceOptions) register(cmd *cobra.Command) {
	o.jobOptions.register(cmd)
	cmd.Flags().StringVar(&o.lang, "lang", "", "the `LANGUAGE`: "+language.Names()+" (default: by the extension, else mlisp)")
}

// readSource reads a host file, or for "-" standard input.
func readSource(path string) (data []byte, err error) {
	if path != "-" {
		data, err = files.Read(path)
	} else if data, err = io.ReadAll(io.LimitReader(os.Stdin, volume.MaxFileSize+1)); len(data) > volume.MaxFileSize {
		err = volume.ErrTooLarge
	}
	return data, about(path, err)
}

// readProgram is readSource for a text that the machine must be able to hold.
func readProgram(path string, l *language.Language) ([]byte, error) {
	source, err := readSource(path)
	if err != nil {
		return nil, err
	}
	return (&session.Session{Language: l}).Readable(path, source)
}

// newSession chooses the system and the language for a task on a file, which may be "" for none.
func (o *sourceOptions) newSession(task language.Task, path string) (*session.Session, error) {
	l, err := language.Find(o.lang, path)
	err = errors.Join(err, o.chooseSystem())
	if path == "-" {
		path = "stdin"
	}
	return &session.Session{System: o.system, Language: l, Task: task, Name: path, Arguments: o.arguments}, err
}

// stepsOf reads the source of a session.
func stepsOf(s *session.Session, path string) ([]batch.Step, error) {
	source, err := readSource(path)
	if err != nil {
		return nil, err
	}
	return s.Steps(source)
}

// prepare returns what adjusts a job for a session. The folder of a program is searched after the current one.
func prepare(s *session.Session, path string) func(*monitor.Config) {
	return func(c *monitor.Config) {
		if folder, err := volume.OpenFolder(filepath.Dir(path)); err == nil && filepath.Dir(path) != "." && s.Task.Runs() {
			c.Mounts["DSK"] = append(c.Mounts["DSK"], volume.Protected(folder))
		}
		s.Prepare(c)
	}
}

// perform has the machine do a task on a file.
func (o *sourceOptions) perform(task language.Task, path string) (*batch.Job, error) {
	s, err := o.newSession(task, path)
	if err != nil {
		return nil, err
	}
	err = o.runJob(nil, prepare(s, path), func(j *monitor.Job, core int) error {
		steps, err := stepsOf(s, path)
		if err != nil {
			return err
		}
		err = s.Run(j, steps, core)
		if err == nil && j.Starved() {
			fmt.Fprintf(messages, "pdp10: %s: the input ended while the program was reading\n", s.Name)
		}
		return about(s.Name, err)
	})
	return s.Work, err
}

// produce performs a task, and writes its result beside the source or where -o says.
func (o *sourceOptions) produce(task language.Task, path, extension string) error {
	output := cmp.Or(o.output, stem(path)+extension)
	if err := files.Plan(output); err != nil {
		return err
	}
	work, err := o.perform(task, path)
	if err != nil {
		return err
	}
	result, err := work.Output()
	if err != nil {
		return about(path, errors.New("the job ended before it had written anything"))
	}
	if l, _ := language.Find(o.lang, path); output != "-" { // perform has found it
		result = l.Marked(result)
	}
	return files.Write(output, result)
}

func execCommand() *cobra.Command {
	var o sourceOptions
	var compiled bool
	cmd := &cobra.Command{
		Use:   "exec FILE [-- ARG...]",
		Short: "Run a source file, and print only what it prints",
		Long: `Run a source file, or for - standard input, and print only what it prints.
The program reads standard input, has its arguments in the list !ARGS, and finds
files in the current folder and then in its own. A first line of #! is skipped.

Errors go to standard error. One that nothing catches is shown with its line and
its callers, and gives status 1. Control-C gives status 130.`,
		Example: "  pdp10 exec deriv.mli\n  pdp10 exec --compile --stats cost.json count.mli -- 10 WORDS",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			o.arguments = args[1:]
			if len(args) > 1 && cmd.ArgsLenAtDash() < 0 && !isScript(args[0]) {
				return usageError{fmt.Errorf("exec runs one file; to give it arguments, write: pdp10 exec %s -- %s", args[0], args[1])}
			}
			task := language.Exec
			if compiled {
				task = language.ExecCompiled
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
				o.lang = language.LISP.Name
				return o.produce(language.ToMLISP, args[0], ".mli")
			} else if expand {
				return o.produce(language.Expand, args[0], ".lsp")
			}
			return o.produce(language.Translate, args[0], ".lsp")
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
		Long:    "Compile MLISP or LISP to a .lap file.\nAfter an error, no file is written or changed.",
		Example: "  pdp10 compile foo.mli\n  echo 'NN(INC (INPUT DSK: (FOO.LAP) SYS: UTILS)) (RESTART)' |\n    pdp10 run lisp.sav",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := o.chooseSystem(); err != nil {
				return err
			} else if portable && !o.system.Original { // the genuine compiler writes no other kind
				return o.produce(language.Portable, args[0], ".lap")
			}
			return o.produce(language.Compile, args[0], ".lap")
		},
	}
	o.register(cmd)
	cmd.Flags().BoolVar(&portable, "portable", false, "write LAP that needs only a genuine LISP 1.6, and for MLISP the UTILS of \"kit --portable\"")
	cmd.Flags().StringVarP(&o.output, "output", "o", "", "write to `FILE`, or - for standard output (default: FILE with .lap)")
	return cmd
}

// isScript reports whether a file starts with "#!".
func isScript(path string) bool {
	start := make([]byte, 2)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	} else if f, err := os.Open(path); err == nil {
		defer f.Close()
		f.Read(start)
	}
	return string(start) == "#!"
}

func kitCommand() *cobra.Command {
	var portable bool
	cmd := &cobra.Command{
		Use:   "kit DIR",
		Short: "Write the files from which AIM-135 §4.2 builds MLISP",
		Long: `Write the source files of AIM-135 §4.3, their .LAP forms, SCAN.MAC and SCAN.REL.
There the dialogues of §4.2 can be typed at "pdp10" as they are printed.`,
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
