package lsp

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"pdp10/tools/internal/doc"
)

// definition returns the place of a function's name in its heading.
func (d *document) definition(name string) (at protocol.Range, found bool) {
	line := d.found.Definitions[name]
	if line == 0 {
		name = strings.ToUpper(name) // a file with no capitals is read as capitals
		line = d.found.Definitions[name]
	}
	if line == 0 {
		return at, false
	}
	text, start := d.line(line-1), 0
	if m := regexp.MustCompile(`(?i)(?:^|[\s;])(` + regexp.QuoteMeta(name) + `)(?:\W|$)`).FindStringSubmatchIndex(text); m != nil {
		start = utf8.RuneCountInString(text[:m[2]])
	}
	return d.span(line-1, start, start+utf8.RuneCountInString(name)), true
}

func (s *server) Definition(_ context.Context, params *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	documents := s.checked(params.TextDocument.URI)
	for _, d := range documents {
		word, _ := documents[0].wordUnder(params.Position)
		if at, found := d.definition(word); found {
			return &protocol.Location{URI: d.uri, Range: at}, nil
		}
	}
	return nil, nil
}

// Hover shows the heading of a function of the user's, and otherwise the reference entry.
func (s *server) Hover(_ context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	documents := s.checked(params.TextDocument.URI)
	if documents == nil {
		return nil, nil
	}
	word, where := documents[0].wordUnder(params.Position)
	show := func(markdown string) (*protocol.Hover, error) {
		return &protocol.Hover{Range: &where, Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: markdown}}, nil
	}
	for _, d := range documents {
		if at, found := d.definition(word); found {
			return show("    " + strings.TrimSpace(d.line(int(at.Start.Line)))) // as a code block, which no text can end
		}
	}
	if entries := doc.Find(documents[0].language, word); len(entries) > 0 && entries[0].InLanguage() {
		return show("**" + strings.ReplaceAll(strings.Join(entries[0].Names, ", "), "*", `\*`) + "**\n\n" + entries[0].Markdown)
	}
	return nil, nil
}

func (s *server) DocumentSymbol(_ context.Context, params *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	symbols := protocol.DocumentSymbolSlice{}
	documents := s.checked(params.TextDocument.URI)
	if documents == nil {
		return symbols, nil
	}
	d := documents[0]
	for _, name := range slices.Sorted(maps.Keys(d.found.Definitions)) {
		at, _ := d.definition(name)
		line := int(at.Start.Line)
		whole := d.span(line, 0, utf8.RuneCountInString(d.line(line)))
		symbols = append(symbols, protocol.DocumentSymbol{Name: name, Kind: protocol.SymbolKindFunction, Range: whole, SelectionRange: at})
	}
	slices.SortStableFunc(symbols, func(a, b protocol.DocumentSymbol) int { return int(a.Range.Start.Line) - int(b.Range.Start.Line) })
	return symbols, nil
}

// Completion offers the user's functions, the document's other words, and the language's names. The editor filters them.
func (s *server) Completion(_ context.Context, params *protocol.CompletionParams) (protocol.CompletionResult, error) {
	items := protocol.CompletionItemSlice{}
	documents := s.checked(params.TextDocument.URI)
	if documents == nil {
		return items, nil
	}
	d, offered := documents[0], map[string]bool{}
	offer := func(name string, kind protocol.CompletionItemKind, help protocol.InlayHintTooltip) {
		if first, _ := utf8.DecodeRuneInString(name); !offered[name] && len(name) > 1 && d.inName(first) && (first < '0' || first > '9') {
			offered[name] = true
			items = append(items, protocol.CompletionItem{Label: name, Kind: kind, Documentation: help})
		}
	}
	for _, other := range documents {
		for _, name := range slices.Sorted(maps.Keys(other.found.Definitions)) {
			offer(name, protocol.CompletionItemKindFunction, nil)
		}
	}
	for _, e := range doc.Entries(d.language) {
		summary, _, _ := strings.Cut(e.Markdown, "\n\n")
		for _, name := range e.Names {
			if e.InLanguage() {
				offer(name, protocol.CompletionItemKindFunction, &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: summary})
			}
		}
	}
	if source := d.found.Source; source != nil {
		typing, _ := d.wordAt(int(params.Position.Line), columnOf(d.line(int(params.Position.Line)), params.Position.Character)-1)
		offered[typing] = true
		for _, word := range strings.FieldsFunc(strings.Join(source.Code(), " "), func(r rune) bool { return !d.inName(r) }) {
			offer(word, protocol.CompletionItemKindVariable, nil)
		}
	}
	return items, nil
}
