package repl

import (
	"fmt"
	"strings"

	"pdp10/tools/internal/doc"
)

const commands = `:help NAME   says what a function, a keyword, a sign or a message means
:load FILE   reads a file, and keeps its definitions
:quit        leaves, as control-D does
Tab completes a name, and the arrows recall earlier lines. Control-C stops a
computation, and keeps the definitions.
`

// help describes the user's own function of a name, or else gives the reference entry.
func (p *Prompt) help(name string) string {
	l := p.Session.Language
	if name == "" {
		return doc.Wrap(l.Introduction, 0) + commands
	}
	entries := doc.Find(l, name)
	name = strings.ToUpper(name)
	atom, w := p.lisp.Atom(name), p.Session.Watcher
	definition, kind := p.lisp.Definition(atom)
	value, bound := p.lisp.Value(atom)
	switch {
	case atom != 0 && strings.HasSuffix(kind, "EXPR") && (len(entries) == 0 || w != nil && w.Sources.Of(p.job.CPU, definition).Known()):
		parameters := p.lisp.Names(p.lisp.Nth(definition, 1))
		return fmt.Sprintf("%s (%s)\n  is an %s that you have defined.\n", name, strings.Join(parameters, ", "), kind)
	case len(entries) > 0:
		return entries[0].Plain()
	case atom != 0 && bound:
		return fmt.Sprintf("%s is a variable, whose value is %s.\n", name, p.lisp.Show(value, 60))
	}
	return doc.Wrap(fmt.Sprintf("Nothing is known of %s. The nearest names are %s.", name, strings.Join(doc.Nearest(l, name), ", ")), 0)
}

// documented returns the names of the language that the reference describes.
func (p *Prompt) documented() (names []string) {
	for _, e := range doc.Entries(p.Session.Language) {
		if e.InLanguage() {
			names = append(names, e.Names...)
		}
	}
	return names
}
