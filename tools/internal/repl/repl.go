// Package repl is what "pdp10 repl" adds to the machine's own loop of reading
// and printing: prompts, a few commands, help, completion and history.
package repl

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pdp10/cpu"
	"pdp10/lisp16/syntax"
	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/tools/internal/diagnose/hint"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/session"
)

// A Prompt is a monitor.Assistant for a session that converses.
type Prompt struct {
	Session *session.Session
	// Read returns a file of the host's. Keep is told of each line that a person types.
	Read func(path string) ([]byte, error)
	Keep func(line string)

	job      *monitor.Job
	lisp     *guest.Program
	terminal *monitor.Terminal
	typed    *srcmap.Source
	// Between expressions, the stack is no deeper at a read than it was at the first.
	shallowest cpu.Addr
	between    bool
}

// Prepare follows the session's own.
func (p *Prompt) Prepare(c *monitor.Config) {
	p.terminal, p.typed = c.Terminal, srcmap.NewSource("typed", p.Session.Language, nil)
	if w := p.Session.Watcher; w != nil {
		w.Sources.Add(guest.File{}, p.typed)
	}
	c.ControlC = func(j *monitor.Job) {
		p.shallowest = 0
		if !j.Reenter() {
			p.terminal.HangUp()
		} else if p.Session.System.Original {
			p.terminal.Type(language.OriginalAgain + "\r\n")
		}
	}
}

// Attach starts to assist, with the lines of earlier runs.
func (p *Prompt) Attach(j *monitor.Job, history []string) {
	p.job = j
	p.terminal.Assist(p, history)
}

// Greeting is the line to open with.
func (p *Prompt) Greeting() string {
	return fmt.Sprintf("%s on a KA10. Type :help for help, and :quit or control-D to leave.", p.Session.Language.Title)
}

// Prompt tells a new expression from one that goes on.
func (p *Prompt) Prompt(printed string) string {
	if p.lisp == nil {
		p.lisp, _ = guest.Inspect(p.job.CPU) // the watcher reports the error
	}
	depth := p.lisp.Depth()
	p.between = p.shallowest == 0 || depth <= p.shallowest
	if p.between {
		p.shallowest = depth
		if p.Session.Watcher != nil {
			p.job.CPU.Remember() // an error will be in what comes next
		}
	}
	switch {
	case printed != "*":
		return printed
	case p.between:
		return "* "
	}
	return "... "
}

var (
	command = regexp.MustCompile(`(?i)^\s*(?::(help|h|\?|load|l|quit|q|exit)(?:\s+(.*?))?|(help|\?)(?:\s+(\S+))?)\s*$`)
	// What a newcomer tries, which is a command unless the program has a use for the word.
	guess = regexp.MustCompile(`(?i)^\s*\(?(quit|exit|bye|help)(?:\(\)|\))?\s*;?\s*$`)
)

// Line obeys a command, or passes the line on.
func (p *Prompt) Line(typed string) (line, reply string, end bool) {
	if strings.TrimSpace(typed) != "" && p.terminal.Interactive() {
		p.Keep(typed)
	}
	p.typed.Append(p.capitals(typed))
	name, argument := "", ""
	if m := command.FindStringSubmatch(typed); m != nil && (p.between || m[1] != "") && !strings.HasSuffix(m[4], ";") {
		name, argument = m[1]+m[3], m[2]+m[4]
	}
	if m := guess.FindStringSubmatch(typed); m != nil && p.between {
		name = m[1]
		if p.isInUse(strings.ToUpper(name)) {
			name = ""
		}
	}
	switch strings.ToLower(name) {
	case "":
		return p.capitals(typed), "", false
	case "help", "h", "?":
		return "", p.help(argument), false
	case "load", "l":
		line, err := p.load(strings.Trim(argument, `"';`))
		if err != nil {
			reply = err.Error() + "\n"
		}
		return line, reply, false
	}
	return "", "", true
}

// capitals returns a line that has none in capitals, as a file would be read, but for its strings.
func (p *Prompt) capitals(line string) string {
	rules := p.Session.Language.Syntax
	if rules != syntax.MLISP && rules != syntax.LISP || !p.terminal.Interactive() || p.isRunning() {
		return line
	}
	code, _ := text.Code(rules, line)
	runes := []rune(line)
	for i, r := range []rune(code) {
		if r >= 'a' && r <= 'z' && code == strings.ToLower(code) {
			runes[i] = r - 'a' + 'A'
		}
	}
	return string(runes)
}

// isRunning reports whether it is the user's program that reads: that has no prompt.
func (p *Prompt) isRunning() bool {
	prompt, _ := p.lisp.Value(p.lisp.Atom(language.PromptVariable))
	return !p.between && prompt == 0
}

func (p *Prompt) isInUse(name string) bool {
	atom := p.lisp.Atom(name)
	_, kind := p.lisp.Definition(atom)
	_, bound := p.lisp.Value(atom)
	return atom != 0 && (strings.HasSuffix(kind, "EXPR") || bound)
}

// load returns the line that has the machine read a file.
func (p *Prompt) load(path string) (string, error) {
	s := p.Session
	if s.Language.ReadIn == nil || s.Watcher == nil {
		return "", fmt.Errorf(":load is not to be had in this language, or on this system")
	} else if path == "" || !p.between {
		return "", fmt.Errorf("write :load FILE, between expressions")
	}
	data, err := p.Read(path)
	if err == nil {
		data, err = s.Readable(path, data)
	}
	if err != nil {
		return "", err
	}
	s.Offer(path, data)
	return s.Language.ReadIn(batch.Offered), nil
}

var lastWord = regexp.MustCompile(`[\w:!-]*$`)

// Complete offers the functions, variables and keywords that start with the last word.
func (p *Prompt) Complete(before string) (addition string, choices []string) {
	const mostChoices = 60
	word := lastWord.FindString(before)
	if p.Session.Language.Syntax != syntax.LISP {
		word = word[strings.LastIndexByte(word, '-')+1:]
	}
	names := slices.Concat(hint.Functions(p.lisp), hint.Variables(p.lisp), p.documented(),
		[]string{":help", ":load", ":quit"})
	for _, name := range names {
		if word != "" && strings.HasPrefix(strings.ToUpper(name), strings.ToUpper(word)) {
			choices = append(choices, name)
		}
	}
	slices.Sort(choices)
	choices = slices.Compact(choices)
	if len(choices) == 0 {
		return "", nil
	}
	common := choices[0]
	for !strings.HasPrefix(choices[len(choices)-1], common) {
		common = common[:len(common)-1]
	}
	addition = common[min(len(word), len(common)):]
	if word != strings.ToUpper(word) {
		addition = strings.ToLower(addition)
	}
	return addition, choices[:min(len(choices), mostChoices)]
}
