//go:build unix

package tests

import (
	"os"
	"os/exec"
	"reflect"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"
)

// A person is at a pseudo-terminal, on which the command runs.
type person struct {
	*testing.T
	cmd          *exec.Cmd
	master, line *os.File
	before       *term.State
	output       chan string
	unread       string
}

func sitDown(t *testing.T, dir string, args ...string) *person {
	t.Parallel()
	master, line, err := pty.Open()
	if err != nil {
		t.Skip("there is no pseudo-terminal:", err)
	}
	pty.Setsize(master, &pty.Winsize{Rows: 24, Cols: 80})
	p := &person{T: t, cmd: exec.Command(binary(t), args...), master: master, line: line, output: make(chan string, 1000)}
	p.before, _ = term.GetState(int(line.Fd()))
	p.cmd.Dir, p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = dir, line, line, line
	p.cmd.Env, p.cmd.SysProcAttr = append(os.Environ(), "TERM=xterm", "LC_ALL=C.UTF-8"), &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := p.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.cmd.Process.Kill(); master.Close(); line.Close() })
	go func() {
		for buffer := make([]byte, 4096); ; {
			n, err := master.Read(buffer)
			if err != nil {
				return
			}
			p.output <- string(buffer[:n])
		}
	}()
	return p
}

// types presses keys, and then waits until each text has appeared, in order.
func (p *person) types(keys string, texts ...string) {
	p.Helper()
	p.master.WriteString(keys)
	deadline := time.After(30 * time.Second)
	for _, text := range texts {
		for !strings.Contains(p.unread, text) {
			select {
			case more := <-p.output:
				p.unread = p.unread[max(len(p.unread)-500, 0):] + more
			case <-deadline:
				p.Fatalf("after %q, %q does not come: %q", keys, text, p.unread[max(len(p.unread)-500, 0):])
			}
		}
		_, p.unread, _ = strings.Cut(p.unread, text)
	}
}

// leaves waits for the end, and checks the status and that the terminal is as it was.
func (p *person) leaves(status int) {
	p.Helper()
	p.cmd.Wait()
	if after, err := term.GetState(int(p.line.Fd())); p.cmd.ProcessState.ExitCode() != status || err == nil && !reflect.DeepEqual(after, p.before) {
		p.Errorf("%v; terminal restored: %v", p.cmd.ProcessState, reflect.DeepEqual(after, p.before))
	}
}

func TestLineDiscipline(t *testing.T) {
	p := sitDown(t, t.TempDir())
	p.types("", ".")
	p.types("r mlisp\r", "r mlisp\r\n", "*")
	p.types("(ADD1 49\x7f1)\r", "42 ", "*")
	p.types("junk\x15(SUB1 8\x12", "\r\n*(SUB1 8")
	p.types(")\x1b", "$", "7 ")
	p.types("\x1b[A\x1b[D0\r", "79 ", "*")
	p.types("\x14", "RUN: ", "MLISP 25+0K TI PC:")
	p.types("@(\x0b<- \x0b!= ⊗ _)\r", "(← ≠ ⊗ _) ")
	p.types("(DE SPIN NIL (PROG NIL L (GO L)))\r(PROG2 (PRINT @GOING)\r(SPIN))\r", "SPIN ", "GOING ")
	p.types("\x03", "^C", ".")
	p.types("cont\r", "cont\r\n")
	p.types("\x14", " RN PC:")
	p.types("\x03", "^C", ".")
	p.types("ree\r(PROG NIL L (PRINT @CHATTER) (GO L))\r", "CHATTER ", "CHATTER ")
	p.types("\x0f", "^O\r\n")
	p.types("\x03", "^C", ".")
	p.types("\x04")
	p.leaves(0)
}

func TestControlZEndsAFile(t *testing.T) {
	f := newFolder(t)
	f.run("", "asm", f.write("copy.mac", `START:	INIT 1,0
		SIXBIT /TTY/
		HEADER
		HALT
		OUTSTR [ASCIZ /READY/]
MORE:		IN 1,
		JRST MORE
		OUTSTR [ASCIZ /ENDED/]
		EXIT
HEADER:		BLOCK 3
		END START`))
	f.run("", "link", "copy.rel")
	p := sitDown(t, f.dir, "run", "copy.sav")
	p.types("", "READY")
	p.types("A LINE\r\x1a", "^Z", "ENDED")
	p.leaves(0)
}

func TestREPL(t *testing.T) {
	p := sitDown(t, t.TempDir(), "repl")
	p.types("", "*")
	p.types("X _ 6;\r", "6\r\n")
	p.types("X *\r7;\r", "42\r\n")
	p.types("1 + ;\r", "EXPECTED AN EXPRESSION")
	p.types("WHILE T DO NIL;\r\x14", "PC:")
	p.types("\x03", "^C", "* ")
	p.types("X;\r", "6\r\n")
	p.cmd.Process.Signal(syscall.SIGTERM)
	p.leaves(130)
}

func TestMLISP2Editor(t *testing.T) {
	f := newFolder(t)
	f.write("bad", "PRINT 'FIRST;\nIF T ELSE 'MENDED;\n'LAST;\n_EOF_ %←%\n")
	p := sitDown(t, f.dir, "run", "mlisp2.sav")
	p.types("", "*")
	p.types("(PARSE BAD)\r", "FIRST", "BAD:2: MISSING THEN", "EDITOR", "3:ELSE")
	p.types("R 3 THEN\r", "3:THEN")
	p.types("G\r", "MENDED", "LAST", "NIL")
	p.types("(PARSE)\r(2 + 3 * 4;\r", "MISSING )", "7:;")
	p.types("I 5 )\rG\r", "20\r\n")
	p.types("\x04")
	p.leaves(0)
}

func TestDebuggerRestoresTheTerminal(t *testing.T) {
	p := sitDown(t, t.TempDir(), "debug", "mlisp.sav")
	p.types("", "q:quit")
	p.types("r", "control-G")
	p.types("(TIMES 111 111)\r", "12321")
	p.types("\a", "quit")
	p.types("q")
	p.leaves(0)
}

// A SAVE that the host cannot finish leaves the old file whole, and nothing beside it.
func TestFullDisk(t *testing.T) {
	f := newFolder(t)
	f.write("mine.sav", "the old file")
	f.write("notes", "the old notes")
	cmd := exec.Command("sh", "-c", `trap "" XFSZ; ulimit -f 8; exec "$0"`, binary(t))
	cmd.Dir = f.dir
	cmd.Stdin = strings.NewReader("GET SYS:MLISP\nSAVE DSK MINE\nSTART\n" +
		"(PROG (N) (OUTC (OUTPUT DSK: NOTES) NIL) (SETQ N 0) L (COND ((LESSP (PRINT (SETQ N (ADD1 N))) 9999) (GO L))) (OUTC NIL T))\n")
	out, _ := cmd.CombinedOutput()
	entries, _ := os.ReadDir(f.dir)
	if !strings.Contains(string(out), "?MINE.SAV NOT WRITTEN") || !strings.Contains(string(out), "?NOTES NOT WRITTEN") ||
		f.read("mine.sav") != "the old file" || f.read("notes") != "the old notes" || len(entries) != 2 {
		t.Errorf("%d files:\n%s", len(entries), out)
	}
}

// So does a kill, at any time before CLOSE.
func TestKill(t *testing.T) {
	f := newFolder(t)
	f.write("notes", "the old notes")
	p := sitDown(t, f.dir, "run", "mlisp.sav")
	p.types("", "*")
	p.types("(PROG2 (OUTC (OUTPUT DSK: NOTES) NIL) (PRINT OBLIST) (OUTC NIL NIL) (PRINT (TIMES 111 111)) (READ))\r", "12321")
	p.cmd.Process.Kill()
	p.cmd.Wait()
	if entries, _ := os.ReadDir(f.dir); f.read("notes") != "the old notes" || len(entries) != 1 {
		t.Errorf("%d files, and %q", len(entries), f.read("notes"))
	}
}
