package tests

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/pprof/profile"
)

// These tests count instructions and KA10 time, which are exact.

// Our own workloads: calls, list building, and a loop of arithmetic.
var workloads = map[string]string{
	"calls": `EXPR ACK (M, N); IF M = 0 THEN N + 1 ELSE IF N = 0 THEN ACK(M - 1, 1) ELSE ACK(M - 1, ACK(M, N - 1));
		PRINT ACK(3, 5)`,
	"lists": `EXPR INSERT (X, L); IF NULL L ∨ X ≤ CAR L THEN X CONS L ELSE CAR L CONS INSERT(X, CDR L);
		BEGIN NEW L; FOR NEW I ← 1 TO 400 DO L ← INSERT((I * 37) REMAINDER 401, L); PRINT L[200] END`,
	"loops": `BEGIN NEW N; N ← 0;
		FOR NEW I ← 1 TO 200 DO FOR NEW J ← 1 TO I DO IF I + J GREATERP 150 THEN N ← N + 1; PRINT N END`,
}

// net returns the output and the instructions of a program, less those of only translating it.
func (f folder) net(program string, flags ...string) (string, uint64) {
	var counts [2]uint64
	var out string
	for i, test := range []string{"NIL", "T"} {
		text := fmt.Sprintf("BEGIN IF READ() THEN BEGIN %s END END.", program)
		var c cost
		out, c = f.measure(test+"\n", append([]string{"exec", f.write("w.mli", text), "--core", "40"}, flags...)...)
		counts[i] = c.Instructions
	}
	return out, counts[1] - counts[0]
}

// A change that makes one of these slower by a hundredth must change the figure too.
func pinned(t *testing.T, what string, got, want uint64) {
	if math.Abs(float64(got)/float64(want)-1) > 0.01 {
		t.Errorf("%s takes %d instructions, and not %d", what, got, want)
	}
}

func TestCompiledIsTenTimesAsFast(t *testing.T) {
	want := map[string][2]uint64{"calls": {11_200_508, 487_807}, "lists": {13_902_571, 1_241_992}, "loops": {8_212_544, 586_145}}
	for name, program := range workloads {
		f := newFolder(t)
		out, interpreted := f.net(program)
		again, compiled := f.net(program, "--compile")
		pinned(t, name+", interpreted", interpreted, want[name][0])
		pinned(t, name+", compiled", compiled, want[name][1])
		if again != out || interpreted < 10*compiled {
			t.Errorf("%s: %q in %d, and compiled %q in %d", name, out, interpreted, again, compiled)
		}
	}
}

// The shared benchmarks take at most half the instructions that a genuine LISP does, with as much free storage.
func TestHalfTheGenuineInstructions(t *testing.T) {
	f := newFolder(t)
	const start = "NN(PROG (N) (SETQ N 450.) (SETQ BALLAST NIL) L (SETQ BALLAST (CONS N BALLAST)) (OR (ZEROP (SETQ N (SUB1 N))) (GO L)))" +
		"(GCGAG T) (GC) (GCGAG NIL)\n"
	out, idle := f.measure(start, "run", "lisp.sav")
	if !regexp.MustCompile(`\n3[45]\d\d FREE STG`).MatchString(out) {
		t.Errorf("there should be about 3,500 free words:\n%s", out)
	}
	for name, genuine := range map[string]uint64{"tak": 28_560_000, "nrev": 20_830_000, "deriv": 32_010_000} {
		_, c := f.measure(start+readFile(t, shared(t, "suites/lisp16/bench/"+name+".lsp")), "run", "lisp.sav")
		used := c.Instructions - idle.Instructions
		if t.Log(name, used); used > genuine/2 {
			t.Errorf("%s takes %d instructions", name, used)
		}
	}
}

type report struct {
	cost
	Lines          int     `json:"lines"`
	LinesPerMinute float64 `json:"lines_per_minute"`
	Shares         map[string]float64
	LispScanner    cost `json:"lisp_scanner"`
	Interpreted    cost
}

func (f folder) bench(args ...string) (r report) {
	if err := json.Unmarshal([]byte(f.run("", append([]string{"bench", "--json"}, args...)...)), &r); err != nil {
		f.t.Fatal(err)
	}
	return r
}

func TestTranslators(t *testing.T) {
	f := newFolder(t)
	for language, want := range map[string]struct {
		instructions uint64
		speed        float64
	}{"mlisp": {651_442, 10_000}, "mlisp2": {346_014, 3000}, "mlisp69": {38_502, 2600}} {
		r := f.bench("--lang", language)
		pinned(t, language, r.Instructions, want.instructions)
		if sum := r.Shares["scanner"] + r.Shares["parser"] + r.Shares["collector"] + r.Shares["io"]; r.LinesPerMinute < want.speed || math.Abs(sum-1) > 0.001 {
			t.Errorf("%s: %+v", language, r)
		}
		if language == "mlisp" && (r.LispScanner.Instructions < 3*r.Instructions || r.Interpreted.Instructions < 10*r.Instructions) {
			t.Errorf("%+v", r)
		}
	}
	pinned(t, "patterns", f.bench(example("english.m2")).Instructions, 212_506)
}

// The genuine images, with 60K of core, take 21.1 s and 13.6 s of KA10 time for these.
// TestOursIsTwiceAsFast measures that, where they are installed.
var races = []struct {
	image, form, program string
	genuine              time.Duration
}{
	{"mlispc", "(MLISP RACE T)", commonProgram(23), 21_100 * time.Millisecond},
	{"mlisp", "(MLISP RACE)", "BEGIN NEW S; S ← 0; FOR NEW I ← 1 TO 10000 DO S ← S + 2 END.", 13_600 * time.Millisecond},
}

// commonProgram has fourteen lines for each group, which both editions of MLISP read.
func commonProgram(groups int) string {
	var s strings.Builder
	for i := range groups {
		fmt.Fprintf(&s, `EXPR WALK%d(ITEMS, LIMIT);
   BEGIN NEW TOTAL, SEEN;
   TOTAL ← %[1]d;
   FOR NEW X IN ITEMS DO
      IF NUMBERP X & (X LESSP LIMIT) THEN TOTAL ← TOTAL + X
      ELSE IF ATOM X THEN SEEN ← X CONS SEEN
      ELSE TOTAL ← TOTAL + WALK%[1]d(X, LIMIT - 1);
   WHILE SEEN DO BEGIN PRINT(CAR(SEEN)); SEEN ← CDR(SEEN) END;
   RETURN(<'RESULT, TOTAL, LENGTH(ITEMS)>)
   END;
EXPR SWAP%[1]d(X, Y, Z);
   IF Y = Z THEN X
   ELSE IF ATOM Z THEN Z
   ELSE SWAP%[1]d(X, Y, CAR(Z)) CONS SWAP%[1]d(X, Y, CDR(Z));
`, i)
	}
	return "BEGIN\n" + s.String() + "END.\n"
}

func TestHalfTheGenuineTime(t *testing.T) {
	for _, race := range races {
		f := newFolder(t)
		f.write("race", race.program)
		if out, c := f.measure(race.form, "run", race.image); 2*time.Duration(c.Time) > race.genuine || !strings.Contains(out, "END-OF-RUN") {
			t.Errorf("%s takes %v:\n%s", race.form, time.Duration(c.Time), out)
		}
	}
}

// longProgram has five lines for each function, and then calls the last.
func longProgram(lines int, before, after string) string {
	var s strings.Builder
	for i := range lines / 5 {
		fmt.Fprintf(&s, `EXPR F%d (ITEMS, LIMIT);
   BEGIN NEW TOTAL; TOTAL ← %[1]d;
   FOR NEW X IN ITEMS DO
      IF X LESSP LIMIT THEN TOTAL ← TOTAL + X;
   RETURN TOTAL END;
`, i)
	}
	return fmt.Sprintf("%s%sPRINT F%d('(1 2 3), 3)%s", before, &s, lines/5-1, after)
}

func TestLongPrograms(t *testing.T) {
	for name, args := range map[string][]string{"long.mli": {"exec"}, "compiled.mli": {"exec", "--compile"}, "file.mli": {"compile"}, "long.m2": {"translate"}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			var perLine []float64
			sizes := []int{500, 5000}
			if args[0] == "compile" {
				sizes = []int{8000, 24000} // a shorter one is held in core, and costs less
			}
			for _, lines := range sizes {
				text := longProgram(lines, "BEGIN\n", " END.")
				if filepath.Ext(name) == ".m2" {
					text = longProgram(lines, "", "; _EOF_")
				}
				out, c := f.measure("", append(args, f.write(name, text))...)
				if args[0] == "exec" && fold(out) != fmt.Sprint(lines/5+2) {
					t.Errorf("it prints %q", out)
				}
				perLine = append(perLine, float64(c.Instructions)/float64(lines))
			}
			if t.Log(perLine); perLine[1] > 1.5*perLine[0] {
				t.Errorf("a line takes %.0f instructions in a short program, and %.0f in a long one", perLine[0], perLine[1])
			}
		})
	}
}

// MLISP2 keeps nothing of an expression that it has run.
func TestMLISP2StorageIsFlat(t *testing.T) {
	f := newFolder(t)
	f.write("long", "N ← 0;\n"+strings.Repeat("IF N LESSP 9999 THEN N ← N + 1 ELSE PRINT <N, 'TOO, 'LARGE>;\n", 5000)+"PRINT N; _EOF_")
	out := f.run("R MLISP2\n(SETQ &QUIET T) (PARSE LONG)\n\x03CORE\nR MLISP2\n(PARSE (QUEENS.M2))\n\x03CORE\n", "--mount", "DSK=.", "--mount", "DSK="+example(""))
	if !strings.Contains(out, "\n5000 ") || !strings.Contains(out, "92 SOLUTIONS") || strings.Count(out, "\n96+0/256K CORE") != 2 {
		t.Error(out)
	}
}

// TIME in LISP, TIME in the monitor and --stats read the same clock.
func TestOneClock(t *testing.T) {
	f := newFolder(t)
	out, c := f.measure("(DE DOWN (N) (OR (ZEROP N) (DOWN (SUB1 N))))\n(MAPC @DOWN @(9999 9999))\n(LIST @AT (TIME))\n\x03TIME\n", "run", "mlisp.sav")
	var lisp uint64
	fmt.Sscanf(out[strings.Index(out, "(AT"):], "(AT %d", &lisp)
	if seconds := fmt.Sprintf("\n%.2f\n", float64(c.Time)/1e9); !strings.Contains(out, seconds) || c.Time/1e6-lisp > 5 || lisp < 1000 {
		t.Errorf("%d ns:\n%s", c.Time, out)
	}
}

func TestProfile(t *testing.T) {
	f := newFolder(t)
	_, plain := f.measure("", "exec", example("deriv.mli"))
	if _, profiled := f.measure("", "exec", example("deriv.mli"), "--profile", "guest.pprof"); profiled != plain {
		t.Errorf("the profiler changes the cost from %v to %v", plain, profiled)
	}
	p, err := profile.Parse(strings.NewReader(f.read("guest.pprof")))
	if err != nil {
		t.Fatal(err)
	}
	var total cost
	var names []string
	for _, s := range p.Sample {
		total = cost{total.Instructions + uint64(s.Value[0]), total.Time + uint64(s.Value[1])}
		for _, l := range s.Location {
			names = append(names, l.Line[0].Function.Name)
		}
	}
	stacks := strings.Join(names, " ")
	if total != plain || !regexp.MustCompile(`PRODUCT (\S+ ){0,6}D `).MatchString(stacks) || !strings.Contains(stacks, "FILFIL") {
		t.Errorf("the samples add up to %v, of %v", total, plain)
	}
}

// The host's profiler interrupts the native engine's generated code, which must survive that.
// Go knows nothing of that code, and calls it _ExternalCode.
func TestHostProfile(t *testing.T) {
	f := newFolder(t)
	const program = `(DE TAK (X Y Z) (COND ((LESSP Y X) (TAK (TAK (SUB1 X) Y Z) (TAK (SUB1 Y) Z X) (TAK (SUB1 Z) X Y))) (T Z)))
		(PRINT (TAK 24. 16. 8.))`
	for kind, want := range map[string]string{"cpu": "runtime._ExternalCode", "mem": "pdp10/"} {
		if kind == "cpu" && (runtime.GOOS != "linux" || runtime.GOARCH != "amd64" && runtime.GOARCH != "arm64") {
			want = "pdp10/cpu/"
		}
		out := f.run("", "exec", f.write("tak.lsp", program), "--engine", "native", "--host-profile", kind)
		p, err := profile.Parse(strings.NewReader(f.read(kind + ".pprof")))
		if err != nil || fold(out) != "11" {
			t.Fatalf("%s: it prints %q: %v", kind, out, err)
		}
		if !slices.ContainsFunc(p.Function, func(f *profile.Function) bool { return strings.HasPrefix(f.Name, want) }) {
			t.Errorf("the %s profile has no function of %s:\n%v", kind, want, p)
		}
	}
}

// BenchmarkLongPrograms gives the KA10 time of a line, in a program of the usual size and in one ten times as long.
func BenchmarkLongPrograms(b *testing.B) {
	for _, job := range [][4]string{{"translate", "mli", "BEGIN\n", " END."}, {"compile", "mli", "BEGIN\n", " END."}, {"translate", "m2", "", "; _EOF_"}} {
		for _, lines := range []int{500, 5000} {
			b.Run(fmt.Sprintf("%s-%s-%d", job[0], job[1], lines), func(b *testing.B) {
				f := newFolder(b)
				name := f.write("long."+job[1], longProgram(lines, job[2], job[3]))
				var c cost
				for b.Loop() {
					_, c = f.measure("", job[0], name)
				}
				b.ReportMetric(float64(c.Time)/1e6/float64(lines), "KA10-ms/line")
			})
		}
	}
}
