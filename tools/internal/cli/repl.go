package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/repl"
	"pdp10/tools/internal/run/originals"
)

func replCommand() *cobra.Command {
	var o sourceOptions
	cmd := &cobra.Command{
		Use:   "repl",
		Short: "Read MLISP expressions, and print their values",
		Long: `Read MLISP expressions, each ended by a semicolon, and print their values.
Type :help there, or :help NAME; :load FILE; and :quit or control-D to leave.
Tab completes a name. Control-C stops a computation, and keeps the definitions.

Type _ for ←, or control-K and two keys for any of Stanford's signs:
<- ←  != ≠  <= ≤  >= ≥  an ∧  or ∨  no ¬  in ε  ox ⊗`,
		Example: "  echo \"'(1 2 3) +⊗ 10;\" | pdp10 repl",
		Args:    cobra.NoArgs,
		RunE:    func(*cobra.Command, []string) error { return o.converse() },
	}
	o.register(cmd)
	o.registerChecked(cmd)
	return cmd
}

func (o *sourceOptions) converse() error {
	s, err := o.newSession(language.Converse, "")
	if err != nil {
		return err
	}
	lines := historyOf(s.Language.Name)
	prompt := &repl.Prompt{Session: s, Keep: lines.add, Read: func(path string) ([]byte, error) {
		data, err := files.Read(path)
		return data, about(path, err)
	}}
	interactive := false
	return o.runJob(nil, func(c *monitor.Config) {
		s.Prepare(c)
		prompt.Prepare(c)
		interactive = c.Terminal.Interactive()
	}, func(j *monitor.Job, core int) error {
		steps, err := s.Steps(nil)
		if err != nil {
			return err
		}
		if interactive {
			fmt.Fprint(output, prompt.Greeting()+"\r\n")
			prompt.Attach(j, lines.read())
		} else {
			prompt.Attach(j, nil)
		}
		return s.Run(j, steps, core)
	})
}

// A history is the file of the lines that have been typed in a language, or "". It is only a convenience, so no failure is reported.
type history string

const linesRecalled = 1000

func historyOf(language string) history {
	home, err := originals.Home()
	if state := os.Getenv("XDG_STATE_HOME"); state != "" {
		home, err = filepath.Join(state, "pdp10"), nil
	}
	if err != nil {
		return ""
	}
	return history(filepath.Join(home, "history", language))
}

func (h history) read() []string {
	data, _ := volume.ReadFile(string(h))
	lines := strings.FieldsFunc(string(data), func(r rune) bool { return r < ' ' && r != '\t' })
	if len(lines) > 2*linesRecalled {
		lines = lines[len(lines)-linesRecalled:]
		volume.WriteFile(string(h), []byte(strings.Join(lines, "\n")+"\n"))
	}
	return lines
}

func (h history) add(line string) {
	os.MkdirAll(filepath.Dir(string(h)), 0o700)
	if f, err := os.OpenFile(string(h), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600); err == nil {
		fmt.Fprintln(f, line)
		f.Close()
	}
}
