// Package lsp is a language server. It learns about a document by checking it with the
// guest's own translator, as "pdp10 check" does, and takes its help from the reference.
package lsp

import (
	"context"
	"errors"
	"io"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pdp10/tools/internal/language"
)

type server struct {
	protocol.UnimplementedServer
	version string
	ready   chan struct{} // is closed once client is set
	client  protocol.Client
	exited  chan struct{}
	exit    func()

	mu        sync.Mutex
	documents map[uri.URI]*document
	shutDown  bool
}

// Serve answers an editor until that exits, or closes the connection.
func Serve(ctx context.Context, connection io.ReadWriteCloser, version string) error {
	s := &server{version: version, ready: make(chan struct{}), exited: make(chan struct{}), documents: map[uri.URI]*document{}}
	s.exit = sync.OnceFunc(func() { close(s.exited) })
	_, conn, client := protocol.NewServer(ctx, s, jsonrpc2.NewStream(connection))
	s.client = client
	close(s.ready)
	select {
	case <-conn.Done():
		if err := conn.Err(); err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		return nil
	case <-s.exited:
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.shutDown {
		return errors.New("the editor has sent exit without shutdown")
	}
	return nil
}

func (s *server) Initialize(context.Context, *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	openClose, full := true, protocol.TextDocumentSyncKindFull
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "pdp10", Version: protocol.NewOptional(s.version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:       &protocol.TextDocumentSyncOptions{OpenClose: &openClose, Change: &full},
			CompletionProvider:     &protocol.CompletionOptions{},
			HoverProvider:          protocol.Boolean(true),
			DefinitionProvider:     protocol.Boolean(true),
			DocumentSymbolProvider: protocol.Boolean(true),
		},
	}, nil
}

func (s *server) Shutdown(context.Context) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.shutDown = true
	return nil
}

func (s *server) Exit(context.Context) error {
	s.exit()
	return nil
}

// languageOf goes by the file's extension, and then by the editor's name for the language.
func languageOf(item protocol.TextDocumentItem) *language.Language {
	if l := language.OfFile(item.URI.Path()); l != nil {
		return l
	}
	if l, err := language.Find(string(item.LanguageID), ""); err == nil {
		return l
	}
	return language.MLISP
}

func (s *server) DidOpen(_ context.Context, params *protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	s.mu.Lock()
	defer s.mu.Unlock()
	s.replace(newDocument(item.URI, languageOf(item), item.Version, item.Text))
	return nil
}

func (s *server) DidChange(_ context.Context, params *protocol.DidChangeTextDocumentParams) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	old := s.documents[params.TextDocument.URI]
	if old == nil || params.TextDocument.Version < old.version {
		return nil
	}
	text := old.text
	for _, change := range params.ContentChanges {
		switch c := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			text = c.Text
		case *protocol.TextDocumentContentChangePartial:
			text = text[:offsetOf(text, c.Range.Start)] + c.Text + text[offsetOf(text, c.Range.End):]
		}
	}
	s.replace(newDocument(old.uri, old.language, params.TextDocument.Version, text))
	return nil
}

func (s *server) DidClose(ctx context.Context, params *protocol.DidCloseTextDocumentParams) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if old := s.documents[params.TextDocument.URI]; old != nil {
		old.cancel()
		delete(s.documents, old.uri)
	}
	return s.client.PublishDiagnostics(ctx, &protocol.PublishDiagnosticsParams{URI: params.TextDocument.URI, Diagnostics: []protocol.Diagnostic{}})
}

// replace makes a document the current version, and starts to check it. The caller holds the lock.
func (s *server) replace(d *document) {
	if old := s.documents[d.uri]; old != nil {
		old.cancel()
	}
	s.documents[d.uri] = d
	go func() {
		d.check()
		<-s.ready
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.documents[d.uri] == d { // if this fails, the connection is closing
			s.client.PublishDiagnostics(context.Background(), &protocol.PublishDiagnosticsParams{
				URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: d.diagnostics()})
		}
	}()
}

// checked returns the open documents once they have been checked, with the named one first. It returns nil if that is not open.
func (s *server) checked(first uri.URI) (documents []*document) {
	s.mu.Lock()
	if d := s.documents[first]; d != nil {
		documents = append(documents, d)
		for name, other := range s.documents {
			if name != first {
				documents = append(documents, other)
			}
		}
	}
	s.mu.Unlock()
	for _, d := range documents {
		<-d.done
	}
	return documents
}
