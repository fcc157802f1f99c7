package debug

import (
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/system"
)

type tester struct {
	*testing.T
	*Debugger
	simulated tcell.SimulationScreen
}

func start(t *testing.T, name string) tester {
	screen := tcell.NewSimulationScreen("UTF-8")
	if err := screen.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(screen.Fini)
	screen.SetSize(80, 24)
	d, config := New(screen), monitor.Config{Mounts: map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: images.Sys()}}}}
	d.Prepare(&config)
	job := monitor.NewJob(config)
	im, err := system.Reconstructed.Image(name)
	if err == nil {
		err = job.Start(name, im, 0, 0)
	}
	if err != nil {
		t.Fatal(err)
	}
	d.attach(job)
	return tester{t, d, screen}
}

func keyEvent(r rune) *tcell.EventKey {
	if key, ok := map[rune]tcell.Key{'\n': tcell.KeyEnter, '\a': stopKey, '\x03': tcell.KeyCtrlC}[r]; ok {
		return tcell.NewEventKey(key, 0, 0)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, 0)
}

// press types keys, lets the job do all that it can after each, and checks the screen.
func (s tester) press(keys string, want ...string) {
	s.Helper()
	for _, r := range keys {
		for s.handle(keyEvent(r)); s.running && !s.waiting; {
			s.advance()
		}
	}
	s.draw()
	cells, width, _ := s.simulated.GetContents()
	var screen strings.Builder
	for i, cell := range cells {
		if screen.WriteString(string(cell.Runes)); i%width == width-1 {
			screen.WriteByte('\n')
		}
	}
	for _, text := range want {
		if !strings.Contains(screen.String(), text) {
			s.Fatalf("after %q the screen lacks %q:\n%s", keys, text, &screen)
		}
	}
}

func TestSteps(t *testing.T) {
	s := start(t, "mlisp")
	s.press("", "START:  TDZA   1,1", "0 instructions", "s:step", "q:quit", "flags: USER", "PC ○○", "IR ●●○ ○●● ●○○")
	s.press("s", " 1 instructions", "KA10 time 0.000002 s")
	s.press("bTOPRD\nr", "Breakpoint at TOPRD.", "TOPRD:")
	s.press("bTOPRD\n", "removed")
	s.press("bTOP1+1\nr", "waiting for input", "control-G")
	s.press("(LIST 1 @A)\n", "Breakpoint at TOP1+1.", "*(LIST 1 @A)", "PUSHJ  14,EVAL")
	s.press("x1\n", "(LIST 1 (QUOTE A))")
	s.press("nx1\n", "  (1 A)")
	s.press("d1 @CAR\nr", "CAR ")
	s.press("\ax99\n", "? 99 is neither")
	s.press("x777000\n", "outside the job's core")
}

func TestWatchAndDeposit(t *testing.T) {
	s := start(t, "mlisp")
	s.press("w121\nw121\n", "Watchpoint removed from 121.")
	s.press("wRSET\ndRSET 1,,2\n", "RSET/ 000001,,000002")
	s.press("r(*RSET NIL)\n", "RSET changed from 000001,,000002 to 000000,,000000.")
}

func TestLISPFunctions(t *testing.T) {
	s := start(t, "mlisp")
	s.press("binner\nbSTRLEN\n", "the LISP function STRLEN")
	s.press("r(DE INNER (X) (ADD1 (STRLEN X))) (DE OUTER (X) (LIST (INNER X)))\n(OUTER @ABC)\n", "Entering INNER, which is interpreted.")
	s.press("rt", "Entering STRLEN.", "LISP backtrace", " STRLEN  ", " INNER  ", " OUTER  ")
	s.press("r", "(4)")
	s.press("\x03TIME\n", ".TIME")
	s.press("KJOB\n", "The job has ended.")
}

func TestResize(t *testing.T) {
	s := start(t, "lisp")
	s.simulated.SetSize(40, 10)
	s.press("", "needs 80×24")
	s.simulated.SetSize(132, 50)
	s.press("rNN(EXPLODE @"+strings.Repeat("A", 140)+")\n", "AUXILIARY FILES?N", " 5 ", "(A A A")
}

func TestEventLoop(t *testing.T) {
	s := start(t, "lisp")
	s.simulated.InjectKey(tcell.KeyRune, 'q', 0)
	if err := s.Debugger.Run(s.job); err != nil {
		t.Error(err)
	}
	s = start(t, "lisp")
	s.terminal.HangUp()
	if err := s.Debugger.Run(s.job); err != monitor.ErrInterrupted {
		t.Error(err)
	}
}
