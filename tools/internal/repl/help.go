package repl

import (
	"fmt"
	"slices"
	"strings"

	"pdp10/lisp16"
	"pdp10/lisp16/syntax"
)

const commands = `:help NAME   says what a function, a keyword or an operator does
:load FILE   reads a file, and keeps its definitions
:quit        leaves, as control-D does
Tab completes a name, and the arrows recall earlier lines. Control-C stops a
computation, and keeps the definitions.
`

// topics returns the help of the language, by each word that has some. A line of
// a help.txt is words, a tab, how they are written, a tab, and what they do.
func (p *Prompt) topics() map[string]string {
	folders, topics := []string{"lib"}, map[string]string{}
	if l := p.Session.Language; l.Syntax == syntax.MLISP {
		folders = append(folders, "mlisp")
	}
	for _, folder := range slices.Compact(append(folders, p.Session.Language.Folder)) {
		file, _ := lisp16.Sources.ReadFile(folder + "/help.txt") // a language need have none of its own
		for line := range strings.Lines(string(file)) {
			if fields := strings.Split(line, "\t"); len(fields) == 3 {
				for _, word := range strings.Fields(fields[0]) {
					topics[word] = fields[1] + "\n" + Wrap(fields[2], 2, 78)
				}
			}
		}
	}
	return topics
}

// Wrap returns words in lines of a width, each indented.
func Wrap(words string, indent, width int) (lines string) {
	line := ""
	for _, word := range strings.Fields(words) {
		if line != "" && indent+len([]rune(line+word)) > width {
			lines, line = lines+strings.Repeat(" ", indent)+strings.TrimSpace(line)+"\n", ""
		}
		line += word + " "
	}
	return lines + strings.Repeat(" ", indent) + strings.TrimSpace(line) + "\n"
}

func (p *Prompt) help(name string) string {
	topics := p.topics()
	if name == "" {
		return topics[":start"] + commands
	}
	name = strings.ToUpper(name)
	atom := p.lisp.Atom(name)
	definition, kind := p.lisp.Definition(atom)
	value, bound := p.lisp.Value(atom)
	w := p.Session.Watcher
	switch path := strings.Trim(name, "AD"); {
	case atom != 0 && strings.HasSuffix(kind, "EXPR") && (topics[name] == "" || w != nil && w.Sources.Of(p.job.CPU, definition).Known()):
		parameters := p.lisp.Car(p.lisp.Cdr(definition))
		return fmt.Sprintf("%s (%s)\n  is an %s that you have defined.\n", name, strings.Join(p.lisp.Names(parameters), ", "), kind)
	case topics[name] != "":
		return topics[name]
	case atom != 0 && kind != "" && len(path) > 3 && strings.Trim(path[1:len(path)-1], "AD") == "":
		return topics["CADR"]
	case atom != 0 && kind != "":
		return fmt.Sprintf("%s is a built-in function; the pages on LISP 1.6 and on this language describe it.\n", name)
	case atom != 0 && bound:
		return fmt.Sprintf("%s is a variable, whose value is %s.\n", name, p.lisp.Show(value, 60))
	}
	return fmt.Sprintf("Nothing is known of %s.\n", name)
}
