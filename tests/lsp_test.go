package tests

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"testing"
)

// The script prints what Neovim's own client gets from the server.
const neovimScript = `
local id = vim.lsp.start_client({cmd = {vim.env.PDP10, "lsp"}, root_dir = "."})
vim.lsp.buf_attach_client(0, id)
local out = {}
local function diagnostics(count)
  vim.wait(60000, function() return #vim.diagnostic.get(0) == count end)
  for _, d in ipairs(vim.diagnostic.get(0)) do
    table.insert(out, d.lnum .. " " .. vim.api.nvim_buf_get_lines(0, d.lnum, d.lnum + 1, true)[1]:sub(d.col + 1, d.end_col))
  end
end
local function ask(method, word)
  vim.fn.search(word)
  return vim.lsp.buf_request_sync(0, "textDocument/" .. method, vim.lsp.util.make_position_params(), 60000)[id].result
end
diagnostics(1)
table.insert(out, ask("hover", "STRLEN").contents.value:match("STRLEN"))
table.insert(out, vim.inspect(ask("definition", [[+ \zsTWICE]]).range.start.character))
table.insert(out, ask("documentSymbol", "END")[1].name)
table.insert(out, ask("completion", "END")[1].label)
vim.api.nvim_buf_set_lines(0, 2, 3, true, {"IF 1 THEN ;", "PRINT(;"})
diagnostics(2)
vim.fn.writefile(out, "answers")
vim.cmd("qall!")
`

func TestNeovimAsClient(t *testing.T) {
	if _, err := exec.LookPath("nvim"); err != nil {
		t.Skip("there is no Neovim")
	}
	f := newFolder(t)
	f.write("a.mli", "BEGIN\n% 🙂 % EXPR TWICE (X); X * 2;\n% 🙂🙂 % PRINT(TWISE(1) + STRLEN('A) + TWICE(2))\nEND.\n")
	cmd := exec.Command("nvim", "--headless", "--clean", "-n", "a.mli", "-c", "luafile "+f.write("client.lua", neovimScript), "-c", "cquit")
	cmd.Dir, cmd.Env = f.dir, append(cmd.Environ(), "PDP10="+binary(t), "XDG_CACHE_HOME="+f.dir)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	if got := f.read("answers"); got != "2 TWISE\nSTRLEN\n12\nTWICE\nTWICE\n2 ;\n3 ;\n" {
		t.Errorf("the answers are:\n%s", got)
	}
}

// An editor is a small client of the language server.
type editor struct {
	t       testing.TB
	in      io.Writer
	out     *bufio.Reader
	version int
}

func startEditor(t testing.TB, name string) *editor {
	cmd := exec.Command(binary(t), "lsp")
	in, _ := cmd.StdinPipe()
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		in.Close()
		if err := cmd.Wait(); err != nil {
			t.Error(err)
		}
	})
	e := &editor{t: t, in: in, out: bufio.NewReader(out)}
	e.send(`"id":1,"method":"initialize","params":{"processId":null,"rootUri":null,"capabilities":{}}`)
	e.receive()
	e.send(`"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///` + name + `","languageId":"","version":0,"text":""}}`)
	e.receive()
	return e
}

func (e *editor) send(fields string) {
	message := `{"jsonrpc":"2.0",` + fields + "}"
	fmt.Fprintf(e.in, "Content-Length: %d\r\n\r\n%s", len(message), message)
}

func (e *editor) receive() string {
	var length int
	if _, err := fmt.Fscanf(e.out, "Content-Length: %d\r\n\r\n", &length); err != nil {
		e.t.Fatal(err)
	}
	message := make([]byte, length)
	io.ReadFull(e.out, message)
	return string(message)
}

// change replaces the text, and returns the diagnostics.
func (e *editor) change(name, text string) string {
	e.version++
	quoted, _ := json.Marshal(text)
	e.send(fmt.Sprintf(`"method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///%s","version":%d},"contentChanges":[{"text":%s}]}`,
		name, e.version, quoted))
	return e.receive()
}

func TestServerSurvivesHalfTypedText(t *testing.T) {
	for _, name := range []string{"deriv.mli", "repeat.m2", "lists.lsp"} {
		e, text := startEditor(t, name), []rune(readFile(t, example(name)))
		for end := 1; end < len(text); end += len(text) / 40 {
			if got := e.change(name, string(text[:end])); !strings.Contains(got, "publishDiagnostics") {
				t.Fatal(got)
			}
		}
		if got := e.change(name, string(text)); !strings.Contains(got, `"diagnostics":[]`) {
			t.Error(got)
		}
	}
	e := startEditor(t, "a.mli")
	if got := e.change("a.mli", "BEGIN MACRO M (X); WHILE T DO NIL; PRINT M(1) END."); !strings.Contains(got, "does a macro or a production loop") {
		t.Error(got)
	}
}

func BenchmarkDiagnostics(b *testing.B) {
	for name, text := range map[string]string{"a.mli": longProgram(1000, "BEGIN\n", " END."), "a.m2": longProgram(1000, "", "; _EOF_")} {
		b.Run(name, func(b *testing.B) {
			e := startEditor(b, name)
			for b.Loop() {
				e.change(name, text)
			}
		})
	}
}
