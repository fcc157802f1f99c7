package page

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pdp10/monitor/volume"
)

type visit struct {
	*Machine
	events chan Event
}

func open(disk volume.Memory) visit {
	events := make(chan Event, 1<<16)
	v := visit{&Machine{Disk: disk, Send: func(e Event) { events <- e }, Yield: runtime.Gosched}, events}
	v.Start()
	return v
}

// until returns the first event of a kind, and all the text that came before it.
func (v visit) until(kind string) (e Event, text string) {
	for e = range v.events {
		if e["kind"] == kind {
			break
		}
		part, _ := e["text"].(string)
		text += part
	}
	return e, text
}

// do does a task, and returns the event that ends it.
func (v visit) do(r Request) Event {
	r.Kind, r.ID, r.Name = "run", 1, "a.b"
	v.Receive(r)
	done, _ := v.until("done")
	return done
}

func TestAProgramReadsAndCanBeStopped(t *testing.T) {
	v := open(volume.Memory{})
	v.Receive(Request{Kind: "run", ID: 1, Task: "exec", Language: "mlisp", Name: "a", Text: "BEGIN PRINT(READ() + 1); READ(); WHILE T DO NIL END."})
	v.until("reading")
	v.Receive(Request{Kind: "input", ID: 1, Text: "é\n"})
	v.until("refused")
	v.Receive(Request{Kind: "input", ID: 1, Text: "41\n"})
	v.until("typed")
	if _, text := v.until("reading"); strings.TrimSpace(text) != "42" {
		t.Errorf("it printed %q", text)
	}
	v.Receive(Request{Kind: "input", ID: 1, Text: "GO\n"})
	v.Receive(Request{Kind: "stop", ID: 1})
	if done, _ := v.until("done"); done["error"] != "Stopped." {
		t.Errorf("it ended with %v", done)
	}
}

func TestErrorsHaveLinesInEveryLanguage(t *testing.T) {
	for language, text := range map[string]string{
		"mlisp":    "BEGIN\nPRINT é\nEND.",
		"mlisp69":  "BEGIN\nPRINT(1 + 'A)\nEND.",
		"mlisp2":   "PRINT 1;\nPRINT(1 + 'A);\n",
		"lisp":     "(PRINT 1)\n(NOSUCH)\n",
		"lisp3600": "CONS (A B)\nFOO (A)\n",
		"lisp2":    "1;\nG(1);\n",
	} {
		done := open(volume.Memory{}).do(Request{Task: "exec", Language: language, Text: text})
		if problems, _ := done["problems"].([]Event); len(problems) == 0 || problems[0]["line"] != 2 || done["error"] == nil {
			t.Errorf("%s: %v", language, done)
		}
	}
}

func TestTheTerminalFindsTheDiskOnSYSOnlyWhenAsked(t *testing.T) {
	v := open(volume.Memory{"mine": []byte("HERE IT IS\n")})
	v.Receive(Request{Kind: "keys"})
	for _, want := range []string{"?", "HERE IT IS"} {
		v.Receive(Request{Kind: "keys", Text: "TYPE SYS:MINE\r"})
		for screen := ""; !strings.Contains(screen, "MINE") || !strings.HasSuffix(screen, "\n."); {
			e, _ := v.until("screen")
			if screen += e["text"].(string); strings.HasSuffix(screen, "\n.") && strings.Contains(screen, "MINE") && !strings.Contains(screen, want) {
				t.Errorf("want %q in %q", want, screen)
			}
		}
		v.Receive(Request{Kind: "diskFirst", On: true})
	}
}

func TestTheTerminalIsGivenANameForTheRightFile(t *testing.T) {
	disk := volume.Memory{}
	for _, name := range []string{"mylisp.sav", "mylisp (1).sav", "mylisp2.sav", "square.mli", "squares.mli", "FOO", "foo", "1 é.x", "lengthy.mli"} {
		disk[name] = []byte("THIS IS " + strings.ToUpper(fmt.Sprintf("%x", name)) + "\n")
	}
	v := open(disk)
	for name, text := range disk {
		v.Receive(Request{Kind: "offer", Name: name, On: true})
		done, _ := v.until("done")
		v.Receive(Request{Kind: "keys", Text: fmt.Sprint("TYPE ", done["result"], "\r")})
		screen := ""
		for !strings.Contains(screen, "TYPE") || !strings.HasSuffix(screen, "\n.") {
			e, _ := v.until("screen")
			screen += e["text"].(string)
		}
		if !strings.Contains(screen, strings.TrimSpace(string(text))+"\r") {
			t.Errorf("for %s the screen has %q", name, screen)
		}
	}
}

func TestEachStepOfTheBuildShowsItsOwnKeys(t *testing.T) {
	v := open(volume.Memory{})
	var e Event
	for i, want := range slices.Repeat([]string{"R LISP", "000", "LAP", "SETQS", "SCANNER2INIT", "JOB SAVED"}, 2) {
		v.Receive(Request{Kind: "build"})
		var paper string
		e, paper = v.until("stepped")
		if !strings.Contains(paper, want) {
			t.Errorf("step %d shows %q", i+1, paper)
		}
	}
	if verdict, _ := e["verdict"].(string); strings.Count(verdict, "identical") != 2 {
		t.Errorf("the verdict is %q", verdict)
	}
}
