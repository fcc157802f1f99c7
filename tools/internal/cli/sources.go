package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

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
	checked      bool
	before       []session.File // the files of a program, but for the last
}

func (o *sourceOptions) register(cmd *cobra.Command) {
	o.jobOptions.register(cmd)
	cmd.Flags().StringVar(&o.lang, "lang", "", "the `LANGUAGE`: "+language.Names()+" (default: by the extension, else mlisp)")
}

func (o *sourceOptions) registerChecked(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.checked, "checked", false, "stop at CAR or CDR of an atom, and at similar mistakes that LISP 1.6 lets pass")
}

// readFile reads a source, and finds its language.
func (o *sourceOptions) readFile(path string) (session.File, error) {
	l, err := language.Find(o.lang, path)
	if err != nil {
		return session.File{}, err
	}
	text, err := readSource(path)
	return session.File{Name: nameOf(path), Language: l, Text: text}, err
}

func nameOf(path string) string {
	if path == "-" {
		return "stdin"
	}
	return path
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
	return &session.Session{System: o.system, Language: l, Task: task, Name: nameOf(path), Arguments: o.arguments,
		Before: o.before, Checked: o.checked, TraceGrammar: strings.EqualFold(o.trace, "grammar")}, err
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
	var terminal *monitor.Terminal
	if s.Isolated() {
		terminal = silentTerminal()
	}
	err = o.runJob(terminal, prepare(s, path), func(j *monitor.Job, core int) error {
		steps, err := stepsOf(s, path)
		if err != nil {
			return err
		}
		err = s.Run(j, steps, core)
		if err == nil && j.Starved() {
			fmt.Fprintf(messages, "pdp10: %s: the input ended while the program was reading\n", s.Name)
		}
		if s.Watcher != nil && s.Watcher.Suspicious && s.Task.Runs() && !s.Checked {
			fmt.Fprintln(messages, "hint: run with --checked, to stop where the program first takes CAR or CDR of an atom")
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
		Use:   "exec FILE... [-- ARG...]",
		Short: "Run a source file, and print only what it prints",
		Long: `Run a source file, or for - standard input, and print only what it prints.
Several files are run in order, as one program; LISP may be mixed with an MLISP.
The program reads standard input, has its arguments in the list !ARGS, and finds
files in the current folder and then in its own. A first line of #! is skipped.

Errors go to standard error. One that nothing catches is shown with its line and
its callers, and gives status 1. Control-C gives status 130.`,
		Example: "  pdp10 exec deriv.mli\n  pdp10 exec --compile --stats cost.json count.mli -- 10 WORDS",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			count := cmd.ArgsLenAtDash()
			if count == 0 || isScript(args[0]) {
				count = 1
			} else if count < 0 {
				count = len(args)
			}
			if _, err := os.Stat(args[count-1]); err != nil && count > 1 && args[count-1] != "-" {
				return fmt.Errorf("%w; to give the program arguments, put -- before them", about(args[count-1], err))
			}
			for _, path := range args[:count-1] {
				f, err := o.readFile(path)
				if err != nil {
					return err
				}
				o.before = append(o.before, f)
			}
			o.arguments = args[count:]
			task := language.Exec
			if compiled {
				task = language.ExecCompiled
			}
			_, err := o.perform(task, args[count-1])
			return err
		},
	}
	o.register(cmd)
	o.registerChecked(cmd)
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
	var tapePath string
	cmd := &cobra.Command{
		Use:   "kit [DIR]",
		Short: "Write the files from which AIM-135 §4.2 builds MLISP",
		Long: `Write the source files of AIM-135 §4.3, their .LAP forms, SCAN.MAC and SCAN.REL.
There the dialogues of §4.2 can be typed at "pdp10" as they are printed.

With --tape, write them and all of SYS: to a tape image for a real TOPS-10.`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 && tapePath == "" {
				return usageError{errors.New("name a folder, or give --tape")}
			}
			if tapePath != "" {
				if err := writeKitTape(tapePath, portable); err != nil || len(args) == 0 {
					return err
				}
			}
			return writeKit(args[0], portable)
		},
	}
	cmd.Flags().StringVar(&tapePath, "tape", "", "write a tape image to `FILE`, as a save set of DEC's BACKUP")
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
