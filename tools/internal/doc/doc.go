// Package doc looks names up in the reference. An entry of docs/reference starts with
// a heading of the third level, which has each of the entry's names in backquotes.
package doc

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/agnivade/levenshtein"

	"pdp10/docs"
	"pdp10/tools/internal/language"
)

// An Entry is the description of some names.
type Entry struct {
	Names []string
	// Page is the name of the entry's file, without its extension, and Title is that page's title.
	Page, Title string
	// Markdown is the text under the heading.
	Markdown string
}

// commonPages belong to no one language.
var commonPages = []string{"messages", "commands", "glossary"}

var (
	sectionStart = regexp.MustCompile(`(?m)^#{1,3} `)
	quotedName   = regexp.MustCompile("`([^`]+)`")
)

func parse(page string) (entries []Entry) {
	data, _ := docs.Reference.ReadFile("reference/" + page + ".md") // a test reads every page
	text := string(data)
	title, _, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
	for _, section := range sectionStart.Split(text, -1) {
		heading, body, _ := strings.Cut(section, "\n")
		e := Entry{Page: page, Title: title, Markdown: strings.TrimSpace(body)}
		for _, m := range quotedName.FindAllStringSubmatch(heading, -1) {
			e.Names = append(e.Names, m[1])
		}
		if strings.HasPrefix(heading, "`") {
			entries = append(entries, e)
		}
	}
	return entries
}

var pages = sync.OnceValue(func() map[string][]Entry {
	all := map[string][]Entry{}
	for _, page := range pagesOf(nil) {
		all[page] = parse(page)
	}
	return all
})

// pagesOf returns the pages that concern a language, its own first. For nil it returns them all.
func pagesOf(l *language.Language) (names []string) {
	if l != nil {
		return slices.Concat(l.Reference, commonPages)
	}
	for _, l := range language.All {
		for _, page := range l.Reference {
			if !slices.Contains(names, page) {
				names = append(names, page)
			}
		}
	}
	return append(names, commonPages...)
}

// Entries returns all the entries that concern a language, or for nil all that there are.
func Entries(l *language.Language) (entries []Entry) {
	for _, page := range pagesOf(l) {
		entries = append(entries, pages()[page]...)
	}
	return entries
}

// Names returns the names that have entries, in order.
func Names(l *language.Language) (names []string) {
	for _, e := range Entries(l) {
		names = append(names, e.Names...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// InLanguage reports whether the entry is for a name that programs use, and not for a message, a command or a term.
func (e Entry) InLanguage() bool { return !slices.Contains(commonPages, e.Page) }

// Find returns the entries for a name, in any letter case. A message may be given with the words around it.
func Find(l *language.Language, name string) []Entry {
	name = strings.ToUpper(strings.Join(strings.Fields(name), " "))
	found := slices.DeleteFunc(Entries(l), func(e Entry) bool {
		return !slices.ContainsFunc(e.Names, func(n string) bool { return strings.ToUpper(n) == name })
	})
	if len(found) > 0 {
		return found
	}
	longest := 0
	for _, e := range pages()["messages"] {
		for _, message := range e.Names {
			if len(message) > longest && strings.Contains(name, strings.ToUpper(message)) {
				found, longest = []Entry{e}, len(message)
			}
		}
	}
	return found
}

// Nearest returns the few names that are most like one which has no entry.
func Nearest(l *language.Language, name string) []string {
	const most = 5
	name = strings.ToUpper(name)
	names, distances := Names(l), map[string]int{}
	for _, other := range names {
		distances[other] = 2 * levenshtein.ComputeDistance(name, strings.ToUpper(other))
		if len(name) > 2 && strings.Contains(strings.ToUpper(other), name) {
			distances[other] = 3
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(distances[a], distances[b]) })
	return names[:min(most, len(names))]
}
