package debug

import (
	"testing"

	"github.com/gdamore/tcell/v2"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
)

func startSource(t *testing.T, name, text string) tester {
	screen := tcell.NewSimulationScreen("UTF-8")
	if err := screen.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(screen.Fini)
	screen.SetSize(80, 24)
	s := &session.Session{System: system.Reconstructed, Language: language.OfFile(name), Task: language.Exec, Name: name}
	d, config := New(screen), monitor.Config{Mounts: map[string][]volume.Volume{"SYS": {volume.ReadOnly{FS: images.Sys()}}}}
	d.Prepare(&config)
	s.Prepare(&config)
	d.ShowSource(s)
	job := monitor.NewJob(config)
	steps, err := s.Steps([]byte(text))
	if err == nil {
		err = s.Work.Start(job, steps[0], 0)
	}
	if err != nil {
		t.Fatal(err)
	}
	for d.attach(job); d.running; {
		d.advance()
	}
	return tester{t, d, screen}
}

const sums = `EXPR DOUBLE (N);
   N + N;
EXPR SUM (L);
   BEGIN NEW TOTAL;
   TOTAL ← 0;
   FOR NEW X IN L DO
      TOTAL ← TOTAL + DOUBLE(X);
   RETURN TOTAL
   END;
PRINT SUM('(1 2));
PRINT SUM('(3 B));
`

func TestSource(t *testing.T) {
	for name, text := range map[string]string{"sums.mli": "BEGIN " + sums + "END.", "sums.m2": sums + "_EOF_"} {
		s := startSource(t, name, text)
		s.press("", ">  10  PRINT SUM", "o:out")
		s.press("s", ">   5     TOTAL ← 0", "L = (1 2)", "TOTAL = NIL")
		s.press("b7\nr", "*>   7 ", "X = 1", "TOTAL = 0")
		s.press("b7\ns", ">   2     N + N", "DOUBLE (N = 1)", "7  SUM (L = (1 2))", "10  the program")
		s.press("pTOTAL\n", "TOTAL = 0")
		s.press("p<N, DOUBLE(N + 1)>\n", "= (1 4)")
		s.press("o")
		if name == "sums.mli" {
			s.press("", ">   7 ", "X = 2", "TOTAL = 2")
			s.press("n", ">   8     RETURN", "TOTAL = 6")
		}
		s.press("o", ">  11  PRINT SUM")
		s.press("bdouble\nr", "Entering DOUBLE", "N = 3")
		s.press("i", "Accumulators", "i:source")
		s.press("sibdouble\nr", "NON-NUMERIC ARGUMENT: B, given to PLUS", ">   2     N + N", "N = B")
		s.handle(tcell.NewEventKey(tcell.KeyDown, 0, 0))
		s.press("", "Variables of SUM", "TOTAL = 6", ">   7 ")
		s.press("bnosuch\n", "no function NOSUCH")
		s.press("r", "The job has ended")
	}
}

func TestEvaluationInChosenFrame(t *testing.T) {
	s := startSource(t, "f.mli", "BEGIN\nEXPR INNER (X);\n PRINT X;\nEXPR OUTER (X);\n INNER(X + 1);\nOUTER(1)\nEND.")
	s.press("b3\nrpX * 10\n", "X * 10 = 20")
	s.press("pX ← 7\n", "= 7", "X = 2")
	s.handle(tcell.NewEventKey(tcell.KeyDown, 0, 0))
	s.press("pX * 10\n", "X * 10 = 10")
	s.press("pNOSUCH\n", "UNBOUND VARIABLE")
}

func TestSourceOfLISP(t *testing.T) {
	s := startSource(t, "f.lsp", "(DE F (X)\n (CAR X))\n(PRINT (F @(A)))\n(F 10)\n")
	s.press("b2\nr", "X = (A)")
	s.press("rr", "ILL MEM REF: 10, given to CAR", "4  the program")
}
