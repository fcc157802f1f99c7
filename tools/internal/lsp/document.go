package lsp

import (
	"io"
	"path"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

// A document is one version of a file that the editor has open.
type document struct {
	uri      uri.URI
	language *language.Language
	version  int32
	text     string
	lines    []string

	terminal *monitor.Terminal
	done     chan struct{} // is closed once found is set
	found    session.Findings
}

func newDocument(name uri.URI, l *language.Language, version int32, text string) *document {
	return &document{uri: name, language: l, version: version, text: text, lines: lineEnd.Split(text, -1),
		terminal: monitor.NewPipe(strings.NewReader(""), io.Discard), done: make(chan struct{})}
}

// cancel ends the check, since a later version has come.
func (d *document) cancel() { d.terminal.HangUp() }

// check runs the translator on the document. It has no disk.
func (d *document) check() {
	defer close(d.done)
	if !d.language.Can(language.Check) {
		return
	}
	config := monitor.Config{
		Terminal: d.terminal, Native: true,
		Mounts: map[string][]volume.Volume{"DSK": {volume.Memory{}}, "SYS": {volume.ReadOnly{FS: system.Reconstructed.Files}}},
	}
	file := session.File{Name: path.Base(d.uri.Path()), Language: d.language, Text: []byte(d.text)}
	d.found = session.CheckDraft(config, system.Reconstructed, file)
}

func (d *document) diagnostics() []protocol.Diagnostic {
	diagnostics := []protocol.Diagnostic{}
	for _, p := range d.found.Problems {
		severity, message := protocol.DiagnosticSeverityError, p.Message
		if p.Warning {
			severity = protocol.DiagnosticSeverityWarning
		}
		if p.Hint != "" {
			message += "\nhint: " + p.Hint
		}
		_, at := d.wordAt(p.Line-1, max(p.Column, 1)-1)
		diagnostics = append(diagnostics, protocol.Diagnostic{
			Range: at, Severity: severity, Source: protocol.NewOptional("pdp10"), Message: protocol.String(message)})
	}
	return diagnostics
}
