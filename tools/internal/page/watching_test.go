package page

import (
	"fmt"
	"math"
	"testing"

	"pdp10/monitor/volume"
)

func TestStepsShowLinesVariablesAndCallers(t *testing.T) {
	const program = `BEGIN SPECIAL TOTAL;
EXPR TWICE (N);
   BEGIN NEW R;
   R ← N + N;
   RETURN R
   END;
TOTAL ← 5;
TOTAL ← TWICE(TOTAL);
TOTAL ← TWICE(TOTAL);
PRINT TOTAL;
PRINT(TOTAL + 'A)
END.`
	v := open(volume.Memory{})
	v.Receive(Request{Kind: "run", ID: 1, Task: "step", Language: "mlisp", Name: "a", Text: program})
	for _, c := range []struct {
		want  string
		order Request
	}{
		{"[map[heading:the program line:7 variables:[]]] []", Request{Text: "over"}},
		{"[map[heading:the program line:8 variables:[]]] [TOTAL = 5]", Request{Text: "into"}},
		{"[map[heading:TWICE (N = 5) line:4 variables:[N = 5 R = NIL]] map[heading:the program line:8 variables:[]]] [TOTAL = 5]", Request{Text: "out"}},
		{"[map[heading:the program line:9 variables:[]]] [TOTAL = 10]", Request{Text: "over"}},
		{"[map[heading:the program line:10 variables:[]]] [TOTAL = 20]", Request{Text: "line", Line: 1}},
	} {
		e, _ := v.until("paused")
		if got := fmt.Sprint(e["frames"], e["globals"]); got != c.want {
			t.Fatalf("it stopped at %s, and not at %s", got, c.want)
		}
		c.order.Kind, c.order.ID = "resume", 1
		v.Receive(c.order)
	}
	if e, printed := v.until("paused"); e["fault"] == "" || printed != "\n20 " && printed != "20 " && printed != "20" {
		t.Errorf("at the error it has printed %q, and shows %v", printed, e)
	}
	v.Receive(Request{Kind: "resume", ID: 1, Text: "into"})
	if done, _ := v.until("done"); done["error"] != "The program failed." {
		t.Errorf("it ended with %v", done)
	}
}

// In each program HEAVY does ten times the work of LIGHT, which also calls it.
func TestTimeIsChargedToTheFunctionThatSpendsIt(t *testing.T) {
	const functions = `EXPR HEAVY (N); BEGIN NEW L; FOR NEW I ← 1 TO 10 * N DO L ← LAST('(A B C)); RETURN L END;
EXPR LIGHT (N); BEGIN NEW L; HEAVY(N); FOR NEW I ← 1 TO N DO L ← LAST('(A B C)); RETURN L END;`
	const loop = "(PROG (L) A (COND ((ZEROP N) (RETURN L))) (SETQ L (LAST @(A B C))) (SETQ N (SUB1 N)) (GO A))"
	for lang, program := range map[string]string{
		"mlisp":  "BEGIN " + functions + " LIGHT(READ()) END.",
		"mlisp2": functions + " BEGIN NEW X; X ← SELECT FROM '(1 2 3); LIGHT(300); IF X ≠ 3 THEN FAILURE() END; _EOF_",
		"lisp":   "(DE HEAVY (N) " + loop + ") (DE LIGHT (N) (PROG2 (HEAVY (TIMES 10. N)) " + loop + ")) (LIGHT (READ))",
	} {
		for _, way := range []string{"", "-compiled"} {
			request := Request{Task: "profile" + way, Language: lang, Text: program, Input: "500\n"}
			done := open(volume.Memory{}).do(request)
			times := map[any]float64{}
			rows, _ := done["functions"].([]Event)
			for _, row := range rows {
				times[row["name"]] = row["seconds"].(float64)
			}
			if ratio := times["HEAVY"] / times["LIGHT"]; done["error"] != nil || !(math.Abs(ratio-10) < 2.5) {
				t.Errorf("%s%s: %v", lang, way, done)
			}
		}
	}
}

func TestAProfileCountsWhatTheRunDid(t *testing.T) {
	for _, way := range []string{"", "-compiled"} {
		request := Request{Task: "exec" + way, Language: "mlisp", Checked: true, Text: "BEGIN EXPR F (N); N * N; PRINT F(4) END."}
		ran := open(volume.Memory{}).do(request)["cost"].(Event)
		request.Task = "profile" + way
		counted := open(volume.Memory{}).do(request)["cost"].(Event)
		if ran["instructions"] != counted["instructions"] || ran["seconds"] != counted["seconds"] {
			t.Errorf("exec%s cost %v, and its profile %v", way, ran, counted)
		}
	}
}
