package lsp

import (
	"errors"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/diagnose/explain"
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

// check runs the translator on the document. It has no disk, and a limit in case a macro loops.
func (d *document) check() {
	const leastLimit, limitPerByte = 100_000_000, 5000 // instructions
	defer close(d.done)
	if !d.language.Can(language.Check) {
		return
	}
	run := func(prepare func(*monitor.Config), use func(*monitor.Job, int) error) error {
		config := monitor.Config{
			Terminal: d.terminal, Native: true, MaxInstructions: leastLimit + limitPerByte*uint64(len(d.text)),
			Mounts: map[string][]volume.Volume{"DSK": {volume.Memory{}}, "SYS": {volume.ReadOnly{FS: system.Reconstructed.Files}}},
		}
		prepare(&config)
		job := monitor.NewJob(config)
		defer job.Close()
		return use(job, 0)
	}
	file := session.File{Name: path.Base(d.uri.Path()), Language: d.language, Text: []byte(d.text)}
	d.found = session.Check(run, system.Reconstructed, []session.File{file})[0]
}

var lineAndColumn = regexp.MustCompile(`:(\d+):(\d+): (.*)`)

// failure turns the reason why the document could not be checked into a problem.
func (d *document) failure() explain.Problem {
	p := explain.Problem{Message: strings.TrimSpace(d.found.Log + d.found.Err.Error())}
	if errors.Is(d.found.Err, monitor.ErrLimit) {
		p.Message = "the file takes too long to check: does a macro or a production loop?"
	}
	p.Line = 1
	if m := lineAndColumn.FindStringSubmatch(d.found.Err.Error()); m != nil { // a character that the machine lacks
		p.Line, _ = strconv.Atoi(m[1])
		p.Column, _ = strconv.Atoi(m[2])
		p.Message = m[3]
	}
	return p
}

func (d *document) diagnostics() []protocol.Diagnostic {
	problems, diagnostics := d.found.Problems, []protocol.Diagnostic{}
	if d.found.Err != nil {
		problems = append(problems, d.failure())
	}
	for _, p := range problems {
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
